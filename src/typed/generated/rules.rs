//! Written from the catalog by `make generate`. Do not edit.

/// The chains agree, and have enough effective draws. It applies until another rule is added.
///
/// For every parameter, rank R-hat is below `max_rhat`, and bulk and tail ESS reach `min_ess` per chain. On
/// a bounded handle, split R-hat and the batch-means ESS take their place, with the guards' test that the
/// half chains agree in mean and spread. It also waits for what `assess` checks besides: the start, copies,
/// a stray or stuck chain, and a slow component. It has no use for `alpha`.
pub fn rhat_ess() -> rhat_ess::Options {
    rhat_ess::Options::new()
}

/// The options of [`rhat_ess()`].
pub mod rhat_ess {
    use crate::typed::prelude::*;

    /// The rule `rhat_ess`, with its options.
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

        /// Wait until every parameter has this many effective draws in all chains together, and no slow component
        /// makes its Monte Carlo error too small. 0 turns both off. It is a number from 0. Default: no more than
        /// `min_ess` asks for.
        pub fn min_total_ess(self, value: f64) -> Self {
            Self(self.0.with_number("min_total_ess", value))
        }

        /// Wait while the half chains differ in mean or spread at this level, which the parameters share, or
        /// `assess` would refuse the draws for drift, disagreement or copies, or they share a trend. 0 turns it
        /// off. With `min_total_ess` 0 too, the rule is as published, and looks for no warm-up. It is a number from
        /// 0 and below 1. Default: 0.01.
        pub fn agreement_alpha(self, value: f64) -> Self {
            Self(self.0.with_number("agreement_alpha", value))
        }

        /// Parameters that fail until they have moved, such as an indicator that seldom flips. Others that never
        /// move are named, and not judged. Default: none.
        pub fn must_move<'a>(self, value: impl Into<Parameters<'a>>) -> Self {
            Self(self.0.with_parameters("must_move", value.into()))
        }

        /// One minus the confidence level. It is a number above 0 and below 1. Default: 0.05.
        pub fn alpha(self, value: f64) -> Self {
            Self(self.0.with_number("alpha", value))
        }

        window_options!();
    }

    impl Rule for Options {}

    impl Named for Options {
        const NAME: &str = "rhat_ess";
    }
}

/// Every mean is known to a given precision.
///
/// For every parameter, the `half_width` of `asymptotic_variance` plus 1/S is at most `epsilon`.
pub fn fixed_width(epsilon: f64) -> fixed_width::Options {
    fixed_width::Options::new(epsilon)
}

/// The options of [`fixed_width()`].
pub mod fixed_width {
    use crate::typed::prelude::*;

    /// The rule `fixed_width`, with its options.
    #[derive(Clone)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// These, and the defaults of the others.
        pub fn new(epsilon: f64) -> Self {
            Self(Untyped::new()).epsilon(epsilon)
        }

        /// The precision wanted, in the parameters' own units. It is a number above 0.
        pub fn epsilon(self, value: f64) -> Self {
            Self(self.0.with_number("epsilon", value))
        }

        /// How the asymptotic variance is estimated. Default: batch_means.
        pub fn estimator(self, value: Estimator) -> Self {
            Self(self.0.with_text("estimator", value.into()))
        }

        /// The draws in a batch, or the width of the lag window. Not for `ar` or `initial_sequence`. A bounded
        /// handle rounds it to a multiple of its own. It is a whole number from 1. Default: from an autoregression.
        pub fn batch_size(self, value: usize) -> Self {
            Self(self.0.with_number("batch_size", value as f64))
        }

        /// In place of `batch_size`: batches of n to this power, rounded down. It is a number above 0 and below 1.
        /// Default: none.
        pub fn batch_power(self, value: f64) -> Self {
            Self(self.0.with_number("batch_power", value))
        }

        /// The ratio r of the lugsail correction: 1 is none, 2 removes the leading bias of batch means, and 3 errs
        /// on the safe side. Not for `ar` or `initial_sequence`. It is a number from 1. Default: 3.
        pub fn lugsail(self, value: f64) -> Self {
            Self(self.0.with_number("lugsail", value))
        }

