independent <- function(n) array(rnorm(n * 4), c(n, 4, 1), list(NULL, NULL, "mu"))
apart <- function(n) independent(n) + rep(10 * 1:4, each = n)

test_that("a monitor stops where the half-width of independent draws says", {
  set.seed(1)
  draws <- mcd_draws_new(4, names = "mu")
  monitor <- mcd_monitor_add_rule(mcd_monitor_new(max_draws = Inf), "fixed_width", epsilon = 0.02, chains = 1:4)
  while (mcd_monitor_check(monitor, draws) == "continue") mcd_draws_append(draws, independent(20))
  expect_identical(mcd_monitor_check(monitor, draws), "targets_met")
  # The schedule adds up to 10%, and the estimate of the variance has a standard error near 7%.
  expect_lt(abs(log(mcd_draws_n_draws(draws)[1] / ((1.96 / 0.02)^2 / 4))), log(1.1) + 4 * 0.07)

  status <- mcd_monitor_status(monitor)
  expect_identical(c(status[c("rule", "met", "next_check")]), list(
    rule = "fixed_width", met = TRUE, next_check = NA_real_
  ))
  expect_identical(mcd_monitor_status(mcd_monitor_from_bytes(mcd_monitor_to_bytes(monitor))), status)
  expect_identical(mcd_monitor_status(mcd_monitor_load(mcd_monitor_save(monitor, tempfile()))), status)
  expect_output(print(monitor), "Stop: every rule holds")
})

test_that("a monitor takes any form of draws, and refuses misuse", {
  expect_identical(mcd_monitor_check(mcd_monitor_new(max_draws = 50), apart(50)), "budget_spent")
  expect_identical(mcd_monitor_status(mcd_monitor_new())$parameter, NA_character_)
  expect_error(mcd_monitor_add_rule(mcd_monitor_new(), "fixed_width"), "needs the option `epsilon`")
  expect_error(mcd_monitor_check(mcd_draws_new(1, 1), 1:10), "must be a handle from mcd_monitor_new")
})

test_that("a run stops at the first scheduled length at which its rules hold", {
  set.seed(1)
  run <- mcd_run_until(independent, min_ess = 500, check_every = 100)
  expect_identical(run$verdict, "targets_met")
  reached <- mcd_draws_n_draws(run$draws)[1]
  set.seed(1)
  again <- mcd_draws_new(4, 1)
  holds <- vapply(seq_len(reached / 100), function(block) {
    with(mcd_summary(mcd_draws_append(again, independent(100))), rhat < 1.01 && min(ess_bulk, ess_tail) >= 2000)
  }, TRUE)
  expect_identical(which(holds), length(holds))
  expect_identical(mcd_summary(run)$mean, mcd_summary(again)$mean)
  expect_output(print(run), "4 chains.*every rule holds")
})

test_that("a spent budget is kept to the draw, and warns", {
  expect_warning(run <- mcd_run_until(apart, max_draws = 333), "`max_draws` is spent", class = "mcd_budget_spent")
  expect_identical(run$verdict, "budget_spent")
  expect_identical(mcd_draws_n_draws(run$draws), rep(333, 4))
  expect_warning(run <- mcd_run_until(apart, max_draws = 7), class = "mcd_budget_spent")
  expect_identical(mcd_draws_n_draws(run$draws), rep(7, 4))
  expect_warning(mcd_run_until(apart, max_seconds = 1e-9), "`max_seconds` is spent")
})

test_that("rules have their own options over the shared ones, and may run in bounded memory", {
  set.seed(1)
  rules <- list(relative_sd = list(), fixed_width = list(epsilon = 0.05, skip = 0))
  run <- mcd_run_until(independent, rules, epsilon = 0.1, skip = 64, draws = mcd_draws_new_bounded(4, 1))
  expect_identical(run$status$rule, names(rules))
  expect_identical(diff(run$status$draws), 64)
  expect_true(mcd_draws_is_bounded(run$draws))
})

test_that("the progress line says what the run waits for, and ends", {
  lines <- capture_messages(suppressWarnings(mcd_run_until(apart, max_draws = 120, progress = TRUE)))
  expect_match(lines[1], "^\r100 draws per chain: [a-z_]+ of mu is [0-9.]+, target")
  expect_identical(tail(lines, 1), "\n")
  expect_silent(mcd_run_until(independent, progress = FALSE))
})

test_that("a failed step leaves the draws in the caller's handle, from which the run goes on", {
  set.seed(1)
  draws <- mcd_draws_new(4, names = "mu")
  fails <- function(n) if (mcd_draws_n_draws(draws)[1] >= 110) stop("the sampler broke") else independent(n)
  expect_error(mcd_run_until(fails, min_ess = 300, draws = draws), "the sampler broke")
  expect_identical(mcd_draws_n_draws(draws), rep(110, 4))
  expect_identical(mcd_run_until(independent, min_ess = 300, draws = draws)$verdict, "targets_met")
})

test_that("misuse ends a run with the reason", {
  never <- function(n) stop("the sampler was started")
  expect_error(mcd_run_until(never, epsilon = 1), "unknown option `epsilon`")
  expect_error(mcd_run_until(never, list("psrf")), "`rules` must be")
  expect_error(mcd_run_until(never, draws = 1:3), "must be a handle")
  expect_error(mcd_run_until(function(n) independent(0)), "must return draws for every chain")
  expect_error(mcd_run_until(function(n) NULL), "but these are NULL")
})

test_that("JAGS is driven to the posterior of a normal mean", {
  y <- c(1.2, 0.4, 2.1)
  code <- "model { mu ~ dnorm(0, 1); for (i in 1:3) { y[i] ~ dnorm(mu, 1) } }"
  inits <- lapply(1:4, function(chain) list(.RNG.name = "base::Mersenne-Twister", .RNG.seed = chain))
  jags <- rjags::jags.model(textConnection(code), list(y = y), inits, n.chains = 4, quiet = TRUE)
  step <- function(n) rjags::coda.samples(jags, "mu", n, progress.bar = "none")
  run <- mcd_run_until(step, "fixed_width", epsilon = 0.01)
  expect_identical(run$verdict, "targets_met")
  expect_equal(mcd_draws_n_draws(run$draws), rep(jags$iter(), 4))
  # Four standard errors, since the half-width is two.
  expect_lt(abs(mcd_summary(run)$mean - sum(y) / 4), 0.02)
})

test_that("an evaluation does not wait for the schedule", {
  set.seed(1)
  x <- array(rnorm(8000), c(1000, 4, 2))
  monitor <- mcd_monitor_new(check_every = 5000)
  expect_identical(mcd_monitor_check(monitor, x[1:10, , ]), "continue")
  expect_identical(mcd_monitor_check(monitor, x), "continue")
  expect_identical(mcd_monitor_evaluate(monitor, x), "targets_met")
})
