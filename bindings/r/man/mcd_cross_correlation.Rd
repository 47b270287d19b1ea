% Written from the catalog by `make generate`. Do not edit.
\name{mcd_cross_correlation}
\alias{mcd_cross_correlation}
\title{The correlation between every two parameters, at the same draw or some draws apart}
\description{
The correlation between every two parameters, at the same draw or some draws apart. Values near 1 or -1 slow a
sampler that updates one parameter at a time. Update those parameters together, or reparameterise.
}
\usage{
mcd_cross_correlation(x, lag = 0, center = "pooled", ..., skip = 0,
                      skip_fraction = 0, thin = 1, chains = NULL,
                      parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{lag}{By how many draws \code{parameter} is later than \code{other_parameter}. Chains must be longer than this.
  Takes a whole number from 0. Default: \code{0}.}
\item{center}{Whether the mean is that of all draws or of each chain. Takes one of \code{"pooled"}, \code{"chain"}.
  Default: \code{"pooled"}.}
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
With x the deviations of \code{parameter} from its mean and y those of \code{other_parameter}: the sum of x_(t+lag)
y_t within all chains, over sqrt(sum of x^2 times sum of y^2). Every ordered pair has a row, so p parameters give a
p by p matrix, row by row; the swapped pair has the negative lag. If that table cannot fit in memory the call fails
before any work: choose fewer \code{parameters}.

Needs 1 chain of 2 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per ordered pair of parameters:
\item{parameter}{The parameter.}
\item{other_parameter}{The parameter that is taken \code{lag} draws earlier.}
\item{correlation}{The correlation.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
It sees only linear dependence, not a funnel or a curved ridge. Chains in different places make the pooled
correlation large even if none of them shows it; compare \code{center} = \code{chain}.
}
\section{Other packages}{
At lag 0 it is coda's \code{crosscorr}. For one chain it is R's \code{ccf} of x and y.
}
\references{
Roy (2020), section 2.8.
}
\seealso{
\code{\link{mcd_autocorrelation}}, \code{\link{mcd_run}}
}
\examples{
mcd_cross_correlation(mcd_example_draws(), parameters = c("mu", "tau"), lag = 1)
}