        /// Wait until every parameter has this many effective draws in all chains together, and no slow component
        /// makes its Monte Carlo error too small. 0 turns both off. It is a number from 0. Default: 200.
        pub fn min_total_ess(self, value: f64) -> Self {
            Self(self.0.with_number("min_total_ess", value))
        }

        /// Wait while the half chains differ in mean or spread at this level, which the parameters share, or
        /// `assess` would refuse the draws for drift, disagreement or copies, or they share a trend. 0 turns it
        /// off. With `min_total_ess` 0 too, the rule is as published, and looks for no warm-up. It is a number from
        /// 0 and below 1. Default: 0.01.
        pub fn agreement_alpha(self, value: f64) -> Self {
            Self(self.0.with_number("agreement_alpha", value))
        }

        /// Parameters that fail until they have moved, such as an indicator that seldom flips. Others that never
        /// move are named, and not judged. Default: none.
        pub fn must_move<'a>(self, value: impl Into<Parameters<'a>>) -> Self {
            Self(self.0.with_parameters("must_move", value.into()))
        }

        /// One minus the confidence level. It is a number above 0 and below 1. Default: 0.05.
        pub fn alpha(self, value: f64) -> Self {
            Self(self.0.with_number("alpha", value))
        }

        window_options!();
    }

    /// How the asymptotic variance is estimated.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Estimator {
        /// `batch_means`.
        #[strum(serialize = "batch_means")]
        BatchMeans,
        /// `overlapping`.
        #[strum(serialize = "overlapping")]
        Overlapping,
        /// `bartlett`.
        #[strum(serialize = "bartlett")]
        Bartlett,
        /// `tukey`.
        #[strum(serialize = "tukey")]
        Tukey,
        /// `ar`.
        #[strum(serialize = "ar")]
        Ar,
        /// `initial_sequence`.
        #[strum(serialize = "initial_sequence")]
        InitialSequence,
    }

    impl Rule for Options {}

    impl Named for Options {
        const NAME: &str = "fixed_width";
    }
}

/// Every mean is known to a given share of its size.
///
/// For every parameter, half-width/|mean| + 1/S is at most `epsilon`. A mean of 0 never gets there.
pub fn relative_magnitude() -> relative_magnitude::Options {
    relative_magnitude::Options::new()
}

/// The options of [`relative_magnitude()`].
pub mod relative_magnitude {
    use crate::typed::prelude::*;

    /// The rule `relative_magnitude`, with its options.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The relative precision wanted. It is a number above 0. Default: 0.05.
        pub fn epsilon(self, value: f64) -> Self {
            Self(self.0.with_number("epsilon", value))
        }

        /// How the asymptotic variance is estimated. Default: batch_means.
        pub fn estimator(self, value: Estimator) -> Self {
            Self(self.0.with_text("estimator", value.into()))
        }

        /// The draws in a batch, or the width of the lag window. Not for `ar` or `initial_sequence`. A bounded
        /// handle rounds it to a multiple of its own. It is a whole number from 1. Default: from an autoregression.
        pub fn batch_size(self, value: usize) -> Self {
            Self(self.0.with_number("batch_size", value as f64))
        }

        /// In place of `batch_size`: batches of n to this power, rounded down. It is a number above 0 and below 1.
        /// Default: none.
        pub fn batch_power(self, value: f64) -> Self {
            Self(self.0.with_number("batch_power", value))
        }

        /// The ratio r of the lugsail correction: 1 is none, 2 removes the leading bias of batch means, and 3 errs
        /// on the safe side. Not for `ar` or `initial_sequence`. It is a number from 1. Default: 3.
        pub fn lugsail(self, value: f64) -> Self {
            Self(self.0.with_number("lugsail", value))
        }

        /// Wait until every parameter has this many effective draws in all chains together, and no slow component
        /// makes its Monte Carlo error too small. 0 turns both off. It is a number from 0. Default: 200.
        pub fn min_total_ess(self, value: f64) -> Self {
            Self(self.0.with_number("min_total_ess", value))
        }

