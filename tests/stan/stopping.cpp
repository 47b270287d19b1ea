// Stan's NUTS, stopped by a monitor.
#include <atomic>
#include <iostream>
#include <set>
#include <thread>

#include "files.hpp"

using namespace mcdiag;
using services::Settings;

static std::shared_ptr<services::Model> non_centred;

static bool mentions(const Table& table, const std::string& words) {
  const Texts notes = table.notes();
  return std::any_of(notes.begin(), notes.end(), [&](const auto& note) { return note.find(words) != note.npos; });
}

// Returns the summary, which every other way to run the same chains must repeat.
static std::string eight_schools_meets_its_targets() {
  struct Watcher : services::Interrupt {
    std::mutex mutex;
    std::set<std::thread::id> threads;
    void operator()() override {
      const std::lock_guard<std::mutex> lock(mutex);
      threads.insert(std::this_thread::get_id());
    }
  } watcher;
  CsvFiles csv(4);
  StanRun run(4);
  std::vector<StanWriter> writers = run.sample_writers(csv.writers);
  StanInterrupt interrupt = run.interrupt(watcher);
  Settings settings;
  settings.num_samples = 10000000;
  CHECK(run.sample([&] { return services::nuts(*non_centred, settings, interrupt, services::pointers(writers)); }) ==
        Verdict::TargetsMet);
  CHECK(watcher.threads.size() == 4);

  // The draws that were judged are the draws that are summarised.
  const Table table = summary(run.draws()), status = run.monitor().status();
  const size_t length = shortest(run.draws());
  const size_t kept = length - run.draws().warmup();
  CHECK(length < 2000 && status.number("draws", 0) == kept && table.number("draws", 0) == kept);
  for (size_t row = table.row_of("mu"); row < table.rows(); row++) {
    CHECK(table.number("rhat", row) < 1.01);
    CHECK(table.number("ess_bulk", row) >= 400 && table.number("ess_tail", row) >= 400);
  }
  // The posterior means, by quadrature.
  for (const auto& [name, mean] : {std::pair{"mu", 4.397}, {"tau", 3.598}}) {
    const size_t row = table.row_of(name);
    CHECK(std::abs(table.number("mean", row) - mean) < 4 * table.number("mcse_mean", row));
  }

  Draws from_files = csv.read();
  from_files.set_warmup(run.draws().warmup());
  CHECK(digest(from_files) == digest(run.draws()));
  CHECK(hmc(from_files).format("csv") == hmc(run.draws()).format("csv"));
  std::cout << "non-centred: " << status.notes()[0] << '\n';
  return digest(run.draws());
}

static void the_centred_form_is_reported_with_its_divergences() {
  std::vector<Recorder> own(4);
  StanRun run(4, Monitor({{"max_draws", 1000}}));
  CHECK(sample(run, *services::load(new_centred, schools), {}, run.sample_writers(own)) == Verdict::BudgetSpent);
  CHECK(shortest(run.draws()) == 1000);

  const Table checks = hmc(run.draws()), verdicts = assess(run.draws());
  double total = 0;
  for (size_t chain = 0; chain < 4; chain++) {
    double count = 0;
    for (size_t draw = run.draws().warmup(); draw < own[chain].rows.size(); draw++) {
      count += own[chain].rows[draw][own[chain].column("divergent__")];
    }
    CHECK(checks.number("divergences", chain) == count);
    total += count;
  }
  CHECK(total > 0 && verdicts.number("passed", verdicts.row_of("tau")) == 0);
  CHECK(!run.passed() && mentions(run.monitor().status(), "diverged"));
  std::cout << "centred: " << run.monitor().status().notes()[0] << '\n' << checks;
}

static void a_run_that_goes_on_diverging_is_hopeless() {
  StanRun run(4, Monitor({{"stop_if_hopeless", true}, {"max_draws", 20000}}));
  // The data say next to nothing, which leaves the whole funnel of the prior.
  const auto funnel = services::load(new_centred, R"({"J": 4, "y": [0, 0, 0, 0], "sigma": [99, 99, 99, 99]})");
  CHECK(sample(run, *funnel, {}, run.sample_writers()) == Verdict::Hopeless);
  CHECK(!run.passed() && mentions(run.monitor().status(), "diverged"));
}

