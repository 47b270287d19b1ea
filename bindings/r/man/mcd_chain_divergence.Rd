% Written from the catalog by `make generate`. Do not edit.
\name{mcd_chain_divergence}
\alias{mcd_chain_divergence}
\title{How far apart the densities of every two chains are, and which chains go together}
\description{
How far apart the densities of every two chains are, and which chains go together. Tool 1 is \code{largest_distance}
for \code{kl}. The chains agree if it is within the cut-off; if not, the clusters show which went where. Unlike
R-hat it sees differences in shape, and \code{joint} sees differences in dependence. The default cut-offs are the
distances between two normals 0.35 standard deviations apart.
}
\usage{
mcd_chain_divergence(x, method = "kl", scope = "marginal", cutoff = NULL,
                     smoothing = "adaptive", transform = "auto",
                     simulations = 1000, seed = 1, ..., skip = 0,
                     skip_fraction = 0, thin = 1, chains = NULL,
                     parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{method}{Which distance. Takes one of \code{"kl"}, \code{"hellinger"}, \code{"l1"}. Default: \code{"kl"}.}
\item{scope}{Each parameter by itself, or all \code{parameters} at once. Takes one of \code{"marginal"},
  \code{"joint"}. Default: \code{"marginal"}.}
\item{cutoff}{The largest distance at which two chains agree. Takes a number above 0. Default: 0.06 for kl, 0.12 for
  hellinger, 0.28 for l1.}
\item{smoothing}{Whether kernels widen where the draws are sparse, or all have one bandwidth. Takes one of
  \code{"adaptive"}, \code{"fixed"}. Default: \code{"adaptive"}.}
\item{transform}{When to replace draws by their normal scores. Takes one of \code{"auto"}, \code{"none"},
  \code{"normal_scores"}. Default: \code{"auto"}.}
\item{simulations}{For \code{joint}: the points to draw from each chain's estimate. Takes a whole number from 1.
  Default: \code{1000}.}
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
With p and q the kernel estimates of two chains, as in \code{density}: \code{kl} is (KL(p|q) + KL(q|p))/2,
\code{hellinger} is sqrt(1 - integral of sqrt(pq)), at most 1, and \code{l1} is the integral of |p - q|, at most 2
and twice the total variation. Marginal distances are found by quadrature, in O(n log n). A joint one in d
parameters has the bandwidth s (4/((d + 2)n))^(1/(d + 4)) on each axis, a pilot estimate from at most 4096 evenly
spaced draws, and is a mean over points simulated from both estimates. If a chain has a draw more than 6s from its
median, \code{auto} first replaces that parameter by the normal scores of all chains pooled, which changes no true
distance and makes heavy tails harmless. If a chain repeats one value in more than 5\% of its draws, all chains take
s from the pooled draws. Chains that are linked by distances within the cut-off form a cluster. Parameters that are
linearly dependent, or as many as the draws, have no joint density: the joint distance is then flagged singular, and
a note names those to leave out.

Needs 2 chains of 4 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per parameter and pair of chains, or pair of chains if joint:
\item{parameter}{The parameter; NA for a joint distance.}
\item{chain}{One chain of the pair.}
\item{other_chain}{The other.}
\item{distance}{The distance between them.}
\item{agree}{Whether it is within the cut-off.}
\item{cluster}{The cluster of \code{chain}. Clusters are in the order of their first chains.}
\item{other_cluster}{The cluster of \code{other_chain}.}
\item{clusters}{How many clusters there are.}
\item{largest_distance}{The largest distance of any pair.}
\item{ranked}{Whether normal scores were used; if joint, for any parameter.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
Chains that are all stuck in the same mode agree. The cut-off is no test: it needs a large effective sample. One in
twenty pairs of converged normal chains has a \code{kl} above about 0.023 with 500 independent draws, 0.007 with
2000, 0.05 with 2000 of autocorrelation 0.9, and 0.06 with 500 in two dimensions. Beyond a few parameters the joint
distance is large for any chains. Adaptive kernels thicken the tails, which takes 8\% off the \code{kl} between
normals whose sds differ by a quarter. Between chains that hardly overlap, \code{kl} rests on the tails of the
kernels and says only that they are far apart: for normals 10 standard deviations apart it is 50, but about 12 by
\code{adaptive} and 400 by \code{fixed} smoothing of 2000 draws. On normal scores such chains touch, so
\code{hellinger} and \code{l1} stay short of their limits. With \code{transform} = \code{none}, one outlier can make
\code{kl} as large as you like. With any transform, so can a rare value of a few-valued parameter that one chain has
drawn and another has not: use \code{hellinger} or \code{l1} for rare indicators and counts.
}
\section{Other packages}{
Dixit and Roy do not transform the draws (\code{transform} = \code{none}), and simulate marginal distances too.
Roy's cut-off of 0.06 is for two parameters jointly; for ten marginals he uses 0.01, which suits only thousands of
effective draws per chain. Roy gives no bandwidths, and his 104.89 for the six-mode example is about 20 here.
}
\references{
Dixit & Roy (2017), Tool 1, as given by Roy (2020), section 2.7.
}
\seealso{
\code{\link{mcd_density}}, \code{\link{mcd_run}}
}
\examples{
x <- mcd_example_draws()
x[, 3:4, "mu"] <- x[, 3:4, "mu"] + 2 # two chains in another mode
distances <- mcd_chain_divergence(x, parameters = "mu")
distances
plot(distances)
}
