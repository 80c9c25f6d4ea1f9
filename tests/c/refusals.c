/* Every kind of bad argument: a status, a message that names the cause, and nothing changed. */

#include <math.h>

#include "inputs.h"

/* Leaves another message behind, so that a call which sets none is noticed. */
static void forget(void) { (void)box_rep_dimension(NULL); }

#define REFUSED(call, status, cause) \
    (forget(), CHECK((call) == BOX_STATUS_##status && strstr(boxicity_last_error(), (cause)) != NULL))
#define NULL_NAMED(call, name) REFUSED(call, NULL_ARGUMENT, "`" name "` is NULL")

static void bad_models(void) {
    const double lengths[] = {0, -1, INFINITY, NAN};
    CaModel *kept = roberts_model(2);
    for (size_t at = 0; at < 4; at++) {
        CaModel *model = kept;
        REFUSED(ca_model_new(lengths[at], &model), INVALID_ARGUMENT, "circumference");
        CHECK(model == NULL);
        REFUSED(ca_model_new_half_open(lengths[at], &model), INVALID_ARGUMENT, "circumference");
    }
    NULL_NAMED(ca_model_new(1, NULL), "out");
    NULL_NAMED(ca_model_new_half_open(1, NULL), "out");
    CHECK(ca_model_circumference(NULL) == 0 && ca_model_arc_count(NULL) == 0 && !ca_model_is_half_open(NULL));
    ca_model_free(kept);
    ca_model_free(NULL);
}

static void bad_arcs(void) {
    const double starts[] = {1, 2, 3};
    const double ends[] = {2, 3, NAN};
    CaModel *model = NULL;
    double end = 7;
    uint64_t edges = 0;
    OK(ca_model_new_half_open(24, &model));
    OK(ca_add_arc(model, 22, 6));
    NULL_NAMED(ca_add_arc(NULL, 1, 2), "model");
    REFUSED(ca_add_arc(model, NAN, 2), INVALID_ARGUMENT, "not finite");
    REFUSED(ca_add_arc(model, 1, -INFINITY), INVALID_ARGUMENT, "not finite");
    REFUSED(ca_add_arc(model, 5, 5), INVALID_ARGUMENT, "starts where it ends");
    NULL_NAMED(ca_add_arcs(NULL, starts, ends, 2), "model");
    NULL_NAMED(ca_add_arcs(model, NULL, ends, 2), "starts");
    NULL_NAMED(ca_add_arcs(model, starts, NULL, 2), "ends");
    REFUSED(ca_add_arcs(model, starts, ends, 3), INVALID_ARGUMENT, "arc 3 ");
    REFUSED(ca_add_arcs(model, starts, ends, BOX_MAX_VERTICES + 1), TOO_LARGE, "134217728");
    REFUSED(ca_add_arcs(model, starts, ends, SIZE_MAX), TOO_LARGE, "too many arcs");
    NULL_NAMED(ca_model_get_arc(NULL, 0, &end, &end), "model");
    NULL_NAMED(ca_model_get_arc(model, 0, NULL, &end), "start");
    NULL_NAMED(ca_model_get_arc(model, 0, &end, NULL), "end");
    NULL_NAMED(ca_model_count_edges(NULL, &edges), "model");
    NULL_NAMED(ca_model_count_edges(model, NULL), "count");

    double start = 7;
    REFUSED(ca_model_get_arc(model, 1, &start, &end), OUT_OF_RANGE, "vertex 1 ");
    CHECK(start == 7 && end == 7);
    OK(ca_model_get_arc(model, 0, &start, &end));
    CHECK(ca_model_arc_count(model) == 1 && start == 22 && end == 6);
    ca_model_free(model);
}

static void bad_edges(void) {
    const size_t from[] = {0, 1};
    const size_t to[] = {2, 4};
    const size_t offsets[] = {0, 1, 2, 2, 2};
    const size_t falling[] = {0, 1, 0, 1, 1};
    BoxGraph *graph = NULL;
    NULL_NAMED(box_graph_new(1, NULL), "out");
    REFUSED(box_graph_new(BOX_MAX_VERTICES + 1, &graph), TOO_LARGE, "too many vertices");
    CHECK(graph == NULL && box_graph_vertex_count(NULL) == 0);
    box_graph_free(NULL);

    graph = cycle_graph(4, 4);
    BoxRep *before = NULL;
    OK(boxicity_approx_graph(graph, NULL, &before));
    NULL_NAMED(box_graph_add_edge(NULL, 0, 1), "graph");
    REFUSED(box_graph_add_edge(graph, 4, 4), OUT_OF_RANGE, "vertex 4 ");
    REFUSED(box_graph_add_edge(graph, 0, SIZE_MAX), OUT_OF_RANGE, "out of range");
    NULL_NAMED(box_graph_add_edges(NULL, from, to, 1), "graph");
    NULL_NAMED(box_graph_add_edges(graph, NULL, to, 1), "from");
    NULL_NAMED(box_graph_add_edges(graph, from, NULL, 1), "to");
    REFUSED(box_graph_add_edges(graph, from, to, 2), OUT_OF_RANGE, "vertex 4 ");
    REFUSED(box_graph_add_edges(graph, from, to, SIZE_MAX), TOO_LARGE, "too many edges");
    NULL_NAMED(box_graph_add_csr(NULL, offsets, to, 2), "graph");
    NULL_NAMED(box_graph_add_csr(graph, NULL, to, 2), "offsets");
    NULL_NAMED(box_graph_add_csr(graph, offsets, NULL, 2), "columns");
    REFUSED(box_graph_add_csr(graph, offsets, to, 2), OUT_OF_RANGE, "vertex 4 ");
    REFUSED(box_graph_add_csr(graph, offsets, to, 1), INVALID_ARGUMENT, "row 1 ");
    REFUSED(box_graph_add_csr(graph, falling, to, 2), INVALID_ARGUMENT, "row 1 ");
    REFUSED(box_graph_add_csr(graph, offsets, to, SIZE_MAX), TOO_LARGE, "too many edges");
    OK(box_rep_verify_graph(before, graph, NULL, NULL, NULL));
    box_rep_free(before);
    box_graph_free(graph);
}

static void bad_options(void) {
    BoxOptions *options = NULL;
    NULL_NAMED(box_options_new(NULL), "out");
    NULL_NAMED(box_options_set_method(NULL, BOX_METHOD_FEWEST), "options");
    NULL_NAMED(box_options_set_cut(NULL, 0), "options");
    NULL_NAMED(box_options_set_witness_budget(NULL, 0), "options");
    NULL_NAMED(box_options_set_progress(NULL, NULL, NULL), "options");
    box_options_free(NULL);
    OK(box_options_new(&options));
    OK(box_options_set_method(options, BOX_METHOD_ALGORITHM2));
    REFUSED(box_options_set_method(options, 3), INVALID_ARGUMENT, "BoxMethod");
    REFUSED(box_options_set_method(options, -1), INVALID_ARGUMENT, "BoxMethod");
    REFUSED(box_options_set_cut(options, NAN), INVALID_ARGUMENT, "cut");

    /* Points and their complements: the arcs over any point cover the circle. */
    CaModel *model = NULL;
    BoxRep *rep = NULL;
    OK(ca_model_new(12, &model));
    for (int point = 0; point < 12; point += 3) {
        OK(ca_add_arc(model, point, point));
        OK(ca_add_arc(model, point + 1, point - 1));
    }
    REFUSED(boxicity_approx(model, options, &rep), NO_SUITABLE_POINT, "Algorithm 2");
    ca_model_free(model);
    box_options_free(options);
}

static void bad_solves(void) {
    CaModel *model = roberts_model(2);
    CaModel *found = model;
    BoxGraph *graph = cycle_graph(4, 5);
    BoxRep *rep = NULL;
    size_t vertices[5];
    size_t size = 7;
    size_t other = 7;
    uint32_t classes = 7;
    bool minimal = false;
    NULL_NAMED(boxicity_approx(NULL, NULL, &rep), "model");
    NULL_NAMED(boxicity_approx(model, NULL, NULL), "out");
    NULL_NAMED(boxicity_approx_graph(NULL, NULL, &rep), "graph");
    NULL_NAMED(boxicity_approx_graph(graph, NULL, NULL), "out");
    NULL_NAMED(boxicity_bounds(NULL, NULL, &size, &other), "model");
    NULL_NAMED(boxicity_bounds(model, NULL, NULL, &other), "lower");
    NULL_NAMED(boxicity_bounds_graph(NULL, NULL, &size, &other), "graph");
    NULL_NAMED(boxicity_bounds_graph(graph, NULL, &size, NULL), "upper");
    NULL_NAMED(ca_model_from_graph(NULL, NULL, &found), "graph");
    NULL_NAMED(ca_model_from_graph(graph, NULL, NULL), "out");
    NULL_NAMED(box_graph_classify(NULL, NULL, &classes), "graph");
    NULL_NAMED(box_graph_classify(graph, NULL, NULL), "classes");
    NULL_NAMED(box_graph_find_witness(NULL, NULL, vertices, 5, &size, &minimal), "graph");
    NULL_NAMED(box_graph_find_witness(graph, NULL, NULL, 5, &size, &minimal), "vertices");
    NULL_NAMED(box_graph_find_witness(graph, NULL, vertices, 5, NULL, &minimal), "count");
    NULL_NAMED(box_graph_find_witness(graph, NULL, vertices, 5, &size, NULL), "minimal");
    REFUSED(box_graph_find_witness(graph, NULL, vertices, 4, &size, &minimal), INVALID_ARGUMENT, "room for 4");
    REFUSED(boxicity_approx_graph(graph, NULL, &rep), NOT_CIRCULAR_ARC, "not a circular-arc");
    REFUSED(boxicity_bounds_graph(graph, NULL, &size, &other), NOT_CIRCULAR_ARC, "not a circular-arc");
    REFUSED(ca_model_from_graph(graph, NULL, &found), NOT_CIRCULAR_ARC, "not a circular-arc");
    CHECK(rep == NULL && found == NULL && size == 7 && other == 7 && classes == 7);
    box_graph_free(graph);
    ca_model_free(model);
}

static void bad_reads(const BoxRep *rep) {
    int64_t lows[4] = {-1};
    int64_t highs[4] = {-1};
    size_t sizes[4] = {7};
    NULL_NAMED(box_rep_get_interval(rep, 0, 0, NULL, highs), "low");
    NULL_NAMED(box_rep_get_interval(rep, 0, 0, lows, NULL), "high");
    REFUSED(box_rep_get_interval(rep, 4, 0, lows, highs), OUT_OF_RANGE, "vertex 4 ");
    REFUSED(box_rep_get_interval(rep, 0, 2, lows, highs), OUT_OF_RANGE, "dimension 2 ");
    NULL_NAMED(box_rep_get_box(rep, 0, NULL, highs, 2), "lows");
    NULL_NAMED(box_rep_get_box(rep, 0, lows, NULL, 2), "highs");
    REFUSED(box_rep_get_box(rep, SIZE_MAX, lows, highs, 2), OUT_OF_RANGE, "vertex");
    REFUSED(box_rep_get_box(rep, 0, lows, highs, 1), INVALID_ARGUMENT, "room for 1");
    NULL_NAMED(box_rep_get_axis(rep, 0, NULL, highs, 4), "lows");
    NULL_NAMED(box_rep_get_axis(rep, 0, lows, NULL, 4), "highs");
    REFUSED(box_rep_get_axis(rep, 2, lows, highs, 4), OUT_OF_RANGE, "dimension 2 ");
    REFUSED(box_rep_get_axis(rep, 0, lows, highs, 3), INVALID_ARGUMENT, "room for 3");
    NULL_NAMED(box_rep_separating_dimension(rep, 0, 1, NULL), "dimension");
    REFUSED(box_rep_separating_dimension(rep, 0, 4, sizes), OUT_OF_RANGE, "vertex 4 ");
    NULL_NAMED(box_rep_get_evidence(rep, NULL, 4), "vertices");
    REFUSED(box_rep_get_evidence(rep, sizes, 3), INVALID_ARGUMENT, "room for 3");

    /* `forget` itself names `rep`, so these rest on the status. */
    CHECK(box_rep_get_interval(NULL, 0, 0, lows, highs) == BOX_STATUS_NULL_ARGUMENT);
    CHECK(box_rep_get_box(NULL, 0, lows, highs, 4) == BOX_STATUS_NULL_ARGUMENT);
    CHECK(box_rep_get_axis(NULL, 0, lows, highs, 4) == BOX_STATUS_NULL_ARGUMENT);
    CHECK(box_rep_separating_dimension(NULL, 0, 1, sizes) == BOX_STATUS_NULL_ARGUMENT);
    CHECK(box_rep_get_evidence(NULL, sizes, 4) == BOX_STATUS_NULL_ARGUMENT);
    CHECK(strstr(boxicity_last_error(), "`rep` is NULL") != NULL);
    CHECK(box_rep_vertex_count(NULL) + box_rep_dimension(NULL) + box_rep_lower_bound(NULL) == 0);
    CHECK(box_rep_evidence_count(NULL) == 0 && box_rep_evidence_kind(NULL) == BOX_EVIDENCE_NONE);
    CHECK(lows[0] == -1 && highs[0] == -1 && sizes[0] == 7);
    box_rep_free(NULL);
}

static void wrong_inputs(const BoxRep *square) {
    CaModel *larger = roberts_model(3);
    BoxGraph *graph = cycle_graph(4, 4);
    size_t first = 7;
    size_t second = 7;
    CHECK(box_rep_verify(NULL, larger, NULL, NULL, NULL) == BOX_STATUS_NULL_ARGUMENT);
    CHECK(box_rep_verify_graph(NULL, graph, NULL, NULL, NULL) == BOX_STATUS_NULL_ARGUMENT);
    NULL_NAMED(box_rep_verify(square, NULL, NULL, NULL, NULL), "model");
    NULL_NAMED(box_rep_verify_graph(square, NULL, NULL, NULL, NULL), "graph");
    REFUSED(box_rep_verify(square, larger, NULL, &first, &second), INVALID_ARGUMENT, "4 boxes");
    OK(box_graph_add_edge(graph, 1, 3));
    REFUSED(box_rep_verify_graph(square, graph, NULL, NULL, NULL), WRONG_PAIR, "boxes do not meet");
    REFUSED(box_rep_verify_graph(square, graph, NULL, &first, &second), WRONG_PAIR, "are adjacent");
    CHECK(first * second == 3);
    box_graph_free(graph);
    ca_model_free(larger);
}

int main(void) {
    bad_models();
    bad_arcs();
    bad_edges();
    bad_options();
    bad_solves();

    CaModel *model = roberts_model(2);
    BoxRep *square = NULL;
    OK(boxicity_approx(model, NULL, &square));
    bad_reads(square);
    wrong_inputs(square);
    OK(box_rep_verify(square, model, NULL, NULL, NULL));
    box_rep_free(square);
    ca_model_free(model);
    return 0;
}
