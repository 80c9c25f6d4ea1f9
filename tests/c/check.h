/* Checks that stay on whatever NDEBUG says. */

#ifndef CHECK_H
#define CHECK_H

#include <boxicity.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static inline void check_at(bool holds, const char *text, const char *file, int line) {
    if (holds) return;
    (void)fprintf(stderr, "%s:%d: failed: %s (last error: %s)\n", file, line, text, boxicity_last_error());
    abort();
}

#define CHECK(condition) check_at((condition), #condition, __FILE__, __LINE__)
#define OK(call) CHECK((call) == BOX_STATUS_OK)

#endif
