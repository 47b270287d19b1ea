/* Part of mcdiag_mpi.h: one monitor for the chains of all ranks. */

#ifndef MCDIAG_MPI_CHECK_H
#define MCDIAG_MPI_CHECK_H

/* What rank 0 tells the others. */
enum { MCD_MPI_HAS_FAILED_, MCD_MPI_IS_DUE_, MCD_MPI_CROSS_, MCD_MPI_VERDICT_, MCD_MPI_QUIET_, MCD_MPI_ORDERS_ };

/* Whether any of a monitor's rules needs cross-products, as the catalog says. */
static inline mcd_error *mcd_mpi_needs_cross_(const mcd_monitor *monitor, uint64_t *needs) {
  mcd_table *status = NULL, *rules = NULL;
  mcd_error *error = mcd_monitor_status(monitor, &status);
  if (!error) error = mcd_catalog_rules(&rules);
  for (size_t rule = 0; rule < mcd_table_rows(rules); rule++) {
    if (!strstr(mcd_table_text(rules, "bounded", rule), "cross_products")) continue;
    for (size_t row = 0; row < mcd_table_rows(status); row++) {
      *needs |= !strcmp(mcd_table_text(status, "rule", row), mcd_table_text(rules, "name", rule));
    }
  }
  mcd_table_free(rules);
  mcd_table_free(status);
  return error;
}

/* The calls to pass in silence: half of those that should remain, at the pace since the last meeting. Chains are taken
 * to gain at least a draw a call, in case they have only paused. */
static inline uint64_t mcd_mpi_quiet_calls_(mcd_mpi *mpi, uint64_t length, uint64_t next_check, double seconds) {
  const double calls = (double)(mpi->calls - mpi->met_call), elapsed = MPI_Wtime() - mpi->met_time;
  const double gained = (double)length - (double)mpi->met_length;
  const double by_draws = ((double)next_check - (double)length) / (gained > calls ? gained / calls : 1) / 2;
  const double by_time = elapsed > 0 ? seconds / (elapsed / calls) / 2 : by_draws;
  double quiet = (double)(mpi->calls / 16);
  if (by_draws < quiet) quiet = by_draws;
  if (by_time < quiet) quiet = by_time;
  mpi->met_call = mpi->calls;
  mpi->met_length = length;
  return quiet >= 1 ? (uint64_t)quiet - 1 : 0;
}

/* Rank 0 reads its monitor, and says whether a check is due, or else what stands and when to meet again. */
static inline mcd_error *mcd_mpi_instruct_(mcd_mpi *mpi, const mcd_monitor *monitor, uint64_t length, int may_be_due,
                                           mcd_error *error, uint64_t *orders) {
  memset(orders, 0, MCD_MPI_ORDERS_ * sizeof *orders);
  if (mpi->rank == 0) {
    size_t next_check = 0;
    double seconds = 0;
    if (!error) error = mcd_monitor_next_check(monitor, &next_check, &seconds);
    if (!error && may_be_due && (length >= next_check || seconds <= 0)) {
      orders[MCD_MPI_IS_DUE_] = 1;
      error = mcd_mpi_needs_cross_(monitor, &orders[MCD_MPI_CROSS_]);
    } else if (!error) {
      orders[MCD_MPI_VERDICT_] = (uint64_t)mcd_monitor_verdict(monitor);
      orders[MCD_MPI_QUIET_] = mcd_mpi_quiet_calls_(mpi, length, next_check, seconds);
      mpi->met_time = MPI_Wtime();
    }
    orders[MCD_MPI_HAS_FAILED_] = error != NULL;
  }
  MPI_Bcast(orders, MCD_MPI_ORDERS_, MPI_UINT64_T, 0, mpi->comm);
  return orders[MCD_MPI_HAS_FAILED_] ? mcd_mpi_spread_(mpi, 0, error) : error;
}

/* Gives every rank's handle the warm-up that a stop has recorded in `all`, on rank 0. As for `mcd_monitor_check`, the
 * record is no part of what `const` protects. */
