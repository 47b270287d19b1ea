//! Brooks & Gelman (1998), section 4: the largest scale reduction of any linear combination of the parameters.

use crate::diagnostics::deviations::{self, are_stuck_apart};
use crate::diagnostics::joint::Joint;
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::chains::Chains;
use crate::numeric::cholesky::Cholesky;
use crate::numeric::cross_products::gram;
use crate::numeric::matrix::{self, Matrix};
use crate::numeric::moments::Moments;
use crate::runtime::memory;
use crate::runtime::progress::Progress;

pub const MIN_DRAWS: usize = 2;

/// The most p × p matrices that are held at once.
pub const MATRICES: usize = 6;

/// The determinants are in the caller's units, and −∞ for a singular matrix.
pub struct MultivariatePsrf {
    /// If W is singular, NaN; or infinite if that is because the chains are stuck apart.
    pub mpsrf: f64,
    pub log_det_v: f64,
    pub log_det_w: f64,
    pub log_det_b: f64,
    pub rank_w: usize,
    /// The parameters without which W is not singular.
    pub dependent: Vec<usize>,
    pub flags: Flags,
}

/// `joint` is about the means of its chains, of which there are at least two.
pub fn of(joint: &Joint<'_>) -> Result<MultivariatePsrf> {
    let (parameters, products, progress) = (joint.usable()?, joint.products()?, joint.progress);
    let moments = memory::collect(parameters.iter().map(|parameter| parameter.moments.as_slice()))?;
    let log_scale = deviations::log_scale(parameters.iter().map(|parameter| parameter.units));
    let result = of_products(products, &moments, log_scale, progress)?;
    let flags = parameters.iter().fold(result.flags, |flags, parameter| flags | parameter.flags);
    Ok(MultivariatePsrf { flags, ..result })
}

/// From the sum over chains of their centred cross-products and, for each parameter, its moments in each chain.
/// Both are in standard units, whose [`deviations::log_scale`] is given.
fn of_products(
    products: Matrix,
    moments: &[&[Moments]],
    log_scale: f64,
    progress: Progress<'_>,
) -> Result<MultivariatePsrf> {
    let (p, m, n) = (moments.len(), moments[0].len(), moments[0][0].count);
    let (within_weight, between_weight) = ((n - 1.0) / n, 1.0 + 1.0 / m as f64);
    let freedom = m * (n as usize - 1);

    let w = products / freedom as f64;
    let offsets = chain_offsets(moments)?;
    let b_over_n = gram(&memory::collect(offsets.as_slice().chunks(m).map(Chains::single))?, progress)?;
    let log_det_b =
        Cholesky::with_max_rank(&b_over_n, m - 1, progress)?.log_determinant() + p as f64 * n.ln();
    let within = Cholesky::with_max_rank(&w, freedom, progress)?;

    let (mpsrf, log_det_v) = if let Some(roots) = separations(&offsets, &within, progress)? {
        // Lemma 2 gives every eigenvalue of W⁻¹V, and so |V| too. These are their square roots.
        let factor =
            |k: usize| within_weight.sqrt().hypot(between_weight.sqrt() * roots.get(k).unwrap_or(&0.0));
        (factor(0), within.log_determinant() + 2.0 * (0..p).map(|k| factor(k).ln()).sum::<f64>())
    } else {
        let v = w * within_weight + b_over_n * between_weight;
        let is_infinite =
            within.is_positive_definite() || moments.iter().any(|chains| are_stuck_apart(chains));
        let pooled = Cholesky::with_max_rank(&v, freedom + m - 1, progress)?;
        (if is_infinite { f64::INFINITY } else { f64::NAN }, pooled.log_determinant())
    };
    Ok(MultivariatePsrf {
        mpsrf,
        log_det_v: log_det_v + 2.0 * log_scale,
        log_det_w: within.log_determinant() + 2.0 * log_scale,
        log_det_b: log_det_b + 2.0 * log_scale,
        rank_w: within.independent().len(),
        dependent: memory::collect(within.dependent().iter().copied())?,
        flags: Flags::SINGULAR.when(!within.is_positive_definite()),
    })
}

/// The m × p matrix D of (chain mean − grand mean)/√(m − 1), so that B/n = DᵀD.
fn chain_offsets(moments: &[&[Moments]]) -> Result<Matrix> {
    let m = moments[0].len();
    let mut offsets = matrix::zeros(m, moments.len())?;
    for (column, chains) in offsets.as_mut_slice().chunks_mut(m).zip(moments) {
        let grand_mean = Moments::of_each(chains.iter().map(|chain| chain.mean)).mean;
        for (offset, chain) in column.iter_mut().zip(*chains) {
            *offset = (chain.mean - grand_mean) / (m as f64 - 1.0).sqrt();
        }
    }
    Ok(offsets)
}

/// The square roots of the eigenvalues of W⁻¹B/n that need not be 0, largest first. None if W is singular or they
/// overflow. As the singular values of L⁻¹Dᵀ, the small ones keep their digits beside a huge one.
fn separations(offsets: &Matrix, within: &Cholesky, progress: Progress<'_>) -> Result<Option<Vec<f64>>> {
    if !within.is_positive_definite() {
        return Ok(None);
    }
    memory::probe(size_of_val(offsets.as_slice()))?;
    let mut whitened = offsets.transpose();
    within.whiten(&mut whitened, progress)?;
    if !whitened.iter().all(|entry| entry.is_finite()) {
        return Ok(None);
    }
    let mut roots = matrix::singular_values(whitened)?;
    roots.truncate(offsets.nrows() - 1);
    Ok(Some(roots))
}
