use mcdiag::ffi::*;

use crate::markov::walks::*;
use crate::support::*;

const CORNERS: &str = "states=0 1 2 3 4 5 6 7";

/// The Gibbs sampler of section 5.4: a Cauchy location with data −8, 8 and 17 and a normal prior of SD 10.
pub fn trimodal(random: &mut Random, draws: usize) -> Chains {
    let chain = |_| {
        let mut theta = -15.0 + 40.0 * random.uniform();
        let step = |_| {
            let (mut precision, mut weighted) = (0.01, 0.0);
            for x in [-8.0f64, 8.0, 17.0] {
                let eta = -2.0 * (1.0 - random.uniform()).ln() / (1.0 + (theta - x).powi(2));
                (precision, weighted) = (precision + eta, weighted + eta * x);
            }
            theta = weighted / precision + random.normal() / precision.sqrt();
            theta
        };
        (0..draws).map(step).collect()
    };
    (0..50).map(chain).collect()
}

/// A view spares the tests from appending millions of draws one by one.
fn control(chains: &Chains, options: &str) -> Table {
    let (values, len) = (chains.concat(), chains[0].len());
    Draws::view(&values, 0, [len, chains.len(), 1], [1, len as isize, 0]).run("normality_control", options)
}

fn cut(chains: &Chains, len: f64) -> Chains {
    chains.iter().map(|chain| chain[..len as usize].to_vec()).collect()
}

/// The medians and 90% ranges are those of 100 runs of an independent implementation.
#[test]
fn the_cube_walk_stops_at_its_known_times() {
    let mut random = Random::new(1);
    for (beta, every, typical, [low, high], runs) in [
        (0.5, 10, 80.0, [50.0, 141.0], 101),
        (0.3, 10, 140.0, [90.0, 281.0], 101),
        (0.1, 10, 440.0, [310.0, 780.0], 41),
        (0.05, 20, 910.0, [620.0, 2100.0], 41),
        (0.01, 100, 4400.0, [3200.0, 8220.0], 21),
    ] {
        let options = format!("{CORNERS};check_every={every}");
        let mut run = |_| control(&walk(&mut random, &cube(beta), 50, high as usize), &options)["t_m"][0];
        let times: Vec<f64> = (0..runs).map(&mut run).collect();
        // Four standard errors of the gap between the medians of two log-normal samples.
        let log_sd = f64::ln(high / low) / 3.29;
        let tolerance = 4.0 * 1.253 * log_sd * (0.01 + 1.0 / f64::from(runs)).sqrt();
        assert_rate(times.iter().map(|time| (low..=high).contains(time)), 0.9);
        assert_near(median(times).ln(), f64::ln(typical), tolerance);
    }
}

#[test]
fn both_variances_of_the_cube_walk_reach_the_exact_one() {
    let mut random = Random::new(2);
    let tables: Vec<Table> =
        (0..40).map(|_| control(&walk(&mut random, &cube(0.3), 50, 1000), CORNERS)).collect();
    let of = |column: &str| tables.iter().map(|table| mean(&table[column])).collect::<Vec<_>>();
    assert_mean(&of("limiting_variance"), cube_variance(0.3), 0.0);
    // After n steps the variance falls short by less than the limit times the relaxation time, 5, over n.
    assert_mean(&of("variance"), cube_variance(0.3) * 49.0 / 50.0, cube_variance(0.3) * 0.005);
    assert_rate(tables.iter().map(|table| table["lower"][0] < 0.125 && 0.125 < table["upper"][0]), 0.95);
}

/// Each cell's counts are put through `chain_normality` at every check.
#[test]
fn the_times_follow_their_definitions() {
    let chains = walk(&mut Random::new(3), &cube(0.3), 50, 1000);
    let passes = |check: usize| {
        let chains = cut(&chains, 20.0 * check as f64);
        let indicators: Vec<Chains> =
            (0..8).map(|corner| map(&chains, |x| f64::from(x == f64::from(corner)))).collect();
        Draws::of(&indicators).run("chain_normality", "")
    };
    let tests: Vec<Table> = (1..=50).map(passes).collect();
    let first = |holds: &dyn Fn(&[f64]) -> bool| {
        20.0 * (1 + tests.iter().position(|test| holds(&test["normal"])).unwrap()) as f64
    };
    let accepted: Vec<f64> = (0..8).map(|corner| first(&|normal| normal[corner] == 1.0)).collect();
    let t_m = accepted.iter().copied().fold(0.0, f64::max);

    let options = format!("{CORNERS};check_every=20");
    let table = control(&chains, &options);
    assert_eq!((&table["accepted_at"], table["t_m"][0]), (&accepted[..], t_m));
    assert_eq!(table["t_s"][0], first(&|normal| normal == [1.0; 8]));
    assert!(table["blocking"] == [0.0; 8] && table["normal"] == [1.0; 8] && table["flags"] == [0.0; 8]);

    let early = control(&cut(&chains, t_m - 20.0), &options);
    let pending = (0..8).filter(|&corner| accepted[corner] == t_m);
    let worst = pending.min_by(|&a, &b| early["p_value"][a].total_cmp(&early["p_value"][b])).unwrap();
    assert_eq!(early.rows_where(&[("blocking", 1.0)]), [worst]);
    assert!(early["t_m"][0].is_nan() && early["normal"][0] == 0.0 && early.flags(0) == MCD_FLAG_NOT_FOUND);

    let times: Vec<String> = (1..=60).map(|check| (20 * check).to_string()).collect();
    assert_eq!(control(&chains, &format!("{CORNERS};check_at={}", times.join(" "))), table);
}

