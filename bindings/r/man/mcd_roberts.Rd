% Written from the catalog by `make generate`. Do not edit.
\name{mcd_roberts}
\alias{mcd_roberts}
\title{How much the chains still depend on their own starts, compared with each other's}
\description{
How much the chains still depend on their own starts, compared with each other's. Start the chains far apart. Plot
\code{dependence} and \code{interaction}, or each \code{chain_interaction}, against \code{time}, and wait until they
scatter about one level. It is 1 only for a normalised target, and else 1 over its integral, so compare D with I,
and use their logs if they overflow. For a reversible sampler and a normalised target, the mean of D - 1 is the
chains' mean chi-square divergence from the target after t iterations. The log forms are far steadier, and meet at a
lower level.
}
\usage{
mcd_roberts(x, model, blocks = NULL, times = NULL, spacing = NULL, ...,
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
of the others. Let x be the start of chain i, y the state of chain j after 2t - 1 iterations, and f the target. Then
chi(i, j) = K(x, y)/f(y). The dependence D is the mean of chi(i, i), the interaction I the mean of chi(i, j) over
all different i and j, and I(i) that mean for one i. Their log forms are the means of log chi. The last time is n/2,
rounded down.

Needs 2 chains of 2 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per time and chain:
\item{time}{The t that the row is about. It uses the states after 2t - 1 iterations.}
\item{chain}{The chain i.}
\item{dependence}{D.}
\item{interaction}{I.}
\item{chain_interaction}{I(i).}
\item{log_dependence}{The log of D.}
\item{log_interaction}{The log of I.}
\item{log_chain_interaction}{The log of I(i).}
\item{mean_log_dependence}{The log form of D.}
\item{mean_log_interaction}{The log form of I.}
\item{mean_log_chain_interaction}{The log form of I(i).}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
A single D is mostly noise: with 5 chains of a sampler with autocorrelation 0.81, its standard deviation is about 1.
The further out the starts, the more the means rest on rare visits near them. Chains with one start have D = I at
every time, and chains that all miss a mode meet as well. A Gibbs sampler with a fixed scan is not reversible: D and
I still meet, but are no distances before they do. Metropolis-Hastings samplers have no K.
}
\references{
Roberts (1994), as given by Brooks & Roberts (1998), section 3.2.2.
}
\seealso{
\code{\link{mcd_ritter_tanner}}, \code{\link{mcd_zellner_min}}, \code{\link{mcd_liu_liu_rubin}},
\code{\link{mcd_total_variation}}, \code{\link{mcd_run}}
}
\examples{
# Autoregressions that start far from their standard normal target.
chains <- lapply(seq(-4, 4, length.out = 8), function(start) {
  c(start, filter(rnorm(40, sd = 0.6), 0.8, "recursive", init = start))
})
model <- mcd_model_new(
  log_density = function(x) -x^2 / 2,
  transition_density = function(from, to) dnorm(to, 0.8 * from, 0.6, log = TRUE)
)
plot(mcd_roberts(chains, model))
}
