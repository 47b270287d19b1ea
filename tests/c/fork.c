/* Threads start only when allowed, and a child that is forked after they have run gets the same results. */
#define _POSIX_C_SOURCE 200809L
#include <sys/wait.h>
#include <unistd.h>

#include "pool.h"

int main(void) {
  mcd_draws *draws = many_draws();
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
