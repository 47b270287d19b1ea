# Writes the files that the command's tests read, and what posterior makes of their draws.

set.seed(1)
n <- 1000
chains <- lapply(1:4, function(chain) {
  data.frame(
    lp__ = -rchisq(n, 3), stepsize__ = chain / 10, treedepth__ = rep(c(3, 3, 3, 6), length.out = n), divergent__ = 0,
    energy__ = rchisq(n, 6), mu = rnorm(n, 5), theta.1 = rnorm(n), theta.2 = rexp(n)
  )
})

write_stan <- function(draws, path) {
  rows <- do.call(paste, c(draws, sep = ","))
  settings <- c("stan_version_major = 2", "num_samples = 1000", "num_warmup = 10", "save_warmup = 1", "max_depth = 6")
  writeLines(c(
    paste("#", settings), paste(names(draws), collapse = ","), rep("-99,1,1,1,99,99,99,99", 10),
    "# Adaptation terminated", rows, "#  Elapsed Time: 1 seconds (Warm-up)"
  ), path)
}
for (chain in 1:4) write_stan(chains[[chain]], sprintf("output_%d.csv", chain))
write_stan(transform(chains[[4]], mu = chains[[4]]$mu + 3), "shifted.csv")
write_stan(transform(chains[[4]], divergent__ = seq_len(n) %in% 1:3 + 0), "divergent.csv")

draws <- posterior::as_draws_df(do.call(rbind, Map(function(draws, chain) {
  data.frame(draws[c("mu", "theta.1", "theta.2")], .chain = chain)
}, chains, 1:4)))
summary <- posterior::summarise_draws(draws, "mean", "sd", "rhat", "ess_bulk")
write.csv(lapply(summary, as.vector), "expected.csv", row.names = FALSE)

frame <- as.data.frame(draws)
write.csv(frame, "r_csv.csv")
write.csv2(frame, "r_csv2.csv", row.names = FALSE)
write.csv(frame, "r_utf16.csv", fileEncoding = "UTF-16LE")
write.table(frame, "r_table.csv")
write.table(frame, "r_tabs.csv", sep = "\t", dec = ",", quote = FALSE, row.names = FALSE)

# Random-walk Metropolis, a chain for each start, with a node that never moves. The chains take turns by row.
write_walk <- function(state, log_density, path, n = 8000) {
  x <- matrix(0, n, length(state))
  for (i in seq_len(n)) {
    proposal <- state + rnorm(length(state), sd = 2.4)
    state <- ifelse(log(runif(length(state))) < log_density(proposal) - log_density(state), proposal, state)
    x[i, ] <- state
  }
  write.csv(data.frame(chain = seq_along(state), x = c(t(x)), rare = 0), path, row.names = FALSE)
}
write_walk(c(50, -50, 40, 60), function(x) -x^2 / 2, "far.csv")
write_walk(c(-30, -30, 30, 30), function(x) -(abs(x) - 20)^2 / 2, "modes.csv")
