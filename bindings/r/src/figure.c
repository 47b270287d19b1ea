/* A data frame as the library's table again, and the description of its plot. */

#include "shim.h"

SEXP r_table_new(SEXP diagnostic, SEXP followed, SEXP columns, SEXP names) {
  const char *name = as_text(diagnostic), *inner = Rf_isNull(followed) ? NULL : as_text(followed);
  const char **headings = as_texts(columns, as_text), **labels = as_texts(names, as_text);
  SEXP handle = PROTECT(handle_new(TABLE));
  mcd_table *table = NULL;
  mcd_error *error =
      mcd_table_new(name, inner, headings, (size_t)XLENGTH(columns), labels, (size_t)XLENGTH(names), &table);
  handle_fill(handle, table, error);
  UNPROTECT(1);
  return handle;
}

SEXP r_table_kinds(SEXP handle) {
  const mcd_table *table = handle_get(handle, TABLE);
  size_t count = mcd_table_columns(table);
  SEXP kinds = PROTECT(Rf_allocVector(STRSXP, (R_xlen_t)count));
  for (size_t index = 0; index < count; index++) {
    SET_STRING_ELT(kinds, index, make_char(mcd_table_column_kind(table, mcd_table_column_name(table, index))));
  }
  UNPROTECT(1);
  return kinds;
}

SEXP r_table_with_rows(SEXP table_handle, SEXP values) {
  const mcd_table *like = handle_get(table_handle, TABLE);
  const double *cells = as_doubles(values);
  size_t rows = (size_t)XLENGTH(values) / mcd_table_columns(like);
  SEXP handle = PROTECT(handle_new(TABLE));
  mcd_table *table = NULL;
  mcd_error *error = mcd_table_with_rows(like, cells, rows, NULL, 0, &table);
  handle_fill(handle, table, error);
  UNPROTECT(1);
  return handle;
}

SEXP r_table_figure(SEXP table_handle, SEXP options_handle) {
  const mcd_table *table = handle_get(table_handle, TABLE);
  const mcd_options *options = handle_get(options_handle, OPTIONS);
  SEXP handle = PROTECT(handle_new(TABLE));
  mcd_table *figure = NULL;
  guard call;
  guard_begin(&call);
  mcd_error *error = mcd_table_figure(table, options, &figure);
  R_SetExternalPtrAddr(handle, figure);
  guard_end(&call, error);
  UNPROTECT(1);
  return handle;
}
