# Methods for emmeans, which R registers when that package is loaded.

emmeans_data <- function(object, data = NULL, ...) {
  require_formula(object, "emmeans needs")
  design <- object$sample$design
  data <- data %||% design$data[rows_in_fit(object)$kept, , drop = FALSE]
  # emmeans finds a transformed response, such as log(y), in the first argument of the call.
  emmeans::recover_data(call("lincov", formula = object$formula), design$terms, na.action = NULL, data = data, ...)
}

emmeans_basis <- function(object, trms, xlev, grid, ...) {
  list(
    # The grid holds dates as numbers.
    X = model_matrix_for(object, grid, trms, check_classes = FALSE),
    bhat = unname(coef(object)),
    # This says that every combination can be estimated.
    nbasis = matrix(NA),
    V = emmeans::.my.vcov(object, ...),
    # emmeans strips the environment of this function, so all that it needs comes in `dfargs`.
    dffun = structure(function(k, dfargs) dfargs$degrees_of_freedom(dfargs$fit, k), mesg = object$output$dfMethod),
    dfargs = list(degrees_of_freedom = combination_df, fit = object),
    misc = list()
  )
}

# Asks lincov for the degrees of freedom of a linear combination of the coefficients, for which it fits the model again.
# Of several combinations, which are the rows of a matrix, the fewest count.
combination_df <- function(fit, weights) {
  weights <- matrix(weights, ncol = nrow(fit$mean_table))
  weights <- weights[rowSums(weights != 0) > 0, , drop = FALSE]
  if (nrow(weights) == 0) {
    return(NA_real_)
  }
  combinations <- option("combination", apply(weights, 1, function(row) paste(json_numbers(row), collapse = ",")))
  again <- run_fit(fit$sample, fit$model, c(fit$settings, combinations), quiet = TRUE)$result
  # A time limit, or a file of the model that has changed, can lead to another estimate.
  if (!same_log_likelihood(again$logLikelihood, fit$output$logLikelihood)) {
    refuse("The fit cannot be repeated, which its degrees of freedom need. Give `df` to emmeans, or fit it again.")
  }
  min(numbers_of(again$combinations, "df"))
}
