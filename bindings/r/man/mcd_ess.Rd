% Written from the catalog by `make generate`. Do not edit.
\name{mcd_ess}
\alias{mcd_ess}
\title{Effective sample size: how many independent draws would be as informative}
\description{
Effective sample size: how many independent draws would be as informative. Aim for at least 100 per chain in bulk
and tail. It may exceed the number of draws when they are antithetic, as those of NUTS often are.
}
\usage{
mcd_ess(x, method = "bulk", probability = 0.5, ..., skip = 0, skip_fraction = 0,
        thin = 1, chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{method}{What the draws are to estimate. Takes one of \code{"bulk"}, \code{"tail"}, \code{"mean"}, \code{"sd"},
  \code{"quantile"}, \code{"spectral"}. Default: \code{"bulk"}.}
\item{probability}{Which quantile, for \code{method} = quantile. Takes a number from 0 to 1. Default: \code{0.5}.}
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
S/tau on split chains, where tau sums the autocorrelations by Geyer's initial monotone sequence, with the variance
between chains included and no limit on the lag. It is capped at S log10(S). The series is the normal scores
(\code{bulk}), x (\code{mean}), (x - mean)^2 (\code{sd}) or the indicator x <= quantile (\code{quantile});
\code{tail} is the smaller for the 5\% and 95\% quantiles. Where that series is constant, another stands in: the
other tail, then x < quantile; for \code{sd}, x itself. \code{spectral} is the sum over whole chains of n var/S(0),
each at most n^2, with the spectral density S(0) from an autoregression chosen by AIC.

Needs 1 chain of 12 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per parameter:
\item{parameter}{The parameter.}
\item{ess}{The effective sample size of all chains together.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
Small values are themselves imprecise. \code{spectral} looks at each chain alone, so it stays large when the chains
disagree.
}
\section{Other packages}{
Tail ESS follows posterior and ArviZ; Stan 2.39 reports far more on sticky chains. \code{spectral} is coda's
\code{effectiveSize}, but does not fall to 0 for draws of small scale.
}
\references{
Vehtari, Gelman, Simpson, Carpenter & Bürkner (2021).
}
\seealso{
\code{\link{mcd_summary}}, \code{\link{mcd_rhat}}, \code{\link{mcd_nested_rhat}}, \code{\link{mcd_mcse}},
\code{\link{mcd_quantiles}}, \code{\link{mcd_hdi}}, \code{\link{mcd_pareto}}, \code{\link{mcd_hmc}},
\code{\link{mcd_trace}}, \code{\link{mcd_rank_histogram}}, \code{\link{mcd_run}}
}
\examples{
x <- mcd_example_draws()
mcd_ess(x)
mcd_ess(x, method = "quantile", probability = 0.9)
}
