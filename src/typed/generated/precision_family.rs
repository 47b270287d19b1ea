//! Written from the catalog by `make generate`. Do not edit.

use crate::typed::prelude::*;

/// The variance in the central limit theorem for a mean, with the mean's standard error and interval.
///
/// The true mean lies within `half_width` of `mean` with the confidence that `alpha` sets. Halving that
/// takes four times the draws. Chains in different places raise the variance and lower the ESS.
///
/// Needs 1 chain of 12 draws. A row per parameter. Source: Roy (2020), section 2.1; Flegal & Jones (2010);
/// Vats & Flegal (2022); Geyer (1992).
pub fn asymptotic_variance<'a>(draws: impl Into<DrawsView<'a>>, options: &asymptotic_variance::Options) -> Result<Results<asymptotic_variance::Row>> {
    Results::new(draws.into().run("asymptotic_variance", options)?)
}

/// The options and the rows of [`asymptotic_variance()`].
pub mod asymptotic_variance {
    use crate::typed::prelude::*;

    /// The options of `asymptotic_variance`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// How the asymptotic variance is estimated. Default: batch_means.
        pub fn estimator(self, value: Estimator) -> Self {
            Self(self.0.with_text("estimator", value.into()))
        }

        /// The draws in a batch, or the width of the lag window. Not for `ar` or `initial_sequence`. A bounded
        /// handle rounds it to a multiple of its own. It is a whole number from 1. Default: from an autoregression.
        pub fn batch_size(self, value: usize) -> Self {
            Self(self.0.with_number("batch_size", value as f64))
        }

        /// The ratio r of the lugsail correction: 1 is none, 2 removes the leading bias of batch means, and 3 errs
        /// on the safe side. Not for `ar` or `initial_sequence`. It is a number from 1. Default: 3.
        pub fn lugsail(self, value: f64) -> Self {
            Self(self.0.with_number("lugsail", value))
        }

        /// One minus the confidence level. It is a number above 0 and below 1. Default: 0.05.
        pub fn alpha(self, value: f64) -> Self {
            Self(self.0.with_number("alpha", value))
        }

        progress_option!();

        window_options!();
    }

    /// How the asymptotic variance is estimated.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Estimator {
        /// `batch_means`.
        #[strum(serialize = "batch_means")]
        BatchMeans,
        /// `overlapping`.
        #[strum(serialize = "overlapping")]
        Overlapping,
        /// `bartlett`.
        #[strum(serialize = "bartlett")]
        Bartlett,
        /// `tukey`.
        #[strum(serialize = "tukey")]
        Tukey,
        /// `ar`.
        #[strum(serialize = "ar")]
        Ar,
        /// `initial_sequence`.
        #[strum(serialize = "initial_sequence")]
        InitialSequence,
    }

    /// A row of `asymptotic_variance`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The parameter.
        pub parameter: usize,
        /// The mean of all draws.
        pub mean: f64,
        /// The asymptotic variance, sigma^2.
        pub variance: f64,
        /// The standard error of the mean, sd/sqrt(ess): sigma/sqrt(S) unless the ESS is capped.
        pub mcse: f64,
        /// S times the variance of all draws over sigma^2, capped at S max(1, log10(S)).
        pub ess: f64,
        /// `mcse` times Student's t with ma - 1 degrees of freedom, or for `ar` and `initial_sequence` the normal
        /// quantile.
        pub half_width: f64,
        /// The batch size that was used; `None` for `ar` and `initial_sequence`.
        pub batch_size: Option<usize>,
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
                variance: cells.number("variance"),
                mcse: cells.number("mcse"),
                ess: cells.number("ess"),
                half_width: cells.number("half_width"),
                batch_size: cells.whole("batch_size"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// The covariance matrix in the central limit theorem for the vector of means.
///
/// The rows are the p x p matrix, row by row. The standard error of a combination a'x of the means is
/// sqrt(a' Sigma a/S).
///
/// Needs 1 chain of 12 draws. A row per ordered pair of parameters. Source: Roy (2020), section 2.1; Vats,
/// Flegal & Jones (2019); Dai & Jones (2017).
pub fn asymptotic_covariance<'a>(draws: impl Into<DrawsView<'a>>, options: &asymptotic_covariance::Options) -> Result<Results<asymptotic_covariance::Row>> {
    Results::new(draws.into().run("asymptotic_covariance", options)?)
}

/// The options and the rows of [`asymptotic_covariance()`].
pub mod asymptotic_covariance {
    use crate::typed::prelude::*;

    /// The options of `asymptotic_covariance`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// How the asymptotic variance is estimated. Default: batch_means.
        pub fn estimator(self, value: Estimator) -> Self {
            Self(self.0.with_text("estimator", value.into()))
        }