static inline mcd_error *mcd_mpi_record_warmup_(mcd_mpi *mpi, const mcd_draws *all, const mcd_draws *draws) {
  const size_t warmup = (size_t)mcd_mpi_reduce_(mpi, mcd_draws_warmup(all), MPI_MAX);
  return mcd_mpi_agree_(mpi, draws ? mcd_draws_set_warmup((mcd_draws *)(uintptr_t)draws, warmup) : NULL);
}

static inline mcd_error *mcd_mpi_check_now_(mcd_mpi *mpi, mcd_monitor *monitor, const mcd_draws *draws, int32_t *verdict) {
  uint64_t orders[MCD_MPI_ORDERS_];
  mcd_mpi_meeting_ meeting;
  mcd_error *error = mcd_mpi_meet_(mpi, MCD_MPI_CHECK_, draws, mcd_mpi_require_(verdict, "verdict"), &meeting);
  if (!error) error = mcd_mpi_instruct_(mpi, monitor, meeting.shortest, 1, NULL, orders);
  if (error) return error;

  if (orders[MCD_MPI_IS_DUE_]) {
    mcd_draws *all = NULL;
    int32_t found;
    error = mcd_mpi_gather_(mpi, draws, &meeting, NULL, (int)orders[MCD_MPI_CROSS_], &all);
    if (!error) {
      if (all) error = mcd_monitor_check_condensed(monitor, all, (size_t)meeting.shortest, &found);
      error = mcd_mpi_instruct_(mpi, monitor, meeting.shortest, 0, error, orders);
    }
    if (!error && orders[MCD_MPI_VERDICT_] != MCD_CONTINUE) error = mcd_mpi_record_warmup_(mpi, all, draws);
    mcd_draws_free(all);
    if (error) return error;
  }
  *verdict = (int32_t)orders[MCD_MPI_VERDICT_];
  /* A quiet call says to go on, so there are none while a verdict to stop stands. */
  mpi->quiet_calls = *verdict == MCD_CONTINUE ? orders[MCD_MPI_QUIET_] : 0;
  return NULL;
}

static inline mcd_error *mcd_mpi_check(mcd_mpi *mpi, mcd_monitor *monitor, const mcd_draws *draws, int32_t *verdict) {
  if (!mpi) return mcd_mpi_require_(mpi, "mpi");
  mpi->calls++;
  if (!mpi->quiet_calls || !verdict) return mcd_mpi_check_now_(mpi, monitor, draws, verdict);
  mpi->quiet_calls--;
  *verdict = MCD_CONTINUE;
  return NULL;
}

static inline mcd_error *mcd_mpi_status(mcd_mpi *mpi, const mcd_monitor *monitor, mcd_table **out) {
  mcd_mpi_meeting_ meeting;
  mcd_monitor *twin = NULL;
  mcd_table *table = NULL;
  uint8_t *bytes = NULL;
  char *copy = NULL;
  size_t size = 0;
  mcd_error *error;
  if (!mpi) return mcd_mpi_require_(mpi, "mpi");
  error = mcd_mpi_meet_(mpi, MCD_MPI_STATUS_, NULL, mcd_mpi_require_(out, "out"), &meeting);
  if (error) return error;

  if (mpi->rank == 0) error = mcd_monitor_to_bytes(monitor, &bytes, &size);
  uint64_t copy_size = size;
  error = mcd_mpi_broadcast_(mpi, 0, error, bytes, &copy_size, &copy);
  if (!error) {
    error = mcd_monitor_from_bytes((const uint8_t *)copy, (size_t)copy_size, &twin);
    if (!error) error = mcd_monitor_status(twin, &table);
    error = mcd_mpi_agree_(mpi, error);
  }
  if (error) mcd_table_free(table);
  else *out = table;
  mcd_monitor_free(twin);
  free(copy);
  mcd_bytes_free(bytes, size);
  return error;
}

#endif
