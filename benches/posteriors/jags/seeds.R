# Germination on 21 plates, by seed and root extract: Crowder (1978), as in the BUGS examples.
list(
  description = "logistic regression with random effects",
  model = "model {
    for (i in 1:21) {
      b[i] ~ dnorm(0, tau)
      logit(p[i]) <- alpha0 + alpha1 * seed[i] + alpha2 * root[i] + alpha12 * seed[i] * root[i] + b[i]
      r[i] ~ dbin(p[i], n[i])
    }
    alpha0 ~ dnorm(0, 1e-6)
    alpha1 ~ dnorm(0, 1e-6)
    alpha2 ~ dnorm(0, 1e-6)
    alpha12 ~ dnorm(0, 1e-6)
    tau ~ dgamma(0.001, 0.001)
    sigma <- 1 / sqrt(tau)
  }",
  data = list(
    r = c(10, 23, 23, 26, 17, 5, 53, 55, 32, 46, 10, 8, 10, 8, 23, 0, 3, 22, 15, 32, 3),
    n = c(39, 62, 81, 51, 39, 6, 74, 72, 51, 79, 13, 16, 30, 28, 45, 4, 12, 41, 30, 51, 7),
    seed = rep(0:1, c(11, 10)),
    root = rep(c(0, 1, 0, 1), c(5, 6, 5, 5))
  ),
  monitor = c("alpha0", "alpha1", "alpha2", "alpha12", "sigma"),
  start = function(chain) {
    list(
      alpha0 = rnorm(1, 0, 2), alpha1 = rnorm(1, 0, 2), alpha2 = rnorm(1, 0, 2), alpha12 = rnorm(1, 0, 2),
      tau = exp(rnorm(1, 1))
    )
  },
  draws = 12000, warmup = 100
)
