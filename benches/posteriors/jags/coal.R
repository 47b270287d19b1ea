# Disasters in British coal mines in each year from 1851: Jarrett (1979). The change point follows Carlin, Gelfand and
# Smith (1992), with exponential priors on the rates.
disasters <- c(
  4, 5, 4, 1, 0, 4, 3, 4, 0, 6, 3, 3, 4, 0, 2, 6, 3, 3, 5, 4, 5, 3, 1, 4, 4, 1, 5, 5, 3, 4, 2, 5, 2, 2, 3, 4, 2, 1,
  3, 2, 2, 1, 1, 1, 1, 3, 0, 0, 1, 0, 1, 1, 0, 0, 3, 1, 0, 3, 2, 2, 0, 1, 1, 1, 0, 1, 0, 1, 0, 0, 0, 2, 1, 0, 0, 0,
  1, 1, 0, 2, 3, 3, 1, 1, 2, 1, 1, 1, 1, 2, 4, 2, 0, 0, 0, 1, 4, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1
)
years <- length(disasters)
total <- sum(disasters)
before <- cumsum(disasters)[-years]

# Given the change point, both rates are gamma.
exact <- function() {
  change <- seq_along(before)
  early <- list(shape = 1 + before, rate = 1 + change)
  late <- list(shape = 1 + total - before, rate = 1 + years - change)
  integral <- function(gamma) lgamma(gamma$shape) - gamma$shape * log(gamma$rate)
  weight <- proportions(exp(integral(early) + integral(late)))
  moments <- function(mean, variance = 0) {
    centre <- sum(weight * mean)
    c(mean = centre, sd = sqrt(sum(weight * (variance + (mean - centre)^2))))
  }
  of_gamma <- function(gamma) moments(gamma$shape / gamma$rate, gamma$shape / gamma$rate^2)
  cbind(change = moments(change), early = of_gamma(early), late = of_gamma(late))
}

list(
  description = "a discrete change point",
  # The likelihood is written through its sufficient statistics, as the chance of a Poisson zero, which is far faster.
  model = "model {
    change ~ dcat(rep(1, years - 1))
    early ~ dexp(1)
    late ~ dexp(1)
    zero ~ dpois(1000 + early * change + late * (years - change) -
      before[change] * log(early) - (total - before[change]) * log(late))
  }",
  data = list(zero = 0, years = years, total = total, before = before),
  monitor = c("change", "early", "late"),
  start = function(chain) list(change = sample.int(years - 1, 1), early = rexp(1, 0.2), late = rexp(1, 0.2)),
  draws = 1500, warmup = 10, exact = exact
)
