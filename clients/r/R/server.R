# One `lincov serve` process for each R process, started on first use.

PROTOCOL <- 1
WRITE_BYTES <- 65536
POLL_MILLISECONDS <- 200
EXIT_MILLISECONDS <- 1000

# Servers by the id of the R process that started them. A forked child so starts its own. It also keeps its copy of
# the parent's, whose finalizer would kill that server.
servers <- new.env(parent = emptyenv())

own_key <- function() as.character(Sys.getpid())

lincov_stop <- function() {
  server <- servers[[own_key()]]
  if (!is.null(server)) {
    rm(list = own_key(), envir = servers)
    # The end of its input lets the server tidy up.
    close(server$process$get_input_connection())
    server$process$wait(EXIT_MILLISECONDS)
    server$process$kill()
    unlink(server$log)
  }
  invisible(NULL)
}

# processx takes over the signal by which the package parallel learns that its children have ended. They would stay as
# zombies, and R would wait for them at its end. With this variable set while it loads, processx passes the signal on.
.onLoad <- function(libname, pkgname) {
  if (Sys.info()[["sysname"]] == "Linux" && !nzchar(Sys.getenv("PROCESSX_NOTIFY_OLD_SIGCHLD"))) {
    Sys.setenv(PROCESSX_NOTIFY_OLD_SIGCHLD = "true")
    on.exit(Sys.unsetenv("PROCESSX_NOTIFY_OLD_SIGCHLD"))
    loadNamespace("processx")
  }
}

.onUnload <- function(libpath) lincov_stop()

find_launcher <- function() {
  program <- if (.Platform$OS.type == "windows") "lincov.cmd" else "lincov"
  home <- Sys.getenv("LINCOV_HOME")
  found <- if (nzchar(home)) file.path(home, c(file.path("bin", program), program)) else Sys.which(program)
  found <- found[utils::file_test("-f", found)]
  if (length(found) == 0) {
    fail(
      "lincov_not_found",
      if (nzchar(home)) paste0("LINCOV_HOME is '", home, "', which has neither bin/", program, " nor ", program, ".\n"),
      if (!nzchar(home)) "The program lincov is not on the PATH, and LINCOV_HOME is not set.\n",
      "Unpack the archive of lincov, which needs Java 17 or later, or clone its repository, which needs a JDK and ",
      "Maven. Then name that folder: Sys.setenv(LINCOV_HOME = \"/path/to/lincov\"), or set it in ~/.Renviron."
    )
  }
  normalizePath(found[1])
}

start_server <- function() {
  launcher <- find_launcher()
  log <- tempfile("lincov", fileext = ".log")
  process <- tryCatch(
    processx::process$new(launcher, "serve", stdin = "|", stdout = "|", stderr = log, encoding = "UTF-8"),
    error = function(e) fail("lincov_process_error", "Cannot start ", launcher, ": ", conditionMessage(e))
  )
  server <- list(process = process, log = log)
  assign(own_key(), server, envir = servers)
  await_start(server)
  if (!isTRUE(read_message(server)$protocol == PROTOCOL)) {
    fail("lincov_process_error", launcher, " speaks another protocol. Install the R package of the same version.")
  }
  server
}

# A checkout builds itself first, which would look like a hang without the launcher's notice.
await_start <- function(server) {
  while (server$process$poll_io(POLL_MILLISECONDS)[["output"]] == "timeout") {
    notice <- grep("^Building lincov", readLines(server$log, warn = FALSE), value = TRUE)
    if (length(notice) > 0) {
      return(message(notice[1]))
    }
  }
}

# Sends one line and returns the reply. Whatever cuts that short, such as an interrupt, ends the server: so its work
# stops, and no later call can take the late reply for its own.
exchange <- function(line) {
  force(line)
  answered <- FALSE
  on.exit(if (!answered) lincov_stop())
  server <- servers[[own_key()]]
  if (is.null(server) || !server$process$is_alive()) {
    lincov_stop()
    server <- start_server()
  }
  write_line(server, line)
  reply <- read_message(server)
  answered <- TRUE
  reply
}

# processx writes what fits without blocking, and returns a copy of the rest. Small pieces keep those copies small.
write_line <- function(server, line) {
  bytes <- c(charToRaw(line), charToRaw("\n"))
  for (start in seq.int(1, length(bytes), by = WRITE_BYTES)) {
    rest <- bytes[start:min(start + WRITE_BYTES - 1, length(bytes))]
    while (length(rest <- tryCatch(server$process$write_input(rest), error = function(e) server_ended(server))) > 0) {
      Sys.sleep(0.001)
    }
  }
}

# The server sends one message and then waits, so a message is complete when the output ends with a line break.
read_message <- function(server) {
  output <- server$process$get_output_connection()
  pieces <- list()
  repeat {
    processx::poll(list(output), POLL_MILLISECONDS)
    piece <- processx::conn_read_chars(output)
    if (!nzchar(piece) && !processx::conn_is_incomplete(output)) {
      server_ended(server)
    }
    pieces[[length(pieces) + 1]] <- piece
    if (endsWith(piece, "\n")) {
      lines <- strsplit(paste(pieces, collapse = ""), "\n", fixed = TRUE)[[1]]
      # Java itself may print other lines.
      messages <- lines[startsWith(lines, "{")]
      if (length(messages) > 0) {
        return(jsonlite::parse_json(messages[1]))
      }
      pieces <- list()
    }
  }
}

server_ended <- function(server) {
  server$process$wait(EXIT_MILLISECONDS)
  said <- utils::tail(readLines(server$log, warn = FALSE), 30)
  fail(
    "lincov_process_error",
    "lincov ended without an answer (status ", server$process$get_exit_status() %||% "unknown", "). ",
    "This package needs lincov 0.2.0 or later.", paste0("\n", said, collapse = "", recycle0 = TRUE)
  )
}
