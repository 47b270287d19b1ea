/* What a layer over the library builds on: copies of draws, options, tables and errors, and a monitor's schedule. */
#include <math.h>

#include "check.h"

/* Enough for stored chains to have sealed blocks and a tail. */
enum { DRAWS = 7000, PARAMS = 5, SIZE = DRAWS * PARAMS };

/* Chain 1 of `draws` holds `rows`. */
static void copies_are_the_draws(const mcd_draws *draws, const double *rows) {
  const size_t first = 13, count = DRAWS - 20;
  const ptrdiff_t strides[][2] = {{PARAMS, 1}, {1, DRAWS}, {-PARAMS, -1}};
  double *array = (double *)calloc(SIZE, sizeof *array);
  CHECK(array);
  for (int i = 0; i < 3; i++) {
    double *start = strides[i][0] < 0 ? array + SIZE - 1 : array;
    size_t untouched = 0;
    for (size_t j = 0; j < SIZE; j++) array[j] = -1;
    OK(mcd_draws_copy(draws, 1, first, count, start, strides[i][0], strides[i][1]));
    for (ptrdiff_t d = 0; d < (ptrdiff_t)count; d++) {
      for (ptrdiff_t p = 0; p < PARAMS; p++) {
        CHECK(start[d * strides[i][0] + p * strides[i][1]] == rows[(first + d) * PARAMS + p]);
      }
    }
    for (size_t j = 0; j < SIZE; j++) untouched += array[j] == -1;
    CHECK(untouched == SIZE - count * PARAMS);
  }
  OK(mcd_draws_copy_parameter(draws, 1, 3, first, DRAWS - first, array));
  for (size_t d = first; d < DRAWS; d++) CHECK(array[d - first] == rows[d * PARAMS + 3]);

  array[0] = -1;
  OK(mcd_draws_copy(draws, 1, DRAWS, 0, NULL, 0, 0));
  FAILS(mcd_draws_copy(draws, 2, 0, 1, array, PARAMS, 1), MCD_ERROR_INVALID_ARGUMENT, "`chain`");
  FAILS(mcd_draws_copy(draws, 1, 1, DRAWS, array, PARAMS, 1), MCD_ERROR_INVALID_ARGUMENT, "7000, but is 1 + 7000");
  FAILS(mcd_draws_copy(draws, 1, SIZE_MAX, 2, array, PARAMS, 1), MCD_ERROR_INVALID_ARGUMENT, "`first_draw`");
  FAILS(mcd_draws_copy(draws, 1, 0, 2, array, 0, 1), MCD_ERROR_INVALID_ARGUMENT, "`draw_stride`");
  FAILS(mcd_draws_copy(draws, 1, 0, 2, array, PTRDIFF_MAX, 1), MCD_ERROR_INVALID_ARGUMENT, "larger than memory");
  FAILS(mcd_draws_copy(draws, 1, 0, 1, NULL, PARAMS, 1), MCD_ERROR_NULL_POINTER, "`values`");
  FAILS(mcd_draws_copy_parameter(draws, 1, PARAMS, 0, 1, array), MCD_ERROR_INVALID_ARGUMENT, "`parameter`");
  CHECK(array[0] == -1);
  free(array);
}

static void draws_are_copied(const double *values) {
  mcd_draws *stored, *view, *bounded;
  double value;
  OK(mcd_draws_new(2, PARAMS, &stored));
  for (size_t d = 0; d < DRAWS; d++) OK(mcd_draws_append(stored, 1, values + d * PARAMS, PARAMS));
  copies_are_the_draws(stored, values);
  OK(mcd_draws_view(values, DRAWS, 2, PARAMS, PARAMS, SIZE, 1, &view));
  copies_are_the_draws(view, values + SIZE);
  OK(mcd_draws_condense(view, NULL, &bounded));
  FAILS(mcd_draws_copy_parameter(bounded, 0, 0, 0, 1, &value), MCD_ERROR_UNSUPPORTED, "bounded");
  FAILS(mcd_draws_copy(NULL, 0, 0, 0, NULL, 1, 1), MCD_ERROR_NULL_POINTER, "`draws`");
  mcd_draws_free(stored);
  mcd_draws_free(view);
  mcd_draws_free(bounded);
}

