/* Under a cap on the address space, calls fail with a status, and the same handles work afterwards.
 * Linux only. It does not run under valgrind, which needs the address space itself. */

#include <malloc.h>
#include <sys/resource.h>
#include <unistd.h>

#include "inputs.h"

enum { PAIRS = 150000, RING = 200000 };

static rlim_t address_space(void) {
    char pages[32];
    FILE *file = fopen("/proc/self/statm", "r");
    CHECK(file != NULL && fgets(pages, sizeof pages, file) != NULL && fclose(file) == 0);
    return strtoul(pages, NULL, 10) * (rlim_t)sysconf(_SC_PAGESIZE);
}

/* Returns the cap that it replaces. */
static rlim_t set_cap(rlim_t bytes) {
    struct rlimit limit;
    CHECK(getrlimit(RLIMIT_AS, &limit) == 0);
    const rlim_t before = limit.rlim_cur;
    limit.rlim_cur = bytes;
    CHECK(setrlimit(RLIMIT_AS, &limit) == 0);
    return before;
}

/* Solves the model, or else the graph, with ever more room until that is enough. */
static void solve_under_caps(const CaModel *model, const BoxGraph *graph, size_t dimension) {
    BoxRep *rep = NULL;
    int failures = 0;
    for (rlim_t room = 0; rep == NULL; room += room / 4 + 100000) {
        const rlim_t usual = set_cap(address_space() + room);
        const BoxStatus status = model ? boxicity_approx(model, NULL, &rep) : boxicity_approx_graph(graph, NULL, &rep);
        set_cap(usual);
        CHECK(status == BOX_STATUS_OK || (status == BOX_STATUS_OUT_OF_MEMORY && rep == NULL));
        failures += status != BOX_STATUS_OK;
    }
    CHECK(failures >= 5 && strcmp(boxicity_last_error(), "out of memory") == 0);
    CHECK(box_rep_dimension(rep) == dimension);
    box_rep_free(rep);
}

/* The Kneser graph K(6, 2), whose bound of 4 takes the solver thousands of conflicts. */
static BoxGraph *kneser_graph(void) {
    unsigned sets[15];
    size_t count = 0;
    BoxGraph *graph = NULL;
    OK(box_graph_new(15, &graph));
    for (unsigned bits = 0; bits < 36; bits++) {
        if (bits / 6 >= bits % 6) continue;
        sets[count] = 1U << bits / 6 | 1U << bits % 6;
        for (size_t other = 0; other < count; other++) {
            if ((sets[other] & sets[count]) == 0) OK(box_graph_add_edge(graph, other, count));
        }
        count++;
    }
    return graph;
}

static int32_t note_an_answer(size_t lower, size_t upper, void *has_answer) {
    *(bool *)has_answer = lower <= upper;
    return 0;
}

/* Some of the caps are met only after the first answer, while the solver runs. */
static void search_under_caps(size_t threads) {
    BoxGraph *graph = kneser_graph();
    BoxOptions *options = NULL;
    bool has_answer = false;
    OK(box_options_new(&options));
    OK(box_options_set_threads(options, threads));
    OK(box_options_set_on_bounds(options, note_an_answer, &has_answer));
    BoxRep *rep = NULL;
    int failures = 0;
    for (rlim_t room = 0; rep == NULL; room += room / 8 + 4096) {
        const rlim_t usual = set_cap(address_space() + room);
        has_answer = false;
        const BoxStatus status = boxicity_search(graph, options, &rep);
        set_cap(usual);
        CHECK(status == BOX_STATUS_OK || status == BOX_STATUS_OUT_OF_MEMORY);
        failures += status != BOX_STATUS_OK && has_answer;
    }
    CHECK((failures >= 3 || threads > 1) && box_rep_lower_bound(rep) == 4 && box_rep_evidence_kind(rep) == BOX_EVIDENCE_REFUTED_CORE);
    box_options_free(options);
    box_rep_free(rep);
    box_graph_free(graph);
}

int main(void) {
    /* Freed blocks go back to the system, so that the cap decides and not the allocator's pool. */
    CHECK(mallopt(M_MMAP_THRESHOLD, 1 << 16) == 1);
    search_under_caps(1);
    search_under_caps(2);
    CaModel *model = roberts_model(PAIRS);
    BoxGraph *graph = cycle_graph(RING, RING + 1);
    OK(box_graph_add_edge(graph, 0, RING));
    solve_under_caps(model, NULL, PAIRS);
    solve_under_caps(NULL, graph, 2);

    /* Whole circles and repeated edges change neither answer. */
    size_t arcs = ca_model_arc_count(model);
    const rlim_t usual = set_cap(address_space());
    BoxStatus status = BOX_STATUS_OK;
    while ((status = ca_add_arc(model, 0, 2.0 * PAIRS)) == BOX_STATUS_OK) arcs++;
    CHECK(status == BOX_STATUS_OUT_OF_MEMORY && ca_model_arc_count(model) == arcs);
    while ((status = box_graph_add_edge(graph, 0, 1)) == BOX_STATUS_OK) continue;
    CHECK(status == BOX_STATUS_OUT_OF_MEMORY);
    set_cap(usual);
    solve_under_caps(model, NULL, PAIRS);
    solve_under_caps(NULL, graph, 2);
    box_graph_free(graph);
    ca_model_free(model);
    return 0;
}
