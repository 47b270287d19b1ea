//! Stopping.

use std::ffi::c_char;

use super::draws::mcd_draws;
use super::error::mcd_error;
use super::guard::{guard, guard_lightly};
use super::options::{mcd_options, or_defaults};
use super::pointers::{self, borrow, give_handle, give_named, text};
use super::table::mcd_table;
use crate::draws::Draws;
use crate::error::Result;
use crate::monitor::{Monitor, Ruling};

/// A verdict: go on sampling. There will never be more than this and the next two, unless an option asks for one.
pub const MCD_CONTINUE: i32 = 0;
/// A verdict: stop, since every rule holds.
pub const MCD_TARGETS_MET: i32 = 1;
/// A verdict: stop, since the draws or the time are used up. The targets are not met.
pub const MCD_BUDGET_SPENT: i32 = 2;
/// A verdict, only with the option `stop_if_hopeless`: stop, since more draws will not help. The targets are not met.
pub const MCD_HOPELESS: i32 = 3;

/// Stopping rules for one run. Threads may share it.
pub struct mcd_monitor(pub(super) Monitor);

/// Makes a monitor, and starts its clock. Free it with `mcd_monitor_free`. Draws are counted per chain, warm-up
/// included, by the shortest chain. Options:
/// - `min_draws`: the targets are not met before this many (default: 100)
/// - `max_draws`, `max_seconds`: budgets, which stop the run whatever the rules and the schedule say (default: none)
/// - `check_growth`: the factor by which the run grows between checks, from `min_draws` on (default: 1.1)
/// - `check_every`: in place of that, a fixed number of draws between checks
/// - `stop_if_hopeless`: 1 to give `MCD_HOPELESS` once chains are copies, stuck or apart, a draw is not finite, or the
///   sampler goes on diverging (default: 0)
///
/// A progress callback in `options` is kept for the monitor's life, and runs on whichever threads evaluate the rules,
/// perhaps at once.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_monitor_new(
    options: *const mcd_options,
    out: *mut *mut mcd_monitor,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe { give_handle(out, || Monitor::new(or_defaults(options)).map(mcd_monitor)) })
}

/// Adds a rule, which must hold together with all others, and withdraws any verdict. The options are copied. Until
/// a rule is added, "rhat_ess" applies. Every rule takes the window options and `alpha` (0.05). Unless it is given
/// `skip` or `skip_fraction`, it finds the warm-up as `mcd_warmup` does and judges the draws after that. It leaves out
/// parameters that never move, unless `must_move` lists them, and a sampler's own columns, unless `parameters` does.
/// - "rhat_ess": R-hat is below `max_rhat` (1.01), and bulk and tail ESS reach `min_ess` (100) per chain
/// - "fixed_width": each mean's half-width + 1/S is at most `epsilon`, which is required
/// - "relative_magnitude", "relative_sd": the same, in units of |mean| or of the sd (`epsilon`: 0.05)
/// - "fixed_volume", "relative_volume": the same for the p-th root of the volume of the means' confidence region
/// - "multivariate_ess": it reaches `mcd_minimum_ess` for `alpha` and `epsilon` (0.05)
/// - "quantile_width": the half-width of the quantile at each of `probabilities` (0.5) is at most `epsilon`, which is
///   required
/// - "psrf": the PSRF is below `max_psrf` (1.1), and V and W have settled
/// - "normality": `mcd_normality_control` accepts every controlled cell
///
/// Every rule also waits while `mcd_assess` would refuse the draws for drift, disagreement, copies or a slow component,
/// and all but "rhat_ess" until there are 200 effective draws in all. `mcd_catalog_rules` has the definitions, and
/// `mcd_catalog_rule_options` every option.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_monitor_add_rule(
    monitor: *mut mcd_monitor,
    rule: *const c_char,
    options: *const mcd_options,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe { borrow(monitor, "monitor")?.0.add_rule(text(rule, "rule")?, or_defaults(options)) })
}

/// Gives `MCD_CONTINUE`, `MCD_TARGETS_MET` or `MCD_BUDGET_SPENT`. Call it as often as you like: it evaluates the rules
/// only on the first call, when the schedule says so, and once more when a budget runs out. While one thread
/// evaluates, others get `MCD_CONTINUE` without waiting, but at a budget each evaluates for itself.
/// A verdict to stop stands from then on. The stop puts the warm-up on record in `draws`, as `mcd_draws_set_warmup` does,
/// so `mcd_summary` and its like leave it out.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_monitor_check(
    monitor: *mut mcd_monitor,
    draws: *const mcd_draws,
    verdict: *mut i32,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { give_verdict(monitor, draws, verdict, |monitor, draws| monitor.rule_on(draws, 0)) }
}

