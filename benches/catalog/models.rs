//! The models of the workloads. The target of each is the standard normal.

use std::f64::consts::TAU;

use mcdiag::workload::Callbacks;
use mcdiag::{Model, Reply};

use crate::Result;
use crate::series::{PHI, Random};

pub fn model(callbacks: Callbacks, n_params: usize) -> Result<Model> {
    let mut model = Model::new(n_params)?;
    model.set_thread_safe(true);
    model.set_log_density(|x| Ok(-0.5 * squares(x)));
    match callbacks {
        Callbacks::TargetAlone => {}
        Callbacks::Gradient => model.set_gradient(gradient),
        Callbacks::Hessian => {
            model.set_gradient(gradient);
            model.set_hessian(hessian);
        }
        Callbacks::Transition => {
            model.set_transition_density(move_density(PHI, 1.0 - PHI * PHI));
            model.set_transition_draw(move_draw(PHI, 1.0 - PHI * PHI));
            model.set_drift(|x| Ok(squares(x) / x.len() as f64));
        }
        Callbacks::Proposal => {
            model.set_proposal_density(move_density(0.0, 1.2));
            model.set_proposal_draw(move_draw(0.0, 1.2));
        }
        Callbacks::TwoBlocks => model.set_conditional_density(conditional_density(2)),
        Callbacks::Gibbs => model.set_conditional_density(conditional_density(n_params)),
        Callbacks::Walks => model.set_update(walk),
    }
    Ok(model)
}

fn squares(x: &[f64]) -> f64 {
    x.iter().map(|x| x * x).sum()
}

fn gradient(x: &[f64], out: &mut [f64]) -> Reply<()> {
    out.iter_mut().zip(x).for_each(|(out, x)| *out = -x);
    Ok(())
}

fn hessian(x: &[f64], out: &mut [f64]) -> Reply<()> {
    out.fill(0.0);
    out.iter_mut().step_by(x.len() + 1).for_each(|diagonal| *diagonal = -1.0);
    Ok(())
}

/// The log density of independent normals about `phi` times a point.
fn move_density(phi: f64, variance: f64) -> impl Fn(&[f64], &[f64]) -> Reply<f64> {
    let constant = (TAU * variance).ln();
    move |from, to| {
        let sum: f64 = from.iter().zip(to).map(|(from, to)| (to - phi * from).powi(2)).sum();
        Ok(-0.5 * (sum / variance + constant * to.len() as f64))
    }
}

/// A draw of the same.
fn move_draw(phi: f64, variance: f64) -> impl Fn(&[f64], u64, &mut [f64]) -> Reply<()> {
    move |from, seed, to| {
        let mut random = Random(seed);
        to.iter_mut().zip(from).for_each(|(to, from)| *to = phi * from + variance.sqrt() * random.normal());
        Ok(())
    }
}

/// Each parameter is in the block of its index modulo `blocks`.
fn conditional_density(blocks: usize) -> impl Fn(&[f64], usize) -> Reply<f64> {
    move |x, block| Ok(x.iter().skip(block).step_by(blocks).map(|x| -0.5 * (x * x + TAU.ln())).sum())
}

/// Independent walks on 0 to 4, which keep their order.
fn walk(from: &[f64], uniforms: &[f64], to: &mut [f64]) -> Reply<()> {
    for ((to, from), &uniform) in to.iter_mut().zip(from).zip(uniforms) {
        *to = (from + if uniform < 0.5 { -1.0 } else { 1.0 }).clamp(0.0, 4.0);
    }
    Ok(())
}
