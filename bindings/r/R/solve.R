# The questions. man/ describes them.

check_count <- function(value, name) {
  if (!is.numeric(value) || length(value) != 1 || !isTRUE(value >= 0 && value < 2^31 && value == round(value))) {
    refuse(name, " must be one whole number from 0")
  }
  value
}

effort_options <- function(effort = NULL, time_limit = NULL, seed = 0, threads = 1) {
  for (amount in list(effort, time_limit)) {
    if (!is.null(amount) && !(is.numeric(amount) && length(amount) == 1)) refuse("effort and time_limit are numbers")
  }
  counts <- list(seed = check_count(seed, "seed"), threads = check_count(threads, "threads"))
  c(list(effort = effort, time_limit = time_limit), counts)
}

search_options <- function(..., minimal = FALSE, at_most = NULL, at_least = NULL) {
  if (!is.null(at_most) && !is.null(at_least)) refuse("give at_most or at_least, not both")
  question <- Filter(Negate(is.null), list(at_most = at_most, at_least = at_least))
  c(effort_options(...), list(minimal = isTRUE(minimal)), Map(check_count, question, names(question)))
}

boxes_frame <- function(input, sides, prefix = "") {
  frame <- data.frame(label = input$labels)
  if (!is.null(input$consumers)) {
    frame$role <- rep(c("consumer", "resource"), c(input$consumers, nrow(frame) - input$consumers))
  }
  colnames(sides) <- sprintf("%s%s_%d", prefix, c("low", "high"), rep(seq_len(ncol(sides) / 2), each = 2))
  cbind(frame, sides)
}

verdict <- function(is_yes, is_no) if (is_yes) TRUE else if (is_no) FALSE else NA

searched <- function(question, input, ...) {
  options <- search_options(...)
  found <- .Call(c_solve, c(list(question = question), input, options))
  dimension <- ncol(found$sides) %/% 2L
  result <- list(
    question = question, dimension = dimension, lower_bound = found$lower_bound,
    optimal = dimension == found$lower_bound, boxes = boxes_frame(input, found$sides),
    evidence = input$labels[found$evidence], minimal = found$minimal, reason = found$reason,
    svg = found$svg, json = found$json
  )
  most <- options[["at_most"]]
  least <- options[["at_least"]]
  if (!is.null(most)) result$at_most <- verdict(dimension <= most, found$lower_bound > most)
  if (!is.null(least)) result$at_least <- verdict(found$lower_bound >= least, dimension < least)
  structure(result, class = c("boxicity_answer", "boxicity_result"))
}

boxicity <- function(graph, ...) searched("boxes", numbered(read_arrows(graph, is_square = TRUE)), ...)

cubicity <- function(graph, ...) searched("cubes", numbered(read_arrows(graph, is_square = TRUE)), ...)

niche_dimension <- function(web, ..., reverse = FALSE) searched("web", read_web(web, reverse), ...)

order_dimension <- function(dag, ..., reverse = FALSE) {
  result <- searched("order", numbered(turned(read_arrows(dag, is_square = TRUE), reverse)), ...)
  places <- result$boxes[startsWith(names(result$boxes), "low_")] + 1
  names(places) <- sub("low", "place", names(places))
  result$boxes <- cbind(result$boxes["label"], places)
  result$realizer <- unname(lapply(places, function(place) result$boxes$label[order(place)]))
  result
}

niche_fit <- function(web, dimension, traits = NULL, ..., reverse = FALSE) {
  input <- read_web(web, reverse)
  traits <- read_traits(traits, input$labels[seq_along(input$labels) > input$consumers])
  request <- c(list(question = "web", fit = check_count(dimension, "dimension")), input, traits, effort_options(...))
  found <- .Call(c_solve, request)
  pairs <- matrix(input$labels[found$pairs], ncol = 2, dimnames = list(NULL, c("consumer", "resource")))
  result <- list(
    axes = ncol(found$sides) %/% 2L, traits = traits$trait_names, false_pairs = nrow(pairs),
    overlap = found$overlap, pairs = as.data.frame(pairs), boxes = boxes_frame(input, found$sides, "fit_"),
    svg = found$svg
  )
  structure(result, class = c("boxicity_fit", "boxicity_result"))
}
