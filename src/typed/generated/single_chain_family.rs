//! Written from the catalog by `make generate`. Do not edit.

use crate::typed::prelude::*;

/// A test that the start and the end of a chain have the same mean.
///
/// z is standard normal for a long stationary chain. A large |z| means that the start still differs from
/// the end: skip more draws, or run longer.
///
/// Needs 1 chain of 102 draws. A row per chain and parameter. Source: Geweke (1992), as in Brooks & Roberts
/// (1998), section 2.2.1.
pub fn geweke<'a>(draws: impl Into<DrawsView<'a>>, options: &geweke::Options) -> Result<Results<geweke::Row>> {
    Results::new(draws.into().run("geweke", options)?)
}

/// The options and the rows of [`geweke()`].
pub mod geweke {
    use crate::typed::prelude::*;

    /// The options of `geweke`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The share of the chain in the first part. It is a number above 0 and below 1. Default: 0.1.
        pub fn first(self, value: f64) -> Self {
            Self(self.0.with_number("first", value))
        }

        /// The share in the last part. With `first`, at most 1. It is a number above 0 and below 1. Default: 0.5.
        pub fn last(self, value: f64) -> Self {
            Self(self.0.with_number("last", value))
        }

        /// The level of the test. It is a number above 0 and below 1. Default: 0.05.
        pub fn alpha(self, value: f64) -> Self {
            Self(self.0.with_number("alpha", value))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `geweke`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The chain.
        pub chain: usize,
        /// The parameter.
        pub parameter: usize,
        /// The first part's mean less the last's, in standard errors.
        pub z: f64,
        /// The two-sided p-value.
        pub p_value: f64,
        /// Whether the p-value is above `alpha`.
        pub stationary: Option<bool>,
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
                z: cells.number("z"),
                p_value: cells.number("p_value"),
                stationary: cells.boolean("stationary"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// A search for a stationary part of a chain, and a check on the precision of its mean.
///
/// If `stationary`, skip `discard` draws; if not also `precise`, run longer. If no test passes, `discard`,
/// `mean` and `half_width` are NaN without a flag, and the chain needs to be longer.
///
/// Needs 1 chain of 22 draws. A row per chain and parameter. Source: Heidelberger & Welch (1983), as in
/// Brooks & Roberts (1998), section 2.2.2.
pub fn heidelberger_welch<'a>(draws: impl Into<DrawsView<'a>>, options: &heidelberger_welch::Options) -> Result<Results<heidelberger_welch::Row>> {
    Results::new(draws.into().run("heidelberger_welch", options)?)
}

/// The options and the rows of [`heidelberger_welch()`].
pub mod heidelberger_welch {
    use crate::typed::prelude::*;

    /// The options of `heidelberger_welch`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The level of the test. It is a number above 0 and below 1. Default: 0.05.
        pub fn alpha(self, value: f64) -> Self {
            Self(self.0.with_number("alpha", value))
        }

        /// The largest acceptable half-width, as a share of |mean|. It is a number above 0. Default: 0.1.
        pub fn epsilon(self, value: f64) -> Self {
            Self(self.0.with_number("epsilon", value))
        }

        /// The test of stationarity. Default: cramer_von_mises.
        pub fn statistic(self, value: Statistic) -> Self {
            Self(self.0.with_text("statistic", value.into()))
        }

        /// The level of the interval for the mean. It is a number above 0 and below 1. Default: 0.95.
        pub fn confidence(self, value: f64) -> Self {
            Self(self.0.with_number("confidence", value))
        }

        progress_option!();

        window_options!();
    }

    /// The test of stationarity.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Statistic {
        /// `cramer_von_mises`.
        #[strum(serialize = "cramer_von_mises")]
        CramerVonMises,
        /// `kolmogorov_smirnov`.
        #[strum(serialize = "kolmogorov_smirnov")]
        KolmogorovSmirnov,
        /// `schruben`.
        #[strum(serialize = "schruben")]
        Schruben,
    }

    /// A row of `heidelberger_welch`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The chain.
        pub chain: usize,
        /// The parameter.
        pub parameter: usize,
        /// Whether a test passed.
        pub stationary: Option<bool>,
        /// The leading draws to drop, among those used.
        pub discard: Option<usize>,
        /// The statistic of the test that passed, or else of the last.
        pub statistic: f64,
        /// Its p-value.
        pub p_value: f64,
        /// The mean of the draws kept.
        pub mean: f64,
        /// Half the width of the confidence interval for that mean.
        pub half_width: f64,
        /// Whether a test passed and the half-width is at most `epsilon` |mean|.
        pub precise: Option<bool>,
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
                stationary: cells.boolean("stationary"),
                discard: cells.whole("discard"),
                statistic: cells.number("statistic"),
                p_value: cells.number("p_value"),
                mean: cells.number("mean"),
                half_width: cells.number("half_width"),
                precise: cells.boolean("precise"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// The burn-in and run length needed to estimate a quantile, from a pilot run.
///
/// Run `total` draws and drop the first `burn_in`. A `dependence` above 5 points to strong autocorrelation
/// or a poor start. `accuracy` is on the scale of probability, not of the parameter.
///
/// Needs 1 chain of 3746 draws. A row per chain and parameter. Source: Raftery & Lewis (1992), as in Brooks
/// & Roberts (1998), section 5.2, and Chauveau & Diebolt (1998), section 5.1.
pub fn raftery_lewis<'a>(draws: impl Into<DrawsView<'a>>, options: &raftery_lewis::Options) -> Result<Results<raftery_lewis::Row>> {
    Results::new(draws.into().run("raftery_lewis", options)?)
}

/// The options and the rows of [`raftery_lewis()`].
pub mod raftery_lewis {
    use crate::typed::prelude::*;

