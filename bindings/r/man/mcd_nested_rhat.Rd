% Written from the catalog by `make generate`. Do not edit.
\name{mcd_nested_rhat}
\alias{mcd_nested_rhat}
\title{Nested R-hat: whether groups of many short chains agree}
\description{
Nested R-hat: whether groups of many short chains agree. Start the chains of a superchain from one point. Near 1
when the starts are forgotten; with M chains of one draw per superchain, expect sqrt(1 + 1/M).
}
\usage{
mcd_nested_rhat(x, superchains, ..., skip = 0, skip_fraction = 0, thin = 1,
                chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{superchains}{A group label for each chain of the handle, or for each of \code{chains}. Takes a vector, each
  element a number that is finite. Required.}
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
sqrt(1 + var(superchain means)/mean over superchains of (var(chain means) + mean(chain variances))). The variance of
one item counts as 0, so one draw per chain works.

Needs 2 chains of 1 draw. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per parameter:
\item{parameter}{The parameter.}
\item{rhat}{Nested R-hat.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
If the chains of a superchain do not share their start, it is near 1 whether or not they converged.
}
\section{Other packages}{
Superchains may differ in size.
}
\references{
Margossian, Hoffman, Sountsov, Riou-Durand, Vehtari & Gelman (2024).
}
\seealso{
\code{\link{mcd_summary}}, \code{\link{mcd_rhat}}, \code{\link{mcd_ess}}, \code{\link{mcd_mcse}},
\code{\link{mcd_quantiles}}, \code{\link{mcd_hdi}}, \code{\link{mcd_pareto}}, \code{\link{mcd_hmc}},
\code{\link{mcd_trace}}, \code{\link{mcd_rank_histogram}}, \code{\link{mcd_run}}
}
\examples{
x <- mcd_example_draws(n_draws = 10, n_chains = 64)
mcd_nested_rhat(x, superchains = rep(1:4, each = 16))
}
