//! Writing answers. Boxes are worked out as they are written, so no output sits in memory.

mod json;
mod summary;
mod svg;
mod tables;

use crate::answer::Answer;
use crate::arguments::{Arguments, Style};
use crate::input::{Input, Remarks};
use boxicity::{Interval, Representation};
use std::io::{self, BufWriter, IsTerminal, StdoutLock, Write};

#[derive(Default)]
struct Totals {
    inputs: u64,
    circular_arc: u64,
    optimal: u64,
}

pub struct Printer<'a> {
    arguments: &'a Arguments,
    name: &'a str,
    out: BufWriter<StdoutLock<'static>>,
    is_terminal: bool,
    totals: Totals,
}

impl<'a> Printer<'a> {
    pub fn new(arguments: &'a Arguments, name: &'a str) -> Self {
        let out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
        Printer { arguments, name, out, is_terminal: io::stdout().is_terminal(), totals: Totals::default() }
    }

    pub fn print(&mut self, input: &Input, answer: &Answer, skipped: u64) -> io::Result<()> {
        let (style, out, solved) = (self.arguments.style(), &mut self.out, answer.result.as_ref().ok());
        if let (Some(path), Some(solved)) = (&self.arguments.svg, solved) {
            let picture = svg::draw(input, solved);
            match style {
                Style::Picture => out.write_all(picture.as_bytes())?,
                _ => std::fs::write(path, picture)
                    .map_err(|error| io::Error::new(error.kind(), format!("{}: {error}", path.display())))?,
            }
        }
        let is_first = self.totals.circular_arc == 0;
        match (style, solved) {
            (Style::Summary, _) => summary::write(out, self.name, input, answer, self.totals.inputs == 0)?,
            (Style::Json, _) => json::write(out, input, answer, self.arguments.model, skipped)?,
            (Style::Count, Some(solved)) => writeln!(out, "{}", solved.bounds.upper)?,
            (Style::Count, None) => writeln!(out, "-")?,
            (Style::Boxes, Some(solved)) => tables::write_boxes(out, input, solved, is_first)?,
            (Style::Model, Some(solved)) => tables::write_model(out, input, solved, is_first)?,
            (Style::Picture, _) | (Style::Boxes | Style::Model, None) => {}
        }
        self.totals.inputs += 1;
        self.totals.circular_arc += u64::from(solved.is_some());
        self.totals.optimal += u64::from(solved.is_some_and(|solved| solved.is_optimal()));
        if self.is_terminal { self.flush() } else { Ok(()) }
    }

    pub fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }

    /// Writes the notes, and says whether every graph was circular-arc.
    pub fn finish(mut self, remarks: &Remarks) -> io::Result<bool> {
        let (style, Totals { inputs, circular_arc, optimal }) = (self.arguments.style(), self.totals);
        let shows_refusals =
            matches!(style, Style::Summary | Style::Json | Style::Count) && self.arguments.svg.is_none();
        let left_out = (circular_arc < inputs && !shows_refusals).then(|| match inputs {
            1 => "the graph is not circular-arc, so it has no arcs or boxes to show".to_owned(),
            _ => format!(
                "{} of {inputs} graphs are not circular-arc, and were left out",
                inputs - circular_arc
            ),
        });
        let none = (inputs == 0).then(|| "there are no graphs in it".to_owned());
        let mut notes = remarks.notes().chain(left_out).chain(none);
        if style == Style::Summary {
            if inputs != 1 {
                writeln!(
                    self.out,
                    "\n{inputs} graphs: {circular_arc} circular-arc, of which {optimal} proved optimal"
                )?;
            }
            notes.try_for_each(|note| writeln!(self.out, "Note: {note}."))?;
        }
        self.out.flush()?;
        notes.for_each(|note| _ = writeln!(io::stderr(), "boxicity: {}: note: {note}.", self.name));
        Ok(circular_arc == inputs)
    }
}

fn sides(boxes: &Representation, vertex: usize) -> impl Iterator<Item = Interval> {
    boxes.vertex_box(vertex).expect("the vertex is one of the result's")
}
