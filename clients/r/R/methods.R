# The usual accessors of a fitted model.

guarantee <- function(fit) {
  if (!inherits(fit, c("lincov", "lincov_critical_points"))) {
    refuse("`fit` must be a result of lincov() or critical_points().")
  }
  fit$guarantee
}

# Returns "mean" or "covariance": by default the former if the fit has a formula.
chosen_part <- function(fit, which) {
  which <- which %||% if (is.null(fit$formula)) "covariance" else "mean"
  if (check_choice(which, c("mean", "covariance")) == "mean" && is.null(fit$coefficients)) {
    refuse("This fit has no coefficients of the mean. They need `formula`, and the estimator \"mle\".")
  }
  which
}

coef.lincov <- function(object, which = NULL, ...) {
  if (chosen_part(object, which) == "mean") object$coefficients else object$theta
}

vcov.lincov <- function(object, which = NULL, ...) {
  of_mean <- chosen_part(object, which) == "mean"
  covariance <- object$output[[if (of_mean) "coefficientCovariance" else "thetaCovariance"]]
  names <- names(coef(object, which))
  if (is.null(covariance) && length(names) > 0) {
    refuse("This fit has no standard errors. They need `samples` for a matrix, and an estimate inside the model.")
  }
  as_matrix(covariance %||% list(), names)
}

confint.lincov <- function(object, parm, level = 0.95, which = NULL, ...) {
  check_no_dots(...)
  if (!is.numeric(level) || length(level) != 1 || !isTRUE(level > 0 && level < 1)) {
    refuse("`level` must be a number between 0 and 1.")
  }
  of_mean <- chosen_part(object, which) == "mean"
  table <- if (of_mean) object$mean_table else cbind(object$parameters, df = Inf)
  if (!missing(parm)) {
    table <- tryCatch(table[parm, , drop = FALSE], error = function(e) {
      refuse("`parm` must choose among ", quoted(rownames(table)), ".")
    })
  }
  tails <- c(1 - level, 1 + level) / 2
  reach <- stats::qt(tails[2], table[, "df"]) * table[, "Std. Error"]
  matrix(
    c(table[, "Estimate"] - reach, table[, "Estimate"] + reach),
    ncol = 2,
    dimnames = list(rownames(table), paste(format(100 * tails, trim = TRUE, scientific = FALSE, digits = 3), "%"))
  )
}

logLik.lincov <- function(object, ...) {
  check_no_dots(...)
  output <- object$output
  if (is.null(output$logLikelihood)) {
    refuse("The log-likelihood of a covariance matrix needs `samples`.")
  }
  one_draw <- output$samples == 1 && !is.null(output$observations)
  structure(
    output$logLikelihood,
    df = length(object$theta) + counted_means(object),
    nobs = if (one_draw) output$observations else output$samples,
    class = "logLik"
  )
}

# The command line counts means only if a formula gives them. In R, fits with and without one meet in AIC().
counted_means <- function(fit) {
  if (fit$reml || !(fit$sample$centred || !is.null(fit$coefficients))) {
    return(0)
  }
  nrow(fit$mean_table) %||% length(fit$variables)
}

nobs.lincov <- function(object, ...) {
  count <- object$output[[if (is.null(object$formula)) "samples" else "observations"]]
  count %||% refuse("The size of the sample behind a covariance matrix is unknown. Give `samples`.")
}

AIC.lincov <- function(object, ..., k = 2) {
  check_criteria(list(object, ...))
  NextMethod()
}

BIC.lincov <- function(object, ...) {
  check_criteria(list(object, ...))
  NextMethod()
}

check_criteria <- function(models) {
  fits <- Filter(function(model) inherits(model, "lincov"), models)
  lapply(fits, require_maximum)
  for (reason in unique(unlist(lapply(fits[-1], why_incomparable, fits[[1]])))) {
    caution(reason)
  }
  if (length(fits) < length(models) && any(vapply(fits, `[[`, NA, "reml"))) {
    caution("Packages differ in the constant and the number of parameters of a REML fit. Compare ML fits.")
  }
}

