//! `--save`.

use crate::failure::Failure;
use crate::read::{Content, Input};
use crate::{files, signals};
use boxicity::{Answer, AnswerError, Bounds, Error, Options, Question, Representation};
use std::io;
use std::path::Path;

/// Gives the bounds that the file then holds.
///
/// A resumed answer keeps its own list of pairs, whose order seeds the next search.
pub fn save(
    input: &Input,
    resumed: Option<&Answer>,
    boxes: &Representation,
    path: &Path,
) -> Result<Bounds, Failure> {
    let about = match &input.content {
        _ if let Some(resumed) = resumed => resumed.input().clone(),
        Content::Order(poset) => boxicity::Input::Order(poset.clone()),
        Content::Arcs(arcs) if boxes.question() == Question::Cubes => {
            boxicity::Input::Graph(arcs.model.graph()?)
        }
        Content::Arcs(arcs) => boxicity::Input::Arcs(arcs.model.clone()),
        Content::Graph(graph) => boxicity::Input::Graph(graph.clone()),
        Content::Web(web) => boxicity::Input::Web(web.clone()),
    };
    let failure = |error| match error {
        AnswerError::WrongBoxes(error) | AnswerError::WrongProof(error) => Failure::Bug(error),
        AnswerError::Library(
            error @ (Error::OutOfMemory | Error::Cancelled | Error::CrossedBounds { .. }),
        ) => error.into(),
        other => io::Error::other(format!("{}: {other}; it is as it was", files::name(path))).into(),
    };
    let options = Options::default().progress(&|_| signals::go_on());
    let mut answer = Answer::new(about, boxes.clone(), &options).map_err(failure)?;
    answer.set_labels((0..boxes.vertex_count()).map(|vertex| input.labels.get(vertex).into()).collect())?;
    answer.save_with(path, &options).map_err(failure)
}
