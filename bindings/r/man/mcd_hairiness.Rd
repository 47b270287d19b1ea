% Written from the catalog by `make generate`. Do not edit.
\name{mcd_hairiness}
\alias{mcd_hairiness}
\title{How often the CUSUM path turns, with the band expected of independent draws}
\description{
How often the CUSUM path turns, with the band expected of independent draws. 0 is a smooth path and 1 a zigzag.
Below the band, draws \code{spacing} apart are still correlated: by default, the chain is worth fewer than about 100
independent draws, or drifts. Above it they are antithetic, which does no harm.
}
\usage{
mcd_hairiness(x, method = "corrected", spacing = NULL, alpha = 0.05, ...,
              skip = 0, skip_fraction = 0, thin = 1, chains = NULL,
              parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{method}{The form of the index. Takes one of \code{"corrected"}, \code{"printed"}. Default:
  \code{"corrected"}.}
\item{spacing}{The distance between the draws compared, for \code{method} = corrected. Takes a whole number from 1.
  Default: a hundredth of the chain, rounded down, and at least 1.}
\item{alpha}{The level of the test. Takes a number above 0 and below 1. Default: \code{0.05}.}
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
The number of turns in the path of n draws, over n. For \code{printed}, the path turns where consecutive draws lie
on opposite sides of their mean, and the band is 1/2 +/- z/sqrt(4n), with z the 1 - alpha/2 normal quantile.
\code{corrected} keeps one draw in \code{spacing}, at least 12 in all, and counts changes in the indicator x <=
median, or x < median if no draw is larger. Its band is that of the runs test: with a and b draws on the two sides,
the turns have mean u = 2ab/n and variance u (u - 1)/(n - 1). Without ties that is nearly the printed band.

Needs 1 chain of 12 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per chain and parameter:
\item{chain}{The chain.}
\item{parameter}{The parameter.}
\item{hairiness}{The share of points at which the path turns.}
\item{lower}{The lower end of the band.}
\item{upper}{The upper end of the band.}
\item{p_value}{The two-sided p-value.}
\item{passed}{Whether the index lies in the band.}
\item{spacing}{The distance between the draws compared.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
The printed band holds only for independent draws whose mean is their median, so it rejects nearly every converged
chain that is correlated or skewed. Either band excludes a share \code{alpha} of ideal chains, and is rough when
almost all draws are tied. A chain stuck in one mode passes.
}
\section{Other packages}{
\code{corrected} is this library's remedy, not the paper's.
}
\references{
Brooks (1998), as in Brooks & Roberts (1998), section 2.3.
}
\seealso{
\code{\link{mcd_geweke}}, \code{\link{mcd_heidelberger_welch}}, \code{\link{mcd_raftery_lewis}},
\code{\link{mcd_cusum}}, \code{\link{mcd_run}}
}
\examples{
mcd_hairiness(mcd_example_draws(), chains = 1)
}
