use mcdiag::ffi::*;

use crate::support::*;

const RUNS: usize = 200;

type Change = fn(usize, f64, f64) -> f64;

/// The cuts of 4 x 1,000 AR(0.5) draws, after a change.
fn cuts(mode: Mode, seed: u64, change: Change) -> Vec<Table> {
    let mut random = Random::new(seed);
    (0..RUNS).map(|_| mode.of(&[altered(&random.ar1(4, 1000, 0.5), change)]).run("warmup", "")).collect()
}

#[test]
#[ignore = "slow"]
fn stationary_runs_are_seldom_cut() {
    let kinds: [fn(&mut Random) -> Chains; 9] = [
        |random| random.ar1(4, 1000, -0.5),
        |random| random.ar1(4, 1000, 0.9),
        |random| random.ar1(1, 1000, 0.9),
        |random| random.ar1(32, 100, 0.3),
        |random| random.metropolis(4, 1000, 2.4, None),
        |random| random.metropolis(4, 1000, 20.0, None),
        |random| random.cauchy(4, 1000),
        |random| map(&random.ar1(4, 1000, 0.5), |x| (1.5 * x).exp()),
        |random| map(&random.ar1(4, 1000, 0.5), |x| f64::from(x > 2.5)),
    ];
    let mut random = Random::new(1);
    for kind in kinds {
        let is_whole = |_| Draws::one(&kind(&mut random)).run("warmup", "").value("skip") == 0.0;
        assert_at_least((0..2 * RUNS).map(is_whole), 0.99);
    }
}

#[test]
fn many_parameters_share_the_chance_of_a_cut() {
    let mut random = Random::new(2);
    let is_whole = |_| {
        let values = random.ar1(4 * 200, 400, 0.3).concat();
        Draws::view(&values, 0, [400, 4, 200], [1, 400, 1600]).run("warmup", "")["skip"][0] == 0.0
    };
    assert_at_least((0..100).map(is_whole), 0.99);
}

/// Each transient is over, to a third of a standard deviation, at the first of its two numbers.
#[test]
#[ignore = "slow"]
fn a_transient_is_cut_and_little_more() {
    let transients: [(Change, f64, f64, Option<f64>); 5] = [
        (|_, t, x| x + 10.0 * (-t / 30.0).exp(), 100.0, 250.0, None),
        (|chain, t, x| x + f64::from(chain == 2) * 30.0 * (-t / 20.0).exp(), 90.0, 200.0, Some(2.0)),
        (|_, t, x| x * (1.0 + 9.0 * (-t / 30.0).exp()), 100.0, 250.0, None),
        (|_, t, x| if t < 100.0 { x / 20.0 } else { x }, 100.0, 250.0, None),
        (|chain, t, x| if chain == 1 && t < 5.0 { 30.0 } else { x }, 5.0, 60.0, Some(1.0)),
    ];
    for (mode, (index, (change, least, most, chain))) in
        MODES.into_iter().flat_map(|mode| transients.into_iter().enumerate().map(move |case| (mode, case)))
    {
        let tables = cuts(mode, 3, change);
        assert_at_least(tables.iter().map(|table| table.value("skip") > 0.0), 0.97);
        let typical = median(tables.iter().map(|table| table.value("skip")).collect());
        assert!((least..=most).contains(&typical), "{mode:?} {index}: {typical}");
        if let Some(chain) = chain {
            assert_at_least(tables.iter().map(|table| table.value("odd_chain") == chain), 0.97);
        }
    }
}

#[test]
fn no_cut_is_found_where_the_chains_still_drift() {
    let is_not_found =
        |table: &Table| table.value("skip").is_nan() && table.flags(0) & MCD_FLAG_NOT_FOUND != 0;
    let drifts: [Change; 3] = [
        |_, t, x| x + 3.0 * t / 1000.0,
        |_, t, x| x + 20.0 * (-t / 400.0).exp(),
        |_, t, x| x + 2.0 * f64::from(t > 700.0),
    ];
    for drift in drifts {
        assert_at_least(cuts(Mode::Stored, 4, drift).iter().map(is_not_found), 0.97);
    }
    let mut random = Random::new(5);
    let mut walk = |_| {
        let mut position = 0.0;
        let step = |_| {
            position += random.normal();
            position
        };
        (0..1000).map(step).collect()
    };
    let walks =
        (0..RUNS).map(|_| is_not_found(&Draws::one(&(0..4).map(&mut walk).collect()).run("warmup", "")));
    assert_at_least(walks, 0.9);
}

#[test]
fn one_cut_serves_all_parameters_and_counts_from_the_start() {
    let mut parameters = Random::new(6).ar1_parameters(4, 4, 1000, 0.0);
    parameters[1] = altered(&parameters[1], |_, t, x| x + 50.0 * f64::from(t < 40.0));
    parameters[2] = altered(&parameters[2], |_, t, x| x + 50.0 * f64::from(t < 200.0));
    parameters[3] = altered(&parameters[3], |_, t, _| t);
    let draws = Draws::of(&parameters).named(&["calm", "quick", "slow", "stepsize__"]);
    let table = draws.run("warmup", "");
    let (skip, own) = (table["skip"][0], &table["own_skip"]);
    assert!(table["skip"].iter().all(|&each| each == skip) && (200.0..=300.0).contains(&skip), "{table:?}");
    assert!(own[0] == 0.0 && (40.0..200.0).contains(&own[1]) && own[2] == skip, "{table:?}");
    assert!((200.0..=300.0).contains(&draws.run("warmup", "skip=100;thin=2")["skip"][0]));
    assert_eq!(draws.run("warmup", "skip=300")["skip"][0], 300.0);
}

#[test]
fn a_start_outside_the_support_is_warm_up_but_a_later_overflow_is_not() {
    let chains = Random::new(7).ar1(4, 1000, 0.0);
    let with_infinity_at = |places: std::ops::Range<f64>| {
        let chains = altered(
            &chains,
            |chain, t, x| if chain == 3 && places.contains(&t) { -f64::INFINITY } else { x },
        );
        Draws::one(&chains).run("warmup", "")
    };
    assert_eq!(with_infinity_at(0.0..7.0).value("skip"), 7.0);
    assert_eq!(with_infinity_at(5.0..7.0).flags(0), MCD_FLAG_NON_FINITE);
}

#[test]
fn the_summary_drops_nothing_but_says_when_a_transient_distorts_it() {
    let mut random = Random::new(8);
    let (far, near) = (random.metropolis(4, 2600, 2.4, Some(50.0)), random.metropolis(4, 2600, 2.4, None));
    let few = altered(&near, |chain, t, x| if chain == 0 && t < 5.0 { 100.0 } else { x });
    for mode in MODES {
        let table = mode.of(&[far.clone(), near.clone(), few.clone()]).run("summary", "columns=mean,sd");
        assert_eq!([0, 1, 2].map(|row| table.flags(row)), [MCD_FLAG_TRANSIENT, 0, MCD_FLAG_TRANSIENT]);
        assert_relative(table["sd"][0], variance(&far.concat()).sqrt(), 1e-12);
        assert!(
            table.notes().contains("`transient`") && table.notes().contains("warmup"),
            "{}",
            table.notes()
        );
    }
    let healthy: Vec<Chains> = (0..1000).map(|_| random.metropolis(4, 500, 1.0, None)).collect();
    let table = Draws::of(&healthy).run("summary", "columns=mean,sd");
    assert_at_least((0..1000).map(|row| table.flags(row) == 0), 0.999);
}
