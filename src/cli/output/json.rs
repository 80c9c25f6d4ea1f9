//! One line of JSON for each answer. Fields may be added, but never changed or removed.

use crate::answer::{Answer, Solved};
use crate::input::Input;
use boxicity::EvidenceKind;
use std::io::{Result, Write};

fn list<W: Write, T>(
    out: &mut W,
    items: impl IntoIterator<Item = T>,
    mut write: impl FnMut(&mut W, T) -> Result<()>,
) -> Result<()> {
    out.write_all(b"[")?;
    for (index, item) in items.into_iter().enumerate() {
        if index > 0 {
            out.write_all(b",")?;
        }
        write(out, item)?;
    }
    out.write_all(b"]")
}

fn pair(out: &mut impl Write, first: i64, second: i64) -> Result<()> {
    Ok(serde_json::to_writer(out, &[first, second])?)
}

pub fn write(
    out: &mut impl Write,
    input: &Input,
    answer: &Answer,
    with_model: bool,
    skipped: u64,
) -> Result<()> {
    write!(out, "{{\"vertices\":{},\"edges\":{}", answer.vertex_count, answer.edge_count.unwrap_or(0))?;
    match input.line {
        Some(line) => write!(out, ",\"line\":{line}")?,
        None => write!(out, ",\"skipped\":{skipped}")?,
    }
    match &answer.result {
        Ok(solved) => write_solved(out, solved, with_model)?,
        Err(witness) => {
            write!(out, ",\"circular_arc\":false,\"dimension\":null,\"lower_bound\":null,\"optimal\":false")?;
            if let Some(witness) = witness {
                write!(out, ",\"witness\":{{\"minimal\":{},\"vertices\":", witness.is_minimal())?;
                serde_json::to_writer(&mut *out, witness.vertices())?;
                out.write_all(b"}")?;
            }
        }
    }
    if !answer.result.as_ref().is_ok_and(|solved| solved.boxes.is_none()) {
        out.write_all(b",\"labels\":")?;
        list(out, 0..answer.vertex_count, |out, vertex| {
            Ok(serde_json::to_writer(out, &input.labels.get(vertex))?)
        })?;
    }
    out.write_all(b"}\n")
}

fn write_solved(out: &mut impl Write, solved: &Solved, with_model: bool) -> Result<()> {
    let (bounds, optimal) = (solved.bounds, solved.is_optimal());
    write!(
        out,
        ",\"circular_arc\":true,\"dimension\":{},\"lower_bound\":{},\"optimal\":{optimal}",
        bounds.upper, bounds.lower
    )?;
    let Some(boxes) = &solved.boxes else { return Ok(()) };
    let kind = match boxes.evidence().kind() {
        EvidenceKind::None => "none",
        EvidenceKind::CocktailParty => "cocktail_party",
        EvidenceKind::CrossedPairs => "crossed_pairs",
        EvidenceKind::InducedCycle => "induced_cycle",
        EvidenceKind::NotInterval => "not_interval",
        _ => "other",
    };
    write!(out, ",\"verified\":{},\"evidence\":{{\"kind\":\"{kind}\",\"vertices\":", solved.is_verified)?;
    serde_json::to_writer(&mut *out, boxes.evidence().vertices())?;
    out.write_all(b"}")?;
    if with_model {
        write!(out, ",\"model\":{{\"circle\":{},\"arcs\":", solved.model.circumference())?;
        list(out, solved.model.arcs(), |out, &(start, end)| pair(out, start as i64, end as i64))?;
        out.write_all(b"}")?;
    }
    out.write_all(b",\"boxes\":")?;
    list(out, 0..boxes.vertex_count(), |out, vertex| {
        list(out, super::sides(boxes, vertex), |out, side| pair(out, side.low, side.high))
    })
}
