\name{plot.mcd_table}
\alias{plot.mcd_table}
\alias{plot.mcd_draws}
\alias{plot.mcd_stopped_run}
\title{Plot a result or a handle}
\description{
Draws a result in base graphics, with a panel or two for each parameter. A handle gets its traces and densities, or if
it is bounded, its means as the run grew.
}
\usage{
\method{plot}{mcd_table}(x, parameters = NULL, max_parameters = 12, column = NULL, col = NULL,
     ask = grDevices::dev.interactive(), ...)
\method{plot}{mcd_draws}(x, parameters = NULL, max_parameters = 12,
     diagnostics = c("trace", "density"), col = NULL,
     ask = grDevices::dev.interactive(), ...)
}
\arguments{
\item{x}{A \link[=mcd_table]{result}, or some of its rows; a \link[=mcd_draws_new]{handle}; or the result of
  \code{\link{mcd_run_until}}.}
\item{parameters}{Which to draw, by name or by their places in \code{x}. By default a handle's sampler columns, such as
  \code{stepsize__}, are left out.}
\item{max_parameters}{The most to draw. The bands of \code{\link{mcd_score}} share a panel, and there the default is
  40.}
\item{column}{For the result of \code{\link{mcd_trajectory}}, the column to draw in place of the main one.}
\item{diagnostics}{The diagnostics whose plots stand side by side.}
\item{col}{The colours of the chains or curves. They take the places of the library's eight, which suit colour-blind
  readers.}
\item{ask}{Whether to ask before each new page.}
\item{...}{Passed to \code{\link{plot.default}}, such as \code{ylim} and \code{main}. For a handle, also \code{skip},
  \code{skip_fraction}, \code{thin} and \code{chains}.}
}
\details{
Every diagnostic with a \code{plot} in \code{\link{mcd_catalog_diagnostics}} has one here, and
\code{\link{mcd_trajectory}} gives one to any other. A single panel takes its place in your layout, and you can add to
it. Several take the page, and the graphical parameters are restored afterwards.

The library describes each plot, so it shows what \code{\link{mcd_svg}} does. Of more than eight chains, the four most
unusual are coloured and a grey band is the range of the rest. A curve of more than 600 points is thinned, keeping its
extremes. To see other chains, or every point of a stretch, plot those rows alone.
}
\value{\code{x}, invisibly.}
\seealso{\code{\link{mcd_report}}, \code{\link{mcd_svg}}}
\examples{
x <- mcd_example_draws()
plot(mcd_rank_histogram(x))
plot(mcd_trajectory(x, "ess"), parameters = "theta")
plot(mcd_draws_merge(x), parameters = 1:2, diagnostics = c("trace", "autocorrelation"), skip = 500)
}
