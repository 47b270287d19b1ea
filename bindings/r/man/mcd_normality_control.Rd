% Written from the catalog by `make generate`. Do not edit.
\name{mcd_normality_control}
\alias{mcd_normality_control}
\title{When the time that parallel chains spend in each state or cell becomes normal}
\description{
When the time that parallel chains spend in each state or cell becomes normal. Run about 50 independent chains from
starts spread over the region, for at least T_M draws each, or T_S to be careful. Both masses should be near 1, and
\code{variance} near \code{limiting_variance}. The masses and their intervals are then a histogram that can be
trusted. A late cell shows where the sampler is slow.
}
\usage{
mcd_normality_control(x, states = NULL, region = NULL, cells = 20,
                      partition = "width", threshold = NULL, alpha = 0.01,
                      confidence = 0.95, check_every = NULL, check_at = NULL,
                      ..., skip = 0, skip_fraction = 0, thin = 1, chains = NULL,
                      parameters = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{states}{The values of a discrete parameter to control, up to 2,000. Rows are in ascending order. Takes a
  vector, each element a number that is finite. Default: none.}
\item{region}{The lower and the upper end of the region to control. Takes a vector, each element a number that is
  finite. Default: from the draws.}
\item{cells}{Into how many cells to cut the region, up to 2,000. Takes a whole number from 2. Default: \code{20}.}
\item{partition}{Without \code{states} or \code{region}: cells of equal width, or of equal mass over the whole range
  of the draws, which suits heavy tails. Takes one of \code{"width"}, \code{"mass"}. Default: \code{"width"}.}
\item{threshold}{The mass below which a cell is discarded. Takes a number from 0 and below 1. Default: 0.1/cells, or
  0 with states.}
\item{alpha}{The level of the Shapiro-Wilk test. A larger one is stricter. Takes a number above 0 and below 1.
  Default: \code{0.01}.}
\item{confidence}{The coverage of the interval from \code{lower} to \code{upper}. Takes a number above 0 and below
  1. Default: \code{0.95}.}
\item{check_every}{The draws per chain between checks. Takes a whole number from 1. Default: n/20.}
\item{check_at}{In place of \code{check_every}: the draws per chain at each check, in increasing order. Takes a
  vector, each element a number that is whole, from 1. Default: none.}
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
At each check, a cell whose share of the draws so far is below \code{threshold} is discarded for good, and one whose
counts in the m chains (3 to 5,000) pass the Shapiro-Wilk test is accepted for good. Equal counts do not pass. T_M
is the first check that leaves no cell pending and some accepted; T_S the first at which all cells not discarded
pass at once. If T_M is not reached, the rows are flagged not found. The cells are \code{states}, or equal parts of
\code{region}. Given neither, they are the values that the draws take if those are no more than \code{cells}, and
else equal parts of the range that holds the central 99.5\% of the draws. Masses, variances and p-values use all
draws. The limiting variance is that of \code{finite_chain} for the sequence of cells, with one more state for the
outside; it is 0 for a cell with no returns. A flag and a note say if the region holds under 99\% of the draws, or
the controlled cells under 95\%. Groups of chains that keep to separate cells throughout their second halves are
flagged not mixing.

Needs 3 chains of 2 draws. Here m is the number of chains, n the draws per chain, S = mn, and p the number of
parameters.
}
\value{
A \link[=mcd_table]{data frame} with a row per parameter and cell:
\item{parameter}{The parameter.}
\item{cell}{The cell, or the state's place among the states.}
\item{cell_lower}{Where the cell starts, or the state.}
\item{cell_upper}{Where it ends, or the state. Only the last cell includes its end.}
\item{mass}{Its share of the draws.}
\item{lower}{The lower end of Student's interval for the mass, from the m chains; at least 0.}
\item{upper}{The upper end; at most 1.}
\item{controlled}{Whether the cell was kept rather than discarded.}
\item{accepted_at}{The draws per chain when it first passed; NA if it has not.}
\item{blocking}{Whether it is the worst of the cells that hold back T_M or, after that, T_S.}
\item{w}{The Shapiro-Wilk statistic of its counts; NA if they are equal.}
\item{p_value}{Its p-value.}
\item{variance}{The variance after n steps: the sum of (count - mean count)^2 over n m.}
\item{limiting_variance}{The limit of that variance, from the transitions between cells.}
\item{normal}{Whether the parameter reached T_M, and is not flagged as not mixing.}
\item{t_m}{The parameter's T_M, in draws per chain; NA if not reached.}
\item{t_s}{Its T_S; NA if not reached.}
\item{region_mass}{P(A): the share of the draws in any cell.}
\item{controlled_mass}{P(A_C): the share in controlled cells.}
\item{draws}{The draws per chain that were used.}
\item{flags}{Why a result is NA or needs care, as names between bars; empty when clean.}
}
\section{When it misleads}{
With few chains it passes almost anything, and frequent checks let a cell pass by luck. T_M varies severalfold from
run to run. A mode that no chain finds is not seen. Cells of a continuous chain are no Markov chain, so their
limiting variance is approximate, and usually too small.
}
\section{Other packages}{
The paper leaves open how the threshold rises from 0: here it is 0 until m n \code{threshold} reaches 5. The
limiting variance uses the stationary law of the estimated transitions rather than the frequencies, which are biased
by the starts.
}
\references{
Chauveau & Diebolt (1998), sections 3 and 4.
}
\seealso{
\code{\link{mcd_chain_normality}}, \code{\link{mcd_run}}
}
\examples{
control <- mcd_normality_control(mcd_example_draws(500, 50), parameters = "mu", cells = 6)
control[c("cell", "mass", "accepted_at", "t_m", "t_s")]
plot(control)
}
