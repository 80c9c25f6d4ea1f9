//! The answer in words.

use crate::answer::{Answer, Fitted, Solved};
use crate::arguments::{Arguments, Method};
use crate::read::{Arcs, Content, Dial, Input, Labels, month_starts, printable};
use boxicity::{Question, Representation, counted};
use std::io::{Result, Write};

/// Vertices that are named before a list is cut short.
const NAMED: usize = 12;

pub fn write(
    out: &mut impl Write,
    name: &str,
    input: &Input,
    answer: &Answer,
    arguments: &Arguments,
    is_first: bool,
) -> Result<()> {
    if is_first {
        writeln!(out, "Read {name}: {}.", input.convention)?;
        first_row(input).map_or(Ok(()), |row| writeln!(out, "{row}."))?;
    }
    if let Some(line) = input.line {
        write!(out, "\nLine {line}: ")?;
    }
    writeln!(out, "{}.", size(&input.content, answer.edge_count.unwrap_or(0)))?;
    match (&answer.solved, &answer.witness) {
        _ if let Some(fitted) = &answer.fitted => write_fit(out, fitted, &input.labels)?,
        (Some(solved), _) => {
            for (name, limit, verdict) in arguments.verdicts(solved.bounds) {
                let word = verdict.map_or("unsettled", |holds| if holds { "yes" } else { "no" });
                writeln!(out, "A{} {limit}: {word}.", name[1..].replace('_', " "))?;
            }
            if let Some(method) = arguments.method {
                writeln!(out, "Method: {}.", method_name(method))?;
            }
            writeln!(out, "{}.", verdict(solved))?;
            if let Some(boxes) = &solved.boxes {
                writeln!(out, "Why at least {}: {}.", solved.bounds.lower, reason(boxes, &input.labels))?;
                write_minimal(out, boxes)?;
            }
            if solved.is_verified {
                match (solved.question, solved.boxes.as_ref().and_then(super::cube_side)) {
                    (Question::Order, _) => {
                        writeln!(out, "Verified: the linear orders agree on exactly the comparable pairs.")?
                    }
                    (Question::Web { .. }, _) => {
                        writeln!(out, "Verified: each box holds exactly its consumer's resources.")?
                    }
                    (_, Some(side)) => {
                        writeln!(out, "Verified: the cubes, of side {side}, meet exactly as the input says.")?
                    }
                    _ => writeln!(out, "Verified: the boxes meet exactly as the input says.")?,
                }
            }
        }
        (None, None) => writeln!(out, "Not a circular-arc graph.")?,
        (None, Some(witness)) => {
            let vertices = witness.vertices();
            let minimal = if witness.is_minimal() {
                "though any fewer of them do"
            } else {
                "and fewer of them may not either"
            };
            let names = joined(vertices.iter().map(|&vertex| shown(&input.labels, vertex)), NAMED);
            writeln!(
                out,
                "Not a circular-arc graph.\nWhy: these {} vertices have no arc model, {minimal}: {names}.",
                vertices.len()
            )?;
        }
    }
    Ok(())
}

fn method_name(method: Method) -> &'static str {
    match method {
        Method::Fewest => "the fewest folds",
        Method::Algorithm1 => "Algorithm 1 of Adiga, Babu and Chandran",
        Method::Algorithm2 => "Algorithm 2 of Adiga, Babu and Chandran",
    }
}

fn shapes(question: Question) -> &'static str {
    match question {
        Question::Order => "the linear orders",
        Question::Cubes => "the cubes",
        _ => "the boxes",
    }
}

