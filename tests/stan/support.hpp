// What the Stan tests share.
#pragma once

#include <mcdiag/stan_run.hpp>

#include "../c/check.hpp"
#include "services.hpp"

services::Factory new_eight_schools, new_centred, new_distant, new_shapes;

using Numbers = std::vector<double>;
using Texts = std::vector<std::string>;

constexpr double effects[] = {28, 8, -3, 7, -1, 1, 18, 12}, errors[] = {15, 10, 16, 11, 9, 11, 10, 18};
constexpr char schools[] = R"({"J": 8, "y": [28, 8, -3, 7, -1, 1, 18, 12], "sigma": [15, 10, 16, 11, 9, 11, 10, 18]})";

// A user's writer that keeps what it is given.
struct Recorder : services::Writer {
  Texts names, comments;
  std::vector<Numbers> rows;

  using services::Writer::operator();
  void operator()(const Texts& given) override { names = given; }
  void operator()(const Numbers& row) override { rows.push_back(row); }
  void operator()(const std::string& comment) override { comments.push_back(comment); }
  void operator()() override { comments.emplace_back(); }

  size_t column(const std::string& name) const {
    const size_t index = std::find(names.begin(), names.end(), name) - names.begin();
    CHECK(index < names.size());
    return index;
  }
};

inline mcdiag::Verdict sample(mcdiag::StanRun& run, services::Model& model, const services::Settings& settings,
                              std::vector<mcdiag::StanWriter> writers,
                              std::vector<mcdiag::StanWriter> diagnostic = {}) {
  mcdiag::StanInterrupt interrupt = run.interrupt();
  return run.sample([&] {
    return services::nuts(model, settings, interrupt, services::pointers(writers), services::pointers(diagnostic));
  });
}

// A monitor that ends the run at this length, and no sooner.
inline mcdiag::Monitor until(size_t n_draws) {
  return mcdiag::Monitor({{"min_draws", n_draws}, {"max_draws", n_draws}});
}

inline size_t shortest(const mcdiag::Draws& draws) {
  size_t least = draws.n_draws(0);
  for (size_t chain = 1; chain < draws.n_chains(); chain++) least = std::min(least, draws.n_draws(chain));
  return least;
}

// Every digit of every statistic, whatever warm-up is on record.
inline std::string digest(const mcdiag::Draws& draws) { return mcdiag::summary(draws, {{"skip", 0}}).format("csv"); }
