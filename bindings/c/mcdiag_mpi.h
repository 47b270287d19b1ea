/* mcdiag for chains on several MPI ranks. MIT licence. It is C99 and C++, and is compiled with your MPI (2.2 or later).
 *
 *     mcd_mpi_new(MPI_COMM_WORLD, &mpi);                   (check the error of each call)
 *     do {
 *       mcd_draws_append(draws, chain, values, n_params);  (this rank's chains)
 *       mcd_mpi_check(mpi, monitor, draws, &verdict);
 *     } while (verdict == MCD_CONTINUE);
 *     mcd_mpi_summary(mpi, draws, NULL, &table);
 *     mcd_mpi_free(mpi);
 *
 * Calls. All are collective but `mcd_mpi_set_max_batches`: every rank makes the same calls in the same order, from one
 * thread at a time. Ranks that are found in different calls get an error that says so.
 *
 * Draws. `draws` holds this rank's chains, and is NULL on a rank that has none. Ranks may differ in the number and
 * lengths of their chains, but not in their parameters or the names of those. Chains are numbered in order of rank.
 *
 * Errors. If a call fails on any rank, it returns the same error on all: that of the lowest rank that failed, with
 * "rank N: " before the message. The handle can still be used. Only a NULL `mpi`, or a communicator that cannot be
 * used, fails on its own rank alone. A failure of MPI itself ends the job, since no rank could be told.
 */

#ifndef MCDIAG_MPI_H
#define MCDIAG_MPI_H

#include <mcdiag.h>
#include <mpi.h>

/**
 * The most items in one message. Longer transfers are cut into several, so that no count overflows an int.
 */
#ifndef MCD_MPI_MAX_COUNT
#define MCD_MPI_MAX_COUNT (1 << 27)
#endif

/**
 * The bytes of draws that a rank holds at a time for `mcd_mpi_summary`, unless one parameter's take more. If you define
 * this or `MCD_MPI_MAX_COUNT`, use the same value on every rank.
 */
#ifndef MCD_MPI_SHARE_BYTES
#define MCD_MPI_SHARE_BYTES (1 << 26)
#endif

/**
 * The ranks of a communicator, with a channel of their own that your messages cannot be confused with.
 */
typedef struct mcd_mpi mcd_mpi;

/**
 * Makes a handle for the ranks of an intracommunicator. Free it with `mcd_mpi_free`, before `MPI_Finalize`.
 */
static inline mcd_error *mcd_mpi_new(MPI_Comm comm, mcd_mpi **out);

/**
 * As `mcd_monitor_check` on the chains of all ranks. Every rank gets the same verdict from the same call, since rank 0
 * alone evaluates the rules and reads the clock. The other ranks' `monitor` is not used, and may be NULL.
 *
 * Most calls only count down and return. The ranks meet to compare lengths after half of the calls that should remain
 * until the next check or the end of the time, and at least once in every 16th of the calls so far. So a check is on
 * time unless the pace more than doubles.
 *
 * When a check is due, the rules see what `mcd_mpi_condense` gives, with cross-products if they need them. So they work
 * as on a bounded handle even if the draws are stored. A stop puts the warm-up on record in every rank's `draws`.
 */
static inline mcd_error *mcd_mpi_check(mcd_mpi *mpi, mcd_monitor *monitor, const mcd_draws *draws, int32_t *verdict);

/**
 * Gives every rank the `mcd_monitor_status` of rank 0's monitor.
 */
static inline mcd_error *mcd_mpi_status(mcd_mpi *mpi, const mcd_monitor *monitor, mcd_table **out);

/**
 * Gives every rank the table that `mcd_summary` would give for the chains of all ranks in one handle. The parameters are
 * dealt out, so each rank receives the draws of its own share only, a few parameters at a time. The draws must be stored
 * or viewed, and `options` the same on all ranks. A progress callback runs from 0 to 1 for each lot of parameters that
 * its rank computes, and cancels the call for all. Of the warm-ups that the ranks have on record the longest is left out,
 * as in a merged handle.
 */
static inline mcd_error *mcd_mpi_summary(mcd_mpi *mpi, const mcd_draws *draws, const mcd_options *options, mcd_table **out);

/**
 * Gives rank 0 a bounded handle with the chains of all ranks, cut to the length of the shortest as by
 * `mcd_draws_condense`. The other ranks get NULL. `options` are those of that call, the same on all ranks, but the
 * lengths and `mcd_mpi_set_max_batches` overrule `max_draws` and `max_batches`.
 */
static inline mcd_error *mcd_mpi_condense(mcd_mpi *mpi, const mcd_draws *draws, const mcd_options *options, mcd_draws **out);

/**
 * Sets the `max_batches` of the summaries that are sent: an even number from 32, or 0 for the default, which is 8,192
 * over the number of chains, kept from 64 to 2,048. Only rank 0's setting counts. The call that next uses it checks it.
 */
static inline void mcd_mpi_set_max_batches(mcd_mpi *mpi, size_t max_batches);

/**
 * Tells all ranks of a failure of your own, such as a refused append or one made by `mcd_error_new`, and frees `error`.
 * A rank with an error calls this in place of its next call, whichever that is: it waits until the ranks next meet,
 * and the call that the others are then in returns the error too. If all ranks call it with NULL, it returns NULL.
 */
static inline mcd_error *mcd_mpi_share_error(mcd_mpi *mpi, mcd_error *error);

/**
 * Frees the handle once every rank has called this. Until then, the others' calls fail instead of waiting for this rank.
 */
static inline void mcd_mpi_free(mcd_mpi *mpi);

/* The definitions. Names that end in an underscore are private. */
#include "mcdiag_mpi/ranks.h"

#include "mcdiag_mpi/condense.h"

#include "mcdiag_mpi/check.h"
#include "mcdiag_mpi/summary.h"

#endif
