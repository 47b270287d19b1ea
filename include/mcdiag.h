/* mcdiag: MCMC convergence diagnostics. MIT licence. Written by cbindgen from src/ffi; do not edit.
 *
 *     mcd_draws *draws;
 *     mcd_table *table;
 *     const char *text;
 *     mcd_draws_new(n_chains, n_params, &draws);           (check the error of each call)
 *     mcd_draws_append(draws, chain, values, n_params);    (once per draw)
 *     mcd_summary(draws, NULL, &table);
 *     mcd_table_column(table, "rhat");                     (one double per parameter)
 *     mcd_table_format(table, "text", &text);
 *     mcd_table_free(table);
 *     mcd_draws_free(draws);
 *
 * Errors. A call that can fail returns NULL on success, else an error that you free with mcd_error_free. A failed
 * call changes nothing, not even `*out`. Misuse is an error; awkward data is not. A parameter that is constant, not
 * finite or too short gets NaN and a reason in its row's `flags` column, and other parameters are unaffected.
 *
 * Pointers. A pointer must be NULL or valid for its type and stated length. NULL gives an error, or 0 or NULL from a
 * call that cannot fail; it is allowed for `options` (the defaults) and for an array of length 0. Strings are UTF-8
 * and end in NUL. Each handle is yours to free once, in any order and from any thread, when no call is using it.
 * Freeing NULL does nothing.
 *
 * Window options. Every diagnostic on draws takes these, and by default drops nothing:
 *   skip           leading draws to drop from each chain
 *   skip_fraction  the leading share to drop; with `skip` too, the one that drops more applies
 *   thin           keep one draw in this many
 *   chains         a list of chain indices
 *   parameters     a list of parameter indices, or text with names between commas ("mu,theta")
 *
 * Chains may differ in length. A comparison between chains uses their common leading part, and a method that
 * treats each chain alone uses it whole; the `draws` column says how many draws that was. Indices are 0-based.
 * Below, m is the number of chains, n the draws per chain, S = mn, and p the number of parameters.
 *
 * The library never prints, exits or unwinds into its caller, and works in a forked child.
 */

#ifndef MCDIAG_H
#define MCDIAG_H

#include <stddef.h>
#include <stdint.h>

/**
 * The version of this header. `mcd_version` and `mcd_version_number` give the library's.
 */
#define MCD_VERSION "0.1.0"
#define MCD_VERSION_NUMBER 1000

/**
 * The code of a NULL error, that is, of success. Codes never change, and later versions may add more.
 */
#define MCD_OK 0

/**
 * A required pointer was NULL.
 */
#define MCD_ERROR_NULL_POINTER 1

/**
 * An argument was out of range, of the wrong length, or not UTF-8.
 */
#define MCD_ERROR_INVALID_ARGUMENT 2

/**
 * No diagnostic or format has the given name.
 */
#define MCD_ERROR_UNKNOWN_NAME 3

/**
 * An option was unknown, missing, of the wrong type or out of range.
 */
#define MCD_ERROR_INVALID_OPTION 4

/**
 * The draws lack what the diagnostic needs, such as a second chain.
 */
#define MCD_ERROR_UNSUITABLE_DRAWS 5

/**
 * This kind of handle cannot do what was asked, such as append to a view.
 */
#define MCD_ERROR_UNSUPPORTED 6

/**
 * An allocation was refused.
 */
#define MCD_ERROR_OUT_OF_MEMORY 7

/**
 * The progress callback asked to stop.
 */
#define MCD_ERROR_CANCELLED 8

/**
 * A fault in this library. Please report it.
 */
#define MCD_ERROR_INTERNAL 9

/**
 * The parameter has a NaN or infinite draw, so its results are NaN.
 */
#define MCD_FLAG_NON_FINITE 1

/**
 * The draws have one value throughout, so whatever needs variation is NaN.
 */
#define MCD_FLAG_CONSTANT 2

/**
 * There are fewer draws than the statistic needs, so it is NaN.
 */
#define MCD_FLAG_TOO_SHORT 4

/**
 * At least one chain never moves. If none moves, R-hat is infinite.
 */
#define MCD_FLAG_CONSTANT_CHAIN 8

/**
 * The draws are so antithetic that the effective sample size was capped.
 */
#define MCD_FLAG_ESS_CAPPED 16

/**
 * A series derived from the draws (an indicator, or distances from the centre) is constant, as is usual for
 * few-valued draws. The diagnostic's definition says what stands in for it.
 */
#define MCD_FLAG_CONSTANT_TRANSFORM 32

