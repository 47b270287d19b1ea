% Written from the catalog by `make generate`. Do not edit.
\name{mcd_multivariate_psrf}
\alias{mcd_multivariate_psrf}
\title{The largest potential scale reduction of any linear combination of the parameters}
\description{
The largest potential scale reduction of any linear combination of the parameters. Near 1, say below 1.1, the chains
agree in every direction. It is at least sqrt(V/W) of each parameter. The determinants of V and W should also settle
as the run grows. If W is singular and V is not, suspect the sampler; if both are, some parameters are functions of
others.
}
\usage{
mcd_multivariate_psrf(x, ..., skip = 0, skip_fraction = 0, thin = 1,
                      chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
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
sqrt((n - 1)/n + (1 + 1/m) lambda), where lambda is the largest eigenvalue of W^-1 B/n, W the mean of the chains'
covariance matrices and B/n the covariance matrix of their means. V is (n - 1)/n W + (1 + 1/m) B/n. W is singular
if, within chains, a parameter is constant or those before it explain all but 1e-10 of its variance. \code{mpsrf} is
then NA, or infinite if a parameter differs between chains and moves in none, and a note names the parameters to
leave out. Memory grows with p^2.

Needs 2 chains of 2 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per run:
\item{mpsrf}{The multivariate potential scale reduction factor.}
\item{log_det_v}{The natural log of the determinant of V; minus infinity if it is singular.}
\item{log_det_w}{The same of W.}
\item{log_det_b}{The same of B, which is always singular unless m exceeds p.}
\item{rank_w}{The rank of W.}
\item{dimension}{The number of parameters, p.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
Chains that start close together can agree without having explored the target. It compares means only. It rises with
the number of parameters even for perfect draws, as lambda is then about (sqrt(p) + sqrt(m - 1))^2/(m - 1) over the
effective draws per chain. It does not bound the \code{psrf} of \code{gelman_rubin}, which has a correction for
degrees of freedom.
}
\section{Other packages}{
The paper's statistic is the square of this one. coda 0.19-4 has 1 + 1/p in place of 1 + 1/m, and by default drops
the first half of the draws; here that is \code{skip_fraction} = 0.5.
}
\references{
Brooks & Gelman (1998), section 4.
}
\seealso{
\code{\link{mcd_gelman_rubin}}, \code{\link{mcd_interval_psrf}}, \code{\link{mcd_moment_psrf}},
\code{\link{mcd_run}}
}
\examples{
mcd_multivariate_psrf(mcd_example_draws())
}
