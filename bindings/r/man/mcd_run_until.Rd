\name{mcd_run_until}
\alias{mcd_run_until}
\title{Run a sampler until it has converged}
\description{
Asks a function for more draws until the stopping rules hold or a budget is spent. Let it return the warm-up too: the
rules find where that ends, and the summary, the verdict and the report of the result leave it out.
}
\usage{
mcd_run_until(step, rules = "rhat_ess", ..., min_draws = NULL,
              max_draws = 100000, max_seconds = NULL, check_growth = NULL,
              check_every = NULL, stop_if_hopeless = NULL, draws = NULL,
              progress = interactive())
}
\arguments{
\item{step}{A function of \code{n} that goes on with the run, and returns the next \code{n} draws of every chain in
  \link[=mcd_input]{any form} but a handle. It may return more or fewer. \code{n} may be 1, so do not let a dimension
  drop.}
\item{rules}{The names of \link[=mcd_rules]{rules} that must all hold; or a list, named by rule, of each one's options.}
\item{...}{Options for every rule, such as \code{skip} for a warm-up of known length.}
\item{min_draws, max_draws, max_seconds, check_growth, check_every, stop_if_hopeless}{As for
  \code{\link{mcd_monitor_new}}. Time is checked between calls of \code{step}.}
\item{draws}{A \link[=mcd_draws_new]{handle} to append to; by default a new one. Give one to go on with a run, to keep
  the draws if the run is interrupted or fails, or to run in bounded memory.}
\item{progress}{Whether to keep a line of messages that says what the run is waiting for.}
}
\value{
A list of class \code{"mcd_stopped_run"}, which every diagnostic takes as draws.
\item{verdict}{\code{"targets_met"}; or \code{"budget_spent"} or \code{"hopeless"}, which come with a warning of
  class \code{"mcd_budget_spent"} or \code{"mcd_hopeless"}.}
\item{draws}{The handle, with every draw and the \link[=mcd_draws_warmup]{warm-up on record}.
  \code{\link[=as.array.mcd_draws]{as.array}(run, keep_warmup = FALSE)} gives the kept draws.}
\item{status}{The last \code{\link{mcd_monitor_status}}. Its column \code{run_passed} says whether
  \code{\link{mcd_assess}} passes the kept draws.}
}
\examples{
# Four random-walk Metropolis chains on a standard normal, started far out.
state <- c(-50, -20, 20, 50)
step <- function(n) {
  block <- array(0, c(n, 4, 1), list(NULL, NULL, "mu"))
  for (i in seq_len(n)) {
    proposal <- state + rnorm(4, sd = 2.4)
    state <<- ifelse(log(runif(4)) < (state^2 - proposal^2) / 2, proposal, state)
    block[i, , ] <- state
  }
  block
}
run <- mcd_run_until(step, list(rhat_ess = list(), fixed_width = list(epsilon = 0.05)))
run
mcd_summary(run)

if (requireNamespace("rjags", quietly = TRUE)) {
  code <- "model { mu ~ dnorm(0, 0.01); for (i in 1:3) { y[i] ~ dnorm(mu, 1) } }"
  jags <- rjags::jags.model(textConnection(code), list(y = c(1.2, 0.4, 2.1)), n.chains = 4, quiet = TRUE)
  mcd_run_until(function(n) rjags::coda.samples(jags, "mu", n, progress.bar = "none"))
}
}
