# Fertility in 47 Swiss provinces: Mosteller and Tukey (1977), from R's datasets.
x <- scale(datasets::swiss[-1])

list(
  description = "linear regression on standardised predictors",
  program = "regression",
  data = list(N = nrow(x), K = ncol(x), x = x, y = datasets::swiss$Fertility),
  draws = 1500, warmup = 150
)
