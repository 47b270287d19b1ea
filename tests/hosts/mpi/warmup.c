/* Badly started Metropolis chains on three of four ranks: the cut reaches every handle, and the summary is right. */
#include "ranks.h"

enum { CHAINS = 4, COLUMNS = 4 };

static const size_t COUNTS[RANKS] = {0, 2, 1, 1};
/* Each is dealt to a rank of its own. Only `x` and the step size have a transient. */
static const char *const TITLES[COLUMNS] = {"noise", "stepsize__", "x", "more_noise"};

/* The target is normal, with sd 1, around `mode` and its negative. */
typedef struct {
  double mode, x[CHAINS];
  uint64_t draw;
} sampler;

static double log_density(const sampler *run, double x) { return -pow(fabs(x) - run->mode, 2) / 2; }

/* Every rank runs all chains, and keeps its own in `own` and all in `all`. */
static void advance(sampler *run, mcd_draws *own, mcd_draws *all) {
  const size_t first = chains_before(COUNTS, rank);
  for (size_t c = 0; c < CHAINS; c++) {
    const double proposal = run->x[c] + 8 * (uniform(c, run->draw, 0) - 0.5);
    if (log(uniform(c, run->draw, 1)) < log_density(run, proposal) - log_density(run, run->x[c])) run->x[c] = proposal;
    const double values[COLUMNS] = {uniform(c, run->draw, 2), 1 / (1.0 + run->draw), run->x[c], uniform(c, run->draw, 3)};
    OK(mcd_draws_append(all, c, values, COLUMNS));
    if (c >= first && c < first + COUNTS[rank]) OK(mcd_draws_append(own, c - first, values, COLUMNS));
  }
  run->draw++;
}

static mcd_draws *titled(size_t n_chains) {
  mcd_draws *draws = NULL;
  if (!n_chains) return NULL;
  OK(mcd_draws_new(n_chains, COLUMNS, &draws));
  OK(mcd_draws_set_names(draws, TITLES, COLUMNS));
  return draws;
}

/* Gives the verdict, and the status in `status`. */
static int32_t run_until(mcd_mpi *mpi, sampler *run, const setting *plan, mcd_draws *own, mcd_draws *all,
                         mcd_table **status) {
  mcd_monitor *monitor = rank ? NULL : monitor_of(plan, NULL, NULL);
  int32_t verdict = MCD_CONTINUE;
  while (verdict == MCD_CONTINUE) {
    advance(run, own, all);
    OK(mcd_mpi_check(mpi, monitor, own, &verdict));
  }
  OK(mcd_mpi_status(mpi, monitor, status));
  CHECK(is_same_everywhere(json(*status)));
  CHECK(!own || mcd_draws_warmup(own) == *mcd_table_column(*status, "skip"));
  mcd_monitor_free(monitor);
  return verdict;
}

/* The collective summary, which must be that of one process. It frees the options. */
static mcd_table *summary_of(mcd_mpi *mpi, const mcd_draws *own, const mcd_draws *all, mcd_options *options) {
  mcd_table *table, *expected;
  OK(mcd_mpi_summary(mpi, own, options, &table));
  OK(mcd_summary(all, options, &expected));
  CHECK(!strcmp(json(table), json(expected)));
  mcd_table_free(expected);
  mcd_options_free(options);
  return table;
}

static void the_warm_up_is_left_out(mcd_mpi *mpi) {
  sampler run = {0, {50, -50, 40, 60}, 0};
  mcd_draws *own = titled(COUNTS[rank]), *all = titled(CHAINS), *condensed = NULL;
  mcd_table *status, *table;
  CHECK(run_until(mpi, &run, SETTINGS({"max_draws", 1e5}), own, all, &status) == MCD_TARGETS_MET);
  CHECK(*mcd_table_column(status, "run_passed") == 1);
  OK(mcd_draws_set_warmup(all, (size_t)*mcd_table_column(status, "skip")));

  /* Four standard errors at the ESS of 400 that the rule ensures. */
  table = summary_of(mpi, own, all, NULL);
  CHECK(fabs(mcd_table_column(table, "mean")[2]) < 4 / sqrt(400));
  CHECK(fabs(mcd_table_column(table, "sd")[2] - 1) < 4 / sqrt(2 * 400));
  CHECK(strstr(json(table), "are warm-up"));
  mcd_table_free(table);

  table = summary_of(mpi, own, all, options_of(SETTINGS({"skip", 0})));
  CHECK(mcd_table_column(table, "sd")[2] > 2 && mcd_table_column(table, "flags")[2] == MCD_FLAG_TRANSIENT);
  mcd_table_free(table);

  table = summary_of(mpi, own, all, options_of(SETTINGS({"sampler_columns", 0}, {"skip", 0})));
  CHECK(mcd_table_rows(table) == COLUMNS - 1);
  mcd_table_free(table);

  OK(mcd_mpi_condense(mpi, own, NULL, &condensed));
  CHECK(rank || mcd_draws_warmup(condensed) == mcd_draws_warmup(all));
  mcd_draws_free(condensed);
  mcd_table_free(status);
  mcd_draws_free(all);
  mcd_draws_free(own);
}

static void separate_modes_are_hopeless(mcd_mpi *mpi) {
  sampler run = {20, {-30, -30, 30, 30}, 0};
  mcd_draws *own = titled(COUNTS[rank]), *all = titled(CHAINS);
  mcd_table *status;
  CHECK(run_until(mpi, &run, SETTINGS({"max_draws", 1e5}, {"stop_if_hopeless", 1}), own, all, &status) == MCD_HOPELESS);
  CHECK(*mcd_table_column(status, "run_passed") == 0 && strstr(mcd_table_note(status, 0), "hopeless"));
  mcd_table_free(status);
  mcd_draws_free(all);
  mcd_draws_free(own);
}

int main(void) {
  mcd_mpi *mpi = begin();
  the_warm_up_is_left_out(mpi);
  separate_modes_are_hopeless(mpi);
  return end(mpi);
}
