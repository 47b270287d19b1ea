/* The calls that give tables, and tables as R vectors. */

#include <limits.h>
#include <string.h>

#include "shim.h"

SEXP r_run(SEXP draws_handle, SEXP diagnostic, SEXP options_handle) {
  const mcd_draws *draws = Rf_isNull(draws_handle) ? NULL : handle_get(draws_handle, DRAWS);
  const mcd_options *options = handle_get(options_handle, OPTIONS);
  const char *name = as_text(diagnostic);
  SEXP handle = PROTECT(handle_new(TABLE));
  mcd_table *table = NULL;
  guard call;
  guard_begin(&call);
  mcd_error *error = mcd_run(draws, name, options, &table);
  R_SetExternalPtrAddr(handle, table);
  guard_end(&call, error);
  UNPROTECT(1);
  return handle;
}

static mcd_error *list_catalog(const char *listing, const char *subject, mcd_table **out) {
  if (strcmp(listing, "options") == 0) return mcd_catalog_options(subject, out);
  if (strcmp(listing, "columns") == 0) return mcd_catalog_columns(subject, out);
  if (strcmp(listing, "rules") == 0) return mcd_catalog_rules(out);
  if (strcmp(listing, "rule_options") == 0) return mcd_catalog_rule_options(subject, out);
  if (strcmp(listing, "read_options") == 0) return mcd_catalog_read_options(out);
  if (strcmp(listing, "plot_options") == 0) return mcd_catalog_plot_options(out);
  if (strcmp(listing, "report_options") == 0) return mcd_catalog_report_options(out);
  if (strcmp(listing, "flags") == 0) return mcd_catalog_flags(out);
  return mcd_catalog_diagnostics(out);
}

SEXP r_catalog(SEXP listing, SEXP subject) {
  SEXP handle = PROTECT(handle_new(TABLE));
  mcd_table *table = NULL;
  mcd_error *error = list_catalog(as_text(listing), as_text(subject), &table);
  handle_fill(handle, table, error);
  UNPROTECT(1);
  return handle;
}

static SEXP text_column(const mcd_table *table, const char *name, size_t rows, int is_text) {
  const double *values = mcd_table_column(table, name);
  SEXP column = PROTECT(Rf_allocVector(STRSXP, (R_xlen_t)rows));
  for (size_t row = 0; row < rows; row++) {
    /* Names and flags come in long runs. */
    int repeats = !is_text && row > 0 && values[row] == values[row - 1];
    SET_STRING_ELT(column, row,
                   repeats                          ? STRING_ELT(column, row - 1)
                   : !is_text && ISNAN(values[row]) ? NA_STRING
                                                    : make_char(mcd_table_text(table, name, row)));
  }
  UNPROTECT(1);
  return column;
}

static SEXP make_column(const mcd_table *table, const char *name, size_t rows) {
  const char *holds = mcd_table_column_kind(table, name);
  int is_text = strcmp(holds, "text") == 0;
  if (is_text || strcmp(holds, "parameter") == 0 || strcmp(holds, "flags") == 0) {
    return text_column(table, name, rows, is_text);
  }
  const double *values = mcd_table_column(table, name);
  int is_index = strcmp(holds, "index") == 0;
  SEXP column = PROTECT(Rf_allocVector(REALSXP, (R_xlen_t)rows));
  double *cells = REAL(column);
  int are_integers = is_index;
  for (size_t row = 0; row < rows; row++) {
    cells[row] = ISNAN(values[row]) ? NA_REAL : is_index ? values[row] + 1 : values[row];
    if (cells[row] > INT_MAX) are_integers = 0;
  }
  column = Rf_coerceVector(column, strcmp(holds, "boolean") == 0 ? LGLSXP : are_integers ? INTSXP : REALSXP);
  UNPROTECT(1);
  return column;
}

SEXP r_table_columns(SEXP handle) {
  const mcd_table *table = handle_get(handle, TABLE);
  size_t count = mcd_table_columns(table);
  SEXP columns = PROTECT(Rf_allocVector(VECSXP, (R_xlen_t)count));
  SEXP names = PROTECT(Rf_allocVector(STRSXP, (R_xlen_t)count));
  for (size_t index = 0; index < count; index++) {
    const char *name = mcd_table_column_name(table, index);
    SET_STRING_ELT(names, index, make_char(name));
    SET_VECTOR_ELT(columns, index, make_column(table, name, mcd_table_rows(table)));
  }
  Rf_setAttrib(columns, R_NamesSymbol, names);
  UNPROTECT(2);
  return columns;
}

SEXP r_table_notes(SEXP handle) { return make_notes(NULL, handle_get(handle, TABLE)); }
