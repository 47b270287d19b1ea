//! Written from the catalog by `make generate`. Do not edit.

use crate::typed::prelude::*;

/// Whether the gradient of the log density averages to 0, as it does under the target.
///
/// The band should cover 0. If it does not, the chains agree on something other than the target: the
/// sampler is biased, or has not arrived, or the model is not the one that was sampled. R-hat sees none of
/// this when the chains share the fault. Among many parameters a share `alpha` fail by chance;
/// `score_joint` tests them all at once.
///
/// Needs 1 chain of 1 draw. A row per parameter. Source: Fan, Brooks & Gelman (2006), section 2.
pub fn score<'a>(draws: impl Into<DrawsView<'a>>, options: &score::Options) -> Result<Results<score::Row>> {
    Results::new(draws.into().run("score", options)?)
}

/// The options and the rows of [`score()`].
pub mod score {
    use crate::typed::prelude::*;

    /// The options of `score`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The gradient of the log density at each draw, in the same shape as the draws. Default: from the model.
        pub fn score(self, value: &Draws) -> Self {
            Self(self.0.with(|options| options.set_draws("score", value)))
        }

        /// Without `score`: a model with the callback `gradient`, or else `log_density` for finite differences.
        /// Default: none.
        pub fn model(self, value: &Model) -> Self {
            Self(self.0.with(|options| options.set_model(value)))
        }

        /// How many batches each chain is cut into. More give more power, but each must be many times longer than
        /// the autocorrelation time. It is a whole number from 1. Default: 1, or 10 if there is one chain.
        pub fn batches(self, value: usize) -> Self {
            Self(self.0.with_number("batches", value as f64))
        }