/**
 * A sampler column that the statistic needs is absent, so it is NaN.
 */
#define MCD_FLAG_MISSING_COLUMN 64

/**
 * A covariance matrix is singular. The table's note names the parameters to leave out.
 */
#define MCD_FLAG_SINGULAR 128

/**
 * A search or fit ended without an answer. The diagnostic's definition says for what.
 */
#define MCD_FLAG_NOT_FOUND 256

/**
 * The lugsail correction could not be used, so the plain estimator stands in.
 */
#define MCD_FLAG_PLAIN_ESTIMATOR 512

/**
 * The region or threshold leaves a noticeable share of the draws uncontrolled.
 */
#define MCD_FLAG_MASS_LEFT_OUT 1024

/**
 * The chains fall into classes of states that do not lead to each other.
 */
#define MCD_FLAG_NOT_MIXING 2048

/**
 * The draws of several chains. Threads may append while others query: a query sees the draws that each chain had
 * when it began, and does not hold appends up.
 */
typedef struct mcd_draws mcd_draws;

/**
 * Why a call failed.
 */
typedef struct mcd_error mcd_error;

/**
 * Named values for a diagnostic. Setting a name again replaces its value. Names and values are checked by the
 * diagnostic that gets them, which refuses any that it does not take. Calls may share one handle, as long as
 * nothing sets it meanwhile.
 */
typedef struct mcd_options mcd_options;

/**
 * A result: named columns of doubles. It never changes, any thread may read it, and it owns every pointer that it
 * gives out. Later versions may add columns, so find them by name.
 */
typedef struct mcd_table mcd_table;

/**
 * Is told the share of a call that is done, from 0 to 1, and returns 0 to go on or anything else to cancel. It must
 * return normally: no longjmp, and no exception.
 */
typedef int32_t (*mcd_progress_fn)(void *user, double fraction);

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * One of the `MCD_ERROR_` codes, or `MCD_OK` for NULL.
 */
int32_t mcd_error_code(const mcd_error *error);

/**
 * What went wrong and what would be right, in English. The error owns the text. For NULL it is empty.
 */
const char *mcd_error_message(const mcd_error *error);

/**
 * Frees an error.
 */
void mcd_error_free(mcd_error *error);

/**
 * The version of the library that is running, as "major.minor.patch". Never free it.
 */
const char *mcd_version(void);

/**
 * That version as major * 1000000 + minor * 1000 + patch. A program can use any library whose number is at least
 * the `MCD_VERSION_NUMBER` that it was compiled with.
 */
int32_t mcd_version_number(void);

/**
 * Sets how many threads later calls may use, for the whole process: 1 starts no thread, and 0 (the default) means
 * one per core. Results do not depend on it. Threads start with the first call large enough to need them, and
 * end when the count changes, so setting 1 releases them.
 */
mcd_error *mcd_set_threads(size_t count);

/**
 * How many threads a call may use.
 */
size_t mcd_threads(void);

/**
 * The vector instructions of the library's own kernels: "avx512", "avx2" or "portable". They are the best that the
 * processor has, unless the environment variable MCDIAG_SIMD names a lesser set. Never free the text.
 */
const char *mcd_simd(void);

/**
 * Makes empty chains that keep a copy of what is appended. Free them with `mcd_draws_free`.
 */
mcd_error *mcd_draws_new(size_t n_chains, size_t n_params, mcd_draws **out);

/**
 * Makes a read-only handle on the caller's array, without copying it. Draw d of chain c and parameter p is
 * `values[d * draw_stride + c * chain_stride + p * param_stride]`; strides count doubles, and may be negative or 0.
 * The array must be alive, and must not change, during any call that reads the handle.
 */
mcd_error *mcd_draws_view(const double *values,
                          size_t n_draws,
                          size_t n_chains,
                          size_t n_params,
                          ptrdiff_t draw_stride,
                          ptrdiff_t chain_stride,
                          ptrdiff_t param_stride,
                          mcd_draws **out);

/**
 * Appends one draw to a chain. `n_params` is the length of `values`, and must be the handle's.
 */
mcd_error *mcd_draws_append(mcd_draws *draws, size_t chain, const double *values, size_t n_params);

/**
 * Appends `n_draws` draws to a chain: all of them, or on an error none. Parameter p of draw d is
 * `values[d * draw_stride + p * param_stride]`.
 */
mcd_error *mcd_draws_append_block(mcd_draws *draws,
                                  size_t chain,
                                  const double *values,
                                  size_t n_draws,
                                  ptrdiff_t draw_stride,
                                  ptrdiff_t param_stride);

