//! Whether a leading stretch of the chains, or of one chain, differs from what follows. The tests are Geweke's, on the
//! normal scores of the cells and for stretches of every length 1, 2, 4 and so on.

use std::ops::Range;

use crate::diagnostics::overall::chance::{LongRunVariance, jump};
use crate::error::Result;
use crate::numeric::chains::{Chains, Series};
use crate::numeric::moments::{Components, Moments};
use crate::numeric::scores::normal_scores;
use crate::numeric::sort::Sorted;
use crate::numeric::special::f_survival;
use crate::runtime::memory;
use crate::runtime::scratch::Buffer;

/// The stretches overlap, so that they count as about this many tests.
const LENGTHS: f64 = 6.0;

/// The one-sided t at which the end of the run is taken to carry on an earlier trend: in all chains, and in one.
const TRENDING: [f64; 2] = [1.5, 2.5];

/// From this many chains on, what they do together does not count as noise.
const SEVERAL_CHAINS: usize = 3;

/// A p-value that allows for the number of tests, and the chain that gave it, unless all did together.
pub type Evidence = (f64, Option<usize>);

pub struct Shifts {
    /// The running sums of the scores, from 0: of each chain, and last of their mean over the chains.
    sums: Series,
    /// By how much the variance of each of those exceeds that of a typical chain.
    weights: Vec<f64>,
    /// Of a cell's score, within a chain.
    variance: f64,
    long_run: f64,
    freedom: f64,
    jump: f64,
}

impl Shifts {
    /// `cells` are those of so many chains.
    pub fn new(cells: &Sorted, chains: usize) -> Result<Self> {
        let scores = Series::new(normal_scores(cells)?, chains);
        let len = scores.chains().len();
        let mut sums = Buffer::new((chains + 1) * (len + 1))?;
        let (each, mean) = sums.split_at_mut(chains * (len + 1));
        mean.fill(0.0);
        for (chain, sums) in scores.chains().iter().zip(each.chunks_mut(len + 1)) {
            sums[0] = 0.0;
            for (cell, score) in chain.iter().enumerate() {
                sums[cell + 1] = sums[cell] + score;
                mean[cell + 1] += sums[cell + 1] / chains as f64;
            }
        }

        // The noise is judged by the second halves about their trends, lest a drift explain itself away.
        let noise = detrended_second_halves(scores.chains())?;
        let late = noise.moments()?;
        let own = if chains >= SEVERAL_CHAINS { Some(without_common_part(noise.chains())?) } else { None };
        let residuals = own.as_ref().unwrap_or(&noise);
        let long_run = LongRunVariance::about_trends(residuals.chains(), residuals.moments()?)?;
        let free_share = if own.is_some() { 1.0 - 1.0 / chains as f64 } else { 1.0 };
        let typical = Components::of(late).within;
        let weights = late.iter().map(|chain| (chain.variance() / typical).max(1.0));
        // The second halves alone may have missed the rare events.
        let variance = Components::of(scores.moments()?).within.max(typical);
        Ok(Self {
            sums: Series::new(sums, chains + 1),
            weights: memory::collect(weights.chain([1.0 / chains as f64]))?,
            variance,
            long_run: (long_run.value / free_share).max(variance),
            freedom: long_run.freedom * free_share,
            jump: jump(&scores)?,
        })
    }

    fn chains(&self) -> usize {
        self.weights.len() - 1
    }

    fn len(&self) -> usize {
        self.sums.chains().len() - 1
    }

    fn mean(&self, series: usize, cells: Range<usize>) -> f64 {
        let sums = self.sums.chains().chain(series);
        (sums[cells.end] - sums[cells.start]) / cells.len() as f64
    }

