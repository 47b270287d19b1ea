% Written from the catalog by `make generate`. Do not edit.
\name{mcd_rank_histogram}
\alias{mcd_rank_histogram}
\title{Where the draws of each chain rank among those of all chains}
\description{
Where the draws of each chain rank among those of all chains. Every chain should be flat at \code{expected}. One
that slopes has another location, and one that is high or low at both ends another spread. Unlike a trace, it gets
clearer as the chains grow.
}
\usage{
mcd_rank_histogram(x, bins = 20, ..., skip = 0, skip_fraction = 0, thin = 1,
                   chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{bins}{How many bins. Takes a whole number from 2. Default: \code{20}.}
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
The S pooled draws are sorted, and the one of rank r covers the interval from (r - 1)/S to r/S. Tied draws each
cover all of their intervals evenly. \code{count} is how much of a chain's draws falls in each of \code{bins} equal
parts of the whole, so it need not be a whole number.

Needs 2 chains of 1 draw. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per parameter, chain and bin:
\item{parameter}{The parameter.}
\item{chain}{The chain.}
\item{bin}{The bin, from the lowest ranks.}
\item{bin_lower}{Where it starts, as a share of the ranks.}
\item{bin_upper}{Where it ends.}
\item{count}{The chain's draws in it.}
\item{expected}{Their mean over the chains: n/\code{bins}.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
It ignores the order of the draws, so a drift that all chains share does not show. Autocorrelation makes the counts
vary more than those of independent draws would.
}
\section{Other packages}{
Ties are spread over their ranks rather than put at their mean rank, so that the histograms of a healthy discrete
parameter are flat too.
}
\references{
Vehtari, Gelman, Simpson, Carpenter & Bürkner (2021).
}
\seealso{
\code{\link{mcd_summary}}, \code{\link{mcd_rhat}}, \code{\link{mcd_nested_rhat}}, \code{\link{mcd_ess}},
\code{\link{mcd_mcse}}, \code{\link{mcd_quantiles}}, \code{\link{mcd_hdi}}, \code{\link{mcd_pareto}},
\code{\link{mcd_hmc}}, \code{\link{mcd_trace}}, \code{\link{mcd_run}}
}
\examples{
x <- mcd_example_draws()
x[, 1, "mu"] <- x[, 1, "mu"] * 2 # one chain is too wide
plot(mcd_rank_histogram(x, parameters = c("mu", "tau")))
}
