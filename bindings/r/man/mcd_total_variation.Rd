% Written from the catalog by `make generate`. Do not edit.
\name{mcd_total_variation}
\alias{mcd_total_variation}
\title{The distance between the chains' joint laws, batch by batch, for Gibbs and Metropolis-Hastings samplers}
\description{
The distance between the chains' joint laws, batch by batch, for Gibbs and Metropolis-Hastings samplers. Plot
\code{mean_distance} against \code{time}. It is near 1 while the chains are apart, and drops to a floor once they
overlap; discard the batches before the drop. The pairs show which chain is late. To compare the law of some
parameters only, let \code{transition_density} give the density of those alone.
}
\usage{
mcd_total_variation(x, model, blocks = NULL, batch_size = NULL, kernels = 100,
                    simulations = 50, seed = 1, ..., skip = 0,
                    skip_fraction = 0, thin = 1, chains = NULL,
                    parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{model}{It needs \code{transition_draw}, with \code{transition_density} or \code{conditional_density}. For
  Metropolis-Hastings it needs \code{log_density}, \code{proposal_density} and \code{proposal_draw} instead. Takes a
  log density, a list of functions, or a \link[=mcd_model_new]{model}. Required.}
\item{blocks}{For \code{conditional_density}: the block of each of the model's parameters. Takes indices from 1.
  Default: a block for each parameter.}
\item{batch_size}{The draws in a batch. Takes a whole number from 1. Default: (n - 1)/10, rounded down, and at least
  1.}
\item{kernels}{The most draws of a batch that are used. Takes a whole number from 1. Default: \code{100}.}
\item{simulations}{The points to simulate for each chain and batch. Takes a whole number from 2. Default:
  \code{50}.}
\item{seed}{The seed of the random numbers. Takes a whole number from 0. Default: \code{1}.}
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
with \code{skip}, or under \code{trajectory}, the first draw that is used counts as the start. The draws after the
start are cut into whole batches. The law P(i) of chain i in a batch is that of one iteration from a random one of
its draws, of which at most \code{kernels} evenly spaced ones are used. The total variation distance of P(i) from
P(j) is the mean of 1 - min(1, P(i)/P(j)) at points simulated from P(j), and \code{distance} averages both
directions. K(x, y) is the density of one iteration from x to y. It is the model's \code{transition_density}, or
failing that the product of its conditional densities, for a Gibbs sampler that updates the blocks in their order,
each given the newest values of the others. A model with \code{proposal_density} and no \code{transition_density} is
taken for a Metropolis-Hastings sampler that updates all parameters at once. Its kernel is a density for accepted
moves, and a point mass where it stays; each simulated proposal counts both ways, by its probability of acceptance.
A batch takes m^2 \code{simulations} \code{kernels} values of K, or up to twice as many of the proposal density.

Needs 2 chains of 2 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per batch and pair of chains:
\item{batch}{The batch.}
\item{time}{The iterations from the start to its end.}
\item{chain}{One chain of the pair.}
\item{other_chain}{The other.}
\item{distance}{The total variation distance between them, from 0 to 1.}
\item{distance_se}{Its standard error.}
\item{mean_distance}{The mean distance of all pairs.}
\item{mean_distance_se}{Its standard error.}
\item{rejection_rate}{The mean point mass of the kernels; 0 but for Metropolis-Hastings.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
There is no cut-off, because the floor depends on the batches: for a Gibbs sampler with correlation 0.9 it is 0.1 to
0.25 with batches of 100, and 0.03 to 0.08 with 1000 that are all used. It rises with the number of parameters,
until converged chains are near 1 too. If it falls when \code{batch_size} and \code{kernels} grow, it is that floor.
Chains on continuous values share no point masses, so for Metropolis-Hastings the floor lies above
\code{rejection_rate}. On discrete values its distance is an upper bound. Chains that all miss a mode agree. The
standard errors cover only the simulation, not the chance in the draws.
}
\section{Other packages}{
Brooks and Roberts call batches blocks, and the mean distance B. They describe it as an L1 distance, which is twice
as large. They use every draw of a batch, and one simulated point for each pair.
}
\references{
Brooks, Dellaportas & Roberts (1997), as given by Brooks & Roberts (1998), section 3.2.4.
}
\seealso{
\code{\link{mcd_ritter_tanner}}, \code{\link{mcd_zellner_min}}, \code{\link{mcd_liu_liu_rubin}},
\code{\link{mcd_roberts}}, \code{\link{mcd_run}}
}
\examples{
# Autoregressions that start far apart.
chains <- lapply(c(-20, 0, 20), function(start) c(start, filter(rnorm(100, sd = 0.6), 0.8, "recursive", init = start)))
model <- mcd_model_new(
  transition_draw = function(from) rnorm(1, 0.8 * from, 0.6),
  transition_density = function(from, to) dnorm(to, 0.8 * from, 0.6, log = TRUE)
)
plot(mcd_total_variation(chains, model, batch_size = 20, simulations = 20))
}
