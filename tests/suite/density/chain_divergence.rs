use std::f64::consts::SQRT_2;

use mcdiag::ffi::*;

use super::PlainEstimate;
use crate::support::*;

const METHODS: [&str; 3] = ["kl", "hellinger", "l1"];

fn distances(parameters: &[Chains], options: &str) -> Vec<f64> {
    Draws::of(parameters).run("chain_divergence", options)["distance"].to_vec()
}

/// The distances between two normals with one covariance, whose means are `gap` standard deviations apart.
fn of_normals(gap: f64) -> [f64; 3] {
    [gap * gap / 2.0, (1.0 - (-gap * gap / 8.0).exp()).sqrt(), 2.0 * libm::erf(gap / 2.0 / SQRT_2)]
}

/// The distances between two plain estimates, from points that each stand for `volume`.
fn on_grid(estimates: [PlainEstimate; 2], points: impl Iterator<Item = Vec<f64>>, volume: f64) -> [f64; 3] {
    let [kl, affinity, l1] = points.fold([0.0; 3], |[kl, affinity, l1], point| {
        let [a, b] = [0, 1].map(|chain| estimates[chain].log_at(&point));
        let (p, q) = (a.exp() * volume, b.exp() * volume);
        [kl + (p - q) * (a - b) / 2.0, affinity + (p * q).sqrt(), l1 + (p - q).abs()]
    });
    [kl, (1.0 - affinity).sqrt(), l1]
}

fn shifted(mut chains: Chains, shift: f64) -> Chains {
    chains[1].iter_mut().for_each(|draw| *draw += shift);
    chains
}

#[test]
fn two_stuck_chains_are_exactly_two_normal_kernels() {
    let table = |method| {
        Draws::one(&vec![vec![1.0; 4], vec![3.0; 4]]).run("chain_divergence", &format!("method={method}"))
    };
    let bandwidth = (8.0f64 / 7.0).sqrt() * (1.0f64 / 3.0).powf(0.2);
    // The integrand of L1 has a corner.
    for ((method, expected), tolerance) in
        METHODS.into_iter().zip(of_normals(2.0 / bandwidth)).zip([1e-9, 1e-7, 1e-3])
    {
        assert_relative(table(method).value("distance"), expected, tolerance);
        assert_eq!(table(method).flags(0), MCD_FLAG_CONSTANT_CHAIN);
    }
}

#[test]
fn marginal_distances_are_the_integrals_of_the_plain_estimates() {
    for (shift, smoothing) in [(0.0, "adaptive"), (1.0, "fixed"), (12.0, "adaptive"), (12.0, "fixed")] {
        let chains = shifted(Random::new(1).ar1(2, 301, 0.0), shift);
        let estimates = [0, 1].map(|chain| PlainEstimate::new(&[&chains[chain]], smoothing == "adaptive"));
        let expected = on_grid(estimates, (-1500..2700).map(|step| vec![f64::from(step) / 100.0]), 0.01);
        for (method, expected) in METHODS.into_iter().zip(expected) {
            let options = format!("method={method};smoothing={smoothing}");
            assert_relative(
                Draws::one(&chains).run("chain_divergence", &options).value("distance"),
                expected,
                2e-3,
            );
        }
    }
}

#[test]
fn joint_distances_estimate_the_integrals_of_the_plain_estimates() {
    let mut random = Random::new(2);
    let parameters = [shifted(random.ar1(2, 101, 0.0), 1.0), random.ar1(2, 101, 0.0)];
    let estimates =
        [0, 1].map(|chain| PlainEstimate::new(&[&parameters[0][chain], &parameters[1][chain]], true));
    let grid =
        (0..140 * 140).map(|cell| [cell / 140, cell % 140].map(|step| f64::from(step - 70) / 8.0).to_vec());
    for (method, expected) in METHODS.into_iter().zip(on_grid(estimates, grid, 1.0 / 64.0)) {
        let run = |seed| distances(&parameters, &format!("scope=joint;method={method};seed={seed}"))[0];
        assert_mean(&(0..50).map(run).collect::<Vec<_>>(), expected, 1e-3 * expected);
    }
}

