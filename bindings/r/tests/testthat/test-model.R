x <- example_draws(50)
standard <- list(gradient = function(x) -x)

# Gibbs chains for two standard normals with the correlation 0.8, and what is known of them.
scan <- function(x, iteration) {
  x[1] <- rnorm(1, 0.8 * x[2], 0.6)
  x[2] <- rnorm(1, 0.8 * x[1], 0.6)
  x
}
gibbs <- lapply(1:3, function(chain) do.call(rbind, Reduce(scan, 1:10, c(chain, -chain), accumulate = TRUE)))
joint <- function(x) -(x[1]^2 - 1.6 * x[1] * x[2] + x[2]^2) / 0.72
conditional <- function(x, block) dnorm(x[block], 0.8 * x[-block], 0.6, log = TRUE)
transition <- function(from, to) sum(dnorm(to, 0.8 * c(from[2], to[1]), 0.6, log = TRUE))

test_that("scores may be any kind of draws, a gradient, or a log density", {
  expected <- mcd_score(x, score = -x)
  expect_equal(expected$mean, unname(apply(-x, 3, mean)), tolerance = 1e-12)
  chains <- lapply(1:4, function(chain) -x[, chain, ])
  forms <- list(chains, posterior::as_draws_df(-x), coda::mcmc.list(lapply(chains, coda::mcmc)), mcd_draws_merge(-x))
  for (score in forms) expect_identical(mcd_score(x, score = score), expected)
  expect_equal(mcd_score(x, model = standard), expected, tolerance = 1e-12)
  expect_equal(mcd_score(x, model = function(x) -sum(x^2) / 2), expected, tolerance = 1e-6)
  expect_identical(mcd_trajectory(x, "score", score = chains, step = 50, window = "all")$mean, expected$mean)
  expect_error(mcd_score(x, score = -x[, , 4:1]), "in another order")
})

test_that("points have the variables' names, and may be kept", {
  seen <- list()
  keeps <- function(x) {
    seen[[length(seen) + 1]] <<- x
    -x
  }
  mcd_score(x, model = list(gradient = keeps))
  expect_setequal(vapply(seen, `[[`, 1, "tau"), c(x[, , "tau"]))
  mcd_score(x, model = mcd_model_new(3, gradient = keeps), parameters = c("theta", "mu"))
  expect_named(seen[[length(seen)]], c("theta[1]", "theta[2]", "mu"))
  mcd_score(unname(x), model = list(gradient = keeps))
  expect_named(seen[[length(seen)]], NULL)
})

test_that("a Hessian and a matrix option give the same metric", {
  information <- diag(4) + 0.2
  given <- mcd_score_joint(x, score = -x, information = information, simulations = 9)
  expect_equal(given$quadratic, mean(mahalanobis(matrix(x, 200), rep(0, 4), information)), tolerance = 1e-10)
  from_hessian <- mcd_score_joint(x, score = -x, model = list(hessian = function(x) -information), simulations = 9)
  expect_equal(from_hessian$quadratic, given$quadratic, tolerance = 1e-10)
})

test_that("conditionals get blocks from 1, and moves their two points in order", {
  by_blocks <- mcd_liu_liu_rubin(gibbs, list(log_density = joint, conditional_density = conditional), blocks = 1:2)
  whole <- mcd_liu_liu_rubin(gibbs, list(log_density = joint, transition_density = transition))
  expect_true(all(is.finite(whole$mean_log_control)))
  expect_equal(by_blocks$mean_log_control, whole$mean_log_control, tolerance = 1e-10)
})

test_that("functions that draw follow set.seed", {
  model <- mcd_model_new(1, transition_draw = function(from) rnorm(1, from / 2), drift = function(x) x^2)
  constants <- function(seed) {
    set.seed(seed)
    mcd_drift_constants(model, starts = -5:5, simulations = 500)
  }
  expect_identical(constants(1), constants(1))
  expect_false(identical(constants(1)$b, constants(2)$b))
})

test_that("a proposal gives the exponential independence sampler its burn-in of 7", {
  set.seed(1)
  model <- mcd_model_new(
    1, function(x) -x,
    proposal_draw = function(from) rexp(1, 0.5), proposal_density = function(from, to) dexp(to, 0.5, log = TRUE)
  )
  expect_identical(mcd_independence_bound(model = model, simulations = 20000)$burn_in, 7)
})

test_that("an update gives exact draws of the stationary law, with coordinates named from 1", {
  update <- function(from, uniforms) min(max(from + if (uniforms < 1 / 3) 1 else -1, 1L), 3L)
  exact <- mcd_perfect_sample(list(n_params = 1, update = update), states = 1:3, draws = 1000)
  expect_gt(chisq.test(table(exact$value), p = c(4, 2, 1) / 7)$p.value, 0.001)
  expect_identical(unique(exact$parameter), "p1")
  expect_error(mcd_perfect_sample(list(update = update), states = 1:3), "must have `n_params`")
})

test_that("an error in a function comes back as that condition, after one call", {
  condition <- errorCondition("no gradient here", class = "my_error", point = 1:3)
  calls <- 0
  fails <- list(gradient = function(x) {
    on.exit(calls <<- calls + 1)
    stop(condition)
  })
  expect_identical(tryCatch(mcd_score(x, model = fails), my_error = identity), condition)
  expect_identical(calls, 1)
  expect_error(mcd_score(x, model = function(x) stop("plain")), "^plain$")
  recurses <- function(x) recurses(x)
  expect_match(tryCatch(mcd_score(x, model = recurses), error = conditionMessage), "nested too deeply|stack usage")
  expect_identical(mcd_score(x, model = standard)$flags, rep("", 4))
})

test_that("interrupts, warnings and restarts pass through", {
  interrupts <- function(x) {
    tools::pskill(Sys.getpid(), tools::SIGINT)
    await_interrupt()
  }
  expect_s3_class(tryCatch(mcd_score(x, model = interrupts), interrupt = identity), "interrupt")
  warns <- list(gradient = function(x) {
    warning("careful")
    -x
  })
  expect_identical(tryCatch(mcd_score(x, model = warns), warning = conditionMessage), "careful")
  expect_identical(suppressWarnings(mcd_score(x, model = warns)), mcd_score(x, model = standard))
  expect_identical(withRestarts(mcd_score(x, model = function(x) invokeRestart("leave", 7)), leave = identity), 7)
})

test_that("a function may call the package, even on the handle in use, and catch its errors", {
  draws <- mcd_draws_merge(x)
  busy <- list(gradient = function(point) {
    mcd_draws_append(draws, point, chain = 1)
    try(mcd_score(x, model = function(x) stop("inner")), silent = TRUE)
    -point
  })
  expect_identical(mcd_score(draws, model = busy, thin = 10), mcd_score(x, model = standard, thin = 10))
})

test_that("wrong answers and wrong models are refused with the reason", {
  refused <- function(gradient, reason) {
    expect_error(mcd_score(x, model = list(gradient = gradient)), reason, class = "mcd_error_callback")
  }
  refused(function(x) 1, "`gradient` must return 4 numbers, but returned type double of length 1")
  refused(function(x) letters[1:4], "type character")
  refused(function(x) NULL, "type NULL")
  expect_error(mcd_score(x, model = list(gradiant = identity)), "with names among")
  expect_error(mcd_model_new(log_density = 1), "`log_density` must be a function")
  expect_error(mcd_score(x, model = mcd_model_new()), "callback `gradient`")
  expect_output(print(mcd_model_new(2, identity)), "2 parameters, with log_density")
})
