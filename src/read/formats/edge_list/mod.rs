//! Edge lists: two vertices in a row, or one that may have no edge. Further columns are data.

mod counts;
mod data;
mod ends;
mod header;
mod strays;

use crate::read::build::common::*;
use crate::read::build::spellings;
use data::Data;
use header::Layout;

const SEPARATORS: [char; 5] = [',', ';', '|', ' ', '\t'];

/// The graph so far.
#[derive(Default)]
struct Listed {
    names: Names,
    edges: Vec<(u32, u32)>,
    /// What is put before the names of each column, if they are different vertices.
    sides: Option<[String; 2]>,
    last_tail: u32,
    /// With no header, every edge has as many fields as the first.
    width: Option<usize>,
}

impl Listed {
    #[inline]
    fn vertex(&mut self, name: &str, end: usize) -> u32 {
        match &self.sides {
            Some(sides) => self.names.vertex(&format!("{} {name}", sides[end])),
            // Most lists give the edges of one vertex together.
            None if end == 0 => {
                self.last_tail = self.names.vertex_like(name, self.last_tail);
                self.last_tail
            }
            None => self.names.vertex(name),
        }
    }

    #[inline]
    fn add(&mut self, row: &Row, own_width: usize, layout: &Layout, data: &mut Data) -> Outcome<()> {
        let [from, to] = layout.ends.map(|column| row.get(column));
        // A blank at the left may stand for the name above it.
        let left = usize::from(layout.ends[0] > layout.ends[1]);
        let (name, other) = if left == 0 { (from, to) } else { (to, from) };
        let is_lone =
            (own_width == 1 && layout.ends[left] == 0) || (layout.header.is_some() && other.is_empty());
        if name.is_empty() || (other.is_empty() && !is_lone) {
            return Err(Problem::in_row("a vertex is missing"));
        } else if is_lone {
            self.vertex(name, left);
            return Ok(());
        } else if layout.header.is_none()
            && !layout.is_named
            && *self.width.get_or_insert(own_width) != own_width
        {
            let cause = format!("the row has {own_width} fields, unlike those above");
            let problem = Problem::new(cause, "Write one edge in each row, and quote names that hold spaces");
            return Err(problem.or(ends::NEIGHBOURS, [Flag::Format(Format::Adjlist)]));
        }
        let is_joined = data.is_edge(row)?;
        let edge = (self.vertex(from, 0), self.vertex(to, 1));
        self.edges.extend(is_joined.then_some(edge));
        Ok(())
    }

    fn add_lists(&mut self, row: &Row, mark: char, layout: &Layout, data: &mut Data) -> Outcome<()> {
        let is_joined = data.is_edge(row)?;
        let [tails, heads] = [0, 1].map(|end| {
            let names = row.get(layout.ends[end]).split(mark).map(str::trim).filter(|name| !name.is_empty());
            names.map(|name| self.vertex(name, end)).collect::<Vec<u32>>()
        });
        // Lists at both ends would let a short file make very many edges.
        if tails.len() > 1 && heads.len() > 1 {
            return Err(Problem::in_row("both cells hold several names"));
        } else if is_joined {
            self.edges.extend(tails.iter().flat_map(|&tail| heads.iter().map(move |&head| (tail, head))));
        }
        Ok(())
    }
}

/// A row with no delimiter could be an edge with another one.
fn check_lone(row: &Row, names: &Names, settings: &Settings) -> Outcome<()> {
    let is_vertex = |part| names.find(part).is_some() || is_count(part);
    if settings.delimiter.is_some() || settings.literal_names || !row.get(0).split(SEPARATORS).any(is_vertex)
    {
        return Ok(());
    }
    let cause = format!("{} could be one vertex, or an edge with another delimiter", quoted(row.get(0)));
    Err(spellings::odd_name(cause, "Use one delimiter throughout").at(row.line))
}

pub fn read(document: &Document, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    let table = document.table()?;
    let layout = Layout::find(table, settings)?;
    let body = || table.vertex_rows().filter(|row| layout.holds(row));
    let sample: Vec<Row> = body().take(10 * SAMPLE).collect();
    let first_edge = sample.iter().find(|row| row.width() > 1).or(sample.first());
    let Some(top) = first_edge.map(|edge| layout.header.as_ref().unwrap_or(edge)) else {
        return Err(remarks.nothing_read("edges or vertices", "Check that the file was written in full"));
    };
    ends::check_cells(&sample, &layout, settings)?;
    ends::check_columns(table, &sample, &layout)?;
    let mut listed = Listed { sides: ends::sides(table, &sample, &layout, settings)?, ..Listed::default() };
    let mut data = Data::new(table, top, &layout, settings)?;

    let (mut fill, mut row) = (table.filler(), Row::default());
    let (mut row_count, mut lone_rows) = (0, Vec::new());
    while fill(&mut row) {
        if !table.names_vertices(&row) || !layout.holds(&row) {
            continue;
        }
        row_count += u128::from(row.slots() > 1);
        if data.conditions.admit(&row, remarks)? {
            let added = match settings.split {
                Some(mark) => listed.add_lists(&row, mark, &layout, &mut data),
                None => listed.add(&row, table.own_width(&row), &layout, &mut data),
            };
            remarks.row(row.line, added)?;
            if row.slots() == 1 && row.get(0).contains(SEPARATORS) {
                lone_rows.push(row.clone());
            }
        }
    }
    data.conditions.report(remarks);

    let Listed { mut names, mut edges, sides, .. } = listed;
    if names.len() == 0 {
        return Err(remarks.nothing_read("edges or vertices", "Check the values given to --where"));
    }
    lone_rows.iter().try_for_each(|row| check_lone(row, &names, settings))?;
    let at_its_row = |(name, problem): (String, Problem)| {
        let row = body().find(|row| layout.ends.iter().any(|&column| row.get(column) == name));
        problem.at(row.map_or(top.line, |row| row.line))
    };
    spellings::settle(&mut names, &mut edges, settings).map_err(at_its_row)?;
    if !settings.literal_names {
        strays::check(&names, &edges).map_err(at_its_row)?;
    }
    // A row with a list describes a vertex, so its other columns say nothing of an edge.
    if settings.split.is_none() {
        data.check_denials()?;
    }
    if let Some(count) = counts::commented(table, row_count)?.or(layout.vertex_count) {
        counts::complete(&mut names, count, table.text).map_err(|problem| problem.at(1))?;
    }

    let above: Vec<String> =
        table.vertex_rows().take_while(|row| !layout.holds(row)).map(|row| row.joined()).collect();
    remarks.left_out(
        "lines above the edges",
        above.iter().rev().skip(layout.is_named.into()).rev().map(String::as_str),
    );
    remarks.left_out("columns", data.unused.iter().map(String::as_str));
    let header = layout.header.as_ref();
    let [from, to] = layout.ends.map(|column| quoted(&names::title(header, column)));
    let zeros = data
        .weight
        .map_or(String::new(), |column| format!(", where {} is not zero", names::column(header, column)));
    let dropped = if settings.directed_by().is_some() { "" } else { ", with any direction and data dropped" };
    let convention = format!("edge list in columns {from} and {to}{zeros}{dropped}");
    let (pairs, labels) = names.finish(edges)?;
    let mut pairs = Pairs { flow: sides.map_or(layout.flow.clone(), Flow::TwoSided), ..pairs };
    if layout.first_eats(settings) && !settings.reverse {
        pairs.turn();
    }
    pairs.finish(labels, &convention, settings, remarks)
}
