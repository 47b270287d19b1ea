// The C++ wrapper: draws, options, tables and monitors.
#include <array>
#include <fstream>
#include <list>
#include <numeric>
#include <sstream>
#include <thread>

#include "check.hpp"

using namespace mcdiag;

template <class Handle>
constexpr bool is_move_only = !std::is_copy_constructible_v<Handle> && !std::is_copy_assignable_v<Handle> &&
                              std::is_nothrow_move_constructible_v<Handle> && std::is_nothrow_move_assignable_v<Handle>;
static_assert(is_move_only<Draws> && is_move_only<Table> && is_move_only<Monitor> && is_move_only<OptionsHandle>);
static_assert(!std::is_convertible_v<std::vector<float>, Values> && !std::is_convertible_v<std::list<double>, Values>);

using Numbers = std::vector<double>;
using Texts = std::vector<std::string>;

// Two chains in which `a` is 1, 2, 3, 4 and 2, 3, 4, 5, and `b` is ten times that.
static const Numbers ramps{1, 10, 2, 20, 3, 30, 4, 40, 2, 20, 3, 30, 4, 40, 5, 50};

static void check_ramps(const Draws& draws) {
  CHECK(draws.n_chains() == 2 && draws.n_params() == 2 && draws.n_draws(0) == 4 && draws.n_draws(1) == 4);
  const Table means = summary(draws, {{"columns", "mean"}});
  CHECK(near(means.number("mean", 0), 3) && near(means.number("mean", 1), 30));
  for (double value : rhat(draws, {{"method", "unsplit"}}).column("rhat")) CHECK(near(value, std::sqrt(1.05)));
}

static void every_way_to_give_draws() {
  Draws draws(2, {"a", "b"});
  const double plain[] = {3, 30};
  draws.append(0, {1, 10});
  draws.append(0, Numbers{2, 20});
  draws.append(0, plain);
  draws.append(0, std::array<double, 2>{4, 40});
  draws.append(1, Values(&ramps[8], 2));
  draws.append_block(1, Numbers{3, 30, 4, 40});
  draws.append_block(1, &ramps[14], 1, 2, 1);
  check_ramps(draws);
  CHECK((draws.names() == Texts{"a", "b"}) && !draws.is_bounded());

  check_ramps(Draws::view(ramps, 2, 2));
  check_ramps(Draws::view(&ramps[6], {4, 2, 2}, {-2, 8, 1}));
  check_ramps(Draws::from_bytes(draws.to_bytes()));

  std::vector<Draws> parts;
  for (size_t chain = 0; chain < 2; chain++) {
    parts.push_back(Draws::bounded(1, 2, {{"max_batches", 32}}));
    parts.back().append_block(0, Values(&ramps[8 * chain], 8));
  }
  check_ramps(Draws::merge(parts));
  CHECK(Draws::merge({parts[0], parts[1], parts[0]}).n_chains() == 3 && parts[0].is_bounded());

  Numbers line(100);
  std::iota(line.begin(), line.end(), 1);
  CHECK(near(rhat(line, {{"method", "split"}}).number("rhat", 0), 2.619609, 1e-6));
  const std::vector<Numbers> chains{{1, 2, 3, 4}, {2, 3, 4, 5}};
  CHECK(near(rhat(chains, {{"method", "unsplit"}}).number("rhat", 0), std::sqrt(1.05)));
}

static void copies_out() {
  const Draws draws = Draws::view(ramps, 2, 2);
  CHECK((draws.copy(1, 2) == Numbers{4, 40, 5, 50}) && (draws.copy(0, 1, 1) == Numbers{2, 20}));
  CHECK((draws.copy_parameter(1, 1) == Numbers{20, 30, 40, 50}) && draws.copy_parameter(0, 0, 4).empty());
  Numbers by_parameter(4);
  draws.copy(0, 0, 2, by_parameter.data(), 1, 2);
  CHECK((by_parameter == Numbers{1, 2, 10, 20}));
  THROWS(draws.copy(0, 5), MCD_ERROR_INVALID_ARGUMENT, "past");
  THROWS(draws.copy_parameter(0, 0, 1, SIZE_MAX), MCD_ERROR_INVALID_ARGUMENT, "past");

  check_ramps(draws.condense());
  THROWS(draws.condense({{"max_batches", 32}}).copy(0), MCD_ERROR_UNSUPPORTED, "bounded");
  THROWS(mcdiag::check(Error(MCD_ERROR_IO, "disk full").to_c()), MCD_ERROR_IO, "disk full");
}

static void files_are_read_and_followed() {
  const Scratch file;
  std::ofstream out(file.path);
  out << "# num_samples = 3\nlp__,y.1,y.2\n-1,1,10\n-2,2,20\n-3,6," << std::flush;
  const Draws cut = Draws::read({file.path}, {{"parameters", "y"}});
  CHECK((cut.names() == Texts{"y[1]", "y[2]"}) && (cut.copy(0) == Numbers{1, 10, 2, 20}) && !cut.notes().empty());

  Draws followed = Draws::read({file.path}, {{"follow", true}});
  CHECK(!followed.refresh() && followed.n_draws(0) == 2);
  out << "60\n" << std::flush;
  CHECK(followed.refresh() && (followed.copy_parameter(0, 2) == Numbers{10, 20, 60}));
  THROWS(Draws::read({file.path, file.path + "-absent"}), MCD_ERROR_IO, "-absent");
  CHECK(catalog::read_options().format().find("follow") != std::string::npos);
}