        /// Wait while the half chains differ in mean or spread at this level, which the parameters share, or
        /// `assess` would refuse the draws for drift, disagreement or copies, or they share a trend. 0 turns it
        /// off. With `min_total_ess` 0 too, the rule is as published, and looks for no warm-up. It is a number from
        /// 0 and below 1. Default: 0.01.
        pub fn agreement_alpha(self, value: f64) -> Self {
            Self(self.0.with_number("agreement_alpha", value))
        }

        /// Parameters that fail until they have moved, such as an indicator that seldom flips. Others that never
        /// move are named, and not judged. Default: none.
        pub fn must_move<'a>(self, value: impl Into<Parameters<'a>>) -> Self {
            Self(self.0.with_parameters("must_move", value.into()))
        }

        /// One minus the confidence level. It is a number above 0 and below 1. Default: 0.05.
        pub fn alpha(self, value: f64) -> Self {
            Self(self.0.with_number("alpha", value))
        }

        window_options!();
    }

    /// How the asymptotic variance is estimated.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Estimator {
        /// `batch_means`.
        #[strum(serialize = "batch_means")]
        BatchMeans,
        /// `overlapping`.
        #[strum(serialize = "overlapping")]
        Overlapping,
        /// `bartlett`.
        #[strum(serialize = "bartlett")]
        Bartlett,
        /// `tukey`.
        #[strum(serialize = "tukey")]
        Tukey,
        /// `ar`.
        #[strum(serialize = "ar")]
        Ar,
        /// `initial_sequence`.
        #[strum(serialize = "initial_sequence")]
        InitialSequence,
    }

    impl Rule for Options {}

    impl Named for Options {
        const NAME: &str = "relative_magnitude";
    }
}

/// Every mean is known to a given share of its parameter's standard deviation.
///
/// For every parameter, half-width/sd + 1/S is at most `epsilon`. The default asks for an ESS of about
/// 1,540.
pub fn relative_sd() -> relative_sd::Options {
    relative_sd::Options::new()
}

/// The options of [`relative_sd()`].
pub mod relative_sd {
    use crate::typed::prelude::*;

    /// The rule `relative_sd`, with its options.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The relative precision wanted. It is a number above 0. Default: 0.05.
        pub fn epsilon(self, value: f64) -> Self {
            Self(self.0.with_number("epsilon", value))
        }

        /// How the asymptotic variance is estimated. Default: batch_means.
        pub fn estimator(self, value: Estimator) -> Self {
            Self(self.0.with_text("estimator", value.into()))
        }

        /// The draws in a batch, or the width of the lag window. Not for `ar` or `initial_sequence`. A bounded
        /// handle rounds it to a multiple of its own. It is a whole number from 1. Default: from an autoregression.
        pub fn batch_size(self, value: usize) -> Self {
            Self(self.0.with_number("batch_size", value as f64))
        }

        /// In place of `batch_size`: batches of n to this power, rounded down. It is a number above 0 and below 1.
        /// Default: none.
        pub fn batch_power(self, value: f64) -> Self {
            Self(self.0.with_number("batch_power", value))
        }

        /// The ratio r of the lugsail correction: 1 is none, 2 removes the leading bias of batch means, and 3 errs
        /// on the safe side. Not for `ar` or `initial_sequence`. It is a number from 1. Default: 3.
        pub fn lugsail(self, value: f64) -> Self {
            Self(self.0.with_number("lugsail", value))
        }

        /// Wait until every parameter has this many effective draws in all chains together, and no slow component
        /// makes its Monte Carlo error too small. 0 turns both off. It is a number from 0. Default: 200.
        pub fn min_total_ess(self, value: f64) -> Self {
            Self(self.0.with_number("min_total_ess", value))
        }

        /// Wait while the half chains differ in mean or spread at this level, which the parameters share, or
        /// `assess` would refuse the draws for drift, disagreement or copies, or they share a trend. 0 turns it
        /// off. With `min_total_ess` 0 too, the rule is as published, and looks for no warm-up. It is a number from
        /// 0 and below 1. Default: 0.01.
        pub fn agreement_alpha(self, value: f64) -> Self {
            Self(self.0.with_number("agreement_alpha", value))
        }

