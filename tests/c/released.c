/* The released interface. This stops compiling if a number or a signature changes.
 * Add a line for each new constant or function, and never edit one. */

#include <boxicity.h>

#define PIN(name, value) _Static_assert((name) == (value), #name " has changed")

PIN(sizeof(BoxStatus), 4);
PIN(sizeof(BoxMethod), 4);
PIN(sizeof(BoxEvidence), 4);
PIN(BOX_STATUS_OK, 0);
PIN(BOX_STATUS_NULL_ARGUMENT, 1);
PIN(BOX_STATUS_INVALID_ARGUMENT, 2);
PIN(BOX_STATUS_OUT_OF_RANGE, 3);
PIN(BOX_STATUS_TOO_LARGE, 4);
PIN(BOX_STATUS_OUT_OF_MEMORY, 5);
PIN(BOX_STATUS_CANCELLED, 6);
PIN(BOX_STATUS_NOT_CIRCULAR_ARC, 7);
PIN(BOX_STATUS_NO_SUITABLE_POINT, 8);
PIN(BOX_STATUS_WRONG_PAIR, 9);
PIN(BOX_STATUS_INTERNAL_ERROR, 10);
PIN(BOX_EVIDENCE_NONE, 0);
PIN(BOX_EVIDENCE_COCKTAIL_PARTY, 1);
PIN(BOX_EVIDENCE_CROSSED_PAIRS, 2);
PIN(BOX_EVIDENCE_INDUCED_CYCLE, 3);
PIN(BOX_EVIDENCE_NOT_INTERVAL, 4);
PIN(BOX_EVIDENCE_COCKTAIL_RING, 5);
PIN(BOX_EVIDENCE_CROSSED_RING, 6);
PIN(BOX_EVIDENCE_REFUTED_CORE, 7);
PIN(BOX_EVIDENCE_JOIN, 8);
PIN(BOX_METHOD_FEWEST, 0);
PIN(BOX_METHOD_ALGORITHM1, 1);
PIN(BOX_METHOD_ALGORITHM2, 2);
PIN(BOX_NO_DIMENSION, SIZE_MAX);
PIN(BOX_MAX_VERTICES, 134217728);
PIN(BOX_MAX_EDGES, 2147483647);
PIN(BOX_MAX_SEARCHED_VERTICES, 262144);
PIN(BOX_CLASS_INTERVAL, 1);
PIN(BOX_CLASS_PROPER_CIRCULAR_ARC, 2);
PIN(BOX_CLASS_CIRCULAR_ARC, 4);

typedef int32_t (*BoxProgressFn)(const char *, uint64_t, uint64_t, void *);
typedef int32_t (*BoxBoundsFn)(size_t, size_t, void *);

const char *boxicity_last_error(void);
const char *boxicity_version(void);
BoxStatus ca_model_new(double, CaModel **);
BoxStatus ca_model_new_half_open(double, CaModel **);
BoxStatus ca_add_arc(CaModel *, double, double);
BoxStatus ca_add_arcs(CaModel *, const double *, const double *, size_t);
BoxStatus ca_model_get_arc(const CaModel *, size_t, double *, double *);
double ca_model_circumference(const CaModel *);
size_t ca_model_arc_count(const CaModel *);
bool ca_model_is_half_open(const CaModel *);
BoxStatus ca_model_count_edges(const CaModel *, uint64_t *);
void ca_model_free(CaModel *);
BoxStatus box_graph_new(size_t, BoxGraph **);
BoxStatus box_graph_add_edge(BoxGraph *, size_t, size_t);
BoxStatus box_graph_add_edges(BoxGraph *, const size_t *, const size_t *, size_t);
BoxStatus box_graph_add_csr(BoxGraph *, const size_t *, const size_t *, size_t);
size_t box_graph_vertex_count(const BoxGraph *);
void box_graph_free(BoxGraph *);
BoxStatus ca_model_from_graph(const BoxGraph *, const BoxOptions *, CaModel **);
BoxStatus box_graph_classify(const BoxGraph *, const BoxOptions *, uint32_t *);
BoxStatus box_graph_find_witness(const BoxGraph *, const BoxOptions *, size_t *, size_t, size_t *, bool *);
BoxStatus box_options_new(BoxOptions **);
BoxStatus box_options_set_method(BoxOptions *, BoxMethod);
BoxStatus box_options_set_cut(BoxOptions *, double);
BoxStatus box_options_set_witness_budget(BoxOptions *, uint64_t);
BoxStatus box_options_set_progress(BoxOptions *, BoxProgressFn, void *);
void box_options_free(BoxOptions *);
BoxStatus boxicity_approx(const CaModel *, const BoxOptions *, BoxRep **);
BoxStatus boxicity_approx_graph(const BoxGraph *, const BoxOptions *, BoxRep **);
BoxStatus boxicity_bounds(const CaModel *, const BoxOptions *, size_t *, size_t *);
BoxStatus boxicity_bounds_graph(const BoxGraph *, const BoxOptions *, size_t *, size_t *);
BoxStatus box_rep_verify(const BoxRep *, const CaModel *, const BoxOptions *, size_t *, size_t *);
BoxStatus box_rep_verify_graph(const BoxRep *, const BoxGraph *, const BoxOptions *, size_t *, size_t *);
size_t box_rep_vertex_count(const BoxRep *);
size_t box_rep_dimension(const BoxRep *);
size_t box_rep_lower_bound(const BoxRep *);
BoxStatus box_rep_get_interval(const BoxRep *, size_t, size_t, int64_t *, int64_t *);
BoxStatus box_rep_get_box(const BoxRep *, size_t, int64_t *, int64_t *, size_t);
BoxStatus box_rep_get_axis(const BoxRep *, size_t, int64_t *, int64_t *, size_t);
BoxStatus box_rep_separating_dimension(const BoxRep *, size_t, size_t, size_t *);
BoxEvidence box_rep_evidence_kind(const BoxRep *);
size_t box_rep_evidence_count(const BoxRep *);
BoxStatus box_rep_get_evidence(const BoxRep *, size_t *, size_t);
void box_rep_free(BoxRep *);
BoxStatus ca_model_get_arcs(const CaModel *, double *, double *, size_t);
BoxStatus box_options_set_effort(BoxOptions *, double);
BoxStatus box_options_set_time_limit(BoxOptions *, double);
BoxStatus box_options_set_seed(BoxOptions *, uint64_t);
BoxStatus box_options_set_on_bounds(BoxOptions *, BoxBoundsFn, void *);
BoxStatus box_options_cancel(const BoxOptions *);
BoxStatus boxicity_search(const BoxGraph *, const BoxOptions *, BoxRep **);
BoxStatus boxicity_search_model(const CaModel *, const BoxOptions *, BoxRep **);
size_t box_rep_evidence_window(const BoxRep *);
size_t box_rep_evidence_part_count(const BoxRep *);
BoxStatus box_rep_get_evidence_part(const BoxRep *, size_t, BoxEvidence *, size_t *, size_t *, size_t *);