/// A fixed kernel adds h² to the variance. Noise adds to each distance about what it gives for equal laws.
#[test]
#[ignore = "slow"]
fn two_normals_have_their_closed_forms() {
    let mut random = Random::new(3);
    let equal = random.ar1_parameters(20, 2, 20_000, 0.0);
    let apart: Vec<Chains> = equal.iter().map(|chains| shifted(chains.clone(), 1.0)).collect();
    let wider: Vec<Chains> = equal
        .iter()
        .map(|chains| vec![chains[0].clone(), chains[1].iter().map(|x| 1.25 * x).collect()])
        .collect();
    let widening = |d: f64| (1.0 + (4.0 / (d + 2.0) / 20_000.0).powf(2.0 / (d + 4.0))).sqrt();
    for (method, expected) in METHODS.into_iter().zip(of_normals(1.0 / widening(1.0))).skip(1) {
        let options = format!("method={method};smoothing=fixed");
        let noise = mean(&distances(&equal, &options));
        assert_mean(&distances(&apart, &options), expected, noise);
    }
    for (method, expected) in METHODS.into_iter().zip(of_normals(1.0 / widening(2.0))).skip(1) {
        let options = format!("method={method};smoothing=fixed;scope=joint");
        let joint =
            |first: &[Chains], k: usize| distances(&[first[k].clone(), equal[k + 10].clone()], &options)[0];
        assert_mean(&(0..6).map(|k| joint(&apart, k)).collect::<Vec<_>>(), expected, joint(&equal, 0) / 2.0);
    }
    // KL weighs the tails, where a fixed estimate falls too fast. The adaptive one may lose what smoothing costs.
    assert_mean(&distances(&apart, ""), 0.5, 0.5 - of_normals(1.0 / widening(1.0))[0]);
    // Fixed kernels keep the ratio of two variances, and noise adds to the square of the Hellinger distance.
    let squares = |parameters: &[Chains]| -> Vec<f64> {
        distances(parameters, "method=hellinger;smoothing=fixed").iter().map(|h| h * h).collect()
    };
    assert_mean(&squares(&wider), 1.0 - (2.0 / (1.25 + 0.8f64)).sqrt(), mean(&squares(&equal)));
}

/// The figures are 95th percentiles of only 50 runs of a plain implementation, so they may fall anywhere from the
/// true 80th percentile to about half as much again as the true 95th.
#[test]
#[ignore = "slow"]
fn converged_normals_have_the_known_percentiles() {
    let mut random = Random::new(4);
    for (dimension, draws, phi, figure) in [
        (1, 500, 0.0, 0.029),
        (1, 2000, 0.0, 0.007),
        (1, 2000, 0.9, 0.065),
        (2, 500, 0.0, 0.067),
        (2, 2000, 0.0, 0.022),
    ] {
        let options = if dimension == 1 { "" } else { "scope=joint" };
        let mut values: Vec<f64> = (0..100)
            .map(|_| distances(&random.ar1_parameters(dimension, 2, draws, phi), options)[0])
            .collect();
        values.sort_by(f64::total_cmp);
        assert!(values[79] < figure && figure < 1.5 * values[94], "{figure} {values:?}");
    }
}

#[test]
fn heavy_tails_outliers_and_ties_neither_raise_nor_hide_an_alarm() {
    let shapes: [fn(f64) -> f64; 8] = [
        |z| z.recip(),
        |z| z.recip().powi(5),
        |z| (40.0 * z).exp(),
        |z| if z > 3.2 { 1e300 } else { z },
        |z| z.max(0.0),
        |z| (2.0 * z).round(),
        |z| f64::from(z > 0.6),
        |z| f64::from(z > 1.5),
    ];
    for (index, shape) in shapes.into_iter().enumerate() {
        let normal = Random::new(5).ar1_parameters(10, 2, 2000, 0.0);
        let shaped =
            |shift| normal.iter().map(|pair| map(&shifted(pair.clone(), shift), shape)).collect::<Vec<_>>();
        // As for normal chains, of which one pair in twenty exceeds 0.007.
        assert!(mean(&distances(&shaped(0.0), "")) < 0.007, "{index}");
        assert!(distances(&shaped(1.0), "").iter().all(|&kl| 0.06 < kl && kl < 1.0), "{index}");
    }
}