require_maximum <- function(fit) {
  logLik(fit)
  if (is.null(fit$output$aic)) {
    refuse("The estimator \"", fit$estimator, "\" does not maximise the likelihood, so it has no AIC, BIC or test.")
  }
}

deviance.lincov <- function(object, ...) object$output$deviance %||% NA_real_

# The default method would make up a number from the deviance.
sigma.lincov <- function(object, ...) {
  refuse("A fit has no single residual standard deviation. Its covariance matrix is the element `sigma`.")
}

# The default method would return the element `model`, which is the covariance model.
model.frame.lincov <- function(formula, ...) refuse("A fit keeps no model frame. model.matrix() gives its design.")

model.matrix.lincov <- function(object, ...) {
  check_no_dots(...)
  require_formula(object, "A model matrix needs")
  rows <- rows_in_fit(object)
  structure(rows$x, dimnames = list(rows$measurements$label, colnames(rows$x)))
}

formula.lincov <- function(x, ...) x$formula %||% refuse("This fit has no formula.")

require_formula <- function(fit, what) {
  if (is.null(fit$formula) || is.null(fit$coefficients)) {
    refuse(what, " a fit with `formula` and the estimator \"mle\". With a row for each subject, try ~ variable.")
  }
}

# Returns the rows of the model matrix, and the measurements, that entered the fit.
rows_in_fit <- function(fit) {
  design <- fit$sample$design
  measurements <- fit$sample$measurements[design$used, ]
  kept <- !fit$sample$drops_incomplete | tabulate(measurements$subject)[measurements$subject] == length(fit$variables)
  list(kept = kept, x = design$x[kept, , drop = FALSE], measurements = measurements[kept, ])
}

fitted.lincov <- function(object, ...) {
  check_no_dots(...)
  require_formula(object, "Fitted values and residuals need")
  rows <- rows_in_fit(object)
  stats::setNames(as.vector(rows$x %*% coef(object)), rows$measurements$label)
}

residuals.lincov <- function(object, type = "response", ...) {
  check_no_dots(...)
  check_choice(type, c("response", "pearson"))
  means <- fitted(object)
  measurements <- rows_in_fit(object)$measurements
  (measurements$value - means) / if (type == "pearson") sqrt(variances_of(object, measurements)) else 1
}

variances_of <- function(fit, measurements) {
  if (is.null(fit$sigma)) {
    refuse("Pearson residuals need the covariance matrix, which a fit holds for at most 1000 variables.")
  }
  variable <- measurements$variable
  if (!is.numeric(variable)) {
    variable <- match(as_utf8(as.character(variable)), fit$variables)
  }
  if (is.matrix(fit$sigma)) {
    return(unname(diag(fit$sigma))[variable])
  }
  group <- match(as_utf8(as.character(measurements$group)), names(fit$sigma))
  do.call(cbind, lapply(fit$sigma, diag))[cbind(variable, group)]
}

predict.lincov <- function(object, newdata = NULL, ...) {
  check_no_dots(...)
  require_formula(object, "Predictions need")
  if (is.null(newdata)) {
    return(fitted(object))
  }
  x <- model_matrix_for(object, newdata)
  stats::setNames(as.vector(x %*% coef(object)), rownames(x))
}

model_matrix_for <- function(fit, data, terms = fit$sample$design$terms, check_classes = TRUE) {
  design <- fit$sample$design
  as_input_error({
    frame <- stats::model.frame(terms, data, na.action = stats::na.pass, xlev = design$levels)
    if (check_classes) {
      stats::.checkMFClasses(attr(terms, "dataClasses"), frame)
    }
    stats::model.matrix(terms, frame, contrasts.arg = attr(design$x, "contrasts"))
  })
}
