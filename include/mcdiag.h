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
 * Window options. Every diagnostic on draws takes these. By default it drops nothing, except that most leave out
 * the warm-up which a monitor has put on record:
 *   skip           leading draws to drop from each chain
 *   skip_fraction  the leading share to drop; with `skip` too, the one that drops more applies
 *   thin           keep one draw in this many; lags and lengths then count kept draws, but for `draws_needed`
 *   chains         a list of chain indices
 *   parameters     a list of parameter indices, or text with names between commas; "theta" takes every theta[...]
 *
 * Chains may differ in length. A comparison between chains uses their common leading part, and a method that
 * treats each chain alone uses it whole; the `draws` column says how many draws that was. Indices are 0-based.
 * Below, m is the number of chains, n the draws per chain, S = mn, and p the number of parameters.
 *
 * Later versions may add functions, options, columns, kinds of option and column, flags and error codes, and take none
 * away. Messages, notes and advice are for people, and their wording may change.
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
 * No diagnostic, rule or format has the given name.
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
 * This kind of handle cannot do what was asked, such as append to a view, or rank the draws of a bounded one.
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
 * A file could not be read or written.
 */
#define MCD_ERROR_IO 10

/**
 * A file or buffer is truncated, corrupt, or of another kind.
 */
#define MCD_ERROR_INVALID_FILE 11

/**
 * A snapshot was written in a format that is newer than this library.
 */
#define MCD_ERROR_NEWER_VERSION 12

/**
 * A callback of the model reported a failure, or gave a value that it must not.
 */
#define MCD_ERROR_CALLBACK 13

/**
 * A verdict: go on sampling. There will never be more than this and the next two, unless an option asks for one.
 */
#define MCD_CONTINUE 0

/**
 * A verdict: stop, since every rule holds.
 */
#define MCD_TARGETS_MET 1

/**
 * A verdict: stop, since the draws or the time are used up. The targets are not met.
 */
#define MCD_BUDGET_SPENT 2

/**
 * A verdict, only with the option `stop_if_hopeless`: stop, since more draws will not help. The targets are not met.
 */
#define MCD_HOPELESS 3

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
 * A series derived from the draws (an indicator, distances from the centre, or half chains) is constant, as is
 * usual for few-valued draws. The diagnostic's definition says what stands in for it.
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
 * The model gives a density of 0 where the statistic divides by it or needs its log.
 */
#define MCD_FLAG_ZERO_DENSITY 4096

/**
 * Early draws, from before the chains had settled, distort the mean or the standard deviation.
 */
#define MCD_FLAG_TRANSIENT 8192

/**
 * The tails are so heavy that the mean or the standard deviation cannot be trusted.
 */
#define MCD_FLAG_HEAVY_TAILS 16384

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
 * What you know of the target and the sampler, for the diagnostics that see more than draws. It holds callbacks, each
 * optional: a diagnostic that lacks one says which. Give it to a call with `mcd_options_set_model`.
 *
 * A callback writes its answer and returns 0. Anything else ends the call with `MCD_ERROR_CALLBACK`. It must return
 * normally (no longjmp, and no exception) and keep none of the arrays. Every density is a logarithm, and -INFINITY is
 * an ordinary value. Setting a callback to NULL removes it.
 *
 * A point is a whole draw if the model has as many parameters as the draws. Otherwise the option `parameters` lists
 * the model's parameters, in its order.
 */
typedef struct mcd_model mcd_model;

/**
 * Stopping rules for one run. Threads may share it.
 */
typedef struct mcd_monitor mcd_monitor;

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
 * Writes a function of the point `x` to `out`.
 */
typedef int32_t (*mcd_point_fn)(void *user, const double *x, size_t n_params, double *out);

/**
 * Writes the log density of a move to `*out`. It is normalised as a function of `to`.
 */
typedef int32_t (*mcd_move_density_fn)(void *user,
                                       const double *from,
                                       const double *to,
                                       size_t n_params,
                                       double *out);

/**
 * Writes a random move to `to`. Results repeat, for any thread count, if its random numbers follow from `seed`, which
 * differs in every call.
 */
typedef int32_t (*mcd_move_draw_fn)(void *user, const double *from, size_t n_params, uint64_t seed, double *to);

/**
 * Writes to `*out` the normalised log density of one block of `x`, given the rest of `x`. The option `blocks` says
 * which block each parameter is in; by default parameter i is block i.
 */
typedef int32_t (*mcd_conditional_fn)(void *user, const double *x, size_t n_params, size_t block, double *out);

/**
 * Writes the state after one iteration to `to`. All its randomness must come from `uniforms`, which lie in (0, 1).
 */
typedef int32_t (*mcd_update_fn)(void *user,
                                 const double *from,
                                 size_t n_params,
                                 const double *uniforms,
                                 size_t n_uniforms,
                                 double *to);

/**
 * Is told the share of a call that is done, from 0 to 1, and returns 0 to go on or anything else to cancel. It must
 * return normally: no longjmp, and no exception.
 */
typedef int32_t (*mcd_progress_fn)(void *user, double fraction);

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * Makes an error, for a layer over the library to return as its own. It is NULL for the code `MCD_OK` only. The
 * message is copied; NULL stands for an empty one, and bytes that are not UTF-8 become U+FFFD. If memory is exhausted,
 * the error says that instead.
 */
mcd_error *mcd_error_new(int32_t code,
                         const char *message);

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
 * The vector instructions of the library's own kernels: "avx512", "avx2", "sse4.2" or "portable". They are the best that the
 * processor has, unless the environment variable MCDIAG_SIMD names a lesser set. Never free the text.
 */
const char *mcd_simd(void);

/**
 * Makes empty chains that keep a copy of what is appended. Free them with `mcd_draws_free`.
 */
mcd_error *mcd_draws_new(size_t n_chains, size_t n_params, mcd_draws **out);

/**
 * Makes empty chains whose memory does not grow with the run: they keep the moments of batches, which double in
 * size, in place of the draws. A diagnostic that needs the draws returns `MCD_ERROR_UNSUPPORTED` and names an
 * alternative, and `skip` is rounded up to a whole batch. Options:
 * - `max_batches`: when a chain has this many, they merge in pairs. A batch takes 32 bytes per parameter (an even
 *   number from 32; default: 2048)
 * - `cross_products`: 1 to keep what the multivariate statistics need, for 4p(p - 1) more bytes a batch (default: 0)
 */
mcd_error *mcd_draws_new_bounded(size_t n_chains,
                                 size_t n_params,
                                 const mcd_options *options,
                                 mcd_draws **out);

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
 * Makes a handle with the chains of all `count` parts, in order, just as if they had been appended to it. The parts
 * must have the same parameters and names, and all be bounded with the same options or none. They are unchanged,
 * and later appends to either side do not reach the other.
 */
mcd_error *mcd_draws_merge(const mcd_draws *const *parts, size_t count, mcd_draws **out);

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
 * Puts the first `n_draws` of each chain on record as warm-up, as a monitor does when it stops; 0 clears the record. No
 * draw is removed. Diagnostics that estimate or judge leave those draws out and say so in a note, unless they are
 * given `skip` or `skip_fraction`. Those that are about the start of a run, such as `mcd_trace`, keep them: see the column
 * `drops_warmup` of `mcd_catalog_diagnostics`. Snapshots, merges and condensed handles carry the record.
 */
mcd_error *mcd_draws_set_warmup(mcd_draws *draws,
                                size_t n_draws);

/**
 * The leading draws of each chain that are on record as warm-up, and 0 for NULL.
 */
size_t mcd_draws_warmup(const mcd_draws *draws);

/**
 * Names the parameters, which are otherwise "p0", "p1" and so on. `count` must be the handle's number of
 * parameters. The names are copied. Tables that already exist keep the old ones.
 */
mcd_error *mcd_draws_set_names(mcd_draws *draws, const char *const *names, size_t count);

/**
 * The name of a parameter, or NULL if there is no such parameter. The handle owns the text until it is freed or
 * any thread sets its names again.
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
 * 1 for a handle that keeps batches in place of draws, else 0.
 */
int32_t mcd_draws_is_bounded(const mcd_draws *draws);

/**
 * Gives the number of draws that a chain has now.
 */
mcd_error *mcd_draws_n_draws(const mcd_draws *draws, size_t chain, size_t *out);

/**
 * Frees a handle. Its tables stay valid, and a view's array is left alone.
 */
void mcd_draws_free(mcd_draws *draws);

/**
 * Copies `n_draws` draws of a chain, from `first_draw` on, to the caller's array: parameter p of the d-th goes to
 * `values[d * draw_stride + p * param_stride]`. Strides count doubles, and may be negative. The array must not be
 * the one that `draws` views. A bounded handle has no draws to copy.
 */
mcd_error *mcd_draws_copy(const mcd_draws *draws,
                          size_t chain,
                          size_t first_draw,
                          size_t n_draws,
                          double *values,
                          ptrdiff_t draw_stride,
                          ptrdiff_t param_stride);

/**
 * As `mcd_draws_copy` for one parameter, whose draws go to `values[0]` to `values[n_draws - 1]`.
 */
mcd_error *mcd_draws_copy_parameter(const mcd_draws *draws,
                                    size_t chain,
                                    size_t parameter,
                                    size_t first_draw,
                                    size_t n_draws,
                                    double *values);

/**
 * Makes a bounded handle from one of any kind, to send or keep a summary whose size does not grow with the run.
 * From stored draws or a view, it is what appending them would give. Options:
 * - `max_batches`, `cross_products`: as for `mcd_draws_new_bounded`. From a bounded handle, the smaller `max_batches`
 *   applies; if that makes the batches larger, the last draws of a chain may be lost: fewer than a batch, and than 32
 * - `max_draws`: use only this many leading draws of each chain. A chain that is bounded already is cut as soon after
 *   that as its batches allow (default: all)
 */
mcd_error *mcd_draws_condense(const mcd_draws *draws,
                              const mcd_options *options,
                              mcd_draws **out);

/**
 * Makes a model of points with `n_params` coordinates. Each callback gets `user`, which may be NULL. Free it with
 * `mcd_model_free`.
 */
mcd_error *mcd_model_new(size_t n_params, void *user, mcd_model **out);

/**
 * Callbacks run on the calling thread alone, unless this declares that the library's threads may run them, several
 * at once.
 */
mcd_error *mcd_model_set_thread_safe(mcd_model *model, int32_t thread_safe);

/**
 * The log of the target density, up to a constant: one value.
 */
mcd_error *mcd_model_set_log_density(mcd_model *model, mcd_point_fn callback);

/**
 * The gradient of the log density: `n_params` values.
 */
mcd_error *mcd_model_set_gradient(mcd_model *model, mcd_point_fn callback);

/**
 * The second derivatives of the log density: `n_params` rows of `n_params` values.
 */
mcd_error *mcd_model_set_hessian(mcd_model *model, mcd_point_fn callback);

/**
 * The density of one whole iteration of the sampler, such as a Gibbs scan.
 */
mcd_error *mcd_model_set_transition_density(mcd_model *model, mcd_move_density_fn callback);

/**
 * One whole iteration of the sampler.
 */
mcd_error *mcd_model_set_transition_draw(mcd_model *model, mcd_move_draw_fn callback);

/**
 * The proposal of a Metropolis-Hastings sampler, whose iteration has no density since it may stay put.
 */
mcd_error *mcd_model_set_proposal_density(mcd_model *model, mcd_move_density_fn callback);

/**
 * A draw from that proposal.
 */
