//! The flags that say how to read a file.

mod flag;
mod format;

pub use flag::Flag;
pub use format::Format;

use clap::{Args, ValueEnum};
use encoding_rs::Encoding;

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum DateOrder {
    /// 01/02 is 1 February
    DayFirst,
    /// 01/02 is 2 January
    MonthFirst,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum DecimalMark {
    /// 1,234.5
    Point,
    /// 1.234,5
    Comma,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum EqualEnds {
    Instant,
    Circle,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum Zones {
    /// 09:00+02:00 is 07:00, as for people in different places
    Utc,
    /// 09:00+02:00 is 09:00, as for one place in summer and in winter
    Clock,
}

#[derive(Args, Clone, Default, PartialEq)]
pub struct Settings {
    /// The file's format [default: from its extension or content]
    #[arg(long, ignore_case = true, help_heading = "Reading")]
    pub format: Option<Format>,
    /// Its encoding, such as windows-1251 [default: Unicode, or else a guess]
    #[arg(long, value_parser = encoding, help_heading = "Reading")]
    pub encoding: Option<&'static Encoding>,
    /// The character between fields, or "tab" or "space" [default: from the content]
    #[arg(long, value_name = "CHAR", value_parser = delimiter, help_heading = "Reading")]
    pub delimiter: Option<u8>,
    /// The first row of an edge list or a matrix is a header
    #[arg(long, conflicts_with = "no_header", help_heading = "Reading")]
    pub header: bool,
    /// It is an edge, or holds cells
    #[arg(long, help_heading = "Reading")]
    pub no_header: bool,
    /// The column that labels the arcs or the rows of a matrix, or 0 for none
    #[arg(long, value_name = "COLUMN", help_heading = "Reading")]
    pub label: Option<String>,
    /// The sheet to read, if a workbook has several
    #[arg(long, value_name = "NAME", help_heading = "Reading")]
    pub sheet: Option<String>,
    /// Read only the rows that pass, as in 'kind=seen' or 'share>=5', with = != < <= > or >=; may be repeated
    #[arg(long = "where", value_name = "CONDITION", help_heading = "Reading")]
    pub conditions: Vec<String>,
    /// A column to leave out although it could change the arcs or the edges; may be repeated
    #[arg(long, value_name = "COLUMN", help_heading = "Reading")]
    pub ignore: Vec<String>,
    /// Leave out bad rows, and say how many
    #[arg(long, help_heading = "Reading")]
    pub skip_invalid: bool,

    /// The length of the circle: a number, or a time such as 24:00 [default: a day for times, a year for dates]
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true, help_heading = "Arcs")]
    pub circle: Option<String>,
    /// Numbers, or dates with years, lie on a line, and nothing wraps
    #[arg(long, conflicts_with = "circle", help_heading = "Arcs")]
    pub line: bool,
    /// How to put times whose offsets from UTC differ on one circle
    #[arg(long, value_name = "MEANING", help_heading = "Arcs")]
    pub zones: Option<Zones>,
    /// Arcs exclude their ends, so that arcs which only touch do not meet
    #[arg(long, help_heading = "Arcs")]
    pub half_open: bool,
    /// What a range that ends when it starts means
    #[arg(long, value_name = "MEANING", help_heading = "Arcs")]
    pub equal_ends: Option<EqualEnds>,
    /// The column of starts, by name or by number from 1
    #[arg(long, value_name = "COLUMN", help_heading = "Arcs")]
    pub start: Option<String>,
    /// The column of ends
    #[arg(long, value_name = "COLUMN", help_heading = "Arcs")]
    pub end: Option<String>,
    /// The column of durations, in place of ends
    #[arg(long, value_name = "COLUMN", conflicts_with_all = ["end", "range"], help_heading = "Arcs")]
    pub duration: Option<String>,
    /// The column that holds both ends, as in 22:00-06:00
    #[arg(long, value_name = "COLUMN", conflicts_with_all = ["start", "end"], help_heading = "Arcs")]
    pub range: Option<String>,
    /// How to read dates such as 01/02/2024 [default: from the other dates]
    #[arg(long, value_name = "ORDER", help_heading = "Arcs")]
    pub date_order: Option<DateOrder>,
    /// How to read numbers such as 1,234 [default: from the other numbers]
    #[arg(long, value_name = "MARK", help_heading = "Arcs")]
    pub decimal_mark: Option<DecimalMark>,
    /// The sequence to read, if the file has several
    #[arg(long, value_name = "NAME", help_heading = "Arcs")]
    pub sequence: Option<String>,
    /// The GFF3 or GenBank feature types to read, such as gene,CDS [default: all]
    #[arg(long = "type", value_name = "TYPES", value_delimiter = ',', help_heading = "Arcs")]
    pub types: Vec<String>,
    /// Cut the circle at this position [default: under the fewest arcs]
    #[arg(long, value_name = "POSITION", allow_hyphen_values = true, help_heading = "Arcs")]
    pub cut: Option<String>,

    /// The column of an edge list that holds each edge's first vertex, by name or by number from 1
    #[arg(long, value_name = "COLUMN", requires = "target", help_heading = "Graphs")]
    pub source: Option<String>,
    /// The column that holds its second vertex
    #[arg(long, value_name = "COLUMN", requires = "source", help_heading = "Graphs")]
    pub target: Option<String>,
    /// The character between several names in one cell of an edge list
    #[arg(long, value_name = "CHAR", help_heading = "Graphs")]
    pub split: Option<char>,
    /// The column of an edge list in which 0, false or no means that a row's two vertices have no edge
    #[arg(long, value_name = "COLUMN", help_heading = "Graphs")]
    pub weight: Option<String>,
    /// Every name is a vertex as it is written, even one that looks like a missing value, a heading, a list or another name
    #[arg(long, help_heading = "Graphs")]
    pub literal_names: bool,
    /// The negative cells of a matrix are edges too
    #[arg(long, help_heading = "Graphs")]
    pub signed: bool,
    /// Leave out the vertex of this name, with its edges; may be repeated
    #[arg(long, value_name = "NAME", help_heading = "Graphs")]
    pub drop: Vec<String>,
    /// The rows and the columns of a matrix, or the two ends of the edges, are different vertices [default: from the labels]
    #[arg(long, conflicts_with = "square", help_heading = "Graphs")]
    pub bipartite: bool,
    /// They are the same vertices, and in a matrix in the same order
    #[arg(long, help_heading = "Graphs")]
    pub square: bool,
    /// Read a food web, and use the graph of its consumers, joined when two share a resource
    #[arg(long, group = "web", help_heading = "Graphs")]
    pub niche_overlap: bool,
    /// Read a food web, and search for a box for each consumer and a point for each resource
    #[arg(long, group = "web", help_heading = "Graphs")]
    pub niche: bool,
    /// Read a partial order, in which an edge a,b says that a is below b, and search for its dimension
    #[arg(long, group = "web", help_heading = "Graphs")]
    pub order: bool,
    /// Read a cross table, and search for the dimension of its concept lattice; a .cxt file needs no flag
    #[arg(long, group = "web", conflicts_with_all = ["reverse", "drop", "square"], help_heading = "Graphs")]
    pub context: bool,
    /// Turn round which side of a food web eats the other, or which end of a pair is below
    #[arg(long, requires = "web", help_heading = "Graphs")]
    pub reverse: bool,

    /// Use this column of --traits; consumer:COLUMN or resource:COLUMN offers it for one side; may be repeated [default: all that suit]
    #[arg(long = "trait", value_name = "COLUMN", requires = "traits", help_heading = "Traits")]
    pub trait_names: Vec<String>,
    /// What stands for no value in --traits, beside NA and an empty cell; may be repeated
    #[arg(
        long,
        value_name = "VALUE",
        requires = "traits",
        allow_hyphen_values = true,
        help_heading = "Traits"
    )]
    pub missing: Vec<String>,
    /// The sheet of --traits [default: that of --sheet]
    #[arg(long, value_name = "NAME", requires = "traits", help_heading = "Traits")]
    pub trait_sheet: Option<String>,
    /// Colour the species of a picture by this column of --traits
    #[arg(long, value_name = "COLUMN", requires_all = ["traits", "svg"], group = "use_of_traits", help_heading = "Traits")]
    pub colour_by: Option<String>,

    /// Those of `--where` that a table of traits has taken. They apply to the web too if it has their column.
    #[arg(skip)]
    pub spare_conditions: Vec<String>,
    /// A table of traits has taken `--sheet`.
    #[arg(skip)]
    pub is_sheet_spare: bool,
    /// No output shows the labels of arcs, so they need not be kept.
    #[arg(skip)]
    pub skips_labels: bool,
    /// The output repeats the lines of a stream.
    #[arg(skip)]
    pub keeps_lines: bool,
}

