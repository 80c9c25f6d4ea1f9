//! Telling the format from a file's extension or content.

use super::arcs::columns;
use super::graphs::{edge_list, matrix};
use super::lines::numbered;
use super::position::{Kind, is_digits, is_range, kind_of};
use super::problem::{Outcome, Problem};
use super::settings::{Format, Settings};
use super::table::{Row, SAMPLE, Table};

/// `.csv`, `.tsv` and `.txt` can hold several formats, so they name none.
pub fn from_extension(extension: &str) -> Option<Format> {
    Some(match extension.to_ascii_lowercase().as_str() {
        "bed" => Format::Bed,
        "gff" | "gff3" => Format::Gff3,
        "g6" | "s6" | "d6" | "graph6" | "sparse6" => Format::Graph6,
        "col" | "clq" | "dimacs" => Format::Dimacs,
        "mtx" | "mm" => Format::Mtx,
        "edges" | "edgelist" | "el" | "konect" => Format::Edges,
        _ => return None,
    })
}

/// A title such as "Day" is valid graph6, so tables are not asked.
pub fn may_be_graph6(extension: &str, settings: &Settings) -> bool {
    settings.allow(Format::Graph6) && !["csv", "tsv"].contains(&extension.to_ascii_lowercase().as_str())
}

pub fn from_content(text: &str, settings: &Settings) -> Outcome<Format> {
    let lines: Vec<&str> = numbered(text).map(|(_, line)| line.trim()).take(SAMPLE).collect();
    let starts = |prefix: &str| {
        lines
            .iter()
            .any(|line| line.get(..prefix.len()).is_some_and(|start| start.eq_ignore_ascii_case(prefix)))
    };
    let uncommented = numbered(text).map(|(_, line)| line.trim()).find(|line| !line.starts_with(['c', 'C']));
    if starts("%%MatrixMarket") {
        Ok(Format::Mtx)
    } else if starts("##gff-version") || lines.iter().copied().any(is_gff3_feature) {
        Ok(Format::Gff3)
    } else if uncommented.is_some_and(is_dimacs_header) {
        Ok(Format::Dimacs)
    } else if settings.allow(Format::Bed)
        && (starts("track name=") || starts("browser position") || starts("#chrom") || is_bed(&lines))
    {
        Ok(Format::Bed)
    } else if lines[0].starts_with(['{', '[', '<']) && (lines[0].len() == 1 || lines[0].contains(['"', '>']))
    {
        Err(Problem::new(
            "it is JSON or XML, which this command does not read",
            "Convert it to CSV, or use the library",
        ))
    } else if settings.allow(Format::Graph6)
        && lines
            .iter()
            .all(|line| line.trim_start_matches([':', '&']).bytes().all(|byte| (63..127).contains(&byte)))
    {
        Ok(Format::Graph6)
    } else {
        from_table(&Table::new(text, settings)?, settings)
    }
}

fn is_count(text: &str) -> bool {
    !text.is_empty() && is_digits(text)
}

fn is_gff3_feature(line: &str) -> bool {
    let fields: Vec<&str> = line.split('\t').collect();
    fields.len() == 9
        && is_count(fields[3])
        && is_count(fields[4])
        && ["+", "-", ".", "?"].contains(&fields[6])
}

fn is_dimacs_header(line: &str) -> bool {
    let words: Vec<&str> = line.split_whitespace().collect();
    matches!(words[..], ["p" | "P", _, vertices, edges] if is_count(vertices) && is_count(edges))
}

/// Tabs, a name, two counts, and names that repeat or look like chromosomes, as labels would not.
fn is_bed(lines: &[&str]) -> bool {
    let name = |line: &&'_ str| match line.split('\t').collect::<Vec<_>>()[..] {
        [name, start, end, ..] if !is_count(name) && is_count(start) && is_count(end) => {
            Some(name.to_owned())
        }
        _ => None,
    };
    let Some(names) =
        lines.iter().filter(|line| !line.starts_with('#')).map(name).collect::<Option<Vec<_>>>()
    else {
        return false;
    };
    names.iter().enumerate().any(|(index, name)| name.starts_with("chr") || names[..index].contains(name))
}

fn from_table(table: &Table, settings: &Settings) -> Outcome<Format> {
    if settings.allow(Format::Arcs) != settings.allow(Format::Edges) {
        return Ok(if settings.allow(Format::Arcs) { Format::Arcs } else { Format::Edges });
    }
    let rows: Vec<Row> = table.data().take(SAMPLE).collect();
    let Some(last) = rows.last() else { return Ok(Format::Edges) };
    let is_clock_or_calendar = |field: &str| matches!(kind_of(field), Some(Kind::Time | Kind::Date));
    let most_rows =
        |test: &dyn Fn(&Row) -> bool| 2 * rows.iter().filter(|row| test(row)).count() >= rows.len();
    let numbers = |column: usize| most_rows(&|row| kind_of(row.get(column)) == Some(Kind::Number));
    let edge_header = rows.iter().find_map(edge_list::header_columns);
    let arc_header = rows.iter().find_map(columns::named_ends);

    if matrix::is_matrix(table, &rows) && (arc_header.is_none() || last.width() > 3) {
        return Ok(Format::Matrix);
    }
    // "from" and "to" can head either, and then the values decide.
    match (arc_header, edge_header) {
        (Some(_), Some((from, _))) if !most_rows(&|row| kind_of(row.get(from)).is_some()) => {
            return Ok(Format::Edges);
        }
        (Some(_), _) => return Ok(Format::Arcs),
        (None, Some(_)) => return Ok(Format::Edges),
        (None, None) => {}
    }
    if most_rows(&|row| {
        row.fields().filter(|field| is_clock_or_calendar(field)).count() >= 2 || row.fields().any(is_range)
    }) {
        return Ok(Format::Arcs);
    }
    let is_plain = b" \t".contains(&table.delimiter);
    let has_edge_shape = last.width() <= 4 || last.get(2).starts_with('{');
    if has_edge_shape && numbers(0) == numbers(1) && (is_plain || !numbers(0)) {
        return Ok(Format::Edges);
    }
    let remedy =
        "For arcs, give --circle, or --start and --end; for a graph, --format edges or --format matrix";
    Err(Problem::new("cannot tell whether the rows are arcs, edges or a square matrix", remedy)
        .at(rows[0].line))
}
