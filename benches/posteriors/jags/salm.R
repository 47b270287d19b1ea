# Salmonella colonies on three plates at each of six doses of quinoline: Breslow (1984), as in the BUGS examples.
dose <- c(0, 10, 33, 100, 333, 1000)

list(
  description = "Poisson regression with extra variation",
  model = "model {
    for (i in 1:6) {
      for (j in 1:3) {
        lambda[i, j] ~ dnorm(0, tau)
        y[i, j] ~ dpois(exp(level + beta * log_dose[i] + gamma * dose[i] + lambda[i, j]))
      }
    }
    level ~ dnorm(0, 1e-6)
    beta ~ dnorm(0, 1e-6)
    gamma ~ dnorm(0, 1e-6)
    tau ~ dgamma(0.001, 0.001)
    sigma <- 1 / sqrt(tau)
  }",
  data = list(
    y = matrix(c(15, 21, 29, 16, 18, 21, 16, 26, 33, 27, 41, 60, 33, 38, 41, 20, 27, 42), ncol = 3, byrow = TRUE),
    log_dose = log(dose + 10) - mean(log(dose + 10)),
    dose = (dose - mean(dose)) / 1000
  ),
  monitor = c("level", "beta", "gamma", "sigma"),
  start = function(chain) list(level = runif(1, 2, 4), beta = runif(1), gamma = rnorm(1), tau = exp(rnorm(1, 2))),
  draws = 8000, warmup = 80
)
