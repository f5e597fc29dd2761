# The mean of a formula. R evaluates the formula, so functions, contrasts, dates and logical columns mean what they
# mean in lm(). lincov receives only columns of numbers and their products.
#
# Each column of the model matrix goes as a product of "parts", one for each variable of its term. The finished
# columns would give the same likelihood. But only from the parts can lincov see what depends on the visit alone and
# what on the subject alone, and its closed forms and its speed rest on that.

# Returns the design for the rows of `frame` that have a response and every covariate:
#   used      which rows these are
#   x         the model matrix of these rows
#   products  for each column of x, a named list of its parts, which has no parts for the intercept
mean_design <- function(formula, frame, response) {
  terms <- mean_terms(formula)
  evaluated <- as_input_error(stats::model.frame(terms, frame, na.action = stats::na.pass))
  if (nrow(evaluated) != nrow(frame)) {
    refuse("The variables of `formula` must have one value for each measurement. Make them columns of `data`.")
  }
  terms <- attr(evaluated, "terms")
  used <- usable_rows(evaluated, response)
  variables <- evaluated[used, , drop = FALSE]
  variables[] <- Map(as_coded, variables, names(variables))
  x <- as_input_error(stats::model.matrix(terms, variables))
  list(
    used = used,
    x = x,
    products = column_products(terms, variables, x),
    terms = terms,
    levels = lapply(Filter(is.factor, variables[!vapply(evaluated, is.logical, NA)]), levels),
    data = frame[used, intersect(all.vars(terms), names(frame)), drop = FALSE]
  )
}

mean_terms <- function(formula) {
  if ("." %in% all.vars(formula[[length(formula)]])) {
    refuse("`formula` cannot use '.', since some columns are no covariates. Name the terms.")
  }
  terms <- as_input_error(stats::terms(stats::formula(formula)))
  if (attr(terms, "response") == 1 && length(attr(terms, "factors")) > 0 && any(attr(terms, "factors")[1, ] > 0)) {
    refuse("The response cannot be a term on the right of `formula` too.")
  }
  terms <- stats::delete.response(terms)
  if (!is.null(attr(terms, "offset"))) {
    refuse("`formula` cannot have an offset. Subtract it from the response, as in I(y - z) ~ x.")
  }
  if (any(vapply(as.list(attr(terms, "variables"))[-1], is_random_effect, NA))) {
    refuse(
      "`formula` describes only the mean, so it has no '|'. Random effects and the covariance belong in `model`, ",
      "such as \"compound-symmetry\", \"growth\" or \"unstructured\", with `id` and `time`."
    )
  }
  terms
}

# R would take lme4's (1 | id) and mmrm's us(visit | id) for a logical "or".
is_random_effect <- function(variable) {
  calls <- function(x, names) is.call(x) && is.name(x[[1]]) && as.character(x[[1]]) %in% names
  is_bar <- function(x) calls(x, c("|", "||"))
  is_bar(variable) ||
    (is.call(variable) && !calls(variable, c("I", "ifelse", "factor")) && any(vapply(variable[-1], is_bar, NA)))
}

usable_rows <- function(variables, response) {
  observed <- !is.na(response)
  lacking <- lapply(variables, function(variable) observed & !stats::complete.cases(variable))
  left_out <- Reduce(`|`, lacking, FALSE)
  if (any(left_out)) {
    caution(
      "Left out ", sum(left_out), " of ", sum(observed), " observed values for a missing covariate: ",
      quoted(names(Filter(any, lacking))), "."
    )
  }
  if (!any(observed & !left_out)) {
    refuse("There are no values to use.")
  }
  observed & !left_out
}

