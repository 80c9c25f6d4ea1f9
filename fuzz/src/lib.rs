//! What the fuzz targets share.
#![allow(dead_code, unused_imports, reason = "only part of the borrowed source is used")]

#[path = "../../tests/common/brute.rs"]
#[allow(clippy::len_without_is_empty, reason = "it is public only to the targets")]
pub mod brute;
#[path = "../../tests/common/families.rs"]
mod families;
#[path = "../../tests/common/graphs.rs"]
mod graphs;
#[path = "../../src/read/mod.rs"]
mod read;
#[path = "../../tests/common/real.rs"]
mod real;
#[path = "../../tests/common/sat.rs"]
mod sat;

use boxicity::{Error, Options};
pub use read::Format;
use read::{Content, Reader, Settings};

/// Reads a file under a few sets of flags. Whatever is accepted must be whole, and solvable.
pub fn read(format: Option<Format>, file: &[u8]) {
    let takes_circle =
        matches!(format, None | Some(Format::Arcs | Format::Bed | Format::Gff3 | Format::Genbank));
    let lenient = Settings {
        format,
        skip_invalid: true,
        circle: takes_circle.then(|| "1440".into()),
        half_open: format == Some(Format::Arcs),
        niche_overlap: !takes_circle && file.len() % 3 == 1,
        niche: !takes_circle && file.len() % 3 == 2,
        header: format == Some(Format::Edges),
        ..Settings::default()
    };
    let column = |number: usize| Some((1 + file.len() / number % 4).to_string());
    let by_columns = match format {
        Some(Format::Edges) => Some(Settings {
            format,
            weight: column(1),
            ignore: column(4).into_iter().collect(),
            ..Settings::default()
        }),
        Some(Format::Arcs) => {
            Some(Settings { format, start: column(1), end: column(4), ..Settings::default() })
        }
        Some(Format::Matrix) => Some(Settings {
            format,
            label: column(1),
            ignore: column(4).into_iter().collect(),
            bipartite: true,
            literal_names: true,
            signed: true,
            ..Settings::default()
        }),
        None => Some(Settings { order: true, ..Settings::default() }),
        _ => None,
    };
    for settings in [Settings { format, ..Settings::default() }, lenient].into_iter().chain(by_columns) {
        let Ok(mut reader) = Reader::new(file, "", &settings) else { continue };
        while let Ok(Some(input)) = reader.next_input() {
            let count = check(&input.content);
            if let Some(last) = count.checked_sub(1) {
                input.labels.get(last);
            }
        }
    }
}

/// Returns the number of vertices.
fn check(content: &Content) -> usize {
    let options = Options::default();
    match content {
        Content::Arcs(arcs) => {
            let boxes = boxicity::represent(&arcs.model, &options).unwrap();
            boxicity::verify(&boxes, &arcs.model, &options).unwrap();
            boxes.vertex_count()
        }
        // A few bytes can claim millions of isolated vertices.
        Content::Web(web) => web.links().vertex_count(),
        Content::Order(poset) => poset.element_count(),
        Content::Graph(graph) if graph.vertex_count() > 300 => graph.vertex_count(),
        Content::Graph(graph) => {
            match boxicity::find_model(graph, &options) {
                Err(Error::NotCircularArc) => {}
                model => assert_eq!(model.unwrap().edge_count(), Ok(graph.edges().len() as u64)),
            }
            graph.vertex_count()
        }
    }
}
