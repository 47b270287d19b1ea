\name{mcd_draws_new}
\alias{mcd_draws}
\alias{mcd_draws_new}
\alias{mcd_draws_new_bounded}
\alias{mcd_draws_append}
\alias{mcd_draws_merge}
\alias{mcd_draws_condense}
\alias{mcd_draws_set_names}
\alias{mcd_draws_names}
\alias{mcd_draws_n_chains}
\alias{mcd_draws_n_params}
\alias{mcd_draws_n_draws}
\alias{mcd_draws_is_bounded}
\title{Handles that collect draws while a sampler runs}
\description{
A handle grows in place, and any diagnostic can read it at any time. A bounded one keeps the moments of batches in place
of the draws, so its memory does not grow with the run.
}
\usage{
mcd_draws_new(n_chains, n_params = length(names), names = NULL)
mcd_draws_new_bounded(n_chains, n_params = length(names), names = NULL,
                      max_batches = NULL, cross_products = NULL)
mcd_draws_append(draws, values, chain = NULL)
mcd_draws_merge(...)
mcd_draws_condense(x, max_batches = NULL, cross_products = NULL,
                   max_draws = NULL)

mcd_draws_set_names(draws, names)
mcd_draws_names(draws)
mcd_draws_n_chains(draws)
mcd_draws_n_params(draws)
mcd_draws_n_draws(draws)
mcd_draws_is_bounded(draws)
}
\arguments{
\item{n_chains, n_params}{The numbers of chains and of variables.}
\item{names}{The variables' names. By default they are \code{p1}, \code{p2} and so on.}
\item{max_batches}{When a chain has this many batches, they merge in pairs. A batch takes 32 bytes per variable. An even
  number from 32; by default 2048.}
\item{cross_products}{\code{TRUE} to keep what the multivariate statistics need, for 4p(p - 1) more bytes a batch.}
\item{draws}{A handle.}
\item{values}{Draws in \link[=mcd_input]{any form} but a handle. If the handle has several variables, a vector is one
  draw. If both have names, they must agree.}
\item{chain}{The chains to which those of \code{values} go. By default it must have as many as the handle.}
\item{x}{Draws in any form, of which to make a bounded handle.}
\item{max_draws}{How many leading draws of each chain to use; by default all.}
\item{...}{Draws in any form, with the same variables. All must be bounded, with the same options, or none.}
}
\details{
A handle is a reference, like an environment: after \code{b <- a}, an append to one is seen through the other.
\code{mcd_draws_merge(a)} makes a copy. Its memory is freed when R collects it; R does not know its size, so call
\code{\link{gc}} after dropping a large one.

Handles survive \code{\link{saveRDS}} and \code{\link{save}}, and can be passed to and from the workers of
\pkg{parallel}. Each worker has its own copy, so have it return its handle, and merge them.

The column \code{bounded} of \code{\link{mcd_catalog_diagnostics}} says which diagnostics work on a bounded handle.
}
\value{
\code{mcd_draws_new} and \code{mcd_draws_new_bounded} give an empty handle, of class \code{"mcd_draws"}, and
\code{mcd_draws_merge} a new one with the chains of all its arguments. \code{mcd_draws_condense} gives a
new bounded one. \code{mcd_draws_append} and
\code{mcd_draws_set_names} return \code{draws}, invisibly. \code{mcd_draws_n_draws} gives the length of each chain.
}
\seealso{\code{\link{as.array.mcd_draws}}, \code{\link{plot.mcd_draws}}, \code{\link{mcd_draws_read}},
  \code{\link{mcd_draws_warmup}}, \code{\link{mcd_monitor_new}}, \code{\link{mcd_draws_save}}}
\examples{
draws <- mcd_draws_new(2, names = c("mu", "tau"))
mcd_draws_append(draws, c(0.1, 2), chain = 1)
mcd_draws_append(draws, array(rnorm(2000), c(500, 2, 2)))
draws
mcd_rhat(mcd_draws_merge(draws, draws))

bounded <- mcd_draws_new_bounded(4, 4)
for (block in 1:10) mcd_draws_append(bounded, mcd_example_draws())
mcd_asymptotic_variance(bounded)
}