mcd_error *mcd_model_set_proposal_draw(mcd_model *model, mcd_move_draw_fn callback);

/**
 * The full conditionals of the target, from which a Gibbs sampler draws.
 */
mcd_error *mcd_model_set_conditional_density(mcd_model *model, mcd_conditional_fn callback);

/**
 * A drift function V, for `mcd_drift_constants`: one value, never negative.
 */
mcd_error *mcd_model_set_drift(mcd_model *model, mcd_point_fn callback);

/**
 * One iteration as a function of uniform numbers, for `mcd_perfect_sample`.
 */
mcd_error *mcd_model_set_update(mcd_model *model, mcd_update_fn callback);

/**
 * Frees a model. Options that were given it keep their copy.
 */
void mcd_model_free(mcd_model *model);

/**
 * Makes options that are all at their defaults. Free them with `mcd_options_free`.
 */
mcd_error *mcd_options_new(mcd_options **out);

/**
 * Makes options with the values and callbacks of `options`, or the defaults for NULL. A later change to either does
 * not reach the other. Free them with `mcd_options_free`.
 */
mcd_error *mcd_options_copy(const mcd_options *options, mcd_options **out);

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
 * Sets a second set of draws. The options share them and see later appends, so `value` may be freed at once. A view's
 * array must last as long as the options are used.
 */
mcd_error *mcd_options_set_draws(mcd_options *options,
                                 const char *name,
                                 const mcd_draws *value);

/**
 * Sets the option `model` to a copy of the model as it is now, or removes it if `model` is NULL. The model may be freed
 * at once; whatever its user pointer leads to must last as long as the options are used.
 */
mcd_error *mcd_options_set_model(mcd_options *options,
                                 const mcd_model *model);

/**
 * Returns an option to its default. It need not have been set.
 */
mcd_error *mcd_options_unset(mcd_options *options, const char *name);

/**
 * Sets a callback for calls with these options, or removes it if `callback` is NULL. It runs on the calling thread
 * only: with 0 at the start, after that at most every 25 ms, and with 1 at the end. A cancelled call returns
 * `MCD_ERROR_CANCELLED`. To cancel from another thread or a signal handler, have the callback read a flag.
 * What `user` leads to must last as long as the options, their copies or a monitor made with them are used.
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
 * people), "csv" or "json" (both with every digit). Those two add the columns `name` (or `<column>_name`) and
 * `flag_names`. JSON writes NaN as null and infinities as "Infinity" and "-Infinity". CSV puts an apostrophe before a
 * text that a spreadsheet would take for a formula.
 */
mcd_error *mcd_table_format(const mcd_table *table,
                            const char *format,
                            const char **out);

/**
 * Makes a table with the columns and the names of parameters of `table`, and other rows and notes: to filter or sort
 * rows, or to join those that were computed apart. Column c of row r is `values[r * mcd_table_columns(table) + c]`,
 * and must suit the column's kind. A table with a text column is refused. Free the result with `mcd_table_free`.
 */
mcd_error *mcd_table_with_rows(const mcd_table *table,
                               const double *values,
                               size_t n_rows,
                               const char *const *notes,
                               size_t n_notes,
                               mcd_table **out);

/**
 * Frees a table, and with it every pointer that it gave out.
 */
void mcd_table_free(mcd_table *table);

/**
 * Draws the result of a diagnostic as an SVG document, which you free with `mcd_text_free`. The column `plot` of
 * `mcd_catalog_diagnostics` says what each plot shows; a table that has none gives `MCD_ERROR_UNSUPPORTED`. Chains
 * are numbered from 1 in the picture.
 *
 * Options:
 *   parameters      which of the table's to draw, by name or by their index in the draws; by default all
 *   max_parameters  the most to draw, from 1 to 100; by default 12
 *   width           in pixels, from 300 to 4000; by default 720
 *   column          for a table from `mcd_trajectory`, the column to draw; by default the main result
 */
mcd_error *mcd_table_plot(const mcd_table *table, const mcd_options *options, char **svg);

/**
 * Gives an HTML page of under 2 MB, with no scripts and nothing to fetch, which you free with `mcd_text_free`: the
 * verdict of `mcd_assess`, the summary, and plots of the worst parameters. A bounded handle gets no verdict, and
 * only the numbers and plots that its batches allow.
 *
 * It takes the options of `mcd_assess`, the window options, and:
 *   title           the heading of the page
 *   max_parameters  the most parameters to plot, from 1 to 100; by default 6
 */
mcd_error *mcd_report(const mcd_draws *draws, const mcd_options *options, char **html);

/**
 * Frees a text from `mcd_table_plot` or `mcd_report`, whose length you must not have changed.
 */
void mcd_text_free(char *text);

/**
 * As `mcd_catalog_options`, for `mcd_report`.
 */
mcd_error *mcd_catalog_report_options(mcd_table **out);

/**
 * Describes the plot that `mcd_table_plot` would draw, for you to draw with other graphics. It takes the same options,
 * except `width`. Free the result with `mcd_table_free`.
 *
 * The figure is a list of elements, to be drawn in order, and each has one row or several in a run. Columns:
 *   panel           the panel, or NaN for an element of the whole figure
 *   parameter       the parameter that the panel is about, if it is about one
 *   element         the same in the rows of one element
 *   kind            see below; pass over any that you do not know
 *   style           of a key or a mark: line, hairline, dashes, dots, band or tile; of an axis: numbers, whole or slots
 *   x, y, y_upper   in the units of the data
 *   text            UTF-8, without markup
 *   colour          as #RRGGBB
 *   palette         the place of that colour among those of curves, if it is one; use it to put in your own
 *
 * Kinds:
 *   heading, description, title, note   `text`. Each panel has a title, which may be empty
 *   x_axis, y_axis  two rows with its ends, and its title in `text`. A panel without axes has nothing to draw
 *   x_tick, y_tick  the label of a slot
 *   key             an item of the legend; one without a style heads those after it
 *   path            a row for each point; NaN leaves a gap
 *   band            a row for each `x`, shaded from `y` to `y_upper`
 *   level           a line across the panel at `y`
 *   tile            two rows with opposite corners
 *   label           `text` centred on a point, to be shown if it fits a slot
 */
mcd_error *mcd_table_figure(const mcd_table *table,
                            const mcd_options *options,
                            mcd_table **out);

/**
 * Makes a table with no rows that stands for a result of `diagnostic`. Give it rows with `mcd_table_with_rows`, to
 * plot a result that you have kept in a form of your own, such as a data frame. `followed` is NULL, or for
 * "trajectory" its option `diagnostic`. The `columns` are any of the result's, in any order; one of another name holds
 * numbers. Cells of the kind "parameter" are indices into `names`. Free the table with `mcd_table_free`.
 */
mcd_error *mcd_table_new(const char *diagnostic,
                         const char *followed,
                         const char *const *columns,
                         size_t n_columns,
                         const char *const *names,
                         size_t n_names,
                         mcd_table **out);

/**
 * As `mcd_catalog_options`, for `mcd_table_plot`.
 */
mcd_error *mcd_catalog_plot_options(mcd_table **out);

/**
 * Makes a monitor, and starts its clock. Free it with `mcd_monitor_free`. Draws are counted per chain, warm-up
 * included, by the shortest chain. Options:
 * - `min_draws`: the targets are not met before this many (default: 100)
 * - `max_draws`, `max_seconds`: budgets, which stop the run whatever the rules and the schedule say (default: none)
 * - `check_growth`: the factor by which the run grows between checks, from `min_draws` on (default: 1.1)
 * - `check_every`: in place of that, a fixed number of draws between checks
 * - `stop_if_hopeless`: 1 to give `MCD_HOPELESS` once chains are copies, stuck or apart, a draw is not finite, or the
 *   sampler goes on diverging (default: 0)
 *
 * A progress callback in `options` is kept for the monitor's life, and runs on whichever threads evaluate the rules,
 * perhaps at once.
 */
mcd_error *mcd_monitor_new(const mcd_options *options,
                           mcd_monitor **out);

/**
 * Adds a rule, which must hold together with all others, and withdraws any verdict. The options are copied. Until
 * a rule is added, "rhat_ess" applies. Every rule takes the window options and `alpha` (0.05). Unless it is given
 * `skip` or `skip_fraction`, it finds the warm-up as `mcd_warmup` does and judges the draws after that. It leaves out
 * parameters that never move, unless `must_move` lists them, and a sampler's own columns, unless `parameters` does.
 * - "rhat_ess": R-hat is below `max_rhat` (1.01), and bulk and tail ESS reach `min_ess` (100) per chain
 * - "fixed_width": each mean's half-width + 1/S is at most `epsilon`, which is required
 * - "relative_magnitude", "relative_sd": the same, in units of |mean| or of the sd (`epsilon`: 0.05)
 * - "fixed_volume", "relative_volume": the same for the p-th root of the volume of the means' confidence region
 * - "multivariate_ess": it reaches `mcd_minimum_ess` for `alpha` and `epsilon` (0.05)
 * - "quantile_width": the half-width of the quantile at each of `probabilities` (0.5) is at most `epsilon`, which is
 *   required
 * - "psrf": the PSRF is below `max_psrf` (1.1), and V and W have settled
 * - "normality": `mcd_normality_control` accepts every controlled cell
 *
 * Every rule also waits while `mcd_assess` would refuse the draws for drift, disagreement, copies or a slow component,
 * and all but "rhat_ess" until there are 200 effective draws in all. `mcd_catalog_rules` has the definitions, and
 * `mcd_catalog_rule_options` every option.
 */
mcd_error *mcd_monitor_add_rule(mcd_monitor *monitor,
                                const char *rule,
                                const mcd_options *options);

/**
 * Gives `MCD_CONTINUE`, `MCD_TARGETS_MET` or `MCD_BUDGET_SPENT`. Call it as often as you like: it evaluates the rules
 * only on the first call, when the schedule says so, and once more when a budget runs out. While one thread
 * evaluates, others get `MCD_CONTINUE` without waiting, but at a budget each evaluates for itself.
 * A verdict to stop stands from then on. The stop puts the warm-up on record in `draws`, as `mcd_draws_set_warmup` does,
 * so `mcd_summary` and its like leave it out.
 */
mcd_error *mcd_monitor_check(mcd_monitor *monitor,
                             const mcd_draws *draws,
                             int32_t *verdict);

/**
 * As `mcd_monitor_check`, for draws that stand for chains of at least `n_draws` but may hold fewer, as those from
 * `mcd_draws_condense` do. The schedule and the budgets go by the greater length.
 */
mcd_error *mcd_monitor_check_condensed(mcd_monitor *monitor,
                                       const mcd_draws *draws,
                                       size_t n_draws,
                                       int32_t *verdict);

/**
 * As `mcd_monitor_check`, but evaluates the rules now, whatever the schedule says, and on every parameter. Call it when
 * a run ends between checks, to bring `mcd_monitor_status` up to date. It puts the warm-up on record whatever the
 * verdict. A verdict to stop still stands, with its status.
 */
mcd_error *mcd_monitor_evaluate(mcd_monitor *monitor,
                                const mcd_draws *draws,
                                int32_t *verdict);

/**
 * Gives when a check will next evaluate the rules: once the shortest chain has `n_draws`, or in `seconds` from now,
 * whichever comes first. They are SIZE_MAX and infinity where there is no such limit, as after a verdict to stop.
 * It spares a sampler the fetching of draws that no check would read.
 */
mcd_error *mcd_monitor_next_check(const mcd_monitor *monitor, size_t *n_draws, double *seconds);

