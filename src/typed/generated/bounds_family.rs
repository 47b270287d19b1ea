//! Written from the catalog by `make generate`. Do not edit.

use crate::typed::prelude::*;

/// A proven bound on the distance from the target, and the burn-in that it asks for.
///
/// Discard `burn_in` iterations. This is the honest burn-in: it holds whatever the draws look like.
/// `drift_constants` estimates the constants.
///
/// Runs without draws. A row per number of iterations. Source: Rosenthal (1995); Brooks & Roberts (1998),
/// section 5.3; Roy (2020), section 2.1.
pub fn drift_bound(options: &drift_bound::Options) -> Result<Results<drift_bound::Row>> {
    Results::new(run(None, "drift_bound", options)?)
}

/// The options and the rows of [`drift_bound()`].
pub mod drift_bound {
    use crate::typed::prelude::*;

    /// The options of `drift_bound`.
    #[derive(Clone)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// These, and the defaults of the others.
        pub fn new(lambda: f64, b: f64, d: f64, epsilon: f64, start_drift: f64) -> Self {
            Self(Untyped::new()).lambda(lambda).b(b).d(d).epsilon(epsilon).start_drift(start_drift)
        }

        /// The factor by which a move shrinks V. It is a number from 0 and below 1.
        pub fn lambda(self, value: f64) -> Self {
            Self(self.0.with_number("lambda", value))
        }

        /// What a move adds to V. It is a number from 0 to 1e280.
        pub fn b(self, value: f64) -> Self {
            Self(self.0.with_number("b", value))
        }

        /// The level of V that bounds the small set. It must exceed 2b/(1 - lambda). It is a number from 0 to
        /// 1e280.
        pub fn d(self, value: f64) -> Self {
            Self(self.0.with_number("d", value))
        }

        /// The mass that the moves from the small set have in common. It is a number above 0 and at most 1.
        pub fn epsilon(self, value: f64) -> Self {
            Self(self.0.with_number("epsilon", value))
        }

        /// V at the start of the chain, or its mean if the start is random. It is a number from 0 to 1e280.
        pub fn start_drift(self, value: f64) -> Self {
            Self(self.0.with_number("start_drift", value))
        }

        /// The share of the moves that are counted on to start in the small set. It is a number above 0 and below
        /// 1. Default: the best for each n.
        pub fn r(self, value: f64) -> Self {
            Self(self.0.with_number("r", value))
        }

        /// The iterations of the sampler that the constants treat as one move. It is a whole number from 1.
        /// Default: 1.
        pub fn steps(self, value: usize) -> Self {
            Self(self.0.with_number("steps", value as f64))
        }

        /// The total variation distance that the burn-in must reach. It is a number above 0 and below 1. Default:
        /// 0.01.
        pub fn tolerance(self, value: f64) -> Self {
            Self(self.0.with_number("tolerance", value))
        }

        /// After how many iterations to give the bound. It is a list, each a number that is whole and not negative.
        /// Default: the burn-in.
        pub fn iterations(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("iterations", value))
        }

        progress_option!();
    }

    /// A row of `drift_bound`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The iterations made.
        pub iterations: Option<usize>,
        /// The most that the total variation distance from the target can be then.
        pub bound: f64,
        /// The r of that bound.
        pub r: f64,
        /// The factor by which an iteration lowers the bound, in the long run.
        pub rate: f64,
        /// The fewest iterations at which the bound is within `tolerance`.
        pub burn_in: Option<usize>,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                iterations: cells.whole("iterations"),
                bound: cells.number("bound"),
                r: cells.number("r"),
                rate: cells.number("rate"),
                burn_in: cells.whole("burn_in"),
                flags: cells.flags("flags"),
            })
        }
    }
}

/// The constants of `drift_bound`, estimated by simulating the sampler from chosen starts.
///
/// Pass the four constants and `steps` to `drift_bound`. If `epsilon` is tiny or `lambda` near 1, raise
/// `steps`.
///
/// Runs without draws. A row per run. Source: Cowles & Rosenthal (1998); Brooks & Roberts (1998), section
/// 5.3.
pub fn drift_constants(options: &drift_constants::Options) -> Result<Results<drift_constants::Row>> {
    Results::new(run(None, "drift_constants", options)?)
}

/// The options and the rows of [`drift_constants()`].
pub mod drift_constants {
    use crate::typed::prelude::*;

    /// The options of `drift_constants`.
    #[derive(Clone)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// These, and the defaults of the others.
        pub fn new(model: &Model, starts: &[f64]) -> Self {
            Self(Untyped::new()).model(model).starts(starts)
        }

        /// Its callbacks `transition_draw` and `drift`, and `transition_density` if it has one.
        pub fn model(self, value: &Model) -> Self {
            Self(self.0.with(|options| options.set_model(value)))
        }

