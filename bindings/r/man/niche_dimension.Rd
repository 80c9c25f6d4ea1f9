\name{niche_dimension}
\alias{niche_dimension}
\alias{niche_fit}
\title{How many traits explain a food web}
\description{
Each resource becomes a point, and each consumer a box that holds the points of all that it eats.
\code{niche_dimension} seeks the fewest axes on which no box holds any other point. \code{niche_fit} takes a number of
axes, and seeks the fewest \emph{false pairs}: a consumer, and a resource in its box that it does not eat.
}
\usage{
niche_dimension(web, ..., reverse = FALSE,
  source = NULL, target = NULL, weight = NULL)

niche_fit(web, dimension, traits = NULL, ..., reverse = FALSE,
  source = NULL, target = NULL, weight = NULL)
}
\arguments{
\item{web}{A matrix with resources in its rows and consumers in its columns, where any entry but 0 is a link. Or a data
frame with the columns \code{resource} and \code{consumer}, \code{prey} and \code{predator}, or \code{from} and
\code{to}. Or a directed igraph graph whose arrows run from resource to consumer, or a cheddar community. A species with
no link is left out.}
\item{source, target}{The names of a data frame's columns for the resource and the consumer, where its headings do not say.}
\item{weight}{The name of a column, or of an igraph's attribute, in which a 0 means no link.}
\item{dimension}{The most axes that the fit may use, measured traits included.}
\item{traits}{Measured traits, each of which is one axis. They are given as for \code{\link{compare_traits}}, but
only numbers are used, and every resource needs a value. If no axis is free, the overlap is that of \code{compare_traits},
and so a species that nothing eats can be a resource too.}
\item{...}{The options of \code{\link{boxicity}}. A fit takes the first four, and those for the picture.}
\item{reverse}{Whether the web is given the other way round. Nothing in a plain matrix can show that, so a printed result
names who was read as a consumer.}
}
\value{
\code{niche_dimension} gives a list like that of \code{\link{boxicity}}.

\code{niche_fit} gives a list with the count \code{false_pairs}, those \code{pairs} as a data frame, the \code{overlap},
which is the links as a share of links and false pairs together, the number of \code{axes}, each consumer's \code{ranges} in the
traits' own units, and the \code{boxes}. It is
the best fit that was found, and proves no bound. It has \code{print}, \code{plot} and \code{as.data.frame}.
}
\seealso{\code{vignette("pond", package = "boxicity")} does a whole study.}
\examples{
pond <- read.csv(system.file("extdata", "pond.csv", package = "boxicity"), comment.char = "#")
niche_dimension(pond)
niche_fit(pond, 1)$overlap
}
