//! Writing answers. Boxes are worked out as they are written, so no output sits in memory.

mod cnf;
mod json;
mod listing;
pub mod summary;
mod svg;
mod tables;

use crate::answer::Answer;
use crate::arguments::{Arguments, Style};
use crate::failure::Failure;
use crate::read::{Input, Remarks};
use boxicity::{Interval, Representation};
use std::io::{self, BufWriter, IsTerminal, StdoutLock, Write};
use std::path::Path;

#[derive(Default)]
struct Totals {
    inputs: u64,
    circular_arc: u64,
    solved: u64,
    optimal: u64,
}

pub struct Printer<'a> {
    arguments: &'a Arguments,
    name: &'a str,
    out: BufWriter<StdoutLock<'static>>,
    is_terminal: bool,
    totals: Totals,
    /// How the first input was read.
    convention: Option<String>,
}

impl<'a> Printer<'a> {
    pub fn new(arguments: &'a Arguments, name: &'a str) -> Self {
        let out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
        Printer {
            arguments,
            name,
            out,
            is_terminal: io::stdout().is_terminal(),
            totals: Totals::default(),
            convention: None,
        }
    }

    pub fn print(&mut self, input: &Input, answer: &Answer) -> Result<(), Failure> {
        let (style, out, solved) = (self.arguments.style(), &mut self.out, answer.solved.as_ref());
        if let (Some(path), Some(boxes)) =
            (&self.arguments.cnf, solved.and_then(|solved| solved.boxes.as_ref()))
        {
            save(path, &cnf::text(input, boxes.evidence(), !self.arguments.no_comments)?)?;
        }
        if let (Some(path), Some(solved)) = (&self.arguments.svg, solved) {
            let picture = svg::draw(input, answer.model.as_deref(), solved);
            if style == Style::Picture { out.write_all(picture.as_bytes())? } else { save(path, &picture)? }
        }
        let totals = &mut self.totals;
        match (style, solved, &answer.model) {
            (Style::Summary, ..) => summary::write(out, self.name, input, answer, totals.inputs == 0)?,
            (Style::Json, ..) => json::write(out, input, answer, self.arguments.model)?,
            (Style::Count, Some(solved), _) => writeln!(out, "{}", solved.bounds.upper)?,
            (Style::Count, None, _) => writeln!(out, "-")?,
            (Style::Boxes, Some(solved), _) => tables::write_boxes(out, input, solved, totals.solved == 0)?,
            (Style::Model, _, Some(model)) => {
                tables::write_model(out, input, model, totals.circular_arc == 0)?
            }
            (Style::Picture | Style::Boxes | Style::Model | Style::Edges, ..) => {}
        }
        totals.inputs += 1;
        totals.circular_arc += u64::from(answer.model.is_some());
        totals.solved += u64::from(solved.is_some());
        totals.optimal += u64::from(solved.is_some_and(|solved| solved.is_optimal()));
        self.convention.get_or_insert_with(|| input.convention.clone());
        if self.is_terminal {
            self.flush()?;
        }
        Ok(())
    }

    /// Prints the input itself, for `--edges`.
    pub fn list(&mut self, input: &Input) -> Result<(), Failure> {
        (self.totals.inputs, self.totals.solved, self.convention) = (1, 1, Some(input.convention.clone()));
        Ok(listing::write(&mut self.out, input)?)
    }

    pub fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }

    /// Writes how the file was read, and says whether every graph got an answer.
    pub fn finish(mut self, remarks: &Remarks) -> io::Result<bool> {
        let (style, Totals { inputs, circular_arc, solved, optimal }) = (self.arguments.style(), self.totals);
        let shows_refusals = matches!(style, Style::Summary | Style::Json | Style::Count)
            && self.arguments.single_outputs().next().is_none();
        let (shown, what) =
            if style == Style::Model { (circular_arc, "arcs") } else { (solved, "boxes without --search") };
        let left_out = (shown < inputs && !shows_refusals).then(|| match inputs {
            1 => format!("the graph is not circular-arc, so it has no {what}"),
            _ => {
                format!("{} of {inputs} graphs are not circular-arc, so they have no {what}", inputs - shown)
            }
        });
        let unproved = (style == Style::Count && self.arguments.searches() && optimal < solved)
            .then(|| format!("dimensions that are not proved optimal: {} of {solved}", solved - optimal));
        let none = (inputs == 0).then(|| "there are no graphs in it".to_owned());
        let notes: Vec<String> = remarks.notes().chain(left_out).chain(unproved).chain(none).collect();
        if style == Style::Summary {
            match (inputs, self.arguments.searches()) {
                (1, _) => {}
                (_, true) if self.arguments.settings.niche => {
                    writeln!(self.out, "\n{inputs} webs: {optimal} proved optimal")?
                }
                (_, true) => writeln!(
                    self.out,
                    "\n{inputs} graphs: {circular_arc} circular-arc; of all, {optimal} proved optimal"
                )?,
                (_, false) => writeln!(
                    self.out,
                    "\n{inputs} graphs: {circular_arc} circular-arc, of which {optimal} proved optimal"
                )?,
            }
            notes.iter().try_for_each(|note| writeln!(self.out, "Note: {note}."))?;
            if solved < inputs {
                writeln!(self.out, "For boxes all the same, run: {} --search", command_line())?;
            }
        }
        self.out.flush()?;
        // A summary on the screen has said it all.
        if style != Style::Summary || !self.is_terminal {
            let lines = self
                .convention
                .iter()
                .map(|how| format!("read as {how}"))
                .chain(notes.iter().map(|note| format!("note: {note}")));
            lines.for_each(|line| _ = writeln!(io::stderr(), "boxicity: {}: {line}.", self.name));
        }
        Ok(solved == inputs)
    }
}

/// This run's command, quoted for a shell, and without the `--method` that a search would refuse.
fn command_line() -> String {
    let (mut line, mut words) = ("boxicity".to_owned(), std::env::args_os().skip(1));
    while let Some(word) = words.next().map(|word| crate::read::printable(&word.to_string_lossy(), 4096)) {
        let is_plain =
            !word.is_empty() && word.chars().all(|mark| mark.is_alphanumeric() || "-_./:=,+".contains(mark));
        match word.as_str() {
            "--method" => _ = words.next(),
            _ if word.starts_with("--method=") => {}
            _ if is_plain => line += &format!(" {word}"),
            _ => line += &format!(" '{}'", word.replace('\'', "'\\''")),
        }
    }
    line
}

fn save(path: &Path, text: &str) -> io::Result<()> {
    std::fs::write(path, text)
        .map_err(|error| io::Error::new(error.kind(), format!("{}: {error}", path.display())))
}

/// The side of each cube, if they are cubes in at least one dimension.
fn cube_side(boxes: &Representation) -> Option<i64> {
    boxes
        .interval(0, 0)
        .ok()
        .filter(|_| boxes.question() == boxicity::Question::Cubes)
        .map(|side| side.high - side.low)
}

fn sides(boxes: &Representation, vertex: usize) -> impl Iterator<Item = Interval> {
    boxes.vertex_box(vertex).expect("the vertex is one of the result's")
}
