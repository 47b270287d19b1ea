% Written from the catalog by `make generate`. Do not edit.
\name{mcd_autocorrelation}
\alias{mcd_autocorrelation}
\title{The correlation of each chain with its own past}
\description{
The correlation of each chain with its own past. The sooner it falls to 0, the better the chain mixes. A run should
be many times longer than the lag at which it does. For n independent draws it stays within about 2/sqrt(n) of 0.
}
\usage{
mcd_autocorrelation(x, max_lag = NULL, ..., skip = 0, skip_fraction = 0,
                    thin = 1, chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{max_lag}{The last lag. A chain of n draws has none beyond n - 1. Takes a whole number from 0. Default: 10
  log10(n), rounded down.}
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
At lag k, the sum of (x_t - mean)(x_(t+k) - mean) over the sum of (x_t - mean)^2, with the chain's own mean. Lags
count the draws that are kept after \code{thin}.

Needs 1 chain of 2 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per chain, parameter and lag:
\item{chain}{The chain.}
\item{parameter}{The parameter.}
\item{lag}{The lag, from 0.}
\item{autocorrelation}{The autocorrelation.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
A chain that is stuck in one mode can look independent. The estimate is biased towards 0, and noisy, at lags that
are not small beside the length of the chain.
}
\section{Other packages}{
It is R's \code{acf} of one series, and does not overflow or underflow for draws of extreme scale.
}
\references{
Roy (2020), section 2.8.
}
\seealso{
\code{\link{mcd_cross_correlation}}, \code{\link{mcd_run}}
}
\examples{
lags <- mcd_autocorrelation(mcd_example_draws(), max_lag = 20)
plot(lags)
}
