test_that("a fit with dropouts agrees with nlme", {
  data <- dental_long()[-c(4, 7, 8, 30, 108), ]
  fit <- fit_dental(distance ~ sex * age, data = data, reml = TRUE)
  reference <- gls_dental(distance ~ sex * age, data, "REML")
  expect_same_mean(distance ~ sex * age, data)
  expect_equal(nobs(fit), 103)
  expect_equal(fitted(fit), c(fitted(reference)), tolerance = NLME)
  expect_equal(residuals(fit, "pearson"), c(residuals(reference, "pearson")), tolerance = NLME)
  new <- data.frame(sex = "Female", age = 9)
  expect_equal(unname(predict(fit, new)), c(predict(reference, new)), tolerance = NLME)
  expect_refusal(predict(fit, data.frame(sex = "Female", age = c("8", "9"))), "age")
})

test_that("under ML, nlme inflates the covariance of the coefficients", {
  expected <- vcov(gls_dental(distance ~ sex + age)) * (108 - 3) / 108
  expect_equal(vcov(fit_dental(distance ~ sex + age)), expected, tolerance = NLME)
})

test_that("in a balanced design a test between subjects is the t test of their means", {
  data <- dental_long()
  fit <- fit_dental(distance ~ sex + age, reml = TRUE)
  reference <- lm(distance ~ sex, aggregate(distance ~ child + sex, data, mean))
  expect_equal(coef(summary(fit))["sexFemale", -3], coef(summary(reference))["sexFemale", ], tolerance = 1e-6)
  expect_equal(confint(fit, "sexFemale", 0.8), confint(reference, "sexFemale", 0.8), tolerance = 1e-6)
})

test_that("terms mean what they mean in nlme", {
  data <- dental_long()
  data$stage <- factor(data$age, c(14, 8, 12, 10))
  data$older <- data$age > 10
  data$day <- as.Date("2001-03-01") + 365 * data$age
  data$arm <- c("b", "B", "a")[match(data$child, unique(data$child)) %% 3 + 1]
  formulas <- c(
    distance ~ stage * sex, distance ~ ordered(age) * sex, distance ~ older * sex, distance ~ day, distance ~ arm,
    log(distance) ~ poly(age, 2) * sex, distance ~ age + I(age^2), distance ~ sex / age, distance ~ (sex + age + arm)^2,
    distance ~ 0 + age + sex * arm, distance ~ 0 + sex:stage, distance ~ age:sex + arm - 1, distance ~ 1,
    distance ~ stage + stage:sex, distance ~ C(sex, "contr.sum") * scale(age), distance ~ I(age == 8 | age == 14)
  )
  for (formula in formulas) {
    expect_same_mean(formula, data)
  }
  withr::local_options(contrasts = c("contr.sum", "contr.helmert"))
  expect_same_mean(distance ~ sex * ordered(age), data)
})

test_that("unused levels are dropped", {
  data <- dental_long()
  data$sex <- factor(data$sex, c("Other", "Female", "Male"))
  expect_equal(coef(fit_dental(distance ~ sex, data = data)), coef(lm(distance ~ sex, data)))
  contrasts(data$sex) <- contr.sum(3)
  expect_refusal(fit_dental(distance ~ sex, data = data), "droplevels")
})

test_that("wide data gives the fit of long data, and keeps the closed form", {
  data <- cbind(dental_wide(), sex = dental_long()$sex[4 * 1:27])
  wide <- lincov(tibble::as_tibble(data), "unstructured", cbind(age8, age10, age12, age14) ~ variable * sex)
  long <- fit_dental(distance ~ factor(age) * sex, "unstructured")
  expect_equal(unname(coef(wide)), unname(coef(long)))
  expect_equal(wide$sigma, crossprod(residuals(lm(as.matrix(data[1:4]) ~ data$sex))) / 27)
  expect_identical(c(guarantee(wide), guarantee(long)), c("closed-form", "closed-form"))
  expect_equal(residuals(wide)[["2.age10"]], data$age10[2] - mean(data$age10[1:16]))
  expect_equal(coef(lincov(data, "unstructured", ~ variable * sex, columns = names(data)[1:4])), coef(wide))
})

