% Written from the catalog by `make generate`. Do not edit.
\name{mcd_chain_normality}
\alias{mcd_chain_normality}
\title{Whether the sums of many parallel chains are normal, as the central limit theorem says they will be}
\description{
Whether the sums of many parallel chains are normal, as the central limit theorem says they will be. Run about 50
independent chains from dispersed starts. A small p-value means that they have not mixed, or that the sums are still
skewed, so an interval for the mean cannot be trusted yet. \code{variance} should level off as the chains grow;
\code{trajectory} shows whether it does.
}
\usage{
mcd_chain_normality(x, alpha = 0.01, confidence = 0.95, order = 1, ...,
                    skip = 0, skip_fraction = 0, thin = 1, chains = NULL,
                    parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{alpha}{The level of the Shapiro-Wilk test. A larger one is stricter. Takes a number above 0 and below 1.
  Default: \code{0.01}.}
\item{confidence}{The coverage of the interval from \code{lower} to \code{upper}. Takes a number above 0 and below
  1. Default: \code{0.95}.}
\item{order}{Which moment to test, up to 8: 1 is the mean and 2 the variance. Takes a whole number from 1. Default:
  \code{1}.}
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
With S the sum of h(x) over a chain's n draws, the Shapiro-Wilk test of the m sums, by Royston's algorithm for 3 to
5,000 chains. h(x) is x, or (x - mean of all draws)^\code{order} for a higher order. The variance after n steps is
the sum of (S - mean S)^2 over n m. Sums that are equal, to within rounding, are not normal: they have no W or
p-value, and are flagged.

Needs 3 chains of 1 draw. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per parameter:
\item{parameter}{The parameter.}
\item{w}{The Shapiro-Wilk statistic of the chain sums; near 1 if they are normal.}
\item{p_value}{Its p-value.}
\item{normal}{Whether the p-value is at least \code{alpha}.}
\item{variance}{The variance after n steps, of a chain's sum over sqrt(n).}
\item{mean}{The mean of h over all draws.}
\item{lower}{The lower end of Student's interval for it, from the m chain means.}
\item{upper}{The upper end.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
With few chains it passes almost anything. Chains that have not left normally distributed starts have normal sums,
and so do those of a Gaussian autoregression at any length. Healthy parameters fail at the rate \code{alpha}, and
with thousands of chains a harmless skew is enough.
}
\section{Other packages}{
SciPy's \code{shapiro} gives a p-value of 1 for equal values, and R's \code{shapiro.test} stops.
}
\references{
Chauveau & Diebolt (1998), sections 3.1 and 4.2; Royston (1995).
}
\seealso{
\code{\link{mcd_normality_control}}, \code{\link{mcd_run}}
}
\examples{
mcd_chain_normality(mcd_example_draws(200, 50))
}
