//! Written from the catalog by `make generate`. Do not edit.

use crate::ffi::{mcd_draws, mcd_error, mcd_options, mcd_run, mcd_table};

/// A test that the start and the end of a chain have the same mean. Geweke (1992), as in Brooks & Roberts
/// (1998), section 2.2.1.
///
/// z = (mean A - mean B)/sqrt(S_A(0)/n_A + S_B(0)/n_B). Counting from 1, A is draws 1 to ceil(1 + first (n -
/// 1)) and B is draws floor(n - last (n - 1)) to n; each needs 12 draws. Each spectral density S(0) comes from
/// an autoregression chosen by AIC. A constant part has S(0) = 0 and is flagged `constant_transform`; if both
/// are, z is infinite, or NaN when they agree. z is standard normal for a long stationary chain. A large |z|
/// means that the start still differs from the end: skip more draws, or run longer.
///
/// Needs 1 chain of 102 draws. Options:
/// - `first`: The share of the chain in the first part. (a number above 0 and below 1; default: 0.1)
/// - `last`: The share in the last part. With `first`, at most 1. (a number above 0 and below 1; default: 0.5)
/// - `alpha`: The level of the test. (a number above 0 and below 1; default: 0.05)
///
/// A row per chain and parameter. Columns:
/// - `chain`: The chain.
/// - `parameter`: The parameter.
/// - `z`: The first part's mean less the last's, in standard errors.
/// - `p_value`: The two-sided p-value.
/// - `stationary`: Whether the p-value is above `alpha`.
/// - `draws`: The draws per chain that were used.
/// - `flags`: Why a result is NaN or needs care; 0 when clean.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_geweke(
    draws: *const mcd_draws,
    options: *const mcd_options,
    out: *mut *mut mcd_table,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { mcd_run(draws, c"geweke".as_ptr(), options, out) }
}

/// A search for a stationary part of a chain, and a check on the precision of its mean. Heidelberger & Welch
/// (1983), as in Brooks & Roberts (1998), section 2.2.2.
///
/// For a stationary chain of n draws, the partial sums of x - mean over sqrt(n S(0)) tend to a Brownian bridge
/// B(t). The spectral density S(0) comes once from the second half of the chain, by an autoregression chosen by
/// AIC. The statistic is the integral of B^2 (`cramer_von_mises`), the largest |B| (`kolmogorov_smirnov`), or
/// sqrt(45) times the integral of (1 - t) B, taken as two-sided standard normal (`schruben`). The first 0%,
/// 10%, ..., 40% of the draws, rounded up, are discarded until the test passes. The half-width is a normal
/// quantile times sqrt(S(0)/n), both now from the draws kept. A chain whose second half is constant fails,
/// flagged `constant_transform`. If `stationary`, skip `discard` draws; if not also `precise`, run longer. If
/// no test passes, `discard`, `mean` and `half_width` are NaN without a flag, and the chain needs to be longer.
///
/// Needs 1 chain of 22 draws. Options:
/// - `alpha`: The level of the test. (a number above 0 and below 1; default: 0.05)
/// - `epsilon`: The largest acceptable half-width, as a share of |mean|. (a number above 0; default: 0.1)
/// - `statistic`: The test of stationarity. (one of cramer_von_mises, kolmogorov_smirnov, schruben; default:
///   cramer_von_mises)
/// - `confidence`: The level of the interval for the mean. (a number above 0 and below 1; default: 0.95)
///
/// A row per chain and parameter. Columns:
/// - `chain`: The chain.
/// - `parameter`: The parameter.
/// - `stationary`: Whether a test passed.
/// - `discard`: The leading draws to drop, among those used.
/// - `statistic`: The statistic of the test that passed, or else of the last.
/// - `p_value`: Its p-value.
/// - `mean`: The mean of the draws kept.
/// - `half_width`: Half the width of the confidence interval for that mean.
/// - `precise`: Whether a test passed and the half-width is at most `epsilon` |mean|.
/// - `draws`: The draws per chain that were used.
/// - `flags`: Why a result is NaN or needs care; 0 when clean.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_heidelberger_welch(
    draws: *const mcd_draws,
    options: *const mcd_options,
    out: *mut *mut mcd_table,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { mcd_run(draws, c"heidelberger_welch".as_ptr(), options, out) }
}

