/* What the command writes, and how it ends. */
#ifndef MCDIAG_COMMAND_OUTPUT_H
#define MCDIAG_COMMAND_OUTPUT_H

#include <mcdiag.h>
#include <stdbool.h>
#include <stdio.h>

/* Scripts rely on these. */
typedef enum {
  STATUS_OK = 0,
  STATUS_NOT_READY = 1,
  STATUS_USAGE = 2,
  STATUS_INPUT = 3,
  STATUS_FAILURE = 4
} status;

/* Writes text from a file or a user, with its control characters spelt out. */
void put_text(const char *text, FILE *stream);

/* Writes to standard output: as it is to a file or pipe, and to a terminal as `put_text` does, but for line ends. */
void put_lines(const char *text);

/* Writes a line to standard error. The format knows only %s. */
void remark(const char *format, ...);

/* The same, and then exits. */
void fail(status code, const char *format, ...);

/* Exits with the error's message and the status that goes with it, unless it is NULL. */
void check(mcd_error *error);

/* Zeroed memory, or else an exit. */
void *allocate(size_t count, size_t size);

const char *formatted(const mcd_table *table, const char *format);

/* Gives `code`, once all of standard output is written. */
status finish(status code);

#endif
