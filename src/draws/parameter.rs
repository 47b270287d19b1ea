//! One parameter's draws, with the transforms that several statistics share. Each is made once, on first use.

use std::cell::OnceCell;

use super::summarized::{Shape, Summarized};
use crate::error::Result;
use crate::numeric::chains::{Chains, Series};
use crate::numeric::moments::{Extremes, Moments, is_constant};
use crate::numeric::quantile::OrderStatistics;
use crate::numeric::scores::{normal_scores, score_moments};
use crate::numeric::sort::Sorted;
use crate::outcome::Outcome;
use crate::runtime::memory;
use crate::runtime::progress::Progress;
use crate::runtime::scratch::once;

pub struct Parameter<'a> {
    series: Series,
    /// None if a draw is not finite.
    extremes: Option<Extremes>,
    progress: Progress<'a>,
    standardized: OnceCell<Series>,
    ranking: OnceCell<Ranking>,
    folded: OnceCell<Ranking>,
}

impl<'a> Parameter<'a> {
    pub fn new(series: Series, progress: Progress<'a>) -> Result<Self> {
        let extremes = Extremes::of(series.chains().pooled())?;
        Ok(Self {
            series,
            extremes,
            progress,
            standardized: OnceCell::new(),
            ranking: OnceCell::new(),
            folded: OnceCell::new(),
        })
    }

    pub fn progress(&self) -> Progress<'a> {
        self.progress
    }

    /// The draws as given.
    pub fn chains(&self) -> Chains<'_> {
        self.series.chains()
    }

    /// The draws as given, each chain cut in two.
    pub fn split(&self) -> Result<Chains<'_>> {
        self.series.split()
    }

    /// The draws in [`Self::units`]. Anything that sums or squares draws starts from these.
    pub fn standardized(&self) -> Outcome<&Series> {
        self.progress.check()?;
        once(&self.standardized, || Ok(self.chains().map(self.units()?.standardizer())?))
    }

    /// The order of the draws.
    pub fn ranking(&self) -> Outcome<&Ranking> {
        self.progress.check()?;
        once(&self.ranking, || {
            let (extremes, split) = (self.require_finite(1)?, self.split()?);
            Ok(Ranking::new(Sorted::new(split.pooled(), extremes)?, split.count(), self.chains().middles())?)
        })
    }

    /// The order of the draws' distances from their median.
    pub fn folded_ranking(&self) -> Outcome<&Ranking> {
        self.progress.check()?;
        once(&self.folded, || {
            let ranking = self.ranking()?;
            let median = ranking.order().median();
            let middles = ranking.middles.iter().map(|middle| (middle - median).abs());
            Ok(Ranking::new(ranking.split.folded(median)?, ranking.split_count, middles)?)
        })
    }

    pub fn quantile(&self, probability: f64) -> Outcome<f64> {
        Ok(self.ranking()?.order().quantile(probability))
    }
}

impl Summarized for Parameter<'_> {
    fn shape(&self) -> Shape {
        Shape { chains: self.chains().count(), draws: self.chains().len(), grain: 1 }
    }

    fn extremes(&self) -> Option<Extremes> {
        self.extremes
    }

    fn has_constant_chain(&self) -> bool {
        self.chains().iter().any(is_constant)
    }

    fn moments(&self) -> Outcome<&[Moments]> {
        Ok(self.standardized()?.moments()?)
    }

    fn split_moments(&self) -> Outcome<Vec<Moments>> {
        Ok(self.standardized()?.split()?.moments()?)
    }

    fn batch_means(&self) -> Outcome<&Series> {
        self.standardized()
    }

    fn batch_squares(&self) -> Outcome<Series> {
        let mean = self.pooled_moments()?.mean;
        Ok(self.standardized()?.chains().map(move |draw| (draw - mean) * (draw - mean))?)
    }
}

/// Ranks are taken on the split chains, and order statistics on all draws.
pub struct Ranking {
    split: Sorted,
    split_count: usize,
    middles: Vec<f64>,
    scores: OnceCell<Series>,
}

impl Ranking {
    fn new(split: Sorted, split_count: usize, middles: impl Iterator<Item = f64>) -> Result<Self> {
        let mut middles = memory::collect(middles)?;
        middles.sort_unstable_by(f64::total_cmp);
        Ok(Self { split, split_count, middles, scores: OnceCell::new() })
    }

    pub fn order(&self) -> OrderStatistics<'_> {
        OrderStatistics::new(self.split.values(), &self.middles)
    }

    /// The split chains of normal scores. Chains must have at least two draws.
    pub fn normal_scores(&self) -> Result<&Series> {
        once(&self.scores, || Ok(Series::new(normal_scores(&self.split)?, self.split_count)))
    }

    /// The moments of [`Self::normal_scores`], for a caller that wants no more of them.
    pub fn score_moments(&self) -> Result<Vec<Moments>> {
        match score_moments(&self.split, self.split_count)? {
            Some(moments) => Ok(moments),
            None => self.normal_scores()?.chains().moments(),
        }
    }
}
