#include "help.h"

#include <string.h>

#include "options.h"
#include "output.h"

enum { WIDTH = 100 };

static const char HELP[] =
    "Usage: mcdiag [FLAG]... FILE...\n"
    "Summarises MCMC draws, and says whether they can be used. The files are Stan CSV, plain CSV,\n"
    "CODA (the index first) or mcdiag snapshots.\n"
    "\n"
    "Results:\n"
    "  -r, --run NAME           print this diagnostic in place of the summary and the verdict\n"
    "  -o, --option NAME=VALUE  an option of the --run or --until before it, or else of the summary\n"
    "                           and the verdict; a list has commas\n"
    "  -f, --format FORMAT      text (the default), csv or json\n"
    "      --report FILE        also write an HTML page with the verdict, the summary and plots\n"
    "      --plot FILE          also draw the diagnostic of --run as SVG\n"
    "      --report-option NAME=VALUE, --plot-option NAME=VALUE   such as max_parameters=20\n"
    "  -q, --quiet              write only errors to standard error\n"
    "      --threads N          use at most N threads (default: one per core)\n"
    "\n"
    "Draws (indices count from 0):\n"
    "  -p, --parameters LIST    read only these, by name or index; theta stands for every theta[...]\n"
    "      --chains LIST        use only these\n"
    "      --skip N             drop the first N draws of each chain\n"
    "      --skip-fraction X    drop this leading share of each chain\n"
    "      --thin N             keep one draw in N\n"
    "      --keep-warmup        keep the warm-up that Stan saved\n"
    "      --separator NAME     tab, semicolon, bar, comma or space, where a file leaves doubt\n"
    "      --decimal NAME       point or comma, likewise\n"
    "      --encoding NAME      such as windows-1252, for files that are neither UTF-8 nor UTF-16\n"
    "\n"
    "A run in progress:\n"
    "      --follow             read on until the files are complete, or Ctrl-C; then print\n"
    "      --until RULE         stop once this rule holds, such as rhat_ess; may be repeated. Unless\n"
    "                           --skip is given, it finds the warm-up, which the results leave out\n"
    "      --min-draws N        but not before N draws per chain (default: 100)\n"
    "      --stop-if-hopeless   also stop once more draws will not help, as when chains stay apart\n"
    "      --max-draws N        stop following at N draws per chain\n"
    "      --max-seconds X      stop following after this time\n"
    "      --interval X         seconds between looks at the files (default: 1)\n"
    "\n"
    "Help:\n"
    "      --list               list the diagnostics and the stopping rules\n"
    "      --describe NAME      explain one of them, with its options\n"
    "  -h, --help               print this\n"
    "      --version            print the version\n"
    "\n"
    "Exit status:\n"
    "  0  the verdict finds no trouble; with --until, the rules hold; with --run, it ran\n"
    "  1  the verdict is against the draws, also in --run assess; with --until, a rule does not hold\n"
    "  2  a flag, name or option is wrong\n"
    "  3  a file cannot be read, or is refused\n"
    "  4  another failure, as when the draws do not suit the diagnostic or the output cannot be written\n";

void print_help(void) { fputs(HELP, stdout); }

/* Goes on from `column`, and indents further lines as far. */
static void print_wrapped(const char *text, int column) {
  for (int at = column; *text; text += strspn(text, " ")) {
    const int length = (int)strcspn(text, " ");
    if (at > column && at + 1 + length > WIDTH) {
      printf("\n%*s", column, "");
      at = column;
    }
    at += printf("%s%.*s", at > column ? " " : "", length, text);
    text += length;
  }
  putchar('\n');
}

static void print_names(const char *title, const mcd_table *table) {
  printf("%s:\n", title);
  for (size_t row = 0; row < mcd_table_rows(table); row++) {
    const char *plot = mcd_table_text(table, "plot", row);
    const int column = printf("  %-24s %c ", mcd_table_text(table, "name", row), plot && *plot ? '*' : ' ');
    print_wrapped(mcd_table_text(table, "description", row), column);
  }
}

void print_list(const char *format) {
  mcd_table *diagnostics, *rules;
  check(mcd_catalog_diagnostics(&diagnostics));
  check(mcd_catalog_rules(&rules));
  if (strcmp(format, "text") == 0) {
    print_names("Diagnostics, for --run (* has a plot)", diagnostics);
    print_names("\nStopping rules, for --until", rules);
  } else {
    fputs(formatted(diagnostics, format), stdout);
  }
  mcd_table_free(rules);
  mcd_table_free(diagnostics);
}

static void print_options(const mcd_table *options) {
  const char *title = "\nOptions:\n";
  for (size_t row = 0; row < mcd_table_rows(options); row++) {
    if (mcd_table_column(options, "window")[row]) continue;
    const bool is_required = mcd_table_column(options, "required")[row];
    printf("%s  %s: %s; %s%s\n      ", title, mcd_table_text(options, "name", row),
           mcd_table_text(options, "valid", row), is_required ? "required" : "default: ",
           mcd_table_text(options, "default", row));
    print_wrapped(mcd_table_text(options, "description", row), 6);
    title = "";
  }
}

static void print_manual(const mcd_table *catalog, size_t row, const mcd_table *options) {
  static const char *const PARTS[] = {"description", "definition", "reading", "misleads", "plot", "source"};
  for (size_t i = 0; i < sizeof PARTS / sizeof *PARTS; i++) {
    const char *text = mcd_table_text(catalog, PARTS[i], row);
    if (!text || !*text) continue;
    if (i > 0) putchar('\n');
    print_wrapped(text, strcmp(PARTS[i], "plot") ? 0 : printf("Plot: "));
  }
  print_options(options);
}

void print_description(const char *name, const char *format) {
  mcd_table *diagnostics, *rules, *options[2] = {NULL, NULL}, *columns;
  check(mcd_catalog_diagnostics(&diagnostics));
  check(mcd_catalog_rules(&rules));
  /* A diagnostic and a rule may share a name. */
  const size_t diagnostic = row_named(diagnostics, name), rule = row_named(rules, name);
  if (rule < mcd_table_rows(rules)) check(mcd_catalog_rule_options(name, &options[1]));
  if (diagnostic < mcd_table_rows(diagnostics) || !options[1]) check(mcd_catalog_options(name, &options[0]));

  if (strcmp(format, "text") != 0) {
    fputs(formatted(options[0] ? options[0] : options[1], format), stdout);
  } else {
    if (options[0]) {
      printf("mcdiag --run %s\n\n", name);
      print_manual(diagnostics, diagnostic, options[0]);
      check(mcd_catalog_columns(name, &columns));
      print_names("\nColumns", columns);
      mcd_table_free(columns);
    }
    if (options[1]) {
      printf("%smcdiag --until %s\n\n", options[0] ? "\n" : "", name);
      print_manual(rules, rule, options[1]);
    }
  }
  mcd_table_free(options[0]);
  mcd_table_free(options[1]);
  mcd_table_free(rules);
  mcd_table_free(diagnostics);
}
