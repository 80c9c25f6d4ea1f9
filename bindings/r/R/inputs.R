# From what users hold to named pairs. Each reader gives the `tails` and `heads` of arrows, the names that may stand
# at each end, and whether the arrows have a direction. An arrow runs from a resource to its consumer.

refuse <- function(...) stop(..., call. = FALSE)

# A factor goes by its levels, and a large number is written out in full.
as_names <- function(values) {
  if (anyNA(values)) refuse("a name is NA; drop those rows with na.omit()")
  names <- if (is.numeric(values)) sprintf("%.15g", values) else enc2utf8(as.character(values))
  if (!all(nzchar(trimws(names)))) refuse("a name is blank; drop those rows")
  names
}

distinct_names <- function(values, count, prefix = "") {
  names <- if (is.null(values)) sprintf("%s%d", prefix, seq_len(count)) else as_names(values)
  if (anyDuplicated(names)) {
    refuse("the name \"", names[anyDuplicated(names)], "\" is there twice; merge the two, or use make.unique()")
  }
  names
}

# Names on one side of a square matrix serve for both.
named_square <- function(cells) {
  if (nrow(cells) != ncol(cells)) {
    refuse("the matrix must be square; for a list of pairs give a data frame with the columns from and to")
  }
  if (is.null(rownames(cells))) rownames(cells) <- colnames(cells)
  if (is.null(colnames(cells))) colnames(cells) <- rownames(cells)
  if (!setequal(rownames(cells), colnames(cells))) {
    refuse("the rows and the columns have different names; read the file with check.names = FALSE")
  }
  cells
}

could_be_pairs <- function(cells) {
  ends <- cells[, seq_len(min(2, ncol(cells)))]
  is.numeric(cells) && is.null(rownames(cells)) && .Call(c_could_be_pairs, as.double(ends), ncol(cells))
}

check_not_pairs <- function(cells, is_web) {
  if (is_web && could_be_pairs(cells)) {
    refuse("this could be a list of links; give a data frame of resource and consumer, or for a matrix web != 0")
  }
  # Two edges make a square too.
  if (!is_web && identical(dim(cells), c(2L, 2L)) && could_be_pairs(rbind(cells, cells))) {
    refuse("this could be a list of pairs; give a data frame with the columns from and to, or for a matrix cells != 0")
  }
}

arrows_of_matrix <- function(cells, question, reverse) {
  if (!is.numeric(cells) && !is.logical(cells)) {
    refuse("the matrix holds text; for links give a data frame with the columns resource and consumer, or from and to")
  }
  if (!all(is.finite(cells))) refuse("the matrix has NA or infinite entries; put 0 where there is no link")
  is_web <- question == "web"
  check_not_pairs(cells, is_web)
  axes <- if (is_web && !isTRUE(reverse)) c(names(dimnames(cells)), "", "")[1:2]
  if (!is_web) cells <- named_square(cells)
  rows <- distinct_names(rownames(cells), nrow(cells))
  columns <- distinct_names(colnames(cells), ncol(cells))
  .Call(c_check_labels, c(rows, columns), axes)
  entries <- which(unclass(cells) != 0, arr.ind = TRUE)
  list(tails = rows[entries[, 1]], heads = columns[entries[, 2]], tail_names = rows, head_names = columns)
}

place_of <- function(name, headings) {
  if (!is.character(name) || length(name) != 1) refuse("source, target and weight are each the name of one column")
  if (!name %in% headings) refuse("there is no column \"", name, "\" left to choose")
  match(name, headings)
}

# Which rows are pairs, by the list of the `others` columns.
are_pairs <- function(others, count, weight, resources = NULL) {
  headings <- as.character(names(others))
  texts <- function(values) {
    if (!is.atomic(values) || length(values) != count) return(rep("", count))
    ifelse(is.na(values), "", as.character(values))
  }
  place <- if (is.null(weight)) length(others) + 1 else place_of(weight, headings)
  .Call(c_find_pairs, headings, as.character(unlist(lapply(others, texts))), place, resources, count)
}

ends_of_frame <- function(frame, question, chosen) {
  if (is.null(chosen$source) != is.null(chosen$target)) refuse("give both source and target, or neither")
  if (!is.null(chosen$source)) {
    source <- place_of(chosen$source, names(frame))
    return(c(source, place_of(chosen$target, replace(names(frame), source, NA))))
  }
  ends <- .Call(c_find_ends, names(frame), c(boxes = 0L, web = 2L, order = 3L)[[question]])
  if (ends[1] > ncol(frame)) {
    refuse(
      "name two columns resource and consumer, or from and to, or choose them with source and target; ",
      "if the frame is a matrix, put its names in its row names and give as.matrix()"
    )
  }
  ends
}

