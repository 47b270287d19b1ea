/* Monitors, bounded handles, merging and snapshots, with a write that fails part-way. */
#define _XOPEN_SOURCE 700
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

#include "check.h"

enum { DRAWS = 3000, PARAMS = 2 };

static int32_t cancel_if_told(void *user, double fraction) {
  (void)fraction;
  return *(int *)user;
}

static void a_bounded_run_stops_and_resumes(const double *values) {
  mcd_options *options;
  mcd_draws *parts[2], *draws;
  mcd_monitor *monitor, *resumed;
  mcd_table *table;
  uint8_t *bytes;
  size_t size;
  int32_t verdict = -1;
  int cancel = 1;

  OK(mcd_options_new(&options));
  OK(mcd_options_set_number(options, "cross_products", 1));
  for (int i = 0; i < 2; i++) {
    OK(mcd_draws_new_bounded(1, PARAMS, options, &parts[i]));
    OK(mcd_draws_append_block(parts[i], 0, values + i * DRAWS * PARAMS, DRAWS, PARAMS, 1));
  }
  OK(mcd_draws_merge((const mcd_draws *const *)parts, 2, &draws));
  mcd_draws_free(parts[0]);
  mcd_draws_free(parts[1]);
  OK(mcd_draws_to_bytes(draws, &bytes, &size));
  mcd_draws_free(draws);
  OK(mcd_draws_from_bytes(bytes, size, &draws));
  mcd_bytes_free(bytes, size);
  CHECK(mcd_draws_is_bounded(draws) && mcd_draws_n_chains(draws) == 2);

  OK(mcd_options_unset(options, "cross_products"));
  OK(mcd_options_set_progress(options, cancel_if_told, &cancel));
  OK(mcd_monitor_new(options, &monitor));
  mcd_options_free(options);
  OK(mcd_monitor_add_rule(monitor, "relative_sd", NULL));
  FAILS(mcd_monitor_check(monitor, draws, &verdict), MCD_ERROR_CANCELLED, "cancelled");
  CHECK(verdict == -1);
  cancel = 0;
  OK(mcd_monitor_check(monitor, draws, &verdict));
  CHECK(verdict == MCD_TARGETS_MET);

  OK(mcd_monitor_to_bytes(monitor, &bytes, &size));
  OK(mcd_monitor_from_bytes(bytes, size, &resumed));
  mcd_bytes_free(bytes, size);
  OK(mcd_monitor_status(resumed, &table));
  mcd_monitor_free(resumed);
  CHECK(mcd_table_column(table, "met")[0] == 1 && strstr(mcd_table_note(table, 0), "every rule holds"));
  mcd_table_free(table);

  FAILS(mcd_monitor_check(monitor, NULL, &verdict), MCD_ERROR_NULL_POINTER, "`draws`");
  FAILS(mcd_monitor_check(monitor, draws, NULL), MCD_ERROR_NULL_POINTER, "`verdict`");
  FAILS(mcd_monitor_add_rule(NULL, "psrf", NULL), MCD_ERROR_NULL_POINTER, "`monitor`");
  FAILS(mcd_monitor_save(monitor, NULL), MCD_ERROR_NULL_POINTER, "`file`");
  FAILS(mcd_draws_to_bytes(draws, &bytes, NULL), MCD_ERROR_NULL_POINTER, "`size`");
  FAILS(mcd_draws_from_bytes(NULL, 0, &parts[0]), MCD_ERROR_INVALID_FILE, "truncated");
  FAILS(mcd_draws_merge((const mcd_draws *[]){draws, NULL}, 2, &parts[0]), MCD_ERROR_NULL_POINTER, "`parts[1]`");
  mcd_bytes_free(NULL, 0);
  mcd_monitor_free(NULL);
  mcd_monitor_free(monitor);
  mcd_draws_free(draws);
}

/* A limit on the size of files stands in for a full disk. */
static void a_failed_write_leaves_the_old_file_whole(const double *values) {
  char folder[] = "/tmp/mcdiag-XXXXXX", file[64];
  struct rlimit old, small;
  mcd_draws *draws;
  size_t count;

  CHECK(mkdtemp(folder) && !getrlimit(RLIMIT_FSIZE, &old) && signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
  snprintf(file, sizeof file, "%s/run.mcd", folder);
  OK(mcd_draws_new(1, PARAMS, &draws));
  OK(mcd_draws_append_block(draws, 0, values, 10, PARAMS, 1));
  OK(mcd_draws_save(draws, file));
  OK(mcd_draws_append_block(draws, 0, values, 2 * DRAWS, PARAMS, 1));
  small = (struct rlimit){70000, old.rlim_max};
  CHECK(!setrlimit(RLIMIT_FSIZE, &small));
  mcd_error *error = mcd_draws_save(draws, file);
  CHECK(!setrlimit(RLIMIT_FSIZE, &old));
  FAILS(error, MCD_ERROR_IO, "run.mcd");
  mcd_draws_free(draws);

  OK(mcd_draws_load(file, &draws));
  OK(mcd_draws_n_draws(draws, 0, &count));
  mcd_draws_free(draws);
  /* The folder can be removed only if no temporary file was left in it. */
  CHECK(count == 10 && !unlink(file) && !rmdir(folder));
}

int main(void) {
  double *values = noise(2 * DRAWS * PARAMS);
  a_bounded_run_stops_and_resumes(values);
  a_failed_write_leaves_the_old_file_whole(values);
  free(values);
  return finish();
}