        /// The level of the test. The band has the confidence 1 - alpha. It is a number above 0 and below 1.
        /// Default: 0.05.
        pub fn alpha(self, value: f64) -> Self {
            Self(self.0.with_number("alpha", value))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `score`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The parameter.
        pub parameter: usize,
        /// The mean score.
        pub mean: f64,
        /// Its standard error.
        pub mcse: f64,
        /// The lower end of its band.
        pub lower: f64,
        /// The upper end.
        pub upper: f64,
        /// t, the mean over its standard error.
        pub statistic: f64,
        /// J - 1.
        pub degrees_of_freedom: f64,
        /// Two-sided.
        pub p_value: f64,
        /// Whether the band covers 0.
        pub passed: Option<bool>,
        /// Minus the mean score over the sd of the scores. For independent normal parameters, how many standard
        /// deviations the draws are too high.
        pub shift: f64,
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
                mcse: cells.number("mcse"),
                lower: cells.number("lower"),
                upper: cells.number("upper"),
                statistic: cells.number("statistic"),
                degrees_of_freedom: cells.number("degrees_of_freedom"),
                p_value: cells.number("p_value"),
                passed: cells.boolean("passed"),
                shift: cells.number("shift"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// Whether the scores of all parameters have the mean, and the spread, that the target gives them.
///
/// `passed` fails if the draws are off centre in any direction, and `score` then shows in which.
/// `quadratic_passed` fails if they are too spread out, with `quadratic` above K, or too narrow: for a
/// normal target, draws with twice the variance give 2K.
///
/// Needs 1 chain of 1 draw. A row per run. Source: Fan, Brooks & Gelman (2006), section 2.
pub fn score_joint<'a>(draws: impl Into<DrawsView<'a>>, options: &score_joint::Options) -> Result<Results<score_joint::Row>> {
    Results::new(draws.into().run("score_joint", options)?)
}

/// The options and the rows of [`score_joint()`].
pub mod score_joint {
    use crate::typed::prelude::*;

    /// The options of `score_joint`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The gradient of the log density at each draw, in the same shape as the draws. Default: from the model.
        pub fn score(self, value: &Draws) -> Self {
            Self(self.0.with(|options| options.set_draws("score", value)))
        }

        /// A model. Without `score`, it needs the callback `gradient` or `log_density`. Without `information`, its
        /// `hessian` is used if it has one. Default: none.
        pub fn model(self, value: &Model) -> Self {
            Self(self.0.with(|options| options.set_model(value)))
        }

        /// The K x K covariance matrix of the scores under the target, row by row. For a normal target it is the
        /// precision matrix. It is a list, each a number that is finite. Default: from the Hessian.
        pub fn information(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("information", value))
        }

        /// At about how many draws of each chain the Hessian is read. 0 leaves it unused. It is a whole number from
        /// 0. Default: 250.
        pub fn hessians(self, value: usize) -> Self {
            Self(self.0.with_number("hessians", value as f64))
        }

        /// How many batches each chain is cut into. More give more power, but each must be many times longer than
        /// the autocorrelation time. It is a whole number from 1. Default: 1, or 10 if there is one chain.
        pub fn batches(self, value: usize) -> Self {
            Self(self.0.with_number("batches", value as f64))
        }

        /// The level of the test. The band has the confidence 1 - alpha. It is a number above 0 and below 1.
        /// Default: 0.05.
        pub fn alpha(self, value: f64) -> Self {
            Self(self.0.with_number("alpha", value))
        }

        /// How many rotations. The p-value is at least 1 over one more than this. It is a whole number from 1.
        /// Default: 9999.
        pub fn simulations(self, value: usize) -> Self {
            Self(self.0.with_number("simulations", value as f64))
        }

        /// The seed of the random numbers. It is a whole number from 0. Default: 1.
        pub fn seed(self, value: u64) -> Self {
            Self(self.0.with_number("seed", value as f64))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `score_joint`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// K, the number of parameters.
        pub dimension: Option<usize>,
        /// X^2.
        pub statistic: f64,
        /// The largest X^2 that would pass.
        pub cutoff: f64,
        /// That of X^2.
        pub p_value: f64,
        /// Whether it is above `alpha`.
        pub passed: Option<bool>,
        /// The mean of U' I^-1 U.
        pub quadratic: f64,
        /// The lower end of its band.
        pub lower: f64,
        /// The upper end.
        pub upper: f64,
        /// Two-sided, against K.
        pub quadratic_p_value: f64,
        /// Whether the band covers K.
        pub quadratic_passed: Option<bool>,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                dimension: cells.whole("dimension"),
                statistic: cells.number("statistic"),
                cutoff: cells.number("cutoff"),
                p_value: cells.number("p_value"),
                passed: cells.boolean("passed"),
                quadratic: cells.number("quadratic"),
                lower: cells.number("lower"),
                upper: cells.number("upper"),
                quadratic_p_value: cells.number("quadratic_p_value"),
                quadratic_passed: cells.boolean("quadratic_passed"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// Each chain's marginal density and distribution function, from the integral of the score.
///
/// It has no bandwidth, and is accurate from few draws, also in the tails. Plot it over a histogram or
/// `density` of the same chain: if they differ, the chain is not sampling the target. `path_distance`
/// compares the chains.
///
/// Needs 1 chain of 2 draws. A row per chain, parameter and point. Source: Fan, Brooks & Gelman (2006),
/// section 4.
pub fn path_density<'a>(draws: impl Into<DrawsView<'a>>, options: &path_density::Options) -> Result<Results<path_density::Row>> {
    Results::new(draws.into().run("path_density", options)?)
}

/// The options and the rows of [`path_density()`].
pub mod path_density {
    use crate::typed::prelude::*;

    /// The options of `path_density`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The gradient of the log density at each draw, in the same shape as the draws. Default: from the model.
        pub fn score(self, value: &Draws) -> Self {
            Self(self.0.with(|options| options.set_draws("score", value)))
        }

        /// Without `score`: a model with the callback `gradient`, or else `log_density` for finite differences.
        /// Default: none.
        pub fn model(self, value: &Model) -> Self {
            Self(self.0.with(|options| options.set_model(value)))
        }

        /// How the density runs between and beyond the draws. Default: exponential.
        pub fn method(self, value: Method) -> Self {
            Self(self.0.with_text("method", value.into()))
        }

        /// For `extended`: the lower bound of the parameters. It is a number that is finite. Default: none.
        pub fn support_lower(self, value: f64) -> Self {
            Self(self.0.with_number("support_lower", value))
        }

        /// For `extended`: their upper bound. It is a number that is finite. Default: none.
        pub fn support_upper(self, value: f64) -> Self {
            Self(self.0.with_number("support_upper", value))
        }

        /// How many points. It is a whole number from 2. Default: 512.
        pub fn points(self, value: usize) -> Self {
            Self(self.0.with_number("points", value as f64))
        }

        /// The first of evenly spaced points. Needs `upper`. It is a number that is finite. Default: from each
        /// chain's draws.
        pub fn lower(self, value: f64) -> Self {
            Self(self.0.with_number("lower", value))
        }

        /// The last of them. Needs `lower`. It is a number that is finite. Default: from each chain's draws.
        pub fn upper(self, value: f64) -> Self {
            Self(self.0.with_number("upper", value))
        }

        /// The points themselves, in place of `points`, `lower` and `upper`. It is a list, each a number that is
        /// finite. Default: from each chain's draws.
        pub fn at(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("at", value))
        }

        progress_option!();

        window_options!();
    }

    /// How the density runs between and beyond the draws.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Method {
        /// `exponential`.
        #[strum(serialize = "exponential")]
        Exponential,
        /// `stepwise`.
        #[strum(serialize = "stepwise")]
        Stepwise,
        /// `linear`.
        #[strum(serialize = "linear")]
        Linear,
        /// `extended`.
        #[strum(serialize = "extended")]
        Extended,
    }

