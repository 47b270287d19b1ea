/* Draws from files. */

#include "shim.h"

SEXP r_draws_read(SEXP files, SEXP options_handle) {
  const char **paths = as_texts(files, as_path);
  size_t count = (size_t)XLENGTH(files);
  const mcd_options *options = handle_get(options_handle, OPTIONS);
  SEXP handle = PROTECT(handle_new_lasting(DRAWS));
  mcd_draws *draws = NULL;
  guard call;
  guard_begin(&call);
  mcd_error *error = mcd_draws_read(paths, count, options, &draws);
  R_SetExternalPtrAddr(handle, draws);
  guard_end(&call, error);
  UNPROTECT(1);
  return handle;
}

SEXP r_draws_refresh(SEXP handle) {
  int32_t finished;
  check(mcd_draws_refresh(handle_get(handle, DRAWS), &finished));
  return Rf_ScalarLogical(finished);
}

SEXP r_draws_notes(SEXP handle) { return make_notes(handle_get(handle, DRAWS), NULL); }