arrows_of_frame <- function(frame, question, chosen, reverse) {
  ends <- ends_of_frame(frame, question, chosen)
  resources <- if (question == "web" && !isTRUE(reverse)) names(frame)[ends[1]]
  kept <- are_pairs(as.list(frame)[-ends], nrow(frame), chosen$weight, resources)
  list(tails = as_names(frame[[ends[1]]][kept]), heads = as_names(frame[[ends[2]]][kept]))
}

arrows_of_igraph <- function(graph, weight) {
  names <- distinct_names(igraph::vertex_attr(graph, "name"), igraph::vcount(graph))
  kept <- are_pairs(igraph::edge_attr(graph), igraph::ecount(graph), weight)
  ends <- igraph::as_edgelist(graph, names = FALSE)[kept, , drop = FALSE]
  list(tails = names[ends[, 1]], heads = names[ends[, 2]], tail_names = names, undirected = !igraph::is_directed(graph))
}

# The `question` is boxes, web or order. `chosen` has the source, the target and the weight that the caller has named.
read_arrows <- function(given, question, chosen, reverse = FALSE) {
  if (is.data.frame(given)) return(arrows_of_frame(given, question, chosen, reverse))
  is_igraph <- inherits(given, "igraph")
  if (length(c(chosen$source, chosen$target, if (!is_igraph) chosen$weight)) > 0) {
    refuse("source, target and weight name columns of a data frame")
  }
  if (is_igraph) return(arrows_of_igraph(given, chosen$weight))
  if (inherits(given, "Community")) {
    links <- unclass(given)$trophic.links
    if (is.null(links)) refuse("the community has no trophic links")
    species <- as_names(unclass(given)$nodes$node)
    return(list(tails = as_names(links$resource), heads = as_names(links$consumer), tail_names = species))
  }
  if (length(dim(given)) == 2) return(arrows_of_matrix(as.matrix(given), question, reverse))
  refuse("give a matrix, a data frame of links, an igraph graph or a cheddar community")
}

choice <- function(source, target, weight) list(source = source, target = target, weight = weight)

turned <- function(arrows, reverse) {
  if (!isTRUE(reverse) && !isFALSE(reverse)) refuse("reverse must be TRUE or FALSE")
  if (isTRUE(arrows$undirected)) refuse("an undirected graph does not say which way its links run; give a directed one")
  if (reverse) arrows[c("tails", "heads")] <- arrows[c("heads", "tails")]
  if (reverse && !is.null(arrows$head_names)) {
    arrows[c("tail_names", "head_names")] <- arrows[c("head_names", "tail_names")]
  }
  arrows
}

numbered <- function(arrows) {
  labels <- unique(c(arrows$tail_names, rbind(arrows$tails, arrows$heads)))
  list(labels = as.character(labels), firsts = match(arrows$tails, labels), seconds = match(arrows$heads, labels))
}

# The names of the `consumers` and `resources` that have a link, and of all that can be in a pair which traits predict.
read_links <- function(web, chosen, reverse) {
  arrows <- turned(read_arrows(web, "web", chosen, reverse), reverse)
  if (inherits(web, "igraph") && length(arrows$tails) > 2 && all(igraph::which_mutual(web))) {
    refuse("every arrow goes both ways, so they do not say who eats; give the matrix, or mode = \"out\"")
  }
  consumers <- intersect(c(arrows$head_names, arrows$heads), arrows$heads)
  resources <- intersect(c(arrows$tail_names, arrows$tails), arrows$tails)
  more <- if (!is.null(arrows$head_names)) {
    arrows[c("head_names", "tail_names")]
  } else if (any(consumers %in% resources)) {
    list(resources, consumers)
  }
  c(arrows[c("heads", "tails")], list(
    consumers = consumers, resources = resources,
    all_consumers = union(consumers, more[[1]]), all_resources = union(resources, more[[2]])
  ))
}

# The consumers come first.
web_of <- function(links, consumers = links$consumers, resources = links$resources) {
  list(
    labels = as.character(c(consumers, resources)), consumers = length(consumers),
    firsts = match(links$heads, consumers), seconds = match(links$tails, resources)
  )
}

read_arcs <- function(arcs, circle, half_open) {
  if (!is.numeric(circle) || length(circle) != 1) refuse("the circle must be one number, such as 24 for hours")
  if (!isTRUE(half_open) && !isFALSE(half_open)) refuse("half_open must be TRUE or FALSE")
  frame <- as.data.frame(arcs)
  ends <- if (ncol(frame) == 2 && is.null(colnames(arcs))) 1:2 else match(c("start", "end"), tolower(names(frame)))
  if (anyNA(ends)) refuse("name two columns start and end, or give a matrix with two columns and no names for them")
  if (!all(vapply(frame[ends], is.numeric, TRUE))) refuse("the starts and the ends must be numbers")
  labels <- if (is.null(frame[["label"]])) rownames(frame) else frame[["label"]]
  list(
    labels = as_names(labels), circle = as.double(circle), half_open = half_open,
    starts = as.double(frame[[ends[1]]]), ends = as.double(frame[[ends[2]]])
  )
}