/// How to see the boxes and, if the bounds differ, what could close them.
pub fn next_step(answer: &Answer, arguments: &Arguments) -> Option<String> {
    let Some(solved) = &answer.solved else {
        return answer
            .fitted
            .as_ref()
            .map(|fitted| format!("--csv prints {}", shapes(fitted.fit.question())));
    };
    let shapes = shapes(solved.question);
    let is_settled =
        arguments.has_limit() && arguments.verdicts(solved.bounds).all(|(.., verdict)| verdict.is_some());
    let closing = if solved.is_optimal() {
        ""
    } else if arguments.algorithm().is_some() {
        ", and leaving out --method could close the bounds"
    } else if arguments.arcs_only {
        ", and leaving out --arcs-only could close the bounds"
    } else if !answer.is_searched {
        ", and --search could close the bounds"
    } else if is_settled {
        ", and leaving out --at-most and --at-least could close the bounds"
    } else {
        ", and a longer search, by --time-limit SECONDS or --effort X, could close the bounds"
    };
    Some(format!("--csv prints {shapes}{closing}"))
}

fn write_minimal(out: &mut impl Write, boxes: &Representation) -> Result<()> {
    let Some(is_minimal) = boxes.evidence().is_minimal() else { return Ok(()) };
    match is_minimal {
        true => writeln!(out, "Minimal: without any one of them, the bound is lower.")?,
        false => writeln!(out, "Not shown to be minimal: the effort ran out first.")?,
    }
    boxes
        .evidence_graph6()
        .map_err(std::io::Error::other)?
        .map_or(Ok(()), |text| writeln!(out, "Their subgraph as graph6: {text}"))
}

pub fn fit_verdict(Fitted { fit, traits }: &Fitted) -> String {
    let measured = if traits.is_empty() {
        String::new()
    } else {
        format!(" (measured: {})", printable(&traits.join(", "), 200))
    };
    let overlap = fit.rounded_overlap();
    let pairs = counted(fit.false_pairs().len(), "false pair", "false pairs");
    format!(
        "Fit in {}{measured}: {pairs}, overlap {overlap}",
        counted(fit.dimension(), "dimension", "dimensions")
    )
}

fn write_fit(out: &mut impl Write, fitted: &Fitted, labels: &Labels) -> Result<()> {
    let fit = &fitted.fit;
    let name = |vertex| printable(&labels.get(vertex), 40);
    writeln!(out, "{}.", fit_verdict(fitted))?;
    if fit.false_pairs().is_empty() {
        return writeln!(
            out,
            "Verified: no pair is false, so that many dimensions are enough. Fewer may be."
        );
    }
    let (what, kept) = match fit.question() {
        Question::Order => {
            ("incomparable, but stands the same way in every linear order", "each is a linear extension")
        }
        Question::Web { .. } => {
            ("a consumer whose box holds a resource that it does not eat", "all that should meet does")
        }
        _ => ("boxes that meet with no edge", "all that should meet does"),
    };
    let pairs =
        joined(fit.false_pairs().iter().map(|&[a, b]| format!("({} | {})", name(a), name(b))), NAMED / 2);
    let doubt = if fit.trait_count() < fit.dimension() { ", and a better fit may exist" } else { "" };
    writeln!(out, "This is no exact answer{doubt}. Each false pair is {what}:\n  {pairs}.")?;
    writeln!(out, "Verified: {kept}, and no other pair is false.")
}

pub fn verdict(solved: &Solved) -> String {
    match solved.is_optimal() {
        true => format!("Dimension {}, proved optimal", solved.bounds.upper),
        false => format!(
            "Dimension {}, not proved optimal: the lower bound is {}",
            solved.bounds.upper, solved.bounds.lower
        ),
    }
}

pub fn size(content: &Content, pairs: u64) -> String {
    let count = content.vertex_count();
    let pairs = pairs as usize;
    match content {
        Content::Arcs(_) => {
            format!("{}, {}", counted(count, "arc", "arcs"), counted(pairs, "pair meets", "pairs meet"))
        }
        Content::Graph(_) => {
            format!("{}, {}", counted(count, "vertex", "vertices"), counted(pairs, "edge", "edges"))
        }
        Content::Order(_) => {
            format!("{}, {} given", counted(count, "element", "elements"), counted(pairs, "pair", "pairs"))
        }
        Content::Web(web) => format!(
            "{}, {}, {}",
            counted(web.consumer_count(), "consumer", "consumers"),
            counted(web.resource_count(), "resource", "resources"),
            counted(pairs, "link", "links")
        ),
    }
}

