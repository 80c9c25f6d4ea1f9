//! BED: a sequence, a 0-based start, an end that is not included, and optionally a name.

use crate::read::build::common::*;
use crate::read::build::sequences::{Sequences, after_base, bare, check_start, coordinate, sequence_length};
use boxicity::Ends;

pub fn fits(document: &Document) -> bool {
    if document.opening().any(|line| {
        ["track name=", "browser position", "#chrom"].iter().any(|start| starts_like(line, start))
    }) {
        return true;
    }
    // A name and two counts, and names that repeat or look like chromosomes, as labels would not.
    let name = |line| match fields(line)[..] {
        [name, start, end, ..] if !is_count(name) && is_count(start) && is_count(end) => Some(name),
        _ => None,
    };
    let names: Option<Vec<&str>> =
        document.opening().filter(|line| !line.starts_with('#')).map(name).collect();
    let is_sequence = |names: Vec<&str>| {
        (0..names.len()).any(|at| names[at].starts_with("chr") || names[..at].contains(&names[at]))
    };
    document.opening().any(|line| line.contains('\t')) && names.is_some_and(is_sequence)
}

/// Any blanks may separate fields, but a row that tabs split well may have spaces in its names.
fn fields(line: &str) -> Vec<&str> {
    let by_tabs = first_fields(line.split('\t').map(bare));
    if ends(&by_tabs).is_ok() || (by_tabs.len() > 2 && !by_tabs[..3].iter().any(|field| field.contains(' ')))
    {
        by_tabs
    } else {
        first_fields(line.split_whitespace().map(bare))
    }
}

pub fn read(document: &Document, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    let (given, mut sequences) = (sequence_length(settings)?, Sequences::new(settings));
    let mut rows = Vec::new();
    let mut farthest = 0;
    for (line, text) in numbered(document.text) {
        let fields = fields(text);
        let is_heading =
            rows.is_empty() && fields.get(1).is_some_and(|field| field.to_lowercase().ends_with("start"));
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
            if fields.get(9).is_some_and(|blocks| blocks.parse().is_ok_and(|count: u64| count > 1)) {
                remarks.note("a feature with several blocks was read as one arc, from its start to its end");
            }
            if fields.get(5) == Some(&"-") && end < start && start - end < given.unwrap_or(start) / 2 {
                let cause = "this minus-strand row could run backward, or wrap most of the way round";
                return Err(Problem::new(
                    cause,
                    "Put its low end first, or if it wraps, add the length to its end",
                )
                .at(line));
            }
            let name = fields.get(3).filter(|name| !["", "."].contains(name));
            let label = name.map_or_else(|| format!("{start}-{end}"), |name| name.to_string());
            rows.push((line, start, end, label));
        }
    }
    // A row of no length lies between two bases. No half-open arc meets just those that hold both.
    let has_points = rows.iter().any(|row| row.1 == row.2);
    let mut draft =
        Draft::new(Kind::Number, if has_points { Ends::Closed } else { Ends::HalfOpen }, settings);
    for (line, start, end, label) in rows {
        let (start, end) = match start == end {
            true => (after_base(start), after_base(start)),
            false => ((start + i64::from(has_points)).into(), end.into()),
        };
        draft.push(Record { line, start, end }, &label);
    }
    let shown = if has_points { " but held as 1-based and closed," } else { "" };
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
    draft.convention =
        format!("BED, 0-based and half-open,{shown} on {} of {length}", quoted(sequences.finish()?));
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
