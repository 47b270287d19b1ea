/* What the routines share. Any call of R may longjmp, so two rules hold throughout: whatever the library gives out
 * goes into a handle before R is called again, and R runs above the library's frames only inside `call_r`. */

#ifndef MCDIAG_SHIM_H
#define MCDIAG_SHIM_H

#define R_NO_REMAP
#include <R_ext/Rdynload.h>
#include <Rinternals.h>
#include <mcdiag.h>

/* guard.c */

/* Raises an R condition of class "mcd_error". */
void NORET raise_error(int32_t code, const char *message);
/* Frees an error and raises it. Does nothing for NULL. */
void check(mcd_error *error);

/* A call of the library during which R may run. */
typedef struct {
  SEXP continuation;
  int is_unwinding;
} guard;

/* Protects one object, until `guard_end`. Between the two, call only the library. */
void guard_begin(guard *call);
/* Resumes the jump that R began in a callback, if any, and else checks the error. */
void guard_end(guard *call, mcd_error *error);
/* Runs `body` from a callback. Gives 0, or 1 if R wants to jump out of it or there is no guard on this thread. */
int32_t call_r(SEXP (*body)(void *), void *data);
/* A progress callback that cancels when the user interrupts. */
int32_t poll_interrupt(void *user, double fraction);

/* handles.c */

typedef enum { DRAWS, MONITOR, OPTIONS, TABLE, TEXT, KINDS } kind;

/* An empty handle. Its finalizer frees whatever address it is given. */
SEXP handle_new(kind of);
/* The same for draws or a monitor that the user gets, which have a class and can be serialized. */
SEXP handle_new_lasting(kind of);
/* Gives a handle its object, checks the error of the call that made it, and returns the handle. */
SEXP handle_fill(SEXP handle, void *object, mcd_error *error);
void *handle_get(SEXP handle, kind of);
void handles_init(DllInfo *dll);

/* values.c */

size_t as_size(SEXP value);
const char *as_text(SEXP value);
const char *as_path(SEXP value);
/* The array lasts until the routine returns. */
const char **as_texts(SEXP values, const char *(*convert)(SEXP));
const double *as_doubles(SEXP values);
/* NA for NULL. */
SEXP make_char(const char *text);
/* The notes of draws or, if that is NULL, of a table. */
SEXP make_notes(const mcd_draws *draws, const mcd_table *table);
SEXP make_string(const char *text);

/* The routines, with their numbers of arguments. */
#define ROUTINES(X)       \
  X(release, 1)           \
  X(to_bytes, 1)          \
  X(from_bytes, 2)        \
  X(save, 2)              \
  X(load, 2)              \
  X(draws_new, 3)         \
  X(draws_view, 4)        \
  X(draws_merge, 1)       \
  X(draws_append, 6)      \
  X(draws_set_names, 2)   \
  X(draws_names, 1)       \
  X(draws_lengths, 1)     \
  X(draws_n_params, 1)    \
  X(draws_is_bounded, 1)  \
  X(draws_warmup, 1)      \
  X(draws_set_warmup, 2)  \
  X(draws_copy, 4)        \
  X(draws_condense, 2)    \
  X(draws_read, 2)        \
  X(draws_refresh, 1)     \
  X(draws_notes, 1)       \
  X(options_new, 0)       \
  X(options_set, 3)       \
  X(options_set_model, 4) \
  X(monitor_new, 1)       \
  X(monitor_add_rule, 3)  \
  X(monitor_check, 3)     \
  X(monitor_status, 1)    \
  X(monitor_kept, 2)      \
  X(run, 3)               \
  X(catalog, 2)           \
  X(table_columns, 1)     \
  X(table_notes, 1)       \
  X(table_new, 4)         \
  X(table_kinds, 1)       \
  X(table_with_rows, 2)   \
  X(table_figure, 2)      \
  X(table_plot, 2)        \
  X(report, 2)            \
  X(about, 0)             \
  X(set_threads, 1)

#define ARGUMENTS_0 void
#define ARGUMENTS_1 SEXP
#define ARGUMENTS_2 SEXP, SEXP
#define ARGUMENTS_3 SEXP, SEXP, SEXP
#define ARGUMENTS_4 SEXP, SEXP, SEXP, SEXP
#define ARGUMENTS_6 SEXP, SEXP, SEXP, SEXP, SEXP, SEXP
#define DECLARE(name, count) SEXP r_##name(ARGUMENTS_##count);
ROUTINES(DECLARE)

#endif
