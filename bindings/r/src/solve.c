/* One call from R to the library. It takes numbers, and gives plain R objects.
 *
 * An R error is a long jump. None is raised while the library runs, and the handles are freed on every way out. */

#include "common.h"

#include <R_ext/Rdynload.h>
#include <R_ext/Visibility.h>
#include <setjmp.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    SEXP request;
    /* Where R was jumping to, if an interrupt or an error has stopped the library. */
    SEXP continuation;
    bool is_jumping;
    BoxOptions *options;
    BoxGraph *graph;
    CaModel *model;
    BoxWeb *web;
    BoxPoset *poset;
    BoxRep *rep;
    BoxFit *fit;
    BoxComparison *comparison;
    BoxAnswer *answer;
    const char **labels;
    size_t vertex_count;
} Job;

static SEXP field(const Job *job, const char *name) {
    SEXP names = Rf_getAttrib(job->request, R_NamesSymbol);
    for (R_xlen_t at = 0; at < XLENGTH(names); ++at) {
        if (strcmp(CHAR(STRING_ELT(names, at)), name) == 0) return VECTOR_ELT(job->request, at);
    }
    return R_NilValue;
}

static bool has(const Job *job, const char *name) { return !Rf_isNull(field(job, name)); }

static double number(const Job *job, const char *name) { return Rf_asReal(field(job, name)); }

static bool asks(const Job *job, const char *question) {
    return strcmp(CHAR(Rf_asChar(field(job, "question"))), question) == 0;
}

/* R counts from 1. R frees the copy when the call ends. */
static const size_t *from_zero(SEXP numbers) {
    size_t *copy = (size_t *)R_alloc((size_t)XLENGTH(numbers) + 1, sizeof(size_t));
    for (R_xlen_t at = 0; at < XLENGTH(numbers); ++at) copy[at] = (size_t)INTEGER(numbers)[at] - 1;
    return copy;
}

static SEXP look_for_interrupt(void *unused) {
    (void)unused;
    R_CheckUserInterrupt();
    return R_NilValue;
}

static void hold_jump(void *back, Rboolean is_jumping) {
    if (is_jumping) longjmp(*(jmp_buf *)back, 1);
}

/* The jump of an interrupt or of a time limit is held here, so that it does not cross the library. */
static int32_t report(const char *stage, uint64_t done, uint64_t total, void *data) {
    (void)stage, (void)done, (void)total;
    Job *job = data;
    jmp_buf back;
    if (job->is_jumping) return 1;
    if (setjmp(back)) {
        job->is_jumping = true;
        return 1;
    }
    R_UnwindProtect(look_for_interrupt, NULL, hold_jump, &back, job->continuation);
    return 0;
}

/* For a call that reports its progress: any jump goes on, now that the library has returned. */
static void finish(const Job *job, BoxStatus status) {
    if (job->is_jumping) R_ContinueUnwind(job->continuation);
    check(status);
}

static void set_options(Job *job) {
    check(box_options_new(&job->options));
    BoxOptions *options = job->options;
    check(box_options_set_progress(options, report, job));
    check(box_options_set_seed(options, (uint64_t)number(job, "seed")));
    check(box_options_set_threads(options, (size_t)number(job, "threads")));
    if (has(job, "effort")) check(box_options_set_effort(options, number(job, "effort")));
    if (has(job, "time_limit")) check(box_options_set_time_limit(options, number(job, "time_limit")));
    if (has(job, "at_most")) check(box_options_set_at_most(options, (size_t)number(job, "at_most")));
    if (has(job, "at_least")) check(box_options_set_at_least(options, (size_t)number(job, "at_least")));
    if (has(job, "minimal")) check(box_options_set_minimal(options, number(job, "minimal") != 0));
}

static void set_arcs(Job *job) {
    check((number(job, "half_open") != 0 ? ca_model_new_half_open : ca_model_new)(number(job, "circle"), &job->model));
    check(ca_add_arcs(job->model, REAL(field(job, "starts")), REAL(field(job, "ends")), job->vertex_count));
}

static void set_pairs(Job *job) {
    const size_t *firsts = from_zero(field(job, "firsts"));
    const size_t *seconds = from_zero(field(job, "seconds"));
    const size_t count = (size_t)XLENGTH(field(job, "firsts"));
    if (asks(job, "web")) {
        const size_t consumers = (size_t)number(job, "consumers");
        check(box_web_new(consumers, job->vertex_count - consumers, &job->web));
        check(box_web_add_links(job->web, firsts, seconds, count));
    } else if (asks(job, "order")) {
        check(box_poset_new(job->vertex_count, &job->poset));
        check(box_poset_add_pairs(job->poset, firsts, seconds, count));
    } else {
        check(box_graph_new(job->vertex_count, &job->graph));
        check(box_graph_add_edges(job->graph, firsts, seconds, count));
    }
}

