# Written from the catalog by `make generate`. Do not edit.

@public summary

"""
    MCDiag.summary(draws; columns, sampler_columns, options...) -> Table

The standard summary: location, spread, Monte Carlo error, effective sample size and R-hat. Vehtari, Gelman,
Simpson, Carpenter & Bürkner (2021).

Means, medians and quantiles (type 7) are taken on all draws pooled. The other columns are those of `mcse`, `ess`
and `rhat`. Below the minimum length only the columns that need more draws are NaN. A bounded handle has only `mean`
and `sd`. Where early draws move either by 5% of the standard deviation, the row is flagged as `transient`; nothing
is dropped for that.

Trust a parameter when `rhat` is below 1.01 and both ESS are at least 100 per chain. Then report only the digits
that the MCSE supports.

Needs 1 chain of 12 draws. A row per parameter.

# Keywords
- `columns`: The statistics to compute, between commas, as in `rhat,ess_bulk,ess_tail`. (text; default: all)
- `sampler_columns`: Whether a sampler's own columns, such as `stepsize__`, get rows. Those that `parameters` lists
  always do. (`true` or `false`; default: true)
- `skip`, `skip_fraction`, `thin`, `chains`, `parameters`, `names`, `progress`: See [`run`](@ref).

# Columns
- `parameter`: The parameter.
- `mean`: The mean.
- `sd`: The standard deviation.
- `median`: The median.
- `mad`: The median absolute deviation, times 1.4826.
- `q5`: The 5% quantile.
- `q95`: The 95% quantile.
- `mcse_mean`: The Monte Carlo standard error of the mean.
- `mcse_sd`: The Monte Carlo standard error of the standard deviation.
- `ess_bulk`: The effective sample size for the centre of the distribution.
- `ess_tail`: The effective sample size for the 5% and 95% quantiles.
- `rhat`: Rank-normalised split R-hat.
- `draws`: The draws per chain that were used.
- `flags`: Why a result is NaN or needs care; 0 when clean.

# When it misleads
Chains that all miss the same region pass. `mean`, `sd` and their MCSE mean nothing if the distribution's tails are
too heavy for those moments to exist.
"""
function summary(
    draws;
    columns = nothing, sampler_columns = nothing, skip = nothing, skip_fraction = nothing, thin = nothing,
    chains = nothing, parameters = nothing, options...,
)::MCDiag.Table
    return MCDiag.run(
        draws, "summary";
        columns, sampler_columns, skip, skip_fraction, thin, chains, parameters, options...,
    )
end

@public rhat

"""
    MCDiag.rhat(draws; method, options...) -> Table

R-hat: whether the chains agree with each other. Vehtari, Gelman, Simpson, Carpenter & Bürkner (2021).

`unsplit` is sqrt((n - 1)/n + var(chain means)/mean(chain variances)); it needs two chains of two draws. `split`
first makes two chains of each chain's first and last floor(n/2) draws. `rank` is the larger of split R-hat on the
normal scores of x and of |x - median|; if the latter is constant, the former stands alone. A normal score is the
standard normal quantile of (rank - 3/8)/(count + 1/4), with ties at their mean rank. A bounded handle has
`unsplit`, and `split` with halves of whole batches.

Near 1 when the chains agree. Above 1.01, run longer or reparameterise.

Needs 1 chain of 4 draws. A row per parameter.

# Keywords
- `method`: Which form of R-hat. (one of rank, split, unsplit; default: rank)
- `skip`, `skip_fraction`, `thin`, `chains`, `parameters`, `names`, `progress`: See [`run`](@ref).

# Columns
- `parameter`: The parameter.
- `rhat`: R-hat.
- `draws`: The draws per chain that were used.
- `flags`: Why a result is NaN or needs care; 0 when clean.

# When it misleads
Chains that start together can agree without having converged. Among thousands of parameters with short chains, a
few exceed 1.01 by chance. With an even number of draws, rounding decides whether the two middle values tie in |x -
median|, as it does in posterior. So a change of units can move `rank` in about its fourth decimal, and in its
second if those values are heavily repeated.
"""
function rhat(
    draws;
    method = nothing, skip = nothing, skip_fraction = nothing, thin = nothing, chains = nothing,
    parameters = nothing, options...,
)::MCDiag.Table
    return MCDiag.run(
        draws, "rhat";
        method, skip, skip_fraction, thin, chains, parameters, options...,
    )
