//! The names of the formats.

use clap::ValueEnum;

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum Format {
    /// A table with a start and an end in each row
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
    /// Lines such as a -> b
    Arrows,
    /// A Cytoscape SIF network
    Sif,
    /// An OBO ontology
    Obo,
    /// A formal context in Burmeister's format
    Cxt,
    /// What --edges prints
    Listing,
    /// What --save writes
    Answer,
}

impl Format {
    /// Its name for `--format`.
    pub fn name(self) -> String {
        super::name(&self)
    }

    /// Whether a workbook or JSON records can hold it.
    pub fn is_tabular(self) -> bool {
        matches!(self, Format::Arcs | Format::Edges | Format::Adjlist | Format::Matrix)
    }
}
