# The library's description of the plot of a result. mcdiag.h defines it, at `mcd_table_figure`.

# The library describes no more than this many parameters in one call.
most_parameters_at_once <- 100

diagnostic_of <- function(x) sub("^mcd_", "", class(x)[match("mcd_table", class(x)) - 1])

# The library's table with the rows of a result, which lasts until the function of `frame` returns. It has no text.
local_rows <- function(x, frame = parent.frame()) {
  empty <- function(columns, names, frame) {
    temporary(.Call(C_table_new, diagnostic_of(x), attr(x, "followed"), columns, names), frame)
  }
  # The user may have added columns of any sort.
  rows <- Filter(function(cells) is.atomic(cells) && length(cells) == nrow(x), as.list(x))
  columns <- unique(grep("^[^,\"\\\\[:cntrl:]]{1,50}$", names(rows), value = TRUE))
  kinds <- stats::setNames(.Call(C_table_kinds, empty(columns, character(), environment())), columns)
  is_words <- vapply(rows[columns], function(cells) is.character(cells) || is.factor(cells), TRUE)
  kinds <- kinds[kinds != "text" & !(kinds == "number" & is_words)]

  names <- unique(unlist(lapply(rows[names(kinds)[kinds == "parameter"]], as.character), use.names = FALSE))
  names <- as.character(names[!is.na(names)])
  values <- do.call(rbind, unname(Map(as_cells, rows[names(kinds)], kinds, list(names))))
  temporary(.Call(C_table_with_rows, empty(names(kinds), names, environment()), values), frame)
}

as_cells <- function(cells, kind, names) {
  switch(kind,
    parameter = match(as.character(cells), names) - 1,
    index = as.double(if (is.character(cells)) factor(cells) else cells) - 1,
    flags = flag_bits(as.character(cells)),
    as.double(cells)
  )
}

flag_bits <- function(words) {
  flags <- mcd_catalog_flags()
  distinct <- unique(words)
  bits <- vapply(strsplit(distinct, "|", fixed = TRUE), function(set) sum(flags$value[flags$name %in% set]), 1)
  bits[match(words, distinct)]
}

describe_plot <- function(x, column = NULL) {
  options <- local_options(list(max_parameters = most_parameters_at_once, column = column))
  as_data_frame(temporary(.Call(C_table_figure, local_rows(x), options)))
}

# The `panels` of the `chosen` parameters, or of all rows, and the `notes` that are about them all.
figure_of <- function(x, chosen = NULL, column = NULL) {
  if (is.null(chosen) || all(is.na(x[["parameter"]]))) {
    return(as_figure(describe_plot(x, column)))
  }
  places <- match(x[["parameter"]], chosen)
  rows <- order(places, na.last = NA)
  batches <- split(rows, (places[rows] - 1) %/% most_parameters_at_once)
  join_figures(lapply(batches, function(rows) as_figure(describe_plot(x[rows, , drop = FALSE], column))))
}

join_figures <- function(figures) {
  part <- function(name) unlist(lapply(unname(figures), `[[`, name), recursive = FALSE)
  list(panels = part("panels"), notes = unique(part("notes")))
}

as_figure <- function(described) {
  described <- as.list(described)
  is_point <- names(described) %in% c("x", "y", "y_upper")
  elements <- lapply(unname(split(seq_along(described$element), described$element)), function(rows) {
    element <- c(lapply(described[is_point], `[`, rows), lapply(described[!is_point], `[`, rows[1]))
    if (nzchar(element$text)) element$text <- plain_text(element$text)
    element
  })
  panels <- vapply(elements, `[[`, 1L, "panel")
  list(panels = lapply(unname(split(elements, panels)), as_panel), notes = texts_of(elements[is.na(panels)], "note"))
}

as_panel <- function(elements) {
  axis <- function(name) {
    ticks <- of_kind(elements, paste0(name, "_tick"))
    for (axis in of_kind(elements, paste0(name, "_axis"))) {
      return(list(
        title = axis$text, style = axis$style, ends = axis[[name]],
        at = vapply(ticks, `[[`, 1, name), labels = vapply(ticks, `[[`, "", "text")
      ))
    }
  }
  list(
    parameter = elements[[1]]$parameter, title = texts_of(elements, "title"), notes = texts_of(elements, "note"),
    x = axis("x"), y = axis("y"), keys = of_kind(elements, "key"), marks = of_kind(elements, names(mark_drawers))
  )
}

of_kind <- function(elements, kinds) Filter(function(element) element$kind %in% kinds, elements)

texts_of <- function(elements, kind) vapply(of_kind(elements, kind), `[[`, "", "text")

# Devices such as pdf() lack the library's symbols, and would warn.
plain_text <- function(text) {
  symbols <- c("\u221a(\\w+)", "\u00b1", "\u00b2", "\u2212", "\u2026", "[\u2068\u2069]")
  spellings <- c("sqrt(\\1)", "+/-", "^2", "-", "...", "")
  for (index in seq_along(symbols)) text <- gsub(symbols[index], spellings[index], text)
  text
}
