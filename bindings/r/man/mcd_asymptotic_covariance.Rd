% Written from the catalog by `make generate`. Do not edit.
\name{mcd_asymptotic_covariance}
\alias{mcd_asymptotic_covariance}
\title{The covariance matrix in the central limit theorem for the vector of means}
\description{
The covariance matrix in the central limit theorem for the vector of means. The rows are the p x p matrix, row by
row. The standard error of a combination a'x of the means is sqrt(a' Sigma a/S).
}
\usage{
mcd_asymptotic_covariance(x, estimator = "batch_means", batch_size = NULL,
                          lugsail = 3, ..., skip = 0, skip_fraction = 0,
                          thin = 1, chains = NULL, parameters = NULL)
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
Sigma is the limit of S times the covariance matrix of the means. The estimators are those of
\code{asymptotic_variance}, with outer products for squares. \code{ar} fits a vector autoregression, of order at
most S/(2p). If AIC prefers, as it does for many parameters, it first turns them into uncorrelated combinations,
from slow to fast, and filters each by an autoregression of its own. \code{initial_sequence} adds pairs of lags
until the sum is positive definite, giving up at lag S/p, and then while its determinant grows. The default batch
size minimises the mean of the variances' squared relative errors, but leaves 2p + 30 batches; a note says if it is
at that limit. Lugsail gives way to the plain estimate unless the whole matrix is positive definite; and also, if
the default size leaves fewer than 15p batches, unless it raises the determinant. A parameter that is not finite,
constant, or a linear combination of those before it (but for 1e-10 of its variance) is left out: its rows are NA,
and a note names it. If the rest are several and their Sigma is not positive definite, or they are as many as the
batches, every row is flagged singular.

Needs 1 chain of 12 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per ordered pair of parameters:
\item{parameter}{The row of the matrix.}
\item{other_parameter}{Its column.}
\item{covariance}{The entry of Sigma.}
\item{correlation}{The correlation between the errors of the two means.}
\item{batch_size}{The batch size that was used; NA for \code{ar} and \code{initial_sequence}.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
As \code{asymptotic_variance}. The diagonal can differ from that diagnostic's result, since one batch size, order or
last lag serves all parameters. The matrix is noisy unless the batches far outnumber the parameters.
\code{initial_sequence} stops too soon for one slow direction among many fast ones. \code{ar} finds it, unless its
autocorrelations are below about sqrt(2p/S).
}
\section{Other packages}{
For one chain and a given batch size, the first four estimators are those of mcmcse. The default batch size does not
depend on the parameters' units.
}
\references{
Roy (2020), section 2.1; Vats, Flegal & Jones (2019); Dai & Jones (2017).
}
\seealso{
\code{\link{mcd_asymptotic_variance}}, \code{\link{mcd_multivariate_ess}}, \code{\link{mcd_minimum_ess}},
\code{\link{mcd_stable_rhat}}, \code{\link{mcd_running_mean}}, \code{\link{mcd_run}}
}
\examples{
sigma <- mcd_asymptotic_covariance(mcd_example_draws())
xtabs(covariance ~ parameter + other_parameter, sigma)
}
