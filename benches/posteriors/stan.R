# Stan's NUTS with its default settings and random starts. It adapts for `warmup` iterations, which are kept with the
# rest. A definition gives the `program`, one of those in record_chains.cpp, and its `data`.

function(posterior, n_chains, executable) {
  data <- tempfile(fileext = ".json")
  jsonlite::write_json(posterior$data, data, auto_unbox = TRUE, digits = NA)

  nuts <- function(warmup, samples) {
    output <- tempfile()
    on.exit(unlink(output))
    numbers <- as.integer(c(sample.int(.Machine$integer.max, 1), n_chains, warmup, samples))
    columns <- system2(executable, c(posterior$program, shQuote(data), numbers, shQuote(output)), stdout = TRUE)
    stopifnot(is.null(attr(columns, "status")))
    connection <- file(output, "rb")
    on.exit(close(connection), add = TRUE, after = FALSE)
    read_chain <- function(chain) {
      values <- readBin(connection, "double", (warmup + samples) * length(columns))
      matrix(values, ncol = length(columns), byrow = TRUE, dimnames = list(NULL, columns))
    }
    lapply(seq_len(n_chains), read_chain)
  }
  list(
    name = "Stan",
    run = function(draws) nuts(posterior$warmup, draws - posterior$warmup),
    long_run = function(draws) lapply(nuts(1000, draws), function(chain) chain[-(1:1000), ])
  )
}
