use mcdiag::ffi::*;

use crate::support::*;

fn sampler_columns() -> Draws<'static> {
    let energy = vec![vec![1.0, 3.0, 2.0, 6.0], vec![1.0, 2.0]];
    let divergent = vec![vec![0.0, 1.0, 0.0, 1.0], vec![0.0, 0.0]];
    let depth = vec![vec![3.0, 10.0, 9.0, 4.0], vec![2.0, 2.0]];
    Draws::of(&[energy, divergent, depth])
}

#[test]
fn each_chain_is_counted_whole() {
    let table = sampler_columns().named(&["energy__", "divergent__", "treedepth__"]).run("hmc", "");
    assert_eq!(table["ebfmi"], [21.0 / 14.0, 2.0]);
    assert_eq!(
        [&table["divergences"], &table["depth_hits"], &table["draws"]],
        [[2.0, 0.0], [1.0, 0.0], [4.0, 2.0]]
    );
}

#[test]
fn columns_may_be_renamed_or_absent() {
    let draws = sampler_columns().named(&["H", "divergence", "depth"]);
    let table = draws.run("hmc", "depth=depth;max_depth=4");
    assert_eq!((table["depth_hits"][0], table.flags(0)), (3.0, MCD_FLAG_MISSING_COLUMN));
    assert!(table["ebfmi"][0].is_nan());
    draws.fail("hmc", "").assert(MCD_ERROR_UNSUITABLE_DRAWS, &["energy__"]);
    draws.fail("hmc", "divergent=divergent").assert(MCD_ERROR_INVALID_OPTION, &["did you mean `divergence`"]);
}

/// For AR(1) energies it is 2(1 − φ).
#[test]
fn ebfmi_falls_as_the_energy_sticks() {
    for phi in [0.5, 0.95] {
        let table = Draws::one(&Random::new(1).ar1(50, 20_000, phi)).named(&["energy__"]).run("hmc", "");
        // The lag-1 autocorrelation is biased by (1 + 4φ)/n.
        assert_mean(&table["ebfmi"], 2.0 * (1.0 - phi), 2.0 * (1.0 + 4.0 * phi) / 20_000.0);
    }
}
