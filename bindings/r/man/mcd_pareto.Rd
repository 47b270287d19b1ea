% Written from the catalog by `make generate`. Do not edit.
\name{mcd_pareto}
\alias{mcd_pareto}
\title{Whether the tails are light enough for a mean and a standard deviation}
\description{
Whether the tails are light enough for a mean and a standard deviation. Moments exist below the order 1/k. Above 0.5
there is no variance, so the standard deviation and the MCSE of the mean cannot be trusted; above \code{threshold},
or above 0.7, nor can the mean. Quantiles stay valid. \code{assess} says the same in words.
}
\usage{
mcd_pareto(x, tail = "both", efficiency = NULL, ..., skip = 0,
           skip_fraction = 0, thin = 1, chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{tail}{Which tail to fit. Takes one of \code{"both"}, \code{"left"}, \code{"right"}. Default: \code{"both"}.}
\item{efficiency}{The effective draws per draw, which set the length of the tail. Takes a number above 0. Default:
  the tail ESS over S.}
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
A generalised Pareto distribution is fitted to the M outermost of all S draws, where M is 3 sqrt(S/r) for an
\code{efficiency} r, or S/5 if Sr is at most 225. \code{khat} is its shape, drawn towards 0.5 as if by ten more
draws. Of both tails the larger counts. A tail whose inner quarter is tied cannot be fitted, and is left out with a
flag.

Needs 1 chain of 12 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per parameter:
\item{parameter}{The parameter.}
\item{khat}{The shape of the tail.}
\item{threshold}{The largest \code{khat} at which these draws give a reliable mean: 1 - 1/log10(S).}
\item{min_sample_size}{The draws that a reliable mean needs: 10^(1/(1 - k)), and infinite from k = 1.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
The error of \code{khat} is about (1 + k)/sqrt(Mr), so among many parameters some are high by chance. Warm-up draws,
or a chain that lies apart, look like a heavy tail.
}
\section{Other packages}{
It equals posterior's \code{pareto_khat}. ArviZ takes r as 1 unless told otherwise.
}
\references{
Vehtari, Simpson, Gelman, Yao & Gabry (2024); Zhang & Stephens (2009).
}
\seealso{
\code{\link{mcd_summary}}, \code{\link{mcd_rhat}}, \code{\link{mcd_nested_rhat}}, \code{\link{mcd_ess}},
\code{\link{mcd_mcse}}, \code{\link{mcd_quantiles}}, \code{\link{mcd_hdi}}, \code{\link{mcd_hmc}},
\code{\link{mcd_trace}}, \code{\link{mcd_rank_histogram}}, \code{\link{mcd_run}}
}
\examples{
mcd_pareto(rcauchy(4000))
}
