# The degree of a model, and the critical points of its likelihood.

ml_degree <- function(model, dual = FALSE, certify = FALSE, control = lincov_control()) {
  model <- as_model(model)
  arguments <- c(
    "degree", option("model", model_specs(model)), flag("dual", check_flag(dual)), flag("certify", check_flag(certify)),
    control_arguments(control)
  )
  reply <- run_command(arguments, model$inputs)
  output <- reply$result
  structure(
    list(
      degree = output$degree, evidence = output$evidence, lower_bound = output$lowerBound,
      certified = output$certified, warnings = reply$warnings, text = reply$text, output = output
    ),
    class = "lincov_degree"
  )
}

critical_points <- function(data, model, formula = NULL, ..., which = "positive-definite", dual = FALSE,
                            certify = FALSE, control = lincov_control()) {
  check_choice(which, c("positive-definite", "real", "complex"))
  unknown <- setdiff(...names() %||% character(...length()), names(formals(read_sample)))
  if (length(unknown) > 0) {
    refuse("Only the arguments of lincov() that describe the data go here, by name, and not ", quoted(unknown), ".")
  }
  model <- as_model(model)
  request <- sample_request(read_sample(data, formula, ...))
  arguments <- c(
    "critical-points", option("model", model_specs(model)), request$arguments, flag("all-real", which == "real"),
    flag("complex", which == "complex"), flag("dual", check_flag(dual)), flag("certify", check_flag(certify)),
    control_arguments(control)
  )
  reply <- run_command(arguments, c(request$inputs, model$inputs))
  output <- reply$result
  points <- output$points
  theta <- theta_rows(points, as_strings(output$parameters))
  if (which == "complex") {
    theta <- theta + 1i * theta_rows(points, colnames(theta), "thetaImaginary")
  }
  structure(
    list(
      points = point_table(points, dual), theta = theta,
      sigma = lapply(points, function(point) as_matrix(point$sigma, as_strings(output$variables))),
      degree = output$degree, evidence = output$evidence, complete = output$complete, guarantee = output$guarantee,
      warnings = reply$warnings, text = reply$text, output = output
    ),
    class = "lincov_critical_points"
  )
}

point_table <- function(points, dual) {
  table <- data.frame(
    kind = strings_of(points, "kind"),
    objective = numbers_of(points, "objective"),
    positive_definite = vapply(points, `[[`, NA, "positiveDefinite"),
    multiplicity = numbers_of(points, "multiplicity")
  )
  if (dual) {
    table$dual_objective <- numbers_of(points, "dualObjective")
  }
  table
}

print.lincov_degree <- function(x, ...) {
  cat(x$text)
  invisible(x)
}

print.lincov_critical_points <- print.lincov_degree
