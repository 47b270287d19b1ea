% Written from the catalog by `make generate`. Do not edit.
\name{mcd_score}
\alias{mcd_score}
\title{Whether the gradient of the log density averages to 0, as it does under the target}
\description{
Whether the gradient of the log density averages to 0, as it does under the target. The band should cover 0. If it
does not, the chains agree on something other than the target: the sampler is biased, or has not arrived, or the
model is not the one that was sampled. R-hat sees none of this when the chains share the fault. Among many
parameters a share \code{alpha} fail by chance; \code{score_joint} tests them all at once.
}
\usage{
mcd_score(x, score = NULL, model = NULL, batches = NULL, alpha = 0.05, ...,
          skip = 0, skip_fraction = 0, thin = 1, chains = NULL,
          parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{score}{The gradient of the log density at each draw, in the same shape as the draws. Takes draws in any form
  that \code{x} may have. Default: from the model.}
\item{model}{Without \code{score}: a model with the callback \code{gradient}, or else \code{log_density} for finite
  differences. Takes a log density, a list of functions, or a \link[=mcd_model_new]{model}. Default: none.}
\item{batches}{How many batches each chain is cut into. More give more power, but each must be many times longer
  than the autocorrelation time. Takes a whole number from 1. Default: 1, or 10 if there is one chain.}
\item{alpha}{The level of the test. The band has the confidence 1 - alpha. Takes a number above 0 and below 1.
  Default: \code{0.05}.}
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
The score of a parameter is the derivative of the log density with respect to it. Its means in the J chains, or in
their J batches, are compared with 0 by Student's t with J - 1 degrees of freedom. If those means are all equal the
row is flagged constant_transform, and if they are all 0 there is no test. Scores come from the option \code{score},
else from the model's gradient, else from central differences of its log density, at two calls per parameter and
draw. The step is 2^-17 of the interquartile range, and shrinks where the density bends sharply. The difference is
one-sided where a step would leave the range of the draws, or meet a log density that is not finite. A draw that
repeats the one before costs no call.

Needs 1 chain of 1 draw. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per parameter:
\item{parameter}{The parameter.}
\item{mean}{The mean score.}
\item{mcse}{Its standard error.}
\item{lower}{The lower end of its band.}
\item{upper}{The upper end.}
\item{statistic}{t, the mean over its standard error.}
\item{degrees_of_freedom}{J - 1.}
\item{p_value}{Two-sided.}
\item{passed}{Whether the band covers 0.}
\item{shift}{Minus the mean score over the sd of the scores. For independent normal parameters, how many standard
  deviations the draws are too high.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
A fault that is symmetric passes: draws with twice the variance do, and so do chains that all sit in one of several
modes. Chains that disagree widen the band and pass too, so check R-hat first. With 4 chains the test needs a shift
of about 4 standard errors; \code{batches} lowers that towards 3. The mean is 0 only if the density vanishes at
every boundary: the score of an exponential is always -1, so transform bounded parameters, and include the Jacobian.
Discrete parameters have no score.
}
\section{Other packages}{
The paper's band of 2 standard errors covers 86\% of the time with 4 chains; this one uses the t quantile. The paper
drops the first half of each chain, which is \code{skip_fraction} = 0.5.
}
\references{
Fan, Brooks & Gelman (2006), section 2.
}
\seealso{
\code{\link{mcd_score_joint}}, \code{\link{mcd_path_density}}, \code{\link{mcd_path_distance}},
\code{\link{mcd_path_log_ratio}}, \code{\link{mcd_run}}
}
\examples{
x <- mcd_example_draws() # every variable is standard normal
x[, , "mu"] <- x[, , "mu"] + 0.3 # all chains are wrong alike, which R-hat cannot see
bands <- mcd_score(x, model = list(gradient = function(x) -x))
bands
plot(bands)
plot(mcd_trajectory(x, "score", score = -x, parameters = c("mu", "tau")))
}
