\name{boxicity}
\alias{boxicity}
\alias{cubicity}
\alias{arc_boxicity}
\alias{boxicity_fit}
\alias{order_dimension}
\title{Boxicity, cubicity and order dimension}
\description{
\code{boxicity} seeks boxes in few dimensions that meet exactly when their vertices are adjacent, and \code{cubicity}
cubes of one size. \code{order_dimension} seeks few linear orders whose intersection is a partial order.
\code{arc_boxicity} gives boxes that meet exactly when arcs on a circle do, in near-linear time. \code{boxicity_fit} keeps
every edge in a given number of dimensions, with few false pairs; its result is like that of \code{\link{niche_fit}}.
}
\usage{
boxicity(graph, ..., source = NULL, target = NULL, weight = NULL)

cubicity(graph, ..., source = NULL, target = NULL, weight = NULL)

order_dimension(dag, ..., reverse = FALSE,
  source = NULL, target = NULL, weight = NULL)

arc_boxicity(arcs, circle, ..., half_open = FALSE)

boxicity_fit(graph, dimension, ..., source = NULL, target = NULL, weight = NULL)
}
\arguments{
\item{graph}{An igraph graph, a square matrix in which any entry but 0 is an edge, or a data frame with the columns
\code{from} and \code{to}. Direction and loops are ignored.}
\item{dag}{The same, but directed. An arrow from a to b, or an entry in row a and column b, says that a is below b.}
\item{arcs}{A data frame with the numeric columns \code{start} and \code{end}, and perhaps \code{label}. An arc runs
upward from its start, and wraps round if its end is the smaller.}
\item{source, target}{The names of a data frame's columns for the two ends, where its headings do not say.}
\item{weight}{The name of a column, or of an igraph's attribute, in which a 0 means no edge.}
\item{circle}{The length of the circle, such as 24 for hours.}
\item{half_open}{Whether arcs that only touch do not meet.}
\item{dimension}{The most dimensions that a fit may use.}
\item{...}{Options. \describe{
\item{\code{effort}}{0 gives the first answer, and the default, 1, up to some seconds of work.}
\item{\code{time_limit}}{Seconds, after which the best answer so far is given.}
\item{\code{seed}}{With the effort, it fixes the result. \code{set.seed} has no effect here.}
\item{\code{threads}}{1 by default. The result of an effort does not depend on it.}
\item{\code{minimal}}{Whether to shrink the evidence until no vertex can be taken out.}
\item{\code{at_most}, \code{at_least}}{Work only on whether so many dimensions are enough, or are needed. The result's
field of that name is \code{TRUE}, \code{FALSE}, or \code{NA} if it was not settled.}
\item{\code{title}, \code{groups}, \code{whole_names}}{For the picture: its heading, or \code{""} for none; a named vector
that gives vertices a group, and so a colour; and whether long names are kept whole. \code{plot} also takes \code{main}
and \code{cex}.}
}}
\item{reverse}{Whether an arrow points down instead.}
}
\value{
A plain list, with \code{print}, \code{plot} and \code{as.data.frame}. The true value lies from \code{lower_bound} to
\code{dimension}, and \code{optimal} says whether the two are equal. Report both unless it is. \code{evidence} has the
vertices behind the lower bound, \code{minimal} whether each was shown to be needed, and \code{reason} the argument.
\code{boxes} has the ends of each box. An order also has its \code{realizer}.
}
\examples{
square <- data.frame(from = c("a", "b", "c", "d"), to = c("b", "c", "d", "a"))
boxicity(square)
arc_boxicity(data.frame(start = c(5, 11, 17, 22), end = c(12, 18, 23, 6)), 24)
order_dimension(data.frame(below = c("a", "a"), above = c("b", "c")))$realizer
}
