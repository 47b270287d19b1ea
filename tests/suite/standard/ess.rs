use mcdiag::ffi::*;

use crate::support::*;

const METHODS: [&str; 6] = ["bulk", "tail", "mean", "sd", "quantile", "spectral"];

/// The definition, with plain sums, for chains that are already split.
fn plain_ess(chains: &[&[f64]]) -> f64 {
    let (n, means) = (chains[0].len(), chains.iter().map(|chain| mean(chain)).collect::<Vec<_>>());
    let size = (n * chains.len()) as f64;
    let gamma = |lag: usize| {
        let products = |(chain, mean): (&&[f64], &f64)| {
            (lag..n).map(|t| (chain[t] - mean) * (chain[t - lag] - mean)).sum::<f64>()
        };
        chains.iter().zip(&means).map(products).sum::<f64>() / size
    };
    let (within, pooled) = (gamma(0) * n as f64 / (n - 1) as f64, gamma(0) + variance(&means));
    let rho = |lag: usize| if lag == 0 { 1.0 } else { 1.0 - (within - gamma(lag)) / pooled };
    let pair = |k: usize| rho(2 * k) + rho(2 * k + 1);
    let last = (0..).find(|&k| pair(k) <= 0.0 || 2 * k + 5 >= n).unwrap();
    let monotone = (0..last).scan(f64::INFINITY, |least, k| {
        *least = least.min(pair(k));
        Some(*least)
    });
    let ending = if rho(2 * last) > 0.0 || pair(last) >= 0.0 { rho(2 * last) } else { 0.0 };
    size / (2.0 * monotone.sum::<f64>() - 1.0 + ending).max(1.0 / size.log10())
}

fn halves(chains: &Chains) -> Vec<&[f64]> {
    chains.iter().flat_map(|chain| [&chain[..chain.len() / 2], &chain[chain.len().div_ceil(2)..]]).collect()
}

#[test]
fn it_matches_the_definition_however_long_the_sequence_runs() {
    let mut random = Random::new(1);
    for (draws, phi, shift) in
        [(12, 0.0, 0.0), (333, -0.7, 0.0), (1000, 0.98, 0.0), (9001, 0.999, 0.0), (9000, 0.5, 1.0)]
    {
        let mut chains = random.ar1(3, draws, phi);
        chains[0].iter_mut().for_each(|draw| *draw += shift);
        let handle = Draws::one(&chains);
        assert_relative(handle.run("ess", "method=mean").value("ess"), plain_ess(&halves(&chains)), 1e-10);
        let quantile = handle.run("quantiles", "probabilities=0.7");
        let indicator = map(&chains, |draw| f64::from(draw <= quantile.value("value")));
        assert_relative(quantile.value("ess"), plain_ess(&halves(&indicator)), 1e-10);
    }
}

#[test]
fn it_matches_the_theory_of_an_autoregression() {
    let draws = Draws::of(&Random::new(2).ar1_parameters(40, 4, 10_000, 0.6));
    // The squares have coefficient φ², and the signs the correlations 2 arcsin(φᵏ)/π.
    let signs = 1.0 + (1..99).map(|k| 4.0 * 0.6f64.powi(k).asin() / std::f64::consts::PI).sum::<f64>();
    for (method, tau) in
        [("bulk", 4.0), ("mean", 4.0), ("spectral", 4.0), ("sd", 1.36 / 0.64), ("quantile", signs)]
    {
        let times: Vec<f64> =
            draws.run("ess", &format!("method={method}"))["ess"].iter().map(|ess| 40_000.0 / ess).collect();
        // Stopping at the first negative pair keeps some positive noise: about one standard error of a pair, twice.
        assert_mean(&times, tau, 2.0 * (2.0 * tau / 40_000.0).sqrt());
    }
}

#[test]
fn one_constant_chain_counts_with_no_autocovariance() {
    let mut chains = Random::new(3).ar1(4, 200, 0.5);
    chains[2].fill(0.3);
    let table = Draws::one(&chains).run("ess", "method=mean");
    assert_relative(table.value("ess"), plain_ess(&halves(&chains)), 1e-12);
    assert_eq!(table.flags(0), MCD_FLAG_CONSTANT_CHAIN);
}

#[test]
fn alternating_draws_are_capped_and_flagged() {
    let draws = Draws::one(&vec![[0.1, 0.7].repeat(500); 2]);
    for method in METHODS {
        let table = draws.run("ess", &format!("method={method}"));
        assert_relative(
            table.value("ess"),
            if method == "spectral" { 2e6 } else { 2000.0 * 2000f64.log10() },
            1e-14,
        );
        assert_ne!(table.flags(0) & MCD_FLAG_ESS_CAPPED, 0);
    }
    let antithetic = Draws::one(&Random::new(4).ar1(4, 1000, -0.95)).run("ess", "");
    assert_relative(antithetic.value("ess"), 4000.0 * 4000f64.log10(), 1e-14);
    assert_eq!(antithetic.flags(0), MCD_FLAG_ESS_CAPPED);
}

/// Any transform of a 0/1 series that varies has the ESS of the series itself.
#[test]
fn zeros_and_ones_have_a_tail_ess_however_rare_either_is() {
    for threshold in [-2.2, 0.0, 2.2] {
        let draws = Draws::one(&map(&Random::new(5).ar1(4, 1000, 0.5), |draw| f64::from(draw > threshold)));
        let (tail, expected) =
            (draws.run("ess", "method=tail"), draws.run("ess", "method=mean").value("ess"));
        assert_relative(tail.value("ess"), expected, 1e-10);
        assert_eq!(tail.flags(0) == MCD_FLAG_CONSTANT_TRANSFORM, threshold <= 0.0);
        assert_relative(draws.run("ess", "").value("ess"), expected, 1e-10);
        assert!(draws.run("rhat", "").value("rhat") < 1.01);
    }
}
