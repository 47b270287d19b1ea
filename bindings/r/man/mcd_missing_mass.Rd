% Written from the catalog by `make generate`. Do not edit.
\name{mcd_missing_mass}
\alias{mcd_missing_mass}
\title{The share of the target that the draws have not reached}
\description{
The share of the target that the draws have not reached. It is near 0, on either side, when the draws follow the
target, and 5/6 when they are in one of six equal modes. That is the fault that R-hat and every other comparison of
chains misses when all chains share it. Modes in the wrong proportions, or a wrong shape, also count as missing
mass. Set \code{lower} and \code{upper} to enclose every place where a mode could be.
}
\usage{
mcd_missing_mass(x, model, lower = NULL, upper = NULL, cutoff = 0.05,
                 sample_size = 5000, evaluations = NULL, tolerance = 0.001,
                 seed = 1, ..., skip = 0, skip_fraction = 0, thin = 1,
                 chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{model}{A model with the callback \code{log_density}. Takes a log density, a list of functions, or a
  \link[=mcd_model_new]{model}. Required.}
\item{lower}{The lower corner of the region: one number, or one for each parameter of the model. Takes a vector,
  each element a number that is finite. Default: three ranges below the draws.}
\item{upper}{Its upper corner. Takes a vector, each element a number that is finite. Default: three ranges above the
  draws.}
\item{cutoff}{The largest missing share that always passes. Takes a number above 0 and below 1. Default:
  \code{0.05}.}
\item{sample_size}{About the most draws to keep of all chains together. Each costs 2d + 1 calls of the log density.
  Takes a whole number from 100. Default: \code{5000}.}
\item{evaluations}{The most calls of the log density for one integral. More also search the region more finely.
  Takes a whole number from 1000. Default: 10000 for one parameter, and four times as many for each further one.}
\item{tolerance}{The relative error at which an integral is good enough. Takes a number above 0 and below 1.
  Default: \code{0.001}.}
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
1 - c/c*, where c* is the integral of the unnormalised target f over a box, and c is the integral that the draws in
the box imply: log c is the mean of log f plus the entropy of the draws. So it is 1 - exp(-KL) of the draws from the
target. The chains are pooled and thinned until no more than 3\% of the draws, beyond chance, are repeats or have
their predecessor among their 5 nearest neighbours; repeats are then dropped. log c is digamma(n) - digamma(5) plus
the mean log mass of f in the ball that reaches each draw's fifth neighbour. Distances are Mahalanobis, and each
mass is from 2d + 1 points in d parameters. c* is by adaptive cubature of degree 7, which starts from a grid, from
the draws and from a search for peaks. More than 5 parameters are refused. The row is flagged not_found if c* is 0
or may be off by 5\%, or if thinning to 100 draws is not enough; mass_left_out if over 5\% of the draws are outside
the box; and singular if the parameters are linearly dependent.

Needs 1 chain of 20 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per run:
\item{missing_mass}{1 - c/c*.}
\item{mcse}{Its standard error, roughly.}
\item{passed}{Whether it is within \code{cutoff}, or within two standard errors of 0.}
\item{log_reached}{log c.}
\item{log_integral}{log c*.}
\item{integration_error}{The estimated relative error of c*, which is usually too large.}
\item{evaluations}{The points at which the cubature read the log density.}
\item{region_mass}{The share of the draws in the box.}
\item{sample_size}{The draws that were kept.}
\item{thinning}{One draw in this many was kept.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
A mode outside the box is not seen, nor by \code{integration_error}; neither is a spike much narrower than the grid
that stands on the slope of another mode. A missing share below \code{cutoff} passes, however much it matters to a
mean. When modes are far apart beside their width, or the target is a thin curved ridge, it takes many draws for the
balls to fit inside: until then the estimate is biased, and flagged not_found. The parameters must be continuous,
and the log density must be that of these very parameters, with any Jacobian.
}
\section{Other packages}{
Dixit and Roy take the entropy from a kernel estimate, which blurs narrow modes, and report the absolute value. Roy
has 0.88 for the six-mode example, where the truth is 0.83.
}
\references{
Dixit & Roy (2017), Tool 2, as given by Roy (2020), section 2.7.
}
\seealso{
\code{\link{mcd_yu_l1}}, \code{\link{mcd_run}}
}
\examples{
# The target has two equal modes, and every chain is in one of them.
target <- function(x) log(dnorm(x, -5) + dnorm(x, 5))
x <- array(rnorm(2000, 5), c(500, 4, 1))
mcd_rhat(x)
mcd_missing_mass(x, target, lower = -12, upper = 12)
}
