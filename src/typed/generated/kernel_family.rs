//! Written from the catalog by `make generate`. Do not edit.

use crate::typed::prelude::*;

/// Importance weights of the target against the law that the chains have reached, over time.
///
/// Plot `log_weight`, or `sd_log_weight`, against `time`. At convergence the weights close in on one value,
/// the integral of the target as the model gives it, and their spread stops falling. A chain whose weight
/// keeps apart is in a region that the chains visit too often (low) or too seldom (high). Hundreds of short
/// chains serve better than a few long ones.
///
/// Needs 1 chain of 2 draws. A row per time and chain. Source: Ritter & Tanner (1992), as given by Brooks &
/// Roberts (1998), section 3.1.
pub fn ritter_tanner<'a>(draws: impl Into<DrawsView<'a>>, options: &ritter_tanner::Options) -> Result<Results<ritter_tanner::Row>> {
    Results::new(draws.into().run("ritter_tanner", options)?)
}

/// The options and the rows of [`ritter_tanner()`].
pub mod ritter_tanner {
    use crate::typed::prelude::*;

    /// The options of `ritter_tanner`.
    #[derive(Clone)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// These, and the defaults of the others.
        pub fn new(model: &Model) -> Self {
            Self(Untyped::new()).model(model)
        }

        /// It needs `log_density`, and either `transition_density` or `conditional_density`.
        pub fn model(self, value: &Model) -> Self {
            Self(self.0.with(|options| options.set_model(value)))
        }

        /// For `conditional_density`: the block of each of the model's parameters. Default: a block for each
        /// parameter.
        pub fn blocks(self, value: &[usize]) -> Self {
            Self(self.0.with_indices("blocks", value))
        }

        /// The times to report. One that the chains do not reach is flagged too short. It is a list, each a number
        /// that is whole and from 1. Default: those of `spacing`.
        pub fn times(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("times", value))
        }

        /// Without `times`: report every multiple of this, and the last time. It is a whole number from 1. Default:
        /// for up to 100 times; fewer, down to 10, where they would take a million callbacks.
        pub fn spacing(self, value: usize) -> Self {
            Self(self.0.with_number("spacing", value as f64))
        }

        /// How many recent draws of each chain estimate the law at time t. It is cut to t. It is a whole number
        /// from 1. Default: 500/m, but at most t/2, rounded up.
        pub fn history(self, value: usize) -> Self {
            Self(self.0.with_number("history", value as f64))
        }

        /// Where to take the two-block ratio, which needs `conditional_density`. It is a list, each a number that
        /// is finite. Default: none.
        pub fn point(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("point", value))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `ritter_tanner`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The iterations since the start.
        pub time: Option<usize>,
        /// The chain.
        pub chain: Option<usize>,
        /// The log of its weight.
        pub log_weight: f64,
        /// The median of that over the chains.
        pub median_log_weight: f64,
        /// Its standard deviation over the chains; NaN for one chain.
        pub sd_log_weight: f64,
        /// The log of the mean weight, which estimates the log of the integral.
        pub log_mean_weight: f64,
        /// The squared mean of the weights over their mean square: 1 if all are equal.
        pub efficiency: f64,
        /// The two-block ratio, which tends to 1; NaN without `point`.
        pub ratio: f64,
        /// The draws of each chain that the estimate is made of.
        pub history: Option<usize>,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                time: cells.whole("time"),
                chain: cells.whole("chain"),
                log_weight: cells.number("log_weight"),
                median_log_weight: cells.number("median_log_weight"),
                sd_log_weight: cells.number("sd_log_weight"),
                log_mean_weight: cells.number("log_mean_weight"),
                efficiency: cells.number("efficiency"),
                ratio: cells.number("ratio"),
                history: cells.whole("history"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// Whether the marginals of two blocks, as the chains have them, give the same joint density.
///
/// At convergence `difference` settles about 0, `ratio` about 1, and `agree` holds at all but a share
/// `alpha` of the times. Odds below 1/10 are strong evidence against convergence. Few chains cannot give
/// strong evidence for it: the odds are at most 3.0 with 4 chains, and 28 with 500. Try several points.
///
/// Needs 1 chain of 2 draws. A row per time. Source: Zellner & Min (1995), as given by Brooks & Roberts
/// (1998), section 3.1.
pub fn zellner_min<'a>(draws: impl Into<DrawsView<'a>>, options: &zellner_min::Options) -> Result<Results<zellner_min::Row>> {
    Results::new(draws.into().run("zellner_min", options)?)
}

