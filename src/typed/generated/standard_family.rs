//! Written from the catalog by `make generate`. Do not edit.

use crate::typed::prelude::*;

/// The standard summary: location, spread, Monte Carlo error, effective sample size and R-hat.
///
/// Trust a parameter when `rhat` is below 1.01 and both ESS are at least 100 per chain. Then report only
/// the digits that the MCSE supports.
///
/// Needs 1 chain of 12 draws. A row per parameter. Source: Vehtari, Gelman, Simpson, Carpenter & Bürkner
/// (2021).
pub fn summary<'a>(draws: impl Into<DrawsView<'a>>, options: &summary::Options) -> Result<Results<summary::Row>> {
    Results::new(draws.into().run("summary", options)?)
}

/// The options and the rows of [`summary()`].
pub mod summary {
    use crate::typed::prelude::*;

    /// The options of `summary`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The statistics to compute, between commas, as in `rhat,ess_bulk,ess_tail`. Default: all.
        pub fn columns(self, value: &str) -> Self {
            Self(self.0.with_text("columns", value))
        }

        /// Whether a sampler's own columns, such as `stepsize__`, get rows. Those that `parameters` lists always
        /// do. Default: true.
        pub fn sampler_columns(self, value: bool) -> Self {
            Self(self.0.with_number("sampler_columns", value.into()))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `summary`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The parameter.
        pub parameter: usize,
        /// The mean.
        pub mean: f64,
        /// The standard deviation.
        pub sd: f64,
        /// The median.
        pub median: f64,
        /// The median absolute deviation, times 1.4826.
        pub mad: f64,
        /// The 5% quantile.
        pub q5: f64,
        /// The 95% quantile.
        pub q95: f64,
        /// The Monte Carlo standard error of the mean.
        pub mcse_mean: f64,
        /// The Monte Carlo standard error of the standard deviation.
        pub mcse_sd: f64,
        /// The effective sample size for the centre of the distribution.
        pub ess_bulk: f64,
        /// The effective sample size for the 5% and 95% quantiles.
        pub ess_tail: f64,
        /// Rank-normalised split R-hat.
        pub rhat: f64,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                parameter: cells.number("parameter") as usize,
                mean: cells.number("mean"),
                sd: cells.number("sd"),
                median: cells.number("median"),
                mad: cells.number("mad"),
                q5: cells.number("q5"),
                q95: cells.number("q95"),
                mcse_mean: cells.number("mcse_mean"),
                mcse_sd: cells.number("mcse_sd"),
                ess_bulk: cells.number("ess_bulk"),
                ess_tail: cells.number("ess_tail"),
                rhat: cells.number("rhat"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// R-hat: whether the chains agree with each other.
///
/// Near 1 when the chains agree. Above 1.01, run longer or reparameterise.
///
/// Needs 1 chain of 4 draws. A row per parameter. Source: Vehtari, Gelman, Simpson, Carpenter & Bürkner
/// (2021).
pub fn rhat<'a>(draws: impl Into<DrawsView<'a>>, options: &rhat::Options) -> Result<Results<rhat::Row>> {
    Results::new(draws.into().run("rhat", options)?)
}

/// The options and the rows of [`rhat()`].
pub mod rhat {
    use crate::typed::prelude::*;

    /// The options of `rhat`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// Which form of R-hat. Default: rank.
        pub fn method(self, value: Method) -> Self {
            Self(self.0.with_text("method", value.into()))
        }

        progress_option!();

        window_options!();
    }

    /// Which form of R-hat.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Method {
        /// `rank`.
        #[strum(serialize = "rank")]
        Rank,
        /// `split`.
        #[strum(serialize = "split")]
        Split,
        /// `unsplit`.
        #[strum(serialize = "unsplit")]
        Unsplit,
    }

    /// A row of `rhat`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The parameter.
        pub parameter: usize,
        /// R-hat.
        pub rhat: f64,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                parameter: cells.number("parameter") as usize,
                rhat: cells.number("rhat"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// Nested R-hat: whether groups of many short chains agree.
///
/// Start the chains of a superchain from one point. Near 1 when the starts are forgotten; with M chains of
/// one draw per superchain, expect sqrt(1 + 1/M).
///
/// Needs 2 chains of 1 draw. A row per parameter. Source: Margossian, Hoffman, Sountsov, Riou-Durand,
/// Vehtari & Gelman (2024).
pub fn nested_rhat<'a>(draws: impl Into<DrawsView<'a>>, options: &nested_rhat::Options) -> Result<Results<nested_rhat::Row>> {
    Results::new(draws.into().run("nested_rhat", options)?)
}

/// The options and the rows of [`nested_rhat()`].
pub mod nested_rhat {
    use crate::typed::prelude::*;