        /// Parameters that fail until they have moved, such as an indicator that seldom flips. Others that never
        /// move are named, and not judged. Default: none.
        pub fn must_move<'a>(self, value: impl Into<Parameters<'a>>) -> Self {
            Self(self.0.with_parameters("must_move", value.into()))
        }

        /// One minus the confidence level. It is a number above 0 and below 1. Default: 0.05.
        pub fn alpha(self, value: f64) -> Self {
            Self(self.0.with_number("alpha", value))
        }

        window_options!();
    }

    /// How the asymptotic variance is estimated.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Estimator {
        /// `batch_means`.
        #[strum(serialize = "batch_means")]
        BatchMeans,
        /// `overlapping`.
        #[strum(serialize = "overlapping")]
        Overlapping,
        /// `bartlett`.
        #[strum(serialize = "bartlett")]
        Bartlett,
        /// `tukey`.
        #[strum(serialize = "tukey")]
        Tukey,
        /// `ar`.
        #[strum(serialize = "ar")]
        Ar,
        /// `initial_sequence`.
        #[strum(serialize = "initial_sequence")]
        InitialSequence,
    }

    impl Rule for Options {}

    impl Named for Options {
        const NAME: &str = "relative_sd";
    }
}

/// The confidence region of the means is small.
///
/// The `volume_root` of `multivariate_ess` plus 1/S is at most `epsilon`. For one parameter that is the
/// whole width of its interval. A parameter that is a linear function of others blocks this rule and the
/// next two, and a note names it.
pub fn fixed_volume(epsilon: f64) -> fixed_volume::Options {
    fixed_volume::Options::new(epsilon)
}

/// The options of [`fixed_volume()`].
pub mod fixed_volume {
    use crate::typed::prelude::*;

    /// The rule `fixed_volume`, with its options.
    #[derive(Clone)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// These, and the defaults of the others.
        pub fn new(epsilon: f64) -> Self {
            Self(Untyped::new()).epsilon(epsilon)
        }

        /// The precision wanted, in the parameters' own units. It is a number above 0.
        pub fn epsilon(self, value: f64) -> Self {
            Self(self.0.with_number("epsilon", value))
        }

        /// How the asymptotic variance is estimated. Default: batch_means.
        pub fn estimator(self, value: Estimator) -> Self {
            Self(self.0.with_text("estimator", value.into()))
        }

        /// The draws in a batch, or the width of the lag window. Not for `ar` or `initial_sequence`. A bounded
        /// handle rounds it to a multiple of its own. It is a whole number from 1. Default: from an autoregression.
        pub fn batch_size(self, value: usize) -> Self {
            Self(self.0.with_number("batch_size", value as f64))
        }

        /// In place of `batch_size`: batches of n to this power, rounded down. It is a number above 0 and below 1.
        /// Default: none.
        pub fn batch_power(self, value: f64) -> Self {
            Self(self.0.with_number("batch_power", value))
        }

        /// The ratio r of the lugsail correction: 1 is none, 2 removes the leading bias of batch means, and 3 errs
        /// on the safe side. Not for `ar` or `initial_sequence`. It is a number from 1. Default: 3.
        pub fn lugsail(self, value: f64) -> Self {
            Self(self.0.with_number("lugsail", value))
        }

        /// Wait until every parameter has this many effective draws in all chains together, and no slow component
        /// makes its Monte Carlo error too small. 0 turns both off. It is a number from 0. Default: 200.
        pub fn min_total_ess(self, value: f64) -> Self {
            Self(self.0.with_number("min_total_ess", value))
        }

        /// Wait while the half chains differ in mean or spread at this level, which the parameters share, or
        /// `assess` would refuse the draws for drift, disagreement or copies, or they share a trend. 0 turns it
        /// off. With `min_total_ess` 0 too, the rule is as published, and looks for no warm-up. It is a number from
        /// 0 and below 1. Default: 0.01.
        pub fn agreement_alpha(self, value: f64) -> Self {
            Self(self.0.with_number("agreement_alpha", value))
        }

