# The first of the BUGS examples. Its coefficients have the tails of a t with three degrees of freedom.
x <- -2:2
y <- c(1, 3, 3, 3, 5)

# Given the precision the coefficients are normal and independent, which leaves a sum over a grid of its logarithm.
exact <- function() {
  tau <- exp(seq(-30, 6, 0.01))
  coefficient <- function(predictor) {
    precision <- 1e-6 + tau * sum(predictor^2)
    list(mean = tau * sum(predictor * y) / precision, variance = 1 / precision)
  }
  alpha <- coefficient(rep(1, 5))
  beta <- coefficient(x)
  integral <- function(normal) (log(normal$variance) + normal$mean^2 / normal$variance) / 2
  weight <- proportions(exp(2.501 * log(tau) - tau * (0.001 + sum(y^2) / 2) + integral(alpha) + integral(beta)))
  moments <- function(mean, variance = 0) {
    centre <- sum(weight * mean)
    c(mean = centre, sd = sqrt(sum(weight * (variance + (mean - centre)^2))))
  }
  cbind(alpha = do.call(moments, alpha), beta = do.call(moments, beta), tau = moments(tau))
}

list(
  description = "a line through five points, with heavy tails",
  model = "model {
    for (i in 1:5) { y[i] ~ dnorm(alpha + beta * x[i], tau) }
    alpha ~ dnorm(0, 1e-6)
    beta ~ dnorm(0, 1e-6)
    tau ~ dgamma(0.001, 0.001)
  }",
  data = list(x = x, y = y),
  monitor = c("alpha", "beta", "tau"),
  start = function(chain) list(alpha = rnorm(1, 0, 100), beta = rnorm(1, 0, 100), tau = exp(rnorm(1, -4, 2))),
  draws = 2000, warmup = 10, exact = exact
)