        /// The draws in a batch, or the width of the lag window. Not for `ar` or `initial_sequence`. A bounded
        /// handle rounds it to a multiple of its own. It is a whole number from 1. Default: from an autoregression.
        pub fn batch_size(self, value: usize) -> Self {
            Self(self.0.with_number("batch_size", value as f64))
        }

        /// The ratio r of the lugsail correction: 1 is none, 2 removes the leading bias of batch means, and 3 errs
        /// on the safe side. Not for `ar` or `initial_sequence`. It is a number from 1. Default: 3.
        pub fn lugsail(self, value: f64) -> Self {
            Self(self.0.with_number("lugsail", value))
        }

        progress_option!();

        window_options!();
    }

    /// How the asymptotic variance is estimated.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Estimator {
        /// `batch_means`.
        #[strum(serialize = "batch_means")]
        BatchMeans,
        /// `overlapping`.
        #[strum(serialize = "overlapping")]
        Overlapping,
        /// `bartlett`.
        #[strum(serialize = "bartlett")]
        Bartlett,
        /// `tukey`.
        #[strum(serialize = "tukey")]
        Tukey,
        /// `ar`.
        #[strum(serialize = "ar")]
        Ar,
        /// `initial_sequence`.
        #[strum(serialize = "initial_sequence")]
        InitialSequence,
    }

    /// A row of `asymptotic_covariance`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The row of the matrix.
        pub parameter: Option<usize>,
        /// Its column.
        pub other_parameter: Option<usize>,
        /// The entry of Sigma.
        pub covariance: f64,
        /// The correlation between the errors of the two means.
        pub correlation: f64,
        /// The batch size that was used; `None` for `ar` and `initial_sequence`.
        pub batch_size: Option<usize>,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                parameter: cells.whole("parameter"),
                other_parameter: cells.whole("other_parameter"),
                covariance: cells.number("covariance"),
                correlation: cells.number("correlation"),
                batch_size: cells.whole("batch_size"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// One effective sample size for all the means together, and whether it is enough.
///
/// Once `ess` reaches `required_ess`, the Monte Carlo error is about `epsilon` times the spread of the
/// target. Until then, their ratio says how many times longer to run.
///
/// Needs 1 chain of 12 draws. A row per run. Source: Roy (2020), equations (4) to (6); Vats, Flegal & Jones
/// (2019); Vats & Knudson (2021).
pub fn multivariate_ess<'a>(draws: impl Into<DrawsView<'a>>, options: &multivariate_ess::Options) -> Result<Results<multivariate_ess::Row>> {
    Results::new(draws.into().run("multivariate_ess", options)?)
}

/// The options and the rows of [`multivariate_ess()`].
pub mod multivariate_ess {
    use crate::typed::prelude::*;

    /// The options of `multivariate_ess`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// How the asymptotic variance is estimated. Default: batch_means.
        pub fn estimator(self, value: Estimator) -> Self {
            Self(self.0.with_text("estimator", value.into()))
        }

        /// The draws in a batch, or the width of the lag window. Not for `ar` or `initial_sequence`. A bounded
        /// handle rounds it to a multiple of its own. It is a whole number from 1. Default: from an autoregression.
        pub fn batch_size(self, value: usize) -> Self {
            Self(self.0.with_number("batch_size", value as f64))
        }

        /// The ratio r of the lugsail correction: 1 is none, 2 removes the leading bias of batch means, and 3 errs
        /// on the safe side. Not for `ar` or `initial_sequence`. It is a number from 1. Default: 3.
        pub fn lugsail(self, value: f64) -> Self {
            Self(self.0.with_number("lugsail", value))
        }

        /// One minus the confidence level. It is a number above 0 and below 1. Default: 0.05.
        pub fn alpha(self, value: f64) -> Self {
            Self(self.0.with_number("alpha", value))
        }

        /// The precision wanted: the p-th root of the confidence region's volume, over the generalised standard
        /// deviation. It is a number above 0. Default: 0.05.
        pub fn epsilon(self, value: f64) -> Self {
            Self(self.0.with_number("epsilon", value))
        }

        progress_option!();

