#define _POSIX_C_SOURCE 200809L

#include "output.h"

#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static void put_escaped(const char *text, const char *kept, FILE *stream) {
  for (const unsigned char *at = (const unsigned char *)text; *at; at++) {
    /* In UTF-8, the controls from U+0080 to U+009F take two bytes. */
    const bool is_high_control = at[0] == 0xc2 && at[1] >= 0x80 && at[1] <= 0x9f;
    if (is_high_control) at++;
    if (is_high_control || (*at < 0x20 && !strchr(kept, *at)) || *at == 0x7f) {
      fprintf(stream, "\\u{%x}", (unsigned)*at);
    } else {
      fputc(*at, stream);
    }
  }
}

void put_text(const char *text, FILE *stream) { put_escaped(text, "", stream); }

void put_lines(const char *text) {
  if (isatty(STDOUT_FILENO)) {
    put_escaped(text, "\n", stdout);
  } else {
    fputs(text, stdout);
  }
}

static void say(const char *format, va_list texts) {
  fflush(stdout);
  fputs("mcdiag: ", stderr);
  for (; *format; format++) {
    if (format[0] == '%' && format[1] == 's') {
      put_text(va_arg(texts, const char *), stderr);
      format++;
    } else {
      fputc(*format, stderr);
    }
  }
  fputc('\n', stderr);
}

void remark(const char *format, ...) {
  va_list texts;
  va_start(texts, format);
  say(format, texts);
  va_end(texts);
}

void fail(status code, const char *format, ...) {
  va_list texts;
  va_start(texts, format);
  say(format, texts);
  va_end(texts);
  exit((int)code);
}

static status status_of(const mcd_error *error) {
  switch (mcd_error_code(error)) {
    case MCD_ERROR_INVALID_ARGUMENT:
    case MCD_ERROR_UNKNOWN_NAME:
    case MCD_ERROR_INVALID_OPTION:
      return STATUS_USAGE;
    case MCD_ERROR_IO:
    case MCD_ERROR_INVALID_FILE:
    case MCD_ERROR_NEWER_VERSION:
      return STATUS_INPUT;
    default:
      return STATUS_FAILURE;
  }
}

void check(mcd_error *error) {
  if (error) fail(status_of(error), "%s", mcd_error_message(error));
}

void *allocate(size_t count, size_t size) {
  void *memory = calloc(count ? count : 1, size);
  if (!memory) fail(STATUS_FAILURE, "out of memory");
  return memory;
}

const char *formatted(const mcd_table *table, const char *format) {
  const char *text;
  check(mcd_table_format(table, format, &text));
  return text;
}

status finish(status code) {
  if (fflush(stdout) != 0 || ferror(stdout)) fail(STATUS_FAILURE, "could not write the output: %s", strerror(errno));
  return code;
}
