/* Inputs whose answers are known. */

#ifndef INPUTS_H
#define INPUTS_H

#include "check.h"

/* Each arc meets all but the opposite one, so the boxicity is `pairs`. */
static inline CaModel *roberts_model(size_t pairs) {
    CaModel *model = NULL;
    OK(ca_model_new((double)(2 * pairs), &model));
    for (size_t v = 0; v < 2 * pairs; v++) OK(ca_add_arc(model, (double)v, (double)(v + pairs - 1)));
    return model;
}

/* A cycle on the first `length` vertices; the others are isolated. */
static inline BoxGraph *cycle_graph(size_t length, size_t vertex_count) {
    BoxGraph *graph = NULL;
    OK(box_graph_new(vertex_count, &graph));
    for (size_t v = 0; v < length; v++) OK(box_graph_add_edge(graph, v, (v + 1) % length));
    return graph;
}

/* Its boxicity is 3, and only the SAT solver can prove that. */
static inline BoxGraph *petersen_graph(void) {
    BoxGraph *graph = cycle_graph(5, 10);
    for (size_t v = 0; v < 5; v++) {
        OK(box_graph_add_edge(graph, v, v + 5));
        OK(box_graph_add_edge(graph, v + 5, (v + 2) % 5 + 5));
    }
    return graph;
}

static inline bool boxes_meet(const BoxRep *rep, size_t u, size_t v) {
    for (size_t d = 0; d < box_rep_dimension(rep); d++) {
        int64_t low[2];
        int64_t high[2];
        OK(box_rep_get_interval(rep, u, d, &low[0], &high[0]));
        OK(box_rep_get_interval(rep, v, d, &low[1], &high[1]));
        if (high[0] < low[1] || high[1] < low[0]) return false;
    }
    return true;
}

#endif
