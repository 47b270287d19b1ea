use std::f64::consts::{E, PI};

use mcdiag::ffi::*;

use super::disturbed;
use crate::support::*;

const CHAINS: usize = 200;
const DRAWS: usize = 10_000;

fn in_band(table: &Table) -> impl Iterator<Item = bool> {
    table["passed"].iter().map(|&inside| inside == 1.0)
}

/// Random-walk Metropolis on a standard normal target.
fn metropolis(random: &mut Random) -> Vec<f64> {
    let mut x = random.normal();
    let step = |_| {
        let y = x + 2.4 * random.normal();
        if random.uniform() < ((x * x - y * y) / 2.0).exp() {
            x = y;
        }
        x
    };
    (0..DRAWS).map(step).collect()
}

#[test]
fn small_chains_have_their_known_values() {
    // A draw at the mean is no turn. The median of the first chain has 9 draws at or below it and 3 above.
    let draws =
        Draws::one(&vec![[1.0, -1.0, 0.0, 0.0].repeat(3), [-1.0, 1.0, -1.0, 1.0, 0.0, 0.0].repeat(2)]);
    let printed = draws.run("hairiness", "method=printed");
    assert_eq!(printed["hairiness"], [3.0 / 12.0, 6.0 / 12.0]);
    assert_relative(printed["upper"][0], 0.5 + 1.959963984540054 / 48f64.sqrt(), 1e-14);
    assert_relative(printed["p_value"][0], 0.0832645166635504, 1e-13);
    let corrected = draws.run("hairiness", "");
    assert_eq!(corrected["hairiness"], [5.0 / 12.0, 8.0 / 12.0]);
    let sd = (4.5 * 3.5 / 11.0f64).sqrt();
    assert_relative(corrected["lower"][0], (4.5 - 1.959963984540054 * sd) / 12.0, 1e-14);
}

#[test]
fn the_printed_band_rejects_converged_chains_and_the_corrected_one_does_not() {
    let mut random = Random::new(1);
    let exponential =
        (0..CHAINS).map(|_| (0..DRAWS).map(|_| -(1.0 - random.uniform()).ln()).collect()).collect();
    // The limit for Metropolis is known only from simulation, as 0.180 to 0.202.
    for (chains, limit, uncertainty) in [
        (random.ar1(CHAINS, DRAWS, 0.0), 0.5, 0.0),
        (random.ar1(CHAINS, DRAWS, 0.5), 0.5f64.acos() / PI, 0.0),
        (random.ar1(CHAINS, DRAWS, 0.9), 0.9f64.acos() / PI, 0.0),
        (exponential, 2.0 / E * (1.0 - 1.0 / E), 0.0),
        ((0..CHAINS).map(|_| metropolis(&mut random)).collect(), 0.191, 0.011),
    ] {
        let draws = Draws::one(&chains);
        let printed = draws.run("hairiness", "method=printed");
        assert_mean(&printed["hairiness"], limit, uncertainty);
        assert_rate(in_band(&printed), if limit == 0.5 { 0.95 } else { 0.0 });
        for options in ["", "spacing=50"] {
            assert_rate(in_band(&draws.run("hairiness", options)), 0.95);
        }
    }
}

#[test]
fn the_corrected_band_allows_for_ties() {
    let chains = map(&Random::new(2).ar1(1000, 1000, 0.0), |draw| f64::from(draw > 0.8));
    assert_rate(in_band(&Draws::one(&chains).run("hairiness", "spacing=1")), 0.95);
}

#[test]
fn the_corrected_index_fires_on_slow_and_drifting_chains() {
    let mut random = Random::new(3);
    let drifting = disturbed(&random.ar1(20, 2000, 0.0), |t| t as f64 / 200.0);
    for chains in [random.ar1(20, 2000, 0.995), drifting] {
        let table = Draws::one(&chains).run("hairiness", "");
        assert!(table["hairiness"].iter().zip(&table["lower"]).all(|(index, lower)| index < lower));
        assert_eq!(table["spacing"], [20.0; 20]);
    }
}

#[test]
fn the_spacing_must_apply_and_leave_enough_draws() {
    let draws = Draws::one(&Random::new(4).ar1(1, 100, 0.0));
    draws.fail("hairiness", "method=printed;spacing=2").assert(MCD_ERROR_INVALID_OPTION, &["`spacing`"]);
    assert_eq!(draws.run("hairiness", "spacing=9").flags(0), 0);
    assert_eq!(draws.run("hairiness", "spacing=10").flags(0), MCD_FLAG_TOO_SHORT);
}
