//! Choosing a file's one reader. There is no fallback: a file that no format claims is refused, and so is
//! one that two claim with different results.

mod advice;
mod entries;
mod foreign;

use crate::read::build::common::*;
use crate::read::formats::{graph6, konect, metis};
use crate::read::table::vertices::rows;
use crate::read::text::lines::Lines;
use entries::{Entry, FORMATS, STREAMED};

/// Whether the file is graph6 or its kin, as far as its first line can tell.
pub fn is_stream(lines: &mut Lines, extension: &str, settings: &Settings) -> Outcome<bool> {
    if let Some(format) = settings.format {
        return Ok(matches!(format, Format::Graph6 | Format::Sparse6));
    }
    // A title such as "Day" is valid graph6, so files that are named as something else are not asked.
    let is_other = ["csv", "tsv", "json"].contains(&extension)
        || FORMATS.iter().any(|entry| entry.extensions.contains(&extension))
        || !settings.allow(Format::Graph6);
    Ok(STREAMED.contains(&extension) || (!is_other && lines.peek()?.is_some_and(graph6::is_graph)))
}

pub fn check_fit(settings: &Settings, format: Format) -> Outcome<()> {
    let cause = |flag| format!("{flag} does not apply to the format {}", format.name());
    let remedy = "Leave it out, or choose another format with --format";
    settings.misfit(format).map_or(Ok(()), |flag| Err(Problem::new(cause(flag), remedy)))
}

/// The advice in any problem has been tried.
pub fn read(
    document: &Document,
    extension: &str,
    settings: &Settings,
    remarks: &mut Remarks,
) -> Outcome<(Format, Input)> {
    let attempt =
        |settings: &Settings, remarks: &mut Remarks| read_once(document, extension, settings, remarks);
    attempt(settings, remarks).map_err(|problem| {
        advice::tried(problem, settings, &|settings, remarks| attempt(settings, remarks).map(|read| read.1))
    })
}

fn read_once(
    document: &Document,
    extension: &str,
    settings: &Settings,
    remarks: &mut Remarks,
) -> Outcome<(Format, Input)> {
    let (mut readings, fresh) = (Vec::new(), remarks.clone());
    let claimants = claimants(document, extension, settings)?;
    for entry in &claimants {
        if entry.format == Format::Edges && konect::claim(document) > Claim::None {
            let are_own_ends =
                [&settings.source, &settings.target].map(Option::as_deref) == [Some("1"), Some("2")];
            check_fit(
                &Settings { source: settings.source.clone().filter(|_| !are_own_ends), ..settings.clone() },
                Format::Konect,
            )?;
            return Ok((entry.format, konect::read(document, settings, remarks)?));
        }
        check_fit(settings, entry.format)?;
        let mut own = fresh.clone();
        readings.push((entry.read)(document, settings, &mut own).map(|input| (entry.format, input, own)));
    }
    let is_same = |pair: &[Outcome<(Format, Input, Remarks)>]| match pair {
        [Ok((_, first, _)), Ok((_, second, _))] => is_same_graph(first, second),
        _ => false,
    };
    if !readings.windows(2).all(is_same) {
        let names: Vec<String> = claimants.iter().map(|entry| entry.format.name()).collect();
        let cause = format!("it could be in the format {}, with different results", names.join(" or "));
        let flags = claimants.iter().map(|entry| Flag::Format(entry.format));
        return Err(Problem::choice(cause, flags).at(first_line(document)));
    }
    let (format, input, own) = readings.swap_remove(0)?;
    *remarks = own;
    Ok((format, input))
}

fn is_same_graph(first: &Input, second: &Input) -> bool {
    match (&first.content, &second.content) {
        (Content::Graph(graph), Content::Graph(other)) => {
            graph.vertex_count() == other.vertex_count() && graph.edges() == other.edges()
        }
        (Content::Web(web), Content::Web(other)) => {
            web.consumer_count() == other.consumer_count() && web.links().edges() == other.links().edges()
        }
        (Content::Order(poset), Content::Order(other)) => {
            poset.element_count() == other.element_count() && poset.pairs() == other.pairs()
        }
        _ => false,
    }
}

