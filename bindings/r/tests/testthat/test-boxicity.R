links <- data.frame(resource = c("roach", "carp", "perch", "carp"), consumer = c("pike", "pike", "otter", "heron"))
cells <- unclass(table(links))
mass <- c(roach = 30, perch = 200, carp = 900)

# The links that the boxes give, by a direct comparison.
held <- function(result) {
  frame <- as.data.frame(result)
  lows <- as.matrix(frame[grep("low_", names(frame))])
  highs <- as.matrix(frame[grep("high_", names(frame))])
  pairs <- expand.grid(box = which(frame$role == "consumer"), point = which(frame$role == "resource"))
  inside <- apply(pairs, 1, function(at) all(lows[at[1], ] <= lows[at[2], ] & lows[at[2], ] <= highs[at[1], ]))
  sort(paste(frame$label[pairs$point], frame$label[pairs$box])[inside])
}

test_that("every form of a web gives the same links", {
  factors <- data.frame(predator = factor(links$consumer), prey = factor(links$resource, rev(names(mass))))
  nodes <- data.frame(node = unique(unlist(links)))
  community <- structure(list(nodes = nodes, trophic.links = links), class = "Community")
  forms <- list(links, factors, cells, cells > 0, community)
  if (requireNamespace("igraph", quietly = TRUE)) forms <- c(forms, list(igraph::graph_from_data_frame(links)))
  for (web in forms) expect_equal(held(niche_dimension(web)), sort(paste(links$resource, links$consumer)))
  expect_equal(held(niche_dimension(t(cells), reverse = TRUE)), held(niche_dimension(links)))
})

test_that("what could be misread is refused with the way out", {
  expect_error(niche_dimension(t(cells)), "option reverse")
  expect_error(niche_dimension(replace(cells, 1, NA)), "put 0")
  expect_error(niche_dimension(rbind(cells, cells)), "make.unique")
  expect_error(niche_dimension(rbind(links, c(NA, "pike"))), "na.omit")
  expect_error(niche_dimension(cbind(links, seen = c(1, 0, 1, 1))), "could mean no edge")
  expect_error(niche_dimension(cbind(c(1, 2, 2), c(3, 3, 4))), "list of links")
  expect_error(niche_dimension(data.frame(a = 1, b = 2)), "name two columns")
  expect_error(order_dimension(data.frame(from = c("a", "b"), to = c("b", "a"))), "cycle")
  expect_error(niche_fit(links, 1, traits = mass[-1]), "roach")
  expect_error(niche_fit(links, 1, traits = list(mass = factor(mass))), "not numeric")
  expect_error(niche_fit(links, 0), "at least one")
})

test_that("a fit counts the pairs that its boxes hold falsely", {
  for (traits in list(mass, data.frame(mass), data.frame(species = names(mass), mass = unname(mass)))) {
    fit <- niche_fit(links, 1, traits = traits)
    expect_equal(setdiff(held(fit), held(niche_dimension(links))), "perch pike")
    expect_equal(c(fit$false_pairs, fit$overlap), c(1, 0.8))
  }
  expect_equal(niche_fit(links, 1)$false_pairs, 0)
})

test_that("graphs and orders have their known dimensions", {
  claw <- data.frame(from = "hub", to = 1:3)
  expect_equal(c(boxicity(claw)$dimension, cubicity(claw)$dimension), c(1, 2))
  crown <- order_dimension(rbind(cbind(0 * diag(3), 1 - diag(3)), matrix(0, 3, 6)))
  expect_equal(c(crown$lower_bound, lengths(crown$realizer)), c(3, 6, 6, 6))
})

paley <- outer(1:37, 1:37, function(u, v) matrix((u - v) %% 37 %in% ((1:36)^2 %% 37)))

test_that("an unproved dimension is shown as a range, and unsettled is NA", {
  open <- boxicity(paley, effort = 0, at_most = 7)
  expect_output(print(open), "Boxicity: from \\d+ to \\d+")
  expect_identical(open$at_most, NA)
})

test_that("results are plain objects that can be stored, drawn and checked", {
  niche <- niche_dimension(links)
  path <- tempfile()
  saveRDS(niche, path)
  save_answer(readRDS(path), path)
  grDevices::pdf(NULL)
  results <- list(niche, niche_fit(links, 2, mass), boxicity(diag(3)), order_dimension(links))
  for (result in results) expect_silent(plot(result))
  grDevices::dev.off()
  skip_on_os("windows")
  expect_identical(parallel::mclapply(1:2, function(at) niche_dimension(links), mc.cores = 2), list(niche, niche))
  skip_if(Sys.which("python3") == "")
  checker <- system.file("python", "check_answer.py", package = "boxicity")
  expect_match(system2("python3", shQuote(c(checker, path)), stdout = TRUE), "exactly 1")
})

