#include "results.h"

#include <string.h>

#include "options.h"
#include "output.h"
#include "pictures.h"

/* The verdict lists this many of the parameters that failed. */
enum { MOST_LISTED = 10 };

static int32_t cancel(void *user, double fraction) {
  (void)user;
  (void)fraction;
  return 1;
}

static void check_options_of(const arguments *given, const mcd_draws *draws, const char *diagnostic) {
  mcd_options *options = diagnostic_options(given, diagnostic);
  mcd_table *table = NULL;
  /* The first report of progress comes after the options are checked, and before any work. */
  check(mcd_options_set_progress(options, cancel, NULL));
  mcd_error *error = mcd_run(draws, diagnostic, options, &table);
  if (mcd_error_code(error) != MCD_ERROR_CANCELLED) check(error);
  mcd_error_free(error);
  mcd_table_free(table);
  mcd_options_free(options);
}

void check_options(const arguments *given, const mcd_draws *draws) {
  if (!given->diagnostic) check_options_of(given, draws, "assess");
  check_options_of(given, draws, given->diagnostic ? given->diagnostic : "summary");
}

static mcd_table *run(const arguments *given, const mcd_draws *draws, const char *diagnostic) {
  mcd_options *options = diagnostic_options(given, diagnostic);
  mcd_table *table;
  mcd_error *error = mcd_run(draws, diagnostic, options, &table);
  if (!draws && mcd_error_code(error) == MCD_ERROR_NULL_POINTER) fail(STATUS_USAGE, "%s needs files", diagnostic);
  check(error);
  mcd_options_free(options);
  return table;
}

static bool has_passed(const mcd_table *assessment) { return mcd_table_column(assessment, "run_passed")[0] == 1; }

static void print_verdict(const mcd_table *assessment) {
  const double *passed = mcd_table_column(assessment, "passed");
  size_t failures = 0;
  putchar('\n');
  for (size_t row = 0; row < mcd_table_rows(assessment); row++) {
    if (passed[row] != 0 || failures++ >= MOST_LISTED) continue;
    put_text(mcd_table_text(assessment, "parameter", row), stdout);
    fputs(": ", stdout);
    put_text(mcd_table_text(assessment, "advice", row), stdout);
    putchar('\n');
  }
  if (failures > MOST_LISTED) printf("... and %zu more, which --run assess lists.\n", failures - MOST_LISTED);
  if (failures) putchar('\n');
  put_text(mcd_table_note(assessment, 0), stdout);
  putchar('\n');
}

/* CSV has no place for notes, so they go to standard error. */
static void print_table(const arguments *given, const mcd_table *table) {
  put_lines(formatted(table, given->format));
  if (given->quiet || strcmp(given->format, "csv") != 0) return;
  for (size_t i = 0; mcd_table_note(table, i); i++) remark("%s", mcd_table_note(table, i));
}

static bool print_overview(const arguments *given, const mcd_draws *draws) {
  mcd_table *summary = run(given, draws, "summary"), *assessment = run(given, draws, "assess");
  const bool passed = has_passed(assessment);
  if (strcmp(given->format, "json") == 0) {
    const char *first = formatted(summary, "json"), *second = formatted(assessment, "json");
    printf("{\"passed\":%s,\n\"summary\":%s,\"assess\":%s}\n", passed ? "true" : "false", first, second);
  } else {
    print_table(given, summary);
    if (strcmp(given->format, "text") == 0) {
      print_verdict(assessment);
    } else if (!given->quiet) {
      remark("%s", mcd_table_note(assessment, 0));
    }
  }
  mcd_table_free(assessment);
  mcd_table_free(summary);
  return passed;
}

bool print_results(const arguments *given, const mcd_draws *draws) {
  if (!given->diagnostic) return print_overview(given, draws);
  mcd_table *table = run(given, draws, given->diagnostic);
  print_table(given, table);
  if (given->plot) write_plot(given, table);
  const bool passed = strcmp(given->diagnostic, "assess") != 0 || has_passed(table);
  mcd_table_free(table);
  return passed;
}
