// The time of every entry of the catalog on one thread, and how it grows with ten times each size.
#include <malloc.h>

#include "workloads.hpp"

// Leaving a cache can double the time per value.
constexpr double SLACK = 2;

// The least of as many calls as fit in a twentieth of a second, and of two unless one takes a quarter.
static double least_seconds(const Job& job) {
  const double start = cpu_seconds();
  double least = cpu_seconds(job);
  if (least > 0.25) return least;
  do {
    least = std::min(least, cpu_seconds(job));
  } while (cpu_seconds() < start + 0.05);
  return std::max(least, 1e-6);
}

int main(int argc, char** argv) try {
  mcdiag::set_threads(1);
  // Otherwise malloc keeps the pages of a small table for the next call and not those of a large one, whose page
  // faults would pass for growth.
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, 1 << 30);
  std::printf("Growth with ten times the draws, parameters or chains, and in brackets the most that the method needs:\n"
              "10 is linear, 13 n log n, 100 a square and 1000 a cube. ! marks over %g times that.\n", SLACK);
  std::printf("%-51s %-11s %9s %14s %14s %14s\n", "", "size", "ms", "draws  ", "parameters  ", "chains  ");
  int marked = 0;
  for (const Workload& workload : workloads(argc, argv)) {
    const double usual = least_seconds(workload.prepare(workload.usual));
    std::printf("%-51s %-11s %9.3f", workload.label.c_str(), text_of(workload.usual).c_str(), 1e3 * usual);
    for (const Axis axis : {N, P, M}) {
      if (workload.needs[axis] == NONE) {
        std::printf(" %14s", "");
        continue;
      }
      Size size = workload.usual;
      size[axis] *= 10;
      const double growth = least_seconds(workload.prepare(size)) / usual, need = std::pow(10, workload.needs[axis]);
      std::printf(" %6.1f (%4.0f)%c", growth, need, growth > SLACK * need ? '!' : ' ');
      marked += growth > SLACK * need;
    }
    std::printf("\n");
    std::fflush(stdout);
  }
  std::printf("Marked: %d\n", marked);
} catch (const std::exception& error) {
  std::fprintf(stderr, "\n%s\n", error.what());
  return 1;
}
