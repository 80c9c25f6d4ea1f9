/* Cancelling at each callback, and threads that share handles. Valgrind looks for the leaks. */

#include <pthread.h>

#include "inputs.h"

enum { PAIRS = 2000, THREADS = 4 };

static int32_t count_down(const char *stage, uint64_t done, uint64_t total, void *left) {
    CHECK(strlen(stage) > 0 && (total == 0 || done <= total));
    return --*(int *)left <= 0;
}

/* Solves the model, or else the graph. */
static void cancel_at_each_callback(const CaModel *model, const BoxGraph *graph, size_t dimension) {
    BoxOptions *options = NULL;
    BoxRep *rep = NULL;
    int left = 0;
    int allowed = 0;
    OK(box_options_new(&options));
    OK(box_options_set_progress(options, count_down, &left));
    while (rep == NULL) {
        left = ++allowed;
        const BoxStatus status =
            model ? boxicity_approx(model, options, &rep) : boxicity_approx_graph(graph, options, &rep);
        CHECK(left > 0 ? status == BOX_STATUS_OK : status == BOX_STATUS_CANCELLED && left == 0 && rep == NULL);
    }
    CHECK(allowed > 2 && box_rep_dimension(rep) == dimension);
    box_rep_free(rep);
    box_options_free(options);
}

struct Shared {
    const CaModel *model;
    const BoxRep *rep;
};

static void *solve_and_read(void *argument) {
    const struct Shared *shared = argument;
    BoxRep *own = NULL;
    CHECK(strcmp(boxicity_last_error(), "") == 0);
    OK(boxicity_approx(shared->model, NULL, &own));
    for (size_t v = 0; v < PAIRS; v++) {
        int64_t ends[4];
        OK(box_rep_get_interval(own, v, v, &ends[0], &ends[1]));
        OK(box_rep_get_interval(shared->rep, v, v, &ends[2], &ends[3]));
        CHECK(ends[0] == ends[2] && ends[1] == ends[3]);
    }
    CHECK(ca_add_arc(NULL, 0, 0) == BOX_STATUS_NULL_ARGUMENT);
    box_rep_free(own);
    return NULL;
}

static void threads_share(const CaModel *model) {
    BoxRep *rep = NULL;
    OK(boxicity_approx(model, NULL, &rep));
    struct Shared shared = {model, rep};
    pthread_t threads[THREADS];
    for (int at = 0; at < THREADS; at++) CHECK(pthread_create(&threads[at], NULL, solve_and_read, &shared) == 0);
    for (int at = 0; at < THREADS; at++) CHECK(pthread_join(threads[at], NULL) == 0);
    /* This thread's last failure was a cancellation, whatever the others did since. */
    CHECK(strstr(boxicity_last_error(), "cancelled") != NULL);
    box_rep_free(rep);
}

int main(void) {
    CaModel *model = roberts_model(PAIRS);
    BoxGraph *graph = cycle_graph(3000, 3001);
    OK(box_graph_add_edge(graph, 0, 3000));
    cancel_at_each_callback(model, NULL, PAIRS);
    cancel_at_each_callback(NULL, graph, 2);
    threads_share(model);
    box_graph_free(graph);
    ca_model_free(model);
    return 0;
}
