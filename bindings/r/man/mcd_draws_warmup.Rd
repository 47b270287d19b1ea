\name{mcd_draws_warmup}
\alias{mcd_draws_warmup}
\alias{mcd_draws_set_warmup}
\title{The warm-up that a handle has on record}
\description{
A \link[=mcd_monitor_new]{monitor} that stops a run records on its handle how many leading draws of each chain are
warm-up. No draw is removed. Diagnostics that estimate or judge, and \code{\link{mcd_report}}, leave those draws out and
say so in a note, unless they are given \code{skip} or \code{skip_fraction}.
}
\usage{
mcd_draws_warmup(draws)
mcd_draws_set_warmup(draws, n_draws)
}
\arguments{
\item{draws}{A \link[=mcd_draws_new]{handle}, such as the element \code{draws} of a result of
  \code{\link{mcd_run_until}}.}
\item{n_draws}{The draws of each chain to record as warm-up. 0 clears the record.}
}
\details{
Diagnostics that are about the start of a run, such as \code{\link{mcd_trace}}, keep every draw: see the column
\code{drops_warmup} of \code{\link{mcd_catalog_diagnostics}}. Saved, merged and condensed handles carry the record.
}
\value{
\code{mcd_draws_warmup} gives the number on record. \code{mcd_draws_set_warmup} changes \code{draws} in place, and
returns it invisibly.
}
\seealso{\code{\link{mcd_warmup}}, which finds the warm-up of any draws; \code{\link{as.array.mcd_draws}}}
\examples{
x <- mcd_example_draws()
x[1:20, , ] <- x[1:20, , ] + 20:1
draws <- mcd_draws_merge(x)
mcd_draws_set_warmup(draws, mcd_warmup(draws)$skip[1])
mcd_draws_warmup(draws)
mcd_summary(draws)
}
