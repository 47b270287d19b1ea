/* If some or all of the threads cannot be started, the calling thread does the work, with the same results. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <sched.h>
#include <unistd.h>

#include "pool.h"

enum { THREADS = 4 };

static int allowed, refused;

/* The library's calls come here. */
int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*start)(void *), void *argument) {
  int (*real)(pthread_t *, const pthread_attr_t *, void *(*)(void *), void *);
  void *address = dlsym(RTLD_NEXT, "pthread_create");
  memcpy(&real, &address, sizeof real);
  if (allowed-- > 0) return real(thread, attributes, start, argument);
  refused++;
  return EAGAIN;
}

int main(void) {
  mcd_draws *draws = many_draws();
  alarm(300); /* a hang becomes a failure */
  OK(mcd_set_threads(1));
  char *expected = summarise(draws);
  OK(mcd_set_threads(THREADS));
  for (int started = 0; started < THREADS; started++) {
    allowed = started;
    check_summary(draws, expected);
    CHECK(refused == started + 1);
    /* Those that did start have been joined, though the system may list them a moment longer. */
    while (running_threads() > 1) sched_yield();
  }
  allowed = THREADS;
  check_summary(draws, expected);
  CHECK(running_threads() == 1 + THREADS);
  mcd_draws_free(draws);
  free(expected);
  return finish();
}
