//! Any sequence of C calls with any values and NULLs: no crash, no leak, no half-made change.
#![no_main]

use arbitrary::Arbitrary;
use boxicity as _;
use std::ffi::{CStr, CString, c_char, c_void};
use std::ptr::null_mut;

type Handle = *mut c_void;
type Callback = extern "C" fn(*const c_char, u64, u64, *mut c_void) -> i32;

const OK: i32 = 0;
const INTERNAL_ERROR: i32 = 10;
/// More than any graph here has vertices.
const ROOM: usize = 256;

#[rustfmt::skip]
unsafe extern "C" {
    fn boxicity_last_error() -> *const c_char;
    fn ca_model_new(circumference: f64, out: *mut Handle) -> i32;
    fn ca_model_new_half_open(circumference: f64, out: *mut Handle) -> i32;
    fn ca_add_arc(model: Handle, start: f64, end: f64) -> i32;
    fn ca_add_arcs(model: Handle, starts: *const f64, ends: *const f64, count: usize) -> i32;
    fn ca_model_get_arc(model: Handle, vertex: usize, start: *mut f64, end: *mut f64) -> i32;
    fn ca_model_arc_count(model: Handle) -> usize;
    fn ca_model_count_edges(model: Handle, count: *mut u64) -> i32;
    fn ca_model_from_graph(graph: Handle, options: Handle, out: *mut Handle) -> i32;
    fn ca_model_free(model: Handle);
    fn box_graph_new(count: usize, out: *mut Handle) -> i32;
    fn box_graph_add_edge(graph: Handle, from: usize, to: usize) -> i32;
    fn box_graph_add_edges(graph: Handle, from: *const usize, to: *const usize, count: usize) -> i32;
    fn box_graph_add_csr(graph: Handle, offsets: *const usize, columns: *const usize, count: usize) -> i32;
    fn box_graph_classify(graph: Handle, options: Handle, classes: *mut u32) -> i32;
    fn box_graph_find_witness(graph: Handle, options: Handle, vertices: *mut usize, capacity: usize, count: *mut usize, minimal: *mut bool) -> i32;
    fn box_graph_free(graph: Handle);
    fn box_options_new(out: *mut Handle) -> i32;
    fn box_options_set_method(options: Handle, method: i32) -> i32;
    fn box_options_set_cut(options: Handle, position: f64) -> i32;
    fn box_options_set_witness_budget(options: Handle, budget: u64) -> i32;
    fn box_options_set_progress(options: Handle, callback: Option<Callback>, data: *mut c_void) -> i32;
    fn box_options_free(options: Handle);
    fn boxicity_approx(model: Handle, options: Handle, out: *mut Handle) -> i32;
    fn boxicity_approx_graph(graph: Handle, options: Handle, out: *mut Handle) -> i32;
    fn boxicity_bounds(model: Handle, options: Handle, lower: *mut usize, upper: *mut usize) -> i32;
    fn boxicity_bounds_graph(graph: Handle, options: Handle, lower: *mut usize, upper: *mut usize) -> i32;
    fn box_rep_verify(rep: Handle, model: Handle, options: Handle, first: *mut usize, second: *mut usize) -> i32;
    fn box_rep_verify_graph(rep: Handle, graph: Handle, options: Handle, first: *mut usize, second: *mut usize) -> i32;
    fn box_rep_get_interval(rep: Handle, vertex: usize, dimension: usize, low: *mut i64, high: *mut i64) -> i32;
    fn box_rep_get_box(rep: Handle, vertex: usize, lows: *mut i64, highs: *mut i64, capacity: usize) -> i32;
    fn box_rep_get_axis(rep: Handle, dimension: usize, lows: *mut i64, highs: *mut i64, capacity: usize) -> i32;
    fn box_rep_separating_dimension(rep: Handle, first: usize, second: usize, dimension: *mut usize) -> i32;
    fn box_rep_get_evidence(rep: Handle, vertices: *mut usize, capacity: usize) -> i32;
    fn box_rep_free(rep: Handle);
    fn ca_model_get_arcs(model: Handle, starts: *mut f64, ends: *mut f64, capacity: usize) -> i32;
    fn box_options_set_effort(options: Handle, effort: f64) -> i32;
    fn box_options_set_time_limit(options: Handle, seconds: f64) -> i32;
    fn box_options_set_seed(options: Handle, seed: u64) -> i32;
    fn box_options_cancel(options: Handle) -> i32;
    fn boxicity_search(graph: Handle, options: Handle, out: *mut Handle) -> i32;
    fn boxicity_search_model(model: Handle, options: Handle, out: *mut Handle) -> i32;
    fn box_rep_get_evidence_part(rep: Handle, part: usize, kind: *mut i32, count: *mut usize, bound: *mut usize, window: *mut usize) -> i32;
    fn box_options_set_threads(options: Handle, threads: usize) -> i32;
    fn box_options_finish(options: Handle) -> i32;
    fn boxicity_search_cubes(graph: Handle, options: Handle, out: *mut Handle) -> i32;
    fn box_graph_from_model(model: Handle, out: *mut Handle) -> i32;
    fn box_graph_verify_boxes(graph: Handle, lows: *const i64, highs: *const i64, dimension: usize, options: Handle, first: *mut usize, second: *mut usize) -> i32;
    fn box_web_new(consumers: usize, resources: usize, out: *mut Handle) -> i32;
    fn box_web_add_links(web: Handle, consumers: *const usize, resources: *const usize, count: usize) -> i32;
    fn box_web_free(web: Handle);
    fn boxicity_search_web(web: Handle, options: Handle, out: *mut Handle) -> i32;
    fn box_rep_verify_web(rep: Handle, web: Handle, options: Handle, first: *mut usize, second: *mut usize) -> i32;
    fn box_rep_explain(rep: Handle, names: *const *const c_char, text: *mut u8, capacity: usize, length: *mut usize) -> i32;
    fn box_answer_new(rep: Handle, graph: Handle, model: Handle, web: Handle, options: Handle, out: *mut Handle) -> i32;
    fn box_answer_set_labels(answer: Handle, labels: *const *const u8, lengths: *const usize, count: usize) -> i32;
    fn box_answer_get_label(answer: Handle, vertex: usize, text: *mut u8, capacity: usize, length: *mut usize) -> i32;
    fn box_answer_get_rep(answer: Handle, out: *mut Handle) -> i32;
    fn box_answer_get_text(answer: Handle, text: *mut u8, capacity: usize, length: *mut usize) -> i32;
    fn boxicity_resume(answer: Handle, options: Handle, out: *mut Handle) -> i32;
    fn box_answer_free(answer: Handle);
    fn box_options_set_at_most(options: Handle, dimension: usize) -> i32;
    fn box_options_set_minimal(options: Handle, minimal: bool) -> i32;
    fn boxicity_merge(first: Handle, second: Handle, out: *mut Handle) -> i32;
    fn box_rep_get_svg(rep: Handle, model: Handle, labels: *const *const u8, text: *mut u8, capacity: usize, length: *mut usize) -> i32;
    fn box_poset_new(count: usize, out: *mut Handle) -> i32;
    fn box_poset_add_pairs(poset: Handle, lows: *const usize, highs: *const usize, count: usize) -> i32;
    fn box_poset_free(poset: Handle);
    fn boxicity_search_order(poset: Handle, options: Handle, out: *mut Handle) -> i32;
    fn boxicity_fit(graph: Handle, dimension: usize, options: Handle, out: *mut Handle) -> i32;
    fn box_fit_get_svg(fit: Handle, labels: *const *const u8, traits: *const *const u8, text: *mut u8, capacity: usize, length: *mut usize) -> i32;
    fn box_fit_free(fit: Handle);
    fn ca_model_arcs_meet(model: Handle, first: usize, second: usize, meet: *mut bool) -> i32;
    fn ca_model_is_normal(model: Handle, normal: *mut bool) -> i32;
    fn box_graph_get_edges(graph: Handle, from: *mut usize, to: *mut usize, capacity: usize, count: *mut usize) -> i32;
    fn box_web_get_links(web: Handle, consumers: *mut usize, resources: *mut usize, capacity: usize, count: *mut usize) -> i32;
    fn box_options_copy(options: Handle, out: *mut Handle) -> i32;
    fn box_options_rearm(options: Handle) -> i32;
    fn box_options_set_second_cut(options: Handle, position: f64) -> i32;
    fn box_rep_get_boxes(rep: Handle, lows: *mut i64, highs: *mut i64, capacity: usize) -> i32;
    fn box_rep_get_cuts(rep: Handle, cuts: *mut f64, capacity: usize, count: *mut usize) -> i32;
    fn box_answer_get_input(answer: Handle, graph: *mut Handle, model: *mut Handle, web: *mut Handle, poset: *mut Handle) -> i32;
    fn boxicity_compare_traits(web: Handle, species: *const usize, values: *const f64, species_count: usize, kinds: *const u32, trait_count: usize, most: usize, shuffles: usize, options: Handle, out: *mut Handle) -> i32;
    fn box_table_find_ends(headings: *const *const c_char, count: usize, question: i32, source: *mut usize, target: *mut usize) -> i32;
    fn box_table_find_pairs(headings: *const *const c_char, columns: usize, cells: *const *const c_char, weight: usize, resources: *const c_char, is_pair: *mut bool, rows: usize) -> i32;
    fn box_table_check_labels(labels: *const *const c_char, count: usize, axes: *const *const c_char) -> i32;
    fn box_table_could_be_pairs(cells: *const f64, count: usize, columns: usize, could: *mut bool) -> i32;
    fn box_comparison_get_traits(comparison: Handle, combination: usize, traits: *mut usize, capacity: usize, count: *mut usize) -> i32;
    fn box_comparison_free(comparison: Handle);
}

