/* Wherever memory runs out, a call returns an error and loses nothing. */
#define _XOPEN_SOURCE 700
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check.h"

enum { PARAMS = 30000, CHAINS = 100000 };

static struct rlimit unlimited;

static void allow(size_t more_bytes) {
  FILE *statm = fopen("/proc/self/statm", "r");
  size_t pages;
  CHECK(statm && fscanf(statm, "%zu", &pages) == 1 && !fclose(statm));
  const struct rlimit limit = {pages * (size_t)sysconf(_SC_PAGESIZE) + more_bytes, unlimited.rlim_max};
  CHECK(!setrlimit(RLIMIT_AS, &limit));
}

static void summarise_many_parameters(const double *values, size_t room) {
  mcd_draws *draws;
  mcd_table *table;
  OK(mcd_draws_view(values, 10, 4, PARAMS, 1, 10, 1, &draws));
  allow(room);
  const int32_t code = mcd_error_code(mcd_summary(draws, NULL, &table));
  CHECK(code == MCD_ERROR_OUT_OF_MEMORY || (code == MCD_OK && mcd_table_rows(table) == PARAMS));
}

static void append_without_end(const double *values, size_t room, size_t chains, int bounded) {
  mcd_draws *draws;
  mcd_error *error;
  size_t appended = 0, held = 0, count;
  OK(bounded ? mcd_draws_new_bounded(chains, 3, NULL, &draws) : mcd_draws_new(chains, 3, &draws));
  allow(room);
  while (!(error = mcd_draws_append(draws, appended % chains, values, 3))) appended++;
  FAILS(error, MCD_ERROR_OUT_OF_MEMORY, "memory");
  for (size_t chain = 0; chain < chains; chain++) {
    OK(mcd_draws_n_draws(draws, chain, &count));
    held += count;
  }
  CHECK(held == appended);
}

int main(void) {
  double *values = noise(PARAMS + 40);
  CHECK(!getrlimit(RLIMIT_AS, &unlimited));
  OK(mcd_set_threads(1));
  for (size_t room = 200000; room < 6000000; room += 290000) {
    for (int scene = 0; scene < 4; scene++) {
      int status;
      const pid_t child = fork();
      if (child == 0) {
        if (scene == 0) summarise_many_parameters(values, room);
        if (scene == 1) append_without_end(values, room, 1, 0);
        if (scene == 2) append_without_end(values, room, CHAINS, 0);
        if (scene == 3) append_without_end(values, room, 1000, 1);
        _exit(0);
      }
      CHECK(child > 0 && waitpid(child, &status, 0) == child && status == 0);
    }
  }
  free(values);
  return finish();
}
