/* Four shifts, one of them past midnight, as rectangles. */

#include <boxicity.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static void check(BoxStatus status) {
    if (status == BOX_STATUS_OK) return;
    (void)fprintf(stderr, "boxicity: %s\n", boxicity_last_error());
    exit(EXIT_FAILURE);
}

int main(void) {
    const char *names[] = {"early", "day", "late", "night"};
    const double starts[] = {5, 11, 17, 22};
    const double ends[] = {12, 18, 23, 6};

    CaModel *model = NULL;
    BoxRep *boxes = NULL;
    check(ca_model_new(24, &model));
    check(ca_add_arcs(model, starts, ends, 4));
    check(boxicity_approx(model, NULL, &boxes));
    check(box_rep_verify(boxes, model, NULL, NULL, NULL));

    printf("dimension %zu, lower bound %zu\n", box_rep_dimension(boxes), box_rep_lower_bound(boxes));
    for (size_t shift = 0; shift < box_rep_vertex_count(boxes); shift++) {
        printf("%-5s", names[shift]);
        for (size_t dimension = 0; dimension < box_rep_dimension(boxes); dimension++) {
            int64_t low = 0;
            int64_t high = 0;
            check(box_rep_get_interval(boxes, shift, dimension, &low, &high));
            printf(" [%" PRId64 ", %" PRId64 "]", low, high);
        }
        printf("\n");
    }
    box_rep_free(boxes);
    ca_model_free(model);
    return EXIT_SUCCESS;
}