/// The options and the rows of [`zellner_min()`].
pub mod zellner_min {
    use crate::typed::prelude::*;

    /// The options of `zellner_min`.
    #[derive(Clone)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// These, and the defaults of the others.
        pub fn new(model: &Model) -> Self {
            Self(Untyped::new()).model(model)
        }

        /// It needs `conditional_density`.
        pub fn model(self, value: &Model) -> Self {
            Self(self.0.with(|options| options.set_model(value)))
        }

        /// Which of the two blocks each of the model's parameters is in. Default: a block for each parameter.
        pub fn blocks(self, value: &[usize]) -> Self {
            Self(self.0.with_indices("blocks", value))
        }

        /// Where the densities are compared. A note quotes the default. It is a list, each a number that is finite.
        /// Default: the recent draw whose first parameter is at the upper quartile.
        pub fn point(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("point", value))
        }

        /// The times to report. One that the chains do not reach is flagged too short. It is a list, each a number
        /// that is whole and from 1. Default: those of `spacing`.
        pub fn times(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("times", value))
        }

        /// Without `times`: report every multiple of this, and the last time. It is a whole number from 1. Default:
        /// for up to 100 times; fewer, down to 10, where they would take a million callbacks.
        pub fn spacing(self, value: usize) -> Self {
            Self(self.0.with_number("spacing", value as f64))
        }

        /// How many recent draws of each chain estimate the law at time t. It is cut to t. It is a whole number
        /// from 1. Default: 500/m, but at most t/2, rounded up.
        pub fn history(self, value: usize) -> Self {
            Self(self.0.with_number("history", value as f64))
        }

        /// The level of the test. It is a number above 0 and below 1. Default: 0.05.
        pub fn alpha(self, value: f64) -> Self {
            Self(self.0.with_number("alpha", value))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `zellner_min`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The iterations since the start.
        pub time: Option<usize>,
        /// A - B.
        pub difference: f64,
        /// B/A.
        pub ratio: f64,
        /// Its log.
        pub log_ratio: f64,
        /// The standard error of that.
        pub log_ratio_se: f64,
        /// The two-sided p-value of the hypothesis that A and B agree.
        pub p_value: f64,
        /// The posterior odds in its favour.
        pub odds: f64,
        /// Whether the p-value is at least `alpha`.
        pub agree: Option<bool>,
        /// The draws of each chain that the estimates are made of.
        pub history: Option<usize>,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                time: cells.whole("time"),
                difference: cells.number("difference"),
                ratio: cells.number("ratio"),
                log_ratio: cells.number("log_ratio"),
                log_ratio_se: cells.number("log_ratio_se"),
                p_value: cells.number("p_value"),
                odds: cells.number("odds"),
                agree: cells.boolean("agree"),
                history: cells.whole("history"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// One control variable for all parameters, whose mean falls to 1 as the chains reach the target.
///
/// For chains whose starts have one law, the mean of `control` is 1 plus the chi-square divergence of their
/// law at t from the target. Plot it against `time`, and wait until it scatters about 1. The log form is
/// far steadier, but levels off below 0, the lower the slower the sampler, so look for its trend to end. A
/// PSRF above 1.1 says that the pairs differ. Follow the PSRFs over time with `trajectory`.
///
/// Needs 2 chains of 4 draws. A row per time. Source: Liu, Liu & Rubin (1993), as given by Brooks & Roberts
/// (1998), section 3.2.1.
pub fn liu_liu_rubin<'a>(draws: impl Into<DrawsView<'a>>, options: &liu_liu_rubin::Options) -> Result<Results<liu_liu_rubin::Row>> {
    Results::new(draws.into().run("liu_liu_rubin", options)?)
}

/// The options and the rows of [`liu_liu_rubin()`].
pub mod liu_liu_rubin {
    use crate::typed::prelude::*;

    /// The options of `liu_liu_rubin`.
    #[derive(Clone)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// These, and the defaults of the others.
        pub fn new(model: &Model) -> Self {
            Self(Untyped::new()).model(model)
        }

        /// It needs `log_density`, and either `transition_density` or `conditional_density`.
        pub fn model(self, value: &Model) -> Self {
            Self(self.0.with(|options| options.set_model(value)))
        }

        /// For `conditional_density`: the block of each of the model's parameters. Default: a block for each
        /// parameter.
        pub fn blocks(self, value: &[usize]) -> Self {
            Self(self.0.with_indices("blocks", value))
        }

        /// The times to report. One that the chains do not reach is flagged too short. It is a list, each a number
        /// that is whole and from 1. Default: those of `spacing`.
        pub fn times(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("times", value))
        }

        /// Without `times`: report every multiple of this, and the last time. It is a whole number from 1. Default:
        /// for up to 100 times; fewer, down to 10, where they would take a million callbacks.
        pub fn spacing(self, value: usize) -> Self {
            Self(self.0.with_number("spacing", value as f64))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `liu_liu_rubin`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The iterations since the start.
        pub time: Option<usize>,
        /// The mean of U.
        pub control: f64,
        /// The log of that mean.
        pub log_control: f64,
        /// The log form: the mean of log U.
        pub mean_log_control: f64,
        /// The PSRF of the pairs' means of U.
        pub psrf: f64,
        /// The PSRF of their means of log U.
        pub mean_log_psrf: f64,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                time: cells.whole("time"),
                control: cells.number("control"),
                log_control: cells.number("log_control"),
                mean_log_control: cells.number("mean_log_control"),
                psrf: cells.number("psrf"),
                mean_log_psrf: cells.number("mean_log_psrf"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// How much the chains still depend on their own starts, compared with each other's.
///
/// Start the chains far apart. Plot `dependence` and `interaction`, or each `chain_interaction`, against
/// `time`, and wait until they scatter about one level. It is 1 only for a normalised target, and else 1
/// over its integral, so compare D with I, and use their logs if they overflow. For a reversible sampler
/// and a normalised target, the mean of D - 1 is the chains' mean chi-square divergence from the target
/// after t iterations. The log forms are far steadier, and meet at a lower level.
///
/// Needs 2 chains of 2 draws. A row per time and chain. Source: Roberts (1994), as given by Brooks &
/// Roberts (1998), section 3.2.2.
pub fn roberts<'a>(draws: impl Into<DrawsView<'a>>, options: &roberts::Options) -> Result<Results<roberts::Row>> {
    Results::new(draws.into().run("roberts", options)?)
}

/// The options and the rows of [`roberts()`].
pub mod roberts {
    use crate::typed::prelude::*;

    /// The options of `roberts`.
    #[derive(Clone)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// These, and the defaults of the others.
        pub fn new(model: &Model) -> Self {
            Self(Untyped::new()).model(model)
        }

        /// It needs `log_density`, and either `transition_density` or `conditional_density`.
        pub fn model(self, value: &Model) -> Self {
            Self(self.0.with(|options| options.set_model(value)))
        }

        /// For `conditional_density`: the block of each of the model's parameters. Default: a block for each
        /// parameter.
        pub fn blocks(self, value: &[usize]) -> Self {
            Self(self.0.with_indices("blocks", value))
        }

        /// The times to report. One that the chains do not reach is flagged too short. It is a list, each a number
        /// that is whole and from 1. Default: those of `spacing`.
        pub fn times(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("times", value))
        }

        /// Without `times`: report every multiple of this, and the last time. It is a whole number from 1. Default:
        /// for up to 100 times; fewer, down to 10, where they would take a million callbacks.
        pub fn spacing(self, value: usize) -> Self {
            Self(self.0.with_number("spacing", value as f64))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `roberts`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The t that the row is about. It uses the states after 2t - 1 iterations.
        pub time: Option<usize>,
        /// The chain i.
        pub chain: Option<usize>,
        /// D.
        pub dependence: f64,
        /// I.
        pub interaction: f64,
        /// I(i).
        pub chain_interaction: f64,
        /// The log of D.
        pub log_dependence: f64,
        /// The log of I.
        pub log_interaction: f64,
        /// The log of I(i).
        pub log_chain_interaction: f64,
        /// The log form of D.
        pub mean_log_dependence: f64,
        /// The log form of I.
        pub mean_log_interaction: f64,
        /// The log form of I(i).
        pub mean_log_chain_interaction: f64,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                time: cells.whole("time"),
                chain: cells.whole("chain"),
                dependence: cells.number("dependence"),
                interaction: cells.number("interaction"),
                chain_interaction: cells.number("chain_interaction"),
                log_dependence: cells.number("log_dependence"),
                log_interaction: cells.number("log_interaction"),
                log_chain_interaction: cells.number("log_chain_interaction"),
                mean_log_dependence: cells.number("mean_log_dependence"),
                mean_log_interaction: cells.number("mean_log_interaction"),
                mean_log_chain_interaction: cells.number("mean_log_chain_interaction"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// The distance between the chains' joint laws, batch by batch, for Gibbs and Metropolis-Hastings samplers.
///
/// Plot `mean_distance` against `time`. It is near 1 while the chains are apart, and drops to a floor once
/// they overlap; discard the batches before the drop. The pairs show which chain is late. To compare the
/// law of some parameters only, let `transition_density` give the density of those alone.
///
/// Needs 2 chains of 2 draws. A row per batch and pair of chains. Source: Brooks, Dellaportas & Roberts
/// (1997), as given by Brooks & Roberts (1998), section 3.2.4.
pub fn total_variation<'a>(draws: impl Into<DrawsView<'a>>, options: &total_variation::Options) -> Result<Results<total_variation::Row>> {
    Results::new(draws.into().run("total_variation", options)?)
}

/// The options and the rows of [`total_variation()`].
pub mod total_variation {
    use crate::typed::prelude::*;

    /// The options of `total_variation`.
    #[derive(Clone)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// These, and the defaults of the others.
        pub fn new(model: &Model) -> Self {
            Self(Untyped::new()).model(model)
        }

        /// It needs `transition_draw`, with `transition_density` or `conditional_density`. For Metropolis-Hastings
        /// it needs `log_density`, `proposal_density` and `proposal_draw` instead.
        pub fn model(self, value: &Model) -> Self {
            Self(self.0.with(|options| options.set_model(value)))
        }

        /// For `conditional_density`: the block of each of the model's parameters. Default: a block for each
        /// parameter.
        pub fn blocks(self, value: &[usize]) -> Self {
            Self(self.0.with_indices("blocks", value))
        }

        /// The draws in a batch. It is a whole number from 1. Default: (n - 1)/10, rounded down, and at least 1.
        pub fn batch_size(self, value: usize) -> Self {
            Self(self.0.with_number("batch_size", value as f64))
        }

        /// The most draws of a batch that are used. It is a whole number from 1. Default: 100.
        pub fn kernels(self, value: usize) -> Self {
            Self(self.0.with_number("kernels", value as f64))
        }

        /// The points to simulate for each chain and batch. It is a whole number from 2. Default: 50.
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

    /// A row of `total_variation`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The batch.
        pub batch: Option<usize>,
        /// The iterations from the start to its end.
        pub time: Option<usize>,
        /// One chain of the pair.
        pub chain: Option<usize>,
        /// The other.
        pub other_chain: Option<usize>,
        /// The total variation distance between them, from 0 to 1.
        pub distance: f64,
        /// Its standard error.
        pub distance_se: f64,
        /// The mean distance of all pairs.
        pub mean_distance: f64,
        /// Its standard error.
        pub mean_distance_se: f64,
        /// The mean point mass of the kernels; 0 but for Metropolis-Hastings.
        pub rejection_rate: f64,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                batch: cells.whole("batch"),
                time: cells.whole("time"),
                chain: cells.whole("chain"),
                other_chain: cells.whole("other_chain"),
                distance: cells.number("distance"),
                distance_se: cells.number("distance_se"),
                mean_distance: cells.number("mean_distance"),
                mean_distance_se: cells.number("mean_distance_se"),
                rejection_rate: cells.number("rejection_rate"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}
