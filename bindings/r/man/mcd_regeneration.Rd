% Written from the catalog by `make generate`. Do not edit.
\name{mcd_regeneration}
\alias{mcd_regeneration}
\title{The mean and its error from the independent tours between regenerations, and the SRQ plot}
\description{
The mean and its error from the independent tours between regenerations, and the SRQ plot. No burn-in is needed. The
variances from different atoms should agree within their errors. The SRQ plot should follow the diagonal: a jump in
it is one long tour, a sign of slow mixing. Trust the variance only when \code{length_cv} is small, about 0.01.
}
\usage{
mcd_regeneration(x, atoms = NULL, state_parameter = NULL, marks = NULL,
                 points = NULL, confidence = 0.95, ..., skip = 0,
                 skip_fraction = 0, thin = 1, chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{atoms}{The states at which the chain regenerates, each taken by itself. Takes a vector, each element a number
  that is finite. Default: the three most visited states.}
\item{state_parameter}{The one parameter that holds the state of the chain. It need not be among \code{parameters}.
  Takes names, or indices from 1. Default: each parameter itself.}
\item{marks}{In place of atoms: the one parameter that is not 0 at the last draw of each tour, so that the next draw
  starts afresh. It need not be among \code{parameters}. Takes names, or indices from 1. Default: none.}
\item{points}{How many evenly spaced points of the SRQ plot to give, each in a row; at most T. Takes a whole number
  from 1. Default: the point furthest from the diagonal.}
\item{confidence}{The level of the interval for the mean. Takes a number above 0 and below 1. Default: \code{0.95}.}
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
A tour ends with each visit to an atom, or each marked draw. The T complete tours of all chains are put end to end;
tour t has n_t draws with sum S_t, and N is the sum of the n_t. The mean is the sum of the S_t over N, and the
variance the sum of (S_t - n_t mean)^2 over N. The scaled regeneration quantile (SRQ) plot shows (n_1 + ... + n_t)/N
against t/T; the line is fitted to all T points by least squares. Fewer than two tours are flagged not found, and so
are draws with over 1,000 values if no atoms or marks are given. Flags also warn if the tours hold under 90\% of the
draws, or all have one mean, which gives variance 0.

Needs 1 chain of 3 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per parameter and atom, and with \code{points} each point:
\item{parameter}{The parameter.}
\item{atom}{The state at which tours end; NA with \code{marks}.}
\item{tours}{The complete tours, T.}
\item{coverage}{The share of the draws that they hold.}
\item{mean}{The regenerative estimate of the mean.}
\item{variance}{That of the variance in the central limit theorem for the mean.}
\item{variance_se}{The standard error of that variance, by the delta method.}
\item{mcse}{The standard error of the mean: sqrt(variance/N).}
\item{half_width}{That of Student's interval for the mean, with T - 1 degrees of freedom.}
\item{mean_length}{The mean length of a tour.}
\item{length_cv}{Its standard error, as a share of it.}
\item{srq_intercept}{The intercept of the line through the SRQ plot; ideally 0.}
\item{srq_slope}{Its slope; ideally 1.}
\item{srq_r_squared}{The share of the variance that it explains; ideally 1.}
\item{srq_distance}{The largest vertical distance of a point from the diagonal.}
\item{srq_x}{A point of the plot: the share of the tours, t/T.}
\item{srq_y}{The share of the time that they took.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
The chain must truly start afresh. A value of one coordinate of a larger chain is no atom, nor is a value that a
continuous Metropolis chain repeats. A tour that has not ended is left out, however long it is: see \code{coverage}.
With \code{thin}, atoms stay valid but regenerations at dropped marks are lost.
}
\section{Other packages}{
The variance of a tour is divided by T, which the formula in Brooks & Roberts omits.
}
\references{
Mykland, Tierney & Yu (1995) and Robert (1996), as in Brooks & Roberts (1998), section 4.2.
}
\seealso{
\code{\link{mcd_finite_chain}}, \code{\link{mcd_garren_smith}}, \code{\link{mcd_coupling}}, \code{\link{mcd_run}}
}
\examples{
walk <- Reduce(function(state, move) max(state + move, 0), sample(c(-1, -1, 1), 5000, TRUE), accumulate = TRUE)
tours <- mcd_regeneration(walk, atoms = 0, points = 50)
tours[1, c("tours", "mean", "mcse", "srq_distance")]
plot(tours)
}
