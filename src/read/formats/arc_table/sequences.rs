//! Signs that a column says on which chromosome or plasmid a row lies.

use super::columns::Columns;
use crate::read::build::common::*;

const SEQUENCES: [&str; 7] = ["chrom", "chromosome", "chr", "seqid", "seqname", "seqnames", "contig"];
const REPLICONS: [&str; 8] =
    ["chrom", "chromosome", "chr", "contig", "replicon", "scaffold", "plasmid", "molecule"];
/// These name a sequence if their values repeat. Otherwise they are labels.
const SOURCES: [&str; 9] =
    ["genome", "sequence", "seq", "accession", "reference", "ref", "segment", "organism", "strain"];
const ORGANELLES: [&str; 6] =
    ["megaplasmid", "chromid", "mitochondrion", "mitochondrial", "chloroplast", "plastid"];
const REPLICON_PREFIXES: [&str; 6] = ["chr", "NC_", "NZ_", "contig", "scaffold", "plasmid"];
/// Where a gene's product goes, which says nothing of where the gene is.
const PARTS_OF_CELLS: [&str; 9] = [
    "cytoplasm",
    "cytoplasmic",
    "cytosol",
    "membrane",
    "periplasm",
    "periplasmic",
    "extracellular",
    "secreted",
    "wall",
];

pub fn is_about_genes(columns: &Columns) -> bool {
    let is_genetic = |name| has_word(name, &["gene", "locus", "orf", "cds", "protein", "product", "primer"]);
    columns.header.iter().flat_map(|row| row.fields()).any(is_genetic)
}

pub fn is_heading(name: &str) -> bool {
    SEQUENCES.contains(&words(name).concat().as_str())
}

fn repeats(columns: &Columns, at: usize) -> bool {
    columns.sample.iter().map(|row| row.get(at)).collect::<HashSet<_>>().len() < columns.sample.len()
}

/// Whether names of sequences fill the column.
pub fn fill(columns: &Columns, at: usize) -> bool {
    let (name, repeats) = (columns.heading(at), repeats(columns, at));
    let is_plasmid =
        |value: &str| value.strip_prefix('p').is_some_and(|rest| rest.starts_with(char::is_uppercase));
    let is_replicon =
        |value: &str| is_plasmid(value) || REPLICON_PREFIXES.iter().any(|start| value.starts_with(start));
    (has_word(name, &REPLICONS) && (repeats || is_about_genes(columns)))
        || (repeats && (has_word(name, &SOURCES) || columns.mostly(at, is_replicon)))
        || has_word(name, &["replicon"])
}

/// Weaker signs than those of [`fill`], which do not justify `--sequence`.
pub fn may_fill(columns: &Columns, at: usize) -> bool {
    let name = columns.heading(at);
    let is_replicon = |value: &str| has_word(value, &REPLICONS) || has_word(value, &ORGANELLES);
    let is_placed = has_word(name, &["location", "element", "compartment", "origin", "dna"])
        && !columns.sample.iter().any(|row| has_word(row.get(at), &PARTS_OF_CELLS));
    repeats(columns, at)
        && columns.kind(at).is_none()
        && (columns.mostly(at, |value| is_replicon(value) && words(value).len() <= 2)
            || (is_about_genes(columns) && is_placed)
            || (name.is_empty() && columns.mostly(at, |value| is_listed("i ii iii iv v vi", value))))
}
