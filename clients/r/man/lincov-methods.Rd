\name{lincov-methods}
\alias{lincov-methods}
\alias{print.lincov}
\alias{summary.lincov}
\alias{coef.lincov}
\alias{vcov.lincov}
\alias{confint.lincov}
\alias{logLik.lincov}
\alias{AIC.lincov}
\alias{BIC.lincov}
\alias{nobs.lincov}
\alias{deviance.lincov}
\alias{fitted.lincov}
\alias{residuals.lincov}
\alias{predict.lincov}
\alias{model.matrix.lincov}
\title{Methods for a Fit}
\description{Estimates, intervals, criteria and residuals of a result of \code{\link{lincov}}.}
\usage{
\method{print}{lincov}(x, digits = max(3, getOption("digits") - 3), \dots)
\method{summary}{lincov}(object, \dots)
\method{coef}{lincov}(object, which = NULL, \dots)
\method{vcov}{lincov}(object, which = NULL, \dots)
\method{confint}{lincov}(object, parm, level = 0.95, which = NULL, \dots)
\method{logLik}{lincov}(object, \dots)
\method{AIC}{lincov}(object, \dots, k = 2)
\method{BIC}{lincov}(object, \dots)
\method{nobs}{lincov}(object, \dots)
\method{deviance}{lincov}(object, \dots)
\method{fitted}{lincov}(object, \dots)
\method{residuals}{lincov}(object, type = "response", \dots)
\method{predict}{lincov}(object, newdata = NULL, \dots)
\method{model.matrix}{lincov}(object, \dots)
}
\arguments{
  \item{x, object}{A fit.}
  \item{digits}{The significant digits to print.}
  \item{which}{\code{"mean"} for the coefficients of the mean, or \code{"covariance"} for the covariance parameters. The
    default is \code{"mean"} if the fit has a formula.}
  \item{parm}{Names or positions of parameters; all by default.}
  \item{level}{The confidence level.}
  \item{k}{The penalty for each parameter.}
  \item{type}{\code{"response"}, or \code{"pearson"} for residuals divided by their fitted standard deviations.}
  \item{newdata}{A data frame with the covariates.}
  \item{\dots}{For \code{AIC} and \code{BIC}, further fits. They warn of fits that cannot be compared.}
}
\details{
\describe{
  \item{\code{confint}}{Coefficients get t intervals with the degrees of freedom that \code{summary} shows. Covariance
    parameters get Wald intervals, which can reach below zero, and are \code{NA} without standard errors.}
  \item{\code{vcov}}{Under ML, \code{nlme::gls} multiplies the covariance of the coefficients by \eqn{N / (N - p)}, and
    lincov does not.}
  \item{\code{logLik}, \code{AIC}, \code{BIC}}{Under ML the means count as parameters, with or without a formula. Under
    REML only the covariance parameters count; nlme counts the coefficients too. \code{BIC} takes the number of
    subjects, or of values for one draw; nlme always takes the values, so R warns of unequal numbers of observations when
    \code{AIC} gets fits of both. Without a formula the restricted log-likelihood
    can differ from nlme's by a constant.}
  \item{\code{nobs}}{The number of values in use if the fit has a formula, and otherwise the number of rows.}
  \item{\code{deviance}}{Twice the log-likelihood ratio against an unstructured matrix with the same mean, or \code{NA}.}
  \item{\code{fitted}, \code{residuals}, \code{predict}, \code{model.matrix}}{These need a formula, and concern the mean alone, as level 0 in
    nlme does. Values that were left out have no entry. The names are the row names of the data, followed by the
    response if there are several.}
}
}
\section{emmeans}{
The package emmeans accepts a fit with a formula. lincov computes the degrees of freedom of each estimate, and fits the
model again for each. If that is too slow, give emmeans a value for \code{df}. A joint test gets the fewest degrees of freedom of its
contrasts, so these differ a little from mmrm's.
}
\value{What the generic functions return for other models. \code{coef(summary(fit))} is the table of estimates and tests.}
\examples{
fit <- lincov(CO2, "compound-symmetry", uptake ~ Type + log(conc),
              id = "Plant", time = "conc", reml = TRUE)
coef(summary(fit))
confint(fit, which = "covariance")
AIC(fit)
}
