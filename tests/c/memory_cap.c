/* With 1 GB of address space, what needs more is an error, and the draws that are held can still be queried. */
#define _XOPEN_SOURCE 700
#include <fcntl.h>
#include <math.h>
#include <sys/mman.h>

#include "child.h"

enum { CAP = 1 << 30, CHAINS = 4, WIDE = 100000, WINDOW = 1000 };

static mcd_options *with(const char *name, double value) {
  mcd_options *options;
  OK(mcd_options_new(&options));
  OK(mcd_options_set_number(options, name, value));
  return options;
}

static void check_mean(const mcd_draws *draws, const mcd_options *options, double expected) {
  mcd_table *table;
  OK(mcd_summary(draws, options, &table));
  CHECK(fabs(mcd_table_column(table, "mean")[0] - expected) <= 1e-12 * expected);
  mcd_table_free(table);
}

/* Draw t of parameter p is t + p. The threads start before memory is full, or try to after. */
static void append_without_end(size_t n_params, size_t block, size_t threads, int starts_early) {
  double *ramp = malloc((n_params + block) * sizeof *ramp);
  mcd_draws *draws;
  mcd_table *table;
  mcd_error *error;
  size_t blocks = 0, count;
  cap_address_space(CAP);
  OK(mcd_set_threads(threads));
  OK(mcd_draws_new(CHAINS, n_params, &draws));
  for (;; blocks++) {
    for (size_t i = 0; i < n_params + block; i++) ramp[i] = (double)(blocks / CHAINS * block + i);
    error = block == 1 ? mcd_draws_append(draws, blocks % CHAINS, ramp, n_params)
                       : mcd_draws_append_block(draws, blocks % CHAINS, ramp, block, 1, 1);
    if (error) break;
    if (starts_early && blocks == 1000) {
      OK(mcd_summary(draws, NULL, &table));
      mcd_table_free(table);
    }
  }
  FAILS(error, MCD_ERROR_OUT_OF_MEMORY, "could not reserve");
  CHECK(blocks * block * n_params * sizeof(double) > CAP / 2);
  for (size_t chain = 0; chain < CHAINS; chain++) {
    OK(mcd_draws_n_draws(draws, chain, &count));
    CHECK(count == (blocks + CHAINS - 1 - chain) / CHAINS * block);
  }

  /* The last chain is the shortest. */
  const double n = (double)count, thin = (double)(count / WINDOW), last = (double)n_params - 1;
  mcd_options *latest = with("skip", n - WINDOW), *one = with("parameters", last);
  check_mean(draws, latest, n - (WINDOW + 1) / 2.0);
  OK(mcd_options_set_number(one, "thin", thin));
  check_mean(draws, one, last + (ceil(n / thin) - 1) * thin / 2);
  FAILS(mcd_draws_append_block(draws, 0, ramp, 1000 * WINDOW, 0, 1), MCD_ERROR_OUT_OF_MEMORY, "memory");
  OK(mcd_draws_copy(draws, CHAINS - 1, count - 1, 1, ramp, 1, 1));
  CHECK(ramp[0] == n - 1 && ramp[n_params - 1] == n - 1 + last);

  mcd_draws_free(draws);
  OK(mcd_draws_new(CHAINS, n_params, &draws));
  OK(mcd_draws_append(draws, 0, ramp, n_params));
}

/* Takes all the address space that there is, but for so many mebibytes. */
static void leave_free(size_t mebibytes) {
  enum { MEBIBYTE = 1 << 20 };
  const int zeros = open("/dev/zero", O_RDONLY);
  void *spare = mmap(NULL, mebibytes * MEBIBYTE, PROT_NONE, MAP_PRIVATE, zeros, 0);
  CHECK(spare != MAP_FAILED);
  while (mmap(NULL, MEBIBYTE / 4, PROT_NONE, MAP_PRIVATE, zeros, 0) != MAP_FAILED) continue;
  CHECK(munmap(spare, mebibytes * MEBIBYTE) == 0 && close(zeros) == 0);
}

static void append_where_the_reserve_does_not_fit(void) {
  const double value = 1;
  mcd_draws *draws;
  cap_address_space(CAP);
  leave_free(12);
  OK(mcd_draws_new(1, 1, &draws));
  for (size_t draw = 0; draw < 500000; draw++) OK(mcd_draws_append(draws, 0, &value, 1));
}

static void append_after_another_handle_ran_out(void) {
  const double value = 1;
  mcd_draws *full, *other;
  mcd_error *error = NULL;
  cap_address_space(CAP);
  OK(mcd_draws_new(1, 1, &full));
  OK(mcd_draws_new(1, 1, &other));
  OK(mcd_draws_append(full, 0, &value, 1));
  leave_free(2);
  while (!error) error = mcd_draws_append(full, 0, &value, 1);
  FAILS(error, MCD_ERROR_OUT_OF_MEMORY, "memory");
  leave_free(8);
  OK(mcd_draws_append(other, 0, &value, 1));
}

