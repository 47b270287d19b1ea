/* Rubin's eight schools by Metropolis-within-Gibbs in four chains, run until mcdiag says to stop.
 * The chains start far out and every draw is appended: the monitor finds the warm-up, and the summary leaves it out.
 * Given the name of a file, it writes an HTML report there.
 *
 *   y[j] ~ N(mu + tau * eta[j], sigma[j]),  eta[j] ~ N(0, 1),  mu ~ N(0, 5),  tau ~ half-Cauchy(0, 5)
 */
#include <math.h>
#include <mcdiag.h>
#include <stdio.h>
#include <stdlib.h>

enum { SCHOOLS = 8, PARAMS = 2 + SCHOOLS, CHAINS = 4 };

static const double y[SCHOOLS] = {28, 8, -3, 7, -1, 1, 18, 12};
static const double sigma[SCHOOLS] = {15, 10, 16, 11, 9, 11, 10, 18};
static const char *const names[PARAMS] = {"mu",       "tau",      "theta[1]", "theta[2]", "theta[3]",
                                          "theta[4]", "theta[5]", "theta[6]", "theta[7]", "theta[8]"};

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

/* The state is mu, log tau and eta. */
static double log_density(const double *x) {
  const double tau = exp(x[1]);
  double sum = -x[0] * x[0] / 50 - log1p(tau * tau / 25) + x[1];
  for (int j = 0; j < SCHOOLS; j++) {
    const double residual = (y[j] - x[0] - tau * x[2 + j]) / sigma[j];
    sum -= (x[2 + j] * x[2 + j] + residual * residual) / 2;
  }
  return sum;
}

static void sweep(double *x) {
  for (int i = 0; i < PARAMS; i++) {
    const double old = x[i], before = log_density(x);
    x[i] += (i == 0 ? 20 : 6) * (uniform() - 0.5);
    if (log(uniform()) > log_density(x) - before) x[i] = old;
  }
}

static void record(mcd_draws *draws, size_t chain, const double *x) {
  double draw[PARAMS] = {x[0], exp(x[1])};
  for (int j = 0; j < SCHOOLS; j++) draw[2 + j] = draw[0] + draw[1] * x[2 + j];
  check(mcd_draws_append(draws, chain, draw, PARAMS));
}

static void print_and_free(mcd_table *table) {
  const char *text;
  check(mcd_table_format(table, "text", &text));
  printf("%s\n", text);
  mcd_table_free(table);
}

/* Stop when the chains agree and every mean is known to 3% of its sd, or else after a minute. */
static mcd_monitor *make_monitor(void) {
  mcd_monitor *monitor;
  mcd_options *budget, *rule;
  check(mcd_options_new(&budget));
  check(mcd_options_set_number(budget, "max_seconds", 60));
  check(mcd_monitor_new(budget, &monitor));
  check(mcd_options_new(&rule));
  check(mcd_monitor_add_rule(monitor, "rhat_ess", rule));
  check(mcd_options_set_number(rule, "epsilon", 0.03));
  check(mcd_monitor_add_rule(monitor, "relative_sd", rule));
  mcd_options_free(rule);
  mcd_options_free(budget);
  return monitor;
}

/* What the answer would have been with every draw. */
static void print_cost_of_warmup(const mcd_draws *draws) {
  mcd_options *every_draw;
  mcd_table *whole, *kept;
  check(mcd_options_new(&every_draw));
  check(mcd_options_set_number(every_draw, "skip", 0));
  check(mcd_summary(draws, every_draw, &whole));
  check(mcd_summary(draws, NULL, &kept));
  printf("The chains started at mu = -200 and 200. The monitor found a warm-up of %zu draws.\n", mcd_draws_warmup(draws));
  printf("The sd of mu is %.2f without the warm-up, and would be %.2f with it.\n\n", mcd_table_column(kept, "sd")[0],
         mcd_table_column(whole, "sd")[0]);
  mcd_table_free(kept);
  mcd_table_free(whole);
  mcd_options_free(every_draw);
}

static void write_report(const mcd_draws *draws, const char *path) {
  mcd_options *options;
  char *html;
  check(mcd_options_new(&options));
  check(mcd_options_set_text(options, "title", "Eight schools"));
  check(mcd_report(draws, options, &html));
  FILE *file = fopen(path, "w");
  if (!file || fputs(html, file) == EOF || fclose(file) == EOF) {
    perror(path);
    exit(1);
  }
  printf("The report is in %s\n", path);
  mcd_text_free(html);
  mcd_options_free(options);
}

int main(int argc, char **argv) {
  double x[CHAINS][PARAMS];
  mcd_monitor *monitor = make_monitor();
  mcd_draws *draws;
  mcd_table *table;

  check(mcd_draws_new(CHAINS, PARAMS, &draws));
  check(mcd_draws_set_names(draws, names, PARAMS));
  for (int chain = 0; chain < CHAINS; chain++) {
    for (int i = 0; i < PARAMS; i++) x[chain][i] = 8 * (uniform() - 0.5);
    x[chain][0] = chain % 2 ? 200 : -200;
  }
  for (int32_t verdict = MCD_CONTINUE; verdict == MCD_CONTINUE;) {
    for (size_t chain = 0; chain < CHAINS; chain++) {
      sweep(x[chain]);
      record(draws, chain, x[chain]);
    }
    check(mcd_monitor_check(monitor, draws, &verdict));
  }

  print_cost_of_warmup(draws);
  check(mcd_summary(draws, NULL, &table));
  print_and_free(table);
  check(mcd_monitor_status(monitor, &table));
  print_and_free(table);
  if (argc > 1) write_report(draws, argv[1]);
  mcd_monitor_free(monitor);
  mcd_draws_free(draws);
  check(mcd_set_threads(1)); /* optional: ends the library's threads, which leak checkers would report */
  return 0;
}