/// As `mcd_monitor_check`, for draws that stand for chains of at least `n_draws` but may hold fewer, as those from
/// `mcd_draws_condense` do. The schedule and the budgets go by the greater length.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_monitor_check_condensed(
    monitor: *mut mcd_monitor,
    draws: *const mcd_draws,
    n_draws: usize,
    verdict: *mut i32,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { give_verdict(monitor, draws, verdict, |monitor, draws| monitor.rule_on(draws, n_draws)) }
}

/// As `mcd_monitor_check`, but evaluates the rules now, whatever the schedule says, and on every parameter. Call it when
/// a run ends between checks, to bring `mcd_monitor_status` up to date. It puts the warm-up on record whatever the
/// verdict. A verdict to stop still stands, with its status.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_monitor_evaluate(
    monitor: *mut mcd_monitor,
    draws: *const mcd_draws,
    verdict: *mut i32,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { give_verdict(monitor, draws, verdict, Monitor::rule_now) }
}

/// The body of a check. The pointers must keep the header's rules.
#[inline]
unsafe fn give_verdict(
    monitor: *const mcd_monitor,
    draws: *const mcd_draws,
    verdict: *mut i32,
    check: impl FnOnce(&Monitor, &Draws) -> Result<Ruling>,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard_lightly(|| unsafe {
        let (monitor, draws) = (borrow(monitor, "monitor")?, borrow(draws, "draws")?);
        give_named(verdict, "verdict", || check(&monitor.0, &draws.0).map(|verdict| verdict as i32))
    })
}

/// Gives when a check will next evaluate the rules: once the shortest chain has `n_draws`, or in `seconds` from now,
/// whichever comes first. They are SIZE_MAX and infinity where there is no such limit, as after a verdict to stop.
/// It spares a sampler the fetching of draws that no check would read.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_monitor_next_check(
    monitor: *const mcd_monitor,
    n_draws: *mut usize,
    seconds: *mut f64,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules. Both pointers are checked before either is written.
    guard_lightly(|| unsafe {
        let (length, left) = borrow(monitor, "monitor")?.0.next_check();
        pointers::check(seconds, "seconds")?;
        give_named(n_draws, "n_draws", || Ok(length))?;
        give_named(seconds, "seconds", || Ok(left))
    })
}

/// The verdict that stands, without a check: `MCD_CONTINUE` until there is one to stop, and for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_monitor_verdict(monitor: *const mcd_monitor) -> i32 {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { monitor.as_ref() }.map_or(MCD_CONTINUE, |monitor| monitor.0.ruling() as i32)
}

/// Gives what the last evaluation found, a row per rule. The table's first note says why the run stops or goes on,
/// and others name what was left out. Columns:
/// - `rule`, `met`: its name, and whether it holds
/// - `criterion`, `value`, `threshold`: the quantity or guard that holds the rule up for longest, or else is
///   nearest to doing so
/// - `parameter`: the parameter that has that value; NaN if it belongs to them all
/// - `draws_needed`: an estimate of the further draws per chain; NaN if none can be made
/// - `draws`: the draws per chain that the rule used
/// - `next_check`: the chain length at which the next check is due; NaN once stopped
/// - `flags`: why the value is NaN or needs care
/// - `skip`: the leading draws of each chain that the rule left out
/// - `run_passed`: whether `mcd_assess` passes the draws that were kept, the same in each row. Divergences fail it even
///   where the targets are met. It is found at a stop, at the first check and by `mcd_monitor_evaluate`; otherwise it is 0
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_monitor_status(
    monitor: *const mcd_monitor,
    out: *mut *mut mcd_table,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe { give_handle(out, || borrow(monitor, "monitor")?.0.status().map(mcd_table)) })
}

/// Gives a new handle with the draws of `draws` that the last evaluation kept: those after the greatest `skip` of the
/// status. Free it with `mcd_draws_free`. Batches cannot be taken apart, so that of a bounded handle still has them all,
/// with the skipped draws on record as its warm-up.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_monitor_kept_draws(
    monitor: *const mcd_monitor,
    draws: *const mcd_draws,
    out: *mut *mut mcd_draws,
) -> *mut mcd_error {
    // SAFETY: the caller keeps the header's pointer rules.
    guard(|| unsafe {
        give_handle(out, || {
            borrow(monitor, "monitor")?.0.kept_draws(&borrow(draws, "draws")?.0).map(mcd_draws)
        })
    })
}

/// Frees a monitor.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mcd_monitor_free(monitor: *mut mcd_monitor) {
    // SAFETY: the caller keeps the header's pointer rules.
    unsafe { pointers::free(monitor) }
}
