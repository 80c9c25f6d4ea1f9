/* Cubes, webs, plain boxes and saved answers. */

#include "inputs.h"

static void cubes_have_one_side(const BoxGraph *graph) {
    BoxOptions *options = NULL;
    BoxRep *rep = NULL;
    int64_t lows[40];
    int64_t highs[40];
    OK(box_options_new(&options));
    OK(box_options_set_threads(options, 2));
    OK(boxicity_search_cubes(graph, options, &rep));
    CHECK(box_rep_question(rep) == BOX_QUESTION_CUBES && box_rep_dimension(rep) == 4 && box_rep_lower_bound(rep) == 4);
    for (size_t vertex = 0; vertex < 10; vertex++) OK(box_rep_get_box(rep, vertex, lows + 4 * vertex, highs + 4 * vertex, 4));
    for (size_t at = 0; at < 40; at++) CHECK(highs[at] - lows[at] == highs[0] - lows[0]);
    OK(box_graph_verify_boxes(graph, lows, highs, 4, NULL, NULL, NULL));
    CHECK(box_graph_verify_boxes(graph, lows, lows, 4, NULL, NULL, NULL) == BOX_STATUS_WRONG_PAIR);
    CHECK(box_graph_verify_boxes(graph, highs, lows, 4, NULL, NULL, NULL) == BOX_STATUS_INVALID_ARGUMENT);
    box_rep_free(rep);
    box_options_free(options);
}

static void a_web_gets_boxes_and_points(void) {
    const size_t consumers[] = {0, 0, 1, 1, 2, 2, 0};
    const size_t resources[] = {0, 1, 1, 2, 2, 0, 3};
    BoxWeb *web = NULL;
    BoxRep *rep = NULL;
    OK(box_web_new(3, 3, &web));
    CHECK(box_web_add_links(web, consumers, resources, 7) == BOX_STATUS_OUT_OF_RANGE);
    OK(box_web_add_links(web, consumers, resources, 6));
    OK(boxicity_search_web(web, NULL, &rep));
    OK(box_rep_verify_web(rep, web, NULL, NULL, NULL));
    CHECK(box_rep_consumer_count(rep) == 3 && box_rep_dimension(rep) == 2 && boxes_meet(rep, 0, 4) && !boxes_meet(rep, 0, 5));
    OK(box_web_add_links(web, consumers, resources + 3, 1));
    CHECK(box_rep_verify_web(rep, web, NULL, NULL, NULL) == BOX_STATUS_WRONG_PAIR);
    box_rep_free(rep);
    box_web_free(web);
}

static int32_t finish(size_t lower, size_t upper, void *options) {
    return lower > upper || box_options_finish(options) != BOX_STATUS_OK;
}

static void an_answer_is_checked_and_resumed(const BoxGraph *graph) {
    const char *const labels[] = {"a", "b", "c", "d", "e", "f", "g", "h", "i", "\"j\""};
    BoxOptions *options = NULL;
    BoxRep *rep = NULL;
    BoxAnswer *answers[3] = {NULL, NULL, NULL};
    char text[8192];
    size_t length = 0;
    OK(box_options_new(&options));
    OK(box_options_set_on_bounds(options, finish, options));
    OK(boxicity_search(graph, options, &rep));
    CHECK(box_rep_lower_bound(rep) == 2);
    CHECK(box_answer_new(rep, NULL, NULL, NULL, NULL, &answers[0]) == BOX_STATUS_INVALID_ARGUMENT);
    OK(box_answer_new(rep, graph, NULL, NULL, NULL, &answers[0]));
    box_rep_free(rep);
    CHECK(boxicity_search(graph, options, &rep) == BOX_STATUS_CANCELLED);

    CHECK(box_answer_set_labels(answers[0], labels, NULL, 9) == BOX_STATUS_INVALID_ARGUMENT);
    OK(box_answer_set_labels(answers[0], labels, NULL, 10));
    CHECK(box_answer_save(answers[0], "no/such/folder/a.json") == BOX_STATUS_BAD_FILE);
    CHECK(box_answer_load("no/such/folder/a.json", NULL, &answers[1]) == BOX_STATUS_BAD_FILE);
    CHECK(box_answer_get_text(answers[0], text, 8, &length) != BOX_STATUS_OK);
    OK(box_answer_get_text(answers[0], text, sizeof text, &length));
    CHECK(box_answer_from_text(text, length / 2, NULL, &answers[1]) == BOX_STATUS_BAD_FILE);
    OK(box_answer_from_text(text, length, NULL, &answers[1]));
    OK(boxicity_resume(answers[1], NULL, &answers[2]));
    OK(box_answer_get_label(answers[2], 9, text, sizeof text, &length));
    CHECK(box_answer_label_count(answers[2]) == 10 && strcmp(text, labels[9]) == 0);
    OK(box_answer_get_rep(answers[2], &rep));
    OK(box_rep_explain(rep, labels, text, sizeof text, &length));
    CHECK(box_rep_lower_bound(rep) == 3 && strstr(text, "a, b, c") != NULL);
    for (size_t at = 0; at < 3; at++) box_answer_free(answers[at]);
    box_rep_free(rep);
    box_options_free(options);
}

int main(void) {
    BoxGraph *graph = petersen_graph();
    cubes_have_one_side(graph);
    a_web_gets_boxes_and_points();
    an_answer_is_checked_and_resumed(graph);
    box_graph_free(graph);
    return 0;
}
