# Fuel consumption of 32 cars: Henderson and Velleman (1981), from R's datasets.
x <- as.matrix(datasets::mtcars[c("wt", "hp", "am")])

list(
  description = "linear regression on uncentred predictors",
  program = "regression",
  data = list(N = nrow(x), K = ncol(x), x = x, y = datasets::mtcars$mpg),
  draws = 2000, warmup = 200
)
