% Written from the catalog by `make generate`. Do not edit.
\name{mcd_liu_liu_rubin}
\alias{mcd_liu_liu_rubin}
\title{One control variable for all parameters, whose mean falls to 1 as the chains reach the target}
\description{
One control variable for all parameters, whose mean falls to 1 as the chains reach the target. For chains whose
starts have one law, the mean of \code{control} is 1 plus the chi-square divergence of their law at t from the
target. Plot it against \code{time}, and wait until it scatters about 1. The log form is far steadier, but levels
off below 0, the lower the slower the sampler, so look for its trend to end. A PSRF above 1.1 says that the pairs
differ. Follow the PSRFs over time with \code{trajectory}.
}
\usage{
mcd_liu_liu_rubin(x, model, blocks = NULL, times = NULL, spacing = NULL, ...,
                  skip = 0, skip_fraction = 0, thin = 1, chains = NULL,
                  parameters = NULL)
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
of the others. With \code{thin}, K must be the density from one kept draw to the next. Let chain i be at x at time
t, and chain j move from z to y. With f the target, U(i, j) = f(y) K(z, x)/(f(x) K(z, y)). \code{control} is its
mean over all m(m - 1) pairs, and the log form is the mean of its logs. For the PSRFs, which are as in
\code{gelman_rubin}, the chains are paired off with their neighbours, and each pair gives a sequence from up to
4000/m, but at least 20, evenly spaced iterations of the second half. The PSRFs are the same in every row, and NA
with fewer than 4 chains. That of a constant sequence is flagged as a constant transform.

Needs 2 chains of 4 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per time:
\item{time}{The iterations since the start.}
\item{control}{The mean of U.}
\item{log_control}{The log of that mean.}
\item{mean_log_control}{The log form: the mean of log U.}
\item{psrf}{The PSRF of the pairs' means of U.}
\item{mean_log_psrf}{The PSRF of their means of log U.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
The variance of U is often huge or infinite, and \code{control} then usually falls far short of its mean: with 500
chains of a Gibbs sampler for correlation 0.9, its median is about 9 where its mean is 96, and 0.75 at convergence.
The target cancels from the log form, which therefore sees only whether the chains have come together. Chains that
all miss a mode give 1 as well. Pairs that are all split alike between modes have a PSRF near 1, though
\code{control} is near 0. The mean is too low if K is 0 for some moves within the target's support.
Metropolis-Hastings samplers have no K.
}
\section{Other packages}{
Brooks and Roberts call the control variable an estimate of a distance, but its limit is 1, not 0.
}
\references{
Liu, Liu & Rubin (1993), as given by Brooks & Roberts (1998), section 3.2.1.
}
\seealso{
\code{\link{mcd_ritter_tanner}}, \code{\link{mcd_zellner_min}}, \code{\link{mcd_roberts}},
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
plot(mcd_liu_liu_rubin(chains, model))
}
