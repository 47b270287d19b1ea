use super::ESTIMATORS;
use crate::support::*;

/// x(t) = A x(t − 1) + noise with A = (0.5, 0.3; 0, 0.2), which is not reversible, after a warm-up.
fn vector_autoregression(random: &mut Random, draws: usize) -> Draws<'static> {
    let handle = Draws::new(2, 2);
    for chain in 0..2 {
        let mut x = [0.0; 2];
        for draw in 0..50 + draws {
            x = [0.5 * x[0] + 0.3 * x[1] + random.normal(), 0.2 * x[1] + random.normal()];
            if draw >= 50 {
                handle.append(chain, &x).unwrap();
            }
        }
    }
    handle
}

#[test]
fn every_estimator_finds_the_matrix_of_a_vector_autoregression() {
    // (I − A)⁻¹(I − A)⁻ᵀ, where (I − A)⁻¹ = (2, 0.75; 0, 1.25).
    let truth = [4.5625, 0.9375, 0.9375, 1.5625];
    let mut random = Random::new(1);
    let runs: Vec<Draws<'_>> = (0..60).map(|_| vector_autoregression(&mut random, 5000)).collect();
    for (index, estimator) in ESTIMATORS.into_iter().enumerate() {
        let options = format!("{estimator};{}", if index < 4 { "lugsail=2;batch_size=50" } else { "" });
        let tables: Vec<Table> =
            runs.iter().map(|draws| draws.run("asymptotic_covariance", &options)).collect();
        for (row, truth) in truth.into_iter().enumerate() {
            assert_mean(&tables.iter().map(|table| table["covariance"][row]).collect::<Vec<_>>(), truth, 0.0);
        }
    }
}

#[test]
fn one_parameter_gives_its_asymptotic_variance() {
    for phi in [-0.4, 0.6, 0.99] {
        let draws = Draws::one(&Random::new(2).ar1(3, 1501, phi));
        for estimator in ESTIMATORS {
            let variance = draws.run("asymptotic_variance", estimator).value("variance");
            assert_relative(
                draws.run("asymptotic_covariance", estimator).value("covariance"),
                variance,
                1e-10,
            );
        }
    }
}

#[test]
fn the_matrix_follows_a_linear_change_of_parameters() {
    let plain = Random::new(3).ar1_parameters(2, 3, 2000, 0.97);
    let mixed = [combine(&plain, &[1e3, 2e3]), combine(&plain, &[0.0, -1.0])];
    for (index, estimator) in ESTIMATORS.into_iter().enumerate() {
        let options = format!("{estimator};{}", if index < 4 { "batch_size=70" } else { "" });
        let [before, after] =
            [&plain[..], &mixed].map(|x| Draws::of(x).run("asymptotic_covariance", &options));
        let [a, b, _, d] = before["covariance"][..] else { panic!("{before:?}") };
        let (first, cross) = (1e6 * (a + 4.0 * b + 4.0 * d), -1e3 * (b + 2.0 * d));
        for (&actual, expected) in after["covariance"].iter().zip([first, cross, cross, d]) {
            assert_relative(actual, expected, 1e-9);
        }
        assert_relative(after["correlation"][1], cross / (first * d).sqrt(), 1e-9);
    }
}

#[test]
fn rows_are_keyed_by_the_selected_parameters() {
    let draws = Draws::of(&Random::new(4).ar1_parameters(3, 2, 300, 0.5));
    let table = draws.run("asymptotic_covariance", "parameters=2 0;batch_size=10;lugsail=1");
    assert_eq!(
        [&table["parameter"], &table["other_parameter"]],
        [[2.0, 2.0, 0.0, 0.0], [2.0, 0.0, 2.0, 0.0]]
    );
    let variances = draws.run("asymptotic_variance", "batch_size=10;lugsail=1");
    assert_relative(table["covariance"][0], variances["variance"][2], 1e-13);
}

#[test]
fn ar_finds_one_slow_direction_among_many_fast_ones() {
    const P: usize = 60;
    let mut random = Random::new(5);
    let mut run = |_| {
        let mut parameters = random.ar1_parameters(P, 4, 500, 0.0);
        parameters[0] = random.ar1(4, 500, 0.9);
        // Every other parameter has a share of the slow one.
        for k in 1..P {
            parameters[k] = combine(&[parameters[0].clone(), parameters[k].clone()], &[0.2, 1.0]);
        }
        let table = Draws::of(&parameters).run("asymptotic_covariance", "estimator=ar");
        [table["covariance"][0], table["covariance"][1]]
    };
    let entries: Vec<[f64; 2]> = (0..12).map(&mut run).collect();
    for (index, truth) in [19.0, 0.2 * 19.0].into_iter().enumerate() {
        assert_mean(&entries.iter().map(|entries| entries[index]).collect::<Vec<_>>(), truth, 0.0);
    }
}

#[test]
fn ar_sees_chains_apart_in_one_of_many_parameters() {
    let mut parameters = Random::new(6).ar1_parameters(200, 4, 1000, 0.0);
    (0..4).for_each(|chain| parameters[0][chain].iter_mut().for_each(|draw| *draw += 10.0 * chain as f64));
    let draws = Draws::of(&parameters);
    let alone = draws.run("asymptotic_variance", "estimator=ar;parameters=0").value("variance");
    assert_relative(draws.run("asymptotic_covariance", "estimator=ar")["covariance"][0], alone, 0.1);
}
