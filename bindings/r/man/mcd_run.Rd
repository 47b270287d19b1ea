\name{mcd_run}
\alias{mcd_run}
\alias{mcd_catalog_diagnostics}
\alias{mcd_catalog_options}
\alias{mcd_catalog_columns}
\alias{mcd_catalog_rules}
\alias{mcd_catalog_rule_options}
\alias{mcd_catalog_flags}
\alias{mcd_catalog_read_options}
\alias{mcd_catalog_plot_options}
\alias{mcd_catalog_report_options}
\title{The catalog, and running a diagnostic by name}
\description{
The library describes its diagnostics, their options and columns, its stopping rules and its flags.
\code{mcd_run(x, "rhat", ...)} is \code{mcd_rhat(x, ...)}.
}
\usage{
mcd_run(x, .diagnostic, ...)

mcd_catalog_diagnostics()
mcd_catalog_options(diagnostic)
mcd_catalog_columns(diagnostic)
mcd_catalog_rules()
mcd_catalog_rule_options(rule)
mcd_catalog_flags()
mcd_catalog_read_options()
mcd_catalog_plot_options()
mcd_catalog_report_options()
}
\arguments{
\item{x}{The draws, in \link[=mcd_input]{any form}; \code{NULL} for a diagnostic that needs none.}
\item{.diagnostic, diagnostic}{The name of a diagnostic, without \code{mcd_}.}
\item{...}{Its options, by name. \code{NULL} stands for the default.}
\item{rule}{The name of a \link[=mcd_rules]{stopping rule}.}
}
\value{
\code{mcd_run} gives a \link[=mcd_table]{result}. The others give a data frame with a row for each item, whose columns
include \code{name} and \code{description}.
}
\examples{
mcd_catalog_diagnostics()[c("name", "family")]
mcd_catalog_options("geweke")[c("name", "default", "valid")]
mcd_run(mcd_example_draws(), "rhat", method = "split")
}
