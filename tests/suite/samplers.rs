//! The samplers that other tests and the evidence rely on have the answers that they claim.

use crate::support::posteriors::{self, Posterior};
use crate::support::{Random, assert_mean};

/// The mean and the mean square of each standardised parameter, over the draws that follow the warm-up.
fn moments(posterior: &Posterior, chain: usize, random: &mut Random) -> Vec<[f64; 2]> {
    let draws = if posterior.healthy { 2000 } else { 10_000 };
    let mut chain = posterior.start(chain, random);
    for _ in 0..2 * posterior.warmup {
        chain.step();
    }
    let mut moments = vec![[0.0; 2]; posterior.parameters.len()];
    for _ in 0..draws {
        for ((value, truth), moments) in chain.step().iter().zip(&posterior.parameters).zip(&mut moments) {
            let z = (value - truth.mean) / truth.sd;
            moments[0] += z / f64::from(draws);
            moments[1] += z * z / f64::from(draws);
        }
    }
    moments
}

#[test]
fn samplers_have_their_stated_means_and_sds() {
    let mut random = Random::new(1);
    for posterior in posteriors::all() {
        eprintln!("{}: {}, {}", posterior.name, posterior.sampler, posterior.description);
        let chains: Vec<_> = (0..100).map(|chain| moments(&posterior, chain % 4, &mut random)).collect();
        for (index, parameter) in posterior.parameters.iter().enumerate() {
            eprintln!("  {}", parameter.name);
            for (moment, expected) in [0.0, 1.0].into_iter().enumerate() {
                assert_mean(
                    &chains.iter().map(|chain| chain[index][moment]).collect::<Vec<_>>(),
                    expected,
                    0.0,
                );
            }
        }
    }
}
