//! Graphs and their recognition.

use super::arguments::{array, create, give_pairs, output, required, store_all};
use super::model::CaModel;
use super::options::{BoxOptions, with_options};
use super::status::{BoxStatus, guard, property};
use crate::{Graph, MAX_EDGES, MAX_VERTICES};
use libc::size_t;
use safer_ffi::prelude::*;
use std::mem::MaybeUninit;

/// A bit of box_graph_classify: the graph is an interval graph.
pub const BOX_CLASS_INTERVAL: u32 = 1;
/// A bit of box_graph_classify: the graph has an arc model in which no arc lies inside another.
pub const BOX_CLASS_PROPER_CIRCULAR_ARC: u32 = 2;
/// A bit of box_graph_classify: the graph has an arc model.
pub const BOX_CLASS_CIRCULAR_ARC: u32 = 4;

const EDGE_LIMIT: (&str, usize) = ("edges", MAX_EDGES);

/// A simple undirected graph. Loops and repeated edges are ignored.
#[derive_ReprC]
#[repr(opaque)]
pub struct BoxGraph {
    pub(super) graph: Graph,
}

/// Makes a graph with no edges.
#[unsafe(no_mangle)]
pub extern "C" fn box_graph_new(
    vertex_count: size_t,
    out: Option<&mut MaybeUninit<Option<repr_c::Box<BoxGraph>>>>,
) -> BoxStatus {
    guard(|| create(out, || Ok(BoxGraph { graph: Graph::new(vertex_count)? })))
}

/// Adds one edge, in amortised O(1).
#[unsafe(no_mangle)]
pub extern "C" fn box_graph_add_edge(graph: Option<&mut BoxGraph>, from: size_t, to: size_t) -> BoxStatus {
    guard(|| Ok(required(graph, "graph")?.graph.add_edge(from, to)?))
}

/// Adds `count` edges, all or none, in O(count).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_graph_add_edges(
    graph: Option<&mut BoxGraph>,
    from: *const size_t,
    to: *const size_t,
    count: size_t,
) -> BoxStatus {
    guard(|| {
        let graph = required(graph, "graph")?;
        // SAFETY: the header asks for `count` entries in each.
        let (from, to) =
            unsafe { (array(from, count, "from", EDGE_LIMIT)?, array(to, count, "to", EDGE_LIMIT)?) };
        Ok(graph.graph.add_edges(from.iter().copied().zip(to.iter().copied()))?)
    })
}

/// Adds compressed sparse rows, all or none, in O(n + column_count).
///
/// `offsets` has n + 1 entries and `columns` has `column_count`. Vertex v is joined to
/// `columns[i]` for `offsets[v] <= i < offsets[v + 1]`. An edge may be in one row or both.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_graph_add_csr(
    graph: Option<&mut BoxGraph>,
    offsets: *const size_t,
    columns: *const size_t,
    column_count: size_t,
) -> BoxStatus {
    guard(|| {
        let graph = &mut required(graph, "graph")?.graph;
        // SAFETY: the header asks for one more offset than there are vertices.
        let offsets =
            unsafe { array(offsets, graph.vertex_count() + 1, "offsets", ("offsets", MAX_VERTICES + 1))? };
        // SAFETY: the header asks for `column_count` columns.
        let columns = unsafe { array(columns, column_count, "columns", EDGE_LIMIT)? };
        Ok(graph.add_csr(offsets, columns)?)
    })
}

/// The number of vertices.
#[unsafe(no_mangle)]
pub extern "C" fn box_graph_vertex_count(graph: Option<&BoxGraph>) -> size_t {
    property(graph, "graph", 0, |graph| graph.graph.vertex_count())
}

/// Reads the edges back: each once, rising, with its lower vertex first. O(m log m). Since 0.2.0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_graph_get_edges(
    graph: Option<&BoxGraph>,
    from: *mut size_t,
    to: *mut size_t,
    capacity: size_t,
    count: Option<&mut MaybeUninit<size_t>>,
) -> BoxStatus {
    guard(|| {
        let edges = required(graph, "graph")?.graph.distinct_edges()?;
        // SAFETY: the header asks for room for `capacity` entries in each.
        unsafe { give_pairs(&edges, [(from, "from"), (to, "to")], capacity, count) }
    })
}

