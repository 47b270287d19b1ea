//! Written from the catalog by `make generate`. Do not edit.

use crate::typed::prelude::*;

/// The stationary law of a finite Markov chain, and how precisely and how soon its averages are normal.
///
/// After q returns to a state, the standardised sum of its indicator is within `berry_esseen`/sqrt(q) of
/// normal, in Kolmogorov distance, and so is the time that they took. A `frequency` far from `probability`
/// shows the pull of the starts. A state is transient if the transitions lead from it to the closed class
/// but never back. It has probability 0 however often it was visited, and the other results describe the
/// closed class alone.
///
/// Runs without draws. A row per parameter and state. Source: Chauveau & Diebolt (1998), sections 2.2, 2.3
/// and 3.2.
pub fn finite_chain<'a>(draws: Option<DrawsView<'a>>, options: &finite_chain::Options) -> Result<Results<finite_chain::Row>> {
    Results::new(match draws {
        Some(draws) => draws.run("finite_chain", options),
        None => run(None, "finite_chain", options),
    }?)
}

/// The options and the rows of [`finite_chain()`].
pub mod finite_chain {
    use crate::typed::prelude::*;

    /// The options of `finite_chain`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// In place of draws: the K by K transition matrix, row after row. Each row sums to 1. It is a list, each a
        /// number from 0 to 1. Default: from the draws.
        pub fn transition(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("transition", value))
        }

        /// With `transition`: the state that each of its rows stands for. It is a list, each a number that is
        /// finite. Default: 0 to K - 1.
        pub fn states(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("states", value))
        }

        /// With draws: the most values that a parameter may take, up to 10,000. Time grows with their cube. It is a
        /// whole number from 2. Default: 256.
        pub fn max_states(self, value: usize) -> Self {
            Self(self.0.with_number("max_states", value as f64))
        }

        /// The distance from normality for which to count the tours and draws needed. It is a number above 0 and
        /// below 1. Default: 0.05.
        pub fn epsilon(self, value: f64) -> Self {
            Self(self.0.with_number("epsilon", value))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `finite_chain`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The parameter.
        pub parameter: Option<usize>,
        /// The state.
        pub state: f64,
        /// Its share of the draws.
        pub frequency: f64,
        /// Its stationary probability, pi.
        pub probability: f64,
        /// The limit of var(visits in n steps)/n.
        pub variance: f64,
        /// The standard error of the probability: sqrt(variance/S).
        pub mcse: f64,
        /// The constant of the paper's bounds (14) and (15), which agree here.
        pub berry_esseen: f64,
        /// That of the second line of (14).
        pub berry_esseen_loose: f64,
        /// 0 if the state is too rare, or the chain too large, to follow tau up to its mean. `berry_esseen` is then
        /// larger than its formula, and still a bound.
        pub exact: Option<bool>,
        /// The returns that bring the bound down to `epsilon`.
        pub required_tours: Option<usize>,
        /// The draws that they take on average.
        pub required_draws: Option<usize>,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                parameter: cells.whole("parameter"),
                state: cells.number("state"),
                frequency: cells.number("frequency"),
                probability: cells.number("probability"),
                variance: cells.number("variance"),
                mcse: cells.number("mcse"),
                berry_esseen: cells.number("berry_esseen"),
                berry_esseen_loose: cells.number("berry_esseen_loose"),
                exact: cells.boolean("exact"),
                required_tours: cells.whole("required_tours"),
                required_draws: cells.whole("required_draws"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// The rate of convergence and the burn-in, from many short chains with one start.
///
/// Run thousands of independent chains from the same point. lambda2 estimates the second eigenvalue: the
/// error shrinks by that factor at each draw. Unless `transient` is 1, the rate and burn-in are fitted to
/// noise. Trust them only if they hold still as `fit_first` and `fit_last` change.
///
/// Needs 2 chains of 4 draws. A row per parameter. Source: Garren & Smith (1995), as in Brooks & Roberts
/// (1998), section 5.1.
pub fn garren_smith<'a>(draws: impl Into<DrawsView<'a>>, options: &garren_smith::Options) -> Result<Results<garren_smith::Row>> {
    Results::new(draws.into().run("garren_smith", options)?)
}

/// The options and the rows of [`garren_smith()`].
pub mod garren_smith {
    use crate::typed::prelude::*;

    /// The options of `garren_smith`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The set holds the values above this. It is a number that is finite. Default: no bound.
        pub fn lower(self, value: f64) -> Self {
            Self(self.0.with_number("lower", value))
        }

        /// The set holds the values at or below this. It is a number that is finite. Default: no bound.
        pub fn upper(self, value: f64) -> Self {
            Self(self.0.with_number("upper", value))
        }

        /// Without `lower` or `upper`: the set holds the values up to this quantile of all draws, but never the
        /// largest. It is a number above 0 and below 1. Default: 0.5.
        pub fn probability(self, value: f64) -> Self {
            Self(self.0.with_number("probability", value))
        }

        /// The first t of the fit. It is a whole number from 1. Default: 1.
        pub fn fit_first(self, value: usize) -> Self {
            Self(self.0.with_number("fit_first", value as f64))
        }

        /// The last t of the fit. Chains that end sooner are flagged too short. It is a whole number from 4.
        /// Default: n.
        pub fn fit_last(self, value: usize) -> Self {
            Self(self.0.with_number("fit_last", value as f64))
        }

        /// How near its limit the probability of the set is to be after the burn-in. It is a number above 0 and
        /// below 1. Default: 0.001.
        pub fn tolerance(self, value: f64) -> Self {
            Self(self.0.with_number("tolerance", value))
        }

        /// The level of the test for a transient. It is a number above 0 and below 1. Default: 0.05.
        pub fn alpha(self, value: f64) -> Self {
            Self(self.0.with_number("alpha", value))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `garren_smith`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The parameter.
        pub parameter: usize,
        /// The stationary probability of the set.
        pub limit: f64,
        /// Its standard error.
        pub limit_se: f64,
        /// The size of the leading term at t = 0.
        pub a2: f64,
        /// Its standard error.
        pub a2_se: f64,
        /// The second eigenvalue.
        pub lambda2: f64,
        /// Its standard error.
        pub lambda2_se: f64,
        /// The t from which the fitted probability is within `tolerance` of its limit.
        pub burn_in: Option<usize>,
        /// Whether the share changes with t by more than noise.
        pub transient: Option<bool>,
        /// The set holds the values above this.
        pub set_lower: f64,
        /// It holds those at or below this.
        pub set_upper: f64,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                parameter: cells.number("parameter") as usize,
                limit: cells.number("limit"),
                limit_se: cells.number("limit_se"),
                a2: cells.number("a2"),
                a2_se: cells.number("a2_se"),
                lambda2: cells.number("lambda2"),
                lambda2_se: cells.number("lambda2_se"),
                burn_in: cells.whole("burn_in"),
                transient: cells.boolean("transient"),
                set_lower: cells.number("set_lower"),
                set_upper: cells.number("set_upper"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// The mean and its error from the independent tours between regenerations, and the SRQ plot.
///
/// No burn-in is needed. The variances from different atoms should agree within their errors. The SRQ plot
/// should follow the diagonal: a jump in it is one long tour, a sign of slow mixing. Trust the variance
/// only when `length_cv` is small, about 0.01.
///
/// Needs 1 chain of 3 draws. A row per parameter and atom, and with `points` each point. Source: Mykland,
/// Tierney & Yu (1995) and Robert (1996), as in Brooks & Roberts (1998), section 4.2.
pub fn regeneration<'a>(draws: impl Into<DrawsView<'a>>, options: &regeneration::Options) -> Result<Results<regeneration::Row>> {
    Results::new(draws.into().run("regeneration", options)?)
}

/// The options and the rows of [`regeneration()`].
pub mod regeneration {
    use crate::typed::prelude::*;

    /// The options of `regeneration`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The states at which the chain regenerates, each taken by itself. It is a list, each a number that is
        /// finite. Default: the three most visited states.
        pub fn atoms(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("atoms", value))
        }

        /// The one parameter that holds the state of the chain. It need not be among `parameters`. Default: each
        /// parameter itself.
        pub fn state_parameter<'a>(self, value: impl Into<Parameters<'a>>) -> Self {
            Self(self.0.with_parameters("state_parameter", value.into()))
        }

        /// In place of atoms: the one parameter that is not 0 at the last draw of each tour, so that the next draw
        /// starts afresh. It need not be among `parameters`. Default: none.
        pub fn marks<'a>(self, value: impl Into<Parameters<'a>>) -> Self {
            Self(self.0.with_parameters("marks", value.into()))
        }

        /// How many evenly spaced points of the SRQ plot to give, each in a row; at most T. It is a whole number
        /// from 1. Default: the point furthest from the diagonal.
        pub fn points(self, value: usize) -> Self {
            Self(self.0.with_number("points", value as f64))
        }

        /// The level of the interval for the mean. It is a number above 0 and below 1. Default: 0.95.
        pub fn confidence(self, value: f64) -> Self {
            Self(self.0.with_number("confidence", value))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `regeneration`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The parameter.
        pub parameter: usize,
        /// The state at which tours end; NaN with `marks`.
        pub atom: f64,
        /// The complete tours, T.
        pub tours: Option<usize>,
        /// The share of the draws that they hold.
        pub coverage: f64,
        /// The regenerative estimate of the mean.
        pub mean: f64,
        /// That of the variance in the central limit theorem for the mean.
        pub variance: f64,
        /// The standard error of that variance, by the delta method.
        pub variance_se: f64,
        /// The standard error of the mean: sqrt(variance/N).
        pub mcse: f64,
        /// That of Student's interval for the mean, with T - 1 degrees of freedom.
        pub half_width: f64,
        /// The mean length of a tour.
        pub mean_length: f64,
        /// Its standard error, as a share of it.
        pub length_cv: f64,
        /// The intercept of the line through the SRQ plot; ideally 0.
        pub srq_intercept: f64,
        /// Its slope; ideally 1.
        pub srq_slope: f64,
        /// The share of the variance that it explains; ideally 1.
        pub srq_r_squared: f64,
        /// The largest vertical distance of a point from the diagonal.
        pub srq_distance: f64,
        /// A point of the plot: the share of the tours, t/T.
        pub srq_x: f64,
        /// The share of the time that they took.
        pub srq_y: f64,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                parameter: cells.number("parameter") as usize,
                atom: cells.number("atom"),
                tours: cells.whole("tours"),
                coverage: cells.number("coverage"),
                mean: cells.number("mean"),
                variance: cells.number("variance"),
                variance_se: cells.number("variance_se"),
                mcse: cells.number("mcse"),
                half_width: cells.number("half_width"),
                mean_length: cells.number("mean_length"),
                length_cv: cells.number("length_cv"),
                srq_intercept: cells.number("srq_intercept"),
                srq_slope: cells.number("srq_slope"),
                srq_r_squared: cells.number("srq_r_squared"),
                srq_distance: cells.number("srq_distance"),
                srq_x: cells.number("srq_x"),
                srq_y: cells.number("srq_y"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// When chains that share their random numbers meet, and the bound that this gives on their bias.
///
/// Record the start as the first draw, and `time` counts iterations. Plot `tail` against `time`, and
/// discard draws until `upper` is small: 59 groups that all coalesce bring it below 0.05. If `stayed` is
/// false for a group that coalesced, its chains met by chance, are not coupled, or only brushed the
/// tolerance. A note also warns if every group starts together.
///
/// Needs 2 chains of 1 draw. A row per group of coupled chains. Source: Johnson (1996), as given by Brooks
/// & Roberts (1998), sections 4 and 4.1.
pub fn coupling<'a>(draws: impl Into<DrawsView<'a>>, options: &coupling::Options) -> Result<Results<coupling::Row>> {
    Results::new(draws.into().run("coupling", options)?)
}

/// The options and the rows of [`coupling()`].
pub mod coupling {
    use crate::typed::prelude::*;

    /// The options of `coupling`.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The distance within which chains have met, in the units of the draws. 0 asks for equal draws; chains
        /// that only approach each other, as those of a Gibbs sampler do, need more. It is a number from 0.
        /// Default: 0.
        pub fn tolerance(self, value: f64) -> Self {
            Self(self.0.with_number("tolerance", value))
        }

        /// A group label for each chain of the handle, or for each of `chains`. It is a list, each a number that is
        /// finite. Default: one group of all chains.
        pub fn groups(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("groups", value))
        }

        /// The level of the one-sided interval that ends at `upper`. It is a number above 0 and below 1. Default:
        /// 0.95.
        pub fn confidence(self, value: f64) -> Self {
            Self(self.0.with_number("confidence", value))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `coupling`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The group, in the order of the labels.
        pub group: Option<usize>,
        /// How many chains it has.
        pub chains: Option<usize>,
        /// Whether they met.
        pub coalesced: Option<bool>,
        /// The draws before the first at which they did; `None` if they never did.
        pub time: Option<usize>,
        /// Whether they met and were together at every later draw.
        pub stayed: Option<bool>,
        /// The greatest distance between two of them at the last draw.
        pub distance: f64,
        /// The share of all groups still apart at `time`, or else at this group's last draw.
        pub tail: f64,
        /// The one-sided Clopper-Pearson upper confidence limit of that share.
        pub upper: f64,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                group: cells.whole("group"),
                chains: cells.whole("chains"),
                coalesced: cells.boolean("coalesced"),
                time: cells.whole("time"),
                stayed: cells.boolean("stayed"),
                distance: cells.number("distance"),
                tail: cells.number("tail"),
                upper: cells.number("upper"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}
