// The C++ wrapper: models from lambdas, their exceptions, and pictures.
#include <chrono>
#include <thread>

#include "check.hpp"

using namespace mcdiag;

static double log_normal(double x, double mean, double sd) {
  return -0.5 * std::pow((x - mean) / sd, 2) - std::log(sd * std::sqrt(2 * M_PI));
}

static double normal(uint64_t seed) {
  std::minstd_rand random(static_cast<uint32_t>(seed % std::minstd_rand::modulus));
  return std::normal_distribution<double>()(random);
}

static void standard_gradient(Values x, Span<double> out) {
  CHECK(out.size() == x.size());
  for (size_t i = 0; i < x.size(); i++) out[i] = -x[i];
}

static void the_target() {
  const Draws draws = normal_draws(4, 2, 100, 0.5);
  const Table moments = summary(draws);
  const Model by_gradient = Model(2).set_gradient(standard_gradient);
  const Model by_density = Model(2).set_log_density([](Values x) { return -0.5 * (x[0] * x[0] + x[1] * x[1]); });
  double squares = 0;
  for (size_t row = 0; row < 2; row++) {
    const double mean = moments.number("mean", row);
    CHECK(near(score(draws, {{"model", by_gradient}}).number("mean", row), -mean));
    CHECK(near(score(draws, {{"model", by_density}}).number("mean", row), -mean, 1e-6));
    squares += mean * mean + std::pow(moments.number("sd", row), 2) * 399 / 400;
  }

  const Model curved = Model(by_gradient).set_hessian([](Values, Span<double> out) {
    CHECK(out.size() == 4);
    out[0] = out[3] = -2;
    out[1] = out[2] = 0;
  });
  CHECK(near(score_joint(draws, {{"model", curved}, {"simulations", 9}}).number("quadratic", 0), squares / 2, 1e-9));

  // Options keep alive the draws that they are given.
  const Options given{{"score", normal_draws(4, 2, 100, 0.5)}};
  CHECK(near(score(draws, given).number("mean", 1), moments.number("mean", 1)));

  THROWS(score(draws, {{"model", Model(by_gradient).set_gradient(nullptr)}}), MCD_ERROR_INVALID_OPTION, "gradient");
  THROWS(score(draws, {{"score", by_gradient}}), MCD_ERROR_INVALID_OPTION, "only `model`");
  THROWS(score(draws, {{"model", Model(0)}}), MCD_ERROR_INVALID_ARGUMENT, "n_params");
}

static void the_sampler() {
  // From -2 and 2 the moves are N(-1, 1) and N(1, 1), which share 2 Phi(-1) of their mass.
  Model autoregression(1);
  autoregression.set_drift([](Values x) { return x[0] * x[0]; })
      .set_transition_draw([](Values from, uint64_t seed, Span<double> to) { to[0] = from[0] / 2 + normal(seed); })
      .set_transition_density([](Values from, Values to) { return log_normal(to[0], from[0] / 2, 1); });
  const Table constants =
      drift_constants({{"model", autoregression}, {"starts", {-4, -2, 0, 2, 4}}, {"d", 4}, {"simulations", 2000}});
  CHECK(constants.number("small_set", 0) == 3 && constants.number("epsilon_error", 0) < 0.02);
  CHECK(std::abs(constants.number("epsilon", 0) - 0.31731) < 4 * constants.number("epsilon_error", 0));

  // One Gibbs scan of independent parameters reaches the target, so each weight is its normalising constant.
  Model gibbs(2);
  gibbs.set_log_density([](Values x) { return -0.5 * (x[0] * x[0] + x[1] * x[1] / 4); })
      .set_conditional_density([](Values x, size_t block) { return log_normal(x[block], 0, block == 0 ? 1 : 2); });
  const Table weights = ritter_tanner(normal_draws(2, 2, 20), {{"model", gibbs}});
  CHECK(weights.rows() > 0);
  for (double weight : weights.column("log_weight")) CHECK(near(weight, std::log(4 * M_PI)));

  // A proposal that is the target is never rejected.
  Model metropolis(1);
  metropolis.set_log_density([](Values x) { return log_normal(x[0], 0, 1); })
      .set_proposal_density([](Values, Values to) { return log_normal(to[0], 0, 1); })
      .set_proposal_draw([](Values, uint64_t seed, Span<double> to) { to[0] = normal(seed); });
  const Table distances = total_variation(normal_draws(2, 1, 21), {{"model", metropolis}});
  CHECK(distances.number("rejection_rate", 0) < 1e-12 && distances.number("distance", 0) < 1e-12);

  const Model coin = Model(1).set_update([](Values from, Values uniforms, Span<double> to) {
    CHECK(from.size() == 1 && uniforms.size() == 3 && to.size() == 1);
    to[0] = uniforms[2] < 0.25;
  });
  const Table tosses = perfect_sample({{"model", coin}, {"states", {0, 1}}, {"uniforms", 3}, {"draws", 1200}});
  CHECK(std::abs(summary(tosses.column("value")).number("mean", 0) - 0.25) < 4 * std::sqrt(0.25 * 0.75 / 1200));
}

