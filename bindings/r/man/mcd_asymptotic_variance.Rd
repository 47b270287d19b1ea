% Written from the catalog by `make generate`. Do not edit.
\name{mcd_asymptotic_variance}
\alias{mcd_asymptotic_variance}
\title{The variance in the central limit theorem for a mean, with the mean's standard error and interval}
\description{
The variance in the central limit theorem for a mean, with the mean's standard error and interval. The true mean
lies within \code{half_width} of \code{mean} with the confidence that \code{alpha} sets. Halving that takes four
times the draws. Chains in different places raise the variance and lower the ESS.
}
\usage{
mcd_asymptotic_variance(x, estimator = "batch_means", batch_size = NULL,
                        lugsail = 3, alpha = 0.05, ..., skip = 0,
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
sigma^2 is the limit of S times the variance of the mean. Every estimator takes deviations from the mean of all
chains. \code{batch_means} cuts a = floor(n/b) batches from the start of each chain, and multiplies the sum of their
squared mean deviations by b/(ma - 1). \code{overlapping} takes all n - b + 1 windows of each, and multiplies by
b/S. \code{bartlett} and \code{tukey} sum the autocovariances at lags k below b, with weights 1 - k/b and (1 +
cos(pi k/b))/2. For these four, lugsail gives 2 sigma^2(b) - sigma^2(floor(b/r)); the plain estimate stands in,
flagged, if b < 2r or that is not positive. \code{ar} is the spectral density at zero of an autoregression chosen by
AIC, and \code{initial_sequence} is Geyer's initial positive sequence. The default b minimises the plain estimator's
mean squared error under that autoregression, but is raised to 2r and then lowered, if need be, to leave 10 batches
in all (for \code{overlapping}, in each chain). A given b needs only two batches in all. For \code{overlapping} it
needs n >= 2b, and a note warns if b > n/10, since the estimate is too small by a share of about b/n. A negative
estimate counts as 0.

Needs 1 chain of 12 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per parameter:
\item{parameter}{The parameter.}
\item{mean}{The mean of all draws.}
\item{variance}{The asymptotic variance, sigma^2.}
\item{mcse}{The standard error of the mean, sd/sqrt(ess): sigma/sqrt(S) unless the ESS is capped.}
\item{ess}{S times the variance of all draws over sigma^2, capped at S max(1, log10(S)).}
\item{half_width}{\code{mcse} times Student's t with ma - 1 degrees of freedom, or for \code{ar} and
  \code{initial_sequence} the normal quantile.}
\item{batch_size}{The batch size that was used; NA for \code{ar} and \code{initial_sequence}.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
It assumes a central limit theorem, which fails for heavy tails and for some slow samplers, and it knows nothing of
regions that no chain has visited. Batches shorter than the chain's memory understate the error: distrust an ESS
that is not several times the number of batches. Lugsail overstates it a little on purpose.
}
\section{Other packages}{
For one chain and a given batch size, the first four estimators are those of mcmcse, and \code{ar} is coda's
\code{spectrum0.ar}. The default batch size is not mcmcse's.
}
\references{
Roy (2020), section 2.1; Flegal & Jones (2010); Vats & Flegal (2022); Geyer (1992).
}
\seealso{
\code{\link{mcd_asymptotic_covariance}}, \code{\link{mcd_multivariate_ess}}, \code{\link{mcd_minimum_ess}},
\code{\link{mcd_stable_rhat}}, \code{\link{mcd_running_mean}}, \code{\link{mcd_run}}
}
\examples{
x <- mcd_example_draws()
mcd_asymptotic_variance(x)
mcd_asymptotic_variance(x, estimator = "initial_sequence")
}
