% Written from the catalog by `make generate`. Do not edit.
\name{mcd_score_joint}
\alias{mcd_score_joint}
\title{Whether the scores of all parameters have the mean, and the spread, that the target gives them}
\description{
Whether the scores of all parameters have the mean, and the spread, that the target gives them. \code{passed} fails
if the draws are off centre in any direction, and \code{score} then shows in which. \code{quadratic_passed} fails if
they are too spread out, with \code{quadratic} above K, or too narrow: for a normal target, draws with twice the
variance give 2K.
}
\usage{
mcd_score_joint(x, score = NULL, model = NULL, information = NULL,
                hessians = 250, batches = NULL, alpha = 0.05,
                simulations = 9999, seed = 1, ..., skip = 0, skip_fraction = 0,
                thin = 1, chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{score}{The gradient of the log density at each draw, in the same shape as the draws. Takes draws in any form
  that \code{x} may have. Default: from the model.}
\item{model}{A model. Without \code{score}, it needs the callback \code{gradient} or \code{log_density}. Without
  \code{information}, its \code{hessian} is used if it has one. Takes a log density, a list of functions, or a
  \link[=mcd_model_new]{model}. Default: none.}
\item{information}{The K x K covariance matrix of the scores under the target, row by row. For a normal target it is
  the precision matrix. Takes a vector, each element a number that is finite. Default: from the Hessian.}
\item{hessians}{At about how many draws of each chain the Hessian is read. 0 leaves it unused. Takes a whole number
  from 0. Default: \code{250}.}
\item{batches}{How many batches each chain is cut into. More give more power, but each must be many times longer
  than the autocorrelation time. Takes a whole number from 1. Default: 1, or 10 if there is one chain.}
\item{alpha}{The level of the test. The band has the confidence 1 - alpha. Takes a number above 0 and below 1.
  Default: \code{0.05}.}
\item{simulations}{How many rotations. The p-value is at least 1 over one more than this. Takes a whole number from
  1. Default: \code{9999}.}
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
\code{statistic} is X^2, the sum over the K parameters of the squared t of \code{score}. Its p-value is from random
rotations of the J chain or batch means, which is exact for normal means however the scores are correlated, and also
if K exceeds J. \code{quadratic} is the mean of U' I^-1 U, where U is the vector of scores and I the information:
the option \code{information}, or else the mean negative Hessian at evenly spaced draws. Under the target its mean
is K, which is tested by Student's t on the J means. The band allows for the error of an estimated I. With neither
the option nor a Hessian, \code{quadratic} and the columns after it are NA; they are flagged not_found if it
overflows.

Needs 1 chain of 1 draw. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per run:
\item{dimension}{K, the number of parameters.}
\item{statistic}{X^2.}
\item{cutoff}{The largest X^2 that would pass.}
\item{p_value}{That of X^2.}
\item{passed}{Whether it is above \code{alpha}.}
\item{quadratic}{The mean of U' I^-1 U.}
\item{lower}{The lower end of its band.}
\item{upper}{The upper end.}
\item{quadratic_p_value}{Two-sided, against K.}
\item{quadratic_passed}{Whether the band covers K.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
Chains that are all in one of several modes pass both tests, unless \code{information} is that of the whole target,
and often even then. X^2 misses a wrong spread. With few chains it is heavy-tailed, so one faulty parameter among
many is hard to see: raise \code{batches}. The density must vanish at every boundary, and for \code{quadratic} so
must its derivative. Never estimate \code{information} by the mean of UU' over the same draws, which makes
\code{quadratic} K whatever they are.
}
\section{Other packages}{
The paper refers X^2 to a chi-square with 2K degrees of freedom, which raises 12\% to 18\% false alarms at the 5\%
level with 4 chains and 2 to 5 parameters. It does not say how to find I.
}
\references{
Fan, Brooks & Gelman (2006), section 2.
}
\seealso{
\code{\link{mcd_score}}, \code{\link{mcd_path_density}}, \code{\link{mcd_path_distance}},
\code{\link{mcd_path_log_ratio}}, \code{\link{mcd_run}}
}
\examples{
x <- 1.3 * mcd_example_draws() # too wide for a standard normal target
mcd_score_joint(x, score = -x, information = diag(4))
}
