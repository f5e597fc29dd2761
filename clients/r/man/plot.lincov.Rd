\name{plot.lincov}
\alias{plot.lincov}
\title{Plot a Fit}
\description{Plots the standardised residuals against the fitted values, or the fitted covariance matrix as a heat map.}
\usage{
\method{plot}{lincov}(x, which = if (is.null(x$formula)) "covariance" else "residuals", \dots)
}
\arguments{
  \item{x}{A result of \code{\link{lincov}}.}
  \item{which}{\code{"residuals"}, which needs a formula, or \code{"covariance"}. Groups get a heat map each, on one
    scale. Beyond 1000 variables there is no heat map, and residuals are not standardised.}
  \item{\dots}{Graphical parameters.}
}
\value{The fit, invisibly.}
\seealso{The argument \code{report} of \code{\link{lincov}} gives a page with more plots.}
\examples{
plot(lincov(iris[1:50, 1:4], "unstructured"))
}
