% Written from the catalog by `make generate`. Do not edit.
\name{mcd_raftery_lewis}
\alias{mcd_raftery_lewis}
\title{The burn-in and run length needed to estimate a quantile, from a pilot run}
\description{
The burn-in and run length needed to estimate a quantile, from a pilot run. Run \code{total} draws and drop the
first \code{burn_in}. A \code{dependence} above 5 points to strong autocorrelation or a poor start. \code{accuracy}
is on the scale of probability, not of the parameter.
}
\usage{
mcd_raftery_lewis(x, probability = 0.025, accuracy = 0.005, confidence = 0.95,
                  tolerance = 0.001, ..., skip = 0, skip_fraction = 0, thin = 1,
                  chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{probability}{Which quantile. Takes a number above 0 and below 1. Default: \code{0.025}.}
\item{accuracy}{The largest acceptable error in the probability below the quantile. Takes a number above 0 and below
  1. Default: \code{0.005}.}
\item{confidence}{The chance that the error is within \code{accuracy}. Takes a number above 0 and below 1. Default:
  \code{0.95}.}
\item{tolerance}{How near the indicator's law must be to its limit after burn-in. Takes a number above 0 and below
  1. Default: \code{0.001}.}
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
The indicator x <= quantile, or x < quantile if no draw is larger, is thinned by the least k at which BIC prefers a
first-order Markov chain to a second-order one. With that chain's switching probabilities a and b, burn-in is
log(tolerance (a + b)/max(a, b))/log|1 - a - b|, and the further length is a b (2 - a - b)/(a + b)^3 (z/accuracy)^2,
where z is the (1 + confidence)/2 normal quantile. Each is rounded up and multiplied by k. \code{minimum} is
probability (1 - probability) (z/accuracy)^2, rounded up; a shorter chain is flagged \code{too_short}. The flag is
\code{not_found} if no k that leaves 12 draws will do, or if the thinned indicator alternates or does not switch
both ways. It is also \code{not_found}, with the lengths kept, if ties put \code{share} more than two draws, and a
factor of 4 in odds, from \code{probability}: the lengths are then for another quantile, or for a chain that has
stopped moving.

Needs 1 chain of 3746 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per chain and parameter:
\item{chain}{The chain.}
\item{parameter}{The parameter.}
\item{burn_in}{The leading draws to drop.}
\item{total}{The draws needed, with the burn-in.}
\item{minimum}{The draws needed if they were independent. It is given in every row.}
\item{thinning}{k, the spacing at which the indicator is taken to be a Markov chain.}
\item{dependence}{\code{total} over \code{minimum}.}
\item{enough}{Whether the chain has \code{total} draws, and is not flagged \code{not_found}.}
\item{share}{The share of the draws at which the indicator is 1.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
It speaks for one quantile only, and its burn-in can be far too short for the chain as a whole: try several
probabilities and take the largest answer. A pilot run that has missed part of the target gives no warning.
}
\section{Other packages}{
Lengths count draws after \code{thin}, where coda's \code{raftery.diag} multiplies by the thinning recorded in its
input. coda rounds \code{dependence} to three digits.
}
\references{
Raftery & Lewis (1992), as in Brooks & Roberts (1998), section 5.2, and Chauveau & Diebolt (1998), section 5.1.
}
\seealso{
\code{\link{mcd_geweke}}, \code{\link{mcd_heidelberger_welch}}, \code{\link{mcd_cusum}},
\code{\link{mcd_hairiness}}, \code{\link{mcd_run}}
}
\examples{
mcd_raftery_lewis(mcd_example_draws(5000, 1), probability = 0.025, accuracy = 0.005)
}
