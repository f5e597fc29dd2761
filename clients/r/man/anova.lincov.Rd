\name{anova.lincov}
\alias{anova.lincov}
\title{Likelihood Ratio Tests}
\description{
Tests each fit against the one before it. The fits may differ in their covariance model, their mean, and in having
groups. A single fit is tested against an unstructured covariance matrix; there are no F tests of its terms.
}
\usage{
\method{anova}{lincov}(object, \dots)
}
\arguments{
  \item{object, \dots}{Results of \code{\link{lincov}}.}
}
\details{
It is an error to compare fits to different data, a REML fit with an ML fit, or REML fits with different means.

A pair gets no test, and a warning, if neither model holds the other, or if one has \code{nonnegative = TRUE}, since the
ratio is then not chi-squared. lincov fits each pair again to decide whether it is nested. For that, both need the same
rows in the same order, and both or neither must have a formula.

The p-values are large-sample approximations.
}
\value{A data frame of class \code{anova}, with a row for each fit.}
\examples{
fit <- lincov(CO2, "compound-symmetry", uptake ~ log(conc), id = "Plant", time = "conc")
anova(fit, update(fit, formula = . ~ . + Type))
}
