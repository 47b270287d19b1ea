// Reading Stan CSV files, beside Stan's own reader, on one thread. Usage: bench_read FOLDER, for its files.

#include <ctime>
#include <random>
#include <stan/io/stan_csv_reader.hpp>

#include "measure.hpp"

namespace {

struct Workload {
  const char* name;
  size_t rows, parameters;
  int digits;
};

// CmdStan writes 6 significant digits, or 8 in recent versions. The second and third are ten times the first.
const Workload WORKLOADS[] = {
    {"a tenth", 2'300, 1'000, 6},  {"10 x rows", 23'000, 1'000, 6},   {"10 x columns", 2'300, 10'000, 6},
    {"narrow", 1'600'000, 10, 6},  {"very wide", 40, 1'000'000, 6},   {"8 digits", 19'000, 1'000, 8},
    {"17 digits", 10'000, 1'000, 17},
};
constexpr size_t SAMPLER_COLUMNS = 7;

void write_file(const std::string& path, const Workload& workload) {
  std::FILE* file = std::fopen(path.c_str(), "w");
  if (!file) std::perror(path.c_str()), std::exit(1);
  std::fprintf(file, "# stan_version_major = 2\n# method = sample (Default)\n#     num_samples = %zu\n", workload.rows);
  std::fputs("lp__,accept_stat__,stepsize__,treedepth__,n_leapfrog__,divergent__,energy__", file);
  for (size_t p = 1; p <= workload.parameters; ++p) std::fprintf(file, ",theta.%zu", p);
  std::fputs("\n# Adaptation terminated\n# Step size = 0.351207\n", file);

  std::mt19937_64 random(1);
  std::normal_distribution<double> normal;
  // Parameters differ in location and scale, so that signs, lengths and exponents vary as in a real file.
  std::vector<std::pair<double, double>> laws(workload.parameters);
  for (auto& [mean, sd] : laws) sd = std::pow(10, normal(random)), mean = sd * normal(random);
  for (size_t row = 0; row < workload.rows; ++row) {
    const int digits = workload.digits, depth = 3 + random() % 3;
    std::fprintf(file, "%.*g,%.*g,0.351207,%d,%d,0,%.*g", digits, -500 + 20 * normal(random), digits,
                 1 / (1 + std::abs(normal(random))), depth, (1 << depth) - 1, digits, 1000 + 30 * normal(random));
    for (const auto& [mean, sd] : laws) std::fprintf(file, ",%.*g", digits, mean + sd * normal(random));
    std::fputc('\n', file);
  }
  std::fputs("# \n#  Elapsed Time: 1 seconds (Warm-up)\n#                1 seconds (Sampling)\n# \n", file);
  if (std::fclose(file)) std::perror(path.c_str()), std::exit(1);
}

// The files are in the page cache, so nothing waits. The kernel's time is included.
mcd_draws* read(const std::string& path, const mcd_options* options = nullptr) {
  const char* paths[] = {path.c_str()};
  mcd_draws* draws;
  check(mcd_draws_read(paths, 1, options, &draws));
  return draws;
}

void require_same_means(const mcd_draws* draws, const Eigen::MatrixXd& samples) {
  mcd_options* options;
  mcd_table* table;
  check(mcd_options_new(&options));
  check(mcd_options_set_text(options, "columns", "mean"));
  check(mcd_summary(draws, options, &table));
  const double* means = mcd_table_column(table, "mean");
  bool agree = mcd_table_rows(table) == static_cast<size_t>(samples.cols());
  for (Eigen::Index p = 0; agree && p < samples.cols(); ++p) {
    double sum = 0, size = 0;
    for (Eigen::Index row = 0; row < samples.rows(); ++row) sum += samples(row, p), size += std::abs(samples(row, p));
    agree = std::abs(means[p] * samples.rows() - sum) <= 1e-9 * size;
  }
  if (!agree) std::fputs("the readers disagree\n", stderr), std::exit(1);
  mcd_table_free(table);
  mcd_options_free(options);
}

void measure(const std::string& path, const Workload& workload) {
  write_file(path, workload);
  const double file_megabytes = std::ifstream(path, std::ios::ate).tellg() / 1e6;
  const double values = static_cast<double>(workload.rows * (workload.parameters + SAMPLER_COLUMNS));
  mcd_draws* draws = nullptr;
  const double megabytes = extra_megabytes([&] { draws = read(path); });

  stan::io::stan_csv theirs;
  std::ifstream stream(path);
  const double stan = cpu_seconds([&] { theirs = stan::io::stan_csv_reader::parse(stream, nullptr); });
  require_same_means(draws, theirs.samples);
  std::vector<double> times;
  for (int round = 0; round < 3; ++round) {
    // Each round pays for fresh pages, as a first read does.
    mcd_draws_free(draws);
    malloc_trim(0);
    times.push_back(cpu_seconds([&] { draws = read(path); }));
  }
  mcd_draws_free(draws);
  const double ours = median(times);
  std::printf("%-13s %8zu %8zu %7.0f %7.2f %8.3f %6.1fx %9.1f %8.0f %9.2f\n", workload.name, workload.rows,
              workload.parameters + SAMPLER_COLUMNS, file_megabytes, stan, ours, stan / ours, 1e9 * ours / values,
              megabytes, 1e6 * megabytes / (values * sizeof(double)));
  std::fflush(stdout);
}

void measure_selection(const std::string& path) {
  mcd_options* options;
  mcd_draws* draws = nullptr;
  double time = 0;
  check(mcd_options_new(&options));
  check(mcd_options_set_text(options, "parameters", "lp__,theta[500],theta[1000]"));
  const double megabytes = extra_megabytes([&] { time = cpu_seconds([&] { draws = read(path, options); }); });
  std::printf("Three columns of the last file: %.3f s, %.1f MB\n", time, megabytes);
  mcd_draws_free(draws);
  mcd_options_free(options);
}

}  // namespace

int main(int argc, char** argv) {
  const std::string path = std::string(argc > 1 ? argv[1] : ".") + "/bench_read.csv";
  check(mcd_set_threads(1));
  std::puts("workload          rows  columns file MB  Stan s mcdiag s   ratio  ns/value  peak MB  /doubles");
  for (const Workload& workload : WORKLOADS) measure(path, workload);
  measure_selection(path);
  std::remove(path.c_str());
}
