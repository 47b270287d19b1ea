% Written from the catalog by `make generate`. Do not edit.
\name{mcd_ritter_tanner}
\alias{mcd_ritter_tanner}
\title{Importance weights of the target against the law that the chains have reached, over time}
\description{
Importance weights of the target against the law that the chains have reached, over time. Plot \code{log_weight}, or
\code{sd_log_weight}, against \code{time}. At convergence the weights close in on one value, the integral of the
target as the model gives it, and their spread stops falling. A chain whose weight keeps apart is in a region that
the chains visit too often (low) or too seldom (high). Hundreds of short chains serve better than a few long ones.
}
\usage{
mcd_ritter_tanner(x, model, blocks = NULL, times = NULL, spacing = NULL,
                  history = NULL, point = NULL, ..., skip = 0,
                  skip_fraction = 0, thin = 1, chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{model}{It needs \code{log_density}, and either \code{transition_density} or \code{conditional_density}. Takes
  a log density, a list of functions, or a \link[=mcd_model_new]{model}. Required.}
\item{blocks}{For \code{conditional_density}: the block of each of the model's parameters. Takes indices from 1.
  Default: a block for each parameter.}
\item{times}{The times to report. One that the chains do not reach is flagged too short. Takes a vector, each
  element a number that is whole and from 1. Default: those of \code{spacing}.}
\item{spacing}{Without \code{times}: report every multiple of this, and the last time. Takes a whole number from 1.
  Default: for up to 100 times; fewer, down to 10, where they would take a million callbacks.}
\item{history}{How many recent draws of each chain estimate the law at time t. It is cut to t. Takes a whole number
  from 1. Default: 500/m, but at most t/2, rounded up.}
\item{point}{Where to take the two-block ratio, which needs \code{conditional_density}. Takes a vector, each element
  a number that is finite. Default: none.}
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
with \code{skip}, or under \code{trajectory}, the first draw that is used counts as the start. K(x, y) is the
density of one iteration from x to y. It is the model's \code{transition_density}, or failing that the product of
its conditional densities, for a Gibbs sampler that updates the blocks in their order, each given the newest values
of the others. The law at time t is estimated by the mean of K(x, .) over the last \code{history} states x before t
of every chain. The weight of a chain is the target density over that estimate, at its state at t. A time takes m^2
\code{history} values of K. Given a \code{point} and two blocks, \code{ratio} is that of \code{zellner_min}.

Needs 1 chain of 2 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per time and chain:
\item{time}{The iterations since the start.}
\item{chain}{The chain.}
\item{log_weight}{The log of its weight.}
\item{median_log_weight}{The median of that over the chains.}
\item{sd_log_weight}{Its standard deviation over the chains; NA for one chain.}
\item{log_mean_weight}{The log of the mean weight, which estimates the log of the integral.}
\item{efficiency}{The squared mean of the weights over their mean square: 1 if all are equal.}
\item{ratio}{The two-block ratio, which tends to 1; NA without \code{point}.}
\item{history}{The draws of each chain that the estimate is made of.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
Chains that all miss a mode have equal weights too, at the mass of what they reach: only a known normalising
constant shows that they are too low. The spread never reaches 0, and its floor rises quickly with the number of
parameters and with the sampler's autocorrelation, since each state is then explained only by its own predecessor.
So there is no cut-off; if the spread falls when \code{history} grows, it is that floor. A \code{history} above 1
mixes in earlier laws. Metropolis-Hastings samplers have no K.
}
\section{Other packages}{
Brooks and Roberts take either one draw of many chains (\code{history} = 1) or many draws of one.
}
\references{
Ritter & Tanner (1992), as given by Brooks & Roberts (1998), section 3.1.
}
\seealso{
\code{\link{mcd_zellner_min}}, \code{\link{mcd_liu_liu_rubin}}, \code{\link{mcd_roberts}},
\code{\link{mcd_total_variation}}, \code{\link{mcd_run}}
}
\examples{
# Autoregressions that start far from their standard normal target.
chains <- lapply(seq(-8, 8, length.out = 8), function(start) {
  c(start, filter(rnorm(40, sd = 0.6), 0.8, "recursive", init = start))
})
model <- mcd_model_new(
  log_density = function(x) -x^2 / 2,
  transition_density = function(from, to) dnorm(to, 0.8 * from, 0.6, log = TRUE)
)
plot(mcd_ritter_tanner(chains, model, spacing = 2))
}
