//! What `assess` says of runs that R-hat and ESS alone misjudge.

use mcdiag::ffi::*;

use crate::support::*;

fn assess(chains: &Chains) -> Table {
    Draws::one(chains).run("assess", "")
}

fn fails_as(table: &Table, check: &str) -> bool {
    table.text("failed", 0).split('|').any(|failed| failed == check)
}

#[test]
fn chains_with_one_seed_fail_as_copies() {
    let equal = vec![Random::new(1).metropolis(1, 2000, 2.4, None).remove(0); 4];
    let from_other_starts: Chains =
        (0..4).flat_map(|start| Random::new(1).metropolis(1, 2000, 2.4, Some(f64::from(start)))).collect();
    let mut one_pair = Random::new(2).ar1(40, 1000, 0.3);
    one_pair[31] = one_pair[7].clone();
    for chains in [&equal, &from_other_starts, &one_pair] {
        let table = assess(chains);
        assert!(fails_as(&table, "copies") && table.text("advice", 0).contains("seed"), "{table:?}");
        assert!(table.value("draws_needed").is_nan() && table.value("run_passed") == 0.0);
    }
    assert!(assess(&one_pair).text("advice", 0).starts_with("Chains 8 and 32"));
}

#[test]
fn independent_chains_are_not_taken_for_copies() {
    let mut random = Random::new(3);
    for _ in 0..100 {
        for chains in [
            random.metropolis(4, 300, 50.0, Some(0.0)),
            random.ar1(4, 300, -0.99),
            map(&random.ar1(20, 300, 0.5), |x| f64::from(x > 2.0)),
            altered(&random.ar1(4, 300, 0.5), |_, t, x| x + 1e3 * (-t / 100.0).exp()),
        ] {
            assert!(!fails_as(&assess(&chains), "copies"));
        }
    }
}

/// The slow part has 89% of the variance of the mean, so the true error is three times that of the noise alone.
#[test]
#[ignore = "slow"]
fn a_slow_component_under_fast_noise_is_named() {
    let mut random = Random::new(4);
    let mut is_slow = |weight: f64| {
        let table = assess(&combine(&[random.ar1(4, 2000, 0.0), random.ar1(4, 2000, 0.99)], &[1.0, weight]));
        let named = fails_as(&table, "slow") && table.text("advice", 0).contains("slow component");
        (named, table.value("passed"))
    };
    let found: Vec<_> = (0..200).map(|_| is_slow(0.2)).collect();
    assert_at_least(found.iter().map(|found| found.0), 0.5);
    assert_at_least((0..1000).map(|_| is_slow(0.0).1 == 1.0), 0.999);
}

#[test]
fn a_pass_of_one_chain_says_that_nothing_was_compared() {
    let says_so = |chains| assess(&Random::new(9).ar1(chains, 1000, 0.0)).notes().contains("only one chain");
    assert!(says_so(1) && !says_so(2));
}

#[test]
#[ignore = "slow"]
fn metropolis_with_its_repeats_raises_no_alarm() {
    let mut random = Random::new(5);
    for (step, draws) in [(2.4, 2000), (0.7, 5000), (12.0, 6000)] {
        let is_quiet =
            |_| assess(&random.metropolis(4, draws, step, None)).notes().starts_with("No sign of trouble");
        // Tails are named in up to 5% of healthy runs, which still pass.
        assert_at_least((0..200).map(is_quiet), 0.95);
    }
}

#[test]
fn tails_too_heavy_for_a_mean_are_named_and_do_not_fail() {
    let mut random = Random::new(6);
    let tables: Vec<Table> = (0..200).map(|_| assess(&random.cauchy(4, 1000))).collect();
    let is_named = |table: &Table| {
        table.notes().contains("too heavy for a mean") && table.flags(0) == MCD_FLAG_HEAVY_TAILS
    };
    assert_at_least(tables.iter().map(is_named), 0.97);
    assert_at_least(tables.iter().map(|table| table.value("run_passed") == 1.0), 0.98);
}

#[test]
fn what_never_moves_is_named_and_fails_only_if_it_must_move() {
    let good = Random::new(7).ar1(4, 1000, 0.0);
    let rounding = altered(&good, |chain, _, x| 1.0 + f64::EPSILON * (2.0 * chain as f64 + x).round());
    let draws = Draws::of(&[good.clone(), map(&good, |_| 0.0), map(&good, |_| f64::NAN), rounding])
        .named(&["mu", "flag", "unused", "total"]);
    let table = draws.run("assess", "");
    assert!(table["run_passed"] == [1.0; 4] && table["passed"][1..].iter().all(|passed| passed.is_nan()));
    for words in
        ["Never moved, and so not judged: `flag`", "rounding, and so not judged: `total`", "`unused`"]
    {
        assert!(table.notes().contains(words), "{}", table.notes());
    }
    let table = draws.run("assess", "must_move=flag");
    assert_eq!((table["run_passed"][0], table.text("failed", 1).as_str()), (0.0, "must_move"));
    draws.fail("assess", "must_move=flog").assert(MCD_ERROR_INVALID_OPTION, &["did you mean `flag`"]);
}

#[test]
fn a_small_spread_about_a_large_mean_is_still_judged() {
    let apart =
        altered(&Random::new(8).ar1(4, 1000, 0.0), |chain, _, x| 1e9 + 1e-3 * (x + 3.0 * chain as f64));
    assert!(fails_as(&assess(&apart), "rhat"));
}

#[test]
fn chains_that_stay_apart_get_no_number_and_the_odd_one_is_named() {
    let mut random = Random::new(9);
    for _ in 0..50 {
        let chains = random.metropolis(4, 1000, 2.4, None);
        let modes = assess(&altered(&chains, |chain, _, x| x + 10.0 * f64::from(chain % 2 == 0)));
        assert!(modes.value("draws_needed").is_nan() && modes.value("odd_chain").is_nan());
        assert!(modes.notes().contains("More draws will not help"), "{}", modes.notes());
        let odd = assess(&altered(&chains, |chain, _, x| x + 6.0 * f64::from(chain == 2)));
        assert!(odd.value("odd_chain") == 2.0 && odd.notes().contains("hain 3 of 4"), "{}", odd.notes());
    }
}
