use std::collections::HashMap;
use std::error::Error;

use mcdiag::{Draws, Monitor, MonitorOptions, Verdict, assess, rules, summary};
use nuts_rs::rand::{Rng, SeedableRng, rngs::ChaCha8Rng};
use nuts_rs::{Chain, CpuLogpFunc, CpuMath, CpuMathError, DiagNutsSettings, HasDims, LogpError, Settings};

/// x ~ Normal(3, 2), and y ~ Normal(x, 1).
struct Posterior;

impl CpuLogpFunc for Posterior {
    type LogpError = Never;
    type FlowParameters = ();
    type ExpandedVector = Vec<f64>;

    fn dim(&self) -> usize {
        2
    }

    fn logp(&mut self, point: &[f64], gradient: &mut [f64]) -> Result<f64, Never> {
        let (x, residual) = ((point[0] - 3.0) / 2.0, point[1] - point[0]);
        gradient.copy_from_slice(&[residual - x / 2.0, -residual]);
        Ok(-(x * x + residual * residual) / 2.0)
    }

    fn expand_vector<R: Rng + ?Sized>(&mut self, _: &mut R, point: &[f64]) -> Result<Vec<f64>, CpuMathError> {
        Ok(point.to_vec())
    }
}

impl HasDims for Posterior {
    fn dim_sizes(&self) -> HashMap<String, u64> {
        HashMap::from([("unconstrained_parameter".into(), 2)])
    }
}

#[derive(Debug, thiserror::Error)]
enum Never {}

impl LogpError for Never {
    fn is_recoverable(&self) -> bool {
        false
    }
}

/// Runs four chains until the monitor stops them.
fn sample(settings: DiagNutsSettings, monitor: &Monitor) -> Result<Draws, Box<dyn Error>> {
    let (mut chains, mut random) = (Vec::new(), ChaCha8Rng::seed_from_u64(1));
    for (id, start) in (0..).zip([[-9.0, -8.0], [-9.0, 9.0], [9.0, -9.0], [9.0, 8.0]]) {
        let mut chain = settings.new_chain(id, CpuMath::new(Posterior), &mut random)?;
        chain.set_position(&start)?;
        chains.push(chain);
    }
    let draws = Draws::new(chains.len(), 3)?;
    draws.set_names(&["x", "y", "divergent__"])?; // The verdict knows the last by its name.
    while monitor.check(&draws)? == Verdict::Continue {
        for (index, chain) in chains.iter_mut().enumerate() {
            let (point, step) = chain.draw()?;
            if !step.tuning {
                draws.append(index, &[point[0], point[1], step.diverging.into()])?;
            }
        }
    }
    Ok(draws)
}

fn main() -> Result<(), Box<dyn Error>> {
    let monitor = Monitor::new(&MonitorOptions::new().max_draws(10_000))?;
    monitor.require(&rules::rhat_ess())?;
    monitor.require(&rules::fixed_width(0.2))?; // Each mean to within 0.2.
    let draws = sample(DiagNutsSettings::default(), &monitor)?;
    assert!(monitor.verdict() == Verdict::TargetsMet && monitor.run_passed()?);

    let rows = summary(&draws, &summary::Options::new().parameters("x,y"))?;
    println!("Stopped at {} draws per chain.\n{rows}", draws.n_draws(0)?);
    for (row, sd) in rows.iter().zip([2.0, 5f64.sqrt()]) {
        assert!((row.mean - 3.0).abs() < 4.0 * row.mcse_mean && (row.sd - sd).abs() < 4.0 * row.mcse_sd);
    }

    // A sampler that diverges does not pass, whatever its R-hat and ESS.
    let monitor = Monitor::new(&MonitorOptions::new().max_draws(1000))?;
    let draws = sample(DiagNutsSettings { max_energy_error: 2.0, ..Default::default() }, &monitor)?;
    let findings = assess(&draws, &assess::Options::new())?;
    let verdict = findings.notes().next().unwrap_or_default();
    println!("{verdict}");
    assert!(!monitor.run_passed()? && verdict.contains("diverge"));
    Ok(())
}
