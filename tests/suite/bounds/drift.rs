//! One coordinate of a Gibbs sampler on a bivariate normal with correlation 0.9 is AR(1) with coefficient 0.81.

use mcdiag::ffi::*;

use super::*;
use crate::support::*;

const PHI: f64 = 0.81;
const LAMBDA: f64 = PHI * PHI;
const B: f64 = 1.0 - LAMBDA;

fn normal_cdf(x: f64) -> f64 {
    libm::erfc(-x / 2f64.sqrt()) / 2.0
}

/// What the moves from the two ends of y² ≤ d share, for an AR(1) coefficient.
fn overlap(phi: f64, d: f64) -> f64 {
    2.0 * normal_cdf(-phi * (d / (1.0 - phi * phi)).sqrt())
}

fn exact() -> String {
    format!("lambda={LAMBDA};b={B};d=2.7;epsilon={};start_drift=9", overlap(PHI, 2.7))
}

fn sampler(phi: f64) -> Model<'static> {
    let step = move |from: &[f64], random: &mut Random, to: &mut [f64]| {
        to[0] = phi * from[0] + B.sqrt() * random.normal()
    };
    Model::new(1).drift(|y| y[0] * y[0]).transition_draw(step)
}

fn with_density(model: Model<'_>) -> Model<'_> {
    model.transition_density(|from, to| {
        -((to[0] - PHI * from[0]).powi(2) / B + (std::f64::consts::TAU * B).ln()) / 2.0
    })
}

fn starts() -> String {
    let edge = 2.7f64.sqrt();
    format!("starts={}", list([-6.0, -3.0, -edge, -1.0, 0.0, 1.0, edge, 3.0, 6.0]))
}

#[test]
fn the_honest_burn_in_is_5237_at_a_fixed_r_and_less_at_the_best() {
    let fixed = run("drift_bound", &format!("{};r=0.038;iterations=5236 5237", exact()));
    assert_eq!(fixed["burn_in"], [5237.0; 2]);
    assert!(fixed["bound"][0] > 0.01 && fixed["bound"][1] <= 0.01);

    let best = run("drift_bound", &exact());
    let (n, bound) = (best["burn_in"][0], best["bound"][0]);
    assert!(n <= 5237.0 && bound <= 0.01);
    let at = |r: f64, n: f64| run("drift_bound", &format!("{};r={r};iterations={n}", exact()))["bound"][0];
    assert_relative(at(best["r"][0], n), bound, 1e-12);
    assert!((1..2000).map(|i| f64::from(i) * 5e-5).all(|r| at(r, n) >= bound && at(r, n - 1.0) > 0.01));
}

#[test]
fn the_bound_is_the_printed_formula_and_falls_at_its_rate() {
    let (epsilon, r, n) = (overlap(PHI, 2.7), 0.02_f64, 3000.0_f64);
    let (alpha, u) = (3.7 / (1.0 + 2.0 * B + LAMBDA * 2.7), 1.0 + 2.0 * (LAMBDA * 2.7 + B));
    let printed = (1.0 - epsilon).powf(r * n) + (u.powf(r) / alpha.powf(1.0 - r)).powf(n) * 11.0;
    assert_relative(
        run("drift_bound", &format!("{};r={r};iterations={n}", exact()))["bound"][0],
        printed,
        1e-11,
    );

    let table = run("drift_bound", &format!("{};iterations=0 1 20000 20001", exact()));
    assert_eq!(table["bound"][..2], [1.0, 1.0]);
    assert_relative(table["bound"][3] / table["bound"][2], table["rate"][0], 1e-12);
    assert_eq!(run("drift_bound", &format!("{};steps=3", exact()))["burn_in"][0], 3.0 * table["burn_in"][0]);
}

#[test]
fn constants_that_give_no_bound_are_refused_or_flagged() {
    fail("drift_bound", &format!("{};d=1.9", exact())).assert(MCD_ERROR_INVALID_OPTION, &["`d`", "exceed"]);
    for hopeless in ["r=0.5", "epsilon=1e-300"] {
        let table = run("drift_bound", &format!("{};{hopeless}", exact()));
        assert!(table["burn_in"][0].is_nan() && table.flags(0) == MCD_FLAG_NOT_FOUND);
    }
    // With certain coupling only the drift term is left, 1.1^-n.
    let certain = run("drift_bound", "lambda=0;b=0;d=0.1;epsilon=1;start_drift=0");
    assert!((49.0..=55.0).contains(&certain["burn_in"][0]), "{certain:?}");
}

#[test]
fn simulated_constants_bracket_the_true_ones() {
    let model = with_density(sampler(PHI)).thread_safe();
    let run = |seed| {
        run("drift_constants", &format!("model={model};{};d=2.7;simulations=4000;seed={seed}", starts()))
    };
    let tables: Vec<Table> = (0..100).map(run).collect();
    let column = |name: &str| tables.iter().map(|table| table[name][0]).collect::<Vec<_>>();
    assert_mean(&column("epsilon"), overlap(PHI, 2.7), 0.0);
    // An sd from 100 replicates has a relative error of 0.07.
    assert_relative(mean(&column("epsilon_error")), variance(&column("epsilon")).sqrt(), 0.28);
    assert_eq!(column("small_set"), [5.0; 100]);

    // The line rests on the starts at V = 9 and 36. Each limit lies 2.54 standard errors up, and the higher of two
    // 0.56 more.
    for v in [9.0, 36.0] {
        let se = ((4.0 * LAMBDA * v * B + 2.0 * B * B) / 4000.0).sqrt();
        let excess = (mean(&column("lambda")) - LAMBDA) * v + mean(&column("b")) - B;
        assert_near(excess / se, 3.1, 0.5);
    }
    let covers =
        |table: &&Table| [0.0, 36.0].iter().all(|v| table["lambda"][0] * v + table["b"][0] >= LAMBDA * v + B);
    assert!(tables.iter().filter(covers).count() >= 95);
}

#[test]
fn bins_stand_in_for_a_density_and_more_steps_shorten_the_burn_in() {
    let burn_in = |steps: i32| {
        let model = sampler(PHI);
        let table =
            run("drift_constants", &format!("model={model};{};simulations=40000;steps={steps}", starts()));
        let [lambda, b, d, epsilon, error] =
            ["lambda", "b", "d", "epsilon", "epsilon_error"].map(|name| table[name][0]);
        // A sum of shares has a standard error below sqrt(epsilon/simulations).
        assert_near(epsilon, overlap(PHI.powi(steps), d), error + 4.0 * (epsilon / 40000.0).sqrt());
        let constants = format!("lambda={lambda};b={b};d={d};epsilon={epsilon};start_drift=9;steps={steps}");
        run("drift_bound", &constants)["burn_in"][0]
    };
    // The true distance falls below 0.01 at 23.
    assert!((23.0..burn_in(1) / 5.0).contains(&burn_in(10)));
}

#[test]
fn a_chain_without_drift_and_bad_callbacks_are_reported() {
    let with = |model: &Model<'_>, more: &str| format!("model={model};{};simulations=500;{more}", starts());
    for (model, more, words) in [
        (sampler(1.05), "", "does not shrink"),
        (sampler(PHI), "starts=0 1", "further out"),
        (sampler(PHI), "d=0.5", "Fewer than two"),
        (sampler(PHI), "d=1", "Raise it"),
        (sampler(PHI), "d=8;starts=-3 -1 0 1 3", "along its edge"),
    ] {
        let table = run("drift_constants", &with(&model, more));
        assert!(table.flags(0) == MCD_FLAG_NOT_FOUND && table.notes().contains(words), "{table:?}");
    }
    for (model, code, words) in [
        (Model::new(1), MCD_ERROR_INVALID_OPTION, "`transition_draw`"),
        (sampler(PHI).drift(|y| y[0]), MCD_ERROR_CALLBACK, "not negative"),
        (sampler(PHI).drift(|_| 1.0), MCD_ERROR_INVALID_OPTION, "differs"),
        (sampler(f64::NAN), MCD_ERROR_CALLBACK, "finite point"),
        (sampler(PHI).failing_at(9000), MCD_ERROR_CALLBACK, "returned 7"),
        (sampler(PHI).transition_density(|_, _| f64::NEG_INFINITY), MCD_ERROR_CALLBACK, "rules out"),
        (Model::new(9).drift(|_| 1.0).transition_draw(|_, _, _| ()), MCD_ERROR_INVALID_OPTION, "more than 3"),
    ] {
        fail("drift_constants", &with(&model, "")).assert(code, &[words]);
    }
}