// Four standard errors at the ESS of 400 that the default rule ensures. The draws' own MCSE would grow with a transient.
static bool is_the_distant_posterior(const Draws& draws, Options options = {}) {
  options.set("parameters", "x");
  options.set("columns", "mean,sd");
  const Table table = summary(draws, options);
  for (size_t row = 0; row < table.rows(); row++) {
    if (!(std::abs(table.number("mean", row) - 200) < 4 * 2 / std::sqrt(400))) return false;
    if (!(std::abs(table.number("sd", row) - 2) < 4 * 2 / std::sqrt(2 * 400))) return false;
  }
  return true;
}

// Without a warm-up of Stan's, the chains start 100 sd out. They run one after another.
static Verdict sample_from_afar(StanRun& run, int n_draws) {
  const auto distant = services::load(new_distant, "{}");
  Settings settings;
  settings.num_warmup = 0;
  settings.num_samples = n_draws;
  Verdict verdict = Verdict::Continue;
  for (size_t chain = 0; chain < 4; chain++, settings.seed++) {
    CHECK(verdict == Verdict::Continue);
    StanWriter writer = run.sample_writer(chain);
    StanInterrupt interrupt = run.interrupt();
    verdict = run.sample([&] { return services::nuts_without_adaptation(*distant, settings, interrupt, writer); });
  }
  const Table status = run.monitor().status();
  CHECK(status.number("skip", 0) == run.draws().warmup() && mentions(status, "left out as warm-up"));
  CHECK(status.number("skip", 0) + status.number("draws", 0) == shortest(run.draws()));
  CHECK(is_the_distant_posterior(run.draws()) && !is_the_distant_posterior(run.draws(), {{"skip", 0}}));
  CHECK(is_the_distant_posterior(run.monitor().kept_draws(run.draws()), {{"skip", 0}}));
  std::cout << "distant: " << status.notes()[0] << '\n';
  return verdict;
}

static void the_monitor_finds_the_warm_up() {
  StanRun run(4);
  CHECK(sample_from_afar(run, 5000) == Verdict::TargetsMet && run.passed());
}

static void a_run_that_ends_between_checks_is_judged_at_its_end() {
  StanRun run(4, Monitor({{"check_every", 10000}}));
  const Verdict verdict = sample_from_afar(run, 1500);
  CHECK(shortest(run.draws()) == 1500 && run.passed());
  CHECK(verdict == (run.monitor().status().number("met", 0) ? Verdict::TargetsMet : Verdict::Continue));

  // The same where one service runs every chain, and for the unconstrained draws.
  Monitor monitor({{"check_every", 10000}});
  monitor.add_rule("rhat_ess", {{"skip", 100}});
  StanRun centred(4, std::move(monitor));
  Settings settings;
  settings.num_samples = 500;
  sample(centred, *services::load(new_centred, schools), settings, centred.sample_writers(),
         centred.diagnostic_writers());
  CHECK(centred.draws().warmup() == 100 && centred.unconstrained().warmup() == 100);
  CHECK(!centred.passed() && mentions(centred.monitor().status(), "of the 1600 draws diverged"));
}

static void fewer_threads_than_chains(const std::string& wanted) {
  for (int threads : {1, 2, 3}) {
    Settings settings;
    settings.threads = threads;
    settings.num_samples = 2000;
    StanRun run(4);
    CHECK(sample(run, *non_centred, settings, run.sample_writers()) == Verdict::TargetsMet);
    CHECK(digest(run.draws()) == wanted);
  }
}

static void a_thread_of_the_users_for_each_chain(const std::string& wanted) {
  StanRun run(4);
  std::vector<std::thread> threads;
  for (size_t chain = 0; chain < 4; chain++) {
    threads.emplace_back([&, chain] {
      StanWriter writer = run.sample_writer(chain);
      StanInterrupt interrupt = run.interrupt();
      Settings settings;
      settings.num_samples = 10000000;
      CHECK(run.sample([&] { return services::nuts_chain(*non_centred, settings, chain, interrupt, writer); }) ==
            Verdict::TargetsMet);
    });
  }
  for (std::thread& thread : threads) thread.join();
  CHECK(digest(run.draws()) == wanted);
}

