//! How the command ends.

use crate::read::Problem;
use boxicity::{AnswerError, Error};

/// Of several, the later one counts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Done,
    NotCircularArc,
    Unsettled,
    WrongAnswer,
    BadInput,
    Interrupted,
}

impl Status {
    pub fn number(self) -> u8 {
        match self {
            Status::Done => 0,
            Status::NotCircularArc => 1,
            Status::BadInput => 2,
            Status::WrongAnswer => 3,
            Status::Unsettled => 4,
            Status::Interrupted => crate::signals::INTERRUPTED,
        }
    }
}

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
            Error::Unsuitable(cause) => Problem::new(cause, "Check the files and the flags"),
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
