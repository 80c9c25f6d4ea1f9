//! Boxes and arcs as CSV.

use super::sides;
use crate::answer::Solved;
use crate::read::{Content, Input};
use boxicity::ArcModel;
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

pub fn write_boxes(out: &mut impl Write, input: &Input, solved: &Solved, is_first: bool) -> Result<()> {
    let Some(boxes) = &solved.boxes else { return Ok(()) };
    let role = if matches!(input.content, Content::Web(_)) { ",role" } else { "" };
    if input.line.is_none() {
        write!(out, "label{role}")?;
        (0..boxes.dimension()).try_for_each(|dimension| write!(out, ",low_{dimension},high_{dimension}"))?;
        for vertex in 0..boxes.vertex_count() {
            writeln!(out)?;
            write_vertex(out, input, vertex)?;
            sides(boxes, vertex).try_for_each(|side| write!(out, ",{},{}", side.low, side.high))?;
        }
        return writeln!(out);
    }
    // Graphs differ in dimension, so each side gets a row.
    if is_first {
        writeln!(out, "line,label{role},dimension,low,high")?;
    }
    for vertex in 0..boxes.vertex_count() {
        if boxes.dimension() == 0 {
            write_vertex(out, input, vertex)?;
            writeln!(out, ",,,")?;
        }
        for (dimension, side) in sides(boxes, vertex).enumerate() {
            write_vertex(out, input, vertex)?;
            writeln!(out, ",{dimension},{},{}", side.low, side.high)?;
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
