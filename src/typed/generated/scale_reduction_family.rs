//! Written from the catalog by `make generate`. Do not edit.

use crate::typed::prelude::*;

/// The classical potential scale reduction factor, with its upper confidence limit.
///
/// It is the factor by which the estimated spread might shrink if the chains ran for ever, and tends to 1.
/// The traditional limit for `upper` is 1.1; today's practice is stricter. V and W should also have stopped
/// changing as the chains grow, which `trajectory` shows.
///
/// Needs 2 chains of 2 draws. A row per parameter. Source: Gelman & Rubin (1992), as corrected by Brooks &
/// Gelman (1998), section 1.
pub fn gelman_rubin<'a>(draws: impl Into<DrawsView<'a>>, options: &gelman_rubin::Options) -> Result<Results<gelman_rubin::Row>> {
    Results::new(draws.into().run("gelman_rubin", options)?)
}

/// The options and the rows of [`gelman_rubin()`].
pub mod gelman_rubin {
    use crate::typed::prelude::*;

    /// The options of `gelman_rubin`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The level of the central interval that ends at `upper`. It is a number above 0 and below 1. Default:
        /// 0.95.
        pub fn confidence(self, value: f64) -> Self {
            Self(self.0.with_number("confidence", value))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `gelman_rubin`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The parameter.
        pub parameter: usize,
        /// The potential scale reduction factor.
        pub psrf: f64,
        /// Its upper confidence limit.
        pub upper: f64,
        /// V/W, without the correction or the square root.
        pub variance_ratio: f64,
        /// V, the variance estimated from all chains together.
        pub pooled_variance: f64,
        /// W, the mean of the chains' variances.
        pub within_variance: f64,
        /// d, the degrees of freedom of V.
        pub degrees_of_freedom: f64,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                parameter: cells.number("parameter") as usize,
                psrf: cells.number("psrf"),
                upper: cells.number("upper"),
                variance_ratio: cells.number("variance_ratio"),
                pooled_variance: cells.number("pooled_variance"),
                within_variance: cells.number("within_variance"),
                degrees_of_freedom: cells.number("degrees_of_freedom"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// Potential scale reduction from the lengths of central intervals, which needs no moments.
///
/// At convergence `psrf` is near 1, and `coverage` near `probability`. Chains that disagree raise the first
/// and lower the second.
///
/// Needs 2 chains of 2 draws. A row per parameter. Source: Brooks & Gelman (1998), section 3.
pub fn interval_psrf<'a>(draws: impl Into<DrawsView<'a>>, options: &interval_psrf::Options) -> Result<Results<interval_psrf::Row>> {
    Results::new(draws.into().run("interval_psrf", options)?)
}

/// The options and the rows of [`interval_psrf()`].
pub mod interval_psrf {
    use crate::typed::prelude::*;

    /// The options of `interval_psrf`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The mass of the central intervals. It is a number above 0 and below 1. Default: 0.8.
        pub fn probability(self, value: f64) -> Self {
            Self(self.0.with_number("probability", value))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `interval_psrf`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The parameter.
        pub parameter: usize,
        /// The pooled length over the mean length within chains.
        pub psrf: f64,
        /// The mean share of all draws in a chain's interval.
        pub coverage: f64,
        /// The length of the interval of all draws.
        pub pooled_length: f64,
        /// The mean length of the chains' intervals.
        pub within_length: f64,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                parameter: cells.number("parameter") as usize,
                psrf: cells.number("psrf"),
                coverage: cells.number("coverage"),
                pooled_length: cells.number("pooled_length"),
                within_length: cells.number("within_length"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// Potential scale reduction from absolute central moments of any order.
///
/// Both tend to 1. Read `psrf` like that of `gelman_rubin`, to which it is close at order 2. Higher orders
/// weigh the tails more.
///
/// Needs 2 chains of 2 draws. A row per parameter. Source: Brooks & Gelman (1998), equation (3.1).
pub fn moment_psrf<'a>(draws: impl Into<DrawsView<'a>>, options: &moment_psrf::Options) -> Result<Results<moment_psrf::Row>> {
    Results::new(draws.into().run("moment_psrf", options)?)
}

/// The options and the rows of [`moment_psrf()`].
pub mod moment_psrf {
    use crate::typed::prelude::*;

    /// The options of `moment_psrf`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The order s of the moments. It need not be whole. It is a number from 0.1. Default: 3.
        pub fn order(self, value: f64) -> Self {
            Self(self.0.with_number("order", value))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `moment_psrf`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The parameter.
        pub parameter: usize,
        /// The pooled moment over the moment within chains.
        pub ratio: f64,
        /// The s-th root of the ratio: a ratio of scales.
        pub psrf: f64,
        /// The numerator, about the grand mean.
        pub pooled_moment: f64,
        /// The denominator, about the chains' own means.
        pub within_moment: f64,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                parameter: cells.number("parameter") as usize,
                ratio: cells.number("ratio"),
                psrf: cells.number("psrf"),
                pooled_moment: cells.number("pooled_moment"),
                within_moment: cells.number("within_moment"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// The largest potential scale reduction of any linear combination of the parameters.
///
/// Near 1, say below 1.1, the chains agree in every direction. It is at least sqrt(V/W) of each parameter.
/// The determinants of V and W should also settle as the run grows. If W is singular and V is not, suspect
/// the sampler; if both are, some parameters are functions of others.
///
/// Needs 2 chains of 2 draws. A row per run. Source: Brooks & Gelman (1998), section 4.
pub fn multivariate_psrf<'a>(draws: impl Into<DrawsView<'a>>, options: &multivariate_psrf::Options) -> Result<Results<multivariate_psrf::Row>> {
    Results::new(draws.into().run("multivariate_psrf", options)?)
}

/// The options and the rows of [`multivariate_psrf()`].
pub mod multivariate_psrf {
    use crate::typed::prelude::*;

    /// The options of `multivariate_psrf`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        progress_option!();

        window_options!();
    }

    /// A row of `multivariate_psrf`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The multivariate potential scale reduction factor.
        pub mpsrf: f64,
        /// The natural log of the determinant of V; minus infinity if it is singular.
        pub log_det_v: f64,
        /// The same of W.
        pub log_det_w: f64,
        /// The same of B, which is always singular unless m exceeds p.
        pub log_det_b: f64,
        /// The rank of W.
        pub rank_w: Option<usize>,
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
                mpsrf: cells.number("mpsrf"),
                log_det_v: cells.number("log_det_v"),
                log_det_w: cells.number("log_det_w"),
                log_det_b: cells.number("log_det_b"),
                rank_w: cells.whole("rank_w"),
                dimension: cells.whole("dimension"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}
