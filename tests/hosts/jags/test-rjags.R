test_that("every type gives the library's diagnostics of the trace, to the last bit", {
  samples <- sample_all(4, 5000)
  expect_setequal(names(samples$trace), nodes)
  expect_agreement(samples)

  summary <- samples$mcdiag_summary
  expect_equal(summary$grid[, , 1], apply(samples$trace$grid, 1:2, mean))
  expect_equal(summary$grid[, , 6], apply(samples$trace$grid, 1:2, quantile, 0.95))
  # The three observations have variance 5 about mu.
  expect_lt(abs(summary$mu[1] - (4 / 5) / (0.04 + 3 / 5)), 4 * samples$mcdiag_mcse$mu[1])
  verdicts <- vapply(samples$mcdiag_verdict[c("theta", "gappy", "fixed")], c, 0)
  expect_identical(verdicts, c(theta = 1, gappy = 1, fixed = 0))
})

test_that("results have the node's shape, and NA where there is none", {
  samples <- sample_all(2, 50)
  shapes <- lapply(samples[types], function(results) unname(dim(results$grid)))
  expect_equal(unname(shapes), list(c(2, 3, 11), c(2, 3, 5), 2:3, 2:3, 2:3, 1, 1))
  expect_equal(unname(dim(samples$mcdiag_summary$mu)), c(1, 11))
  expect_identical(c(samples$mcdiag_summary$gappy[2, ]), rep(NA_real_, 11))
  expect_false(anyNA(samples$mcdiag_summary$gappy[-2, ]))
  expect_identical(c(samples$mcdiag_bounded_summary$fixed), c(2, 0, NA, NA, NA))
  expect_identical(c(samples$mcdiag_verdict$theta), 0)
  expect_output(print(samples$mcdiag_summary$theta))
})

# JAGS's own trace of such a subset crashes when it is read.
test_that("a subset with no defined element has no values", {
  samples <- rjags::jags.samples(new_model(2), "gappy[2]", 200, type = types)
  expect_identical(unname(unlist(samples)), c(rep(NA, 19), 0, 0))
})

test_that("thinning, one chain and runs that are too short agree too", {
  expect_agreement(sample_all(3, 700, thin = 7))
  expect_agreement(sample_all(1, 300))
  expect_agreement(sample_all(2, 1))
  expect_agreement(sample_all(1, 5))
})

test_that("a monitor can be read again as the run goes on", {
  model <- new_model(2)
  read <- function(type) .Call("get_monitored_values_flat", model$ptr(), type, PACKAGE = "rjags")$theta
  for (type in c("trace", types)) .Call("set_monitors", model$ptr(), "theta", list(NULL), list(NULL), 1L, type)
  expect_null(read("mcdiag_rhat"))
  for (more in c(30, 1, 2500)) {
    update(model, more)
    expected <- expected_of(.Call("get_monitored_values", model$ptr(), "trace")$theta)
    for (type in c(types, types)) expect_identical(as.vector(read(type)), c(expected[[type]]))
  }
  expect_identical(names(read("mcdiag_mcse")), sprintf("mcse(theta[%d])", 1:3))
})

test_that("a bad request names its cause, and leaves the model whole", {
  model <- new_model(2)
  refusal <- function(node, type) {
    tryCatch(rjags::jags.samples(model, node, 10, type = type), warning = conditionMessage)
  }
  expect_match(refusal("nu", "mcdiag_rhat"), "no variable nu")
  expect_match(refusal("theta[2:4]", "mcdiag_summary"), "not within theta[1:3]", fixed = TRUE)
  expect_match(refusal("grid[1]", "mcdiag_ess"), "not within grid[1:2,1:3]", fixed = TRUE)
  expect_match(refusal("mu", "mcdiag_rhta"), "Its types are mcdiag_summary, ")
  expect_length(rjags::jags.samples(model, "mu", 10, type = "mean")$mu, 2)
})

test_that("the module can be unloaded while a monitor lives, and loaded again", {
  model <- new_model(2)
  .Call("set_monitors", model$ptr(), "mu", list(NULL), list(NULL), 1L, "mcdiag_ess")
  rjags::unload.module("mcdiag", quiet = TRUE)
  update(model, 100)
  expect_gt(.Call("get_monitored_values", model$ptr(), "mcdiag_ess")$mu, 0)
  rjags::load.module("mcdiag", modules, quiet = TRUE)
  expect_agreement(sample_all(2, 20, monitored = "mu"))
})

test_that("forked workers can use it", {
  ess <- function(...) rjags::jags.samples(new_model(4), "grid", 5000, type = "mcdiag_summary")$grid[, , 9]
  here <- ess()
  expect_identical(parallel::mclapply(1:2, ess, mc.cores = 2), list(here, here))
})
