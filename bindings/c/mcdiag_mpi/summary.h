/* Part of mcdiag_mpi.h: the exact summary.
 *
 * The summary of no draws checks the options, and shows which rows and columns the table has. In each round, every rank
 * is dealt a lot of those rows, receives their parameters' draws from all ranks, and summarises them. */

#ifndef MCDIAG_MPI_SUMMARY_H
#define MCDIAG_MPI_SUMMARY_H

#include "texts.h"

typedef struct {
  const mcd_draws *draws;
  /* Rank r has the chains from `starts[r]` to `starts[r + 1]`. Chain c has the draws from `ends[c]` to `ends[c + 1]`. */
  uint64_t *starts, *ends;
  /* The table's shape, and the parameter of each row. */
  mcd_table *blank;
  const double *parameters;
  uint64_t n_rows, n_columns, lot;
  /* The same without the rows of a sampler's own columns. */
  mcd_table *judged;
  size_t warmup;
  /* The caller's, less those that choose rows. */
  mcd_options *options;
  double *outgoing, *incoming, *cells;
  /* Of the summaries of this rank's lots, the one with the most notes. */
  mcd_table *noted;
} mcd_mpi_deal_;

/* The draws of one parameter on a rank. */
static inline uint64_t mcd_mpi_held_(const mcd_mpi_deal_ *deal, int rank) {
  return deal->ends[deal->starts[rank + 1]] - deal->ends[deal->starts[rank]];
}

/* Tells every rank the length of every chain. Draws that are appended after this are left out. */
static inline mcd_error *mcd_mpi_count_(mcd_mpi *mpi, mcd_mpi_deal_ *deal) {
  const size_t own = mcd_draws_n_chains(deal->draws);
  const uint64_t n_chains = mcd_mpi_reduce_(mpi, own, MPI_SUM);
  mcd_error *error = NULL;
  double total = 0;
  if (mcd_draws_is_bounded(deal->draws)) {
    error = mcd_error_new(MCD_ERROR_UNSUPPORTED, "mcd_mpi_summary needs the draws, which a bounded handle does not keep; "
                                                 "use mcd_mpi_condense, or keep the draws with mcd_draws_new");
  }
  deal->starts = (uint64_t *)mcd_mpi_allocate_((uint64_t)mpi->size + 1, sizeof(uint64_t), &error);
  deal->ends = (uint64_t *)mcd_mpi_allocate_(n_chains + 1, sizeof(uint64_t), &error);
  error = mcd_mpi_agree_(mpi, error);
  if (error) return error;

  deal->warmup = (size_t)mcd_mpi_reduce_(mpi, mcd_draws_warmup(deal->draws), MPI_MAX);
  deal->starts[mpi->rank + 1] = own;
  mcd_mpi_overlay_(mpi, deal->starts + 1, (uint64_t)mpi->size);
  for (int rank = 0; rank < mpi->size; rank++) deal->starts[rank + 1] += deal->starts[rank];
  for (size_t chain = 0, length = 0; !error && chain < own; chain++) {
    error = mcd_draws_n_draws(deal->draws, chain, &length);
    deal->ends[deal->starts[mpi->rank] + chain + 1] = length;
  }
  mcd_mpi_overlay_(mpi, deal->ends + 1, n_chains);
  for (uint64_t chain = 0; chain < n_chains; chain++) {
    total += (double)deal->ends[chain + 1];
    deal->ends[chain + 1] += deal->ends[chain];
  }
  if (!error && total >= (double)(PTRDIFF_MAX / sizeof(double))) {
    error = mcd_error_new(MCD_ERROR_OUT_OF_MEMORY, "out of memory: no rank could hold the draws of one parameter");
  }
  return mcd_mpi_agree_(mpi, error);
}

