# Written from the catalog by `make generate`. Do not edit.

# A proven bound on the distance from the target, and the burn-in that it asks for.
mcd_drift_bound <- function(lambda, b, d, epsilon, start_drift, r = NULL, steps = 1, tolerance = 0.01,
                            iterations = NULL, ...) {
  run_named("drift_bound")
}

# The constants of `drift_bound`, estimated by simulating the sampler from chosen starts.
mcd_drift_constants <- function(model, starts, simulations = 10000, steps = 1, lambda = NULL, d = NULL,
                                confidence = 0.95, seed = 1, ...) {
  run_named("drift_constants")
}

# The exact rate of an independence sampler, and its honest burn-in.
mcd_independence_bound <- function(max_weight = NULL, model = NULL, simulations = 100000, seed = 1, tolerance = 0.01,
                                   iterations = NULL, ...) {
  run_named("independence_bound")
}

# The exact rate at which a Gibbs sampler converges on a normal target.
mcd_gaussian_gibbs_rate <- function(precision = NULL, covariance = NULL, blocks = NULL, scan = "fixed",
                                    tolerance = 0.01, ...) {
  run_named("gaussian_gibbs_rate")
}

# Independent draws from exactly the stationary law, by coupling from the past.
mcd_perfect_sample <- function(model, states = NULL, lower = NULL, upper = NULL, draws = 1000, uniforms = NULL,
                               max_steps = 1048576, seed = 1, ...) {
  run_named("perfect_sample")
}
