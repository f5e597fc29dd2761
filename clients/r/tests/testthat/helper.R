# The distances of 27 children at four ages, with a row for each measurement, and with a row for each child.
dental_long <- function() {
  data <- as.data.frame(nlme::Orthodont)
  data.frame(child = as.character(data$Subject), sex = data$Sex, age = data$age, distance = data$distance)
}

dental_wide <- function() {
  ages <- paste0("age", c(8, 10, 12, 14))
  as.data.frame(matrix(nlme::Orthodont$distance, ncol = 4, byrow = TRUE, dimnames = list(NULL, ages)))
}

fit_dental <- function(formula, model = "compound-symmetry", data = dental_long(), ...) {
  suppressWarnings(lincov(data, model, formula, id = "child", time = "age", ...), classes = "lincov_no_guarantee")
}

gls_dental <- function(formula, data = dental_long(), method = "ML",
                       correlation = nlme::corCompSymm(form = ~ 1 | child), ...) {
  control <- nlme::glsControl(apVar = FALSE)
  do.call(nlme::gls, list(formula, data, correlation, method = method, na.action = na.omit, control = control, ...))
}

# nlme stops its search at about this relative error in the parameters.
NLME <- 1e-4

sample_covariance <- function(data) cov(data) * (nrow(data) - 1) / nrow(data)

expect_refusal <- function(code, pattern) expect_error(code, pattern, class = "lincov_input_error")

expect_caution <- function(code, pattern) expect_warning(code, pattern, class = "lincov_warning")

# Fits the same formula with lincov and with nlme.
expect_same_mean <- function(formula, data = dental_long()) {
  fit <- fit_dental(formula, data = data, reml = TRUE)
  reference <- gls_dental(formula, data, "REML")
  expect_equal(coef(fit), coef(reference), tolerance = NLME)
  expect_equal(vcov(fit), vcov(reference), tolerance = NLME)
  expect_equal(c(logLik(fit)), c(logLik(reference)))
}
