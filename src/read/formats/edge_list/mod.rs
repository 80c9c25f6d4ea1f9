//! Edge lists: two vertices in a row, or one that may have no edge. Further columns are data.

mod data;
mod doubts;
mod header;
mod sides;
mod snap;
mod unlike;

use crate::read::build::common::*;
use crate::read::build::spellings;
use crate::read::table::arc_headings::holds_seasons;
use crate::read::table::edge_headings::header_columns;
use crate::read::table::vertices::{has_colons, lists_neighbours, names_vertices, rows};
use boxicity::table::PairColumns;
use data::Data;
use header::Layout;

pub fn claim(document: &Document) -> Claim {
    let Ok(table) = document.table() else { return Claim::None };
    let sample: Vec<Row> = rows(table).take(SAMPLE).collect();
    let most_rows = |test: &dyn Fn(&Row) -> bool| {
        2 * sample.iter().filter(|row| test(row)).count() >= sample.len().max(1)
    };
    let is_kind = |column: usize, kinds: &[Kind]| {
        most_rows(&|row| kind_of(row.get(column)).is_some_and(|kind| kinds.contains(&kind)))
    };
    if let Some(PairColumns { columns: [from, _], .. }) = sample.iter().find_map(header_columns) {
        // "from" and "to" can head arcs too, and then the values decide.
        return Claim::Header.when(!is_kind(from, &Kind::ALL[1..]));
    }
    let mut widths: Vec<usize> =
        sample.iter().map(|row| table.own_width(row)).filter(|&width| width > 1).collect();
    widths.sort_unstable();
    let Some(&width) = widths.get(widths.len() / 2) else { return Claim::None };
    let are_numbers = [0, 1].map(|column| {
        most_rows(&|row| {
            kind_of(row.get(column).split(' ').next().unwrap_or("")) == Some(Kind::Number)
                || table.own_width(row) <= column
        })
    });
    let has_ranges = most_rows(&|row| {
        row.fields().take(table.own_width(row)).any(is_range)
            || row
                .fields()
                .take(table.own_width(row))
                .filter(|field| {
                    kind_of(field).is_some_and(|kind| {
                        [Kind::Time, Kind::Date, Kind::Moment, Kind::WeekTime].contains(&kind)
                    })
                })
                .count()
                >= 2
    });
    let is_adjacency = has_colons(table) || (widths[0] < widths[widths.len() - 1] && lists_neighbours(table));
    let are_ids =
        sample[0].fields().take(2).all(|heading| words(heading).last().is_some_and(|word| word == "id"));
    let has_names = !are_numbers[0] && !are_numbers[1];
    let has_shape = (width <= 4 || has_names)
        && (has_names
            || (are_numbers[0] && are_numbers[1] && (table.is_plain() || table.is_json || are_ids)));
    Claim::Shape.when(
        (has_shape || (!are_numbers[0] && !most_rows(&|row| table.own_width(row) > 1)))
            && !has_ranges
            && !holds_seasons(&sample)
            && !is_adjacency,
    )
}

/// The row's vertices. With no header, every edge has as many fields as the first.
#[inline]
fn vertices<'a>(
    table: &Table,
    row: &'a Row,
    layout: &Layout,
    width: &mut Option<usize>,
) -> Outcome<(&'a str, Option<&'a str>)> {
    let (from, to, own_width) = (row.get(layout.ends[0]), row.get(layout.ends[1]), table.own_width(row));
    if (own_width == 1 && layout.ends[0] == 0)
        || (layout.header.is_some() && to.is_empty() && !from.is_empty())
    {
        Ok((from, None))
    } else if from.is_empty() || to.is_empty() {
        Err(Problem::in_row("a vertex is missing"))
    } else if layout.header.is_none() && !layout.is_named && *width.get_or_insert(own_width) != own_width {
        Err(Problem::in_row(format!(
            "the row has {own_width} fields, unlike those above; write one edge in each row, and quote names that hold spaces"
        )))
    } else {
        Ok((from, Some(to)))
    }
}

pub fn read(document: &Document, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    let table = document.table()?;
    if table.delimiter == b'\t' && settings.delimiter.is_none() && mixes_blanks(table) {
        remarks.note("tabs and spaces both separate the fields");
        return read_table(&Table::new(document.text, Some(b' '))?, settings, remarks);
    }
    read_table(table, settings, remarks)
}

/// Whether spaces in a file of tabs separate fields too: they stand only between numbers, or in rows with no
/// tab whose words are vertices elsewhere.
fn mixes_blanks(table: &Table) -> bool {
    let (mut has_numbers, mut words) = (false, HashSet::new());
    for row in rows(table) {
        for name in row.fields().take(2).filter(|name| name.contains(' ')) {
            match name.split_whitespace().all(is_count) {
                true => has_numbers = true,
                false if row.width() > 1 => return false,
                false => words.extend(name.split_whitespace().map(String::from)),
            }
        }
    }
    has_numbers
        || (!words.is_empty() && rows(table).any(|row| row.fields().take(2).any(|name| words.contains(name))))
}

/// Lists at both ends would let a short file make very many edges.
fn split_edges(tails: &[u32], heads: &[u32]) -> Outcome<impl Iterator<Item = (u32, u32)>> {
    if tails.len() > 1 && heads.len() > 1 {
        return Err(Problem::in_row("both cells hold several names"));
    }
    Ok(tails.iter().flat_map(move |&tail| heads.iter().map(move |&head| (tail, head))))
}

const SEPARATORS: [char; 5] = [',', ';', '|', ' ', '\t'];

