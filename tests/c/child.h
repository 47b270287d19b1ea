/* Running a scene in a child process, which may limit its own memory. */
#ifndef CHILD_H
#define CHILD_H

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check.h"

#define IN_CHILD(scene)                                                \
  do {                                                                 \
    int status;                                                        \
    const pid_t child = fork();                                        \
    if (child == 0) {                                                  \
      scene;                                                           \
      _exit(0);                                                        \
    }                                                                  \
    CHECK(child > 0 && waitpid(child, &status, 0) == child);           \
    if (status != 0) fail(__FILE__, __LINE__, #scene " did not pass"); \
  } while (0)

static inline void cap_address_space(size_t bytes) {
  const struct rlimit limit = {bytes, bytes};
  CHECK(!setrlimit(RLIMIT_AS, &limit));
}

#endif