    /// The options of `nested_rhat`.
    #[derive(Clone)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// These, and the defaults of the others.
        pub fn new(superchains: &[f64]) -> Self {
            Self(Untyped::new()).superchains(superchains)
        }

        /// A group label for each chain of the handle, or for each of `chains`. It is a list, each a number that is
        /// finite.
        pub fn superchains(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("superchains", value))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `nested_rhat`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The parameter.
        pub parameter: usize,
        /// Nested R-hat.
        pub rhat: f64,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                parameter: cells.number("parameter") as usize,
                rhat: cells.number("rhat"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// Effective sample size: how many independent draws would be as informative.
///
/// Aim for at least 100 per chain in bulk and tail. It may exceed the number of draws when they are
/// antithetic, as those of NUTS often are.
///
/// Needs 1 chain of 12 draws. A row per parameter. Source: Vehtari, Gelman, Simpson, Carpenter & Bürkner
/// (2021).
pub fn ess<'a>(draws: impl Into<DrawsView<'a>>, options: &ess::Options) -> Result<Results<ess::Row>> {
    Results::new(draws.into().run("ess", options)?)
}

/// The options and the rows of [`ess()`].
pub mod ess {
    use crate::typed::prelude::*;

    /// The options of `ess`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// What the draws are to estimate. Default: bulk.
        pub fn method(self, value: Method) -> Self {
            Self(self.0.with_text("method", value.into()))
        }

        /// Which quantile, for `method` = quantile. It is a number from 0 to 1. Default: 0.5.
        pub fn probability(self, value: f64) -> Self {
            Self(self.0.with_number("probability", value))
        }

        progress_option!();

        window_options!();
    }

    /// What the draws are to estimate.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Method {
        /// `bulk`.
        #[strum(serialize = "bulk")]
        Bulk,
        /// `tail`.
        #[strum(serialize = "tail")]
        Tail,
        /// `mean`.
        #[strum(serialize = "mean")]
        Mean,
        /// `sd`.
        #[strum(serialize = "sd")]
        Sd,
        /// `quantile`.
        #[strum(serialize = "quantile")]
        Quantile,
        /// `spectral`.
        #[strum(serialize = "spectral")]
        Spectral,
    }

    /// A row of `ess`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The parameter.
        pub parameter: usize,
        /// The effective sample size of all chains together.
        pub ess: f64,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                parameter: cells.number("parameter") as usize,
                ess: cells.number("ess"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// Monte Carlo standard error: how far an estimate may be from the value that endless draws would give.
///
/// The estimate is within two of these of its limit about 95% of the time.
///
/// Needs 1 chain of 12 draws. A row per parameter. Source: Vehtari, Gelman, Simpson, Carpenter & Bürkner
/// (2021).
pub fn mcse<'a>(draws: impl Into<DrawsView<'a>>, options: &mcse::Options) -> Result<Results<mcse::Row>> {
    Results::new(draws.into().run("mcse", options)?)
}

/// The options and the rows of [`mcse()`].
pub mod mcse {
    use crate::typed::prelude::*;

    /// The options of `mcse`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// Which estimate. Default: mean.
        pub fn method(self, value: Method) -> Self {
            Self(self.0.with_text("method", value.into()))
        }

        /// Which quantile, for `method` = quantile. It is a number from 0 to 1. Default: 0.5.
        pub fn probability(self, value: f64) -> Self {
            Self(self.0.with_number("probability", value))
        }

        progress_option!();

        window_options!();
    }

    /// Which estimate.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Method {
        /// `mean`.
        #[strum(serialize = "mean")]
        Mean,
        /// `sd`.
        #[strum(serialize = "sd")]
        Sd,
        /// `quantile`.
        #[strum(serialize = "quantile")]
        Quantile,
    }

    /// A row of `mcse`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The parameter.
        pub parameter: usize,
        /// The Monte Carlo standard error.
        pub mcse: f64,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                parameter: cells.number("parameter") as usize,
                mcse: cells.number("mcse"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// Quantiles with their Monte Carlo error.
///
/// Compare `ess` across probabilities to see which part of the distribution mixes slowly.
///
/// Needs 1 chain of 12 draws. A row per parameter and probability. Source: Vehtari, Gelman, Simpson,
/// Carpenter & Bürkner (2021).
pub fn quantiles<'a>(draws: impl Into<DrawsView<'a>>, options: &quantiles::Options) -> Result<Results<quantiles::Row>> {
    Results::new(draws.into().run("quantiles", options)?)
}

