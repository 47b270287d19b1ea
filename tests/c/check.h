/* What the C tests share. A test prints "ok" and nothing else. */
#ifndef CHECK_H
#define CHECK_H

#include <mcdiag.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition) ((condition) ? (void)0 : fail(__FILE__, __LINE__, #condition))
#define OK(call) expect(__FILE__, __LINE__, call, MCD_OK, "")
#define FAILS(call, code, word) expect(__FILE__, __LINE__, call, code, word)

static inline void fail(const char *file, int line, const char *what) {
  fprintf(stderr, "%s:%d: %s\n", file, line, what);
  exit(1);
}

static inline void expect(const char *file, int line, mcd_error *error, int32_t code, const char *word) {
  if (mcd_error_code(error) != code || !strstr(mcd_error_message(error), word)) {
    fail(file, line, error ? mcd_error_message(error) : "no error");
  }
  mcd_error_free(error);
}

/* Uniform numbers, the same on every call. The caller frees them. */
static inline double *noise(size_t count) {
  double *values = (double *)malloc(count * sizeof *values);
  uint64_t state = 1;
  CHECK(values);
  for (size_t i = 0; i < count; i++) {
    state = state * 6364136223846793005u + 1442695040888963407u;
    values[i] = (double)(state >> 11) / 9007199254740992.0;
  }
  return values;
}

static inline int finish(void) {
  OK(mcd_set_threads(1));
  puts("ok");
  return 0;
}

#endif
