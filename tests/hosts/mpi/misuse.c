/* Mistakes and failures on one rank reach all ranks, with the rank and the cause. */
#include "ranks.h"

static int32_t cancel_on_rank_1(void *user, double fraction) {
  (void)user;
  (void)fraction;
  return rank == 1;
}

static void both_refuse(mcd_mpi *mpi, const mcd_draws *draws, int32_t code, const char *words) {
  mcd_monitor *monitor = monitor_of(SETTINGS({"max_draws", 50}), NULL, NULL);
  mcd_table *table;
  int32_t verdict;
  FAILS(mcd_mpi_check(mpi, monitor, draws, &verdict), code, words);
  FAILS(mcd_mpi_summary(mpi, draws, NULL, &table), code, words);
  mcd_monitor_free(monitor);
}

static void draws_must_agree(mcd_mpi *mpi, const mcd_draws *good) {
  mcd_draws *narrow, *unnamed, *few = empty(1, 32, 0), *huge, *all;
  mcd_table *table;
  const double value = 1;
  OK(mcd_draws_new(1, 3, &narrow));
  OK(mcd_draws_new(1, PARAMS, &unnamed));
  OK(mcd_draws_view(&value, (size_t)1 << 59, 1, 1, 0, 0, 0, &huge));
  both_refuse(mpi, rank == 2 ? narrow : good, MCD_ERROR_INVALID_ARGUMENT, "rank 2: it has 3 parameters, but rank 0 has 7");
  both_refuse(mpi, rank == 3 ? unnamed : rank ? good : NULL, MCD_ERROR_INVALID_ARGUMENT,
              "rank 3: its parameters have other names than those of rank 1");
  both_refuse(mpi, NULL, MCD_ERROR_NULL_POINTER, "on every rank");
  FAILS(mcd_mpi_summary(mpi, rank == 1 ? few : good, NULL, &table), MCD_ERROR_UNSUPPORTED, "rank 1: mcd_mpi_summary needs");
  FAILS(mcd_mpi_condense(mpi, rank == 2 ? few : good, NULL, &all), MCD_ERROR_INVALID_ARGUMENT, "the draws of rank 2 differ");
  FAILS(mcd_mpi_summary(mpi, huge, NULL, &table), MCD_ERROR_OUT_OF_MEMORY, "no rank could hold");
  FAILS(mcd_mpi_summary(mpi, rank == 3 ? huge : NULL, NULL, &table), MCD_ERROR_OUT_OF_MEMORY, "could not reserve");
  mcd_draws_free(narrow);
  mcd_draws_free(unnamed);
  mcd_draws_free(few);
  mcd_draws_free(huge);
}

static void arguments_are_checked(mcd_mpi *mpi, const mcd_draws *draws) {
  mcd_monitor *monitor = monitor_of(SETTINGS({"max_draws", 50}), "quantile_width", SETTINGS({"epsilon", 1}));
  mcd_options *options = options_of(SETTINGS({"skpi", 1}));
  mcd_table *table;
  mcd_mpi *other;
  int32_t verdict;
  FAILS(mcd_mpi_new(MPI_COMM_NULL, &other), MCD_ERROR_INVALID_ARGUMENT, "`comm`");
  FAILS(mcd_mpi_new(MPI_COMM_WORLD, rank == 1 ? NULL : &other), MCD_ERROR_NULL_POINTER, "rank 1: `out`");
  FAILS(mcd_mpi_check(NULL, monitor, draws, &verdict), MCD_ERROR_NULL_POINTER, "`mpi`");
  FAILS(mcd_mpi_check(mpi, monitor, draws, rank == 3 ? NULL : &verdict), MCD_ERROR_NULL_POINTER, "rank 3: `verdict`");
  FAILS(mcd_mpi_check(mpi, rank ? monitor : NULL, draws, &verdict), MCD_ERROR_NULL_POINTER, "rank 0: `monitor`");
  FAILS(mcd_mpi_check(mpi, monitor, draws, &verdict), MCD_ERROR_UNSUPPORTED, "use the rule fixed_width");
  mcd_mpi_set_max_batches(mpi, 33);
  FAILS(mcd_mpi_check(mpi, monitor, draws, &verdict), MCD_ERROR_INVALID_OPTION, "`max_batches`");
  mcd_mpi_set_max_batches(mpi, 0);

  FAILS(mcd_mpi_summary(mpi, draws, rank > 1 ? options : NULL, &table), MCD_ERROR_INVALID_OPTION, "rank 2: ");
  OK(mcd_options_unset(options, "skpi"));
  OK(mcd_options_set_number(options, "skip", rank == 1));
  FAILS(mcd_mpi_summary(mpi, draws, options, &table), MCD_ERROR_INVALID_OPTION, "rank 1: its `options` differ");
  OK(mcd_options_set_number(options, "skip", 0));
  OK(mcd_options_set_progress(options, cancel_on_rank_1, NULL));
  FAILS(mcd_mpi_summary(mpi, draws, options, &table), MCD_ERROR_CANCELLED, "rank 1: cancelled");
  OK(mcd_options_set_text(options, "parameters", rank == 3 ? "mu" : "die"));
  FAILS(mcd_mpi_summary(mpi, draws, options, &table), MCD_ERROR_INVALID_OPTION, "rank 3: its `options` differ");
  mcd_options_free(options);
  mcd_monitor_free(monitor);
}

