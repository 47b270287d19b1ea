# Written from the catalog by `make generate`. Do not edit.

# The standard summary: location, spread, Monte Carlo error, effective sample size and R-hat.
mcd_summary <- function(x, columns = NULL, sampler_columns = TRUE, ..., skip = 0, skip_fraction = 0, thin = 1,
                        chains = NULL, parameters = NULL) {
  run_named("summary")
}

# R-hat: whether the chains agree with each other.
mcd_rhat <- function(x, method = "rank", ..., skip = 0, skip_fraction = 0, thin = 1, chains = NULL, parameters = NULL) {
  run_named("rhat")
}

# Nested R-hat: whether groups of many short chains agree.
mcd_nested_rhat <- function(x, superchains, ..., skip = 0, skip_fraction = 0, thin = 1, chains = NULL,
                            parameters = NULL) {
  run_named("nested_rhat")
}

# Effective sample size: how many independent draws would be as informative.
mcd_ess <- function(x, method = "bulk", probability = 0.5, ..., skip = 0, skip_fraction = 0, thin = 1, chains = NULL,
                    parameters = NULL) {
  run_named("ess")
}

# Monte Carlo standard error: how far an estimate may be from the value that endless draws would give.
mcd_mcse <- function(x, method = "mean", probability = 0.5, ..., skip = 0, skip_fraction = 0, thin = 1, chains = NULL,
                     parameters = NULL) {
  run_named("mcse")
}

# Quantiles with their Monte Carlo error.
mcd_quantiles <- function(x, probabilities = c(0.025, 0.25, 0.5, 0.75, 0.975), ..., skip = 0, skip_fraction = 0,
                          thin = 1, chains = NULL, parameters = NULL) {
  run_named("quantiles")
}

# The highest-density interval: the shortest that holds a given share of the draws.
mcd_hdi <- function(x, probability = 0.95, ..., skip = 0, skip_fraction = 0, thin = 1, chains = NULL,
                    parameters = NULL) {
  run_named("hdi")
}

# Whether the tails are light enough for a mean and a standard deviation.
mcd_pareto <- function(x, tail = "both", efficiency = NULL, ..., skip = 0, skip_fraction = 0, thin = 1, chains = NULL,
                       parameters = NULL) {
  run_named("pareto")
}

# Checks on Hamiltonian Monte Carlo, from the sampler's own columns.
mcd_hmc <- function(x, energy = "energy__", divergent = "divergent__", depth = "treedepth__", max_depth = NULL, ...,
                    skip = 0, skip_fraction = 0, thin = 1, chains = NULL, parameters = NULL) {
  run_named("hmc")
}

# The draws of each chain in order, thinned for display without losing their extremes.
mcd_trace <- function(x, points = 1000, ..., skip = 0, skip_fraction = 0, thin = 1, chains = NULL, parameters = NULL) {
  run_named("trace")
}

# Where the draws of each chain rank among those of all chains.
mcd_rank_histogram <- function(x, bins = 20, ..., skip = 0, skip_fraction = 0, thin = 1, chains = NULL,
                               parameters = NULL) {
  run_named("rank_histogram")
}