end

@public nested_rhat

"""
    MCDiag.nested_rhat(draws; superchains, options...) -> Table

Nested R-hat: whether groups of many short chains agree. Margossian, Hoffman, Sountsov, Riou-Durand, Vehtari &
Gelman (2024).

sqrt(1 + var(superchain means)/mean over superchains of (var(chain means) + mean(chain variances))). The variance of
one item counts as 0, so one draw per chain works.

Start the chains of a superchain from one point. Near 1 when the starts are forgotten; with M chains of one draw per
superchain, expect sqrt(1 + 1/M).

Needs 2 chains of 1 draw. A row per parameter.

# Keywords
- `superchains`: A group label for each chain of the handle, or for each of `chains`. (a list, each a number that is
  finite; required)
- `skip`, `skip_fraction`, `thin`, `chains`, `parameters`, `names`, `progress`: See [`run`](@ref).

# Columns
- `parameter`: The parameter.
- `rhat`: Nested R-hat.
- `draws`: The draws per chain that were used.
- `flags`: Why a result is NaN or needs care; 0 when clean.

# When it misleads
If the chains of a superchain do not share their start, it is near 1 whether or not they converged.
"""
function nested_rhat(
    draws;
    superchains, skip = nothing, skip_fraction = nothing, thin = nothing, chains = nothing, parameters = nothing,
    options...,
)::MCDiag.Table
    return MCDiag.run(
        draws, "nested_rhat";
        superchains, skip, skip_fraction, thin, chains, parameters, options...,
    )
end

@public ess

"""
    MCDiag.ess(draws; method, probability, options...) -> Table

Effective sample size: how many independent draws would be as informative. Vehtari, Gelman, Simpson, Carpenter &
Bürkner (2021).

S/tau on split chains, where tau sums the autocorrelations by Geyer's initial monotone sequence, with the variance
between chains included and no limit on the lag. It is capped at S log10(S). The series is the normal scores
(`bulk`), x (`mean`), (x - mean)^2 (`sd`) or the indicator x <= quantile (`quantile`); `tail` is the smaller for the
5% and 95% quantiles. Where that series is constant, another stands in: the other tail, then x < quantile; for `sd`,
x itself. `spectral` is the sum over whole chains of n var/S(0), each at most n^2, with the spectral density S(0)
from an autoregression chosen by AIC.

Aim for at least 100 per chain in bulk and tail. It may exceed the number of draws when they are antithetic, as
those of NUTS often are.

Needs 1 chain of 12 draws. A row per parameter.

# Keywords
- `method`: What the draws are to estimate. (one of bulk, tail, mean, sd, quantile, spectral; default: bulk)
- `probability`: Which quantile, for `method` = quantile. (a number from 0 to 1; default: 0.5)
- `skip`, `skip_fraction`, `thin`, `chains`, `parameters`, `names`, `progress`: See [`run`](@ref).

# Columns
- `parameter`: The parameter.
- `ess`: The effective sample size of all chains together.
- `draws`: The draws per chain that were used.
- `flags`: Why a result is NaN or needs care; 0 when clean.

# When it misleads
Small values are themselves imprecise. `spectral` looks at each chain alone, so it stays large when the chains
disagree.
"""
function ess(
    draws;
    method = nothing, probability = nothing, skip = nothing, skip_fraction = nothing, thin = nothing,
    chains = nothing, parameters = nothing, options...,
)::MCDiag.Table
    return MCDiag.run(
        draws, "ess";
        method, probability, skip, skip_fraction, thin, chains, parameters, options...,
    )
end

@public mcse