/// The burn-in and run length needed to estimate a quantile, from a pilot run. Raftery & Lewis (1992), as in
/// Brooks & Roberts (1998), section 5.2, and Chauveau & Diebolt (1998), section 5.1.
///
/// The indicator x <= quantile, or x < quantile if no draw is larger, is thinned by the least k at which BIC
/// prefers a first-order Markov chain to a second-order one. With that chain's switching probabilities a and b,
/// burn-in is log(tolerance (a + b)/max(a, b))/log|1 - a - b|, and the further length is a b (2 - a - b)/(a +
/// b)^3 (z/accuracy)^2, where z is the (1 + confidence)/2 normal quantile. Each is rounded up and multiplied by
/// k. `minimum` is probability (1 - probability) (z/accuracy)^2, rounded up; a shorter chain is flagged
/// `too_short`. The flag is `not_found` if no k that leaves 12 draws will do, or if the thinned indicator
/// alternates or does not switch both ways. It is also `not_found`, with the lengths kept, if ties put `share`
/// more than two draws, and a factor of 4 in odds, from `probability`: the lengths are then for another
/// quantile, or for a chain that has stopped moving. Run `total` draws and drop the first `burn_in`. A
/// `dependence` above 5 points to strong autocorrelation or a poor start. `accuracy` is on the scale of
/// probability, not of the parameter.
///
/// Needs 1 chain of 3746 draws. Options:
/// - `probability`: Which quantile. (a number above 0 and below 1; default: 0.025)
/// - `accuracy`: The largest acceptable error in the probability below the quantile. (a number above 0 and
///   below 1; default: 0.005)
/// - `confidence`: The chance that the error is within `accuracy`. (a number above 0 and below 1; default:
///   0.95)
/// - `tolerance`: How near the indicator's law must be to its limit after burn-in. (a number above 0 and below
///   1; default: 0.001)
///
/// A row per chain and parameter. Columns:
/// - `chain`: The chain.
/// - `parameter`: The parameter.
/// - `burn_in`: The leading draws to drop.
/// - `total`: The draws needed, with the burn-in.
/// - `minimum`: The draws needed if they were independent. It is given in every row.
/// - `thinning`: k, the spacing at which the indicator is taken to be a Markov chain.
/// - `dependence`: `total` over `minimum`.
/// - `enough`: Whether the chain has `total` draws, and is not flagged `not_found`.
/// - `share`: The share of the draws at which the indicator is 1.
/// - `draws`: The draws per chain that were used.
/// - `flags`: Why a result is NaN or needs care; 0 when clean.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_raftery_lewis(
    draws: *const mcd_draws,
    options: *const mcd_options,
    out: *mut *mut mcd_table,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { mcd_run(draws, c"raftery_lewis".as_ptr(), options, out) }
}

/// The path of cumulative deviations from the mean, beside that of independent draws. Yu & Mykland (1998), as
/// in Brooks & Roberts (1998), section 2.3.
///
/// The sum of x - mean up to and including each draw, which ends at 0. The benchmark is the same for
/// independent normal draws with the chain's variance. Every chain and parameter uses the same random numbers,
/// so a benchmark does not depend on what else is selected. Plot both against `draw`. A jagged path with
/// excursions like the benchmark's means fast mixing. A smooth one with far larger excursions means slow
/// mixing, or a transient. `hairiness` puts a number on it.
///
/// Needs 1 chain of 2 draws. Options:
/// - `seed`: The seed of the random numbers. (a whole number from 0; default: 1)
///
/// A row per chain, parameter and draw. Columns:
/// - `chain`: The chain.
/// - `parameter`: The parameter.
/// - `draw`: The position among the draws used, after `skip` and `thin`.
/// - `path`: The cumulative sum of deviations from the mean.
/// - `benchmark`: The same for independent normal draws.
/// - `draws`: The draws per chain that were used.
/// - `flags`: Why a result is NaN or needs care; 0 when clean.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_cusum(
    draws: *const mcd_draws,
    options: *const mcd_options,
    out: *mut *mut mcd_table,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { mcd_run(draws, c"cusum".as_ptr(), options, out) }
}

/// How often the CUSUM path turns, with the band expected of independent draws. Brooks (1998), as in Brooks &
/// Roberts (1998), section 2.3.
///
/// The number of turns in the path of n draws, over n. For `printed`, the path turns where consecutive draws
/// lie on opposite sides of their mean, and the band is 1/2 +/- z/sqrt(4n), with z the 1 - alpha/2 normal
/// quantile. `corrected` keeps one draw in `spacing`, at least 12 in all, and counts changes in the indicator x
/// <= median, or x < median if no draw is larger. Its band is that of the runs test: with a and b draws on the
/// two sides, the turns have mean u = 2ab/n and variance u (u - 1)/(n - 1). Without ties that is nearly the
/// printed band. 0 is a smooth path and 1 a zigzag. Below the band, draws `spacing` apart are still correlated:
/// by default, the chain is worth fewer than about 100 independent draws, or drifts. Above it they are
/// antithetic, which does no harm.
///
/// Needs 1 chain of 12 draws. Options:
/// - `method`: The form of the index. (one of corrected, printed; default: corrected)
/// - `spacing`: The distance between the draws compared, for `method` = corrected. (a whole number from 1;
///   default: a hundredth of the chain, rounded down, and at least 1)
/// - `alpha`: The level of the test. (a number above 0 and below 1; default: 0.05)
///
/// A row per chain and parameter. Columns:
/// - `chain`: The chain.
/// - `parameter`: The parameter.
/// - `hairiness`: The share of points at which the path turns.
/// - `lower`: The lower end of the band.
/// - `upper`: The upper end of the band.
/// - `p_value`: The two-sided p-value.
/// - `passed`: Whether the index lies in the band.
/// - `spacing`: The distance between the draws compared.
/// - `draws`: The draws per chain that were used.
/// - `flags`: Why a result is NaN or needs care; 0 when clean.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_hairiness(
    draws: *const mcd_draws,
    options: *const mcd_options,
    out: *mut *mut mcd_table,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { mcd_run(draws, c"hairiness".as_ptr(), options, out) }
}
