# Likelihood ratio tests. lincov's command compare decides whether one covariance model holds another, and whether the
# ratio is chi-squared. It fits both models again for that.

# Log-likelihoods count as the same if they differ by less than this, plus this much of their size.
SAME_LOG_LIKELIHOOD <- c(absolute = 1e-5, relative = 1e-9)

anova.lincov <- function(object, ...) {
  fits <- list(object, ...)
  if (!all(vapply(fits, inherits, NA, "lincov"))) {
    refuse("anova() takes only fits of lincov().")
  }
  lapply(fits, require_maximum)
  if (length(fits) == 1) {
    return(deviance_table(object))
  }
  for (reason in unlist(lapply(fits[-1], why_incomparable, object))) {
    refuse(reason)
  }
  labels <- fit_labels(as.list(substitute(list(object, ...)))[-1])
  tests <- lapply(seq_along(fits), function(i) if (i > 1) ratio_test(fits[i - 1:0], labels[i - 1:0]))
  table <- data.frame(
    npar = vapply(fits, parameter_count, 0), AIC = vapply(fits, AIC, 0), BIC = vapply(fits, BIC, 0),
    logLik = vapply(fits, logLik, 0), Chisq = numbers_of(tests, "statistic"), Df = numbers_of(tests, "df"),
    `Pr(>Chisq)` = numbers_of(tests, "pValue"),
    row.names = labels, check.names = FALSE
  )
  described <- paste0(labels, ": ", vapply(fits, describe_fit, ""))
  as_anova(table, c("Likelihood ratio tests of each model against the one above\n", described, ""))
}

describe_fit <- function(fit) {
  toString(c(
    model_label(fit$model), sprintf("by %s", fit$sample$group), if (!is.null(fit$formula)) deparse1(fit$formula),
    paste("guarantee", fit$guarantee)
  ))
}

as_anova <- function(table, heading) structure(table, heading = heading, class = c("anova", "data.frame"))

fit_labels <- function(expressions) {
  labels <- vapply(expressions, function(expression) if (is.name(expression)) as.character(expression) else "", "")
  make.unique(unname(ifelse(nzchar(labels), labels, paste("Model", seq_along(labels)))))
}

parameter_count <- function(fit) attr(logLik(fit), "df")

deviance_table <- function(fit) {
  table <- data.frame(
    Chisq = deviance(fit), Df = fit$output$df %||% NA_real_, `Pr(>Chisq)` = fit$output$pValue %||% NA_real_,
    row.names = model_label(fit$model), check.names = FALSE
  )
  as_anova(table, c(
    "Likelihood ratio test of the covariance model against an unstructured matrix",
    "To test a term of the mean, compare ML fits with and without it.\n"
  ))
}

# Returns why the likelihoods of two fits are not of the same thing, or NULL.
why_incomparable <- function(fit, other) {
  if (!identical(values_in_fit(fit), values_in_fit(other))) {
    return("Fits to different data cannot be compared. Rows that lack a covariate count as a difference.")
  }
  if (fit$reml != other$reml) {
    return("A REML fit cannot be compared with an ML fit.")
  }
  if (fit$reml && !identical(mean_in_fit(fit), mean_in_fit(other))) {
    return("REML fits with different means cannot be compared. Fit both with `reml = FALSE`.")
  }
  NULL
}

# Returns what the likelihood is a density of, whatever the layout and the order of the rows.
values_in_fit <- function(fit) {
  sample <- fit$sample
  values <- if (!is.null(sample$covariance)) {
    names <- matrix_names(sample$covariance, "data") %||% as.character(seq_len(nrow(sample$covariance)))
    chosen <- match(sample$columns %||% names, names)
    c(sample$covariance[chosen, chosen], fit$output$samples)
  } else if (!is.null(sample$design)) {
    rows_in_fit(fit)$measurements$value
  } else {
    # The variables of a fit with contrasts are differences, which have other names than the columns.
    chosen <- "--contrasts" %in% sample$arguments | as_utf8(names(sample$table)) %in% fit$variables
    columns <- Filter(is.numeric, sample$table[chosen])
    grouped <- if (is.null(sample$group)) TRUE else !is.na(sample$table[[sample$group]])
    used <- grouped & (!sample$drops_incomplete | stats::complete.cases(columns))
    unlist(lapply(columns, `[`, used))
  }
  list(sort(as.double(values)), intersect(c("--contrasts", "--unbiased"), sample$arguments))
}

