\name{lincov_control}
\alias{lincov_control}
\title{Settings of the Search}
\description{Collects the settings that \code{\link{lincov}}, \code{\link{critical_points}} and \code{\link{ml_degree}} share.}
\usage{
lincov_control(seed = NULL, threads = NULL, time_limit = NULL,
               verify = FALSE, cache = TRUE, plugins = NULL)
}
\arguments{
  \item{seed}{The seed of all random choices, by default 1. \code{set.seed} has no effect on lincov.}
  \item{threads}{The number of threads, by default one for each core. Results do not depend on it.}
  \item{time_limit}{Seconds after which the search stops and returns what it has, with a warning.}
  \item{verify}{Whether to test that a list of critical points is complete, however long that takes.}
  \item{cache}{Whether to read and write lincov's cache of solved models, in \file{~/.cache/lincov} or under
    \env{XDG_CACHE_HOME}.}
  \item{plugins}{Folders with the jars of further plugins.}
}
\value{An object for the argument \code{control}.}
\examples{
lincov(toeplitz(3:1), "toeplitz", control = lincov_control(time_limit = 10))
}
