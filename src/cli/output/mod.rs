//! Writing answers. Boxes are worked out as they are written, so no output sits in memory.

mod cnf;
mod comparison;
mod dial;
mod json;
mod listing;
mod rows;
mod screen;
pub mod summary;
mod tables;

use crate::answer::Answer;
use crate::arguments::{Arguments, Style};
use crate::failure::{Failure, Status};
use crate::read::{Content, Dial, Input, Remarks};
use crate::{files, terminal};
use boxicity::{Interval, Picture, Representation};
use screen::Screen;
use std::io::{self, Write};

#[derive(Default)]
struct Totals {
    inputs: u64,
    circular_arc: u64,
    solved: u64,
    optimal: u64,
    unsettled: u64,
    /// What the last answer that is not exact, or not optimal, falls short by.
    shortfall: Option<String>,
    /// What a summary advises for the last answer.
    next_step: Option<String>,
    /// That `--save` found a better bound in its file.
    kept: Option<String>,
}

pub struct Printer<'a> {
    arguments: &'a Arguments,
    style: Style,
    /// Of the file in hand, as are the totals.
    name: String,
    totals: Totals,
    /// How its first input was read.
    convention: Option<String>,
    out: Screen,
}

impl<'a> Printer<'a> {
    pub fn new(arguments: &'a Arguments) -> Self {
        Printer {
            arguments,
            style: arguments.style(),
            name: String::new(),
            out: Screen::new(),
            totals: Totals::default(),
            convention: None,
        }
    }

    pub fn begin(&mut self, name: &str) -> io::Result<()> {
        self.totals = Totals::default();
        self.convention = None;
        match (self.style, std::mem::replace(&mut self.name, name.into()).is_empty()) {
            (Style::Table, true) => rows::header(&mut self.out, self.arguments),
            (Style::Summary, false) => writeln!(self.out),
            _ => Ok(()),
        }
    }

    /// The answer is printed even if one of the files beside it cannot be written.
    pub fn print(&mut self, input: &Input, mut answer: Answer) -> Result<(), Failure> {
        let written = self.note_save(&mut answer).and(self.write_files(input, &answer));
        let arguments = self.arguments;
        let out = &mut self.out;
        let totals = &mut self.totals;
        let solved = answer.solved.as_ref();
        let verdicts = || {
            solved
                .into_iter()
                .flat_map(|solved| arguments.verdicts(solved.bounds))
                .map(|(.., verdict)| verdict)
        };
        match (self.style, solved, &answer.model) {
            (Style::Summary, ..) => {
                summary::write(out, &self.name, input, &answer, arguments, totals.inputs == 0)?
            }
            (Style::Json, ..) => json::write(out, &self.name, input, &answer, arguments)?,
            (Style::Table, ..) => rows::answer(out, &self.name, input, &answer, arguments)?,
            (Style::Pick, ..) if verdicts().all(|verdict| verdict == Some(true)) => {
                out.write_all(input.text.as_deref().unwrap_or_default()).and_then(|()| writeln!(out))?
            }
            (Style::Count, Some(solved), _) if solved.is_optimal() => {
                writeln!(out, "{}", solved.bounds.upper)?
            }
            (Style::Count, Some(solved), _) => {
                writeln!(out, "{}..{}", solved.bounds.lower, solved.bounds.upper)?
            }
            (Style::Count, None, _) => writeln!(out, "-")?,
            (Style::Boxes, ..) => tables::write_boxes(out, input, &answer, totals.solved == 0)?,
            (Style::Model, _, Some(model)) => {
                tables::write_model(out, input, model, totals.circular_arc == 0)?
            }
            (Style::Picture, ..) => {
                out.write_all(picture(input, &answer, arguments)?.unwrap_or_default().as_bytes())?
            }
            (Style::Pick | Style::Model | Style::Edges | Style::Comparison, ..) => {}
        }
        if let Some(solved) = solved.filter(|_| {
            verdicts().any(|verdict| verdict.is_none()) && verdicts().all(|verdict| verdict != Some(false))
        }) {
            let place = input.line.map_or(String::new(), |line| format!("line {line}: "));
            let line = input
                .text
                .as_ref()
                .map_or(String::new(), |text| format!(": {}", String::from_utf8_lossy(text)));
            terminal::say(
                &self.name,
                format_args!(
                    "{place}unsettled, with bounds {} and {}{line}",
                    solved.bounds.lower, solved.bounds.upper
                ),
            );
            totals.unsettled += 1;
        }
        totals.inputs += 1;
        totals.circular_arc += u64::from(answer.model.is_some());
        totals.solved += u64::from(solved.is_some() || answer.fitted.is_some());
        totals.optimal += u64::from(solved.is_some_and(|solved| solved.is_optimal()));
        if matches!(self.style, Style::Count | Style::Boxes | Style::Model) {
            let unproved = solved.filter(|solved| !solved.is_optimal());
            let shortfall =
                answer.fitted.as_ref().map(summary::fit_verdict).or(unproved.map(summary::verdict));
            totals.shortfall = shortfall.or(totals.shortfall.take());
        }
        let is_open = solved.is_some_and(|solved| !solved.is_optimal());
        if self.style == Style::Summary && (is_open || totals.next_step.is_none()) {
            totals.next_step = summary::next_step(&answer, arguments);
        }
        self.convention.get_or_insert_with(|| input.convention.clone());
        if self.out.is_terminal || written.is_err() {
            self.flush()?;
        }
        written
    }

