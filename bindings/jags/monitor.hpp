// A JAGS monitor that appends a node's values to a handle, and when it is read, runs diagnostics on those after the
// warm-up.
#pragma once

#include <model/Monitor.h>
#include <model/NodeArraySubset.h>
#include <util/nainf.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <optional>
#include <utility>

#include "types.hpp"

namespace mcdiag::jags_module {

// JAGS answers an exception by deleting the user's model, or by ending the process. So once it is made, a monitor throws
// none: if it fails, it says why on standard error and its values are missing.
class NodeMonitor : public jags::Monitor {
 public:
  // `elements` names the values of `subset`, in order.
  NodeMonitor(Type type, const jags::NodeArraySubset& subset, const std::string& name,
              const std::vector<std::string>& elements)
      : jags::Monitor(type.name, subset.nodes()),
        type_(std::move(type)),
        subset_(subset),
        draws_(type_.is_bounded ? Draws::bounded(subset.nchain(), subset.length())
                                : Draws(subset.nchain(), subset.length())),
        dim_(subset.dim()) {
    std::vector<std::string> labels;
    for (const Query& query : type_.queries) {
      for (const Statistic& statistic : query.statistics) {
        for (const std::string& element : elements) labels.push_back(statistic.label + ("(" + element + ")"));
      }
    }
    if (labels.size() > elements.size()) dim_.push_back(static_cast<unsigned int>(labels.size() / elements.size()));
    if (type_.whole != Whole::None) {
      labels = {(type_.whole == Whole::Verdict ? "verdict(" : "warmup(") + name + ")"};
      dim_ = {1};
    }
    values_.resize(labels.size());
    setName(name);
    setElementNames(labels);
  }

  bool poolChains() const override { return true; }
  bool poolIterations() const override { return true; }
  std::vector<unsigned int> dim() const override { return dim_; }

  void update() override {
    if (!draws_) return;
    is_current_ = false;
    try {
      for (unsigned int chain = 0; chain < subset_.nchain(); chain++) {
        std::vector<double> draw = subset_.value(chain);
        std::replace(draw.begin(), draw.end(), JAGS_NA, JAGS_NAN);
        draws_->append(chain, draw);
      }
    } catch (const std::exception& error) {
      // Draws with a gap are of no use, and the model may need their memory.
      draws_.reset();
      report(error);
    }
  }

  // JAGS calls this several times for one reading.
  const std::vector<double>& value(unsigned int) const override {
    if (is_current_) return values_;
    is_current_ = true;
    std::fill(values_.begin(), values_.end(), JAGS_NA);
    try {
      if (draws_) read();
    } catch (const std::exception& error) {
      report(error);
    }
    return values_;
  }

 private:
  // The reader sets the schedule, so each reading has a new monitor. It always sees batches, so that every type that
  // watches a node leaves out the same warm-up: the one after which the verdict holds.
  Verdict judge() const {
    mcdiag::Monitor rules;
    if (draws_->is_bounded()) return rules.evaluate(*draws_);
    const Draws batches = draws_->condense();
    const Verdict verdict = rules.evaluate(batches);
    draws_->set_warmup(batches.warmup());
    return verdict;
  }

  void read() const {
    const Verdict verdict = judge();
    if (type_.whole == Whole::None) return measure();
    values_[0] = type_.whole == Whole::Verdict ? static_cast<double>(verdict) : static_cast<double>(draws_->warmup());
  }

  void measure() const {
    auto place = values_.begin();
    for (const Query& query : type_.queries) {
      const Table table = run(*draws_, query.diagnostic, query.options);
      for (const Statistic& statistic : query.statistics) {
        for (const double value : table.column(statistic.column)) *place++ = std::isnan(value) ? JAGS_NA : value;
      }
    }
    // JAGS's results have no place for a note.
    if (const size_t warmup = draws_->warmup(); std::exchange(told_warmup_, warmup) != warmup) {
      std::fprintf(stderr, "The %s monitor of %s leaves out the first %zu of %zu draws as warm-up.\n", type_.name,
                   name().c_str(), warmup, draws_->n_draws(0));
    }
  }

  void report(const std::exception& error) const {
    std::fprintf(stderr, "The %s monitor of %s gives missing values: %s\n", type_.name, name().c_str(), error.what());
  }

  const Type type_;
  const jags::NodeArraySubset subset_;
  // A reading puts the warm-up on record here.
  mutable std::optional<Draws> draws_;
  std::vector<unsigned int> dim_;
  // Its length always agrees with `dim_`, as JAGS demands.
  mutable std::vector<double> values_;
  mutable bool is_current_ = false;
  mutable size_t told_warmup_ = 0;
};

}  // namespace mcdiag::jags_module
