// What the chains of one Stan run share: their draws, the monitor, and the reason to stop.
#pragma once

#include <algorithm>
#include <atomic>
#include <mcdiag.hpp>
#include <mutex>
#include <optional>

#include "stan_header.hpp"

namespace mcdiag::detail {

// Unwinds a sampler. It is no std::exception, which Stan's services would catch and log as a failure.
struct StanStop {};

// The monitor is asked by the chain that completes a round, that is, by the last to deliver its nth draw. That chain
// stands still until the answer, so the chains have exactly n draws in common both for the check and after a stop.
// The result therefore does not depend on how the threads ran. The other chains go on meanwhile.
class StanChains {
 public:
  StanChains(size_t n_chains, Monitor monitor, std::optional<Options> bounded)
      : chains_(n_chains), monitor_(std::move(monitor)), bounded_(std::move(bounded)), n_behind_(n_chains) {
    if (n_chains == 0) throw Error(MCD_ERROR_INVALID_ARGUMENT, "a run needs at least one chain");
  }

  size_t n_chains() const noexcept { return chains_.size(); }
  Monitor& monitor() noexcept { return monitor_; }
  const Draws& draws() const { return existing(draws_, "there are no draws: no sampler has used the sample writers"); }

  const Draws& unconstrained() const {
    return existing(unconstrained_, "there are no unconstrained draws: no HMC sampler has used the diagnostic writers");
  }

  void begin_sample(size_t chain, const std::vector<std::string>& names) {
    const StanHeader header(names);
    const Lock lock(mutex_);
    if (std::exchange(chains_[chain].has_begun, true)) {
      throw Error(MCD_ERROR_INVALID_ARGUMENT, "the sample writer of chain " + std::to_string(chain) +
                                                  " was used twice; each run needs its own StanRun");
    }
    chains_[chain].is_warming_up = header.has_warmup();
    agree_on(draws_, header.names(0, names.size()), bounded_);
  }

  void begin_diagnostic(size_t chain, const std::vector<std::string>& names) {
    const StanHeader header(names);
    const Lock lock(mutex_);
    if (!chains_[chain].has_begun) {
      throw Error(MCD_ERROR_INVALID_ARGUMENT, "the diagnostic writer of chain " + std::to_string(chain) +
                                                  " needs that chain's sample writer beside it");
    }
    const size_t first = header.n_sampler_columns(), count = header.n_unconstrained();
    if (count > 0) agree_on(unconstrained_, header.names(first, count), std::nullopt);
    chains_[chain].position = {first, count};
  }

  // Warm-up rows are unmarked: only this comment follows them, with or without adaptation.
  void comment(size_t chain, const std::string& text) {
    if (text == "Adaptation terminated") chains_[chain].is_warming_up = false;
  }

  void add_sample(size_t chain, const std::vector<double>& row) {
    if (!chains_[chain].has_begun) throw Error(MCD_ERROR_INVALID_ARGUMENT, "a row came before its names");
    if (chains_[chain].is_warming_up) return;
    Lock lock(mutex_);
    draws_->append(chain, row);
    if (chains_[chain].n_draws++ > n_rounds_ || --n_behind_ > 0) return;
    n_rounds_++;
    for (const Chain& other : chains_) n_behind_ += other.n_draws == n_rounds_;
    is_checking_round_ = true;
    lock.unlock();
    monitor_.check(*draws_);
    is_checking_round_ = false;
  }

  void add_diagnostic(size_t chain, const std::vector<double>& row) {
    const auto [first, count] = chains_[chain].position;
    if (chains_[chain].is_warming_up || count == 0) return;
    if (row.size() != first + 3 * count) throw Error(MCD_ERROR_INVALID_ARGUMENT, "a row does not match its names");
    unconstrained_->append(chain, Values(row.data() + first, count));
  }

  // Between rounds a check has work only the first time, which finds a mistake in a rule before warm-up is spent, and
  // when the time is up, which any chain may be the first to see.
  void check_between_rounds() {
    const Lock lock(mutex_, std::try_to_lock);
    if (lock && draws_ && !is_checking_round_) monitor_.check(*draws_);
  }

  // Runs a callback's work. Stan would log an exception and let the other chains run to their end, so it is kept.
  template <class Job>
  void guard(Job job) {
    try {
      job();
    } catch (...) {
      fail(std::current_exception());
      throw StanStop();
    }
  }

  void fail(std::exception_ptr failure) {
    const Lock lock(mutex_);
    if (!failure_) failure_ = std::move(failure);
    has_failed_ = true;
  }

  bool must_stop() const noexcept { return has_failed_ || monitor_.verdict() != Verdict::Continue; }

  void enter_sampler() {
    const Lock lock(mutex_);
    n_samplers_++;
  }

  // Stan may run out of iterations between two checks, so the last sampler to end has the whole run judged.
  Verdict leave_sampler() {
    const Lock lock(mutex_);
    const bool is_last = --n_samplers_ == 0 && std::all_of(chains_.begin(), chains_.end(), has_begun);
    try {
      if (is_last && !must_stop()) monitor_.evaluate(*draws_);
      if (unconstrained_) unconstrained_->set_warmup(draws_->warmup());
    } catch (...) {
      fail(std::current_exception());
    }
    if (failure_) std::rethrow_exception(failure_);
    return monitor_.verdict();
  }

 private:
  using Lock = std::unique_lock<std::recursive_mutex>;

  // Only the chain's own thread writes here, and others read only `n_draws`, under the lock.
  struct Chain {
    bool has_begun = false, is_warming_up = false;
    size_t n_draws = 0;
    // The first column and the count of the unconstrained parameters in a diagnostic row.
    std::pair<size_t, size_t> position{0, 0};
  };

  static bool has_begun(const Chain& chain) { return chain.has_begun; }

  const Draws& existing(const std::optional<Draws>& draws, const char* otherwise) const {
    const Lock lock(mutex_);
    if (!draws) throw Error(MCD_ERROR_UNSUITABLE_DRAWS, otherwise);
    return *draws;
  }

  // The first chain to name its columns makes the handle.
  void agree_on(std::optional<Draws>& draws, const std::vector<std::string>& names,
                const std::optional<Options>& bounded) {
    if (!draws) {
      Draws made = bounded ? Draws::bounded(n_chains(), names.size(), *bounded) : Draws(n_chains(), names.size());
      made.set_names(names);
      draws = std::move(made);
    } else if (draws->names() != names) {
      throw Error(MCD_ERROR_INVALID_ARGUMENT, "the chains of one run must have the same columns");
    }
  }

  std::vector<Chain> chains_;
  Monitor monitor_;
  std::optional<Options> bounded_;

  // Recursive, since the monitor's progress callback may ask for the draws.
  mutable std::recursive_mutex mutex_;
  std::optional<Draws> draws_, unconstrained_;
  // The draws that every chain has, and how many chains have no more than that.
  size_t n_rounds_ = 0, n_behind_;
  // The calls of `StanRun::sample` that are under way.
  size_t n_samplers_ = 0;
  std::exception_ptr failure_;

  std::atomic<bool> is_checking_round_{false}, has_failed_{false};
};

}  // namespace mcdiag::detail
