//! Written from the catalog by `make generate`. Do not edit.

use crate::ffi::{mcd_draws, mcd_error, mcd_options, mcd_run, mcd_table};

/// A proven bound on the distance from the target, and the burn-in that it asks for. Rosenthal (1995); Brooks &
/// Roberts (1998), section 5.3; Roy (2020), section 2.1.
///
/// Suppose a function V, nowhere negative, has a mean of at most `lambda` V(x) + `b` after one move from any x,
/// and that the moves from all x with V(x) <= `d` have a mass `epsilon` in common. With alpha = (1 + d)/(1 +
/// 2b + lambda d) and U = 1 + 2(lambda d + b), the total variation distance after n moves is at most (1 -
/// epsilon)^(rn) + (U^r/alpha^(1 - r))^n (1 + b/(1 - lambda) + V(start)), for any r between 0 and 1. A burn-in
/// that does not exist, or exceeds 2^53 moves, is flagged not found. Discard `burn_in` iterations. This is the
/// honest burn-in: it holds whatever the draws look like. `drift_constants` estimates the constants.
///
/// Runs without draws. Options:
/// - `lambda`: The factor by which a move shrinks V. (a number from 0 and below 1; required)
/// - `b`: What a move adds to V. (a number from 0 to 1e280; required)
/// - `d`: The level of V that bounds the small set. It must exceed 2b/(1 - lambda). (a number from 0 to 1e280;
///   required)
/// - `epsilon`: The mass that the moves from the small set have in common. (a number above 0 and at most 1;
///   required)
/// - `start_drift`: V at the start of the chain, or its mean if the start is random. (a number from 0 to 1e280;
///   required)
/// - `r`: The share of the moves that are counted on to start in the small set. (a number above 0 and below 1;
///   default: the best for each n)
/// - `steps`: The iterations of the sampler that the constants treat as one move. (a whole number from 1;
///   default: 1)
/// - `tolerance`: The total variation distance that the burn-in must reach. (a number above 0 and below 1;
///   default: 0.01)
/// - `iterations`: After how many iterations to give the bound. (a list, each a number that is whole and not
///   negative; default: the burn-in)
///
/// A row per number of iterations. Columns:
/// - `iterations`: The iterations made.
/// - `bound`: The most that the total variation distance from the target can be then.
/// - `r`: The r of that bound.
/// - `rate`: The factor by which an iteration lowers the bound, in the long run.
/// - `burn_in`: The fewest iterations at which the bound is within `tolerance`.
/// - `flags`: Why a result is NaN or needs care; 0 when clean.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_drift_bound(
    draws: *const mcd_draws,
    options: *const mcd_options,
    out: *mut *mut mcd_table,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { mcd_run(draws, c"drift_bound".as_ptr(), options, out) }
}

/// The constants of `drift_bound`, estimated by simulating the sampler from chosen starts. Cowles & Rosenthal
/// (1998); Brooks & Roberts (1998), section 5.3.
///
/// `simulations` moves from each start give an upper confidence limit for the mean of V after a move. `lambda`
/// V + `b` is the line above all these limits that is lowest on average over the starts, with a slope below 1
/// if any such line has one. `epsilon` is the integral of the least transition density from the starts with V
/// <= `d`. It is found by importance sampling if the model has that density and `steps` is 1, and otherwise by
/// counting moves in bins, for up to 3 parameters. A constant that does not exist is flagged not found, and a
/// note says why. Pass the four constants and `steps` to `drift_bound`. If `epsilon` is tiny or `lambda` near
/// 1, raise `steps`.
///
/// Runs without draws. Options:
/// - `model`: Its callbacks `transition_draw` and `drift`, and `transition_density` if it has one. (a model;
///   required)
/// - `starts`: Two or more points, row after row. (a list, each a number that is finite; required)
/// - `simulations`: The moves from each start. (a whole number from 2; default: 10000)
/// - `steps`: The iterations of the sampler that the constants treat as one move. (a whole number from 1;
///   default: 1)
/// - `lambda`: A slope to hold fixed. (a number from 0 and below 1; default: estimated)
/// - `d`: The level of V that bounds the small set. (a number above 0; default: the least V of a start above
///   2.5b/(1 - lambda))
/// - `confidence`: The level at which the limits hold, at all starts at once. (a number above 0 and below 1;
///   default: 0.95)
/// - `seed`: The seed of the random numbers. (a whole number from 0; default: 1)
///
/// A row per run. Columns:
/// - `lambda`: The factor by which a move shrinks V.
/// - `b`: What a move adds to V.
/// - `d`: The level of V that bounds the small set: the largest of a start within the option `d`.
/// - `small_set`: The starts in it.
/// - `epsilon`: The mass that their moves have in common.
/// - `epsilon_error`: Its standard error; with bins, its change when they are twice as wide.
/// - `flags`: Why a result is NaN or needs care; 0 when clean.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_drift_constants(
    draws: *const mcd_draws,
    options: *const mcd_options,
    out: *mut *mut mcd_table,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { mcd_run(draws, c"drift_constants".as_ptr(), options, out) }
}

