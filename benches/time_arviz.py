"""Times ArviZ for summary.cpp. Usage: time_arviz.py FILE PARAMETERS CHAINS DRAWS REPEATS.

FILE holds doubles of that shape. Prints the CPU seconds that one run took, and then each parameter's R-hat and bulk ESS.
"""

import sys
import time

import numpy as np
from arviz_stats.base import array_stats
from numpy.typing import NDArray


def diagnose(draws: NDArray[np.float64]) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    array_stats.ess(draws, method="tail", prob=(0.05, 0.95))
    return array_stats.rhat(draws, method="rank"), array_stats.ess(draws, method="bulk")


def main() -> None:
    *shape, repeats = map(int, sys.argv[2:])
    draws = np.fromfile(sys.argv[1]).reshape(shape)
    diagnose(draws[:1, :, :100])  # loads what is imported late
    start = time.process_time()
    for _ in range(repeats):
        rhat, ess = diagnose(draws)
    print((time.process_time() - start) / repeats)
    for pair in zip(rhat, ess):
        print(*pair)


if __name__ == "__main__":
    main()
