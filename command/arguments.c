#include "arguments.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "output.h"

/* Flags that stand for an option of the library. */
static const struct {
  const char *flag, *name;
  int owner;
} PASSED_ON[] = {
    {"--skip", "skip", FOR_WINDOW},
    {"--skip-fraction", "skip_fraction", FOR_WINDOW},
    {"--thin", "thin", FOR_WINDOW},
    {"--chains", "chains", FOR_WINDOW},
    {"--separator", "separator", FOR_READER},
    {"--decimal", "decimal", FOR_READER},
    {"--encoding", "encoding", FOR_READER},
    {"--min-draws", "min_draws", FOR_MONITOR},
};

typedef struct {
  arguments given;
  /* The flag in hand, what followed its `=`, and the words after it. */
  const char *flag;
  char *attached, **rest;
  /* Whom the next --option is for. */
  int owner;
} parser;

static bool is(const parser *p, const char *flag) { return strcmp(p->flag, flag) == 0; }

static char *value(parser *p) {
  char *text = p->attached ? p->attached : *p->rest++;
  if (!text) fail(STATUS_USAGE, "%s needs a value", p->flag);
  p->attached = NULL;
  return text;
}

static void set_once(parser *p, const char **text) {
  if (*text) fail(STATUS_USAGE, "%s is given twice", p->flag);
  *text = value(p);
}

static double number(parser *p, bool is_whole) {
  char *end;
  const char *text = value(p);
  const double result = strtod(text, &end);
  if (*end || !(result > 0 && result <= 1e15) || (is_whole && result != floor(result))) {
    fail(STATUS_USAGE, "%s must be a %s above 0, but is `%s`", p->flag, is_whole ? "whole number" : "number", text);
  }
  return result;
}

static void add(parser *p, int owner, const char *name, const char *text) {
  p->given.settings[p->given.n_settings++] = (setting){owner, name, text};
}

static void add_option(parser *p, int owner) {
  char *name = value(p), *equals = strchr(name, '=');
  if (!equals) fail(STATUS_USAGE, "%s takes NAME=VALUE, but got `%s`", p->flag, name);
  *equals = '\0';
  add(p, owner, name, equals + 1);
}

static void take_flag(parser *p) {
  arguments *given = &p->given;
  for (size_t i = 0; i < sizeof PASSED_ON / sizeof *PASSED_ON; i++) {
    if (is(p, PASSED_ON[i].flag)) {
      add(p, PASSED_ON[i].owner, PASSED_ON[i].name, value(p));
      return;
    }
  }
  if (is(p, "--run") || is(p, "-r")) {
    set_once(p, &given->diagnostic);
    p->owner = FOR_RESULT;
  } else if (is(p, "--until")) {
    p->owner = (int)given->n_rules;
    given->rules[given->n_rules++] = value(p);
  } else if (is(p, "--option") || is(p, "-o")) {
    add_option(p, p->owner);
  } else if (is(p, "--report")) {
    set_once(p, &given->report);
  } else if (is(p, "--report-option")) {
    add_option(p, FOR_REPORT);
  } else if (is(p, "--plot")) {
    set_once(p, &given->plot);
  } else if (is(p, "--plot-option")) {
    add_option(p, FOR_PLOT);
  } else if (is(p, "--format") || is(p, "-f")) {
    set_once(p, &given->format);
  } else if (is(p, "--parameters") || is(p, "-p")) {
    set_once(p, &given->parameters);
  } else if (is(p, "--describe")) {
    set_once(p, &given->describe);
  } else if (is(p, "--keep-warmup")) {
    add(p, FOR_READER, "keep_warmup", "1");
  } else if (is(p, "--stop-if-hopeless")) {
    add(p, FOR_MONITOR, "stop_if_hopeless", "1");
  } else if (is(p, "--interval")) {
    given->interval = number(p, false);
  } else if (is(p, "--max-seconds")) {
    given->max_seconds = number(p, false);
  } else if (is(p, "--max-draws")) {
    given->max_draws = number(p, true);
  } else if (is(p, "--threads")) {
    given->threads = number(p, true);
  } else if (is(p, "--follow")) {
    given->follow = true;
  } else if (is(p, "--quiet") || is(p, "-q")) {
    given->quiet = true;
  } else if (is(p, "--list")) {
    given->list = true;
  } else if (is(p, "--help") || is(p, "-h")) {
    given->help = true;
  } else if (is(p, "--version")) {
    given->version = true;
  } else {
    fail(STATUS_USAGE, "unknown flag %s; see mcdiag --help. Give a diagnostic's options as -o NAME=VALUE", p->flag);
  }
}

bool has_settings(const arguments *given, int owner) {
  for (size_t i = 0; i < given->n_settings; i++) {
    if (given->settings[i].owner == owner) return true;
  }
  return false;
}

/* A flag that would be ignored is refused. */
static void check_combination(const arguments *given) {
  if (strcmp(given->format, "text") && strcmp(given->format, "csv") && strcmp(given->format, "json")) {
    fail(STATUS_USAGE, "--format must be text, csv or json, but is `%s`", given->format);
  }
  if (!given->follow && (given->interval || given->max_seconds || given->max_draws)) {
    fail(STATUS_USAGE, "--interval, --max-seconds and --max-draws apply only with --follow");
  }
  if (has_settings(given, FOR_MONITOR) && !given->n_rules) {
    fail(STATUS_USAGE, "--min-draws and --stop-if-hopeless apply only with --until");
  }
  if (has_settings(given, FOR_REPORT) && !given->report) fail(STATUS_USAGE, "--report-option needs --report");
  if (has_settings(given, FOR_PLOT) && !given->plot) fail(STATUS_USAGE, "--plot-option needs --plot");
  if (given->plot && !given->diagnostic) fail(STATUS_USAGE, "--plot needs --run, as in --run trace");
  if ((given->list || given->describe) && (given->n_files || given->n_settings || given->diagnostic)) {
    fail(STATUS_USAGE, "--list and --describe take no files, diagnostic or options");
  }
}

arguments parse_arguments(int argc, char **argv) {
  parser p = {.rest = argv + (argc > 0), .owner = FOR_RESULT};
  p.given.files = allocate((size_t)argc, sizeof *p.given.files);
  p.given.rules = allocate((size_t)argc, sizeof *p.given.rules);
  p.given.settings = allocate((size_t)argc, sizeof *p.given.settings);
  for (bool only_files = false; *p.rest;) {
    char *word = *p.rest++;
    if (only_files || word[0] != '-') {
      p.given.files[p.given.n_files++] = word;
    } else if (strcmp(word, "--") == 0) {
      only_files = true;
    } else if (strcmp(word, "-") == 0) {
      fail(STATUS_USAGE, "draws are read from files, not from standard input");
    } else {
      p.flag = word;
      p.attached = strchr(word, '=');
      if (p.attached) *p.attached++ = '\0';
      take_flag(&p);
      if (p.attached) fail(STATUS_USAGE, "%s takes no value", p.flag);
    }
  }
  if (!p.given.format) p.given.format = "text";
  check_combination(&p.given);
  return p.given;
}

void free_arguments(arguments *given) {
  free(given->files);
  free(given->rules);
  free(given->settings);
}
