// Rank R-hat, bulk ESS and tail ESS: mcdiag beside Stan and ArviZ, in one run. Arguments pick workloads by name.

#include <random>
#include <thread>

#include "measure.hpp"
#include "peers.hpp"

namespace {

constexpr int kRounds = 3;

// The peers take each parameter by itself, so past this many their time is scaled up.
constexpr size_t kMaxPeerParams = 1000;

double same(double x) { return x; }

struct Workload {
  const char* name;
  size_t chains, draws, params;
  double coefficient;                  // of a stationary AR(1) with unit variance
  double (*transform)(double) = same;  // applied to each of its draws
  size_t slices = 10;                  // our turns in a round
  int repeats = 1;                     // calls that are timed as one
};

const Workload kWorkloads[] = {
    {"mixing", 4, 1000, 1000, 0.3},
    {"sticky", 4, 1000, 1000, 0.98},
    // The cube of a Cauchy variable: a tail index of 1/3.
    {"heavy", 4, 1000, 1000, 0.3, [](double x) { return std::pow(std::tan(M_PI / 2 * std::erf(x / M_SQRT2)), 3); }},
    {"tied", 4, 1000, 1000, 0.3, [](double x) { return std::round(1.5 * x); }},
    {"long", 4, 250000, 8, 0.9, same, 8},
    {"single", 4, 1000000, 1, 0.9, same, 3},
    {"wide", 4, 1000, 100000, 0.3, same, 1},
    {"many", 2048, 100, 10, 0.3},
    {"tiny", 4, 100, 1, 0.3, same, 3, 2000},
};

// Draws by chains by parameters, the first varying fastest.
std::vector<double> simulate(const Workload& work) {
  std::mt19937_64 generator(1);
  std::normal_distribution<double> normal;
  std::vector<double> values(work.draws * work.chains * work.params);
  double x = 0;
  for (size_t i = 0; i < values.size(); ++i) {
    const double coefficient = i % work.draws ? work.coefficient : 0;
    x = coefficient * x + std::sqrt(1 - coefficient * coefficient) * normal(generator);
    values[i] = work.transform(x);
  }
  return values;
}

// As a sampler would fill it.
mcd_draws* append_rows(const Workload& work, const std::vector<double>& values) {
  mcd_draws* draws;
  check(mcd_draws_new(work.chains, work.params, &draws));
  std::vector<double> row(work.params);
  for (size_t draw = 0; draw < work.draws; ++draw) {
    for (size_t chain = 0; chain < work.chains; ++chain) {
      for (size_t p = 0; p < work.params; ++p) row[p] = values[(p * work.chains + chain) * work.draws + draw];
      check(mcd_draws_append(draws, chain, row.data(), work.params));
    }
  }
  return draws;
}

Result summarize(const mcd_draws* draws, const char* columns) {
  mcd_options* options;
  mcd_table* table;
  check(mcd_options_new(&options));
  if (columns) check(mcd_options_set_text(options, "columns", columns));
  check(mcd_summary(draws, options, &table));
  const double *rhat = mcd_table_column(table, "rhat"), *ess = mcd_table_column(table, "ess_bulk");
  Result result{{rhat, rhat + mcd_table_rows(table)}, {ess, ess + mcd_table_rows(table)}};
  mcd_table_free(table);
  mcd_options_free(options);
  return result;
}

// From an array to a table.
Result summarize(const Workload& work, const std::vector<double>& values, const char* columns) {
  mcd_draws* draws;
  check(mcd_draws_view(values.data(), work.draws, work.chains, work.params, 1, work.draws, work.draws * work.chains,
                       &draws));
  Result result = summarize(draws, columns);
  mcd_draws_free(draws);
  return result;
}

// The larger of the median relative gaps in R-hat and ESS.
double gap(const Result& ours, const Result& theirs) {
  std::vector<double> rhat, ess;
  for (size_t i = 0; i < theirs.rhat.size(); ++i) {
    rhat.push_back(std::abs(ours.rhat[i] / theirs.rhat[i] - 1));
    ess.push_back(std::abs(ours.ess_bulk[i] / theirs.ess_bulk[i] - 1));
  }
  return std::max(median(rhat), median(ess));
}

void measure(const Workload& work) {
  const char* const columns = "rhat,ess_bulk,ess_tail";
  const std::vector<double> values = simulate(work);
  mcd_draws* appended = append_rows(work, values);
  // The peers get their matrices ready made.
  Parameters matrices;
  for (size_t p = 0; p < std::min(work.params, kMaxPeerParams); ++p) {
    matrices.emplace_back(Eigen::Map<const Eigen::MatrixXd>(&values[p * work.draws * work.chains], work.draws, work.chains));
  }
  const double scale = double(work.params) / matrices.size();
  const auto repeated = [&](const std::function<void()>& job) {
    for (int repeat = 0; repeat < work.repeats; ++repeat) job();
  };
  const auto timed = [&](const std::function<void()>& job) { return cpu_seconds([&] { repeated(job); }) / work.repeats; };
  const auto call = [&] { summarize(work, values, columns); };
  const auto calls = [&] { repeated(call); };

  Result by_stan, by_arviz;
  std::vector<double> stan, arviz, ours, over_stan, over_arviz, by_rows, speedups, ceilings;
  // The speed of a shared machine drifts within seconds, so Stan's run is cut into slices with our calls between.
  for (int round = 0; round < kRounds; ++round) {
    double stan_total = 0, our_total = 0;
    for (size_t slice = 0; slice < work.slices; ++slice) {
      const size_t first = slice * matrices.size() / work.slices, last = (slice + 1) * matrices.size() / work.slices;
      stan_total += timed([&] { run_stan(matrices, first, last, by_stan); });
      const double one = timed(call);
      our_total += one;
      by_rows.push_back(timed([&] { summarize(appended, columns); }) / one);
      if (slice % 5) continue;
      // Two one-thread calls that share nothing show what the machine's second core is worth.
      const double alone = seconds(calls), side_by_side = seconds([&] {
        std::thread other(calls);
        calls();
        other.join();
      });
      ceilings.push_back(2 * alone / side_by_side);
      check(mcd_set_threads(2));
      call();  // a program starts its threads once, not for every call
      speedups.push_back(alone / seconds(calls));
      check(mcd_set_threads(1));
    }
    ours.push_back(our_total / work.slices);
    stan.push_back(scale * stan_total);
    arviz.push_back(scale * time_arviz(matrices, work.repeats, by_arviz));
    over_stan.push_back(stan.back() / ours.back());
    over_arviz.push_back(arviz.back() / ours.back());
  }
  mcd_draws_free(appended);
  Result result;
  const double our_memory = extra_megabytes([&] { result = summarize(work, values, nullptr); });
  const double stan_memory = extra_megabytes([&] { run_stan(matrices, 0, 1, by_stan); });
  std::printf("%-7s %10.4g %10.4g %10.4g %7.1fx %7.1fx %8.2fx %11.2fx %9.2fx %9.1f %8.1f %9.0e %9.0e\n", work.name,
              1e3 * median(ours), 1e3 * median(stan), 1e3 * median(arviz), median(over_stan), median(over_arviz),
              median(by_rows), median(speedups), median(ceilings), our_memory, stan_memory, gap(result, by_stan),
              gap(result, by_arviz));
  std::fflush(stdout);
}

}  // namespace

int main(int argc, char** argv) {
  const std::vector<std::string> wanted(argv + 1, argv + argc);
  check(mcd_set_threads(1));
  std::printf("mcdiag %s (%s). Times are medians of CPU time. Memory is the extra for a full summary.\n", mcd_version(), mcd_simd());
  std::printf("%-7s %10s %10s %10s %8s %8s %9s %12s %10s %9s %8s %9s %9s\n", "", "mcdiag ms", "Stan ms", "ArviZ ms", "Stan",
              "ArviZ", "appended", "two threads", "two calls", "mcdiag MB", "Stan MB", "Stan gap", "ArviZ gap");
  for (const Workload& work : kWorkloads) {
    if (wanted.empty() || std::count(wanted.begin(), wanted.end(), work.name)) measure(work);
  }
}
