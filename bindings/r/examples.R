# The example on each diagnostic's help page, under its name. `make generate` copies them there.

## summary
x <- mcd_example_draws()
mcd_summary(x)
mcd_summary(x, columns = c("mean", "rhat"), parameters = "theta", skip = 200)

## rhat
x <- mcd_example_draws()
x[, 1, "mu"] <- x[, 1, "mu"] + 1 # one chain strays
mcd_rhat(x)
mcd_rhat(x, method = "split", chains = 2:4)

## nested_rhat
x <- mcd_example_draws(n_draws = 10, n_chains = 64)
mcd_nested_rhat(x, superchains = rep(1:4, each = 16))

## ess
x <- mcd_example_draws()
mcd_ess(x)
mcd_ess(x, method = "quantile", probability = 0.9)

## mcse
x <- mcd_example_draws()
mcd_mcse(x)
mcd_mcse(x, method = "sd")

## quantiles
mcd_quantiles(mcd_example_draws(), probabilities = c(0.05, 0.95))

## hdi
mcd_hdi(rexp(4000), probability = 0.9)

## pareto
mcd_pareto(rcauchy(4000))

## hmc
x <- data.frame(
  chain = rep(1:2, each = 500), energy__ = rchisq(1000, 10), divergent__ = rbinom(1000, 1, 0.01), treedepth__ = 3
)
mcd_hmc(x)

## gelman_rubin
mcd_gelman_rubin(mcd_example_draws(), skip = 200)

## interval_psrf
mcd_interval_psrf(mcd_example_draws(), probability = 0.9)

## moment_psrf
mcd_moment_psrf(mcd_example_draws(), order = 4)

## multivariate_psrf
mcd_multivariate_psrf(mcd_example_draws())

## geweke
x <- rnorm(1000) + 3 * exp(-(1:1000) / 50) # a slow start
mcd_geweke(x)
mcd_geweke(x, skip = 300)

## heidelberger_welch
mcd_heidelberger_welch(10 + rnorm(1000) + 3 * exp(-(1:1000) / 50))

## raftery_lewis
mcd_raftery_lewis(mcd_example_draws(5000, 1), probability = 0.025, accuracy = 0.005)

## cusum
path <- mcd_cusum(mcd_example_draws(), chains = 1, parameters = "tau")
plot(path)

## hairiness
mcd_hairiness(mcd_example_draws(), chains = 1)

## asymptotic_variance
x <- mcd_example_draws()
mcd_asymptotic_variance(x)
mcd_asymptotic_variance(x, estimator = "initial_sequence")

## asymptotic_covariance
sigma <- mcd_asymptotic_covariance(mcd_example_draws())
xtabs(covariance ~ parameter + other_parameter, sigma)

## multivariate_ess
mcd_multivariate_ess(mcd_example_draws(), epsilon = 0.1)

## minimum_ess
mcd_minimum_ess(dimension = 10, epsilon = 0.05)

## stable_rhat
mcd_stable_rhat(mcd_example_draws(n_chains = 1))

## running_mean
means <- mcd_running_mean(mcd_example_draws(), parameters = "tau")
plot(means)

## autocorrelation
lags <- mcd_autocorrelation(mcd_example_draws(), max_lag = 20)
plot(lags)

## cross_correlation
mcd_cross_correlation(mcd_example_draws(), parameters = c("mu", "tau"), lag = 1)

## density
curves <- mcd_density(mcd_example_draws(), parameters = "mu")
plot(curves)

## chain_divergence
x <- mcd_example_draws()
x[, 3:4, "mu"] <- x[, 3:4, "mu"] + 2 # two chains in another mode
distances <- mcd_chain_divergence(x, parameters = "mu")
distances
plot(distances)

## chain_normality
mcd_chain_normality(mcd_example_draws(200, 50))

## normality_control
control <- mcd_normality_control(mcd_example_draws(500, 50), parameters = "mu", cells = 6)
control[c("cell", "mass", "accepted_at", "t_m", "t_s")]
plot(control)

