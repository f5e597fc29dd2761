\name{guarantee}
\alias{guarantee}
\title{Why an Estimate Is the Global Maximum}
\description{Tells whether an estimate is known to be the highest maximum of the likelihood, and on what grounds.}
\usage{
guarantee(fit)
}
\arguments{
  \item{fit}{A result of \code{\link{lincov}} or \code{\link{critical_points}}.}
}
\value{
One of these strings:
  \item{"closed-form"}{The model has one critical point, which a formula gives.}
  \item{"convexity"}{A theorem proves it for this data. Its condition is checked in floating point, and
    \code{fit$proof} names it.}
  \item{"all-critical-points"}{It is the best of all critical points, which is verified numerically.}
  \item{"none"}{It is the best maximum that was found. A warning says why there is no proof, and what to try.}
}
\examples{
guarantee(lincov(iris[1:50, 1:4], "unstructured"))
}
