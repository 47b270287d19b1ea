# Ages and lengths of 27 dugongs: Ratkowsky (1983), as in the BUGS examples. The priors of alpha and beta are narrower
# than there, where their variances depend on a ridge towards gamma = 1 that no run of this length explores.
list(
  description = "a nonlinear growth curve",
  model = "model {
    for (i in 1:27) { size[i] ~ dnorm(alpha - beta * pow(gamma, age[i]), tau) }
    alpha ~ dnorm(0, 0.1)
    beta ~ dnorm(0, 0.1)
    gamma ~ dunif(0.5, 1)
    tau ~ dgamma(0.001, 0.001)
    sigma <- 1 / sqrt(tau)
  }",
  data = list(
    age = c(
      1, 1.5, 1.5, 1.5, 2.5, 4, 5, 5, 7, 8, 8.5, 9, 9.5, 9.5, 10, 12, 12, 13, 13, 14.5, 15.5, 15.5, 16.5, 17, 22.5, 29,
      31.5
    ),
    size = c(
      1.80, 1.85, 1.87, 1.77, 2.02, 2.27, 2.15, 2.26, 2.47, 2.19, 2.26, 2.40, 2.39, 2.41, 2.50, 2.32, 2.32, 2.43, 2.47,
      2.56, 2.65, 2.47, 2.64, 2.56, 2.70, 2.72, 2.57
    )
  ),
  monitor = c("alpha", "beta", "gamma", "sigma"),
  start = function(chain) {
    list(alpha = rnorm(1, 2, 1), beta = rnorm(1, 1, 1), gamma = runif(1, 0.5, 0.9), tau = exp(rnorm(1)))
  },
  draws = 10000, warmup = 30
)
