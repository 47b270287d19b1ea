//! Written from the catalog by `make generate`. Do not edit.

use crate::ffi::{mcd_draws, mcd_error, mcd_options, mcd_run, mcd_table};

/// The largest potential scale reduction of any linear combination of the parameters. Brooks & Gelman (1998),
/// section 4.
///
/// sqrt((n - 1)/n + (1 + 1/m) lambda), where lambda is the largest eigenvalue of W^-1 B/n, W the mean of the
/// chains' covariance matrices and B/n the covariance matrix of their means. V is (n - 1)/n W + (1 + 1/m) B/n.
/// W is singular if, within chains, a parameter is constant or those before it explain all but 1e-10 of its
/// variance. `mpsrf` is then NaN, or infinite if a parameter differs between chains and moves in none, and a
/// note names the parameters to leave out. Memory grows with p^2. Near 1, say below 1.1, the chains agree in
/// every direction. It is at least sqrt(V/W) of each parameter. The determinants of V and W should also settle
/// as the run grows. If W is singular and V is not, suspect the sampler; if both are, some parameters are
/// functions of others.
///
/// Needs 2 chains of 2 draws.
///
/// A row per run. Columns:
/// - `mpsrf`: The multivariate potential scale reduction factor.
/// - `log_det_v`: The natural log of the determinant of V; minus infinity if it is singular.
/// - `log_det_w`: The same of W.
/// - `log_det_b`: The same of B, which is always singular unless m exceeds p.
/// - `rank_w`: The rank of W.
/// - `dimension`: The number of parameters, p.
/// - `draws`: The draws per chain that were used.
/// - `flags`: Why a result is NaN or needs care; 0 when clean.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_multivariate_psrf(
    draws: *const mcd_draws,
    options: *const mcd_options,
    out: *mut *mut mcd_table,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { mcd_run(draws, c"multivariate_psrf".as_ptr(), options, out) }
}
