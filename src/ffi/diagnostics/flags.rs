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
/// A series derived from the draws (an indicator, or distances from the centre) is constant, as is usual for
/// few-valued draws. The diagnostic's definition says what stands in for it.
pub const MCD_FLAG_CONSTANT_TRANSFORM: u32 = 32;
/// A sampler column that the statistic needs is absent, so it is NaN.
pub const MCD_FLAG_MISSING_COLUMN: u32 = 64;
