//! Written from the catalog by `make generate`. Do not edit.

/// The parameter has a NaN or infinite draw, so its results are NaN.
pub const MCD_FLAG_NON_FINITE: u32 = 1;
/// The draws have one value throughout, so whatever needs variation is NaN.
pub const MCD_FLAG_CONSTANT: u32 = 2;
/// There are fewer draws than the statistic needs, so it is NaN.
pub const MCD_FLAG_TOO_SHORT: u32 = 4;
/// At least one chain never moves. If none moves, R-hat is infinite.
pub const MCD_FLAG_CONSTANT_CHAIN: u32 = 8;
/// The draws are so antithetic that the effective sample size was capped.
pub const MCD_FLAG_ESS_CAPPED: u32 = 16;
/// A series derived from the draws (an indicator, distances from the centre, or half chains) is constant, as is
/// usual for few-valued draws. The diagnostic's definition says what stands in for it.
pub const MCD_FLAG_CONSTANT_TRANSFORM: u32 = 32;
/// A sampler column that the statistic needs is absent, so it is NaN.
pub const MCD_FLAG_MISSING_COLUMN: u32 = 64;
/// A covariance matrix is singular. The table's note names the parameters to leave out.
pub const MCD_FLAG_SINGULAR: u32 = 128;
/// A search or fit ended without an answer. The diagnostic's definition says for what.
pub const MCD_FLAG_NOT_FOUND: u32 = 256;
/// The lugsail correction could not be used, so the plain estimator stands in.
pub const MCD_FLAG_PLAIN_ESTIMATOR: u32 = 512;
/// The region or threshold leaves a noticeable share of the draws uncontrolled.
pub const MCD_FLAG_MASS_LEFT_OUT: u32 = 1024;
/// The chains fall into classes of states that do not lead to each other.
pub const MCD_FLAG_NOT_MIXING: u32 = 2048;
/// The model gives a density of 0 where the statistic divides by it or needs its log.
pub const MCD_FLAG_ZERO_DENSITY: u32 = 4096;
/// Early draws, from before the chains had settled, distort the mean or the standard deviation.
pub const MCD_FLAG_TRANSIENT: u32 = 8192;
/// The tails are so heavy that the mean or the standard deviation cannot be trusted.
pub const MCD_FLAG_HEAVY_TAILS: u32 = 16384;
