//! Written from the catalog by `make generate`. Do not edit.

use crate::typed::prelude::*;

/// The correlation of each chain with its own past.
///
/// The sooner it falls to 0, the better the chain mixes. A run should be many times longer than the lag at
/// which it does. For n independent draws it stays within about 2/sqrt(n) of 0.
///
/// Needs 1 chain of 2 draws. A row per chain, parameter and lag. Source: Roy (2020), section 2.8.
pub fn autocorrelation<'a>(draws: impl Into<DrawsView<'a>>, options: &autocorrelation::Options) -> Result<Results<autocorrelation::Row>> {
    Results::new(draws.into().run("autocorrelation", options)?)
}

/// The options and the rows of [`autocorrelation()`].
pub mod autocorrelation {
    use crate::typed::prelude::*;

    /// The options of `autocorrelation`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The last lag. A chain of n draws has none beyond n - 1. It is a whole number from 0. Default: 10
        /// log10(n), rounded down.
        pub fn max_lag(self, value: usize) -> Self {
            Self(self.0.with_number("max_lag", value as f64))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `autocorrelation`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The chain.
        pub chain: usize,
        /// The parameter.
        pub parameter: usize,
        /// The lag, from 0.
        pub lag: Option<usize>,
        /// The autocorrelation.
        pub autocorrelation: f64,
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
                lag: cells.whole("lag"),
                autocorrelation: cells.number("autocorrelation"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// The correlation between every two parameters, at the same draw or some draws apart.
///
/// Values near 1 or -1 slow a sampler that updates one parameter at a time. Update those parameters
/// together, or reparameterise.
///
/// Needs 1 chain of 2 draws. A row per ordered pair of parameters. Source: Roy (2020), section 2.8.
pub fn cross_correlation<'a>(draws: impl Into<DrawsView<'a>>, options: &cross_correlation::Options) -> Result<Results<cross_correlation::Row>> {
    Results::new(draws.into().run("cross_correlation", options)?)
}

/// The options and the rows of [`cross_correlation()`].
pub mod cross_correlation {
    use crate::typed::prelude::*;

    /// The options of `cross_correlation`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// By how many draws `parameter` is later than `other_parameter`. Chains must be longer than this. It is a
        /// whole number from 0. Default: 0.
        pub fn lag(self, value: usize) -> Self {
            Self(self.0.with_number("lag", value as f64))
        }

        /// Whether the mean is that of all draws or of each chain. Default: pooled.
        pub fn center(self, value: Center) -> Self {
            Self(self.0.with_text("center", value.into()))
        }

        progress_option!();

        window_options!();
    }

    /// Whether the mean is that of all draws or of each chain.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Center {
        /// `pooled`.
        #[strum(serialize = "pooled")]
        Pooled,
        /// `chain`.
        #[strum(serialize = "chain")]
        Chain,
    }

    /// A row of `cross_correlation`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The parameter.
        pub parameter: usize,
        /// The parameter that is taken `lag` draws earlier.
        pub other_parameter: Option<usize>,
        /// The correlation.
        pub correlation: f64,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                parameter: cells.number("parameter") as usize,
                other_parameter: cells.whole("other_parameter"),
                correlation: cells.number("correlation"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}
