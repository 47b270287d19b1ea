# A cross-over trial of two tablets in ten subjects: Gelfand, Hills, Racine-Poon and Smith (1990), as in the BUGS
# examples.
first_tablet <- c(1, 1, -1, -1, -1, 1, 1, 1, -1, -1)

list(
  description = "a cross-over trial with subject effects",
  model = "model {
    for (i in 1:10) {
      delta[i] ~ dnorm(0, tau2)
      for (k in 1:2) { y[i, k] ~ dnorm(mu + tablet[i, k] * phi / 2 + period[k] * pi / 2 + delta[i], tau1) }
    }
    mu ~ dnorm(0, 1e-6)
    phi ~ dnorm(0, 1e-6)
    pi ~ dnorm(0, 1e-6)
    tau1 ~ dgamma(0.001, 0.001)
    tau2 ~ dgamma(0.001, 0.001)
    sigma1 <- 1 / sqrt(tau1)
    sigma2 <- 1 / sqrt(tau2)
    theta <- exp(phi)
  }",
  data = list(
    y = cbind(
      c(1.40, 1.64, 1.44, 1.36, 1.65, 1.08, 1.09, 1.25, 1.25, 1.30),
      c(1.65, 1.57, 1.58, 1.68, 1.69, 1.31, 1.43, 1.44, 1.39, 1.52)
    ),
    tablet = cbind(first_tablet, -first_tablet),
    period = c(1, -1)
  ),
  monitor = c("mu", "theta", "pi", "sigma1", "sigma2"),
  start = function(chain) {
    list(mu = runif(1, 1, 2), phi = rnorm(1), pi = rnorm(1), tau1 = exp(rnorm(1)), tau2 = exp(rnorm(1)))
  },
  draws = 5000, warmup = 60
)