        /// Parameters that fail until they have moved, such as an indicator that seldom flips. Others that never
        /// move are named, and not judged. Default: none.
        pub fn must_move<'a>(self, value: impl Into<Parameters<'a>>) -> Self {
            Self(self.0.with_parameters("must_move", value.into()))
        }

        /// One minus the confidence level. It is a number above 0 and below 1. Default: 0.05.
        pub fn alpha(self, value: f64) -> Self {
            Self(self.0.with_number("alpha", value))
        }

        window_options!();
    }

    /// How the asymptotic variance is estimated.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Estimator {
        /// `batch_means`.
        #[strum(serialize = "batch_means")]
        BatchMeans,
        /// `overlapping`.
        #[strum(serialize = "overlapping")]
        Overlapping,
        /// `bartlett`.
        #[strum(serialize = "bartlett")]
        Bartlett,
        /// `tukey`.
        #[strum(serialize = "tukey")]
        Tukey,
        /// `ar`.
        #[strum(serialize = "ar")]
        Ar,
        /// `initial_sequence`.
        #[strum(serialize = "initial_sequence")]
        InitialSequence,
    }

    impl Rule for Options {}

    impl Named for Options {
        const NAME: &str = "fixed_volume";
    }
}

/// The confidence region of the means is small beside the target.
///
/// `volume_root`/`generalized_sd` + 1/S is at most `epsilon`.
pub fn relative_volume() -> relative_volume::Options {
    relative_volume::Options::new()
}

/// The options of [`relative_volume()`].
pub mod relative_volume {
    use crate::typed::prelude::*;

    /// The rule `relative_volume`, with its options.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The precision wanted: the p-th root of the confidence region's volume, over the generalised standard
        /// deviation. It is a number above 0. Default: 0.05.
        pub fn epsilon(self, value: f64) -> Self {
            Self(self.0.with_number("epsilon", value))
        }

        /// How the asymptotic variance is estimated. Default: batch_means.
        pub fn estimator(self, value: Estimator) -> Self {
            Self(self.0.with_text("estimator", value.into()))
        }

        /// The draws in a batch, or the width of the lag window. Not for `ar` or `initial_sequence`. A bounded
        /// handle rounds it to a multiple of its own. It is a whole number from 1. Default: from an autoregression.
        pub fn batch_size(self, value: usize) -> Self {
            Self(self.0.with_number("batch_size", value as f64))
        }

        /// In place of `batch_size`: batches of n to this power, rounded down. It is a number above 0 and below 1.
        /// Default: none.
        pub fn batch_power(self, value: f64) -> Self {
            Self(self.0.with_number("batch_power", value))
        }

        /// The ratio r of the lugsail correction: 1 is none, 2 removes the leading bias of batch means, and 3 errs
        /// on the safe side. Not for `ar` or `initial_sequence`. It is a number from 1. Default: 3.
        pub fn lugsail(self, value: f64) -> Self {
            Self(self.0.with_number("lugsail", value))
        }

        /// Wait until every parameter has this many effective draws in all chains together, and no slow component
        /// makes its Monte Carlo error too small. 0 turns both off. It is a number from 0. Default: 200.
        pub fn min_total_ess(self, value: f64) -> Self {
            Self(self.0.with_number("min_total_ess", value))
        }

        /// Wait while the half chains differ in mean or spread at this level, which the parameters share, or
        /// `assess` would refuse the draws for drift, disagreement or copies, or they share a trend. 0 turns it
        /// off. With `min_total_ess` 0 too, the rule is as published, and looks for no warm-up. It is a number from
        /// 0 and below 1. Default: 0.01.
        pub fn agreement_alpha(self, value: f64) -> Self {
            Self(self.0.with_number("agreement_alpha", value))
        }

        /// Parameters that fail until they have moved, such as an indicator that seldom flips. Others that never
        /// move are named, and not judged. Default: none.
        pub fn must_move<'a>(self, value: impl Into<Parameters<'a>>) -> Self {
            Self(self.0.with_parameters("must_move", value.into()))
        }

        /// One minus the confidence level. It is a number above 0 and below 1. Default: 0.05.
        pub fn alpha(self, value: f64) -> Self {
            Self(self.0.with_number("alpha", value))
        }

        window_options!();
    }

    /// How the asymptotic variance is estimated.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Estimator {
        /// `batch_means`.
        #[strum(serialize = "batch_means")]
        BatchMeans,
        /// `overlapping`.
        #[strum(serialize = "overlapping")]
        Overlapping,
        /// `bartlett`.
        #[strum(serialize = "bartlett")]
        Bartlett,
        /// `tukey`.
        #[strum(serialize = "tukey")]
        Tukey,
        /// `ar`.
        #[strum(serialize = "ar")]
        Ar,
        /// `initial_sequence`.
        #[strum(serialize = "initial_sequence")]
        InitialSequence,
    }

    impl Rule for Options {}

    impl Named for Options {
        const NAME: &str = "relative_volume";
    }
}

