/* The library's diagnostics of a trace, for R's .C. */
#include <mcdiag.h>
#include <string.h>

/* `trace` has the dimensions in `shape`: element, iteration and chain. `option` is a name and a text, or empty. The
 * diagnostics "verdict" and "warmup" are a monitor's, and the others leave out `skip` draws. */
void reference(const double *trace, const int *shape, const int *is_bounded, char **diagnostic, char **option,
               char **column, const int *skip, double *out, int *code) {
  const size_t n_params = (size_t)shape[0], n_draws = (size_t)shape[1], n_chains = (size_t)shape[2];
  mcd_draws *draws = NULL;
  mcd_options *options = NULL;
  mcd_monitor *monitor = NULL;
  mcd_table *table = NULL;
  int32_t verdict = -1;
  mcd_error *error =
      *is_bounded ? mcd_draws_new_bounded(n_chains, n_params, NULL, &draws) : mcd_draws_new(n_chains, n_params, &draws);
  for (size_t chain = 0; !error && chain < n_chains; chain++) {
    error = mcd_draws_append_block(draws, chain, trace + chain * n_draws * n_params, n_draws, shape[0], 1);
  }
  if (!error) error = mcd_options_new(&options);
  if (!error && *option[0]) error = mcd_options_set_text(options, option[0], option[1]);
  if (!error) error = mcd_options_set_number(options, "skip", *skip);
  if (!strcmp(*diagnostic, "verdict") || !strcmp(*diagnostic, "warmup")) {
    if (!error) error = mcd_monitor_new(NULL, &monitor);
    if (!error) error = mcd_monitor_evaluate(monitor, draws, &verdict);
    *out = strcmp(*diagnostic, "verdict") ? (double)mcd_draws_warmup(draws) : verdict;
  } else {
    if (!error) error = mcd_run(draws, *diagnostic, options, &table);
    if (!error) memcpy(out, mcd_table_column(table, *column), n_params * sizeof *out);
  }
  *code = mcd_error_code(error);
  mcd_error_free(error);
  mcd_table_free(table);
  mcd_monitor_free(monitor);
  mcd_options_free(options);
  mcd_draws_free(draws);
}
