# Samples with a formula. Every layout is stacked into one measurement a row, on which R evaluates the formula.

formula_sample <- function(data, formula, id, time, columns, group, transpose, names) {
  if (!inherits(formula, "formula")) {
    refuse("`formula` must be a formula, such as score ~ arm * visit.")
  }
  responses <- responses_of(data, formula, columns)
  if (length(responses) == 1 && is.null(id) && is.null(columns) && !transpose) {
    refuse(
      "With one response, say which rows belong together: give `id` and `time` for repeated measures, or ",
      "`transpose = TRUE` if all rows are one draw."
    )
  }
  measurements <- list(value = unlist(responses, use.names = FALSE))
  source <- rep(seq_len(nrow(data)), length(responses))
  response <- rep(seq_along(responses), each = nrow(data))
  measurements$label <- rownames(data)
  covariates <- data[intersect(all.vars(formula[[length(formula)]]), names(data))]
  if (length(responses) > 1) {
    measurements$label <- paste(measurements$label, names(responses)[response], sep = ".")
    covariates <- covariates[source, , drop = FALSE]
  }
  if (!is.null(group)) {
    measurements$group <- as_levels(column_of(data, group, "group"))[source]
  }
  if (transpose) {
    measurements[c("subject", "variable", "row")] <- list(response, source, source)
  } else if (is.null(id)) {
    variable <- factor(names(responses), names(responses))[response]
    measurements[c("subject", "variable", "row")] <- list(source, variable, seq_along(source))
    covariates$variable <- covariates[["variable"]] %||% variable
  } else {
    if (length(responses) > 1) {
      refuse("With `id` and `time`, `formula` has one response.")
    }
    measurements[c("subject", "variable", "row")] <- list(ids_of(data, id), times_of(data, time), source)
    check_distinct(measurements)
  }
  design <- mean_design(formula, covariates, without_ungrouped(measurements))
  measurements$value[!design$used] <- NA
  sample <- if (transpose) {
    transposed_table(data, split(measurements$value, response), names(responses), names)
  } else {
    long_table(measurements, c("(id)", "(time)", if (is.null(id)) "value" else names(responses), group))
  }
  c(sample, list(measurements = list2DF(measurements), design = design))
}

# Returns the measured columns by name.
responses_of <- function(data, formula, columns) {
  if ((length(formula) == 3) == !is.null(columns)) {
    refuse("Name the measurements either on the left of `formula`, as in y ~ x or cbind(y1, y2) ~ x, or in `columns`.")
  }
  if (is.null(columns)) {
    left <- formula[[2]]
    # cbind() itself would turn a factor into its codes, and name only plain columns.
    parts <- if (is.call(left) && identical(left[[1]], quote(cbind))) as.list(left)[-1] else list(left)
    responses <- lapply(parts, function(part) as_input_error(eval(part, data, environment(formula))))
    labels <- vapply(parts, deparse1, "")
    names(responses) <- ifelse(nzchar(names(parts) %||% character(length(parts))), names(parts), labels)
  } else {
    responses <- lapply(stats::setNames(nm = columns), function(name) column_of(data, name, "columns"))
  }
  if (anyDuplicated(names(responses))) {
    refuse("The response ", quoted(names(responses)[anyDuplicated(names(responses))]), " is named twice.")
  }
  Map(function(response, name) {
    if (!is.numeric(response) || length(response) != nrow(data) || any(is.infinite(response))) {
      refuse("The response ", quoted(name), " must have one finite number or NA for each row of `data`.")
    }
    as.double(response)
  }, responses, names(responses))
}

complete_column <- function(data, name, argument) {
  column <- column_of(data, name, argument)
  # A factor can have NA as a level.
  absent <- is.na(if (is.factor(column)) as.character(column) else column)
  if (any(absent)) {
    refuse("The column ", quoted(name), " is missing in row ", which(absent)[1], " of `data`.")
  }
  column
}

ids_of <- function(data, id) as_levels(complete_column(data, id, "id"))

# Text stays text, since lincov puts week8 before week10 and refuses text without an order. R would not.
times_of <- function(data, time) {
  column <- complete_column(data, time, "time")
  if (is.character(column)) {
    return(as_utf8(column))
  }
  if (is.factor(column)) {
    present <- which(tabulate(column) > 0)
    skipped <- levels(column)[setdiff(min(present):max(present), present)]
    if (length(skipped) > 0) {
      caution("No row has the time ", quoted(skipped), ", so lags do not count it. To keep it, add a row with NA.")
    }
  }
  as_levels(column)
}

check_distinct <- function(measurements) {
  variable <- match(measurements$variable, unique(measurements$variable))
  twice <- anyDuplicated(as.double(measurements$subject) * max(variable) + variable)
  if (twice > 0) {
    refuse(
      "Row ", twice, " of `data` repeats the id ", quoted(measurements$subject[twice]), " at the time ",
      quoted(measurements$variable[twice]), "."
    )
  }
}

# Returns the values, with NA for those that have no group.
without_ungrouped <- function(measurements) {
  ungrouped <- which(is.na(measurements[["group"]]) & !is.na(measurements$value))
  if (length(ungrouped) > 0) {
    caution("Left out ", length(ungrouped), " observed values whose group is missing.")
  }
  replace(measurements$value, ungrouped, NA)
}

# `names` are those of the id, the time, the value and perhaps the group.
long_table <- function(measurements, names) {
  names <- make.unique(names)
  table <- measurements[c("subject", "variable", "value", "group")[seq_along(names)]]
  list(
    table = stats::setNames(table, names),
    group = if (length(names) == 4) names[4],
    arguments = option("long", name_list(names[1:3]))
  )
}

# The other columns go too, since a model may name them, as in components:identity,batch.
transposed_table <- function(data, draws, draw_names, names) {
  if (!is.null(names)) {
    data[[names]] <- as.character(as_levels(complete_column(data, names, "names")))
  }
  others <- Filter(function(column) is.atomic(column) && NCOL(column) == 1, as.list(data))
  table <- lapply(others, plain_column)
  table[draw_names] <- draws
  # The row numbers that a subset leaves behind, such as 2, 3, 7, name the rows only if no column can.
  can_name <- function(column) (is.character(column) || is.factor(column)) && !anyNA(column) && !anyDuplicated(column)
  has_row_names <- is.character(attr(data, "row.names")) || !any(vapply(others, can_name, NA))
  list(
    table = table,
    row_names = if (has_row_names && .row_names_info(data) > 0) rownames(data),
    arguments = c("--transpose", columns_option(draw_names), option("names", names))
  )
}