/// Frees a graph. Models and results made from it stay valid.
#[unsafe(no_mangle)]
pub extern "C" fn box_graph_free(graph: Option<repr_c::Box<BoxGraph>>) {
    drop(graph);
}

/// Finds closed arcs for the graph, or returns BOX_STATUS_NOT_CIRCULAR_ARC.
///
/// The ends are the integers 0 to 2n - 1, and the model is checked against the graph before it is
/// returned. An interval graph's arcs do not wrap, and in a proper circular-arc graph's no two cover
/// the circle. O(n + m) memory and O((n + m) log n + m d) time, where d is the degeneracy.
#[unsafe(no_mangle)]
pub extern "C" fn ca_model_from_graph(
    graph: Option<&BoxGraph>,
    options: Option<&BoxOptions>,
    out: Option<&mut MaybeUninit<Option<repr_c::Box<CaModel>>>>,
) -> BoxStatus {
    guard(|| {
        create(out, || {
            Ok(CaModel { model: with_options(&required(graph, "graph")?.graph, options, crate::find_model)? })
        })
    })
}

/// Makes the graph whose edges are the pairs of arcs that meet, in O(n log n + m).
#[unsafe(no_mangle)]
pub extern "C" fn box_graph_from_model(
    model: Option<&CaModel>,
    out: Option<&mut MaybeUninit<Option<repr_c::Box<BoxGraph>>>>,
) -> BoxStatus {
    guard(|| create(out, || Ok(BoxGraph { graph: required(model, "model")?.model.graph()? })))
}

/// Sets `classes` to the BOX_CLASS_ bits that hold, or 0. Costs as much as ca_model_from_graph.
#[unsafe(no_mangle)]
pub extern "C" fn box_graph_classify(
    graph: Option<&BoxGraph>,
    options: Option<&BoxOptions>,
    classes: Option<&mut MaybeUninit<u32>>,
) -> BoxStatus {
    guard(|| {
        let graph = required(graph, "graph")?;
        let classes = required(classes, "classes")?;
        let found = with_options(&graph.graph, options, crate::classify)?;
        let bit = |holds: bool, bit: u32| if holds { bit } else { 0 };
        classes.write(
            bit(found.interval, BOX_CLASS_INTERVAL)
                | bit(found.proper_circular_arc, BOX_CLASS_PROPER_CIRCULAR_ARC)
                | bit(found.circular_arc, BOX_CLASS_CIRCULAR_ARC),
        );
        Ok(())
    })
}

/// Finds vertices, rising, whose induced subgraph is not circular-arc. `count` is 0 if there are none.
///
/// `vertices` needs room for all n vertices. `minimal` says that removing any one of them leaves a
/// circular-arc graph; it is false if the witness budget ran out first. A witness of k vertices
/// takes O(k log n) recognitions of ever smaller subgraphs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_graph_find_witness(
    graph: Option<&BoxGraph>,
    options: Option<&BoxOptions>,
    vertices: *mut size_t,
    capacity: size_t,
    count: Option<&mut MaybeUninit<size_t>>,
    minimal: Option<&mut MaybeUninit<bool>>,
) -> BoxStatus {
    guard(|| {
        let graph = &required(graph, "graph")?.graph;
        let count = required(count, "count")?;
        let minimal = required(minimal, "minimal")?;
        // SAFETY: the header asks for room for `capacity` entries.
        let places = unsafe { output(vertices, capacity, graph.vertex_count(), "vertices")? };
        let witness = with_options(graph, options, crate::find_witness)?;
        let found = witness.as_ref().map_or(&[][..], |witness| witness.vertices());
        store_all(places, found);
        count.write(found.len());
        minimal.write(witness.is_some_and(|witness| witness.is_minimal()));
        Ok(())
    })
}
