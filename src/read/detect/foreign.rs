//! Well-known formats that are not read, so that a refusal can name them.

use crate::read::build::common::*;
use crate::read::text::xml;

/// A name, its extensions, and how its first line that is no `%` comment starts.
const FORMATS: [(&str, &[&str], &[&str]); 27] = [
    ("an iCalendar file", &["ics", "ical"], &["BEGIN:VCALENDAR"]),
    ("in Trivial Graph Format", &["tgf"], &[]),
    ("an LGL graph", &["lgl"], &[]),
    ("a UCINET DL network", &["dl"], &["dl n=", "dl n =", "dl nr=", "dl, n"]),
    ("a reachability benchmark", &["gra"], &["graph_for_greach"]),
    ("a LEDA graph", &["gw", "lgr", "leda"], &["LEDA.GRAPH"]),
    ("a Tulip graph", &["tlp"], &["(tlp"]),
    ("a GUESS GDF graph", &["gdf"], &["nodedef>"]),
    ("a Netdraw VNA network", &["vna"], &["*node data", "*tie data"]),
    ("a LEMON graph", &["lgf"], &["@nodes"]),
    ("a Mermaid diagram", &["mmd"], &["flowchart ", "graph TD", "graph LR", "graph TB"]),
    ("a TSPLIB file", &["tsp", "hcp", "atsp"], &["NAME : ", "NAME: "]),
    ("a SteinLib file", &["stp"], &["33D32945"]),
    ("an hMETIS hypergraph", &["hgr"], &[]),
    ("a Harwell-Boeing matrix", &["rb", "hb", "rua", "rsa", "psa"], &[]),
    ("in plantri's binary code", &["pc", "plc"], &[">>planar_code", ">>edge_code"]),
    ("RDF", &["ttl", "nt", "n3"], &["@prefix", "<http"]),
    ("a Newick or NEXUS tree", &["nwk", "newick", "nex"], &["#NEXUS"]),
    ("YAML", &["yaml", "yml"], &[]),
    ("an EMBL record", &["embl"], &["ID   "]),
    ("a FASTA or FASTQ file", &["fa", "fasta", "fna", "fq", "fastq"], &[]),
    ("a VCF file", &["vcf"], &["##fileformat=VCF"]),
    ("a SAM file", &["sam"], &["@HD\t", "@SQ\t"]),
    ("a GFA assembly graph", &["gfa"], &["H\tVN:Z:"]),
    ("a Parquet table", &["parquet"], &["PAR1\x15"]),
    ("an SQLite database", &["sqlite"], &["SQLite format 3"]),
    ("a MATLAB file", &[], &["MATLAB 5.0 MAT-file"]),
];

/// If the extension is one of our own, only keywords count against it.
pub fn refuse(document: &Document, extension: &str, is_own_extension: bool) -> Outcome<()> {
    let first = document.first_line(&['%']);
    let listed = FORMATS.iter().find(|(_, extensions, starts)| {
        extensions.contains(&extension) || starts.iter().any(|start| starts_like(first, start))
    });
    let by_shape = || if is_own_extension { None } else { by_shape(document) };
    match listed.map(|format| format.0.into()).or_else(by_shape) {
        Some(what) => Err(Problem::new(
            format!("it is {what}, which this command does not read"),
            "Convert it to one of the formats that --help lists, such as CSV or GraphML",
        )
        .at(1)),
        None => Ok(()),
    }
}

fn by_shape(document: &Document) -> Option<String> {
    let (first, mut opening) = (document.first_line(&[]), document.opening());
    let name = match first_fields(document.first_line(&['c']).split_whitespace())[..] {
        ["p", "cnf" | "wcnf", ..] => "a DIMACS formula",
        ["p", "hs" | "htd", ..] => "a PACE hypergraph",
        ["s", "td", _, _, _] => "a PACE tree decomposition",
        _ if first.starts_with('<') && first.contains('>') && xml::root(document.text).is_some() => {
            return Some(format!("XML with the root {}", quoted(&xml::root(document.text)?)));
        }
        _ if first.starts_with('>')
            && opening.clone().nth(1).is_some_and(|line| !line.contains([' ', '\t'])) =>
        {
            "a FASTA file"
        }
        _ if first == "---" || (first.ends_with(':') && opening.any(|line| line.starts_with("- "))) => "YAML",
        _ if first.eq_ignore_ascii_case("dl") => "a UCINET DL network",
        _ if is_trivial_graph(document) => "in Trivial Graph Format",
        _ if is_multiline(document) => "NetworkX's multiline adjacency list",
        _ if is_lgl(document) => "an LGL graph",
        _ => return None,
    };
    Some(name.into())
}

/// Vertices, a line with only `#`, and then edges between those vertices.
fn is_trivial_graph(document: &Document) -> bool {
    let Some(count) = document
        .text
        .contains('#')
        .then(|| document.lines().position(|line| line.starts_with('#')))
        .flatten()
    else {
        return false;
    };
    let mut edges = document.lines().skip(count).peekable();
    if count == 0 || edges.next() != Some("#") || edges.peek().is_none() {
        return false;
    }
    let vertices: HashSet<&str> =
        document.lines().take(count).filter_map(|line| line.split_whitespace().next()).collect();
    vertices.len() == count
        && edges.all(|line| line.split_whitespace().take(2).all(|end| vertices.contains(end)))
}

/// Lines `# vertex`, each above its neighbours, which may have weights.
fn is_lgl(document: &Document) -> bool {
    let shape = |line: &str| match first_fields(line.split_whitespace())[..] {
        ["#", _] => Some(true),
        [name] if !name.contains([',', ';', '|', ':']) => Some(false),
        [name, weight]
            if weight.parse::<f64>().is_ok() && (weight.contains('.') || name.parse::<u64>().is_err()) =>
        {
            Some(false)
        }
        _ => None,
    };
    let shapes: Option<Vec<bool>> = document.opening().map(shape).collect();
    shapes.is_some_and(|is_head| {
        is_head.first() == Some(&true) && is_head.windows(2).any(|pair| pair == [false, true])
    })
}

/// Lines `vertex count`, each above that many neighbours, which may have data in braces.
fn is_multiline(document: &Document) -> bool {
    let (mut lines, mut has_neighbours) = (document.lines().filter(|line| !line.starts_with('#')), false);
    while let Some(head) = lines.next() {
        let [_, count] = first_fields(head.split_whitespace())[..] else { return false };
        let is_neighbour =
            |line: &str| line.split_whitespace().nth(1).is_none_or(|data| data.starts_with('{'));
        if !count.parse().is_ok_and(|count: usize| (0..count).all(|_| lines.next().is_some_and(is_neighbour)))
        {
            return false;
        }
        has_neighbours |= count != "0";
    }
    has_neighbours
}
