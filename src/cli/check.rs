//! `--check`: both bounds of a saved answer, against nothing but the input in it.

use crate::failure::Failure;
use crate::output::summary::{reason, size};
use crate::read::{Content, Labels, Problem};
use crate::terminal::Terminal;
use boxicity::{Answer, AnswerError, Options, Question};
use std::io::{Read, Write, stdout};

/// Whether both hold.
pub fn run(mut source: impl Read, name: &str, terminal: &Terminal) -> Result<bool, Failure> {
    let mut bytes = Vec::new();
    source.read_to_end(&mut bytes).map_err(Problem::from)?;
    let answer =
        Answer::from_bytes(&bytes, &Options::default().progress(&|progress| terminal.report(None, progress)));
    terminal.clear();
    let answer = match answer {
        Err(error @ (AnswerError::WrongBoxes(_) | AnswerError::WrongProof(_))) => {
            // The status carries the verdict, even if nobody reads this.
            let _ = writeln!(stdout(), "{name} does not hold: {error}.");
            return Ok(false);
        }
        answer => answer?,
    };
    let (boxes, content, mut out) = (answer.boxes(), Content::saved(answer.input())?, stdout().lock());
    let (lower, upper) = (boxes.lower_bound(), boxes.dimension());
    let (what, how) = match boxes.question() {
        Question::Cubes => ("cubicity", "the cubes have one size, and meet exactly as the input says"),
        Question::Web { .. } => ("dimension of the web", "each box holds exactly its consumer's resources"),
        _ => ("boxicity", "the boxes meet exactly as the input says"),
    };
    writeln!(out, "Checked {name}: {}.", size(&content, content.pair_count()?))?;
    writeln!(out, "At most {upper}: {how}.")?;
    writeln!(out, "At least {lower}: {}.", reason(boxes, &Labels::saved(answer.labels())))?;
    let range = if lower == upper { format!("exactly {upper}") } else { format!("from {lower} to {upper}") };
    writeln!(out, "Both bounds hold: the {what} is {range}.")?;
    Ok(true)
}
