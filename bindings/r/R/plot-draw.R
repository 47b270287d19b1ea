# Laying the panels of a figure out, and drawing them with base graphics.

most_panels_on_page <- 12

# The size of notes, which is also the height of their lines.
note_size <- 0.75

draw_figure <- function(content, col, ask, ...) {
  grDevices::dev.hold()
  on.exit(grDevices::dev.flush())
  if (length(content$panels) > 1) {
    return(draw_pages(content, col, ask, ...))
  }
  # The user's layout stands, and they can add to the plot.
  panel <- content$panels[[1]]
  panel$notes <- c(panel$notes, content$notes)
  draw_panel(panel, col, list(title = 2.6, keys = TRUE, notes = !"sub" %in% names(list(...))), ...)
}

draw_pages <- function(content, col, ask, ...) {
  panels <- content$panels
  grid <- page_grid(vapply(panels, `[[`, "", "parameter"))
  before <- graphics::par(c("mfrow", "cex", "mex", "oma", "mar", "mgp"))
  on.exit(graphics::par(before))
  keys <- shared_keys(panels)
  outer <- c(if (length(content$notes)) 2 else 0, 0, if (length(keys)) 2 else 0, 0)
  graphics::par(mfrow = grid, oma = outer, mgp = c(2, 0.6, 0))
  # Very small panels do without their own legends and notes.
  has_room <- graphics::par("fin")[2] > 10 * graphics::par("cin")[2] * graphics::par("cex")
  has_notes <- has_room && any(vapply(panels, function(panel) length(panel$notes) && length(panel$x), TRUE))
  has_keys <- has_room && is.null(keys)
  graphics::par(mar = c(3.2 + 1.3 * has_notes, 3.4, 2 + 1.2 * has_keys, 1))
  if (ask && length(panels) > prod(grid)) {
    asked <- grDevices::devAskNewPage(TRUE)
    on.exit(grDevices::devAskNewPage(asked), add = TRUE)
  }
  for (index in seq_along(panels)) {
    draw_panel(panels[[index]], col, list(title = 0.6 + 1.2 * has_keys, keys = has_keys, notes = has_notes), ...)
    if ((index - 1) %% prod(grid) == 0) {
      draw_keys(keys, col, top_middle("nic"), graphics::par("din")[1])
      draw_notes(content$notes, graphics::par("din")[1], 0, outer = TRUE)
    }
  }
}

# The panels of a parameter share a row where they can.
page_grid <- function(parameters) {
  count <- length(parameters)
  per_group <- max(table(parameters, useNA = "ifany"))
  if (count == per_group || !per_group %in% 2:4) {
    return(grDevices::n2mfrow(min(count, most_panels_on_page)))
  }
  c(min(ceiling(count / per_group), 4), per_group)
}

# The legend of every panel that has one, or NULL if they differ.
shared_keys <- function(panels) {
  legends <- Filter(length, lapply(panels, `[[`, "keys"))
  looks <- lapply(legends, lapply, `[`, c("text", "colour"))
  if (length(legends) == 0) list() else if (length(unique(looks)) == 1) legends[[1]]
}

# In inches.
top_middle <- function(region) c(graphics::grconvertX(0.5, region, "inches"), graphics::grconvertY(1, region, "inches"))

# `extras` has the line of the `title`, and whether to draw the `keys` and the `notes`.
draw_panel <- function(panel, col, extras, ..., main = toString(panel$title, width = 50)) {
  if (is.null(panel$x)) {
    graphics::plot.new()
    graphics::box(col = "grey")
    words <- c("nothing to draw", wrapped(panel$notes, graphics::par("pin")[1]))
    graphics::text(0.5, 0.5, paste(words, collapse = "\n"), col = "grey30", cex = note_size)
  } else {
    draw_frame(panel, list(...))
    for (mark in panel$marks) mark_drawers[[mark$kind]](mark, colour_of(mark, col))
    if (extras$keys) draw_keys(panel$keys, col, top_middle("npc"), graphics::par("pin")[1])
    if (extras$notes) draw_notes(panel$notes, graphics::par("pin")[1], graphics::par("mgp")[1] + 0.7)
  }
  graphics::title(main, line = extras$title)
}

# The axes and their titles. `given` holds the user's arguments of plot.default, which prevail.
draw_frame <- function(panel, given) {
  frame <- list(xlim = panel$x$ends, ylim = panel$y$ends, xlab = panel$x$title, ylab = panel$y$title)
  # The labels of slots lie level, so long ones take the place of the title, and shrink to fit the margin.
  line <- graphics::par("cin")[2] * graphics::par("cex") * graphics::par("mex")
  widest <- max(0, graphics::strwidth(panel$y$labels, "inches")) / line
  if (widest > -diff(graphics::par("mgp")[1:2])) frame$ylab <- ""
  sizes <- c(1, max(0.4, min(1, (graphics::par("mar")[2] - graphics::par("mgp")[2]) / (widest + 0.1))))

  axes <- list(xaxt = panel$x, yaxt = panel$y)
  # R would put ticks between few whole numbers.
  is_own <- vapply(axes, function(axis) axis$style == "slots" || axis$style == "whole" && diff(axis$ends) < 10, TRUE)
  is_own <- is_own & !names(axes) %in% names(given) & !isFALSE(given[["axes"]])
  frame[names(axes)[is_own]] <- "n"
  do.call(graphics::plot.default, c(list(NA, NA, type = "n"), utils::modifyList(frame, given)), quote = TRUE)
  looks <- given[names(given) %in% c("las", "cex.axis", "col.axis", "font.axis", "family", "mgp", "tck", "tcl")]
  for (side in which(is_own)) {
    axis <- axes[[side]]
    ticks <- if (axis$style == "slots") {
      list(at = axis$at, labels = axis$labels, tick = FALSE, las = 1, cex.axis = sizes[side])
    } else {
      list(at = unique(round(graphics::axTicks(side))))
    }
    do.call(graphics::axis, c(side, utils::modifyList(ticks, looks)))
  }
}

# Notes as lines that are no wider than `inches`.
wrapped <- function(notes, inches) {
  text <- paste(notes, collapse = " ")
  if (!nzchar(text)) {
    return(character())
  }
  strwrap(text, max(10, nchar(text) * inches / graphics::strwidth(text, "inches", cex = note_size)))
}

# In up to two lines of the lower margin.
draw_notes <- function(notes, inches, line, outer = FALSE) {
  lines <- wrapped(notes, inches)
  if (length(lines) > 2) lines <- c(lines[1], paste(lines[2], "..."))
  if (length(lines)) {
    graphics::mtext(lines, 1, line + note_size * (seq_along(lines) - 1), outer, col = "grey30",
                    cex = note_size * graphics::par("cex"))
  }
}
