\name{as.array.mcd_draws}
\alias{as.array.mcd_draws}
\alias{as.data.frame.mcd_draws}
\alias{as.array.mcd_stopped_run}
\alias{as.data.frame.mcd_stopped_run}
\title{The draws of a handle, as an array or a data frame}
\description{
Copies the draws out of a handle, or out of the result of \code{\link{mcd_run_until}}. A bounded handle has none.
}
\usage{
\method{as.array}{mcd_draws}(x, ..., keep_warmup = TRUE)
\method{as.data.frame}{mcd_draws}(x, ..., keep_warmup = TRUE)
}
\arguments{
\item{x}{A \link[=mcd_draws_new]{handle}.}
\item{...}{Not used.}
\item{keep_warmup}{\code{FALSE} to leave out the \link[=mcd_draws_warmup]{warm-up on record}, which gives the draws
  that \code{\link{mcd_summary}} uses. An array or data frame has no such record, so do this before you pass a run on
  to another package.}
}
\value{
An iterations x chains x variables array, for which the chains must have one length; or a data frame with the columns
\code{.chain} and \code{.iteration}, and one for each variable. \code{posterior::as_draws} takes either.
}
\examples{
run <- mcd_run_until(function(n) array(rnorm(n * 8), c(n, 4, 2)))
dim(as.array(run))
head(as.data.frame(run, keep_warmup = FALSE))
}
