# From what users hold to named pairs. Each reader gives the `tails` and `heads` of arrows, the names that may stand
# at each end, and whether the arrows have a direction. An arrow runs from a resource to its consumer.

refuse <- function(...) stop(..., call. = FALSE)

end_columns <- list(
  c("resource", "consumer"), c("prey", "predator"), c("plant", "pollinator"), c("host", "parasite"),
  c("below", "above"), c("lower", "upper"), c("source", "target"), c("from", "to")
)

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

arrows_of_matrix <- function(cells, is_square) {
  if (!is.numeric(cells) && !is.logical(cells)) {
    refuse("the matrix holds text; for links give a data frame with the columns resource and consumer, or from and to")
  }
  if (!all(is.finite(cells))) refuse("the matrix has NA or infinite entries; put 0 where there is no link")
  if (is_square && nrow(cells) == 2 && could_be_links(cells, least_rows = 2)) {
    refuse("this could be a list of pairs; give a data frame with the columns from and to, or for a matrix cells != 0")
  }
  if (is_square) cells <- named_square(cells)
  rows <- distinct_names(rownames(cells), nrow(cells))
  columns <- distinct_names(colnames(cells), ncol(cells))
  totals <- grep("^(all|sum|(grand )?totals?|num(\\.+|ber)[ .]?of[ .].*)$", c(rows, columns), ignore.case = TRUE)
  if (length(totals) > 0) {
    refuse("\"", c(rows, columns)[totals[1]], "\" seems to hold totals; drop it, or rename it")
  }
  entries <- which(unclass(cells) != 0, arr.ind = TRUE)
  list(tails = rows[entries[, 1]], heads = columns[entries[, 2]], tail_names = rows, head_names = columns)
}

check_zeros <- function(columns) {
  for (at in seq_along(columns)) {
    values <- columns[[at]]
    if ((is.numeric(values) || is.logical(values)) && any(values == 0, na.rm = TRUE)) {
      refuse("a 0 in the column \"", names(columns)[at], "\" could mean no link; drop those rows, or that column")
    }
  }
}

arrows_of_frame <- function(frame) {
  found <- Filter(function(ends) all(ends %in% tolower(names(frame))), end_columns)
  if (length(found) == 0) {
    refuse(
      "name two columns resource and consumer, or from and to; ",
      "if the frame is a matrix, put its names in its row names and give as.matrix()"
    )
  }
  ends <- match(found[[1]], tolower(names(frame)))
  check_zeros(frame[-ends])
  words <- unlist(lapply(frame[-ends], as.character))
  says_eats <- any(grepl("^(eats|(preys|feeds)[ _]?on)$", words, ignore.case = TRUE))
  list(
    tails = as_names(frame[[ends[1]]]), heads = as_names(frame[[ends[2]]]),
    tails_eat = says_eats && found[[1]][1] %in% c("source", "from")
  )
}

arrows_of_igraph <- function(graph) {
  names <- distinct_names(igraph::vertex_attr(graph, "name"), igraph::vcount(graph))
  attributes <- igraph::edge_attr(graph)
  check_zeros(attributes[names(attributes) != "id"])
  ends <- igraph::as_edgelist(graph, names = FALSE)
  list(tails = names[ends[, 1]], heads = names[ends[, 2]], tail_names = names, undirected = !igraph::is_directed(graph))
}

read_arrows <- function(source, is_square) {
  if (inherits(source, "igraph")) return(arrows_of_igraph(source))
  if (inherits(source, "Community")) {
    links <- unclass(source)$trophic.links
    if (is.null(links)) refuse("the community has no trophic links")
    species <- as_names(unclass(source)$nodes$node)
    return(c(arrows_of_frame(links[c("resource", "consumer")]), list(tail_names = species)))
  }
  if (is.data.frame(source)) return(arrows_of_frame(source))
  if (length(dim(source)) == 2) return(arrows_of_matrix(as.matrix(source), is_square))
  refuse("give a matrix, a data frame of links, an igraph graph or a cheddar community")
}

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

could_be_links <- function(cells, least_rows = ncol(cells) + 1) {
  is_narrow <- is.numeric(cells) && is.null(rownames(cells)) && ncol(cells) %in% 2:3 && nrow(cells) >= least_rows
  is_narrow && isTRUE(all(cells[, 1:2] >= 1 & cells[, 1:2] %% 1 == 0) && any(cells[, 1:2] > 1))
}

# Only its own names can show that a matrix is transposed, or is really a list of links.
check_web_matrix <- function(cells, reverse) {
  sides <- tolower(c(names(dimnames(cells)), "", ""))
  is_turned <- grepl("consumer|predator|pollinator|parasite", sides[1]) || grepl("resource|prey|plant|host", sides[2])
  if (is_turned && !isTRUE(reverse)) {
    refuse("this matrix has its consumers in its rows; give t(web), or reverse = TRUE")
  }
  if (could_be_links(cells)) {
    refuse("this could be a list of links; give a data frame of resource and consumer, or for a matrix web != 0")
  }
}

# The names of the `consumers` and `resources` that have a link, and of all that can be in a pair which traits predict.
read_links <- function(web, reverse) {
  if (is.matrix(web)) check_web_matrix(web, reverse)
  arrows <- turned(read_arrows(web, is_square = FALSE), reverse)
  if (isTRUE(arrows$tails_eat) && !reverse) refuse("a column says that the first eats the second; give reverse = TRUE")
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
