% Written from the catalog by `make generate`. Do not edit.
\name{mcd_cusum}
\alias{mcd_cusum}
\title{The path of cumulative deviations from the mean, beside that of independent draws}
\description{
The path of cumulative deviations from the mean, beside that of independent draws. Plot both against \code{draw}. A
jagged path with excursions like the benchmark's means fast mixing. A smooth one with far larger excursions means
slow mixing, or a transient. \code{hairiness} puts a number on it.
}
\usage{
mcd_cusum(x, seed = 1, ..., skip = 0, skip_fraction = 0, thin = 1,
          chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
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
The sum of x - mean up to and including each draw, which ends at 0. The benchmark is the same for independent normal
draws with the chain's variance. Every chain and parameter uses the same random numbers, so a benchmark does not
depend on what else is selected.

Needs 1 chain of 2 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per chain, parameter and draw:
\item{chain}{The chain.}
\item{parameter}{The parameter.}
\item{draw}{The position among the draws used, after \code{skip} and \code{thin}.}
\item{path}{The cumulative sum of deviations from the mean.}
\item{benchmark}{The same for independent normal draws.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
Skip the burn-in first, or it shapes the whole path. The benchmark is one random path, so try another \code{seed}
before judging a small difference. A chain that mixes well within one mode looks healthy.
}
\references{
Yu & Mykland (1998), as in Brooks & Roberts (1998), section 2.3.
}
\seealso{
\code{\link{mcd_geweke}}, \code{\link{mcd_heidelberger_welch}}, \code{\link{mcd_raftery_lewis}},
\code{\link{mcd_hairiness}}, \code{\link{mcd_run}}
}
\examples{
path <- mcd_cusum(mcd_example_draws(), chains = 1, parameters = "tau")
plot(path)
}
