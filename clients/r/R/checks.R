# Conditions, and checks of arguments.

`%||%` <- function(value, otherwise) if (is.null(value)) otherwise else value

fail <- function(class, ...) stop(errorCondition(paste0(...), class = c(class, "lincov_error")))

refuse <- function(...) fail("lincov_input_error", ...)

caution <- function(..., class = NULL) warning(warningCondition(paste0(...), class = c(class, "lincov_warning")))

as_input_error <- function(expression) {
  tryCatch(expression, error = function(e) refuse("`formula` cannot be evaluated: ", conditionMessage(e)))
}

quoted <- function(names) paste0("'", names, "'", collapse = ", ")

is_string <- function(value) is.character(value) && length(value) == 1 && !is.na(value)

check_flag <- function(value, name = deparse(substitute(value))) {
  if (!isTRUE(value) && !isFALSE(value)) {
    refuse("`", name, "` must be TRUE or FALSE.")
  }
  value
}

check_string <- function(value, name = deparse(substitute(value))) {
  if (!is_string(value)) {
    refuse("`", name, "` must be one string.")
  }
  value
}

check_choice <- function(value, choices, name = deparse(substitute(value))) {
  if (!is_string(value) || !value %in% choices) {
    refuse("`", name, "` must be one of ", paste0("\"", choices, "\"", collapse = ", "), ".")
  }
  value
}

# Returns the number as lincov reads it, or NULL for NULL.
check_number <- function(value, whole = TRUE, name = deparse(substitute(value))) {
  if (is.null(value)) {
    return(NULL)
  }
  if (!is.numeric(value) || length(value) != 1 || !is.finite(value) || (whole && value != round(value))) {
    refuse("`", name, "` must be one ", if (whole) "whole ", "number.")
  }
  sprintf("%.17g", as.double(value))
}

# A method must not pass over an argument that changes the answer in another package, such as REML in logLik().
check_no_dots <- function(...) {
  if (...length() > 0) {
    given <- ...names()
    refuse("Unused argument", if (any(nzchar(given))) paste0(": ", quoted(given[nzchar(given)])), ".")
  }
}
