# Beetles killed by eight concentrations of carbon disulphide: Bliss (1935), as in the BUGS examples.
dose <- c(1.6907, 1.7242, 1.7552, 1.7842, 1.8113, 1.8369, 1.8610, 1.8839)

list(
  description = "logistic dose response",
  model = "model {
    for (i in 1:8) { killed[i] ~ dbin(ilogit(level + beta * (dose[i] - mean(dose))), exposed[i]) }
    level ~ dnorm(0, 0.001)
    beta ~ dnorm(0, 0.001)
    alpha <- level - beta * mean(dose)
  }",
  data = list(dose = dose, exposed = c(59, 60, 62, 56, 63, 59, 62, 60), killed = c(6, 13, 18, 28, 52, 53, 61, 60)),
  monitor = c("alpha", "beta", "level"),
  start = function(chain) list(level = rnorm(1, 0, 3), beta = rnorm(1, 0, 30)),
  draws = 2500, warmup = 40
)
