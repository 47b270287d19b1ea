//! Written from the catalog by `make generate`. Do not edit.

use crate::typed::prelude::*;

/// A kernel density estimate of each chain.
///
/// Plot the chains of a parameter together: their curves should coincide. `chain_divergence` puts a number
/// on that.
///
/// Needs 1 chain of 2 draws. A row per chain, parameter and point. Source: Silverman (1986), sections 3.4
/// and 5.3; Roy (2020), section 2.7.
pub fn density<'a>(draws: impl Into<DrawsView<'a>>, options: &density::Options) -> Result<Results<density::Row>> {
    Results::new(draws.into().run("density", options)?)
}

/// The options and the rows of [`density()`].
pub mod density {
    use crate::typed::prelude::*;

    /// The options of `density`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// Whether kernels widen where the draws are sparse, or all have one bandwidth. Default: adaptive.
        pub fn smoothing(self, value: Smoothing) -> Self {
            Self(self.0.with_text("smoothing", value.into()))
        }

        /// h, in the units of the draws. It is a number above 0. Default: the normal reference rule.
        pub fn bandwidth(self, value: f64) -> Self {
            Self(self.0.with_number("bandwidth", value))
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

    /// Whether kernels widen where the draws are sparse, or all have one bandwidth.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Smoothing {
        /// `adaptive`.
        #[strum(serialize = "adaptive")]
        Adaptive,
        /// `fixed`.
        #[strum(serialize = "fixed")]
        Fixed,
    }

    /// A row of `density`.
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
        /// h, before any widening.
        pub bandwidth: f64,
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
                bandwidth: cells.number("bandwidth"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// How far apart the densities of every two chains are, and which chains go together.
///
/// Tool 1 is `largest_distance` for `kl`. The chains agree if it is within the cut-off; if not, the
/// clusters show which went where. Unlike R-hat it sees differences in shape, and `joint` sees differences
/// in dependence. The default cut-offs are the distances between two normals 0.35 standard deviations
/// apart.
///
/// Needs 2 chains of 4 draws. A row per parameter and pair of chains, or pair of chains if joint. Source:
/// Dixit & Roy (2017), Tool 1, as given by Roy (2020), section 2.7.
pub fn chain_divergence<'a>(draws: impl Into<DrawsView<'a>>, options: &chain_divergence::Options) -> Result<Results<chain_divergence::Row>> {
    Results::new(draws.into().run("chain_divergence", options)?)
}

/// The options and the rows of [`chain_divergence()`].
pub mod chain_divergence {
    use crate::typed::prelude::*;

    /// The options of `chain_divergence`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// Which distance. Default: kl.
        pub fn method(self, value: Method) -> Self {
            Self(self.0.with_text("method", value.into()))
        }

        /// Each parameter by itself, or all `parameters` at once. Default: marginal.
        pub fn scope(self, value: Scope) -> Self {
            Self(self.0.with_text("scope", value.into()))
        }

        /// The largest distance at which two chains agree. It is a number above 0. Default: 0.06 for kl, 0.12 for
        /// hellinger, 0.28 for l1.
        pub fn cutoff(self, value: f64) -> Self {
            Self(self.0.with_number("cutoff", value))
        }

        /// Whether kernels widen where the draws are sparse, or all have one bandwidth. Default: adaptive.
        pub fn smoothing(self, value: Smoothing) -> Self {
            Self(self.0.with_text("smoothing", value.into()))
        }

        /// When to replace draws by their normal scores. Default: auto.
        pub fn transform(self, value: Transform) -> Self {
            Self(self.0.with_text("transform", value.into()))
        }

        /// For `joint`: the points to draw from each chain's estimate. It is a whole number from 1. Default: 1000.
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

    /// Which distance.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Method {
        /// `kl`.
        #[strum(serialize = "kl")]
        Kl,
        /// `hellinger`.
        #[strum(serialize = "hellinger")]
        Hellinger,
        /// `l1`.
        #[strum(serialize = "l1")]
        L1,
    }

    /// Each parameter by itself, or all `parameters` at once.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Scope {
        /// `marginal`.
        #[strum(serialize = "marginal")]
        Marginal,
        /// `joint`.
        #[strum(serialize = "joint")]
        Joint,
    }

    /// Whether kernels widen where the draws are sparse, or all have one bandwidth.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Smoothing {
        /// `adaptive`.
        #[strum(serialize = "adaptive")]
        Adaptive,
        /// `fixed`.
        #[strum(serialize = "fixed")]
        Fixed,
    }

    /// When to replace draws by their normal scores.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Transform {
        /// `auto`.
        #[strum(serialize = "auto")]
        Auto,
        /// `none`.
        #[strum(serialize = "none")]
        None,
        /// `normal_scores`.
        #[strum(serialize = "normal_scores")]
        NormalScores,
    }

    /// A row of `chain_divergence`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The parameter; `None` for a joint distance.
        pub parameter: Option<usize>,
        /// One chain of the pair.
        pub chain: Option<usize>,
        /// The other.
        pub other_chain: Option<usize>,
        /// The distance between them.
        pub distance: f64,
        /// Whether it is within the cut-off.
        pub agree: Option<bool>,
        /// The cluster of `chain`. Clusters are in the order of their first chains.
        pub cluster: Option<usize>,
        /// The cluster of `other_chain`.
        pub other_cluster: Option<usize>,
        /// How many clusters there are.
        pub clusters: Option<usize>,
        /// The largest distance of any pair.
        pub largest_distance: f64,
        /// Whether normal scores were used; if joint, for any parameter.
        pub ranked: Option<bool>,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                parameter: cells.whole("parameter"),
                chain: cells.whole("chain"),
                other_chain: cells.whole("other_chain"),
                distance: cells.number("distance"),
                agree: cells.boolean("agree"),
                cluster: cells.whole("cluster"),
                other_cluster: cells.whole("other_cluster"),
                clusters: cells.whole("clusters"),
                largest_distance: cells.number("largest_distance"),
                ranked: cells.boolean("ranked"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}
