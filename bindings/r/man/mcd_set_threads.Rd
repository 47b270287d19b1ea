\name{mcd_set_threads}
\alias{mcd_set_threads}
\alias{mcd_threads}
\alias{mcd_version}
\alias{mcd_simd}
\title{Threads, and the library's version}
\description{
Large calls use at most two threads, unless \code{mcd_set_threads} says otherwise, or the option \code{mcdiag.threads}
does when the package is loaded. Results are the same to the bit for any number.
}
\usage{
mcd_set_threads(count)
mcd_threads()
mcd_version()
mcd_simd()
}
\arguments{
\item{count}{How many threads later calls may use: 1 starts none, and 0 means one per core.}
}
\value{
\code{mcd_threads} gives the number of threads, and \code{mcd_set_threads} the former number, invisibly.
\code{mcd_version} gives the version of the library, and \code{mcd_simd} its vector instructions: \code{"avx512"},
\code{"avx2"}, \code{"sse4.2"} or \code{"portable"}.
}
\examples{
before <- mcd_set_threads(1)
mcd_threads()
mcd_set_threads(before)
}