    fn note_save(&mut self, answer: &mut Answer) -> Result<(), Failure> {
        let (Some(stored), Some(solved)) = (answer.stored.take().transpose()?, &answer.solved) else {
            return Ok(());
        };
        if stored != solved.bounds {
            self.totals.kept = Some(format!(
                "the file of --save held a better bound, and keeps the better of each: from {} to {}",
                stored.lower, stored.upper
            ));
        }
        Ok(())
    }

    fn write_files(&self, input: &Input, answer: &Answer) -> Result<(), Failure> {
        if let (Some(path), true) = (&self.arguments.svg, self.style != Style::Picture)
            && let Some(svg) = picture(input, answer, self.arguments)?
        {
            files::write(path, |out| Ok(out.write_all(svg.as_bytes())?))?;
        }
        match answer.solved.as_ref().and_then(|solved| solved.boxes.as_ref()) {
            Some(boxes) => cnf::write_files(input, boxes.evidence(), self.arguments),
            None => Ok(()),
        }
    }

    /// Prints the input itself, for `--edges`.
    pub fn list(&mut self, input: &Input) -> Result<(), Failure> {
        self.totals.inputs = 1;
        self.totals.solved = 1;
        self.convention = Some(input.convention.clone());
        Ok(listing::write(&mut self.out, input)?)
    }

    pub fn compare(&mut self, input: &Input, options: boxicity::Options) -> Result<(), Failure> {
        self.totals.inputs = 1;
        self.totals.solved = 1;
        self.convention = Some(input.convention.clone());
        comparison::write(&mut self.out, input, self.arguments, options)
    }

    /// In a table, a file that is refused has a row too.
    pub fn refusal(&mut self, failure: &Failure) -> io::Result<()> {
        if self.style == Style::Table {
            rows::refusal(&mut self.out, &self.name, failure, self.arguments)?;
        }
        self.flush()
    }