fn first_line(document: &Document) -> u64 {
    document.table().ok().and_then(|table| table.data().next()).map_or(1, |row| row.line)
}

/// The formats with the strongest claim. There is at least one.
fn claimants(document: &Document, extension: &str, settings: &Settings) -> Outcome<Vec<&'static Entry>> {
    let possible = || FORMATS.iter().filter(|entry| entry.format.is_tabular() || !document.text.is_empty());
    if let Some(format) = settings.format {
        let cause = || format!("it holds a table, which cannot be in the format {}", format.name());
        let entry = possible().find(|entry| entry.format == format);
        return Ok(vec![entry.ok_or_else(|| Problem::new(cause(), "Leave out --format"))?]);
    }
    // Splitting a file into a table is slow, and needless if it is signed.
    let own_claim =
        |entry: &Entry| if entry.format.is_tabular() { Claim::None } else { (entry.claim)(document) };
    let mut claims: Vec<(Claim, &Entry)> = possible().map(|entry| (own_claim(entry), entry)).collect();
    if claims.iter().all(|&(claim, _)| claim < Claim::Signature) {
        let extension = if extension == "graph" && metis::is_too_long(document) { "" } else { extension };
        let is_named = claims.iter().any(|(_, entry)| entry.extensions.contains(&extension));
        foreign::refuse(document, extension, is_named)?;
        let allowed =
            possible().filter(|entry| entry.format.is_tabular() && settings.allow(entry.format)).count();
        let picks_from_a_table = !settings.conditions.is_empty() || !settings.ignore.is_empty();
        let names_sides = settings.bipartite || settings.square;
        for (claim, entry) in &mut claims {
            *claim = match entry.format {
                _ if is_named => Claim::Extension.when(entry.extensions.contains(&extension)),
                format if !settings.allow(format) => Claim::None,
                // Flags that suit only one kind of table speak for it.
                format if format.is_tabular() && allowed == 1 => Claim::Shape,
                // These speak for arcs or a matrix, unless the table is plainly one of edges.
                Format::Arcs if picks_from_a_table => (entry.claim)(document).max(Claim::Flag),
                Format::Matrix if names_sides => (entry.claim)(document).max(Claim::Flag),
                Format::Edges if picks_from_a_table || names_sides => {
                    let has_two_columns = document
                        .table()
                        .is_ok_and(|table| rows(table).take(SAMPLE).all(|row| row.width() == 2));
                    Claim::Header
                        .when((entry.claim)(document) == Claim::Header || (names_sides && has_two_columns))
                }
                format if format.is_tabular() => (entry.claim)(document),
                _ => *claim,
            };
        }
    }
    let strongest = claims.iter().map(|&(claim, _)| claim).max().unwrap_or(Claim::None);
    if strongest == Claim::None {
        document.table()?;
        // If only a flag stands in the way, that is the thing to say.
        let is_claimed = |entry: &&Entry| (entry.claim)(document) > Claim::None;
        possible().filter(is_claimed).try_for_each(|entry| check_fit(settings, entry.format))?;
        let problem = Problem::in_row("no format is recognised in it")
            .or("for arcs, give", [Flag::Open("--circle, or --start and --end".into())])
            .or("if each row starts with the two ends of an edge, give", [Flag::Format(Format::Edges)])
            .or("if it is a vertex and its neighbours, give", [Flag::Format(Format::Adjlist)])
            .or("for a matrix, give", [Flag::Format(Format::Matrix)]);
        return Err(problem.at(first_line(document)));
    }
    Ok(claims.into_iter().filter(|&(claim, _)| claim == strongest).map(|(_, entry)| entry).collect())
}