static SEXP from_one(const size_t *numbers, size_t count) {
    SEXP copy = Rf_allocVector(INTSXP, (R_xlen_t)count);
    for (size_t at = 0; at < count; ++at) INTEGER(copy)[at] = (int)numbers[at] + 1;
    return copy;
}

static size_t *places(size_t count) { return (size_t *)R_alloc(count + 1, sizeof(size_t)); }

/* The lows and then the highs of each dimension in turn. */
static SEXP sides(const Job *job, size_t dimension) {
    const size_t count = job->vertex_count;
    int64_t *ends = (int64_t *)R_alloc(2 * count + 1, sizeof(int64_t));
    SEXP all = PROTECT(Rf_allocMatrix(REALSXP, (int)count, 2 * (int)dimension));
    for (size_t axis = 0; axis < dimension; ++axis) {
        check(job->fit ? box_fit_get_axis(job->fit, axis, ends, ends + count, count)
                       : box_rep_get_axis(job->rep, axis, ends, ends + count, count));
        for (size_t at = 0; at < 2 * count; ++at) REAL(all)[2 * count * axis + at] = (double)ends[at];
    }
    UNPROTECT(1);
    return all;
}

typedef BoxStatus Give(const Job *job, char *text, size_t capacity, size_t *length);

static BoxStatus picture(const Job *job, char *text, size_t capacity, size_t *length) {
    const char **groups = has(job, "groups") ? texts(field(job, "groups")) : NULL;
    const char *title = has(job, "title") ? texts(field(job, "title"))[0] : NULL;
    const uint32_t style = BOX_DRAW_FROM_ONE | (has(job, "whole_names") && number(job, "whole_names") != 0 ? BOX_DRAW_WHOLE_NAMES : 0);
    if (job->fit) return box_fit_draw(job->fit, job->labels, texts(field(job, "trait_names")), groups, title, style, text, capacity, length);
    return box_rep_draw(job->rep, job->model, job->labels, groups, title, style, text, capacity, length);
}

static BoxStatus saved(const Job *job, char *text, size_t capacity, size_t *length) {
    return box_answer_get_text(job->answer, text, capacity, length);
}

static const size_t *evidence(const Job *job) {
    const size_t count = box_rep_evidence_count(job->rep);
    size_t *vertices = places(count);
    check(box_rep_get_evidence(job->rep, vertices, count));
    return vertices;
}

static BoxStatus reason(const Job *job, char *text, size_t capacity, size_t *length) {
    const size_t count = box_rep_evidence_count(job->rep);
    const size_t *vertices = evidence(job);
    const char **names = (const char **)R_alloc(count + 1, sizeof(char *));
    for (size_t at = 0; at < count; ++at) names[at] = job->labels[vertices[at]];
    return box_rep_explain(job->rep, names, text, capacity, length);
}

static SEXP text_of(const Job *job, Give *give) {
    size_t length = 0;
    check(give(job, NULL, 0, &length));
    char *text = R_alloc(length + 1, 1);
    check(give(job, text, length + 1, &length));
    return Rf_ScalarString(Rf_mkCharCE(text, CE_UTF8));
}

static SEXP fitted(Job *job) {
    const size_t traits = (size_t)Rf_xlength(field(job, "trait_names"));
    const size_t dimension = (size_t)number(job, "fit");
    finish(job, job->web ? boxicity_fit_web(job->web, dimension, REAL(field(job, "traits")), traits, job->options, &job->fit)
                         : boxicity_fit(job->graph, dimension, job->options, &job->fit));
    const size_t count = box_fit_false_pair_count(job->fit);
    size_t *pairs = places(2 * count);
    check(box_fit_get_false_pairs(job->fit, pairs, pairs + count, count));
    const char *names[] = {"sides", "pairs", "overlap", "svg", "ranges", ""};
    SEXP result = PROTECT(Rf_mkNamed(VECSXP, names));
    SET_VECTOR_ELT(result, 0, sides(job, box_fit_dimension(job->fit)));
    SET_VECTOR_ELT(result, 1, from_one(pairs, 2 * count));
    SET_VECTOR_ELT(result, 2, Rf_ScalarReal(box_fit_overlap(job->fit)));
    SET_VECTOR_ELT(result, 3, text_of(job, picture));
    SET_VECTOR_ELT(result, 4, Rf_allocMatrix(REALSXP, (int)job->vertex_count, 2 * (int)traits));
    for (size_t axis = 0; axis < traits; ++axis) {
        double *lows = REAL(VECTOR_ELT(result, 4)) + 2 * axis * job->vertex_count;
        check(box_fit_get_trait_ranges(job->fit, axis, lows, lows + job->vertex_count, job->vertex_count));
    }
    UNPROTECT(1);
    return result;
}