#[derive(Arbitrary, Debug)]
enum Call {
    NewModel(f64, bool),
    AddArc(f64, f64),
    AddArcs(Vec<(f32, f32)>),
    GetArc(i8),
    CountEdges,
    NewGraph(i8),
    AddEdge(i8, i8),
    AddEdges(Vec<(u8, u8)>),
    AddRows(Vec<i8>, Vec<i8>),
    Classify,
    Witness(u8),
    FindModel,
    NewOptions,
    SetMethod(i8),
    SetCut(f64),
    SetBudget(u16),
    CancelAt(u8),
    Cancel,
    SetTimeLimit(f64),
    SetSeed(u64),
    GetArcs(u8),
    GetPart(i8),
    Search { graph: bool },
    Solve { graph: bool },
    Bounds { graph: bool },
    Verify { graph: bool },
    GetInterval(i8, i8),
    GetBox(i8, u8),
    GetAxis(i8, u8),
    Separate(i8, i8),
    GetEvidence(u8),
    SetThreads(u8),
    Finish,
    SearchCubes,
    GraphOfModel,
    VerifyBoxes(u8, Vec<(i64, i64)>),
    NewWeb(i8, i8),
    AddLinks(Vec<(u8, u8)>),
    SearchWeb,
    VerifyWeb,
    Explain(u8),
    NewAnswer([bool; 3]),
    SetLabels(Vec<Vec<u8>>),
    GetLabel(i8, u8),
    GetRep,
    GetText(u16),
    Resume,
    SetAtMost(i8),
    SetMinimal(bool),
    Merge,
    Draw,
    SearchOrder(u8, Vec<(u8, u8)>),
    Fit(i8),
    ArcsMeet(i8, i8),
    IsNormal,
    GetEdges(u8),
    GetLinks(u8),
    CopyOptions,
    Rearm,
    SetSecondCut(f64),
    GetBoxes(u8),
    GetCuts(u8),
    GetInput,
    Compare { species: Vec<u8>, values: [[f64; 16]; 2], kinds: [u8; 2], most: i8, shuffles: u8 },
    Table { headings: [CString; 3], cells: [CString; 6], numbers: Vec<f64>, choice: i8 },
}

