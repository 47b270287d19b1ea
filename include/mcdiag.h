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
 * Whether the sums of many parallel chains are normal, as the central limit theorem says they will be.
 * Chauveau & Diebolt (1998), sections 3.1 and 4.2; Royston (1995).
 *
 * With S the sum of h(x) over a chain's n draws, the Shapiro-Wilk test of the m sums, by Royston's algorithm
 * for 3 to 5,000 chains. h(x) is x, or (x - mean of all draws)^`order` for a higher order. The variance after
 * n steps is the sum of (S - mean S)^2 over n m. Sums that are equal, to within rounding, are not normal: they
 * have no W or p-value, and are flagged. Run about 50 independent chains from dispersed starts. A small
 * p-value means that they have not mixed, or that the sums are still skewed, so an interval for the mean
 * cannot be trusted yet. `variance` should level off as the chains grow; `trajectory` shows whether it does.
 *
 * Needs 3 chains of 1 draw. Options:
 * - `alpha`: The level of the Shapiro-Wilk test. A larger one is stricter. (a number above 0 and below 1;
 *   default: 0.01)
 * - `confidence`: The coverage of the interval from `lower` to `upper`. (a number above 0 and below 1;
 *   default: 0.95)
 * - `order`: Which moment to test, up to 8: 1 is the mean and 2 the variance. (a whole number from 1; default:
 *   1)
 *
 * A row per parameter. Columns:
 * - `parameter`: The parameter.
 * - `w`: The Shapiro-Wilk statistic of the chain sums; near 1 if they are normal.
 * - `p_value`: Its p-value.
 * - `normal`: Whether the p-value is at least `alpha`.
 * - `variance`: The variance after n steps, of a chain's sum over sqrt(n).
 * - `mean`: The mean of h over all draws.
 * - `lower`: The lower end of Student's interval for it, from the m chain means.
 * - `upper`: The upper end.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_chain_normality(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * When the time that parallel chains spend in each state or cell becomes normal. Chauveau & Diebolt (1998),
 * sections 3 and 4.
 *
 * At each check, a cell whose share of the draws so far is below `threshold` is discarded for good, and one
 * whose counts in the m chains (3 to 5,000) pass the Shapiro-Wilk test is accepted for good. Equal counts do
 * not pass. T_M is the first check that leaves no cell pending and some accepted; T_S the first at which all
 * cells not discarded pass at once. If T_M is not reached, the rows are flagged not found. The cells are
 * `states`, or equal parts of `region`. Given neither, they are the values that the draws take if those are no
 * more than `cells`, and else equal parts of the range that holds the central 99.5% of the draws. Masses,
 * variances and p-values use all draws. The limiting variance is that of `finite_chain` for the sequence of
 * cells, with one more state for the outside; it is 0 for a cell with no returns. A flag and a note say if the
 * region holds under 99% of the draws, or the controlled cells under 95%. Chains that keep to separate cells
 * are flagged not mixing. Run about 50 independent chains from starts spread over the region, for at least T_M
 * draws each, or T_S to be careful. Both masses should be near 1, and `variance` near `limiting_variance`. The
 * masses and their intervals are then a histogram that can be trusted. A late cell shows where the sampler is
 * slow.
 *
 * Needs 3 chains of 2 draws. Options:
 * - `states`: The values of a discrete parameter to control, up to 2,000. Rows are in ascending order. (a
 *   list, each a number that is finite; default: none)
 * - `region`: The lower and the upper end of the region to control. (a list, each a number that is finite;
 *   default: from the draws)
 * - `cells`: Into how many cells to cut the region, up to 2,000. (a whole number from 2; default: 20)
 * - `spacing`: Without `states` or `region`: cells of equal width, or of equal mass over the whole range of
 *   the draws, which suits heavy tails. (one of width, mass; default: width)
 * - `threshold`: The mass below which a cell is discarded. (a number from 0 and below 1; default: 0.1/cells,
 *   or 0 with states)
 * - `alpha`: The level of the Shapiro-Wilk test. A larger one is stricter. (a number above 0 and below 1;
 *   default: 0.01)
 * - `confidence`: The coverage of the interval from `lower` to `upper`. (a number above 0 and below 1;
 *   default: 0.95)
 * - `check_every`: The draws per chain between checks. (a whole number from 1; default: n/20)
 * - `check_at`: In place of `check_every`: the draws per chain at each check, in increasing order. (a list,
 *   each a number that is whole, from 1; default: none)
 *
 * A row per parameter and cell. Columns:
 * - `parameter`: The parameter.
 * - `cell`: The cell, or the state's place among the states.
 * - `cell_lower`: Where the cell starts, or the state.
 * - `cell_upper`: Where it ends, or the state. Only the last cell includes its end.
 * - `mass`: Its share of the draws.
 * - `lower`: The lower end of Student's interval for the mass, from the m chains; at least 0.
 * - `upper`: The upper end; at most 1.
 * - `controlled`: Whether the cell was kept rather than discarded.
 * - `accepted_at`: The draws per chain when it first passed; NaN if it has not.
 * - `blocking`: Whether it is the worst of the cells that hold back T_M or, after that, T_S.
 * - `w`: The Shapiro-Wilk statistic of its counts; NaN if they are equal.
 * - `p_value`: Its p-value.
 * - `variance`: The variance after n steps: the sum of (count - mean count)^2 over n m.
 * - `limiting_variance`: The limit of that variance, from the transitions between cells.
 * - `normal`: Whether the parameter reached T_M, and is not flagged as not mixing.
 * - `t_m`: The parameter's T_M, in draws per chain; NaN if not reached.
 * - `t_s`: Its T_S; NaN if not reached.
 * - `region_mass`: P(A): the share of the draws in any cell.
 * - `controlled_mass`: P(A_C): the share in controlled cells.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_normality_control(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * The stationary law of a finite Markov chain, and how precisely and how soon its averages are normal.
 * Chauveau & Diebolt (1998), sections 2.2, 2.3 and 3.2.
 *
 * P is the option `transition`, or is estimated for each parameter from the transitions between the values
 * that its draws take. With pi its stationary law, A the matrix whose rows are pi and Z the inverse of I - P +
 * A, the limiting variance of a state's share of the time is pi (2 Z_ii - 1 - pi). With tau the time between
 * visits to the state, the Berry-Esseen constant is 0.7915 E|tau - 1/pi|^3/var(tau)^1.5, and the loose one
 * 0.7915 max(pi, 1 - pi)^3 pi^1.5 E(tau^3)/variance^1.5. A state with no returns has probability 0 and is
 * flagged not found, as is a parameter with too many values. A fixed tau gives variance 0, a flag and no
 * bounds. Several closed classes give NaN, flagged not mixing; that flag also warns if most draws lie outside
 * the one closed class. A matrix leaves `parameter`, `frequency` and `mcse` NaN. After q returns to a state,
 * the standardised sum of its indicator is within `berry_esseen`/sqrt(q) of normal, in Kolmogorov distance,
 * and so is the time that they took. A `frequency` far from `probability` shows the pull of the starts.
 *
 * Runs without draws. Options:
 * - `transition`: In place of draws: the K by K transition matrix, row after row. Each row sums to 1. (a list,
 *   each a number from 0 to 1; default: from the draws)
 * - `states`: With `transition`: the state that each of its rows stands for. (a list, each a number that is
 *   finite; default: 0 to K - 1)
 * - `max_states`: With draws: the most values that a parameter may take, up to 10,000. Time grows with their
 *   cube. (a whole number from 2; default: 256)
 * - `epsilon`: The distance from normality for which to count the tours and draws needed. (a number above 0
 *   and below 1; default: 0.05)
 *
 * A row per parameter and state. Columns:
 * - `parameter`: The parameter.
 * - `state`: The state.
 * - `frequency`: Its share of the draws.
 * - `probability`: Its stationary probability, pi.
 * - `variance`: The limit of var(visits in n steps)/n.
 * - `mcse`: The standard error of the probability: sqrt(variance/S).
 * - `berry_esseen`: The constant of the paper's bounds (14) and (15), which agree here.
 * - `berry_esseen_loose`: That of the second line of (14).
 * - `exact`: 0 if the state is too rare, or the chain too large, to follow tau up to its mean. `berry_esseen`
 *   is then larger than its formula, and still a bound.
 * - `tours_needed`: The returns that bring the bound down to `epsilon`.
 * - `draws_needed`: The draws that they take on average.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_finite_chain(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * The rate of convergence and the burn-in, from many short chains with one start. Garren & Smith (1995), as in
 * Brooks & Roberts (1998), section 5.1.
 *
 * The share of the chains whose draw t lies in a set is fitted by least squares with limit + a2 lambda2^t, for
 * |lambda2| < 1. The first draw used has t = 1, so with `skip` and `thin` all results count kept draws. The
 * burn-in is log(`tolerance`/|a2|)/log|lambda2|, rounded up. Standard errors come from the spread of the
 * chains' effects on the linearised fit, which allows for correlation over time. `transient` is Student's test
 * of a2 at the fitted rate, with `alpha` divided by 2 log(50 L) for the search over rates, where L draws are
 * fitted. If the fit still improves at a time scale of 10 L, there is no rate: with a transient the row is
 * flagged not found, and without one `limit` is the mean share and the rest NaN. A share that never changes
 * gives NaN, flagged as a constant transform. Run thousands of independent chains from the same point. lambda2
 * estimates the second eigenvalue: the error shrinks by that factor at each draw. Unless `transient` is 1, the
 * rate and burn-in are fitted to noise. Trust them only if they hold still as `fit_first` and `fit_last`
 * change.
 *
 * Needs 2 chains of 4 draws. Options:
 * - `lower`: The set holds the values above this. (a number that is finite; default: no bound)
 * - `upper`: The set holds the values at or below this. (a number that is finite; default: no bound)
 * - `probability`: Without `lower` or `upper`: the set holds the values up to this quantile of all draws, but
 *   never the largest. (a number above 0 and below 1; default: 0.5)
 * - `fit_first`: The first t of the fit. (a whole number from 1; default: 1)
 * - `fit_last`: The last t of the fit. Chains that end sooner are flagged too short. (a whole number from 4;
 *   default: n)
 * - `tolerance`: How near its limit the probability of the set is to be after the burn-in. (a number above 0
 *   and below 1; default: 0.001)
 * - `alpha`: The level of the test for a transient. (a number above 0 and below 1; default: 0.05)
 *
 * A row per parameter. Columns:
 * - `parameter`: The parameter.
 * - `limit`: The stationary probability of the set.
 * - `limit_se`: Its standard error.
 * - `a2`: The size of the leading term at t = 0.
 * - `a2_se`: Its standard error.
 * - `lambda2`: The second eigenvalue.
 * - `lambda2_se`: Its standard error.
 * - `burn_in`: The t from which the fitted probability is within `tolerance` of its limit.
 * - `transient`: Whether the share changes with t by more than noise.
 * - `set_lower`: The set holds the values above this.
 * - `set_upper`: It holds those at or below this.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_garren_smith(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * The mean and its error from the independent tours between regenerations, and the SRQ plot. Mykland, Tierney
 * & Yu (1995) and Robert (1996), as in Brooks & Roberts (1998), section 4.2.
 *
 * A tour ends with each visit to an atom, or each marked draw. The T complete tours of all chains are put end
 * to end; tour t has n_t draws with sum S_t, and N is the sum of the n_t. The mean is the sum of the S_t over
 * N, and the variance the sum of (S_t - n_t mean)^2 over N. The scaled regeneration quantile (SRQ) plot shows
 * (n_1 + ... + n_t)/N against t/T; the line is fitted to all T points by least squares. Fewer than two tours
 * are flagged not found, and so are draws with over 1,000 values if no atoms or marks are given. Flags also
 * warn if the tours hold under 90% of the draws, or all have one mean, which gives variance 0. No burn-in is
 * needed. The variances from different atoms should agree within their errors. The SRQ plot should follow the
 * diagonal: a jump in it is one long tour, a sign of slow mixing. Trust the variance only when `length_cv` is
 * small, about 0.01.
 *
 * Needs 1 chain of 3 draws. Options:
 * - `atoms`: The states at which the chain regenerates, each taken by itself. (a list, each a number that is
 *   finite; default: the three most visited states)
 * - `state`: The one parameter that holds the state of the chain. It need not be among `parameters`. (a list
 *   of 0-based indices, or text with names between commas; default: each parameter itself)
 * - `marks`: In place of atoms: the one parameter that is not 0 at the last draw of each tour, so that the
 *   next draw starts afresh. It need not be among `parameters`. (a list of 0-based indices, or text with names
 *   between commas; default: none)
 * - `points`: How many evenly spaced points of the SRQ plot to give, each in a row; at most T. (a whole number
 *   from 1; default: the point furthest from the diagonal)
 * - `alpha`: 1 minus the coverage of the interval for the mean. (a number above 0 and below 1; default: 0.05)
 *
 * A row per parameter and atom, and with `points` each point. Columns:
 * - `parameter`: The parameter.
 * - `atom`: The state at which tours end; NaN with `marks`.
 * - `tours`: The complete tours, T.
 * - `coverage`: The share of the draws that they hold.
 * - `mean`: The regenerative estimate of the mean.
 * - `variance`: That of the variance in the central limit theorem for the mean.
 * - `variance_se`: The standard error of that variance, by the delta method.
 * - `mcse`: The standard error of the mean: sqrt(variance/N).
 * - `half_width`: That of Student's interval for the mean, with T - 1 degrees of freedom.
 * - `mean_length`: The mean length of a tour.
 * - `length_cv`: Its standard error, as a share of it.
 * - `srq_intercept`: The intercept of the line through the SRQ plot; ideally 0.
 * - `srq_slope`: Its slope; ideally 1.
 * - `srq_r_squared`: The share of the variance that it explains; ideally 1.
 * - `srq_distance`: The largest vertical distance of a point from the diagonal.
 * - `srq_x`: A point of the plot: the share of the tours, t/T.
 * - `srq_y`: The share of the time that they took.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_regeneration(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* MCDIAG_H */
