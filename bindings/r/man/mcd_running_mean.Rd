% Written from the catalog by `make generate`. Do not edit.
\name{mcd_running_mean}
\alias{mcd_running_mean}
\title{The mean of each chain as its draws accumulate, with a confidence interval}
\description{
The mean of each chain as its draws accumulate, with a confidence interval. Plot it against \code{draws}. The lines
of all chains should flatten out at one level, within intervals that are narrow enough for your purpose.
}
\usage{
mcd_running_mean(x, points = 1000, estimator = "batch_means", batch_size = NULL,
                 lugsail = 3, alpha = 0.05, ..., skip = 0, skip_fraction = 0,
                 thin = 1, chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{points}{The most rows for a chain and parameter. A chain with no more draws than this has a row for each.
  Takes a whole number from 1. Default: \code{1000}.}
\item{estimator}{How the asymptotic variance is estimated. Takes one of \code{"batch_means"}, \code{"overlapping"},
  \code{"bartlett"}, \code{"tukey"}, \code{"ar"}, \code{"initial_sequence"}. Default: \code{"batch_means"}.}
\item{batch_size}{The draws in a batch, or the width of the lag window. Not for \code{ar} or
  \code{initial_sequence}. A bounded handle rounds it to a multiple of its own. Takes a whole number from 1.
  Default: from an autoregression.}
\item{lugsail}{The ratio r of the lugsail correction: 1 is none, 2 removes the leading bias of batch means, and 3
  errs on the safe side. Not for \code{ar} or \code{initial_sequence}. Takes a number from 1. Default: \code{3}.}
\item{alpha}{One minus the confidence level. Takes a number above 0 and below 1. Default: \code{0.05}.}
\item{...}{Nothing. An unknown option is an error that names the nearest known one.}
\item{skip}{Leading draws to drop from each chain. Unless this or \code{skip_fraction} is set, a stopping rule finds
  the warm-up itself, and most diagnostics drop the warm-up that a stopped run has on record. Takes a whole number
  from 0. Default: \code{0}.}
\item{skip_fraction}{The leading share of the draws to drop, rounded down. With \code{skip} too, the one that drops
  more applies. Takes a number from 0 and below 1. Default: \code{0}.}
\item{thin}{Keep one draw in this many, starting with the first that is not skipped. Takes a whole number from 1.
  Default: \code{1}.}
\item{chains}{The chains to use, in this order. Takes indices from 1. Default: all.}
\item{parameters}{The parameters to use, in this order. The name \code{theta} also stands for every
  \code{theta[...]}. Takes names, or indices from 1. Default: all.}
}
\details{
The mean of the first t draws, at \code{points} evenly spaced values of t that end at n. Its standard error is that
of the whole chain's mean, from \code{asymptotic_variance}, times sqrt(n/t). A chain that is constant or too short
has means but no interval. For intervals that use only the draws so far, run \code{trajectory} on
\code{asymptotic_variance}.

Needs 1 chain of 12 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per chain, parameter and number of draws:
\item{chain}{The chain.}
\item{parameter}{The parameter.}
\item{draws}{The number of leading draws, t.}
\item{mean}{Their mean.}
\item{mcse}{Its standard error.}
\item{lower}{The lower end of its confidence interval.}
\item{upper}{The upper end.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
A running mean flattens whether or not the chain has converged, and forgets its start only slowly. The intervals
hold point by point, not all at once, and are too wide where t is below the chain's memory. A long transient widens
all of them.
}
\references{
Roy (2020), section 2.8.
}
\seealso{
\code{\link{mcd_asymptotic_variance}}, \code{\link{mcd_asymptotic_covariance}}, \code{\link{mcd_multivariate_ess}},
\code{\link{mcd_minimum_ess}}, \code{\link{mcd_stable_rhat}}, \code{\link{mcd_run}}
}
\examples{
means <- mcd_running_mean(mcd_example_draws(), parameters = "tau")
plot(means)
}
