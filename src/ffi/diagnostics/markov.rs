//! Written from the catalog by `make generate`. Do not edit.

use crate::ffi::{mcd_draws, mcd_error, mcd_options, mcd_run, mcd_table};

/// When chains that share their random numbers meet, and the bound that this gives on their bias. Johnson
/// (1996), as given by Brooks & Roberts (1998), sections 4 and 4.1.
///
/// The chains of a group start far apart and use the same random numbers; groups are independent. A group
/// coalesces at the first draw where every two of its chains are within `tolerance`, by Euclidean distance over
/// all `parameters`. If one of them starts from the target, the share of groups that have not coalesced by draw
/// t estimates a bound on the total variation distance of the others from the target at t. Each group uses the
/// part that its own chains have in common, so it may stop once it has coalesced. A group that never does, or
/// is flagged, counts as apart at every t. Record the start as the first draw, and `time` counts iterations.
/// Plot `tail` against `time`, and discard draws until `upper` is small: 59 groups that all coalesce bring it
/// below 0.05. If `stayed` is false for a group that coalesced, its chains met by chance or are not coupled.
///
/// Needs 2 chains of 1 draw. Options:
/// - `tolerance`: The distance within which chains have met, in the units of the draws. 0 asks for equal draws;
///   chains that only approach each other, as those of a Gibbs sampler do, need more. (a number from 0;
///   default: 0)
/// - `groups`: A group label for each chain of the handle, or for each of `chains`. (a list, each a number that
///   is finite; default: one group of all chains)
/// - `alpha`: One minus the confidence of `upper`. (a number above 0 and below 1; default: 0.05)
///
/// A row per group of coupled chains. Columns:
/// - `group`: The group, in the order of the labels.
/// - `chains`: How many chains it has.
/// - `coalesced`: Whether they met.
/// - `time`: The draws before the first at which they did; NaN if they never did.
/// - `stayed`: Whether they met and were together at every later draw.
/// - `distance`: The greatest distance between two of them at the last draw.
/// - `tail`: The share of all groups still apart at `time`, or else at this group's last draw.
/// - `upper`: The one-sided Clopper-Pearson upper confidence limit of that share.
/// - `draws`: The draws per chain that were used.
/// - `flags`: Why a result is NaN or needs care; 0 when clean.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_coupling(
    draws: *const mcd_draws,
    options: *const mcd_options,
    out: *mut *mut mcd_table,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { mcd_run(draws, c"coupling".as_ptr(), options, out) }
}
