% Written from the catalog by `make generate`. Do not edit.
\name{mcd_quantiles}
\alias{mcd_quantiles}
\title{Quantiles with their Monte Carlo error}
\description{
Quantiles with their Monte Carlo error. Compare \code{ess} across probabilities to see which part of the
distribution mixes slowly.
}
\usage{
mcd_quantiles(x, probabilities = c(0.025, 0.25, 0.5, 0.75, 0.975), ...,
              skip = 0, skip_fraction = 0, thin = 1, chains = NULL,
              parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{probabilities}{Which quantiles. Takes a vector, each element a number from 0 to 1. Default: \code{c(0.025,
  0.25, 0.5, 0.75, 0.975)}.}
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
Type 7 quantiles of all draws pooled, with \code{mcse} and \code{ess} by their \code{quantile} method. The value
itself needs only one draw.

Needs 1 chain of 12 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per parameter and probability:
\item{parameter}{The parameter.}
\item{probability}{Which quantile.}
\item{value}{The quantile.}
\item{mcse}{Its Monte Carlo standard error.}
\item{ess}{Its effective sample size.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
Far in a tail, the error rests on the few draws beyond the quantile.
}
\references{
Vehtari, Gelman, Simpson, Carpenter & Bürkner (2021).
}
\seealso{
\code{\link{mcd_summary}}, \code{\link{mcd_rhat}}, \code{\link{mcd_nested_rhat}}, \code{\link{mcd_ess}},
\code{\link{mcd_mcse}}, \code{\link{mcd_hdi}}, \code{\link{mcd_pareto}}, \code{\link{mcd_hmc}},
\code{\link{mcd_trace}}, \code{\link{mcd_rank_histogram}}, \code{\link{mcd_run}}
}
\examples{
mcd_quantiles(mcd_example_draws(), probabilities = c(0.05, 0.95))
}