"""
    MCDiag.mcse(draws; method, probability, options...) -> Table

Monte Carlo standard error: how far an estimate may be from the value that endless draws would give. Vehtari,
Gelman, Simpson, Carpenter & Bürkner (2021).

With the matching `ess`: for the mean, sd/sqrt(ESS); for the standard deviation, sqrt((m4 - m2^2)/(4 m2 ESS)) with
central moments m2 and m4; for quantile q, half the gap between the order statistics at the 15.9% and 84.1% points
of Beta(ESS q + 1, ESS (1 - q) + 1).

The estimate is within two of these of its limit about 95% of the time.

Needs 1 chain of 12 draws. A row per parameter.

# Keywords
- `method`: Which estimate. (one of mean, sd, quantile; default: mean)
- `probability`: Which quantile, for `method` = quantile. (a number from 0 to 1; default: 0.5)
- `skip`, `skip_fraction`, `thin`, `chains`, `parameters`, `names`, `progress`: See [`run`](@ref).

# Columns
- `parameter`: The parameter.
- `mcse`: The Monte Carlo standard error.
- `draws`: The draws per chain that were used.
- `flags`: Why a result is NaN or needs care; 0 when clean.

# When it misleads
It assumes convergence. That of the mean needs a finite variance, and that of the standard deviation a finite fourth
moment. That of a quantile is 0 where draws are heavily tied.
"""
function mcse(
    draws;
    method = nothing, probability = nothing, skip = nothing, skip_fraction = nothing, thin = nothing,
    chains = nothing, parameters = nothing, options...,
)::MCDiag.Table
    return MCDiag.run(
        draws, "mcse";
        method, probability, skip, skip_fraction, thin, chains, parameters, options...,
    )
end

@public quantiles

"""
    MCDiag.quantiles(draws; probabilities, options...) -> Table

Quantiles with their Monte Carlo error. Vehtari, Gelman, Simpson, Carpenter & Bürkner (2021).

Type 7 quantiles of all draws pooled, with `mcse` and `ess` by their `quantile` method. The value itself needs only
one draw.

Compare `ess` across probabilities to see which part of the distribution mixes slowly.

Needs 1 chain of 12 draws. A row per parameter and probability.

# Keywords
- `probabilities`: Which quantiles. (a list, each a number from 0 to 1; default: 0.025 0.25 0.5 0.75 0.975)
- `skip`, `skip_fraction`, `thin`, `chains`, `parameters`, `names`, `progress`: See [`run`](@ref).

# Columns
- `parameter`: The parameter.
- `probability`: Which quantile.
- `value`: The quantile.
- `mcse`: Its Monte Carlo standard error.
- `ess`: Its effective sample size.
- `draws`: The draws per chain that were used.
- `flags`: Why a result is NaN or needs care; 0 when clean.

# When it misleads
Far in a tail, the error rests on the few draws beyond the quantile.
"""
function quantiles(
    draws;
    probabilities = nothing, skip = nothing, skip_fraction = nothing, thin = nothing, chains = nothing,
    parameters = nothing, options...,
)::MCDiag.Table
    return MCDiag.run(
        draws, "quantiles";
        probabilities, skip, skip_fraction, thin, chains, parameters, options...,
    )
end

@public hdi

"""
    MCDiag.hdi(draws; probability, options...) -> Table

The highest-density interval: the shortest that holds a given share of the draws. Chen & Shao (1999).

Among the intervals between pooled order statistics floor(probability S) places apart (at least one), the shortest;
of equals, the lowest.

For a skewed distribution it lies nearer the mode than the central interval does.

Needs 1 chain of 2 draws. A row per parameter.

# Keywords
- `probability`: The share of the draws to hold. (a number above 0 and below 1; default: 0.95)
- `skip`, `skip_fraction`, `thin`, `chains`, `parameters`, `names`, `progress`: See [`run`](@ref).

# Columns
- `parameter`: The parameter.
- `lower`: The lower end.
- `upper`: The upper end.
- `draws`: The draws per chain that were used.
- `flags`: Why a result is NaN or needs care; 0 when clean.

# When it misleads
It is one interval, so it spans the gaps between modes. Its ends are noisier than quantiles, and it changes under a
nonlinear transformation.
"""
function hdi(
    draws;
    probability = nothing, skip = nothing, skip_fraction = nothing, thin = nothing, chains = nothing,
    parameters = nothing, options...,
)::MCDiag.Table
    return MCDiag.run(
        draws, "hdi";
        probability, skip, skip_fraction, thin, chains, parameters, options...,
    )