/**
 * The verdict that stands, without a check: `MCD_CONTINUE` until there is one to stop, and for NULL.
 */
int32_t mcd_monitor_verdict(const mcd_monitor *monitor);

/**
 * Gives what the last evaluation found, a row per rule. The table's first note says why the run stops or goes on,
 * and others name what was left out. Columns:
 * - `rule`, `met`: its name, and whether it holds
 * - `criterion`, `value`, `threshold`: the quantity or guard that holds the rule up for longest, or else is
 *   nearest to doing so
 * - `parameter`: the parameter that has that value; NaN if it belongs to them all
 * - `draws_needed`: an estimate of the further draws per chain; NaN if none can be made
 * - `draws`: the draws per chain that the rule used
 * - `next_check`: the chain length at which the next check is due; NaN once stopped
 * - `flags`: why the value is NaN or needs care
 * - `skip`: the leading draws of each chain that the rule left out
 * - `run_passed`: whether `mcd_assess` passes the draws that were kept, the same in each row. Divergences fail it even
 *   where the targets are met. It is found at a stop, at the first check and by `mcd_monitor_evaluate`; otherwise it is 0
 */
mcd_error *mcd_monitor_status(const mcd_monitor *monitor,
                              mcd_table **out);

/**
 * Gives a new handle with the draws of `draws` that the last evaluation kept: those after the greatest `skip` of the
 * status. Free it with `mcd_draws_free`. Batches cannot be taken apart, so that of a bounded handle still has them all,
 * with the skipped draws on record as its warm-up.
 */
mcd_error *mcd_monitor_kept_draws(const mcd_monitor *monitor,
                                  const mcd_draws *draws,
                                  mcd_draws **out);

/**
 * Frees a monitor.
 */
void mcd_monitor_free(mcd_monitor *monitor);

/**
 * Writes a snapshot of the draws so far, of any kind of handle, to a file. The file is replaced at once or not at
 * all, so a write that fails leaves the old one whole. Snapshots are checksummed, the same on every platform, and
 * readable by every later version. A run that is resumed from one gives the same results to the last bit.
 */
mcd_error *mcd_draws_save(const mcd_draws *draws, const char *file);

/**
 * Reads a snapshot of draws into a new handle, ready for more appends. That of a view gives stored draws.
 */
mcd_error *mcd_draws_load(const char *file, mcd_draws **out);

/**
 * As `mcd_draws_save`, to a new buffer. Free it with `mcd_bytes_free`.
 */
mcd_error *mcd_draws_to_bytes(const mcd_draws *draws, uint8_t **bytes, size_t *size);

/**
 * As `mcd_draws_load`, from a buffer, which is not kept.
 */
mcd_error *mcd_draws_from_bytes(const uint8_t *bytes, size_t size, mcd_draws **out);

/**
 * As `mcd_draws_save`, for a monitor: its options, rules, clock, place in the schedule and status.
 */
mcd_error *mcd_monitor_save(const mcd_monitor *monitor, const char *file);

/**
 * Reads a snapshot of a monitor into a new handle. Its clock goes on from where it stood, and it has no progress
 * callback. To go on past a spent budget, make a new monitor instead.
 */
mcd_error *mcd_monitor_load(const char *file, mcd_monitor **out);

/**
 * As `mcd_monitor_save`, to a new buffer. Free it with `mcd_bytes_free`.
 */
mcd_error *mcd_monitor_to_bytes(const mcd_monitor *monitor, uint8_t **bytes, size_t *size);

/**
 * As `mcd_monitor_load`, from a buffer, which is not kept.
 */
mcd_error *mcd_monitor_from_bytes(const uint8_t *bytes, size_t size, mcd_monitor **out);

/**
 * Frees a buffer from `mcd_draws_to_bytes` or `mcd_monitor_to_bytes`. `size` must be the one that came with it.
 */
void mcd_bytes_free(uint8_t *bytes, size_t size);

/**
 * Reads files into a new handle, and names its parameters. Their contents tell the format: Stan CSV (a file per
 * chain), plain CSV (a file per chain, or a column `chain` or `.chain`), CODA (the index, then a file per chain) or
 * snapshots. A file that is damaged, ambiguous or not a Markov chain gives `MCD_ERROR_INVALID_FILE`, with the line
 * and column. See `mcd_draws_note` for what was left out. A line may have 256 MiB and 10,000,000 columns. Options:
 * - `parameters`: the columns to keep, by name or by the index that they would have if all were kept. The others
 *   take no memory, and need not be numbers (default: all)
 * - `keep_sampler_columns`: 1 to keep `divergent__` and the like too, after those (default: 0)
 * - `keep_warmup`: 1 to keep the warm-up draws that Stan saved (default: 0)
 * - `follow`: 1 for CSV files that are still being written; see `mcd_draws_refresh`. Until each of them exists and
 *   has its header, the call gives `MCD_ERROR_IO`, and can be tried again (default: 0)
 * - `separator` (tab, semicolon, bar, comma or space) and `decimal` (point or comma), where a file leaves doubt
 * - `encoding`: for files that are neither UTF-8 nor UTF-16, a name such as "windows-1252"
 *
 * A progress callback in `options` serves this call only.
 */
mcd_error *mcd_draws_read(const char *const *paths, size_t n_paths, const mcd_options *options, mcd_draws **out);

/**
 * Appends the whole lines that files read with `follow` have gained, without waiting for any. `*finished` is 1 once
 * all the files are complete, and else 0; only Stan's files tell when they are. A handle that follows no files gives
 * `MCD_ERROR_UNSUPPORTED`, and a file that was overwritten `MCD_ERROR_INVALID_FILE`. No draw is lost to an error: a
 * later call goes on from the same place. This alone of all calls may fail half done: when memory runs out, some
 * chains may have gained their draws already.
 */
mcd_error *mcd_draws_refresh(mcd_draws *draws,
                             int32_t *finished);

/**
 * A remark on what was read from files or left out, in English, or NULL past the last. The handle owns the text
 * until it is freed, or any thread refreshes it.
 */
const char *mcd_draws_note(const mcd_draws *draws, size_t index);

/**
 * As `mcd_catalog_options`, for `mcd_draws_read`.
 */
mcd_error *mcd_catalog_read_options(mcd_table **out);

/**
 * Lists the diagnostics, a row each. Columns: name, family, description, needs_draws, min_chains, min_draws,
 * row_per, source, definition, reading, misleads, differences, bounded (what it does with a bounded handle),
 * plot (what `mcd_table_plot` shows of its result; empty if it has no plot), drops_warmup (whether it leaves out the
 * warm-up that a handle has on record).
 */
mcd_error *mcd_catalog_diagnostics(mcd_table **out);

/**
 * Lists the options of a diagnostic, a row each. Columns: name, kind, required, window (whether it is a window
 * option), automatic (whether the default is told in words, not as a value), default, choices (between `|`), valid,
 * description. The kinds "choice" and "text" are set as text; "number", "count", "boolean", "numbers" and "indices" as
 * numbers; and "parameters" as either. The kinds "draws" and "model" have setters of their own.
 */
mcd_error *mcd_catalog_options(const char *diagnostic,
                               mcd_table **out);

/**
 * Lists the columns of a diagnostic's result, a row each. Columns: name, kind (as `mcd_table_column_kind` gives
 * it), description, may_be_missing (whether it can hold NaN).
 */
mcd_error *mcd_catalog_columns(const char *diagnostic, mcd_table **out);

/**
 * Lists the stopping rules, a row each. Columns: name, description, min_chains, source, definition, bounded.
 */
mcd_error *mcd_catalog_rules(mcd_table **out);

/**
 * As `mcd_catalog_options`, for a stopping rule.
 */
mcd_error *mcd_catalog_rule_options(const char *rule, mcd_table **out);

/**
 * As `mcd_catalog_options`, for `mcd_monitor_new`.
 */
mcd_error *mcd_catalog_monitor_options(mcd_table **out);

/**
 * As `mcd_catalog_options`, for `mcd_draws_new_bounded`.
 */
mcd_error *mcd_catalog_bounded_options(mcd_table **out);

/**
 * As `mcd_catalog_options`, for `mcd_draws_condense`.
 */
