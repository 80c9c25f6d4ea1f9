//! One reader for each format, with a test of whether a file is its own.

pub mod adjacency_list;
pub mod answer;
pub mod arc_table;
pub mod arrows;
pub mod bed;
pub mod cxt;
pub mod dimacs;
pub mod dot;
pub mod edge_list;
pub mod genbank;
pub mod gexf;
pub mod gff3;
pub mod gml;
pub mod graph6;
pub mod graphml;
pub mod konect;
pub mod listing;
pub mod matrix;
pub mod matrix_market;
pub mod metis;
pub mod node_link;
pub mod obo;
pub mod pace;
pub mod pajek;
pub mod sif;
