//! The advice of `assess`, tested by following it.

use crate::support::posteriors::{self, Posterior};
use crate::support::*;

/// The number after "Set `skip` to ".
fn advised_skip(verdict: &str) -> Option<usize> {
    verdict.split_once("Set `skip` to ")?.1.split(' ').next()?.parse().ok()
}

/// How often the advice must be followed, from so many draws, until the run passes. At most four times.
fn rounds(posterior: &Posterior, first: usize, random: &mut Random) -> usize {
    let mut chains: Vec<_> = (0..4).map(|chain| posterior.start(chain, random)).collect();
    let (draws, mut more, mut skip) = (Draws::new(4, posterior.parameters.len()), first, 0);
    for round in 0..4 {
        for (index, chain) in chains.iter_mut().enumerate() {
            (0..more).for_each(|_| draws.append(index, chain.step()).unwrap());
        }
        let table = draws.run("assess", &format!("skip={skip}"));
        if table["run_passed"][0] == 1.0 {
            return round;
        }
        skip = advised_skip(&table.notes()).unwrap_or(skip);
        more = table["draws_needed"].iter().copied().fold(0.0, f64::max) as usize;
    }
    4
}

#[test]
#[ignore = "slow"]
fn most_runs_pass_once_it_is_followed() {
    let mut random = Random::new(1);
    for (name, first) in [
        ("far_normal", 300),
        ("far_normal", 2000),
        ("exponential", 500),
        ("correlated", 1000),
        ("bivariate", 500),
    ] {
        let posterior = posteriors::named(name);
        let rounds: Vec<usize> = (0..100).map(|_| rounds(&posterior, first, &mut random)).collect();
        eprintln!(
            "{name} from {first}: {:?}",
            [0, 1, 2, 3, 4].map(|k| rounds.iter().filter(|&&round| round == k).count())
        );
        let advised = || rounds.iter().filter(|&&round| round > 0);
        assert!(advised().count() > 50);
        assert_at_least(advised().map(|&round| round == 1), 0.8);
        assert_at_least(advised().map(|&round| round <= 2), 0.95);
    }
}

#[test]
fn rough_figures_are_round() {
    let table = Draws::of(&Random::new(2).ar1_parameters(20, 4, 1237, 0.97)).run("assess", "");
    assert!(
        table["draws_needed"].iter().all(|needed| *needed > 1000.0 && needed % 100.0 == 0.0),
        "{table:?}"
    );
}
