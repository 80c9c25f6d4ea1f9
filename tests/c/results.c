/* Every function, used rightly. */

#include "inputs.h"

enum { PAIRS = 5, ARCS = 2 * PAIRS };

static void check_readers(const BoxRep *rep) {
    int64_t lows[ARCS];
    int64_t highs[ARCS];
    int64_t box_lows[PAIRS];
    int64_t box_highs[PAIRS];
    int64_t all_lows[ARCS * PAIRS];
    int64_t all_highs[ARCS * PAIRS];
    CHECK(box_rep_get_boxes(rep, all_lows, all_highs, (size_t)ARCS * PAIRS - 1) == BOX_STATUS_INVALID_ARGUMENT);
    OK(box_rep_get_boxes(rep, all_lows, all_highs, (size_t)ARCS * PAIRS));
    for (size_t d = 0; d < PAIRS; d++) {
        OK(box_rep_get_axis(rep, d, lows, highs, ARCS));
        for (size_t v = 0; v < ARCS; v++) {
            int64_t low = -1;
            int64_t high = -1;
            OK(box_rep_get_interval(rep, v, d, &low, &high));
            OK(box_rep_get_box(rep, v, box_lows, box_highs, PAIRS));
            CHECK(lows[v] == low && highs[v] == high && box_lows[d] == low && box_highs[d] == high);
            CHECK(all_lows[v * PAIRS + d] == low && all_highs[v * PAIRS + d] == high);
        }
    }
}

static void arcs_become_boxes(void) {
    CaModel *model = roberts_model(PAIRS);
    BoxRep *rep = NULL;
    uint64_t edges = 0;
    size_t lower = 0;
    size_t upper = 0;
    OK(ca_model_count_edges(model, &edges));
    OK(boxicity_bounds(model, NULL, &lower, &upper));
    CHECK(edges == ARCS * (ARCS - 2) / 2 && lower == PAIRS && upper == PAIRS);
    OK(boxicity_approx(model, NULL, &rep));
    OK(box_rep_verify(rep, model, NULL, NULL, NULL));
    ca_model_free(model);

    CHECK(box_rep_vertex_count(rep) == ARCS && box_rep_dimension(rep) == PAIRS && box_rep_lower_bound(rep) == PAIRS);
    for (size_t u = 0; u < ARCS; u++) {
        for (size_t v = 0; v < ARCS; v++) {
            const bool adjacent = v != (u + PAIRS) % ARCS;
            size_t dimension = 0;
            OK(box_rep_separating_dimension(rep, u, v, &dimension));
            CHECK(boxes_meet(rep, u, v) == adjacent && (dimension == BOX_NO_DIMENSION) == adjacent);
        }
    }
    check_readers(rep);

    size_t evidence[ARCS];
    CHECK(box_rep_evidence_kind(rep) == BOX_EVIDENCE_COCKTAIL_PARTY && box_rep_evidence_count(rep) == ARCS);
    OK(box_rep_get_evidence(rep, evidence, ARCS));
    for (size_t at = 0; at < ARCS; at += 2) CHECK(evidence[at + 1] == (evidence[at] + PAIRS) % ARCS);
    box_rep_free(rep);
}

static void half_open_arcs_read_back(void) {
    const double starts[] = {22, -18};
    const double ends[] = {6, 14};
    CaModel *model = NULL;
    double start = 0;
    double end = 0;
    uint64_t edges = 1;
    OK(ca_model_new_half_open(24, &model));
    OK(ca_add_arcs(model, NULL, NULL, 0));
    OK(ca_add_arcs(model, starts, ends, 1));
    OK(ca_add_arc(model, starts[1], -10));
    OK(ca_model_get_arc(model, 1, &start, &end));
    OK(ca_model_count_edges(model, &edges));
    CHECK(start == -18 && end == -10 && edges == 0);
    CHECK(ca_model_is_half_open(model) && ca_model_circumference(model) == 24 && ca_model_arc_count(model) == 2);
    ca_model_free(model);
}

