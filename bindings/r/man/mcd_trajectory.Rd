% Written from the catalog by `make generate`. Do not edit.
\name{mcd_trajectory}
\alias{mcd_trajectory}
\title{Any other diagnostic, as it would have read while the run grew}
\description{
Any other diagnostic, as it would have read while the run grew. With the defaults, plot \code{psrf}, and the square
roots of \code{pooled_variance} and \code{within_variance}, against \code{draws}. The run has settled when the first
stays near 1 and the other two level off together.
}
\usage{
mcd_trajectory(x, diagnostic = "gelman_rubin", step = NULL,
               window = "second_half", ..., skip = 0, skip_fraction = 0,
               thin = 1, chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{diagnostic}{The diagnostic to follow. Takes text. Default: \code{"gelman_rubin"}.}
\item{step}{The draws between the ends of windows. Takes a whole number from 1. Default: n/20, rounded up.}
\item{window}{Which of the draws up to its end a window holds. Takes one of \code{"second_half"}, \code{"all"}.
  Default: \code{"second_half"}.}
\item{...}{The options of \code{diagnostic}, by name.}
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
Runs \code{diagnostic} on windows of the chains' common part that end at \code{step}, 2 \code{step} and so on, and
at the last draw. It also takes that diagnostic's options. The result has the columns of that diagnostic after
\code{draws}, with its own \code{draws} renamed \code{window_draws}, and the notes of the last window.

Needs 1 chain of 1 draw. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per window and row of the inner diagnostic:
\item{draws}{The draws per chain up to the end of the window.}
}
\section{When it misleads}{
The windows overlap, so the curves are smoother than the evidence. A test that is repeated on many windows will
pass, or fail, on some by chance.
}
\references{
Brooks & Gelman (1998), section 2.
}
\seealso{
\code{\link{mcd_assess}}, \code{\link{mcd_warmup}}, \code{\link{mcd_run}}
}
\examples{
x <- mcd_example_draws()
history <- mcd_trajectory(x, parameters = "tau")
plot(history)
mcd_trajectory(x, "ess", method = "tail", step = 250, parameters = "tau")
}
