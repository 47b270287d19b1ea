/* Part of mcdiag_mpi.h: bounded summaries of all chains, brought to rank 0. */

#ifndef MCDIAG_MPI_CONDENSE_H
#define MCDIAG_MPI_CONDENSE_H

/* Rank 0's choice. The default shares out the batches that four chains have in one process, but leaves each chain enough
 * for the guards to judge it when half is skipped. */
static inline uint64_t mcd_mpi_batches_(const mcd_mpi *mpi, const mcd_draws *draws) {
  const uint64_t share = 8192 / mcd_mpi_reduce_(mpi, mcd_draws_n_chains(draws), MPI_SUM) / 2 * 2;
  uint64_t batches = mpi->max_batches ? mpi->max_batches : share < 64 ? 64 : mcd_mpi_min_(share, 2048);
  MPI_Bcast(&batches, 1, MPI_UINT64_T, 0, mpi->comm);
  return batches;
}

/* The snapshot of this rank's summary. */
static inline mcd_error *mcd_mpi_pack_(const mcd_draws *draws, const mcd_options *given, uint64_t length, uint64_t batches,
                                       int cross_products, uint8_t **bytes, size_t *size) {
  mcd_options *options = NULL;
  mcd_draws *condensed = NULL;
  mcd_error *error = mcd_options_copy(given, &options);
  if (!error) error = mcd_options_set_number(options, "max_draws", (double)length);
  if (!error) error = mcd_options_set_number(options, "max_batches", (double)batches);
  if (!error && cross_products) error = mcd_options_set_number(options, "cross_products", 1);
  if (!error) error = mcd_draws_condense(draws, options, &condensed);
  if (!error) error = mcd_draws_to_bytes(condensed, bytes, size);
  mcd_draws_free(condensed);
  mcd_options_free(options);
  return error;
}

/* Reads a rank's snapshot. Handles that were bounded with few batches can differ in that, which this finds while the
 * rank is still known. */
static inline mcd_error *mcd_mpi_unpack_(const uint8_t *bytes, size_t size, int rank, const mcd_draws *first,
                                         mcd_draws **out) {
  mcd_error *error = mcd_draws_from_bytes(bytes, size, out);
  const mcd_draws *pair[2] = {first, *out};
  mcd_draws *both = NULL;
  char message[160];
  if (!error && first) error = mcd_draws_merge(pair, 2, &both);
  mcd_draws_free(both);
  if (mcd_error_code(error) != MCD_ERROR_INVALID_ARGUMENT) return error;
  mcd_error_free(error);
  snprintf(message, sizeof message,
           "the draws of rank %d differ from those of the ranks before it in `max_batches` or `cross_products`", rank);
  return mcd_error_new(MCD_ERROR_INVALID_ARGUMENT, message);
}

/* Rank 0 takes the snapshots one at a time, and so never holds them beside their batches. */
static inline mcd_error *mcd_mpi_gather_(mcd_mpi *mpi, const mcd_draws *draws, const mcd_mpi_meeting_ *meeting,
                                         const mcd_options *options, int cross_products, mcd_draws **out) {
  uint8_t *bytes = NULL, *buffer = NULL;
  uint64_t *sizes = NULL;
  mcd_draws **parts = NULL;
  size_t n_params, size = 0, n_parts = 0;
  mcd_error *error = mcd_mpi_compare_(mpi, draws, meeting->holder, &n_params);
  if (error) return error;

  const uint64_t batches = mcd_mpi_batches_(mpi, draws);
  if (draws) error = mcd_mpi_pack_(draws, options, meeting->shortest, batches, cross_products, &bytes, &size);
  uint64_t own_size = size;
  const uint64_t largest = mcd_mpi_reduce_(mpi, own_size, MPI_MAX);
  if (mpi->rank == 0) {
    buffer = (uint8_t *)mcd_mpi_allocate_(largest, 1, &error);
    sizes = (uint64_t *)mcd_mpi_allocate_((uint64_t)mpi->size, sizeof *sizes, &error);
    parts = (mcd_draws **)mcd_mpi_allocate_((uint64_t)mpi->size, sizeof *parts, &error);
  }
  error = mcd_mpi_agree_(mpi, error);

  if (!error) {
    MPI_Gather(&own_size, 1, MPI_UINT64_T, sizes, 1, MPI_UINT64_T, 0, mpi->comm);
    if (mpi->rank > 0) mcd_mpi_exchange_(mpi, MPI_BYTE, 1, bytes, size, 0, NULL, 0, 0);
    for (int rank = 0; sizes && rank < mpi->size; rank++) {
      if (rank > 0) mcd_mpi_exchange_(mpi, MPI_BYTE, 1, NULL, 0, 0, buffer, sizes[rank], rank);
      if (error || !sizes[rank]) continue;
      error = mcd_mpi_unpack_(rank ? buffer : bytes, (size_t)sizes[rank], rank, parts[0], &parts[n_parts]);
      n_parts++;
    }
    if (!error && parts) error = mcd_draws_merge((const mcd_draws *const *)parts, n_parts, out);
    error = mcd_mpi_agree_(mpi, error);
  }
  while (n_parts) mcd_draws_free(parts[--n_parts]);
  free(parts);
  free(sizes);
  free(buffer);
  mcd_bytes_free(bytes, size);
  return error;
}

static inline mcd_error *mcd_mpi_condense(mcd_mpi *mpi, const mcd_draws *draws, const mcd_options *options, mcd_draws **out) {
  mcd_mpi_meeting_ meeting;
  mcd_draws *all = NULL;
  mcd_error *error;
  if (!mpi) return mcd_mpi_require_(mpi, "mpi");
  error = mcd_mpi_meet_(mpi, MCD_MPI_CONDENSE_, draws, mcd_mpi_require_(out, "out"), &meeting);
  if (!error) error = mcd_mpi_gather_(mpi, draws, &meeting, options, 0, &all);
  if (error) mcd_draws_free(all);
  else *out = all;
  return error;
}

static inline void mcd_mpi_set_max_batches(mcd_mpi *mpi, size_t max_batches) {
  if (mpi) mpi->max_batches = max_batches;
}

#endif
