//! Written from the catalog by `make generate`. Do not edit.

use crate::typed::prelude::*;

/// The options of `Monitor::new`.
#[derive(Clone, Default)]
#[must_use]
pub struct MonitorOptions(Untyped);
typed_options!(MonitorOptions);

impl MonitorOptions {
    /// The defaults.
    pub fn new() -> Self {
        Self(Untyped::new())
    }

    /// The draws that every chain needs before the targets can be met. It is a whole number from 0. Default:
    /// 100.
    pub fn min_draws(self, value: usize) -> Self {
        Self(self.0.with_number("min_draws", value as f64))
    }

    /// Stop once every chain has this many draws. It is a whole number from 1. Default: none.
    pub fn max_draws(self, value: usize) -> Self {
        Self(self.0.with_number("max_draws", value as f64))
    }

    /// Stop this long after the monitor was made. It is a number above 0. Default: none.
    pub fn max_seconds(self, value: f64) -> Self {
        Self(self.0.with_number("max_seconds", value))
    }

    /// The factor by which the run grows between checks. It is a number from 1.001. Default: 1.1.
    pub fn check_growth(self, value: f64) -> Self {
        Self(self.0.with_number("check_growth", value))
    }

    /// A fixed number of draws between checks. It is a whole number from 1. Default: none.
    pub fn check_every(self, value: usize) -> Self {
        Self(self.0.with_number("check_every", value as f64))
    }

    /// Stop, with a verdict of its own, once more draws will not help: chains are copies, stuck or apart, a
    /// draw is not finite, or the sampler goes on diverging. Default: false.
    pub fn stop_if_hopeless(self, value: bool) -> Self {
        Self(self.0.with_number("stop_if_hopeless", value.into()))
    }

    progress_option!();
}

/// The options of `Draws::new_bounded`.
#[derive(Clone, Default)]
#[must_use]
pub struct BoundedOptions(Untyped);
typed_options!(BoundedOptions);

impl BoundedOptions {
    /// The defaults.
    pub fn new() -> Self {
        Self(Untyped::new())
    }

    /// When a chain has this many batches, they merge in pairs. It is a number that is even, from 32 to 1e9.
    /// Default: 2048.
    pub fn max_batches(self, value: usize) -> Self {
        Self(self.0.with_number("max_batches", value as f64))
    }

    /// Whether to keep what the multivariate statistics need. Default: false.
    pub fn cross_products(self, value: bool) -> Self {
        Self(self.0.with_number("cross_products", value.into()))
    }
}

/// The options of `Draws::condense`.
#[derive(Clone, Default)]
#[must_use]
pub struct CondenseOptions(Untyped);
typed_options!(CondenseOptions);

impl CondenseOptions {
    /// The defaults.
    pub fn new() -> Self {
        Self(Untyped::new())
    }

    /// When a chain has this many batches, they merge in pairs. It is a number that is even, from 32 to 1e9.
    /// Default: 2048.
    pub fn max_batches(self, value: usize) -> Self {
        Self(self.0.with_number("max_batches", value as f64))
    }

    /// Whether to keep what the multivariate statistics need. Default: false.
    pub fn cross_products(self, value: bool) -> Self {
        Self(self.0.with_number("cross_products", value.into()))
    }

    /// The leading draws of each chain to use. It is a whole number from 0. Default: all.
    pub fn max_draws(self, value: usize) -> Self {
        Self(self.0.with_number("max_draws", value as f64))
    }

    progress_option!();
}

#[cfg(feature = "read")]
pub use read_options::*;

#[cfg(feature = "read")]
mod read_options {
    use crate::typed::prelude::*;

    /// The options of `Draws::read`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct ReadOptions(Untyped);
    typed_options!(ReadOptions);

    impl ReadOptions {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The columns to keep, in this order. The name `theta` also stands for every `theta[...]`. Default: all.
        pub fn parameters<'a>(self, value: impl Into<Parameters<'a>>) -> Self {
            Self(self.0.with_parameters("parameters", value.into()))
        }

        /// Whether to keep `divergent__` and the like too, after the columns that `parameters` lists. Default:
        /// false.
        pub fn keep_sampler_columns(self, value: bool) -> Self {
            Self(self.0.with_number("keep_sampler_columns", value.into()))
        }

        /// Whether to keep the warm-up draws that Stan saved. Default: false.
        pub fn keep_warmup(self, value: bool) -> Self {
            Self(self.0.with_number("keep_warmup", value.into()))
        }

        /// Whether the files are still being written, and will be refreshed. Default: false.
        pub fn follow(self, value: bool) -> Self {
            Self(self.0.with_number("follow", value.into()))
        }

        /// What stands between the cells of a row. Default: found from the file.
        pub fn separator(self, value: Separator) -> Self {
            Self(self.0.with_text("separator", value.into()))
        }

