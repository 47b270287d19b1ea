//! Written from the catalog by `make generate`. Do not edit.

use crate::typed::prelude::*;

/// The share of the target that the draws have not reached.
///
/// It is near 0, on either side, when the draws follow the target, and 5/6 when they are in one of six
/// equal modes. That is the fault that R-hat and every other comparison of chains misses when all chains
/// share it. Modes in the wrong proportions, or a wrong shape, also count as missing mass. Set `lower` and
/// `upper` to enclose every place where a mode could be.
///
/// Needs 1 chain of 20 draws. A row per run. Source: Dixit & Roy (2017), Tool 2, as given by Roy (2020),
/// section 2.7.
pub fn missing_mass<'a>(draws: impl Into<DrawsView<'a>>, options: &missing_mass::Options) -> Result<Results<missing_mass::Row>> {
    Results::new(draws.into().run("missing_mass", options)?)
}

/// The options and the rows of [`missing_mass()`].
pub mod missing_mass {
    use crate::typed::prelude::*;

    /// The options of `missing_mass`.
    #[derive(Clone)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// These, and the defaults of the others.
        pub fn new(model: &Model) -> Self {
            Self(Untyped::new()).model(model)
        }

        /// A model with the callback `log_density`.
        pub fn model(self, value: &Model) -> Self {
            Self(self.0.with(|options| options.set_model(value)))
        }

        /// The lower corner of the region: one number, or one for each parameter of the model. It is a list, each a
        /// number that is finite. Default: three ranges below the draws.
        pub fn lower(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("lower", value))
        }

        /// Its upper corner. It is a list, each a number that is finite. Default: three ranges above the draws.
        pub fn upper(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("upper", value))
        }

        /// The largest missing share that always passes. It is a number above 0 and below 1. Default: 0.05.
        pub fn cutoff(self, value: f64) -> Self {
            Self(self.0.with_number("cutoff", value))
        }

        /// About the most draws to keep of all chains together. Each costs 2d + 1 calls of the log density. It is a
        /// whole number from 100. Default: 5000.
        pub fn sample_size(self, value: usize) -> Self {
            Self(self.0.with_number("sample_size", value as f64))
        }

        /// The most calls of the log density for one integral. More also search the region more finely. It is a
        /// whole number from 1000. Default: 10000 for one parameter, and four times as many for each further one.
        pub fn evaluations(self, value: usize) -> Self {
            Self(self.0.with_number("evaluations", value as f64))
        }

        /// The relative error at which an integral is good enough. It is a number above 0 and below 1. Default:
        /// 0.001.
        pub fn tolerance(self, value: f64) -> Self {
            Self(self.0.with_number("tolerance", value))
        }

        /// The seed of the random numbers. It is a whole number from 0. Default: 1.
        pub fn seed(self, value: u64) -> Self {
            Self(self.0.with_number("seed", value as f64))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `missing_mass`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// 1 - c/c\*.
        pub missing_mass: f64,
        /// Its standard error, roughly.
        pub mcse: f64,
        /// Whether it is within `cutoff`, or within two standard errors of 0.
        pub passed: Option<bool>,
        /// log c.
        pub log_reached: f64,
        /// log c\*.
        pub log_integral: f64,
        /// The estimated relative error of c\*, which is usually too large.
        pub integration_error: f64,
        /// The points at which the cubature read the log density.
        pub evaluations: Option<usize>,
        /// The share of the draws in the box.
        pub region_mass: f64,
        /// The draws that were kept.
        pub sample_size: Option<usize>,
        /// One draw in this many was kept.
        pub thinning: Option<usize>,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                missing_mass: cells.number("missing_mass"),
                mcse: cells.number("mcse"),
                passed: cells.boolean("passed"),
                log_reached: cells.number("log_reached"),
                log_integral: cells.number("log_integral"),
                integration_error: cells.number("integration_error"),
                evaluations: cells.whole("evaluations"),
                region_mass: cells.number("region_mass"),
                sample_size: cells.whole("sample_size"),
                thinning: cells.whole("thinning"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}

/// The L1 distance between each chain's kernel density estimate and the target.
///
/// Follow `distance` with `trajectory`: it should settle below the cut-off. A chain in one of k equal modes
/// has a distance of about k-1, since c scales the target to fit the mode that was seen, and `target_mass`
/// is then about k. The chains should also agree on `log_normalizer`.
///
/// Needs 1 chain of 10 draws. A row per chain. Source: Yu (1995), as given by Brooks & Roberts (1998),
/// section 3.2.3.
pub fn yu_l1<'a>(draws: impl Into<DrawsView<'a>>, options: &yu_l1::Options) -> Result<Results<yu_l1::Row>> {
    Results::new(draws.into().run("yu_l1", options)?)
}

