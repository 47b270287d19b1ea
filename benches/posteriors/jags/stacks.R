# Loss of ammonia in a plant on 21 days: Brownlee (1965), from R's datasets.
list(
  description = "regression with t errors",
  model = "model {
    for (i in 1:21) { y[i] ~ dt(level + inprod(z[i, ], beta), tau, 4) }
    level ~ dnorm(0, 1e-5)
    for (j in 1:3) { beta[j] ~ dnorm(0, 1e-5) }
    tau ~ dgamma(0.001, 0.001)
    sigma <- 1 / sqrt(tau)
  }",
  data = list(y = datasets::stack.loss, z = scale(datasets::stack.x)),
  monitor = c("level", "beta", "sigma"),
  start = function(chain) list(level = rnorm(1, 0, 20), beta = rnorm(3, 0, 10), tau = exp(rnorm(1))),
  draws = 3000, warmup = 50
)
