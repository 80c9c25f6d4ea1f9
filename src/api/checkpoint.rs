//! Saving the best answer while a call runs, and at its end.

use crate::answer::{Answer, AnswerError, Input, copied_labels};
use crate::data::options::{Checkpoint, Options};
use crate::data::representation::Representation;
use crate::data::subject::Subject;
use crate::support::error::{Error, Result};
use crate::support::file::check_writable;
use std::io::ErrorKind;

/// Runs `find`, and saves what it finds to the checkpoint of the options, if they have one.
///
/// A result is worth more than its copy, so a save that fails ends nothing. The result tells of the last one.
pub fn with_checkpoint(
    subject: Subject,
    options: &Options,
    find: impl FnOnce(&Options) -> Result<Representation>,
) -> Result<Representation> {
    let Some(checkpoint) = options.checkpoint else {
        let mut boxes = find(options)?;
        boxes.checkpoint_failure = None;
        return Ok(boxes);
    };
    let labels = checkpoint.labels.len();
    if labels > 0 && labels != subject.vertex_count() {
        return Err(Error::LabelMismatch { labels, vertices: subject.vertex_count() });
    }
    check_writable(checkpoint.path).map_err(|error| Error::Unwritable(error.kind()))?;
    let keep = |boxes: &Representation| {
        let _ = save(subject, boxes, checkpoint);
        options.on_checkpoint.inspect(|callback| callback(boxes));
    };
    let mut boxes = find(&options.on_checkpoint(&keep))?;
    boxes.checkpoint_failure = save(subject, &boxes, checkpoint).err().map(cause);
    Ok(boxes)
}

fn save(
    subject: Subject,
    boxes: &Representation,
    checkpoint: Checkpoint,
) -> std::result::Result<(), AnswerError> {
    let mut answer = Answer::new(Input::copied(subject)?, boxes.try_clone()?, &Options::default())?;
    answer.set_labels(copied_labels(checkpoint.labels)?)?;
    answer.save(checkpoint.path)
}

fn cause(failure: AnswerError) -> ErrorKind {
    match failure {
        AnswerError::Io(error) => error.kind(),
        AnswerError::Library(Error::OutOfMemory) => ErrorKind::OutOfMemory,
        AnswerError::Library(Error::TooLarge { .. }) => ErrorKind::FileTooLarge,
        _ => ErrorKind::Other,
    }
}
