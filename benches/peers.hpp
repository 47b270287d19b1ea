// Rank R-hat, bulk ESS and tail ESS by Stan's C++ and by ArviZ.
#pragma once

// GCC 12 warns of its own AVX-512 headers when Eigen inlines them.
#pragma GCC diagnostic push
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif
#include <stan/analyze/mcmc/split_rank_normalized_ess.hpp>
#include <stan/analyze/mcmc/split_rank_normalized_rhat.hpp>
#pragma GCC diagnostic pop

#include <cstdio>
#include <stdexcept>
#include <string>
#include <vector>

struct Result {
  std::vector<double> rhat, ess_bulk;
};

// Each is draws by chains.
using Parameters = std::vector<Eigen::MatrixXd>;

// Writes the results of parameters `first` up to `last`.
inline void run_stan(const Parameters& parameters, size_t first, size_t last, Result& result) {
  result.rhat.resize(parameters.size());
  result.ess_bulk.resize(parameters.size());
  for (size_t p = first; p < last; ++p) {
    const auto [bulk, tail] = stan::analyze::split_rank_normalized_rhat(parameters[p]);
    const auto [ess_bulk, ess_tail] = stan::analyze::split_rank_normalized_ess(parameters[p]);
    asm volatile("" : : "g"(ess_tail));  // so that it is computed
    result.rhat[p] = std::max(bulk, tail);
    result.ess_bulk[p] = ess_bulk;
  }
}

// The seconds of one run, as Python times it. The draws get there through an unnamed file.
inline double time_arviz(const Parameters& parameters, int repeats, Result& result) {
  std::FILE* file = std::tmpfile();
  if (!file) throw std::runtime_error("no temporary file");
  for (const Eigen::MatrixXd& chains : parameters) std::fwrite(chains.data(), sizeof(double), chains.size(), file);
  std::rewind(file);
  std::string command = "python3 benches/time_arviz.py /dev/fd/" + std::to_string(fileno(file));
  for (size_t count : {parameters.size(), size_t(parameters[0].cols()), size_t(parameters[0].rows()), size_t(repeats)}) {
    command += " " + std::to_string(count);
  }
  std::FILE* python = popen(command.c_str(), "r");
  double seconds, rhat, ess;
  if (!python || std::fscanf(python, "%lf", &seconds) != 1) throw std::runtime_error("ArviZ did not run");
  result = {};
  while (std::fscanf(python, "%lf %lf", &rhat, &ess) == 2) {
    result.rhat.push_back(rhat);
    result.ess_bulk.push_back(ess);
  }
  std::fclose(file);
  if (pclose(python) || result.rhat.size() != parameters.size()) throw std::runtime_error("ArviZ failed");
  return seconds;
}
