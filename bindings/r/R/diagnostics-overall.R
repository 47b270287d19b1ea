# Written from the catalog by `make generate`. Do not edit.

# Whether the draws can be used and, if not, what to do. Start here.
mcd_assess <- function(x, max_rhat = 1.01, min_ess = 100, alpha = 0.001, must_move = NULL, max_depth = NULL, ...,
                       skip = 0, skip_fraction = 0, thin = 1, chains = NULL, parameters = NULL) {
  run_named("assess")
}

# How many leading draws to drop: one cut for all chains and parameters.
mcd_warmup <- function(x, alpha = 0.01, ..., skip = 0, skip_fraction = 0, thin = 1, chains = NULL, parameters = NULL) {
  run_named("warmup")
}

# Any other diagnostic, as it would have read while the run grew.
mcd_trajectory <- function(x, diagnostic = "gelman_rubin", step = NULL, window = "second_half", ..., skip = 0,
                           skip_fraction = 0, thin = 1, chains = NULL, parameters = NULL) {
  run_named("trajectory")
}
