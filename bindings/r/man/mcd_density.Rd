% Written from the catalog by `make generate`. Do not edit.
\name{mcd_density}
\alias{mcd_density}
\title{A kernel density estimate of each chain}
\description{
A kernel density estimate of each chain. Plot the chains of a parameter together: their curves should coincide.
\code{chain_divergence} puts a number on that.
}
\usage{
mcd_density(x, smoothing = "adaptive", bandwidth = NULL, points = 512,
            lower = NULL, upper = NULL, at = NULL, ..., skip = 0,
            skip_fraction = 0, thin = 1, chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{smoothing}{Whether kernels widen where the draws are sparse, or all have one bandwidth. Takes one of
  \code{"adaptive"}, \code{"fixed"}. Default: \code{"adaptive"}.}
\item{bandwidth}{h, in the units of the draws. Takes a number above 0. Default: the normal reference rule.}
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
The mean of normal densities centred on the draws. With \code{fixed} smoothing their standard deviation is the
bandwidth h = s (4/(3n))^(1/5), where s is the smaller of the sd and IQR/1.349; if the quartiles are equal, the
octiles stand in, and so on. With \code{adaptive} it is h (f/g)^(-1/2), where f is the fixed estimate at the draw
and g the geometric mean of those. Draws within h/16 share one kernel with their mean and variance, which moves the
estimate by less than 0.1\% of its peak. By default the points run from 3h below the draws to 3h above, but leave
out draws that are further beyond the 1\% or 99\% quantile than half the distance between the two. They are evenly
spaced, unless that would put them more than h apart, as with heavy tails: then half of them are quantiles of the
draws.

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
\item{bandwidth}{h, before any widening.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
The bandwidth is that for independent draws from one mode: it blurs close modes, and leaves bumps in a chain that
mixes slowly. Mass spills over the edge of a bounded parameter.
}
\section{Other packages}{
R's \code{density} has a fixed bandwidth with the factor 0.9 where this has 1.06, and bins the draws on a grid,
which one outlier makes coarse.
}
\references{
Silverman (1986), sections 3.4 and 5.3; Roy (2020), section 2.7.
}
\seealso{
\code{\link{mcd_chain_divergence}}, \code{\link{mcd_run}}
}
\examples{
curves <- mcd_density(mcd_example_draws(), parameters = "mu")
plot(curves)
}
