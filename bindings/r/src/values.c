/* R's values as C's, and back. The R code checks what users pass; these checks keep a slip in it from harming R. */

#include "shim.h"

size_t as_size(SEXP value) {
  double number = Rf_asReal(value);
  if (!(number >= 0 && number <= (double)R_XLEN_T_MAX)) raise_error(MCD_ERROR_INVALID_ARGUMENT, "expected a count");
  return (size_t)number;
}

static SEXP as_char(SEXP value) {
  if (TYPEOF(value) == STRSXP && XLENGTH(value) == 1) value = STRING_ELT(value, 0);
  if (TYPEOF(value) != CHARSXP || value == NA_STRING) raise_error(MCD_ERROR_INVALID_ARGUMENT, "expected a string");
  return value;
}

const char *as_text(SEXP value) { return Rf_translateCharUTF8(as_char(value)); }

/* The system knows a file by the bytes of its name. */
const char *as_path(SEXP value) { return Rf_translateChar(as_char(value)); }

const char **as_texts(SEXP values, const char *(*convert)(SEXP)) {
  if (TYPEOF(values) != STRSXP) raise_error(MCD_ERROR_INVALID_ARGUMENT, "expected strings");
  const char **texts = (const char **)R_alloc((size_t)XLENGTH(values), sizeof *texts);
  for (R_xlen_t index = 0; index < XLENGTH(values); index++) texts[index] = convert(STRING_ELT(values, index));
  return texts;
}

const double *as_doubles(SEXP values) {
  if (TYPEOF(values) != REALSXP) raise_error(MCD_ERROR_INVALID_ARGUMENT, "expected doubles");
  /* R's pointer to no elements is not aligned. */
  return XLENGTH(values) ? REAL_RO(values) : NULL;
}

SEXP make_char(const char *text) { return text ? Rf_mkCharCE(text, CE_UTF8) : NA_STRING; }

static const char *note(const mcd_draws *draws, const mcd_table *table, size_t index) {
  return draws ? mcd_draws_note(draws, index) : mcd_table_note(table, index);
}

SEXP make_notes(const mcd_draws *draws, const mcd_table *table) {
  size_t count = 0;
  while (note(draws, table, count)) count++;
  SEXP notes = PROTECT(Rf_allocVector(STRSXP, (R_xlen_t)count));
  for (size_t index = 0; index < count; index++) SET_STRING_ELT(notes, index, make_char(note(draws, table, index)));
  UNPROTECT(1);
  return notes;
}

SEXP make_string(const char *text) {
  SEXP string = Rf_ScalarString(PROTECT(make_char(text)));
  UNPROTECT(1);
  return string;
}
