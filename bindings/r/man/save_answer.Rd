\name{save_answer}
\alias{save_answer}
\alias{load_answer}
\alias{save_svg}
\title{Save a proof or a picture}
\description{
\code{save_answer} writes the input, the boxes and the whole proof of the lower bound. The command
\code{boxicity --check} confirms such a file, and so does \code{check_answer.py}, which is in this package's
\code{python} folder. \code{load_answer} reads one back, and checks both bounds. \code{save_svg} writes the picture that \code{plot} draws.
}
\usage{
save_answer(result, path)

load_answer(path)

save_svg(result, path)
}
\arguments{
\item{result}{The result of a search. A fit has a picture, but no proof.}
\item{path}{The file. An answer is gzipped if the name ends in \code{.gz}.}
}
\value{The result, which only \code{load_answer} gives visibly.}
\examples{
path <- tempfile(fileext = ".json")
save_answer(boxicity(diag(3)), path)
unlink(path)
}
