# Tests for H. influenzae in 50 children: Amanda Leach's trial, from the MASS package of Venables and Ripley (2002).
tests <- MASS::bacteria
x <- model.matrix(~ trt + I(week > 2), tests)[, -1]

list(
  description = "logistic regression with 50 group intercepts",
  program = "multilevel",
  data = list(
    N = nrow(x), K = ncol(x), J = nlevels(tests$ID), x = x, group = as.integer(tests$ID), y = as.integer(tests$y == "y")
  ),
  draws = 2000, warmup = 200
)