static void exceptions_come_back() {
  set_threads(4);
  const Draws draws = normal_draws(4, 2, 20000);
  const std::thread::id caller = std::this_thread::get_id();

  int calls = 0;
  const Options fails_once{{"model", Model(2).set_gradient([&](Values x, Span<double> out) {
                              CHECK(std::this_thread::get_id() == caller);
                              if (++calls == 100) throw Mine{1};
                              standard_gradient(x, out);
                            })}};
  CHECK(mark_thrown_by([&] { score(draws, fails_once); }) == 1 && calls == 100);
  CHECK(std::isfinite(score(draws, fails_once).number("mean", 0)));

  // The calling thread dawdles, so that the library's threads get a share of the draws.
  const Model in_workers = Model(2).set_thread_safe().set_gradient([&](Values x, Span<double> out) {
    if (std::this_thread::get_id() != caller) throw Mine{2};
    std::this_thread::sleep_for(std::chrono::microseconds(100));
    standard_gradient(x, out);
  });
  CHECK(mark_thrown_by([&] { score(draws, {{"model", in_workers}}); }) == 2);

  // Calls that share options do not share a failure.
  const Options shared{{"model", Model(2).set_thread_safe().set_gradient([](Values x, Span<double> out) {
                          if (x[0] > 50) throw Mine{static_cast<int>(std::lround(x[0] / 100))};
                          standard_gradient(x, out);
                        })}};
  std::vector<std::thread> threads;
  for (int own = 0; own < 4; own++) {
    threads.emplace_back([&, own] {
      const Draws mine = normal_draws(2, 2, 50, 100 * own);
      for (int repeat = 0; repeat < 20; repeat++) {
        CHECK(mark_thrown_by([&] { score(mine, shared); }) == (own == 0 ? -1 : own));
      }
    });
  }
  for (std::thread& thread : threads) thread.join();

  // So does a failure of the library inside a callback.
  const Model nested = Model(2).set_log_density([](Values x) { return summary(x).number("nothing", 0); });
  THROWS(score(draws, {{"model", nested}}), MCD_ERROR_UNKNOWN_NAME, "`nothing`");
}

static void pictures() {
  Draws draws = normal_draws(2, 1, 100);
  draws.set_names({"lambda"});
  const std::string svg = trace(draws).plot(), html = report(draws);
  CHECK(svg.find("<svg") != std::string::npos && svg.find("lambda") != std::string::npos);
  CHECK(html.find("</html>") != std::string::npos && html.find("lambda") != std::string::npos);
  THROWS(catalog::flags().plot(), MCD_ERROR_UNSUPPORTED, "plot");
  CHECK(catalog::plot_options().has_column("default") && catalog::report_options().has_column("default"));
  CHECK(mark_thrown_by([&] { report(draws, {{"progress", [](double) { throw Mine{3}; }}}); }) == 3);
}

int main() {
  the_target();
  the_sampler();
  exceptions_come_back();
  pictures();
  return finish();
}
