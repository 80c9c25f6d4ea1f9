# The table of cases that the command, Python, Julia and R must all read alike.

pairs_read <- function(case) {
  given <- read.csv(text = gsub(";", "\n", case$table), check.names = FALSE)
  if (case$shape == "matrix") {
    labels <- stats::setNames(list(given[[1]], names(given)[-1]), c(names(given)[1], ""))
    given <- matrix(unlist(given[-1]), nrow(given), dimnames = labels)
  }
  words <- strsplit(strsplit(case$options, " ")[[1]], "=")
  options <- stats::setNames(lapply(words, `[`, 2), vapply(words, `[`, "", 1))
  reverse <- "reverse" %in% names(options)
  chosen <- options[names(options) != "reverse"]
  arrows <- turned(read_arrows(given, case$question, chosen, reverse), reverse)
  paste(sort(unique(paste0(arrows$tails, ">", arrows$heads)), method = "radix"), collapse = " ")
}

test_that("each table has its one meaning", {
  cases <- read.delim("tables.tsv", colClasses = "character")
  for (case in split(cases, seq_len(nrow(cases)))) {
    if (case$outcome == "read") {
      expect_equal(pairs_read(case), case$pairs, info = case$why)
    } else {
      expect_error(pairs_read(case), "drop|reverse|keep|weight|no column", info = case$why)
    }
  }
})

test_that("every question takes the columns", {
  frame <- data.frame(a = c("w", "x", "y", "z", "w"), b = c("x", "y", "z", "w", "y"), n = c(1, 1, 1, 1, 0))
  asked <- function(question, ...) question(frame, ..., source = "a", target = "b", weight = "n")
  expect_equal(asked(boxicity)$dimension, 2)
  expect_equal(asked(cubicity)$dimension, 2)
  expect_equal(asked(boxicity_fit, 1)$false_pairs, 1)
  expect_equal(asked(niche_dimension)$dimension, 1)
  expect_equal(asked(niche_fit, 1)$overlap, 1)
  expect_equal(asked(compare_traits, c(w = 1, x = 2, y = 3, z = 4), 1)$overlap[1], 1)
  expect_error(asked(order_dimension), "cycle")
  expect_error(boxicity(diag(3), weight = "n"), "data frame")
  expect_error(boxicity(frame, source = "a"), "both source and target")
})
