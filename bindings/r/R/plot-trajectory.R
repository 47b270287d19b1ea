# Plots of a diagnostic against the length of the run.

# The column to follow, where it is not the first of numbers.
headlines <- c(
  quantiles = "value", heidelberger_welch = "p_value", raftery_lewis = "total", finite_chain = "probability",
  garren_smith = "lambda2", chain_divergence = "distance", regeneration = "variance", interval_psrf = "psrf",
  moment_psrf = "psrf", warmup = "own_skip"
)

# What a column is near once the chains have converged.
resting_levels <- c(rhat = 1, psrf = 1, mpsrf = 1, z = 0)

# The function that makes the panels of a trajectory.
trajectory_plot <- function(x, column = NULL) {
  followed <- c(attr(x, "followed"), "gelman_rubin")[1]
  listed <- mcd_catalog_columns(followed)
  keys <- c(
    listed$name[listed$kind == "index" & !endsWith(listed$name, "cluster") & listed$name != "odd_chain"],
    "other_parameter", "lag", "atom", "state", if (followed == "quantiles") "probability"
  )
  follow <- function(column) function(rows) follow_column(rows, column, keys)
  if (!is.null(column)) {
    follow(check_string(column, "column"))
  } else if (followed %in% names(headlines)) {
    follow(headlines[[followed]])
  } else if (followed %in% names(trajectory_plots)) {
    trajectory_plots[[followed]]
  } else if (followed %in% names(plots)) {
    function(rows) at_windows(rows, plots[[followed]])
  } else {
    follow(c(listed$name[listed$kind == "number"], listed$name)[1])
  }
}

# Of several rows with the same keys in a window, the last is kept.
last_rows <- function(rows, keys = NULL) {
  rows[!duplicated(rows[intersect(c("draws", keys), names(rows))], fromLast = TRUE), ]
}

follow_column <- function(rows, column, keys) {
  if (is.character(rows[[column]])) raise("invalid_argument", "the column ", in_ticks(column), " does not hold numbers")
  marks <- curves(last_rows(rows, keys), "draws", column, keys)
  panel("draws", column, c(marks, if (column %in% names(resting_levels)) level(resting_levels[[column]])))
}

# A diagnostic's own plot, at up to four evenly spaced windows that end with the last.
at_windows <- function(rows, panels_of) {
  ends <- unique(take(rows, "draws"))
  unlist(lapply(unique(ends[ceiling(1:4 * length(ends) / 4)]), function(end) {
    window <- rows[rows$draws == end, ]
    window$draws <- take(window, "window_draws")
    lapply(panels_of(window), replace, "title", paste("at", counted(end, "draw")))
  }), recursive = FALSE)
}

banded <- function(rows, ylab, columns, ...) {
  panel("draws", ylab, c(curves(last_rows(rows), "draws", columns[1], keys = NULL, ends = columns[2:3]), ...))
}

trajectory_plots <- list(
  gelman_rubin = function(rows) {
    rows$pooled <- sqrt(take(rows, "pooled_variance"))
    rows$within <- sqrt(take(rows, "within_variance"))
    factors <- named_curves(rows, "draws", c(PSRF = "psrf", "upper limit" = "upper"))
    spreads <- named_curves(rows, "draws", c("sqrt(V), pooled" = "pooled", "sqrt(W), within" = "within"))
    c(
      panel("draws", "scale reduction", c(factors, level(1))),
      panel("draws", "standard deviation", Map(replace, spreads, "ink", 3:4))
    )
  },
  asymptotic_variance = function(rows) {
    rows$lower <- take(rows, "mean") - take(rows, "half_width")
    rows$upper <- take(rows, "mean") + take(rows, "half_width")
    banded(rows, "mean, with its interval", c("mean", "lower", "upper"))
  },
  hdi = function(rows) panel("draws", "value", named_curves(rows, "draws", c(lower = "lower", upper = "upper"))),
  normality_control = function(rows) {
    limits <- lapply(curves(rows, "draws", "limiting_variance", "cell", lty = 2), replace, "label", list(NULL))
    key <- list(mark(numeric(), numeric(), "grey30", "limiting", lty = 2))
    c(
      panel("draws", "Shapiro-Wilk W", c(curves(rows, "draws", "w", "cell"), level(1))),
      panel("draws", "variance after n steps", c(curves(rows, "draws", "variance", "cell"), limits, key))
    )
  },
  score = function(rows) banded(rows, "mean score, with its band", c("mean", "lower", "upper"), level(0)),
  score_joint = function(rows) {
    c(
      panel("draws", "X^2", named_curves(rows, "draws", c(statistic = "statistic", "cut-off" = "cutoff"))),
      if (any(is.finite(take(rows, "quadratic")))) {
        banded(rows, "quadratic form, with its band", c("quadratic", "lower", "upper"), level(rows$dimension[1]))
      }
    )
  },
  path_distance = function(rows) {
    c(
      banded(rows, "mean L1 distance", paste0("mean_d1", c("", "_lower", "_upper")), level(0)),
      banded(rows, "mean squared L2 distance", paste0("mean_d2", c("", "_lower", "_upper")), level(0))
    )
  }
)
