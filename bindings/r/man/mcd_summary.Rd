% Written from the catalog by `make generate`. Do not edit.
\name{mcd_summary}
\alias{mcd_summary}
\title{The standard summary: location, spread, Monte Carlo error, effective sample size and R-hat}
\description{
The standard summary: location, spread, Monte Carlo error, effective sample size and R-hat. Trust a parameter when
\code{rhat} is below 1.01 and both ESS are at least 100 per chain. Then report only the digits that the MCSE
supports.
}
\usage{
mcd_summary(x, columns = NULL, sampler_columns = TRUE, ..., skip = 0,
            skip_fraction = 0, thin = 1, chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{columns}{The statistics to compute, between commas, as in \code{rhat,ess_bulk,ess_tail}. Takes text. Default:
  all.}
\item{sampler_columns}{Whether a sampler's own columns, such as \code{stepsize__}, get rows. Those that
  \code{parameters} lists always do. Takes \code{TRUE} or \code{FALSE}. Default: \code{TRUE}.}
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
Means, medians and quantiles (type 7) are taken on all draws pooled. The other columns are those of \code{mcse},
\code{ess} and \code{rhat}. Below the minimum length only the columns that need more draws are NA. A bounded handle
has only \code{mean} and \code{sd}. Where early draws move either by 5\% of the standard deviation, the row is
flagged as \code{transient}; nothing is dropped for that.

Needs 1 chain of 12 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per parameter:
\item{parameter}{The parameter.}
\item{mean}{The mean.}
\item{sd}{The standard deviation.}
\item{median}{The median.}
\item{mad}{The median absolute deviation, times 1.4826.}
\item{q5}{The 5\% quantile.}
\item{q95}{The 95\% quantile.}
\item{mcse_mean}{The Monte Carlo standard error of the mean.}
\item{mcse_sd}{The Monte Carlo standard error of the standard deviation.}
\item{ess_bulk}{The effective sample size for the centre of the distribution.}
\item{ess_tail}{The effective sample size for the 5\% and 95\% quantiles.}
\item{rhat}{Rank-normalised split R-hat.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
Chains that all miss the same region pass. \code{mean}, \code{sd} and their MCSE mean nothing if the distribution's
tails are too heavy for those moments to exist.
}
\references{
Vehtari, Gelman, Simpson, Carpenter & Bürkner (2021).
}
\seealso{
\code{\link{mcd_rhat}}, \code{\link{mcd_nested_rhat}}, \code{\link{mcd_ess}}, \code{\link{mcd_mcse}},
\code{\link{mcd_quantiles}}, \code{\link{mcd_hdi}}, \code{\link{mcd_pareto}}, \code{\link{mcd_hmc}},
\code{\link{mcd_trace}}, \code{\link{mcd_rank_histogram}}, \code{\link{mcd_run}}
}
\examples{
x <- mcd_example_draws()
mcd_summary(x)
mcd_summary(x, columns = c("mean", "rhat"), parameters = "theta", skip = 200)
}