static void tables_take_other_rows(const mcd_draws *draws) {
  const char *notes[] = {"Sorted."}, *text;
  double rows[] = {3, 0.5, 10, 0, 1, NAN, 10, MCD_FLAG_NON_FINITE};
  mcd_options *options, *copy;
  mcd_table *table, *other;

  OK(mcd_options_new(&options));
  OK(mcd_options_set_text(options, "columns", "mean"));
  OK(mcd_options_copy(options, &copy));
  OK(mcd_options_set_text(options, "columns", "mean,sd"));
  mcd_options_free(options);
  OK(mcd_summary(draws, copy, &table));
  mcd_options_free(copy);
  CHECK(mcd_table_columns(table) == 4);

  OK(mcd_table_with_rows(table, rows, 2, notes, 1, &other));
  OK(mcd_table_format(other, "csv", &text));
  CHECK(!strcmp(mcd_table_text(other, "parameter", 0), "p3") && mcd_table_column(other, "mean")[0] == 0.5);
  CHECK(!strcmp(mcd_table_text(other, "flags", 1), "non_finite") && !strcmp(mcd_table_note(other, 0), "Sorted."));
  mcd_table_free(other);
  OK(mcd_table_with_rows(table, NULL, 0, NULL, 0, &other));
  CHECK(mcd_table_rows(other) == 0 && mcd_table_column(other, "mean") && !mcd_table_note(other, 0));
  mcd_table_free(other);

  rows[7] = NAN;
  FAILS(mcd_table_with_rows(table, rows, 2, NULL, 0, &other), MCD_ERROR_INVALID_ARGUMENT, "row 1, which the column `flags`");
  rows[0] = PARAMS;
  FAILS(mcd_table_with_rows(table, rows, 1, NULL, 0, &other), MCD_ERROR_INVALID_ARGUMENT, "`parameter`");
  FAILS(mcd_table_with_rows(table, rows, SIZE_MAX, NULL, 0, &other), MCD_ERROR_INVALID_ARGUMENT, "`values`");
  mcd_table_free(table);
  OK(mcd_catalog_flags(&table));
  FAILS(mcd_table_with_rows(table, NULL, 0, NULL, 0, &other), MCD_ERROR_UNSUPPORTED, "text");
  mcd_table_free(table);
}

static void a_monitor_tells_its_schedule(const mcd_draws *draws) {
  mcd_options *options;
  mcd_monitor *monitor;
  mcd_table *status;
  size_t next;
  double seconds;
  int32_t verdict;

  OK(mcd_options_new(&options));
  OK(mcd_options_set_number(options, "min_draws", 10000));
  OK(mcd_options_set_number(options, "max_draws", 9000));
  OK(mcd_options_set_number(options, "max_seconds", 1e6));
  OK(mcd_monitor_new(options, &monitor));
  OK(mcd_monitor_next_check(monitor, &next, &seconds));
  CHECK(next == 0 && 0 < seconds && seconds <= 1e6);
  OK(mcd_monitor_check_condensed(monitor, draws, 0, &verdict));
  OK(mcd_monitor_next_check(monitor, &next, &seconds));
  CHECK(next == 9000 && verdict == MCD_CONTINUE);
  OK(mcd_monitor_check_condensed(monitor, draws, 8999, &verdict));
  CHECK(verdict == MCD_CONTINUE && mcd_monitor_verdict(monitor) == MCD_CONTINUE);
  OK(mcd_monitor_check_condensed(monitor, draws, 9000, &verdict));
  CHECK(verdict == MCD_BUDGET_SPENT && mcd_monitor_verdict(monitor) == MCD_BUDGET_SPENT);
  OK(mcd_monitor_status(monitor, &status));
  CHECK(strstr(mcd_table_note(status, 0), "`max_draws` is spent at 9000") && mcd_table_column(status, "draws")[0] == DRAWS);
  OK(mcd_monitor_next_check(monitor, &next, &seconds));
  CHECK(next == SIZE_MAX && isinf(seconds));
  FAILS(mcd_monitor_next_check(monitor, &next, NULL), MCD_ERROR_NULL_POINTER, "`seconds`");
  mcd_table_free(status);
  mcd_monitor_free(monitor);
  mcd_options_free(options);
}

int main(void) {
  double *values = noise(2 * SIZE);
  mcd_draws *draws;
  draws_are_copied(values);
  OK(mcd_draws_view(values, DRAWS, 2, PARAMS, PARAMS, SIZE, 1, &draws));
  tables_take_other_rows(draws);
  a_monitor_tells_its_schedule(draws);
  mcd_draws_free(draws);
  free(values);

  FAILS(mcd_error_new(MCD_ERROR_IO, "disk \xff full"), MCD_ERROR_IO, "disk \xef\xbf\xbd full");
  FAILS(mcd_error_new(-7, NULL), -7, "");
  CHECK(!mcd_error_new(MCD_OK, "fine"));
  return finish();
}
