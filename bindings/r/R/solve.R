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

answer_of <- function(found) {
  dimension <- ncol(found$sides) %/% 2L
  result <- list(
    question = c("boxes", "cubes", "web", "order")[found$question], dimension = dimension,
    lower_bound = found$lower_bound, optimal = dimension == found$lower_bound, boxes = boxes_frame(found, found$sides),
    evidence = found$labels[found$evidence], minimal = found$minimal, reason = found$reason,
    svg = found$svg, json = found$json
  )
  if (result$question == "order") {
    places <- result$boxes[startsWith(names(result$boxes), "low_")] + 1
    names(places) <- sub("low", "place", names(places))
    result$boxes <- cbind(result$boxes["label"], places)
    result$realizer <- unname(lapply(places, function(place) found$labels[order(place)]))
  }
  structure(result, class = c("boxicity_answer", "boxicity_result"))
}

searched <- function(question, input, ...) {
  options <- search_options(...)
  result <- answer_of(.Call(c_solve, c(list(question = question), input, options)))
  most <- options[["at_most"]]
  least <- options[["at_least"]]
  if (!is.null(most)) result$at_most <- verdict(result$dimension <= most, result$lower_bound > most)
  if (!is.null(least)) result$at_least <- verdict(result$lower_bound >= least, result$dimension < least)
  result
}

arc_boxicity <- function(arcs, circle, ..., half_open = FALSE) {
  searched("boxes", read_arcs(arcs, circle, half_open), ...)
}

boxicity <- function(graph, ...) searched("boxes", numbered(read_arrows(graph, is_square = TRUE)), ...)

cubicity <- function(graph, ...) searched("cubes", numbered(read_arrows(graph, is_square = TRUE)), ...)

niche_dimension <- function(web, ..., reverse = FALSE) searched("web", read_web(web, reverse), ...)

order_dimension <- function(dag, ..., reverse = FALSE) {
  searched("order", numbered(turned(read_arrows(dag, is_square = TRUE), reverse)), ...)
}

fitted <- function(question, input, dimension, ends, ...) {
  request <- c(list(question = question, fit = check_count(dimension, "dimension")), input, effort_options(...))
  found <- .Call(c_solve, request)
  pairs <- matrix(input$labels[found$pairs], ncol = 2, dimnames = list(NULL, ends))
  result <- list(
    axes = ncol(found$sides) %/% 2L, traits = input$trait_names, false_pairs = nrow(pairs),
    overlap = found$overlap, pairs = as.data.frame(pairs), boxes = boxes_frame(input, found$sides, "fit_"),
    svg = found$svg
  )
  structure(result, class = c("boxicity_fit", "boxicity_result"))
}

boxicity_fit <- function(graph, dimension, ...) {
  fitted("boxes", numbered(read_arrows(graph, is_square = TRUE)), dimension, c("from", "to"), ...)
}

niche_fit <- function(web, dimension, traits = NULL, ..., reverse = FALSE) {
  input <- read_web(web, reverse)
  traits <- read_traits(traits, input$labels[seq_along(input$labels) > input$consumers])
  fitted("web", c(input, traits), dimension, c("consumer", "resource"), ...)
}
