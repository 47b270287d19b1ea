% Written from the catalog by `make generate`. Do not edit.
\name{mcd_warmup}
\alias{mcd_warmup}
\title{How many leading draws to drop: one cut for all chains and parameters}
\description{
How many leading draws to drop: one cut for all chains and parameters. Give \code{skip} to the other diagnostics. A
monitor does this itself. If it is NA and flagged as not found, the chains are still drifting and must run longer.
}
\usage{
mcd_warmup(x, alpha = 0.01, ..., skip = 0, skip_fraction = 0, thin = 1,
           chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{alpha}{The chance that a stationary run is cut. Takes a number above 0 and below 1. Default: \code{0.01}.}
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
Each chain is cut into at most 128 cells. A parameter has a transient if the normal scores of the cells' means, or
of their spreads, differ between the first 1, 2, 4, ... cells and the second half, in all chains together or in one
alone. It also has one if a chain starts farther out than a power law through the later draws explains, and so
raises the variance by 2\% or more. The transient ends at the first cell from which these tests pass, plus a
quarter. What is left after the latest such end is searched again. If the cut would pass half the run, the trend
goes on to its end, or the chains move like a random walk, none is found. Draws that are not finite count as warm-up
only where a chain starts with them. Sampler columns are left out unless \code{parameters} lists them. If one of
them shows that the sampler adapted its step size, the search starts where that ended, however late. The cost is
linear in the draws.

Needs 1 chain of 12 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per parameter:
\item{parameter}{The parameter.}
\item{skip}{The draws to drop from the start of each chain, the same in each row.}
\item{own_skip}{Those that this parameter alone calls for. NA if it is still drifting, or is not judged.}
\item{odd_chain}{The chain that has this parameter's transient, if only one has.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
A cut of 0 does not show that the chains agree: chains that sit in different modes have no transient, and chains
that barely move show none. The cut is no finer than a cell.
}
\section{Other packages}{
Methods that maximise the ESS of what is left, such as Chodera's and MSER, judge one series at a time and cut many
stationary ones.
}
\references{
Our own, from the tests of Geweke (1992) and the tail estimate of Hill (1975).
}
\seealso{
\code{\link{mcd_assess}}, \code{\link{mcd_trajectory}}, \code{\link{mcd_run}}
}
\examples{
x <- array(rnorm(4000) + 10 * exp(-(1:1000) / 30), c(1000, 4, 1))
found <- mcd_warmup(x)
mcd_summary(x, skip = found$skip[1])
}
