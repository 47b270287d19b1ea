\name{mcd_report}
\alias{mcd_report}
\alias{mcd_svg}
\title{An HTML report, and plots as SVG}
\description{
The report is one page of under 2 MB, with no scripts and nothing to fetch: the verdict of \code{\link{mcd_assess}}, the
summary, and plots of the worst parameters. \code{mcd_svg} runs a diagnostic and has the library draw it, as it does in
the report and in other languages. For R's own graphics, see \code{\link{plot.mcd_table}}.
}
\usage{
mcd_report(x, file = tempfile(fileext = ".html"), ...,
           browse = interactive() && missing(file))
mcd_svg(x, .diagnostic, ..., file = NULL)
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}.}
\item{file}{Where to write, or \code{NULL} to get the text.}
\item{...}{Options by name. The report takes \code{title}, \code{max_parameters} and those of \code{\link{mcd_assess}};
  see \code{\link{mcd_catalog_report_options}}. \code{mcd_svg} takes those of the diagnostic, and \code{width},
  \code{max_parameters} and \code{column}; see \code{\link{mcd_catalog_plot_options}}.}
\item{browse}{Whether to open the file in a browser.}
\item{.diagnostic}{The name of a diagnostic that has a \code{plot} in \code{\link{mcd_catalog_diagnostics}}.}
}
\value{\code{file}, invisibly; or without one, a string.}
\examples{
x <- mcd_example_draws()
page <- mcd_report(x, title = "A first run", skip = 100, browse = FALSE)
picture <- mcd_svg(x, "autocorrelation", max_lag = 20, width = 500, file = tempfile(fileext = ".svg"))
unlink(c(page, picture))
}
