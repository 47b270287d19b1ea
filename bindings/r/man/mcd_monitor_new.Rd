\name{mcd_monitor_new}
\alias{mcd_monitor}
\alias{mcd_monitor_new}
\alias{mcd_monitor_add_rule}
\alias{mcd_monitor_check}
\alias{mcd_monitor_evaluate}
\alias{mcd_monitor_status}
\alias{mcd_monitor_kept_draws}
\title{Monitors, which say when to stop}
\description{
A monitor holds \link[=mcd_rules]{stopping rules} and budgets for one run. Ask it as often as you like: it evaluates the
rules only on the first call, when its schedule says so, and when a budget runs out.

A rule finds the warm-up itself, unless it is given \code{skip} or \code{skip_fraction}. A stop puts the cut
\link[=mcd_draws_warmup]{on record} in the handle, so that \code{\link{mcd_summary}} and its like leave it out. Other
forms of draws cannot hold that record: for them, use \code{mcd_monitor_kept_draws}.
}
\usage{
mcd_monitor_new(min_draws = NULL, max_draws = NULL, max_seconds = NULL,
                check_growth = NULL, check_every = NULL,
                stop_if_hopeless = NULL)
mcd_monitor_add_rule(monitor, rule, ...)
mcd_monitor_check(monitor, x)
mcd_monitor_evaluate(monitor, x)
mcd_monitor_status(monitor)
mcd_monitor_kept_draws(monitor, x)
}
\arguments{
\item{min_draws}{The targets are not met before this many draws per chain; by default 100.}
\item{max_draws, max_seconds}{Budgets, in draws per chain and in seconds from now. By default there are none, and chains
  that never mix never stop.}
\item{check_growth}{The factor by which the run grows between checks; by default 1.1.}
\item{check_every}{In place of that, a fixed number of draws between checks.}
\item{stop_if_hopeless}{\code{TRUE} to stop once more draws will not help: chains are copies, stuck or apart, a draw is
  not finite, or the sampler goes on diverging.}
\item{monitor}{A monitor.}
\item{rule}{The name of a rule, which must hold together with all others. Until one is added, \code{"rhat_ess"}
  applies.}
\item{...}{Its options, by name.}
\item{x}{All the draws so far, in \link[=mcd_input]{any form}. A \link[=mcd_draws_new]{handle} is the fastest.}
}
\value{
\code{mcd_monitor_new} gives a handle of class \code{"mcd_monitor"}, which \code{mcd_monitor_add_rule} changes in place
and returns invisibly.

\code{mcd_monitor_check} gives \code{"continue"}, \code{"targets_met"}, \code{"budget_spent"} or, only with
\code{stop_if_hopeless}, \code{"hopeless"}. A verdict to stop stands until a rule is added. \code{mcd_monitor_evaluate}
gives the same whatever the schedule says, for a run that ends between checks, and records the warm-up whatever the
verdict.

\code{mcd_monitor_kept_draws} gives a new handle with the draws of \code{x} after the greatest \code{skip} of the
status. That of a bounded handle still has all its batches, with the warm-up on record.

\code{mcd_monitor_status} gives a \link[=mcd_table]{data frame} of what the last evaluation found, with a row per rule.
Its first note says why the run stops or goes on.
\item{rule, met}{The rule, and whether it holds.}
\item{criterion, value, threshold}{The quantity that holds the rule up for longest, or else is nearest to doing so.}
\item{parameter}{The variable that has that value; NA if it belongs to them all.}
\item{draws_needed}{An estimate of the further draws per chain.}
\item{draws}{The draws per chain that the rule used.}
\item{next_check}{The chain length at which the next check is due; NA once stopped.}
\item{flags}{Why the value is NA or needs care.}
\item{skip}{The leading draws of each chain that the rule left out.}
\item{run_passed}{Whether \code{\link{mcd_assess}} passes the kept draws. Divergences fail it even where the targets are
  met. It is found at a stop, at the first check and by \code{mcd_monitor_evaluate}; otherwise it is \code{FALSE}.}
}
\seealso{\code{\link{mcd_run_until}}, which runs this loop for you}
\examples{
draws <- mcd_draws_new(4, names = "mu")
monitor <- mcd_monitor_new(max_draws = 10000)
mcd_monitor_add_rule(monitor, "fixed_width", epsilon = 0.05)
while (mcd_monitor_check(monitor, draws) == "continue") {
  for (chain in 1:4) mcd_draws_append(draws, rnorm(1), chain)
}
mcd_monitor_status(monitor)
}
