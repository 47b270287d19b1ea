% Written from the catalog by `make generate`. Do not edit.
\name{mcd_moment_psrf}
\alias{mcd_moment_psrf}
\title{Potential scale reduction from absolute central moments of any order}
\description{
Potential scale reduction from absolute central moments of any order. Both tend to 1. Read \code{psrf} like that of
\code{gelman_rubin}, to which it is close at order 2. Higher orders weigh the tails more.
}
\usage{
mcd_moment_psrf(x, order = 3, ..., skip = 0, skip_fraction = 0, thin = 1,
                chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{order}{The order s of the moments. It need not be whole. Takes a number from 0.1. Default: \code{3}.}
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
For m chains of n draws and order s, the sum of |x - grand mean|^s over mn - 1, divided by the sum of |x - chain
mean|^s over m(n - 1). \code{psrf} is the s-th root of that ratio, and stays in range at orders and scales where the
moments do not.

Needs 2 chains of 2 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per parameter:
\item{parameter}{The parameter.}
\item{ratio}{The pooled moment over the moment within chains.}
\item{psrf}{The s-th root of the ratio: a ratio of scales.}
\item{pooled_moment}{The numerator, about the grand mean.}
\item{within_moment}{The denominator, about the chains' own means.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
The target must have moments of that order, and high ones rest on a few extreme draws. Chains with one mean but
different spreads give 1 at every order. There is no allowance for sampling error.
}
\section{Other packages}{
Brooks & Roberts (1998) print the numerator about the chains' own means, which makes the ratio a constant. Nothing
is discarded by default.
}
\references{
Brooks & Gelman (1998), equation (3.1).
}
\seealso{
\code{\link{mcd_gelman_rubin}}, \code{\link{mcd_interval_psrf}}, \code{\link{mcd_multivariate_psrf}},
\code{\link{mcd_run}}
}
\examples{
mcd_moment_psrf(mcd_example_draws(), order = 4)
}
