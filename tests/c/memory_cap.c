/* With 1 GB of address space, what needs more is an error, and the draws that are held can still be queried. */
#define _XOPEN_SOURCE 700
#include <math.h>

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
  FAILS(mcd_draws_append_block(draws, 0, ramp, 100 * WINDOW, 0, 1), MCD_ERROR_OUT_OF_MEMORY, "memory");
  OK(mcd_draws_copy(draws, CHAINS - 1, count - 1, 1, ramp, 1, 1));
  CHECK(ramp[0] == n - 1 && ramp[n_params - 1] == n - 1 + last);

  mcd_draws_free(draws);
  OK(mcd_draws_new(CHAINS, n_params, &draws));
  OK(mcd_draws_append(draws, 0, ramp, n_params));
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
  IN_CHILD(ask_for_squares());
  return finish();
}
