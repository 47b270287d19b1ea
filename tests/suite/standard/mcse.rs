use crate::support::*;

/// Over many replicates, the mean square error is the mean square of the reported one.
#[test]
fn errors_are_as_large_as_reported() {
    let draws = Draws::of(&Random::new(1).ar1_parameters(800, 4, 1000, 0.5));
    let (summary, quartile) = (draws.run("summary", ""), draws.run("quantiles", "probabilities=0.75"));
    for (estimates, errors, truth) in [
        (&summary["mean"], &summary["mcse_mean"], 0.0),
        (&summary["sd"], &summary["mcse_sd"], 1.0),
        (&quartile["value"], &quartile["mcse"], 0.674_489_750_196_081_7),
    ] {
        let excess =
            estimates.iter().zip(errors).map(|(estimate, error)| (estimate - truth).powi(2) - error * error);
        assert_mean(&excess.collect::<Vec<_>>(), 0.0, 0.0);
    }
    assert_eq!(draws.run("mcse", "")["mcse"], summary["mcse_mean"]);
    assert_eq!(draws.run("mcse", "method=sd")["mcse"], summary["mcse_sd"]);
    assert_eq!(draws.run("mcse", "method=quantile;probability=0.75")["mcse"], quartile["mcse"]);
}

#[test]
fn the_extremes_are_quantiles_too() {
    let chains = Random::new(2).ar1(2, 101, 0.0);
    let (table, all) = (Draws::one(&chains).run("quantiles", "probabilities=0 1"), chains.concat());
    assert_eq!(
        table["value"],
        [all.iter().copied().fold(9.0, f64::min), all.iter().copied().fold(-9.0, f64::max)]
    );
    assert!(table["mcse"].iter().all(|&mcse| mcse > 0.0));
}