# The restricted likelihood changes even with the coding of the mean, but not with the order of its columns.
mean_in_fit <- function(fit) {
  if (is.null(fit$formula)) {
    return(list(fit$sample$centred, fit$sample$table[fit$sample$group], is.null(fit$coefficients)))
  }
  rows <- rows_in_fit(fit)
  x <- unname(rows$x[order(rows$measurements$value), , drop = FALSE])
  # Any weights that differ between the rows serve to sort the columns.
  x[, order(colSums(x * sqrt(seq_len(nrow(x))))), drop = FALSE]
}

# Returns lincov's test of two fits, or else NULL with a warning.
ratio_test <- function(fits, labels) {
  no_test <- function(...) {
    caution("There is no test of ", labels[1], " against ", labels[2], ": ", ...)
    NULL
  }
  fits <- fits[order(vapply(fits, parameter_count, 0))]
  smaller <- fits[[1]]
  larger <- fits[[2]]
  if (smaller$output$nonnegative || larger$output$nonnegative) {
    return(no_test("with parameters held at zero or above, the ratio is not chi-squared."))
  }
  if (is.null(smaller$formula) != is.null(larger$formula) ||
      !identical(smaller$sample$design$used, larger$sample$design$used)) {
    return(no_test("give both the same rows in the same order, and a formula for both or for neither."))
  }
  means <- if (!is.null(larger$formula)) nested_means(smaller$sample$design, larger$sample$design)
  if (parameter_count(smaller) == parameter_count(larger) || (!is.null(larger$formula) && is.null(means))) {
    return(no_test("they are not nested."))
  }
  comparison <- compare_again(smaller, larger, means)
  if (!reproduces(comparison, fits)) {
    return(no_test("fitted to one table, they do not give the same results. Give both the same data and a formula."))
  }
  if (length(comparison$tests) == 0) {
    return(no_test("they are not nested, or the larger one has not reached its global maximum."))
  }
  comparison$tests[[1]]
}

# lincov takes a mean as nested only if the larger one has all of its columns. So where the larger mean spans the
# smaller, this writes it as the smaller's columns and those of its own that add to them.
nested_means <- function(smaller, larger) {
  both <- qr(cbind(smaller$x, larger$x))
  if (both$rank == ncol(larger$x)) {
    list(smaller$products, c(smaller$products, larger$products)[sort(both$pivot[seq_len(both$rank)])])
  }
}

compare_again <- function(smaller, larger, means) {
  models <- with_distinct_inputs(list(smaller$model, larger$model))
  # Groups whose specs are the same share all parameters, which is the model without groups.
  if (is.null(smaller$sample$group) && !is.null(larger$sample$group)) {
    groups <- names(larger$sigma)
    models[[1]]$specs <- stats::setNames(rep(models[[1]]$specs, length(groups)), groups)
  }
  request <- sample_request(larger$sample, means)
  methods <- c("homotopy", "auto", "local")
  arguments <- c(
    "compare", option("model", unlist(lapply(models, model_specs))), request$arguments,
    option("method", intersect(methods, c(smaller$method, larger$method))[1]), control_arguments(larger$control)
  )
  run_command(arguments, c(request$inputs, inputs_of(models)), quiet = TRUE)$result
}

# Both were fitted to the larger one's table. That must have changed neither, or the test would be of other models.
reproduces <- function(comparison, fits) {
  before <- sort(vapply(fits, logLik, 0))
  again <- sort(numbers_of(comparison$fits, "logLikelihood"))
  freedom <- abs(diff(vapply(fits, parameter_count, 0)))
  all(same_log_likelihood(again, before)) && all(numbers_of(comparison$tests, "df") == freedom)
}

same_log_likelihood <- function(one, other) {
  abs(one - other) <= SAME_LOG_LIKELIHOOD[["absolute"]] + SAME_LOG_LIKELIHOOD[["relative"]] * abs(other)
}
