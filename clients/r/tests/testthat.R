library(testthat)
library(lincov)

test_check("lincov")