/// Each handle is NULL until it is first made, and after a failure to make it.
#[derive(Default)]
struct Program {
    model: Handle,
    graph: Handle,
    options: Handle,
    rep: Handle,
    web: Handle,
    answer: Handle,
}

extern "C" fn cancel_at(_: *const c_char, done: u64, _: u64, limit: *mut c_void) -> i32 {
    i32::from(done >= limit.addr() as u64)
}

/// Frees a handle, and gives its place to be filled.
unsafe fn renewed(handle: &mut Handle, free: unsafe extern "C" fn(Handle)) -> *mut Handle {
    unsafe { free(std::mem::take(handle)) };
    handle
}

impl Program {
    /// Negative indices become huge ones. Output arrays have their exact capacity, so overruns are caught.
    unsafe fn run(&mut self, call: Call) -> i32 {
        let Program { model, graph, options, rep, web, answer } = *self;
        let sizes = |capacity: u8| vec![0usize; capacity.into()];
        let ends = |capacity: u8| vec![0i64; capacity.into()];
        unsafe {
            match call {
                Call::NewModel(circle, false) => {
                    ca_model_new(circle, renewed(&mut self.model, ca_model_free))
                }
                Call::NewModel(circle, true) => {
                    ca_model_new_half_open(circle, renewed(&mut self.model, ca_model_free))
                }
                Call::AddArc(start, end) => ca_add_arc(model, start, end),
                Call::AddArcs(arcs) => {
                    let (starts, ends): (Vec<_>, Vec<_>) =
                        arcs.iter().map(|arc| (f64::from(arc.0), f64::from(arc.1))).unzip();
                    let before = ca_model_arc_count(model);
                    let status = ca_add_arcs(model, starts.as_ptr(), ends.as_ptr(), arcs.len());
                    assert_eq!(ca_model_arc_count(model) - before, if status == OK { arcs.len() } else { 0 });
                    status
                }
                Call::GetArc(vertex) => ca_model_get_arc(model, vertex as usize, &mut 0.0, &mut 0.0),
                Call::CountEdges => ca_model_count_edges(model, &mut 0),
                Call::NewGraph(count) => {
                    box_graph_new(count as usize, renewed(&mut self.graph, box_graph_free))
                }
                Call::AddEdge(from, to) => box_graph_add_edge(graph, from as usize, to as usize),
                Call::AddEdges(edges) => {
                    let (from, to): (Vec<_>, Vec<_>) =
                        edges.iter().map(|edge| (usize::from(edge.0 % 16), usize::from(edge.1 % 16))).unzip();
                    box_graph_add_edges(graph, from.as_ptr(), to.as_ptr(), edges.len())
                }
                Call::AddRows(offsets, columns) => {
                    let mut offsets: Vec<usize> = offsets.iter().map(|&offset| offset as usize).collect();
                    offsets.resize(ROOM, offsets.last().copied().unwrap_or(0));
                    let columns: Vec<usize> = columns.iter().map(|&column| column as usize).collect();
                    box_graph_add_csr(graph, offsets.as_ptr(), columns.as_ptr(), columns.len())
                }
                Call::Classify => box_graph_classify(graph, options, &mut 0),
                Call::Witness(room) => box_graph_find_witness(
                    graph,
                    options,
                    sizes(room).as_mut_ptr(),
                    room.into(),
                    &mut 0,
                    &mut false,
                ),
                Call::FindModel => {
                    ca_model_from_graph(graph, options, renewed(&mut self.model, ca_model_free))
                }
                Call::NewOptions => box_options_new(renewed(&mut self.options, box_options_free)),
                Call::SetMethod(method) => box_options_set_method(options, method.into()),
                Call::SetCut(position) => box_options_set_cut(options, position),
                Call::SetBudget(budget) => box_options_set_witness_budget(options, budget.into()),
                Call::CancelAt(limit) => box_options_set_progress(
                    options,
                    Some(cancel_at),
                    std::ptr::without_provenance_mut(limit.into()),
                ),
                Call::Cancel => box_options_cancel(options),
                Call::SetTimeLimit(seconds) => box_options_set_time_limit(options, seconds),
                Call::SetSeed(seed) => box_options_set_seed(options, seed),
                Call::GetArcs(room) => {
                    let [mut starts, mut ends] = [0; 2].map(|_| vec![0.0; room.into()]);
                    ca_model_get_arcs(model, starts.as_mut_ptr(), ends.as_mut_ptr(), room.into())
                }
                Call::GetPart(part) => {
                    box_rep_get_evidence_part(rep, part as usize, &mut 0, &mut 0, &mut 0, &mut 0)
                }
                // The default effort would take seconds.
                Call::Search { .. } | Call::SearchCubes | Call::SearchWeb | Call::Resume
                    if box_options_set_effort(options, 1e-4) != OK =>
                {
                    OK
                }
                Call::SearchCubes => {
                    boxicity_search_cubes(graph, options, renewed(&mut self.rep, box_rep_free))
                }
                Call::SearchWeb => boxicity_search_web(web, options, renewed(&mut self.rep, box_rep_free)),
                Call::Resume => {
                    let status = boxicity_resume(answer, options, &mut self.answer);
                    box_answer_free(answer);
                    status
                }
                Call::SetThreads(threads) => box_options_set_threads(options, threads.into()),
                Call::Finish => box_options_finish(options),
                Call::GraphOfModel => box_graph_from_model(model, renewed(&mut self.graph, box_graph_free)),
                Call::VerifyBoxes(dimension, mut sides) => {
                    sides.resize(4 * ROOM, (0, 0));
                    let (lows, highs): (Vec<_>, Vec<_>) = sides.into_iter().unzip();
                    box_graph_verify_boxes(
                        graph,
                        lows.as_ptr(),
                        highs.as_ptr(),
                        usize::from(dimension % 4),
                        options,
                        &mut 0,
                        &mut 0,
                    )
                }
                Call::NewWeb(consumers, resources) => {
                    box_web_new(consumers as usize, resources as usize, renewed(&mut self.web, box_web_free))
                }
                Call::AddLinks(links) => {
                    let (from, to): (Vec<_>, Vec<_>) =
                        links.iter().map(|link| (usize::from(link.0 % 8), usize::from(link.1 % 8))).unzip();
                    box_web_add_links(web, from.as_ptr(), to.as_ptr(), links.len())
                }
                Call::VerifyWeb => box_rep_verify_web(rep, web, options, &mut 0, &mut 0),
                Call::Explain(room) => box_rep_explain(
                    rep,
                    std::ptr::null(),
                    vec![0; room.into()].as_mut_ptr(),
                    room.into(),
                    &mut 0,
                ),
                Call::NewAnswer(given) => {
                    let [graph, model, web] =
                        [0, 1, 2].map(|at| if given[at] { [graph, model, web][at] } else { null_mut() });
                    box_answer_new(
                        rep,
                        graph,
                        model,
                        web,
                        options,
                        renewed(&mut self.answer, box_answer_free),
                    )
                }
                Call::SetLabels(labels) => {
                    let (starts, lengths): (Vec<_>, Vec<_>) =
                        labels.iter().map(|label| (label.as_ptr(), label.len())).unzip();
                    box_answer_set_labels(answer, starts.as_ptr(), lengths.as_ptr(), labels.len())
                }
                Call::GetLabel(vertex, room) => box_answer_get_label(
                    answer,
                    vertex as usize,
                    vec![0; room.into()].as_mut_ptr(),
                    room.into(),
                    &mut 0,
                ),
                Call::GetRep => box_answer_get_rep(answer, renewed(&mut self.rep, box_rep_free)),
                Call::GetText(room) => {
                    box_answer_get_text(answer, vec![0; room.into()].as_mut_ptr(), room.into(), &mut 0)
                }
                Call::Search { graph: true } => {
                    boxicity_search(graph, options, renewed(&mut self.rep, box_rep_free))
                }
                Call::Search { graph: false } => {
                    boxicity_search_model(model, options, renewed(&mut self.rep, box_rep_free))
                }
                Call::Solve { graph: false } => {
                    let status = boxicity_approx(model, options, renewed(&mut self.rep, box_rep_free));
                    assert!(
                        status != OK
                            || box_rep_verify(self.rep, model, null_mut(), null_mut(), null_mut()) == OK
                    );
                    status
                }
                Call::Solve { graph: true } => {
                    let status = boxicity_approx_graph(graph, options, renewed(&mut self.rep, box_rep_free));
                    assert!(
                        status != OK
                            || box_rep_verify_graph(self.rep, graph, null_mut(), null_mut(), null_mut())
                                == OK
                    );
                    status
                }
                Call::Bounds { graph: false } => boxicity_bounds(model, options, &mut 0, &mut 0),
                Call::Bounds { graph: true } => boxicity_bounds_graph(graph, options, &mut 0, &mut 0),
                Call::Verify { graph: false } => box_rep_verify(rep, model, options, &mut 0, &mut 0),
                Call::Verify { graph: true } => box_rep_verify_graph(rep, graph, options, &mut 0, &mut 0),
                Call::GetInterval(vertex, dimension) => {
                    box_rep_get_interval(rep, vertex as usize, dimension as usize, &mut 0, &mut 0)
                }
                Call::GetBox(vertex, room) => box_rep_get_box(
                    rep,
                    vertex as usize,
                    ends(room).as_mut_ptr(),
                    ends(room).as_mut_ptr(),
                    room.into(),
                ),
                Call::GetAxis(dimension, room) => box_rep_get_axis(
                    rep,
                    dimension as usize,
                    ends(room).as_mut_ptr(),
                    ends(room).as_mut_ptr(),
                    room.into(),
                ),
                Call::Separate(first, second) => {
                    box_rep_separating_dimension(rep, first as usize, second as usize, &mut 0)
                }
                Call::SetAtMost(dimension) => box_options_set_at_most(options, dimension as usize),
                Call::SetMinimal(minimal) => box_options_set_minimal(options, minimal),
                Call::Merge => {
                    let mut merged = null_mut();
                    let status = boxicity_merge(answer, answer, &mut merged);
                    box_answer_free(merged);
                    status
                }
                Call::Draw => box_rep_get_svg(rep, model, std::ptr::null(), null_mut(), 0, &mut 0),
                Call::SearchOrder(count, pairs) => {
                    let (lows, highs): (Vec<usize>, Vec<usize>) =
                        pairs.iter().map(|&(low, high)| (usize::from(low), usize::from(high))).unzip();
                    let mut poset = null_mut();
                    box_poset_new(usize::from(count % 16), &mut poset);
                    box_poset_add_pairs(poset, lows.as_ptr(), highs.as_ptr(), pairs.len());
                    let status = boxicity_search_order(poset, options, renewed(&mut self.rep, box_rep_free));
                    box_poset_free(poset);
                    status
                }
                Call::Fit(dimension) => {
                    let mut fit = null_mut();
                    let status = boxicity_fit(graph, dimension as usize, options, &mut fit);
                    box_fit_get_svg(fit, std::ptr::null(), std::ptr::null(), null_mut(), 0, &mut 0);
                    box_fit_free(fit);
                    status
                }
                Call::ArcsMeet(first, second) => {
                    ca_model_arcs_meet(model, first as usize, second as usize, &mut false)
                }
                Call::IsNormal => ca_model_is_normal(model, &mut false),
                Call::GetEdges(room) => box_graph_get_edges(
                    graph,
                    sizes(room).as_mut_ptr(),
                    sizes(room).as_mut_ptr(),
                    room.into(),
                    &mut 0,
                ),
                Call::GetLinks(room) => box_web_get_links(
                    web,
                    sizes(room).as_mut_ptr(),
                    sizes(room).as_mut_ptr(),
                    room.into(),
                    &mut 0,
                ),
                Call::CopyOptions => {
                    let status = box_options_copy(options, &mut self.options);
                    box_options_free(options);
                    status
                }
                Call::Rearm => box_options_rearm(options),
                Call::SetSecondCut(position) => box_options_set_second_cut(options, position),
                Call::GetBoxes(room) => {
                    box_rep_get_boxes(rep, ends(room).as_mut_ptr(), ends(room).as_mut_ptr(), room.into())
                }
                Call::GetCuts(room) => {
                    box_rep_get_cuts(rep, vec![0.0; room.into()].as_mut_ptr(), room.into(), &mut 0)
                }
                Call::GetInput => {
                    let mut poset = null_mut();
                    let status = box_answer_get_input(
                        answer,
                        renewed(&mut self.graph, box_graph_free),
                        renewed(&mut self.model, ca_model_free),
                        renewed(&mut self.web, box_web_free),
                        &mut poset,
                    );
                    box_poset_free(poset);
                    status
                }
                Call::Compare { species, values, kinds, most, shuffles } => {
                    let mut species: Vec<usize> =
                        species.iter().map(|&number| (number % 17).into()).collect();
                    species.resize(ROOM, 0);
                    let mut comparison = null_mut();
                    let status = boxicity_compare_traits(
                        web,
                        species.as_ptr(),
                        values.as_ptr().cast(),
                        16,
                        kinds.map(u32::from).as_ptr(),
                        2,
                        most as usize,
                        shuffles.into(),
                        options,
                        &mut comparison,
                    );
                    box_comparison_get_traits(comparison, shuffles.into(), sizes(2).as_mut_ptr(), 2, &mut 0);
                    box_comparison_free(comparison);
                    status
                }
                Call::Table { headings, cells, numbers, choice } => {
                    let headings = headings.each_ref().map(|text| text.as_ptr());
                    let cells = cells.each_ref().map(|text| text.as_ptr());
                    let mut is_pair = [false; 2];
                    let (names, texts, column) = (headings.as_ptr(), cells.as_ptr(), choice as usize);
                    let statuses = [
                        box_table_find_ends(names, 3, choice.into(), &mut 0, &mut 0),
                        box_table_find_pairs(names, 3, texts, column, cells[0], is_pair.as_mut_ptr(), 2),
                        box_table_check_labels(texts, 6, names),
                        box_table_could_be_pairs(numbers.as_ptr(), numbers.len(), column, &mut false),
                    ];
                    statuses.into_iter().max().unwrap()
                }
                Call::GetEvidence(room) => box_rep_get_evidence(rep, sizes(room).as_mut_ptr(), room.into()),
            }
        }
    }
}

libfuzzer_sys::fuzz_target!(|calls: Vec<Call>| {
    let mut program = Program::default();
    // SAFETY: every handle is live or NULL, and every array is as long as stated.
    unsafe {
        for call in calls {
            let status = program.run(call);
            assert!((OK..INTERNAL_ERROR).contains(&status));
            assert!(status == OK || !CStr::from_ptr(boxicity_last_error()).is_empty());
        }
        ca_model_free(program.model);
        box_graph_free(program.graph);
        box_options_free(program.options);
        box_rep_free(program.rep);
        box_web_free(program.web);
        box_answer_free(program.answer);
    }
});
