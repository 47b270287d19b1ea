% Written from the catalog by `make generate`. Do not edit.
\name{mcd_trace}
\alias{mcd_trace}
\title{The draws of each chain in order, thinned for display without losing their extremes}
\description{
The draws of each chain in order, thinned for display without losing their extremes. Plot \code{value} against
\code{draw}. The chains should cover the same band throughout, with no trend, no flat stretch and no long excursion.
}
\usage{
mcd_trace(x, points = 1000, ..., skip = 0, skip_fraction = 0, thin = 1,
          chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{points}{The most finite draws to keep of a chain and parameter. Takes a whole number from 4. Default:
  \code{1000}.}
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
A chain with no more than \code{points} draws has a row for each. A longer one keeps its first and last draw, and
between them the least and the greatest of each of (\code{points} - 2)/2 stretches, rounded down, whose lengths
differ by at most one. A stretch also keeps its first draw that is not finite. A chain that is constant or not
finite is flagged, but keeps its rows.

Needs 1 chain of 1 draw. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per chain, parameter and draw that is kept:
\item{chain}{The chain.}
\item{parameter}{The parameter.}
\item{draw}{The position among the draws used, after \code{skip} and \code{thin}.}
\item{value}{The draw.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
A long trace looks like a solid band however slowly it mixes: \code{rank_histogram} shows more. The rows of a
thinned trace are extremes, not a sample, so compute nothing from them.
}
\references{
Roy (2020), section 2.8.
}
\seealso{
\code{\link{mcd_summary}}, \code{\link{mcd_rhat}}, \code{\link{mcd_nested_rhat}}, \code{\link{mcd_ess}},
\code{\link{mcd_mcse}}, \code{\link{mcd_quantiles}}, \code{\link{mcd_hdi}}, \code{\link{mcd_pareto}},
\code{\link{mcd_hmc}}, \code{\link{mcd_rank_histogram}}, \code{\link{mcd_run}}
}
\examples{
plot(mcd_trace(mcd_example_draws(5000), points = 500, parameters = c("mu", "tau")))
}
