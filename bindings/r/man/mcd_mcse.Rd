% Written from the catalog by `make generate`. Do not edit.
\name{mcd_mcse}
\alias{mcd_mcse}
\title{Monte Carlo standard error: how far an estimate may be from the value that endless draws would give}
\description{
Monte Carlo standard error: how far an estimate may be from the value that endless draws would give. The estimate is
within two of these of its limit about 95\% of the time.
}
\usage{
mcd_mcse(x, method = "mean", probability = 0.5, ..., skip = 0,
         skip_fraction = 0, thin = 1, chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{method}{Which estimate. Takes one of \code{"mean"}, \code{"sd"}, \code{"quantile"}. Default: \code{"mean"}.}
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
With the matching \code{ess}: for the mean, sd/sqrt(ESS); for the standard deviation, sqrt((m4 - m2^2)/(4 m2 ESS))
with central moments m2 and m4; for quantile q, half the gap between the order statistics at the 15.9\% and 84.1\%
points of Beta(ESS q + 1, ESS (1 - q) + 1).

Needs 1 chain of 12 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per parameter:
\item{parameter}{The parameter.}
\item{mcse}{The Monte Carlo standard error.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
It assumes convergence. That of the mean needs a finite variance, and that of the standard deviation a finite fourth
moment. That of a quantile is 0 where draws are heavily tied.
}
\references{
Vehtari, Gelman, Simpson, Carpenter & Bürkner (2021).
}
\seealso{
\code{\link{mcd_summary}}, \code{\link{mcd_rhat}}, \code{\link{mcd_nested_rhat}}, \code{\link{mcd_ess}},
\code{\link{mcd_quantiles}}, \code{\link{mcd_hdi}}, \code{\link{mcd_pareto}}, \code{\link{mcd_hmc}},
\code{\link{mcd_trace}}, \code{\link{mcd_rank_histogram}}, \code{\link{mcd_run}}
}
\examples{
x <- mcd_example_draws()
mcd_mcse(x)
mcd_mcse(x, method = "sd")
}
