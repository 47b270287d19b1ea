x <- example_draws(200)

test_that("indices count from 1, in options and in results", {
  result <- mcd_geweke(x, chains = c(4, 1), parameters = 2)
  expect_identical(result$chain, c(4L, 1L))
  expect_identical(result$parameter, c("tau", "tau"))
  expect_identical(result$z[1], mcd_geweke(x[, 4, 2])$z)
  expect_identical(range(mcd_cusum(x[, 1, 1])$draw), c(1L, 200L))
  expect_identical(mcd_autocorrelation(x[, 1, 1], max_lag = 2)$lag, c(0, 1, 2))
})

test_that("the inner options of a trajectory are converted as the diagnostic's own", {
  states <- cbind(value = x[, 1, 1], mark = rep(c(0, 0, 0, 1), 50))
  whole <- mcd_regeneration(states, marks = 2, parameters = 1)
  history <- mcd_trajectory(states, "regeneration", step = 200, window = "all", marks = 2, parameters = 1)
  expect_identical(history$mean, whole$mean)
  expect_identical(whole$tours, 49)
})

test_that("parameters are chosen by name, whatever it holds", {
  expect_identical(mcd_rhat(x, parameters = c("theta", "mu"))$parameter, c("theta[1]", "theta[2]", "mu"))
  dimnames(x)[[3]] <- c("a,b", " c", "d[1,2]", "e(")
  expect_identical(mcd_rhat(x, parameters = c("e(", "a,b", " c"))$parameter, c("e(", "a,b", " c"))
})

test_that("vectors of text, labels and matrices are converted", {
  expect_named(mcd_summary(x, columns = c("mean", "rhat")), c("parameter", "mean", "rhat", "draws", "flags"))
  expect_identical(mcd_nested_rhat(x, c("a", "b", "a", "b")), mcd_nested_rhat(x, c(1, 2, 1, 2)))
  law <- mcd_finite_chain(transition = rbind(c(0.9, 0.1), c(0.3, 0.7)))$probability
  expect_equal(law, c(0.75, 0.25), tolerance = 1e-12)
})

test_that("only the options that are given reach the library", {
  expect_identical(mcd_ess(x, method = NULL), mcd_ess(x))
  expect_identical(mcd_run(x, "ess", method = "tail"), mcd_ess(x, "tail"))
  expect_error(mcd_ess(x, probability = 0.5), "applies only", class = "mcd_error_invalid_option")
  wrapper <- function(draws, how = "tail", drop) mcd_ess(draws, how, skip = drop)
  expect_identical(wrapper(x), mcd_ess(x, "tail"))
  expect_identical(lapply(list(x), mcd_ess, skip = 10)[[1]], mcd_ess(x[-(1:10), , ]))
})

test_that("errors have a class, a code and the cause, and count from 1", {
  refused <- function(code, reason) expect_error(code, reason, fixed = TRUE, class = "mcd_error_invalid_option")
  refused(mcd_rhat(x, metod = "split"), "did you mean `method`?")
  refused(mcd_rhat(x, chains = 5), "holds the index 5, but there are only 4 chains")
  refused(mcd_rhat(x, chains = 1e5), "the index 100000,")
  refused(mcd_rhat(x, chains = c(2, 2)), "lists the index 2 twice")
  refused(mcd_rhat(x, chains = 0), "indices from 1, but is 0")
  refused(mcd_rhat(x, parameters = c(TRUE, FALSE)), "names, or indices from 1")
  refused(mcd_rhat(x, parameters = "sigma"), "unknown parameter `sigma`")
  refused(mcd_rhat(x, skip = NA), "`skip` must be a whole number")
  refused(mcd_rhat(x, skip = list(1)), "`skip` cannot be of class list")
  refused(mcd_rhat(x, method = NA_character_), "`method` cannot be NA")
  refused(mcd_rhat(x, "split", 3), "must have a name")
  refused(mcd_run(x, "rhat", skip = 1, skip = 2), "given twice")
  refused(mcd_nested_rhat(x), "needs the option `superchains`")
  refused(mcd_coupling(x, groups = c(1, 1, 1, 2)), "the chain with index 4 is alone")
  refused(mcd_finite_chain(transition = rbind(c(1, 0), c(1, 1))), "the row 2 sums to 2")
  expect_error(mcd_run(x, "rhatt"), "did you mean `rhat`", class = "mcd_error_unknown_name")
  expect_identical(tryCatch(mcd_gelman_rubin(1:50), mcd_error_unsuitable_draws = function(error) error$code), 5L)
})

test_that("a result is a data frame with NA, logical verdicts and readable flags", {
  result <- mcd_assess(cbind(free = x[, 1, 4], fixed = 1, broken = replace(x[, 1, 4], 150, NA)))
  expect_s3_class(result, c("mcd_assess", "mcd_table", "data.frame"), exact = TRUE)
  expect_identical(result$passed[2:3], c(NA, FALSE))
  expect_identical(result$flags, c("", "constant", "non_finite"))
  expect_false(any(is.nan(result$rhat)))
  expect_match(mcd_table_notes(result)[1], "^Not ready")
  expect_output(print(result), "fixed: It never moved.*Not ready")
  expect_output(print(result[0, ]), "0 rows")
  expect_output(print(result["flags"]), "non_finite")
})

test_that("names cannot steer the terminal", {
  printed <- capture.output(mcd_assess(cbind("\033[2Jname" = 1:50)), mcd_draws_new(1, names = "\033[2J"))
  expect_false(any(grepl("\033", printed, fixed = TRUE)))
})

test_that("no option is taken for the name of the diagnostic", {
  x <- mcd_example_draws(100)
  expect_identical(mcd_run(x, "trajectory", diagnostic = "rhat"), mcd_trajectory(x, diagnostic = "rhat"))
  expect_match(mcd_svg(x, "trajectory", diagnostic = "rhat"), "<svg")
  expect_error(mcd_run(NULL, "drift_bound", d = 5), "needs the option", class = "mcd_error_invalid_option")
})
