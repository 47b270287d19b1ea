% Written from the catalog by `make generate`. Do not edit.
\name{mcd_stable_rhat}
\alias{mcd_stable_rhat}
\title{R-hat from the asymptotic variance, which is steadier and works on one chain}
\description{
R-hat from the asymptotic variance, which is steadier and works on one chain. It is about sqrt(1 + m/ess), so choose
the threshold from the ESS that you want: 1.005 for 100 per chain, and about 1 + m/12292 for the 6,146 of
\code{minimum_ess} with one parameter.
}
\usage{
mcd_stable_rhat(x, estimator = "batch_means", batch_size = NULL, lugsail = 3,
                ..., skip = 0, skip_fraction = 0, thin = 1, chains = NULL,
                parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{estimator}{How the asymptotic variance is estimated. Takes one of \code{"batch_means"}, \code{"overlapping"},
  \code{"bartlett"}, \code{"tukey"}, \code{"ar"}, \code{"initial_sequence"}. Default: \code{"batch_means"}.}
\item{batch_size}{The draws in a batch, or the width of the lag window. Not for \code{ar} or
  \code{initial_sequence}. A bounded handle rounds it to a multiple of its own. Takes a whole number from 1.
  Default: from an autoregression.}
\item{lugsail}{The ratio r of the lugsail correction: 1 is none, 2 removes the leading bias of batch means, and 3
  errs on the safe side. Not for \code{ar} or \code{initial_sequence}. Takes a number from 1. Default: \code{3}.}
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
sqrt((n - 1)/n + sigma^2/(n s^2)), where sigma^2 is from \code{asymptotic_variance} and s^2 is the variance of all
draws. It is infinite if the chains differ and none moves. \code{multivariate_ess} has the multivariate form.

Needs 1 chain of 12 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per parameter:
\item{parameter}{The parameter.}
\item{rhat}{The stable R-hat.}
\item{ess}{The effective sample size, as in \code{asymptotic_variance}.}
\item{batch_size}{The batch size that was used; NA for \code{ar} and \code{initial_sequence}.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
The customary 1.1 asks for only five effective draws per chain. With batches it cannot much exceed sqrt(1 + 2b/n),
however far apart the chains are. One chain cannot reveal a mode that it never found.
}
\section{Other packages}{
With m chains, stableGR 1.2 divides sigma^2 by m in its univariate statistic, though not in its multivariate one.
They agree for one chain.
}
\references{
Vats & Knudson (2021); Roy (2020), section 2.4.
}
\seealso{
\code{\link{mcd_asymptotic_variance}}, \code{\link{mcd_asymptotic_covariance}}, \code{\link{mcd_multivariate_ess}},
\code{\link{mcd_minimum_ess}}, \code{\link{mcd_running_mean}}, \code{\link{mcd_run}}
}
\examples{
mcd_stable_rhat(mcd_example_draws(n_chains = 1))
}