static SEXP compared(Job *job) {
    const size_t traits = (size_t)XLENGTH(field(job, "kinds"));
    finish(job, boxicity_compare_traits(job->web, from_zero(field(job, "species")), REAL(field(job, "traits")),
                                        (size_t)number(job, "species_count"), (const uint32_t *)INTEGER(field(job, "kinds")), traits,
                                        (size_t)number(job, "most"), (size_t)number(job, "shuffles"), job->options, &job->comparison));
    const size_t count = box_comparison_count(job->comparison);
    const char *names[] = {"members", "figures", ""};
    SEXP result = PROTECT(Rf_mkNamed(VECSXP, names));
    SET_VECTOR_ELT(result, 0, Rf_allocVector(VECSXP, (R_xlen_t)count));
    SET_VECTOR_ELT(result, 1, Rf_allocMatrix(REALSXP, 4, (int)count));
    check(box_comparison_get_figures(job->comparison, REAL(VECTOR_ELT(result, 1)), 4 * count));
    size_t *members = places(2 * traits);
    for (size_t at = 0; at < count; ++at) {
        size_t size = 0;
        check(box_comparison_get_traits(job->comparison, at, members, 2 * traits, &size));
        SET_VECTOR_ELT(VECTOR_ELT(result, 0), (R_xlen_t)at, from_one(members, size));
    }
    UNPROTECT(1);
    return result;
}

static void realize(Job *job) {
    size_t *cycle = places(job->vertex_count);
    size_t count = 0;
    check(box_poset_find_cycle(job->poset, cycle, job->vertex_count, &count));
    if (count > 0) {
        Rf_errorcall(R_NilValue, "this is no partial order: \"%s\" is below \"%s\", and by a cycle of %d pairs also above it",
                     job->labels[cycle[0]], job->labels[cycle[1]], (int)count);
    }
    finish(job, boxicity_search_order(job->poset, job->options, &job->rep));
    finish(job, box_answer_new_order(job->rep, job->poset, job->options, &job->answer));
}

static void search(Job *job) {
    if (job->poset) {
        realize(job);
    } else {
        if (job->web) finish(job, boxicity_search_web(job->web, job->options, &job->rep));
        if (job->model) finish(job, boxicity_search_model(job->model, job->options, &job->rep));
        if (job->graph) finish(job, (asks(job, "cubes") ? boxicity_search_cubes : boxicity_search)(job->graph, job->options, &job->rep));
        finish(job, box_answer_new(job->rep, job->graph, job->model, job->web, job->options, &job->answer));
    }
    check(box_answer_set_labels(job->answer, job->labels, NULL, job->vertex_count));
}

static const char *file_name(SEXP path) {
#ifdef _WIN32
    return Rf_translateCharUTF8(Rf_asChar(path));
#else
    return Rf_translateChar(Rf_asChar(path));
#endif
}

/* A vertex with no label goes by its number, from 1. */
static const char *loaded_label(const Job *job, size_t vertex) {
    size_t length = 20;
    const bool has_labels = box_answer_label_count(job->answer) > 0;
    if (has_labels) check(box_answer_get_label(job->answer, vertex, NULL, 0, &length));
    char *label = R_alloc(length + 1, 1);
    if (has_labels) {
        check(box_answer_get_label(job->answer, vertex, label, length + 1, &length));
    } else {
        (void)snprintf(label, length + 1, "%d", (int)vertex + 1);
    }
    return label;
}

static void load(Job *job) {
    finish(job, box_answer_load(file_name(field(job, "path")), job->options, &job->answer));
    check(box_answer_get_rep(job->answer, &job->rep));
    check(box_answer_get_input(job->answer, &job->graph, &job->model, &job->web, &job->poset));
    job->vertex_count = box_rep_vertex_count(job->rep);
    job->labels = (const char **)R_alloc(job->vertex_count + 1, sizeof(char *));
    for (size_t vertex = 0; vertex < job->vertex_count; ++vertex) job->labels[vertex] = loaded_label(job, vertex);
}