        /// The decimal mark. Default: found from the file.
        pub fn decimal(self, value: Decimal) -> Self {
            Self(self.0.with_text("decimal", value.into()))
        }

        /// The encoding of files without a byte-order mark, such as windows-1252 or shift_jis. Default: UTF-8 or
        /// UTF-16.
        pub fn encoding(self, value: &str) -> Self {
            Self(self.0.with_text("encoding", value))
        }

        progress_option!();
    }

    /// What stands between the cells of a row.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Separator {
        /// `tab`.
        #[strum(serialize = "tab")]
        Tab,
        /// `semicolon`.
        #[strum(serialize = "semicolon")]
        Semicolon,
        /// `bar`.
        #[strum(serialize = "bar")]
        Bar,
        /// `comma`.
        #[strum(serialize = "comma")]
        Comma,
        /// `space`.
        #[strum(serialize = "space")]
        Space,
    }

    /// The decimal mark.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Decimal {
        /// `point`.
        #[strum(serialize = "point")]
        Point,
        /// `comma`.
        #[strum(serialize = "comma")]
        Comma,
    }
}

#[cfg(feature = "report")]
pub use plot_options::*;

#[cfg(feature = "report")]
mod plot_options {
    use crate::typed::prelude::*;

    /// The options of `Table::plot`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct PlotOptions(Untyped);
    typed_options!(PlotOptions);

    impl PlotOptions {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The parameters to draw, in this order. Indices are those of the draws, as in the table's `parameter`.
        /// Default: those of the table.
        pub fn parameters<'a>(self, value: impl Into<Parameters<'a>>) -> Self {
            Self(self.0.with_parameters("parameters", value.into()))
        }

        /// The most parameters to draw. It is a number that is whole, from 1 to 100. Default: 12.
        pub fn max_parameters(self, value: usize) -> Self {
            Self(self.0.with_number("max_parameters", value as f64))
        }

        /// The width in pixels. It decides how many panels stand side by side, and so the height. It is a number
        /// from 300 to 4000. Default: 720.
        pub fn width(self, value: f64) -> Self {
            Self(self.0.with_number("width", value))
        }

        /// For a table from `trajectory`: the column to draw. Default: the diagnostic's main result.
        pub fn column(self, value: &str) -> Self {
            Self(self.0.with_text("column", value))
        }

        progress_option!();
    }
}

#[cfg(feature = "report")]
pub use report_options::*;

#[cfg(feature = "report")]
mod report_options {
    use crate::typed::prelude::*;

    /// The options of `report`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct ReportOptions(Untyped);
    typed_options!(ReportOptions);

    impl ReportOptions {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The heading of the page. Default: MCMC convergence report.
        pub fn title(self, value: &str) -> Self {
            Self(self.0.with_text("title", value))
        }

        /// The most parameters to plot. Fewer are if the page would pass 2 MB. It is a number that is whole, from 1
        /// to 100. Default: 6.
        pub fn max_parameters(self, value: usize) -> Self {
            Self(self.0.with_number("max_parameters", value as f64))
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
}

/// What a monitor last found of one rule.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct RuleStatus {
    /// The rule.
    pub rule: String,
    /// Whether it holds.
    pub met: bool,
    /// What holds it up longest: its own target, or a guard.
    pub criterion: String,
    /// The value of that criterion.
    pub value: f64,
    /// What the value must reach.
    pub threshold: f64,
    /// The parameter that has that value.
    pub parameter: Option<usize>,
    /// Further draws per chain until the rule should hold. `None` if that cannot be told.
    pub draws_needed: Option<usize>,
    /// The draws per chain that the rule judged.
    pub draws: Option<usize>,
    /// The length at which the rules are next evaluated. `None` after a stop.
    pub next_check: Option<usize>,
    /// Why a result is NaN or needs care; 0 when clean.
    pub flags: Flags,
    /// The leading draws of each chain that the rule left out.
    pub skip: Option<usize>,
    /// Whether `assess` passes the kept draws. While the run goes on, it is worked out only at the first check.
    pub run_passed: Option<bool>,
}

impl FromCells for RuleStatus {
    fn from_cells(cells: Cells<'_>) -> Result<Self> {
        Ok(Self {
            rule: cells.text("rule")?,
            met: cells.boolean("met") == Some(true),
            criterion: cells.text("criterion")?,
            value: cells.number("value"),
            threshold: cells.number("threshold"),
            parameter: cells.whole("parameter"),
            draws_needed: cells.whole("draws_needed"),
            draws: cells.whole("draws"),
            next_check: cells.whole("next_check"),
            flags: cells.flags("flags"),
            skip: cells.whole("skip"),
            run_passed: cells.boolean("run_passed"),
        })
    }
}
