# Failures of ten pumps in so many thousand hours: Gaver and O'Muircheartaigh (1987). The model is that of George, Makov
# and Smith (1993).
list(
  description = "gamma-Poisson rates, one chain far out",
  model = "model {
    for (i in 1:10) {
      theta[i] ~ dgamma(alpha, beta)
      failures[i] ~ dpois(theta[i] * hours[i])
    }
    alpha ~ dexp(1)
    beta ~ dgamma(0.1, 1)
  }",
  data = list(
    hours = c(94.3, 15.7, 62.9, 126, 5.24, 31.4, 1.05, 1.05, 2.1, 10.5),
    failures = c(5, 1, 5, 14, 3, 19, 1, 1, 4, 22)
  ),
  monitor = c("theta", "alpha", "beta"),
  start = function(chain) {
    if (chain == 4) list(alpha = 50, beta = 50) else list(alpha = exp(rnorm(1)), beta = exp(rnorm(1)))
  },
  draws = 2500, warmup = 30
)
