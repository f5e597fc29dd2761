server_pid <- function() servers[[own_key()]]$process$get_pid()

# Runs R code in a process of its own, with this package loaded.
start_r <- function(code) {
  script <- tempfile(fileext = ".R")
  writeLines(c("library(lincov)", deparse(substitute(code))), script)
  libraries <- paste(.libPaths(), collapse = .Platform$path.sep)
  processx::process$new(
    file.path(R.home("bin"), "Rscript"), script,
    stdout = "|", stderr = "2>&1", env = c("current", R_LIBS = libraries, R_TESTS = "")
  )
}

wait_until <- function(condition) {
  deadline <- Sys.time() + 120
  while (!condition()) {
    stopifnot(Sys.time() < deadline)
    Sys.sleep(0.05)
  }
}

next_line <- function(process) {
  line <- NULL
  wait_until(function() length(line <<- process$read_output_lines(1)) == 1 || !process$is_incomplete_output())
  line
}

has_ended <- function(handle) tryCatch(ps::ps_status(handle) == "zombie", no_such_process = function(e) TRUE)

# Returns the server of another R process, once it has worked for a further second.
busy_server <- function(process) {
  server <- ps::ps_handle(as.integer(next_line(process)))
  before <- ps::ps_cpu_times(server)[["user"]]
  wait_until(function() ps::ps_cpu_times(server)[["user"]] > before + 1)
  server
}

test_that("numbers keep all their bits", {
  numbers <- c(0.1 + 0.2, 1 / 3, pi * 1e-300, -2^-1074, .Machine$double.xmax, 2^53 + 2, 3e9)
  expect_identical(as_numbers(jsonlite::parse_json(json_array(json_numbers(numbers)))), numbers)
  withr::local_options(OutDec = ",", digits = 3)
  variances <- c(0.1 + 0.2, 1 + 2^-52, 1 / 3)
  expect_identical(unname(coef(lincov(diag(variances), "independent"))), variances)
})

test_that("names come back as they were", {
  odd <- c("a, \"b\" \\ 'c'", "$(exit) `x`", " gr\u00f6\u00dfe \U0001F600\n", "--reml", "NA", "@file", "e\u0301")
  withr::local_seed(1)
  data <- stats::setNames(as.data.frame(matrix(rnorm(210), 30)), odd)
  expect_equal(lincov(data, "unstructured", columns = rev(odd))$sigma, sample_covariance(data[rev(odd)]))
  long <- data.frame(y = unlist(data), id = c("Total", "NA", "04", 4:30), time = factor(rep(odd, each = 30), odd))
  fit <- lincov(long, "unstructured", y ~ time, id = "id", time = "time")
  expect_equal(fit$sigma, sample_covariance(data))
  expect_equal(coef(fit), coef(lm(y ~ time, long)))
})

test_that("text in other encodings is converted", {
  latin <- iconv("gr\u00f6\u00dfe", "UTF-8", "latin1")
  expect_identical(lincov(matrix(2, dimnames = list(latin, latin)), "independent")$variables, "gr\u00f6\u00dfe")
  withr::local_locale(c(LC_CTYPE = "C"))
  bytes <- rawToChar(charToRaw("gr\u00f6\u00dfe"))
  expect_identical(lincov(matrix(2, dimnames = list(bytes, bytes)), "independent")$variables, "gr\u00f6\u00dfe")
})

test_that("requests and replies may be larger than a pipe", {
  withr::local_seed(1)
  data <- matrix(rnorm(150 * 400), 400, dimnames = list(NULL, paste0("\u00e9", 1:150)))
  s <- sample_covariance(data)
  expect_caution(fit <- lincov(data, "independent"), "so few rows")
  expect_equal(fit$sigma, s * diag(150))
})

test_that("one process serves all calls, also after an error, and a dead one is replaced", {
  lincov(2 * diag(2), "toeplitz")
  first <- server_pid()
  expect_refusal(lincov(2 * diag(2), "nothing"), "nothing")
  expect_identical(server_pid(), first)
  servers[[own_key()]]$process$kill()
  expect_equal(unname(coef(lincov(2 * diag(2), "toeplitz"))), c(2, 0))
  expect_false(server_pid() == first)
})

test_that("forked children have their own processes", {
  skip_on_os("windows")
  lincov(2 * diag(2), "toeplitz")
  parent <- server_pid()
  results <- parallel::mclapply(2:7, mc.cores = 2, function(i) {
    theta <- coef(lincov(i * diag(2), "toeplitz"))
    gc()
    c(theta[[1]], server_pid())
  })
  expect_equal(sapply(results, `[`, 1), 2:7)
  expect_length(setdiff(sapply(results, `[`, 2), parent), 2)
  expect_equal(coef(lincov(8 * diag(2), "toeplitz"))[[1]], 8)
  expect_identical(server_pid(), parent)
})

test_that("the package parallel still sees its children end", {
  skip_on_os(c("windows", "mac", "solaris"))
  process <- start_r({
    invisible(parallel::mclapply(1:2, identity, mc.cores = 2))
    invisible(lincov(2 * diag(2), "toeplitz"))
    invisible(parallel::mclapply(1:2, identity, mc.cores = 2))
  })
  expect_identical(process$read_all_output(), "")
})

test_that("an interrupt stops the work, and the next call gets its own answer", {
  skip_on_os("windows")
  process <- start_r({
    invisible(lincov(2 * diag(2), "toeplitz"))
    cat(lincov:::servers[[lincov:::own_key()]]$process$get_pid(), "\n")
    tryCatch(ml_degree("generic:9,20", control = lincov_control(threads = 1)), interrupt = function(e) cat("stopped\n"))
    writeLines(format(coef(lincov(7 * diag(2), "toeplitz"))[[1]]))
    Sys.sleep(600)
  })
  withr::defer(process$kill())
  server <- busy_server(process)
  process$interrupt()
  expect_identical(c(next_line(process), next_line(process)), c("stopped", "7"))
  expect_true(has_ended(server))
})

test_that("the process ends when R is killed during a call", {
  skip_on_os("windows")
  process <- start_r({
    invisible(lincov(2 * diag(2), "toeplitz"))
    cat(lincov:::servers[[lincov:::own_key()]]$process$get_pid(), "\n")
    ml_degree("generic:9,20", control = lincov_control(threads = 1))
  })
  server <- busy_server(process)
  process$signal(tools::SIGKILL)
  expect_no_error(wait_until(function() has_ended(server)))
})

test_that("lincov is sought in LINCOV_HOME, then on the PATH", {
  skip_on_os("windows")
  home <- normalizePath(withr::local_tempdir())
  launcher <- file.path(home, "bin", "lincov")
  lincov_stop()
  withr::local_envvar(LINCOV_HOME = home)
  expect_error(lincov(2 * diag(2), "toeplitz"), "LINCOV_HOME is .*Unpack", class = "lincov_not_found")

  dir.create(dirname(launcher))
  writeLines(c("#!/bin/sh", "echo 'Java was not found.' >&2", "exit 2"), launcher)
  Sys.chmod(launcher, "755")
  expect_error(lincov(2 * diag(2), "toeplitz"), "status 2.*Java was not found", class = "lincov_process_error")

  writeLines(c("#!/bin/sh", "echo 'A remark of Java'", "echo '{\"protocol\":2}'", "read -r line"), launcher)
  expect_error(lincov(2 * diag(2), "toeplitz"), "another protocol", class = "lincov_process_error")

  withr::local_envvar(LINCOV_HOME = NA, PATH = paste0(dirname(launcher), ":/usr/bin:/bin"))
  expect_identical(find_launcher(), launcher)
})
