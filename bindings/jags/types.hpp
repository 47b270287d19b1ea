// The monitor types: what each keeps, and what it asks of the library.
#pragma once

#include <mcdiag.hpp>

namespace mcdiag::jags_module {

struct Statistic {
  // The column of the diagnostic's table, and what the statistic is called in JAGS's output.
  const char* column;
  const char* label;
};

struct Query {
  const char* diagnostic;
  Options options;
  std::vector<Statistic> statistics;
};

enum class Whole { None, Verdict, Warmup };

struct Type {
  const char* name;
  bool is_bounded;
  std::vector<Query> queries;
  // In place of queries, one value for the whole node.
  Whole whole = Whole::None;
};

// Scripts find a statistic by its position, so these lists never change, whatever columns the library gains.
inline std::vector<Type> types() {
  const Query summary{"summary",
                      {},
                      {{"mean", "mean"}, {"sd", "sd"}, {"median", "median"}, {"mad", "mad"}, {"q5", "q5"}, {"q95", "q95"},
                       {"mcse_mean", "mcse_mean"}, {"mcse_sd", "mcse_sd"}, {"ess_bulk", "ess_bulk"},
                       {"ess_tail", "ess_tail"}, {"rhat", "rhat"}}};
  const Query moments{"summary", {{"columns", "mean,sd"}}, {{"mean", "mean"}, {"sd", "sd"}}};
  const Query rhat{"rhat", {{"method", "split"}}, {{"rhat", "rhat_split"}}};
  const Statistic mcse{"mcse", "mcse"}, ess{"ess", "ess"};
  return {
      {"mcdiag_summary", false, {summary}},
      {"mcdiag_bounded_summary", true, {moments, {"asymptotic_variance", {}, {mcse, ess}}, rhat}},
      {"mcdiag_rhat", true, {rhat}},
      {"mcdiag_ess", true, {{"asymptotic_variance", {}, {ess}}}},
      {"mcdiag_mcse", true, {{"asymptotic_variance", {}, {mcse}}}},
      {"mcdiag_verdict", true, {}, Whole::Verdict},
      {"mcdiag_warmup", true, {}, Whole::Warmup},
  };
}

}  // namespace mcdiag::jags_module
