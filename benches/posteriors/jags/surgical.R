# Deaths after cardiac surgery on babies in 12 hospitals, from the BUGS examples.
list(
  description = "hierarchical binomial rates",
  model = "model {
    for (i in 1:12) {
      b[i] ~ dnorm(mu, tau)
      logit(p[i]) <- b[i]
      deaths[i] ~ dbin(p[i], operations[i])
    }
    mu ~ dnorm(0, 1e-6)
    tau ~ dgamma(0.001, 0.001)
    sigma <- 1 / sqrt(tau)
  }",
  data = list(
    operations = c(47, 148, 119, 810, 211, 196, 148, 215, 207, 97, 256, 360),
    deaths = c(0, 18, 8, 46, 8, 13, 9, 31, 14, 8, 29, 24)
  ),
  monitor = c("p", "mu", "sigma"),
  start = function(chain) list(b = rnorm(12, 0, 3), mu = rnorm(1, 0, 3), tau = exp(rnorm(1))),
  draws = 3000, warmup = 10
)
