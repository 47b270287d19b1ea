//! Written from the catalog by `make generate`. Do not edit.

use crate::ffi::{mcd_draws, mcd_error, mcd_options, mcd_run, mcd_table};

/// The stationary law of a finite Markov chain, and how precisely and how soon its averages are normal.
/// Chauveau & Diebolt (1998), sections 2.2, 2.3 and 3.2.
///
/// P is the option `transition`, or is estimated for each parameter from the transitions between the values
/// that its draws take. With pi its stationary law, A the matrix whose rows are pi and Z the inverse of I - P +
/// A, the limiting variance of a state's share of the time is pi (2 Z_ii - 1 - pi). With tau the time between
/// visits to the state, the Berry-Esseen constant is 0.7915 E|tau - 1/pi|^3/var(tau)^1.5, and the loose one
/// 0.7915 max(pi, 1 - pi)^3 pi^1.5 E(tau^3)/variance^1.5. A state with no returns has probability 0 and is
/// flagged not found, as is a parameter with too many values. A fixed tau gives variance 0, a flag and no
/// bounds. Several closed classes give NaN, flagged not mixing; that flag also warns if most draws, or all
/// those of some chain, lie outside the one closed class. A matrix leaves `parameter`, `frequency` and `mcse`
/// NaN. After q returns to a state, the standardised sum of its indicator is within `berry_esseen`/sqrt(q) of
/// normal, in Kolmogorov distance, and so is the time that they took. A `frequency` far from `probability`
/// shows the pull of the starts. A state is transient if the transitions lead from it to the closed class but
/// never back. It has probability 0 however often it was visited, and the other results describe the closed
/// class alone.
///
/// Runs without draws. Options:
/// - `transition`: In place of draws: the K by K transition matrix, row after row. Each row sums to 1. (a list,
///   each a number from 0 to 1; default: from the draws)
/// - `states`: With `transition`: the state that each of its rows stands for. (a list, each a number that is
///   finite; default: 0 to K - 1)
/// - `max_states`: With draws: the most values that a parameter may take, up to 10,000. Time grows with their
///   cube. (a whole number from 2; default: 256)
/// - `epsilon`: The distance from normality for which to count the tours and draws needed. (a number above 0
///   and below 1; default: 0.05)
///
/// A row per parameter and state. Columns:
/// - `parameter`: The parameter.
/// - `state`: The state.
/// - `frequency`: Its share of the draws.
/// - `probability`: Its stationary probability, pi.
/// - `variance`: The limit of var(visits in n steps)/n.
/// - `mcse`: The standard error of the probability: sqrt(variance/S).
/// - `berry_esseen`: The constant of the paper's bounds (14) and (15), which agree here.
/// - `berry_esseen_loose`: That of the second line of (14).
/// - `exact`: 0 if the state is too rare, or the chain too large, to follow tau up to its mean. `berry_esseen`
///   is then larger than its formula, and still a bound.
/// - `required_tours`: The returns that bring the bound down to `epsilon`.
/// - `required_draws`: The draws that they take on average.
/// - `draws`: The draws per chain that were used.
/// - `flags`: Why a result is NaN or needs care; 0 when clean.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_finite_chain(
    draws: *const mcd_draws,
    options: *const mcd_options,
    out: *mut *mut mcd_table,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { mcd_run(draws, c"finite_chain".as_ptr(), options, out) }
}

/// The rate of convergence and the burn-in, from many short chains with one start. Garren & Smith (1995), as in
/// Brooks & Roberts (1998), section 5.1.
///
/// The share of the chains whose draw t lies in a set is fitted by least squares with limit + a2 lambda2^t, for
/// |lambda2| < 1. The first draw used has t = 1, so with `skip` and `thin` all results count kept draws. The
/// burn-in is log(`tolerance`/|a2|)/log|lambda2|, rounded up. Standard errors come from the spread of the
/// chains' effects on the linearised fit, which allows for correlation over time. `transient` is Student's test
/// of a2 at the fitted rate, with `alpha` divided by 2 log(50 L) for the search over rates, where L draws are
/// fitted. If the fit still improves at a time scale of 10 L, there is no rate: with a transient the row is
/// flagged not found, and without one `limit` is the mean share and the rest NaN. A share that never changes
/// gives NaN, flagged as a constant transform. Run thousands of independent chains from the same point. lambda2
/// estimates the second eigenvalue: the error shrinks by that factor at each draw. Unless `transient` is 1, the
/// rate and burn-in are fitted to noise. Trust them only if they hold still as `fit_first` and `fit_last`
/// change.
///
/// Needs 2 chains of 4 draws. Options:
/// - `lower`: The set holds the values above this. (a number that is finite; default: no bound)
/// - `upper`: The set holds the values at or below this. (a number that is finite; default: no bound)
/// - `probability`: Without `lower` or `upper`: the set holds the values up to this quantile of all draws, but
///   never the largest. (a number above 0 and below 1; default: 0.5)
/// - `fit_first`: The first t of the fit. (a whole number from 1; default: 1)
/// - `fit_last`: The last t of the fit. Chains that end sooner are flagged too short. (a whole number from 4;
///   default: n)
/// - `tolerance`: How near its limit the probability of the set is to be after the burn-in. (a number above 0
///   and below 1; default: 0.001)
/// - `alpha`: The level of the test for a transient. (a number above 0 and below 1; default: 0.05)
///
/// A row per parameter. Columns:
/// - `parameter`: The parameter.
/// - `limit`: The stationary probability of the set.
/// - `limit_se`: Its standard error.
/// - `a2`: The size of the leading term at t = 0.
/// - `a2_se`: Its standard error.
/// - `lambda2`: The second eigenvalue.
/// - `lambda2_se`: Its standard error.
/// - `burn_in`: The t from which the fitted probability is within `tolerance` of its limit.
/// - `transient`: Whether the share changes with t by more than noise.
/// - `set_lower`: The set holds the values above this.
/// - `set_upper`: It holds those at or below this.
/// - `draws`: The draws per chain that were used.
/// - `flags`: Why a result is NaN or needs care; 0 when clean.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_garren_smith(
    draws: *const mcd_draws,
    options: *const mcd_options,
    out: *mut *mut mcd_table,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { mcd_run(draws, c"garren_smith".as_ptr(), options, out) }
}