    /// How far one stretch lies above another, in standard errors. As in Bernstein's inequality, a gap counts for
    /// less where a few rare events could make it.
    fn t(&self, series: usize, a: Range<usize>, b: Range<usize>) -> f64 {
        let error = |cells: usize| (self.long_run / cells as f64).min(self.variance);
        let errors = self.weights[series] * (error(a.len()) + error(b.len()));
        let gap = self.mean(series, a) - self.mean(series, b);
        if gap == 0.0 {
            0.0
        } else {
            gap / (errors * (1.0 + self.jump * gap.abs() / (2.0 * self.variance))).sqrt()
        }
    }

    /// That the chains have settled by the cell `first`. With `from_outset`, a stretch counts only if it differs from
    /// its beginning on: an excursion that comes later is no warm-up, and to cut it would hide that the chains mix badly.
    pub fn test(&self, first: usize, from_outset: bool) -> Evidence {
        let (len, chains) = (self.len(), self.chains());
        let longest = (len - first) / 2;
        let lengths = (0..).map(|power| 1 << power).take_while(|&length| length < longest).chain([longest]);
        let size = |series: usize| {
            let of_length = |length: usize| {
                let (stretch, rest) = (first..first + length, (first + length).max(len / 2)..len);
                let above = |cells| self.mean(series, cells) - self.mean(series, rest.clone());
                let counts =
                    !from_outset || above(first..first + length.div_ceil(4)) / above(stretch.clone()) >= 0.5;
                if counts { self.t(series, stretch, rest).abs() } else { 0.0 }
            };
            lengths.clone().map(of_length).fold(0.0, f64::max)
        };
        let p_value = |t: f64, tests: usize| f_survival(t * t, 1.0, self.freedom) * LENGTHS * tests as f64;
        if chains == 1 {
            return (p_value(size(0), 1), None);
        }
        let (chain, alone) =
            (0..chains).map(size).enumerate().max_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or_default();
        let (together, alone) = (p_value(size(chains), 2), p_value(alone, 2 * chains));
        if alone < together { (alone, Some(chain)) } else { (together, None) }
    }

    /// Whether the chains, or that one, go on to the end as they began: a transient levels off, and a drift does not.
    pub fn keeps_trend(&self, chain: Option<usize>) -> bool {
        let (series, quarter) =
            (chain.unwrap_or(self.chains()), |k: usize| k * self.len() / 4..(k + 1) * self.len() / 4);
        let [early, middle, late] = [0, 1, 2].map(|k| self.t(series, quarter(k), quarter(k + 1)));
        late * early.signum() > TRENDING[usize::from(chain.is_some())] && (middle + late) / early >= 1.0
    }
}

fn detrended_second_halves(chains: Chains<'_>) -> Result<Series> {
    let (first, len) = (chains.len() / 2, chains.len().div_ceil(2));
    let time = |cell: usize| cell as f64 - (len - 1) as f64 / 2.0;
    let squared_times = (len * (len * len - 1)) as f64 / 12.0;
    let mut residuals = Buffer::new(chains.count() * len)?;
    for (chain, out) in chains.iter().map(|chain| &chain[first..]).zip(residuals.chunks_mut(len)) {
        let mean = Moments::of(chain).mean;
        let slope =
            chain.iter().enumerate().map(|(cell, x)| time(cell) * (x - mean)).sum::<f64>() / squared_times;
        out.iter_mut()
            .zip(chain)
            .enumerate()
            .for_each(|(cell, (out, x))| *out = x - mean - slope * time(cell));
    }
    Ok(Series::new(residuals, chains.count()))
}

/// Each chain less the mean of all at the same time.
fn without_common_part(chains: Chains<'_>) -> Result<Series> {
    let mut values = Buffer::copy_of(chains.pooled())?;
    for cell in 0..chains.len() {
        let mean = chains.iter().map(|chain| chain[cell]).sum::<f64>() / chains.count() as f64;
        values.iter_mut().skip(cell).step_by(chains.len()).for_each(|value| *value -= mean);
    }
    Ok(Series::new(values, chains.count()))
}