/**
 * Names the parameters, which are otherwise "p0", "p1" and so on. `count` must be the handle's number of
 * parameters. The names are copied. Tables that already exist keep the old ones.
 */
mcd_error *mcd_draws_set_names(mcd_draws *draws, const char *const *names, size_t count);

/**
 * The name of a parameter, or NULL if there is no such parameter. The handle owns the text until it is freed or
 * its names are set again.
 */
const char *mcd_draws_name(const mcd_draws *draws, size_t parameter);

/**
 * The number of chains, or 0 for NULL.
 */
size_t mcd_draws_n_chains(const mcd_draws *draws);

/**
 * The number of parameters, or 0 for NULL.
 */
size_t mcd_draws_n_params(const mcd_draws *draws);

/**
 * Gives the number of draws that a chain has now.
 */
mcd_error *mcd_draws_n_draws(const mcd_draws *draws, size_t chain, size_t *out);

/**
 * Frees a handle. Its tables stay valid, and a view's array is left alone.
 */
void mcd_draws_free(mcd_draws *draws);

/**
 * Makes options that are all at their defaults. Free them with `mcd_options_free`.
 */
mcd_error *mcd_options_new(mcd_options **out);

/**
 * Sets a number, which also serves as a list of one. Yes and no are 1 and 0.
 */
mcd_error *mcd_options_set_number(mcd_options *options, const char *name, double value);

/**
 * Sets a list of numbers, which is copied.
 */
mcd_error *mcd_options_set_numbers(mcd_options *options, const char *name, const double *values, size_t count);

/**
 * Sets a text, which is copied.
 */
mcd_error *mcd_options_set_text(mcd_options *options, const char *name, const char *value);

/**
 * Sets a second set of draws. The options share them, so `value` may be freed at once; a view's array may not.
 */
mcd_error *mcd_options_set_draws(mcd_options *options, const char *name, const mcd_draws *value);

/**
 * Returns an option to its default. It need not have been set.
 */
mcd_error *mcd_options_unset(mcd_options *options, const char *name);

/**
 * Sets a callback for calls with these options, or removes it if `callback` is NULL. It runs on the calling thread
 * only: with 0 at the start, about every 25 ms after that, and with 1 at the end. A cancelled call returns
 * `MCD_ERROR_CANCELLED`. To cancel from another thread or a signal handler, have the callback read a flag.
 */
mcd_error *mcd_options_set_progress(mcd_options *options, mcd_progress_fn callback, void *user);

/**
 * Frees options.
 */
void mcd_options_free(mcd_options *options);

/**
 * The number of rows, or 0 for NULL.
 */
size_t mcd_table_rows(const mcd_table *table);

/**
 * The number of columns, or 0 for NULL.
 */
size_t mcd_table_columns(const mcd_table *table);

/**
 * The values of a column, one per row, or NULL if there is no such column.
 */
const double *mcd_table_column(const mcd_table *table, const char *name);

/**
 * The name of the column at `index`, or NULL past the last.
 */
const char *mcd_table_column_name(const mcd_table *table, size_t index);

/**
 * What a column holds, or NULL if there is no such column: "number"; "count" (whole numbers); "boolean" (1 or 0);
 * "index" (0-based); "parameter" (0-based, with names); "flags" (`MCD_FLAG_` bits); or "text" (read it with
 * `mcd_table_text`; its values are NaN). Any cell but a flag may be NaN.
 */
const char *mcd_table_column_kind(const mcd_table *table, const char *name);

/**
 * A cell as text: the name in a parameter column, the names of the set bits of a flags column (between `|`), or
 * the cell of a text column. NULL for other columns and past the last row.
 */
const char *mcd_table_text(const mcd_table *table, const char *name, size_t row);

/**
 * A remark on the table as a whole, in English, or NULL past the last. Most tables have none.
 */
const char *mcd_table_note(const mcd_table *table, size_t index);

/**
 * Gives the table written out, as a string that the table owns. `format` is "text" (aligned and rounded, for
 * people), "csv" or "json" (both with every digit).
 */
mcd_error *mcd_table_format(const mcd_table *table, const char *format, const char **out);

/**
 * Frees a table, and with it every pointer that it gave out.
 */
void mcd_table_free(mcd_table *table);

/**
 * Lists the diagnostics, a row each. Columns: name, family, description, needs_draws, min_chains, min_draws,
 * row_per, source, definition, reading, misleads, differences.
 */
