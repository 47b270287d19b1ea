//! Run lengths against the ideal, and coverage at the stop, on AR(1) chains.

use mcdiag::ffi::*;

use super::*;

/// Holds the median length to 0.9 to 1.25 times the ideal, and coverage to at least 93%.
fn assert_studies(studies: Vec<studies::Study>) {
    for study in studies {
        let found = study.measure();
        let near_ideal = study.ideal.is_some_and(|ideal| (0.9..=1.25).contains(&(found.draws / ideal)));
        assert!(
            near_ideal && found.coverage >= 0.93,
            "{:?} {:?} {:?}: {found:?}",
            study.rule,
            study.mode,
            study.shape
        );
    }
}

#[test]
#[ignore = "slow"]
fn fixed_width_stops_near_the_ideal_and_covers_when_stored() {
    assert_studies(studies::fixed_width(Mode::Stored));
}

#[test]
#[ignore = "slow"]
fn fixed_width_stops_near_the_ideal_and_covers_when_bounded() {
    assert_studies(studies::fixed_width(Mode::Bounded));
}

#[test]
#[ignore = "slow"]
fn the_relative_rules_do_so_in_any_units() {
    assert_studies(studies::relative());
}

#[test]
#[ignore = "slow"]
fn the_volume_rules_do_so_for_the_region() {
    assert_studies(studies::volume());
}

#[test]
#[ignore = "slow"]
fn quantile_width_does_so_for_the_median() {
    assert_studies(studies::quantile_width());
}

#[test]
#[ignore = "slow"]
fn rhat_ess_stops_when_the_ess_is_reached() {
    assert_studies(studies::rhat_ess());
}

/// Chains whose spread doubles at draw 2,000 agree all along, as in Brooks and Gelman's first example. V and W can
/// pass for settled only once the second half at half the run, from n/4 to n/2, lies mostly past the change.
#[test]
#[ignore = "slow"]
fn psrf_waits_for_both_variances_to_settle() {
    for mode in MODES {
        let mut random = Random::new(2);
        let mut length = || {
            let (mut draw, mut times) = (ar1(&mut random, [4, 1], 0.3), [0; 4]);
            let monitor = Monitor::new("min_draws=2500", &[("psrf", AS_PUBLISHED)]);
            let (draws, verdict) = mode.run(&monitor, [4, 1], |chain, _| {
                times[chain] += 1;
                draw(chain, 0) * if times[chain] > 2000 { 2.0 } else { 1.0 }
            });
            assert!(
                verdict == MCD_TARGETS_MET
                    && draws.run("gelman_rubin", "skip_fraction=0.5").value("psrf") < 1.01
            );
            draws.len(0) as f64
        };
        // A share s = 8000/n − 1 of early draws gives √(1 − 0.75s) of the sd, which is 0.95 at n = 7,080. The next
        // check comes at most a tenth later.
        let typical = median((0..101).map(|_| length()).collect());
        assert!((7080.0..=7080.0 * 1.1).contains(&typical), "{typical}");
    }
}
