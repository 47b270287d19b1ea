# Errors, and checks of arguments.

# By their codes in mcdiag.h.
error_kinds <- c(
  "null_pointer", "invalid_argument", "unknown_name", "invalid_option", "unsuitable_draws", "unsupported",
  "out_of_memory", "cancelled", "internal", "io", "invalid_file", "newer_version", "callback"
)

raise <- function(kind, ..., code = match(kind, error_kinds)) {
  class <- c(if (!is.na(kind)) paste0("mcd_error_", kind), "mcd_error")
  stop(errorCondition(paste0(...), code = code, class = class))
}

# The C code calls this.
raise_from_library <- function(code, message) {
  raise(error_kinds[code], in_r_terms(message), code = code)
}

# The library's messages count from 0, and speak of C.
in_r_terms <- function(message) {
  indexed <- gregexpr("(?<=0-based )[a-z]+ [0-9]+|`parts\\[[0-9]+\\]`|name of parameter [0-9]+", message, perl = TRUE)
  regmatches(message, indexed) <- lapply(regmatches(message, indexed), function(phrases) {
    words <- sub("[0-9]+(\\]`)?$", "", sub("`parts[", "argument ", phrases, fixed = TRUE))
    sprintf("%s%.0f", words, as.numeric(gsub("[^0-9]", "", phrases)) + 1)
  })
  message <- gsub("0-based ", "", message, fixed = TRUE)
  gsub("1 for yes or 0 for no", "TRUE or FALSE", message, fixed = TRUE)
}

are_whole <- function(value, least, most = 2^52) {
  is.numeric(value) && !anyNA(value) && all(value >= least & value <= most & value == floor(value))
}

check_count <- function(value, argument, least = 1, most = 2^52) {
  if (length(value) != 1 || !are_whole(value, least, most)) {
    range <- paste("from", least, if (most < 2^52) paste("to", most))
    raise("invalid_argument", "`", argument, "` must be a whole number ", trimws(range), ", but is ", describe(value))
  }
  value
}

check_string <- function(value, argument) {
  if (!is.character(value) || length(value) != 1 || is.na(value)) {
    raise("invalid_argument", "`", argument, "` must be a string, but is ", describe(value))
  }
  value
}

check_path <- function(value, argument) {
  path.expand(check_string(value, argument))
}

check_flag <- function(value, argument) {
  if (!isTRUE(value) && !isFALSE(value)) {
    raise("invalid_argument", "`", argument, "` must be TRUE or FALSE, but is ", describe(value))
  }
  value
}

check_handle <- function(value, class, argument) {
  if (!inherits(value, class)) {
    raise("invalid_argument", "`", argument, "` must be a handle from ", class, "_new(), but is ", describe(value))
  }
  value
}

describe <- function(value) {
  if (is.null(value) || (is.atomic(value) && !is.object(value) && length(value) %in% 1:4)) {
    paste(deparse(as.vector(value), control = NULL), collapse = "")
  } else {
    sprintf("of class %s and length %.0f", class(value)[1], length(value))
  }
}

in_ticks <- function(text) {
  encodeString(text, quote = "`")
}

in_full <- function(count) format(count, big.mark = ",", scientific = FALSE)

counted <- function(count, noun) {
  paste0(in_full(count), " ", noun, if (count != 1) "s")
}