static void misuse_throws_and_changes_nothing() {
  Draws draws(2, 2);
  THROWS(draws.append(0, {1, 2, 3}), MCD_ERROR_INVALID_ARGUMENT, "3");
  THROWS(draws.append(2, {1, 2}), MCD_ERROR_INVALID_ARGUMENT, "chain");
  THROWS(draws.append_block(0, Numbers(5)), MCD_ERROR_INVALID_ARGUMENT, "5 values do not divide among 2 parameters");
  THROWS(draws.set_names({"a", std::string("b\0c", 3)}), MCD_ERROR_INVALID_ARGUMENT, "NUL");
  CHECK(draws.n_draws(0) == 0 && (draws.names() == Texts{"p0", "p1"}));
  THROWS(Draws::view(ramps, 3, 1), MCD_ERROR_INVALID_ARGUMENT, "3 chains");
  THROWS(Draws::view(ramps, 0, 1), MCD_ERROR_INVALID_ARGUMENT, "0 chains");
  THROWS(Draws::view(ramps, 2, 2).append(0, {1, 2}), MCD_ERROR_UNSUPPORTED, "view");
  THROWS(Draws::from_bytes(std::vector<uint8_t>(64)), MCD_ERROR_INVALID_FILE, "");
  THROWS(run(draws, "rhatt"), MCD_ERROR_UNKNOWN_NAME, "rhat");
  THROWS(rhat(draws, {{"metod", "split"}}), MCD_ERROR_INVALID_OPTION, "method");
  THROWS(rhat(draws, {{"skip", [](double) {}}}), MCD_ERROR_INVALID_OPTION, "progress");

  const Draws taken = std::move(draws);
  THROWS(draws.append(0, {1, 2}), MCD_ERROR_NULL_POINTER, "draws");
  CHECK(draws.n_chains() == 0 && taken.n_chains() == 2);
}

static void options_of_every_kind() {
  Draws draws = Draws::view(ramps, 2, 2);
  draws.set_names({"a", "b"});
  const auto means = [&](const Options& options) { return summary(draws, options).column("mean"); };
  const size_t one = 1;
  CHECK((means({{"skip", one}, {"chains", {one}}}) == Numbers{4, 40}));
  CHECK((means({{"chains", std::list<int>{0}}, {"parameters", std::string("b")}}) == Numbers{25}));
  CHECK((means({{"parameters", {"b", "a"}}}) == Numbers{30, 3}));
  CHECK((means({{"parameters", Texts{"b"}}, {"skip_fraction", 0.5}}) == Numbers{40}));
  CHECK((quantiles(draws, {{"probabilities", {0, 0.5}}, {"parameters", 0}}).column("value") == Numbers{1, 3}));
  CHECK(Draws::bounded(1, 2, {{"cross_products", true}}).is_bounded());

  Options options{{"skip", 1}};
  const Options copy = options;
  CHECK(means(options.set("skip", 2))[0] == 4 && means(options.unset("skip"))[0] == 3 && means(copy)[0] == 3.5);

  const OptionsHandle handle(copy);
  mcd_table* table = nullptr;
  handle.check(mcd_summary(draws.get(), handle.get(), &table));
  CHECK(Table(table).number("mean", 0) == 3.5);

  // For one parameter the bound is (2 z / epsilon)^2.
  const Options bound{{"dimension", 1}, {"epsilon", 0.1}};
  CHECK(std::abs(minimum_ess(bound).number("ess", 0) - 1536.58) < 1);
  CHECK(run("minimum_ess", bound).format("csv") == minimum_ess(bound).format("csv"));

  // This one takes draws or does without. Both chains spend two thirds of their time in state 0.
  CHECK(near(finite_chain({{"transition", {0.5, 0.5, 1, 0}}}).number("probability", 0), 2.0 / 3));
  CHECK(near(finite_chain(Numbers{0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0}).number("probability", 0), 2.0 / 3));
}