/// The multivariate effective sample size is enough.
///
/// It reaches `minimum_ess` for `alpha`, `epsilon` and the number of parameters that vary. This stops at
/// nearly the same length as `relative_volume`.
pub fn multivariate_ess() -> multivariate_ess::Options {
    multivariate_ess::Options::new()
}

/// The options of [`multivariate_ess()`].
pub mod multivariate_ess {
    use crate::typed::prelude::*;

    /// The rule `multivariate_ess`, with its options.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The precision wanted: the p-th root of the confidence region's volume, over the generalised standard
        /// deviation. It is a number above 0. Default: 0.05.
        pub fn epsilon(self, value: f64) -> Self {
            Self(self.0.with_number("epsilon", value))
        }

        /// How the asymptotic variance is estimated. Default: batch_means.
        pub fn estimator(self, value: Estimator) -> Self {
            Self(self.0.with_text("estimator", value.into()))
        }

        /// The draws in a batch, or the width of the lag window. Not for `ar` or `initial_sequence`. A bounded
        /// handle rounds it to a multiple of its own. It is a whole number from 1. Default: from an autoregression.
        pub fn batch_size(self, value: usize) -> Self {
            Self(self.0.with_number("batch_size", value as f64))
        }

        /// In place of `batch_size`: batches of n to this power, rounded down. It is a number above 0 and below 1.
        /// Default: none.
        pub fn batch_power(self, value: f64) -> Self {
            Self(self.0.with_number("batch_power", value))
        }

        /// The ratio r of the lugsail correction: 1 is none, 2 removes the leading bias of batch means, and 3 errs
        /// on the safe side. Not for `ar` or `initial_sequence`. It is a number from 1. Default: 3.
        pub fn lugsail(self, value: f64) -> Self {
            Self(self.0.with_number("lugsail", value))
        }

        /// Wait until every parameter has this many effective draws in all chains together, and no slow component
        /// makes its Monte Carlo error too small. 0 turns both off. It is a number from 0. Default: 200.
        pub fn min_total_ess(self, value: f64) -> Self {
            Self(self.0.with_number("min_total_ess", value))
        }

        /// Wait while the half chains differ in mean or spread at this level, which the parameters share, or
        /// `assess` would refuse the draws for drift, disagreement or copies, or they share a trend. 0 turns it
        /// off. With `min_total_ess` 0 too, the rule is as published, and looks for no warm-up. It is a number from
        /// 0 and below 1. Default: 0.01.
        pub fn agreement_alpha(self, value: f64) -> Self {
            Self(self.0.with_number("agreement_alpha", value))
        }

        /// Parameters that fail until they have moved, such as an indicator that seldom flips. Others that never
        /// move are named, and not judged. Default: none.
        pub fn must_move<'a>(self, value: impl Into<Parameters<'a>>) -> Self {
            Self(self.0.with_parameters("must_move", value.into()))
        }

        /// One minus the confidence level. It is a number above 0 and below 1. Default: 0.05.
        pub fn alpha(self, value: f64) -> Self {
            Self(self.0.with_number("alpha", value))
        }

        window_options!();
    }

    /// How the asymptotic variance is estimated.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Estimator {
        /// `batch_means`.
        #[strum(serialize = "batch_means")]
        BatchMeans,
        /// `overlapping`.
        #[strum(serialize = "overlapping")]
        Overlapping,
        /// `bartlett`.
        #[strum(serialize = "bartlett")]
        Bartlett,
        /// `tukey`.
        #[strum(serialize = "tukey")]
        Tukey,
        /// `ar`.
        #[strum(serialize = "ar")]
        Ar,
        /// `initial_sequence`.
        #[strum(serialize = "initial_sequence")]
        InitialSequence,
    }

    impl Rule for Options {}

    impl Named for Options {
        const NAME: &str = "multivariate_ess";
    }
}

