# Records seeded runs of one posterior, with its answers, for benches/evidence to replay.
# Usage: Rscript record.R DEFINITION FOLDER [STAN_PROGRAM]
#
# A definition is a file in jags/ or stan/. It gives a list of what that folder's sampler needs, and of:
#   description  for the table
#   draws        per chain, about four times what R-hat < 1.01 and ESS >= 400 take
#   warmup       the draws that someone who knew the model would have to discard
#   runs         50 by default
#   healthy      FALSE if the sampler has a known pathology
#   exact        a function for the rows `mean` and `sd`, with named columns; by default they come from a long run
#   heavy        the columns whose variance is infinite
#
# The folder gets:
#   0.f64, ...   a run each: little-endian doubles, by chain, then draw, then column
#   answers.tsv  name, mean, sd and mcse of each column; NaN for the sampler's columns and the heavy ones
#   about.tsv    sampler, description, chains, draws, warmup and healthy; written last

n_chains <- 4
# The long run is at least 60 times as long as one that stops, so its error is an eighth of theirs or less.
long_run_factor <- 15
batches_per_chain <- 25

# `chains` are matrices with a row for each draw.
estimate <- function(chains) {
  batch_means <- function(chain) {
    size <- nrow(chain) / batches_per_chain
    rowsum(chain, ceiling(seq_len(nrow(chain)) / size)) / size
  }
  batches <- do.call(rbind, lapply(chains, batch_means))
  pooled <- do.call(rbind, chains)
  rbind(mean = colMeans(pooled), sd = apply(pooled, 2, sd), mcse = apply(batches, 2, sd) / sqrt(nrow(batches)))
}

answers <- function(posterior, sampler, columns) {
  found <- if (is.null(posterior$exact)) {
    estimate(sampler$long_run(long_run_factor * posterior$draws))
  } else {
    rbind(posterior$exact(), mcse = 0)
  }
  found[, c(grep("__$", columns, value = TRUE), posterior$heavy)] <- NaN
  data.frame(name = columns, apply(t(found[, columns]), 2, sprintf, fmt = "%.10g"))
}

write_tsv <- function(table, path) write.table(table, path, quote = FALSE, sep = "\t", row.names = FALSE)

record <- function(definition, folder, program) {
  posterior <- modifyList(list(runs = 50, healthy = TRUE), source(definition, local = new.env())$value)
  sampler <- source(paste0(dirname(definition), ".R"), local = new.env())$value(posterior, n_chains, program)
  unlink(Sys.glob(file.path(folder, c("*.f64", "*.tsv"))))
  dir.create(folder, recursive = TRUE, showWarnings = FALSE)

  letters_of_name <- utf8ToInt(basename(definition))
  set.seed(sum(letters_of_name * seq_along(letters_of_name)))
  for (run in seq_len(posterior$runs) - 1) {
    chains <- sampler$run(posterior$draws)
    writeBin(unlist(lapply(chains, t)), file.path(folder, paste0(run, ".f64")), endian = "little")
  }
  write_tsv(answers(posterior, sampler, colnames(chains[[1]])), file.path(folder, "answers.tsv"))
  about <- data.frame(
    sampler = sampler$name, description = posterior$description, chains = n_chains,
    draws = as.integer(posterior$draws), warmup = as.integer(posterior$warmup), healthy = as.integer(posterior$healthy)
  )
  write_tsv(about, file.path(folder, "about.tsv"))
}

arguments <- commandArgs(trailingOnly = TRUE)
record(arguments[1], arguments[2], arguments[3])