    pub fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }

    /// Writes how the file was read.
    pub fn finish(&mut self, remarks: &Remarks) -> Result<Status, Failure> {
        let style = self.style;
        let Totals { inputs, circular_arc, solved, optimal, unsettled, shortfall, next_step, kept } =
            std::mem::take(&mut self.totals);
        let shows_refusals = matches!(style, Style::Summary | Style::Json | Style::Count | Style::Table)
            && self.arguments.single_outputs().next().is_none();
        let arcs_only = self.arguments.arcs_only_flag().unwrap_or("--arcs-only");
        let (shown, what) = match style {
            Style::Model => (circular_arc, "arcs".into()),
            _ => (solved, format!("boxes with {arcs_only}")),
        };
        let left_out = (shown < inputs && !shows_refusals).then(|| match inputs {
            1 => format!("the graph is not circular-arc, so it has no {what}"),
            _ => {
                format!("{} of {inputs} graphs are not circular-arc, so they have no {what}", inputs - shown)
            }
        });
        let unproved = shortfall.map(|last| match self.arguments.fit {
            Some(_) => format!("these boxes are no exact answer. {last}"),
            None if inputs == 1 => format!("dimensions that are not proved optimal: 1 of 1. {last}"),
            None => format!("dimensions that are not proved optimal: {} of {solved}", solved - optimal),
        });
        let none = (inputs == 0).then(|| "there are no graphs in it".to_owned());
        let notes: Vec<String> =
            remarks.notes().chain(left_out).chain(unproved).chain(kept).chain(none).collect();
        if style == Style::Summary {
            match (inputs, self.arguments.may_search()) {
                (1, _) => {}
                _ if self.arguments.fit.is_some() => {}
                (_, true) if self.arguments.settings.order => {
                    writeln!(self.out, "\n{inputs} orders: {optimal} proved optimal")?
                }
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
                writeln!(self.out, "For boxes all the same, leave out {arcs_only}.")?;
            } else if let Some(step) = next_step {
                writeln!(self.out, "Next: {step}.")?;
            }
        }
        self.out.flush()?;
        // A summary on the screen has said it all.
        if style != Style::Summary || !self.out.is_terminal {
            let lines = self
                .convention
                .iter()
                .map(|how| format!("read as {how}"))
                .chain(notes.iter().map(|note| format!("note: {note}")));
            lines.for_each(|line| terminal::say(&self.name, format_args!("{line}.")));
        }
        Ok(match () {
            () if unsettled > 0 => Status::Unsettled,
            () if solved < inputs => Status::NotCircularArc,
            () => Status::Done,
        })
    }
}

/// `None` if there are no boxes to draw.
fn picture(input: &Input, answer: &Answer, arguments: &Arguments) -> Result<Option<String>, Failure> {
    let labels = |vertex| input.labels.get(vertex).into_owned();
    let boxes = answer.solved.as_ref().and_then(|solved| solved.boxes.as_ref());
    let traits: Vec<&str> =
        answer.fitted.iter().flat_map(|fitted| &fitted.traits).map(String::as_str).collect();
    let Some(mut picture) =
        answer.fitted.as_ref().map(|fitted| Picture::of_fit(&fitted.fit)).or(boxes.map(Picture::of))
    else {
        return Ok(None);
    };
    let marks;
    if let Some(model) = &answer.model {
        marks = dial::marks(if let Content::Arcs(arcs) = &input.content {
            arcs.dial
        } else {
            Dial::Plain(model.circumference())
        });
        picture = picture.arcs(model, &marks);
    }
    picture = input.objects.map_or(picture, |objects| picture.context(objects));
    let groups: Vec<&str> = input.groups.iter().map(String::as_str).collect();
    picture = arguments.title.as_ref().map_or(picture, |title| picture.title(title));
    Ok(Some(
        picture.labels(&labels).traits(&traits).groups(&groups).whole_names(arguments.whole_names).svg()?,
    ))
}

/// The side of each cube, if they are cubes in at least one dimension.
fn cube_side(boxes: &Representation) -> Option<i64> {
    boxes
        .interval(0, 0)
        .ok()
        .filter(|_| boxes.question() == boxicity::Question::Cubes)
        .map(|side| side.high - side.low)
}

/// One vertex's box, from an exact answer or a fit.
fn sides(answer: &Answer, vertex: usize) -> impl Iterator<Item = Interval> {
    let exact =
        answer.solved.iter().flat_map(|solved| &solved.boxes).flat_map(move |boxes| boxes.vertex_box(vertex));
    exact
        .flatten()
        .chain(answer.fitted.iter().flat_map(move |fitted| fitted.fit.vertex_box(vertex)).flatten())
}
