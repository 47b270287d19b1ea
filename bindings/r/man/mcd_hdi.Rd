% Written from the catalog by `make generate`. Do not edit.
\name{mcd_hdi}
\alias{mcd_hdi}
\title{The highest-density interval: the shortest that holds a given share of the draws}
\description{
The highest-density interval: the shortest that holds a given share of the draws. For a skewed distribution it lies
nearer the mode than the central interval does.
}
\usage{
mcd_hdi(x, probability = 0.95, ..., skip = 0, skip_fraction = 0, thin = 1,
        chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{probability}{The share of the draws to hold. Takes a number above 0 and below 1. Default: \code{0.95}.}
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
Among the intervals between pooled order statistics floor(probability S) places apart (at least one), the shortest;
of equals, the lowest.

Needs 1 chain of 2 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per parameter:
\item{parameter}{The parameter.}
\item{lower}{The lower end.}
\item{upper}{The upper end.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
It is one interval, so it spans the gaps between modes. Its ends are noisier than quantiles, and it changes under a
nonlinear transformation.
}
\section{Other packages}{
coda rounds probability S to the nearest whole number; we round down, as ArviZ does.
}
\references{
Chen & Shao (1999).
}
\seealso{
\code{\link{mcd_summary}}, \code{\link{mcd_rhat}}, \code{\link{mcd_nested_rhat}}, \code{\link{mcd_ess}},
\code{\link{mcd_mcse}}, \code{\link{mcd_quantiles}}, \code{\link{mcd_pareto}}, \code{\link{mcd_hmc}},
\code{\link{mcd_trace}}, \code{\link{mcd_rank_histogram}}, \code{\link{mcd_run}}
}
\examples{
mcd_hdi(rexp(4000), probability = 0.9)
}