        /// Two or more points, row after row. It is a list, each a number that is finite.
        pub fn starts(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("starts", value))
        }

        /// The moves from each start. It is a whole number from 2. Default: 10000.
        pub fn simulations(self, value: usize) -> Self {
            Self(self.0.with_number("simulations", value as f64))
        }

        /// The iterations of the sampler that the constants treat as one move. It is a whole number from 1.
        /// Default: 1.
        pub fn steps(self, value: usize) -> Self {
            Self(self.0.with_number("steps", value as f64))
        }

        /// A slope to hold fixed. It is a number from 0 and below 1. Default: estimated.
        pub fn lambda(self, value: f64) -> Self {
            Self(self.0.with_number("lambda", value))
        }

        /// The level of V that bounds the small set. It is a number above 0. Default: the least V of a start above
        /// 2.5b/(1 - lambda).
        pub fn d(self, value: f64) -> Self {
            Self(self.0.with_number("d", value))
        }

        /// The level at which the limits hold, at all starts at once. It is a number above 0 and below 1. Default:
        /// 0.95.
        pub fn confidence(self, value: f64) -> Self {
            Self(self.0.with_number("confidence", value))
        }

        /// The seed of the random numbers. It is a whole number from 0. Default: 1.
        pub fn seed(self, value: u64) -> Self {
            Self(self.0.with_number("seed", value as f64))
        }

        progress_option!();
    }

    /// A row of `drift_constants`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The factor by which a move shrinks V.
        pub lambda: f64,
        /// What a move adds to V.
        pub b: f64,
        /// The level of V that bounds the small set: the largest of a start within the option `d`.
        pub d: f64,
        /// The starts in it.
        pub small_set: Option<usize>,
        /// The mass that their moves have in common.
        pub epsilon: f64,
        /// Its standard error; with bins, its change when they are twice as wide.
        pub epsilon_error: f64,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                lambda: cells.number("lambda"),
                b: cells.number("b"),
                d: cells.number("d"),
                small_set: cells.whole("small_set"),
                epsilon: cells.number("epsilon"),
                epsilon_error: cells.number("epsilon_error"),
                flags: cells.flags("flags"),
            })
        }
    }
}

/// The exact rate of an independence sampler, and its honest burn-in.
///
/// Discard `burn_in` iterations. If the weights have no ceiling the sampler is not geometrically ergodic:
/// it sticks in the tails, and standard errors cannot be trusted. Give the proposal heavier tails.
///
/// Runs without draws. A row per number of iterations. Source: Brooks & Roberts (1998), section 5.3; Roy
/// (2020), section 3.1.
pub fn independence_bound(options: &independence_bound::Options) -> Result<Results<independence_bound::Row>> {
    Results::new(run(None, "independence_bound", options)?)
}

/// The options and the rows of [`independence_bound()`].
pub mod independence_bound {
    use crate::typed::prelude::*;

    /// The options of `independence_bound`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The supremum w. It is a number from 1. Default: from the model.
        pub fn max_weight(self, value: f64) -> Self {
            Self(self.0.with_number("max_weight", value))
        }

        /// In place of `max_weight`: its callbacks `log_density`, `proposal_density` and `proposal_draw`. The
        /// current state that they are given is all zeros. Default: none.
        pub fn model(self, value: &Model) -> Self {
            Self(self.0.with(|options| options.set_model(value)))
        }

        /// With a model: the proposals to draw. It is a whole number from 100. Default: 100000.
        pub fn simulations(self, value: usize) -> Self {
            Self(self.0.with_number("simulations", value as f64))
        }

        /// The seed of the random numbers. It is a whole number from 0. Default: 1.
        pub fn seed(self, value: u64) -> Self {
            Self(self.0.with_number("seed", value as f64))
        }

        /// The total variation distance that the burn-in must reach. It is a number above 0 and below 1. Default:
        /// 0.01.
        pub fn tolerance(self, value: f64) -> Self {
            Self(self.0.with_number("tolerance", value))
        }

        /// After how many iterations to give the bound. It is a list, each a number that is whole and not negative.
        /// Default: the burn-in.
        pub fn iterations(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("iterations", value))
        }

        progress_option!();
    }

    /// A row of `independence_bound`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// w, as given or estimated.
        pub max_weight: f64,
        /// Its standard error, from the mean weight alone; 0 if it was given.
        pub max_weight_se: f64,
        /// The iterations made.
        pub iterations: Option<usize>,
        /// The most that the total variation distance from the target can be then.
        pub bound: f64,
        /// 1 - 1/w.
        pub rate: f64,
        /// The fewest iterations at which the bound is within `tolerance`.
        pub burn_in: Option<usize>,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                max_weight: cells.number("max_weight"),
                max_weight_se: cells.number("max_weight_se"),
                iterations: cells.whole("iterations"),
                bound: cells.number("bound"),
                rate: cells.number("rate"),
                burn_in: cells.whole("burn_in"),
                flags: cells.flags("flags"),
            })
        }
    }
}