/// The options and the rows of [`quantiles()`].
pub mod quantiles {
    use crate::typed::prelude::*;

    /// The options of `quantiles`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// Which quantiles. It is a list, each a number from 0 to 1. Default: 0.025 0.25 0.5 0.75 0.975.
        pub fn probabilities(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("probabilities", value))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `quantiles`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The parameter.
        pub parameter: usize,
        /// Which quantile.
        pub probability: f64,
        /// The quantile.
        pub value: f64,
        /// Its Monte Carlo standard error.
        pub mcse: f64,
        /// Its effective sample size.
        pub ess: f64,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                parameter: cells.number("parameter") as usize,
                probability: cells.number("probability"),
                value: cells.number("value"),
                mcse: cells.number("mcse"),
                ess: cells.number("ess"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// The highest-density interval: the shortest that holds a given share of the draws.
///
/// For a skewed distribution it lies nearer the mode than the central interval does.
///
/// Needs 1 chain of 2 draws. A row per parameter. Source: Chen & Shao (1999).
pub fn hdi<'a>(draws: impl Into<DrawsView<'a>>, options: &hdi::Options) -> Result<Results<hdi::Row>> {
    Results::new(draws.into().run("hdi", options)?)
}

/// The options and the rows of [`hdi()`].
pub mod hdi {
    use crate::typed::prelude::*;

    /// The options of `hdi`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The share of the draws to hold. It is a number above 0 and below 1. Default: 0.95.
        pub fn probability(self, value: f64) -> Self {
            Self(self.0.with_number("probability", value))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `hdi`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The parameter.
        pub parameter: usize,
        /// The lower end.
        pub lower: f64,
        /// The upper end.
        pub upper: f64,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                parameter: cells.number("parameter") as usize,
                lower: cells.number("lower"),
                upper: cells.number("upper"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// Whether the tails are light enough for a mean and a standard deviation.
///
/// Moments exist below the order 1/k. Above 0.5 there is no variance, so the standard deviation and the
/// MCSE of the mean cannot be trusted; above `threshold`, or above 0.7, nor can the mean. Quantiles stay
/// valid. `assess` says the same in words.
///
/// Needs 1 chain of 12 draws. A row per parameter. Source: Vehtari, Simpson, Gelman, Yao & Gabry (2024);
/// Zhang & Stephens (2009).
pub fn pareto<'a>(draws: impl Into<DrawsView<'a>>, options: &pareto::Options) -> Result<Results<pareto::Row>> {
    Results::new(draws.into().run("pareto", options)?)
}

/// The options and the rows of [`pareto()`].
pub mod pareto {
    use crate::typed::prelude::*;

    /// The options of `pareto`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// Which tail to fit. Default: both.
        pub fn tail(self, value: Tail) -> Self {
            Self(self.0.with_text("tail", value.into()))
        }

        /// The effective draws per draw, which set the length of the tail. It is a number above 0. Default: the
        /// tail ESS over S.
        pub fn efficiency(self, value: f64) -> Self {
            Self(self.0.with_number("efficiency", value))
        }

        progress_option!();

        window_options!();
    }

    /// Which tail to fit.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Tail {
        /// `both`.
        #[strum(serialize = "both")]
        Both,
        /// `left`.
        #[strum(serialize = "left")]
        Left,
        /// `right`.
        #[strum(serialize = "right")]
        Right,
    }

    /// A row of `pareto`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The parameter.
        pub parameter: usize,
        /// The shape of the tail.
        pub khat: f64,
        /// The largest `khat` at which these draws give a reliable mean: 1 - 1/log10(S).
        pub threshold: f64,
        /// The draws that a reliable mean needs: 10^(1/(1 - k)), and infinite from k = 1.
        pub min_sample_size: f64,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                parameter: cells.number("parameter") as usize,
                khat: cells.number("khat"),
                threshold: cells.number("threshold"),
                min_sample_size: cells.number("min_sample_size"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// Checks on Hamiltonian Monte Carlo, from the sampler's own columns.
///
/// Any divergence means that the sampler may be biased: shorten the step or reparameterise. E-BFMI below
/// 0.3 means that it explores the tails slowly. Depth hits cost time, not validity.
///
/// Needs 1 chain of 2 draws. A row per chain. Source: Betancourt (2016).
pub fn hmc<'a>(draws: impl Into<DrawsView<'a>>, options: &hmc::Options) -> Result<Results<hmc::Row>> {
    Results::new(draws.into().run("hmc", options)?)
}

/// The options and the rows of [`hmc()`].
pub mod hmc {
    use crate::typed::prelude::*;

