//! Boxes and arcs as CSV.

use super::sides;
use crate::answer::Answer;
use crate::read::{Content, Input};
use boxicity::{ArcModel, Interval};
use std::io::{Result, Write};

/// Writes a label so that a spreadsheet shows it as text and never runs it as a formula.
pub fn write_label(out: &mut impl Write, label: &str) -> Result<()> {
    let guard = if label.trim_start().starts_with(['=', '+', '-', '@']) || label.starts_with(['\t', '\r']) {
        "'"
    } else {
        ""
    };
    // Quoted even for a semicolon or a tab, which some spreadsheets also split at.
    match label.contains([',', ';', '\t', '"', '\r', '\n'])
        || label.is_empty()
        || label.starts_with(['#', '%'])
    {
        true => write!(out, "\"{guard}{}\"", label.replace('"', "\"\"")),
        false => write!(out, "{guard}{label}"),
    }
}

/// The fields that name a vertex. In a file of many graphs, the graph's line comes first.
fn write_vertex(out: &mut impl Write, input: &Input, vertex: usize) -> Result<()> {
    input.line.map_or(Ok(()), |line| write!(out, "{line},"))?;
    write_label(out, &input.labels.get(vertex))?;
    match &input.content {
        Content::Web(web) => {
            out.write_all(if vertex < web.consumer_count() { b",consumer" } else { b",resource" })
        }
        _ => Ok(()),
    }
}

/// An element of an order has one place in each dimension. The columns of a fit have names of their own.
pub fn write_boxes(out: &mut impl Write, input: &Input, answer: &Answer, is_first: bool) -> Result<()> {
    let dimension = answer.fitted.as_ref().map(|fitted| fitted.fit.dimension());
    let Some(dimension) = dimension.or(answer.solved.as_ref().map(|solved| solved.bounds.upper)) else {
        return Ok(());
    };
    let role = if matches!(input.content, Content::Web(_)) { ",role" } else { "" };
    let ends = match (&input.content, &answer.fitted) {
        (Content::Order(_), None) => &["place"][..],
        (Content::Order(_), Some(_)) => &["fit_place"],
        (_, Some(_)) => &["fit_low", "fit_high"],
        (_, None) => &["low", "high"],
    };
    let write_side = |out: &mut dyn Write, side: Interval| {
        [side.low, side.high][..ends.len()].iter().try_for_each(|end| write!(out, ",{end}"))
    };
    if input.line.is_none() {
        write!(out, "label{role}")?;
        (0..dimension).try_for_each(|at| ends.iter().try_for_each(|end| write!(out, ",{end}_{at}")))?;
        for vertex in 0..input.content.vertex_count() {
            writeln!(out)?;
            write_vertex(out, input, vertex)?;
            sides(answer, vertex).try_for_each(|side| write_side(out, side))?;
        }
        return writeln!(out);
    }
    // Graphs differ in dimension, so each side gets a row.
    if is_first {
        writeln!(out, "line,label{role},dimension,{}", ends.join(","))?;
    }
    for vertex in 0..input.content.vertex_count() {
        if dimension == 0 {
            write_vertex(out, input, vertex)?;
            writeln!(out, ",,,")?;
        }
        for (dimension, side) in sides(answer, vertex).enumerate() {
            write_vertex(out, input, vertex)?;
            write!(out, ",{dimension}")?;
            write_side(out, side)?;
            writeln!(out)?;
        }
    }
    Ok(())
}

pub fn write_model(out: &mut impl Write, input: &Input, model: &ArcModel, is_first: bool) -> Result<()> {
    if is_first {
        writeln!(out, "{}label,start,end,circle", if input.line.is_some() { "line," } else { "" })?;
    }
    for (vertex, (start, end)) in model.arcs().iter().enumerate() {
        write_vertex(out, input, vertex)?;
        writeln!(out, ",{start},{end},{}", model.circumference())?;
    }
    Ok(())
}
