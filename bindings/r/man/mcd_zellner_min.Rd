% Written from the catalog by `make generate`. Do not edit.
\name{mcd_zellner_min}
\alias{mcd_zellner_min}
\title{Whether the marginals of two blocks, as the chains have them, give the same joint density}
\description{
Whether the marginals of two blocks, as the chains have them, give the same joint density. At convergence
\code{difference} settles about 0, \code{ratio} about 1, and \code{agree} holds at all but a share \code{alpha} of
the times. Odds below 1/10 are strong evidence against convergence. Few chains cannot give strong evidence for it:
the odds are at most 3.0 with 4 chains, and 28 with 500. Try several points.
}
\usage{
mcd_zellner_min(x, model, blocks = NULL, point = NULL, times = NULL,
                spacing = NULL, history = NULL, alpha = 0.05, ..., skip = 0,
                skip_fraction = 0, thin = 1, chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{model}{It needs \code{conditional_density}. Takes a log density, a list of functions, or a
  \link[=mcd_model_new]{model}. Required.}
\item{blocks}{Which of the two blocks each of the model's parameters is in. Takes indices from 1. Default: a block
  for each parameter.}
\item{point}{Where the densities are compared. A note quotes the default. Takes a vector, each element a number that
  is finite. Default: the recent draw whose first parameter is at the upper quartile.}
\item{times}{The times to report. One that the chains do not reach is flagged too short. Takes a vector, each
  element a number that is whole and from 1. Default: those of \code{spacing}.}
\item{spacing}{Without \code{times}: report every multiple of this, and the last time. Takes a whole number from 1.
  Default: for up to 100 times; fewer, down to 10, where they would take a million callbacks.}
\item{history}{How many recent draws of each chain estimate the law at time t. It is cut to t. Takes a whole number
  from 1. Default: 500/m, but at most t/2, rounded up.}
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
Store each chain's starting point as its first draw, and then its state after every iteration, warm-up included,
with all of the model's parameters. Time t is then the state after t iterations. If the start was not stored, or
with \code{skip}, or under \code{trajectory}, the first draw that is used counts as the start. The \code{point} is
split into two blocks, x1 and x2. The marginal density q(x1) is estimated by the mean of the conditional p(x1|x2)
over the x2 of the last \code{history} draws up to t of every chain, and q(x2) likewise. Both A = q(x1) p(x2|x1) and
B = q(x2) p(x1|x2) then estimate the joint density. \code{difference} is A - B and \code{ratio} is B/A. The standard
error of the log ratio is from the jackknife over N units, which are the chains, or up to 10 batches of a single
chain. Their quotient is Student's statistic, with N - 1 degrees of freedom, for the hypothesis that A and B have
the same mean. Its posterior odds start from even prior odds, with a standard Cauchy prior for the mean of a unit
over its standard deviation.

Needs 1 chain of 2 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per time:
\item{time}{The iterations since the start.}
\item{difference}{A - B.}
\item{ratio}{B/A.}
\item{log_ratio}{Its log.}
\item{log_ratio_se}{The standard error of that.}
\item{p_value}{The two-sided p-value of the hypothesis that A and B agree.}
\item{odds}{The posterior odds in its favour.}
\item{agree}{Whether the p-value is at least \code{alpha}.}
\item{history}{The draws of each chain that the estimates are made of.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
It sees only the marginals of the blocks, and only at one point, where wrong ones can agree by chance.
\code{difference} is small at any point that the chains are far from. Chains that are all stuck in one mode agree,
as do any chains if the blocks are independent. The slower the sampler, the closer A is to B before convergence.
Chains that are wrong in opposite directions only widen the standard error. The test rejects too often at a point in
the tails, with many parameters, and for a single chain whose batches are shorter than its autocorrelation time.
}
\section{Other packages}{
Brooks and Roberts give no prior for the odds, and state the hypothesis for the difference. It is tested here by the
log ratio, which is the same near convergence and keeps its power far from it.
}
\references{
Zellner & Min (1995), as given by Brooks & Roberts (1998), section 3.1.
}
\seealso{
\code{\link{mcd_ritter_tanner}}, \code{\link{mcd_liu_liu_rubin}}, \code{\link{mcd_roberts}},
\code{\link{mcd_total_variation}}, \code{\link{mcd_run}}
}
\examples{
# A Gibbs sampler for two standard normals with the correlation 0.8.
scan <- function(x, iteration) {
  x[1] <- rnorm(1, 0.8 * x[2], 0.6)
  x[2] <- rnorm(1, 0.8 * x[1], 0.6)
  x
}
chains <- lapply(1:5, function(chain) do.call(rbind, Reduce(scan, 1:100, c(4, 4), accumulate = TRUE)))
conditional <- function(x, block) dnorm(x[block], 0.8 * x[-block], 0.6, log = TRUE)
plot(mcd_zellner_min(chains, list(conditional_density = conditional), point = c(0.5, 0), spacing = 5))
}
