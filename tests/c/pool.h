/* What the tests of the library's threads share. */
#ifndef POOL_H
#define POOL_H

#include <dirent.h>

#include "check.h"

enum { DRAWS = 1000, CHAINS = 4, PARAMS = 24 };

static inline int running_threads(void) {
  DIR *tasks = opendir("/proc/self/task");
  int count = 0;
  CHECK(tasks);
  for (struct dirent *task; (task = readdir(tasks));) count += task->d_name[0] != '.';
  closedir(tasks);
  return count;
}

static inline char *summarise(const mcd_draws *draws) {
  mcd_table *table;
  const char *text;
  OK(mcd_summary(draws, NULL, &table));
  OK(mcd_table_format(table, "csv", &text));
  char *copy = strdup(text);
  mcd_table_free(table);
  return copy;
}

static inline void check_summary(const mcd_draws *draws, const char *expected) {
  char *actual = summarise(draws);
  CHECK(!strcmp(actual, expected));
  free(actual);
}

/* Enough to be worth several threads. */
static inline mcd_draws *many_draws(void) {
  double *values = noise(DRAWS * CHAINS * PARAMS);
  mcd_draws *draws;
  OK(mcd_draws_new(CHAINS, PARAMS, &draws));
  for (size_t chain = 0; chain < CHAINS; chain++) {
    OK(mcd_draws_append_block(draws, chain, values + chain * DRAWS * PARAMS, DRAWS, PARAMS, 1));
  }
  free(values);
  return draws;
}

#endif