mcd_error *mcd_catalog_condense_options(mcd_table **out);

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
 * `ess` and `rhat`. Below the minimum length only the columns that need more draws are NaN. A bounded handle
 * has only `mean` and `sd`. Where early draws move either by 5% of the standard deviation, the row is flagged
 * as `transient`; nothing is dropped for that. Trust a parameter when `rhat` is below 1.01 and both ESS are at
 * least 100 per chain. Then report only the digits that the MCSE supports.
 *
 * Needs 1 chain of 12 draws. Options:
 * - `columns`: The statistics to compute, between commas, as in `rhat,ess_bulk,ess_tail`. (text; default: all)
 * - `sampler_columns`: Whether a sampler's own columns, such as `stepsize__`, get rows. Those that
 *   `parameters` lists always do. (1 for yes or 0 for no; default: 1)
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
 * rank. A bounded handle has `unsplit`, and `split` with halves of whole batches. Near 1 when the chains
 * agree. Above 1.01, run longer or reparameterise.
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
 * Whether the tails are light enough for a mean and a standard deviation. Vehtari, Simpson, Gelman, Yao &
 * Gabry (2024); Zhang & Stephens (2009).
 *
 * A generalised Pareto distribution is fitted to the M outermost of all S draws, where M is 3 sqrt(S/r) for an
 * `efficiency` r, or S/5 if Sr is at most 225. `khat` is its shape, drawn towards 0.5 as if by ten more draws.
 * Of both tails the larger counts. A tail whose inner quarter is tied cannot be fitted, and is left out with a
 * flag. Moments exist below the order 1/k. Above 0.5 there is no variance, so the standard deviation and the
 * MCSE of the mean cannot be trusted; above `threshold`, or above 0.7, nor can the mean. Quantiles stay valid.
 * `assess` says the same in words.
 *
 * Needs 1 chain of 12 draws. Options:
 * - `tail`: Which tail to fit. (one of both, left, right; default: both)
 * - `efficiency`: The effective draws per draw, which set the length of the tail. (a number above 0; default:
 *   the tail ESS over S)
 *
 * A row per parameter. Columns:
 * - `parameter`: The parameter.
 * - `khat`: The shape of the tail.
 * - `threshold`: The largest `khat` at which these draws give a reliable mean: 1 - 1/log10(S).
 * - `min_sample_size`: The draws that a reliable mean needs: 10^(1/(1 - k)), and infinite from k = 1.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_pareto(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * Checks on Hamiltonian Monte Carlo, from the sampler's own columns. Betancourt (2016).
 *
 * E-BFMI is the sum of squared changes in energy over the sum of its squared deviations from its mean. A
 * divergence is a draw whose mark is not 0, and a depth hit one whose tree depth is at least `max_depth`.
 * Marks that are NaN are flagged, and the others counted. In place of Stan's default columns it takes those of
 * PyMC, nutpie, NumPyro, BlackJAX and Turing; where they mark the depth hits themselves, those count. A
 * default column that is absent gives a flagged NaN; it is an error if all three are, or one that you named.
 * Any divergence means that the sampler may be biased: shorten the step or reparameterise. E-BFMI below 0.3
 * means that it explores the tails slowly. Depth hits cost time, not validity.
 *
 * Needs 1 chain of 2 draws. Options:
 * - `energy`: The name of the column of energies. (text; default: energy__)
 * - `divergent`: The name of the column that marks divergences. (text; default: divergent__)
 * - `depth`: The name of the column of tree depths. (text; default: treedepth__)
 * - `max_depth`: The sampler's limit on the tree depth. (a whole number from 1; default: that of the Stan file
 *   which the chain was read from, or else 10)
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
 * The draws of each chain in order, thinned for display without losing their extremes. Roy (2020), section
 * 2.8.
 *
 * A chain with no more than `points` draws has a row for each. A longer one keeps its first and last draw, and
 * between them the least and the greatest of each of (`points` - 2)/2 stretches, rounded down, whose lengths
 * differ by at most one. A stretch also keeps its first draw that is not finite. A chain that is constant or
 * not finite is flagged, but keeps its rows. Plot `value` against `draw`. The chains should cover the same
 * band throughout, with no trend, no flat stretch and no long excursion.
 *
 * Needs 1 chain of 1 draw. Options:
 * - `points`: The most finite draws to keep of a chain and parameter. (a whole number from 4; default: 1000)
 *
 * A row per chain, parameter and draw that is kept. Columns:
 * - `chain`: The chain.
 * - `parameter`: The parameter.
 * - `draw`: The position among the draws used, after `skip` and `thin`.
 * - `value`: The draw.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_trace(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * Where the draws of each chain rank among those of all chains. Vehtari, Gelman, Simpson, Carpenter & Bürkner
 * (2021).
 *
 * The S pooled draws are sorted, and the one of rank r covers the interval from (r - 1)/S to r/S. Tied draws
 * each cover all of their intervals evenly. `count` is how much of a chain's draws falls in each of `bins`
 * equal parts of the whole, so it need not be a whole number. Every chain should be flat at `expected`. One
 * that slopes has another location, and one that is high or low at both ends another spread. Unlike a trace,
 * it gets clearer as the chains grow.
 *
 * Needs 2 chains of 1 draw. Options:
 * - `bins`: How many bins. (a whole number from 2; default: 20)
 *
 * A row per parameter, chain and bin. Columns:
 * - `parameter`: The parameter.
 * - `chain`: The chain.
 * - `bin`: The bin, from the lowest ranks.
 * - `bin_lower`: Where it starts, as a share of the ranks.
 * - `bin_upper`: Where it ends.
 * - `count`: The chain's draws in it.
 * - `expected`: Their mean over the chains: n/`bins`.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_rank_histogram(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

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
 * alternates or does not switch both ways. It is also `not_found`, with the lengths kept, if ties put `share`
 * more than two draws, and a factor of 4 in odds, from `probability`: the lengths are then for another
 * quantile, or for a chain that has stopped moving. Run `total` draws and drop the first `burn_in`. A
 * `dependence` above 5 points to strong autocorrelation or a poor start. `accuracy` is on the scale of
 * probability, not of the parameter.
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
 * - `enough`: Whether the chain has `total` draws, and is not flagged `not_found`.
 * - `share`: The share of the draws at which the indicator is 1.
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
 * - `passed`: Whether the index lies in the band.
 * - `spacing`: The distance between the draws compared.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_hairiness(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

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
 * batches in all. For `overlapping` it needs n >= 2b, and a note warns if b > n/10, since the estimate is too
 * small by a share of about b/n. A negative estimate counts as 0. The true mean lies within `half_width` of
 * `mean` with the confidence that `alpha` sets. Halving that takes four times the draws. Chains in different
 * places raise the variance and lower the ESS.
 *
 * Needs 1 chain of 12 draws. Options:
 * - `estimator`: How the asymptotic variance is estimated. (one of batch_means, overlapping, bartlett, tukey,
 *   ar, initial_sequence; default: batch_means)
 * - `batch_size`: The draws in a batch, or the width of the lag window. Not for `ar` or `initial_sequence`. A
 *   bounded handle rounds it to a multiple of its own. (a whole number from 1; default: from an
 *   autoregression)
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
 * S/(2p). If AIC prefers, as it does for many parameters, it first turns them into uncorrelated combinations,
 * from slow to fast, and filters each by an autoregression of its own. `initial_sequence` adds pairs of lags
 * until the sum is positive definite, giving up at lag S/p, and then while its determinant grows. The default
 * batch size minimises the mean of the variances' squared relative errors, but leaves 2p + 30 batches; a note
 * says if it is at that limit. Lugsail gives way to the plain estimate unless the whole matrix is positive
 * definite; and also, if the default size leaves fewer than 15p batches, unless it raises the determinant. A
 * parameter that is not finite, constant, or a linear combination of those before it (but for 1e-10 of its
 * variance) is left out: its rows are NaN, and a note names it. If the rest are several and their Sigma is not
 * positive definite, or they are as many as the batches, every row is flagged singular. The rows are the p x p
 * matrix, row by row. The standard error of a combination a'x of the means is sqrt(a' Sigma a/S).
 *
 * Needs 1 chain of 12 draws. Options:
 * - `estimator`: How the asymptotic variance is estimated. (one of batch_means, overlapping, bartlett, tukey,
 *   ar, initial_sequence; default: batch_means)
 * - `batch_size`: The draws in a batch, or the width of the lag window. Not for `ar` or `initial_sequence`. A
 *   bounded handle rounds it to a multiple of its own. (a whole number from 1; default: from an
 *   autoregression)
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
 * and `initial_sequence` from chi-square. If a parameter alternates or Sigma is singular, the parameters whose
 * own ESS is capped enter the geometric mean with that cap instead, and the result is flagged as capped. If
 * either matrix is singular even so, the results are NaN and a note names the parameters to leave out. Memory
 * grows with p^2. Once `ess` reaches `required_ess`, the Monte Carlo error is about `epsilon` times the spread
 * of the target. Until then, their ratio says how many times longer to run.
 *
 * Needs 1 chain of 12 draws. Options:
 * - `estimator`: How the asymptotic variance is estimated. (one of batch_means, overlapping, bartlett, tukey,
 *   ar, initial_sequence; default: batch_means)
 * - `batch_size`: The draws in a batch, or the width of the lag window. Not for `ar` or `initial_sequence`. A
 *   bounded handle rounds it to a multiple of its own. (a whole number from 1; default: from an
 *   autoregression)
 * - `lugsail`: The ratio r of the lugsail correction: 1 is none, 2 removes the leading bias of batch means,
 *   and 3 errs on the safe side. Not for `ar` or `initial_sequence`. (a number from 1; default: 3)
 * - `alpha`: One minus the confidence level. (a number above 0 and below 1; default: 0.05)
 * - `epsilon`: The precision wanted: the p-th root of the confidence region's volume, over the generalised
 *   standard deviation. (a number above 0; default: 0.05)
 *
 * A row per run. Columns:
 * - `ess`: The multivariate effective sample size of all chains together.
 * - `required_ess`: `minimum_ess` for this dimension, `alpha` and `epsilon`.
 * - `enough`: Whether `ess` reaches `required_ess`, with a finite `rhat` and a `smallest_ess` of at least
 *   max(100, 10m) or `required_ess`, whichever is less.
 * - `smallest_ess`: The least ESS of any one parameter, as in `asymptotic_variance`. If it is too small for
 *   `enough`, a note names the parameter.
 * - `rhat`: The multivariate stable R-hat, sqrt((n - 1)/n + m/ess); infinite if a parameter moves in no chain
 *   and differs between them.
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
 * - `batch_size`: The draws in a batch, or the width of the lag window. Not for `ar` or `initial_sequence`. A
 *   bounded handle rounds it to a multiple of its own. (a whole number from 1; default: from an
 *   autoregression)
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
 * - `batch_size`: The draws in a batch, or the width of the lag window. Not for `ar` or `initial_sequence`. A
 *   bounded handle rounds it to a multiple of its own. (a whole number from 1; default: from an
 *   autoregression)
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
 * Parameters that are linearly dependent, or as many as the draws, have no joint density: the joint distance
 * is then flagged singular, and a note names those to leave out. Tool 1 is `largest_distance` for `kl`. The
 * chains agree if it is within the cut-off; if not, the clusters show which went where. Unlike R-hat it sees
 * differences in shape, and `joint` sees differences in dependence. The default cut-offs are the distances
 * between two normals 0.35 standard deviations apart.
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
 * - `largest_distance`: The largest distance of any pair.
 * - `ranked`: Whether normal scores were used; if joint, for any parameter.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_chain_divergence(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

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
 * region holds under 99% of the draws, or the controlled cells under 95%. Groups of chains that keep to
 * separate cells throughout their second halves are flagged not mixing. Run about 50 independent chains from
 * starts spread over the region, for at least T_M draws each, or T_S to be careful. Both masses should be near
 * 1, and `variance` near `limiting_variance`. The masses and their intervals are then a histogram that can be
 * trusted. A late cell shows where the sampler is slow.
 *
 * Needs 3 chains of 2 draws. Options:
 * - `states`: The values of a discrete parameter to control, up to 2,000. Rows are in ascending order. (a
 *   list, each a number that is finite; default: none)
 * - `region`: The lower and the upper end of the region to control. (a list, each a number that is finite;
 *   default: from the draws)
 * - `cells`: Into how many cells to cut the region, up to 2,000. (a whole number from 2; default: 20)
 * - `partition`: Without `states` or `region`: cells of equal width, or of equal mass over the whole range of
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
 * bounds. Several closed classes give NaN, flagged not mixing; that flag also warns if most draws, or all
 * those of some chain, lie outside the one closed class. A matrix leaves `parameter`, `frequency` and `mcse`
 * NaN. After q returns to a state, the standardised sum of its indicator is within `berry_esseen`/sqrt(q) of
 * normal, in Kolmogorov distance, and so is the time that they took. A `frequency` far from `probability`
 * shows the pull of the starts. A state is transient if the transitions lead from it to the closed class but
 * never back. It has probability 0 however often it was visited, and the other results describe the closed
 * class alone.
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
 * - `required_tours`: The returns that bring the bound down to `epsilon`.
 * - `required_draws`: The draws that they take on average.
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
 * - `state_parameter`: The one parameter that holds the state of the chain. It need not be among `parameters`.
 *   (a list of 0-based indices, or text with names between commas; default: each parameter itself)
 * - `marks`: In place of atoms: the one parameter that is not 0 at the last draw of each tour, so that the
 *   next draw starts afresh. It need not be among `parameters`. (a list of 0-based indices, or text with names
 *   between commas; default: none)
 * - `points`: How many evenly spaced points of the SRQ plot to give, each in a row; at most T. (a whole number
 *   from 1; default: the point furthest from the diagonal)
 * - `confidence`: The level of the interval for the mean. (a number above 0 and below 1; default: 0.95)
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

/**
 * When chains that share their random numbers meet, and the bound that this gives on their bias. Johnson
 * (1996), as given by Brooks & Roberts (1998), sections 4 and 4.1.
 *
 * The chains of a group start far apart and use the same random numbers; groups are independent. A group
 * coalesces at the first draw where every two of its chains are within `tolerance`, by Euclidean distance over
 * all `parameters`. If one of them starts from the target, the share of groups that have not coalesced by draw
 * t estimates a bound on the total variation distance of the others from the target at t. Each group uses the
 * part that its own chains have in common, so it may stop once it has coalesced. A group that meets and parts
 * again is flagged not found, since coupled chains stay together. One that never meets, or is flagged, counts
 * as apart at every t. Record the start as the first draw, and `time` counts iterations. Plot `tail` against
 * `time`, and discard draws until `upper` is small: 59 groups that all coalesce bring it below 0.05. If
 * `stayed` is false for a group that coalesced, its chains met by chance, are not coupled, or only brushed the
 * tolerance. A note also warns if every group starts together.
 *
 * Needs 2 chains of 1 draw. Options:
 * - `tolerance`: The distance within which chains have met, in the units of the draws. 0 asks for equal draws;
 *   chains that only approach each other, as those of a Gibbs sampler do, need more. (a number from 0;
 *   default: 0)
 * - `groups`: A group label for each chain of the handle, or for each of `chains`. (a list, each a number that
 *   is finite; default: one group of all chains)
 * - `confidence`: The level of the one-sided interval that ends at `upper`. (a number above 0 and below 1;
 *   default: 0.95)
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

/**
 * Whether the gradient of the log density averages to 0, as it does under the target. Fan, Brooks & Gelman
 * (2006), section 2.
 *
 * The score of a parameter is the derivative of the log density with respect to it. Its means in the J chains,
 * or in their J batches, are compared with 0 by Student's t with J - 1 degrees of freedom. If those means are
 * all equal the row is flagged constant_transform, and if they are all 0 there is no test. Scores come from
 * the option `score`, else from the model's gradient, else from central differences of its log density, at two
 * calls per parameter and draw. The step is 2^-17 of the interquartile range, and shrinks where the density
 * bends sharply. The difference is one-sided where a step would leave the range of the draws, or meet a log
 * density that is not finite. A draw that repeats the one before costs no call. The band should cover 0. If it
 * does not, the chains agree on something other than the target: the sampler is biased, or has not arrived, or
 * the model is not the one that was sampled. R-hat sees none of this when the chains share the fault. Among
 * many parameters a share `alpha` fail by chance; `score_joint` tests them all at once.
 *
 * Needs 1 chain of 1 draw. Options:
 * - `score`: The gradient of the log density at each draw, in the same shape as the draws. (draws; default:
 *   from the model)
 * - `model`: Without `score`: a model with the callback `gradient`, or else `log_density` for finite
 *   differences. (a model; default: none)
 * - `batches`: How many batches each chain is cut into. More give more power, but each must be many times
 *   longer than the autocorrelation time. (a whole number from 1; default: 1, or 10 if there is one chain)
 * - `alpha`: The level of the test. The band has the confidence 1 - alpha. (a number above 0 and below 1;
 *   default: 0.05)
 *
 * A row per parameter. Columns:
 * - `parameter`: The parameter.
 * - `mean`: The mean score.
 * - `mcse`: Its standard error.
 * - `lower`: The lower end of its band.
 * - `upper`: The upper end.
 * - `statistic`: t, the mean over its standard error.
 * - `degrees_of_freedom`: J - 1.
 * - `p_value`: Two-sided.
 * - `passed`: Whether the band covers 0.
 * - `shift`: Minus the mean score over the sd of the scores. For independent normal parameters, how many
 *   standard deviations the draws are too high.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_score(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * Whether the scores of all parameters have the mean, and the spread, that the target gives them. Fan, Brooks
 * & Gelman (2006), section 2.
 *
 * `statistic` is X^2, the sum over the K parameters of the squared t of `score`. Its p-value is from random
 * rotations of the J chain or batch means, which is exact for normal means however the scores are correlated,
 * and also if K exceeds J. `quadratic` is the mean of U' I^-1 U, where U is the vector of scores and I the
 * information: the option `information`, or else the mean negative Hessian at evenly spaced draws. Under the
 * target its mean is K, which is tested by Student's t on the J means. The band allows for the error of an
 * estimated I. With neither the option nor a Hessian, `quadratic` and the columns after it are NaN; they are
 * flagged not_found if it overflows. `passed` fails if the draws are off centre in any direction, and `score`
 * then shows in which. `quadratic_passed` fails if they are too spread out, with `quadratic` above K, or too
 * narrow: for a normal target, draws with twice the variance give 2K.
 *
 * Needs 1 chain of 1 draw. Options:
 * - `score`: The gradient of the log density at each draw, in the same shape as the draws. (draws; default:
 *   from the model)
 * - `model`: A model. Without `score`, it needs the callback `gradient` or `log_density`. Without
 *   `information`, its `hessian` is used if it has one. (a model; default: none)
 * - `information`: The K x K covariance matrix of the scores under the target, row by row. For a normal target
 *   it is the precision matrix. (a list, each a number that is finite; default: from the Hessian)
 * - `hessians`: At about how many draws of each chain the Hessian is read. 0 leaves it unused. (a whole number
 *   from 0; default: 250)
 * - `batches`: How many batches each chain is cut into. More give more power, but each must be many times
 *   longer than the autocorrelation time. (a whole number from 1; default: 1, or 10 if there is one chain)
 * - `alpha`: The level of the test. The band has the confidence 1 - alpha. (a number above 0 and below 1;
 *   default: 0.05)
 * - `simulations`: How many rotations. The p-value is at least 1 over one more than this. (a whole number from
 *   1; default: 9999)
 * - `seed`: The seed of the random numbers. (a whole number from 0; default: 1)
 *
 * A row per run. Columns:
 * - `dimension`: K, the number of parameters.
 * - `statistic`: X^2.
 * - `cutoff`: The largest X^2 that would pass.
 * - `p_value`: That of X^2.
 * - `passed`: Whether it is above `alpha`.
 * - `quadratic`: The mean of U' I^-1 U.
 * - `lower`: The lower end of its band.
 * - `upper`: The upper end.
 * - `quadratic_p_value`: Two-sided, against K.
 * - `quadratic_passed`: Whether the band covers K.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_score_joint(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * Each chain's marginal density and distribution function, from the integral of the score. Fan, Brooks &
 * Gelman (2006), section 4.
 *
 * The slope of a marginal log density is the mean score at that value. The scores, found as in `score`, are
 * averaged over equal draws and integrated by the trapezoidal rule, which gives the log density at every draw.
 * Between draws, `stepwise` (the paper's method 1) keeps the density constant, `linear` (2) joins it by lines,
 * and `exponential` (3) joins its logarithm by lines; all three are 0 beyond the draws. `extended` (4)
 * continues the first and last line of `exponential` to the ends of the support. An endless tail that would
 * not fall is left off and flagged not_found, as is an estimate that overflows. Each estimate is integrated
 * exactly, and scaled to mass 1. By default the points span the estimate, but for 0.1% in an endless tail, and
 * are spaced as in `density`. It has no bandwidth, and is accurate from few draws, also in the tails. Plot it
 * over a histogram or `density` of the same chain: if they differ, the chain is not sampling the target.
 * `path_distance` compares the chains.
 *
 * Needs 1 chain of 2 draws. Options:
 * - `score`: The gradient of the log density at each draw, in the same shape as the draws. (draws; default:
 *   from the model)
 * - `model`: Without `score`: a model with the callback `gradient`, or else `log_density` for finite
 *   differences. (a model; default: none)
 * - `method`: How the density runs between and beyond the draws. (one of exponential, stepwise, linear,
 *   extended; default: exponential)
 * - `support_lower`: For `extended`: the lower bound of the parameters. (a number that is finite; default:
 *   none)
 * - `support_upper`: For `extended`: their upper bound. (a number that is finite; default: none)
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
 * - `cdf`: The estimated distribution function.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_path_density(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * How far apart the score-based densities of every two chains are. Fan, Brooks & Gelman (2006), section 5.
 *
 * With p and q the `exponential` estimates of `path_density` for two chains, `d1` is the integral of |p - q|,
 * at most 2, and `d2` that of (p - q)^2, in the units of a density. Both integrals are exact. Each has its
 * mean over the pairs of chains, and the sum of those means over the parameters that have one. Bands are t
 * intervals from the jackknife over chains, and NaN with only two. A parameter is undefined if a chain never
 * moves, and flagged not_found if an estimate overflows. Follow `mean_d1` or `total_d1` with `trajectory`:
 * they should fall towards 0. They are sensitive to chains that reach different distances into the tails, and
 * `d1` is 2 for chains that do not overlap. Sums of `d2` depend on the units of the parameters.
 *
 * Needs 2 chains of 2 draws. Options:
 * - `score`: The gradient of the log density at each draw, in the same shape as the draws. (draws; default:
 *   from the model)
 * - `model`: Without `score`: a model with the callback `gradient`, or else `log_density` for finite
 *   differences. (a model; default: none)
 * - `confidence`: The level of the bands. (a number above 0 and below 1; default: 0.95)
 *
 * A row per parameter and pair of chains. Columns:
 * - `parameter`: The parameter.
 * - `chain`: One chain of the pair.
 * - `other_chain`: The other.
 * - `d1`: The L1 distance between them.
 * - `d2`: The squared L2 distance.
 * - `mean_d1`: The mean of `d1` over the pairs.
 * - `mean_d1_lower`: The lower end of its band.
 * - `mean_d1_upper`: The upper end.
 * - `mean_d2`: The mean of `d2` over the pairs.
 * - `mean_d2_lower`: The lower end of its band.
 * - `mean_d2_upper`: The upper end.
 * - `total_d1`: The sum of `mean_d1` over the parameters.
 * - `total_d1_lower`: The lower end of its band.
 * - `total_d1_upper`: The upper end.
 * - `total_d2`: The sum of `mean_d2` over the parameters.
 * - `total_d2_lower`: The lower end of its band.
 * - `total_d2_upper`: The upper end.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_path_distance(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * The log of a ratio of normalising constants, by path sampling. Fan, Brooks & Gelman (2006), section 3.
 *
 * One parameter, t, is the position along a path of unnormalised densities q(y, t) with integrals c(t); name
 * it in `parameters`. Its score, found as in `score`, is the derivative of log q with respect to t: on the
 * geometric path from q0 to q1 that is log q1 - log q0. `log_ratio` estimates log c(`path_upper`) - log
 * c(`path_lower`). It is the integral, by the trapezoidal rule, of the mean score at each value of t in all
 * chains together, held constant beyond the draws. So t may be fixed in each chain, move along a ladder, or be
 * drawn from any law, as long as y is drawn given t. `mcse` is by Geyer's initial sequence on the weighted
 * scores, less lines fitted to runs of neighbouring t. `integration_error` is a third of the change from
 * dropping every other value of t; with two values it is the most that a monotone score allows. A result that
 * overflows is flagged not_found. From a prior at t = 0 to prior times likelihood at t = 1, it is the log
 * marginal likelihood. If `integration_error` exceeds `mcse`, add values of t where the score changes fastest.
 * For any other parameter it is the log ratio of the marginal density at the two ends.
 *
 * Needs 1 chain of 12 draws. Options:
 * - `score`: The gradient of the log density at each draw, in the same shape as the draws. (draws; default:
 *   from the model)
 * - `model`: Without `score`: a model with the callback `gradient`, or else `log_density` for finite
 *   differences. (a model; default: none)
 * - `path_lower`: Where the path starts. Needs `path_upper`. (a number that is finite; default: the smallest
 *   draw)
 * - `path_upper`: Where it ends. Needs `path_lower`. (a number that is finite; default: the largest draw)
 * - `confidence`: The level of the interval. (a number above 0 and below 1; default: 0.95)
 *
 * A row per parameter. Columns:
 * - `parameter`: The parameter.
 * - `log_ratio`: The log of the constant at the end over that at the start.
 * - `mcse`: Its standard error.
 * - `lower`: The lower end of its interval.
 * - `upper`: The upper end.
 * - `integration_error`: The estimated error of the trapezoidal rule.
 * - `path_lower`: Where the path starts.
 * - `path_upper`: Where it ends.
 * - `coverage`: The share of the path that lies within the range of the draws.
 * - `points`: How many distinct values the parameter has.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_path_log_ratio(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * The share of the target that the draws have not reached. Dixit & Roy (2017), Tool 2, as given by Roy (2020),
 * section 2.7.
 *
 * 1 - c/c*, where c* is the integral of the unnormalised target f over a box, and c is the integral that the
 * draws in the box imply: log c is the mean of log f plus the entropy of the draws. So it is 1 - exp(-KL) of
 * the draws from the target. The chains are pooled and thinned until no more than 3% of the draws, beyond
 * chance, are repeats or have their predecessor among their 5 nearest neighbours; repeats are then dropped.
 * log c is digamma(n) - digamma(5) plus the mean log mass of f in the ball that reaches each draw's fifth
 * neighbour. Distances are Mahalanobis, and each mass is from 2d + 1 points in d parameters. c* is by adaptive
 * cubature of degree 7, which starts from a grid, from the draws and from a search for peaks. More than 5
 * parameters are refused. The row is flagged not_found if c* is 0 or may be off by 5%, or if thinning to 100
 * draws is not enough; mass_left_out if over 5% of the draws are outside the box; and singular if the
 * parameters are linearly dependent. It is near 0, on either side, when the draws follow the target, and 5/6
 * when they are in one of six equal modes. That is the fault that R-hat and every other comparison of chains
 * misses when all chains share it. Modes in the wrong proportions, or a wrong shape, also count as missing
 * mass. Set `lower` and `upper` to enclose every place where a mode could be.
 *
 * Needs 1 chain of 20 draws. Options:
 * - `model`: A model with the callback `log_density`. (a model; required)
 * - `lower`: The lower corner of the region: one number, or one for each parameter of the model. (a list, each
 *   a number that is finite; default: three ranges below the draws)
 * - `upper`: Its upper corner. (a list, each a number that is finite; default: three ranges above the draws)
 * - `cutoff`: The largest missing share that always passes. (a number above 0 and below 1; default: 0.05)
 * - `sample_size`: About the most draws to keep of all chains together. Each costs 2d + 1 calls of the log
 *   density. (a whole number from 100; default: 5000)
 * - `evaluations`: The most calls of the log density for one integral. More also search the region more
 *   finely. (a whole number from 1000; default: 10000 for one parameter, and four times as many for each
 *   further one)
 * - `tolerance`: The relative error at which an integral is good enough. (a number above 0 and below 1;
 *   default: 0.001)
 * - `seed`: The seed of the random numbers. (a whole number from 0; default: 1)
 *
 * A row per run. Columns:
 * - `missing_mass`: 1 - c/c*.
 * - `mcse`: Its standard error, roughly.
 * - `passed`: Whether it is within `cutoff`, or within two standard errors of 0.
 * - `log_reached`: log c.
 * - `log_integral`: log c*.
 * - `integration_error`: The estimated relative error of c*, which is usually too large.
 * - `evaluations`: The points at which the cubature read the log density.
 * - `region_mass`: The share of the draws in the box.
 * - `sample_size`: The draws that were kept.
 * - `thinning`: One draw in this many was kept.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_missing_mass(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * The L1 distance between each chain's kernel density estimate and the target. Yu (1995), as given by Brooks &
 * Roberts (1998), section 3.2.3.
 *
 * The integral over a box of |p - c f|. f is the unnormalised target, and p the Gaussian kernel estimate from
 * n evenly spaced draws of the chain, with the bandwidth s (4/((d + 2)n))^(1/(d + 4)) on each of d axes, s
 * being as in `density`. c is the mean over the draws of p/f, where p leaves out the draw and its repeats. It
 * estimates 1 over the integral of f, and is infinite if f is 0 at a draw. The integrals are found as in
 * `missing_mass`, once for the target and once for each chain. More than 3 parameters are refused. A row is
 * flagged not_found if the integral of f is 0, if a bandwidth is more than 12 orders of magnitude from the
 * range of the draws, or if `integration_error` exceeds 0.05 and 5% of the distance; and mass_left_out if over
 * 5% of the draws are outside the box. Follow `distance` with `trajectory`: it should settle below the
 * cut-off. A chain in one of k equal modes has a distance of about k-1, since c scales the target to fit the
 * mode that was seen, and `target_mass` is then about k. The chains should also agree on `log_normalizer`.
 *
 * Needs 1 chain of 10 draws. Options:
 * - `model`: A model with the callback `log_density`. (a model; required)
 * - `lower`: The lower corner of the region: one number, or one for each parameter of the model. (a list, each
 *   a number that is finite; default: three ranges below the draws)
 * - `upper`: Its upper corner. (a list, each a number that is finite; default: three ranges above the draws)
 * - `cutoff`: The largest distance that passes. (a number above 0; default: 0.3)
 * - `bandwidth`: The standard deviation of the kernel: one number, or one for each parameter of the model. (a
 *   list, each a number above 0; default: the normal reference rule)
 * - `sample_size`: The most draws to keep of each chain. (a whole number from 10; default: 5000)
 * - `evaluations`: The most calls of the log density for one integral. More also search the region more
 *   finely. (a whole number from 1000; default: 10000 for one parameter, and four times as many for each
 *   further one)
 * - `tolerance`: The relative error at which an integral is good enough. (a number above 0 and below 1;
 *   default: 0.001)
 *
 * A row per chain. Columns:
 * - `chain`: The chain.
 * - `distance`: The L1 distance over the box.
 * - `passed`: Whether it is within the cut-off.
 * - `integration_error`: The estimated error of the integration, which is usually too large.
 * - `normalizer`: c, the factor that makes the target integrate to 1.
 * - `log_normalizer`: Its logarithm, which does not overflow.
 * - `region_mass`: The integral of p over the box.
 * - `target_mass`: The integral of c f over the box.
 * - `thinning`: One draw in this many was kept.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_yu_l1(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * Importance weights of the target against the law that the chains have reached, over time. Ritter & Tanner
 * (1992), as given by Brooks & Roberts (1998), section 3.1.
 *
 * Store each chain's starting point as its first draw, and then its state after every iteration, warm-up
 * included, with all of the model's parameters. Time t is then the state after t iterations. If the start was
 * not stored, or with `skip`, or under `trajectory`, the first draw that is used counts as the start. K(x, y)
 * is the density of one iteration from x to y. It is the model's `transition_density`, or failing that the
 * product of its conditional densities, for a Gibbs sampler that updates the blocks in their order, each given
 * the newest values of the others. The law at time t is estimated by the mean of K(x, .) over the last
 * `history` states x before t of every chain. The weight of a chain is the target density over that estimate,
 * at its state at t. A time takes m^2 `history` values of K. Given a `point` and two blocks, `ratio` is that
 * of `zellner_min`. Plot `log_weight`, or `sd_log_weight`, against `time`. At convergence the weights close in
 * on one value, the integral of the target as the model gives it, and their spread stops falling. A chain
 * whose weight keeps apart is in a region that the chains visit too often (low) or too seldom (high). Hundreds
 * of short chains serve better than a few long ones.
 *
 * Needs 1 chain of 2 draws. Options:
 * - `model`: It needs `log_density`, and either `transition_density` or `conditional_density`. (a model;
 *   required)
 * - `blocks`: For `conditional_density`: the block of each of the model's parameters. (a list of 0-based
 *   indices; default: a block for each parameter)
 * - `times`: The times to report. One that the chains do not reach is flagged too short. (a list, each a
 *   number that is whole and from 1; default: those of `spacing`)
 * - `spacing`: Without `times`: report every multiple of this, and the last time. (a whole number from 1;
 *   default: for up to 100 times; fewer, down to 10, where they would take a million callbacks)
 * - `history`: How many recent draws of each chain estimate the law at time t. It is cut to t. (a whole number
 *   from 1; default: 500/m, but at most t/2, rounded up)
 * - `point`: Where to take the two-block ratio, which needs `conditional_density`. (a list, each a number that
 *   is finite; default: none)
 *
 * A row per time and chain. Columns:
 * - `time`: The iterations since the start.
 * - `chain`: The chain.
 * - `log_weight`: The log of its weight.
 * - `median_log_weight`: The median of that over the chains.
 * - `sd_log_weight`: Its standard deviation over the chains; NaN for one chain.
 * - `log_mean_weight`: The log of the mean weight, which estimates the log of the integral.
 * - `efficiency`: The squared mean of the weights over their mean square: 1 if all are equal.
 * - `ratio`: The two-block ratio, which tends to 1; NaN without `point`.
 * - `history`: The draws of each chain that the estimate is made of.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_ritter_tanner(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * Whether the marginals of two blocks, as the chains have them, give the same joint density. Zellner & Min
 * (1995), as given by Brooks & Roberts (1998), section 3.1.
 *
 * Store each chain's starting point as its first draw, and then its state after every iteration, warm-up
 * included, with all of the model's parameters. Time t is then the state after t iterations. If the start was
 * not stored, or with `skip`, or under `trajectory`, the first draw that is used counts as the start. The
 * `point` is split into two blocks, x1 and x2. The marginal density q(x1) is estimated by the mean of the
 * conditional p(x1|x2) over the x2 of the last `history` draws up to t of every chain, and q(x2) likewise.
 * Both A = q(x1) p(x2|x1) and B = q(x2) p(x1|x2) then estimate the joint density. `difference` is A - B and
 * `ratio` is B/A. The standard error of the log ratio is from the jackknife over N units, which are the
 * chains, or up to 10 batches of a single chain. Their quotient is Student's statistic, with N - 1 degrees of
 * freedom, for the hypothesis that A and B have the same mean. Its posterior odds start from even prior odds,
 * with a standard Cauchy prior for the mean of a unit over its standard deviation. At convergence `difference`
 * settles about 0, `ratio` about 1, and `agree` holds at all but a share `alpha` of the times. Odds below 1/10
 * are strong evidence against convergence. Few chains cannot give strong evidence for it: the odds are at most
 * 3.0 with 4 chains, and 28 with 500. Try several points.
 *
 * Needs 1 chain of 2 draws. Options:
 * - `model`: It needs `conditional_density`. (a model; required)
 * - `blocks`: Which of the two blocks each of the model's parameters is in. (a list of 0-based indices;
 *   default: a block for each parameter)
 * - `point`: Where the densities are compared. A note quotes the default. (a list, each a number that is
 *   finite; default: the recent draw whose first parameter is at the upper quartile)
 * - `times`: The times to report. One that the chains do not reach is flagged too short. (a list, each a
 *   number that is whole and from 1; default: those of `spacing`)
 * - `spacing`: Without `times`: report every multiple of this, and the last time. (a whole number from 1;
 *   default: for up to 100 times; fewer, down to 10, where they would take a million callbacks)
 * - `history`: How many recent draws of each chain estimate the law at time t. It is cut to t. (a whole number
 *   from 1; default: 500/m, but at most t/2, rounded up)
 * - `alpha`: The level of the test. (a number above 0 and below 1; default: 0.05)
 *
 * A row per time. Columns:
 * - `time`: The iterations since the start.
 * - `difference`: A - B.
 * - `ratio`: B/A.
 * - `log_ratio`: Its log.
 * - `log_ratio_se`: The standard error of that.
 * - `p_value`: The two-sided p-value of the hypothesis that A and B agree.
 * - `odds`: The posterior odds in its favour.
 * - `agree`: Whether the p-value is at least `alpha`.
 * - `history`: The draws of each chain that the estimates are made of.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_zellner_min(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * One control variable for all parameters, whose mean falls to 1 as the chains reach the target. Liu, Liu &
 * Rubin (1993), as given by Brooks & Roberts (1998), section 3.2.1.
 *
 * Store each chain's starting point as its first draw, and then its state after every iteration, warm-up
 * included, with all of the model's parameters. Time t is then the state after t iterations. If the start was
 * not stored, or with `skip`, or under `trajectory`, the first draw that is used counts as the start. K(x, y)
 * is the density of one iteration from x to y. It is the model's `transition_density`, or failing that the
 * product of its conditional densities, for a Gibbs sampler that updates the blocks in their order, each given
 * the newest values of the others. With `thin`, K must be the density from one kept draw to the next. Let
 * chain i be at x at time t, and chain j move from z to y. With f the target, U(i, j) = f(y) K(z, x)/(f(x)
 * K(z, y)). `control` is its mean over all m(m - 1) pairs, and the log form is the mean of its logs. For the
 * PSRFs, which are as in `gelman_rubin`, the chains are paired off with their neighbours, and each pair gives
 * a sequence from up to 4000/m, but at least 20, evenly spaced iterations of the second half. The PSRFs are
 * the same in every row, and NaN with fewer than 4 chains. That of a constant sequence is flagged as a
 * constant transform. For chains whose starts have one law, the mean of `control` is 1 plus the chi-square
 * divergence of their law at t from the target. Plot it against `time`, and wait until it scatters about 1.
 * The log form is far steadier, but levels off below 0, the lower the slower the sampler, so look for its
 * trend to end. A PSRF above 1.1 says that the pairs differ. Follow the PSRFs over time with `trajectory`.
 *
 * Needs 2 chains of 4 draws. Options:
 * - `model`: It needs `log_density`, and either `transition_density` or `conditional_density`. (a model;
 *   required)
 * - `blocks`: For `conditional_density`: the block of each of the model's parameters. (a list of 0-based
 *   indices; default: a block for each parameter)
 * - `times`: The times to report. One that the chains do not reach is flagged too short. (a list, each a
 *   number that is whole and from 1; default: those of `spacing`)
 * - `spacing`: Without `times`: report every multiple of this, and the last time. (a whole number from 1;
 *   default: for up to 100 times; fewer, down to 10, where they would take a million callbacks)
 *
 * A row per time. Columns:
 * - `time`: The iterations since the start.
 * - `control`: The mean of U.
 * - `log_control`: The log of that mean.
 * - `mean_log_control`: The log form: the mean of log U.
 * - `psrf`: The PSRF of the pairs' means of U.
 * - `mean_log_psrf`: The PSRF of their means of log U.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_liu_liu_rubin(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * How much the chains still depend on their own starts, compared with each other's. Roberts (1994), as given
 * by Brooks & Roberts (1998), section 3.2.2.
 *
 * Store each chain's starting point as its first draw, and then its state after every iteration, warm-up
 * included, with all of the model's parameters. Time t is then the state after t iterations. If the start was
 * not stored, or with `skip`, or under `trajectory`, the first draw that is used counts as the start. K(x, y)
 * is the density of one iteration from x to y. It is the model's `transition_density`, or failing that the
 * product of its conditional densities, for a Gibbs sampler that updates the blocks in their order, each given
 * the newest values of the others. Let x be the start of chain i, y the state of chain j after 2t - 1
 * iterations, and f the target. Then chi(i, j) = K(x, y)/f(y). The dependence D is the mean of chi(i, i), the
 * interaction I the mean of chi(i, j) over all different i and j, and I(i) that mean for one i. Their log
 * forms are the means of log chi. The last time is n/2, rounded down. Start the chains far apart. Plot
 * `dependence` and `interaction`, or each `chain_interaction`, against `time`, and wait until they scatter
 * about one level. It is 1 only for a normalised target, and else 1 over its integral, so compare D with I,
 * and use their logs if they overflow. For a reversible sampler and a normalised target, the mean of D - 1 is
 * the chains' mean chi-square divergence from the target after t iterations. The log forms are far steadier,
 * and meet at a lower level.
 *
 * Needs 2 chains of 2 draws. Options:
 * - `model`: It needs `log_density`, and either `transition_density` or `conditional_density`. (a model;
 *   required)
 * - `blocks`: For `conditional_density`: the block of each of the model's parameters. (a list of 0-based
 *   indices; default: a block for each parameter)
 * - `times`: The times to report. One that the chains do not reach is flagged too short. (a list, each a
 *   number that is whole and from 1; default: those of `spacing`)
 * - `spacing`: Without `times`: report every multiple of this, and the last time. (a whole number from 1;
 *   default: for up to 100 times; fewer, down to 10, where they would take a million callbacks)
 *
 * A row per time and chain. Columns:
 * - `time`: The t that the row is about. It uses the states after 2t - 1 iterations.
 * - `chain`: The chain i.
 * - `dependence`: D.
 * - `interaction`: I.
 * - `chain_interaction`: I(i).
 * - `log_dependence`: The log of D.
 * - `log_interaction`: The log of I.
 * - `log_chain_interaction`: The log of I(i).
 * - `mean_log_dependence`: The log form of D.
 * - `mean_log_interaction`: The log form of I.
 * - `mean_log_chain_interaction`: The log form of I(i).
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_roberts(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * The distance between the chains' joint laws, batch by batch, for Gibbs and Metropolis-Hastings samplers.
 * Brooks, Dellaportas & Roberts (1997), as given by Brooks & Roberts (1998), section 3.2.4.
 *
 * Store each chain's starting point as its first draw, and then its state after every iteration, warm-up
 * included, with all of the model's parameters. Time t is then the state after t iterations. If the start was
 * not stored, or with `skip`, or under `trajectory`, the first draw that is used counts as the start. The
 * draws after the start are cut into whole batches. The law P(i) of chain i in a batch is that of one
 * iteration from a random one of its draws, of which at most `kernels` evenly spaced ones are used. The total
 * variation distance of P(i) from P(j) is the mean of 1 - min(1, P(i)/P(j)) at points simulated from P(j), and
 * `distance` averages both directions. K(x, y) is the density of one iteration from x to y. It is the model's
 * `transition_density`, or failing that the product of its conditional densities, for a Gibbs sampler that
 * updates the blocks in their order, each given the newest values of the others. A model with
 * `proposal_density` and no `transition_density` is taken for a Metropolis-Hastings sampler that updates all
 * parameters at once. Its kernel is a density for accepted moves, and a point mass where it stays; each
 * simulated proposal counts both ways, by its probability of acceptance. A batch takes m^2 `simulations`
 * `kernels` values of K, or up to twice as many of the proposal density. Plot `mean_distance` against `time`.
 * It is near 1 while the chains are apart, and drops to a floor once they overlap; discard the batches before
 * the drop. The pairs show which chain is late. To compare the law of some parameters only, let
 * `transition_density` give the density of those alone.
 *
 * Needs 2 chains of 2 draws. Options:
 * - `model`: It needs `transition_draw`, with `transition_density` or `conditional_density`. For
 *   Metropolis-Hastings it needs `log_density`, `proposal_density` and `proposal_draw` instead. (a model;
 *   required)
 * - `blocks`: For `conditional_density`: the block of each of the model's parameters. (a list of 0-based
 *   indices; default: a block for each parameter)
 * - `batch_size`: The draws in a batch. (a whole number from 1; default: (n - 1)/10, rounded down, and at
 *   least 1)
 * - `kernels`: The most draws of a batch that are used. (a whole number from 1; default: 100)
 * - `simulations`: The points to simulate for each chain and batch. (a whole number from 2; default: 50)
 * - `seed`: The seed of the random numbers. (a whole number from 0; default: 1)
 *
 * A row per batch and pair of chains. Columns:
 * - `batch`: The batch.
 * - `time`: The iterations from the start to its end.
 * - `chain`: One chain of the pair.
 * - `other_chain`: The other.
 * - `distance`: The total variation distance between them, from 0 to 1.
 * - `distance_se`: Its standard error.
 * - `mean_distance`: The mean distance of all pairs.
 * - `mean_distance_se`: Its standard error.
 * - `rejection_rate`: The mean point mass of the kernels; 0 but for Metropolis-Hastings.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_total_variation(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * Whether the draws can be used and, if not, what to do. Start here. Brooks & Gelman (1998), section 5;
 * Vehtari, Gelman, Simpson, Carpenter & Bürkner (2021).
 *
 * `ess_bulk` and `ess_tail` fail below `min_ess` per chain. `rhat` fails above `max_rhat`, unless both ESS
 * suffice and an F test puts the difference between the half chains down to chance. `start` fails if `warmup`
 * finds a transient. `stray` fails if one of many chains is off by 0.3 sd and more than chance. `stuck` fails
 * if a chain never moves, unless the others mostly share its value. `copies` fails if two chains rise and fall
 * together, as they do with one seed. `slow` fails if the variance of batch means grows again after it has
 * levelled off, does so for the ranks too, and exceeds what the MCSE assumes. The tests share `alpha` among
 * all parameters. Too few draws fail as `length`, and a draw that is not finite as `finite`. Tails that
 * `pareto` finds too heavy are named and flagged, and do not fail. A parameter is not judged if it is
 * constant, constant but for rounding, or NaN in every draw; nor are a sampler's own columns, unless
 * `parameters` lists them. From those, any divergence or an E-BFMI below 0.2 fails the run. An E-BFMI below
 * 0.3 is named, and so are depth hits in 1% of the draws. `run_passed` is the verdict on the whole run, and
 * the table's first note puts it in words. For a parameter that fails, follow `advice`.
 *
 * Needs 1 chain of 12 draws. Options:
 * - `max_rhat`: The limit on R-hat. (a number above 1; default: 1.01)
 * - `min_ess`: The least effective sample size per chain. (a number above 0; default: 100)
 * - `alpha`: The chance that the tests fail any parameter of a healthy run. (a number above 0 and below 1;
 *   default: 0.001)
 * - `must_move`: Parameters that fail until they have moved, such as an indicator that seldom flips. Others
 *   that never move are named, and not judged. (a list of 0-based indices, or text with names between commas;
 *   default: none)
 * - `max_depth`: The sampler's limit on the tree depth. (a whole number from 1; default: that of the Stan file
 *   which the chain was read from, or else 10)
 *
 * A row per parameter. Columns:
 * - `parameter`: The parameter.
 * - `passed`: The verdict on the parameter. NaN if it is not judged.
 * - `rhat`: Rank-normalised split R-hat.
 * - `ess_bulk`: The bulk effective sample size.
 * - `ess_tail`: The tail effective sample size.
 * - `draws_needed`: Further draws per chain that should mend what failed. NaN if more would not help.
 * - `run_passed`: The verdict on the whole run, the same in each row: some parameter passed, none failed, and
 *   the sampler is sound.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 * - `failed`: The checks that failed, between `|`.
 * - `advice`: What is wrong, and what to do.
 * - `odd_chain`: The chain that is to blame, if only one is.
 */
mcd_error *mcd_assess(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * How many leading draws to drop: one cut for all chains and parameters. Our own, from the tests of Geweke
 * (1992) and the tail estimate of Hill (1975).
 *
 * Each chain is cut into at most 128 cells. A parameter has a transient if the normal scores of the cells'
 * means, or of their spreads, differ between the first 1, 2, 4, ... cells and the second half, in all chains
 * together or in one alone. It also has one if a chain starts farther out than a power law through the later
 * draws explains, and so raises the variance by 2% or more. The transient ends at the first cell from which
 * these tests pass, plus a quarter. What is left after the latest such end is searched again. If the cut would
 * pass half the run, the trend goes on to its end, or the chains move like a random walk, none is found. Draws
 * that are not finite count as warm-up only where a chain starts with them. Sampler columns are left out
 * unless `parameters` lists them. If one of them shows that the sampler adapted its step size, the search
 * starts where that ended, however late. The cost is linear in the draws. Give `skip` to the other
 * diagnostics. A monitor does this itself. If it is NaN and flagged as not found, the chains are still
 * drifting and must run longer.
 *
 * Needs 1 chain of 12 draws. Options:
 * - `alpha`: The chance that a stationary run is cut. (a number above 0 and below 1; default: 0.01)
 *
 * A row per parameter. Columns:
 * - `parameter`: The parameter.
 * - `skip`: The draws to drop from the start of each chain, the same in each row.
 * - `own_skip`: Those that this parameter alone calls for. NaN if it is still drifting, or is not judged.
 * - `odd_chain`: The chain that has this parameter's transient, if only one has.
 * - `draws`: The draws per chain that were used.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_warmup(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * Any other diagnostic, as it would have read while the run grew. Brooks & Gelman (1998), section 2.
 *
 * Runs `diagnostic` on windows of the chains' common part that end at `step`, 2 `step` and so on, and at the
 * last draw. It also takes that diagnostic's options. The result has the columns of that diagnostic after
 * `draws`, with its own `draws` renamed `window_draws`, and the notes of the last window. With the defaults,
 * plot `psrf`, and the square roots of `pooled_variance` and `within_variance`, against `draws`. The run has
 * settled when the first stays near 1 and the other two level off together.
 *
 * Needs 1 chain of 1 draw. Options:
 * - `diagnostic`: The diagnostic to follow. (text; default: gelman_rubin)
 * - `step`: The draws between the ends of windows. (a whole number from 1; default: n/20, rounded up)
 * - `window`: Which of the draws up to its end a window holds. (one of second_half, all; default: second_half)
 *
 * A row per window and row of the inner diagnostic. Columns:
 * - `draws`: The draws per chain up to the end of the window.
 */
mcd_error *mcd_trajectory(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * A proven bound on the distance from the target, and the burn-in that it asks for. Rosenthal (1995); Brooks &
 * Roberts (1998), section 5.3; Roy (2020), section 2.1.
 *
 * Suppose a function V, nowhere negative, has a mean of at most `lambda` V(x) + `b` after one move from any x,
 * and that the moves from all x with V(x) <= `d` have a mass `epsilon` in common. With alpha = (1 + d)/(1 +
 * 2b + lambda d) and U = 1 + 2(lambda d + b), the total variation distance after n moves is at most (1 -
 * epsilon)^(rn) + (U^r/alpha^(1 - r))^n (1 + b/(1 - lambda) + V(start)), for any r between 0 and 1. A burn-in
 * that does not exist, or exceeds 2^53 moves, is flagged not found. Discard `burn_in` iterations. This is the
 * honest burn-in: it holds whatever the draws look like. `drift_constants` estimates the constants.
 *
 * Runs without draws. Options:
 * - `lambda`: The factor by which a move shrinks V. (a number from 0 and below 1; required)
 * - `b`: What a move adds to V. (a number from 0 to 1e280; required)
 * - `d`: The level of V that bounds the small set. It must exceed 2b/(1 - lambda). (a number from 0 to 1e280;
 *   required)
 * - `epsilon`: The mass that the moves from the small set have in common. (a number above 0 and at most 1;
 *   required)
 * - `start_drift`: V at the start of the chain, or its mean if the start is random. (a number from 0 to 1e280;
 *   required)
 * - `r`: The share of the moves that are counted on to start in the small set. (a number above 0 and below 1;
 *   default: the best for each n)
 * - `steps`: The iterations of the sampler that the constants treat as one move. (a whole number from 1;
 *   default: 1)
 * - `tolerance`: The total variation distance that the burn-in must reach. (a number above 0 and below 1;
 *   default: 0.01)
 * - `iterations`: After how many iterations to give the bound. (a list, each a number that is whole and not
 *   negative; default: the burn-in)
 *
 * A row per number of iterations. Columns:
 * - `iterations`: The iterations made.
 * - `bound`: The most that the total variation distance from the target can be then.
 * - `r`: The r of that bound.
 * - `rate`: The factor by which an iteration lowers the bound, in the long run.
 * - `burn_in`: The fewest iterations at which the bound is within `tolerance`.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_drift_bound(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * The constants of `drift_bound`, estimated by simulating the sampler from chosen starts. Cowles & Rosenthal
 * (1998); Brooks & Roberts (1998), section 5.3.
 *
 * `simulations` moves from each start give an upper confidence limit for the mean of V after a move. `lambda`
 * V + `b` is the line above all these limits that is lowest on average over the starts, with a slope below 1
 * if any such line has one. `epsilon` is the integral of the least transition density from the starts with V
 * <= `d`. It is found by importance sampling if the model has that density and `steps` is 1, and otherwise by
 * counting moves in bins, for up to 3 parameters. A constant that does not exist is flagged not found, and a
 * note says why. Pass the four constants and `steps` to `drift_bound`. If `epsilon` is tiny or `lambda` near
 * 1, raise `steps`.
 *
 * Runs without draws. Options:
 * - `model`: Its callbacks `transition_draw` and `drift`, and `transition_density` if it has one. (a model;
 *   required)
 * - `starts`: Two or more points, row after row. (a list, each a number that is finite; required)
 * - `simulations`: The moves from each start. (a whole number from 2; default: 10000)
 * - `steps`: The iterations of the sampler that the constants treat as one move. (a whole number from 1;
 *   default: 1)
 * - `lambda`: A slope to hold fixed. (a number from 0 and below 1; default: estimated)
 * - `d`: The level of V that bounds the small set. (a number above 0; default: the least V of a start above
 *   2.5b/(1 - lambda))
 * - `confidence`: The level at which the limits hold, at all starts at once. (a number above 0 and below 1;
 *   default: 0.95)
 * - `seed`: The seed of the random numbers. (a whole number from 0; default: 1)
 *
 * A row per run. Columns:
 * - `lambda`: The factor by which a move shrinks V.
 * - `b`: What a move adds to V.
 * - `d`: The level of V that bounds the small set: the largest of a start within the option `d`.
 * - `small_set`: The starts in it.
 * - `epsilon`: The mass that their moves have in common.
 * - `epsilon_error`: Its standard error; with bins, its change when they are twice as wide.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_drift_constants(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * The exact rate of an independence sampler, and its honest burn-in. Brooks & Roberts (1998), section 5.3; Roy
 * (2020), section 3.1.
 *
 * With w the supremum of the target density over the proposal density, both normalised, the total variation
 * distance after n iterations is at most (1 - 1/w)^n from any start. Give w as `max_weight`, or a model from
 * which to estimate it as the largest weight of `simulations` proposals over their mean weight. Unless the ten
 * largest lie within 5% of each other, the weights may have no ceiling, and the bound is flagged not found.
 * Discard `burn_in` iterations. If the weights have no ceiling the sampler is not geometrically ergodic: it
 * sticks in the tails, and standard errors cannot be trusted. Give the proposal heavier tails.
 *
 * Runs without draws. Options:
 * - `max_weight`: The supremum w. (a number from 1; default: from the model)
 * - `model`: In place of `max_weight`: its callbacks `log_density`, `proposal_density` and `proposal_draw`.
 *   The current state that they are given is all zeros. (a model; default: none)
 * - `simulations`: With a model: the proposals to draw. (a whole number from 100; default: 100000)
 * - `seed`: The seed of the random numbers. (a whole number from 0; default: 1)
 * - `tolerance`: The total variation distance that the burn-in must reach. (a number above 0 and below 1;
 *   default: 0.01)
 * - `iterations`: After how many iterations to give the bound. (a list, each a number that is whole and not
 *   negative; default: the burn-in)
 *
 * A row per number of iterations. Columns:
 * - `max_weight`: w, as given or estimated.
 * - `max_weight_se`: Its standard error, from the mean weight alone; 0 if it was given.
 * - `iterations`: The iterations made.
 * - `bound`: The most that the total variation distance from the target can be then.
 * - `rate`: 1 - 1/w.
 * - `burn_in`: The fewest iterations at which the bound is within `tolerance`.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_independence_bound(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * The exact rate at which a Gibbs sampler converges on a normal target. Roberts & Sahu (1997); Brooks &
 * Roberts (1998), section 5.3.
 *
 * With Q the precision matrix and D its diagonal blocks, write I - inverse(D) Q as L + U, strictly below and
 * above those blocks. The rate of a fixed scan is the spectral radius of inverse(I - L) U. A random scan of s
 * blocks makes s updates in an iteration, each of a block chosen uniformly. Its rate is ((s - 1 + e)/s)^s,
 * where e is the largest eigenvalue of L + U. The distance from the target shrinks by the factor `rate` in
 * each iteration. Compare blockings and parametrisations before writing the sampler: 0 is independent draws,
 * and near 1 is slow. For a target that is nearly normal, give the negative Hessian at the mode.
 *
 * Runs without draws. Options:
 * - `precision`: The precision matrix of the target, row after row. (a list, each a number that is finite;
 *   default: from `covariance`)
 * - `covariance`: In place of `precision`: the covariance matrix. (a list, each a number that is finite;
 *   default: none)
 * - `blocks`: The block that each parameter is in. A fixed scan updates the blocks in the order of their
 *   numbers. (a list of 0-based indices; default: a block for each parameter)
 * - `scan`: The order in which blocks are updated. (one of fixed, random; default: fixed)
 * - `tolerance`: The factor by which the burn-in must shrink the distance. (a number above 0 and below 1;
 *   default: 0.01)
 *
 * A row per run. Columns:
 * - `rate`: The rate per iteration.
 * - `burn_in`: The fewest iterations n for which rate^n is within `tolerance`.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_gaussian_gibbs_rate(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * Independent draws from exactly the stationary law, by coupling from the past. Propp & Wilson (1996); Brooks
 * & Roberts (1998), section 6.
 *
 * Paths begin in every state 1, 2, 4 and so on steps before time 0, and the model's `update` moves them all by
 * the same uniform numbers, which each try reuses. Once they have all met by time 0, their value there is the
 * draw. If `update` keeps the order of any two states, coordinate by coordinate, the paths from the least and
 * the greatest state are enough. A draw whose paths have not met within `max_steps` is flagged not found, and
 * so are all after it. Use the draws as they are, or as starts that need no burn-in. `steps` shows how long
 * the chain takes to forget its start.
 *
 * Runs without draws. Options:
 * - `model`: Its callback `update`. (a model; required)
 * - `states`: For a finite chain: all its states, row after row. (a list, each a number that is finite;
 *   default: none)
 * - `lower`: In place of `states`, for a monotone update: the least state. (a list, each a number that is
 *   finite; default: none)
 * - `upper`: With `lower`: the greatest state. (a list, each a number that is finite; default: none)
 * - `draws`: How many draws to make. (a whole number from 1; default: 1000)
 * - `uniforms`: How many uniform numbers an update takes. (a whole number from 1; default: one per parameter)
 * - `max_steps`: How far into the past to go. (a whole number from 1; default: 1048576)
 * - `seed`: The seed of the random numbers. (a whole number from 0; default: 1)
 *
 * A row per draw and parameter. Columns:
 * - `draw`: The draw.
 * - `parameter`: The coordinate of the model.
 * - `value`: Its value.
 * - `steps`: How far in the past the paths began.
 * - `flags`: Why a result is NaN or needs care; 0 when clean.
 */
mcd_error *mcd_perfect_sample(const mcd_draws *draws, const mcd_options *options, mcd_table **out);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* MCDIAG_H */
