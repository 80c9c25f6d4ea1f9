//! One line of JSON for each answer.

use crate::answer::{Answer, Fitted, Solved};
use crate::arguments::Arguments;
use crate::read::{Content, Input};
use boxicity::{ArcModel, Evidence, Question};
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
    name: &str,
    input: &Input,
    answer: &Answer,
    arguments: &Arguments,
) -> Result<()> {
    write!(
        out,
        "{{\"vertices\":{},\"edges\":{}",
        input.content.vertex_count(),
        answer.edge_count.unwrap_or(0)
    )?;
    if arguments.files.len() > 1 && !arguments.merge {
        out.write_all(b",\"file\":")?;
        serde_json::to_writer(&mut *out, name)?;
    }
    match input.line {
        Some(line) => write!(out, ",\"line\":{line}")?,
        None => write!(out, ",\"skipped\":{}", input.skipped)?,
    }
    write!(out, ",\"read\":{{\"format\":\"{}\",\"how\":", input.format.name())?;
    serde_json::to_writer(&mut *out, &input.convention)?;
    out.write_all(b",\"notes\":")?;
    list(out, &input.notes, |out, note| Ok(serde_json::to_writer(out, &note)?))?;
    write!(out, "}},\"question\":\"{}\"", answer.question_name())?;
    if answer.fitted.is_none() && matches!(input.content, Content::Arcs(_) | Content::Graph(_)) {
        write!(out, ",\"circular_arc\":{}", answer.model.is_some())?;
    }
    if let Content::Web(web) = &input.content {
        write!(out, ",\"consumers\":{},\"resources\":{}", web.consumer_count(), web.resource_count())?;
    }
    if let Some(objects) = input.objects {
        write!(out, ",\"objects\":{objects},\"attributes\":{}", input.content.vertex_count() - objects)?;
    }
    match &answer.solved {
        Some(solved) => {
            write_solved(out, solved, answer.model.as_deref().filter(|_| arguments.model), arguments)?
        }
        None => write!(out, ",\"dimension\":null,\"lower_bound\":null,\"optimal\":false")?,
    }
    answer.fitted.iter().try_for_each(|fitted| write_fit(out, fitted, arguments))?;
    let has_boxes = answer
        .solved
        .as_ref()
        .map_or(answer.fitted.is_some() && !arguments.count, |solved| solved.boxes.is_some());
    if has_boxes && !matches!(input.content, Content::Order(_)) {
        out.write_all(b",\"boxes\":")?;
        list(out, 0..input.content.vertex_count(), |out, vertex| {
            list(out, super::sides(answer, vertex), |out, side| pair(out, side.low, side.high))
        })?;
    }
    if let Some(witness) = &answer.witness {
        write!(out, ",\"witness\":{{\"minimal\":{},\"vertices\":", witness.is_minimal())?;
        serde_json::to_writer(&mut *out, witness.vertices())?;
        out.write_all(b"}")?;
    }
    if has_boxes || (answer.solved.is_none() && answer.fitted.is_none()) {
        out.write_all(b",\"labels\":")?;
        list(out, 0..input.content.vertex_count(), |out, vertex| {
            Ok(serde_json::to_writer(out, &input.labels.get(vertex))?)
        })?;
    }
    out.write_all(b"}\n")
}

/// The fields of an exact answer stay null.
fn write_fit(out: &mut impl Write, Fitted { fit, traits }: &Fitted, arguments: &Arguments) -> Result<()> {
    write!(out, ",\"fit\":{},\"traits\":", fit.dimension())?;
    serde_json::to_writer(&mut *out, traits)?;
    write!(out, ",\"false_pairs\":{},\"overlap\":{:?}", fit.false_pairs().len(), fit.overlap())?;
    if !arguments.count {
        out.write_all(b",\"false_pair_list\":")?;
        serde_json::to_writer(&mut *out, fit.false_pairs())?;
        if fit.question() == Question::Order {
            return write_orders(out, fit.dimension(), |at| fit.linear_order(at));
        }
        out.write_all(b",\"trait_ranges\":")?;
        list(out, 0..fit.vertex_count(), |out, vertex| {
            let ranges: Vec<_> = (0..traits.len()).flat_map(|at| fit.trait_range(vertex, at)).collect();
            Ok(serde_json::to_writer(out, &ranges)?)
        })?;
    }
    Ok(())
}

fn write_solved(
    out: &mut impl Write,
    solved: &Solved,
    model: Option<&ArcModel>,
    arguments: &Arguments,
) -> Result<()> {
    let bounds = solved.bounds;
    let optimal = solved.is_optimal();
    write!(out, ",\"dimension\":{},\"lower_bound\":{},\"optimal\":{optimal}", bounds.upper, bounds.lower)?;
    for (name, _, verdict) in arguments.verdicts(bounds) {
        write!(out, ",\"{name}\":{}", serde_json::to_string(&verdict)?)?;
    }
    let Some(boxes) = &solved.boxes else { return Ok(()) };
    super::cube_side(boxes).map_or(Ok(()), |side| write!(out, ",\"side\":{side}"))?;
    write!(out, ",\"verified\":{},\"evidence\":", solved.is_verified)?;
    write_evidence(out, boxes.evidence(), false)?;
    if let Some(is_minimal) = boxes.evidence().is_minimal() {
        let graph6 = boxes.evidence_graph6().map_err(std::io::Error::other)?;
        write!(out, ",\"minimal\":{is_minimal},\"graph6\":{}", serde_json::to_string(&graph6)?)?;
    }
    out.write_all(b"}")?;
    if let Some(model) = model {
        write!(out, ",\"model\":{{\"circle\":{},\"arcs\":", model.circumference())?;
        list(out, model.arcs(), |out, &(start, end)| pair(out, start as i64, end as i64))?;
        out.write_all(b"}")?;
    }
    if solved.question == Question::Order {
        write_orders(out, bounds.upper, |at| boxes.linear_order(at))?;
    }
    Ok(())
}

fn write_orders(
    out: &mut impl Write,
    count: usize,
    order: impl Fn(usize) -> boxicity::Result<Vec<usize>>,
) -> Result<()> {
    out.write_all(b",\"orders\":")?;
    list(out, 0..count, |out, at| Ok(serde_json::to_writer(out, &order(at).map_err(std::io::Error::other)?)?))
}

/// All but the closing brace.
fn write_evidence<W: Write>(out: &mut W, evidence: &Evidence, is_part: bool) -> Result<()> {
    let kind = evidence.kind().name();
    write!(out, "{{\"kind\":\"{kind}\",\"vertices\":")?;
    serde_json::to_writer(&mut *out, evidence.vertices())?;
    if evidence.window() > 0 {
        write!(out, ",\"window\":{}", evidence.window())?;
    }
    if is_part {
        write!(out, ",\"bound\":{}", evidence.bound())?;
    } else if !evidence.parts().is_empty() {
        out.write_all(b",\"parts\":")?;
        list(out, evidence.parts(), |out, part| {
            write_evidence(out, part, true).and_then(|()| out.write_all(b"}"))
        })?;
    }
    Ok(())
}
