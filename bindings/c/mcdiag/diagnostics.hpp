// A function for each diagnostic. mcdiag.h gives their options and columns.
// Written from the catalog by `make generate`. Do not edit.
#pragma once

#include "run.hpp"

namespace mcdiag {

// The standard summary: location, spread, Monte Carlo error, effective sample size and R-hat.
inline Table summary(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "summary", options);
}

// R-hat: whether the chains agree with each other.
inline Table rhat(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "rhat", options);
}

// Nested R-hat: whether groups of many short chains agree.
inline Table nested_rhat(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "nested_rhat", options);
}

// Effective sample size: how many independent draws would be as informative.
inline Table ess(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "ess", options);
}

// Monte Carlo standard error: how far an estimate may be from the value that endless draws would give.
inline Table mcse(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "mcse", options);
}

// Quantiles with their Monte Carlo error.
inline Table quantiles(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "quantiles", options);
}

// The highest-density interval: the shortest that holds a given share of the draws.
inline Table hdi(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "hdi", options);
}

// Whether the tails are light enough for a mean and a standard deviation.
inline Table pareto(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "pareto", options);
}

// Checks on Hamiltonian Monte Carlo, from the sampler's own columns.
inline Table hmc(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "hmc", options);
}

// The draws of each chain in order, thinned for display without losing their extremes.
inline Table trace(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "trace", options);
}

// Where the draws of each chain rank among those of all chains.
inline Table rank_histogram(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "rank_histogram", options);
}

// The classical potential scale reduction factor, with its upper confidence limit.
inline Table gelman_rubin(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "gelman_rubin", options);
}

// Potential scale reduction from the lengths of central intervals, which needs no moments.
inline Table interval_psrf(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "interval_psrf", options);
}

// Potential scale reduction from absolute central moments of any order.
inline Table moment_psrf(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "moment_psrf", options);
}

// The largest potential scale reduction of any linear combination of the parameters.
inline Table multivariate_psrf(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "multivariate_psrf", options);
}

// A test that the start and the end of a chain have the same mean.
inline Table geweke(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "geweke", options);
}

// A search for a stationary part of a chain, and a check on the precision of its mean.
inline Table heidelberger_welch(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "heidelberger_welch", options);
}

// The burn-in and run length needed to estimate a quantile, from a pilot run.
inline Table raftery_lewis(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "raftery_lewis", options);
}

// The path of cumulative deviations from the mean, beside that of independent draws.
inline Table cusum(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "cusum", options);
}

// How often the CUSUM path turns, with the band expected of independent draws.
inline Table hairiness(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "hairiness", options);
}

// The variance in the central limit theorem for a mean, with the mean's standard error and interval.
inline Table asymptotic_variance(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "asymptotic_variance", options);
}

// The covariance matrix in the central limit theorem for the vector of means.
inline Table asymptotic_covariance(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "asymptotic_covariance", options);
}

// One effective sample size for all the means together, and whether it is enough.
inline Table multivariate_ess(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "multivariate_ess", options);
}

// The effective sample size that a given precision needs, known before any draw is made.
inline Table minimum_ess(const Options& options = {}) {
  return run("minimum_ess", options);
}

// R-hat from the asymptotic variance, which is steadier and works on one chain.
inline Table stable_rhat(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "stable_rhat", options);
}

// The mean of each chain as its draws accumulate, with a confidence interval.
inline Table running_mean(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "running_mean", options);
}

// The correlation of each chain with its own past.
inline Table autocorrelation(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "autocorrelation", options);
}

// The correlation between every two parameters, at the same draw or some draws apart.
inline Table cross_correlation(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "cross_correlation", options);
}

// A kernel density estimate of each chain.
inline Table density(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "density", options);
}

// How far apart the densities of every two chains are, and which chains go together.
inline Table chain_divergence(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "chain_divergence", options);
}

// Whether the sums of many parallel chains are normal, as the central limit theorem says they will be.
inline Table chain_normality(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "chain_normality", options);
}

// When the time that parallel chains spend in each state or cell becomes normal.
inline Table normality_control(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "normality_control", options);
}

// The stationary law of a finite Markov chain, and how precisely and how soon its averages are normal.
inline Table finite_chain(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "finite_chain", options);
}
inline Table finite_chain(const Options& options = {}) {
  return run("finite_chain", options);
}

// The rate of convergence and the burn-in, from many short chains with one start.
inline Table garren_smith(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "garren_smith", options);
}

// The mean and its error from the independent tours between regenerations, and the SRQ plot.
inline Table regeneration(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "regeneration", options);
}

// When chains that share their random numbers meet, and the bound that this gives on their bias.
inline Table coupling(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "coupling", options);
}

// Whether the gradient of the log density averages to 0, as it does under the target.
inline Table score(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "score", options);
}

// Whether the scores of all parameters have the mean, and the spread, that the target gives them.
inline Table score_joint(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "score_joint", options);
}

// Each chain's marginal density and distribution function, from the integral of the score.
inline Table path_density(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "path_density", options);
}

// How far apart the score-based densities of every two chains are.
inline Table path_distance(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "path_distance", options);
}

// The log of a ratio of normalising constants, by path sampling.
inline Table path_log_ratio(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "path_log_ratio", options);
}

// The share of the target that the draws have not reached.
inline Table missing_mass(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "missing_mass", options);
}

// The L1 distance between each chain's kernel density estimate and the target.
inline Table yu_l1(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "yu_l1", options);
}

// Importance weights of the target against the law that the chains have reached, over time.
inline Table ritter_tanner(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "ritter_tanner", options);
}

// Whether the marginals of two blocks, as the chains have them, give the same joint density.
inline Table zellner_min(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "zellner_min", options);
}

// One control variable for all parameters, whose mean falls to 1 as the chains reach the target.
inline Table liu_liu_rubin(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "liu_liu_rubin", options);
}

// How much the chains still depend on their own starts, compared with each other's.
inline Table roberts(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "roberts", options);
}

// The distance between the chains' joint laws, batch by batch, for Gibbs and Metropolis-Hastings samplers.
inline Table total_variation(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "total_variation", options);
}

// Whether the draws can be used and, if not, what to do. Start here.
inline Table assess(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "assess", options);
}

// How many leading draws to drop: one cut for all chains and parameters.
inline Table warmup(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "warmup", options);
}

// Any other diagnostic, as it would have read while the run grew.
inline Table trajectory(const DrawsArgument& draws, const Options& options = {}) {
  return run(draws, "trajectory", options);
}

// A proven bound on the distance from the target, and the burn-in that it asks for.
inline Table drift_bound(const Options& options = {}) {
  return run("drift_bound", options);
}

// The constants of `drift_bound`, estimated by simulating the sampler from chosen starts.
inline Table drift_constants(const Options& options = {}) {
  return run("drift_constants", options);
}

// The exact rate of an independence sampler, and its honest burn-in.
inline Table independence_bound(const Options& options = {}) {
  return run("independence_bound", options);
}

// The exact rate at which a Gibbs sampler converges on a normal target.
inline Table gaussian_gibbs_rate(const Options& options = {}) {
  return run("gaussian_gibbs_rate", options);
}

// Independent draws from exactly the stationary law, by coupling from the past.
inline Table perfect_sample(const Options& options = {}) {
  return run("perfect_sample", options);
}

}  // namespace mcdiag
