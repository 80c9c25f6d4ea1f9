/* Loads the library named by the argument as Julia and Python do, and fails first with no memory left.
 * Linux only. */

#include <boxicity.h>
#include <dlfcn.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

static BoxStatus (*model_new)(double, CaModel **);
static const char *(*last_error)(void);

static void *fail_with_no_memory(void *passed) {
    struct rlimit limit;
    getrlimit(RLIMIT_AS, &limit);
    const struct rlimit none = {0, limit.rlim_max};
    setrlimit(RLIMIT_AS, &none);
    void **blocks = NULL;
    for (size_t size = 1 << 20; size >= sizeof(void *); size /= 2) {
        for (void **block = NULL; (block = malloc(size)) != NULL; blocks = block) *block = blocks;
    }

    CaModel *model = NULL;
    bool holds = model_new(24, &model) == BOX_STATUS_OUT_OF_MEMORY && strcmp(last_error(), "out of memory") == 0;
    for (void **next = NULL; blocks != NULL; blocks = next) {
        next = *blocks;
        free(blocks);
    }
    setrlimit(RLIMIT_AS, &limit);
    holds = holds && model_new(-1, &model) == BOX_STATUS_INVALID_ARGUMENT && strstr(last_error(), "circumference");
    *(bool *)passed = holds;
    return NULL;
}

int main(int count, char **arguments) {
    void *library = count == 2 ? dlopen(arguments[1], RTLD_NOW) : NULL;
    if (library == NULL) return 2;
    *(void **)&model_new = dlsym(library, "ca_model_new");
    *(void **)&last_error = dlsym(library, "boxicity_last_error");

    pthread_t thread;
    bool passed = false;
    if (pthread_create(&thread, NULL, fail_with_no_memory, &passed) != 0 || pthread_join(thread, NULL) != 0) return 2;
    return passed ? 0 : 1;
}