typedef enum { SHARES_AN_ERROR, SUMMARISES, FREES } leaving;

/* Rank 2 leaves a run that would never end, while the ranks are not due to meet. */
static void one_rank_leaves(leaving how, const char *words) {
  enum { LAST = 333 };
  mcd_monitor *monitor = monitor_of(SETTINGS({"min_draws", 1e15}), NULL, NULL);
  mcd_draws *draws = empty(1, 0, 0);
  mcd_error *error = NULL;
  mcd_table *table;
  mcd_mpi *mpi;
  int32_t verdict;
  size_t calls = 0;
  OK(mcd_mpi_new(MPI_COMM_WORLD, &mpi));
  while (!error && !(rank == 2 && calls == LAST)) {
    grow(draws, 0, (size_t)rank, ++calls);
    error = mcd_mpi_check(mpi, monitor, draws, &verdict);
  }
  CHECK(calls <= LAST + LAST / 16);
  if (rank == 2 && how == SHARES_AN_ERROR) error = mcd_mpi_share_error(mpi, mcd_draws_append(draws, 9, NULL, PARAMS));
  if (rank == 2 && how == SUMMARISES) error = mcd_mpi_summary(mpi, draws, NULL, &table);
  if (rank != 2 || how != FREES) CHECK(error && strstr(mcd_error_message(error), words));
  if (rank != 2 && how == FREES) FAILS(mcd_mpi_summary(mpi, draws, NULL, &table), MCD_ERROR_INVALID_ARGUMENT, "mcd_mpi_free");
  mcd_error_free(error);
  mcd_mpi_free(mpi);
  mcd_draws_free(draws);
  mcd_monitor_free(monitor);
}

int main(void) {
  static char long_message[5000];
  mcd_mpi *mpi;
  FAILS(mcd_mpi_new(MPI_COMM_WORLD, &mpi), MCD_ERROR_UNSUPPORTED, "MPI_Init");
  mpi = begin();
  mcd_draws *draws = empty(1, 0, 0);
  grow(draws, 0, (size_t)rank, 50);
  draws_must_agree(mpi, draws);
  arguments_are_checked(mpi, draws);
  mcd_draws_free(draws);

  one_rank_leaves(SHARES_AN_ERROR, "rank 2: `values` must not be NULL");
  one_rank_leaves(SUMMARISES, "rank 2 called mcd_mpi_summary while rank 0 called mcd_mpi_check");
  one_rank_leaves(FREES, "rank 2 called mcd_mpi_free while");
  OK(mcd_mpi_share_error(mpi, NULL));
  memset(long_message, 'x', sizeof long_message - 1);
  FAILS(mcd_mpi_share_error(mpi, mcd_error_new(rank % 2 ? 100 + rank : MCD_OK, long_message)), 101, "xxx...");
  return end(mpi);
}
