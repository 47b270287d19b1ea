% Written from the catalog by `make generate`. Do not edit.
\name{mcd_rhat}
\alias{mcd_rhat}
\title{R-hat: whether the chains agree with each other}
\description{
R-hat: whether the chains agree with each other. Near 1 when the chains agree. Above 1.01, run longer or
reparameterise.
}
\usage{
mcd_rhat(x, method = "rank", ..., skip = 0, skip_fraction = 0, thin = 1,
         chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{method}{Which form of R-hat. Takes one of \code{"rank"}, \code{"split"}, \code{"unsplit"}. Default:
  \code{"rank"}.}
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
\code{unsplit} is sqrt((n - 1)/n + var(chain means)/mean(chain variances)); it needs two chains of two draws.
\code{split} first makes two chains of each chain's first and last floor(n/2) draws. \code{rank} is the larger of
split R-hat on the normal scores of x and of |x - median|; if the latter is constant, the former stands alone. A
normal score is the standard normal quantile of (rank - 3/8)/(count + 1/4), with ties at their mean rank. A bounded
handle has \code{unsplit}, and \code{split} with halves of whole batches.

Needs 1 chain of 4 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per parameter:
\item{parameter}{The parameter.}
\item{rhat}{R-hat.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
Chains that start together can agree without having converged. Among thousands of parameters with short chains, a
few exceed 1.01 by chance. With an even number of draws, rounding decides whether the two middle values tie in |x -
median|, as it does in posterior. So a change of units can move \code{rank} in about its fourth decimal, and in its
second if those values are heavily repeated.
}
\section{Other packages}{
Chains that are each constant at different values give infinity, not a missing value.
}
\references{
Vehtari, Gelman, Simpson, Carpenter & Bürkner (2021).
}
\seealso{
\code{\link{mcd_summary}}, \code{\link{mcd_nested_rhat}}, \code{\link{mcd_ess}}, \code{\link{mcd_mcse}},
\code{\link{mcd_quantiles}}, \code{\link{mcd_hdi}}, \code{\link{mcd_pareto}}, \code{\link{mcd_hmc}},
\code{\link{mcd_trace}}, \code{\link{mcd_rank_histogram}}, \code{\link{mcd_run}}
}
\examples{
x <- mcd_example_draws()
x[, 1, "mu"] <- x[, 1, "mu"] + 1 # one chain strays
mcd_rhat(x)
mcd_rhat(x, method = "split", chains = 2:4)
}
