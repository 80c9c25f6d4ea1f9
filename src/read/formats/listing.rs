//! What `--edges` prints. Every name in it is meant, so it is read with no doubts.

use crate::read::build::arcs::{Arcs, Dial};
use crate::read::build::common::*;
use crate::read::build::names::normalised;
use crate::read::table::unpadded;
use boxicity::{ArcModel, Ends};

pub const EDGE_LISTING: &str = "source,target,listed_as";
pub const ARC_LISTING: &str = "label,start,end,circle,ends,as_read";

/// The labels, changed as little as will make each read back as a vertex of its own.
pub fn distinct_names<'a>(labels: impl Iterator<Item = Cow<'a, str>>) -> Vec<String> {
    let mut taken = Names::default();
    let distinct = |(vertex, label): (usize, Cow<str>)| {
        let mut name = unpadded(&label.replace(char::is_control, " ")).to_owned();
        while name.is_empty() || taken.vertex(unguarded(&name)) as usize != vertex {
            name = format!("{name} #{}", vertex + 1).trim_start().into();
        }
        name
    };
    labels.enumerate().map(distinct).collect()
}

/// The same as they read back, so that a label and its line of a listing give one name.
pub fn comparable_names<'a>(labels: impl Iterator<Item = Cow<'a, str>>) -> Vec<String> {
    distinct_names(labels).iter().map(|name| normalised(unguarded(name)).into()).collect()
}

/// Without the apostrophe that keeps a spreadsheet from running it.
fn unguarded(name: &str) -> &str {
    name.strip_prefix('\'').filter(|rest| rest.starts_with(['=', '+', '-', '@'])).unwrap_or(name)
}

pub fn is_signed(document: &Document) -> bool {
    [EDGE_LISTING, ARC_LISTING].contains(&document.first_line(&[]))
}

pub fn read(document: &Document, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    let rows = document.table()?.rows().skip(1);
    match document.first_line(&[]) {
        EDGE_LISTING => {}
        ARC_LISTING if settings.directed_by().is_none() => return arcs(rows),
        _ => {
            return Err(Problem::new(
                "it is no list of edges or links from this command",
                "Check the file and the flags",
            )
            .at(1));
        }
    }
    let (mut names, mut pairs, mut flow) = (Names::default(), Vec::new(), None);
    for row in rows {
        let mut vertex = |column| names.vertex(unguarded(row.get(column)));
        match (row.get(0), row.get(1), row.get(2)) {
            (name, "", "vertex") if !name.is_empty() => _ = vertex(0),
            (from, to, kind @ ("edge" | "link" | "below")) if !from.is_empty() && !to.is_empty() => {
                pairs.push((vertex(0), vertex(1)));
                flow = flow.or((kind == "edge").then_some(Flow::Undirected));
            }
            _ => return Err(Problem::damaged("the row is no edge, link or vertex").at(row.line)),
        }
    }
    let flow = flow.unwrap_or_else(|| Flow::Directed(["the source".into(), "the target".into()]));
    let (pairs, labels) = names.finish(pairs)?;
    Pairs { flow, ..pairs }.finish(labels, "a listing from this command", settings, remarks)
}

fn arcs(rows: impl Iterator<Item = Row>) -> Outcome<Input> {
    let (mut model, mut labels) = (None::<ArcModel>, Labels::named([]));
    for row in rows {
        let damaged = || Problem::damaged("the row is no arc like those above").at(row.line);
        let [Ok(start), Ok(end), Ok(circle)] = [1, 2, 3].map(|column| row.get(column).parse::<f64>()) else {
            return Err(damaged());
        };
        let ends = [("closed", Ends::Closed), ("half-open", Ends::HalfOpen)]
            .into_iter()
            .find(|ends| ends.0 == row.get(4))
            .ok_or_else(damaged)?
            .1;
        let model = model.get_or_insert(ArcModel::new(circle, ends).map_err(|_| damaged())?);
        if (model.circumference(), model.ends()) != (circle, ends) || model.add_arc(start, end).is_err() {
            return Err(damaged());
        }
        labels.push(unguarded(row.get(0)));
    }
    let model = model.ok_or_else(|| Problem::damaged("there are no arcs"))?;
    let arcs = Arcs { dial: Dial::Plain(model.circumference()), model, cut: None, first: None };
    Ok(Input::new(Content::Arcs(arcs), labels, "a listing of arcs from this command".into()))
}
