// Draws of any size, and the model that they come from.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <mcdiag.hpp>

// Draws per chain, parameters and chains.
enum Axis { N, P, M };
using Size = std::array<size_t, 3>;

constexpr size_t MOST_VALUES = 32'000'000;
constexpr double PHI = 0.5, TAU = 6.283185307179586;

inline size_t values_in(Size size) { return size[N] * size[P] * size[M]; }

// SplitMix64, which a model can seed at every call.
struct Random {
  uint64_t state;

  double uniform() {
    uint64_t bits = state += 0x9e3779b97f4a7c15;
    bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ bits >> 27) * 0x94d049bb133111eb;
    return (static_cast<double>((bits ^ bits >> 31) >> 11) + 0.5) * 0x1p-53;
  }

  double normal() {
    const double radius = std::sqrt(-2 * std::log(uniform()));
    return radius * std::cos(TAU * uniform());
  }
};

enum Kind { MIXING, STICKY, DISCRETE, KINDS };

// The start of one long AR(1) series of variance 1. It is rounded to make discrete states.
inline const double* series(Kind kind, size_t count) {
  static struct {
    std::vector<double> values;
    Random random{1};
    double last = 0;
  } all[KINDS];
  auto& [values, random, last] = all[kind];
  const double phi = kind == STICKY ? 0.999 : PHI;
  values.reserve(std::max(count, MOST_VALUES));
  while (values.size() < count) {
    last = phi * last + std::sqrt(1 - phi * phi) * random.normal();
    values.push_back(kind == DISCRETE ? std::round(last) : last);
  }
  return values.data();
}

inline mcdiag::Draws simulate(Size size, Kind kind = MIXING) {
  const auto draws = static_cast<ptrdiff_t>(size[N]), chains = static_cast<ptrdiff_t>(size[M]);
  return mcdiag::Draws::view(series(kind, values_in(size)), {size[N], size[M], size[P]}, {1, draws, draws * chains});
}

inline double squares(mcdiag::Values x) {
  double sum = 0;
  for (const double value : x) sum += value * value;
  return sum;
}

// The log density, and a draw, of independent normals of variance `variance` about `phi` times a point.
inline mcdiag::Model::MoveDensity move_density(double phi, double variance) {
  return [=, constant = std::log(TAU * variance)](mcdiag::Values from, mcdiag::Values to) {
    double sum = 0;
    for (size_t k = 0; k < to.size(); k++) sum += (to[k] - phi * from[k]) * (to[k] - phi * from[k]);
    return -0.5 * (sum / variance + constant * static_cast<double>(to.size()));
  };
}

inline mcdiag::Model::MoveDraw move_draw(double phi, double variance) {
  return [=](mcdiag::Values from, uint64_t seed, mcdiag::Span<double> to) {
    Random random{seed};
    for (size_t k = 0; k < to.size(); k++) to[k] = phi * from[k] + std::sqrt(variance) * random.normal();
  };
}

// The standard normal target, and nothing of its sampler.
inline mcdiag::Model target(size_t n_params) {
  mcdiag::Model model(n_params);
  return model.set_thread_safe().set_log_density([](mcdiag::Values x) { return -0.5 * squares(x); });
}

inline mcdiag::Model with_gradient(size_t n_params) {
  return target(n_params).set_gradient([](mcdiag::Values x, mcdiag::Span<double> out) {
    std::transform(x.begin(), x.end(), out.begin(), std::negate<>());
  });
}

inline mcdiag::Model with_hessian(size_t n_params) {
  return with_gradient(n_params).set_hessian([](mcdiag::Values x, mcdiag::Span<double> out) {
    std::fill(out.begin(), out.end(), 0.0);
    for (size_t k = 0; k < x.size(); k++) out[k * x.size() + k] = -1;
  });
}

inline mcdiag::Model with_transition(size_t n_params) {
  return target(n_params)
      .set_transition_density(move_density(PHI, 1 - PHI * PHI))
      .set_transition_draw(move_draw(PHI, 1 - PHI * PHI))
      .set_drift([](mcdiag::Values x) { return squares(x) / static_cast<double>(x.size()); });
}

inline mcdiag::Model with_proposal(size_t n_params) {
  return target(n_params).set_proposal_density(move_density(0, 1.2)).set_proposal_draw(move_draw(0, 1.2));
}

// Each parameter is in the block of its index modulo `blocks`.
inline mcdiag::Model with_conditionals(size_t n_params, size_t blocks) {
  return target(n_params).set_conditional_density([=](mcdiag::Values x, size_t block) {
    double sum = 0;
    for (size_t k = block; k < x.size(); k += blocks) sum -= 0.5 * (x[k] * x[k] + std::log(TAU));
    return sum;
  });
}

// Independent walks on 0 to 4, which keep their order.
inline mcdiag::Model walks(size_t n_params) {
  return target(n_params).set_update([](mcdiag::Values from, mcdiag::Values uniforms, mcdiag::Span<double> to) {
    for (size_t k = 0; k < to.size(); k++) to[k] = std::clamp(from[k] + (uniforms[k] < 0.5 ? -1 : 1), 0.0, 4.0);
  });
}
