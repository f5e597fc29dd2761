# print() and summary() of a fit.

print.lincov <- function(x, digits = max(3, getOption("digits") - 3), ...) {
  print_heading(x, digits)
  if (!is.null(x$formula) && length(x$coefficients) > 0) {
    cat("\nCoefficients:\n")
    print(coef(x), digits = digits)
  }
  cat("\nCovariance parameters:\n")
  print(x$theta, digits = digits)
  invisible(x)
}

summary.lincov <- function(object, ...) {
  check_no_dots(...)
  structure(list(fit = object, coefficients = object$mean_table, parameters = object$parameters), class = "summary.lincov")
}

coef.summary.lincov <- function(object, which = NULL, ...) {
  if (chosen_part(object$fit, which) == "mean") object$coefficients else object$parameters
}

# summary() prints a covariance matrix up to this many variables.
MOST_PRINTED_VARIABLES <- 12

print.summary.lincov <- function(x, digits = max(3, getOption("digits") - 3), ...) {
  fit <- x$fit
  output <- fit$output
  print_heading(fit, digits)
  if (!is.null(output$aic)) {
    print_line("AIC, BIC", sprintf("%.2f, %.2f", AIC(fit), BIC(fit)))
  }
  if (!is.null(output$deviance) && isTRUE(output$df > 0)) {
    print_line(
      "Deviance", sprintf("%.2f", output$deviance), sprintf(" on %d df", output$df), " against an unstructured matrix",
      if (!is.null(output$pValue)) paste(", p-value", format.pval(output$pValue, digits))
    )
  }
  if (length(x$coefficients) > 0) {
    cat("\nCoefficients (", output$dfMethod, " tests):\n", sep = "")
    stats::printCoefmat(x$coefficients, digits = digits, cs.ind = 1:2, tst.ind = 4, ...)
  }
  print_table("Covariance parameters", cbind(x$parameters, confint(fit, which = "covariance")), digits)
  print_table("Shares of the variance, with profile intervals", fit$shares, digits)
  if (length(fit$variables) <= MOST_PRINTED_VARIABLES) {
    sigmas <- titled_sigmas(fit)
    Map(print_table, names(sigmas), sigmas, digits)
  }
  if (nrow(fit$local_maxima) > 1) {
    print_table("Local maxima, best first", fit$local_maxima, digits + 3)
  }
  if (length(fit$warnings) > 0) {
    cat("\nWarnings:\n")
    writeLines(strwrap(paste("*", fit$warnings), exdent = 2))
  }
  invisible(x)
}

titled_sigmas <- function(fit) {
  if (is.list(fit$sigma)) {
    stats::setNames(fit$sigma, paste("Covariance matrix of", names(fit$sigma)))
  } else {
    list(`Covariance matrix` = fit$sigma)
  }
}

print_heading <- function(fit, digits) {
  likelihood <- if (fit$reml) "REML" else "maximum likelihood"
  how <- if (fit$estimator == "mle") likelihood else paste("the estimator", fit$estimator)
  cat("Linear covariance model, fitted by ", how, "\n", sep = "")
  print_line("Model", model_label(fit$model), if (fit$output$nonnegative) ", with parameters at zero or above")
  if (!is.null(fit$formula)) {
    print_line("Formula", deparse1(fit$formula))
  }
  print_line("Variables", toString(encodeString(fit$variables), width = 2 * getOption("width") - 40))
  print_line("Data", describe_data(fit))
  if (!is.null(fit$sample$group)) {
    print_line("Groups", fit$sample$group, ": ", toString(encodeString(names(fit$sigma))))
  }
  print_line("Guarantee", c(fit$explanation, fit$guarantee)[1])
  if (!is.null(fit$output$logLikelihood)) {
    print_line("Log-lik.", sprintf("%.3f", fit$output$logLikelihood))
  }
}

describe_data <- function(fit) {
  output <- fit$output
  count <- function(number, noun) paste0(format(number, scientific = FALSE), " ", noun, if (number != 1) "s")
  if (!is.null(output$observations)) {
    subject <- if ("--transpose" %in% fit$sample$arguments) "draw" else "subject"
    return(paste(count(output$observations, "value"), "of", count(output$samples, subject)))
  }
  rows <- if (is.null(output$samples)) "an unknown number of rows" else count(output$samples, "row")
  if (is.null(fit$sample$covariance)) {
    return(rows)
  }
  rescaled <- "--unbiased" %in% fit$sample$arguments
  paste0("a covariance matrix of ", rows, if (rescaled) ", rescaled from the divisor N - 1" else ", used as given")
}

print_line <- function(label, ...) {
  lines <- strwrap(paste0(..., collapse = ""), width = getOption("width") - 13)
  writeLines(paste0(format(c(paste0("  ", label, ":"), character(length(lines) - 1)), width = 13), lines))
}

# Leaves out columns without a value, such as the standard errors of a matrix whose sample size is unknown.
print_table <- function(title, table, digits) {
  if (!is.null(table)) {
    cat("\n", title, ":\n", sep = "")
    print(table[, colSums(!is.na(table)) > 0, drop = FALSE], digits = digits)
  }
}
