\name{lincov}
\alias{lincov}
\title{Fit a Linear Covariance Model}
\description{
Fits a Gaussian model whose covariance matrix is a linear combination of known matrices,
\eqn{\Sigma = \theta_1 B_1 + \dots + \theta_m B_m}{Sigma = theta_1 B_1 + ... + theta_m B_m}.
The likelihood of such a model can have several maxima. The fit has a \code{\link{guarantee}}, which says whether its
maximum is the global one, and how that is known.

The program lincov does the work; \code{\link{lincov_stop}} says how it is found.
}
\usage{
lincov(data, model, formula = NULL, id = NULL, time = NULL,
       columns = NULL, group = NULL, transpose = FALSE, names = NULL,
       reml = FALSE, missing = NULL, zero_mean = FALSE, contrasts = FALSE,
       samples = NULL, unbiased = FALSE, df = "satterthwaite",
       nonnegative = FALSE, estimator = "mle", method = "auto",
       certify = FALSE, report = NULL, control = lincov_control())
}
\arguments{
  \item{data}{A data frame in one of the layouts below, or a matrix. A square matrix is a covariance matrix, and any
    other is read as a data frame.}
  \item{model}{A spec such as \code{"toeplitz"}, a tree of class \code{phylo}, or a result of
    \code{\link{lincov_model}}, whose page lists the specs. With \code{group} it may be a list of these, named by the
    levels; parameters of the same name are then shared.}
  \item{formula}{The response and its mean, as in \code{\link{lm}}. Without it each variable has its own mean.}
  \item{id, time}{For long data, the names of the columns that hold the subject and the time.}
  \item{columns}{The names of the measured columns, in their order, unless \code{formula} has them on its left. Without
    a formula the default is all columns of numbers, except whole numbers with a name such as \code{id}.}
  \item{group}{The name of a column. Each of its levels gets its own covariance matrix.}
  \item{transpose}{Whether each row is a variable, such as a species, and the response is one draw of them all.}
  \item{names}{With \code{transpose}, the column that names the rows, for matching them to a tree or a matrix. The
    default is the row names if they are text, or else the first column of distinct text, or else the row numbers.}
  \item{reml}{Whether to maximise the restricted likelihood. Unlike in nlme and mmrm, the default is \code{FALSE}.}
  \item{missing}{\code{"keep"} uses every observed value, and assumes that the others are missing at random.
    \code{"drop"} uses only complete subjects. The default is \code{"keep"} with \code{formula} or \code{group}, and
    otherwise \code{"drop"}, with a warning.}
  \item{zero_mean}{Whether the mean is known to be zero.}
  \item{contrasts}{Whether each row has its own unknown mean, as traits on a tree do. This has nothing to do with the
    coding of factors.}
  \item{samples}{The number of observations behind a covariance matrix. Standard errors and tests need it.}
  \item{unbiased}{Whether a covariance matrix has the divisor \eqn{N - 1}, as that of \code{\link{cov}} has. By default
    it is used as given.}
  \item{df}{How coefficients are tested: \code{"satterthwaite"}, or \code{"kenward-roger"}, which needs \code{reml}.}
  \item{nonnegative}{Whether to hold variance components, such as the branches of a tree, at zero or above.}
  \item{estimator}{\code{"mle"} for maximum likelihood, \code{"dual"} for the dual estimate, or the id of a plugin.}
  \item{method}{\code{"auto"} seeks a guarantee where that is affordable. \code{"homotopy"} finds all critical points at
    any cost, and \code{"local"} never does.}
  \item{certify}{Whether to check the guarantee in interval arithmetic. The answer is in \code{output$certified}.}
  \item{report}{The name of an \code{.html} file, to which lincov's report with plots is written.}
  \item{control}{A result of \code{\link{lincov_control}}.}
}
\section{Layouts}{
\describe{
  \item{Wide}{A row for each subject. A formula is optional, and has the form \code{cbind(y1, y2) ~ variable * arm},
    where \code{variable} is a factor with a level for each response, unless a column has this name.}
  \item{Long}{A row for each measurement, with \code{formula}, \code{id} and \code{time}. Times follow the levels of a
    factor; numbers and dates ascend. Text is ordered by the numbers in it, and is refused if it has none.}
  \item{One draw}{A row for each variable, with \code{formula} and \code{transpose = TRUE}. Several responses in
    \code{cbind()} are independent draws with the same mean.}
}
}
\section{The formula}{
R evaluates the formula. So transformations, \code{poly()}, ordered factors, contrasts, logical columns and dates work as
in \code{lm}, and coefficients have the same names. Unused levels are dropped. A value whose covariate is missing is left
out, with a warning.

Offsets, \code{.}, random effects such as \code{(1 | id)}, and columns that depend on others are refused.
}
\section{Conditions}{
Warnings have the class \code{lincov_warning}, and the one that says why there is no guarantee also has
\code{lincov_no_guarantee}. Errors have the class \code{lincov_error}, and one of these:
\tabular{ll}{
  \code{lincov_input_error} \tab A bad argument, model or data set \cr
  \code{lincov_no_estimate} \tab No estimate exists, or none was reached \cr
  \code{lincov_not_found} \tab The program is not installed \cr
  \code{lincov_process_error} \tab The program did not start, or ended \cr
  \code{lincov_bug} \tab A fault in the program
}
}
\value{
A list of class \code{lincov}, with \link[=lincov-methods]{the usual methods}, and these elements:
  \item{theta}{The covariance parameters.}
  \item{sigma}{The covariance matrix, or with \code{group} a list of them. It is \code{NULL} beyond 1000 variables.}
  \item{coefficients}{The coefficients of the mean, if it has any.}
  \item{guarantee, proof}{See \code{\link{guarantee}}.}
  \item{variables}{The names of the variables, in their order.}
  \item{shares}{Each variance component's share, such as a heritability or Pagel's lambda, with a 95 \% profile
    interval. It is \code{NULL} for other models.}
  \item{local_maxima}{A row for each maximum that was found, best first.}
  \item{warnings}{The warnings of the program.}
  \item{output}{The program's JSON result as a list, with the fields that its manual describes.}
Other elements are internal.
}
\seealso{\code{\link{anova.lincov}}, \code{\link{plot.lincov}}, \code{\link{critical_points}}}
\examples{
if (requireNamespace("nlme", quietly = TRUE)) withAutoprint({
  fit <- lincov(nlme::Orthodont, "toeplitz", distance ~ Sex * age,
                id = "Subject", time = "age", reml = TRUE)
  summary(fit)

  # Nested variance components, as one draw.
  lincov(nlme::Oxide, "components:Lot,Lot:Wafer,identity", Thickness ~ Source,
         transpose = TRUE, nonnegative = TRUE, reml = TRUE)
})

# Wide data, and its covariance matrix.
flowers <- iris[1:50, 1:4]
lincov(flowers, "graph:Sepal.Length-Sepal.Width,Petal.Length-Petal.Width")
lincov(cov(flowers), "independent", samples = 50, unbiased = TRUE)
}
