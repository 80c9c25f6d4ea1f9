//! The table of formats. Each has one reader, and a test of whether a file is its own.

use super::arcs::{bed, genbank, gff3, tabular};
use super::document::Document;
use super::graphs::{
    adjacency_list, dimacs, dot, edge_list, gexf, gml, graphml, konect, matrix, matrix_market, metis,
    node_link, pace, pajek,
};
use super::problem::Outcome;
use super::{Input, Remarks, Settings, answer, listing};
use clap::ValueEnum;

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum Format {
    /// A table with a start and an end in each row
    #[value(alias = "csv", alias = "tsv")]
    Arcs,
    /// BED features: 0-based, half-open
    Bed,
    /// GFF3 features: 1-based, closed
    #[value(alias = "gff")]
    Gff3,
    /// One graph a line; sparse6 and digraph6 lines are read too
    #[value(alias = "g6")]
    Graph6,
    /// The same reader as graph6
    #[value(alias = "s6")]
    Sparse6,
    /// A DIMACS graph
    Dimacs,
    /// A Matrix Market matrix
    Mtx,
    /// Two vertices in each row
    Edges,
    /// An adjacency matrix, square or bipartite
    Matrix,
    /// A vertex and its neighbours in each row
    Adjlist,
    /// A GenBank record
    #[value(alias = "gb")]
    Genbank,
    /// A KONECT edge list
    Konect,
    /// A GML graph
    Gml,
    /// A GraphML graph
    Graphml,
    /// A GEXF graph
    Gexf,
    /// A Pajek network or project
    Pajek,
    /// A METIS graph
    Metis,
    /// A PACE graph
    Pace,
    /// A Graphviz graph
    Dot,
    /// JSON with a list of nodes and a list of links
    NodeLink,
    /// What --edges prints
    Listing,
    /// What --save writes
    Answer,
}

impl Format {
    /// Its name for `--format`.
    pub fn name(self) -> String {
        self.to_possible_value().map_or_else(String::new, |value| value.get_name().into())
    }

    /// Whether a workbook or JSON records can hold it.
    pub fn is_tabular(self) -> bool {
        matches!(self, Format::Arcs | Format::Edges | Format::Adjlist | Format::Matrix)
    }
}

/// How surely a file is in a format. Only the strongest claims on a file count.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Claim {
    None,
    /// Its rows have the right shape.
    Shape,
    /// Its header names the right columns.
    Header,
    /// Its values follow a pattern that other formats would meet only by a rare chance.
    Pattern,
    Extension,
    /// It has the format's own keywords.
    Signature,
    /// This command wrote it.
    Own,
}

impl Claim {
    pub fn when(self, holds: bool) -> Claim {
        if holds { self } else { Claim::None }
    }
}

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

pub const FORMATS: [Entry; 20] = [
    entry(Format::Arcs, &[], tabular::claim, tabular::read),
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
    entry(Format::Listing, &[], listing::claim, listing::read),
    entry(Format::Answer, &[], answer::claim, answer::read),
];
