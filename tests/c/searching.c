/* The search and its options. */

#include <math.h>

#include "inputs.h"

static int32_t stop_at_once(size_t lower, size_t upper, void *seen) {
    ((size_t *)seen)[0] = lower;
    ((size_t *)seen)[1] = upper;
    return 1;
}

static void any_graph_gets_boxes(const BoxGraph *graph) {
    BoxRep *rep = NULL;
    CHECK(boxicity_approx_graph(graph, NULL, &rep) == BOX_STATUS_NOT_CIRCULAR_ARC);
    CHECK(strstr(boxicity_last_error(), "boxicity_search") != NULL);
    OK(boxicity_search(graph, NULL, &rep));
    OK(box_rep_verify_graph(rep, graph, NULL, NULL, NULL));
    CHECK(box_rep_dimension(rep) == 3 && box_rep_lower_bound(rep) == 3 && boxes_meet(rep, 0, 5) && !boxes_meet(rep, 0, 6));
    CHECK(box_rep_evidence_kind(rep) == BOX_EVIDENCE_REFUTED_CORE && box_rep_evidence_count(rep) == 10);

    BoxEvidence kind = BOX_EVIDENCE_NONE;
    size_t numbers[3];
    CHECK(box_rep_evidence_part_count(rep) == 0 && box_rep_evidence_window(rep) == 0);
    CHECK(box_rep_get_evidence_part(rep, 0, &kind, &numbers[0], &numbers[1], &numbers[2]) == BOX_STATUS_OUT_OF_RANGE);
    CHECK(box_rep_get_evidence_part(rep, 0, &kind, &numbers[0], NULL, &numbers[2]) == BOX_STATUS_NULL_ARGUMENT);
    box_rep_free(rep);
    CHECK(boxicity_search(NULL, NULL, &rep) == BOX_STATUS_NULL_ARGUMENT && rep == NULL);
}

static void options_end_it_early(const BoxGraph *graph) {
    BoxOptions *options = NULL;
    BoxRep *rep = NULL;
    size_t seen[2] = {0, 0};
    OK(box_options_new(&options));
    CHECK(box_options_set_effort(options, -1) == BOX_STATUS_INVALID_ARGUMENT);
    CHECK(box_options_set_time_limit(options, NAN) == BOX_STATUS_INVALID_ARGUMENT);
    OK(box_options_set_seed(options, UINT64_MAX));
    OK(box_options_set_on_bounds(options, stop_at_once, seen));
    OK(boxicity_search(graph, options, &rep));
    CHECK(seen[0] == 2 && box_rep_lower_bound(rep) == 2 && box_rep_dimension(rep) == seen[1]);
    box_rep_free(rep);

    OK(box_options_cancel(options));
    CHECK(boxicity_search(graph, options, &rep) == BOX_STATUS_CANCELLED && rep == NULL);
    box_options_free(options);
}

static void arcs_are_searched_and_read_back(void) {
    CaModel *model = roberts_model(2);
    BoxRep *rep = NULL;
    double starts[4];
    double ends[4];
    OK(boxicity_search_model(model, NULL, &rep));
    OK(ca_model_get_arcs(model, starts, ends, 4));
    CHECK(box_rep_dimension(rep) == 2 && starts[3] == 3 && ends[3] == 4);
    CHECK(ca_model_get_arcs(model, starts, ends, 3) == BOX_STATUS_INVALID_ARGUMENT);
    box_rep_free(rep);
    ca_model_free(model);
}

int main(void) {
    BoxGraph *graph = petersen_graph();
    any_graph_gets_boxes(graph);
    options_end_it_early(graph);
    arcs_are_searched_and_read_back();
    box_graph_free(graph);
    return 0;
}
