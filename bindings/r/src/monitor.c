/* Monitors. */

#include "shim.h"

SEXP r_monitor_new(SEXP options) {
  SEXP handle = PROTECT(handle_new_lasting(MONITOR));
  mcd_monitor *monitor = NULL;
  mcd_error *error = mcd_monitor_new(handle_get(options, OPTIONS), &monitor);
  handle_fill(handle, monitor, error);
  UNPROTECT(1);
  return handle;
}

SEXP r_monitor_add_rule(SEXP monitor, SEXP rule, SEXP options) {
  check(mcd_monitor_add_rule(handle_get(monitor, MONITOR), as_text(rule), handle_get(options, OPTIONS)));
  return R_NilValue;
}

SEXP r_monitor_check(SEXP monitor_handle, SEXP draws_handle, SEXP now) {
  mcd_monitor *monitor = handle_get(monitor_handle, MONITOR);
  const mcd_draws *draws = handle_get(draws_handle, DRAWS);
  int32_t verdict;
  guard call;
  guard_begin(&call);
  guard_end(&call, (LOGICAL(now)[0] ? mcd_monitor_evaluate : mcd_monitor_check)(monitor, draws, &verdict));
  return Rf_ScalarInteger(verdict);
}

SEXP r_monitor_status(SEXP monitor) {
  SEXP handle = PROTECT(handle_new(TABLE));
  mcd_table *table = NULL;
  mcd_error *error = mcd_monitor_status(handle_get(monitor, MONITOR), &table);
  handle_fill(handle, table, error);
  UNPROTECT(1);
  return handle;
}

SEXP r_monitor_kept(SEXP monitor, SEXP draws) {
  SEXP handle = PROTECT(handle_new_lasting(DRAWS));
  mcd_draws *kept = NULL;
  mcd_error *error = mcd_monitor_kept_draws(handle_get(monitor, MONITOR), handle_get(draws, DRAWS), &kept);
  handle_fill(handle, kept, error);
  UNPROTECT(1);
  return handle;
}
