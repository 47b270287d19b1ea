use mcdiag::ffi::*;

use crate::support::*;

fn of_sums(sums: impl Iterator<Item = f64>) -> Draws<'static> {
    Draws::one(&sums.map(|sum| vec![sum]).collect())
}

/// R's `shapiro.test`, on each side of every change of formula.
#[test]
fn it_matches_r_from_3_to_5000_chains() {
    for (count, w, p_value) in [
        (3, 0.996667159765285, 0.889681039792277),
        (4, 0.993547260453831, 0.974866938388406),
        (5, 0.973463633441032, 0.896982866074059),
        (6, 0.970057451904524, 0.892820128010354),
        (11, 0.94094680776614, 0.531692488526237),
        (12, 0.948341092791332, 0.612872668080968),
        (50, 0.975551874840268, 0.382984007252785),
        (999, 0.993509087147435, 0.000243308183582717),
        (5000, 0.998170960015032, 1.33653556193288e-05),
    ] {
        let sum = |i: f64| {
            let more = (1.3 * i * i).sin() + (3.3 * i * i).sin() + (4.1 * i * i).sin();
            (i * i).sin() + (2.5 * i * i + 1.0).sin() + (i * 0.7).sin() + if count > 100 { more } else { 0.0 }
        };
        let table = of_sums((1..=count).map(f64::from).map(sum)).run("chain_normality", "");
        assert_relative(table.value("w"), w, 1e-13);
        assert_relative(table.value("p_value"), p_value, 1e-9);
    }
}

#[test]
fn more_chains_or_too_high_an_order_are_an_error() {
    let draws = of_sums((0..5001).map(f64::from));
    draws.fail("chain_normality", "").assert(MCD_ERROR_UNSUITABLE_DRAWS, &["at most 5000", "`chains`"]);
    draws.fail("normality_control", "").assert(MCD_ERROR_UNSUITABLE_DRAWS, &["at most 5000"]);
    draws.fail("chain_normality", "order=9").assert(MCD_ERROR_INVALID_OPTION, &["at most 8"]);
}

#[test]
fn the_variance_and_interval_follow_their_formulas() {
    let draws = Draws::one(&vec![vec![0.0, 2.0], vec![1.0, 3.0], vec![5.0, 7.0]]);
    let table = draws.run("chain_normality", "");
    assert_relative(table.value("variance"), (16.0 + 4.0 + 36.0) / 6.0, 1e-14);
    assert_relative(table.value("upper"), 3.0 + 4.30265272974946 * (7.0f64 / 3.0).sqrt(), 1e-12);
    assert!(table.notes().contains("only 3 chains"));
    assert_relative(draws.run("chain_normality", "order=2").value("mean"), 34.0 / 6.0, 1e-14);
}

#[test]
fn mixed_chains_fail_at_the_rate_alpha_and_give_the_variance() {
    let (m, n, phi) = (30, 40, 0.5f64);
    let table =
        Draws::of(&Random::new(1).ar1_parameters(1000, m, n, phi)).run("chain_normality", "alpha=0.1");
    assert_rate(table["normal"].iter().map(|&normal| normal == 0.0), 0.1);
    assert_rate(
        table["lower"].iter().zip(&table["upper"]).map(|(&lower, &upper)| lower < 0.0 && 0.0 < upper),
        0.95,
    );
    let after_n_steps = (1.0 + phi) / (1.0 - phi) - 2.0 * phi / (n as f64 * (1.0 - phi).powi(2));
    assert_mean(&table["variance"], after_n_steps * (m - 1) as f64 / m as f64, 0.0);
    assert_eq!(table.notes(), "");
}

#[test]
fn chains_in_two_modes_or_of_two_widths_fail() {
    let chains = Random::new(2).ar1(50, 500, 0.5);
    let change_half =
        |change: fn(f64) -> f64| [map(&chains[..25].to_vec(), change), chains[25..].to_vec()].concat();
    assert!(Draws::one(&change_half(|x| x + 1.0)).run("chain_normality", "").value("p_value") < 1e-5);
    assert!(Draws::one(&change_half(|x| x * 2.0)).run("chain_normality", "order=2").value("p_value") < 1e-4);
}

#[test]
fn sums_that_are_equal_or_differ_by_rounding_are_not_normal() {
    let values = Random::new(3).ar1(1, 997, 0.0).concat();
    let rotations: Chains = (0..30).map(|by| [&values[31 * by..], &values[..31 * by]].concat()).collect();
    for chains in [rotations, vec![vec![0.0, 1.0]; 30]] {
        let table = Draws::one(&chains).run("chain_normality", "");
        assert_eq!((table.value("normal"), table.flags(0)), (0.0, MCD_FLAG_CONSTANT_TRANSFORM));
        assert!(table.value("p_value").is_nan() && table.value("variance") == 0.0);
    }
}

#[test]
fn a_vanishing_confidence_gives_an_interval_of_no_width() {
    let table = Draws::one(&Random::new(9).ar1(20, 50, 0.0)).run("chain_normality", "confidence=1e-17");
    assert_eq!((table.value("lower"), table.flags(0)), (table.value("upper"), 0));
}
