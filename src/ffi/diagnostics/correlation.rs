//! Written from the catalog by `make generate`. Do not edit.

use crate::ffi::{mcd_draws, mcd_error, mcd_options, mcd_run, mcd_table};

/// The correlation of each chain with its own past. Roy (2020), section 2.8.
///
/// At lag k, the sum of (x_t - mean)(x_(t+k) - mean) over the sum of (x_t - mean)^2, with the chain's own mean.
/// Lags count the draws that are kept after `thin`. The sooner it falls to 0, the better the chain mixes. A run
/// should be many times longer than the lag at which it does. For n independent draws it stays within about
/// 2/sqrt(n) of 0.
///
/// Needs 1 chain of 2 draws. Options:
/// - `max_lag`: The last lag. A chain of n draws has none beyond n - 1. (a whole number from 0; default: 10
///   log10(n), rounded down)
///
/// A row per chain, parameter and lag. Columns:
/// - `chain`: The chain.
/// - `parameter`: The parameter.
/// - `lag`: The lag, from 0.
/// - `autocorrelation`: The autocorrelation.
/// - `draws`: The draws per chain that were used.
/// - `flags`: Why a result is NaN or needs care; 0 when clean.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_autocorrelation(
    draws: *const mcd_draws,
    options: *const mcd_options,
    out: *mut *mut mcd_table,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { mcd_run(draws, c"autocorrelation".as_ptr(), options, out) }
}

/// The correlation between every two parameters, at the same draw or some draws apart. Roy (2020), section 2.8.
///
/// With x the deviations of `parameter` from its mean and y those of `other_parameter`: the sum of x_(t+lag)
/// y_t within all chains, over sqrt(sum of x^2 times sum of y^2). Every ordered pair has a row, so p parameters
/// give a p by p matrix, row by row; the swapped pair has the negative lag. If that table cannot fit in memory
/// the call fails before any work: choose fewer `parameters`. Values near 1 or -1 slow a sampler that updates
/// one parameter at a time. Update those parameters together, or reparameterise.
///
/// Needs 1 chain of 2 draws. Options:
/// - `lag`: By how many draws `parameter` is later than `other_parameter`. Chains must be longer than this. (a
///   whole number from 0; default: 0)
/// - `center`: Whether the mean is that of all draws or of each chain. (one of pooled, chain; default: pooled)
///
/// A row per ordered pair of parameters. Columns:
/// - `parameter`: The parameter.
/// - `other_parameter`: The parameter that is taken `lag` draws earlier.
/// - `correlation`: The correlation.
/// - `draws`: The draws per chain that were used.
/// - `flags`: Why a result is NaN or needs care; 0 when clean.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_cross_correlation(
    draws: *const mcd_draws,
    options: *const mcd_options,
    out: *mut *mut mcd_table,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { mcd_run(draws, c"cross_correlation".as_ptr(), options, out) }
}
