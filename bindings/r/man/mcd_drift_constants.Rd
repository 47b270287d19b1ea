% Written from the catalog by `make generate`. Do not edit.
\name{mcd_drift_constants}
\alias{mcd_drift_constants}
\title{The constants of \code{drift_bound}, estimated by simulating the sampler from chosen starts}
\description{
The constants of \code{drift_bound}, estimated by simulating the sampler from chosen starts. Pass the four constants
and \code{steps} to \code{drift_bound}. If \code{epsilon} is tiny or \code{lambda} near 1, raise \code{steps}.
}
\usage{
mcd_drift_constants(model, starts, simulations = 10000, steps = 1,
                    lambda = NULL, d = NULL, confidence = 0.95, seed = 1, ...)
}
\arguments{
\item{model}{Its callbacks \code{transition_draw} and \code{drift}, and \code{transition_density} if it has one.
  Takes a log density, a list of functions, or a \link[=mcd_model_new]{model}. Required.}
\item{starts}{Two or more points, row after row. Takes a vector, each element a number that is finite. Required.}
\item{simulations}{The moves from each start. Takes a whole number from 2. Default: \code{10000}.}
\item{steps}{The iterations of the sampler that the constants treat as one move. Takes a whole number from 1.
  Default: \code{1}.}
\item{lambda}{A slope to hold fixed. Takes a number from 0 and below 1. Default: estimated.}
\item{d}{The level of V that bounds the small set. Takes a number above 0. Default: the least V of a start above
  2.5b/(1 - lambda).}
\item{confidence}{The level at which the limits hold, at all starts at once. Takes a number above 0 and below 1.
  Default: \code{0.95}.}
\item{seed}{The seed of the random numbers. Takes a whole number from 0. Default: \code{1}.}
\item{...}{Nothing. An unknown option is an error that names the nearest known one.}
}
\details{
\code{simulations} moves from each start give an upper confidence limit for the mean of V after a move.
\code{lambda} V + \code{b} is the line above all these limits that is lowest on average over the starts, with a
slope below 1 if any such line has one. \code{epsilon} is the integral of the least transition density from the
starts with V <= \code{d}. It is found by importance sampling if the model has that density and \code{steps} is 1,
and otherwise by counting moves in bins, for up to 3 parameters. A constant that does not exist is flagged not
found, and a note says why.
}
\value{
A \link[=mcd_table]{data frame} with a row per run:
\item{lambda}{The factor by which a move shrinks V.}
\item{b}{What a move adds to V.}
\item{d}{The level of V that bounds the small set: the largest of a start within the option \code{d}.}
\item{small_set}{The starts in it.}
\item{epsilon}{The mass that their moves have in common.}
\item{epsilon_error}{Its standard error; with bins, its change when they are twice as wide.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
It is an estimate and no proof. It knows only the starts, so they must reach far into the tails and lie all round
the edge of the small set: without those, \code{epsilon} is too large and the burn-in too short. Bins hide
differences finer than themselves, which also overstates \code{epsilon}.
}
\references{
Cowles & Rosenthal (1998); Brooks & Roberts (1998), section 5.3.
}
\seealso{
\code{\link{mcd_drift_bound}}, \code{\link{mcd_independence_bound}}, \code{\link{mcd_gaussian_gibbs_rate}},
\code{\link{mcd_perfect_sample}}, \code{\link{mcd_run}}
}
\examples{
model <- mcd_model_new(
  n_params = 1,
  transition_draw = function(from) rnorm(1, from / 2, sqrt(3 / 4)),
  transition_density = function(from, to) dnorm(to, from / 2, sqrt(3 / 4), log = TRUE),
  drift = function(x) x^2
)
mcd_drift_constants(model, starts = -4:4, simulations = 1000)
}