end

@public pareto

"""
    MCDiag.pareto(draws; tail, efficiency, options...) -> Table

Whether the tails are light enough for a mean and a standard deviation. Vehtari, Simpson, Gelman, Yao & Gabry
(2024); Zhang & Stephens (2009).

A generalised Pareto distribution is fitted to the M outermost of all S draws, where M is 3 sqrt(S/r) for an
`efficiency` r, or S/5 if Sr is at most 225. `khat` is its shape, drawn towards 0.5 as if by ten more draws. Of both
tails the larger counts. A tail whose inner quarter is tied cannot be fitted, and is left out with a flag.

Moments exist below the order 1/k. Above 0.5 there is no variance, so the standard deviation and the MCSE of the
mean cannot be trusted; above `threshold`, or above 0.7, nor can the mean. Quantiles stay valid. `assess` says the
same in words.

Needs 1 chain of 12 draws. A row per parameter.

# Keywords
- `tail`: Which tail to fit. (one of both, left, right; default: both)
- `efficiency`: The effective draws per draw, which set the length of the tail. (a number above 0; default: the tail
  ESS over S)
- `skip`, `skip_fraction`, `thin`, `chains`, `parameters`, `names`, `progress`: See [`run`](@ref).

# Columns
- `parameter`: The parameter.
- `khat`: The shape of the tail.
- `threshold`: The largest `khat` at which these draws give a reliable mean: 1 - 1/log10(S).
- `min_sample_size`: The draws that a reliable mean needs: 10^(1/(1 - k)), and infinite from k = 1.
- `draws`: The draws per chain that were used.
- `flags`: Why a result is NaN or needs care; 0 when clean.

# When it misleads
The error of `khat` is about (1 + k)/sqrt(Mr), so among many parameters some are high by chance. Warm-up draws, or a
chain that lies apart, look like a heavy tail.
"""
function pareto(
    draws;
    tail = nothing, efficiency = nothing, skip = nothing, skip_fraction = nothing, thin = nothing, chains = nothing,
    parameters = nothing, options...,
)::MCDiag.Table
    return MCDiag.run(
        draws, "pareto";
        tail, efficiency, skip, skip_fraction, thin, chains, parameters, options...,
    )
end

@public hmc

"""
    MCDiag.hmc(draws; energy, divergent, depth, max_depth, options...) -> Table

Checks on Hamiltonian Monte Carlo, from the sampler's own columns. Betancourt (2016).

E-BFMI is the sum of squared changes in energy over the sum of its squared deviations from its mean. A divergence is
a draw whose mark is not 0, and a depth hit one whose tree depth is at least `max_depth`. Marks that are NaN are
flagged, and the others counted. In place of Stan's default columns it takes those of PyMC, nutpie, NumPyro,
BlackJAX and Turing; where they mark the depth hits themselves, those count. A default column that is absent gives a
flagged NaN; it is an error if all three are, or one that you named.

Any divergence means that the sampler may be biased: shorten the step or reparameterise. E-BFMI below 0.3 means that
it explores the tails slowly. Depth hits cost time, not validity.

Needs 1 chain of 2 draws. A row per chain.

# Keywords
- `energy`: The name of the column of energies. (text; default: energy\\_\\_)
- `divergent`: The name of the column that marks divergences. (text; default: divergent\\_\\_)
- `depth`: The name of the column of tree depths. (text; default: treedepth\\_\\_)
- `max_depth`: The sampler's limit on the tree depth. (a whole number from 1; default: that of the Stan file which
  the chain was read from, or else 10)
- `skip`, `skip_fraction`, `thin`, `chains`, `parameters`, `names`, `progress`: See [`run`](@ref).

# Columns
- `chain`: The chain.
- `ebfmi`: The energy Bayesian fraction of missing information.
- `divergences`: The draws that diverged.
- `depth_hits`: The draws that reached the limit on the tree depth.
- `draws`: The draws per chain that were used.
- `flags`: Why a result is NaN or needs care; 0 when clean.

# When it misleads
Warm-up draws diverge as a matter of course, so skip them. No divergence does not prove that no region was missed.
"""
function hmc(
    draws;
    energy = nothing, divergent = nothing, depth = nothing, max_depth = nothing, skip = nothing,
    skip_fraction = nothing, thin = nothing, chains = nothing, parameters = nothing, options...,
)::MCDiag.Table
    return MCDiag.run(
        draws, "hmc";
        energy, divergent, depth, max_depth, skip, skip_fraction, thin, chains, parameters, options...,
    )
