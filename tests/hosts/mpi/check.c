/* The collective check stops where one process would, and on all ranks at once. */
#define MCD_MPI_MAX_COUNT 60001
#include "ranks.h"

typedef struct {
  size_t counts[RANKS];
  /* Of the ranks' own handles (0 for stored), as set for sending (0 for the default), and as should then be sent. */
  size_t own_batches, set_batches, sent_batches;
  int cross_products;
  /* Chain c gains `pace` + c * `lead` draws a call. */
  size_t pace, lead;
  const char *rule;
  const setting *plan, *settings;
  int32_t verdict;
} run;

static void all_stop_alike(size_t calls, int32_t verdict) {
  char text[64];
  snprintf(text, sizeof text, "%zu %d", calls, (int)verdict);
  CHECK(is_same_everywhere(text));
}

/* The single process has a bounded handle. In place of stored draws it is given only their common part. */
static void matches_one_process(run run) {
  const size_t first = chains_before(run.counts, rank), n_chains = chains_before(run.counts, RANKS);
  mcd_draws *own = empty(run.counts[rank], run.own_batches, run.cross_products);
  mcd_draws *all = rank ? NULL : empty(n_chains, run.sent_batches, run.cross_products);
  mcd_monitor *monitor = rank ? NULL : monitor_of(run.plan, run.rule, run.settings);
  mcd_monitor *single = monitor_of(run.plan, run.rule, run.settings);
  mcd_table *status, *expected;
  mcd_mpi *mpi;
  int32_t verdict = MCD_CONTINUE, single_verdict;
  size_t calls = 0;

  OK(mcd_mpi_new(MPI_COMM_WORLD, &mpi));
  if (!rank) mcd_mpi_set_max_batches(mpi, run.set_batches);
  while (verdict == MCD_CONTINUE) {
    calls++;
    for (size_t c = 0; c < run.counts[rank]; c++) grow(own, c, first + c, calls * (run.pace + (first + c) * run.lead));
    OK(mcd_mpi_check(mpi, monitor, own, &verdict));
    if (rank) continue;
    for (size_t c = 0; c < n_chains; c++) grow(all, c, c, calls * (run.pace + (run.own_batches ? c * run.lead : 0)));
    OK(mcd_monitor_check(single, all, &single_verdict));
    CHECK(verdict == single_verdict);
  }
  CHECK(verdict == run.verdict);
  all_stop_alike(calls, verdict);
  OK(mcd_mpi_check(mpi, monitor, own, &verdict));
  CHECK(verdict == run.verdict);

  OK(mcd_mpi_status(mpi, monitor, &status));
  OK(mcd_monitor_status(single, &expected));
  CHECK(is_same_everywhere(json(status)));
  if (!rank && run.own_batches <= run.sent_batches && !(run.own_batches && run.lead)) {
    CHECK(!strcmp(json(status), json(expected)));
  } else if (!rank) {
    /* Batches that are merged in another order round differently, and a note may differ. */
    CHECK(!strcmp(mcd_table_note(status, 0), mcd_table_note(expected, 0)));
    CHECK(!strcmp(mcd_table_text(status, "criterion", 0), mcd_table_text(expected, "criterion", 0)));
    if (*mcd_table_column(status, "draws") == *mcd_table_column(expected, "draws")) {
      CHECK(fabs(*mcd_table_column(status, "value") / *mcd_table_column(expected, "value") - 1) < 1e-9);
    } else {
      CHECK(run.own_batches > run.sent_batches && calls * run.pace % 32);
    }
  }
  mcd_table_free(expected);
  mcd_table_free(status);
  mcd_mpi_free(mpi);
  mcd_monitor_free(single);
  mcd_monitor_free(monitor);
  mcd_draws_free(all);
  mcd_draws_free(own);
}

/* Nothing else can end this run. The other ranks' monitors have budgets that would end it at once, and are not heeded. */
static void one_clock_ends_the_run(mcd_mpi *mpi) {
  mcd_draws *own = empty(rank != 2, 32, 0);
  const double start = MPI_Wtime(), budget = rank ? 1e-9 : 0.25;
  mcd_monitor *monitor = monitor_of(SETTINGS({"max_seconds", budget}, {"min_draws", 1e15}), NULL, NULL);
  mcd_table *status;
  int32_t verdict = MCD_CONTINUE;
  size_t calls = 0;
  while (verdict == MCD_CONTINUE) {
    if (own) grow(own, 0, (size_t)rank, calls);
    OK(mcd_mpi_check(mpi, monitor, own, &verdict));
    calls++;
  }
  CHECK(verdict == MCD_BUDGET_SPENT && (rank || MPI_Wtime() - start >= budget));
  all_stop_alike(calls, verdict);
  OK(mcd_mpi_status(mpi, monitor, &status));
  CHECK(strstr(mcd_table_note(status, 0), "`max_seconds` is spent"));
  mcd_table_free(status);
  mcd_monitor_free(monitor);
  mcd_draws_free(own);
}