fn read_table(table: &Table, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    doubts::check_brackets(&rows(table).take(SAMPLE).collect::<Vec<_>>())?;
    let layout = Layout::find(table, settings, remarks)?;
    let is_edge = |row: &Row| layout.holds(row);
    let sample: Vec<Row> = rows(table).filter(is_edge).take(10 * SAMPLE).collect();
    doubts::check(table, &sample, &layout, settings, remarks)?;
    let sides = sides::find(table, &sample, &layout, settings, remarks)?;
    let mut data = Data::new(table, &layout, settings)?;

    let (mut names, mut edges, mut width, mut lone) = (Names::default(), Vec::new(), None, Vec::new());
    let mut last = 0;
    let mut vertex = |name: &str, end: usize| match &layout.declared {
        Some(declared) => number(name)
            .filter(|id| declared.contains(id))
            .map(|id| (id - declared.start) as u32)
            .ok_or_else(|| {
                Problem::in_row(format!(
                    "there is no vertex {}: they are numbered {} to {}",
                    quoted(name),
                    declared.start,
                    declared.end.saturating_sub(1)
                ))
            }),
        None => Ok(match &sides {
            Some(sides) => names.vertex(&format!("{} {name}", sides[end])),
            // Most lists give the edges of one vertex together.
            None if end == 0 => {
                last = names.vertex_like(name, last);
                last
            }
            None => names.vertex(name),
        }),
    };
    let (mut fill, mut row) = (table.filler(), Row::default());
    while fill(&mut row) {
        if !(names_vertices(table, &row) && is_edge(&row) && data.conditions.admit(&row, remarks)?) {
            continue;
        }
        if let Some(mark) = settings.split {
            let listed = data.is_edge(&row).and_then(|is_joined| {
                let [tails, heads] = [0, 1].map(|end| {
                    let pieces =
                        row.get(layout.ends[end]).split(mark).map(str::trim).filter(|name| !name.is_empty());
                    pieces.map(|name| vertex(name, end)).collect::<Outcome<Vec<u32>>>()
                });
                split_edges(&tails?, &heads?).map(|found| edges.extend(found.filter(|_| is_joined)))
            });
            remarks.row(row.line, listed)?;
            continue;
        }
        let edge = vertices(table, &row, &layout, &mut width).and_then(|(from, to)| {
            let is_joined = to.is_some() && data.is_edge(&row)?;
            Ok((vertex(from, 0)?, to.map(|to| vertex(to, 1)).transpose()?, is_joined))
        });
        match remarks.row(row.line, edge)? {
            Some((from, Some(to), true)) => edges.push((from, to)),
            Some((_, None, _)) if row.get(0).contains(SEPARATORS) && row.slots() == 1 => {
                lone.push(row.clone())
            }
            _ => {}
        }
    }
    data.conditions.report(remarks);
    // A lone name with a space is beyond doubt only among other such names.
    let has_spaced_names = sample
        .iter()
        .any(|row| table.own_width(row) > 1 && row.fields().take(2).any(|name| name.contains(' ')));
    let is_joined = |row: &&Row| {
        let is_vertex = |part| names.find(part).is_some() || is_count(part);
        settings.delimiter.is_none()
            && (row.get(0).split(SEPARATORS).any(is_vertex)
                || (table.delimiter == b'\t' && !has_spaced_names))
    };
    if let Some(row) = lone.iter().find(is_joined) {
        let cause = format!("{} could be one vertex, or an edge with another delimiter", quoted(row.get(0)));
        return Err(Problem::new(
            cause,
            "Use one delimiter throughout; if it is one vertex, name the delimiter with --delimiter",
        )
        .at(row.line));
    } else if names.len() == 0 && layout.declared.is_none() {
        let remedy = match settings.conditions[..] {
            [] => "Check that the file was written in full",
            _ => "Check the values given to --where",
        };
        return Err(remarks.nothing_read("edges or vertices", remedy));
    }
    if let Some((name, problem)) = spellings::settle(&mut names, &mut edges, Format::Edges) {
        remarks.doubt(problem.at(layout.row_of(table, &name).map_or(1, |row| row.line)), settings)?;
    }
    unlike::check(table, &layout, (&names, &edges), settings, remarks)?;
    // A row with a list describes a vertex, so its other columns say nothing of an edge.
    if settings.split.is_none() {
        data.check_zeros()?;
    }
    if layout.declared.is_none() {
        snap::complete(table, &mut names, edges.len(), settings, remarks)?;
    }

    let header = layout.column_names();
    let others = (0..header.or(sample.first()).map_or(0, |row| table.own_width(row)))
        .filter(|&column| !layout.ends.contains(&column) && !data.is_used(column));
    remarks.left_out(
        "columns",
        others.map(|column| names::title(header, column)).collect::<Vec<_>>().iter().map(String::as_str),
    );
    let [from, to] = layout.ends.map(|column| quoted(&names::title(header, column)));
    let zeros =
        data.weight.map_or(String::new(), |column| format!(", where {} is not zero", data.name(column)));
    let (pairs, labels) = match layout.declared {
        Some(declared) => (
            Pairs { pairs: edges, ..Pairs::new(declared.end - declared.start)? },
            Labels::Numbered(declared.start as usize),
        ),
        None => names.finish(edges, remarks)?,
    };
    let dropped = if settings.directed_by().is_some() { "" } else { ", with any direction and data dropped" };
    let convention = format!("edge list in columns {from} and {to}{zeros}{dropped}");
    let flow = sides.map_or(layout.flow, Flow::TwoSided);
    Pairs { flow, ..pairs }.finish(labels, &convention, settings, remarks)
}
