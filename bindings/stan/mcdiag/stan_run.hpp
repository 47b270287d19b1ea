// The callbacks that let a monitor watch and stop one of Stan's samplers.
#pragma once

#include <mcdiag.hpp>
#include <stan/callbacks/interrupt.hpp>
#include <stan/callbacks/writer.hpp>

#include "stan_chains.hpp"

namespace mcdiag {

// Hands everything to the user's own writer, if there is one, and the draws after warm-up to the run.
class StanWriter final : public ::stan::callbacks::writer {
 public:
  // Samplers use none of the forms for Eigen's types, which vary between versions of Stan.
  using ::stan::callbacks::writer::operator();

  void operator()(const std::vector<std::string>& names) override {
    write([&] { is_sample_ ? chains_->begin_sample(chain_, names) : chains_->begin_diagnostic(chain_, names); }, names);
  }

  void operator()(const std::vector<double>& row) override {
    write([&] { is_sample_ ? chains_->add_sample(chain_, row) : chains_->add_diagnostic(chain_, row); }, row);
  }

  void operator()(const std::string& comment) override {
    write([&] { chains_->comment(chain_, comment); }, comment);
  }

  void operator()() override {
    write([] {});
  }

  // Not `override`, since older versions of Stan lack it.
  virtual bool is_valid() const noexcept final { return true; }

 private:
  friend class StanRun;

  StanWriter(std::shared_ptr<detail::StanChains> chains, size_t chain, bool is_sample, ::stan::callbacks::writer* own)
      : chains_(std::move(chains)), chain_(chain), is_sample_(is_sample), own_(own) {
    if (chain >= chains_->n_chains()) {
      throw Error(MCD_ERROR_INVALID_ARGUMENT, "there is no chain " + std::to_string(chain) + " in a run of " +
                                                  std::to_string(chains_->n_chains()) + "; they count from 0");
    }
  }

  template <class Job, class... Written>
  void write(Job job, const Written&... written) {
    chains_->guard([&] {
      if (own_) (*own_)(written...);
      job();
    });
  }

  std::shared_ptr<detail::StanChains> chains_;
  size_t chain_;
  bool is_sample_;
  ::stan::callbacks::writer* own_;
};

// Ends every chain at its next iteration once the monitor says so, or a callback has failed. All chains may share it.
class StanInterrupt final : public ::stan::callbacks::interrupt {
 public:
  void operator()() override {
    chains_->guard([&] {
      if (own_) (*own_)();
      chains_->check_between_rounds();
    });
    if (chains_->must_stop()) throw detail::StanStop();
  }

 private:
  friend class StanRun;

  StanInterrupt(std::shared_ptr<detail::StanChains> chains, ::stan::callbacks::interrupt* own)
      : chains_(std::move(chains)), own_(own) {}

  std::shared_ptr<detail::StanChains> chains_;
  ::stan::callbacks::interrupt* own_;
};

// One run of a Stan sampler under a monitor. Give the sampler this run's writers and interrupt, and call it inside
// `sample`. Writers and an interrupt of your own are borrowed, and must outlive that call.
class StanRun {
 public:
  explicit StanRun(size_t n_chains, Monitor monitor = Monitor())
      : StanRun(n_chains, std::move(monitor), std::nullopt) {}

  // The same with a bounded handle, which takes these options.
  static StanRun bounded(size_t n_chains, Monitor monitor = Monitor(), const Options& options = {}) {
    return StanRun(n_chains, std::move(monitor), options);
  }

  StanRun(StanRun&&) noexcept = default;
  StanRun& operator=(StanRun&&) noexcept = default;

  StanInterrupt interrupt() { return {chains_, nullptr}; }
  StanInterrupt interrupt(::stan::callbacks::interrupt& own) { return {chains_, &own}; }

  // For the services that run one chain.
  StanWriter sample_writer(size_t chain) { return {chains_, chain, true, nullptr}; }
  StanWriter sample_writer(size_t chain, ::stan::callbacks::writer& own) { return {chains_, chain, true, &own}; }

  // For those that run them all. `own` has a writer for each chain.
  std::vector<StanWriter> sample_writers() { return writers(true); }
  template <class Writers>
  std::vector<StanWriter> sample_writers(Writers& own) { return writers(true, own); }

  // Optional: these keep the draws for `unconstrained`.
  StanWriter diagnostic_writer(size_t chain) { return {chains_, chain, false, nullptr}; }
  StanWriter diagnostic_writer(size_t chain, ::stan::callbacks::writer& own) { return {chains_, chain, false, &own}; }
  std::vector<StanWriter> diagnostic_writers() { return writers(false); }
  template <class Writers>
  std::vector<StanWriter> diagnostic_writers(Writers& own) { return writers(false, own); }

  // Runs `service`, which calls a sampler and returns its error code, and says why it ended. `Verdict::Continue` means
  // that Stan ran out of iterations, and the rules do not hold at its last. An exception from the monitor or from your
  // writers or interrupt stops all chains and is thrown here. With a thread of your own for each chain, call this in each.
  template <class Service>
  Verdict sample(Service&& service) {
    chains_->enter_sampler();
    try {
      const int code = service();
      if (code != 0) {
        throw Error(MCD_ERROR_CALLBACK,
                    "Stan's sampler failed with code " + std::to_string(code) + "; its logger has the reason");
      }
    } catch (const detail::StanStop&) {
      // The reason is on record.
    } catch (...) {
      chains_->fail(std::current_exception());
    }
    return chains_->leave_sampler();
  }

  // After `sample`: whether `assess` passes the kept draws. Divergences fail them even where the targets are met.
  bool passed() const { return monitor().status().number("run_passed", 0) == 1; }

  // The rows after Stan's warm-up, with the sampler's columns. Any thread may query them once the sampler has started.
  // When the run ends, any further warm-up that the monitor found is on record, here and in `unconstrained`.
  const Draws& draws() const { return chains_->draws(); }

  // The same draws as the sampler sees them, which is how `model_from_stan` takes them.
  const Draws& unconstrained() const { return chains_->unconstrained(); }

  Monitor& monitor() noexcept { return chains_->monitor(); }
  const Monitor& monitor() const noexcept { return chains_->monitor(); }

 private:
  StanRun(size_t n_chains, Monitor monitor, std::optional<Options> bounded)
      : chains_(std::make_shared<detail::StanChains>(n_chains, std::move(monitor), std::move(bounded))) {}

  std::vector<StanWriter> writers(bool is_sample) {
    std::vector<StanWriter> all;
    for (size_t chain = 0; chain < chains_->n_chains(); chain++) all.push_back({chains_, chain, is_sample, nullptr});
    return all;
  }

  template <class Writers>
  std::vector<StanWriter> writers(bool is_sample, Writers& own) {
    std::vector<StanWriter> all = writers(is_sample);
    if (std::size(own) != all.size()) {
      throw Error(MCD_ERROR_INVALID_ARGUMENT, "there are " + std::to_string(std::size(own)) + " writers for " +
                                                  std::to_string(all.size()) + " chains");
    }
    for (size_t chain = 0; chain < all.size(); chain++) all[chain].own_ = &own[chain];
    return all;
  }

  std::shared_ptr<detail::StanChains> chains_;
};

}  // namespace mcdiag
