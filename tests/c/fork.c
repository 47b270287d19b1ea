/* Threads start only when allowed, and a child that is forked after they have run gets the same results. */
#define _POSIX_C_SOURCE 200809L
#include <dirent.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check.h"

enum { DRAWS = 1000, CHAINS = 4, PARAMS = 24 };

static int running_threads(void) {
  DIR *tasks = opendir("/proc/self/task");
  int count = 0;
  CHECK(tasks);
  for (struct dirent *task; (task = readdir(tasks));) count += task->d_name[0] != '.';
  closedir(tasks);
  return count;
}

static char *summarise(const mcd_draws *draws) {
  mcd_table *table;
  const char *text;
  OK(mcd_summary(draws, NULL, &table));
  OK(mcd_table_format(table, "csv", &text));
  char *copy = strdup(text);
  mcd_table_free(table);
  return copy;
}

static void check_summary(const mcd_draws *draws, const char *expected) {
  char *actual = summarise(draws);
  CHECK(!strcmp(actual, expected));
  free(actual);
}

int main(void) {
  double *values = noise(DRAWS * CHAINS * PARAMS);
  mcd_draws *draws;
  OK(mcd_draws_new(CHAINS, PARAMS, &draws));
  for (size_t chain = 0; chain < CHAINS; chain++) {
    OK(mcd_draws_append_block(draws, chain, values + chain * DRAWS * PARAMS, DRAWS, PARAMS, 1));
  }
  free(values);

  OK(mcd_set_threads(1));
  char *expected = summarise(draws);
  CHECK(running_threads() == 1);
  OK(mcd_set_threads(3));
  check_summary(draws, expected);
  CHECK(mcd_threads() == 3 && running_threads() == 4);

  int status;
  pid_t child = fork();
  CHECK(child >= 0);
  if (child == 0) alarm(120); /* a hang becomes a failure */
  check_summary(draws, expected);
  CHECK(running_threads() == 4);
  OK(mcd_draws_append(draws, 0, (const double[PARAMS]){0}, PARAMS));
  mcd_draws_free(draws);
  free(expected);
  if (child == 0) return mcd_set_threads(1) != NULL;
  CHECK(waitpid(child, &status, 0) == child && WIFEXITED(status) && WEXITSTATUS(status) == 0);
  return finish();
}
