/* Handles on draws. Chains count from 0 here; the R code translates. */

#include "shim.h"

/* `bounds` is NULL for stored draws, and else the options of bounded ones. */
SEXP r_draws_new(SEXP n_chains, SEXP n_params, SEXP bounds) {
  size_t chains = as_size(n_chains), params = as_size(n_params);
  SEXP handle = PROTECT(handle_new_lasting(DRAWS));
  mcd_draws *draws = NULL;
  mcd_error *error = Rf_isNull(bounds) ? mcd_draws_new(chains, params, &draws)
                                       : mcd_draws_new_bounded(chains, params, handle_get(bounds, OPTIONS), &draws);
  handle_fill(handle, draws, error);
  UNPROTECT(1);
  return handle;
}

/* The handle keeps `values` alive, and R copies a value that is referred to before it changes it. */
SEXP r_draws_view(SEXP values, SEXP n_draws, SEXP n_chains, SEXP n_params) {
  size_t length = as_size(n_draws), chains = as_size(n_chains), params = as_size(n_params);
  const double *first = as_doubles(values);
  if ((double)length * (double)chains * (double)params != (double)XLENGTH(values)) {
    raise_error(MCD_ERROR_INVALID_ARGUMENT, "the dimensions of the draws do not match their length");
  }
  SEXP handle = PROTECT(handle_new(DRAWS));
  R_SetExternalPtrProtected(handle, values);
  mcd_draws *draws = NULL;
  mcd_error *error =
      mcd_draws_view(first, length, chains, params, 1, (ptrdiff_t)length, (ptrdiff_t)(length * chains), &draws);
  handle_fill(handle, draws, error);
  UNPROTECT(1);
  return handle;
}

SEXP r_draws_merge(SEXP handles) {
  size_t count = (size_t)Rf_xlength(handles);
  const mcd_draws **parts = (const mcd_draws **)R_alloc(count, sizeof *parts);
  for (size_t index = 0; index < count; index++) parts[index] = handle_get(VECTOR_ELT(handles, index), DRAWS);
  SEXP handle = PROTECT(handle_new_lasting(DRAWS));
  mcd_draws *draws = NULL;
  mcd_error *error = mcd_draws_merge(parts, count, &draws);
  handle_fill(handle, draws, error);
  UNPROTECT(1);
  return handle;
}

/* Appends chain `from` of a draws x chains x parameters array to chain `to`. */
SEXP r_draws_append(SEXP handle, SEXP to, SEXP values, SEXP from, SEXP n_draws, SEXP n_chains) {
  mcd_draws *draws = handle_get(handle, DRAWS);
  size_t target = as_size(to), source = as_size(from), length = as_size(n_draws), chains = as_size(n_chains);
  const double *first = as_doubles(values);
  double expected = (double)length * (double)chains * (double)mcd_draws_n_params(draws);
  if (source >= chains || expected != (double)XLENGTH(values)) {
    raise_error(MCD_ERROR_INVALID_ARGUMENT, "the dimensions of the draws do not match their length");
  }
  if (first) first += source * length;
  check(mcd_draws_append_block(draws, target, first, length, 1, (ptrdiff_t)(length * chains)));
  return R_NilValue;
}

SEXP r_draws_set_names(SEXP handle, SEXP names) {
  const char **texts = as_texts(names, as_text);
  check(mcd_draws_set_names(handle_get(handle, DRAWS), texts, (size_t)XLENGTH(names)));
  return R_NilValue;
}

SEXP r_draws_names(SEXP handle) {
  const mcd_draws *draws = handle_get(handle, DRAWS);
  size_t count = mcd_draws_n_params(draws);
  SEXP names = PROTECT(Rf_allocVector(STRSXP, (R_xlen_t)count));
  for (size_t index = 0; index < count; index++) SET_STRING_ELT(names, index, make_char(mcd_draws_name(draws, index)));
  UNPROTECT(1);
  return names;
}

SEXP r_draws_lengths(SEXP handle) {
  const mcd_draws *draws = handle_get(handle, DRAWS);
  size_t chains = mcd_draws_n_chains(draws);
  SEXP lengths = PROTECT(Rf_allocVector(REALSXP, (R_xlen_t)chains));
  for (size_t chain = 0; chain < chains; chain++) {
    size_t length;
    check(mcd_draws_n_draws(draws, chain, &length));
    REAL(lengths)[chain] = (double)length;
  }
  UNPROTECT(1);
  return lengths;
}

SEXP r_draws_n_params(SEXP handle) { return Rf_ScalarReal((double)mcd_draws_n_params(handle_get(handle, DRAWS))); }

SEXP r_draws_is_bounded(SEXP handle) { return Rf_ScalarLogical(mcd_draws_is_bounded(handle_get(handle, DRAWS))); }

SEXP r_draws_warmup(SEXP handle) { return Rf_ScalarReal((double)mcd_draws_warmup(handle_get(handle, DRAWS))); }

SEXP r_draws_set_warmup(SEXP handle, SEXP n_draws) {
  check(mcd_draws_set_warmup(handle_get(handle, DRAWS), as_size(n_draws)));
  return R_NilValue;
}

/* The draws after `skip` of the listed chains, in the order of a draws x chains x parameters array. */
SEXP r_draws_copy(SEXP handle, SEXP chains, SEXP skip, SEXP n_draws) {
  const mcd_draws *draws = handle_get(handle, DRAWS);
  const double *listed = as_doubles(chains);
  size_t start = as_size(skip), length = as_size(n_draws);
  size_t count = (size_t)XLENGTH(chains), params = mcd_draws_n_params(draws);
  /* Before room is made for draws that were never kept. */
  check(mcd_draws_copy(draws, 0, 0, 0, NULL, 1, 1));
  SEXP values = PROTECT(Rf_allocVector(REALSXP, (R_xlen_t)(length * count * params)));
  for (size_t index = 0; index < count && length > 0; index++) {
    double *first = REAL(values) + index * length;
    check(mcd_draws_copy(draws, (size_t)listed[index], start, length, first, 1, (ptrdiff_t)(length * count)));
  }
  UNPROTECT(1);
  return values;
}

SEXP r_draws_condense(SEXP source, SEXP options) {
  SEXP handle = PROTECT(handle_new_lasting(DRAWS));
  const mcd_draws *from = handle_get(source, DRAWS);
  const mcd_options *bounds = handle_get(options, OPTIONS);
  mcd_draws *draws = NULL;
  guard call;
  guard_begin(&call);
  mcd_error *error = mcd_draws_condense(from, bounds, &draws);
  R_SetExternalPtrAddr(handle, draws);
  guard_end(&call, error);
  UNPROTECT(1);
  return handle;
}
