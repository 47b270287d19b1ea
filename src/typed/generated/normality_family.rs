//! Written from the catalog by `make generate`. Do not edit.

use crate::typed::prelude::*;

/// Whether the sums of many parallel chains are normal, as the central limit theorem says they will be.
///
/// Run about 50 independent chains from dispersed starts. A small p-value means that they have not mixed,
/// or that the sums are still skewed, so an interval for the mean cannot be trusted yet. `variance` should
/// level off as the chains grow; `trajectory` shows whether it does.
///
/// Needs 3 chains of 1 draw. A row per parameter. Source: Chauveau & Diebolt (1998), sections 3.1 and 4.2;
/// Royston (1995).
pub fn chain_normality<'a>(draws: impl Into<DrawsView<'a>>, options: &chain_normality::Options) -> Result<Results<chain_normality::Row>> {
    Results::new(draws.into().run("chain_normality", options)?)
}

/// The options and the rows of [`chain_normality()`].
pub mod chain_normality {
    use crate::typed::prelude::*;

    /// The options of `chain_normality`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The level of the Shapiro-Wilk test. A larger one is stricter. It is a number above 0 and below 1.
        /// Default: 0.01.
        pub fn alpha(self, value: f64) -> Self {
            Self(self.0.with_number("alpha", value))
        }

        /// The coverage of the interval from `lower` to `upper`. It is a number above 0 and below 1. Default: 0.95.
        pub fn confidence(self, value: f64) -> Self {
            Self(self.0.with_number("confidence", value))
        }

        /// Which moment to test, up to 8: 1 is the mean and 2 the variance. It is a whole number from 1. Default:
        /// 1.
        pub fn order(self, value: usize) -> Self {
            Self(self.0.with_number("order", value as f64))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `chain_normality`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The parameter.
        pub parameter: usize,
        /// The Shapiro-Wilk statistic of the chain sums; near 1 if they are normal.
        pub w: f64,
        /// Its p-value.
        pub p_value: f64,
        /// Whether the p-value is at least `alpha`.
        pub normal: Option<bool>,
        /// The variance after n steps, of a chain's sum over sqrt(n).
        pub variance: f64,
        /// The mean of h over all draws.
        pub mean: f64,
        /// The lower end of Student's interval for it, from the m chain means.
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
                w: cells.number("w"),
                p_value: cells.number("p_value"),
                normal: cells.boolean("normal"),
                variance: cells.number("variance"),
                mean: cells.number("mean"),
                lower: cells.number("lower"),
                upper: cells.number("upper"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// When the time that parallel chains spend in each state or cell becomes normal.
///
/// Run about 50 independent chains from starts spread over the region, for at least T_M draws each, or T_S
/// to be careful. Both masses should be near 1, and `variance` near `limiting_variance`. The masses and
/// their intervals are then a histogram that can be trusted. A late cell shows where the sampler is slow.
///
/// Needs 3 chains of 2 draws. A row per parameter and cell. Source: Chauveau & Diebolt (1998), sections 3
/// and 4.
pub fn normality_control<'a>(draws: impl Into<DrawsView<'a>>, options: &normality_control::Options) -> Result<Results<normality_control::Row>> {
    Results::new(draws.into().run("normality_control", options)?)
}

/// The options and the rows of [`normality_control()`].
pub mod normality_control {
    use crate::typed::prelude::*;

    /// The options of `normality_control`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The values of a discrete parameter to control, up to 2,000. Rows are in ascending order. It is a list,
        /// each a number that is finite. Default: none.
        pub fn states(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("states", value))
        }

        /// The lower and the upper end of the region to control. It is a list, each a number that is finite.
        /// Default: from the draws.
        pub fn region(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("region", value))
        }

        /// Into how many cells to cut the region, up to 2,000. It is a whole number from 2. Default: 20.
        pub fn cells(self, value: usize) -> Self {
            Self(self.0.with_number("cells", value as f64))
        }