/// The options and the rows of [`yu_l1()`].
pub mod yu_l1 {
    use crate::typed::prelude::*;

    /// The options of `yu_l1`.
    #[derive(Clone)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// These, and the defaults of the others.
        pub fn new(model: &Model) -> Self {
            Self(Untyped::new()).model(model)
        }

        /// A model with the callback `log_density`.
        pub fn model(self, value: &Model) -> Self {
            Self(self.0.with(|options| options.set_model(value)))
        }

        /// The lower corner of the region: one number, or one for each parameter of the model. It is a list, each a
        /// number that is finite. Default: three ranges below the draws.
        pub fn lower(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("lower", value))
        }

        /// Its upper corner. It is a list, each a number that is finite. Default: three ranges above the draws.
        pub fn upper(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("upper", value))
        }

        /// The largest distance that passes. It is a number above 0. Default: 0.3.
        pub fn cutoff(self, value: f64) -> Self {
            Self(self.0.with_number("cutoff", value))
        }

        /// The standard deviation of the kernel: one number, or one for each parameter of the model. It is a list,
        /// each a number above 0. Default: the normal reference rule.
        pub fn bandwidth(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("bandwidth", value))
        }

        /// The most draws to keep of each chain. It is a whole number from 10. Default: 5000.
        pub fn sample_size(self, value: usize) -> Self {
            Self(self.0.with_number("sample_size", value as f64))
        }

        /// The most calls of the log density for one integral. More also search the region more finely. It is a
        /// whole number from 1000. Default: 10000 for one parameter, and four times as many for each further one.
        pub fn evaluations(self, value: usize) -> Self {
            Self(self.0.with_number("evaluations", value as f64))
        }

        /// The relative error at which an integral is good enough. It is a number above 0 and below 1. Default:
        /// 0.001.
        pub fn tolerance(self, value: f64) -> Self {
            Self(self.0.with_number("tolerance", value))
        }

        progress_option!();

        window_options!();
    }

    /// A row of `yu_l1`.
    #[derive(Debug, Clone, PartialEq)]
    #[non_exhaustive]
    pub struct Row {
        /// The chain.
        pub chain: usize,
        /// The L1 distance over the box.
        pub distance: f64,
        /// Whether it is within the cut-off.
        pub passed: Option<bool>,
        /// The estimated error of the integration, which is usually too large.
        pub integration_error: f64,
        /// c, the factor that makes the target integrate to 1.
        pub normalizer: f64,
        /// Its logarithm, which does not overflow.
        pub log_normalizer: f64,
        /// The integral of p over the box.
        pub region_mass: f64,
        /// The integral of c f over the box.
        pub target_mass: f64,
        /// One draw in this many was kept.
        pub thinning: Option<usize>,
        /// The draws per chain that were used.
        pub draws: usize,
        /// Why a result is NaN or needs care; 0 when clean.
        pub flags: Flags,
    }

    impl FromCells for Row {
        fn from_cells(cells: Cells<'_>) -> Result<Self> {
            Ok(Self {
                chain: cells.number("chain") as usize,
                distance: cells.number("distance"),
                passed: cells.boolean("passed"),
                integration_error: cells.number("integration_error"),
                normalizer: cells.number("normalizer"),
                log_normalizer: cells.number("log_normalizer"),
                region_mass: cells.number("region_mass"),
                target_mass: cells.number("target_mass"),
                thinning: cells.whole("thinning"),
                draws: cells.number("draws") as usize,
                flags: cells.flags("flags"),
            })
        }
    }
}
