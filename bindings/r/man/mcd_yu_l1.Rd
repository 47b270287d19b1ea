% Written from the catalog by `make generate`. Do not edit.
\name{mcd_yu_l1}
\alias{mcd_yu_l1}
\title{The L1 distance between each chain's kernel density estimate and the target}
\description{
The L1 distance between each chain's kernel density estimate and the target. Follow \code{distance} with
\code{trajectory}: it should settle below the cut-off. A chain in one of k equal modes has a distance of about k-1,
since c scales the target to fit the mode that was seen, and \code{target_mass} is then about k. The chains should
also agree on \code{log_normalizer}.
}
\usage{
mcd_yu_l1(x, model, lower = NULL, upper = NULL, cutoff = 0.3, bandwidth = NULL,
          sample_size = 5000, evaluations = NULL, tolerance = 0.001, ...,
          skip = 0, skip_fraction = 0, thin = 1, chains = NULL,
          parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{model}{A model with the callback \code{log_density}. Takes a log density, a list of functions, or a
  \link[=mcd_model_new]{model}. Required.}
\item{lower}{The lower corner of the region: one number, or one for each parameter of the model. Takes a vector,
  each element a number that is finite. Default: three ranges below the draws.}
\item{upper}{Its upper corner. Takes a vector, each element a number that is finite. Default: three ranges above the
  draws.}
\item{cutoff}{The largest distance that passes. Takes a number above 0. Default: \code{0.3}.}
\item{bandwidth}{The standard deviation of the kernel: one number, or one for each parameter of the model. Takes a
  vector, each element a number above 0. Default: the normal reference rule.}
\item{sample_size}{The most draws to keep of each chain. Takes a whole number from 10. Default: \code{5000}.}
\item{evaluations}{The most calls of the log density for one integral. More also search the region more finely.
  Takes a whole number from 1000. Default: 10000 for one parameter, and four times as many for each further one.}
\item{tolerance}{The relative error at which an integral is good enough. Takes a number above 0 and below 1.
  Default: \code{0.001}.}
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
The integral over a box of |p - c f|. f is the unnormalised target, and p the Gaussian kernel estimate from n evenly
spaced draws of the chain, with the bandwidth s (4/((d + 2)n))^(1/(d + 4)) on each of d axes, s being as in
\code{density}. c is the mean over the draws of p/f, where p leaves out the draw and its repeats. It estimates 1
over the integral of f, and is infinite if f is 0 at a draw. The integrals are found as in \code{missing_mass}, once
for the target and once for each chain. More than 3 parameters are refused. A row is flagged not_found if the
integral of f is 0, if a bandwidth is more than 12 orders of magnitude from the range of the draws, or if
\code{integration_error} exceeds 0.05 and 5\% of the distance; and mass_left_out if over 5\% of the draws are
outside the box.

Needs 1 chain of 10 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per chain:
\item{chain}{The chain.}
\item{distance}{The L1 distance over the box.}
\item{passed}{Whether it is within the cut-off.}
\item{integration_error}{The estimated error of the integration, which is usually too large.}
\item{normalizer}{c, the factor that makes the target integrate to 1.}
\item{log_normalizer}{Its logarithm, which does not overflow.}
\item{region_mass}{The integral of p over the box.}
\item{target_mass}{The integral of c f over the box.}
\item{thinning}{One draw in this many was kept.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
If the box omits the modes that the chain omits, the distance is small. The cut-off is arbitrary. From 2000
independent normal draws the distance is about 0.05 in one dimension, 0.1 in two and 0.2 in three. The bandwidth
suits one round mode, so with several modes, strongly correlated parameters or a density that is high at a boundary,
converged chains fail: set \code{bandwidth}, or use \code{missing_mass}. One draw far in the tail, as in a burn-in,
can dominate c.
}
\section{Other packages}{
Yu has one bandwidth for all axes, and leaves only the draw itself out of c, which the repeats of a Metropolis chain
then inflate.
}
\references{
Yu (1995), as given by Brooks & Roberts (1998), section 3.2.3.
}
\seealso{
\code{\link{mcd_missing_mass}}, \code{\link{mcd_run}}
}
\examples{
# The target has two equal modes. One chain is in both, and the other in one.
target <- function(x) log(dnorm(x, -2) + dnorm(x, 2))
chains <- list(rnorm(1000, sample(c(-2, 2), 1000, TRUE)), rnorm(1000, 2))
mcd_yu_l1(chains, target, lower = -8, upper = 8)
}
