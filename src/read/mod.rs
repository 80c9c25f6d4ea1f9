//! The command's readers, in layers. Each layer uses only those declared after it, and no format uses
//! another. `docs/formats.md` describes what they accept.

mod traits;

mod detect;

mod formats;

mod build;

mod table;

mod value;

mod text;

mod notes;

mod error;

mod options;

mod limits;

pub use build::arcs::{Arcs, Dial};
pub use build::content::{Content, Input};
pub use build::labels::Labels;
pub use error::{Problem, printable};
pub use formats::listing::{ARC_LISTING, EDGE_LISTING, comparable_names, distinct_names};
pub use notes::Remarks;
pub use options::{Format, Settings};
pub use traits::TraitTables;
pub use value::{DAYS_IN_YEAR, month_starts};

use error::Outcome;
use std::io::Read;
use table::document::Document;
use text::bytes::{self, Source};
use text::lines::Lines;

/// The inputs of one file. Only graph6 and its kin hold more than one, and only they are streamed.
pub struct Reader<'a> {
    settings: &'a Settings,
    stream: Option<Lines<'a>>,
    single: Option<Input>,
    pub remarks: Remarks,
}

impl<'a> Reader<'a> {
    pub fn new(source: impl Read + 'a, file_name: &str, settings: &'a Settings) -> Outcome<Self> {
        let (extension, mut remarks) = (extension(file_name), Remarks::new(settings.skip_invalid));
        let text;
        let document = match bytes::open(source)? {
            Source::Workbook(bytes) => {
                Document::of_table(table::workbook::read(bytes, settings, &mut remarks)?)
            }
            Source::Text(_) if settings.sheet.is_some() && !settings.is_sheet_spare => {
                return Err(Problem::new("--sheet applies only to a workbook", "Leave it out"));
            }
            Source::Text(source) => {
                let mut lines = Lines::new(source, settings.encoding)?;
                if detect::is_stream(&mut lines, &extension, settings)? {
                    detect::check_fit(settings, Format::Graph6)?;
                    return Ok(Reader { settings, stream: Some(lines), single: None, remarks });
                }
                text = text::json::without_nan(lines.into_text(&mut remarks)?);
                Document::of_text(&text, settings)?
            }
        };
        let input = detect::read(&document, &extension, settings, &mut remarks)?;
        Ok(Reader { settings, stream: None, single: Some(input), remarks })
    }

    pub fn next_input(&mut self) -> Outcome<Option<Input>> {
        let input = self.next_unrecorded()?;
        let skipped = self.remarks.skipped;
        Ok(input.map(|input| Input { skipped, notes: self.remarks.notes().collect(), ..input }))
    }

    fn next_unrecorded(&mut self) -> Outcome<Option<Input>> {
        let Some(lines) = &mut self.stream else { return Ok(self.single.take()) };
        while let Some((number, line)) = lines.next_line()? {
            let graph = formats::graph6::read(line, self.settings, &mut self.remarks);
            if let Some(input) = self.remarks.row(number, graph)?.flatten() {
                return Ok(Some(Input {
                    format: Format::Graph6,
                    line: Some(number),
                    text: self.settings.keeps_lines.then(|| line.into()),
                    ..input
                }));
            }
        }
        Ok(None)
    }

    /// Whether the next input may have to be waited for.
    pub fn may_block(&self) -> bool {
        self.stream.as_ref().is_none_or(Lines::may_block)
    }
}

/// In lower case, and under any `.gz`.
fn extension(file_name: &str) -> String {
    let name = file_name.to_ascii_lowercase();
    name.trim_end_matches(".gz").rsplit_once('.').map_or("", |(_, extension)| extension).into()
}
