# Fits a model, and gives the reply the shape that R users expect.

lincov <- function(data, model, formula = NULL, id = NULL, time = NULL, columns = NULL, group = NULL,
                   transpose = FALSE, names = NULL, reml = FALSE, missing = NULL, zero_mean = FALSE, contrasts = FALSE,
                   samples = NULL, unbiased = FALSE, df = "satterthwaite", nonnegative = FALSE, estimator = "mle",
                   method = "auto", certify = FALSE, report = NULL, control = lincov_control()) {
  if (inherits(data, "formula")) {
    refuse("The order of the arguments is lincov(data, model, formula).")
  }
  if (is_string(method) && toupper(method) %in% c("ML", "REML")) {
    refuse("`method` chooses how the maximum is sought. For REML give `reml = TRUE`; ML is the default.")
  }
  check_report(report)
  model <- as_model(model)
  sample <- read_sample(
    data, formula, id, time, columns, group, transpose, names, reml, missing, zero_mean, contrasts, samples, unbiased
  )
  settings <- c(
    option("df", check_choice(df, c("satterthwaite", "kenward-roger"))),
    option("method", check_choice(method, c("auto", "homotopy", "local"))),
    flag("nonnegative", check_flag(nonnegative)),
    option("estimator", check_string(estimator)),
    control_arguments(control)
  )
  reply <- run_fit(sample, model, c(settings, flag("certify", check_flag(certify))), html = !is.null(report))
  if (!is.null(report)) {
    writeLines(reply$html, report, sep = "", useBytes = TRUE)
  }
  request <- list(
    call = match.call(), formula = formula, reml = reml, sample = sample, model = model, settings = settings,
    method = method, control = control
  )
  structure(c(fit_results(reply, sample), request), class = "lincov")
}

check_report <- function(report) {
  if (!is.null(report) && !(grepl("[.]html?$", check_string(report)) && file.access(dirname(report), 2) == 0)) {
    refuse("`report` must be the name of an .html file in a folder that can be written.")
  }
}

run_fit <- function(sample, model, settings, ...) {
  request <- sample_request(sample)
  arguments <- c("fit", option("model", model_specs(model)), request$arguments, settings)
  run_command(arguments, c(request$inputs, model$inputs), ...)
}

fit_results <- function(reply, sample) {
  output <- reply$result
  variables <- as_strings(output$variables)
  theta <- stats::setNames(as_numbers(output$theta), as_strings(output$parameters))
  errors <- if (is.null(output$standardErrors)) NA_real_ else as_numbers(output$standardErrors)
  maxima <- output$localMaxima
  mean_table <- coefficient_table(output$coefficients, colnames(sample$design$x))
  list(
    theta = theta,
    sigma = if (is.null(output$groups)) as_matrix(output$sigma, variables) else group_sigmas(output$groups, variables),
    guarantee = output$guarantee,
    proof = output$proof,
    variables = variables,
    estimator = output$estimator,
    parameters = cbind(Estimate = theta, `Std. Error` = errors),
    coefficients = if (!is.null(mean_table)) stats::setNames(mean_table[, "Estimate"], rownames(mean_table)),
    mean_table = mean_table,
    shares = share_table(output$varianceShares),
    local_maxima = cbind(objective = numbers_of(maxima, "objective"), theta_rows(maxima, names(theta))),
    warnings = reply$warnings,
    explanation = labelled_text(reply$text, "Guarantee"),
    output = output
  )
}

group_sigmas <- function(groups, variables) {
  stats::setNames(lapply(groups, function(group) as_matrix(group$sigma, variables)), strings_of(groups, "name"))
}

# `names` are those of R's model matrix, whose columns lincov got in this order.
coefficient_table <- function(coefficients, names) {
  # Only an estimator without coefficients gives none for a mean that has some.
  if (is.null(coefficients) || (length(coefficients) == 0 && length(names) > 0)) {
    return(NULL)
  }
  if (!is.null(names) && length(names) != length(coefficients)) {
    refuse("The mean cannot be estimated, since two of its columns are the same. Leave a term out of `formula`.")
  }
  estimates <- numbers_of(coefficients, "estimate")
  errors <- numbers_of(coefficients, "standardError")
  table <- cbind(
    Estimate = estimates, `Std. Error` = errors, df = numbers_of(coefficients, "df"), `t value` = estimates / errors,
    `Pr(>|t|)` = numbers_of(coefficients, "pValue")
  )
  rownames(table) <- names %||% strings_of(coefficients, "name")
  table
}

share_table <- function(shares) {
  if (!is.null(shares)) {
    ends <- vapply(shares, function(share) as_numbers(share$interval %||% list(NULL, NULL)), numeric(2))
    table <- cbind(Estimate = numbers_of(shares, "estimate"), `2.5 %` = ends[1, ], `97.5 %` = ends[2, ])
    rownames(table) <- strings_of(shares, "name")
    table
  }
}

theta_rows <- function(points, parameters, field = "theta") {
  entries <- lapply(points, function(point) point[[field]] %||% numeric(length(parameters)))
  matrix(as.double(unlist(entries)), ncol = length(parameters), byrow = TRUE, dimnames = list(NULL, parameters))
}

# Returns what follows a label in lincov's text output, with the indented lines that continue it.
labelled_text <- function(text, label) {
  found <- regexpr(paste0("(?m)^", label, " +\\K.*(\\n +\\S.*)*"), text, perl = TRUE)
  gsub("\n +", " ", regmatches(text, found))
}