/// The outermost adaptive kernels are wider than the chain, and fixed ones narrower, so they bracket the true KL.
#[test]
fn separate_modes_have_a_finite_kl_that_grows_with_their_distance() {
    let chains = Random::new(6).ar1(2, 2000, 0.0);
    let mut last = 1.0;
    for shift in [10.0, 100.0, 1e6, 1e12] {
        let (pair, truth) = ([shifted(chains.clone(), shift)], of_normals(shift)[0]);
        let [kl, hellinger, l1] = METHODS.map(|method| distances(&pair, &format!("method={method}"))[0]);
        let fixed = distances(&pair, "smoothing=fixed")[0];
        assert!(last < kl && kl < truth && truth < fixed && fixed.is_finite(), "{shift} {kl} {fixed}");
        assert!((0.99..=1.0).contains(&hellinger) && (1.99..=2.0).contains(&l1), "{hellinger} {l1}");
        last = kl;
    }
}

#[test]
fn only_the_joint_distance_sees_a_difference_in_dependence() {
    let mut parameters = Random::new(7).ar1_parameters(2, 2, 6000, 0.0);
    parameters[1][1] =
        parameters[0][1].iter().zip(&parameters[1][1]).map(|(x, z)| 0.8 * x + 0.6 * z).collect();
    let draws = Draws::of(&parameters);
    assert_eq!(draws.run("chain_divergence", "")["agree"], [1.0, 1.0]);
    assert_eq!(draws.run("chain_divergence", "scope=joint")["agree"], [0.0]);
}

#[test]
fn clusters_join_chains_through_their_neighbours() {
    let base = Random::new(8).ar1(1, 1000, 0.0).concat();
    let draws =
        Draws::one(&[9.0, 0.0, 0.6, 9.0, 0.3].map(|shift| base.iter().map(|x| x + shift).collect()).to_vec());
    let table = draws.run("chain_divergence", "");
    assert_eq!(table["chain"], [0.0, 0.0, 0.0, 0.0, 1.0, 1.0, 1.0, 2.0, 2.0, 3.0]);
    assert_eq!(table["agree"], [0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 1.0, 0.0]);
    assert_eq!(table["other_cluster"][..4], [1.0, 1.0, 0.0, 1.0]);
    assert_eq!(
        (table["clusters"][0], table["largest_distance"][9]),
        (2.0, table["distance"].iter().copied().fold(0.0, f64::max))
    );
    let table = draws.run("chain_divergence", "chains=4 1;cutoff=0.01");
    assert_eq!(
        ["chain", "other_chain", "cluster", "other_cluster"].map(|key| table.value(key)),
        [4.0, 1.0, 0.0, 1.0]
    );
}

#[test]
fn misuse_and_unusable_parameters_are_named() {
    let draws = Draws::of(&[Random::new(9).ar1(2, 50, 0.0), vec![vec![1.0; 50]; 2]]).named(&["x", "fixed"]);
    let table = draws.run("chain_divergence", "scope=joint");
    assert!(table.flags(0) == MCD_FLAG_CONSTANT | MCD_FLAG_SINGULAR && table.notes().contains("`fixed`"));
    draws.fail("chain_divergence", "seed=2").assert(MCD_ERROR_INVALID_OPTION, &["seed", "joint"]);
    draws
        .fail("chain_divergence", "scope=joint;parameters=0;simulations=1e15")
        .assert(MCD_ERROR_OUT_OF_MEMORY, &["memory"]);
}

#[test]
fn dependent_parameters_are_singular_jointly() {
    let [a, b] = [1, 2].map(|seed| Random::new(seed).ar1(2, 50, 0.0));
    let many = Random::new(3).ar1_parameters(10, 2, 5, 0.0);
    for (parameters, name) in [(vec![a.clone(), b, a], "`p2`."), (many, "`p9`.")] {
        let table = Draws::of(&parameters).run("chain_divergence", "scope=joint;simulations=50");
        assert!(
            table.flags(0) == MCD_FLAG_SINGULAR && table.notes().ends_with(&format!("leave out {name}")),
            "{table:?}"
        );
    }
}

#[test]
fn the_bounded_distances_are_quiet_on_rare_indicators() {
    let normal = Random::new(10).ar1_parameters(30, 4, 2000, 0.0);
    let rare: Vec<Chains> = normal.iter().map(|chains| map(chains, |z| f64::from(z > 3.09))).collect();
    for method in ["method=hellinger", "method=l1"] {
        let table = Draws::of(&rare).run("chain_divergence", method);
        assert!(!table["agree"].contains(&0.0) && table["agree"].contains(&1.0), "{table:?}");
    }
}
