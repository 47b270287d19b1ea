// What it costs to have mcdiag inside a sampler's loop, on one thread.
#include <cstdint>

#include "measure.hpp"

namespace {

constexpr size_t kChains = 4;
constexpr int kRounds = 9;

enum class Mode { kStored, kBounded, kCrossProducts };

const char* name(Mode mode) {
  return mode == Mode::kStored ? "stored" : mode == Mode::kBounded ? "bounded" : "bounded, cross-products";
}

mcd_draws* make_draws(Mode mode, size_t params) {
  mcd_draws* draws;
  mcd_options* options;
  check(mcd_options_new(&options));
  check(mcd_options_set_number(options, "cross_products", mode == Mode::kCrossProducts));
  check(mode == Mode::kStored ? mcd_draws_new(kChains, params, &draws)
                              : mcd_draws_new_bounded(kChains, params, options, &draws));
  mcd_options_free(options);
  return draws;
}

// The default rule, with a target that no run here meets.
mcd_monitor* make_monitor() {
  mcd_monitor* monitor;
  mcd_options* options;
  check(mcd_monitor_new(nullptr, &monitor));
  check(mcd_options_new(&options));
  check(mcd_options_set_number(options, "min_ess", 1e12));
  check(mcd_monitor_add_rule(monitor, "rhat_ess", options));
  mcd_options_free(options);
  return monitor;
}

double check_seconds(mcd_monitor* monitor, const mcd_draws* draws, size_t times = 1) {
  int32_t verdict;
  return seconds([&] {
    for (size_t i = 0; i < times; ++i) check(mcd_monitor_check(monitor, draws, &verdict));
  });
}

// Brings every chain to `length` with draws of AR(1) 0.5.
void grow(mcd_draws* draws, size_t length) {
  static uint64_t state = 1;
  std::vector<double> draw(mcd_draws_n_params(draws));
  for (size_t chain = 0, done; chain < kChains; ++chain) {
    for (check(mcd_draws_n_draws(draws, chain, &done)); done < length; ++done) {
      for (double& x : draw) {
        state = state * 6364136223846793005u + 1442695040888963407u;
        x = 0.5 * x + static_cast<int64_t>(state) * 0x1p-63;
      }
      check(mcd_draws_append(draws, chain, draw.data(), draw.size()));
    }
  }
}

void appending(size_t length) {
  constexpr size_t kParams = 100;
  const size_t count = length * kChains;
  std::vector<double> rows(64 * kParams), pushes, appends[2], idle;
  for (size_t i = 0; i < rows.size(); ++i) rows[i] = std::sin(i);
  for (int round = 0; round < kRounds; ++round) {
    std::vector<double> plain[kChains];
    malloc_trim(0);
    pushes.push_back(seconds([&] {
      for (size_t i = 0; i < count; ++i) {
        const double* row = &rows[i / kChains % 64 * kParams];
        plain[i % kChains].insert(plain[i % kChains].end(), row, row + kParams);
      }
    }));
    for (Mode mode : {Mode::kStored, Mode::kBounded}) {
      malloc_trim(0);
      mcd_draws* draws = make_draws(mode, kParams);
      appends[mode == Mode::kBounded].push_back(seconds([&] {
        for (size_t i = 0; i < count; ++i) {
          check(mcd_draws_append(draws, i % kChains, &rows[i / kChains % 64 * kParams], kParams));
        }
      }));
      mcd_monitor* monitor = make_monitor();
      check_seconds(monitor, draws);
      idle.push_back(check_seconds(monitor, draws, count));
      mcd_monitor_free(monitor);
      mcd_draws_free(draws);
    }
  }
  const double push = median(pushes), stored = median(appends[0]), bounded = median(appends[1]), ns = 1e9 / count;
  std::printf("%8zu draws: push %4.0f ns, stored append %4.0f ns (%.2fx), bounded %4.0f ns (%.2fx), idle check %.0f ns\n",
              length, push * ns, stored * ns, stored / push, bounded * ns, bounded / push, median(idle) * ns);
}

void all_checks(Mode mode, size_t length) {
  std::vector<double> ratios, totals;
  for (int round = 0; round < kRounds; ++round) {
    mcd_draws* draws = make_draws(mode, 20);
    mcd_monitor* monitor = make_monitor();
    double total = 0, last = 0;
    for (size_t due = 1; due <= length;) {
      mcd_table* status;
      grow(draws, due);
      total += last = check_seconds(monitor, draws);
      check(mcd_monitor_status(monitor, &status));
      due = mcd_table_column(status, "next_check")[0];
      mcd_table_free(status);
    }
    ratios.push_back(total / last);
    totals.push_back(total);
    mcd_monitor_free(monitor);
    mcd_draws_free(draws);
  }
  std::printf("%-8s %7zu draws: all checks take %.0f ms, %.1f times the last\n", name(mode), length, 1e3 * median(totals),
              median(ratios));
}

void endless(Mode mode) {
  mcd_draws *early = make_draws(mode, 10), *late = make_draws(mode, 10);
  const auto fresh_check = [](const mcd_draws* draws) {
    mcd_monitor* monitor = make_monitor();
    const double time = check_seconds(monitor, draws);
    mcd_monitor_free(monitor);
    return time;
  };
  grow(early, 1000000 / kChains);
  const double memory = extra_megabytes([&] {
    grow(late, 100000000 / kChains);
    fresh_check(late);
  });
  std::vector<double> at_early, at_late;
  for (int round = 0; round < 5 * kRounds; ++round) {
    at_early.push_back(fresh_check(early));
    at_late.push_back(fresh_check(late));
  }
  std::printf("%-23s peak %.1f MB (stored: 8000 MB); a check takes %.2f ms at 1e6 draws, %.2f ms at 1e8\n", name(mode),
              memory, 1e3 * median(at_early), 1e3 * median(at_late));
  mcd_draws_free(early);
  mcd_draws_free(late);
}

}  // namespace

int main() {
  check(mcd_set_threads(1));
  std::printf("One draw of 100 parameters, beside a push onto std::vector; %zu chains. Times are medians.\n", kChains);
  for (size_t length : {1000, 10000, 100000}) appending(length);
  std::printf("\nThe default rule and schedule, on 20 parameters.\n");
  for (Mode mode : {Mode::kStored, Mode::kBounded}) {
    for (size_t length : {2000, 50000}) all_checks(mode, length);
  }
  std::printf("\n1e8 draws of 10 parameters.\n");
  for (Mode mode : {Mode::kBounded, Mode::kCrossProducts}) endless(mode);
}