/// Quantiles of every parameter are known to a given precision.
///
/// For every parameter and probability, the quantile's `mcse` times the normal quantile at 1 - `alpha`/2 is
/// at most `epsilon`. It waits until ten draws should lie beyond each quantile. Unless `min_total_ess` is
/// 0, it also waits until 50 effective draws do, the confidence interval from the order statistics lies
/// within `epsilon` of the estimate, and the interval from the `mcse` is at least 0.9 times as wide as
/// that.
pub fn quantile_width(epsilon: f64) -> quantile_width::Options {
    quantile_width::Options::new(epsilon)
}

/// The options of [`quantile_width()`].
pub mod quantile_width {
    use crate::typed::prelude::*;

    /// The rule `quantile_width`, with its options.
    #[derive(Clone)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// These, and the defaults of the others.
        pub fn new(epsilon: f64) -> Self {
            Self(Untyped::new()).epsilon(epsilon)
        }

        /// The precision wanted, in the parameters' own units. It is a number above 0.
        pub fn epsilon(self, value: f64) -> Self {
            Self(self.0.with_number("epsilon", value))
        }

        /// Which quantiles. It is a list, each a number above 0 and below 1. Default: 0.5.
        pub fn probabilities(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("probabilities", value))
        }

        /// Wait until every parameter has this many effective draws in all chains together, and no slow component
        /// makes its Monte Carlo error too small. 0 turns both off. It is a number from 0. Default: 200.
        pub fn min_total_ess(self, value: f64) -> Self {
            Self(self.0.with_number("min_total_ess", value))
        }

        /// Wait while the half chains differ in mean or spread at this level, which the parameters share, or
        /// `assess` would refuse the draws for drift, disagreement or copies, or they share a trend. 0 turns it
        /// off. With `min_total_ess` 0 too, the rule is as published, and looks for no warm-up. It is a number from
        /// 0 and below 1. Default: 0.01.
        pub fn agreement_alpha(self, value: f64) -> Self {
            Self(self.0.with_number("agreement_alpha", value))
        }

        /// Parameters that fail until they have moved, such as an indicator that seldom flips. Others that never
        /// move are named, and not judged. Default: none.
        pub fn must_move<'a>(self, value: impl Into<Parameters<'a>>) -> Self {
            Self(self.0.with_parameters("must_move", value.into()))
        }

        /// One minus the confidence level. It is a number above 0 and below 1. Default: 0.05.
        pub fn alpha(self, value: f64) -> Self {
            Self(self.0.with_number("alpha", value))
        }

        window_options!();
    }

    impl Rule for Options {}

    impl Named for Options {
        const NAME: &str = "quantile_width";
    }
}

/// The potential scale reduction is small, and both variances have settled.
///
/// For every parameter, `psrf` on the second half of the draws is below `max_psrf`; and the square roots of
/// V and W there are each within `tolerance` of what they were, on second halves, at a half and at three
/// quarters of the run. It has no use for `alpha`.
pub fn psrf() -> psrf::Options {
    psrf::Options::new()
}

/// The options of [`psrf()`].
pub mod psrf {
    use crate::typed::prelude::*;

    /// The rule `psrf`, with its options.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// The limit on the PSRF. It is a number above 1. Default: 1.1.
        pub fn max_psrf(self, value: f64) -> Self {
            Self(self.0.with_number("max_psrf", value))
        }

        /// The relative change that counts as settled. It is a number above 0. Default: 0.05.
        pub fn tolerance(self, value: f64) -> Self {
            Self(self.0.with_number("tolerance", value))
        }

        /// Wait until every parameter has this many effective draws in all chains together, and no slow component
        /// makes its Monte Carlo error too small. 0 turns both off. It is a number from 0. Default: 200.
        pub fn min_total_ess(self, value: f64) -> Self {
            Self(self.0.with_number("min_total_ess", value))
        }

