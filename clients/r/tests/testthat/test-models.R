species <- function() {
  withr::local_seed(1)
  tree <- ape::rcoal(30, tip.label = c("O'Hara (north), a:b", "Homo sapiens", paste0("sp", 3:30)))
  body <- rnorm(30)
  brain <- body + drop(rnorm(30) %*% chol(ape::vcv(tree) + 0.2 * diag(30)))
  list(tree = tree, data = data.frame(body, brain, row.names = tree$tip.label)[sample(30), ])
}

test_that("Brownian motion on a tree or its matrix is generalised least squares", {
  skip_if_not_installed("ape")
  case <- species()
  shared <- ape::vcv(case$tree)
  root <- t(chol(shared[rownames(case$data), rownames(case$data)]))
  reference <- lm(forwardsolve(root, case$data$brain) ~ 0 + forwardsolve(root, cbind(1, case$data$body)))
  for (model in list(lincov_model("components:tree=@t", t = case$tree), lincov_model("components:@K", K = shared))) {
    fit <- lincov(case$data, model, brain ~ body, transpose = TRUE, reml = TRUE)
    expect_equal(unname(coef(fit)), unname(coef(reference)), tolerance = 1e-10)
    expect_equal(unname(fit$theta), sigma(reference)^2, tolerance = 1e-10)
    expect_identical(fit$variables, rownames(case$data))
  }
})

test_that("the share of a tree is Pagel's lambda", {
  skip_if_not_installed("ape")
  case <- species()
  data <- cbind(case$data, name = rownames(case$data), row.names = NULL)
  reference <- nlme::gls(brain ~ body, data, ape::corPagel(0.5, case$tree, form = ~name))
  model <- lincov_model("components:identity,tree=@t", t = case$tree)
  fit <- lincov(data, model, brain ~ body, transpose = TRUE, names = "name", reml = TRUE, nonnegative = TRUE)
  expect_equal(fit$shares["tree", "Estimate"], reference$modelStruct$corStruct[1], tolerance = NLME)
  expect_output(print(summary(fit)), "30 values of 1 draw.*Shares")
})

test_that("nested components agree with lme", {
  data <- as.data.frame(nlme::Oxide)
  data$Thickness[5] <- NA
  reference <- nlme::lme(Thickness ~ Source, data, ~ 1 | Lot / Wafer, method = "ML", na.action = na.omit)
  fit <- lincov(data, "components:Lot,Lot:Wafer,identity", Thickness ~ Source, transpose = TRUE, nonnegative = TRUE)
  expect_equal(unname(fit$theta), as.double(nlme::VarCorr(reference)[c(2, 4, 5), 1]), tolerance = NLME)
  expect_equal(c(AIC(fit), BIC(fit)), c(AIC(reference), BIC(reference)))
  expect_equal(unname(fitted(fit)), as.vector(fitted(reference, level = 0)), tolerance = NLME)
})

test_that("the rows of a subset keep their numbers as names", {
  variances <- diag(1:6)
  dimnames(variances) <- list(1:6, 1:6)
  data <- data.frame(y = c(1, 3, 2, 7, 5, 4))[c(6, 2, 3), , drop = FALSE]
  fit <- lincov(data, lincov_model("components:@K", K = variances), y ~ 0, transpose = TRUE)
  expect_equal(fit$theta, c(K = mean(data$y^2 / c(6, 2, 3))))
})

test_that("a tree as the model recovers the lengths of its branches", {
  skip_if_not_installed("ape")
  tree <- ape::read.tree(text = "((a:1,b:2):3,c:4):5;")
  fit <- lincov((ape::vcv(tree) + 5)[3:1, 3:1], tree)
  expect_equal(unname(coef(fit)), c(4, 2, 1, 3, 5))
  star <- ape::read.tree(text = "(a:1,b:2,c:4);")
  expect_caution(lincov(ape::vcv(star) + 1, star), "root")
})

test_that("a deep tree is written with all its digits", {
  skip_if_not_installed("ape")
  tree <- ape::stree(3000, "left")
  tree$edge.length <- rep(1 / 3, nrow(tree$edge))
  expect_identical(gsub("'", "", newick(tree)), ape::write.tree(tree, digits = 17))
})

test_that("a pattern and a basis give the closed form of compound symmetry", {
  s <- cov(dental_wide())
  expected <- c(mean(diag(s)), mean(s[upper.tri(s)]))
  labels <- ifelse(row(s) == col(s), "v", "c")
  expect_equal(coef(lincov(s, lincov_model("pattern:@P", P = labels))), c(v = expected[1], c = expected[2]))
  expect_equal(unname(coef(lincov(s, lincov_model("basis:@B", B = list(diag(4), 1 - diag(4)))))), expected)
})

test_that("matrices are matched by name", {
  s <- cov(dental_wide())
  labels <- matrix("0", 4, 4, dimnames = rep(list(rev(colnames(s))), 2))
  diag(labels) <- c("last", "early", "early", "early")
  theta <- coef(lincov(s, lincov_model("pattern:@P", P = labels)))
  expect_equal(theta[c("last", "early")], c(last = s[4, 4], early = mean(diag(s)[1:3])))
  named_basis <- list(1 * (labels == "last"), 1 * (labels == "early"))
  expect_refusal(lincov_model("basis:@B", B = named_basis), "names")
})

test_that("each group can have its own model", {
  data <- cbind(dental_wide(), sex = rep(c("m", "f"), c(16, 11)))
  fit <- lincov(data, list(m = "pattern:a,0/0,b", f = "pattern:c,r/r,d"), columns = c("age8", "age10"), group = "sex")
  expect_equal(fit$sigma$m, sample_covariance(data[1:16, 1:2]) * diag(2))
  expect_equal(fit$sigma$f, sample_covariance(data[17:27, 1:2]))
})

test_that("a file in a spec is relative to R's present folder", {
  lincov(2 * diag(2), "toeplitz")
  withr::local_dir(withr::local_tempdir())
  writeLines(c("a,0", "0,a"), "pattern.csv")
  expect_equal(coef(lincov(diag(c(1, 3)), "pattern:@pattern.csv")), c(a = 2))
})

test_that("bad models are refused", {
  expect_refusal(lincov_model("components:@K", diag(2)), "own name")
  expect_refusal(lincov_model("components:@K2", K = diag(2)), "does not use '@K'")
  expect_refusal(lincov_model("components:@K", K = diag(c(1, NA))), "finite")
  expect_refusal(lincov(dental_wide(), c("toeplitz", "circulant")), "`model` must be")
})
