# Monitors.

# By their codes in mcdiag.h, from 0.
verdicts <- c("continue", "targets_met", "budget_spent", "hopeless")

mcd_monitor_new <- function(min_draws = NULL, max_draws = NULL, max_seconds = NULL, check_growth = NULL,
                            check_every = NULL, stop_if_hopeless = NULL) {
  budget <- function(limit) if (!identical(limit, Inf)) limit
  .Call(C_monitor_new, local_options(list(
    min_draws = min_draws, max_draws = budget(max_draws), max_seconds = budget(max_seconds),
    check_growth = check_growth, check_every = check_every, stop_if_hopeless = stop_if_hopeless
  )))
}

check_monitor <- function(monitor) check_handle(monitor, "mcd_monitor", "monitor")

mcd_monitor_add_rule <- function(monitor, rule, ...) {
  add_rule(check_monitor(monitor), check_string(rule, "rule"), list(...))
  invisible(monitor)
}

add_rule <- function(monitor, rule, values) {
  .Call(C_monitor_add_rule, monitor, rule, local_options(values, kinds_in("rule_options", rule)))
}

mcd_monitor_check <- function(monitor, x) verdict_of(monitor, x, now = FALSE)

mcd_monitor_evaluate <- function(monitor, x) verdict_of(monitor, x, now = TRUE)

verdict_of <- function(monitor, x, now) {
  verdicts[.Call(C_monitor_check, check_monitor(monitor), local_draws(x), now) + 1]
}

mcd_monitor_status <- function(monitor) {
  as_result(temporary(.Call(C_monitor_status, check_monitor(monitor))), "mcd_status")
}

mcd_monitor_kept_draws <- function(monitor, x) .Call(C_monitor_kept, check_monitor(monitor), local_draws(x))

print.mcd_monitor <- function(x, ...) {
  cat("<mcd_monitor>\n")
  print(mcd_monitor_status(x), ...)
  invisible(x)
}