/// The exact rate of an independence sampler, and its honest burn-in. Brooks & Roberts (1998), section 5.3; Roy
/// (2020), section 3.1.
///
/// With w the supremum of the target density over the proposal density, both normalised, the total variation
/// distance after n iterations is at most (1 - 1/w)^n from any start. Give w as `max_weight`, or a model from
/// which to estimate it as the largest weight of `simulations` proposals over their mean weight. Unless the ten
/// largest lie within 5% of each other, the weights may have no ceiling, and the bound is flagged not found.
/// Discard `burn_in` iterations. If the weights have no ceiling the sampler is not geometrically ergodic: it
/// sticks in the tails, and standard errors cannot be trusted. Give the proposal heavier tails.
///
/// Runs without draws. Options:
/// - `max_weight`: The supremum w. (a number from 1; default: from the model)
/// - `model`: In place of `max_weight`: its callbacks `log_density`, `proposal_density` and `proposal_draw`.
///   The current state that they are given is all zeros. (a model; default: none)
/// - `simulations`: With a model: the proposals to draw. (a whole number from 100; default: 100000)
/// - `seed`: The seed of the random numbers. (a whole number from 0; default: 1)
/// - `tolerance`: The total variation distance that the burn-in must reach. (a number above 0 and below 1;
///   default: 0.01)
/// - `iterations`: After how many iterations to give the bound. (a list, each a number that is whole and not
///   negative; default: the burn-in)
///
/// A row per number of iterations. Columns:
/// - `max_weight`: w, as given or estimated.
/// - `max_weight_se`: Its standard error, from the mean weight alone; 0 if it was given.
/// - `iterations`: The iterations made.
/// - `bound`: The most that the total variation distance from the target can be then.
/// - `rate`: 1 - 1/w.
/// - `burn_in`: The fewest iterations at which the bound is within `tolerance`.
/// - `flags`: Why a result is NaN or needs care; 0 when clean.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_independence_bound(
    draws: *const mcd_draws,
    options: *const mcd_options,
    out: *mut *mut mcd_table,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { mcd_run(draws, c"independence_bound".as_ptr(), options, out) }
}

/// The exact rate at which a Gibbs sampler converges on a normal target. Roberts & Sahu (1997); Brooks &
/// Roberts (1998), section 5.3.
///
/// With Q the precision matrix and D its diagonal blocks, write I - inverse(D) Q as L + U, strictly below and
/// above those blocks. The rate of a fixed scan is the spectral radius of inverse(I - L) U. A random scan of s
/// blocks makes s updates in an iteration, each of a block chosen uniformly. Its rate is ((s - 1 + e)/s)^s,
/// where e is the largest eigenvalue of L + U. The distance from the target shrinks by the factor `rate` in
/// each iteration. Compare blockings and parametrisations before writing the sampler: 0 is independent draws,
/// and near 1 is slow. For a target that is nearly normal, give the negative Hessian at the mode.
///
/// Runs without draws. Options:
/// - `precision`: The precision matrix of the target, row after row. (a list, each a number that is finite;
///   default: from `covariance`)
/// - `covariance`: In place of `precision`: the covariance matrix. (a list, each a number that is finite;
///   default: none)
/// - `blocks`: The block that each parameter is in. A fixed scan updates the blocks in the order of their
///   numbers. (a list of 0-based indices; default: a block for each parameter)
/// - `scan`: The order in which blocks are updated. (one of fixed, random; default: fixed)
/// - `tolerance`: The factor by which the burn-in must shrink the distance. (a number above 0 and below 1;
///   default: 0.01)
///
/// A row per run. Columns:
/// - `rate`: The rate per iteration.
/// - `burn_in`: The fewest iterations n for which rate^n is within `tolerance`.
/// - `flags`: Why a result is NaN or needs care; 0 when clean.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_gaussian_gibbs_rate(
    draws: *const mcd_draws,
    options: *const mcd_options,
    out: *mut *mut mcd_table,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { mcd_run(draws, c"gaussian_gibbs_rate".as_ptr(), options, out) }
}

/// Independent draws from exactly the stationary law, by coupling from the past. Propp & Wilson (1996); Brooks
/// & Roberts (1998), section 6.
///
/// Paths begin in every state 1, 2, 4 and so on steps before time 0, and the model's `update` moves them all by
/// the same uniform numbers, which each try reuses. Once they have all met by time 0, their value there is the
/// draw. If `update` keeps the order of any two states, coordinate by coordinate, the paths from the least and
/// the greatest state are enough. A draw whose paths have not met within `max_steps` is flagged not found, and
/// so are all after it. Use the draws as they are, or as starts that need no burn-in. `steps` shows how long
/// the chain takes to forget its start.
///
/// Runs without draws. Options:
/// - `model`: Its callback `update`. (a model; required)
/// - `states`: For a finite chain: all its states, row after row. (a list, each a number that is finite;
///   default: none)
/// - `lower`: In place of `states`, for a monotone update: the least state. (a list, each a number that is
///   finite; default: none)
/// - `upper`: With `lower`: the greatest state. (a list, each a number that is finite; default: none)
/// - `draws`: How many draws to make. (a whole number from 1; default: 1000)
/// - `uniforms`: How many uniform numbers an update takes. (a whole number from 1; default: one per parameter)
/// - `max_steps`: How far into the past to go. (a whole number from 1; default: 1048576)
/// - `seed`: The seed of the random numbers. (a whole number from 0; default: 1)
///
/// A row per draw and parameter. Columns:
/// - `draw`: The draw.
/// - `parameter`: The coordinate of the model.
/// - `value`: Its value.
/// - `steps`: How far in the past the paths began.
/// - `flags`: Why a result is NaN or needs care; 0 when clean.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_perfect_sample(
    draws: *const mcd_draws,
    options: *const mcd_options,
    out: *mut *mut mcd_table,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { mcd_run(draws, c"perfect_sample".as_ptr(), options, out) }
}