static SEXP strings(const char *const *texts, size_t count) {
    SEXP all = PROTECT(Rf_allocVector(STRSXP, (R_xlen_t)count));
    for (size_t at = 0; at < count; ++at) SET_STRING_ELT(all, (R_xlen_t)at, Rf_mkCharCE(texts[at], CE_UTF8));
    UNPROTECT(1);
    return all;
}

static SEXP answered(const Job *job) {
    const char *names[] = {"sides", "lower_bound", "evidence", "minimal", "reason", "svg", "json", "question", "consumers", "labels", ""};
    SEXP result = PROTECT(Rf_mkNamed(VECSXP, names));
    SET_VECTOR_ELT(result, 0, sides(job, box_rep_dimension(job->rep)));
    SET_VECTOR_ELT(result, 1, Rf_ScalarInteger((int)box_rep_lower_bound(job->rep)));
    SET_VECTOR_ELT(result, 2, from_one(evidence(job), box_rep_evidence_count(job->rep)));
    SET_VECTOR_ELT(result, 3, Rf_ScalarLogical(box_rep_evidence_is_minimal(job->rep)));
    SET_VECTOR_ELT(result, 4, text_of(job, reason));
    SET_VECTOR_ELT(result, 5, text_of(job, picture));
    SET_VECTOR_ELT(result, 6, text_of(job, saved));
    SET_VECTOR_ELT(result, 7, Rf_ScalarInteger(box_rep_question(job->rep) + 1));
    if (job->web) SET_VECTOR_ELT(result, 8, Rf_ScalarInteger((int)box_rep_consumer_count(job->rep)));
    SET_VECTOR_ELT(result, 9, strings(job->labels, job->vertex_count));
    UNPROTECT(1);
    return result;
}

static SEXP run(void *data) {
    Job *job = data;
    set_options(job);
    if (has(job, "path")) {
        load(job);
        return answered(job);
    }
    job->labels = texts(field(job, "labels"));
    job->vertex_count = (size_t)XLENGTH(field(job, "labels"));
    (has(job, "circle") ? set_arcs : set_pairs)(job);
    if (has(job, "fit")) return fitted(job);
    if (has(job, "most")) return compared(job);
    search(job);
    return answered(job);
}

static void release(void *data) {
    const Job *job = data;
    box_answer_free(job->answer);
    box_fit_free(job->fit);
    box_comparison_free(job->comparison);
    box_rep_free(job->rep);
    box_poset_free(job->poset);
    box_web_free(job->web);
    box_graph_free(job->graph);
    ca_model_free(job->model);
    box_options_free(job->options);
}

static SEXP solve(SEXP request) {
    Job job = {.request = request, .continuation = PROTECT(R_MakeUnwindCont())};
    SEXP result = R_ExecWithCleanup(run, &job, release, &job);
    UNPROTECT(1);
    return result;
}

static SEXP write_text(SEXP content, SEXP path) {
    const char *text = Rf_translateCharUTF8(Rf_asChar(content));
    check(boxicity_write_file(file_name(path), text, strlen(text)));
    return R_NilValue;
}

/* The library checks the answer again, and replaces the file whole or not at all. */
static SEXP save(SEXP json, SEXP path) {
    const char *text = Rf_translateCharUTF8(Rf_asChar(json));
    const char *name = file_name(path);
    BoxAnswer *answer = NULL;
    check(box_answer_from_text(text, strlen(text), NULL, &answer));
    const BoxStatus status = box_answer_save(answer, name);
    box_answer_free(answer);
    check(status);
    return R_NilValue;
}

attribute_visible void R_init_boxicity(DllInfo *library) {
    static const R_CallMethodDef calls[] = {
        {"solve", (DL_FUNC)&solve, 1},
        {"save", (DL_FUNC)&save, 2},
        {"write", (DL_FUNC)&write_text, 2},
        {"find_ends", (DL_FUNC)&find_ends, 2},
        {"find_pairs", (DL_FUNC)&find_pairs, 5},
        {"check_labels", (DL_FUNC)&check_labels, 2},
        {"could_be_pairs", (DL_FUNC)&could_be_pairs, 2},
        {NULL, NULL, 0},
    };
    R_registerRoutines(library, NULL, calls, NULL, NULL);
    R_useDynamicSymbols(library, FALSE);
}
