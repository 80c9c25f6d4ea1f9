//! `--edges`: what was read, as CSV that reads back to the same graph.

use super::summary::span;
use super::tables::write_label;
use crate::read::{ARC_LISTING, Content, EDGE_LISTING, Input, distinct_names};
use boxicity::Ends;
use std::io::{Result, Write};

pub fn write(out: &mut impl Write, Input { content, labels, .. }: &Input) -> Result<()> {
    let count = content.vertex_count();
    let label = |vertex| labels.get(vertex);
    let (pairs, names, kind) = match content {
        Content::Graph(graph) => (graph.edges(), distinct_names((0..count).map(label)), "edge"),
        Content::Order(poset) => (poset.pairs(), distinct_names((0..count).map(label)), "below"),
        Content::Web(web) => {
            let sides = [0..web.consumer_count(), web.consumer_count()..count];
            (web.links().edges(), sides.map(|side| distinct_names(side.map(label))).concat(), "link")
        }
        Content::Arcs(arcs) => {
            let ends = if arcs.model.ends() == Ends::HalfOpen { "half-open" } else { "closed" };
            writeln!(out, "{ARC_LISTING}")?;
            let names = distinct_names((0..count).map(label));
            return arcs.model.arcs().iter().enumerate().try_for_each(|(vertex, &(start, end))| {
                write_label(out, &names[vertex])?;
                writeln!(out, ",{start},{end},{},{ends},{}", arcs.model.circumference(), span(arcs, vertex))
            });
        }
    };
    writeln!(out, "{EDGE_LISTING}")?;
    let mut is_isolated = vec![true; count];
    for ends in pairs.iter().map(|ends| ends.map(|vertex| vertex as usize)) {
        for vertex in if kind == "below" { ends } else { [ends[1], ends[0]] } {
            is_isolated[vertex] = false;
            write_label(out, &names[vertex])?;
            out.write_all(b",")?;
        }
        writeln!(out, "{kind}")?;
    }
    (0..count).filter(|&vertex| is_isolated[vertex]).try_for_each(|vertex| {
        write_label(out, &names[vertex])?;
        writeln!(out, ",,vertex")
    })
}
