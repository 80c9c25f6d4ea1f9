/* What a table means, as the library decides it. Columns count from 1, and one past the last is none. */

#include "common.h"

SEXP find_ends(SEXP headings, SEXP question) {
    size_t source = 0, target = 0;
    const BoxQuestion asked = (BoxQuestion)Rf_asInteger(question);
    check(box_table_find_ends(texts(headings), (size_t)Rf_xlength(headings), asked, &source, &target));
    SEXP ends = Rf_allocVector(INTSXP, 2);
    INTEGER(ends)[0] = (int)source + 1;
    INTEGER(ends)[1] = (int)target + 1;
    return ends;
}

SEXP find_pairs(SEXP headings, SEXP cells, SEXP weight, SEXP resources, SEXP row_count) {
    const size_t rows = (size_t)Rf_asInteger(row_count);
    const char *eaten = Rf_isNull(resources) ? NULL : texts(resources)[0];
    bool *is_pair = (bool *)R_alloc(rows + 1, sizeof(bool));
    check(box_table_find_pairs(texts(headings), (size_t)Rf_xlength(headings), texts(cells),
                               (size_t)Rf_asInteger(weight) - 1, eaten, is_pair, rows));
    SEXP result = Rf_allocVector(LGLSXP, (R_xlen_t)rows);
    for (size_t row = 0; row < rows; ++row) LOGICAL(result)[row] = is_pair[row];
    return result;
}

SEXP check_labels(SEXP labels, SEXP axes) {
    check(box_table_check_labels(texts(labels), (size_t)Rf_xlength(labels), Rf_isNull(axes) ? NULL : texts(axes)));
    return R_NilValue;
}

SEXP could_be_pairs(SEXP cells, SEXP column_count) {
    bool could = false;
    check(box_table_could_be_pairs(REAL(cells), (size_t)XLENGTH(cells), (size_t)Rf_asInteger(column_count), &could));
    return Rf_ScalarLogical(could);
}
