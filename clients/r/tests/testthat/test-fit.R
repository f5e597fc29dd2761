test_that("an unstructured fit is the sample covariance, with the variances of a Wishart matrix", {
  data <- dental_wide()
  s <- sample_covariance(data)
  fit <- lincov(data, "unstructured")
  expect_equal(fit$sigma, s)
  expect_identical(guarantee(fit), "closed-form")
  expect_equal(unname(vcov(fit)[1:4, 1:4]), unname(2 * s^2 / 27))
  expect_equal(unname(confint(fit, 1, level = 0.9)[1, ]), s[1, 1] * (1 + qnorm(c(0.05, 0.95)) * sqrt(2 / 27)))
  expect_equal(lincov(data, "unstructured", reml = TRUE)$sigma, cov(data))
  expect_equal(lincov(data, "unstructured", zero_mean = TRUE)$sigma, crossprod(as.matrix(data)) / 27)
})

test_that("a Toeplitz fit is nlme's autoregression of full order, and counts the means as nlme does", {
  fit <- lincov(dental_wide(), "toeplitz")
  reference <- gls_dental(distance ~ factor(age), correlation = nlme::corARMA(form = ~ 1 | child, p = 3))
  expect_equal(unname(coef(fit)), nlme::getVarCov(reference)[1, ], tolerance = NLME)
  expect_equal(AIC(fit), AIC(reference))
  expect_equal(BIC(fit), -2 * c(logLik(reference)) + 8 * log(27))
  expect_equal(nobs(fit), 27)
})

test_that("matrices, tibbles and a covariance matrix give the fit of the data frame", {
  data <- dental_wide()
  theta <- coef(lincov(data, "toeplitz"))
  expect_equal(coef(lincov(as.matrix(data), "toeplitz")), theta)
  expect_equal(coef(lincov(unname(as.matrix(data)), "toeplitz")), theta)
  expect_equal(coef(lincov(tibble::as_tibble(data), "toeplitz")), theta)
  expect_equal(coef(lincov(sample_covariance(data), "toeplitz")), theta)
  expect_equal(coef(lincov(cov(data), "toeplitz", samples = 27, unbiased = TRUE)), theta)
  expect_equal(lincov(cov(data), "unstructured", columns = c("age14", "age8"))$sigma, cov(data)[c(4, 1), c(4, 1)])
})

test_that("columns that are no measurements are set aside with a warning", {
  data <- cbind(id = 1:27, seen = Sys.Date() + 1:27, tall = 1:27 > 9, arm = factor(1:27 %% 2), dental_wide())
  expect_caution(fit <- lincov(data, "toeplitz"), "'id'.*'seen'.*'tall'.*'arm'.*with `columns`")
  expect_identical(fit$variables, names(dental_wide()))
})

test_that("each group has the covariance of its rows, in the order of the levels", {
  data <- cbind(dental_wide(), sex = factor(rep(c("m", "f"), c(16, 11)), c("unused", "m", "f")))
  fit <- lincov(data, "unstructured", group = "sex")
  expect_equal(fit$sigma, list(m = sample_covariance(data[1:16, 1:4]), f = sample_covariance(data[17:27, 1:4])))
})

test_that("what a fit cannot know is refused", {
  fit <- lincov(cov(dental_wide()), "toeplitz")
  expect_refusal(logLik(fit), "`samples`")
  expect_refusal(vcov(fit), "no standard errors")
  expect_refusal(nobs(fit), "`samples`")
  expect_refusal(fitted(fit), "`formula`")
  expect_refusal(coef(fit, "mean"), "no coefficients")
  expect_refusal(sigma(fit), "no single residual")
  expect_true(all(is.na(confint(fit))))
  expect_refusal(AIC(lincov(dental_wide(), "toeplitz", estimator = "dual")), "does not maximise")
  expect_refusal(logLik(lincov(dental_wide(), "toeplitz"), REML = TRUE), "'REML'")
})

