% Written from the catalog by `make generate`. Do not edit.
\name{mcd_heidelberger_welch}
\alias{mcd_heidelberger_welch}
\title{A search for a stationary part of a chain, and a check on the precision of its mean}
\description{
A search for a stationary part of a chain, and a check on the precision of its mean. If \code{stationary}, skip
\code{discard} draws; if not also \code{precise}, run longer. If no test passes, \code{discard}, \code{mean} and
\code{half_width} are NA without a flag, and the chain needs to be longer.
}
\usage{
mcd_heidelberger_welch(x, alpha = 0.05, epsilon = 0.1,
                       statistic = "cramer_von_mises", confidence = 0.95, ...,
                       skip = 0, skip_fraction = 0, thin = 1, chains = NULL,
                       parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{alpha}{The level of the test. Takes a number above 0 and below 1. Default: \code{0.05}.}
\item{epsilon}{The largest acceptable half-width, as a share of |mean|. Takes a number above 0. Default:
  \code{0.1}.}
\item{statistic}{The test of stationarity. Takes one of \code{"cramer_von_mises"}, \code{"kolmogorov_smirnov"},
  \code{"schruben"}. Default: \code{"cramer_von_mises"}.}
\item{confidence}{The level of the interval for the mean. Takes a number above 0 and below 1. Default: \code{0.95}.}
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
For a stationary chain of n draws, the partial sums of x - mean over sqrt(n S(0)) tend to a Brownian bridge B(t).
The spectral density S(0) comes once from the second half of the chain, by an autoregression chosen by AIC. The
statistic is the integral of B^2 (\code{cramer_von_mises}), the largest |B| (\code{kolmogorov_smirnov}), or sqrt(45)
times the integral of (1 - t) B, taken as two-sided standard normal (\code{schruben}). The first 0\%, 10\%, ...,
40\% of the draws, rounded up, are discarded until the test passes. The half-width is a normal quantile times
sqrt(S(0)/n), both now from the draws kept. A chain whose second half is constant fails, flagged
\code{constant_transform}.

Needs 1 chain of 22 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per chain and parameter:
\item{chain}{The chain.}
\item{parameter}{The parameter.}
\item{stationary}{Whether a test passed.}
\item{discard}{The leading draws to drop, among those used.}
\item{statistic}{The statistic of the test that passed, or else of the last.}
\item{p_value}{Its p-value.}
\item{mean}{The mean of the draws kept.}
\item{half_width}{Half the width of the confidence interval for that mean.}
\item{precise}{Whether a test passed and the half-width is at most \code{epsilon} |mean|.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
A transient that reaches into the second half inflates S(0), so a chain that drifts throughout can pass. The five
tests are not corrected for their number: a share \code{alpha} of healthy chains discards something, and fewer fail
outright. \code{kolmogorov_smirnov} rejects too seldom on short, sticky chains. \code{precise} cannot hold for a
mean near 0.
}
\section{Other packages}{
coda's \code{heidel.diag} has only the first statistic. Its p-value comes from four terms of a series and rises
again for large statistics, so it can pass a gross transient; ours falls to 0. coda rounds the normal quantile to
1.96, and reports the first draw kept. Brooks and Roberts print the bridge without the n.
}
\references{
Heidelberger & Welch (1983), as in Brooks & Roberts (1998), section 2.2.2.
}
\seealso{
\code{\link{mcd_geweke}}, \code{\link{mcd_raftery_lewis}}, \code{\link{mcd_cusum}}, \code{\link{mcd_hairiness}},
\code{\link{mcd_run}}
}
\examples{
mcd_heidelberger_welch(10 + rnorm(1000) + 3 * exp(-(1:1000) / 50))
}