# Turns text and logical values into factors, and drops unused levels, as lm() does.
as_coded <- function(variable, name) {
  if (is.logical(variable) && !is.matrix(variable)) {
    return(factor(variable, levels = c(FALSE, TRUE)))
  }
  if (!is.character(variable) && !is.factor(variable)) {
    if (!is.numeric(unclass(variable)) || inherits(variable, "integer64") || !all(is.finite(unclass(variable)))) {
      refuse("The variable ", quoted(name), " of `formula` must hold finite numbers, dates, text or a factor.")
    }
    return(variable)
  }
  present <- factor(variable, exclude = NULL)
  if (nlevels(present) < 2) {
    refuse("The factor ", quoted(name), " has only one level among the values in use. Leave it out of `formula`.")
  }
  if (nlevels(present) == nlevels(variable)) {
    return(variable)
  }
  if (!is.null(attr(variable, "contrasts"))) {
    refuse("The contrasts of ", quoted(name), " are for levels of which some have no values. Use droplevels() first.")
  }
  present
}

column_products <- function(terms, variables, x) {
  coding <- term_coding(terms, variables)
  products <- if (attr(terms, "intercept") == 1) list(list()) else list()
  for (term in seq_along(attr(terms, "term.labels"))) {
    of_term <- list(list())
    for (v in which(coding[, term] > 0)) {
      parts <- variable_parts(variables[[v]], names(variables)[v], all_levels = coding[v, term] == 2)
      of_term <- unlist(lapply(seq_along(parts), function(p) lapply(of_term, c, parts[p])), recursive = FALSE)
    }
    products <- c(products, of_term)
  }
  multiplied <- vapply(products, function(parts) Reduce(`*`, parts, rep(1, nrow(x))), numeric(nrow(x)))
  if (!isTRUE(all.equal(as.vector(multiplied), as.vector(x), tolerance = 1e-14))) {
    refuse("`formula` has a term that cannot be passed to lincov. Add its values to `data` as columns of numbers.")
  }
  products
}

# Returns 1 where a term codes a variable by contrasts, and 2 where by all its levels. Without an intercept,
# model.matrix() gives all levels to the first factor, which terms() does not record.
term_coding <- function(terms, variables) {
  coding <- attr(terms, "factors")
  if (attr(terms, "intercept") == 0 && length(coding) > 0) {
    coding[utils::head(which(coding > 0 & vapply(variables, is.factor, NA)), 1)] <- 2
  }
  coding
}

variable_parts <- function(variable, name, all_levels) {
  values <- if (is.factor(variable)) {
    as.matrix(stats::contrasts(variable, contrasts = !all_levels))[as.integer(variable), , drop = FALSE]
  } else {
    as.matrix(unclass(variable))
  }
  parts <- lapply(seq_len(ncol(values)), function(j) as.double(values[, j]))
  names(parts) <- paste0(name, colnames(values) %||% if (ncol(values) > 1) seq_along(parts))
  parts
}

# Adds the parts of a mean to the table of a sample. Returns the sample, and lincov's formula for that mean.
with_mean <- function(sample, products) {
  terms <- character()
  for (parts in Filter(length, products)) {
    columns <- character()
    for (p in seq_along(parts)) {
      values <- table_column(sample, parts[[p]])
      # In a formula lincov composes accents, so a name with separate ones would no longer match its column.
      column <- gsub("[`:\\p{Cc}\\p{M}]", "_", as_utf8(names(parts)[p]), perl = TRUE)
      while (column %in% columns || !identical(sample$table[[column]] %||% values, values)) {
        column <- paste0(column, "_")
      }
      sample$table[[column]] <- values
      columns <- c(columns, column)
    }
    terms <- c(terms, paste0("`", columns, "`", collapse = ":"))
  }
  intercept <- if (any(lengths(products) == 0)) "1" else "0"
  list(sample = sample, formula = paste(c(intercept, terms), collapse = " + "))
}

# Spreads values of the measurements in use over the rows of the table. With several draws, a row has several.
table_column <- function(sample, values) {
  column <- rep(NA_real_, length(sample$table[[1]]))
  column[sample$measurements$row[sample$design$used]] <- values
  column
}
