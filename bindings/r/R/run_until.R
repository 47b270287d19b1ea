# Driving a sampler until a monitor stops it.

# The draws per chain that are asked for while the shape of a draw is unknown.
first_block <- 100

# A later block holds no more numbers than this, so that a bounded handle keeps the whole run bounded.
most_block_values <- 2^22

mcd_run_until <- function(step, rules = "rhat_ess", ..., min_draws = NULL, max_draws = 100000, max_seconds = NULL,
                          check_growth = NULL, check_every = NULL, stop_if_hopeless = NULL, draws = NULL,
                          progress = interactive()) {
  if (!is.function(step)) raise("invalid_argument", "`step` must be a function, but is ", describe(step))
  monitor <- mcd_monitor_new(min_draws, max_draws, max_seconds, check_growth, check_every, stop_if_hopeless)
  add_rules(monitor, rules, list(...))
  line <- progress_line(check_flag(progress, "progress"))
  on.exit(line$end())

  if (is.null(draws)) draws <- start_draws(step(min(first_block, max_draws)))
  repeat {
    verdict <- mcd_monitor_check(monitor, check_draws(draws))
    status <- mcd_monitor_status(monitor)
    reached <- min(mcd_draws_n_draws(draws))
    line$show(reached, status)
    if (verdict != "continue") break
    room <- most_block_values %/% (mcd_draws_n_chains(draws) * mcd_draws_n_params(draws))
    mcd_draws_append(draws, step(min(status$next_check[1] - reached, max(room, first_block))))
    if (min(mcd_draws_n_draws(draws)) == reached) raise("invalid_argument", "`step` must return draws for every chain")
  }

  if (verdict != "targets_met") warning(warningCondition(mcd_table_notes(status)[1], class = paste0("mcd_", verdict)))
  structure(list(verdict = verdict, draws = draws, status = status), class = "mcd_stopped_run")
}

# `shared` holds options for every rule, over which a rule's own prevail.
add_rules <- function(monitor, rules, shared) {
  if (is.character(rules)) rules <- stats::setNames(rep(list(list()), length(rules)), rules)
  if (length(names(rules)) == 0 || !all(vapply(rules, is.list, TRUE))) {
    raise("invalid_argument", "`rules` must be names of rules, or a list such as list(fixed_width = list(epsilon = 1))")
  }
  for (index in seq_along(rules)) {
    own <- rules[[index]]
    add_rule(monitor, names(rules)[index], c(own, replace(shared, names(shared) %in% names(own), NULL)))
  }
}

start_draws <- function(values) {
  blocks <- as_blocks(values)
  draws <- mcd_draws_new(count_chains(blocks), names = block_names(blocks))
  append_blocks(draws, blocks, seq_len(count_chains(blocks)))
  draws
}

# One line of messages, which each report overwrites.
progress_line <- function(is_shown) {
  width <- 0
  list(
    show = function(reached, status) {
      if (is_shown) {
        text <- strtrim(progress_text(reached, status), getOption("width") - 1)
        message("\r", format(text, width = width), appendLF = FALSE)
        width <<- nchar(text, "width")
      }
    },
    end = function() if (width > 0) message("")
  )
}

progress_text <- function(reached, status) {
  text <- paste(counted(reached, "draw"), "per chain")
  if (all(status$met)) {
    return(paste0(text, ": every rule holds"))
  }
  worst <- status[order(status$met, -status$draws_needed)[1], ]
  if (is.na(worst$value)) {
    return(paste0(text, ": waiting for ", worst$rule, if (nzchar(worst$criterion)) paste0(" (", worst$criterion, ")")))
  }
  paste0(
    text, ": ", worst$criterion, if (!is.na(worst$parameter)) paste(" of", encodeString(worst$parameter)),
    " is ", format(worst$value, digits = 4), ", target ", format(worst$threshold, digits = 4),
    if (is.finite(worst$draws_needed)) paste0("; about ", in_full(signif(worst$draws_needed, 2)), " more")
  )
}

print.mcd_stopped_run <- function(x, ...) {
  print(x$draws)
  print(x$status, ...)
  # A run that an earlier version saved has no such column.
  passed <- x$status[["run_passed"]][1]
  outcome <- if (isTRUE(passed)) "; the kept draws pass" else if (isFALSE(passed)) "; the kept draws do not pass"
  cat("Verdict: ", x$verdict, outcome, ".\n", sep = "")
  invisible(x)
}