static void tables() {
  Draws draws = Draws::view(ramps, 2, 2);
  draws.set_names({"a", "b"});
  const Table table = summary(draws, {{"columns", {"mean", "ess_bulk"}}});
  CHECK((table.column_names() == Texts{"parameter", "mean", "ess_bulk", "draws", "flags"}));
  CHECK(table.rows() == 2 && table.columns() == 5 && table.has_column("mean") && !table.has_column("sd"));
  CHECK(table.column("mean").data() == mcd_table_column(table.get(), "mean") && table.column("mean").size() == 2);
  CHECK(table.row_of("b") == 1 && table.text("parameter", 1) == "b" && table.text("flags", 0) == "too_short");
  CHECK(table.column_kind("draws") == "count" && table.notes().empty() && !assess(draws).notes().empty());
  std::ostringstream printed;
  printed << table;
  CHECK(printed.str() == table.format() && table.format("json").find("\"mean\"") != std::string::npos);

  const Table other = table.with_rows(Numbers{1, 7, 8, 4, 0}, {"Edited."});
  CHECK(other.rows() == 1 && other.number("mean", other.row_of("b")) == 7 && other.notes() == Texts{"Edited."});

  const Table figure = Table("trace", {"draw", "value"}, {}).with_rows(Numbers{0, 7, 1, 8}).figure();
  CHECK(figure.text("kind", figure.rows() - 1) == "path" && figure.number("y", figure.rows() - 1) == 8);

  THROWS(table.with_rows(Numbers(7)), MCD_ERROR_INVALID_ARGUMENT, "5 columns");
  THROWS(table.column("sd"), MCD_ERROR_UNKNOWN_NAME, "parameter mean ess_bulk");
  THROWS(table.number("mean", 2), MCD_ERROR_INVALID_ARGUMENT, "row 2");
  THROWS(table.text("mean", 0), MCD_ERROR_INVALID_ARGUMENT, "no text");
  THROWS(table.row_of("c"), MCD_ERROR_UNKNOWN_NAME, "`c`");
  THROWS(table.format("xml"), MCD_ERROR_UNKNOWN_NAME, "json");
}

static void the_library_describes_itself() {
  CHECK(version() == MCD_VERSION && version_number() == MCD_VERSION_NUMBER && simd() == mcd_simd());
  set_threads(3);
  CHECK(threads() == 3);
  CHECK(catalog::diagnostics().text("name", 0) == "summary" && catalog::rules().text("name", 0) == "rhat_ess");
  CHECK(catalog::options("rhat").text("name", 0) == "method" && catalog::columns("rhat").text("name", 1) == "rhat");
  CHECK(catalog::rule_options("psrf").format().find("max_psrf") != std::string::npos);
  CHECK(catalog::monitor_options().text("name", 0) == "min_draws");
  CHECK(catalog::condense_options().rows() == catalog::bounded_options().rows() + 1);
  CHECK(catalog::flags().number("value", 0) == MCD_FLAG_NON_FINITE);
}

static void a_run_stops_and_resumes() {
  Monitor monitor({{"max_draws", 50}});
  monitor.add_rule("fixed_width", {{"epsilon", 1e-6}});
  THROWS(monitor.add_rule("psrf", {{"progress", [](double) {}}}), MCD_ERROR_INVALID_OPTION, "monitor");
  Draws draws = normal_draws(2, 1, 49);
  CHECK(monitor.check(draws) == Verdict::Continue);
  CHECK(monitor.evaluate(draws) == Verdict::Continue);
  CHECK(monitor.next_check().n_draws == 50 && std::isinf(monitor.next_check().seconds));
  CHECK(Monitor::from_bytes(monitor.to_bytes()).check_condensed(draws, 50) == Verdict::BudgetSpent);
  CHECK(Monitor::from_bytes(monitor.to_bytes()).status().text("rule", 0) == "fixed_width");

  const Scratch draws_file, monitor_file;
  draws.save(draws_file.path);
  monitor.save(monitor_file.path);
  draws = Draws::load(draws_file.path);
  monitor = Monitor::load(monitor_file.path);
  for (size_t chain = 0; chain < 2; chain++) draws.append(chain, {0});
  CHECK(monitor.check(draws) == Verdict::BudgetSpent && monitor.verdict() == Verdict::BudgetSpent);
  CHECK(Monitor().check(normal_draws(4, 1, 2000)) == Verdict::TargetsMet);
}

static void progress_reports_and_cancels() {
  const Draws draws = normal_draws(2, 2, 200);
  Numbers seen;
  summary(draws, {{"progress", [&](double fraction) { seen.push_back(fraction); }}});
  CHECK(seen.front() == 0 && seen.back() == 1);

  // Threads that share options or a monitor each get their own exception.
  static thread_local int mark;
  const Options cancelling{{"progress", [](double) { throw Mine{mark}; }}};
  Monitor first(Options(cancelling).set("max_draws", 200));
  Monitor moved = std::move(first);
  std::vector<std::thread> workers;
  for (int own = 0; own < 4; own++) {
    workers.emplace_back([&, own] {
      mark = own;
      for (int repeat = 0; repeat < 50; repeat++) {
        CHECK(mark_thrown_by([&] { summary(draws, cancelling); }) == own);
        CHECK(mark_thrown_by([&] { moved.check(draws); }) == own);
      }
    });
  }
  for (std::thread& worker : workers) worker.join();
}

int main() {
  every_way_to_give_draws();
  copies_out();
  files_are_read_and_followed();
  misuse_throws_and_changes_nothing();
  options_of_every_kind();
  tables();
  the_library_describes_itself();
  a_run_stops_and_resumes();
  progress_reports_and_cancels();
  return finish();
}