    /// A row of `path_density`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The chain.
        pub chain: usize,
        /// The parameter.
        pub parameter: usize,
        /// Which point.
        pub point: Option<usize>,
        /// The value of the parameter there.
        pub value: f64,
        /// The estimated density.
        pub density: f64,
        /// The estimated distribution function.
        pub cdf: f64,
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
                point: cells.whole("point"),
                value: cells.number("value"),
                density: cells.number("density"),
                cdf: cells.number("cdf"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// How far apart the score-based densities of every two chains are.
///
/// Follow `mean_d1` or `total_d1` with `trajectory`: they should fall towards 0. They are sensitive to
/// chains that reach different distances into the tails, and `d1` is 2 for chains that do not overlap. Sums
/// of `d2` depend on the units of the parameters.
///
/// Needs 2 chains of 2 draws. A row per parameter and pair of chains. Source: Fan, Brooks & Gelman (2006),
/// section 5.
pub fn path_distance<'a>(draws: impl Into<DrawsView<'a>>, options: &path_distance::Options) -> Result<Results<path_distance::Row>> {
    Results::new(draws.into().run("path_distance", options)?)
}

/// The options and the rows of [`path_distance()`].
pub mod path_distance {
    use crate::typed::prelude::*;

    /// The options of `path_distance`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The gradient of the log density at each draw, in the same shape as the draws. Default: from the model.
        pub fn score(self, value: &Draws) -> Self {
            Self(self.0.with(|options| options.set_draws("score", value)))
        }

        /// Without `score`: a model with the callback `gradient`, or else `log_density` for finite differences.
        /// Default: none.
        pub fn model(self, value: &Model) -> Self {
            Self(self.0.with(|options| options.set_model(value)))
        }

