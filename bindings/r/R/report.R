# The library's own pictures: SVG, and the HTML report.

mcd_svg <- function(x, .diagnostic, ..., file = NULL) {
  values <- list(...)
  is_of_plot <- names(values) %in% setdiff(names(kinds_in("plot_options")), "parameters")
  table <- local_table(x, check_string(.diagnostic, ".diagnostic"), replace(values, is_of_plot, NULL))
  deliver(.Call(C_table_plot, table, local_options(values[is_of_plot], kinds_in("plot_options"))), file)
}

mcd_report <- function(x, file = tempfile(fileext = ".html"), ..., browse = interactive() && missing(file)) {
  check_flag(browse, "browse")
  draws <- local_draws(x)
  written <- deliver(.Call(C_report, draws, local_options(list(...), kinds_in("report_options"), draws)), file)
  if (browse && !is.null(file)) utils::browseURL(normalizePath(file))
  if (is.null(file)) written else invisible(written)
}

# Returns the text, or writes it as UTF-8 whatever the locale.
deliver <- function(text, file) {
  if (is.null(file)) {
    return(text)
  }
  path <- check_path(file, "file")
  failure <- tryCatch(writeBin(charToRaw(text), path), warning = conditionMessage, error = conditionMessage)
  if (!is.null(failure)) raise("io", "could not write ", in_ticks(path), ": ", failure)
  invisible(file)
}

mcd_catalog_plot_options <- function() option_listing("plot_options")

mcd_catalog_report_options <- function() option_listing("report_options")
