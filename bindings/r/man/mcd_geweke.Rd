% Written from the catalog by `make generate`. Do not edit.
\name{mcd_geweke}
\alias{mcd_geweke}
\title{A test that the start and the end of a chain have the same mean}
\description{
A test that the start and the end of a chain have the same mean. z is standard normal for a long stationary chain. A
large |z| means that the start still differs from the end: skip more draws, or run longer.
}
\usage{
mcd_geweke(x, first = 0.1, last = 0.5, alpha = 0.05, ..., skip = 0,
           skip_fraction = 0, thin = 1, chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{first}{The share of the chain in the first part. Takes a number above 0 and below 1. Default: \code{0.1}.}
\item{last}{The share in the last part. With \code{first}, at most 1. Takes a number above 0 and below 1. Default:
  \code{0.5}.}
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
z = (mean A - mean B)/sqrt(S_A(0)/n_A + S_B(0)/n_B). Counting from 1, A is draws 1 to ceil(1 + first (n - 1)) and B
is draws floor(n - last (n - 1)) to n; each needs 12 draws. Each spectral density S(0) comes from an autoregression
chosen by AIC. A constant part has S(0) = 0 and is flagged \code{constant_transform}; if both are, z is infinite, or
NA when they agree.

Needs 1 chain of 102 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per chain and parameter:
\item{chain}{The chain.}
\item{parameter}{The parameter.}
\item{z}{The first part's mean less the last's, in standard errors.}
\item{p_value}{The two-sided p-value.}
\item{stationary}{Whether the p-value is above \code{alpha}.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
A share \code{alpha} of healthy rows fails by chance, and more when the first part holds few effective draws. A
steep transient inflates S_A(0) and can hide itself. A chain stuck in one mode passes.
}
\section{Other packages}{
z is that of coda's \code{geweke.diag}, except that coda takes S(0) to be 0 for draws of small scale.
}
\references{
Geweke (1992), as in Brooks & Roberts (1998), section 2.2.1.
}
\seealso{
\code{\link{mcd_heidelberger_welch}}, \code{\link{mcd_raftery_lewis}}, \code{\link{mcd_cusum}},
\code{\link{mcd_hairiness}}, \code{\link{mcd_run}}
}
\examples{
x <- rnorm(1000) + 3 * exp(-(1:1000) / 50) # a slow start
mcd_geweke(x)
mcd_geweke(x, skip = 300)
}