        /// Without `states` or `region`: cells of equal width, or of equal mass over the whole range of the draws,
        /// which suits heavy tails. Default: width.
        pub fn partition(self, value: Partition) -> Self {
            Self(self.0.with_text("partition", value.into()))
        }

        /// The mass below which a cell is discarded. It is a number from 0 and below 1. Default: 0.1/cells, or 0
        /// with states.
        pub fn threshold(self, value: f64) -> Self {
            Self(self.0.with_number("threshold", value))
        }

        /// The level of the Shapiro-Wilk test. A larger one is stricter. It is a number above 0 and below 1.
        /// Default: 0.01.
        pub fn alpha(self, value: f64) -> Self {
            Self(self.0.with_number("alpha", value))
        }

        /// The coverage of the interval from `lower` to `upper`. It is a number above 0 and below 1. Default: 0.95.
        pub fn confidence(self, value: f64) -> Self {
            Self(self.0.with_number("confidence", value))
        }

        /// The draws per chain between checks. It is a whole number from 1. Default: n/20.
        pub fn check_every(self, value: usize) -> Self {
            Self(self.0.with_number("check_every", value as f64))
        }

        /// In place of `check_every`: the draws per chain at each check, in increasing order. It is a list, each a
        /// number that is whole, from 1. Default: none.
        pub fn check_at(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("check_at", value))
        }

        progress_option!();

        window_options!();
    }

    /// Without `states` or `region`: cells of equal width, or of equal mass over the whole range of the draws,
    /// which suits heavy tails.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Partition {
        /// `width`.
        #[strum(serialize = "width")]
        Width,
        /// `mass`.
        #[strum(serialize = "mass")]
        Mass,
    }

    /// A row of `normality_control`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The parameter.
        pub parameter: usize,
        /// The cell, or the state's place among the states.
        pub cell: Option<usize>,
        /// Where the cell starts, or the state.
        pub cell_lower: f64,
        /// Where it ends, or the state. Only the last cell includes its end.
        pub cell_upper: f64,
        /// Its share of the draws.
        pub mass: f64,
        /// The lower end of Student's interval for the mass, from the m chains; at least 0.
        pub lower: f64,
        /// The upper end; at most 1.
        pub upper: f64,
        /// Whether the cell was kept rather than discarded.
        pub controlled: Option<bool>,
        /// The draws per chain when it first passed; `None` if it has not.
        pub accepted_at: Option<usize>,
        /// Whether it is the worst of the cells that hold back T_M or, after that, T_S.
        pub blocking: Option<bool>,
        /// The Shapiro-Wilk statistic of its counts; NaN if they are equal.
        pub w: f64,
        /// Its p-value.
        pub p_value: f64,
        /// The variance after n steps: the sum of (count - mean count)^2 over n m.
        pub variance: f64,
        /// The limit of that variance, from the transitions between cells.
        pub limiting_variance: f64,
        /// Whether the parameter reached T_M, and is not flagged as not mixing.
        pub normal: Option<bool>,
        /// The parameter's T_M, in draws per chain; `None` if not reached.
        pub t_m: Option<usize>,
        /// Its T_S; `None` if not reached.
        pub t_s: Option<usize>,
        /// P(A): the share of the draws in any cell.
        pub region_mass: f64,
        /// P(A_C): the share in controlled cells.
        pub controlled_mass: f64,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                parameter: cells.number("parameter") as usize,
                cell: cells.whole("cell"),
                cell_lower: cells.number("cell_lower"),
                cell_upper: cells.number("cell_upper"),
                mass: cells.number("mass"),
                lower: cells.number("lower"),
                upper: cells.number("upper"),
                controlled: cells.boolean("controlled"),
                accepted_at: cells.whole("accepted_at"),
                blocking: cells.boolean("blocking"),
                w: cells.number("w"),
                p_value: cells.number("p_value"),
                variance: cells.number("variance"),
                limiting_variance: cells.number("limiting_variance"),
                normal: cells.boolean("normal"),
                t_m: cells.whole("t_m"),
                t_s: cells.whole("t_s"),
                region_mass: cells.number("region_mass"),
                controlled_mass: cells.number("controlled_mass"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}