mcd_error *mcd_catalog_diagnostics(mcd_table **out);

/**
 * Lists the options of a diagnostic, a row each. Columns: name, kind, required, window (whether it is a window
 * option), default, valid, description. The kinds "choice" and "text" are set as text; "number", "count",
 * "numbers" and "indices" as numbers; and "parameters" as either.
 */
mcd_error *mcd_catalog_options(const char *diagnostic, mcd_table **out);

/**
 * Lists the columns of a diagnostic's result, a row each. Columns: name, kind (as `mcd_table_column_kind` gives
 * it), description.
 */
mcd_error *mcd_catalog_columns(const char *diagnostic, mcd_table **out);

/**
 * Lists the bits of the `flags` column, a row each. Columns: name, value, description.
 */
mcd_error *mcd_catalog_flags(mcd_table **out);

/**
 * Runs a diagnostic by name: `mcd_run(draws, "rhat", options, &table)` is `mcd_rhat(draws, options, &table)`.
 * `options` may be NULL for the defaults, and `draws` for a diagnostic that needs none. Free the result with
 * `mcd_table_free`.
 */
mcd_error *mcd_run(const mcd_draws *draws, const char *diagnostic, const mcd_options *options, mcd_table **out);

/**
 * The standard summary: location, spread, Monte Carlo error, effective sample size and R-hat. Vehtari, Gelman,
 * Simpson, Carpenter & Bürkner (2021).
 *
 * Means, medians and quantiles (type 7) are taken on all draws pooled. The other columns are those of `mcse`,
 * `ess` and `rhat`. Below the minimum length only the columns that need more draws are NaN. Trust a parameter
 * when `rhat` is below 1.01 and both ESS are at least 100 per chain. Then report only the digits that the MCSE
 * supports.
 *
 * Needs 1 chain of 12 draws. Options:
 * - `columns`: The statistics to compute, between commas, as in `rhat,ess_bulk,ess_tail`. (text; default: all)
 *
 * A row per parameter. Columns:
 * - `parameter`: The parameter.
 * - `mean`: The mean.
 * - `sd`: The standard deviation.
 * - `median`: The median.
 * - `mad`: The median absolute deviation, times 1.4826.
 * - `q5`: The 5% quantile.
 * - `q95`: The 95% quantile.
 * - `mcse_mean`: The Monte Carlo standard error of the mean.
 * - `mcse_sd`: The Monte Carlo standard error of the standard deviation.
 * - `ess_bulk`: The effective sample size for the centre of the distribution.
 * - `ess_tail`: The effective sample size for the 5% and 95% quantiles.
 * - `rhat`: Rank-normalised split R-hat.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_summary(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * R-hat: whether the chains agree with each other. Vehtari, Gelman, Simpson, Carpenter & Bürkner (2021).
 *
 * `unsplit` is sqrt((n - 1)/n + var(chain means)/mean(chain variances)); it needs two chains of two draws.
 * `split` first makes two chains of each chain's first and last floor(n/2) draws. `rank` is the larger of
 * split R-hat on the normal scores of x and of |x - median|; if the latter is constant, the former stands
 * alone. A normal score is the standard normal quantile of (rank - 3/8)/(count + 1/4), with ties at their mean
 * rank. Near 1 when the chains agree. Above 1.01, run longer or reparameterise.
 *
 * Needs 1 chain of 4 draws. Options:
 * - `method`: Which form of R-hat. (one of rank, split, unsplit; default: rank)
 *
 * A row per parameter. Columns:
 * - `parameter`: The parameter.
 * - `rhat`: R-hat.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_rhat(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * Nested R-hat: whether groups of many short chains agree. Margossian, Hoffman, Sountsov, Riou-Durand, Vehtari
 * & Gelman (2024).
 *
 * sqrt(1 + var(superchain means)/mean over superchains of (var(chain means) + mean(chain variances))). The
 * variance of one item counts as 0, so one draw per chain works. Start the chains of a superchain from one
 * point. Near 1 when the starts are forgotten; with M chains of one draw per superchain, expect sqrt(1 + 1/M).
 *
 * Needs 2 chains of 1 draw. Options:
 * - `superchains`: A group label for each chain of the handle, or for each of `chains`. (a list, each a number
 *   that is finite; required)
 *
 * A row per parameter. Columns:
 * - `parameter`: The parameter.
 * - `rhat`: Nested R-hat.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_nested_rhat(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * Effective sample size: how many independent draws would be as informative. Vehtari, Gelman, Simpson,
 * Carpenter & Bürkner (2021).
 *
 * S/tau on split chains, where tau sums the autocorrelations by Geyer's initial monotone sequence, with the
 * variance between chains included and no limit on the lag. It is capped at S log10(S). The series is the
 * normal scores (`bulk`), x (`mean`), (x - mean)^2 (`sd`) or the indicator x <= quantile (`quantile`); `tail`
 * is the smaller for the 5% and 95% quantiles. Where that series is constant, another stands in: the other
 * tail, then x < quantile; for `sd`, x itself. `spectral` is the sum over whole chains of n var/S(0), each at
 * most n^2, with the spectral density S(0) from an autoregression chosen by AIC. Aim for at least 100 per
 * chain in bulk and tail. It may exceed the number of draws when they are antithetic, as those of NUTS often
 * are.
 *
 * Needs 1 chain of 12 draws. Options:
 * - `method`: What the draws are to estimate. (one of bulk, tail, mean, sd, quantile, spectral; default: bulk)
 * - `probability`: Which quantile, for `method` = quantile. (a number from 0 to 1; default: 0.5)
 *
 * A row per parameter. Columns:
 * - `parameter`: The parameter.
 * - `ess`: The effective sample size of all chains together.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_ess(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * Monte Carlo standard error: how far an estimate may be from the value that endless draws would give.
 * Vehtari, Gelman, Simpson, Carpenter & Bürkner (2021).
 *
 * With the matching `ess`: for the mean, sd/sqrt(ESS); for the standard deviation, sqrt((m4 - m2^2)/(4 m2
 * ESS)) with central moments m2 and m4; for quantile q, half the gap between the order statistics at the 15.9%
 * and 84.1% points of Beta(ESS q + 1, ESS (1 - q) + 1). The estimate is within two of these of its limit about
 * 95% of the time.
 *
 * Needs 1 chain of 12 draws. Options:
 * - `method`: Which estimate. (one of mean, sd, quantile; default: mean)
 * - `probability`: Which quantile, for `method` = quantile. (a number from 0 to 1; default: 0.5)
 *
 * A row per parameter. Columns:
 * - `parameter`: The parameter.
 * - `mcse`: The Monte Carlo standard error.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_mcse(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * Quantiles with their Monte Carlo error. Vehtari, Gelman, Simpson, Carpenter & Bürkner (2021).
 *
 * Type 7 quantiles of all draws pooled, with `mcse` and `ess` by their `quantile` method. The value itself
 * needs only one draw. Compare `ess` across probabilities to see which part of the distribution mixes slowly.
 *
 * Needs 1 chain of 12 draws. Options:
 * - `probabilities`: Which quantiles. (a list, each a number from 0 to 1; default: 0.025 0.25 0.5 0.75 0.975)
 *
 * A row per parameter and probability. Columns:
 * - `parameter`: The parameter.
 * - `probability`: Which quantile.
 * - `value`: The quantile.
 * - `mcse`: Its Monte Carlo standard error.
 * - `ess`: Its effective sample size.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_quantiles(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * The highest-density interval: the shortest that holds a given share of the draws. Chen & Shao (1999).
 *
 * Among the intervals between pooled order statistics floor(probability S) places apart (at least one), the
 * shortest; of equals, the lowest. For a skewed distribution it lies nearer the mode than the central interval
 * does.
 *
 * Needs 1 chain of 2 draws. Options:
 * - `probability`: The share of the draws to hold. (a number above 0 and below 1; default: 0.95)
 *
 * A row per parameter. Columns:
 * - `parameter`: The parameter.
 * - `lower`: The lower end.
 * - `upper`: The upper end.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_hdi(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * Checks on Hamiltonian Monte Carlo, from the sampler's own columns. Betancourt (2016).
 *
 * E-BFMI is the sum of squared changes in energy over the sum of its squared deviations from its mean. A
 * divergence is a draw whose mark is not 0, and a depth hit one whose tree depth is at least `max_depth`. A
 * default column that is absent gives a flagged NaN; it is an error if all three are, or one that you named.
 * Any divergence means that the sampler may be biased: shorten the step or reparameterise. E-BFMI below 0.3
 * means that it explores the tails slowly. Depth hits cost time, not validity.
 *
 * Needs 1 chain of 2 draws. Options:
 * - `energy`: The name of the column of energies. (text; default: energy__)
 * - `divergent`: The name of the column that marks divergences. (text; default: divergent__)
 * - `depth`: The name of the column of tree depths. (text; default: treedepth__)
 * - `max_depth`: The sampler's limit on the tree depth. (a whole number from 1; default: 10)
 *
 * A row per chain. Columns:
 * - `chain`: The chain.
 * - `ebfmi`: The energy Bayesian fraction of missing information.
 * - `divergences`: The draws that diverged.
 * - `depth_hits`: The draws that reached the limit on the tree depth.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_hmc(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * The largest potential scale reduction of any linear combination of the parameters. Brooks & Gelman (1998),
 * section 4.
 *
 * sqrt((n - 1)/n + (1 + 1/m) lambda), where lambda is the largest eigenvalue of W^-1 B/n, W the mean of the
 * chains' covariance matrices and B/n the covariance matrix of their means. V is (n - 1)/n W + (1 + 1/m) B/n.
 * W is singular if, within chains, a parameter is constant or those before it explain all but 1e-10 of its
 * variance. `mpsrf` is then NaN, or infinite if a parameter differs between chains and moves in none, and a
 * note names the parameters to leave out. Memory grows with p^2. Near 1, say below 1.1, the chains agree in
 * every direction. It is at least sqrt(V/W) of each parameter. The determinants of V and W should also settle
 * as the run grows. If W is singular and V is not, suspect the sampler; if both are, some parameters are
 * functions of others.
 *
 * Needs 2 chains of 2 draws.
 *
 * A row per run. Columns:
 * - `mpsrf`: The multivariate potential scale reduction factor.
 * - `log_det_v`: The natural log of the determinant of V; minus infinity if it is singular.
 * - `log_det_w`: The same of W.
 * - `log_det_b`: The same of B, which is always singular unless m exceeds p.
 * - `rank_w`: The rank of W.
 * - `dimension`: The number of parameters, p.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_multivariate_psrf(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * The variance in the central limit theorem for a mean, with the mean's standard error and interval. Roy
 * (2020), section 2.1; Flegal & Jones (2010); Vats & Flegal (2022); Geyer (1992).
 *
 * sigma^2 is the limit of S times the variance of the mean. Every estimator takes deviations from the mean of
 * all chains. `batch_means` cuts a = floor(n/b) batches from the start of each chain, and multiplies the sum
 * of their squared mean deviations by b/(ma - 1). `overlapping` takes all n - b + 1 windows of each, and
 * multiplies by b/S. `bartlett` and `tukey` sum the autocovariances at lags k below b, with weights 1 - k/b
 * and (1 + cos(pi k/b))/2. For these four, lugsail gives 2 sigma^2(b) - sigma^2(floor(b/r)); the plain
 * estimate stands in, flagged, if b < 2r or that is not positive. `ar` is the spectral density at zero of an
 * autoregression chosen by AIC, and `initial_sequence` is Geyer's initial positive sequence. The default b
 * minimises the plain estimator's mean squared error under that autoregression, but is raised to 2r and then
 * lowered, if need be, to leave 10 batches in all (for `overlapping`, in each chain). A given b needs only two
 * batches. A negative estimate counts as 0. The true mean lies within `half_width` of `mean` with the
 * confidence that `alpha` sets. Halving that takes four times the draws. Chains in different places raise the
 * variance and lower the ESS.
 *
 * Needs 1 chain of 12 draws. Options:
 * - `estimator`: How the asymptotic variance is estimated. (one of batch_means, overlapping, bartlett, tukey,
 *   ar, initial_sequence; default: batch_means)
 * - `batch_size`: The draws in a batch, or the width of the lag window. Not for `ar` or `initial_sequence`. (a
 *   whole number from 1; default: from an autoregression)
 * - `lugsail`: The ratio r of the lugsail correction: 1 is none, 2 removes the leading bias of batch means,
 *   and 3 errs on the safe side. Not for `ar` or `initial_sequence`. (a number from 1; default: 3)
 * - `alpha`: One minus the confidence level. (a number above 0 and below 1; default: 0.05)
 *
 * A row per parameter. Columns:
 * - `parameter`: The parameter.
 * - `mean`: The mean of all draws.
 * - `variance`: The asymptotic variance, sigma^2.
 * - `mcse`: The standard error of the mean, sd/sqrt(ess): sigma/sqrt(S) unless the ESS is capped.
 * - `ess`: S times the variance of all draws over sigma^2, capped at S max(1, log10(S)).
 * - `half_width`: `mcse` times Student's t with ma - 1 degrees of freedom, or for `ar` and `initial_sequence`
 *   the normal quantile.
 * - `batch_size`: The batch size that was used; NaN for `ar` and `initial_sequence`.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_asymptotic_variance(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * The covariance matrix in the central limit theorem for the vector of means. Roy (2020), section 2.1; Vats,
 * Flegal & Jones (2019); Dai & Jones (2017).
 *
 * Sigma is the limit of S times the covariance matrix of the means. The estimators are those of
 * `asymptotic_variance`, with outer products for squares. `ar` fits a vector autoregression, of order at most
 * S/(2p). `initial_sequence` adds pairs of lags until the sum is positive definite, and then while its
 * determinant grows. The default batch size minimises the mean of the variances' squared relative errors, but
 * leaves 2p + 30 batches; a note says if it is at that limit. Lugsail gives way to the plain estimate unless
 * the whole matrix is positive definite; and also, if the default size leaves fewer than 15p batches, unless
 * it raises the determinant. A parameter that is not finite, constant, or a linear combination of those before
 * it (but for 1e-10 of its variance) is left out: its rows are NaN, and a note names it. If the rest are
 * several and their Sigma is not positive definite, or they are as many as the batches, every row is flagged
 * singular. The rows are the p x p matrix, row by row. The standard error of a combination a'x of the means is
 * sqrt(a' Sigma a/S).
 *
 * Needs 1 chain of 12 draws. Options:
 * - `estimator`: How the asymptotic variance is estimated. (one of batch_means, overlapping, bartlett, tukey,
 *   ar, initial_sequence; default: batch_means)
 * - `batch_size`: The draws in a batch, or the width of the lag window. Not for `ar` or `initial_sequence`. (a
 *   whole number from 1; default: from an autoregression)
 * - `lugsail`: The ratio r of the lugsail correction: 1 is none, 2 removes the leading bias of batch means,
 *   and 3 errs on the safe side. Not for `ar` or `initial_sequence`. (a number from 1; default: 3)
 *
 * A row per ordered pair of parameters. Columns:
 * - `parameter`: The row of the matrix.
 * - `other_parameter`: Its column.
 * - `covariance`: The entry of Sigma.
 * - `correlation`: The correlation between the errors of the two means.
 * - `batch_size`: The batch size that was used; NaN for `ar` and `initial_sequence`.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_asymptotic_covariance(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * One effective sample size for all the means together, and whether it is enough. Roy (2020), equations (4) to
 * (6); Vats, Flegal & Jones (2019); Vats & Knudson (2021).
 *
 * S (det(Lambda)/det(Sigma))^(1/p), where Lambda is the covariance matrix of all draws and Sigma is from
 * `asymptotic_covariance`. It is capped at S max(1, log10(S)). The confidence region is the ellipsoid S d'
 * Sigma^-1 d <= c about the means, where c is from Hotelling's T^2 with ma - 1 degrees of freedom, or for `ar`
 * and `initial_sequence` from chi-square. If either matrix is singular, the results are NaN and a note names
 * the parameters to leave out. Memory grows with p^2. Once `ess` reaches `required_ess`, the Monte Carlo error
 * is about `epsilon` times the spread of the target. Until then, their ratio says how many times longer to
 * run.
 *
 * Needs 1 chain of 12 draws. Options:
 * - `estimator`: How the asymptotic variance is estimated. (one of batch_means, overlapping, bartlett, tukey,
 *   ar, initial_sequence; default: batch_means)
 * - `batch_size`: The draws in a batch, or the width of the lag window. Not for `ar` or `initial_sequence`. (a
 *   whole number from 1; default: from an autoregression)
 * - `lugsail`: The ratio r of the lugsail correction: 1 is none, 2 removes the leading bias of batch means,
 *   and 3 errs on the safe side. Not for `ar` or `initial_sequence`. (a number from 1; default: 3)
 * - `alpha`: One minus the confidence level. (a number above 0 and below 1; default: 0.05)
 * - `epsilon`: The precision wanted: the p-th root of the confidence region's volume, over the generalised
 *   standard deviation. (a number above 0; default: 0.05)
 *
 * A row per run. Columns:
 * - `ess`: The multivariate effective sample size of all chains together.
 * - `required_ess`: `minimum_ess` for this dimension, `alpha` and `epsilon`.
 * - `enough`: Whether `ess` reaches `required_ess`, with a finite `rhat`.
 * - `rhat`: The multivariate stable R-hat, sqrt((n - 1)/n + m/ess); infinite if a parameter moves in no chain.
 * - `volume`: The volume of the confidence region. With many parameters it may be 0 or infinite.
 * - `volume_root`: Its p-th root, which does not overflow with p.
 * - `generalized_sd`: det(Lambda)^(1/(2p)), to set beside `volume_root`.
 * - `batch_size`: The batch size that was used; NaN for `ar` and `initial_sequence`.
 * - `dimension`: The number of parameters, p.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_multivariate_ess(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * The effective sample size that a given precision needs, known before any draw is made. Roy (2020), equation
 * (6); Vats, Flegal & Jones (2019).
 *
 * 2^(2/p) pi/(p Gamma(p/2))^(2/p) chi2/epsilon^2, where chi2 is the 1 - `alpha` quantile of chi-square with p
 * degrees of freedom. Run until `multivariate_ess` reaches it. For one parameter `epsilon` is the whole width
 * of the interval in standard deviations, so twice the half-width.
 *
 * Runs without draws. Options:
 * - `dimension`: The number of parameters, p. (a whole number from 1; required)
 * - `alpha`: One minus the confidence level. (a number above 0 and below 1; default: 0.05)
 * - `epsilon`: The precision wanted: the p-th root of the confidence region's volume, over the generalised
 *   standard deviation. (a number above 0; default: 0.05)
 *
 * A row per run. Columns:
 * - `ess`: The effective sample size needed, unrounded.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_minimum_ess(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * R-hat from the asymptotic variance, which is steadier and works on one chain. Vats & Knudson (2021); Roy
 * (2020), section 2.4.
 *
 * sqrt((n - 1)/n + sigma^2/(n s^2)), where sigma^2 is from `asymptotic_variance` and s^2 is the variance of
 * all draws. It is infinite if the chains differ and none moves. `multivariate_ess` has the multivariate form.
 * It is about sqrt(1 + m/ess), so choose the threshold from the ESS that you want: 1.005 for 100 per chain,
 * and about 1 + m/12292 for the 6,146 of `minimum_ess` with one parameter.
 *
 * Needs 1 chain of 12 draws. Options:
 * - `estimator`: How the asymptotic variance is estimated. (one of batch_means, overlapping, bartlett, tukey,
 *   ar, initial_sequence; default: batch_means)
 * - `batch_size`: The draws in a batch, or the width of the lag window. Not for `ar` or `initial_sequence`. (a
 *   whole number from 1; default: from an autoregression)
 * - `lugsail`: The ratio r of the lugsail correction: 1 is none, 2 removes the leading bias of batch means,
 *   and 3 errs on the safe side. Not for `ar` or `initial_sequence`. (a number from 1; default: 3)
 *
 * A row per parameter. Columns:
 * - `parameter`: The parameter.
 * - `rhat`: The stable R-hat.
 * - `ess`: The effective sample size, as in `asymptotic_variance`.
 * - `batch_size`: The batch size that was used; NaN for `ar` and `initial_sequence`.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_stable_rhat(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * The mean of each chain as its draws accumulate, with a confidence interval. Roy (2020), section 2.8.
 *
 * The mean of the first t draws, at `points` evenly spaced values of t that end at n. Its standard error is
 * that of the whole chain's mean, from `asymptotic_variance`, times sqrt(n/t). A chain that is constant or too
 * short has means but no interval. For intervals that use only the draws so far, run `trajectory` on
 * `asymptotic_variance`. Plot it against `draws`. The lines of all chains should flatten out at one level,
 * within intervals that are narrow enough for your purpose.
 *
 * Needs 1 chain of 12 draws. Options:
 * - `points`: The most rows for a chain and parameter. A chain with no more draws than this has a row for
 *   each. (a whole number from 1; default: 1000)
 * - `estimator`: How the asymptotic variance is estimated. (one of batch_means, overlapping, bartlett, tukey,
 *   ar, initial_sequence; default: batch_means)
 * - `batch_size`: The draws in a batch, or the width of the lag window. Not for `ar` or `initial_sequence`. (a
 *   whole number from 1; default: from an autoregression)
 * - `lugsail`: The ratio r of the lugsail correction: 1 is none, 2 removes the leading bias of batch means,
 *   and 3 errs on the safe side. Not for `ar` or `initial_sequence`. (a number from 1; default: 3)
 * - `alpha`: One minus the confidence level. (a number above 0 and below 1; default: 0.05)
 *
 * A row per chain, parameter and number of draws. Columns:
 * - `chain`: The chain.
 * - `parameter`: The parameter.
 * - `draws`: The number of leading draws, t.
 * - `mean`: Their mean.
 * - `mcse`: Its standard error.
 * - `lower`: The lower end of its confidence interval.
 * - `upper`: The upper end.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_running_mean(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* MCDIAG_H */