/* The README's loop, with a rule that is never met. A check needs more memory than an append, so it runs out first. */
static void summarize_after_a_check_ran_out(void) {
  double *values = noise(1000003);
  mcd_draws *draws;
  mcd_monitor *monitor;
  mcd_table *table;
  mcd_error *error = NULL;
  int32_t verdict;
  cap_address_space(CAP);
  OK(mcd_set_threads(1));
  OK(mcd_draws_new(CHAINS, 1, &draws));
  OK(mcd_monitor_new(NULL, &monitor));
  OK(mcd_monitor_add_rule(monitor, "rhat_ess", with("min_ess", 1e9)));
  OK(mcd_draws_append(draws, 0, values, 1));
  leave_free(8);
  for (size_t draw = 1; !error; draw++) {
    OK(mcd_draws_append(draws, draw % CHAINS, values + draw, 1));
    error = mcd_monitor_check(monitor, draws, &verdict);
  }
  FAILS(error, MCD_ERROR_OUT_OF_MEMORY, "memory");
  OK(mcd_summary(draws, NULL, &table));
}

static void summarize_with_the_reserve_alone(void) {
  double *values = noise(50000);
  mcd_draws *draws;
  mcd_table *table;
  cap_address_space(CAP);
  OK(mcd_set_threads(1));
  OK(mcd_draws_new(1, 1, &draws));
  OK(mcd_draws_append_block(draws, 0, values, 50000, 1, 1));
  leave_free(1);
  OK(mcd_summary(draws, NULL, &table));
}

static int32_t gradient(void *user, const double *x, size_t n_params, double *out) {
  (void)user;
  for (size_t i = 0; i < n_params; i++) out[i] = -x[i];
  return 0;
}

/* There is no room for its answer. */
static int32_t hessian(void *user, const double *x, size_t n_params, double *out) {
  (void)user, (void)x, (void)n_params, (void)out;
  return 1;
}

static void ask_for_squares(void) {
  const char *diagnostics[] = {"cross_correlation", "asymptotic_covariance", "multivariate_ess", "multivariate_psrf"};
  const char *rules[] = {"fixed_volume", "relative_volume", "multivariate_ess"};
  const size_t n = 12;
  double *values = noise(n * CHAINS * WIDE), mean = 0;
  mcd_options *products = with("cross_products", 1), *options = with("skip", 0);
  mcd_draws *draws, *bounded;
  mcd_table *table;
  mcd_model *model;
  cap_address_space(CAP);
  OK(mcd_set_threads(2));
  OK(mcd_draws_new(CHAINS, WIDE, &draws));
  for (size_t row = 0; row < n * CHAINS; row++) {
    OK(mcd_draws_append(draws, row % CHAINS, values + row * WIDE, WIDE));
    mean += values[row * WIDE + WIDE - 1] / (double)(n * CHAINS);
  }

  for (size_t i = 0; i < sizeof diagnostics / sizeof *diagnostics; i++) {
    FAILS(mcd_run(draws, diagnostics[i], NULL, &table), MCD_ERROR_OUT_OF_MEMORY, "could not reserve");
    OK(mcd_options_set_text(options, "diagnostic", diagnostics[i]));
    FAILS(mcd_trajectory(draws, options, &table), MCD_ERROR_OUT_OF_MEMORY, "could not reserve");
  }
  for (size_t i = 0; i < sizeof rules / sizeof *rules; i++) {
    mcd_monitor *monitor;
    int32_t verdict;
    OK(mcd_monitor_new(NULL, &monitor));
    OK(mcd_monitor_add_rule(monitor, rules[i], with("epsilon", 0.1)));
    FAILS(mcd_monitor_check(monitor, draws, &verdict), MCD_ERROR_OUT_OF_MEMORY, "could not reserve");
  }
  FAILS(mcd_draws_new_bounded(CHAINS, WIDE, products, &bounded), MCD_ERROR_OUT_OF_MEMORY, "could not reserve");
  FAILS(mcd_draws_condense(draws, products, &bounded), MCD_ERROR_OUT_OF_MEMORY, "could not reserve");
  OK(mcd_options_unset(options, "diagnostic"));
  OK(mcd_model_new(WIDE, NULL, &model));
  OK(mcd_model_set_gradient(model, gradient));
  OK(mcd_model_set_hessian(model, hessian));
  OK(mcd_options_set_model(options, model));
  FAILS(mcd_score_joint(draws, options, &table), MCD_ERROR_OUT_OF_MEMORY, "could not reserve");

  check_mean(draws, with("parameters", WIDE - 1), mean);
  OK(mcd_cross_correlation(draws, with("parameters", 7), &table));
  CHECK(fabs(mcd_table_column(table, "correlation")[0] - 1) < 1e-12);
}

int main(void) {
  IN_CHILD(append_without_end(50, 1, 1, 0));
  IN_CHILD(append_without_end(300, 1, 2, 1));
  IN_CHILD(append_without_end(20, 700, 4, 0));
  IN_CHILD(append_where_the_reserve_does_not_fit());
  IN_CHILD(append_after_another_handle_ran_out());
  IN_CHILD(summarize_after_a_check_ran_out());
  IN_CHILD(summarize_with_the_reserve_alone());
  IN_CHILD(ask_for_squares());
  return finish();
}
