/* Every diagnostic that takes a model, with a callback that fails early, midway or last. Under valgrind it shows that a
 * failure leaks nothing, and that the arrays have the lengths that the header states. */
#include "check.h"

enum { PARAMS = 2, CHAINS = 4, DRAWS = 60 };

typedef struct {
  long calls, fails_at;
} counter;

static int32_t status(void *user) {
  counter *count = user;
  return count->calls++ == count->fails_at ? 3 : 0;
}

/* Uniform enough, with a variance of 1. */
static double centred(uint64_t seed) {
  seed = (seed ^ seed >> 31) * 0xBF58476D1CE4E5B9u;
  seed = (seed ^ seed >> 29) * 0x94D049BB133111EBu;
  return 3.46 * ((double)(seed >> 11) / 9007199254740992.0 - 0.5);
}

static int32_t drift(void *user, const double *x, size_t n, double *out) {
  for (*out = 0; n--;) *out += x[n] * x[n];
  return status(user);
}

static int32_t log_density(void *user, const double *x, size_t n, double *out) {
  const int32_t result = drift(user, x, n, out);
  *out /= -2;
  return result;
}

static int32_t gradient(void *user, const double *x, size_t n, double *out) {
  while (n--) out[n] = -x[n];
  return status(user);
}

static int32_t hessian(void *user, const double *x, size_t n, double *out) {
  (void)x;
  for (size_t index = 0; index < n * n; index++) out[index] = index % (n + 1) ? 0 : -1;
  return status(user);
}

static int32_t move_density(void *user, const double *from, const double *to, size_t n, double *out) {
  (void)from;
  return log_density(user, to, n, out);
}

static int32_t move_draw(void *user, const double *from, size_t n, uint64_t seed, double *to) {
  (void)from;
  while (n--) to[n] = centred(seed + n);
  return status(user);
}

static int32_t conditional(void *user, const double *x, size_t n, size_t block, double *out) {
  CHECK(block < n);
  return log_density(user, x + block, 1, out);
}

static int32_t update(void *user, const double *from, size_t n, const double *uniforms, size_t count, double *to) {
  CHECK(count == n);
  while (n--) to[n] = uniforms[n] < 0.5 ? from[n] : uniforms[n] < 0.75;
  return status(user);
}

static mcd_options *options_for(const char *diagnostic, counter *count) {
  static const double zeros[PARAMS] = {0, 0}, ones[PARAMS] = {1, 1}, starts[] = {0, 0, 1, 0, 0, 4};
  mcd_model *model;
  mcd_options *options;
  OK(mcd_model_new(PARAMS, count, &model));
  OK(mcd_model_set_log_density(model, log_density));
  OK(mcd_model_set_gradient(model, gradient));
  OK(mcd_model_set_hessian(model, hessian));
  OK(mcd_model_set_transition_density(model, move_density));
  OK(mcd_model_set_transition_draw(model, move_draw));
  OK(mcd_model_set_proposal_density(model, move_density));
  OK(mcd_model_set_proposal_draw(model, move_draw));
  OK(mcd_model_set_conditional_density(model, conditional));
  OK(mcd_model_set_drift(model, drift));
  OK(mcd_model_set_update(model, update));
  OK(mcd_options_new(&options));
  OK(mcd_options_set_model(options, model));
  mcd_model_free(model);
  if (strcmp(diagnostic, "drift_constants") == 0) OK(mcd_options_set_numbers(options, "starts", starts, 6));
  if (strcmp(diagnostic, "drift_constants") == 0 || strcmp(diagnostic, "independence_bound") == 0) {
    OK(mcd_options_set_number(options, "simulations", 300));
  }
  if (strcmp(diagnostic, "perfect_sample") == 0) {
    OK(mcd_options_set_numbers(options, "lower", zeros, PARAMS));
    OK(mcd_options_set_numbers(options, "upper", ones, PARAMS));
  }
  return options;
}

static int takes_model(const char *diagnostic) {
  mcd_table *options;
  int found = 0;
  OK(mcd_catalog_options(diagnostic, &options));
  for (size_t row = 0; row < mcd_table_rows(options); row++) {
    found |= strcmp(mcd_table_text(options, "kind", row), "model") == 0;
  }
  mcd_table_free(options);
  return found;
}

static void fail_in_turn(const mcd_draws *draws, const char *diagnostic) {
  counter count = {0, -1};
  mcd_options *options = options_for(diagnostic, &count);
  mcd_table *table = NULL;
  OK(mcd_run(draws, diagnostic, options, &table));
  mcd_table_free(table);
  const long calls[] = {0, count.calls / 2, count.calls - 1};
  for (int turn = 0; turn < 3; turn++) {
    count = (counter){0, calls[turn]};
    table = NULL;
    FAILS(mcd_run(draws, diagnostic, options, &table), MCD_ERROR_CALLBACK, "returned 3");
    CHECK(table == NULL && count.calls == calls[turn] + 1);
  }
  mcd_options_free(options);
}

static void misuse(const mcd_draws *draws) {
  mcd_model *model;
  mcd_options *options;
  mcd_table *table;
  FAILS(mcd_model_new(0, NULL, &model), MCD_ERROR_INVALID_ARGUMENT, "n_params");
  FAILS(mcd_model_set_gradient(NULL, gradient), MCD_ERROR_NULL_POINTER, "model");
  OK(mcd_model_new(PARAMS, NULL, &model));
  OK(mcd_model_set_log_density(model, log_density));
  OK(mcd_model_set_log_density(model, NULL));
  OK(mcd_options_new(&options));
  OK(mcd_options_set_model(options, model));
  FAILS(mcd_liu_liu_rubin(draws, options, &table), MCD_ERROR_INVALID_OPTION, "log_density");
  FAILS(mcd_summary(draws, options, &table), MCD_ERROR_INVALID_OPTION, "model");
  OK(mcd_options_set_model(options, NULL));
  FAILS(mcd_liu_liu_rubin(draws, options, &table), MCD_ERROR_INVALID_OPTION, "needs the option `model`");
  mcd_options_free(options);
  mcd_model_free(model);
  mcd_model_free(NULL);
}

int main(void) {
  double values[DRAWS * CHAINS * PARAMS];
  for (size_t index = 0; index < sizeof values / sizeof *values; index++) values[index] = centred(index + 1);
  mcd_draws *draws;
  mcd_table *catalog;
  int tried = 0;
  OK(mcd_draws_view(values, DRAWS, CHAINS, PARAMS, 1, DRAWS, DRAWS * CHAINS, &draws));
  OK(mcd_catalog_diagnostics(&catalog));
  for (size_t row = 0; row < mcd_table_rows(catalog); row++) {
    const char *diagnostic = mcd_table_text(catalog, "name", row);
    if (takes_model(diagnostic)) fail_in_turn(draws, diagnostic), tried++;
  }
  CHECK(tried >= 15);
  misuse(draws);
  mcd_table_free(catalog);
  mcd_draws_free(draws);
  return finish();
}
