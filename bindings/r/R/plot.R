# The plot methods. They choose rows, the library describes their plot, and `draw_figure` draws that.

plot.mcd_table <- function(x, parameters = NULL, max_parameters = 12, column = NULL, col = NULL,
                           ask = grDevices::dev.interactive(), ...) {
  if (!is.null(column)) check_column(x, column)
  check_has_plot(diagnostic_of(x))
  if (nrow(x) == 0) raise("invalid_argument", "there are no rows to plot")

  chosen <- NULL
  if (all(is.na(x[["parameter"]]))) {
    if (!is.null(parameters)) raise("invalid_argument", "this result has no parameters to choose from")
  } else {
    names <- unique(as.character(x[["parameter"]]))
    if (missing(max_parameters) && length(names) > max_parameters && shares_panels(x, column)) max_parameters <- 40
    chosen <- choose_parameters(names, parameters, max_parameters)
  }
  draw_figure(figure_of(x, chosen, column), col, ask, ...)
  invisible(x)
}

plot.mcd_draws <- function(x, parameters = NULL, max_parameters = 12, diagnostics = c("trace", "density"), col = NULL,
                           ask = grDevices::dev.interactive(), ...) {
  settings <- list(...)
  is_window <- names(settings) %in% c("skip", "skip_fraction", "thin", "chains")
  names <- mcd_draws_names(x)
  of_model <- names[!endsWith(names, "__") | names == "lp__"]
  chosen <- choose_parameters(if (is.null(parameters) && length(of_model)) of_model else names, parameters,
                              max_parameters)
  options <- c(list(parameters = match(chosen, names)), settings[is_window])

  if (mcd_draws_is_bounded(x) && missing(diagnostics)) {
    results <- list(run(x, "trajectory", c(options, diagnostic = "asymptotic_variance", window = "all")))
  } else {
    if (length(diagnostics) == 0) raise("invalid_argument", "`diagnostics` must name at least one")
    results <- lapply(diagnostics, function(name) run(x, check_has_plot(check_string(name, "diagnostics")), options))
  }
  figure <- join_figures(lapply(results, figure_of, chosen))
  figure$panels <- figure$panels[order(match(vapply(figure$panels, `[[`, "", "parameter"), chosen))]
  do.call(draw_figure, c(list(figure, col, ask), settings[!is_window]), quote = TRUE)
  invisible(x)
}

plot.mcd_stopped_run <- function(x, ...) {
  plot(x$draws, ...)
  invisible(x)
}

check_has_plot <- function(diagnostic) {
  listed <- mcd_catalog_diagnostics()
  plotted <- listed$name[nzchar(listed$plot)]
  if (!diagnostic %in% plotted) {
    raise(
      "unsupported", in_ticks(diagnostic), " has no plot of its own, but mcd_trajectory() of it has. These have one: ",
      toString(plotted)
    )
  }
  diagnostic
}

check_column <- function(x, column) {
  if (!inherits(x, "mcd_trajectory")) {
    raise("invalid_argument", "`column` applies only to the result of mcd_trajectory()")
  }
  cells <- x[[check_string(column, "column")]]
  if (is.null(cells)) raise("invalid_argument", "the plot needs the column ", in_ticks(column))
  if (is.character(cells)) raise("invalid_argument", "the column ", in_ticks(column), " does not hold numbers")
}

# Whether the plot puts many parameters in one panel.
shares_panels <- function(x, column) {
  first <- x[match(FALSE, is.na(x[["parameter"]])), , drop = FALSE]
  all(is.na(describe_plot(first, column)$parameter))
}

# As in the option `parameters`, `theta` also stands for every `theta[...]`.
choose_parameters <- function(names, parameters, most) {
  if (is.null(parameters)) parameters <- seq_along(names)
  if (is.numeric(parameters) && length(parameters) && are_whole(parameters, 1, length(names))) {
    chosen <- names[parameters]
  } else if (is.character(parameters) && length(parameters)) {
    arrays <- sub("\\[.*", "", names)
    unknown <- setdiff(parameters, c(names, arrays))
    if (length(unknown)) raise("invalid_argument", "there is no parameter ", in_ticks(unknown[1]))
    chosen <- unlist(lapply(parameters, function(name) names[names == name | arrays == name]))
  } else {
    raise("invalid_argument", "`parameters` must be names, or indices from 1 to ", length(names))
  }
  chosen <- unique(chosen)
  if (length(chosen) > check_count(most, "max_parameters")) {
    message("Showing ", most, " of ", length(chosen), " parameters; see `parameters` and `max_parameters`.")
  }
  utils::head(chosen, most)
}
