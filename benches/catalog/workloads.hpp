// What is timed of each entry of the catalog, and how its method must grow.
#pragma once

#include <cstdio>
#include <utility>

#include "../measure.hpp"
#include "calls.hpp"

// The power of a size with which the work grows. `NONE` is for a size that does not apply, and `SORT` for n log n.
constexpr double NONE = 0, LINEAR = 1, SORT = 1.1, SQUARE = 2, CUBE = 3;
using Needs = std::array<double, 3>;

constexpr Needs SUMS{LINEAR, LINEAR, LINEAR}, RANKS{SORT, LINEAR, SORT}, EACH_CHAIN{SORT, LINEAR, LINEAR},
    PRODUCTS{SORT, SQUARE, LINEAR}, MATRICES{SORT, CUBE, LINEAR}, PAIRS{SORT, LINEAR, SQUARE},
    WIDTH{NONE, LINEAR, NONE};
constexpr Size USUAL{1000, 10, 4}, MANY_CHAINS{1000, 10, 50}, PLANE{1000, 2, 4}, SHORT{20, 1000, 4};

struct Workload {
  std::string label;
  Needs needs;
  Size usual;
  Prepare prepare;
};

// Of a diagnostic or a rule.
struct Variant {
  std::string name;
  Needs needs;
  // They label the row. A last one of the form option=text also sets that option.
  std::string words = "";
  Setup setup = defaults;
  Size usual = USUAL;
  Kind kind = MIXING;
};

inline Setup model(mcdiag::Model (*make)(size_t)) {
  return [=](mcdiag::Options& options, Size size) { options.set("model", make(size[P])); };
}

inline Setup number(const char* name, double value) {
  return [=](mcdiag::Options& options, Size) { options.set(name, value); };
}

inline Setup chain_pairs(const char* name) {
  return [=](mcdiag::Options& options, Size size) {
    options.set(name, listed(size[M], [](size_t chain) { return chain / 2; }));
  };
}

inline void two_blocks(mcdiag::Options& options, Size size) {
  options.set("model", with_conditionals(size[P], 2)).set("blocks", listed(size[P], [](size_t k) { return k % 2; }));
}

inline void gibbs(mcdiag::Options& options, Size size) { options.set("model", with_conditionals(size[P], size[P])); }

// Entries without draws have no chains. Their n counts simulations or rows, and their p a dimension or the states.
inline void transition_matrix(mcdiag::Options& options, Size size) {
  const size_t states = size[P];
  options.set("transition", listed(states * states, [=](size_t cell) {
                return 0.5 * (cell / states == cell % states) + 0.5 / static_cast<double>(states);
              }));
}

inline void covariance(mcdiag::Options& options, Size size) {
  options.set("covariance", listed(size[P] * size[P], [&](size_t cell) { return cell % (size[P] + 1) ? 0.3 : 1.0; }));
}

inline void drift_bound(mcdiag::Options& options, Size size) {
  options = {{"lambda", 0.25}, {"b", 0.75}, {"d", 4}, {"epsilon", 0.2}, {"start_drift", 1}};
  options.set("iterations", listed(size[N], [](size_t row) { return row; }));
}

inline void drift_constants(mcdiag::Options& options, Size size) {
  options.set("model", with_transition(size[P])).set("simulations", size[N]);
  options.set("starts", listed(7 * size[P], [&](size_t cell) { return static_cast<double>(cell / size[P]) - 3; }));
}

inline void drift_by_bins(mcdiag::Options& options, Size size) {
  drift_constants(options, size);
  options.set("steps", 2);
}

inline void independence_bound(mcdiag::Options& options, Size size) {
  options.set("model", with_proposal(size[P])).set("simulations", size[N]);
}

inline void perfect_sample(mcdiag::Options& options, Size size) {
  options.set("model", walks(size[P])).set("draws", size[N]);
  options.set("lower", std::vector<double>(size[P], 0)).set("upper", std::vector<double>(size[P], 4));
}