        /// Wait while the half chains differ in mean or spread at this level, which the parameters share, or
        /// `assess` would refuse the draws for drift, disagreement or copies, or they share a trend. 0 turns it
        /// off. With `min_total_ess` 0 too, the rule is as published, and looks for no warm-up. It is a number from
        /// 0 and below 1. Default: 0.01.
        pub fn agreement_alpha(self, value: f64) -> Self {
            Self(self.0.with_number("agreement_alpha", value))
        }

        /// Parameters that fail until they have moved, such as an indicator that seldom flips. Others that never
        /// move are named, and not judged. Default: none.
        pub fn must_move<'a>(self, value: impl Into<Parameters<'a>>) -> Self {
            Self(self.0.with_parameters("must_move", value.into()))
        }

        /// One minus the confidence level. It is a number above 0 and below 1. Default: 0.05.
        pub fn alpha(self, value: f64) -> Self {
            Self(self.0.with_number("alpha", value))
        }

        window_options!();
    }

    impl Rule for Options {}

    impl Named for Options {
        const NAME: &str = "psrf";
    }
}

/// The time that chains spend in each cell is normal across the chains. It wants about 50 chains.
///
/// For every parameter, `normality_control` at level `alpha` has reached T_M or T_S. Groups of chains that
/// share no cell block it, and so does mass that an automatic region leaves out. To follow the paper, give
/// the rule and the monitor the same `check_every`.
pub fn normality() -> normality::Options {
    normality::Options::new()
}

/// The options of [`normality()`].
pub mod normality {
    use crate::typed::prelude::*;

    /// The rule `normality`, with its options.
    #[derive(Clone, Default)]
    #[must_use]
    pub struct Options(Untyped);
    typed_options!(Options);

    impl Options {
        /// The defaults.
        pub fn new() -> Self {
            Self(Untyped::new())
        }

        /// Wait until each cell has been accepted at some check, or all at one. Default: t_m.
        pub fn time(self, value: Time) -> Self {
            Self(self.0.with_text("time", value.into()))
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

        /// The draws per chain between checks. It is a whole number from 1. Default: n/20.
        pub fn check_every(self, value: usize) -> Self {
            Self(self.0.with_number("check_every", value as f64))
        }

        /// In place of `check_every`: the draws per chain at each check, in increasing order. It is a list, each a
        /// number that is whole, from 1. Default: none.
        pub fn check_at(self, value: &[f64]) -> Self {
            Self(self.0.with_numbers("check_at", value))
        }

        /// Wait until every parameter has this many effective draws in all chains together, and no slow component
        /// makes its Monte Carlo error too small. 0 turns both off. It is a number from 0. Default: 200.
        pub fn min_total_ess(self, value: f64) -> Self {
            Self(self.0.with_number("min_total_ess", value))
        }

        /// Wait while the half chains differ in mean or spread at this level, which the parameters share, or
        /// `assess` would refuse the draws for drift, disagreement or copies, or they share a trend. 0 turns it
        /// off. With `min_total_ess` 0 too, the rule is as published, and looks for no warm-up. It is a number from
        /// 0 and below 1. Default: 0.01.
        pub fn agreement_alpha(self, value: f64) -> Self {
            Self(self.0.with_number("agreement_alpha", value))
        }

        /// Parameters that fail until they have moved, such as an indicator that seldom flips. Others that never
        /// move are named, and not judged. Default: none.
        pub fn must_move<'a>(self, value: impl Into<Parameters<'a>>) -> Self {
            Self(self.0.with_parameters("must_move", value.into()))
        }

        /// One minus the confidence level. It is a number above 0 and below 1. Default: 0.05.
        pub fn alpha(self, value: f64) -> Self {
            Self(self.0.with_number("alpha", value))
        }

        window_options!();
    }

    /// Wait until each cell has been accepted at some check, or all at one.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
    #[non_exhaustive]
    pub enum Time {
        /// `t_m`.
        #[strum(serialize = "t_m")]
        TM,
        /// `t_s`.
        #[strum(serialize = "t_s")]
        TS,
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

    impl Rule for Options {}

    impl Named for Options {
        const NAME: &str = "normality";
    }
}
