//! Draws of extreme scale or offset, and extreme shapes.

use super::*;
use crate::support::map;

fn transformed(subject: &Subject, parameters: &[Chains], units: [f64; 2]) -> Table {
    let transform = |chains| map(chains, |draw| units[0] + units[1] * draw);
    Subject { units, ..subject.clone() }.on(&parameters.iter().map(transform).collect::<Vec<_>>())
}

/// Compares `extreme` with what `predict` makes of each cell under no change and under a mild one.
fn assert_predicted(
    subject: &Subject,
    [plain, mild, extreme]: [Table; 3],
    predict: impl Fn(f64, f64) -> (f64, f64),
) {
    assert_eq!(plain.rows(), extreme.rows());
    for column in numbers(&plain).iter().filter(|column| !subject.unit_bound.contains(&column.as_str())) {
        for (row, ((&plain, &mild), &actual)) in
            plain[column].iter().zip(&mild[column]).zip(&extreme[column]).enumerate()
        {
            let (expected, tolerance) = predict(plain, mild);
            let agrees = actual == expected
                || (actual - expected).abs() <= tolerance
                || (plain.is_nan() && actual.is_nan());
            assert!(agrees, "`{column}` of row {row} is {actual:e}, not {expected:e}");
        }
    }
}

/// Doubling the draws shows how a cell depends on their scale: by a power, or through a logarithm.
#[test]
fn results_follow_the_scale_of_the_draws() {
    each_subject(|subject| {
        for scale in [1e-250_f64, 1e-150, 1e150, 1e250].into_iter().filter(|_| !subject.is_discrete) {
            let tables = [1.0, 2.0, scale].map(|scale| transformed(subject, &healthy(), [0.0, scale]));
            assert_predicted(subject, tables, |plain, doubled| {
                let power = if plain == doubled { 0.0 } else { (doubled / plain).log2() };
                if (power - power.round()).abs() < 1e-9 {
                    let factor = if power < 0.0 { scale.recip() } else { scale };
                    let rescale =
                        |value: f64| (0..power.round().abs() as u32).fold(value, |value, _| value * factor);
                    (rescale(plain), (1e-8 * rescale(plain.abs() + 1e-4)).clamp(1e-320, f64::MAX))
                } else {
                    (plain + (doubled - plain) * scale.log2(), 1e-8)
                }
            });
        }
    });
}

/// The draws are first rounded to the digits that they keep beside 1e9, so only results that hold 1e9 lose any.
#[test]
fn an_offset_costs_only_the_digits_that_the_input_lost() {
    let rounded: Vec<Chains> =
        healthy().iter().map(|chains| map(chains, |draw| draw + OFFSET - OFFSET)).collect();
    each_subject(|subject| {
        if !subject.is_discrete {
            let tables = [0.0, 1.0, OFFSET].map(|offset| transformed(subject, &rounded, [offset, 1.0]));
            assert_predicted(subject, tables, |plain, shifted| match (shifted - plain).round() {
                1.0 => (plain + OFFSET, 4.0 * f64::EPSILON * OFFSET),
                _ => (plain, 1e-8 * (plain.abs() + 1e-4) + subject.rounding),
            });
        }
    });
}

#[test]
fn draws_that_span_all_doubles_give_results() {
    each_subject(|subject| {
        for largest in [f64::MAX, 1e-320] {
            let table = subject.on(&with_first(|_, _, value| value.tanh() * largest));
            assert!((0..table.rows()).all(|row| table.flags(row) & mcdiag::ffi::MCD_FLAG_NON_FINITE == 0));
        }
    });
}

#[test]
#[ignore = "slow"]
fn long_chains_overflow_nothing() {
    let parameters = Random::new(3).ar1_parameters(NAMES.len(), CHAINS, 70_001, 0.4);
    each_subject(|subject| {
        let table = subject.on(&parameters);
        assert!(table["flags"].iter().all(|&flags| flags == 0.0), "{table:?}");
    });
}

/// Only a method whose result or work is p × p may refuse, and then for want of memory.
#[test]
#[cfg(target_os = "linux")]
#[ignore = "slow"]
fn a_quarter_of_a_million_parameters_swamp_nothing() {
    const PARAMETERS: usize = 250_000;
    // Neighbours overlap in memory. All but the first thousand are constant, which keeps the test quick.
    let mut noise = Random::new(8).ar1(1, 1000, 0.0);
    noise[0].resize(PARAMETERS + 10 * CHAINS, 0.0);
    let names: Vec<&str> = NAMES.into_iter().chain(std::iter::repeat("x")).take(PARAMETERS).collect();
    each_subject(|subject| {
        let values = subject.prepare(&noise).concat();
        let draws = Draws::view(&values, 0, [10, CHAINS, PARAMETERS], [1, 10, 1]).named(&names);
        let model_parameters =
            subject.model_parameters.map(|count| if count == NAMES.len() { PARAMETERS } else { count });
        match (Subject { model_parameters, ..subject.clone() }).try_run(&draws, &subject.name, "") {
            Ok(table) => assert!(table.rows() > 0),
            Err(failure) => failure.assert(mcdiag::ffi::MCD_ERROR_OUT_OF_MEMORY, &[]),
        }
    });
}
