\name{ml_degree}
\alias{ml_degree}
\title{The Maximum Likelihood Degree of a Model}
\description{
Counts the complex points at which the gradient of the likelihood vanishes. The count is the same for almost all data,
and bounds the number of maxima. It grows fast: beyond about 6 variables, or 14 for Toeplitz models, the count is
usually out of reach.
}
\usage{
ml_degree(model, dual = FALSE, certify = FALSE, control = lincov_control())
}
\arguments{
  \item{model}{As in \code{\link{lincov}}. Since there is no data, a spec must give the size, as in \code{"toeplitz:5"}.}
  \item{dual}{Whether to count for the dual likelihood.}
  \item{certify}{Whether to prove in interval arithmetic that the solutions are distinct.}
  \item{control}{A result of \code{\link{lincov_control}}.}
}
\value{
A list of class \code{lincov_degree}:
  \item{degree}{The number of solutions that were found.}
  \item{evidence}{Why none is missing: \code{"theorem"}, the numerical \code{"trace-test"}, or \code{"heuristic"},
    which can be wrong.}
  \item{lower_bound}{Whether the search was stopped early.}
  \item{certified}{With \code{certify}, the number of solutions that are proved distinct.}
  \item{warnings, output}{As for \code{\link{lincov}}.}
}
\references{Sturmfels, Timme and Zwiernik, \emph{Estimating linear covariance models with numerical nonlinear algebra},
arXiv 1909.00553.}
\examples{
ml_degree("toeplitz:4", control = lincov_control(cache = FALSE))
}
