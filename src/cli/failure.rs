//! Why the command ends early.

use crate::read::Problem;
use boxicity::{AnswerError, Error};

#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error("{0}")]
    Input(#[from] Problem),
    #[error("cannot write the output: {0}")]
    Output(#[from] std::io::Error),
    #[error("interrupted")]
    Interrupted,
}

impl From<Error> for Failure {
    fn from(error: Error) -> Failure {
        Failure::Input(match error {
            Error::Cancelled => return Failure::Interrupted,
            Error::NoSuitablePoint => Problem::new(error.to_string(), "Leave out --method"),
            Error::WrongPair { .. } => {
                Problem::new(format!("verification failed: {error}"), "This is a bug; please report it")
            }
            other => other.into(),
        })
    }
}

impl From<AnswerError> for Failure {
    fn from(error: AnswerError) -> Failure {
        match error {
            AnswerError::Library(error) => error.into(),
            other => Failure::Input(other.into()),
        }
    }
}
