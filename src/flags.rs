//! The reasons that a row of results is undefined or needs care.

macro_rules! flags {
    ($($name:ident = $bit:literal, $meaning:literal;)*) => {
        bitflags::bitflags! {
            /// The `flags` column of a table: a bit set, empty when the row is clean. Bits never change.
            #[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
            pub struct Flags: u32 {
                $(#[doc = $meaning] const $name = $bit;)*
            }
        }

        /// Every flag with its meaning.
        pub(crate) const MEANINGS: &[(Flags, &str)] = &[$((Flags::$name, $meaning)),*];
    };
}

flags! {
    NON_FINITE = 1, "The parameter has a NaN or infinite draw, so its results are NaN.";
    CONSTANT = 2, "The draws have one value throughout, so whatever needs variation is NaN.";
    TOO_SHORT = 4, "There are fewer draws than the statistic needs, so it is NaN.";
    CONSTANT_CHAIN = 8, "At least one chain never moves. If none moves, R-hat is infinite.";
    ESS_CAPPED = 16, "The draws are so antithetic that the effective sample size was capped.";
    CONSTANT_TRANSFORM = 32,
        "A series derived from the draws (an indicator, distances from the centre, or half chains) is constant, as is usual \
         for few-valued draws. The diagnostic's definition says what stands in for it.";
    MISSING_COLUMN = 64, "A sampler column that the statistic needs is absent, so it is NaN.";
    SINGULAR = 128, "A covariance matrix is singular. The table's note names the parameters to leave out.";
    NOT_FOUND = 256, "A search or fit ended without an answer. The diagnostic's definition says for what.";
    PLAIN_ESTIMATOR = 512, "The lugsail correction could not be used, so the plain estimator stands in.";
    MASS_LEFT_OUT = 1024, "The region or threshold leaves a noticeable share of the draws uncontrolled.";
    NOT_MIXING = 2048, "The chains fall into classes of states that do not lead to each other.";
    ZERO_DENSITY = 4096, "The model gives a density of 0 where the statistic divides by it or needs its log.";
    TRANSIENT = 8192, "Early draws, from before the chains had settled, distort the mean or the standard deviation.";
    HEAVY_TAILS = 16384, "The tails are so heavy that the mean or the standard deviation cannot be trusted.";
}

impl Flags {
    /// The lower-case names of the set bits, joined by `|`.
    pub fn words(self) -> String {
        self.iter_names().map(|(name, _)| name.to_lowercase()).collect::<Vec<_>>().join("|")
    }

    /// These flags if `condition` holds, else none.
    pub(crate) fn when(self, condition: bool) -> Self {
        if condition { self } else { Self::empty() }
    }
}