impl Settings {
    /// The flag, if any, for which the file must say which way its pairs point.
    pub fn directed_by(&self) -> Option<&'static str> {
        [
            (self.niche, "--niche"),
            (self.niche_overlap, "--niche-overlap"),
            (self.order, "--order"),
            (self.context, "--context"),
        ]
        .into_iter()
        .find_map(|(is_given, flag)| is_given.then_some(flag))
    }

    /// The columns that flags give for the ends of arcs.
    pub fn end_flags(&self) -> impl Iterator<Item = &String> {
        [&self.start, &self.end, &self.duration, &self.range].into_iter().flatten()
    }

    /// The first flag that is given but does not suit `format`, and would be ignored.
    pub fn misfit(&self, format: Format) -> Option<&'static str> {
        use Format::*;
        const OF_ARCS: &[Format] = &[Arcs, Bed, Gff3, Genbank];
        const OF_GRAPHS: &[Format] = &[
            Graph6, Sparse6, Dimacs, Mtx, Edges, Matrix, Adjlist, Konect, Gml, Graphml, Gexf, Pajek, Metis,
            Pace, Dot, NodeLink, Arrows, Sif, Obo, Listing, Answer,
        ];
        let flags: [(bool, &str, &[Format]); _] = [
            (self.circle.is_some(), "--circle", OF_ARCS),
            (self.cut.is_some(), "--cut", OF_ARCS),
            (self.sequence.is_some(), "--sequence", OF_ARCS),
            (self.half_open, "--half-open", &[Arcs, Bed]),
            (self.line, "--line", &[Arcs]),
            (self.zones.is_some(), "--zones", &[Arcs]),
            (self.start.is_some(), "--start", &[Arcs]),
            (self.end.is_some(), "--end", &[Arcs]),
            (self.duration.is_some(), "--duration", &[Arcs]),
            (self.range.is_some(), "--range", &[Arcs]),
            (self.label.is_some(), "--label", &[Arcs, Matrix]),
            (!self.ignore.is_empty(), "--ignore", &[Arcs, Edges, Matrix]),
            (!self.conditions.is_empty(), "--where", &[Arcs, Edges]),
            (self.date_order.is_some(), "--date-order", &[Arcs]),
            (self.decimal_mark.is_some(), "--decimal-mark", &[Arcs]),
            (!self.types.is_empty(), "--type", &[Gff3, Genbank]),
            (self.delimiter.is_some(), "--delimiter", &[Arcs, Edges, Konect, Adjlist, Matrix]),
            (self.header, "--header", &[Edges, Matrix, Konect]),
            (self.no_header, "--no-header", &[Edges, Matrix, Konect]),
            (self.source.is_some(), "--source", &[Edges]),
            (self.split.is_some(), "--split", &[Edges]),
            (self.literal_names, "--literal-names", &[Edges, Adjlist, Arrows, Matrix]),
            (self.signed, "--signed", &[Matrix]),
            (self.context, "--context", &[Matrix, Cxt]),
            (self.weight.is_some(), "--weight", &[Edges]),
            (self.bipartite, "--bipartite", &[Matrix, Mtx, Edges]),
            (self.square, "--square", &[Matrix, Edges]),
            (self.niche_overlap, "--niche-overlap", OF_GRAPHS),
            (self.niche, "--niche", OF_GRAPHS),
            (self.order, "--order", OF_GRAPHS),
            (!self.drop.is_empty(), "--drop", OF_GRAPHS),
            (self.equal_ends.is_some(), "--equal-ends", &[Arcs]),
        ];
        flags
            .into_iter()
            .find(|(is_given, _, formats)| *is_given && !formats.contains(&format))
            .map(|flag| flag.1)
    }

    /// Whether every flag given suits `format`.
    pub fn allow(&self, format: Format) -> bool {
        self.misfit(format).is_none()
    }
}

/// A value as the command line spells it.
fn name(value: &impl ValueEnum) -> String {
    value.to_possible_value().map_or_else(String::new, |value| value.get_name().into())
}

fn encoding(name: &str) -> Result<&'static Encoding, &'static str> {
    let known = match name.to_ascii_lowercase().as_str() {
        "cp932" => "shift_jis",
        "cp936" => "gbk",
        "cp949" => "euc-kr",
        "cp950" => "big5",
        _ => name,
    };
    Encoding::for_label_no_replacement(known.as_bytes())
        .ok_or("expected a name such as utf-8, windows-1251 or shift_jis")
}

fn delimiter(text: &str) -> Result<u8, &'static str> {
    match text.as_bytes() {
        b"tab" | b"\\t" => Ok(b'\t'),
        b"space" => Ok(b' '),
        &[byte] if !b"\"\r\n".contains(&byte) => Ok(byte),
        _ => Err("expected one ASCII character, tab or space"),
    }
}
