# Replays the library's picture on an R device. It has one element a line, and only a few kinds of them.

attribute <- function(element, name, absent = NA) {
  found <- regmatches(element, regexec(paste0("^<[^>]* ", name, "=\"([^\"]*)\""), element))[[1]]
  if (length(found) > 0) found[2] else absent
}

numbers_in <- function(text) as.numeric(regmatches(text, gregexpr("-?[0-9.]+", text))[[1]])

measures <- function(element, ...) vapply(c(...), function(name) as.numeric(attribute(element, name, 0)), 0)

paint <- function(element, part, absent = "none") {
  colour <- sub("^#(.)(.)(.)$", "#\\1\\1\\2\\2\\3\\3", attribute(element, part, absent))
  if (colour == "none") return(NA)
  grDevices::adjustcolor(colour, as.numeric(attribute(element, paste0(part, "-opacity"), 1)))
}

draw_path <- function(element, width) {
  steps <- attribute(element, "d")
  at <- numbers_in(steps)
  # The axes go down and then across. Every other path is a straight line.
  corners <- matrix(if (grepl("V", steps)) at[c(1, 2, 1, 3, 4, 3)] else at, nrow = 2)
  graphics::lines(corners[1, ], corners[2, ], col = paint(element, "stroke"), lwd = width)
}

# `turn` is the place and the angle of the group that holds the text.
draw_text <- function(element, turn, scale) {
  words <- sub("^<[^>]*>(.*)</text>$", "\\1", element)
  entities <- c("&lt;" = "<", "&gt;" = ">", "&quot;" = "\"", "\u2605" = "*", "\u2026" = "...", "&amp;" = "&")
  for (entity in names(entities)) words <- gsub(entity, entities[[entity]], words, fixed = TRUE)
  offset <- measures(element, "x", "y")
  place <- complex(real = offset[1], imaginary = offset[2]) * exp(1i * pi * turn[3] / 180)
  graphics::text(
    turn[1] + Re(place), turn[2] + Im(place), words,
    adj = c(c(start = 0, middle = 0.5, end = 1)[[attribute(element, "text-anchor")]], 0), srt = -turn[3],
    cex = measures(element, "font-size") * scale / graphics::par("ps"), col = paint(element, "fill"),
    font = if (attribute(element, "font-weight") == "bold") 2 else 1
  )
}

draw_shape <- function(element, scale) {
  width <- as.numeric(attribute(element, "stroke-width", 1)) * scale * 96 / 72
  fill <- paint(element, "fill")
  border <- paint(element, "stroke")
  if (startsWith(element, "<path")) {
    draw_path(element, width)
  } else if (startsWith(element, "<rect")) {
    at <- measures(element, "x", "y", "width", "height")
    graphics::rect(at[1], at[2], at[1] + at[3], at[2] + at[4], col = fill, border = border, lwd = width)
  } else if (startsWith(element, "<circle")) {
    at <- measures(element, "cx", "cy", "r")
    angles <- seq(0, 2 * pi, length.out = 25)
    rim <- cbind(at[1] + at[3] * cos(angles), at[2] + at[3] * sin(angles))
    graphics::polygon(rim, col = fill, border = border, lwd = width)
  }
}

plot.boxicity_result <- function(x, ..., main = NULL, cex = 1) {
  if (...length() > 0) refuse("plot takes only main and cex; for colours, give groups to the search or the fit")
  elements <- strsplit(x$svg, "\n", fixed = TRUE)[[1]]
  is_heading <- grepl("^<text x=\"24.0\" y=\"(36|59).0\"", elements)
  if (!is.null(main)) elements <- elements[!is_heading]
  size <- measures(elements[1], "width", "height")
  before <- graphics::par(mar = rep(0, 4))
  on.exit(graphics::par(before))
  graphics::plot.new()
  graphics::plot.window(c(0, size[1]), c(size[2], 0), asp = 1, xaxs = "i", yaxs = "i")
  # Points for each of the picture's pixels.
  scale <- 72 * min(graphics::par("pin") / size)
  turn <- c(0, 0, 0)
  for (element in elements) {
    if (startsWith(element, "<g transform")) turn <- numbers_in(attribute(element, "transform"))
    if (element == "</g>") turn <- c(0, 0, 0)
    if (startsWith(element, "<text")) draw_text(element, turn, scale * cex) else draw_shape(element, scale)
  }
  if (!is.null(main)) graphics::text(size[1] / 2, 45, main, font = 2, cex = 20 * scale * cex / graphics::par("ps"))
  invisible(x)
}
