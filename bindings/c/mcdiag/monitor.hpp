// Deciding when a run may stop.
#pragma once

#include "draws.hpp"
#include "table.hpp"

namespace mcdiag {

enum class Verdict : int32_t {
  Continue = MCD_CONTINUE,
  TargetsMet = MCD_TARGETS_MET,
  BudgetSpent = MCD_BUDGET_SPENT,
  // Only with the option `stop_if_hopeless`.
  Hopeless = MCD_HOPELESS
};

// Stopping rules for one run. Threads may share it.
class Monitor {
 public:
  // Starts the clock.
  explicit Monitor(const Options& options = {}) : options_(options) {
    mcd_monitor* monitor = nullptr;
    options_.check(mcd_monitor_new(options_.get(), &monitor));
    handle_.reset(monitor);
  }

  static Monitor load(const std::string& file) {
    return adopt(detail::get<mcd_monitor*>(mcd_monitor_load, detail::c_text(file)));
  }

  static Monitor from_bytes(Span<const uint8_t> bytes) {
    return adopt(detail::get<mcd_monitor*>(mcd_monitor_from_bytes, bytes.data(), bytes.size()));
  }

  void save(const std::string& file) const { mcdiag::check(mcd_monitor_save(get(), detail::c_text(file))); }
  std::vector<uint8_t> to_bytes() const { return detail::bytes(mcd_monitor_to_bytes, get()); }

  mcd_monitor* get() noexcept { return handle_.get(); }
  const mcd_monitor* get() const noexcept { return handle_.get(); }

  // Until a rule is added, "rhat_ess" applies. Progress is an option of the monitor, not of a rule.
  void add_rule(const std::string& rule, const Options& options = {}) {
    if (options.has("progress")) {
      throw Error(MCD_ERROR_INVALID_OPTION, "a rule does not take `progress`; give it to the monitor");
    }
    mcdiag::check(mcd_monitor_add_rule(get(), detail::c_text(rule), OptionsHandle(options).get()));
  }

  // Cheap enough to call after every draw. A stop puts the warm-up on record in `draws`.
  Verdict check(const Draws& draws) {
    int32_t verdict = MCD_CONTINUE;
    options_.check(mcd_monitor_check(get(), draws.get(), &verdict));
    return static_cast<Verdict>(verdict);
  }

  // For condensed draws, which stand for chains of at least `n_draws`.
  Verdict check_condensed(const Draws& draws, size_t n_draws) {
    int32_t verdict = MCD_CONTINUE;
    options_.check(mcd_monitor_check_condensed(get(), draws.get(), n_draws, &verdict));
    return static_cast<Verdict>(verdict);
  }

  // Whatever the schedule says, as when a run ends between checks. It records the warm-up whatever the verdict.
  Verdict evaluate(const Draws& draws) {
    int32_t verdict = MCD_CONTINUE;
    options_.check(mcd_monitor_evaluate(get(), draws.get(), &verdict));
    return static_cast<Verdict>(verdict);
  }

  // The rules are next evaluated at this length or after this time, whichever comes first.
  struct NextCheck {
    size_t n_draws;
    double seconds;
  };

  NextCheck next_check() const {
    NextCheck next{};
    mcdiag::check(mcd_monitor_next_check(get(), &next.n_draws, &next.seconds));
    return next;
  }

  Verdict verdict() const noexcept { return static_cast<Verdict>(mcd_monitor_verdict(get())); }

  Table status() const { return Table(detail::get<mcd_table*>(mcd_monitor_status, get())); }

  // A new handle with the draws that the last evaluation kept.
  Draws kept_draws(const Draws& draws) const {
    return Draws(detail::get<mcd_draws*>(mcd_monitor_kept_draws, get(), draws.get()));
  }

 private:
  static Monitor adopt(mcd_monitor* handle) {
    detail::Owned<mcd_monitor> owned(handle);
    Monitor monitor;
    monitor.handle_ = std::move(owned);
    return monitor;
  }

  // The C monitor keeps the progress callback, which lives here.
  OptionsHandle options_;
  detail::Owned<mcd_monitor> handle_;
};

}  // namespace mcdiag