## finite_chain
mcd_finite_chain(transition = rbind(c(0.9, 0.1), c(0.3, 0.7)), states = 1:2)
mcd_finite_chain(sample(3, 2000, replace = TRUE))

## garren_smith
# Many short chains from one start, which they forget at the rate 0.8.
chains <- replicate(500, c(filter(rnorm(40, sd = 0.6), 0.8, "recursive", init = 2)), simplify = FALSE)
mcd_garren_smith(chains, upper = 0)

## regeneration
walk <- Reduce(function(state, move) max(state + move, 0), sample(c(-1, -1, 1), 5000, TRUE), accumulate = TRUE)
tours <- mcd_regeneration(walk, atoms = 0, points = 50)
tours[1, c("tours", "mean", "mcse", "srq_distance")]
plot(tours)

## coupling
# Chains from different starts that share their random numbers.
noise <- rnorm(100)
chains <- lapply(c(-10, 0, 10), function(start) c(filter(noise, 0.5, "recursive", init = start)))
mcd_coupling(chains, tolerance = 1e-6)

## assess
x <- mcd_example_draws()
x[, 1, "mu"] <- x[, 1, "mu"] + 1 # one chain strays
mcd_assess(x)

## warmup
x <- array(rnorm(4000) + 10 * exp(-(1:1000) / 30), c(1000, 4, 1))
found <- mcd_warmup(x)
mcd_summary(x, skip = found$skip[1])

## trajectory
x <- mcd_example_draws()
history <- mcd_trajectory(x, parameters = "tau")
plot(history)
mcd_trajectory(x, "ess", method = "tail", step = 250, parameters = "tau")

## trace
plot(mcd_trace(mcd_example_draws(5000), points = 500, parameters = c("mu", "tau")))

## rank_histogram
x <- mcd_example_draws()
x[, 1, "mu"] <- x[, 1, "mu"] * 2 # one chain is too wide
plot(mcd_rank_histogram(x, parameters = c("mu", "tau")))

## score
x <- mcd_example_draws() # every variable is standard normal
x[, , "mu"] <- x[, , "mu"] + 0.3 # all chains are wrong alike, which R-hat cannot see
bands <- mcd_score(x, model = list(gradient = function(x) -x))
bands
plot(bands)
plot(mcd_trajectory(x, "score", score = -x, parameters = c("mu", "tau")))

## score_joint
x <- 1.3 * mcd_example_draws() # too wide for a standard normal target
mcd_score_joint(x, score = -x, information = diag(4))

## path_density
x <- mcd_example_draws(200)
plot(mcd_path_density(x, score = -x, parameters = "mu"))

## path_distance
x <- mcd_example_draws(200)
plot(mcd_path_distance(x, score = -x, parameters = "mu"))

## path_log_ratio
# From exp(-y^2 / 2) at t = 0 to exp(-4 y^2 / 2) at t = 1, the constant halves.
t <- runif(4000)
y <- rnorm(4000, sd = 1 / sqrt(1 + 3 * t))
mcd_path_log_ratio(t, score = -3 * y^2 / 2, path_lower = 0, path_upper = 1)
log(1 / 2)

## ritter_tanner
# Autoregressions that start far from their standard normal target.
chains <- lapply(seq(-8, 8, length.out = 8), function(start) {
  c(start, filter(rnorm(40, sd = 0.6), 0.8, "recursive", init = start))
})
model <- mcd_model_new(
  log_density = function(x) -x^2 / 2,
  transition_density = function(from, to) dnorm(to, 0.8 * from, 0.6, log = TRUE)
)
plot(mcd_ritter_tanner(chains, model, spacing = 2))

## zellner_min
# A Gibbs sampler for two standard normals with the correlation 0.8.
scan <- function(x, iteration) {
  x[1] <- rnorm(1, 0.8 * x[2], 0.6)
  x[2] <- rnorm(1, 0.8 * x[1], 0.6)
  x
}
chains <- lapply(1:5, function(chain) do.call(rbind, Reduce(scan, 1:100, c(4, 4), accumulate = TRUE)))
conditional <- function(x, block) dnorm(x[block], 0.8 * x[-block], 0.6, log = TRUE)
plot(mcd_zellner_min(chains, list(conditional_density = conditional), point = c(0.5, 0), spacing = 5))

