//! The typed Rust interface.

use mcdiag::{
    Draws, DrawsView, Error, Flags, Monitor, MonitorOptions, Verdict, assess, drift_bound, finite_chain, hdi,
    minimum_ess, rhat, rules, summary,
};

use crate::support::Random;

/// Two chains of four draws. `x` is 1 to 4 and 2 to 5, and `one` is constant.
const VALUES: [f64; 16] = [1., 1., 2., 1., 3., 1., 4., 1., 2., 1., 3., 1., 4., 1., 5., 1.];

fn view() -> DrawsView<'static> {
    DrawsView::from_slice(&VALUES, [2, 4, 2]).unwrap().with_names(&["x", "one"]).unwrap()
}

fn unsplit() -> rhat::Options {
    rhat::Options::new().method(rhat::Method::Unsplit)
}

/// The variance of the chains' means is 1/2, and that within them 5/3.
#[test]
fn rows_have_the_values_and_the_flags() {
    let rows = rhat(view(), &unsplit()).unwrap();
    assert!((rows[0].rhat - (0.75f64 + 0.3).sqrt()).abs() < 1e-14);
    assert_eq!((rows[0].parameter, rows[0].draws, rows[0].flags), (0, 4, Flags::empty()));
    assert!(rows[1].rhat.is_nan() && rows[1].flags.contains(Flags::CONSTANT));
    assert_eq!((rows.name(1), rows.of("x"), rows.of("y")), (Some("one"), Some(&rows[0]), None));
    assert!(rows.to_string().contains("one"));
}

#[test]
fn options_reach_the_diagnostic_and_are_checked_there() {
    let options = summary::Options::new().columns("mean").skip(2).chains(&[1]).parameters("x");
    let rows = summary(view(), &options).unwrap();
    assert_eq!((rows.len(), rows[0].mean, rows[0].draws), (1, 4.5, 2));
    assert!(rows[0].sd.is_nan());
    assert_eq!(summary(view(), &summary::Options::new().parameters(&[1])).unwrap()[0].parameter, 1);

    let error = hdi(view(), &hdi::Options::new().probability(1.5)).unwrap_err();
    assert!(matches!(error, Error::InvalidOption(message) if message.contains("`probability`")));
    assert_eq!(rhat(view(), &unsplit().progress(|_| false)).unwrap_err(), Error::Cancelled);
}

#[test]
fn entries_without_draws_take_their_required_options_as_arguments() {
    let rows = minimum_ess(&minimum_ess::Options::new(1)).unwrap();
    assert!((rows[0].ess - (2.0 * 1.959963984540054 / 0.05f64).powi(2)).abs() < 1e-6);
    let rows = drift_bound(&drift_bound::Options::new(0.5, 1.0, 6.0, 0.3, 2.0)).unwrap();
    assert!(rows[0].burn_in.is_some() && rows[0].burn_in == rows[0].iterations && rows[0].bound <= 0.01);
    let rows = finite_chain(None, &finite_chain::Options::new().transition(&[0.9, 0.1, 0.3, 0.7])).unwrap();
    assert!(rows[0].parameter.is_none() && (rows[0].probability - 0.75).abs() < 1e-14);
}

#[test]
fn a_view_of_the_wrong_length_is_refused() {
    for shape in [[2, 4, 1], [usize::MAX, 2, 8], [0, 4, 2]] {
        assert!(matches!(DrawsView::from_slice(&VALUES, shape), Err(Error::InvalidArgument(_))));
    }
}

#[cfg(feature = "ndarray")]
#[test]
fn an_ndarray_is_read_with_any_strides() {
    let by_draw =
        ndarray::Array3::from_shape_fn([4, 2, 2], |(draw, chain, k)| VALUES[8 * chain + 2 * draw + k]);
    let reversed = by_draw.slice(ndarray::s![..;-1, .., ..]).permuted_axes([1, 0, 2]);
    let reversed = DrawsView::from_ndarray(reversed).unwrap();
    assert!((rhat(&reversed, &unsplit()).unwrap()[0].rhat - 1.05f64.sqrt()).abs() < 1e-14);
    let mut first = [0.0; 4];
    reversed.to_draws().unwrap().copy_parameter(1, 0, 0, &mut first).unwrap();
    assert_eq!(first, [5.0, 4.0, 3.0, 2.0]);
}

#[test]
fn a_typed_rule_stops_a_run() {
    let (draws, mut random) = (Draws::new(4, 1).unwrap(), Random::new(1));
    let monitor = Monitor::new(&MonitorOptions::new().max_draws(100_000)).unwrap();
    monitor.require(&rules::fixed_width(0.02)).unwrap();
    while monitor.check(&draws).unwrap() == Verdict::Continue {
        assert_eq!(monitor.rules().unwrap()[0].rule, "fixed_width");
        (0..400).for_each(|draw| draws.append(draw % 4, &[random.normal()]).unwrap());
    }
    let status = monitor.rules().unwrap();
    assert!(status[0].met && status[0].value <= 0.02 && status[0].next_check.is_none());
    assert!(monitor.run_passed().unwrap());
    let verdict = assess(&draws, &assess::Options::new()).unwrap();
    assert!(verdict[0].run_passed && verdict[0].passed == Some(true) && verdict[0].failed.is_empty());
}
