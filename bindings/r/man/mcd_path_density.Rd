% Written from the catalog by `make generate`. Do not edit.
\name{mcd_path_density}
\alias{mcd_path_density}
\title{Each chain's marginal density and distribution function, from the integral of the score}
\description{
Each chain's marginal density and distribution function, from the integral of the score. It has no bandwidth, and is
accurate from few draws, also in the tails. Plot it over a histogram or \code{density} of the same chain: if they
differ, the chain is not sampling the target. \code{path_distance} compares the chains.
}
\usage{
mcd_path_density(x, score = NULL, model = NULL, method = "exponential",
                 support_lower = NULL, support_upper = NULL, points = 512,
                 lower = NULL, upper = NULL, at = NULL, ..., skip = 0,
                 skip_fraction = 0, thin = 1, chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{score}{The gradient of the log density at each draw, in the same shape as the draws. Takes draws in any form
  that \code{x} may have. Default: from the model.}
\item{model}{Without \code{score}: a model with the callback \code{gradient}, or else \code{log_density} for finite
  differences. Takes a log density, a list of functions, or a \link[=mcd_model_new]{model}. Default: none.}
\item{method}{How the density runs between and beyond the draws. Takes one of \code{"exponential"},
  \code{"stepwise"}, \code{"linear"}, \code{"extended"}. Default: \code{"exponential"}.}
\item{support_lower}{For \code{extended}: the lower bound of the parameters. Takes a number that is finite. Default:
  none.}
\item{support_upper}{For \code{extended}: their upper bound. Takes a number that is finite. Default: none.}
\item{points}{How many points. Takes a whole number from 2. Default: \code{512}.}
\item{lower}{The first of evenly spaced points. Needs \code{upper}. Takes a number that is finite. Default: from
  each chain's draws.}
\item{upper}{The last of them. Needs \code{lower}. Takes a number that is finite. Default: from each chain's draws.}
\item{at}{The points themselves, in place of \code{points}, \code{lower} and \code{upper}. Takes a vector, each
  element a number that is finite. Default: from each chain's draws.}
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
The slope of a marginal log density is the mean score at that value. The scores, found as in \code{score}, are
averaged over equal draws and integrated by the trapezoidal rule, which gives the log density at every draw. Between
draws, \code{stepwise} (the paper's method 1) keeps the density constant, \code{linear} (2) joins it by lines, and
\code{exponential} (3) joins its logarithm by lines; all three are 0 beyond the draws. \code{extended} (4) continues
the first and last line of \code{exponential} to the ends of the support. An endless tail that would not fall is
left off and flagged not_found, as is an estimate that overflows. Each estimate is integrated exactly, and scaled to
mass 1. By default the points span the estimate, but for 0.1\% in an endless tail, and are spaced as in
\code{density}.

Needs 1 chain of 2 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per chain, parameter and point:
\item{chain}{The chain.}
\item{parameter}{The parameter.}
\item{point}{Which point.}
\item{value}{The value of the parameter there.}
\item{density}{The estimated density.}
\item{cdf}{The estimated distribution function.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
Its shape comes from the model. With one parameter, or independent ones, it is the target cut to the range of the
draws however wrongly they were sampled. Across a wide gap, between modes or in a heavy tail, the trapezoidal rule
can misjudge the height of all that lies beyond. The more a parameter depends on the others, the noisier its scores
and its curve. The bounds of the other parameters must not depend on it.
}
\section{Other packages}{
The paper's recursion for method 2 needs the density that it is to estimate, so \code{linear} joins the heights that
the other methods use.
}
\references{
Fan, Brooks & Gelman (2006), section 4.
}
\seealso{
\code{\link{mcd_score}}, \code{\link{mcd_score_joint}}, \code{\link{mcd_path_distance}},
\code{\link{mcd_path_log_ratio}}, \code{\link{mcd_run}}
}
\examples{
x <- mcd_example_draws(200)
plot(mcd_path_density(x, score = -x, parameters = "mu"))
}
