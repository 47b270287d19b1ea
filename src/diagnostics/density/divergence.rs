//! Distances between the kernel density estimates of chains: Roy (2020), section 2.7.
//!
//! Each is the mean, under (p + q)/2, of a function of r = ln p − ln q that is never negative. So one formula
//! serves quadrature and simulation, and no density has to leave the logarithmic scale, where it is finite.

use super::margin::Margin;
use crate::error::Result;
use crate::numeric::density::bandwidth::normal_reference;
use crate::numeric::density::quadrature::Quadrature;
use crate::numeric::density::{Density, Smoothing};
use crate::numeric::pairs::pairs;
use crate::numeric::random::generator;
use crate::runtime::progress::Progress;
use crate::runtime::{memory, parallel};

#[derive(Clone, Copy, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "snake_case")]
pub enum Distance {
    /// (KL(p|q) + KL(q|p))/2 = ½∫(p − q) r.
    Kl,
    /// √(1 − ∫√(pq)).
    Hellinger,
    /// ∫|p − q|.
    L1,
}

impl Distance {
    /// Roy's 0.06, and what the others are for two normals that far apart: about 0.35 standard deviations.
    pub fn usual_cutoff(self) -> f64 {
        match self {
            Self::Kl => 0.06,
            Self::Hellinger => 0.12,
            Self::L1 => 0.28,
        }
    }

    /// From the masses that (p + q)/2 gives to points, each with r there. The masses need not sum to 1.
    fn of(self, points: impl Iterator<Item = (f64, f64)>) -> f64 {
        // (p − q)/(p + q) is tanh(r/2), and 1 − 2√(pq)/(p + q) is tanh(r/2) · tanh(r/4).
        let term = |r: f64| {
            (r / 2.0).tanh()
                * match self {
                    Self::Kl => r,
                    Self::Hellinger => (r / 4.0).tanh(),
                    Self::L1 => 2.0 * r.signum(),
                }
        };
        let (sum, total) =
            points.fold((0.0, 0.0), |(sum, total), (mass, r)| (sum + mass * term(r), total + mass));
        if matches!(self, Self::Hellinger) { (sum / total).sqrt() } else { sum / total }
    }
}

/// The points to draw from each chain's estimate, and their seed.
#[derive(Clone, Copy)]
pub struct Simulation {
    pub count: usize,
    pub seed: u64,
}

/// The distance of each pair of chains in one parameter, by quadrature.
pub fn marginal(
    margin: &Margin,
    distance: Distance,
    smoothing: Smoothing,
    progress: Progress<'_>,
) -> Result<Vec<f64>> {
    let densities = parallel::map(margin.sorted.iter().zip(&margin.spreads), |(chain, &spread)| {
        let bandwidth = normal_reference(spread, chain.values().len(), 1);
        Density::univariate(chain.values(), bandwidth, smoothing, progress)
    })?;
    let Quadrature { points, weights } = Quadrature::new(&densities)?;
    memory::probe(memory::product(size_of_val(&*points), 2 * densities.len()))?;
    let logs = parallel::map(densities.iter(), |density| density.log_at(&points, progress))?;
    let masses = parallel::map(logs.iter(), |logs| {
        memory::collect(logs.iter().zip(&weights).map(|(log, weight)| log.exp() * weight))
    })?;
    each_pair(densities.len(), progress, |i, j| {
        distance.of((0..points.len()).map(|at| (masses[i][at] + masses[j][at], logs[i][at] - logs[j][at])))
    })
}

/// The distance of each pair of chains in all parameters at once, from points drawn from both estimates.
pub fn joint(
    margins: &[Margin],
    distance: Distance,
    smoothing: Smoothing,
    Simulation { count, seed }: Simulation,
    progress: Progress<'_>,
) -> Result<Vec<f64>> {
    let axes = memory::collect(margins.iter().map(|margin| (margin.draws.chains(), &margin.spreads)))?;
    let (chains, len) = (axes[0].0.count(), axes[0].0.len());
    memory::probe([count, chains, chains + axes.len()].into_iter().fold(size_of::<f64>(), memory::product))?;
    let progress = progress.part(2 * chains);

    let densities = parallel::map(0..chains, |chain| {
        let draws = memory::collect(axes.iter().map(|(draws, _)| draws.chain(chain)))?;
        let bandwidths = axes.iter().map(|(_, spreads)| normal_reference(spreads[chain], len, axes.len()));
        let density = Density::joint(&draws, &memory::collect(bandwidths)?, smoothing, progress)?;
        progress.complete().map(|()| density)
    })?;
    // logs[i][j] is the log density of chain j at the points of chain i.
    let logs = parallel::map(densities.iter().enumerate(), |(chain, source)| {
        let points = source.simulate(count, &mut generator(seed, chain as u64))?;
        let logs = memory::try_collect(densities.iter().map(|density| density.log_at(&points, progress)))?;
        progress.complete().map(|()| logs)
    })?;
    each_pair(chains, progress, |i, j| {
        let both = [&logs[i], &logs[j]].into_iter().flat_map(|logs| logs[i].iter().zip(&logs[j]));
        distance.of(both.map(|(p, q)| (1.0, p - q)))
    })
}

fn each_pair(
    chains: usize,
    progress: Progress<'_>,
    distance: impl Fn(usize, usize) -> f64 + Sync,
) -> Result<Vec<f64>> {
    let pairs = memory::collect(pairs(chains))?;
    parallel::map(pairs.into_iter(), |(i, j)| progress.check().map(|()| distance(i, j)))
}
