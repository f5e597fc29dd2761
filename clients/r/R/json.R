# Requests as JSON. jsonlite reads the replies, but its writer keeps only 15 digits of a number.

# In the C locale R cannot translate accents. Such bytes nearly always come from a file in UTF-8.
as_utf8 <- function(text) {
  if (!l10n_info()[["UTF-8"]]) {
    untranslatable <- which(Encoding(text) == "unknown" & is.na(iconv(text, "", "UTF-8")))
    if (length(untranslatable) > 0) Encoding(text[untranslatable]) <- "UTF-8"
  }
  if (!all(validEnc(text))) {
    refuse("Some text is not valid in its encoding. Read the file again with the right `fileEncoding`.")
  }
  enc2utf8(text)
}

json_strings <- function(text) {
  escaped <- gsub("([\"\\\\])", "\\\\\\1", as_utf8(text), perl = TRUE)
  if (any(grepl("[\001-\037]", escaped, perl = TRUE))) {
    for (code in 1:31) {
      escaped <- gsub(intToUtf8(code), sprintf("\\u%04x", code), escaped, fixed = TRUE)
    }
  }
  replace(paste0("\"", escaped, "\"", recycle0 = TRUE), is.na(text), "null")
}

json_numbers <- function(numbers) {
  numbers <- as.double(numbers)
  text <- sprintf("%.17g", numbers)
  text[is.na(numbers)] <- "null"
  infinite <- is.infinite(numbers)
  text[infinite] <- c("\"-Infinity\"", "\"Infinity\"")[1 + (numbers[infinite] > 0)]
  text
}

json_array <- function(items) paste0("[", paste(items, collapse = ","), "]")

# Takes fields that are JSON already, and leaves out those that are NULL. Their names need no escapes.
json_object <- function(...) {
  fields <- c(...)
  paste0("{", paste0("\"", names(fields), "\":", fields, collapse = ",", recycle0 = TRUE), "}")
}

json_names <- function(names) if (!is.null(names)) json_array(json_strings(names))

json_rows <- function(matrix) {
  json_array(vapply(seq_len(nrow(matrix)), function(i) json_array(json_numbers(matrix[i, ])), ""))
}

text_input <- function(text) json_object(text = json_strings(text))

table_input <- function(columns, row_names = NULL) {
  names <- json_strings(names(columns))
  described <- vapply(seq_along(columns), function(j) {
    column <- columns[[j]]
    if (is.numeric(column)) {
      json_object(name = names[j], numbers = json_array(json_numbers(column)))
    } else {
      json_object(name = names[j], strings = json_names(as.character(column)), levels = json_names(levels(column)))
    }
  }, "")
  json_object(table = json_object(columns = json_array(described), rowNames = json_names(row_names)))
}

matrix_input <- function(matrix, label) {
  if (nrow(matrix) != ncol(matrix) || !(is.numeric(matrix) || is.logical(matrix)) || !all(is.finite(matrix))) {
    refuse("`", label, "` must be a square matrix of finite numbers.")
  }
  json_object(matrix = json_object(names = json_names(matrix_names(matrix, label)), rows = json_rows(matrix)))
}

matrix_names <- function(matrix, label) {
  names <- unname(rownames(matrix) %||% colnames(matrix))
  if (!identical(names, unname(colnames(matrix)) %||% names)) {
    refuse("The rows and the columns of `", label, "` must have the same names, in the same order.")
  }
  names
}

# The other direction: lists from a reply as vectors and matrices, with NA for null.

as_numbers <- function(items) {
  items[lengths(items) == 0] <- NA_real_
  as.double(unlist(items))
}

as_strings <- function(items) as.character(unlist(items))

as_matrix <- function(rows, names) {
  if (!is.null(rows)) {
    entries <- as_numbers(unlist(rows, recursive = FALSE))
    matrix(entries, length(names), length(names), byrow = TRUE, dimnames = list(names, names))
  }
}

# Returns one field of each of these objects.
numbers_of <- function(objects, field) as_numbers(lapply(objects, `[[`, field))

strings_of <- function(objects, field) vapply(objects, function(object) object[[field]] %||% NA_character_, "")