/* Finds the table's shape, which must be the same on all ranks. */
static inline mcd_error *mcd_mpi_shape_(mcd_mpi *mpi, mcd_mpi_deal_ *deal, int holder, size_t n_params,
                                        const mcd_options *options) {
  mcd_mpi_texts_ names = {NULL, NULL, 0};
  mcd_options *silent = NULL;
  mcd_draws *none = NULL;
  uint64_t ours = 1, theirs;
  mcd_error *error = mcd_mpi_share_texts_(mpi, holder, mcd_mpi_name_, deal->draws, &names);
  const int has_names = !error;
  if (!error) error = mcd_draws_view(NULL, 0, (size_t)deal->starts[mpi->size], n_params, 0, 0, 0, &none);
  if (!error) error = mcd_draws_set_names(none, names.items, names.count);
  if (!error) error = mcd_options_copy(options, &silent);
  if (!error) error = mcd_options_set_progress(silent, NULL, NULL);
  if (!error) error = mcd_summary(none, silent, &deal->blank);
  if (!error) error = mcd_options_set_number(silent, "sampler_columns", 0);
  if (!error) error = mcd_summary(none, silent, &deal->judged);
  if (!error) error = mcd_options_copy(options, &deal->options);
  if (!error) error = mcd_options_unset(deal->options, "sampler_columns");
  if (!error) error = mcd_options_unset(deal->options, "parameters");
  mcd_options_free(silent);
  mcd_draws_free(none);
  mcd_mpi_free_texts_(&names);
  if (has_names) error = mcd_mpi_agree_(mpi, error);
  if (error) return error;

  deal->parameters = mcd_table_column(deal->blank, "parameter");
  deal->n_rows = mcd_table_rows(deal->blank);
  deal->n_columns = mcd_table_columns(deal->blank);
  for (size_t column = 0; column < deal->n_columns; column++) {
    ours = mcd_mpi_hash_(ours, mcd_table_column_name(deal->blank, column));
  }
  for (size_t row = 0; row < deal->n_rows; row++) ours = mcd_mpi_hash_(ours + (uint64_t)deal->parameters[row], "");
  theirs = ours;
  MPI_Bcast(&theirs, 1, MPI_UINT64_T, 0, mpi->comm);
  if (ours != theirs) error = mcd_error_new(MCD_ERROR_INVALID_OPTION, "its `options` differ from those of rank 0");
  return mcd_mpi_agree_(mpi, error);
}

/* Chooses the size of a lot, and reserves what the exchanges need, so that none can fail part-way. */
static inline mcd_error *mcd_mpi_reserve_(mcd_mpi *mpi, mcd_mpi_deal_ *deal) {
  const uint64_t total = deal->ends[deal->starts[mpi->size]], fits = MCD_MPI_SHARE_BYTES / sizeof(double) / (total + 1);
  uint64_t most = 0;
  mcd_error *error = NULL;
  deal->lot = mcd_mpi_min_(fits ? fits : 1, (deal->n_rows - 1) / (uint64_t)mpi->size + 1);
  for (int rank = 0; (uint64_t)mpi->rank * deal->lot < deal->n_rows && rank < mpi->size; rank++) {
    if (mcd_mpi_held_(deal, rank) > most) most = mcd_mpi_held_(deal, rank);
  }
  deal->outgoing = (double *)mcd_mpi_allocate_(deal->lot * mcd_mpi_held_(deal, mpi->rank), sizeof(double), &error);
  deal->incoming = (double *)mcd_mpi_allocate_(deal->lot * most, sizeof(double), &error);
  deal->cells = (double *)mcd_mpi_allocate_(deal->n_rows * deal->n_columns, sizeof(double), &error);
  return mcd_mpi_agree_(mpi, error);
}

/* How many rows a rank is dealt in the round that begins at `round`, and the first of them. */
static inline size_t mcd_mpi_lot_(const mcd_mpi_deal_ *deal, uint64_t round, int rank, uint64_t *first) {
  *first = mcd_mpi_min_(round + (uint64_t)rank * deal->lot, deal->n_rows);
  return (size_t)mcd_mpi_min_(deal->lot, deal->n_rows - *first);
}