/// The exact rate at which a Gibbs sampler converges on a normal target.
///
/// The distance from the target shrinks by the factor `rate` in each iteration. Compare blockings and
/// parametrisations before writing the sampler: 0 is independent draws, and near 1 is slow. For a target
/// that is nearly normal, give the negative Hessian at the mode.
///
/// Runs without draws. A row per run. Source: Roberts & Sahu (1997); Brooks & Roberts (1998), section 5.3.
pub fn gaussian_gibbs_rate(options: &gaussian_gibbs_rate::Options) -> Result<Results<gaussian_gibbs_rate::Row>> {
    Results::new(run(None, "gaussian_gibbs_rate", options)?)
}

/// The options and the rows of [`gaussian_gibbs_rate()`].
pub mod gaussian_gibbs_rate {
    use crate::typed::prelude::*;

    /// The options of `gaussian_gibbs_rate`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The precision matrix of the target, row after row. It is a list, each a number that is finite. Default:
        /// from `covariance`.
        pub fn precision(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("precision", value))
        }

        /// In place of `precision`: the covariance matrix. It is a list, each a number that is finite. Default:
        /// none.
        pub fn covariance(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("covariance", value))
        }

        /// The block that each parameter is in. A fixed scan updates the blocks in the order of their numbers.
        /// Default: a block for each parameter.
        pub fn blocks(self, value: &[usize]) -> Self {
            Self(self.0.with_indices("blocks", value))
        }

        /// The order in which blocks are updated. Default: fixed.
        pub fn scan(self, value: Scan) -> Self {
            Self(self.0.with_text("scan", value.into()))
        }

        /// The factor by which the burn-in must shrink the distance. It is a number above 0 and below 1. Default:
        /// 0.01.
        pub fn tolerance(self, value: f64) -> Self {
            Self(self.0.with_number("tolerance", value))
        }

        progress_option!();
    }

    /// The order in which blocks are updated.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Scan {
        /// `fixed`.
        #[strum(serialize = "fixed")]
        Fixed,
        /// `random`.
        #[strum(serialize = "random")]
        Random,
    }

    /// A row of `gaussian_gibbs_rate`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The rate per iteration.
        pub rate: f64,
        /// The fewest iterations n for which rate^n is within `tolerance`.
        pub burn_in: Option<usize>,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                rate: cells.number("rate"),
                burn_in: cells.whole("burn_in"),
                flags: cells.flags("flags"),
            })
        }
    }
}

/// Independent draws from exactly the stationary law, by coupling from the past.
///
/// Use the draws as they are, or as starts that need no burn-in. `steps` shows how long the chain takes to
/// forget its start.
///
/// Runs without draws. A row per draw and parameter. Source: Propp & Wilson (1996); Brooks & Roberts
/// (1998), section 6.
pub fn perfect_sample(options: &perfect_sample::Options) -> Result<Results<perfect_sample::Row>> {
    Results::new(run(None, "perfect_sample", options)?)
}

/// The options and the rows of [`perfect_sample()`].
pub mod perfect_sample {
    use crate::typed::prelude::*;

    /// The options of `perfect_sample`.
    #[derive(Clone)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// These, and the defaults of the others.
        pub fn new(model: &Model) -> Self {
            Self(Untyped::new()).model(model)
        }

        /// Its callback `update`.
        pub fn model(self, value: &Model) -> Self {
            Self(self.0.with(|options| options.set_model(value)))
        }

        /// For a finite chain: all its states, row after row. It is a list, each a number that is finite. Default:
        /// none.
        pub fn states(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("states", value))
        }

        /// In place of `states`, for a monotone update: the least state. It is a list, each a number that is
        /// finite. Default: none.
        pub fn lower(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("lower", value))
        }

        /// With `lower`: the greatest state. It is a list, each a number that is finite. Default: none.
        pub fn upper(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("upper", value))
        }

        /// How many draws to make. It is a whole number from 1. Default: 1000.
        pub fn draws(self, value: usize) -> Self {
            Self(self.0.with_number("draws", value as f64))
        }

        /// How many uniform numbers an update takes. It is a whole number from 1. Default: one per parameter.
        pub fn uniforms(self, value: usize) -> Self {
            Self(self.0.with_number("uniforms", value as f64))
        }

        /// How far into the past to go. It is a whole number from 1. Default: 1048576.
        pub fn max_steps(self, value: usize) -> Self {
            Self(self.0.with_number("max_steps", value as f64))
        }

        /// The seed of the random numbers. It is a whole number from 0. Default: 1.
        pub fn seed(self, value: u64) -> Self {
            Self(self.0.with_number("seed", value as f64))
        }

        progress_option!();
    }

    /// A row of `perfect_sample`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The draw.
        pub draw: Option<usize>,
        /// The coordinate of the model.
        pub parameter: Option<usize>,
        /// Its value.
        pub value: f64,
        /// How far in the past the paths began.
        pub steps: Option<usize>,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                draw: cells.whole("draw"),
                parameter: cells.whole("parameter"),
                value: cells.number("value"),
                steps: cells.whole("steps"),
                flags: cells.flags("flags"),
            })
        }
    }
}
