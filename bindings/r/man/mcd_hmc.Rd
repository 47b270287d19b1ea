% Written from the catalog by `make generate`. Do not edit.
\name{mcd_hmc}
\alias{mcd_hmc}
\title{Checks on Hamiltonian Monte Carlo, from the sampler's own columns}
\description{
Checks on Hamiltonian Monte Carlo, from the sampler's own columns. Any divergence means that the sampler may be
biased: shorten the step or reparameterise. E-BFMI below 0.3 means that it explores the tails slowly. Depth hits
cost time, not validity.
}
\usage{
mcd_hmc(x, energy = "energy__", divergent = "divergent__",
        depth = "treedepth__", max_depth = NULL, ..., skip = 0,
        skip_fraction = 0, thin = 1, chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{energy}{The name of the column of energies. Takes text. Default: \code{"energy__"}.}
\item{divergent}{The name of the column that marks divergences. Takes text. Default: \code{"divergent__"}.}
\item{depth}{The name of the column of tree depths. Takes text. Default: \code{"treedepth__"}.}
\item{max_depth}{The sampler's limit on the tree depth. Takes a whole number from 1. Default: that of the Stan file
  which the chain was read from, or else 10.}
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
E-BFMI is the sum of squared changes in energy over the sum of its squared deviations from its mean. A divergence is
a draw whose mark is not 0, and a depth hit one whose tree depth is at least \code{max_depth}. Marks that are NA are
flagged, and the others counted. In place of Stan's default columns it takes those of PyMC, nutpie, NumPyro,
BlackJAX and Turing; where they mark the depth hits themselves, those count. A default column that is absent gives a
flagged NA; it is an error if all three are, or one that you named.

Needs 1 chain of 2 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per chain:
\item{chain}{The chain.}
\item{ebfmi}{The energy Bayesian fraction of missing information.}
\item{divergences}{The draws that diverged.}
\item{depth_hits}{The draws that reached the limit on the tree depth.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
Warm-up draws diverge as a matter of course, so skip them. No divergence does not prove that no region was missed.
}
\references{
Betancourt (2016).
}
\seealso{
\code{\link{mcd_summary}}, \code{\link{mcd_rhat}}, \code{\link{mcd_nested_rhat}}, \code{\link{mcd_ess}},
\code{\link{mcd_mcse}}, \code{\link{mcd_quantiles}}, \code{\link{mcd_hdi}}, \code{\link{mcd_pareto}},
\code{\link{mcd_trace}}, \code{\link{mcd_rank_histogram}}, \code{\link{mcd_run}}
}
\examples{
x <- data.frame(
  chain = rep(1:2, each = 500), energy__ = rchisq(1000, 10), divergent__ = rbinom(1000, 1, 0.01), treedepth__ = 3
)
mcd_hmc(x)
}
