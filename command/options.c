#include "options.h"

#include <stdlib.h>
#include <string.h>

#include "output.h"

size_t row_named(const mcd_table *table, const char *name) {
  size_t row = 0;
  while (row < mcd_table_rows(table) && strcmp(mcd_table_text(table, "name", row), name) != 0) row++;
  return row;
}

/* Reads numbers between commas or spaces into a new array. The count is 0 if the text is anything else. */
static double *parse_numbers(const char *text, size_t *count) {
  double *numbers = allocate(strlen(text) / 2 + 1, sizeof *numbers);
  for (*count = 0;;) {
    char *end;
    const double number = strtod(text, &end);
    if (end == text || (*end && *end != ',' && *end != ' ')) break;
    numbers[(*count)++] = number;
    text = end + strspn(end, " ");
    if (!*text) return numbers;
    if (*text == ',') text++;
  }
  *count = 0;
  return numbers;
}

/* The files are named between commas. */
static void set_draws(mcd_options *options, const char *name, const char *list) {
  char *copy = strcpy(allocate(strlen(list) + 1, 1), list);
  const char **paths = allocate(strlen(list) / 2 + 1, sizeof *paths);
  size_t count = 0;
  for (char *path = strtok(copy, ","); path; path = strtok(NULL, ",")) paths[count++] = path;
  if (!count) fail(STATUS_USAGE, "option `%s` must name files, between commas", name);
  mcd_draws *draws;
  check(mcd_draws_read(paths, count, NULL, &draws));
  check(mcd_options_set_draws(options, name, draws));
  mcd_draws_free(draws);
  free(paths);
  free(copy);
}

/* A value that does not suit its kind is set as it is, for the library to say what would be right. */
static void set_option(mcd_options *options, const setting *option, const mcd_table *listed) {
  const char *kind = mcd_table_text(listed, "kind", row_named(listed, option->name)), *text = option->value;
  if (!kind) kind = "";
  if (strcmp(kind, "model") == 0) fail(STATUS_USAGE, "a model is code, which cannot be given on the command line");
  if (strcmp(kind, "draws") == 0) {
    set_draws(options, option->name, text);
    return;
  }
  const bool is_text = strcmp(kind, "text") == 0 || strcmp(kind, "choice") == 0 || strcmp(option->name, "title") == 0;
  if (!*kind || strcmp(kind, "boolean") == 0) {
    if (strcmp(text, "true") == 0 || strcmp(text, "yes") == 0) text = "1";
    if (strcmp(text, "false") == 0 || strcmp(text, "no") == 0) text = "0";
  }
  size_t count;
  double *numbers = parse_numbers(text, &count);
  check(count && !is_text ? mcd_options_set_numbers(options, option->name, numbers, count)
                          : mcd_options_set_text(options, option->name, text));
  free(numbers);
}

void set_options(mcd_options *options, const arguments *given, int owner, const mcd_table *listed) {
  for (size_t i = 0; i < given->n_settings; i++) {
    if (given->settings[i].owner == owner) set_option(options, &given->settings[i], listed);
  }
}

/* Whether an option of a diagnostic or a rule refers to columns, or pairs them with those of a second set of draws. */
static bool refers_to_columns(const arguments *given, const setting *option) {
  mcd_table *listed = NULL;
  if (option->owner >= 0) check(mcd_catalog_rule_options(given->rules[option->owner], &listed));
  if (option->owner == FOR_RESULT) check(mcd_catalog_options(given->diagnostic ? given->diagnostic : "assess", &listed));
  const char *kind = mcd_table_text(listed, "kind", row_named(listed, option->name));
  const bool refers = kind && (strcmp(kind, "parameters") == 0 || strcmp(kind, "draws") == 0);
  mcd_table_free(listed);
  return refers;
}

/* Whether the reader can leave out what --parameters does not list. */
static bool reads_selection(const arguments *given) {
  for (size_t i = 0; given->parameters && i < given->n_settings; i++) {
    if (refers_to_columns(given, &given->settings[i])) return false;
  }
  return given->parameters != NULL;
}

mcd_options *reader_options(const arguments *given) {
  mcd_options *options;
  mcd_table *listed;
  check(mcd_options_new(&options));
  check(mcd_catalog_read_options(&listed));
  set_options(options, given, FOR_READER, listed);
  if (given->follow) check(mcd_options_set_number(options, "follow", 1));
  if (reads_selection(given)) {
    set_option(options, &(setting){FOR_READER, "parameters", given->parameters}, listed);
    /* The verdict counts divergences, whichever parameters it is about. */
    check(mcd_options_set_number(options, "keep_sampler_columns", 1));
  }
  mcd_table_free(listed);
  return options;
}

mcd_options *window_options(const arguments *given) {
  mcd_options *options;
  check(mcd_options_new(&options));
  set_options(options, given, FOR_WINDOW, NULL);
  if (!given->parameters) return options;

  /* The reader has put the listed parameters first, so their indices now count from 0. */
  size_t count;
  double *indices = parse_numbers(given->parameters, &count);
  const size_t moved = reads_selection(given) ? count : 0;
  for (size_t i = 0; i < moved; i++) indices[i] = (double)i;
  check(count ? mcd_options_set_numbers(options, "parameters", indices, count)
              : mcd_options_set_text(options, "parameters", given->parameters));
  free(indices);
  return options;
}

mcd_options *rule_options(const arguments *given, size_t rule) {
  mcd_table *listed;
  check(mcd_catalog_rule_options(given->rules[rule], &listed));
  mcd_options *options = window_options(given);
  set_options(options, given, (int)rule, listed);
  mcd_table_free(listed);
  return options;
}

mcd_options *diagnostic_options(const arguments *given, const char *diagnostic) {
  mcd_table *listed, *other = NULL;
  check(mcd_catalog_options(diagnostic, &listed));
  if (!given->diagnostic) check(mcd_catalog_options(strcmp(diagnostic, "assess") ? "assess" : "summary", &other));
  mcd_options *options = window_options(given);
  /* It reads the sampler's columns, which are kept whatever is listed. */
  if (strcmp(diagnostic, "hmc") == 0) check(mcd_options_unset(options, "parameters"));
  /* People look for the parameters. Scripts read the other formats, and may count on every row. */
  if (strcmp(diagnostic, "summary") == 0 && strcmp(given->format, "text") == 0) {
    check(mcd_options_set_number(options, "sampler_columns", 0));
  }
  for (size_t i = 0; i < given->n_settings; i++) {
    const setting *option = &given->settings[i];
    const bool is_listed = row_named(listed, option->name) < mcd_table_rows(listed);
    const bool is_for_other = !is_listed && row_named(other, option->name) < mcd_table_rows(other);
    if (option->owner == FOR_RESULT && !is_for_other) set_option(options, option, listed);
  }
  mcd_table_free(other);
  mcd_table_free(listed);
  return options;
}
