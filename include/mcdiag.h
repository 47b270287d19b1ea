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
 * The correlation of each chain with its own past. Roy (2020), section 2.8.
 *
 * At lag k, the sum of (x_t - mean)(x_(t+k) - mean) over the sum of (x_t - mean)^2, with the chain's own mean.
 * Lags count the draws that are kept after `thin`. The sooner it falls to 0, the better the chain mixes. A run
 * should be many times longer than the lag at which it does. For n independent draws it stays within about
 * 2/sqrt(n) of 0.
 *
 * Needs 1 chain of 2 draws. Options:
 * - `max_lag`: The last lag. A chain of n draws has none beyond n - 1. (a whole number from 0; default: 10
 *   log10(n), rounded down)
 *
 * A row per chain, parameter and lag. Columns:
 * - `chain`: The chain.
 * - `parameter`: The parameter.
 * - `lag`: The lag, from 0.
 * - `autocorrelation`: The autocorrelation.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_autocorrelation(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * The correlation between every two parameters, at the same draw or some draws apart. Roy (2020), section 2.8.
 *
 * With x the deviations of `parameter` from its mean and y those of `other_parameter`: the sum of x_(t+lag)
 * y_t within all chains, over sqrt(sum of x^2 times sum of y^2). Every ordered pair has a row, so p parameters
 * give a p by p matrix, row by row; the swapped pair has the negative lag. If that table cannot fit in memory
 * the call fails before any work: choose fewer `parameters`. Values near 1 or -1 slow a sampler that updates
 * one parameter at a time. Update those parameters together, or reparameterise.
 *
 * Needs 1 chain of 2 draws. Options:
 * - `lag`: By how many draws `parameter` is later than `other_parameter`. Chains must be longer than this. (a
 *   whole number from 0; default: 0)
 * - `center`: Whether the mean is that of all draws or of each chain. (one of pooled, chain; default: pooled)
 *
 * A row per ordered pair of parameters. Columns:
 * - `parameter`: The parameter.
 * - `other_parameter`: The parameter that is taken `lag` draws earlier.
 * - `correlation`: The correlation.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_cross_correlation(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * A kernel density estimate of each chain. Silverman (1986), sections 3.4 and 5.3; Roy (2020), section 2.7.
 *
 * The mean of normal densities centred on the draws. With `fixed` smoothing their standard deviation is the
 * bandwidth h = s (4/(3n))^(1/5), where s is the smaller of the sd and IQR/1.349; if the quartiles are equal,
 * the octiles stand in, and so on. With `adaptive` it is h (f/g)^(-1/2), where f is the fixed estimate at the
 * draw and g the geometric mean of those. Draws within h/16 share one kernel with their mean and variance,
 * which moves the estimate by less than 0.1% of its peak. By default the points run from 3h below the draws to
 * 3h above, but leave out draws that are further beyond the 1% or 99% quantile than half the distance between
 * the two. They are evenly spaced, unless that would put them more than h apart, as with heavy tails: then
 * half of them are quantiles of the draws. Plot the chains of a parameter together: their curves should
 * coincide. `chain_divergence` puts a number on that.
 *
 * Needs 1 chain of 2 draws. Options:
 * - `smoothing`: Whether kernels widen where the draws are sparse, or all have one bandwidth. (one of
 *   adaptive, fixed; default: adaptive)
 * - `bandwidth`: h, in the units of the draws. (a number above 0; default: the normal reference rule)
 * - `points`: How many points. (a whole number from 2; default: 512)
 * - `lower`: The first of evenly spaced points. Needs `upper`. (a number that is finite; default: from each
 *   chain's draws)
 * - `upper`: The last of them. Needs `lower`. (a number that is finite; default: from each chain's draws)
 * - `at`: The points themselves, in place of `points`, `lower` and `upper`. (a list, each a number that is
 *   finite; default: from each chain's draws)
 *
 * A row per chain, parameter and point. Columns:
 * - `chain`: The chain.
 * - `parameter`: The parameter.
 * - `point`: Which point.
 * - `value`: The value of the parameter there.
 * - `density`: The estimated density.
 * - `bandwidth`: h, before any widening.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_density(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * How far apart the densities of every two chains are, and which chains go together. Dixit & Roy (2017), Tool
 * 1, as given by Roy (2020), section 2.7.
 *
 * With p and q the kernel estimates of two chains, as in `density`: `kl` is (KL(p|q) + KL(q|p))/2, `hellinger`
 * is sqrt(1 - integral of sqrt(pq)), at most 1, and `l1` is the integral of |p - q|, at most 2 and twice the
 * total variation. Marginal distances are found by quadrature, in O(n log n). A joint one in d parameters has
 * the bandwidth s (4/((d + 2)n))^(1/(d + 4)) on each axis, a pilot estimate from at most 4096 evenly spaced
 * draws, and is a mean over points simulated from both estimates. If a chain has a draw more than 6s from its
 * median, `auto` first replaces that parameter by the normal scores of all chains pooled, which changes no
 * true distance and makes heavy tails harmless. If a chain repeats one value in more than 5% of its draws, all
 * chains take s from the pooled draws. Chains that are linked by distances within the cut-off form a cluster.
 * Tool 1 is `largest` for `kl`. The chains agree if it is within the cut-off; if not, the clusters show which
 * went where. Unlike R-hat it sees differences in shape, and `joint` sees differences in dependence. The
 * default cut-offs are the distances between two normals 0.35 standard deviations apart.
 *
 * Needs 2 chains of 4 draws. Options:
 * - `method`: Which distance. (one of kl, hellinger, l1; default: kl)
 * - `scope`: Each parameter by itself, or all `parameters` at once. (one of marginal, joint; default:
 *   marginal)
 * - `cutoff`: The largest distance at which two chains agree. (a number above 0; default: 0.06 for kl, 0.12
 *   for hellinger, 0.28 for l1)
 * - `smoothing`: Whether kernels widen where the draws are sparse, or all have one bandwidth. (one of
 *   adaptive, fixed; default: adaptive)
 * - `transform`: When to replace draws by their normal scores. (one of auto, none, normal_scores; default:
 *   auto)
 * - `simulations`: For `joint`: the points to draw from each chain's estimate. (a whole number from 1;
 *   default: 1000)
 * - `seed`: The seed of the random numbers. (a whole number from 0; default: 1)
 *
 * A row per parameter and pair of chains, or pair of chains if joint. Columns:
 * - `parameter`: The parameter; NaN for a joint distance.
 * - `chain`: One chain of the pair.
 * - `other_chain`: The other.
 * - `distance`: The distance between them.
 * - `agree`: Whether it is within the cut-off.
 * - `cluster`: The cluster of `chain`. Clusters are in the order of their first chains.
 * - `other_cluster`: The cluster of `other_chain`.
 * - `clusters`: How many clusters there are.
 * - `largest`: The largest distance of any pair.
 * - `ranked`: Whether normal scores were used; if joint, for any parameter.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_chain_divergence(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * When chains that share their random numbers meet, and the bound that this gives on their bias. Johnson
 * (1996), as given by Brooks & Roberts (1998), sections 4 and 4.1.
 *
 * The chains of a group start far apart and use the same random numbers; groups are independent. A group
 * coalesces at the first draw where every two of its chains are within `tolerance`, by Euclidean distance over
 * all `parameters`. If one of them starts from the target, the share of groups that have not coalesced by draw
 * t estimates a bound on the total variation distance of the others from the target at t. Each group uses the
 * part that its own chains have in common, so it may stop once it has coalesced. A group that never does, or
 * is flagged, counts as apart at every t. Record the start as the first draw, and `time` counts iterations.
 * Plot `tail` against `time`, and discard draws until `upper` is small: 59 groups that all coalesce bring it
 * below 0.05. If `stayed` is false for a group that coalesced, its chains met by chance or are not coupled.
 *
 * Needs 2 chains of 1 draw. Options:
 * - `tolerance`: The distance within which chains have met, in the units of the draws. 0 asks for equal draws;
 *   chains that only approach each other, as those of a Gibbs sampler do, need more. (a number from 0;
 *   default: 0)
 * - `groups`: A group label for each chain of the handle, or for each of `chains`. (a list, each a number that
 *   is finite; default: one group of all chains)
 * - `alpha`: One minus the confidence of `upper`. (a number above 0 and below 1; default: 0.05)
 *
 * A row per group of coupled chains. Columns:
 * - `group`: The group, in the order of the labels.
 * - `chains`: How many chains it has.
 * - `coalesced`: Whether they met.
 * - `time`: The draws before the first at which they did; NaN if they never did.
 * - `stayed`: Whether they met and were together at every later draw.
 * - `distance`: The greatest distance between two of them at the last draw.
 * - `tail`: The share of all groups still apart at `time`, or else at this group's last draw.
 * - `upper`: The one-sided Clopper-Pearson upper confidence limit of that share.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_coupling(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* MCDIAG_H */