    /// The options of `hmc`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The name of the column of energies. Default: energy__.
        pub fn energy(self, value: &str) -> Self {
            Self(self.0.with_text("energy", value))
        }

        /// The name of the column that marks divergences. Default: divergent__.
        pub fn divergent(self, value: &str) -> Self {
            Self(self.0.with_text("divergent", value))
        }

        /// The name of the column of tree depths. Default: treedepth__.
        pub fn depth(self, value: &str) -> Self {
            Self(self.0.with_text("depth", value))
        }

        /// The sampler's limit on the tree depth. It is a whole number from 1. Default: that of the Stan file which
        /// the chain was read from, or else 10.
        pub fn max_depth(self, value: usize) -> Self {
            Self(self.0.with_number("max_depth", value as f64))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `hmc`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The chain.
        pub chain: usize,
        /// The energy Bayesian fraction of missing information.
        pub ebfmi: f64,
        /// The draws that diverged.
        pub divergences: Option<usize>,
        /// The draws that reached the limit on the tree depth.
        pub depth_hits: Option<usize>,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                chain: cells.number("chain") as usize,
                ebfmi: cells.number("ebfmi"),
                divergences: cells.whole("divergences"),
                depth_hits: cells.whole("depth_hits"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// The draws of each chain in order, thinned for display without losing their extremes.
///
/// Plot `value` against `draw`. The chains should cover the same band throughout, with no trend, no flat
/// stretch and no long excursion.
///
/// Needs 1 chain of 1 draw. A row per chain, parameter and draw that is kept. Source: Roy (2020), section
/// 2.8.
pub fn trace<'a>(draws: impl Into<DrawsView<'a>>, options: &trace::Options) -> Result<Results<trace::Row>> {
    Results::new(draws.into().run("trace", options)?)
}

/// The options and the rows of [`trace()`].
pub mod trace {
    use crate::typed::prelude::*;

    /// The options of `trace`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The most finite draws to keep of a chain and parameter. It is a whole number from 4. Default: 1000.
        pub fn points(self, value: usize) -> Self {
            Self(self.0.with_number("points", value as f64))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `trace`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The chain.
        pub chain: usize,
        /// The parameter.
        pub parameter: usize,
        /// The position among the draws used, after `skip` and `thin`.
        pub draw: Option<usize>,
        /// The draw.
        pub value: f64,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                chain: cells.number("chain") as usize,
                parameter: cells.number("parameter") as usize,
                draw: cells.whole("draw"),
                value: cells.number("value"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// Where the draws of each chain rank among those of all chains.
///
/// Every chain should be flat at `expected`. One that slopes has another location, and one that is high or
/// low at both ends another spread. Unlike a trace, it gets clearer as the chains grow.
///
/// Needs 2 chains of 1 draw. A row per parameter, chain and bin. Source: Vehtari, Gelman, Simpson,
/// Carpenter & Bürkner (2021).
pub fn rank_histogram<'a>(draws: impl Into<DrawsView<'a>>, options: &rank_histogram::Options) -> Result<Results<rank_histogram::Row>> {
    Results::new(draws.into().run("rank_histogram", options)?)
}

/// The options and the rows of [`rank_histogram()`].
pub mod rank_histogram {
    use crate::typed::prelude::*;

    /// The options of `rank_histogram`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// How many bins. It is a whole number from 2. Default: 20.
        pub fn bins(self, value: usize) -> Self {
            Self(self.0.with_number("bins", value as f64))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `rank_histogram`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The parameter.
        pub parameter: usize,
        /// The chain.
        pub chain: Option<usize>,
        /// The bin, from the lowest ranks.
        pub bin: Option<usize>,
        /// Where it starts, as a share of the ranks.
        pub bin_lower: f64,
        /// Where it ends.
        pub bin_upper: f64,
        /// The chain's draws in it.
        pub count: f64,
        /// Their mean over the chains: n/`bins`.
        pub expected: f64,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                parameter: cells.number("parameter") as usize,
                chain: cells.whole("chain"),
                bin: cells.whole("bin"),
                bin_lower: cells.number("bin_lower"),
                bin_upper: cells.number("bin_upper"),
                count: cells.number("count"),
                expected: cells.number("expected"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}