static void graphs_become_boxes(void) {
    const size_t offsets[] = {0, 2, 3, 3, 3, 3};
    const size_t columns[] = {1, 4, 2};
    const size_t from[] = {2, 3, 3, 1};
    const size_t to[] = {3, 4, 3, 0};
    BoxGraph *graph = NULL;
    BoxOptions *options = NULL;
    OK(box_graph_new(5, &graph));
    OK(box_graph_add_csr(graph, offsets, columns, 3));
    OK(box_graph_add_edges(graph, from, to, 4));
    OK(box_options_new(&options));

    uint32_t classes = 0;
    size_t lower = 0;
    size_t upper = 0;
    OK(box_graph_classify(graph, options, &classes));
    OK(boxicity_bounds_graph(graph, options, &lower, &upper));
    CHECK(classes == (BOX_CLASS_PROPER_CIRCULAR_ARC | BOX_CLASS_CIRCULAR_ARC) && lower == 2 && upper == 2);

    CaModel *model = NULL;
    OK(ca_model_from_graph(graph, NULL, &model));
    OK(box_options_set_cut(options, 0.5));
    for (BoxMethod method = BOX_METHOD_FEWEST; method <= BOX_METHOD_ALGORITHM2; method++) {
        BoxRep *rep = NULL;
        OK(box_options_set_method(options, method));
        OK(boxicity_approx_graph(graph, options, &rep));
        OK(box_rep_verify_graph(rep, graph, NULL, NULL, NULL));
        OK(box_rep_verify(rep, model, NULL, NULL, NULL));
        for (size_t v = 0; v < 5; v++) CHECK(boxes_meet(rep, v, (v + 1) % 5) && !boxes_meet(rep, v, (v + 2) % 5));
        box_rep_free(rep);
    }
    ca_model_free(model);
    box_options_free(options);
    box_graph_free(graph);
}

static void a_refusal_has_a_witness(void) {
    BoxGraph *graph = cycle_graph(4, 7);
    BoxOptions *options = NULL;
    size_t vertices[7];
    size_t count = 0;
    bool minimal = false;
    OK(box_graph_find_witness(graph, NULL, vertices, 7, &count, &minimal));
    CHECK(minimal && count == 5 && vertices[3] == 3);
    OK(box_options_new(&options));
    OK(box_options_set_witness_budget(options, 0));
    OK(box_graph_find_witness(graph, options, vertices, 7, &count, &minimal));
    CHECK(!minimal && count >= 5);
    box_options_free(options);
    box_graph_free(graph);
}

static void nothing_has_dimension_zero(void) {
    BoxGraph *graph = cycle_graph(0, 0);
    BoxRep *rep = NULL;
    OK(boxicity_approx_graph(graph, NULL, &rep));
    OK(box_rep_get_evidence(rep, NULL, 0));
    CHECK(box_rep_dimension(rep) == 0 && box_rep_evidence_kind(rep) == BOX_EVIDENCE_NONE);
    box_rep_free(rep);
    box_graph_free(graph);
}

static void options_are_copied_and_used_again(void) {
    CaModel *model = roberts_model(PAIRS);
    BoxOptions *options = NULL;
    BoxOptions *copy = NULL;
    size_t lower = 0;
    size_t upper = 0;
    OK(box_options_new(&options));
    OK(box_options_cancel(options));
    OK(box_options_copy(options, &copy));
    CHECK(boxicity_bounds(model, options, &lower, &upper) == BOX_STATUS_CANCELLED);
    OK(boxicity_bounds(model, copy, &lower, &upper));
    OK(box_options_rearm(options));
    OK(boxicity_bounds(model, options, &lower, &upper));
    box_options_free(copy);
    OK(box_options_set_second_cut(options, 1));
    OK(box_options_copy(options, &copy));
    CHECK(boxicity_bounds(model, copy, &lower, &upper) == BOX_STATUS_INVALID_ARGUMENT);
    box_options_free(copy);
    box_options_free(options);
    ca_model_free(model);
}

static void statuses_have_names(void) {
    CHECK(strcmp(box_status_name(BOX_STATUS_OK), "ok") == 0);
    CHECK(strcmp(box_status_name(BOX_STATUS_OUT_OF_MEMORY), "out_of_memory") == 0);
    CHECK(strcmp(box_status_name(BOX_STATUS_BAD_FILE), "bad_file") == 0);
    CHECK(strcmp(box_status_name(-1), "unknown") == 0 && strcmp(box_status_name(99), "unknown") == 0);
}

int main(void) {
    CHECK(strcmp(boxicity_version(), BOXICITY_VERSION) == 0 && strcmp(boxicity_last_error(), "") == 0);
    arcs_become_boxes();
    half_open_arcs_read_back();
    graphs_become_boxes();
    a_refusal_has_a_witness();
    nothing_has_dimension_zero();
    options_are_copied_and_used_again();
    statuses_have_names();
    return 0;
}
