/* The time of chain_divergence on one thread: marginal distances at n and 10n draws, and a joint one. */
#include <math.h>
#include <mcdiag.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { CHAINS = 4, SHORT = 30000, LONG = 10 * SHORT, REPEATS = 3 };

static void check(mcd_error *error) {
  if (error) {
    fprintf(stderr, "mcdiag: %s\n", mcd_error_message(error));
    mcd_error_free(error);
    exit(1);
  }
}

static double uniform(void) {
  static uint64_t state = 1;
  state = state * 6364136223846793005u + 1442695040888963407u;
  return ((double)(state >> 11) + 0.5) / 9007199254740992.0;
}

static double normal(void) { return sqrt(-2 * log(uniform())) * cos(6.283185307179586 * uniform()); }
static double cauchy(void) { return normal() / normal(); }
static double tied(void) { return round(2 * normal()); }

static mcd_draws *simulate(double (*draw)(void), size_t n_draws, size_t n_params) {
  mcd_draws *draws;
  check(mcd_draws_new(CHAINS, n_params, &draws));
  for (size_t i = 0; i < CHAINS * n_draws; i++) {
    const double values[2] = {draw(), draw()};
    check(mcd_draws_append(draws, i % CHAINS, values, n_params));
  }
  return draws;
}

/* The least processor time of a few calls. */
static double seconds(const mcd_draws *draws, const char *method, const char *scope, const char *transform) {
  mcd_options *options;
  check(mcd_options_new(&options));
  check(mcd_options_set_text(options, "method", method));
  check(mcd_options_set_text(options, "scope", scope));
  check(mcd_options_set_text(options, "transform", transform));
  double least = INFINITY;
  for (int repeat = 0; repeat < REPEATS; repeat++) {
    mcd_table *table;
    const clock_t start = clock();
    check(mcd_chain_divergence(draws, options, &table));
    least = fmin(least, (double)(clock() - start) / CLOCKS_PER_SEC);
    mcd_table_free(table);
  }
  mcd_options_free(options);
  return least;
}

static void marginal(const char *name, double (*draw)(void), const char *transform) {
  static const char *const methods[] = {"kl", "hellinger", "l1"};
  mcd_draws *few = simulate(draw, SHORT, 1), *many = simulate(draw, LONG, 1);
  for (size_t i = 0; i < sizeof methods / sizeof *methods; i++) {
    const double before = seconds(few, methods[i], "marginal", transform);
    const double after = seconds(many, methods[i], "marginal", transform);
    printf("%-8s %-10s %-10s %9.1f %9.1f %6.1f\n", name, transform, methods[i], 1e3 * before, 1e3 * after,
           after / before);
  }
  mcd_draws_free(few);
  mcd_draws_free(many);
}

int main(void) {
  check(mcd_set_threads(1));
  printf("Marginal distances, %d chains of n = %d. The ratio is 12 for n log n and 100 for n^2.\n", CHAINS, SHORT);
  printf("%-8s %-10s %-10s %9s %9s %6s\n", "draws", "transform", "method", "n, ms", "10n, ms", "ratio");
  marginal("normal", normal, "auto");
  marginal("tied", tied, "auto");
  marginal("Cauchy", cauchy, "auto");
  marginal("Cauchy", cauchy, "none");

  mcd_draws *pairs = simulate(normal, SHORT, 2);
  printf("\nJoint kl, %d x %d bivariate normal draws: %.2f s\n", CHAINS, SHORT, seconds(pairs, "kl", "joint", "auto"));
  mcd_draws_free(pairs);
  return 0;
}