## liu_liu_rubin
# Autoregressions that start far from their standard normal target.
chains <- lapply(seq(-8, 8, length.out = 8), function(start) {
  c(start, filter(rnorm(40, sd = 0.6), 0.8, "recursive", init = start))
})
model <- mcd_model_new(
  log_density = function(x) -x^2 / 2,
  transition_density = function(from, to) dnorm(to, 0.8 * from, 0.6, log = TRUE)
)
plot(mcd_liu_liu_rubin(chains, model))

## roberts
# Autoregressions that start far from their standard normal target.
chains <- lapply(seq(-4, 4, length.out = 8), function(start) {
  c(start, filter(rnorm(40, sd = 0.6), 0.8, "recursive", init = start))
})
model <- mcd_model_new(
  log_density = function(x) -x^2 / 2,
  transition_density = function(from, to) dnorm(to, 0.8 * from, 0.6, log = TRUE)
)
plot(mcd_roberts(chains, model))

## total_variation
# Autoregressions that start far apart.
chains <- lapply(c(-20, 0, 20), function(start) c(start, filter(rnorm(100, sd = 0.6), 0.8, "recursive", init = start)))
model <- mcd_model_new(
  transition_draw = function(from) rnorm(1, 0.8 * from, 0.6),
  transition_density = function(from, to) dnorm(to, 0.8 * from, 0.6, log = TRUE)
)
plot(mcd_total_variation(chains, model, batch_size = 20, simulations = 20))

## drift_bound
mcd_drift_bound(lambda = 0.5, b = 1, d = 6, epsilon = 0.3, start_drift = 2)

## drift_constants
model <- mcd_model_new(
  n_params = 1,
  transition_draw = function(from) rnorm(1, from / 2, sqrt(3 / 4)),
  transition_density = function(from, to) dnorm(to, from / 2, sqrt(3 / 4), log = TRUE),
  drift = function(x) x^2
)
mcd_drift_constants(model, starts = -4:4, simulations = 1000)

## independence_bound
mcd_independence_bound(max_weight = 2)

# The same sampler, from its model: an Exp(1) target and an Exp(1/2) proposal.
model <- mcd_model_new(
  n_params = 1,
  log_density = function(x) -x,
  proposal_draw = function(from) rexp(1, 0.5),
  proposal_density = function(from, to) dexp(to, 0.5, log = TRUE)
)
mcd_independence_bound(model = model, simulations = 10000)

## gaussian_gibbs_rate
covariance <- rbind(c(1, 0.9, 0.1), c(0.9, 1, 0.1), c(0.1, 0.1, 1))
mcd_gaussian_gibbs_rate(covariance = covariance)
mcd_gaussian_gibbs_rate(covariance = covariance, blocks = c(1, 1, 2))

## perfect_sample
# A walk on 1 to 4 that steps up with probability 1/3.
update <- function(from, uniforms) min(max(from + if (uniforms < 1 / 3) 1 else -1, 1), 4)
exact <- mcd_perfect_sample(list(n_params = 1, update = update), lower = 1, upper = 4, draws = 300)
table(exact$value)

## missing_mass
# The target has two equal modes, and every chain is in one of them.
target <- function(x) log(dnorm(x, -5) + dnorm(x, 5))
x <- array(rnorm(2000, 5), c(500, 4, 1))
mcd_rhat(x)
mcd_missing_mass(x, target, lower = -12, upper = 12)

## yu_l1
# The target has two equal modes. One chain is in both, and the other in one.
target <- function(x) log(dnorm(x, -2) + dnorm(x, 2))
chains <- list(rnorm(1000, sample(c(-2, 2), 1000, TRUE)), rnorm(1000, 2))
mcd_yu_l1(chains, target, lower = -8, upper = 8)
