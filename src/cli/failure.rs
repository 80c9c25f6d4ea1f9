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
    Failed,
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
            Status::Failed => 5,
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
    #[error("out of memory. Allow it more, or use a smaller input.")]
    OutOfMemory,
    #[error("{0}. This is a bug; please report it.")]
    Bug(Error),
    #[error(
        "--lrat: the effort or the time ran out before the formula was refuted. Use --save and --check, which confirm this bound with no solver."
    )]
    Unrefuted,
    #[error("interrupted")]
    Interrupted,
}

impl Failure {
    pub fn status(&self) -> Status {
        match self {
            Failure::Input(_) => Status::BadInput,
            Failure::Output(_) | Failure::OutOfMemory | Failure::Bug(_) => Status::Failed,
            Failure::Unrefuted => Status::Unsettled,
            Failure::Interrupted => Status::Interrupted,
        }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Failure {
        Failure::Input(match error {
            Error::Cancelled => return Failure::Interrupted,
            Error::NoSuitablePoint => Problem::new(error.to_string(), "Leave out --method"),
            Error::Unsuitable(cause) => Problem::new(cause, "Check the files and the flags"),
            Error::OutOfMemory => return Failure::OutOfMemory,
            Error::OutOfEffort => return Failure::Unrefuted,
            Error::WrongPair { .. } | Error::Unproved(_) | Error::CrossedBounds { .. } => {
                return Failure::Bug(error);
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