test_that("Ctrl-C interrupts a search", {
  skip_on_os("windows")
  system(sprintf("(sleep 1; kill -INT %d)", Sys.getpid()), wait = FALSE)
  expect_equal(tryCatch(boxicity(paley, effort = 1e6), interrupt = function(signal) "interrupted"), "interrupted")
})

test_that("a time limit of R's own is an error that can be caught", {
  limited <- function() {
    setTimeLimit(elapsed = 0.5, transient = TRUE)
    on.exit(setTimeLimit())
    boxicity(paley, effort = 1e6)
  }
  expect_match(tryCatch(limited(), error = conditionMessage), "time limit")
  expect_equal(niche_dimension(links)$dimension, 1)
})

test_that("what is printed is rounded, and holds no control character", {
  diets <- data.frame(resource = c("a", "c", "a", "c", "b\033[2J"), consumer = c("x", "x", "y", "y", "z"))
  fit <- niche_fit(diets, 1, traits = c(a = 1, "b\033[2J" = 2, c = 3))
  expect_output(print(modifyList(fit, list(overlap = 2 / 3))), "Overlap: 0.667")
  expect_output(print(modifyList(fit, list(overlap = 0.9999))), "Overlap: 0.999")
  expect_false(any(grepl("\033", c(format(fit), format(niche_dimension(diets))))))
})

test_that("arcs, fits of graphs and saved answers work as the rest does", {
  shifts <- data.frame(label = letters[1:4], start = c(0, 6, 12, 18), end = c(6, 12, 18, 0))
  expect_equal(c(arc_boxicity(shifts, 24)$dimension, arc_boxicity(shifts, 24, half_open = TRUE)$dimension), c(2, 1))
  expect_error(arc_boxicity(links, 24), "start and end")
  square <- data.frame(from = c("a", "b", "c", "d"), to = c("b", "c", "d", "a"))
  expect_equal(boxicity_fit(square, 1)$overlap, 0.8)
  for (result in list(arc_boxicity(shifts, 24), cubicity(square), niche_dimension(links), order_dimension(links))) {
    path <- tempfile()
    save_answer(result, path)
    expect_equal(load_answer(path), result)
  }
  expect_error(load_answer(tempfile()), "No such file|cannot find")
})

read_example <- function(name) read.csv(system.file("extdata", name, package = "boxicity"), comment.char = "#")

test_that("the pond gives the table that every language does, and a fit the same overlap", {
  pond <- read_example("pond.csv")
  masses <- read_example("pond-mass.csv")
  rows <- compare_traits(pond, masses, 2, shuffles = 99)
  expect_equal(rows, read.csv("pond-compared.csv"))
  fit <- niche_fit(pond, 1, cbind(masses, kind = "any"), title = "Pond", groups = c(perch = "fish"))
  expect_equal(fit$overlap, rows$overlap[rows$traits == "resource:mass"])
  expect_equal(unlist(fit$ranges[fit$ranges$label == "heron", -1]), c(mass_low = 40, mass_high = 40000))
  grDevices::pdf(NULL)
  expect_silent(plot(fit, main = "Figure 1", cex = 1.2))
  expect_silent(plot(boxicity(data.frame(from = strrep("a", 50), to = "b"))))
  expect_error(plot(fit, col = "red"), "groups")
  grDevices::dev.off()
})

test_that("row numbers that a filter leaves are not taken for species", {
  web <- data.frame(resource = c(2, 4, 3), consumer = c(1, 1, 5))
  table <- na.omit(data.frame(id = c(9, 4, 2, 3), mass = c(NA, 10, 30, 20)))
  expect_equal(compare_traits(web, table, 1)$predicted, 4)
  expect_error(compare_traits(web, table["mass"], 1), "no column")
  kinds <- data.frame(id = 2:4, kind = factor(c("a", "b", "a")), flies = c(TRUE, TRUE, NA))
  expect_equal(compare_traits(web, kinds, 1)$predicted, c(3, 6))
  expect_error(compare_traits(web, rbind(table, c(2, 31)), 1), "twice")
})

test_that("tables that could mean another web are refused", {
  links <- data.frame(plant = c("a", "b", "b", "c"), pollinator = c("X", "X", "Y", "Y"), visits = c(3, 1, 2, 0))
  cells <- table(links[1:2])
  expect_error(niche_dimension(addmargins(cells)), "totals")
  expect_error(niche_dimension(t(cells)), "consumers in its rows")
  expect_equal(niche_dimension(t(cells), reverse = TRUE)$dimension, 1)
  expect_error(niche_dimension(data.frame(source = "owl", interaction = "eats", target = "vole")), "option reverse")
  expect_error(boxicity(matrix(c(1, 3, 2, 4), 2)), "list of pairs")
  skip_if_not_installed("igraph")
  expect_error(niche_dimension(igraph::graph_from_data_frame(links)), "could mean no edge")
  both_ways <- igraph::make_graph(c("a", "X", "X", "a", "b", "X", "X", "b"))
  expect_error(niche_dimension(both_ways), "both ways")
})
