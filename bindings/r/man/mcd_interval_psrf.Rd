% Written from the catalog by `make generate`. Do not edit.
\name{mcd_interval_psrf}
\alias{mcd_interval_psrf}
\title{Potential scale reduction from the lengths of central intervals, which needs no moments}
\description{
Potential scale reduction from the lengths of central intervals, which needs no moments. At convergence \code{psrf}
is near 1, and \code{coverage} near \code{probability}. Chains that disagree raise the first and lower the second.
}
\usage{
mcd_interval_psrf(x, probability = 0.8, ..., skip = 0, skip_fraction = 0,
                  thin = 1, chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{probability}{The mass of the central intervals. Takes a number above 0 and below 1. Default: \code{0.8}.}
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
The length of the central interval of all draws pooled, over the mean length of each chain's own. \code{coverage} is
the share of all draws that lie in a chain's interval, ends included, averaged over chains. A length of 0, as for
few-valued draws, is flagged \code{constant_transform}; \code{psrf} is NA if both are 0.

Needs 2 chains of 2 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per parameter:
\item{parameter}{The parameter.}
\item{psrf}{The pooled length over the mean length within chains.}
\item{coverage}{The mean share of all draws in a chain's interval.}
\item{pooled_length}{The length of the interval of all draws.}
\item{within_length}{The mean length of the chains' intervals.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
With heavy tails, one chain's excursion lengthens the mean interval, so \code{psrf} falls below 1 long before
convergence: on the paper's Cauchy example its median is 0.75. \code{coverage} still shows the fault. Ties raise
\code{coverage}, and very short chains lower it.
}
\section{Other packages}{
Nothing is discarded by default; the paper uses second halves, which is \code{skip_fraction} = 0.5.
}
\references{
Brooks & Gelman (1998), section 3.
}
\seealso{
\code{\link{mcd_gelman_rubin}}, \code{\link{mcd_moment_psrf}}, \code{\link{mcd_multivariate_psrf}},
\code{\link{mcd_run}}
}
\examples{
mcd_interval_psrf(mcd_example_draws(), probability = 0.9)
}
