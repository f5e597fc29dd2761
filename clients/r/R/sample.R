# Turns data and the choices about it into a sample, which is a list of:
#   arguments         options for lincov, but for the mean and the group
#   covariance        a matrix, with the `columns` that were chosen, or else
#   table, row_names  the columns for lincov
#   group             the column of the table that names the groups
#   centred           whether each variable has a mean of its own that no coefficient shows
#   drops_incomplete  whether subjects with a missing value are left out
# and with a formula:
#   measurements      a row for each value: its subject, variable, group, label, and row of the table
#   design            see mean_design()

read_sample <- function(data, formula = NULL, id = NULL, time = NULL, columns = NULL, group = NULL, transpose = FALSE,
                        names = NULL, reml = FALSE, missing = NULL, zero_mean = FALSE, contrasts = FALSE,
                        samples = NULL, unbiased = FALSE) {
  if (is.list(contrasts)) {
    refuse("`contrasts` is TRUE or FALSE, and says whether each row has its own mean. To code a factor, use C().")
  }
  if (!is.null(columns) && (!is.character(columns) || length(columns) == 0 || anyNA(columns))) {
    refuse("`columns` must be the names of columns.")
  }
  arguments <- c(
    flag("reml", check_flag(reml)),
    flag("zero-mean", check_flag(zero_mean)),
    flag("contrasts", check_flag(contrasts)),
    option("missing", if (!is.null(missing)) check_choice(missing, c("keep", "drop")))
  )
  check_flag(unbiased)
  given <- c(
    formula = !is.null(formula), id = !is.null(id), time = !is.null(time), group = !is.null(group),
    transpose = check_flag(transpose), names = !is.null(names), reml = reml, missing = !is.null(missing),
    zero_mean = zero_mean, samples = !is.null(samples), unbiased = unbiased, columns = !is.null(columns)
  )
  if (is_covariance(data)) {
    of_tables <- setdiff(names(given), c("samples", "unbiased", "columns"))
    forbid(given, of_tables, "needs a data frame, not a covariance matrix")
    sample <- covariance_sample(data, columns, samples, unbiased)
  } else {
    forbid(given, c("samples", "unbiased"), "goes with a covariance matrix, which is square and of class matrix")
    data <- as_frame(data)
    check_layout(given)
    sample <- if (is.null(formula)) {
      wide_sample(data, columns, group)
    } else {
      formula_sample(data, formula, id, time, columns, group, transpose, names)
    }
    sample$centred <- !zero_mean && !contrasts && is.null(formula)
    sample$drops_incomplete <- (missing %||% if (is.null(formula) && is.null(group)) "drop" else "keep") == "drop"
  }
  sample$arguments <- c(sample$arguments, arguments)
  sample
}

forbid <- function(given, names, why) {
  if (any(given[names])) {
    refuse("`", names[given[names]][1], "` ", why, ".")
  }
}

check_layout <- function(given) {
  if (!given[["formula"]]) {
    forbid(given, c("id", "time", "transpose"), "needs a `formula` that names the response, such as y ~ 1")
  }
  if (given[["id"]] != given[["time"]]) {
    refuse("Data with a row for each measurement needs both `id` and `time`.")
  }
  if (given[["transpose"]]) {
    forbid(given, c("id", "group"), "does not go with `transpose = TRUE`")
  } else {
    forbid(given, "names", "goes with `transpose = TRUE`")
  }
  if (given[["id"]]) {
    forbid(given, "columns", "does not go with `id` and `time`. The left side of `formula` names the response")
  }
}

is_covariance <- function(data) inherits(data, "Matrix") || (is.matrix(data) && nrow(data) == ncol(data))

covariance_sample <- function(data, columns, samples, unbiased) {
  covariance <- as.matrix(data)
  if (is.numeric(covariance) && !isSymmetric(unname(covariance), tol = 1e-8)) {
    refuse("`data` is square, so it stands for covariances, but is not symmetric. Pass observations as a data frame.")
  }
  arguments <- c(option("samples", check_number(samples)), flag("unbiased", unbiased), columns_option(columns))
  list(covariance = covariance, columns = columns, arguments = arguments, centred = FALSE)
}

