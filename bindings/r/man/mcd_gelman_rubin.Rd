% Written from the catalog by `make generate`. Do not edit.
\name{mcd_gelman_rubin}
\alias{mcd_gelman_rubin}
\title{The classical potential scale reduction factor, with its upper confidence limit}
\description{
The classical potential scale reduction factor, with its upper confidence limit. It is the factor by which the
estimated spread might shrink if the chains ran for ever, and tends to 1. The traditional limit for \code{upper} is
1.1; today's practice is stricter. V and W should also have stopped changing as the chains grow, which
\code{trajectory} shows.
}
\usage{
mcd_gelman_rubin(x, confidence = 0.95, ..., skip = 0, skip_fraction = 0,
                 thin = 1, chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{confidence}{The level of the central interval that ends at \code{upper}. Takes a number above 0 and below 1.
  Default: \code{0.95}.}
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
sqrt((d + 3)/(d + 1) V/W) for m whole chains of n draws. W is the mean of the chains' variances, B/n the variance of
their means, and V = (n - 1)/n W + (1 + 1/m) B/n. The degrees of freedom are d = 2 V^2/var(V), with var(V) estimated
from the chains' means and variances; d is infinite if that estimate is not positive. \code{upper} multiplies the B
term by the (1 + confidence)/2 quantile of F(m - 1, 2 W^2/var(W)).

Needs 2 chains of 2 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per parameter:
\item{parameter}{The parameter.}
\item{psrf}{The potential scale reduction factor.}
\item{upper}{Its upper confidence limit.}
\item{variance_ratio}{V/W, without the correction or the square root.}
\item{pooled_variance}{V, the variance estimated from all chains together.}
\item{within_variance}{W, the mean of the chains' variances.}
\item{degrees_of_freedom}{d, the degrees of freedom of V.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
It needs starting points that are more spread out than the target. It compares only means and variances, and does
not split the chains, so it misses a drift that all of them share: \code{rhat} sees more. Parameters that look
converged can depend on one that is not, so check them all.
}
\section{Other packages}{
Nothing is discarded by default: this is coda's \code{gelman.diag} with \code{autoburnin = FALSE}, and
\code{skip_fraction} = 0.5 gives the papers' second halves. coda uses a negative estimate of var(V) as it is. Brooks
and Gelman print d = 2 V/var(V), which depends on the units, and mostly quote the square of \code{psrf}.
}
\references{
Gelman & Rubin (1992), as corrected by Brooks & Gelman (1998), section 1.
}
\seealso{
\code{\link{mcd_interval_psrf}}, \code{\link{mcd_moment_psrf}}, \code{\link{mcd_multivariate_psrf}},
\code{\link{mcd_run}}
}
\examples{
mcd_gelman_rubin(mcd_example_draws(), skip = 200)
}
