# Showing and saving results.

format.boxicity_answer <- function(x, ...) {
  name <- c(boxes = "Boxicity", cubes = "Cubicity", web = "Dimension of the web", order = "Order dimension")
  bounds <- if (x$optimal) paste0(x$dimension, ", proved") else paste0("from ", x$lower_bound, " to ", x$dimension)
  c(paste0(name[[x$question]], ": ", bounds, "."), sides_of(x), paste0("At least ", x$lower_bound, ": ", x$reason, "."))
}

format.boxicity_fit <- function(x, ...) {
  fixed <- if (length(x$traits) > 0) paste0(", with the traits ", toString(encodeString(x$traits)))
  overlap <- if (x$false_pairs > 0) min(x$overlap, 0.999) else 1
  quality <- sprintf("False pairs: %d. Overlap: %.3f.", x$false_pairs, overlap)
  c(paste0("Best fit found on ", x$axes, if (x$axes == 1) " axis" else " axes", fixed, "."), sides_of(x), quality)
}

# So that a web that was given the wrong way round is seen at once.
sides_of <- function(x) {
  roles <- intersect(c("consumer", "resource"), x$boxes$role)
  vapply(roles, function(role) {
    names <- x$boxes$label[x$boxes$role == role]
    paste0("Read as ", role, "s (", length(names), "): ", toString(encodeString(names), width = 60))
  }, "", USE.NAMES = FALSE)
}

print.boxicity_result <- function(x, ...) {
  writeLines(format(x))
  invisible(x)
}

as.data.frame.boxicity_result <- function(x, ...) x$boxes

check_path <- function(path) {
  if (!is.character(path) || length(path) != 1 || is.na(path)) refuse("the path must be one string")
  path.expand(path)
}

save_answer <- function(result, path) {
  if (!inherits(result, "boxicity_answer")) refuse("only an exact answer has a proof to save; use saveRDS() for a fit")
  .Call(c_save, result$json, check_path(path))
  invisible(result)
}

load_answer <- function(path) answer_of(.Call(c_solve, c(list(path = check_path(path)), effort_options())))

save_svg <- function(result, path) {
  if (!inherits(result, "boxicity_result")) refuse("give the result of a search or a fit")
  .Call(c_write, result$svg, check_path(path))
  invisible(result)
}
