/* Null pointers and impossible sizes give errors that name the argument, and leave `*out` alone. */
#include "check.h"

#define REFUSES_NULL(call, argument) FAILS(call, MCD_ERROR_NULL_POINTER, "`" argument "`")
#define REFUSES(call, word) FAILS(call, MCD_ERROR_INVALID_ARGUMENT, word)

int main(void) {
  const double values[4] = {1, 2, 3, 4};
  const char *with_null[] = {"a", NULL}, *not_utf8[] = {"a", "caf\xe9"}, *text = NULL;
  mcd_draws *draws, *no_draws = NULL;
  mcd_options *options;
  mcd_table *table, *no_table = NULL;
  size_t count = 99;

  REFUSES_NULL(mcd_draws_new(1, 1, NULL), "out");
  REFUSES(mcd_draws_new(0, 1, &no_draws), "`n_chains`");
  REFUSES(mcd_draws_new(1, 0, &no_draws), "`n_params`");
  REFUSES(mcd_draws_new((size_t)-1, 1, &no_draws), "`n_chains`");
  FAILS(mcd_draws_new((size_t)1 << 50, 1, &no_draws), MCD_ERROR_OUT_OF_MEMORY, "memory");
  REFUSES_NULL(mcd_draws_view(NULL, 1, 1, 1, 1, 1, 1, &no_draws), "values");
  REFUSES(mcd_draws_view(values, 4, 1, 1, PTRDIFF_MIN, 1, 1, &no_draws), "strides");
  REFUSES(mcd_draws_view(values, (size_t)-1, 1, 1, 1, 1, 1, &no_draws), "strides");
  REFUSES(mcd_draws_view((const double *)((uintptr_t)values + 1), 1, 1, 1, 1, 1, 1, &no_draws), "aligned");

  OK(mcd_draws_new(1, 2, &draws));
  REFUSES_NULL(mcd_draws_append(NULL, 0, values, 2), "draws");
  REFUSES_NULL(mcd_draws_append(draws, 0, NULL, 2), "values");
  REFUSES(mcd_draws_append(draws, 0, NULL, 0), "`n_params`");
  REFUSES(mcd_draws_append(draws, 0, values, (size_t)-1), "`n_params`");
  REFUSES_NULL(mcd_draws_append_block(draws, 0, NULL, 1, 2, 1), "values");
  REFUSES(mcd_draws_append_block(draws, 1, values, 1, 2, 1), "`chain`");
  REFUSES_NULL(mcd_draws_set_names(draws, NULL, 2), "names");
  REFUSES_NULL(mcd_draws_set_names(draws, with_null, 2), "names[1]");
  REFUSES(mcd_draws_set_names(draws, not_utf8, 2), "UTF-8");
  REFUSES(mcd_draws_set_names(draws, with_null, 1), "`count`");
  REFUSES(mcd_draws_n_draws(draws, 1, &count), "`chain`");
  CHECK(count == 99 && !strcmp(mcd_draws_name(draws, 0), "p0"));
  OK(mcd_draws_n_draws(draws, 0, &count));
  CHECK(count == 0);

  REFUSES_NULL(mcd_options_new(NULL), "out");
  OK(mcd_options_new(&options));
  REFUSES_NULL(mcd_options_set_number(NULL, "skip", 1), "options");
  REFUSES_NULL(mcd_options_set_number(options, NULL, 1), "name");
  REFUSES_NULL(mcd_options_set_numbers(options, "chains", NULL, 1), "values");
  REFUSES(mcd_options_set_numbers(options, "chains", values, (size_t)-1), "`values`");
  REFUSES_NULL(mcd_options_set_text(options, "method", NULL), "value");
  REFUSES_NULL(mcd_options_set_draws(options, "score", NULL), "value");
  REFUSES_NULL(mcd_options_set_progress(NULL, NULL, NULL), "options");

  REFUSES_NULL(mcd_summary(NULL, NULL, &no_table), "draws");
  REFUSES_NULL(mcd_summary(draws, NULL, NULL), "out");
  REFUSES_NULL(mcd_run(draws, NULL, NULL, &no_table), "diagnostic");
  FAILS(mcd_catalog_options("sumary", &no_table), MCD_ERROR_UNKNOWN_NAME, "`summary`");
  REFUSES(mcd_set_threads((size_t)-1), "`count`");
  OK(mcd_summary(draws, options, &table));
  REFUSES_NULL(mcd_table_format(NULL, "csv", &text), "table");
  REFUSES_NULL(mcd_table_format(table, "csv", NULL), "out");
  FAILS(mcd_table_format(table, "cvs", &text), MCD_ERROR_UNKNOWN_NAME, "`csv`");
  CHECK(!no_draws && !no_table && !text);

  CHECK(!mcd_table_rows(NULL) && !mcd_table_columns(NULL) && !mcd_table_column(NULL, "mean"));
  CHECK(!mcd_table_column(table, NULL) && !mcd_table_text(NULL, "flags", 0) && !mcd_table_note(NULL, 0));
  CHECK(!mcd_draws_n_chains(NULL) && !mcd_draws_n_params(NULL) && !mcd_draws_name(NULL, 0));
  mcd_draws_free(NULL);
  mcd_options_free(NULL);
  mcd_table_free(NULL);

  mcd_table_free(table);
  mcd_options_free(options);
  mcd_draws_free(draws);
  return finish();
}
