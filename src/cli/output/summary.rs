//! The answer in words.

use crate::answer::{Answer, Solved};
use crate::input::{Content, Input, Labels, printable};
use boxicity::{Evidence, EvidenceKind};
use std::io::{Result, Write};

/// Vertices that are named before a list is cut short.
const NAMED: usize = 12;

pub fn counted(count: u64, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}

pub fn write(out: &mut impl Write, name: &str, input: &Input, answer: &Answer, is_first: bool) -> Result<()> {
    if is_first {
        writeln!(out, "Read {name}: {}.", input.convention)?;
    }
    if let Some(line) = input.line {
        write!(out, "\nLine {line}: ")?;
    }
    let (vertices, edges) = (answer.vertex_count as u64, answer.edge_count.unwrap_or(0));
    match input.content {
        Content::Arcs(_) => writeln!(
            out,
            "{}, {}.",
            counted(vertices, "arc", "arcs"),
            counted(edges, "pair meets", "pairs meet")
        )?,
        Content::Graph { .. } => writeln!(
            out,
            "{}, {}.",
            counted(vertices, "vertex", "vertices"),
            counted(edges, "edge", "edges")
        )?,
    }
    match (&answer.solved, &answer.witness) {
        (Some(solved), _) => {
            writeln!(out, "{}.", verdict(solved))?;
            if let Some(evidence) = solved.boxes.as_ref().map(|boxes| boxes.evidence()) {
                writeln!(
                    out,
                    "Why at least {}: {}{}.",
                    solved.bounds.lower,
                    reason(evidence),
                    members(evidence, &input.labels)
                )?;
            }
            if solved.is_verified {
                writeln!(out, "Verified: the boxes meet exactly as the input says.")?;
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

pub fn verdict(solved: &Solved) -> String {
    match solved.is_optimal() {
        true => format!("Dimension {}, proved optimal", solved.bounds.upper),
        false => format!(
            "Dimension {}, not proved optimal: the lower bound is {}",
            solved.bounds.upper, solved.bounds.lower
        ),
    }
}

/// What the evidence shows, without naming its vertices.
pub fn reason(evidence: &Evidence) -> String {
    let count = evidence.vertices().len();
    match evidence.kind() {
        EvidenceKind::None => "all pairs meet, so no dimension is needed".into(),
        EvidenceKind::CocktailParty if count == 2 => "this pair does not meet".into(),
        EvidenceKind::CocktailParty => {
            format!("these {} pairs do not meet, and no dimension can separate two of them", count / 2)
        }
        EvidenceKind::CrossedPairs => {
            format!("these {} pairs do not meet, and no dimension can separate three of them", count / 2)
        }
        EvidenceKind::InducedCycle => {
            format!("these {count} form a cycle with no chord, which intervals cannot")
        }
        kind @ (EvidenceKind::CocktailRing | EvidenceKind::CrossedRing) => format!(
            "these {} pairs do not meet, and no dimension can separate {} of any {} in a row, going round",
            count / 2,
            if kind == EvidenceKind::CocktailRing { "two" } else { "three" },
            evidence.window()
        ),
        EvidenceKind::RefutedCore => format!(
            "a SAT solver shows that these {count} have no boxes in {} dimensions",
            evidence.bound() - 1
        ),
        EvidenceKind::Join => format!(
            "each of these {} parts meets all of the others, so their bounds add up",
            evidence.parts().len()
        ),
        _ => format!("these {count} meet in a way that intervals cannot"),
    }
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

fn members(evidence: &Evidence, labels: &Labels) -> String {
    let (vertices, name) = (evidence.vertices(), |&vertex: &usize| shown(labels, vertex));
    match evidence.kind() {
        EvidenceKind::None => String::new(),
        EvidenceKind::Join => {
            let part = |part: &Evidence| {
                format!(
                    "\n  At least {}: {}{}",
                    part.bound(),
                    reason(part),
                    members(part, labels).replace('\n', "\n  ")
                )
            };
            let more = evidence.parts().len().saturating_sub(NAMED);
            let rest = if more > 0 { format!("\n  and {more} more parts") } else { String::new() };
            format!(":{}{rest}", evidence.parts().iter().take(NAMED).map(part).collect::<String>())
        }
        EvidenceKind::CocktailParty
        | EvidenceKind::CrossedPairs
        | EvidenceKind::CocktailRing
        | EvidenceKind::CrossedRing => {
            format!(
                ":\n  {}",
                joined(
                    vertices.chunks(2).map(|pair| format!("({} | {})", name(&pair[0]), name(&pair[1]))),
                    NAMED / 2
                )
            )
        }
        _ => format!(":\n  {}", joined(vertices.iter().map(name), NAMED)),
    }
}