/// The mean and its error from the independent tours between regenerations, and the SRQ plot. Mykland, Tierney
/// & Yu (1995) and Robert (1996), as in Brooks & Roberts (1998), section 4.2.
///
/// A tour ends with each visit to an atom, or each marked draw. The T complete tours of all chains are put end
/// to end; tour t has n_t draws with sum S_t, and N is the sum of the n_t. The mean is the sum of the S_t over
/// N, and the variance the sum of (S_t - n_t mean)^2 over N. The scaled regeneration quantile (SRQ) plot shows
/// (n_1 + ... + n_t)/N against t/T; the line is fitted to all T points by least squares. Fewer than two tours
/// are flagged not found, and so are draws with over 1,000 values if no atoms or marks are given. Flags also
/// warn if the tours hold under 90% of the draws, or all have one mean, which gives variance 0. No burn-in is
/// needed. The variances from different atoms should agree within their errors. The SRQ plot should follow the
/// diagonal: a jump in it is one long tour, a sign of slow mixing. Trust the variance only when `length_cv` is
/// small, about 0.01.
///
/// Needs 1 chain of 3 draws. Options:
/// - `atoms`: The states at which the chain regenerates, each taken by itself. (a list, each a number that is
///   finite; default: the three most visited states)
/// - `state_parameter`: The one parameter that holds the state of the chain. It need not be among `parameters`.
///   (a list of 0-based indices, or text with names between commas; default: each parameter itself)
/// - `marks`: In place of atoms: the one parameter that is not 0 at the last draw of each tour, so that the
///   next draw starts afresh. It need not be among `parameters`. (a list of 0-based indices, or text with names
///   between commas; default: none)
/// - `points`: How many evenly spaced points of the SRQ plot to give, each in a row; at most T. (a whole number
///   from 1; default: the point furthest from the diagonal)
/// - `confidence`: The level of the interval for the mean. (a number above 0 and below 1; default: 0.95)
///
/// A row per parameter and atom, and with `points` each point. Columns:
/// - `parameter`: The parameter.
/// - `atom`: The state at which tours end; NaN with `marks`.
/// - `tours`: The complete tours, T.
/// - `coverage`: The share of the draws that they hold.
/// - `mean`: The regenerative estimate of the mean.
/// - `variance`: That of the variance in the central limit theorem for the mean.
/// - `variance_se`: The standard error of that variance, by the delta method.
/// - `mcse`: The standard error of the mean: sqrt(variance/N).
/// - `half_width`: That of Student's interval for the mean, with T - 1 degrees of freedom.
/// - `mean_length`: The mean length of a tour.
/// - `length_cv`: Its standard error, as a share of it.
/// - `srq_intercept`: The intercept of the line through the SRQ plot; ideally 0.
/// - `srq_slope`: Its slope; ideally 1.
/// - `srq_r_squared`: The share of the variance that it explains; ideally 1.
/// - `srq_distance`: The largest vertical distance of a point from the diagonal.
/// - `srq_x`: A point of the plot: the share of the tours, t/T.
/// - `srq_y`: The share of the time that they took.
/// - `draws`: The draws per chain that were used.
/// - `flags`: Why a result is NaN or needs care; 0 when clean.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_regeneration(
    draws: *const mcd_draws,
    options: *const mcd_options,
    out: *mut *mut mcd_table,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { mcd_run(draws, c"regeneration".as_ptr(), options, out) }
}

/// When chains that share their random numbers meet, and the bound that this gives on their bias. Johnson
/// (1996), as given by Brooks & Roberts (1998), sections 4 and 4.1.
///
/// The chains of a group start far apart and use the same random numbers; groups are independent. A group
/// coalesces at the first draw where every two of its chains are within `tolerance`, by Euclidean distance over
/// all `parameters`. If one of them starts from the target, the share of groups that have not coalesced by draw
/// t estimates a bound on the total variation distance of the others from the target at t. Each group uses the
/// part that its own chains have in common, so it may stop once it has coalesced. A group that meets and parts
/// again is flagged not found, since coupled chains stay together. One that never meets, or is flagged, counts
/// as apart at every t. Record the start as the first draw, and `time` counts iterations. Plot `tail` against
/// `time`, and discard draws until `upper` is small: 59 groups that all coalesce bring it below 0.05. If
/// `stayed` is false for a group that coalesced, its chains met by chance, are not coupled, or only brushed the
/// tolerance. A note also warns if every group starts together.
///
/// Needs 2 chains of 1 draw. Options:
/// - `tolerance`: The distance within which chains have met, in the units of the draws. 0 asks for equal draws;
///   chains that only approach each other, as those of a Gibbs sampler do, need more. (a number from 0;
///   default: 0)
/// - `groups`: A group label for each chain of the handle, or for each of `chains`. (a list, each a number that
///   is finite; default: one group of all chains)
/// - `confidence`: The level of the one-sided interval that ends at `upper`. (a number above 0 and below 1;
///   default: 0.95)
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
