# The README's fit as a user of R would write it: readme_fit.R lavaan|nlme TABLE.
arguments <- commandArgs(trailingOnly = TRUE)
wide <- Filter(is.numeric, read.csv(arguments[2]))
n <- ncol(wide)
if (arguments[1] == "lavaan") {
  cells <- which(upper.tri(diag(n), diag = TRUE), arr.ind = TRUE)
  model <- paste0(names(wide)[cells[, 1]], " ~~ lag", cells[, 2] - cells[, 1], " * ", names(wide)[cells[, 2]])
  print(lavaan::parameterEstimates(lavaan::lavaan(paste(model, collapse = "\n"), wide)))
} else {
  long <- data.frame(y = c(t(wide)), id = rep(seq_len(nrow(wide)), each = n), time = factor(seq_len(n)))
  print(nlme::gls(y ~ time, long, nlme::corARMA(form = ~ 1 | id, p = n - 1), method = "ML"))
}
