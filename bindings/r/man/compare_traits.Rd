\name{compare_traits}
\alias{compare_traits}
\title{Which measured traits explain a food web}
\description{
A trait of resources predicts a link if the resource's value is within the range of those that the consumer eats. A trait
of consumers does so if the consumer's value is within the range of those that eat the resource. For text, that is "one
of". A species with no value widens no range, and is not ruled out. A combination predicts what all of its traits do.
}
\usage{
compare_traits(web, traits, most, shuffles = 0, ..., reverse = FALSE,
  source = NULL, target = NULL, weight = NULL)
}
\arguments{
\item{web, reverse, source, target, weight}{As for \code{\link{niche_dimension}}. Every cell of a matrix can be predicted. For links it is every
pair of species or, if none both eats and is eaten, each resource with each consumer.}
\item{traits}{A data frame with the species in a column or in its row names, a named vector, or a list of either. Values
may be numbers, logicals, text or factors, and \code{NA} is no value. A trait is offered for both sides, unless it is
named like \code{"consumer:mass"}.}
\item{most}{The most traits in a combination. There may be 100,000 combinations.}
\item{shuffles}{How often the species' values are dealt out again, to set each combination against chance.}
\item{...}{\code{seed} and \code{threads}.}
}
\value{
A data frame with a row for each combination, by \code{size} and then the best first. \code{overlap} is the links as a
share of the \code{predicted} pairs. With shuffles, \code{shuffled_overlap} is their mean, and \code{p} the share that do
as well, counting the real values as one. The best of many combinations is flattered by having been chosen.
}
\examples{
read <- function(name) read.csv(system.file("extdata", name, package = "boxicity"), comment.char = "#")
compare_traits(read("pond.csv"), read("pond-mass.csv"), 2, shuffles = 99)
}
