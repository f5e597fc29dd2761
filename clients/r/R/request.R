# Commands for lincov, and its messages in the words of R.

option <- function(name, value) paste0("--", name, "=", value, recycle0 = TRUE)

flag <- function(name, on) if (on) paste0("--", name)

name_list <- function(names) paste0("\"", gsub("\"", "\"\"", as_utf8(names), fixed = TRUE), "\"", collapse = ",")

lincov_control <- function(seed = NULL, threads = NULL, time_limit = NULL, verify = FALSE, cache = TRUE,
                           plugins = NULL) {
  if (!is.null(plugins) && (!is.character(plugins) || anyNA(plugins))) {
    refuse("`plugins` must be the names of folders.")
  }
  arguments <- c(
    option("seed", check_number(seed)),
    option("threads", check_number(threads)),
    option("time-limit", check_number(time_limit, whole = FALSE)),
    flag("verify", check_flag(verify)),
    flag("no-cache", !check_flag(cache)),
    option("plugins", normalizePath(as.character(plugins), mustWork = FALSE))
  )
  structure(list(arguments = arguments), class = "lincov_control")
}

control_arguments <- function(control) {
  if (!inherits(control, "lincov_control")) {
    refuse("`control` must come from lincov_control().")
  }
  control$arguments
}

# In a file, a covariate with few values may be a factor. In R it is not, and may be a contrast that R has made.
NUMBERS_MAY_BE_CODES <- "^The covariate .*, and gets a slope[.]"

NOT_PROVED <- "not proved to be the global"

# Runs a command, and returns the reply. `inputs` is JSON by name. With `quiet`, warnings are only in the reply.
run_command <- function(arguments, inputs = NULL, html = FALSE, quiet = FALSE) {
  reply <- exchange(json_object(
    id = "1",
    arguments = json_names(arguments),
    inputs = json_object(inputs),
    directory = if (!is.null(getwd())) json_strings(getwd()),
    html = if (html) "true"
  ))
  reply$warnings <- in_r_words(grep(NUMBERS_MAY_BE_CODES, as_strings(reply$warnings), value = TRUE, invert = TRUE))
  for (text in if (!quiet) reply$warnings) {
    caution(text, class = if (grepl(NOT_PROVED, text)) "lincov_no_guarantee")
  }
  if (reply$status != 0) {
    class <- switch(as.character(reply$status), "2" = "lincov_input_error", "3" = "lincov_no_estimate", "lincov_bug")
    fail(class, in_r_words(reply$error))
  }
  reply
}

# Patterns for the options in lincov's messages, and what stands for them in R. Earlier ones take precedence.
R_WORDS <- c(
  "List them in their order with --columns" = "Make `time` a factor with its levels in their order",
  "give it with --cov" = "give it as a matrix",
  "--names ([\\w.]*\\w)(?=[.]( |$))" = "`names = \"\\1\"`",
  "--(method|missing) (auto|homotopy|local|keep|drop)" = "`\\1 = \"\\2\"`",
  "--(transpose|reml|nonnegative|contrasts|unbiased|certify|dual)" = "`\\1 = TRUE`",
  "--(columns|names|group|samples|method|missing|df|estimator|model|data)" = "`\\1`",
  "--zero-mean" = "`zero_mean = TRUE`",
  "--(mean|adjust-for)" = "`formula`",
  "--long" = "`id` and `time`",
  "--cov" = "a covariance matrix",
  "--verify" = "`lincov_control(verify = TRUE)`",
  "--(seed|threads|plugins)" = "`\\1` of lincov_control()",
  "--time-limit" = "`time_limit` of lincov_control()"
)

# A list of names ends its message, and an ordinary word after the option does not.
LISTED_COLUMNS <- "(?<= )--columns [\\w.]+(,[\\w.]+)*(?=[.]$)"

in_r_words <- function(messages) {
  if (any(grepl("--", messages, fixed = TRUE))) {
    lists <- regexpr(LISTED_COLUMNS, messages, perl = TRUE)
    names <- gsub(",", "\", \"", sub("--columns ", "", regmatches(messages, lists), fixed = TRUE), fixed = TRUE)
    regmatches(messages, lists) <- sprintf("`columns = c(\"%s\")`", names)
    for (pattern in names(R_WORDS)) {
      # A name from the data stands in quotes, and must not change.
      messages <- gsub(paste0("(?<![^ (])", pattern, "(?![\\w'-])"), R_WORDS[[pattern]], messages, perl = TRUE)
    }
  }
  messages
}
