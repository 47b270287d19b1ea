x <- example_draws(100)

# Runs code on a device that writes nothing, and gives the arguments of each call of a graphics routine, by its name.
drawn <- function(code) {
  pdf(NULL)
  on.exit(dev.off())
  dev.control("enable")
  force(code)
  calls <- Filter(function(call) is.list(call[[1]]), lapply(recordPlot()[[1]], function(entry) as.list(entry[[2]])))
  split(lapply(calls, `[`, -1), vapply(calls, function(call) call[[1]]$name, ""))
}

curves_in <- function(calls) {
  lapply(Filter(function(call) call[[2]] == "l", calls$C_plotXY), function(call) call[[1]]$y)
}

titles_in <- function(calls) unlist(lapply(calls$C_title, `[[`, 1))

texts_in <- function(calls) unlist(c(lapply(calls$C_text, `[[`, 2), lapply(calls$C_mtext, `[[`, 1)))

# A result of each diagnostic that has a plot.
plotted_results <- function() {
  chains <- lapply(seq(-8, 8, length.out = 4), function(start) {
    c(start, stats::filter(rnorm(60, sd = 0.6), 0.8, "recursive", init = start))
  })
  model <- mcd_model_new(
    log_density = function(x) -x^2 / 2,
    transition_draw = function(from) rnorm(1, 0.8 * from, 0.6),
    transition_density = function(from, to) dnorm(to, 0.8 * from, 0.6, log = TRUE)
  )
  conditional <- function(x, block) dnorm(x[block], 0.2 * x[-block], log = TRUE)
  two <- x[, , 3:4]
  list(
    mcd_trace(two), mcd_rank_histogram(two), mcd_autocorrelation(two), mcd_running_mean(two), mcd_density(two),
    mcd_cusum(two), mcd_chain_divergence(two), mcd_regeneration(round(two), points = 20), mcd_normality_control(two),
    mcd_score(two, score = -two), mcd_path_density(two, score = -two), mcd_path_distance(two, score = -two),
    mcd_ritter_tanner(chains, model, spacing = 5), mcd_liu_liu_rubin(chains, model), mcd_roberts(chains, model),
    mcd_zellner_min(two, list(conditional_density = conditional), point = c(0.5, 0), spacing = 10),
    mcd_total_variation(chains, model, batch_size = 20, simulations = 20), mcd_trajectory(two)
  )
}

test_that("every plot draws what the library describes, in whatever order the rows are", {
  set.seed(1)
  results <- plotted_results()
  expect_setequal(vapply(results, mcdiag:::diagnostic_of, ""), subset(mcd_catalog_diagnostics(), nzchar(plot))$name)
  for (result in results) {
    described <- mcdiag:::describe_plot(result)
    each <- function(kinds, take, styles = described$style) {
      rows <- described[described$kind %in% kinds & described$style %in% styles, ]
      unname(lapply(split(rows, rows$element), take))
    }
    calls <- drawn(plot(result))
    drawn_are <- function(expected, routine, take) {
      expect_true(all(expected %in% lapply(calls[[routine]], take)), label = paste(class(result)[1], routine))
    }
    paths <- each("path", function(rows) rows$y, c("line", "hairline", "dashes"))
    expect_identical(as.list(curves_in(calls)), Filter(function(y) any(!is.na(diff(y))), paths))
    points <- each("path", function(rows) list(c(na.omit(rows$x)), c(na.omit(rows$y)), rows$colour[1]), "dots")
    drawn_are(Filter(function(dots) length(dots[[1]]), points), "C_plotXY", function(call) {
      list(call[[1]]$x, call[[1]]$y, call[[5]])
    })
    drawn_are(each("band", function(rows) c(rows$y, rev(rows$y_upper))), "C_polygon", function(call) call[[2]])
    drawn_are(each("level", function(rows) rows$y), "C_abline", function(call) call[[3]])
    drawn_are(each("tile", function(rows) rows$x), "C_rect", function(call) c(call[[1]], call[[3]]))
    drawn_are(each("y_axis", function(rows) rows$y), "C_plot_window", function(call) call[[2]])
    expect_identical(titles_in(calls), described$text[described$kind == "title"])
    expect_true(all(mcdiag:::plain_text(described$text[described$kind == "key"]) %in% texts_in(calls)))

    order <- if (!all(is.na(result$parameter))) unique(result$parameter)
    reversed <- drawn(plot(result[rev(seq_len(nrow(result))), ], parameters = order))
    expect_identical(curves_in(reversed), curves_in(calls))
  }
})

test_that("some rows and columns, and the user's own, can be plotted", {
  trace <- mcd_trace(x, parameters = "mu")
  calls <- drawn(expect_identical(expect_invisible(plot(trace)), trace))
  expect_identical(texts_in(calls), c("chain", "1", "2", "3", "4"))
  late <- subset(trace, chain == 3 & draw > 90)
  calls <- drawn(plot(late, col = "red", main = "Late"))
  expect_identical(calls$C_plotXY[[2]][[1]][c("x", "y")], list(x = as.double(91:100), y = late$value))
  expect_identical(c(texts_in(calls), titles_in(calls), calls$C_plotXY[[2]][[5]]), c("chain", "3", "Late", "red"))
  expect_identical(curves_in(drawn(plot(late[c("value", "draw")]))), list(late$value))

  history <- mcd_trajectory(x, "assess", parameters = 1)
  history$`ESS per draw` <- history$ess_bulk / history$draws
  history$remark <- "mine"
  history$more <- as.list(history$draws)
  expect_identical(curves_in(drawn(plot(history, column = "ESS per draw"))), list(history$`ESS per draw`))
  expect_error(plot(history, column = "remark"), "does not hold numbers", class = "mcd_error_invalid_argument")
})

