// How long every entry of the catalog goes without a progress report, and how soon it returns once cancelled.
#include "workloads.hpp"

constexpr double LIMIT = 0.1;
// Within the limits of the normality tests, and of what p x p results should ask of memory.
constexpr Size LARGEST{MOST_VALUES, 1'000'000, 5000};

struct Cancel {};

struct Reports {
  double seconds, longest_gap;
  // The longest that the fraction stood still.
  double longest_stall;
};

static Reports watch(const Job& job) {
  const double start = cpu_seconds();
  double reported = start, risen = start, reached = 0;
  Reports reports{};
  job([&](double fraction) {
    if (fraction < reached || fraction > 1) throw std::runtime_error("the fraction fell, or passed 1");
    const double now = cpu_seconds();
    reports.longest_gap = std::max(reports.longest_gap, now - std::exchange(reported, now));
    reports.longest_stall = std::max(reports.longest_stall, now - risen);
    if (fraction > std::exchange(reached, fraction)) risen = now;
  });
  if (reached != 1) throw std::runtime_error("the last fraction was not 1");
  reports.seconds = reported - start;
  return reports;
}

// From the first report after so many seconds, which cancels, to the return. NaN if the call ends sooner.
static double seconds_to_cancel(const Job& job, size_t threads, double after) {
  mcdiag::set_threads(threads);
  const double start = cpu_seconds();
  double asked = NAN;
  try {
    job([&](double) {
      if (cpu_seconds() < start + after) return;
      asked = cpu_seconds();
      throw Cancel{};
    });
  } catch (const Cancel&) {
  }
  const double seconds = cpu_seconds() - asked;
  mcdiag::set_threads(1);
  return seconds;
}

// Grows one size until the call should take `seconds`, or it can grow no more. Long chains get few parameters.
static Size enlarged(const Workload& workload, Axis axis, double seconds) {
  Size size = workload.usual;
  if (axis == N && size[P] == USUAL[P]) size[P] = workload.needs[P] > SORT ? 2 : 1;
  size_t others = 1;
  for (const Axis other : {N, P, M}) others *= other == axis ? 1 : std::max<size_t>(size[other], 1);
  const size_t most = std::min(LARGEST[axis], MOST_VALUES / others);
  for (bool is_near = false; !is_near && size[axis] < most;) {
    const double start = cpu_seconds();
    const Job job = workload.prepare(size);
    // Preparing counts too, or a quick plot of a slow table would have no end.
    const double preparing = cpu_seconds() - start, taken = std::max({cpu_seconds(job), preparing / 2, 1e-6});
    is_near = taken > seconds / 8;
    const double factor = std::pow(seconds / (is_near ? taken : 5 * taken), 1 / workload.needs[axis]);
    // An even number of chains can be paired.
    size[axis] = std::min(most, 2 * static_cast<size_t>(std::ceil(size[axis] * std::clamp(factor, 1.0, 30.0) / 2)));
  }
  return size;
}

int main(int argc, char** argv) try {
  const char* given = std::getenv("CALL_SECONDS");
  const double seconds = given ? std::stod(given) : 1;
  mcdiag::set_threads(1);
  series(MIXING, MOST_VALUES);
  std::printf("Calls of about %g s, or of %zu values; CPU time in ms. `gap` is the longest between two reports on one\n"
              "thread, `still` the longest share of the call with one fraction, and `cancel` the time to return on one\n"
              "thread and, summed over both, on two. ! marks over %g s.\n", seconds, MOST_VALUES, LIMIT);
  std::printf("%-51s %-15s %6s %6s %6s %8s %8s\n", "", "size", "call", "gap", "still", "cancel 1", "cancel 2");
  int marked = 0;
  for (const Workload& workload : workloads(argc, argv)) {
    for (const Axis axis : {N, P, M}) {
      // More chains are only more of the same, unless they are compared in pairs.
      if (workload.needs[axis] == NONE || (axis == M && workload.needs[M] < SQUARE)) continue;
      const Size size = enlarged(workload, axis, seconds);
      const Job job = workload.prepare(size);
      const Reports reports = watch(job);
      const double one = seconds_to_cancel(job, 1, reports.seconds / 6);
      const double two = seconds_to_cancel(job, 2, reports.seconds / 4);
      const bool is_slow = reports.longest_gap > LIMIT || one > LIMIT || two > 2 * LIMIT;
      std::printf("%-51s %-15s %6.0f %6.0f %5.0f%% %8.0f %8.0f%s\n", workload.label.c_str(), text_of(size).c_str(),
                  1e3 * reports.seconds, 1e3 * reports.longest_gap, 100 * reports.longest_stall / reports.seconds,
                  1e3 * one, 1e3 * two, is_slow ? " !" : "");
      std::fflush(stdout);
      marked += is_slow;
    }
  }
  std::printf("Marked: %d\n", marked);
} catch (const std::exception& error) {
  std::fprintf(stderr, "\n%s\n", error.what());
  return 1;
}
