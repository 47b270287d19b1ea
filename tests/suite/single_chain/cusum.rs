use crate::support::*;

#[test]
fn a_small_chain_has_its_known_path() {
    let table = Draws::one(&vec![vec![9.0, 1.0, 2.0, 6.0, 3.0]]).run("cusum", "skip=1");
    assert_eq!(table["draw"], [0.0, 1.0, 2.0, 3.0]);
    assert_eq!(table["path"], [-2.0, -3.0, 0.0, 0.0]);
    assert_eq!(table["benchmark"][3], 0.0);
}

/// Halfway along, a bridge of n steps has a variance of n/4 times the limiting variance of a step.
#[test]
fn excursions_match_the_benchmark_only_for_independent_draws() {
    let (n, mut random) = (1000, Random::new(1));
    for (phi, time) in [(0.0, 1.0), (0.8, 9.0)] {
        let midpoints = |seed| {
            let table =
                Draws::one(&map(&random.ar1(1, n, phi), |x| 3.0 * x)).run("cusum", &format!("seed={seed}"));
            ["path", "benchmark"]
                .map(|column| table[column][n / 2 - 1].powi(2) / (9.0 * n as f64 / 4.0))
                .into()
        };
        let (path, benchmark): (Vec<f64>, Vec<f64>) = (0..400).map(midpoints).unzip();
        assert_mean(&path, time, 0.0);
        assert_mean(&benchmark, 1.0, 0.0);
    }
}

#[test]
fn the_benchmark_depends_on_the_seed_and_not_on_the_selection() {
    let draws = Draws::of(&Random::new(2).ar1_parameters(2, 2, 50, 0.0));
    let last = |options| draws.run("cusum", options)["benchmark"].rchunks(50).next().unwrap().to_vec();
    assert_eq!(last(""), last("chains=1;parameters=1"));
    assert_ne!(last(""), last("seed=2"));
}