test_that("any number of parameters can be plotted, and more by default where they share panels", {
  wide <- array(rnorm(40 * 2 * 105), c(40, 2, 105))
  pdf(NULL)
  on.exit(dev.off())
  expect_silent(plot(mcd_trace(wide), max_parameters = 105))
  expect_length(mcdiag:::figure_of(mcd_trace(wide), paste0("p", 1:105))$panels, 105)
  expect_message(plot(mcd_score(wide, score = -wide)), "Showing 40 of 105")
})

test_that("the library's notes are shown", {
  x[, , "mu"] <- 1
  expect_match(texts_in(drawn(plot(mcd_density(x), "mu"))), "flagged: constant")
  expect_match(texts_in(drawn(plot(mcd_trace(example_draws(700)), "tau"))), "Thinned", all = FALSE)
})

test_that("a plot draws the result's numbers, with a curve for each chain and a panel for each parameter", {
  calls <- drawn(plot(mcd_trace(x), parameters = c("tau", "mu")))
  expect_identical(titles_in(calls), c("tau", "mu"))
  expect_identical(curves_in(calls), unname(c(split(x[, , "tau"], col(x[, , 1])), split(x[, , "mu"], col(x[, , 1])))))

  history <- mcd_trajectory(x, parameters = 1)
  expected <- with(history, list(psrf, upper, sqrt(pooled_variance), sqrt(within_variance)))
  expect_identical(curves_in(drawn(plot(history))), expected)
  history <- subset(mcd_trajectory(x, "ess"), parameter == "tau")
  expect_identical(curves_in(drawn(plot(history))), list(history$ess))
  expect_identical(curves_in(drawn(plot(history, column = "window_draws"))), list(history$window_draws))
})

test_that("tiles are coloured by whether two chains agree", {
  apart <- example_draws(2000)[, , "mu", drop = FALSE] + rep(c(0, 5, 0, 5), each = 2000)
  calls <- drawn(plot(mcd_chain_divergence(apart), col = c("blue", "red")))
  corner <- function(place) round(vapply(calls$C_rect, `[[`, 1, place))
  colours <- tapply(vapply(calls$C_rect, `[[`, "", "col"), list(corner(1), -corner(2)), identity)
  expect_identical(unname(colours == "blue"), kronecker(diag(2), matrix(1, 2, 2)) == 1)
})

test_that("a handle gets traces and densities, without its sampler columns", {
  dimnames(x)[[3]][2] <- "stepsize__"
  draws <- mcd_draws_merge(x)
  calls <- drawn(plot(draws, skip = 10, chains = 2))
  expect_identical(titles_in(calls), rep(c("mu", "theta[1]", "theta[2]"), each = 2))
  expect_identical(curves_in(calls)[[1]], x[11:100, 2, "mu"])
  expect_identical(titles_in(drawn(plot(mcd_draws_condense(x), parameters = "theta"))), c("theta[1]", "theta[2]"))
  expect_identical(titles_in(drawn(plot(mcd_run_until(function(n) rnorm(n))))), c("p1", "p1"))
})

test_that("every plot, and every trajectory, copes with awkward draws", {
  awkward <- x[1:40, , ]
  awkward[, , 2] <- 1
  awkward[5, 1, 3] <- NA
  awkward[, , 4] <- round(awkward[, , 4])
  pdf(NULL)
  on.exit(dev.off())
  listing <- subset(mcd_catalog_diagnostics(), needs_draws & name != "trajectory" & name != "hmc")
  plotted <- listing$name[nzchar(listing$plot)]
  for (name in listing$name) {
    options <- mcd_catalog_options(name)
    if (any(options$required)) next
    for (draws in list(awkward, awkward[1, , , drop = FALSE])) {
      scores <- if ("score" %in% options$name) list(score = -draws)
      if (name %in% plotted) expect_silent(plot(do.call(mcd_run, c(list(draws, name), scores))))
      history <- do.call(mcd_trajectory, c(list(draws, name, step = 20), scores))
      expect_silent(plot(history))
    }
  }
})

test_that("a single panel joins the user's layout, and several restore it", {
  drawn({
    par(mfrow = c(1, 2), cex = 0.7)
    plot(mcd_density(x, parameters = 1), xlim = c(-10, 10), xaxs = "i")
    expect_identical(par("mfg"), c(1L, 1L, 1L, 2L))
    expect_identical(par("usr")[1:2], c(-10, 10))
    before <- par("mfrow", "cex", "mar", "oma", "mgp")
    plot(mcd_density(x))
    expect_identical(par(names(before)), before)
  })
})

test_that("limits and misuse are said", {
  expect_message(drawn(plot(mcd_trace(x), max_parameters = 2)), "Showing 2 of 4 parameters")
  expect_error(plot(mcd_summary(x)), "has no plot of its own", class = "mcd_error_unsupported")
  expect_error(plot(mcd_trace(x), "sigma"), "no parameter `sigma`")
  expect_error(plot(mcd_trace(x)[c("parameter", "draw")]), "needs the column `value`")
  expect_error(plot(mcd_trace(x)[0, ]), "no rows")
  expect_error(plot(mcd_trace(x), column = "value"), "applies only")
})

test_that("a result whose axis was shifted or rescaled is still drawn", {
  trace <- mcd_trace(mcd_example_draws(100), parameters = "mu")
  trace$draw <- (trace$draw - 50) / 10
  described <- mcdiag:::describe_plot(trace)
  expect_equal(min(described$x, na.rm = TRUE), -4.9)
})
