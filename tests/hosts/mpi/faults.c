/* Each step of the header that can fail is made to, on each rank in turn. All ranks must get that error, and go on. */
#include <mcdiag.h>
#include <mpi.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The step that brings this to 0 fails. */
static int steps_left;

static int strikes(void) { return steps_left > 0 && --steps_left == 0; }

static mcd_error *fault(void) { return mcd_error_new(MCD_ERROR_OUT_OF_MEMORY, "out of memory on purpose"); }

#define FALLIBLE(call) (strikes() ? fault() : call)
#define calloc(...) (strikes() ? NULL : calloc(__VA_ARGS__))
#define mcd_catalog_rules(...) FALLIBLE(mcd_catalog_rules(__VA_ARGS__))
#define mcd_draws_append_block(...) FALLIBLE(mcd_draws_append_block(__VA_ARGS__))
#define mcd_draws_condense(...) FALLIBLE(mcd_draws_condense(__VA_ARGS__))
#define mcd_draws_copy_parameter(...) FALLIBLE(mcd_draws_copy_parameter(__VA_ARGS__))
#define mcd_draws_from_bytes(...) FALLIBLE(mcd_draws_from_bytes(__VA_ARGS__))
#define mcd_draws_merge(...) FALLIBLE(mcd_draws_merge(__VA_ARGS__))
#define mcd_draws_n_draws(...) FALLIBLE(mcd_draws_n_draws(__VA_ARGS__))
#define mcd_draws_new(...) FALLIBLE(mcd_draws_new(__VA_ARGS__))
#define mcd_draws_set_names(...) FALLIBLE(mcd_draws_set_names(__VA_ARGS__))
#define mcd_draws_to_bytes(...) FALLIBLE(mcd_draws_to_bytes(__VA_ARGS__))
#define mcd_draws_view(...) FALLIBLE(mcd_draws_view(__VA_ARGS__))
#define mcd_monitor_check_condensed(...) FALLIBLE(mcd_monitor_check_condensed(__VA_ARGS__))
#define mcd_monitor_from_bytes(...) FALLIBLE(mcd_monitor_from_bytes(__VA_ARGS__))
#define mcd_monitor_next_check(...) FALLIBLE(mcd_monitor_next_check(__VA_ARGS__))
#define mcd_monitor_status(...) FALLIBLE(mcd_monitor_status(__VA_ARGS__))
#define mcd_monitor_to_bytes(...) FALLIBLE(mcd_monitor_to_bytes(__VA_ARGS__))
#define mcd_options_copy(...) FALLIBLE(mcd_options_copy(__VA_ARGS__))
#define mcd_options_new(...) FALLIBLE(mcd_options_new(__VA_ARGS__))
#define mcd_options_set_number(...) FALLIBLE(mcd_options_set_number(__VA_ARGS__))
#define mcd_options_set_progress(...) FALLIBLE(mcd_options_set_progress(__VA_ARGS__))
#define mcd_options_unset(...) FALLIBLE(mcd_options_unset(__VA_ARGS__))
#define mcd_summary(...) FALLIBLE(mcd_summary(__VA_ARGS__))
#define mcd_table_with_rows(...) FALLIBLE(mcd_table_with_rows(__VA_ARGS__))

/* The summary then takes two rounds. */
#define MCD_MPI_SHARE_BYTES 8
#include "ranks.h"

typedef enum { NEW, CHECK_, STATUS, CONDENSE, SUMMARY, CALLS } call;

/* A call that fails gives nothing out. */
static mcd_error *attempt(call call, mcd_mpi *mpi, mcd_monitor *monitor, const mcd_draws *draws) {
  mcd_mpi *other = NULL;
  mcd_draws *all = NULL;
  mcd_table *table = NULL;
  int32_t verdict = -1;
  mcd_error *error = call == NEW        ? mcd_mpi_new(MPI_COMM_WORLD, &other)
                     : call == CHECK_   ? mcd_mpi_check(mpi, monitor, draws, &verdict)
                     : call == STATUS   ? mcd_mpi_status(mpi, monitor, &table)
                     : call == CONDENSE ? mcd_mpi_condense(mpi, draws, NULL, &all)
                                        : mcd_mpi_summary(mpi, draws, NULL, &table);
  CHECK(!error || (!other && !all && !table && verdict == -1));
  mcd_mpi_free(other);
  mcd_draws_free(all);
  mcd_table_free(table);
  return error;
}

/* Whether the call has this many steps on that rank. */
static int fails_at(call call, int victim, int step, mcd_mpi *mpi, const mcd_draws *draws) {
  mcd_monitor *monitor = monitor_of(SETTINGS({"max_draws", 20}), NULL, NULL);
  char origin[32];
  steps_left = rank == victim ? step : 0;
  mcd_error *error = attempt(call, mpi, monitor, draws);
  int has_struck = steps_left == 0;
  steps_left = 0;
  mcd_monitor_free(monitor);
  MPI_Bcast(&has_struck, 1, MPI_INT, victim, MPI_COMM_WORLD);
  snprintf(origin, sizeof origin, "rank %d: out of memory", victim);
  FAILS(error, has_struck ? MCD_ERROR_OUT_OF_MEMORY : MCD_OK, has_struck ? origin : "");
  return has_struck;
}

int main(void) {
  mcd_mpi *mpi = begin();
  const size_t counts[RANKS] = {1, 1, 0, 1};
  mcd_draws *draws = empty(counts[rank], 0, 0);
  if (draws) grow(draws, 0, (size_t)rank, 20 + (size_t)rank);
  for (int call = NEW; call < CALLS; call++) {
    int faults = 0;
    for (int victim = 0; victim < RANKS; victim++) {
      for (int step = 1; fails_at(call, victim, step, mpi, draws); step++) faults++;
    }
    CHECK(faults >= RANKS);
  }
  mcd_draws_free(draws);
  return end(mpi);
}