inline std::vector<Variant> diagnostics() {
  std::vector<Variant> all{
      {"summary", RANKS},
      {"summary", RANKS, "sticky", defaults, USUAL, STICKY},
      {"summary", WIDTH, "short", defaults, SHORT},
      {"rhat", RANKS},
      {"rhat", SUMS, "method=split"},
      {"nested_rhat", SUMS, "", chain_pairs("superchains")},
      {"ess", RANKS},
      {"ess", RANKS, "method=tail"},
      {"ess", EACH_CHAIN, "method=spectral"},
      {"mcse", EACH_CHAIN},
      {"mcse", RANKS, "method=quantile"},
      {"quantiles", RANKS},
      {"hdi", RANKS},
      {"pareto", RANKS},
      {"hmc", {LINEAR, NONE, LINEAR}, "energy=p0"},
      {"trace", SUMS},
      {"rank_histogram", RANKS},
      {"gelman_rubin", SUMS},
      {"interval_psrf", RANKS},
      {"moment_psrf", SUMS},
      {"multivariate_psrf", {LINEAR, CUBE, LINEAR}},
      {"geweke", EACH_CHAIN},
      {"heidelberger_welch", EACH_CHAIN},
      {"heidelberger_welch", EACH_CHAIN, "sticky", defaults, USUAL, STICKY},
      {"raftery_lewis", SUMS, "", number("accuracy", 0.02)},
      {"raftery_lewis", EACH_CHAIN, "sticky", number("accuracy", 0.02), USUAL, STICKY},
      {"cusum", SUMS},
      {"hairiness", SUMS},
      {"asymptotic_covariance", MATRICES},
      {"minimum_ess", {NONE, LINEAR, NONE}, "", [](auto& options, Size size) { options.set("dimension", size[P]); },
       {0, 10, 0}},
      {"stable_rhat", EACH_CHAIN},
      {"running_mean", EACH_CHAIN},
      {"autocorrelation", EACH_CHAIN},
      {"cross_correlation", PRODUCTS},
      {"density", EACH_CHAIN},
      {"density", EACH_CHAIN, "smoothing=fixed"},
      {"chain_divergence", PAIRS},
      {"chain_divergence", PAIRS, "method=l1"},
      {"chain_divergence", PAIRS, "scope=joint", defaults, PLANE},
      {"chain_normality", SUMS, "", defaults, MANY_CHAINS},
      {"normality_control", RANKS, "", defaults, MANY_CHAINS},
      {"finite_chain", RANKS, "", defaults, USUAL, DISCRETE},
      {"finite_chain", {NONE, CUBE, NONE}, "matrix", transition_matrix, {0, 30, 0}},
      {"garren_smith", RANKS},
      {"regeneration", RANKS, "", defaults, USUAL, DISCRETE},
      {"coupling", {LINEAR, LINEAR, SQUARE}},
      {"coupling", SUMS, "pairs", chain_pairs("groups")},
      {"score", SUMS, "", model(with_gradient)},
      {"score", {LINEAR, SQUARE, LINEAR}, "differences", model(target)},
      {"score_joint", {LINEAR, SQUARE, SQUARE}, "", model(with_gradient)},
      {"score_joint", {LINEAR, CUBE, SQUARE}, "hessian", model(with_hessian)},
      {"path_density", EACH_CHAIN, "", model(with_gradient)},
      {"path_distance", PAIRS, "", model(with_gradient)},
      {"path_log_ratio", RANKS, "", model(with_gradient)},
      {"missing_mass", {SORT, NONE, SORT}, "", model(target), PLANE},
      {"yu_l1", {SORT, NONE, LINEAR}, "", model(target), PLANE},
      {"ritter_tanner", {LINEAR, LINEAR, SQUARE}, "", model(with_transition)},
      {"zellner_min", SUMS, "", two_blocks, PLANE},
      {"liu_liu_rubin", {LINEAR, LINEAR, SQUARE}, "", model(with_transition)},
      {"roberts", {LINEAR, LINEAR, SQUARE}, "", model(with_transition)},
      {"roberts", {LINEAR, SQUARE, SQUARE}, "gibbs", gibbs},
      {"total_variation", {LINEAR, LINEAR, SQUARE}, "", model(with_transition), PLANE},
      {"total_variation", {LINEAR, LINEAR, SQUARE}, "metropolis", model(with_proposal), PLANE},
      {"warmup", SUMS},
      {"assess", RANKS},
      {"assess", RANKS, "sticky", defaults, USUAL, STICKY},
      {"assess", WIDTH, "short", defaults, SHORT},
      {"trajectory", SUMS},
      {"drift_bound", {LINEAR, NONE, NONE}, "", drift_bound, {1000, 0, 0}},
      {"drift_constants", {LINEAR, LINEAR, NONE}, "", drift_constants, {10'000, 1, 0}},
      {"drift_constants", {SORT, NONE, NONE}, "bins", drift_by_bins, {10'000, 1, 0}},
      {"independence_bound", {LINEAR, LINEAR, NONE}, "", independence_bound, {100'000, 1, 0}},
      {"gaussian_gibbs_rate", {NONE, CUBE, NONE}, "", covariance, {0, 30, 0}},
      {"gaussian_gibbs_rate", {NONE, CUBE, NONE}, "scan=random", covariance, {0, 30, 0}},
      {"perfect_sample", {LINEAR, SORT, NONE}, "", perfect_sample, {1000, 10, 0}},
  };
  for (const std::string estimator : {"batch_means", "overlapping", "bartlett", "tukey", "ar", "initial_sequence"}) {
    all.push_back({"asymptotic_variance", EACH_CHAIN, "estimator=" + estimator});
    all.push_back({"multivariate_ess", MATRICES, "estimator=" + estimator});
  }
  for (const char* words : {"sticky estimator=ar", "sticky estimator=initial_sequence"}) {
    all.push_back({"multivariate_ess", MATRICES, words, defaults, USUAL, STICKY});
  }
  return all;
}

inline std::vector<Variant> rules() {
  return {
      {"rhat_ess", RANKS},
      {"fixed_width", EACH_CHAIN, "", number("epsilon", 0.1)},
      {"relative_magnitude", EACH_CHAIN},
      {"relative_sd", EACH_CHAIN},
      {"fixed_volume", MATRICES, "", number("epsilon", 0.1)},
      {"relative_volume", MATRICES},
      {"multivariate_ess", MATRICES},
      {"quantile_width", RANKS, "", number("epsilon", 0.1)},
      {"psrf", EACH_CHAIN},
      {"normality", RANKS, "", defaults, MANY_CHAINS},
  };
}

inline Setup setup_of(const Variant& variant) {
  return [=](mcdiag::Options& options, Size size) {
    variant.setup(options, size);
    const std::string last = variant.words.substr(variant.words.rfind(' ') + 1);
    const size_t sign = last.find('=');
    if (sign != std::string::npos) options.set(last.substr(0, sign), last.substr(sign + 1));
  };
}

// The variants of a row of a listing. It is an error to have none.
inline std::vector<Variant> variants_of(const mcdiag::Table& listing, size_t row, std::vector<Variant> all) {
  const std::string name = listing.text("name", row);
  all.erase(std::remove_if(all.begin(), all.end(), [&](const Variant& it) { return it.name != name; }), all.end());
  if (all.empty()) throw std::runtime_error("benches/catalog/workloads.hpp has no workload for " + name);
  return all;
}

inline std::vector<Workload> all_workloads() {
  std::vector<Workload> all, plots;
  const mcdiag::Table entries = mcdiag::catalog::diagnostics(), stopping = mcdiag::catalog::rules();
  for (size_t row = 0; row < entries.rows(); row++) {
    const std::vector<Variant> variants = variants_of(entries, row, diagnostics());
    for (const Variant& it : variants) {
      all.push_back({it.name + " " + it.words, it.needs, it.usual, diagnostic(it.name, setup_of(it), it.kind)});
    }
    if (const Variant& it = variants[0]; !entries.text("plot", row).empty()) {
      plots.push_back({"plot " + it.name, it.needs, it.usual, plot(it.name, setup_of(it), it.kind)});
    }
  }
  for (size_t row = 0; row < stopping.rows(); row++) {
    for (const Variant& it : variants_of(stopping, row, rules())) {
      all.push_back({"rule " + it.name + " " + it.words, it.needs, it.usual, rule(it.name, setup_of(it))});
    }
  }
  all.insert(all.end(), plots.begin(), plots.end());
  all.push_back({"report", RANKS, USUAL, report});
  all.push_back({"condense", SUMS, {10'000, 10, 4}, condense});
  all.push_back({"read csv", SUMS, USUAL, reading(write_csv)});
  all.push_back({"read csv short", WIDTH, SHORT, reading(write_csv)});
  all.push_back({"read coda", SUMS, USUAL, reading(write_coda)});
  all.push_back({"read snapshot", SUMS, USUAL, reading(write_snapshot)});
  return all;
}

// Those whose label starts with one of the program's arguments, or all if it has none.
inline std::vector<Workload> workloads(int argc, char** argv) {
  std::vector<Workload> chosen;
  for (const Workload& workload : all_workloads()) {
    const auto starts = [&](const std::string& words) { return (workload.label + " ").rfind(words + " ", 0) == 0; };
    if (argc == 1 || std::any_of(argv + 1, argv + argc, starts)) chosen.push_back(workload);
  }
  if (chosen.empty()) throw std::runtime_error(std::string("no workload starts with ") + argv[1]);
  return chosen;
}

// Of all threads. Unlike the time on the clock, it leaves out other programs.
inline double cpu_seconds(const Job& job) {
  return cpu_seconds([&] { job({}); });
}

inline std::string text_of(Size size) {
  std::string text;
  for (const Axis axis : {M, N, P}) text += size[axis] ? (text.empty() ? "" : "x") + std::to_string(size[axis]) : "";
  return text;
}
