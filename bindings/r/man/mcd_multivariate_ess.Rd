% Written from the catalog by `make generate`. Do not edit.
\name{mcd_multivariate_ess}
\alias{mcd_multivariate_ess}
\title{One effective sample size for all the means together, and whether it is enough}
\description{
One effective sample size for all the means together, and whether it is enough. Once \code{ess} reaches
\code{required_ess}, the Monte Carlo error is about \code{epsilon} times the spread of the target. Until then, their
ratio says how many times longer to run.
}
\usage{
mcd_multivariate_ess(x, estimator = "batch_means", batch_size = NULL,
                     lugsail = 3, alpha = 0.05, epsilon = 0.05, ..., skip = 0,
                     skip_fraction = 0, thin = 1, chains = NULL,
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
\item{alpha}{One minus the confidence level. Takes a number above 0 and below 1. Default: \code{0.05}.}
\item{epsilon}{The precision wanted: the p-th root of the confidence region's volume, over the generalised standard
  deviation. Takes a number above 0. Default: \code{0.05}.}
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
S (det(Lambda)/det(Sigma))^(1/p), where Lambda is the covariance matrix of all draws and Sigma is from
\code{asymptotic_covariance}. It is capped at S max(1, log10(S)). The confidence region is the ellipsoid S d'
Sigma^-1 d <= c about the means, where c is from Hotelling's T^2 with ma - 1 degrees of freedom, or for \code{ar}
and \code{initial_sequence} from chi-square. If a parameter alternates or Sigma is singular, the parameters whose
own ESS is capped enter the geometric mean with that cap instead, and the result is flagged as capped. If either
matrix is singular even so, the results are NA and a note names the parameters to leave out. Memory grows with p^2.

Needs 1 chain of 12 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per run:
\item{ess}{The multivariate effective sample size of all chains together.}
\item{required_ess}{\code{minimum_ess} for this dimension, \code{alpha} and \code{epsilon}.}
\item{enough}{Whether \code{ess} reaches \code{required_ess}, with a finite \code{rhat} and a \code{smallest_ess} of
  at least max(100, 10m) or \code{required_ess}, whichever is less.}
\item{smallest_ess}{The least ESS of any one parameter, as in \code{asymptotic_variance}. If it is too small for
  \code{enough}, a note names the parameter.}
\item{rhat}{The multivariate stable R-hat, sqrt((n - 1)/n + m/ess); infinite if a parameter moves in no chain and
  differs between them.}
\item{volume}{The volume of the confidence region. With many parameters it may be 0 or infinite.}
\item{volume_root}{Its p-th root, which does not overflow with p.}
\item{generalized_sd}{det(Lambda)^(1/(2p)), to set beside \code{volume_root}.}
\item{batch_size}{The batch size that was used; NA for \code{ar} and \code{initial_sequence}.}
\item{dimension}{The number of parameters, p.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
It is a geometric mean over directions, so many good ones hide a bad one: look at \code{smallest_ess} too. It is too
large unless the batches far outnumber the parameters and each outlasts the chain's memory; \code{ar} is the better
choice for many parameters, though it too is high unless the ESS is many times their number. It knows nothing of
regions that no chain has visited.
}
\section{Other packages}{
For a given batch size it is that of mcmcse on one chain, and by batch means that of stableGR on several.
}
\references{
Roy (2020), equations (4) to (6); Vats, Flegal & Jones (2019); Vats & Knudson (2021).
}
\seealso{
\code{\link{mcd_asymptotic_variance}}, \code{\link{mcd_asymptotic_covariance}}, \code{\link{mcd_minimum_ess}},
\code{\link{mcd_stable_rhat}}, \code{\link{mcd_running_mean}}, \code{\link{mcd_run}}
}
\examples{
mcd_multivariate_ess(mcd_example_draws(), epsilon = 0.1)
}