static void one_chain_leaves_warm_up_long_after_the_others(const std::string& wanted) {
  StanRun run(4);
  struct Late : services::Writer {
    StanRun& run;
    explicit Late(StanRun& run) : run(run) {}
    using services::Writer::operator();
    void operator()(const std::string&) override {
      for (size_t chain = 1; chain < 4; chain++) {
        while (run.draws().n_draws(chain) < 3000) std::this_thread::sleep_for(std::chrono::milliseconds(1));
      }
    }
  } late(run);
  std::vector<StanWriter> writers = run.sample_writers();
  writers[0] = run.sample_writer(0, late);
  CHECK(sample(run, *non_centred, {}, writers) == Verdict::TargetsMet);
  CHECK(digest(run.draws()) == wanted && run.draws().n_draws(0) < 2000);
}

static void saved_warm_up_reaches_the_files_alone(const std::string& wanted) {
  Settings settings;
  settings.save_warmup = true;
  CsvFiles csv(4);
  StanRun run(4);
  CHECK(sample(run, *non_centred, settings, run.sample_writers(csv.writers)) == Verdict::TargetsMet);
  CHECK(digest(run.draws()) == wanted && digest(csv.read()) == wanted);
}

static void thinning_is_stans() {
  StanRun whole(4, until(300)), thinned(4, until(100));
  sample(whole, *non_centred, {}, whole.sample_writers());
  Settings settings;
  settings.save_warmup = true;
  settings.thin = 3;
  CsvFiles csv(4);
  sample(thinned, *non_centred, settings, thinned.sample_writers(csv.writers));
  const std::string wanted = summary(whole.draws(), {{"skip", 0}, {"thin", 3}}).format("csv");
  CHECK(digest(thinned.draws()) == wanted && digest(csv.read()) == wanted);
}

static void budgets() {
  Settings endless_warm_up;
  endless_warm_up.num_warmup = 2000000000;
  StanRun timed(4, Monitor({{"max_seconds", 0.05}}));
  CHECK(sample(timed, *non_centred, endless_warm_up, timed.sample_writers()) == Verdict::BudgetSpent);
  CHECK(timed.draws().n_draws(0) == 0);

  Settings few;
  few.num_samples = 20;
  StanRun outlasted(4), spent(4, Monitor({{"max_draws", 20}}));
  CHECK(sample(outlasted, *non_centred, few, outlasted.sample_writers()) == Verdict::Continue);
  CHECK(sample(spent, *non_centred, few, spent.sample_writers()) == Verdict::BudgetSpent);
  CHECK(shortest(spent.draws()) == 20 && digest(spent.draws()) == digest(outlasted.draws()));
}

static void bounded_memory() {
  Monitor monitor;
  monitor.add_rule("relative_sd", {{"epsilon", 0.1}, {"parameters", "mu,theta"}});
  StanRun run = StanRun::bounded(4, std::move(monitor));
  Settings settings;
  settings.threads = 1;
  settings.num_samples = 2000;
  CHECK(sample(run, *non_centred, settings, run.sample_writers()) == Verdict::TargetsMet);
  const Table table = summary(run.draws(), {{"columns", "mean,sd"}, {"parameters", "mu"}});
  // The rule makes 0.1 sd about two standard errors.
  CHECK(run.draws().is_bounded() && std::abs(table.number("mean", 0) - 4.397) < 0.2 * table.number("sd", 0));
}

int main() {
  non_centred = services::load(new_eight_schools, schools);
  const std::string wanted = eight_schools_meets_its_targets();
  the_centred_form_is_reported_with_its_divergences();
  a_run_that_goes_on_diverging_is_hopeless();
  the_monitor_finds_the_warm_up();
  a_run_that_ends_between_checks_is_judged_at_its_end();
  fewer_threads_than_chains(wanted);
  a_thread_of_the_users_for_each_chain(wanted);
  one_chain_leaves_warm_up_long_after_the_others(wanted);
  saved_warm_up_reaches_the_files_alone(wanted);
  thinning_is_stans();
  budgets();
  bounded_memory();
  return finish();
}
