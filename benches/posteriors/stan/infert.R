# Infertility after abortions in 248 women: Trichopoulos et al. (1976), from R's datasets. A group is an age.
women <- datasets::infert
x <- scale(women[c("spontaneous", "induced", "parity")])
age <- factor(women$age)

list(
  description = "logistic regression with a group variance near zero",
  program = "multilevel",
  data = list(N = nrow(x), K = ncol(x), J = nlevels(age), x = x, group = as.integer(age), y = women$case),
  draws = 1500, warmup = 150
)
