// Rank R-hat, bulk ESS and tail ESS: mcdiag beside Stan's C++, in one run. Arguments pick workloads by name.

// GCC 12 warns of its own AVX-512 headers when Eigen inlines them.
#pragma GCC diagnostic push
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif
#include <stan/analyze/mcmc/split_rank_normalized_ess.hpp>
#include <stan/analyze/mcmc/split_rank_normalized_rhat.hpp>
#pragma GCC diagnostic pop

#include <random>
#include <thread>

#include "measure.hpp"

namespace {

constexpr size_t kChains = 4;
constexpr int kRounds = 3;
constexpr size_t kSlices = 10;

struct Workload {
  const char* name;
  size_t draws, params;
  double coefficient;           // of a stationary AR(1) with unit variance
  double (*transform)(double);  // applied to each of its draws
};

double same(double x) { return x; }

const Workload kWorkloads[] = {
    {"mixing", 1000, 1000, 0.3, same},
    {"sticky", 1000, 1000, 0.98, same},
    {"long", 250000, 8, 0.9, same},
    {"single", 1000000, 1, 0.9, same},
    // The cube of a Cauchy variable: a tail index of 1/3.
    {"heavy", 1000, 1000, 0.3, [](double x) { return std::pow(std::tan(M_PI / 2 * std::erf(x / M_SQRT2)), 3); }},
    {"tied", 1000, 1000, 0.3, [](double x) { return std::round(1.5 * x); }},
};

struct Result {
  std::vector<double> rhat, ess_bulk;
};

// Draws by chains by parameters, the first varying fastest.
std::vector<double> simulate(const Workload& work) {
  std::mt19937_64 generator(1);
  std::normal_distribution<double> normal;
  std::vector<double> values(work.draws * kChains * work.params);
  double x = 0;
  for (size_t i = 0; i < values.size(); ++i) {
    const double coefficient = i % work.draws ? work.coefficient : 0;
    x = coefficient * x + std::sqrt(1 - coefficient * coefficient) * normal(generator);
    values[i] = work.transform(x);
  }
  return values;
}

// From a view to a table.
Result run_mcdiag(const Workload& work, const std::vector<double>& values, const char* columns) {
  mcd_draws* draws;
  mcd_options* options;
  mcd_table* table;
  check(mcd_draws_view(values.data(), work.draws, kChains, work.params, 1, work.draws, work.draws * kChains, &draws));
  check(mcd_options_new(&options));
  if (columns) check(mcd_options_set_text(options, "columns", columns));
  check(mcd_summary(draws, options, &table));
  const double *rhat = mcd_table_column(table, "rhat"), *ess = mcd_table_column(table, "ess_bulk");
  Result result{{rhat, rhat + work.params}, {ess, ess + work.params}};
  mcd_table_free(table);
  mcd_options_free(options);
  mcd_draws_free(draws);
  return result;
}

// Adds the results of parameters `first` up to `last`.
void run_stan(const std::vector<Eigen::MatrixXd>& parameters, size_t first, size_t last, Result& result) {
  for (size_t p = first; p < last; ++p) {
    const Eigen::MatrixXd& chains = parameters[p];
    const auto [bulk, tail] = stan::analyze::split_rank_normalized_rhat(chains);
    const auto [ess_bulk, ess_tail] = stan::analyze::split_rank_normalized_ess(chains);
    asm volatile("" : : "g"(ess_tail));  // so that it is computed
    result.rhat.push_back(std::max(bulk, tail));
    result.ess_bulk.push_back(ess_bulk);
  }
}

double median_relative_gap(const std::vector<double>& ours, const std::vector<double>& theirs) {
  std::vector<double> gaps;
  for (size_t i = 0; i < ours.size(); ++i) gaps.push_back(std::abs(ours[i] / theirs[i] - 1));
  return median(gaps);
}

void measure(const Workload& work) {
  const std::vector<double> values = simulate(work);
  // Stan gets its matrices ready made.
  std::vector<Eigen::MatrixXd> matrices;
  for (size_t p = 0; p < work.params; ++p) {
    matrices.emplace_back(Eigen::Map<const Eigen::MatrixXd>(&values[p * work.draws * kChains], work.draws, kChains));
  }
  Result ours, theirs;
  std::vector<double> stan, one_thread, ratios, speedups, ceilings;
  const auto call = [&] { return run_mcdiag(work, values, "rhat,ess_bulk,ess_tail"); };
  const auto time_on = [&](size_t threads) {
    check(mcd_set_threads(threads));
    if (threads > 1) call();  // a program starts its threads once, not for every call
    return seconds([&] { ours = call(); });
  };
  // Two one-thread calls that share nothing show what the machine's second core is worth.
  const auto time_side_by_side = [&] {
    check(mcd_set_threads(1));
    return seconds([&] {
      std::thread other(call);
      call();
      other.join();
    });
  };
  // The speed of a shared machine drifts within seconds, so Stan's run is cut into slices with our calls between.
  for (int round = 0; round < kRounds; ++round) {
    double stan_total = 0, our_total = 0;
    theirs = {};
    for (size_t slice = 0; slice < kSlices; ++slice) {
      const size_t first = slice * work.params / kSlices, last = (slice + 1) * work.params / kSlices;
      stan_total += seconds([&] { run_stan(matrices, first, last, theirs); });
      const double one = time_on(1);
      our_total += one;
      speedups.push_back(one / time_on(2));
      ceilings.push_back(2 * one / time_side_by_side());
    }
    stan.push_back(stan_total);
    one_thread.push_back(our_total / kSlices);
    ratios.push_back(stan.back() / one_thread.back());
  }
  check(mcd_set_threads(1));
  const double our_memory = extra_megabytes([&] { run_mcdiag(work, values, nullptr); });
  const double stan_memory = extra_megabytes([&] { run_stan(matrices, 0, 1, theirs); });
  const double one = median(one_thread);
  std::printf("%-7s %9zu %6zu %9.0f %10.1f %7.1fx %11.2fx %9.2fx %9.0f %10.1f %8.1f %9.0e %9.0e\n", work.name, work.draws,
              work.params, 1e3 * median(stan), 1e3 * one, median(ratios), median(speedups), median(ceilings),
              values.size() * sizeof(double) / 1e6, our_memory, stan_memory,
              median_relative_gap(ours.rhat, theirs.rhat), median_relative_gap(ours.ess_bulk, theirs.ess_bulk));
  std::fflush(stdout);
}

}  // namespace

int main(int argc, char** argv) {
  const std::vector<std::string> wanted(argv + 1, argv + argc);
  std::printf("mcdiag %s (%s) beside Stan, %zu chains. Times are medians. Memory is the extra for a full summary.\n",
              mcd_version(), mcd_simd(), kChains);
  std::printf("%-7s %9s %6s %9s %10s %8s %12s %10s %9s %10s %8s %9s %9s\n", "", "draws", "params", "Stan ms", "mcdiag ms",
              "ratio", "two threads", "two calls", "array MB", "mcdiag MB", "Stan MB", "R-hat gap", "ESS gap");
  for (const Workload& work : kWorkloads) {
    if (wanted.empty() || std::count(wanted.begin(), wanted.end(), work.name)) measure(work);
  }
}