/* The sampler has messages and collectives of its own in every iteration, in which ranks without chains take part. */
static void a_sampler_may_communicate_between_checks(void) {
  mcd_draws *own = empty(rank % 2, 0, 0), *all = NULL;
  mcd_monitor *monitor = monitor_of(SETTINGS({"min_draws", 1000}, {"max_draws", 90}), NULL, NULL);
  mcd_mpi *mpi;
  MPI_Request request;
  int32_t verdict = MCD_CONTINUE;
  int sent = 0, received = -1;
  size_t length = 0;

  OK(mcd_mpi_new(MPI_COMM_WORLD, &mpi));
  MPI_Irecv(&received, 1, MPI_INT, MPI_ANY_SOURCE, MPI_ANY_TAG, MPI_COMM_WORLD, &request);
  for (; verdict == MCD_CONTINUE; sent++) {
    if (own) grow(own, 0, (size_t)rank, (size_t)(sent + 1) * rank);
    MPI_Barrier(MPI_COMM_WORLD);
    OK(mcd_mpi_check(mpi, monitor, own, &verdict));
  }
  MPI_Send(&sent, 1, MPI_INT, (rank + 1) % RANKS, 0, MPI_COMM_WORLD);
  MPI_Wait(&request, MPI_STATUS_IGNORE);
  CHECK(received == 90);

  OK(mcd_mpi_condense(mpi, own, NULL, &all));
  CHECK(rank ? !all : mcd_draws_is_bounded(all) && mcd_draws_n_chains(all) == 2);
  if (all) OK(mcd_draws_n_draws(all, 1, &length));
  CHECK(rank || length == 90);
  mcd_draws_free(all);

  mcd_options *options;
  mcd_table *table = NULL;
  OK(mcd_options_new(&options));
  OK(mcd_options_set_number(options, "cross_products", 1));
  OK(mcd_mpi_condense(mpi, own, options, &all));
  if (all) OK(mcd_multivariate_psrf(all, NULL, &table));
  CHECK(rank || mcd_table_rows(table) == 1);
  mcd_table_free(table);
  mcd_options_free(options);
  mcd_draws_free(all);
  mcd_mpi_free(mpi);
  mcd_monitor_free(monitor);
  mcd_draws_free(own);
}

int main(void) {
  mcd_mpi *mpi = begin();
  const setting *usual = SETTINGS({"max_draws", 1e5}), *sparse = SETTINGS({"max_draws", 1e5}, {"check_growth", 1.5});
  const setting *tight = SETTINGS({"epsilon", 0.04}, {"skip", 50}), *endless = SETTINGS({"epsilon", 1e-9});
  const setting *odd_budget = SETTINGS({"max_draws", 5003}, {"check_every", 2000});
  const setting *even_budget = SETTINGS({"max_draws", 4992}, {"check_every", 2000});
  const run runs[] = {
      {{1, 1, 1, 1}, 0, 0, 2048, 0, 1, 0, NULL, usual, NULL, MCD_TARGETS_MET},
      {{0, 3, 0, 2}, 0, 0, 1638, 0, 1, 2, "relative_sd", sparse, tight, MCD_TARGETS_MET},
      {{2, 1, 0, 1}, 0, 64, 64, 1, 7, 0, "multivariate_ess", sparse, SETTINGS({"epsilon", 0.1}), MCD_TARGETS_MET},
      {{1, 2, 1, 0}, 256, 0, 256, 0, 3, 1, "relative_sd", sparse, tight, MCD_TARGETS_MET},
      {{1, 1, 0, 1}, 2048, 64, 64, 0, 1, 0, "fixed_width", odd_budget, endless, MCD_BUDGET_SPENT},
      {{1, 1, 0, 1}, 2048, 64, 64, 1, 1, 0, "fixed_volume", even_budget, endless, MCD_BUDGET_SPENT},
      {{250, 250, 250, 250}, 0, 0, 64, 0, 10, 0, NULL, sparse, NULL, MCD_TARGETS_MET},
  };
  for (size_t i = 0; i < sizeof runs / sizeof *runs; i++) matches_one_process(runs[i]);
  one_clock_ends_the_run(mpi);
  a_sampler_may_communicate_between_checks();
  return end(mpi);
}
