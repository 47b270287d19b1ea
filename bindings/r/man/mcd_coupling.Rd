% Written from the catalog by `make generate`. Do not edit.
\name{mcd_coupling}
\alias{mcd_coupling}
\title{When chains that share their random numbers meet, and the bound that this gives on their bias}
\description{
When chains that share their random numbers meet, and the bound that this gives on their bias. Record the start as
the first draw, and \code{time} counts iterations. Plot \code{tail} against \code{time}, and discard draws until
\code{upper} is small: 59 groups that all coalesce bring it below 0.05. If \code{stayed} is false for a group that
coalesced, its chains met by chance, are not coupled, or only brushed the tolerance. A note also warns if every
group starts together.
}
\usage{
mcd_coupling(x, tolerance = 0, groups = NULL, confidence = 0.95, ..., skip = 0,
             skip_fraction = 0, thin = 1, chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{tolerance}{The distance within which chains have met, in the units of the draws. 0 asks for equal draws;
  chains that only approach each other, as those of a Gibbs sampler do, need more. Takes a number from 0. Default:
  \code{0}.}
\item{groups}{A group label for each chain of the handle, or for each of \code{chains}. Takes a vector, each element
  a number that is finite. Default: one group of all chains.}
\item{confidence}{The level of the one-sided interval that ends at \code{upper}. Takes a number above 0 and below 1.
  Default: \code{0.95}.}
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
The chains of a group start far apart and use the same random numbers; groups are independent. A group coalesces at
the first draw where every two of its chains are within \code{tolerance}, by Euclidean distance over all
\code{parameters}. If one of them starts from the target, the share of groups that have not coalesced by draw t
estimates a bound on the total variation distance of the others from the target at t. Each group uses the part that
its own chains have in common, so it may stop once it has coalesced. A group that meets and parts again is flagged
not found, since coupled chains stay together. One that never meets, or is flagged, counts as apart at every t.

Needs 2 chains of 1 draw. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per group of coupled chains:
\item{group}{The group, in the order of the labels.}
\item{chains}{How many chains it has.}
\item{coalesced}{Whether they met.}
\item{time}{The draws before the first at which they did; NA if they never did.}
\item{stayed}{Whether they met and were together at every later draw.}
\item{distance}{The greatest distance between two of them at the last draw.}
\item{tail}{The share of all groups still apart at \code{time}, or else at this group's last draw.}
\item{upper}{The one-sided Clopper-Pearson upper confidence limit of that share.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
In practice no chain starts from the target, so the bound holds only as far as the starts cover it: chains that all
miss a mode coalesce all the same. One group bounds nothing. With a tolerance above 0 the chains are near, not
equal, and the bound is approximate. Times count the draws left by \code{skip} and \code{thin}.
}
\section{Other packages}{
Brooks and Roberts print the coupled Gibbs update (17) as conditioning on the previous iteration throughout. Your
sampler must use the components that it has already updated, or it has the wrong target.
}
\references{
Johnson (1996), as given by Brooks & Roberts (1998), sections 4 and 4.1.
}
\seealso{
\code{\link{mcd_finite_chain}}, \code{\link{mcd_garren_smith}}, \code{\link{mcd_regeneration}},
\code{\link{mcd_run}}
}
\examples{
# Chains from different starts that share their random numbers.
noise <- rnorm(100)
chains <- lapply(c(-10, 0, 10), function(start) c(filter(noise, 0.5, "recursive", init = start)))
mcd_coupling(chains, tolerance = 1e-6)
}