test_that("times follow their levels, numbers or dates, whatever the order of the rows", {
  data <- dental_long()[108:1, ]
  expected <- unname(sample_covariance(dental_wide()))
  variables_for <- function(times) {
    data$age <- times
    fit <- fit_dental(distance ~ factor(age), "unstructured", data)
    expect_equal(unname(fit$sigma), expected)
    fit$variables
  }
  seasons <- c("spring", "summer", "autumn", "winter")
  expect_identical(variables_for(factor(data$age, labels = seasons)), seasons)
  expect_identical(variables_for(data$age / 4), c("2", "2.5", "3", "3.5"))
  expect_identical(variables_for(paste0("age", data$age)), names(dental_wide()))
  expect_identical(variables_for(as.Date("2020-01-01") + data$age)[1], "2020-01-09")
  expect_identical(variables_for(as.POSIXct("2020-01-01", "UTC") + data$age)[1], "2020-01-01T00:00:08Z")
  expect_refusal(variables_for(seasons[data$age / 2 - 3]), "Make `time` a factor")
})

test_that("a time without rows gives a warning, since it changes the lags", {
  data <- dental_long()
  data$age <- factor(data$age, labels = letters[1:4])
  expect_caution(fit_dental(distance ~ 1, "toeplitz", data[data$age != "b", ]), "No row has the time 'b'")
})

test_that("the dual estimate takes a formula, and has no coefficients", {
  expect_caution(fit <- fit_dental(distance ~ factor(age), "independent", estimator = "dual"), "no coefficients")
  expect_equal(unname(coef(fit, "covariance")), unname(1 / diag(solve(sample_covariance(dental_wide())))))
  expect_refusal(coef(fit), "no coefficients")
  expect_output(print(summary(fit)), "dual")
})

test_that("long ids stay apart", {
  data <- dental_long()
  data$child <- 2^52 + match(data$child, data$child)
  expect_equal(logLik(fit_dental(distance ~ age, data = data)), logLik(fit_dental(distance ~ age)))
})

test_that("values without a covariate are left out with a warning", {
  data <- dental_long()
  data$sex[1:2] <- NA
  expect_caution(fit <- fit_dental(distance ~ sex, data = data), "Left out 2 of 108 .*'sex'")
  expect_equal(logLik(fit)[1], logLik(gls_dental(distance ~ sex, data))[1])
  expect_caution(complete <- fit_dental(distance ~ sex, data = data[-(1:2), ], missing = "drop"), "Dropped 1 of 27")
  expect_equal(fitted(complete), fitted(lm(distance ~ sex, data[-(1:4), ])))
})

test_that("formulas that would mean something else are refused", {
  expect_refusal(fit_dental(distance ~ age + (1 | child)), "no '\\|'")
  expect_refusal(fit_dental(distance ~ age + us(age | child)), "no '\\|'")
  expect_refusal(fit_dental(distance ~ sex + offset(age)), "offset")
  expect_refusal(fit_dental(distance ~ .), "Name the terms")
  expect_refusal(fit_dental(sex ~ age), "'sex' must have one finite number")
  expect_refusal(fit_dental(distance ~ age + distance), "response cannot be a term")
  expect_refusal(lincov(dental_long(), "unstructured", distance ~ age), "`id` and `time`")
  expect_refusal(fit_dental(distance ~ 1, data = within(dental_long(), age[7] <- NaN)), "'age' is missing in row 7")
  expect_refusal(fit_dental(~age), "left of `formula`")
  expect_refusal(fit_dental(distance ~ height), "height")
  expect_refusal(fit_dental(distance ~ age + I(2 * age)), "I\\(2 \\* age\\)")
  expect_refusal(fit_dental(distance ~ log(age - 8)), "finite")
  expect_refusal(fit_dental(distance ~ age, data = dental_long()[c(1:108, 5), ]), "Row 109 .*'M02'")
  expect_refusal(lincov(dental_long(), "toeplitz", cbind(distance, sex) ~ 1), "'sex'")
})

test_that("the coefficients and the model matrix have the form of lm's", {
  data <- dental_long()
  data$distance[3] <- NA
  fit <- fit_dental(distance ~ sex * age, "components:identity", data)
  reference <- lm(distance ~ sex * age, data)
  expect_equal(fit$coefficients, reference$coefficients)
  expect_equal(model.matrix(fit), model.matrix(reference)[, ])
  expect_refusal(model.frame(fit), "no model frame")
})
