% Written from the catalog by `make generate`. Do not edit.
\name{mcd_path_distance}
\alias{mcd_path_distance}
\title{How far apart the score-based densities of every two chains are}
\description{
How far apart the score-based densities of every two chains are. Follow \code{mean_d1} or \code{total_d1} with
\code{trajectory}: they should fall towards 0. They are sensitive to chains that reach different distances into the
tails, and \code{d1} is 2 for chains that do not overlap. Sums of \code{d2} depend on the units of the parameters.
}
\usage{
mcd_path_distance(x, score = NULL, model = NULL, confidence = 0.95, ...,
                  skip = 0, skip_fraction = 0, thin = 1, chains = NULL,
                  parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{score}{The gradient of the log density at each draw, in the same shape as the draws. Takes draws in any form
  that \code{x} may have. Default: from the model.}
\item{model}{Without \code{score}: a model with the callback \code{gradient}, or else \code{log_density} for finite
  differences. Takes a log density, a list of functions, or a \link[=mcd_model_new]{model}. Default: none.}
\item{confidence}{The level of the bands. Takes a number above 0 and below 1. Default: \code{0.95}.}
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
With p and q the \code{exponential} estimates of \code{path_density} for two chains, \code{d1} is the integral of
|p - q|, at most 2, and \code{d2} that of (p - q)^2, in the units of a density. Both integrals are exact. Each has
its mean over the pairs of chains, and the sum of those means over the parameters that have one. Bands are t
intervals from the jackknife over chains, and NA with only two. A parameter is undefined if a chain never moves, and
flagged not_found if an estimate overflows.

Needs 2 chains of 2 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per parameter and pair of chains:
\item{parameter}{The parameter.}
\item{chain}{One chain of the pair.}
\item{other_chain}{The other.}
\item{d1}{The L1 distance between them.}
\item{d2}{The squared L2 distance.}
\item{mean_d1}{The mean of \code{d1} over the pairs.}
\item{mean_d1_lower}{The lower end of its band.}
\item{mean_d1_upper}{The upper end.}
\item{mean_d2}{The mean of \code{d2} over the pairs.}
\item{mean_d2_lower}{The lower end of its band.}
\item{mean_d2_upper}{The upper end.}
\item{total_d1}{The sum of \code{mean_d1} over the parameters.}
\item{total_d1_lower}{The lower end of its band.}
\item{total_d1_upper}{The upper end.}
\item{total_d2}{The sum of \code{mean_d2} over the parameters.}
\item{total_d2_lower}{The lower end of its band.}
\item{total_d2_upper}{The upper end.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
With one parameter, or independent ones, every estimate has the shape of the target, so the distances reflect only
the extremes of the chains: one with twice the variance of another is almost at distance 0. \code{chain_divergence}
sees that. Chains that are all stuck in the same mode agree. The distances of converged chains are positive, and
grow with the dependence between parameters, so there is no general cut-off and the band is no test.
}
\section{Other packages}{
The paper's formula for D1 is only a lower bound, since it does not cut an interval where the densities cross. Its
D2, and this one, is the square of the L2 distance.
}
\references{
Fan, Brooks & Gelman (2006), section 5.
}
\seealso{
\code{\link{mcd_score}}, \code{\link{mcd_score_joint}}, \code{\link{mcd_path_density}},
\code{\link{mcd_path_log_ratio}}, \code{\link{mcd_run}}
}
\examples{
x <- mcd_example_draws(200)
plot(mcd_path_distance(x, score = -x, parameters = "mu"))
}
