//! BED: a sequence, a 0-based start, an end that is not included, and optionally a name.

use super::sequences::{Sequences, bare, check_start, coordinate};
use super::{Draft, Record, sequence_length};
use crate::input::lines::numbered;
use crate::input::position::{Kind, Style};
use crate::input::problem::{Outcome, Problem, quoted};
use crate::input::{Input, Remarks, Settings};
use boxicity::Ends;

pub fn read(text: &str, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    let (given, mut sequences) = (sequence_length(settings)?, Sequences::new(settings));
    let (mut draft, mut farthest) = (Draft::new(Kind::Number, Ends::HalfOpen), 0);
    for (line, text) in numbered(text) {
        // Any blanks may separate fields, but a file with tabs may have spaces in its names.
        let fields: Vec<&str> = match text.trim().contains('\t') {
            true => text.split('\t').map(bare).collect(),
            false => text.split_whitespace().map(bare).collect(),
        };
        let is_heading = draft.records.is_empty()
            && fields.get(1).is_some_and(|field| field.to_lowercase().ends_with("start"));
        if is_heading
            || text.trim_start().starts_with('#')
            || matches!(text.split_whitespace().next(), Some("track" | "browser"))
        {
            continue;
        }
        let Some((start, end)) = remarks.row(line, ends(&fields))? else { continue };
        if sequences.admit(fields[0], line) {
            given.map_or(Ok(()), |length| check_start(start, length)).map_err(|problem| problem.at(line))?;
            farthest = farthest.max(start).max(end);
            let name = fields.get(3).filter(|name| !["", "."].contains(name));
            let label = name.map_or_else(|| format!("{start}-{end}"), |name| name.to_string());
            draft.push(Record { line, start: start.into(), end: end.into() }, &label);
        }
    }
    let length = match given {
        Some(length) => format!("{length} bases"),
        None => {
            // Every length beyond the farthest coordinate gives the same graph.
            remarks.note(
                "BED gives no length, so only start > end wraps; if ends run past the origin, give --circle",
            );
            format!("at least {farthest} bases")
        }
    };
    draft.convention = format!("BED, 0-based and half-open, on {} of {length}", quoted(sequences.finish()?));
    draft.finish(given.unwrap_or(farthest + 1).into(), Style::default(), settings, remarks)
}

fn ends(fields: &[&str]) -> Outcome<(i64, i64)> {
    let [_, start, end, ..] = fields else {
        return Err(Problem::in_row(
            "a BED row needs a sequence, a start and an end, separated by tabs or spaces",
        ));
    };
    Ok((coordinate(start, "start", 0)?, coordinate(end, "end", 0)?))
}
