//! Reading files. `docs/formats.md` describes what each reader accepts.

mod arcs;
mod detect;
mod graphs;
mod labels;
mod lines;
mod position;
mod problem;
mod settings;
mod table;

pub use arcs::{Arcs, Dial};
pub use labels::Labels;
pub use position::{DAYS_IN_YEAR, month_starts};
pub use problem::{Problem, Remarks, printable};
pub use settings::{Format, Settings};

use boxicity::Graph;
use lines::Lines;
use problem::Outcome;
use std::io::Read;
use table::Table;

/// One model or graph, with what people should know about how it was read.
pub struct Input {
    pub content: Content,
    pub labels: Labels,
    /// The format and its conventions, in words.
    pub convention: String,
    /// Its line, in a format that holds one graph a line.
    pub line: Option<u64>,
}

pub enum Content {
    Arcs(Arcs),
    Graph { graph: Graph, edge_count: u64 },
}

/// The inputs of one file. Only graph6 and its kin hold more than one, and only they are streamed.
pub struct Reader<'a> {
    stream: Option<Lines<'a>>,
    single: Option<Input>,
    pub remarks: Remarks,
}

impl<'a> Reader<'a> {
    pub fn new(source: impl Read + 'a, extension: &str, settings: &Settings) -> Outcome<Self> {
        let mut lines = Lines::new(source, settings.encoding)?;
        let mut remarks = Remarks::new(settings.skip_invalid);
        let mut format = settings.format.or_else(|| detect::from_extension(extension));
        if format.is_none()
            && detect::may_be_graph6(extension, settings)
            && lines.peek()?.is_some_and(graphs::graph6::is_graph)
        {
            format = Some(Format::Graph6);
        }
        if let Some(format @ (Format::Graph6 | Format::Sparse6)) = format {
            settings.check_fit(format)?;
            return Ok(Reader { stream: Some(lines), single: None, remarks });
        }
        let text = lines.into_text(&mut remarks)?;
        if text.trim().is_empty() {
            return Err(Problem::new("there is nothing in it", "Check that the file was written in full"));
        }
        let format = format.map_or_else(|| detect::from_content(&text, settings), Ok)?;
        settings.check_fit(format)?;
        let input = match format {
            Format::Arcs => arcs::delimited::read(&Table::new(&text, settings)?, settings, &mut remarks),
            Format::Bed => arcs::bed::read(&text, settings, &mut remarks),
            Format::Gff3 => arcs::gff3::read(&text, settings, &mut remarks),
            Format::Dimacs => graphs::dimacs::read(&text, &mut remarks),
            Format::Mtx => graphs::matrix_market::read(&text, &mut remarks),
            Format::Edges => graphs::edge_list::read(&text, settings, &mut remarks),
            Format::Matrix => graphs::matrix::read(&Table::new(&text, settings)?, &mut remarks),
            Format::Graph6 | Format::Sparse6 => {
                let stream = Lines::new(std::io::Cursor::new(text), None)?;
                return Ok(Reader { stream: Some(stream), single: None, remarks });
            }
        };
        Ok(Reader { stream: None, single: Some(input?), remarks })
    }

    pub fn next_input(&mut self) -> Outcome<Option<Input>> {
        let Some(lines) = &mut self.stream else { return Ok(self.single.take()) };
        while let Some((number, line)) = lines.next_line()? {
            let graph = graphs::graph6::read(line, &mut self.remarks);
            if let Some(input) = self.remarks.row(number, graph)?.flatten() {
                return Ok(Some(Input { line: Some(number), ..input }));
            }
        }
        Ok(None)
    }

    /// Whether the next input may have to be waited for.
    pub fn may_block(&self) -> bool {
        self.stream.as_ref().is_none_or(Lines::may_block)
    }
}
