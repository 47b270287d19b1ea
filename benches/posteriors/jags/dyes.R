# Yields of dyestuff in five samples from each of six batches: Davies (1967), as given by Box and Tiao (1973).
yield <- matrix(byrow = TRUE, ncol = 5, c(
  1545, 1440, 1440, 1520, 1580, 1540, 1555, 1490, 1560, 1495, 1595, 1550, 1605, 1510, 1560,
  1445, 1440, 1595, 1465, 1545, 1595, 1630, 1515, 1635, 1625, 1520, 1455, 1450, 1480, 1445
))

# The means integrate out, which leaves a sum over a grid of the two log variances.
exact <- function() {
  grid <- expand.grid(within = exp(seq(5, 12, 0.02)), between = exp(seq(-12, 40, 0.02)))
  log_prior <- function(variance) -0.001 * (log(variance) + 1 / variance)
  batch_means <- rowMeans(yield)
  of_batch <- grid$between + grid$within / 5
  of_mean <- of_batch / 6
  log_weight <- log_prior(grid$within) + log_prior(grid$between) -
    12 * log(grid$within) - sum((yield - batch_means)^2) / (2 * grid$within) -
    2.5 * log(of_batch) - sum((batch_means - mean(yield))^2) / (2 * of_batch) +
    dnorm(mean(yield), 0, sqrt(1e10 + of_mean), log = TRUE)
  weight <- proportions(exp(log_weight - max(log_weight)))
  moments <- function(mean, variance = 0) {
    centre <- sum(weight * mean)
    c(mean = centre, sd = sqrt(sum(weight * (variance + (mean - centre)^2))))
  }
  shrinkage <- 1e10 / (1e10 + of_mean)
  cbind(
    theta = moments(shrinkage * mean(yield), shrinkage * of_mean),
    sigma2.with = moments(grid$within),
    sigma2.btw = moments(grid$between)
  )
}

list(
  description = "centred variance components, which stick near zero",
  model = "model {
    for (i in 1:6) {
      mu[i] ~ dnorm(theta, tau.btw)
      for (j in 1:5) { y[i, j] ~ dnorm(mu[i], tau.with) }
    }
    theta ~ dnorm(0, 1e-10)
    tau.with ~ dgamma(0.001, 0.001)
    tau.btw ~ dgamma(0.001, 0.001)
    sigma2.with <- 1 / tau.with
    sigma2.btw <- 1 / tau.btw
  }",
  data = list(y = yield),
  monitor = c("theta", "sigma2.with", "sigma2.btw"),
  start = function(chain) {
    list(theta = rnorm(1, 1500, 100), tau.with = exp(rnorm(1, -7, 2)), tau.btw = exp(rnorm(1, -7, 2)))
  },
  draws = 60000, warmup = 100, runs = 100, healthy = FALSE, exact = exact
)
