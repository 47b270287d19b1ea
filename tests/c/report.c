/* Plots and the report: who owns the text, and misuse. */
#include "check.h"

int main(void) {
  mcd_draws *draws;
  mcd_table *table, *listing, *empty, *figure;
  char *svg = NULL, *html = NULL;
  OK(mcd_draws_new(2, 1, &draws));
  for (size_t i = 0; i < 100; i++) {
    const double value = (double)(i * 37 % 101);
    OK(mcd_draws_append(draws, i % 2, &value, 1));
  }
  OK(mcd_trace(draws, NULL, &table));

  FAILS(mcd_table_plot(NULL, NULL, &svg), MCD_ERROR_NULL_POINTER, "`table`");
  FAILS(mcd_table_plot(table, NULL, NULL), MCD_ERROR_NULL_POINTER, "`svg`");
  FAILS(mcd_report(NULL, NULL, &html), MCD_ERROR_NULL_POINTER, "`draws`");
  FAILS(mcd_report(draws, NULL, NULL), MCD_ERROR_NULL_POINTER, "`html`");
  CHECK(!svg && !html);

  OK(mcd_report(draws, NULL, &html));
  mcd_draws_free(draws);
  OK(mcd_table_plot(table, NULL, &svg));
  mcd_table_free(table);
  CHECK(strstr(svg, "<svg") == svg && strstr(html, "</html>\n"));
  mcd_text_free(svg);
  mcd_text_free(html);
  mcd_text_free(NULL);

  const char *columns[] = {"parameter", "draw", "value"}, *names[] = {"mu"};
  const double rows[] = {0, 0, 1.5, 0, 1, 2.5};
  FAILS(mcd_table_new(NULL, NULL, columns, 3, names, 1, &empty), MCD_ERROR_NULL_POINTER, "`diagnostic`");
  FAILS(mcd_table_new("trace", NULL, NULL, 3, names, 1, &empty), MCD_ERROR_NULL_POINTER, "`columns`");
  FAILS(mcd_table_new("trace", NULL, columns, 3, names, 1, NULL), MCD_ERROR_NULL_POINTER, "`out`");
  OK(mcd_table_new("trace", NULL, columns, 3, names, 1, &empty));
  OK(mcd_table_with_rows(empty, rows, 2, NULL, 0, &table));
  mcd_table_free(empty);
  FAILS(mcd_table_figure(NULL, NULL, &figure), MCD_ERROR_NULL_POINTER, "`table`");
  FAILS(mcd_table_figure(table, NULL, NULL), MCD_ERROR_NULL_POINTER, "`out`");
  OK(mcd_table_figure(table, NULL, &figure));
  mcd_table_free(table);
  const size_t last = mcd_table_rows(figure) - 1;
  CHECK(!strcmp(mcd_table_text(figure, "kind", last), "path") && mcd_table_column(figure, "y")[last] == 2.5);
  CHECK(!strcmp(mcd_table_text(figure, "parameter", last), "mu"));
  mcd_table_free(figure);

  OK(mcd_catalog_plot_options(&listing));
  CHECK(strcmp(mcd_table_text(listing, "name", 0), "parameters") == 0);
  mcd_table_free(listing);
  OK(mcd_catalog_report_options(&listing));
  CHECK(strcmp(mcd_table_text(listing, "name", 0), "title") == 0);
  mcd_table_free(listing);
  return finish();
}
