/* Progress rises from 0 to 1 on the calling thread, and the callback can cancel at any point. */
#include <pthread.h>

#include "check.h"

typedef struct {
  pthread_t caller;
  int calls, cancel_at;
  double last;
} watch;

static int32_t report(void *user, double fraction) {
  watch *seen = user;
  CHECK(pthread_equal(seen->caller, pthread_self()));
  CHECK(seen->calls ? seen->last <= fraction && fraction <= 1 : fraction == 0);
  seen->last = fraction;
  return ++seen->calls == seen->cancel_at;
}

static int32_t cancel_once_begun(void *user, double fraction) {
  *(double *)user = fraction;
  return fraction > 0;
}

int main(void) {
  double *values = noise(4000), reached;
  mcd_draws *small, *endless;
  mcd_options *options;

  /* With a stride of 0 the parameters share their draws, so the second handle is many seconds of work. */
  OK(mcd_draws_view(values, 1000, 4, 20, 1, 1000, 0, &small));
  OK(mcd_draws_view(values, 1000, 4, 1000000, 1, 1000, 0, &endless));
  OK(mcd_options_new(&options));
  for (size_t threads = 1; threads <= 2; threads++) {
    watch seen = {pthread_self(), 0, 0, 0};
    mcd_table *table = NULL;
    OK(mcd_set_threads(threads));
    OK(mcd_options_set_progress(options, report, &seen));
    for (seen.cancel_at = 1; seen.cancel_at <= 3; seen.cancel_at++) {
      seen.calls = 0;
      FAILS(mcd_summary(endless, options, &table), MCD_ERROR_CANCELLED, "cancelled");
      CHECK(!table && seen.calls == seen.cancel_at);
    }
    seen.calls = seen.cancel_at = 0;
    OK(mcd_summary(small, options, &table));
    CHECK(seen.calls >= 2 && seen.last == 1);
    mcd_table_free(table);

    OK(mcd_options_set_progress(options, cancel_once_begun, &reached));
    FAILS(mcd_summary(endless, options, &table), MCD_ERROR_CANCELLED, "cancelled");
    CHECK(0 < reached && reached < 1);
    OK(mcd_options_set_progress(options, NULL, NULL));
    OK(mcd_summary(small, options, &table));
    mcd_table_free(table);
  }
  mcd_options_free(options);
  mcd_draws_free(small);
  mcd_draws_free(endless);
  free(values);
  return finish();
}