test_that("bad arguments are named", {
  data <- dental_wide()
  expect_refusal(lincov(data[1:4, ] |> as.matrix(), "toeplitz"), "not symmetric")
  expect_refusal(lincov(as.data.frame(cov(data)), "toeplitz"), "as.matrix")
  expect_refusal(lincov(`rownames<-`(cov(data), rev(names(data))), "toeplitz"), "same names")
  expect_refusal(lincov(cov(data), "toeplitz", reml = TRUE), "`reml` needs a data frame")
  expect_refusal(lincov(data, "toeplitz", samples = 27), "`samples`")
  expect_refusal(lincov(data, "toeplitz", reml = NA), "`reml` must be TRUE or FALSE")
  expect_refusal(lincov(data, "toeplitz", method = "REML"), "`reml = TRUE`")
  expect_refusal(lincov(data, "toeplitz", contrasts = list(sex = "contr.sum")), "C\\(\\)")
  expect_refusal(lincov(data, "toeplitz", columns = "age9"), "'age9'")
  expect_refusal(lincov(age8 ~ 1, data), "order of the arguments")
  expect_refusal(lincov("dental.csv", "toeplitz"), "read.csv")
  expect_refusal(lincov(data, "toeplitz", report = "data.csv"), "`report`")
  expect_refusal(lincov(data, "toeplitz", control = lincov_control(seed = 1.5)), "`seed`")
})

test_that("lincov's errors and warnings are conditions in the words of R", {
  data <- dental_wide()
  expect_refusal(lincov(data, "toplitz"), "toeplitz")
  expect_refusal(fit_dental(distance ~ age, df = "kenward-roger"), "need `reml = TRUE`")
  expect_error(suppressWarnings(lincov(data[1:3, ], "unstructured")), class = "lincov_no_estimate")
  data$age8[1] <- NA
  expect_caution(lincov(data, "toeplitz"), "`missing = \"keep\"`")
  expect_identical(in_r_words("The column '--reml' needs --reml."), "The column '--reml' needs `reml = TRUE`.")
  expect_identical(in_r_words("Give --names taxon."), "Give `names = \"taxon\"`.")
  expect_identical(in_r_words("Choose with --columns a,b.c."), "Choose with `columns = c(\"a\", \"b.c\")`.")
  expect_identical(in_r_words("Unless --columns chooses them."), "Unless `columns` chooses them.")
  expect_refusal(lincov(data.frame(unname(cov(dental_wide()))), "toeplitz"), "give it as a matrix")
})

test_that("a fit without a guarantee warns with a class of its own", {
  formula <- distance ~ sex * age
  expect_warning(fit <- lincov(dental_long(), "toeplitz", formula, "child", "age"), class = "lincov_no_guarantee")
  expect_identical(guarantee(fit), "none")
  expect_output(print(fit), "NOT")
})

test_that("print and summary show the guarantee and the estimates", {
  fit <- fit_dental(distance ~ sex + age, reml = TRUE)
  expect_output(print(fit), "REML.*108 values of 27 subjects.*Guarantee: .*global.*sexFemale.*variance")
  expect_output(print(summary(fit)), "AIC.*Deviance.*satterthwaite.*sexFemale.*97.5 %.*Covariance matrix")
  expect_output(print(summary(lincov(cov(dental_wide()), "toeplitz"))), "used as given.*lag 3")
  expect_output(print(summary(fit_dental(distance ~ 0, group = "sex"))), "Covariance matrix of Female")
})

test_that("plots show the residuals and the matrix, and restore the device's settings", {
  withr::local_pdf(NULL)
  fit <- fit_dental(distance ~ age, group = "sex")
  plot(fit)
  expect_equal(par("usr")[1:2], extendrange(fitted(fit), f = 0.04))
  before <- par("mar", "mfrow")
  plot(fit, "covariance")
  expect_equal(par("usr"), c(0.5, 4.5, 0.5, 4.5))
  expect_identical(par("mar", "mfrow"), before)
})

test_that("the report is written", {
  file <- withr::local_tempfile(fileext = ".html")
  lincov(dental_wide(), "toeplitz", report = file)
  expect_match(paste(readLines(file), collapse = ""), "<svg.*age14")
})