        window_options!();
    }

    /// How the asymptotic variance is estimated.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Estimator {
        /// `batch_means`.
        #[strum(serialize = "batch_means")]
        BatchMeans,
        /// `overlapping`.
        #[strum(serialize = "overlapping")]
        Overlapping,
        /// `bartlett`.
        #[strum(serialize = "bartlett")]
        Bartlett,
        /// `tukey`.
        #[strum(serialize = "tukey")]
        Tukey,
        /// `ar`.
        #[strum(serialize = "ar")]
        Ar,
        /// `initial_sequence`.
        #[strum(serialize = "initial_sequence")]
        InitialSequence,
    }

    /// A row of `multivariate_ess`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The multivariate effective sample size of all chains together.
        pub ess: f64,
        /// `minimum_ess` for this dimension, `alpha` and `epsilon`.
        pub required_ess: f64,
        /// Whether `ess` reaches `required_ess`, with a finite `rhat` and a `smallest_ess` of at least max(100,
        /// 10m) or `required_ess`, whichever is less.
        pub enough: Option<bool>,
        /// The least ESS of any one parameter, as in `asymptotic_variance`. If it is too small for `enough`, a note
        /// names the parameter.
        pub smallest_ess: f64,
        /// The multivariate stable R-hat, sqrt((n - 1)/n + m/ess); infinite if a parameter moves in no chain and
        /// differs between them.
        pub rhat: f64,
        /// The volume of the confidence region. With many parameters it may be 0 or infinite.
        pub volume: f64,
        /// Its p-th root, which does not overflow with p.
        pub volume_root: f64,
        /// det(Lambda)^(1/(2p)), to set beside `volume_root`.
        pub generalized_sd: f64,
        /// The batch size that was used; `None` for `ar` and `initial_sequence`.
        pub batch_size: Option<usize>,
        /// The number of parameters, p.
        pub dimension: Option<usize>,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                ess: cells.number("ess"),
                required_ess: cells.number("required_ess"),
                enough: cells.boolean("enough"),
                smallest_ess: cells.number("smallest_ess"),
                rhat: cells.number("rhat"),
                volume: cells.number("volume"),
                volume_root: cells.number("volume_root"),
                generalized_sd: cells.number("generalized_sd"),
                batch_size: cells.whole("batch_size"),
                dimension: cells.whole("dimension"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// The effective sample size that a given precision needs, known before any draw is made.
///
/// Run until `multivariate_ess` reaches it. For one parameter `epsilon` is the whole width of the interval
/// in standard deviations, so twice the half-width.
///
/// Runs without draws. A row per run. Source: Roy (2020), equation (6); Vats, Flegal & Jones (2019).
pub fn minimum_ess(options: &minimum_ess::Options) -> Result<Results<minimum_ess::Row>> {
    Results::new(run(None, "minimum_ess", options)?)
}

/// The options and the rows of [`minimum_ess()`].
pub mod minimum_ess {
    use crate::typed::prelude::*;

    /// The options of `minimum_ess`.
    #[derive(Clone)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// These, and the defaults of the others.
        pub fn new(dimension: usize) -> Self {
            Self(Untyped::new()).dimension(dimension)
        }

        /// The number of parameters, p. It is a whole number from 1.
        pub fn dimension(self, value: usize) -> Self {
            Self(self.0.with_number("dimension", value as f64))
        }

        /// One minus the confidence level. It is a number above 0 and below 1. Default: 0.05.
        pub fn alpha(self, value: f64) -> Self {
            Self(self.0.with_number("alpha", value))
        }

        /// The precision wanted: the p-th root of the confidence region's volume, over the generalised standard
        /// deviation. It is a number above 0. Default: 0.05.
        pub fn epsilon(self, value: f64) -> Self {
            Self(self.0.with_number("epsilon", value))
        }

        progress_option!();
    }

    /// A row of `minimum_ess`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The effective sample size needed, unrounded.
        pub ess: f64,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                ess: cells.number("ess"),
                flags: cells.flags("flags"),
            })
        }
    }
}

/// R-hat from the asymptotic variance, which is steadier and works on one chain.
///
/// It is about sqrt(1 + m/ess), so choose the threshold from the ESS that you want: 1.005 for 100 per
/// chain, and about 1 + m/12292 for the 6,146 of `minimum_ess` with one parameter.
///
/// Needs 1 chain of 12 draws. A row per parameter. Source: Vats & Knudson (2021); Roy (2020), section 2.4.
pub fn stable_rhat<'a>(draws: impl Into<DrawsView<'a>>, options: &stable_rhat::Options) -> Result<Results<stable_rhat::Row>> {
    Results::new(draws.into().run("stable_rhat", options)?)
}

/// The options and the rows of [`stable_rhat()`].
pub mod stable_rhat {
    use crate::typed::prelude::*;

    /// The options of `stable_rhat`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// How the asymptotic variance is estimated. Default: batch_means.
        pub fn estimator(self, value: Estimator) -> Self {
            Self(self.0.with_text("estimator", value.into()))
        }

        /// The draws in a batch, or the width of the lag window. Not for `ar` or `initial_sequence`. A bounded
        /// handle rounds it to a multiple of its own. It is a whole number from 1. Default: from an autoregression.
        pub fn batch_size(self, value: usize) -> Self {
            Self(self.0.with_number("batch_size", value as f64))
        }

