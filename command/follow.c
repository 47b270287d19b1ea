#define _POSIX_C_SOURCE 200809L

#include "follow.h"

#include <errno.h>
#include <math.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "options.h"
#include "output.h"

static const double DEFAULT_INTERVAL = 1;

static volatile sig_atomic_t interrupted;
static double started;

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

/* Sleeps until the next look at the files. Gives false in place of that if the time is up. */
static bool wait_for_more(const arguments *given) {
  const double left = given->max_seconds ? started + given->max_seconds - now() : INFINITY;
  if (left <= 0 || interrupted) return false;
  const double seconds = fmin(given->interval ? given->interval : DEFAULT_INTERVAL, left);
  nanosleep(&(struct timespec){.tv_sec = (time_t)seconds, .tv_nsec = (long)(fmod(seconds, 1) * 1e9)}, NULL);
  return true;
}

/* Whether waiting may help: each file is readable, or does not exist yet. */
static bool may_appear(const arguments *given) {
  for (size_t i = 0; i < given->n_files; i++) {
    struct stat about;
    const bool exists = stat(given->files[i], &about) == 0;
    if (exists ? !S_ISREG(about.st_mode) || access(given->files[i], R_OK) != 0 : errno != ENOENT) return false;
  }
  return true;
}

mcd_draws *read_draws(const arguments *given) {
  mcd_options *options = reader_options(given);
  mcd_draws *draws;
  started = now();
  for (bool is_first = true;; is_first = false) {
    mcd_error *error = mcd_draws_read(given->files, given->n_files, options, &draws);
    if (!error) break;
    if (!given->follow || mcd_error_code(error) != MCD_ERROR_IO || !may_appear(given)) check(error);
    if (is_first && !given->quiet) remark("%s; waiting", mcd_error_message(error));
    if (!wait_for_more(given)) check(error);
    mcd_error_free(error);
  }
  mcd_options_free(options);
  return draws;
}

static mcd_monitor *new_monitor(const arguments *given) {
  mcd_options *options;
  mcd_monitor *monitor;
  check(mcd_options_new(&options));
  set_options(options, given, FOR_MONITOR, NULL);
  check(mcd_monitor_new(options, &monitor));
  mcd_options_free(options);
  for (size_t rule = 0; rule < given->n_rules; rule++) {
    options = rule_options(given, rule);
    check(mcd_monitor_add_rule(monitor, given->rules[rule], options));
    mcd_options_free(options);
  }
  return monitor;
}

/* Tells the outcome of the last evaluation, unless that is the one whose `next_check` was told. Gives its own. */
static double tell_status(const arguments *given, const mcd_monitor *monitor, double told) {
  mcd_table *table;
  check(mcd_monitor_status(monitor, &table));
  const double next_check = mcd_table_column(table, "next_check")[0];
  if (!given->quiet && next_check != told) remark("%s", mcd_table_note(table, 0));
  mcd_table_free(table);
  return next_check;
}

static bool is_out_of_draws(const arguments *given, const mcd_draws *draws) {
  for (size_t chain = 0, length; chain < mcd_draws_n_chains(draws); chain++) {
    check(mcd_draws_n_draws(draws, chain, &length));
    if ((double)length < given->max_draws) return false;
  }
  return given->max_draws > 0;
}

static void note_interrupt(int signal) {
  (void)signal;
  interrupted = 1;
}

/* Gives the verdict that ended it, or `MCD_CONTINUE` if something else did. */
static int32_t follow(const arguments *given, mcd_draws *draws) {
  struct sigaction handler, before;
  memset(&handler, 0, sizeof handler);
  handler.sa_handler = note_interrupt;
  sigemptyset(&handler.sa_mask);
  /* A job in the background is started with the signal ignored, and it stays so. */
  sigaction(SIGINT, NULL, &before);
  if (before.sa_handler != SIG_IGN) sigaction(SIGINT, &handler, NULL);

  mcd_monitor *monitor = given->n_rules ? new_monitor(given) : NULL;
  int32_t verdict = MCD_CONTINUE;
  double told = NAN;
  do {
    int32_t finished;
    check(mcd_draws_refresh(draws, &finished));
    if (finished || is_out_of_draws(given, draws)) break;
    if (monitor) {
      check(mcd_monitor_check(monitor, draws, &verdict));
      told = tell_status(given, monitor, told);
    }
  } while (verdict == MCD_CONTINUE && wait_for_more(given));
  mcd_monitor_free(monitor);
  sigaction(SIGINT, &before, NULL);
  return verdict;
}

bool follow_draws(const arguments *given, mcd_draws *draws) {
  int32_t verdict = given->follow ? follow(given, draws) : MCD_CONTINUE;
  if (!given->n_rules) return true;
  if (verdict == MCD_CONTINUE) {
    /* This puts the warm-up on record for the results, whether or not the rules hold. */
    mcd_monitor *monitor = new_monitor(given);
    check(mcd_monitor_evaluate(monitor, draws, &verdict));
    tell_status(given, monitor, NAN);
    mcd_monitor_free(monitor);
  }
  return verdict == MCD_TARGETS_MET;
}
