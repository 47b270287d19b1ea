//! The plot of every diagnostic, and of its trajectory.

use mcdiag::ffi::MCD_ERROR_UNSUPPORTED;

use super::*;
use crate::support::map;

/// Gives the plots that the catalog promises, which parse and are small.
fn plots(subject: &Subject, parameters: &[Chains]) -> Vec<crate::report::Picture> {
    let catalog = Table::of_diagnostics();
    let row = (0..catalog.rows()).find(|&row| catalog.text("name", row) == subject.name).unwrap();
    let parameters: Vec<Chains> = parameters.iter().map(|chains| subject.prepare(chains)).collect();
    let draws = Draws::of(&parameters).named(&NAMES);
    let mut tables = vec![subject.try_run(&draws, &subject.name, "").unwrap()];
    if catalog.text("plot", row).is_empty() {
        tables.remove(0).try_plot("").unwrap_err().assert(MCD_ERROR_UNSUPPORTED, &[&subject.name]);
    }
    if subject.name != "trajectory" {
        tables.push(
            subject
                .try_run(&draws, "trajectory", &format!("diagnostic={};window=all;step=201", subject.name))
                .unwrap(),
        );
    }
    tables.iter().map(|table| table.plot("")).inspect(|plot| assert!(plot.bytes < 1_000_000)).collect()
}

#[test]
fn healthy_draws_give_something_to_see() {
    each_subject(|subject| {
        for plot in plots(subject, &healthy()) {
            assert!(!plot.says("Nothing to draw"), "{:?}", plot.texts);
        }
    });
}

#[test]
#[ignore = "slow"]
fn awkward_draws_give_a_plot() {
    let broken =
        |_, draw: usize, value| [value, f64::NAN, f64::INFINITY][usize::from(draw > 300) * (draw % 3)];
    let runs = [
        with_first(|_, _, _| 0.1),
        with_first(|chain, _, _| chain as f64),
        with_first(broken),
        with_first(|_, _, value| value.tanh() * f64::MAX),
        with_first(|_, _, value| value * 1e-320),
        Random::new(2).ar1_parameters(NAMES.len(), CHAINS, 0, 0.0),
        Random::new(2).ar1_parameters(NAMES.len(), CHAINS, 2, 0.0),
    ];
    each_subject(|subject| {
        runs.iter().for_each(|parameters| drop(plots(subject, parameters)));
        for units @ [offset, scale] in [[0.0, 1e-250], [0.0, 1e250], [1e9, 1.0]] {
            let moved: Vec<Chains> =
                healthy().iter().map(|chains| map(chains, |draw| offset + scale * draw)).collect();
            plots(&Subject { units, ..subject.clone() }, &moved);
        }
    });
}