columns_option <- function(columns) if (!is.null(columns)) option("columns", name_list(columns))

as_frame <- function(data) {
  if (is.matrix(data)) {
    colnames(data) <- colnames(data) %||% seq_len(ncol(data))
  } else if (!is.data.frame(data)) {
    refuse("`data` must be a data frame or a matrix.", if (is.character(data)) " Read a file with read.csv() first.")
  }
  data <- as.data.frame(data)
  if (nrow(data) == 0 || ncol(data) == 0) {
    refuse("`data` is empty.")
  }
  if (anyDuplicated(names(data))) {
    refuse("`data` has two columns called ", quoted(names(data)[anyDuplicated(names(data))]), ".")
  }
  if (identical(rownames(data), names(data)) && is.character(attr(data, "row.names"))) {
    refuse("`data` has the same names for its rows and columns. If it is a covariance matrix, pass as.matrix(data).")
  }
  data
}

column_of <- function(data, name, argument) {
  if (!check_string(name, argument) %in% names(data)) {
    refuse("`", argument, "` names ", quoted(name), ", but the columns are ", quoted(utils::head(names(data), 30)), ".")
  }
  column <- data[[name]]
  # scale() leaves a matrix of one column.
  if (NCOL(column) != 1 || !(is.atomic(column) || inherits(column, "POSIXlt"))) {
    refuse("The column ", quoted(name), " holds a list or a matrix. Split it, or choose others with `columns`.")
  }
  column
}

# Returns numbers, text or a factor, which are what a table for lincov holds.
plain_column <- function(column) if (is.numeric(column) || is.character(column)) column else as_levels(column)

# Returns a factor without unused levels. Those of numbers and dates ascend, and have names that lincov reads as times.
as_levels <- function(column) {
  if (is.factor(column) || is.character(column) || is.logical(column)) {
    return(factor(column))
  }
  if (inherits(column, "POSIXt")) {
    column <- as.POSIXct(column)
  }
  values <- sort(unique(column))
  labels <- if (inherits(column, "POSIXct")) {
    format(values, if (all(unclass(values) %% 1 == 0)) "%Y-%m-%dT%H:%M:%SZ" else "%Y-%m-%dT%H:%M:%OS6Z", tz = "UTC")
  } else if (inherits(column, "Date")) {
    format(values, "%Y-%m-%d")
  } else {
    number_labels(as.double(values))
  }
  factor(labels[match(unclass(column), unclass(values))], unique(labels))
}

# 15 digits make 0.1 + 0.2 and 0.3 one time, as factor() does. But long whole numbers, such as ids, must stay apart.
number_labels <- function(numbers) {
  rounded <- formatC(numbers, digits = 15, format = "fg", width = 1, decimal.mark = ".")
  ifelse(numbers == round(numbers), sprintf("%.0f", numbers), rounded)
}

wide_sample <- function(data, columns, group) {
  sent <- stats::setNames(nm = setdiff(columns %||% names(data), group))
  table <- lapply(sent, function(name) plain_column(column_of(data, name, "columns")))
  if (!is.null(group)) {
    table[[group]] <- as_levels(column_of(data, group, "group"))
  }
  list(table = table, group = group, arguments = columns_option(columns))
}

# The name of an input that stands for the sample. No object of a model can have it.
SAMPLE_INPUT <- "_data"

# Returns the arguments and inputs that pass a sample, with each of these means; see mean_design() for `products`.
sample_request <- function(sample, means = if (!is.null(sample$design)) list(sample$design$products)) {
  arguments <- c(sample$arguments, option("group", sample$group))
  for (products in means) {
    extended <- with_mean(sample, products)
    sample <- extended$sample
    arguments <- c(arguments, option("mean", extended$formula))
  }
  tabular <- is.null(sample$covariance)
  input <- if (tabular) table_input(sample$table, sample$row_names) else matrix_input(sample$covariance, "data")
  list(
    arguments = c(option(if (tabular) "data" else "cov", SAMPLE_INPUT), arguments),
    inputs = stats::setNames(input, SAMPLE_INPUT)
  )
}
