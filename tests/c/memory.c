/* Wherever memory runs out, a call returns an error and loses nothing. */
#define _XOPEN_SOURCE 700
#include "child.h"

enum { PARAMS = 30000, CHAINS = 100000, MAX_CALLS = 200 };

static void allow(size_t more_bytes) {
  FILE *statm = fopen("/proc/self/statm", "r");
  size_t pages;
  CHECK(statm && fscanf(statm, "%zu", &pages) == 1 && !fclose(statm));
  cap_address_space(pages * (size_t)sysconf(_SC_PAGESIZE) + more_bytes);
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
  /* The first append sets memory aside for queries. */
  OK(mcd_draws_append(draws, appended++, values, 3));
  allow(room);
  while (!(error = mcd_draws_append(draws, appended % chains, values, 3))) appended++;
  FAILS(error, MCD_ERROR_OUT_OF_MEMORY, "memory");
  for (size_t chain = 0; chain < chains; chain++) {
    OK(mcd_draws_n_draws(draws, chain, &count));
    held += count;
  }
  CHECK(held == appended);
}

/* Leaves the heap with one gap of this size. */
static void fill_memory(size_t room) {
  static void *volatile kept;
  void *gap = kept = malloc(room);
  allow(0);
  for (size_t size = 1 << 20; size > 0; size = size > 1024 ? size / 2 : size - 8) {
    while ((kept = malloc(size))) continue;
  }
  free(gap);
}

/* The first tour has memory enough. In the others each call gives what it did then, or runs out. */
static struct {
  int32_t code;
  char *text;
} expected[MAX_CALLS];
static char files[2][32] = {"/tmp/mcdiag-XXXXXX", "/tmp/mcdiag-XXXXXX"};
static const char *const paths[] = {files[0], files[1]};
static size_t calls;
static int is_first_tour = 1;

/* Whether the call succeeded. Its result, if any, is `*text`. */
static int went(mcd_error *error, const char *const *text) {
  const int32_t code = mcd_error_code(error);
  const char *result = error || !text ? mcd_error_message(error) : *text;
  CHECK(calls < MAX_CALLS);
  if (is_first_tour) {
    expected[calls].code = code;
    expected[calls].text = strdup(result);
  }
  CHECK(code == MCD_ERROR_OUT_OF_MEMORY || (code == expected[calls].code && !strcmp(result, expected[calls].text)));
  mcd_error_free(error);
  calls++;
  return code == MCD_OK;
}

static void write_and_plot(mcd_error *error, mcd_table *const *table) {
  const size_t next = calls + 3;
  const char *text;
  char *svg;
  if (went(error, NULL)) {
    went(mcd_table_format(*table, "json", &text), &text);
    if (went(mcd_table_plot(*table, NULL, &svg), (const char *const *)&svg)) mcd_text_free(svg);
    mcd_table_free(*table);
  }
  calls = next;
}

static void tour(const mcd_draws *draws, const mcd_table *catalog, mcd_monitor *monitor) {
  mcd_table *table;
  mcd_draws *copy;
  char *html;
  int32_t verdict;
  calls = 0;
  for (size_t row = 0; row < mcd_table_rows(catalog); row++) {
    write_and_plot(mcd_run(draws, mcd_table_text(catalog, "name", row), NULL, &table), &table);
  }
  write_and_plot(mcd_catalog_options("rhat", &table), &table);
  if (went(mcd_report(draws, NULL, &html), (const char *const *)&html)) mcd_text_free(html);
  if (went(mcd_draws_condense(draws, NULL, &copy), NULL)) mcd_draws_free(copy);
  if (went(mcd_draws_merge(&draws, 1, &copy), NULL)) mcd_draws_free(copy);
  went(mcd_draws_save(draws, paths[0]), NULL);
  for (size_t i = 0; i < 2; i++) {
    if (went(mcd_draws_read(&paths[i], 1, NULL, &copy), NULL)) mcd_draws_free(copy);
  }
  went(mcd_monitor_check(monitor, draws, &verdict), NULL);
  went(mcd_draws_append(NULL, 0, NULL, 0), NULL);
}

static void make_every_call(const double *values) {
  mcd_draws *draws;
  mcd_table *catalog;
  mcd_monitor *monitor;
  for (size_t i = 0; i < 2; i++) {
    const char csv[] = "chain,a,b\n1,2,3\n2,4,5\n";
    const int file = mkstemp(files[i]);
    CHECK(file >= 0 && write(file, csv, strlen(csv)) > 0 && !close(file));
  }
  OK(mcd_draws_view(values, 120, 4, 3, 12, 3, 1, &draws));
  OK(mcd_catalog_diagnostics(&catalog));
  OK(mcd_monitor_new(NULL, &monitor));
  tour(draws, catalog, monitor);
  is_first_tour = 0;
  OK(mcd_monitor_add_rule(monitor, "multivariate_ess", NULL));
  for (size_t room = 1; room < 3000000; room += room < 60000 ? 3 * room : room / 8) {
    IN_CHILD(fill_memory(room); tour(draws, catalog, monitor));
  }
  CHECK(!remove(paths[0]) && !remove(paths[1]));
}

/* The marks of long chains take more than the room that any call leaves for small things. */
static void plot_long_chains(const double *values) {
  mcd_draws *draws;
  mcd_table *table;
  char *svg;
  OK(mcd_draws_view(values, 600, 4, 1, 4, 1, 1, &draws));
  OK(mcd_trace(draws, NULL, &table));
  for (size_t room = 70000; room < 300000; room += 4000) {
    IN_CHILD(fill_memory(room); FAILS(mcd_table_plot(table, NULL, &svg), MCD_ERROR_OUT_OF_MEMORY, "memory"));
  }
}

int main(void) {
  double *values = noise(PARAMS + 40);
  OK(mcd_set_threads(1));
  for (size_t room = 200000; room < 6000000; room += 290000) {
    IN_CHILD(summarise_many_parameters(values, room));
    IN_CHILD(append_without_end(values, room, 1, 0));
    IN_CHILD(append_without_end(values, room, CHAINS, 0));
    IN_CHILD(append_without_end(values, room, 1000, 1));
  }
  plot_long_chains(values);
  make_every_call(values);
  free(values);
  return finish();
}
