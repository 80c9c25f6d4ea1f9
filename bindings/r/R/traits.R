# Measured traits. Each becomes a vector with a value or NA for each species of the web.

# Row names that are numbers are left over from a filter or a sort, and so never name the species.
traits_of_frame <- function(frame, species) {
  as_keys <- function(values) if (is.numeric(values)) sprintf("%.15g", values) else enc2utf8(as.character(values))
  keys <- c(lapply(frame, as_keys), list(if (is.character(attr(frame, "row.names"))) rownames(frame)))
  matches <- vapply(keys, function(names) sum(species %in% names), 0)
  key <- which.max(matches)
  if (matches[key] == 0) refuse("no column of the traits names species of the web, such as \"", species[1], "\"")
  lapply(frame[seq_along(frame) != key], function(values) structure(values, names = keys[[key]]))
}

# A named list with a named vector for each trait.
trait_list <- function(traits, species) {
  if (is.matrix(traits)) traits <- as.data.frame(traits)
  if (is.data.frame(traits)) return(traits_of_frame(traits, species))
  if (!is.list(traits)) return(if (is.null(traits)) list() else list(trait = traits))
  if (any(vapply(traits, is.data.frame, TRUE))) do.call(c, lapply(unname(traits), trait_list, species)) else traits
}

read_traits <- function(traits, species) {
  traits <- trait_list(traits, species)
  titles <- if (is.null(names(traits))) sprintf("trait %d", seq_along(traits)) else as_names(names(traits))
  sapply(unique(titles), simplify = FALSE, function(title) {
    parts <- lapply(unname(traits[titles == title]), function(own) {
      if (is.null(names(own))) refuse("the trait \"", title, "\" needs the species as its names")
      structure(if (is.numeric(own) || is.logical(own)) as.double(own) else as.character(own), names = names(own))
    })
    values <- unlist(parts)
    values <- values[names(values) %in% species & !is.na(values) & !values %in% ""]
    twice <- names(values)[values != values[names(values)]]
    if (length(twice) > 0) refuse("\"", twice[1], "\" is listed twice, with different values for \"", title, "\"")
    structure(values[match(species, names(values))], names = species)
  })
}

# The axes of a fit. Columns of text are left out, if there are others.
axes_of <- function(traits) {
  is_number <- vapply(traits, is.numeric, TRUE)
  if (length(traits) > 0 && !any(is_number)) refuse("the trait \"", names(traits)[1], "\" is not numeric")
  traits[is_number]
}

values_of <- function(axes, resources) {
  values <- Map(function(title, trait) {
    lacking <- resources[!is.finite(trait[resources])]
    if (length(lacking) > 0) refuse("the trait \"", title, "\" has no value for ", toString(dQuote(lacking, FALSE)))
    trait[resources]
  }, names(axes), axes)
  list(trait_names = as.character(names(axes)), traits = as.double(unlist(values)))
}

compare_traits <- function(web, traits, most, shuffles = 0, ...,
                           reverse = FALSE, source = NULL, target = NULL, weight = NULL) {
  links <- read_links(web, choice(source, target, weight), reverse)
  input <- web_of(links, links$all_consumers, links$all_resources)
  species <- unique(input$labels)
  traits <- read_traits(traits, species)
  values <- lapply(traits, function(own) if (is.numeric(own)) own else as.integer(factor(own)))
  kinds <- vapply(traits, is.character, TRUE) + 2L * startsWith(as.character(names(traits)), "resource:") +
    4L * startsWith(as.character(names(traits)), "consumer:")
  study <- list(
    question = "web", most = check_count(most, "most"), shuffles = check_count(shuffles, "shuffles"),
    species = match(input$labels, species), species_count = length(species), kinds = as.integer(kinds),
    traits = as.double(unlist(values))
  )
  found <- .Call(c_solve, c(study, input, effort_options(...)))
  titles <- outer(c("resource", "consumer"), sub("^(resource|consumer):", "", names(traits)), paste, sep = ":")
  rows <- data.frame(
    traits = vapply(found$members, function(members) paste(titles[members], collapse = "+"), ""),
    size = lengths(found$members), predicted = found$figures[1, ], overlap = found$figures[2, ]
  )
  if (shuffles > 0) cbind(rows, shuffled_overlap = found$figures[3, ], p = found$figures[4, ]) else rows
}
