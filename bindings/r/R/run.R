# Running a diagnostic, and its table as a data frame.

# Without its dot, the argument would take the options `d` and `diagnostic` for itself.
mcd_run <- function(x, .diagnostic, ...) {
  run(x, check_string(.diagnostic, ".diagnostic"), list(...))
}

# The body of each named diagnostic. It passes on only the arguments that the user gave, since the library refuses an
# option that it would ignore, and holds the defaults.
run_named <- function(diagnostic, frame = parent.frame()) {
  arguments <- names(formals(sys.function(sys.parent())))
  options <- setdiff(arguments, c("x", "..."))
  is_given <- vapply(options, function(name) !eval(call("missing", as.name(name)), frame), TRUE)
  x <- if ("x" %in% arguments) eval(quote(x), frame)
  run(x, diagnostic, c(mget(options[is_given], frame), eval(quote(list(...)), frame)))
}

run <- function(x, diagnostic, values) {
  result <- as_result(local_table(x, diagnostic, values), paste0("mcd_", diagnostic))
  if (diagnostic == "trajectory") attr(result, "followed") <- values[["diagnostic"]]
  # Without draws the library names a model's coordinates, from p0.
  if (is.null(x) && length(result[["parameter"]]) && all(grepl("^p[0-9]+$", result$parameter))) {
    result$parameter <- sprintf("p%d", as.integer(substring(result$parameter, 2)) + 1L)
  }
  result
}

# The library's table, which lasts until the function of `frame` returns.
local_table <- function(x, diagnostic, values, frame = parent.frame()) {
  kinds <- kinds_in("options", diagnostic)
  if (diagnostic == "trajectory" && !is.null(values[["diagnostic"]])) {
    kinds <- c(kinds, kinds_in("options", check_string(values[["diagnostic"]], "diagnostic")))
  }
  draws <- if (!is.null(x)) local_draws(x)
  options <- local_options(values, kinds, draws)
  temporary(.Call(C_run, draws, diagnostic, options), frame)
}

as_data_frame <- function(table) {
  columns <- .Call(C_table_columns, table)
  structure(columns, row.names = .set_row_names(length(columns[[1]])), class = "data.frame")
}

as_result <- function(table, class) {
  structure(as_data_frame(table), notes = .Call(C_table_notes, table), class = c(class, "mcd_table", "data.frame"))
}

mcd_table_notes <- function(x) {
  if (!inherits(x, "mcd_table")) raise("invalid_argument", "`x` must be a result of mcdiag, but is ", describe(x))
  as.character(attr(x, "notes"))
}

`[.mcd_table` <- function(x, ...) {
  part <- NextMethod()
  if (!is.data.frame(part)) {
    return(part)
  }
  structure(part, notes = attr(x, "notes"), followed = attr(x, "followed"))
}

print.mcd_table <- function(x, digits = 4, ...) {
  shown <- as.data.frame(x)
  if (!is.null(shown[["flags"]]) && ncol(shown) > 1 && !any(nzchar(shown[["flags"]]))) shown[["flags"]] <- NULL
  advice <- character()
  if (all(c("advice", "parameter") %in% names(shown))) {
    advice <- advice_lines(shown$parameter, shown$advice)
    shown$advice <- NULL
  }
  do.call(print, utils::modifyList(list(x = shown, digits = digits, row.names = FALSE), list(...)))
  print_notes(c(advice, mcd_table_notes(x)))
  invisible(x)
}

# Sentences would push the other columns off the screen.
advice_lines <- function(parameters, advice, most = 10) {
  kinds <- unique(advice[nzchar(advice) & !is.na(advice)])
  lines <- vapply(utils::head(kinds, most), function(text) {
    paste0(toString(parameters[advice %in% text], width = 60), ": ", text)
  }, "")
  c(lines, if (length(kinds) > most) "The column `advice` has more.")
}

print_notes <- function(notes) {
  if (length(notes)) writeLines(strwrap(encodeString(notes), exdent = 2))
}
