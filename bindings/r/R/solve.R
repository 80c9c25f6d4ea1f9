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

picture_options <- function(labels, title, groups, whole_names) {
  if (!is.null(title) && !(is.character(title) && length(title) == 1)) refuse("the title must be one string")
  if (!is.null(groups) && is.null(names(groups))) refuse("the groups need the vertices as their names")
  of_vertices <- if (!is.null(groups)) as.character(groups)[match(labels, names(groups))]
  of_vertices <- replace(of_vertices, is.na(of_vertices), "")
  list(title = title, groups = if (!is.null(groups)) of_vertices, whole_names = isTRUE(whole_names))
}

searched <- function(question, input, ..., title = NULL, groups = NULL, whole_names = FALSE) {
  options <- c(search_options(...), picture_options(input$labels, title, groups, whole_names))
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

boxicity <- function(graph, ..., source = NULL, target = NULL, weight = NULL) {
  searched("boxes", numbered(read_arrows(graph, "boxes", choice(source, target, weight))), ...)
}

cubicity <- function(graph, ..., source = NULL, target = NULL, weight = NULL) {
  searched("cubes", numbered(read_arrows(graph, "boxes", choice(source, target, weight))), ...)
}

niche_dimension <- function(web, ..., reverse = FALSE, source = NULL, target = NULL, weight = NULL) {
  searched("web", web_of(read_links(web, choice(source, target, weight), reverse)), ...)
}

order_dimension <- function(dag, ..., reverse = FALSE, source = NULL, target = NULL, weight = NULL) {
  searched("order", numbered(turned(read_arrows(dag, "order", choice(source, target, weight)), reverse)), ...)
}

fitted <- function(question, input, dimension, ends, ..., title = NULL, groups = NULL, whole_names = FALSE) {
  options <- c(effort_options(...), picture_options(input$labels, title, groups, whole_names))
  found <- .Call(c_solve, c(list(question = question, fit = check_count(dimension, "dimension")), input, options))
  colnames(found$ranges) <- sprintf("%s_%s", rep(input$trait_names, each = 2), c("low", "high"))
  ranges <- data.frame(label = input$labels, found$ranges, check.names = FALSE)
  pairs <- matrix(input$labels[found$pairs], ncol = 2, dimnames = list(NULL, ends))
  result <- list(
    axes = ncol(found$sides) %/% 2L, traits = input$trait_names, false_pairs = nrow(pairs),
    overlap = found$overlap, pairs = as.data.frame(pairs), boxes = boxes_frame(input, found$sides, "fit_"),
    ranges = ranges[seq_len(sum(input$consumers)), , drop = FALSE], svg = found$svg
  )
  structure(result, class = c("boxicity_fit", "boxicity_result"))
}

boxicity_fit <- function(graph, dimension, ..., source = NULL, target = NULL, weight = NULL) {
  input <- numbered(read_arrows(graph, "boxes", choice(source, target, weight)))
  fitted("boxes", input, dimension, c("from", "to"), ...)
}

niche_fit <- function(web, dimension, traits = NULL, ...,
                      reverse = FALSE, source = NULL, target = NULL, weight = NULL) {
  links <- read_links(web, choice(source, target, weight), reverse)
  axes <- axes_of(read_traits(traits, union(links$all_consumers, links$all_resources)))
  # A free axis can keep a species that nothing eats out of every box.
  resources <- if (length(axes) == check_count(dimension, "dimension")) links$all_resources else links$resources
  input <- c(web_of(links, resources = resources), values_of(axes, resources))
  fitted("web", input, dimension, c("consumer", "resource"), ...)
}