        /// The level of the bands. It is a number above 0 and below 1. Default: 0.95.
        pub fn confidence(self, value: f64) -> Self {
            Self(self.0.with_number("confidence", value))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `path_distance`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The parameter.
        pub parameter: usize,
        /// One chain of the pair.
        pub chain: Option<usize>,
        /// The other.
        pub other_chain: Option<usize>,
        /// The L1 distance between them.
        pub d1: f64,
        /// The squared L2 distance.
        pub d2: f64,
        /// The mean of `d1` over the pairs.
        pub mean_d1: f64,
        /// The lower end of its band.
        pub mean_d1_lower: f64,
        /// The upper end.
        pub mean_d1_upper: f64,
        /// The mean of `d2` over the pairs.
        pub mean_d2: f64,
        /// The lower end of its band.
        pub mean_d2_lower: f64,
        /// The upper end.
        pub mean_d2_upper: f64,
        /// The sum of `mean_d1` over the parameters.
        pub total_d1: f64,
        /// The lower end of its band.
        pub total_d1_lower: f64,
        /// The upper end.
        pub total_d1_upper: f64,
        /// The sum of `mean_d2` over the parameters.
        pub total_d2: f64,
        /// The lower end of its band.
        pub total_d2_lower: f64,
        /// The upper end.
        pub total_d2_upper: f64,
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
                other_chain: cells.whole("other_chain"),
                d1: cells.number("d1"),
                d2: cells.number("d2"),
                mean_d1: cells.number("mean_d1"),
                mean_d1_lower: cells.number("mean_d1_lower"),
                mean_d1_upper: cells.number("mean_d1_upper"),
                mean_d2: cells.number("mean_d2"),
                mean_d2_lower: cells.number("mean_d2_lower"),
                mean_d2_upper: cells.number("mean_d2_upper"),
                total_d1: cells.number("total_d1"),
                total_d1_lower: cells.number("total_d1_lower"),
                total_d1_upper: cells.number("total_d1_upper"),
                total_d2: cells.number("total_d2"),
                total_d2_lower: cells.number("total_d2_lower"),
                total_d2_upper: cells.number("total_d2_upper"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// The log of a ratio of normalising constants, by path sampling.
///
/// From a prior at t = 0 to prior times likelihood at t = 1, it is the log marginal likelihood. If
/// `integration_error` exceeds `mcse`, add values of t where the score changes fastest. For any other
/// parameter it is the log ratio of the marginal density at the two ends.
///
/// Needs 1 chain of 12 draws. A row per parameter. Source: Fan, Brooks & Gelman (2006), section 3.
pub fn path_log_ratio<'a>(draws: impl Into<DrawsView<'a>>, options: &path_log_ratio::Options) -> Result<Results<path_log_ratio::Row>> {
    Results::new(draws.into().run("path_log_ratio", options)?)
}

/// The options and the rows of [`path_log_ratio()`].
pub mod path_log_ratio {
    use crate::typed::prelude::*;

    /// The options of `path_log_ratio`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The gradient of the log density at each draw, in the same shape as the draws. Default: from the model.
        pub fn score(self, value: &Draws) -> Self {
            Self(self.0.with(|options| options.set_draws("score", value)))
        }

        /// Without `score`: a model with the callback `gradient`, or else `log_density` for finite differences.
        /// Default: none.
        pub fn model(self, value: &Model) -> Self {
            Self(self.0.with(|options| options.set_model(value)))
        }

        /// Where the path starts. Needs `path_upper`. It is a number that is finite. Default: the smallest draw.
        pub fn path_lower(self, value: f64) -> Self {
            Self(self.0.with_number("path_lower", value))
        }

        /// Where it ends. Needs `path_lower`. It is a number that is finite. Default: the largest draw.
        pub fn path_upper(self, value: f64) -> Self {
            Self(self.0.with_number("path_upper", value))
        }

        /// The level of the interval. It is a number above 0 and below 1. Default: 0.95.
        pub fn confidence(self, value: f64) -> Self {
            Self(self.0.with_number("confidence", value))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `path_log_ratio`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The parameter.
        pub parameter: usize,
        /// The log of the constant at the end over that at the start.
        pub log_ratio: f64,
        /// Its standard error.
        pub mcse: f64,
        /// The lower end of its interval.
        pub lower: f64,
        /// The upper end.
        pub upper: f64,
        /// The estimated error of the trapezoidal rule.
        pub integration_error: f64,
        /// Where the path starts.
        pub path_lower: f64,
        /// Where it ends.
        pub path_upper: f64,
        /// The share of the path that lies within the range of the draws.
        pub coverage: f64,
        /// How many distinct values the parameter has.
        pub points: Option<usize>,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                parameter: cells.number("parameter") as usize,
                log_ratio: cells.number("log_ratio"),
                mcse: cells.number("mcse"),
                lower: cells.number("lower"),
                upper: cells.number("upper"),
                integration_error: cells.number("integration_error"),
                path_lower: cells.number("path_lower"),
                path_upper: cells.number("path_upper"),
                coverage: cells.number("coverage"),
                points: cells.whole("points"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}