        /// The ratio r of the lugsail correction: 1 is none, 2 removes the leading bias of batch means, and 3 errs
        /// on the safe side. Not for `ar` or `initial_sequence`. It is a number from 1. Default: 3.
        pub fn lugsail(self, value: f64) -> Self {
            Self(self.0.with_number("lugsail", value))
        }

        progress_option!();

        window_options!();
    }

    /// How the asymptotic variance is estimated.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Estimator {
        /// `batch_means`.
        #[strum(serialize = "batch_means")]
        BatchMeans,
        /// `overlapping`.
        #[strum(serialize = "overlapping")]
        Overlapping,
        /// `bartlett`.
        #[strum(serialize = "bartlett")]
        Bartlett,
        /// `tukey`.
        #[strum(serialize = "tukey")]
        Tukey,
        /// `ar`.
        #[strum(serialize = "ar")]
        Ar,
        /// `initial_sequence`.
        #[strum(serialize = "initial_sequence")]
        InitialSequence,
    }

    /// A row of `stable_rhat`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The parameter.
        pub parameter: usize,
        /// The stable R-hat.
        pub rhat: f64,
        /// The effective sample size, as in `asymptotic_variance`.
        pub ess: f64,
        /// The batch size that was used; `None` for `ar` and `initial_sequence`.
        pub batch_size: Option<usize>,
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
                ess: cells.number("ess"),
                batch_size: cells.whole("batch_size"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// The mean of each chain as its draws accumulate, with a confidence interval.
///
/// Plot it against `draws`. The lines of all chains should flatten out at one level, within intervals that
/// are narrow enough for your purpose.
///
/// Needs 1 chain of 12 draws. A row per chain, parameter and number of draws. Source: Roy (2020), section
/// 2.8.
pub fn running_mean<'a>(draws: impl Into<DrawsView<'a>>, options: &running_mean::Options) -> Result<Results<running_mean::Row>> {
    Results::new(draws.into().run("running_mean", options)?)
}

/// The options and the rows of [`running_mean()`].
pub mod running_mean {
    use crate::typed::prelude::*;

    /// The options of `running_mean`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The most rows for a chain and parameter. A chain with no more draws than this has a row for each. It is
        /// a whole number from 1. Default: 1000.
        pub fn points(self, value: usize) -> Self {
            Self(self.0.with_number("points", value as f64))
        }

        /// How the asymptotic variance is estimated. Default: batch_means.
        pub fn estimator(self, value: Estimator) -> Self {
            Self(self.0.with_text("estimator", value.into()))
        }

        /// The draws in a batch, or the width of the lag window. Not for `ar` or `initial_sequence`. A bounded
        /// handle rounds it to a multiple of its own. It is a whole number from 1. Default: from an autoregression.
        pub fn batch_size(self, value: usize) -> Self {
            Self(self.0.with_number("batch_size", value as f64))
        }

        /// The ratio r of the lugsail correction: 1 is none, 2 removes the leading bias of batch means, and 3 errs
        /// on the safe side. Not for `ar` or `initial_sequence`. It is a number from 1. Default: 3.
        pub fn lugsail(self, value: f64) -> Self {
            Self(self.0.with_number("lugsail", value))
        }

        /// One minus the confidence level. It is a number above 0 and below 1. Default: 0.05.
        pub fn alpha(self, value: f64) -> Self {
            Self(self.0.with_number("alpha", value))
        }

        progress_option!();

        window_options!();
    }

    /// How the asymptotic variance is estimated.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Estimator {
        /// `batch_means`.
        #[strum(serialize = "batch_means")]
        BatchMeans,
        /// `overlapping`.
        #[strum(serialize = "overlapping")]
        Overlapping,
        /// `bartlett`.
        #[strum(serialize = "bartlett")]
        Bartlett,
        /// `tukey`.
        #[strum(serialize = "tukey")]
        Tukey,
        /// `ar`.
        #[strum(serialize = "ar")]
        Ar,
        /// `initial_sequence`.
        #[strum(serialize = "initial_sequence")]
        InitialSequence,
    }

    /// A row of `running_mean`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The chain.
        pub chain: usize,
        /// The parameter.
        pub parameter: usize,
        /// The number of leading draws, t.
        pub draws: Option<usize>,
        /// Their mean.
        pub mean: f64,
        /// Its standard error.
        pub mcse: f64,
        /// The lower end of its confidence interval.
        pub lower: f64,
        /// The upper end.
        pub upper: f64,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                chain: cells.number("chain") as usize,
                parameter: cells.number("parameter") as usize,
                draws: cells.whole("draws"),
                mean: cells.number("mean"),
                mcse: cells.number("mcse"),
                lower: cells.number("lower"),
                upper: cells.number("upper"),
                flags: cells.flags("flags"),
            })
        }
    }
}
