//! The table of formats. Each has one reader.

use crate::read::build::common::*;
use crate::read::formats::*;

type Test = fn(&Document) -> bool;

/// Formats that have keywords of their own. The first whose keywords a file has is its format.
pub const SIGNED: [(Format, Test); 16] = [
    (Format::Listing, listing::is_signed),
    (Format::Answer, answer::is_signed),
    (Format::Gff3, gff3::is_signed),
    (Format::Genbank, genbank::is_signed),
    (Format::Dimacs, dimacs::is_signed),
    (Format::Pace, pace::is_signed),
    (Format::Mtx, matrix_market::is_signed),
    (Format::Konect, konect::is_signed),
    (Format::Gml, gml::is_signed),
    (Format::Graphml, graphml::is_signed),
    (Format::Gexf, gexf::is_signed),
    (Format::Pajek, pajek::is_signed),
    (Format::Dot, dot::is_signed),
    (Format::NodeLink, node_link::is_signed),
    (Format::Obo, obo::is_signed),
    (Format::Cxt, cxt::is_signed),
];

/// Formats whose lines follow a pattern that a table would meet only by a rare chance.
pub const PATTERNED: [(Format, Test); 5] = [
    (Format::Bed, bed::fits),
    (Format::Metis, metis::fits),
    (Format::Arrows, arrows::fits),
    (Format::Sif, sif::fits),
    (Format::Adjlist, adjacency_list::has_colons),
];

pub fn by_extension(extension: &str) -> Option<Format> {
    Some(match extension {
        "g6" | "s6" | "d6" | "graph6" | "sparse6" => Format::Graph6,
        "bed" => Format::Bed,
        "gff" | "gff3" => Format::Gff3,
        "gb" | "gbk" | "gbff" | "genbank" => Format::Genbank,
        "col" | "clq" | "dimacs" => Format::Dimacs,
        "mtx" | "mm" => Format::Mtx,
        "edges" | "edgelist" | "el" | "konect" => Format::Edges,
        "adjlist" => Format::Adjlist,
        "paj" => Format::Pajek,
        "graph" | "metis" => Format::Metis,
        "dot" | "gv" => Format::Dot,
        "gml" => Format::Gml,
        "graphml" => Format::Graphml,
        "gexf" => Format::Gexf,
        "sif" => Format::Sif,
        "obo" => Format::Obo,
        "cxt" => Format::Cxt,
        _ => return None,
    })
}

pub fn reader(format: Format) -> fn(&Document, &Settings, &mut Remarks) -> Outcome<Input> {
    match format {
        Format::Arcs => arc_table::read,
        Format::Bed => bed::read,
        Format::Gff3 => gff3::read,
        Format::Genbank => genbank::read,
        Format::Dimacs => dimacs::read,
        Format::Pace => pace::read,
        Format::Mtx => matrix_market::read,
        Format::Edges => edge_list::read,
        Format::Konect => konect::read,
        Format::Adjlist => adjacency_list::read,
        Format::Matrix => matrix::read,
        Format::Gml => gml::read,
        Format::Graphml => graphml::read,
        Format::Gexf => gexf::read,
        Format::Pajek => pajek::read,
        Format::Metis => metis::read,
        Format::Dot => dot::read,
        Format::NodeLink => node_link::read,
        Format::Arrows => arrows::read,
        Format::Sif => sif::read,
        Format::Obo => obo::read,
        Format::Cxt => cxt::read,
        Format::Listing => listing::read,
        Format::Answer => answer::read,
        // They are streamed, so only a workbook gets here.
        Format::Graph6 | Format::Sparse6 => {
            |_, _, _| Err(Problem::new("it holds a table", "Leave out --format"))
        }
    }
}