end

@public trace

"""
    MCDiag.trace(draws; points, options...) -> Table

The draws of each chain in order, thinned for display without losing their extremes. Roy (2020), section 2.8.

A chain with no more than `points` draws has a row for each. A longer one keeps its first and last draw, and between
them the least and the greatest of each of (`points` - 2)/2 stretches, rounded down, whose lengths differ by at most
one. A stretch also keeps its first draw that is not finite. A chain that is constant or not finite is flagged, but
keeps its rows.

Plot `value` against `draw`. The chains should cover the same band throughout, with no trend, no flat stretch and no
long excursion.

Needs 1 chain of 1 draw. A row per chain, parameter and draw that is kept.

# Keywords
- `points`: The most finite draws to keep of a chain and parameter. (a whole number from 4; default: 1000)
- `skip`, `skip_fraction`, `thin`, `chains`, `parameters`, `names`, `progress`: See [`run`](@ref).

# Columns
- `chain`: The chain.
- `parameter`: The parameter.
- `draw`: The position among the draws used, after `skip` and `thin`.
- `value`: The draw.
- `draws`: The draws per chain that were used.
- `flags`: Why a result is NaN or needs care; 0 when clean.

# When it misleads
A long trace looks like a solid band however slowly it mixes: `rank_histogram` shows more. The rows of a thinned
trace are extremes, not a sample, so compute nothing from them.
"""
function trace(
    draws;
    points = nothing, skip = nothing, skip_fraction = nothing, thin = nothing, chains = nothing,
    parameters = nothing, options...,
)::MCDiag.Table
    return MCDiag.run(
        draws, "trace";
        points, skip, skip_fraction, thin, chains, parameters, options...,
    )
end

@public rank_histogram

"""
    MCDiag.rank_histogram(draws; bins, options...) -> Table

Where the draws of each chain rank among those of all chains. Vehtari, Gelman, Simpson, Carpenter & Bürkner (2021).

The S pooled draws are sorted, and the one of rank r covers the interval from (r - 1)/S to r/S. Tied draws each
cover all of their intervals evenly. `count` is how much of a chain's draws falls in each of `bins` equal parts of
the whole, so it need not be a whole number.

Every chain should be flat at `expected`. One that slopes has another location, and one that is high or low at both
ends another spread. Unlike a trace, it gets clearer as the chains grow.

Needs 2 chains of 1 draw. A row per parameter, chain and bin.

# Keywords
- `bins`: How many bins. (a whole number from 2; default: 20)
- `skip`, `skip_fraction`, `thin`, `chains`, `parameters`, `names`, `progress`: See [`run`](@ref).

# Columns
- `parameter`: The parameter.
- `chain`: The chain.
- `bin`: The bin, from the lowest ranks.
- `bin_lower`: Where it starts, as a share of the ranks.
- `bin_upper`: Where it ends.
- `count`: The chain's draws in it.
- `expected`: Their mean over the chains: n/`bins`.
- `draws`: The draws per chain that were used.
- `flags`: Why a result is NaN or needs care; 0 when clean.

# When it misleads
It ignores the order of the draws, so a drift that all chains share does not show. Autocorrelation makes the counts
vary more than those of independent draws would.
"""
function rank_histogram(
    draws;
    bins = nothing, skip = nothing, skip_fraction = nothing, thin = nothing, chains = nothing, parameters = nothing,
    options...,
)::MCDiag.Table
    return MCDiag.run(
        draws, "rank_histogram";
        bins, skip, skip_fraction, thin, chains, parameters, options...,
    )
end
