% Written from the catalog by `make generate`. Do not edit.
\name{mcd_finite_chain}
\alias{mcd_finite_chain}
\title{The stationary law of a finite Markov chain, and how precisely and how soon its averages are normal}
\description{
The stationary law of a finite Markov chain, and how precisely and how soon its averages are normal. After q returns
to a state, the standardised sum of its indicator is within \code{berry_esseen}/sqrt(q) of normal, in Kolmogorov
distance, and so is the time that they took. A \code{frequency} far from \code{probability} shows the pull of the
starts. A state is transient if the transitions lead from it to the closed class but never back. It has probability
0 however often it was visited, and the other results describe the closed class alone.
}
\usage{
mcd_finite_chain(x = NULL, transition = NULL, states = NULL, max_states = 256,
                 epsilon = 0.05, ..., skip = 0, skip_fraction = 0, thin = 1,
                 chains = NULL, parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}. It may be left out.}
\item{transition}{In place of draws: the K by K transition matrix, row after row. Each row sums to 1. Takes a
  vector, each element a number from 0 to 1. Default: from the draws.}
\item{states}{With \code{transition}: the state that each of its rows stands for. Takes a vector, each element a
  number that is finite. Default: 0 to K - 1.}
\item{max_states}{With draws: the most values that a parameter may take, up to 10,000. Time grows with their cube.
  Takes a whole number from 2. Default: \code{256}.}
\item{epsilon}{The distance from normality for which to count the tours and draws needed. Takes a number above 0 and
  below 1. Default: \code{0.05}.}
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
P is the option \code{transition}, or is estimated for each parameter from the transitions between the values that
its draws take. With pi its stationary law, A the matrix whose rows are pi and Z the inverse of I - P + A, the
limiting variance of a state's share of the time is pi (2 Z_ii - 1 - pi). With tau the time between visits to the
state, the Berry-Esseen constant is 0.7915 E|tau - 1/pi|^3/var(tau)^1.5, and the loose one 0.7915 max(pi, 1 - pi)^3
pi^1.5 E(tau^3)/variance^1.5. A state with no returns has probability 0 and is flagged not found, as is a parameter
with too many values. A fixed tau gives variance 0, a flag and no bounds. Several closed classes give NA, flagged
not mixing; that flag also warns if most draws, or all those of some chain, lie outside the one closed class. A
matrix leaves \code{parameter}, \code{frequency} and \code{mcse} NA.

Runs without draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per parameter and state:
\item{parameter}{The parameter.}
\item{state}{The state.}
\item{frequency}{Its share of the draws.}
\item{probability}{Its stationary probability, pi.}
\item{variance}{The limit of var(visits in n steps)/n.}
\item{mcse}{The standard error of the probability: sqrt(variance/S).}
\item{berry_esseen}{The constant of the paper's bounds (14) and (15), which agree here.}
\item{berry_esseen_loose}{That of the second line of (14).}
\item{exact}{0 if the state is too rare, or the chain too large, to follow tau up to its mean. \code{berry_esseen}
  is then larger than its formula, and still a bound.}
\item{required_tours}{The returns that bring the bound down to \code{epsilon}.}
\item{required_draws}{The draws that they take on average.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
One coordinate of a larger chain is seldom a Markov chain itself, and its variance then tends to be too small:
compare \code{asymptotic_variance}. States never visited are unknown to it, and one passage between two modes, with
none back, makes the first transient. The bounds are very cautious, and ask for far more draws than normality needs.
}
\section{Other packages}{
The paper puts the frequencies in A. They stay biased by the starts however many chains there are, so we use the
stationary law of the estimated P.
}
\references{
Chauveau & Diebolt (1998), sections 2.2, 2.3 and 3.2.
}
\seealso{
\code{\link{mcd_garren_smith}}, \code{\link{mcd_regeneration}}, \code{\link{mcd_coupling}}, \code{\link{mcd_run}}
}
\examples{
mcd_finite_chain(transition = rbind(c(0.9, 0.1), c(0.3, 0.7)), states = 1:2)
mcd_finite_chain(sample(3, 2000, replace = TRUE))
}
