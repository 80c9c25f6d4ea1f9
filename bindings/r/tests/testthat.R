library(testthat)
library(boxicity)

test_check("boxicity")
