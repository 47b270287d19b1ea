# Weights of 30 young rats at five ages: Gelfand, Hills, Racine-Poon and Smith (1990), as in the BUGS examples.
weight <- matrix(byrow = TRUE, ncol = 5, c(
  151, 199, 246, 283, 320, 145, 199, 249, 293, 354, 147, 214, 263, 312, 328, 155, 200, 237, 272, 297,
  135, 188, 230, 280, 323, 159, 210, 252, 298, 331, 141, 189, 231, 275, 305, 159, 201, 248, 297, 338,
  177, 236, 285, 350, 376, 134, 182, 220, 260, 296, 160, 208, 261, 313, 352, 143, 188, 220, 273, 314,
  154, 200, 244, 289, 325, 171, 221, 270, 326, 358, 163, 216, 242, 281, 312, 160, 207, 248, 288, 324,
  142, 187, 234, 280, 316, 156, 203, 243, 283, 317, 157, 212, 259, 307, 336, 152, 203, 246, 286, 321,
  154, 205, 253, 298, 334, 139, 190, 225, 267, 302, 146, 191, 229, 272, 302, 157, 211, 250, 285, 323,
  132, 185, 237, 286, 331, 160, 207, 257, 303, 345, 169, 216, 261, 295, 333, 157, 205, 248, 289, 316,
  137, 180, 219, 258, 291, 153, 200, 244, 286, 324
))

list(
  description = "hierarchical growth lines",
  model = "model {
    for (i in 1:30) {
      alpha[i] ~ dnorm(alpha.c, alpha.tau)
      beta[i] ~ dnorm(beta.c, beta.tau)
      for (j in 1:5) { y[i, j] ~ dnorm(alpha[i] + beta[i] * (age[j] - 22), tau.c) }
    }
    alpha.c ~ dnorm(0, 1e-6)
    beta.c ~ dnorm(0, 1e-6)
    alpha.tau ~ dgamma(0.001, 0.001)
    beta.tau ~ dgamma(0.001, 0.001)
    tau.c ~ dgamma(0.001, 0.001)
    sigma <- 1 / sqrt(tau.c)
    alpha0 <- alpha.c - 22 * beta.c
  }",
  data = list(y = weight, age = c(8, 15, 22, 29, 36)),
  monitor = c("alpha", "beta", "alpha.c", "beta.c", "alpha.tau", "beta.tau", "alpha0", "sigma"),
  start = function(chain) {
    list(
      alpha = rnorm(30, 250, 50), beta = rnorm(30, 6, 3), alpha.c = rnorm(1, 200, 50), beta.c = rnorm(1, 6, 3),
      alpha.tau = exp(rnorm(1, -6)), beta.tau = exp(rnorm(1, -2)), tau.c = exp(rnorm(1, -6))
    )
  },
  draws = 2000, warmup = 50
)
