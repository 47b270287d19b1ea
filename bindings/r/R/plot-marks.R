# Drawing marks, and their legend, with base graphics.

# `col` holds the user's colours, which take the places of the library's palette.
colour_of <- function(element, col) {
  if (length(col) == 0 || is.na(element$palette)) element$colour else col[(element$palette - 1) %% length(col) + 1]
}

line_type <- function(style) if (style == "dashes") 2 else 1

draw_path <- function(mark, colour) {
  is_known <- !is.na(mark$y)
  is_alone <- !c(FALSE, utils::head(is_known, -1)) & !c(is_known[-1], FALSE)
  is_dot <- is_known & (is_alone | mark$style == "dots")
  if (any(is_known & !is_dot)) {
    width <- switch(mark$style, hairline = 0.6, dashes = 1, 1.5)
    graphics::lines(mark$x, mark$y, col = colour, lty = line_type(mark$style), lwd = width)
  }
  if (any(is_dot)) graphics::points(mark$x[is_dot], mark$y[is_dot], col = colour, pch = 16)
}

shade <- function(x, y, colour, ...) {
  if (isFALSE(grDevices::dev.capabilities()$semiTransparency)) {
    graphics::polygon(x, y, border = colour, lty = 3, ...)
  } else {
    graphics::polygon(x, y, border = NA, col = grDevices::adjustcolor(colour, 0.2), ...)
  }
}

draw_band <- function(mark, colour) {
  if (length(mark$x) == 1) {
    graphics::segments(mark$x, mark$y, mark$x, mark$y_upper, col = colour)
  } else {
    shade(c(mark$x, rev(mark$x)), c(mark$y, rev(mark$y_upper)), colour)
  }
}

draw_label <- function(mark, colour) {
  if (abs(graphics::strwidth(mark$text)) < 0.9 && abs(graphics::strheight(mark$text)) < 0.7) {
    graphics::text(mark$x, mark$y, mark$text, col = colour)
  }
}

mark_drawers <- list(
  path = draw_path,
  band = draw_band,
  level = function(mark, colour) graphics::abline(h = mark$y, col = colour, lty = line_type(mark$style)),
  tile = function(mark, colour) graphics::rect(mark$x[1], mark$y[1], mark$x[2], mark$y[2], col = colour, border = NA),
  label = draw_label
)

# In one row or two, above the point `at` and no wider than `room`. Both are in inches.
draw_keys <- function(keys, col, at, room) {
  if (length(keys) == 0) {
    return()
  }
  em <- graphics::par("cin")[1] * graphics::par("cex")
  labels <- vapply(keys, `[[`, "", "text")
  samples <- ifelse(nzchar(vapply(keys, `[[`, "", "style")), 1.8 * em, 0)
  widths <- samples + graphics::strwidth(labels, "inches") + 0.8 * em
  is_below <- cumsum(widths) - widths / 2 > sum(widths) / 2
  rows <- if (0.7 * sum(widths) <= room) list(seq_along(keys)) else split(seq_along(keys), is_below)
  cex <- min(0.9, room / vapply(rows, function(row) sum(widths[row]), 1))
  across <- function(inches) graphics::grconvertX(inches, "inches")
  for (line in seq_along(rows)) {
    left <- at[1] - cex * sum(widths[rows[[line]]]) / 2
    middle <- at[2] + (length(rows) - line + 0.7) * 1.2 * em * cex
    y <- graphics::grconvertY(middle + c(-0.4, 0, 0.4) * em * cex, "inches")
    for (index in rows[[line]]) {
      draw_sample(keys[[index]], col, across(left + c(0, 0.75, 1.5) * em * cex), y)
      graphics::text(across(left + cex * samples[index]), y[2], labels[index], adj = c(0, 0.5), cex = cex, xpd = NA)
      left <- left + cex * widths[index]
    }
  }
}

# `x` and `y` each hold the start, the middle and the end of its box.
draw_sample <- function(key, col, x, y) {
  if (!nzchar(key$style)) {
    return()
  }
  colour <- colour_of(key, col)
  switch(key$style,
    dots = graphics::points(x[2], y[2], col = colour, pch = 16, xpd = NA),
    tile = graphics::polygon(x[c(1, 3, 3, 1)], y[c(1, 1, 3, 3)], col = colour, border = NA, xpd = NA),
    band = shade(x[c(1, 3, 3, 1)], y[c(1, 1, 3, 3)], colour, xpd = NA),
    dashes = graphics::segments(x[1], y[2], x[3], y[2], col = colour, lty = 2, lwd = 1, xpd = NA),
    graphics::segments(x[1], y[2], x[3], y[2], col = colour, lty = 1, lwd = 2, xpd = NA)
  )
}