/// By quadrature, the posterior has mean 7.093. The ranges are those of 100 runs of an independent implementation.
#[test]
fn the_trimodal_posterior_stops_at_its_known_time_with_its_mass_controlled() {
    const OPTIONS: &str = "region=-15 25;cells=50;threshold=0.002;check_every=100";
    let mut random = Random::new(4);
    let (mut times, mut means) = (Vec::new(), Vec::new());
    for _ in 0..21 {
        let chains = trimodal(&mut random, 5000);
        let time = control(&chains, OPTIONS)["t_m"][0];
        let stopped = cut(&chains, time);
        let table = control(&stopped, OPTIONS);
        assert!(table["t_m"][0] == time && table.flags(0) == 0 && table.notes().is_empty());
        assert!((0.9996..1.0).contains(&table["region_mass"][0]), "{}", table["region_mass"][0]);
        assert!((0.988..0.998).contains(&table["controlled_mass"][0]), "{}", table["controlled_mass"][0]);
        times.push(time);
        means.push(mean(&stopped.concat()));
    }
    // Four standard errors of the median, for a log-normal whose 100 values span 900 to 3,600.
    assert_near(
        median(times).ln(),
        1600f64.ln(),
        4.0 * 1.253 * (4f64.ln() / 5.0) * (0.01 + 1.0 / 21f64).sqrt(),
    );
    assert_mean(&means, 7.093, 0.0);
}

/// By quadrature, 87.85% of the posterior is above 0.
#[test]
fn a_region_or_threshold_that_leaves_mass_out_is_reported() {
    let draws = Draws::one(&trimodal(&mut Random::new(5), 4000)).named(&["theta"]);
    let wrong = draws.run("normality_control", "region=0 200;threshold=0.004");
    assert_near(wrong["region_mass"][0], 0.8785, wrong["upper"][0] - wrong["lower"][0]);
    assert!(wrong.flags(0) == MCD_FLAG_MASS_LEFT_OUT && wrong.notes().contains("Widen `region`"));

    let coarse = draws.run("normality_control", "threshold=0.04");
    assert!(coarse.flags(0) == MCD_FLAG_MASS_LEFT_OUT && coarse.notes().contains("Lower `threshold`"));
    assert!(coarse.notes().contains("`theta`"));

    let empty = draws.run("normality_control", "region=100 200");
    assert_eq!((empty.flags(0), empty["normal"][0]), (MCD_FLAG_MASS_LEFT_OUT | MCD_FLAG_NOT_FOUND, 0.0));

    let automatic = draws.run("normality_control", "");
    assert!(automatic["cell_lower"][0] < -8.0 && automatic["cell_upper"][19] > 17.0);
    assert_near(automatic["region_mass"][0], 0.995, 1e-5);
    assert_eq!((automatic.flags(0), automatic["normal"][0], automatic.notes().as_str()), (0, 1.0, ""));
}

#[test]
fn few_values_are_their_own_cells_and_heavy_tails_can_be_cut_by_mass() {
    let mut random = Random::new(6);
    let corners = walk(&mut random, &cube(0.5), 50, 400);
    assert_eq!(control(&corners, "threshold=0"), control(&corners, CORNERS));

    let cauchy = map(&random.ar1(50, 400, 0.0), |x| (x * 10.0).tan());
    control(&cauchy, "partition=mass")["mass"].iter().for_each(|&mass| assert_near(mass, 0.05, 1e-4));
}

#[test]
fn chains_stuck_in_two_modes_never_pass() {
    for count in [4, 50] {
        let mut chains = Random::new(7).ar1(count, 2000, 0.5);
        chains[..count / 2].iter_mut().flatten().for_each(|draw| *draw += 20.0);
        let table = control(&chains, "");
        assert!(table["normal"][0] == 0.0 && table.flags(0) & MCD_FLAG_NOT_MIXING != 0, "{table:?}");
        assert!(count == 4 || table["t_m"][0].is_nan());
    }
}

#[test]
fn a_state_with_equal_counts_is_never_accepted() {
    let table = control(&walk(&mut Random::new(8), &two_states(), 50, 1000), "states=2 1 0");
    assert!(
        table["accepted_at"][1] > 0.0 && table["t_m"][0].is_nan() && table["blocking"] == [0.0, 0.0, 1.0]
    );
    assert_eq!(table.flags(2), MCD_FLAG_NOT_FOUND | MCD_FLAG_CONSTANT_TRANSFORM);
}

#[test]
fn misuse_is_an_error() {
    let draws = Draws::one(&Random::new(9).ar1(3, 10, 0.0));
    for (options, words) in [
        ("region=1", "two numbers"),
        ("region=2 1", "two numbers"),
        ("states=1;region=0 1", "without `states`"),
        ("states=1;cells=4", "without `states`"),
        ("region=0 1;partition=mass", "applies only"),
        ("states=1 2 1", "twice"),
        ("cells=2001", "at most 2000"),
        ("check_at=5 5", "must increase"),
        ("check_at=5;check_every=2", "without `check_at`"),
    ] {
        draws.fail("normality_control", options).assert(MCD_ERROR_INVALID_OPTION, &[words]);
    }
    assert_eq!(draws.run("normality_control", "check_every=11").flags(0), MCD_FLAG_TOO_SHORT);
}

#[test]
fn a_shared_start_does_not_link_two_modes() {
    let mut chains = Random::new(8).ar1(4, 2000, 0.0);
    for (chain, mode) in chains.iter_mut().zip([-10.0, -10.0, 10.0, 10.0]) {
        chain.iter_mut().for_each(|draw| *draw += mode);
        chain[0] = 0.0;
    }
    let table = control(&chains, "");
    assert!(table["normal"][0] == 0.0 && table.flags(0) & MCD_FLAG_NOT_MIXING != 0, "{table:?}");
}
