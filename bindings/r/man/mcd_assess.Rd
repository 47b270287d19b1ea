% Written from the catalog by `make generate`. Do not edit.
\name{mcd_assess}
\alias{mcd_assess}
\title{Whether the draws can be used and, if not, what to do}
\description{
Whether the draws can be used and, if not, what to do. Start here. \code{run_passed} is the verdict on the whole
run, and the table's first note puts it in words. For a parameter that fails, follow \code{advice}.
}
\usage{
mcd_assess(x, max_rhat = 1.01, min_ess = 100, alpha = 0.001, must_move = NULL,
           max_depth = NULL, ..., skip = 0, skip_fraction = 0, thin = 1,
           chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{max_rhat}{The limit on R-hat. Takes a number above 1. Default: \code{1.01}.}
\item{min_ess}{The least effective sample size per chain. Takes a number above 0. Default: \code{100}.}
\item{alpha}{The chance that the tests fail any parameter of a healthy run. Takes a number above 0 and below 1.
  Default: \code{0.001}.}
\item{must_move}{Parameters that fail until they have moved, such as an indicator that seldom flips. Others that
  never move are named, and not judged. Takes names, or indices from 1. Default: none.}
\item{max_depth}{The sampler's limit on the tree depth. Takes a whole number from 1. Default: that of the Stan file
  which the chain was read from, or else 10.}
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
\code{ess_bulk} and \code{ess_tail} fail below \code{min_ess} per chain. \code{rhat} fails above \code{max_rhat},
unless both ESS suffice and an F test puts the difference between the half chains down to chance. \code{start} fails
if \code{warmup} finds a transient. \code{stray} fails if one of many chains is off by 0.3 sd and more than chance.
\code{stuck} fails if a chain never moves, unless the others mostly share its value. \code{copies} fails if two
chains rise and fall together, as they do with one seed. \code{slow} fails if the variance of batch means grows
again after it has levelled off, does so for the ranks too, and exceeds what the MCSE assumes. The tests share
\code{alpha} among all parameters. Too few draws fail as \code{length}, and a draw that is not finite as
\code{finite}. Tails that \code{pareto} finds too heavy are named and flagged, and do not fail. A parameter is not
judged if it is constant, constant but for rounding, or NA in every draw; nor are a sampler's own columns, unless
\code{parameters} lists them. From those, any divergence or an E-BFMI below 0.2 fails the run. An E-BFMI below 0.3
is named, and so are depth hits in 1\% of the draws.

Needs 1 chain of 12 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per parameter:
\item{parameter}{The parameter.}
\item{passed}{The verdict on the parameter. NA if it is not judged.}
\item{rhat}{Rank-normalised split R-hat.}
\item{ess_bulk}{The bulk effective sample size.}
\item{ess_tail}{The tail effective sample size.}
\item{draws_needed}{Further draws per chain that should mend what failed. NA if more would not help.}
\item{run_passed}{The verdict on the whole run, the same in each row: some parameter passed, none failed, and the
  sampler is sound.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
\item{failed}{The checks that failed, between \code{|}.}
\item{advice}{What is wrong, and what to do.}
\item{odd_chain}{The chain that is to blame, if only one is.}
}
\section{When it misleads}{
Passing is not proof: chains that all miss a mode, or a sampler with the wrong target, pass. Start several chains
far apart. \code{draws_needed} is rough; it aims at 1.5 times the length that should just pass.
}
\section{Other packages}{
A bare limit of 1.01 on R-hat fails a few of a thousand healthy parameters by chance. This does not.
}
\references{
Brooks & Gelman (1998), section 5; Vehtari, Gelman, Simpson, Carpenter & Bürkner (2021).
}
\seealso{
\code{\link{mcd_warmup}}, \code{\link{mcd_trajectory}}, \code{\link{mcd_run}}
}
\examples{
x <- mcd_example_draws()
x[, 1, "mu"] <- x[, 1, "mu"] + 1 # one chain strays
mcd_assess(x)
}
