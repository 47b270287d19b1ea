/* What the ranks send, counted through MPI's profiling interface, and what they hold. */
#define _XOPEN_SOURCE 700
#define MCD_MPI_SHARE_BYTES (1 << 21)
#include <sys/resource.h>

#include "ranks.h"

static struct {
  size_t calls, collective, sent, received;
} traffic;

static size_t bytes(int count, MPI_Datatype type) {
  int size;
  PMPI_Type_size(type, &size);
  return (size_t)count * (size_t)size;
}

int MPI_Allreduce(const void *in, void *out, int count, MPI_Datatype type, MPI_Op operation, MPI_Comm comm) {
  traffic.calls++;
  traffic.collective += bytes(count, type);
  return PMPI_Allreduce(in, out, count, type, operation, comm);
}

int MPI_Bcast(void *buffer, int count, MPI_Datatype type, int root, MPI_Comm comm) {
  traffic.calls++;
  traffic.collective += bytes(count, type);
  return PMPI_Bcast(buffer, count, type, root, comm);
}

int MPI_Gather(const void *in, int n_in, MPI_Datatype in_type, void *out, int n_out, MPI_Datatype out_type, int root,
               MPI_Comm comm) {
  traffic.calls++;
  traffic.collective += bytes(n_in, in_type);
  return PMPI_Gather(in, n_in, in_type, out, n_out, out_type, root, comm);
}

int MPI_Sendrecv(const void *out, int n_out, MPI_Datatype out_type, int to, int out_tag, void *in, int n_in,
                 MPI_Datatype in_type, int from, int in_tag, MPI_Comm comm, MPI_Status *status) {
  traffic.calls++;
  traffic.sent += bytes(n_out, out_type);
  traffic.received += bytes(n_in, in_type);
  return PMPI_Sendrecv(out, n_out, out_type, to, out_tag, in, n_in, in_type, from, in_tag, comm, status);
}

/* The manual's bound on what a rank sends for a check, with room for the names. */
static size_t bound(size_t n_chains, size_t max_batches) { return n_chains * (PARAMS * (32 * max_batches + 248) + 8) + 200; }

/* The run grows a hundredfold after the summaries have reached their full size. */
static void checks_do_not_grow(size_t own_batches) {
  enum { LENGTH = 210000 };
  mcd_draws *draws = empty(1, own_batches, 0);
  mcd_monitor *monitor =
      monitor_of(SETTINGS({"max_draws", LENGTH}, {"min_draws", 2047}, {"check_growth", 3}), "fixed_width",
                 SETTINGS({"epsilon", 1e-9}));
  mcd_mpi *mpi;
  int32_t verdict = MCD_CONTINUE;
  size_t calls = 0, meetings = 0, checks = 0, largest = 0;
  OK(mcd_mpi_new(MPI_COMM_WORLD, &mpi));
  while (verdict == MCD_CONTINUE) {
    grow(draws, 0, (size_t)rank, ++calls);
    memset(&traffic, 0, sizeof traffic);
    OK(mcd_mpi_check(mpi, monitor, draws, &verdict));
    const size_t size = rank ? traffic.sent : traffic.received / (RANKS - 1);
    /* A stop shares the warm-up, in two more reductions. */
    CHECK(size <= bound(1, 2048) && traffic.collective <= (verdict != MCD_CONTINUE ? 216 : size ? 200 : 80));
    meetings += traffic.calls > 0;
    checks += size > 0;
    largest = size > largest ? size : largest;
  }
  CHECK(calls == LENGTH && largest > bound(1, 2048) * 0.99);
  /* At 1, at 2,047 times 1, 3, 9, 27 and 81, and at the budget. */
  CHECK(checks == 7);
  /* At each of the first 32 calls, after each further 16th, and some more before each check. */
  CHECK(meetings <= 32 + log(LENGTH / 32.0) / log(1 + 1 / 20.0) + checks * log2(LENGTH / 16.0));
  mcd_mpi_free(mpi);
  mcd_monitor_free(monitor);
  mcd_draws_free(draws);
}

static void many_chains_send_few_batches(mcd_mpi *mpi) {
  enum { CHAINS = 250 };
  mcd_draws *draws = empty(CHAINS, 2048, 0), *all;
  for (size_t c = 0; c < CHAINS; c++) grow(draws, c, (size_t)rank * CHAINS + c, 252);
  memset(&traffic, 0, sizeof traffic);
  OK(mcd_mpi_condense(mpi, draws, NULL, &all));
  CHECK(!rank || (traffic.sent >= CHAINS * PARAMS * 32 * 63 && traffic.sent <= bound(CHAINS, 64)));
  mcd_draws_free(all);
  mcd_draws_free(draws);
}

static size_t peak_bytes(void) {
  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  return (size_t)usage.ru_maxrss * 1024;
}

/* The parameters are overlapping stretches of one array, so a rank's own draws take no room to speak of. */
static void no_rank_holds_all_draws(mcd_mpi *mpi) {
  enum { DRAWS = 5000, WIDTH = 800, OWN_BYTES = DRAWS * WIDTH * 8 };
  double *values = noise(DRAWS + WIDTH + RANKS);
  mcd_draws *draws;
  mcd_table *table;
  OK(mcd_draws_view(values + rank, DRAWS, 1, WIDTH, 1, 0, 1, &draws));
  const size_t before = peak_bytes();
  memset(&traffic, 0, sizeof traffic);
  OK(mcd_mpi_summary(mpi, draws, NULL, &table));
  CHECK(peak_bytes() - before < OWN_BYTES / 2);
  /* The last round is not full, so a rank's share can be off by a lot. */
  CHECK(fabs(traffic.received - OWN_BYTES * 0.75) <= MCD_MPI_SHARE_BYTES);
  CHECK(fabs(traffic.sent - OWN_BYTES * 0.75) <= MCD_MPI_SHARE_BYTES);
  CHECK(mcd_table_rows(table) == WIDTH && traffic.collective < WIDTH * 128);
  mcd_table_free(table);
  mcd_draws_free(draws);
  free(values);
}

int main(void) {
  mcd_mpi *mpi = begin();
  no_rank_holds_all_draws(mpi);
  checks_do_not_grow(0);
  checks_do_not_grow(2048);
  many_chains_send_few_batches(mpi);
  return end(mpi);
}