/* Sends each rank its lot of this rank's draws, and appends this rank's lot of theirs to `lot`. A message has each chain
 * in turn, and within that each parameter. A rank that has failed goes on exchanging, since the others wait for it. */
static inline mcd_error *mcd_mpi_transpose_(mcd_mpi *mpi, mcd_mpi_deal_ *deal, uint64_t round, mcd_draws *lot,
                                            mcd_error *error) {
  const uint64_t *own = deal->ends + deal->starts[mpi->rank];
  uint64_t first;
  const size_t n_in = mcd_mpi_lot_(deal, round, mpi->rank, &first);
  for (int shift = 0; shift < mpi->size; shift++) {
    const int to = (mpi->rank + shift) % mpi->size, from = (mpi->rank + mpi->size - shift) % mpi->size;
    const size_t n_out = mcd_mpi_lot_(deal, round, to, &first);
    double *place = deal->outgoing;
    for (size_t chain = 0; chain < mcd_draws_n_chains(deal->draws); chain++) {
      const size_t length = (size_t)(own[chain + 1] - own[chain]);
      for (size_t row = 0; !error && row < n_out; row++, place += length) {
        error = mcd_draws_copy_parameter(deal->draws, chain, (size_t)deal->parameters[first + row], 0, length, place);
      }
    }
    if (shift) {
      mcd_mpi_exchange_(mpi, MPI_DOUBLE, sizeof(double), deal->outgoing, n_out * mcd_mpi_held_(deal, mpi->rank), to,
                        deal->incoming, n_in * mcd_mpi_held_(deal, from), from);
    }
    place = shift ? deal->incoming : deal->outgoing;
    for (uint64_t chain = deal->starts[from]; !error && n_in && chain < deal->starts[from + 1]; chain++) {
      const size_t length = (size_t)(deal->ends[chain + 1] - deal->ends[chain]);
      error = mcd_draws_append_block(lot, (size_t)chain, place, length, 1, (ptrdiff_t)length);
      place += n_in * length;
    }
  }
  return error;
}

/* Whether a row is that of a sampler's own column. Where there are any, both tables are in order of parameter. */
static inline int mcd_mpi_is_samplers_(const mcd_mpi_deal_ *deal, uint64_t row) {
  const double *judged = mcd_table_column(deal->judged, "parameter");
  size_t low = 0, high = mcd_table_rows(deal->judged);
  if (high == deal->n_rows) return 0;
  while (high - low > 1) {
    const size_t middle = low + (high - low) / 2;
    if (judged[middle] <= deal->parameters[row]) low = middle;
    else high = middle;
  }
  return judged[low] != deal->parameters[row];
}

/* An empty handle for `count` rows from `first`. A sampler's columns are not searched for a transient, so they get names
 * that mark them as such. Their own might not, apart from the others. */
static inline mcd_error *mcd_mpi_new_lot_(const mcd_mpi *mpi, const mcd_mpi_deal_ *deal, uint64_t first, size_t count,
                                          mcd_draws **lot) {
  mcd_error *error = mcd_draws_new((size_t)deal->starts[mpi->size], count, lot);
  const char **names = (const char **)mcd_mpi_allocate_(count, sizeof *names, &error);
  for (size_t row = 0; names && row < count; row++) names[row] = mcd_mpi_is_samplers_(deal, first + row) ? "p__" : "p";
  if (!error) error = mcd_draws_set_names(*lot, names, count);
  if (!error) error = mcd_draws_set_warmup(*lot, deal->warmup);
  free(names);
  return error;
}

static inline uint64_t mcd_mpi_n_notes_(const mcd_table *table) {
  size_t count = 0;
  while (mcd_table_note(table, count)) count++;
  return count;
}

