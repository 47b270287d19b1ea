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
 * The classical potential scale reduction factor, with its upper confidence limit. Gelman & Rubin (1992), as
 * corrected by Brooks & Gelman (1998), section 1.
 *
 * sqrt((d + 3)/(d + 1) V/W) for m whole chains of n draws. W is the mean of the chains' variances, B/n the
 * variance of their means, and V = (n - 1)/n W + (1 + 1/m) B/n. The degrees of freedom are d = 2 V^2/var(V),
 * with var(V) estimated from the chains' means and variances; d is infinite if that estimate is not positive.
 * `upper` multiplies the B term by the (1 + confidence)/2 quantile of F(m - 1, 2 W^2/var(W)). It is the factor
 * by which the estimated spread might shrink if the chains ran for ever, and tends to 1. The traditional limit
 * for `upper` is 1.1; today's practice is stricter. V and W should also have stopped changing as the chains
 * grow, which `trajectory` shows.
 *
 * Needs 2 chains of 2 draws. Options:
 * - `confidence`: The level of the central interval that ends at `upper`. (a number above 0 and below 1;
 *   default: 0.95)
 *
 * A row per parameter. Columns:
 * - `parameter`: The parameter.
 * - `psrf`: The potential scale reduction factor.
 * - `upper`: Its upper confidence limit.
 * - `variance_ratio`: V/W, without the correction or the square root.
 * - `pooled_variance`: V, the variance estimated from all chains together.
 * - `within_variance`: W, the mean of the chains' variances.
 * - `degrees_of_freedom`: d, the degrees of freedom of V.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_gelman_rubin(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * Potential scale reduction from the lengths of central intervals, which needs no moments. Brooks & Gelman
 * (1998), section 3.
 *
 * The length of the central interval of all draws pooled, over the mean length of each chain's own. `coverage`
 * is the share of all draws that lie in a chain's interval, ends included, averaged over chains. A length of
 * 0, as for few-valued draws, is flagged `constant_transform`; `psrf` is NaN if both are 0. At convergence
 * `psrf` is near 1, and `coverage` near `probability`. Chains that disagree raise the first and lower the
 * second.
 *
 * Needs 2 chains of 2 draws. Options:
 * - `probability`: The mass of the central intervals. (a number above 0 and below 1; default: 0.8)
 *
 * A row per parameter. Columns:
 * - `parameter`: The parameter.
 * - `psrf`: The pooled length over the mean length within chains.
 * - `coverage`: The mean share of all draws in a chain's interval.
 * - `pooled_length`: The length of the interval of all draws.
 * - `within_length`: The mean length of the chains' intervals.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_interval_psrf(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * Potential scale reduction from absolute central moments of any order. Brooks & Gelman (1998), equation
 * (3.1).
 *
 * For m chains of n draws and order s, the sum of |x - grand mean|^s over mn - 1, divided by the sum of |x -
 * chain mean|^s over m(n - 1). `psrf` is the s-th root of that ratio, and stays in range at orders and scales
 * where the moments do not. Both tend to 1. Read `psrf` like that of `gelman_rubin`, to which it is close at
 * order 2. Higher orders weigh the tails more.
 *
 * Needs 2 chains of 2 draws. Options:
 * - `order`: The order s of the moments. It need not be whole. (a number from 0.1; default: 3)
 *
 * A row per parameter. Columns:
 * - `parameter`: The parameter.
 * - `ratio`: The pooled moment over the moment within chains.
 * - `psrf`: The s-th root of the ratio: a ratio of scales.
 * - `pooled_moment`: The numerator, about the grand mean.
 * - `within_moment`: The denominator, about the chains' own means.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_moment_psrf(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * A test that the start and the end of a chain have the same mean. Geweke (1992), as in Brooks & Roberts
 * (1998), section 2.2.1.
 *
 * z = (mean A - mean B)/sqrt(S_A(0)/n_A + S_B(0)/n_B). Counting from 1, A is draws 1 to ceil(1 + first (n -
 * 1)) and B is draws floor(n - last (n - 1)) to n; each needs 12 draws. Each spectral density S(0) comes from
 * an autoregression chosen by AIC. A constant part has S(0) = 0 and is flagged `constant_transform`; if both
 * are, z is infinite, or NaN when they agree. z is standard normal for a long stationary chain. A large |z|
 * means that the start still differs from the end: skip more draws, or run longer.
 *
 * Needs 1 chain of 102 draws. Options:
 * - `first`: The share of the chain in the first part. (a number above 0 and below 1; default: 0.1)
 * - `last`: The share in the last part. With `first`, at most 1. (a number above 0 and below 1; default: 0.5)
 * - `alpha`: The level of the test. (a number above 0 and below 1; default: 0.05)
 *
 * A row per chain and parameter. Columns:
 * - `chain`: The chain.
 * - `parameter`: The parameter.
 * - `z`: The first part's mean less the last's, in standard errors.
 * - `p_value`: The two-sided p-value.
 * - `stationary`: Whether the p-value is above `alpha`.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_geweke(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * A search for a stationary part of a chain, and a check on the precision of its mean. Heidelberger & Welch
 * (1983), as in Brooks & Roberts (1998), section 2.2.2.
 *
 * For a stationary chain of n draws, the partial sums of x - mean over sqrt(n S(0)) tend to a Brownian bridge
 * B(t). The spectral density S(0) comes once from the second half of the chain, by an autoregression chosen by
 * AIC. The statistic is the integral of B^2 (`cramer_von_mises`), the largest |B| (`kolmogorov_smirnov`), or
 * sqrt(45) times the integral of (1 - t) B, taken as two-sided standard normal (`schruben`). The first 0%,
 * 10%, ..., 40% of the draws, rounded up, are discarded until the test passes. The half-width is a normal
 * quantile times sqrt(S(0)/n), both now from the draws kept. A chain whose second half is constant fails,
 * flagged `constant_transform`. If `stationary`, skip `discard` draws; if not also `precise`, run longer. If
 * no test passes, `discard`, `mean` and `half_width` are NaN without a flag, and the chain needs to be longer.
 *
 * Needs 1 chain of 22 draws. Options:
 * - `alpha`: The level of the test. (a number above 0 and below 1; default: 0.05)
 * - `epsilon`: The largest acceptable half-width, as a share of |mean|. (a number above 0; default: 0.1)
 * - `statistic`: The test of stationarity. (one of cramer_von_mises, kolmogorov_smirnov, schruben; default:
 *   cramer_von_mises)
 * - `confidence`: The level of the interval for the mean. (a number above 0 and below 1; default: 0.95)
 *
 * A row per chain and parameter. Columns:
 * - `chain`: The chain.
 * - `parameter`: The parameter.
 * - `stationary`: Whether a test passed.
 * - `discard`: The leading draws to drop, among those used.
 * - `statistic`: The statistic of the test that passed, or else of the last.
 * - `p_value`: Its p-value.
 * - `mean`: The mean of the draws kept.
 * - `half_width`: Half the width of the confidence interval for that mean.
 * - `precise`: Whether a test passed and the half-width is at most `epsilon` |mean|.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_heidelberger_welch(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * The burn-in and run length needed to estimate a quantile, from a pilot run. Raftery & Lewis (1992), as in
 * Brooks & Roberts (1998), section 5.2, and Chauveau & Diebolt (1998), section 5.1.
 *
 * The indicator x <= quantile, or x < quantile if no draw is larger, is thinned by the least k at which BIC
 * prefers a first-order Markov chain to a second-order one. With that chain's switching probabilities a and b,
 * burn-in is log(tolerance (a + b)/max(a, b))/log|1 - a - b|, and the further length is a b (2 - a - b)/(a +
 * b)^3 (z/accuracy)^2, where z is the (1 + confidence)/2 normal quantile. Each is rounded up and multiplied by
 * k. `minimum` is probability (1 - probability) (z/accuracy)^2, rounded up; a shorter chain is flagged
 * `too_short`. The flag is `not_found` if no k that leaves 12 draws will do, or if the thinned indicator
 * alternates or does not switch both ways. Run `total` draws and drop the first `burn_in`. A `dependence`
 * above 5 points to strong autocorrelation or a poor start. `accuracy` is on the scale of probability, not of
 * the parameter.
 *
 * Needs 1 chain of 3746 draws. Options:
 * - `probability`: Which quantile. (a number above 0 and below 1; default: 0.025)
 * - `accuracy`: The largest acceptable error in the probability below the quantile. (a number above 0 and
 *   below 1; default: 0.005)
 * - `confidence`: The chance that the error is within `accuracy`. (a number above 0 and below 1; default:
 *   0.95)
 * - `tolerance`: How near the indicator's law must be to its limit after burn-in. (a number above 0 and below
 *   1; default: 0.001)
 *
 * A row per chain and parameter. Columns:
 * - `chain`: The chain.
 * - `parameter`: The parameter.
 * - `burn_in`: The leading draws to drop.
 * - `total`: The draws needed, with the burn-in.
 * - `minimum`: The draws needed if they were independent. It is given in every row.
 * - `thinning`: k, the spacing at which the indicator is taken to be a Markov chain.
 * - `dependence`: `total` over `minimum`.
 * - `enough`: Whether the chain has `total` draws.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_raftery_lewis(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * The path of cumulative deviations from the mean, beside that of independent draws. Yu & Mykland (1998), as
 * in Brooks & Roberts (1998), section 2.3.
 *
 * The sum of x - mean up to and including each draw, which ends at 0. The benchmark is the same for
 * independent normal draws with the chain's variance. Every chain and parameter uses the same random numbers,
 * so a benchmark does not depend on what else is selected. Plot both against `draw`. A jagged path with
 * excursions like the benchmark's means fast mixing. A smooth one with far larger excursions means slow
 * mixing, or a transient. `hairiness` puts a number on it.
 *
 * Needs 1 chain of 2 draws. Options:
 * - `seed`: The seed of the random numbers. (a whole number from 0; default: 1)
 *
 * A row per chain, parameter and draw. Columns:
 * - `chain`: The chain.
 * - `parameter`: The parameter.
 * - `draw`: The position among the draws used, after `skip` and `thin`.
 * - `path`: The cumulative sum of deviations from the mean.
 * - `benchmark`: The same for independent normal draws.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_cusum(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * How often the CUSUM path turns, with the band expected of independent draws. Brooks (1998), as in Brooks &
 * Roberts (1998), section 2.3.
 *
 * The number of turns in the path of n draws, over n. For `printed`, the path turns where consecutive draws
 * lie on opposite sides of their mean, and the band is 1/2 +/- z/sqrt(4n), with z the 1 - alpha/2 normal
 * quantile. `corrected` keeps one draw in `spacing`, at least 12 in all, and counts changes in the indicator x
 * <= median, or x < median if no draw is larger. Its band is that of the runs test: with a and b draws on the
 * two sides, the turns have mean u = 2ab/n and variance u (u - 1)/(n - 1). Without ties that is nearly the
 * printed band. 0 is a smooth path and 1 a zigzag. Below the band, draws `spacing` apart are still correlated:
 * by default, the chain is worth fewer than about 100 independent draws, or drifts. Above it they are
 * antithetic, which does no harm.
 *
 * Needs 1 chain of 12 draws. Options:
 * - `method`: The form of the index. (one of corrected, printed; default: corrected)
 * - `spacing`: The distance between the draws compared, for `method` = corrected. (a whole number from 1;
 *   default: a hundredth of the chain, rounded down, and at least 1)
 * - `alpha`: The level of the test. (a number above 0 and below 1; default: 0.05)
 *
 * A row per chain and parameter. Columns:
 * - `chain`: The chain.
 * - `parameter`: The parameter.
 * - `hairiness`: The share of points at which the path turns.
 * - `lower`: The lower end of the band.
 * - `upper`: The upper end of the band.
 * - `p_value`: The two-sided p-value.
 * - `in_band`: Whether the index lies in the band.
 * - `spacing`: The distance between the draws compared.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_hairiness(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* MCDIAG_H */
