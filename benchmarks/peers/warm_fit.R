# Times one package on one model: warm_fit.R PACKAGE SPEC N COVARIANCE PATTERN.
# In the pattern, equal numbers are equal entries and 0 is zero. It prints the median seconds and the objective.
arguments <- commandArgs(trailingOnly = TRUE)
spec <- arguments[2]
size <- as.integer(arguments[3])
s <- as.matrix(read.table(arguments[4]))
pattern <- as.matrix(read.table(arguments[5]))
n <- nrow(s)
variables <- paste0("x", seq_len(n))
dimnames(s) <- dimnames(pattern) <- list(variables, variables)

with_lavaan <- function() {
  cells <- which(upper.tri(pattern, diag = TRUE) & pattern > 0, arr.ind = TRUE)
  model <- paste0("x", cells[, 1], " ~~ p", pattern[cells], " * x", cells[, 2], collapse = "\n")
  list(
    fit = function() lavaan::lavaan(model, sample.cov = s, sample.nobs = size, sample.cov.rescale = FALSE),
    objective = function(fit) objective(lavaan::fitted(fit)$cov[variables, variables])
  )
}

with_ggm <- function() {
  graph <- (pattern > 0) - diag(n)
  list(fit = function() ggm::fitCovGraph(graph, s, size), objective = function(fit) objective(fit$Shat))
}

with_nlme <- function() {
  # gls takes rows, so these have exactly the covariance matrix s.
  set.seed(1)
  centred <- scale(matrix(rnorm(size * n), size), scale = FALSE)
  rows <- qr.Q(qr(centred)) %*% chol(s) * sqrt(size)
  long <- data.frame(y = c(t(rows)), id = rep(seq_len(size), each = n), time = factor(rep(seq_len(n), size)))
  lags <- sum(pattern[1, ] > 0) - 1
  correlation <- if (startsWith(spec, "compound")) {
    nlme::corCompSymm(form = ~ 1 | id)
  } else if (lags < n - 1) {
    nlme::corARMA(form = ~ 1 | id, q = lags)
  } else {
    nlme::corARMA(form = ~ 1 | id, p = lags)
  }
  list(
    fit = function() nlme::gls(y ~ time, long, correlation, method = "ML"),
    objective = function(fit) 2 * fit$logLik / size + n * log(2 * pi)
  )
}

objective <- function(sigma) -determinant(sigma)$modulus - sum(s * solve(sigma, tol = 0))

peer <- get(paste0("with_", arguments[1]))()
seconds <- c()
while (length(seconds) < 3 || sum(seconds[-1]) < 1) {
  start <- Sys.time()
  fit <- suppressWarnings(peer$fit())
  seconds <- c(seconds, as.numeric(Sys.time() - start, units = "secs"))
}
cat(sprintf("seconds %.6f objective %.6f\n", median(seconds[-1]), peer$objective(fit)))
