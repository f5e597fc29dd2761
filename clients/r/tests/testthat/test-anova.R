test_that("tests of means agree with nlme, however the larger mean is coded", {
  reference <- anova(gls_dental(distance ~ age), gls_dental(distance ~ sex * factor(age)))
  small <- fit_dental(distance ~ age)
  large <- fit_dental(distance ~ 0 + sex:factor(age))
  table <- anova(small, large)
  expect_identical(rownames(table), c("small", "large"))
  expect_equal(table$npar, reference$df)
  expect_equal(table$AIC, reference$AIC)
  expect_equal(table$Chisq, reference$L.Ratio, tolerance = 1e-6)
  expect_equal(table$`Pr(>Chisq)`, reference$`p-value`, tolerance = 1e-6)
  expect_equal(anova(large, small)$Chisq, table$Chisq)
  expect_equal(AIC(small, large), data.frame(df = reference$df, AIC = reference$AIC, row.names = c("small", "large")))
})

test_that("REML tests of covariance models agree with nlme", {
  reference <- anova(
    gls_dental(distance ~ sex * age, method = "REML"),
    gls_dental(distance ~ sex * age, method = "REML", correlation = nlme::corARMA(form = ~ 1 | child, p = 3))
  )
  smaller <- fit_dental(distance ~ sex * age, reml = TRUE)
  table <- anova(smaller, fit_dental(distance ~ age * sex, "toeplitz", reml = TRUE))
  expect_equal(table$Chisq, reference$L.Ratio, tolerance = 1e-6)
  expect_equal(table$Df, c(NA, 2))
})

test_that("the test of independence is that of the correlation matrix", {
  data <- dental_wide()
  independent <- lincov(data, "independent")
  expect_equal(anova(independent, lincov(data, "unstructured"))$Chisq[2], -27 * log(det(cor(data))))
  expect_equal(anova(independent)$Chisq, -27 * log(det(cor(data))))
  expect_equal(anova(independent)$Df, 6)
})

test_that("the test of one matrix against one for each group is Box's, without its correction", {
  data <- dental_wide()
  s <- list(sample_covariance(data[1:16, ]), sample_covariance(data[17:27, ]))
  expected <- 27 * log(det((16 * s[[1]] + 11 * s[[2]]) / 27)) - 16 * log(det(s[[1]])) - 11 * log(det(s[[2]]))
  formula <- distance ~ sex * factor(age)
  table <- anova(fit_dental(formula, "unstructured"), fit_dental(formula, "unstructured", group = "sex"))
  expect_equal(table$Chisq[2], expected)
  expect_equal(table$Df[2], 10)
})

test_that("objects of the same name in two models stay apart", {
  chain <- 1 * (abs(row(diag(4)) - col(diag(4))) == 1)
  dimnames(chain) <- rep(list(names(dental_wide())), 2)
  fit_graph <- function(edges) lincov(dental_wide(), lincov_model("graph:@A", A = edges))
  small <- fit_graph(chain * (row(chain) + col(chain) == 3))
  large <- fit_graph(chain * (row(chain) + col(chain) != 5))
  expect_equal(anova(small, large)$Chisq[2], -27 * log(1 - cor(dental_wide())[3, 4]^2))
})

test_that("likelihoods of different things are not compared", {
  reml <- fit_dental(distance ~ age, reml = TRUE)
  other_mean <- fit_dental(distance ~ age + sex, reml = TRUE)
  ml <- fit_dental(distance ~ age)
  expect_refusal(anova(reml, other_mean), "REML fits with different means")
  expect_refusal(anova(reml, fit_dental(distance ~ I(2 * age), "toeplitz", reml = TRUE)), "different means")
  expect_refusal(anova(reml, ml), "with an ML fit")
  expect_refusal(anova(ml, fit_dental(log(distance) ~ age + sex)), "different data")
  expect_refusal(anova(ml, fit_dental(distance ~ age + sex, data = dental_long()[-1, ])), "different data")
  expect_refusal(anova(lincov(dental_wide(), "toeplitz"), lincov(dental_wide()[-1, ], "circulant")), "different data")
  differences <- lincov(dental_wide(), "independent", contrasts = TRUE)
  expect_refusal(anova(differences, lincov(2 * dental_wide(), "independent", contrasts = TRUE)), "different data")
  expect_refusal(anova(differences, lincov(dental_wide(), "unstructured")), "different data")
  expect_refusal(anova(ml, gls_dental(distance ~ age)), "only fits of lincov")
  expect_caution(AIC(reml, other_mean), "different means")
  expect_caution(BIC(reml, ml), "ML fit")
})

test_that("there is no test where the ratio is not chi-squared", {
  expect_no_test <- function(one, other, why) {
    expect_caution(table <- anova(one, other), why)
    expect_identical(table$`Pr(>Chisq)`, c(NA_real_, NA_real_))
  }
  data <- dental_wide()
  expect_no_test(fit_dental(distance ~ sex), fit_dental(distance ~ factor(age)), "not nested")
  expect_no_test(lincov(data, "compound-symmetry"), lincov(data, "independent"), "not nested")
  expect_no_test(lincov(data, "independent", nonnegative = TRUE), lincov(data, "unstructured"), "not chi-squared")
  expect_no_test(lincov(data, "independent", zero_mean = TRUE), lincov(data, "unstructured"), "same results")
  shuffled <- dental_long()
  shuffled$child[c(1, 5)] <- shuffled$child[c(5, 1)]
  expect_no_test(fit_dental(distance ~ age), fit_dental(distance ~ age + sex, data = shuffled), "same results")
})
