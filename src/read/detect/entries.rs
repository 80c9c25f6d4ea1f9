//! The table of formats. Each has one reader, and a test of whether a file is its own.

use crate::read::build::common::*;
use crate::read::formats::{
    adjacency_list, answer, arc_table, arrows, bed, cxt, dimacs, dot, edge_list, genbank, gexf, gff3, gml,
    graphml, konect, listing, matrix, matrix_market, metis, node_link, obo, pace, pajek, sif,
};

type Read = fn(&Document, &Settings, &mut Remarks) -> Outcome<Input>;

pub struct Entry {
    pub format: Format,
    pub extensions: &'static [&'static str],
    pub claim: fn(&Document) -> Claim,
    pub read: Read,
}

const fn entry(
    format: Format,
    extensions: &'static [&'static str],
    claim: fn(&Document) -> Claim,
    read: Read,
) -> Entry {
    Entry { format, extensions, claim, read }
}

/// Extensions of graph6 and its kin, which are streamed, and so never become a [`Document`].
pub const STREAMED: [&str; 5] = ["g6", "s6", "d6", "graph6", "sparse6"];

pub const FORMATS: [Entry; 24] = [
    entry(Format::Arcs, &[], arc_table::claim, arc_table::read),
    entry(Format::Bed, &["bed"], bed::claim, bed::read),
    entry(Format::Gff3, &["gff", "gff3"], gff3::claim, gff3::read),
    entry(Format::Genbank, &["gb", "gbk", "gbff", "genbank"], genbank::claim, genbank::read),
    entry(Format::Dimacs, &["col", "clq", "dimacs"], dimacs::claim, dimacs::read),
    entry(Format::Pace, &[], pace::claim, pace::read),
    entry(Format::Mtx, &["mtx", "mm"], matrix_market::claim, matrix_market::read),
    entry(Format::Edges, &["edges", "edgelist", "el", "konect"], edge_list::claim, edge_list::read),
    entry(Format::Konect, &[], konect::claim, konect::read),
    entry(Format::Adjlist, &["adjlist"], adjacency_list::claim, adjacency_list::read),
    entry(Format::Matrix, &[], matrix::claim, matrix::read),
    entry(Format::Gml, &["gml"], gml::claim, gml::read),
    entry(Format::Graphml, &["graphml"], graphml::claim, graphml::read),
    entry(Format::Gexf, &["gexf"], gexf::claim, gexf::read),
    entry(Format::Pajek, &["paj"], pajek::claim, pajek::read),
    entry(Format::Metis, &["graph", "metis"], metis::claim, metis::read),
    entry(Format::Dot, &["dot", "gv"], dot::claim, dot::read),
    entry(Format::NodeLink, &[], node_link::claim, node_link::read),
    entry(Format::Arrows, &[], arrows::claim, arrows::read),
    entry(Format::Sif, &["sif"], sif::claim, sif::read),
    entry(Format::Obo, &["obo"], obo::claim, obo::read),
    entry(Format::Cxt, &["cxt"], cxt::claim, cxt::read),
    entry(Format::Listing, &[], listing::claim, listing::read),
    entry(Format::Answer, &[], answer::claim, answer::read),
];
