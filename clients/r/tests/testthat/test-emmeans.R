skip_if_not_installed("emmeans")

test_that("contrasts at each visit are t tests with their degrees of freedom", {
  data <- dental_long()
  data$age <- ordered(data$age)
  fit <- fit_dental(distance ~ sex * age, "unstructured", data, reml = TRUE)
  found <- summary(pairs(emmeans::emmeans(fit, ~ sex | age)))
  tests <- lapply(split(data, data$age), function(visit) t.test(distance ~ sex, visit, var.equal = TRUE))
  expect_equal(found$SE, unname(sapply(tests, `[[`, "stderr")))
  expect_equal(found$df, rep(25, 4))
  expect_equal(found$p.value, unname(sapply(tests, `[[`, "p.value")))
})

test_that("with a matrix for each group they are Welch's tests", {
  fit <- fit_dental(distance ~ sex * factor(age), "unstructured", group = "sex", reml = TRUE)
  found <- summary(pairs(emmeans::emmeans(fit, ~ sex | age, at = list(age = 14))))
  reference <- t.test(distance ~ sex, dental_long(), age == 14)
  expect_equal(c(found$df, found$p.value), unname(c(reference$parameter, reference$p.value)))
})

test_that("logical columns and dates are understood", {
  data <- transform(dental_long(), girl = sex == "Female", day = as.Date("2001-03-01") + age)
  found <- summary(emmeans::emmeans(fit_dental(distance ~ girl + day, data = data), ~girl))
  expect_equal(found$emmean, as.vector(tapply(data$distance, data$girl, mean)))
})

test_that("transformed responses and covariates are understood", {
  fit <- fit_dental(log(distance) ~ sex + poly(age, 2))
  found <- summary(emmeans::emmeans(fit, ~sex, at = list(age = 9), type = "response"))
  reference <- lm(log(distance) ~ sex + poly(age, 2), dental_long())
  expect_equal(found$response, unname(exp(predict(reference, data.frame(sex = c("Male", "Female"), age = 9)))))
})
