# Random-walk Metropolis, a chain for each start. The default target is the standard normal.
metropolis <- function(state = c(50, -50, 40, 60), log_density = function(x) -x^2 / 2) {
  function(n) {
    block <- array(0, c(n, length(state), 1), list(NULL, NULL, "mu"))
    for (i in seq_len(n)) {
      proposal <- state + rnorm(length(state), sd = 2.4)
      state <<- ifelse(log(runif(length(state))) < log_density(proposal) - log_density(state), proposal, state)
      block[i, , ] <- state
    }
    block
  }
}

# Four standard errors at the ESS of 400 that the default rule ensures. The draws' own MCSE would grow with a transient.
expect_standard_normal <- function(x) {
  found <- mcdiag::mcd_summary(x, columns = "mean,sd")
  testthat::expect_lt(abs(found$mean), 4 / sqrt(400))
  testthat::expect_lt(abs(found$sd - 1), 4 / sqrt(2 * 400))
}

test_that("a badly started run gives the right answers, and says what it left out", {
  set.seed(1)
  run <- mcd_run_until(metropolis())
  warmup <- mcd_draws_warmup(run$draws)
  expect_identical(run$verdict, "targets_met")
  expect_identical(c(run$status[c("skip", "run_passed")]), list(skip = warmup, run_passed = TRUE))
  expect_standard_normal(run)
  expect_gt(mcd_summary(run, skip = 0)$sd, 2)
  expect_true(mcd_assess(run)$run_passed)
  expect_false(mcd_assess(run, skip = 0)$run_passed)
  expect_match(mcd_table_notes(mcd_summary(run)), paste("first", warmup, "draws"), all = FALSE)
  expect_match(mcd_report(run, NULL), paste("first", warmup, "draws"))
  expect_output(print(run), paste0("the warm-up is the first ", warmup, ".*targets_met; the kept draws pass"))
  expect_identical(mcd_summary(unserialize(serialize(run, NULL))), mcd_summary(run))

  kept <- as.array(run, keep_warmup = FALSE)
  expect_identical(kept, as.array(run)[-seq_len(warmup), , , drop = FALSE])
  expect_identical(c(mcd_summary(kept)), c(mcd_summary(run)))
  expect_identical(as.data.frame(run, keep_warmup = FALSE)$mu, c(kept))
})

test_that("so does one in bounded memory", {
  set.seed(1)
  expect_standard_normal(mcd_run_until(metropolis(), draws = mcd_draws_new_bounded(4, names = "mu")))
})

test_that("a run remembers the `skip` of its rule", {
  set.seed(1)
  run <- mcd_run_until(metropolis(), skip = 300)
  expect_identical(mcd_draws_warmup(run$draws), 300)
  expect_identical(c(mcd_summary(run)), c(mcd_summary(run, skip = 300)))
  expect_standard_normal(run)
})

test_that("a monitor gives the kept draws of an array", {
  set.seed(1)
  x <- metropolis()(3000)
  monitor <- mcd_monitor_new()
  mcd_monitor_evaluate(monitor, x)
  kept <- mcd_monitor_kept_draws(monitor, x)
  expect_identical(c(as.array(kept)), c(x[-seq_len(mcd_monitor_status(monitor)$skip), , ]))
  expect_standard_normal(kept)
  expect_error(mcd_monitor_kept_draws(kept, x), "must be a handle from mcd_monitor_new")
})

test_that("the warm-up on record can be set and cleared", {
  draws <- mcd_draws_merge(list(1:10, 1:3))
  expect_identical(mcd_draws_warmup(draws), 0)
  expect_identical(mcd_draws_warmup(mcd_draws_set_warmup(draws, 8)), 8)
  expect_identical(as.data.frame(draws, keep_warmup = FALSE)$p1, c(9, 10))
  expect_identical(dim(as.array(mcd_draws_set_warmup(draws, 20), keep_warmup = FALSE)), c(0L, 2L, 1L))
  expect_identical(nrow(as.data.frame(mcd_draws_set_warmup(draws, 0), keep_warmup = FALSE)), 13L)
  for (bad in list(-1, 1.5, NA, 1:2)) expect_error(mcd_draws_set_warmup(draws, bad), "`n_draws` must be")
  expect_error(as.array(draws, keep_warmup = NA), "`keep_warmup` must be")
})

test_that("chains in separate modes end a run only if asked to", {
  two_modes <- function() metropolis(c(-30, -30, 30, 30), function(x) -(abs(x) - 20)^2 / 2)
  set.seed(1)
  expect_warning(run <- mcd_run_until(two_modes(), stop_if_hopeless = TRUE), class = "mcd_hopeless")
  expect_identical(run$verdict, "hopeless")
  expect_output(print(run), "hopeless; the kept draws do not pass")
  longer <- 2 * mcd_draws_n_draws(run$draws)[1]
  expect_warning(mcd_run_until(two_modes(), max_draws = longer), class = "mcd_budget_spent")
})

test_that("a run that diverges meets its targets, and does not pass", {
  set.seed(1)
  step <- function(n) array(c(rnorm(n * 4), runif(n * 4) < 0.05), c(n, 4, 2), list(NULL, NULL, c("mu", "divergent__")))
  run <- mcd_run_until(step)
  expect_identical(list(run$verdict, run$status$run_passed), list("targets_met", FALSE))
  expect_output(print(run), "diverged.*targets_met; the kept draws do not pass")
})

test_that("the progress line rounds its forecast to two digits", {
  set.seed(1)
  lines <- capture_messages(mcd_run_until(metropolis(), min_ess = 1000, progress = TRUE))
  forecasts <- as.numeric(gsub(",", "", sub(".*about (.*) more.*", "\\1", grep("about .* more", lines, value = TRUE))))
  expect_gt(max(forecasts), 1000)
  expect_identical(forecasts, signif(forecasts, 2))
})
