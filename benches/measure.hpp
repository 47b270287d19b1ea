// What the C++ benchmarks share.
#pragma once

#include <malloc.h>
#include <mcdiag.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <fstream>
#include <functional>
#include <string>
#include <vector>

inline void check(mcd_error* error) {
  if (error) {
    std::fprintf(stderr, "%s\n", mcd_error_message(error));
    std::exit(1);
  }
}

inline double seconds(const std::function<void()>& job) {
  const auto start = std::chrono::steady_clock::now();
  job();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

inline double cpu_seconds() { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }

inline double cpu_seconds(const std::function<void()>& job) {
  const double start = cpu_seconds();
  job();
  return cpu_seconds() - start;
}

inline double median(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return values[values.size() / 2];
}

inline double status_megabytes(const std::string& key) {
  std::ifstream status("/proc/self/status");
  for (std::string line; std::getline(status, line);) {
    if (line.rfind(key, 0) == 0) return std::stod(line.substr(key.size())) * 1024 / 1e6;
  }
  return NAN;
}

// How far the resident memory rises during the job.
inline double extra_megabytes(const std::function<void()>& job) {
  malloc_trim(0);
  std::ofstream("/proc/self/clear_refs") << "5";
  const double before = status_megabytes("VmRSS:");
  job();
  return status_megabytes("VmHWM:") - before;
}
