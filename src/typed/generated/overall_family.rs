//! Written from the catalog by `make generate`. Do not edit.

use crate::typed::prelude::*;

/// Whether the draws can be used and, if not, what to do. Start here.
///
/// `run_passed` is the verdict on the whole run, and the table's first note puts it in words. For a
/// parameter that fails, follow `advice`.
///
/// Needs 1 chain of 12 draws. A row per parameter. Source: Brooks & Gelman (1998), section 5; Vehtari,
/// Gelman, Simpson, Carpenter & Bürkner (2021).
pub fn assess<'a>(draws: impl Into<DrawsView<'a>>, options: &assess::Options) -> Result<Results<assess::Row>> {
    Results::new(draws.into().run("assess", options)?)
}

/// The options and the rows of [`assess()`].
pub mod assess {
    use crate::typed::prelude::*;

    /// The options of `assess`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The limit on R-hat. It is a number above 1. Default: 1.01.
        pub fn max_rhat(self, value: f64) -> Self {
            Self(self.0.with_number("max_rhat", value))
        }

        /// The least effective sample size per chain. It is a number above 0. Default: 100.
        pub fn min_ess(self, value: f64) -> Self {
            Self(self.0.with_number("min_ess", value))
        }

        /// The chance that the tests fail any parameter of a healthy run. It is a number above 0 and below 1.
        /// Default: 0.001.
        pub fn alpha(self, value: f64) -> Self {
            Self(self.0.with_number("alpha", value))
        }

        /// Parameters that fail until they have moved, such as an indicator that seldom flips. Others that never
        /// move are named, and not judged. Default: none.
        pub fn must_move<'a>(self, value: impl Into<Parameters<'a>>) -> Self {
            Self(self.0.with_parameters("must_move", value.into()))
        }

        /// The sampler's limit on the tree depth. It is a whole number from 1. Default: that of the Stan file which
        /// the chain was read from, or else 10.
        pub fn max_depth(self, value: usize) -> Self {
            Self(self.0.with_number("max_depth", value as f64))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `assess`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The parameter.
        pub parameter: usize,
        /// The verdict on the parameter. `None` if it is not judged.
        pub passed: Option<bool>,
        /// Rank-normalised split R-hat.
        pub rhat: f64,
        /// The bulk effective sample size.
        pub ess_bulk: f64,
        /// The tail effective sample size.
        pub ess_tail: f64,
        /// Further draws per chain that should mend what failed. `None` if more would not help.
        pub draws_needed: Option<usize>,
        /// The verdict on the whole run, the same in each row: some parameter passed, none failed, and the sampler
        /// is sound.
        pub run_passed: bool,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
        /// The checks that failed, between `|`.
        pub failed: String,
        /// What is wrong, and what to do.
        pub advice: String,
        /// The chain that is to blame, if only one is.
        pub odd_chain: Option<usize>,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                parameter: cells.number("parameter") as usize,
                passed: cells.boolean("passed"),
                rhat: cells.number("rhat"),
                ess_bulk: cells.number("ess_bulk"),
                ess_tail: cells.number("ess_tail"),
                draws_needed: cells.whole("draws_needed"),
                run_passed: cells.boolean("run_passed") == Some(true),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
                failed: cells.text("failed")?,
                advice: cells.text("advice")?,
                odd_chain: cells.whole("odd_chain"),
            })
        }
    }
}

/// How many leading draws to drop: one cut for all chains and parameters.
///
/// Give `skip` to the other diagnostics. A monitor does this itself. If it is NaN and flagged as not found,
/// the chains are still drifting and must run longer.
///
/// Needs 1 chain of 12 draws. A row per parameter. Source: Our own, from the tests of Geweke (1992) and the
/// tail estimate of Hill (1975).
pub fn warmup<'a>(draws: impl Into<DrawsView<'a>>, options: &warmup::Options) -> Result<Results<warmup::Row>> {
    Results::new(draws.into().run("warmup", options)?)
}

/// The options and the rows of [`warmup()`].
pub mod warmup {
    use crate::typed::prelude::*;

    /// The options of `warmup`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The chance that a stationary run is cut. It is a number above 0 and below 1. Default: 0.01.
        pub fn alpha(self, value: f64) -> Self {
            Self(self.0.with_number("alpha", value))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `warmup`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The parameter.
        pub parameter: usize,
        /// The draws to drop from the start of each chain, the same in each row.
        pub skip: Option<usize>,
        /// Those that this parameter alone calls for. `None` if it is still drifting, or is not judged.
        pub own_skip: Option<usize>,
        /// The chain that has this parameter's transient, if only one has.
        pub odd_chain: Option<usize>,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                parameter: cells.number("parameter") as usize,
                skip: cells.whole("skip"),
                own_skip: cells.whole("own_skip"),
                odd_chain: cells.whole("odd_chain"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// Any other diagnostic, as it would have read while the run grew.
///
/// With the defaults, plot `psrf`, and the square roots of `pooled_variance` and `within_variance`, against
/// `draws`. The run has settled when the first stays near 1 and the other two level off together.
///
/// Needs 1 chain of 1 draw. A row per window and row of the inner diagnostic. Source: Brooks & Gelman
/// (1998), section 2.
pub fn trajectory<'a>(draws: impl Into<DrawsView<'a>>, options: &trajectory::Options) -> Result<Results<trajectory::Row>> {
    Results::new(draws.into().run("trajectory", options)?)
}

/// The options and the rows of [`trajectory()`].
pub mod trajectory {
    use crate::typed::prelude::*;

    /// The options of `trajectory`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The diagnostic to follow. Default: gelman_rubin.
        pub fn diagnostic(self, value: &str) -> Self {
            Self(self.0.with_text("diagnostic", value))
        }

        /// The draws between the ends of windows. It is a whole number from 1. Default: n/20, rounded up.
        pub fn step(self, value: usize) -> Self {
            Self(self.0.with_number("step", value as f64))
        }

        /// Which of the draws up to its end a window holds. Default: second_half.
        pub fn window(self, value: Window) -> Self {
            Self(self.0.with_text("window", value.into()))
        }

        progress_option!();

        window_options!();
    }

    /// Which of the draws up to its end a window holds.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Window {
        /// `second_half`.
        #[strum(serialize = "second_half")]
        SecondHalf,
        /// `all`.
        #[strum(serialize = "all")]
        All,
    }

    /// A row of `trajectory`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The draws per chain up to the end of the window.
        pub draws: Option<usize>,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                draws: cells.whole("draws"),
            })
        }
    }
}
