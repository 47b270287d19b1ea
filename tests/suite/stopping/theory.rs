//! Run lengths against the ideal, and coverage at the stop, on AR(1) chains.

use std::f64::consts::PI;

use mcdiag::ffi::*;

use super::*;

const Z: f64 = 1.959_963_984_540_054;

struct Study<'a> {
    rule: (&'a str, &'a str),
    shape: [usize; 2],
    phi: f64,
    runs: usize,
    /// Draws in all chains.
    ideal: f64,
}

impl Study<'_> {
    /// Holds the median length to 0.9 to 1.25 times the ideal, and coverage to at least 93%.
    fn assert(&self, mode: Mode, transform: fn(f64) -> f64, covers: impl Fn(&Draws<'_>) -> bool) {
        let (mut lengths, mut covered) = (Vec::new(), 0);
        for seed in 0..self.runs {
            let mut random = Random::new(seed as u64);
            let mut draw = ar1(&mut random, self.shape, self.phi);
            let (draws, verdict) =
                mode.run(&Monitor::new("", &[self.rule]), self.shape, |chain, parameter| {
                    transform(draw(chain, parameter))
                });
            assert_eq!(verdict, MCD_TARGETS_MET);
            lengths.push((draws.len(0) * self.shape[0]) as f64 / self.ideal);
            covered += usize::from(covers(&draws));
        }
        let (length, coverage) = (median(lengths), covered as f64 / self.runs as f64);
        let report = format!(
            "{:?} {mode:?} {:?} phi {}: length {length:.3}, coverage {coverage:.3}",
            self.rule, self.shape, self.phi
        );
        eprintln!("{report}");
        assert!((0.9..=1.25).contains(&length) && coverage >= 0.93, "{report}");
    }
}

fn interval_covers(truth: f64) -> impl Fn(&Draws<'_>) -> bool {
    move |draws| {
        let table = draws.run("asymptotic_variance", "");
        (table.value("mean") - truth).abs() <= table.value("half_width")
    }
}

fn fixed_width(mode: Mode) {
    let (phi, epsilon) = (0.9, 0.05);
    for chains in [1, 4] {
        let (options, ideal) =
            (format!("epsilon={epsilon}"), (1.0 + phi) / (1.0 - phi) * (Z / epsilon).powi(2));
        Study { rule: ("fixed_width", &options), shape: [chains, 1], phi, runs: 1500, ideal }.assert(
            mode,
            |x| x,
            interval_covers(0.0),
        );
    }
}

#[test]
fn fixed_width_stops_near_the_ideal_and_covers_when_stored() {
    fixed_width(Mode::Stored);
}

#[test]
fn fixed_width_stops_near_the_ideal_and_covers_when_bounded() {
    fixed_width(Mode::Bounded);
}

/// With a mean of −2e-8 and an sd of 1e-8, both ask for a half-width of 0.05 sd.
#[test]
fn the_relative_rules_do_so_in_any_units() {
    for (rule, mode) in [("relative_magnitude", "epsilon=0.025"), ("relative_sd", "")].into_iter().zip(MODES)
    {
        let study = Study { rule, shape: [2, 1], phi: 0.5, runs: 1500, ideal: 3.0 * (Z / 0.05).powi(2) };
        study.assert(mode, |x| 1e-8 * (x - 2.0), interval_covers(-2e-8));
    }
}

/// For two independent parameters the ideal region is a disc of area ε², and χ² has the point −2 ln α.
#[test]
fn the_volume_rules_do_so_for_the_region() {
    let ideal = 3.0 * PI * -2.0 * 0.05f64.ln() / 0.01;
    let region_covers = |draws: &Draws<'_>| {
        let (mean, sigma) = (draws.run("summary", "columns=mean"), draws.run("asymptotic_covariance", ""));
        let (&[x, y], &[a, b, _, d]) = (&mean["mean"], &sigma["covariance"]) else { panic!() };
        // An ellipse of this shape whose area is the reported volume.
        let determinant = a * d - b * b;
        (d * x * x - 2.0 * b * x * y + a * y * y) / determinant
            <= draws.run("multivariate_ess", "").value("volume") / (PI * determinant.sqrt())
    };
    for (rule, mode) in [
        ("fixed_volume", Mode::Stored),
        ("relative_volume", Mode::Bounded),
        ("multivariate_ess", Mode::Stored),
    ] {
        Study { rule: (rule, "epsilon=0.1"), shape: [2, 2], phi: 0.5, runs: 1000, ideal }.assert(
            mode,
            |x| x,
            region_covers,
        );
    }
}

/// The indicator of the lower half has the autocorrelations 2 arcsin(φᵏ)/π, and the density there is 1/√(2π).
#[test]
fn quantile_width_does_so_for_the_median() {
    let tau = 1.0 + (1..60).map(|k| 4.0 * 0.5f64.powi(k).asin() / PI).sum::<f64>();
    let ideal = tau * PI / 2.0 * (Z / 0.05).powi(2);
    let study =
        Study { rule: ("quantile_width", "epsilon=0.05"), shape: [4, 1], phi: 0.5, runs: 1500, ideal };
    study.assert(
        Mode::Stored,
        |x| x,
        |draws| draws.run("summary", "columns=median").value("median").abs() <= 0.05,
    );
}

/// An ESS of 1,000 takes 1,000τ draws, and gives the mean an error of 1/√1000.
#[test]
fn rhat_ess_stops_when_the_ess_is_reached() {
    for mode in MODES {
        let study =
            Study { rule: ("rhat_ess", "min_ess=250"), shape: [4, 1], phi: 0.8, runs: 1000, ideal: 9000.0 };
        study.assert(
            mode,
            |x| x,
            |draws| draws.run("summary", "columns=mean").value("mean").abs() <= Z / 1000f64.sqrt(),
        );
    }
}

/// Chains whose spread doubles at draw 2,000 agree all along, as in Brooks and Gelman's first example. V and W can
/// pass for settled only once the second half at half the run, from n/4 to n/2, lies mostly past the change.
#[test]
fn psrf_waits_for_both_variances_to_settle() {
    for mode in MODES {
        let mut random = Random::new(2);
        let mut length = || {
            let (mut draw, mut times) = (ar1(&mut random, [4, 1], 0.3), [0; 4]);
            let monitor = Monitor::new("min_draws=2500", &[("psrf", "")]);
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