static inline mcd_error *mcd_mpi_round_(mcd_mpi *mpi, mcd_mpi_deal_ *deal, uint64_t round) {
  uint64_t first;
  const size_t count = mcd_mpi_lot_(deal, round, mpi->rank, &first);
  mcd_draws *lot = NULL;
  mcd_table *table = NULL;
  mcd_error *error = count ? mcd_mpi_new_lot_(mpi, deal, first, count, &lot) : NULL;
  error = mcd_mpi_transpose_(mpi, deal, round, lot, error);
  if (!error && count) error = mcd_summary(lot, deal->options, &table);
  mcd_draws_free(lot);

  for (size_t column = 0; table && column < deal->n_columns; column++) {
    const char *name = mcd_table_column_name(table, column);
    const double *cells = strcmp(name, "parameter") ? mcd_table_column(table, name) : deal->parameters + first;
    for (size_t row = 0; row < count; row++) deal->cells[(first + row) * deal->n_columns + column] = cells[row];
  }
  if (!deal->noted || mcd_mpi_n_notes_(table) > mcd_mpi_n_notes_(deal->noted)) {
    mcd_table_free(deal->noted);
    deal->noted = table;
  } else {
    mcd_table_free(table);
  }
  return mcd_mpi_agree_(mpi, error);
}

/* Gives every rank all rows. All lots have the same notes on the chains, and those with a transient have one more, so
 * the longest list is the whole table's. */
static inline mcd_error *mcd_mpi_join_(mcd_mpi *mpi, mcd_mpi_deal_ *deal, mcd_table **out) {
  mcd_mpi_texts_ notes = {NULL, NULL, 0};
  mcd_table *table = NULL;
  const uint64_t count = mcd_mpi_n_notes_(deal->noted), most = mcd_mpi_reduce_(mpi, count, MPI_MAX);
  const int root = (int)mcd_mpi_reduce_(mpi, (uint64_t)(count == most ? mpi->rank : mpi->size), MPI_MIN);
  mcd_error *error = mcd_mpi_share_texts_(mpi, root, mcd_mpi_note_, deal->noted, &notes);
  if (!error) {
    mcd_mpi_overlay_(mpi, deal->cells, deal->n_rows * deal->n_columns);
    error = mcd_table_with_rows(deal->blank, deal->cells, (size_t)deal->n_rows, notes.items, notes.count, &table);
    if (!error && deal->noted && *mcd_table_column(deal->noted, "draws") != *mcd_table_column(table, "draws")) {
      error = mcd_error_new(MCD_ERROR_INVALID_OPTION, "its `options` differ from those of rank 0");
    }
    error = mcd_mpi_agree_(mpi, error);
  }
  mcd_mpi_free_texts_(&notes);
  if (error) mcd_table_free(table);
  else *out = table;
  return error;
}

static inline mcd_error *mcd_mpi_summary(mcd_mpi *mpi, const mcd_draws *draws, const mcd_options *options, mcd_table **out) {
  mcd_mpi_meeting_ meeting;
  mcd_mpi_deal_ deal;
  size_t n_params = 0;
  mcd_error *error;
  if (!mpi) return mcd_mpi_require_(mpi, "mpi");
  memset(&deal, 0, sizeof deal);
  deal.draws = draws;

  error = mcd_mpi_meet_(mpi, MCD_MPI_SUMMARY_, draws, mcd_mpi_require_(out, "out"), &meeting);
  if (!error) error = mcd_mpi_compare_(mpi, draws, meeting.holder, &n_params);
  if (!error) error = mcd_mpi_count_(mpi, &deal);
  if (!error) error = mcd_mpi_shape_(mpi, &deal, meeting.holder, n_params, options);
  if (!error) error = mcd_mpi_reserve_(mpi, &deal);
  for (uint64_t round = 0; !error && round < deal.n_rows; round += deal.lot * (uint64_t)mpi->size) {
    error = mcd_mpi_round_(mpi, &deal, round);
  }
  if (!error) error = mcd_mpi_join_(mpi, &deal, out);

  mcd_table_free(deal.noted);
  free(deal.cells);
  free(deal.incoming);
  free(deal.outgoing);
  mcd_options_free(deal.options);
  mcd_table_free(deal.judged);
  mcd_table_free(deal.blank);
  free(deal.ends);
  free(deal.starts);
  return error;
}

#endif
