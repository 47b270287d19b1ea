% Written from the catalog by `make generate`. Do not edit.
\name{mcd_independence_bound}
\alias{mcd_independence_bound}
\title{The exact rate of an independence sampler, and its honest burn-in}
\description{
The exact rate of an independence sampler, and its honest burn-in. Discard \code{burn_in} iterations. If the weights
have no ceiling the sampler is not geometrically ergodic: it sticks in the tails, and standard errors cannot be
trusted. Give the proposal heavier tails.
}
\usage{
mcd_independence_bound(max_weight = NULL, model = NULL, simulations = 100000,
                       seed = 1, tolerance = 0.01, iterations = NULL, ...)
}
\arguments{
\item{max_weight}{The supremum w. Takes a number from 1. Default: from the model.}
\item{model}{In place of \code{max_weight}: its callbacks \code{log_density}, \code{proposal_density} and
  \code{proposal_draw}. The current state that they are given is all zeros. Takes a log density, a list of
  functions, or a \link[=mcd_model_new]{model}. Default: none.}
\item{simulations}{With a model: the proposals to draw. Takes a whole number from 100. Default: \code{100000}.}
\item{seed}{The seed of the random numbers. Takes a whole number from 0. Default: \code{1}.}
\item{tolerance}{The total variation distance that the burn-in must reach. Takes a number above 0 and below 1.
  Default: \code{0.01}.}
\item{iterations}{After how many iterations to give the bound. Takes a vector, each element a number that is whole
  and not negative. Default: the burn-in.}
\item{...}{Nothing. An unknown option is an error that names the nearest known one.}
}
\details{
With w the supremum of the target density over the proposal density, both normalised, the total variation distance
after n iterations is at most (1 - 1/w)^n from any start. Give w as \code{max_weight}, or a model from which to
estimate it as the largest weight of \code{simulations} proposals over their mean weight. Unless the ten largest lie
within 5\% of each other, the weights may have no ceiling, and the bound is flagged not found.
}
\value{
A \link[=mcd_table]{data frame} with a row per number of iterations:
\item{max_weight}{w, as given or estimated.}
\item{max_weight_se}{Its standard error, from the mean weight alone; 0 if it was given.}
\item{iterations}{The iterations made.}
\item{bound}{The most that the total variation distance from the target can be then.}
\item{rate}{1 - 1/w.}
\item{burn_in}{The fewest iterations at which the bound is within \code{tolerance}.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
An estimated w is no proof. It misses a peak where proposals seldom fall, and weights that grow very slowly. It
cannot tell that a proposal never reaches part of the target, where w is infinite. The bound is wrong for a proposal
that depends on the current state.
}
\references{
Brooks & Roberts (1998), section 5.3; Roy (2020), section 3.1.
}
\seealso{
\code{\link{mcd_drift_bound}}, \code{\link{mcd_drift_constants}}, \code{\link{mcd_gaussian_gibbs_rate}},
\code{\link{mcd_perfect_sample}}, \code{\link{mcd_run}}
}
\examples{
mcd_independence_bound(max_weight = 2)

# The same sampler, from its model: an Exp(1) target and an Exp(1/2) proposal.
model <- mcd_model_new(
  n_params = 1,
  log_density = function(x) -x,
  proposal_draw = function(from) rexp(1, 0.5),
  proposal_density = function(from, to) dexp(to, 0.5, log = TRUE)
)
mcd_independence_bound(model = model, simulations = 10000)
}
