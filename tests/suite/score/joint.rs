use mcdiag::ffi::*;

use super::*;

fn shifted(parameters: &[Chains], count: usize, shift: f64) -> Vec<Chains> {
    let moved = |(k, chains)| map(chains, |x| if k < count { x + shift } else { x });
    parameters.iter().enumerate().map(moved).collect()
}

#[test]
#[ignore = "slow"]
fn false_alarms_are_at_the_nominal_level_for_any_correlation_and_dimension() {
    let mut random = Random::new(1);
    // With a correlation of −0.24 between five parameters, their scores have one of 0.86.
    for (dimension, correlation) in [(2, 0.0), (2, 0.95), (5, -0.24), (12, 0.0), (12, -0.09)] {
        for chains in [4, 5] {
            let target = Normal { dimension, correlation };
            let (model, information) = (target.model(), list(&target.precision()));
            let trial = |seed| {
                let options = format!("model={model};information={information};simulations=99;seed={seed}");
                let table = run(&target.draw(&mut random, chains, 40, 0.3), "score_joint", &options);
                assert_eq!(table.value("passed") == 1.0, table.value("statistic") <= table.value("cutoff"));
                (table.value("passed"), table.value("quadratic_passed"))
            };
            let (centre, spread): (Vec<f64>, Vec<f64>) = (0..TRIALS).map(trial).unzip();
            assert_calibrated(&centre);
            assert_calibrated(&spread);
        }
    }
}

#[test]
fn the_statistic_is_the_sum_of_the_squares_of_t() {
    let target = Normal { dimension: 3, correlation: 0.5 };
    let (draws, model) = (Draws::of(&target.draw(&mut Random::new(2), 4, 100, 0.0)), target.model());
    let each = draws.run("score", &format!("model={model}"));
    let all = draws.run("score_joint", &format!("model={model}"));
    assert_relative(all.value("statistic"), each["statistic"].iter().map(|t| t * t).sum(), 1e-12);
    assert!(all.value("quadratic").is_nan() && all.flags(0) == 0);

    let one = draws.run("score_joint", &format!("model={model};parameters=1;simulations=100000"));
    let p = each["p_value"][1];
    assert_near(one.value("p_value"), p, 4.0 * (p * (1.0 - p) / 1e5).sqrt());
    // The square of t's 97.5% point with 3 degrees of freedom. The simulated one has a standard error of 0.12.
    assert_near(one.value("cutoff"), 10.128, 0.48);
}

#[test]
fn a_sampler_that_is_a_tenth_of_an_sd_off_is_caught() {
    let mut random = Random::new(3);
    // All parameters are off, or else one among many, which takes batches.
    for (dimension, correlation, off, chains, more) in
        [(2, 0.0, 2, 4, ""), (2, 0.9, 1, 5, ""), (12, 0.0, 12, 4, ""), (12, 0.0, 1, 4, "batches=10")]
    {
        let target = Normal { dimension, correlation };
        let model = target.model();
        let trial = |_| {
            let draws = shifted(&target.draw(&mut random, chains, 2500, 0.0), off, 0.1);
            run(&draws, "score_joint", &format!("model={model};simulations=999;{more}")).value("passed")
        };
        assert!(failure_rate(&(0..40).map(trial).collect::<Vec<_>>()) >= 0.95);
    }
}

#[test]
fn twice_the_variance_is_caught_given_the_information_or_a_hessian() {
    let mut random = Random::new(4);
    for (target, chains) in [(Normal::STANDARD, 5), (Normal { dimension: 6, correlation: 0.7 }, 4)] {
        let precision = target.precision();
        let curved =
            target.model().hessian(|_, out| out.iter_mut().zip(&precision).for_each(|(h, i)| *h = -i));
        let trial = |_| {
            let draws = target.draw(&mut random, chains, 2500, 0.0);
            let wide: Vec<Chains> = draws.iter().map(|chains| map(chains, |x| x * 2f64.sqrt())).collect();
            let [given, estimated] = [format!("information={}", list(&precision)), String::new()]
                .map(|more| run(&wide, "score_joint", &format!("model={curved};simulations=99;{more}")));
            assert_eq!(given.value("quadratic_passed"), 0.0);
            for column in ["quadratic", "lower", "upper"] {
                assert_relative(estimated.value(column), given.value(column), 1e-10);
            }
            given.value("quadratic")
        };
        assert_mean(&(0..30).map(trial).collect::<Vec<_>>(), 2.0 * target.dimension as f64, 0.0);
    }
}

/// The logistic law has the score −tanh(x/2). A few Hessians make I much noisier than the mean of U².
#[test]
fn the_band_allows_for_an_estimated_information() {
    let model = Model::new(1)
        .gradient(|x, out| out[0] = -(x[0] / 2.0).tanh())
        .hessian(|x, out| out[0] = -0.5 / (x[0] / 2.0).cosh().powi(2));
    let mut random = Random::new(5);
    let trial = |_| {
        let mut logistic = |_| (1.0 / random.uniform() - 1.0).ln();
        let chains: Chains = (0..4).map(|_| (0..300).map(&mut logistic).collect()).collect();
        run(&[chains], "score_joint", &format!("model={model};hessians=30;simulations=1"))
            .value("quadratic_passed")
    };
    assert_calibrated(&(0..TRIALS).map(trial).collect::<Vec<_>>());
    assert_eq!(model.calls(), TRIALS * 4 * (300 + 30));
}

#[test]
fn some_parameters_are_tested_against_their_own_block() {
    let target = Normal { dimension: 3, correlation: 0.5 };
    let (draws, i) = (Draws::of(&target.draw(&mut Random::new(6), 4, 2000, 0.0)), target.precision());
    let model = target.model().hessian(|_, out| out.iter_mut().zip(&i).for_each(|(h, i)| *h = -i));
    let options = format!("model={model};parameters=2 0");
    let given =
        draws.run("score_joint", &format!("{options};information={}", list(&[i[8], i[6], i[2], i[0]])));
    assert_relative(draws.run("score_joint", &options).value("quadratic"), given.value("quadratic"), 1e-10);
    assert_near(given.value("quadratic"), 2.0, 4.0 * (4.0 / 8000f64).sqrt());
    assert!(draws.run("score_joint", &format!("{options};hessians=0")).value("quadratic").is_nan());
}

#[test]
fn a_faulty_information_is_an_error_and_a_faulty_hessian_a_flag() {
    let target = Normal { dimension: 2, correlation: 0.0 };
    let (draws, model) = (Draws::of(&target.draw(&mut Random::new(7), 4, 50, 0.0)), target.model());
    for (option, words) in [
        ("information=1 0 1", "2 x 2"),
        ("information=1 0.5 0 1", "symmetric"),
        ("information=1 2 2 1", "positive definite"),
        ("hessians=10", "applies only"),
    ] {
        draws
            .fail("score_joint", &format!("model={model};{option}"))
            .assert(MCD_ERROR_INVALID_OPTION, &[words]);
    }
    for (value, flag, words) in
        [(1.0, MCD_FLAG_SINGULAR, "positive definite"), (f64::NAN, MCD_FLAG_NON_FINITE, "at (")]
    {
        let model = target.model().hessian(move |_, out| out.fill(value));
        let table = draws.run("score_joint", &format!("model={model}"));
        assert!(table.flags(0) == flag && table.notes().contains(words), "{table:?}");
        assert!(table.value("quadratic").is_nan() && table.value("p_value") > 0.0);
    }
}