/// The file's first arc, edge or link, as it was understood.
fn first_row(input: &Input) -> Option<String> {
    let name = |vertex: u32| format!("\"{}\"", printable(&input.labels.get(vertex as usize), 40));
    match (&input.content, input.first_pair) {
        (Content::Arcs(arcs), _) if !arcs.model.arcs().is_empty() => {
            Some(format!("First arc: {}, {}", name(0), arcs.first.clone().unwrap_or_else(|| span(arcs, 0))))
        }
        (Content::Graph(_), Some([from, to])) if input.line.is_none() => {
            Some(format!("First edge: {} and {}", name(from), name(to)))
        }
        (Content::Web(_), Some([consumer, resource])) => {
            Some(format!("First link: {} eats {}", name(consumer), name(resource)))
        }
        (Content::Order(_), Some([below, above])) => {
            Some(format!("First pair: {} is below {}", name(below), name(above)))
        }
        _ => None,
    }
}

/// An arc's ends as people write them.
pub fn span(arcs: &Arcs, vertex: usize) -> String {
    const DAY: u64 = 86_400;
    let clock = |seconds: u64| match seconds % 60 {
        0 => format!("{:02}:{:02}", seconds / 3600, seconds / 60 % 60),
        rest => format!("{:02}:{:02}:{rest:02}", seconds / 3600, seconds / 60 % 60),
    };
    let shown = |at: f64| {
        let share = at.rem_euclid(arcs.model.circumference()) / arcs.model.circumference();
        let scaled = |length: f64| (share * length).round() as u64;
        match arcs.dial {
            Dial::Seconds(length) => clock(scaled(length)),
            Dial::Week => {
                let seconds = scaled(7.0 * DAY as f64);
                format!(
                    "{} {}",
                    ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"][(seconds / DAY % 7) as usize],
                    clock(seconds % DAY)
                )
            }
            Dial::Year => {
                let day = scaled(crate::read::DAYS_IN_YEAR as f64 * 24.0) / 24;
                let month = month_starts().take_while(|month| month.1 as u64 <= day).last();
                month.map_or_else(String::new, |(name, start)| {
                    format!("{} {}", day - start as u64 + 1, &name[..3])
                })
            }
            Dial::Plain(length) => (at * length / arcs.model.circumference()).to_string(),
            Dial::Line => at.to_string(),
        }
    };
    let (start, end) = arcs.model.arcs()[vertex];
    let until = if arcs.model.ends() == boxicity::Ends::HalfOpen { "until" } else { "to" };
    let whole = if end - start >= arcs.model.circumference() { " (the whole circle)" } else { "" };
    format!("from {} {until} {}{whole}", shown(start), shown(end))
}

pub fn reason(boxes: &Representation, labels: &Labels) -> String {
    // A web's species may have a box and a point under one name.
    let name = |vertex| match boxes.question() {
        Question::Web { .. } => printable(&labels.get(vertex), 40),
        _ => shown(labels, vertex),
    };
    boxes.explain(Some(&name)).to_string()
}

/// The label, with its place in the file if the label alone does not identify it.
fn shown(labels: &Labels, vertex: usize) -> String {
    match printable(&labels.get(vertex), 40) {
        label if label.is_empty() => format!("#{}", vertex + 1),
        label if labels.is_shared(vertex) => format!("{label} #{}", vertex + 1),
        label => label,
    }
}

fn joined(items: impl ExactSizeIterator<Item = String>, most: usize) -> String {
    let more = items.len().saturating_sub(most);
    let shown = items.take(most).collect::<Vec<_>>().join(", ");
    if more > 0 { format!("{shown} and {more} more") } else { shown }
}
