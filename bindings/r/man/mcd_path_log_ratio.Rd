% Written from the catalog by `make generate`. Do not edit.
\name{mcd_path_log_ratio}
\alias{mcd_path_log_ratio}
\title{The log of a ratio of normalising constants, by path sampling}
\description{
The log of a ratio of normalising constants, by path sampling. From a prior at t = 0 to prior times likelihood at t
= 1, it is the log marginal likelihood. If \code{integration_error} exceeds \code{mcse}, add values of t where the
score changes fastest. For any other parameter it is the log ratio of the marginal density at the two ends.
}
\usage{
mcd_path_log_ratio(x, score = NULL, model = NULL, path_lower = NULL,
                   path_upper = NULL, confidence = 0.95, ..., skip = 0,
                   skip_fraction = 0, thin = 1, chains = NULL,
                   parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{score}{The gradient of the log density at each draw, in the same shape as the draws. Takes draws in any form
  that \code{x} may have. Default: from the model.}
\item{model}{Without \code{score}: a model with the callback \code{gradient}, or else \code{log_density} for finite
  differences. Takes a log density, a list of functions, or a \link[=mcd_model_new]{model}. Default: none.}
\item{path_lower}{Where the path starts. Needs \code{path_upper}. Takes a number that is finite. Default: the
  smallest draw.}
\item{path_upper}{Where it ends. Needs \code{path_lower}. Takes a number that is finite. Default: the largest draw.}
\item{confidence}{The level of the interval. Takes a number above 0 and below 1. Default: \code{0.95}.}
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
One parameter, t, is the position along a path of unnormalised densities q(y, t) with integrals c(t); name it in
\code{parameters}. Its score, found as in \code{score}, is the derivative of log q with respect to t: on the
geometric path from q0 to q1 that is log q1 - log q0. \code{log_ratio} estimates log c(\code{path_upper}) - log
c(\code{path_lower}). It is the integral, by the trapezoidal rule, of the mean score at each value of t in all
chains together, held constant beyond the draws. So t may be fixed in each chain, move along a ladder, or be drawn
from any law, as long as y is drawn given t. \code{mcse} is by Geyer's initial sequence on the weighted scores, less
lines fitted to runs of neighbouring t. \code{integration_error} is a third of the change from dropping every other
value of t; with two values it is the most that a monotone score allows. A result that overflows is flagged
not_found.

Needs 1 chain of 12 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per parameter:
\item{parameter}{The parameter.}
\item{log_ratio}{The log of the constant at the end over that at the start.}
\item{mcse}{Its standard error.}
\item{lower}{The lower end of its interval.}
\item{upper}{The upper end.}
\item{integration_error}{The estimated error of the trapezoidal rule.}
\item{path_lower}{Where the path starts.}
\item{path_upper}{Where it ends.}
\item{coverage}{The share of the path that lies within the range of the draws.}
\item{points}{How many distinct values the parameter has.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
The interval allows only for Monte Carlo error, and assumes that the draws at each t have converged. Neither error
sees a sharp change of the score between two values of t, which is common next to a vague prior, or beyond the draws
when \code{coverage} is below 1. A prior on t that is part of the log density is part of c(t). The support of y must
not depend on t.
}
\section{Other packages}{
The paper also averages the score over the density of t, which must then be known.
}
\references{
Fan, Brooks & Gelman (2006), section 3.
}
\seealso{
\code{\link{mcd_score}}, \code{\link{mcd_score_joint}}, \code{\link{mcd_path_density}},
\code{\link{mcd_path_distance}}, \code{\link{mcd_run}}
}
\examples{
# From exp(-y^2 / 2) at t = 0 to exp(-4 y^2 / 2) at t = 1, the constant halves.
t <- runif(4000)
y <- rnorm(4000, sd = 1 / sqrt(1 + 3 * t))
mcd_path_log_ratio(t, score = -3 * y^2 / 2, path_lower = 0, path_upper = 1)
log(1 / 2)
}
