# The classical diagnostics: mcdiag beside coda, in one process, on the same draws and one thread.
# Usage: Rscript classical.R SHIM [ROW...], where SHIM is classical.c compiled as a shared library.

n_draws <- 10000
n_chains <- 4
n_params <- 100
rounds <- 3
repeats <- 5

arguments <- commandArgs(trailingOnly = TRUE)
shim <- dyn.load(arguments[1])

# Stationary AR(1) chains of unit variance, from independent to sticky.
set.seed(1)
draws <- vapply(seq(0, 0.95, length.out = n_params), function(phi) {
  replicate(n_chains, c(stats::filter(rnorm(n_draws, sd = sqrt(1 - phi^2)), phi, "recursive", init = rnorm(1))))
}, matrix(0, n_draws, n_chains))
chains <- coda::mcmc.list(lapply(seq_len(n_chains), function(chain) coda::mcmc(draws[, chain, ])))

mcdiag <- function(diagnostic, method = NULL) .Call(shim$classical_run, draws, diagnostic, method)
by_chain <- function(results, pick) unlist(lapply(results, pick))

# Each row has the least ratio that we promise, and two calls that should give the same numbers.
rows <- list(
  geweke = list(
    target = 50,
    coda = function() by_chain(coda::geweke.diag(chains), function(result) result$z),
    mcdiag = function() mcdiag("geweke")$z
  ),
  heidelberger_welch = list(
    target = 50,
    coda = function() {
      result <- do.call(rbind, coda::heidel.diag(chains))
      c(result[, "start"] - 1, result[, "pvalue"], result[, "halfwidth"] * qnorm(0.975) / 1.96)
    },
    mcdiag = function() unlist(mcdiag("heidelberger_welch")[c("discard", "p_value", "half_width")])
  ),
  raftery_lewis = list(
    target = 50,
    coda = function() c(do.call(rbind, lapply(coda::raftery.diag(chains), `[[`, "resmatrix"))[, c("M", "N")]),
    mcdiag = function() unlist(mcdiag("raftery_lewis")[c("burn_in", "total")])
  ),
  spectral_ess = list(
    target = 50,
    coda = function() coda::effectiveSize(chains),
    mcdiag = function() mcdiag("ess", "spectral")$ess
  ),
  gelman_rubin = list(
    target = 5,
    coda = function() {
      result <- coda::gelman.diag(chains, autoburnin = FALSE)
      # coda weighs the eigenvalue by 1 + 1/p, where Brooks and Gelman have 1 + 1/m.
      within <- 1 - 1 / n_draws
      c(result$psrf, sqrt(within + (result$mpsrf^2 - within) * (1 + 1 / n_chains) / (1 + 1 / n_params)))
    },
    mcdiag = function() c(unlist(mcdiag("gelman_rubin")[c("psrf", "upper")]), mcdiag("multivariate_psrf")$mpsrf)
  )
)

seconds <- function(call) {
  start <- Sys.time()
  force(call)
  as.numeric(Sys.time() - start, units = "secs")
}

# An answer that only one side gives is an infinite gap.
largest_gap <- function(ours, theirs) {
  stopifnot(length(ours) == length(theirs))
  gaps <- ifelse(ours == theirs, 0, abs(ours / theirs - 1))
  max(gaps, if (any(is.na(ours) != is.na(theirs))) Inf, na.rm = TRUE)
}

measure <- function(name, row) {
  coda_times <- our_times <- numeric()
  # In turns, so that a machine whose speed drifts affects both alike.
  for (round in seq_len(rounds)) {
    coda_times <- c(coda_times, seconds(theirs <- row$coda()))
    gc()
    for (again in seq_len(repeats)) our_times <- c(our_times, seconds(ours <- row$mcdiag()))
  }
  cat(sprintf(
    "%-18s %9.0f %10.1f %7.0fx %6.0fx %12.0e\n", name, 1e3 * median(coda_times), 1e3 * median(our_times),
    median(coda_times) / median(our_times), row$target, largest_gap(ours, theirs)
  ))
}

wanted <- if (length(arguments) > 1) match.arg(arguments[-1], names(rows), several.ok = TRUE) else names(rows)
cat(sprintf(
  "mcdiag %s beside coda %s, %d chains x %d draws x %d parameters, one thread. Times are medians.\n",
  .Call(shim$classical_setup), packageVersion("coda"), n_chains, n_draws, n_params
))
cat(sprintf("%-18s %9s %10s %8s %7s %12s\n", "", "coda ms", "mcdiag ms", "ratio", "target", "largest gap"))
for (name in wanted) measure(name, rows[[name]])
