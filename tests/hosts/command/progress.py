"""The progress bar shows on a terminal alone. The work would take many minutes, so no check races with its end."""

import os
import pty
import random
import re
import subprocess as sub

WORDS = "mcdiag --threads 1 --run trajectory -o diagnostic=rhat -o step=10 long.csv".split()


def start(flags: list[str], ends: tuple[int, int]) -> tuple[sub.Popen[bytes], int]:
    """Gives the process, and where to read its standard error."""
    reader, writer = ends
    run = sub.Popen(WORDS + flags, stdout=sub.DEVNULL, stderr=writer, env={**os.environ, "TERM": "xterm"})
    os.close(writer)
    return run, reader


def is_silent(reader: int) -> bool:
    os.set_blocking(reader, False)
    try:
        return not os.read(reader, 1)
    except BlockingIOError:
        return True


with open("long.csv", "w") as file:
    file.write("chain,x\n")
    file.writelines(f"{draw % 2},{random.random():.6f}\n" for draw in range(400_000))

runs = [start(["--quiet"], pty.openpty()), start([], os.pipe()), start([], pty.openpty())]
try:
    shown = b""
    while not re.search(rb"trajectory \[[=> ]+\] +\d+% +[1-9]\d*s", shown):
        shown += os.read(runs[-1][1], 4096)
    assert all(run.poll() is None and is_silent(reader) for run, reader in runs[:-1])
finally:
    for run, _ in runs:
        run.kill()
        run.wait()