    /// The options of `raftery_lewis`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// Which quantile. It is a number above 0 and below 1. Default: 0.025.
        pub fn probability(self, value: f64) -> Self {
            Self(self.0.with_number("probability", value))
        }

        /// The largest acceptable error in the probability below the quantile. It is a number above 0 and below 1.
        /// Default: 0.005.
        pub fn accuracy(self, value: f64) -> Self {
            Self(self.0.with_number("accuracy", value))
        }

        /// The chance that the error is within `accuracy`. It is a number above 0 and below 1. Default: 0.95.
        pub fn confidence(self, value: f64) -> Self {
            Self(self.0.with_number("confidence", value))
        }

        /// How near the indicator's law must be to its limit after burn-in. It is a number above 0 and below 1.
        /// Default: 0.001.
        pub fn tolerance(self, value: f64) -> Self {
            Self(self.0.with_number("tolerance", value))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `raftery_lewis`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The chain.
        pub chain: usize,
        /// The parameter.
        pub parameter: usize,
        /// The leading draws to drop.
        pub burn_in: Option<usize>,
        /// The draws needed, with the burn-in.
        pub total: Option<usize>,
        /// The draws needed if they were independent. It is given in every row.
        pub minimum: Option<usize>,
        /// k, the spacing at which the indicator is taken to be a Markov chain.
        pub thinning: Option<usize>,
        /// `total` over `minimum`.
        pub dependence: f64,
        /// Whether the chain has `total` draws, and is not flagged `not_found`.
        pub enough: Option<bool>,
        /// The share of the draws at which the indicator is 1.
        pub share: f64,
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
                burn_in: cells.whole("burn_in"),
                total: cells.whole("total"),
                minimum: cells.whole("minimum"),
                thinning: cells.whole("thinning"),
                dependence: cells.number("dependence"),
                enough: cells.boolean("enough"),
                share: cells.number("share"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// The path of cumulative deviations from the mean, beside that of independent draws.
///
/// Plot both against `draw`. A jagged path with excursions like the benchmark's means fast mixing. A smooth
/// one with far larger excursions means slow mixing, or a transient. `hairiness` puts a number on it.
///
/// Needs 1 chain of 2 draws. A row per chain, parameter and draw. Source: Yu & Mykland (1998), as in Brooks
/// & Roberts (1998), section 2.3.
pub fn cusum<'a>(draws: impl Into<DrawsView<'a>>, options: &cusum::Options) -> Result<Results<cusum::Row>> {
    Results::new(draws.into().run("cusum", options)?)
}

/// The options and the rows of [`cusum()`].
pub mod cusum {
    use crate::typed::prelude::*;

    /// The options of `cusum`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The seed of the random numbers. It is a whole number from 0. Default: 1.
        pub fn seed(self, value: u64) -> Self {
            Self(self.0.with_number("seed", value as f64))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `cusum`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The chain.
        pub chain: usize,
        /// The parameter.
        pub parameter: usize,
        /// The position among the draws used, after `skip` and `thin`.
        pub draw: Option<usize>,
        /// The cumulative sum of deviations from the mean.
        pub path: f64,
        /// The same for independent normal draws.
        pub benchmark: f64,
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
                path: cells.number("path"),
                benchmark: cells.number("benchmark"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// How often the CUSUM path turns, with the band expected of independent draws.
///
/// 0 is a smooth path and 1 a zigzag. Below the band, draws `spacing` apart are still correlated: by
/// default, the chain is worth fewer than about 100 independent draws, or drifts. Above it they are
/// antithetic, which does no harm.
///
/// Needs 1 chain of 12 draws. A row per chain and parameter. Source: Brooks (1998), as in Brooks & Roberts
/// (1998), section 2.3.
pub fn hairiness<'a>(draws: impl Into<DrawsView<'a>>, options: &hairiness::Options) -> Result<Results<hairiness::Row>> {
    Results::new(draws.into().run("hairiness", options)?)
}

/// The options and the rows of [`hairiness()`].
pub mod hairiness {
    use crate::typed::prelude::*;

    /// The options of `hairiness`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The form of the index. Default: corrected.
        pub fn method(self, value: Method) -> Self {
            Self(self.0.with_text("method", value.into()))
        }

        /// The distance between the draws compared, for `method` = corrected. It is a whole number from 1. Default:
        /// a hundredth of the chain, rounded down, and at least 1.
        pub fn spacing(self, value: usize) -> Self {
            Self(self.0.with_number("spacing", value as f64))
        }

        /// The level of the test. It is a number above 0 and below 1. Default: 0.05.
        pub fn alpha(self, value: f64) -> Self {
            Self(self.0.with_number("alpha", value))
        }

        progress_option!();

        window_options!();
    }

    /// The form of the index.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Method {
        /// `corrected`.
        #[strum(serialize = "corrected")]
        Corrected,
        /// `printed`.
        #[strum(serialize = "printed")]
        Printed,
    }

    /// A row of `hairiness`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The chain.
        pub chain: usize,
        /// The parameter.
        pub parameter: usize,
        /// The share of points at which the path turns.
        pub hairiness: f64,
        /// The lower end of the band.
        pub lower: f64,
        /// The upper end of the band.
        pub upper: f64,
        /// The two-sided p-value.
        pub p_value: f64,
        /// Whether the index lies in the band.
        pub passed: Option<bool>,
        /// The distance between the draws compared.
        pub spacing: Option<usize>,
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
                hairiness: cells.number("hairiness"),
                lower: cells.number("lower"),
                upper: cells.number("upper"),
                p_value: cells.number("p_value"),
                passed: cells.boolean("passed"),
                spacing: cells.whole("spacing"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}
