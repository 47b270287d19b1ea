/* Every kind of handle made, used and freed, in awkward orders and from other threads. */
#include <math.h>
#include <pthread.h>

#include "check.h"

static void *free_draws(void *draws) {
  mcd_draws_free(draws);
  return NULL;
}

static void a_table_outlives_its_draws_and_options(void) {
  const char *names[] = {"alpha", "beta"}, *text;
  mcd_draws *draws;
  mcd_options *options;
  mcd_table *table;
  pthread_t thread;
  size_t count;

  OK(mcd_draws_new(2, 2, &draws));
  CHECK(!strcmp(mcd_draws_name(draws, 1), "p1") && !mcd_draws_name(draws, 2));
  OK(mcd_draws_set_names(draws, names, 2));
  for (int i = 1; i <= 4; i++) {
    const double draw[] = {i, 7};
    OK(mcd_draws_append(draws, 0, draw, 2));
  }
  OK(mcd_draws_append_block(draws, 1, (const double[]){2, 3, 4, 5, 7, 7, 7, 7}, 4, 1, 4));
  OK(mcd_draws_append_block(draws, 1, NULL, 0, 1, 1));
  OK(mcd_draws_n_draws(draws, 1, &count));
  CHECK(count == 4 && mcd_draws_n_chains(draws) == 2 && mcd_draws_n_params(draws) == 2);

  OK(mcd_options_new(&options));
  OK(mcd_options_set_text(options, "method", "rank"));
  OK(mcd_options_set_text(options, "method", "unsplit"));
  OK(mcd_options_set_number(options, "skip", 3));
  OK(mcd_options_unset(options, "skip"));
  OK(mcd_rhat(draws, options, &table));
  OK(mcd_options_set_draws(options, "other", draws));
  CHECK(!pthread_create(&thread, NULL, free_draws, draws) && !pthread_join(thread, NULL));
  mcd_options_free(options);

  CHECK(mcd_table_rows(table) == 2 && mcd_table_columns(table) == 4);
  CHECK(fabs(mcd_table_column(table, "rhat")[0] - 1.024695) < 5e-7 && isnan(mcd_table_column(table, "rhat")[1]));
  CHECK(mcd_table_column(table, "flags")[1] == MCD_FLAG_CONSTANT);
  CHECK(!strcmp(mcd_table_text(table, "flags", 1), "constant") && !strcmp(mcd_table_text(table, "parameter", 1), "beta"));
  CHECK(!strcmp(mcd_table_column_name(table, 1), "rhat") && !strcmp(mcd_table_column_kind(table, "rhat"), "number"));
  CHECK(!mcd_table_column(table, "ess") && !mcd_table_column_name(table, 4) && !mcd_table_note(table, 0));
  CHECK(!mcd_table_text(table, "rhat", 0) && !mcd_table_text(table, "parameter", 2));
  OK(mcd_table_format(table, "json", &text));
  CHECK(strstr(text, "\"name\":\"alpha\""));
  mcd_table_free(table);
}

/* The listings are enough to call a diagnostic and to know its result. */
static void the_catalog_describes_what_runs(void) {
  double *values = noise(5 * 400 * 3);
  const char *names[] = {"energy__", "divergent__", "treedepth__"};
  mcd_draws *draws;
  mcd_table *diagnostics, *flags;
  size_t ran = 0;

  OK(mcd_draws_view(values, 400, 5, 3, 15, 3, 1, &draws));
  OK(mcd_draws_set_names(draws, names, 3));
  OK(mcd_catalog_diagnostics(&diagnostics));
  for (size_t row = 0; row < mcd_table_rows(diagnostics); row++) {
    const char *name = mcd_table_text(diagnostics, "name", row);
    mcd_table *options, *columns, *table;
    mcd_error *error = mcd_run(draws, name, NULL, &table);
    OK(mcd_catalog_options(name, &options));
    OK(mcd_catalog_columns(name, &columns));
    CHECK(mcd_table_rows(options) >= 3 && mcd_table_text(options, "valid", 0));
    if (error) {
      /* It has a required option, or wants other draws. */
      CHECK(mcd_error_code(error) == MCD_ERROR_INVALID_OPTION || mcd_error_code(error) == MCD_ERROR_UNSUITABLE_DRAWS);
      mcd_error_free(error);
    } else {
      /* A trajectory also has the columns of the diagnostic that it follows. */
      CHECK(mcd_table_columns(table) == mcd_table_rows(columns) || !strcmp(name, "trajectory"));
      for (size_t column = 0; column < mcd_table_rows(columns); column++) {
        const char *heading = mcd_table_text(columns, "name", column);
        CHECK(!strcmp(mcd_table_column_kind(table, heading), mcd_table_text(columns, "kind", column)));
      }
      mcd_table_free(table);
      ran++;
    }
    mcd_table_free(options);
    mcd_table_free(columns);
  }
  /* Most of the others need a model, and tests/c/model.c runs those. */
  CHECK(ran > mcd_table_rows(diagnostics) / 2);
  OK(mcd_catalog_flags(&flags));
  CHECK(mcd_table_column(flags, "value")[2] == MCD_FLAG_TOO_SHORT && !strcmp(mcd_table_text(flags, "name", 2), "too_short"));
  mcd_table_free(flags);
  mcd_table_free(diagnostics);
  mcd_draws_free(draws);
  free(values);
}

int main(void) {
  CHECK(!strcmp(mcd_version(), MCD_VERSION) && mcd_version_number() == MCD_VERSION_NUMBER);
  CHECK(strstr("avx512 avx2 sse4.2 portable", mcd_simd()) && mcd_threads() >= 1);
  a_table_outlives_its_draws_and_options();
  the_catalog_describes_what_runs();
  return finish();
}
