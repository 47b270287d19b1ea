/* Lets classical.R call mcdiag on an R array, without copying it. */

#define R_NO_REMAP
#include <Rinternals.h>
#include <mcdiag.h>
#include <stdio.h>
#include <string.h>

/* Raises an R error, so the caller must hold no handle. */
static void check(mcd_error *error) {
  if (!error) return;
  char message[512];
  snprintf(message, sizeof message, "%s", mcd_error_message(error));
  mcd_error_free(error);
  Rf_error("%s", message);
}

static void free_table(SEXP holder) {
  mcd_table_free(R_ExternalPtrAddr(holder));
  R_ClearExternalPtr(holder);
}

/* Sets one thread, and describes the library. */
SEXP classical_setup(void) {
  check(mcd_set_threads(1));
  char text[128];
  snprintf(text, sizeof text, "%s (%s)", mcd_version(), mcd_simd());
  return Rf_mkString(text);
}

/* Runs a diagnostic on a draws x chains x parameters array, and returns its columns as a named list. `method` is
   a string or NULL. */
SEXP classical_run(SEXP array, SEXP diagnostic, SEXP method) {
  SEXP dim = Rf_getAttrib(array, R_DimSymbol);
  if (!Rf_isReal(array) || Rf_length(dim) != 3) Rf_error("the draws must be a three-way array of doubles");
  const ptrdiff_t n = INTEGER(dim)[0], chains = INTEGER(dim)[1], params = INTEGER(dim)[2];
  const double *values = REAL(array);
  const char *name = CHAR(Rf_asChar(diagnostic)), *choice = Rf_isNull(method) ? NULL : CHAR(Rf_asChar(method));
  SEXP holder = PROTECT(R_MakeExternalPtr(NULL, R_NilValue, R_NilValue));
  R_RegisterCFinalizer(holder, free_table);

  mcd_draws *draws = NULL;
  mcd_options *options = NULL;
  mcd_table *table = NULL;
  mcd_error *error = mcd_draws_view(values, n, chains, params, 1, n, n * chains, &draws);
  if (!error) error = mcd_options_new(&options);
  if (!error && choice) error = mcd_options_set_text(options, "method", choice);
  if (!error) error = mcd_run(draws, name, options, &table);
  mcd_options_free(options);
  mcd_draws_free(draws);
  check(error);
  R_SetExternalPtrAddr(holder, table);

  const size_t rows = mcd_table_rows(table), count = mcd_table_columns(table);
  SEXP columns = PROTECT(Rf_allocVector(VECSXP, count)), names = PROTECT(Rf_allocVector(STRSXP, count));
  for (size_t index = 0; index < count; ++index) {
    const char *column = mcd_table_column_name(table, index);
    SET_STRING_ELT(names, index, Rf_mkChar(column));
    SEXP cells = SET_VECTOR_ELT(columns, index, Rf_allocVector(REALSXP, rows));
    memcpy(REAL(cells), mcd_table_column(table, column), rows * sizeof(double));
  }
  Rf_setAttrib(columns, R_NamesSymbol, names);
  free_table(holder);
  UNPROTECT(3);
  return columns;
}
