/* What the calls from R share. */

#ifndef BOXICITY_R_COMMON_H
#define BOXICITY_R_COMMON_H

#define R_NO_REMAP
#include <R.h>
#include <Rinternals.h>
#include <boxicity.h>

/* R frees the copy when the call ends. */
static inline const char **texts(SEXP names) {
    const char **copy = (const char **)R_alloc((size_t)Rf_xlength(names) + 1, sizeof(char *));
    for (R_xlen_t at = 0; at < Rf_xlength(names); ++at) copy[at] = Rf_translateCharUTF8(STRING_ELT(names, at));
    return copy;
}

static inline void check(BoxStatus status) {
    if (status != BOX_STATUS_OK) Rf_errorcall(R_NilValue, "%s", boxicity_last_error());
}

/* In tables.c. */
SEXP find_ends(SEXP headings, SEXP question);
SEXP find_pairs(SEXP headings, SEXP cells, SEXP weight, SEXP resources, SEXP row_count);
SEXP check_labels(SEXP labels, SEXP axes);
SEXP could_be_pairs(SEXP cells, SEXP column_count);

#endif
