% Written from the catalog by `make generate`. Do not edit.
\name{mcd_garren_smith}
\alias{mcd_garren_smith}
\title{The rate of convergence and the burn-in, from many short chains with one start}
\description{
The rate of convergence and the burn-in, from many short chains with one start. Run thousands of independent chains
from the same point. lambda2 estimates the second eigenvalue: the error shrinks by that factor at each draw. Unless
\code{transient} is 1, the rate and burn-in are fitted to noise. Trust them only if they hold still as
\code{fit_first} and \code{fit_last} change.
}
\usage{
mcd_garren_smith(x, lower = NULL, upper = NULL, probability = 0.5,
                 fit_first = 1, fit_last = NULL, tolerance = 0.001,
                 alpha = 0.05, ..., skip = 0, skip_fraction = 0, thin = 1,
                 chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{lower}{The set holds the values above this. Takes a number that is finite. Default: no bound.}
\item{upper}{The set holds the values at or below this. Takes a number that is finite. Default: no bound.}
\item{probability}{Without \code{lower} or \code{upper}: the set holds the values up to this quantile of all draws,
  but never the largest. Takes a number above 0 and below 1. Default: \code{0.5}.}
\item{fit_first}{The first t of the fit. Takes a whole number from 1. Default: \code{1}.}
\item{fit_last}{The last t of the fit. Chains that end sooner are flagged too short. Takes a whole number from 4.
  Default: n.}
\item{tolerance}{How near its limit the probability of the set is to be after the burn-in. Takes a number above 0
  and below 1. Default: \code{0.001}.}
\item{alpha}{The level of the test for a transient. Takes a number above 0 and below 1. Default: \code{0.05}.}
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
The share of the chains whose draw t lies in a set is fitted by least squares with limit + a2 lambda2^t, for
|lambda2| < 1. The first draw used has t = 1, so with \code{skip} and \code{thin} all results count kept draws. The
burn-in is log(\code{tolerance}/|a2|)/log|lambda2|, rounded up. Standard errors come from the spread of the chains'
effects on the linearised fit, which allows for correlation over time. \code{transient} is Student's test of a2 at
the fitted rate, with \code{alpha} divided by 2 log(50 L) for the search over rates, where L draws are fitted. If
the fit still improves at a time scale of 10 L, there is no rate: with a transient the row is flagged not found, and
without one \code{limit} is the mean share and the rest NA. A share that never changes gives NA, flagged as a
constant transform.

Needs 2 chains of 4 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per parameter:
\item{parameter}{The parameter.}
\item{limit}{The stationary probability of the set.}
\item{limit_se}{Its standard error.}
\item{a2}{The size of the leading term at t = 0.}
\item{a2_se}{Its standard error.}
\item{lambda2}{The second eigenvalue.}
\item{lambda2_se}{Its standard error.}
\item{burn_in}{The t from which the fitted probability is within \code{tolerance} of its limit.}
\item{transient}{Whether the share changes with t by more than noise.}
\item{set_lower}{The set holds the values above this.}
\item{set_upper}{It holds those at or below this.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
It assumes one dominant eigenvalue, which many samplers lack. Early draws carry the other eigenvalues, so a distant
start biases the rate: for a Gibbs sampler with rate 0.81 started 3 SD out, a fit from t = 3 gives 0.84. A slow
component that the set or the start does not excite is not seen, nor is a mode that no chain reaches.
}
\section{Other packages}{
Brooks & Roberts give no formula for the standard errors, and no test for a transient.
}
\references{
Garren & Smith (1995), as in Brooks & Roberts (1998), section 5.1.
}
\seealso{
\code{\link{mcd_finite_chain}}, \code{\link{mcd_regeneration}}, \code{\link{mcd_coupling}}, \code{\link{mcd_run}}
}
\examples{
# Many short chains from one start, which they forget at the rate 0.8.
chains <- replicate(500, c(filter(rnorm(40, sd = 0.6), 0.8, "recursive", init = 2)), simplify = FALSE)
mcd_garren_smith(chains, upper = 0)
}
