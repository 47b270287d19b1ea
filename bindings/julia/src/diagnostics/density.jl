# Written from the catalog by `make generate`. Do not edit.

@public density

"""
    MCDiag.density(draws; smoothing, bandwidth, points, lower, upper, at, options...) -> Table

A kernel density estimate of each chain. Silverman (1986), sections 3.4 and 5.3; Roy (2020), section 2.7.

The mean of normal densities centred on the draws. With `fixed` smoothing their standard deviation is the bandwidth
h = s (4/(3n))^(1/5), where s is the smaller of the sd and IQR/1.349; if the quartiles are equal, the octiles stand
in, and so on. With `adaptive` it is h (f/g)^(-1/2), where f is the fixed estimate at the draw and g the geometric
mean of those. Draws within h/16 share one kernel with their mean and variance, which moves the estimate by less
than 0.1% of its peak. By default the points run from 3h below the draws to 3h above, but leave out draws that are
further beyond the 1% or 99% quantile than half the distance between the two. They are evenly spaced, unless that
would put them more than h apart, as with heavy tails: then half of them are quantiles of the draws.

Plot the chains of a parameter together: their curves should coincide. `chain_divergence` puts a number on that.

Needs 1 chain of 2 draws. A row per chain, parameter and point.

# Keywords
- `smoothing`: Whether kernels widen where the draws are sparse, or all have one bandwidth. (one of adaptive, fixed;
  default: adaptive)
- `bandwidth`: h, in the units of the draws. (a number above 0; default: the normal reference rule)
- `points`: How many points. (a whole number from 2; default: 512)
- `lower`: The first of evenly spaced points. Needs `upper`. (a number that is finite; default: from each chain's
  draws)
- `upper`: The last of them. Needs `lower`. (a number that is finite; default: from each chain's draws)
- `at`: The points themselves, in place of `points`, `lower` and `upper`. (a list, each a number that is finite;
  default: from each chain's draws)
- `skip`, `skip_fraction`, `thin`, `chains`, `parameters`, `names`, `progress`: See [`run`](@ref).

# Columns
- `chain`: The chain.
- `parameter`: The parameter.
- `point`: Which point.
- `value`: The value of the parameter there.
- `density`: The estimated density.
- `bandwidth`: h, before any widening.
- `draws`: The draws per chain that were used.
- `flags`: Why a result is NaN or needs care; 0 when clean.

# When it misleads
The bandwidth is that for independent draws from one mode: it blurs close modes, and leaves bumps in a chain that
mixes slowly. Mass spills over the edge of a bounded parameter.
"""
function density(
    draws;
    smoothing = nothing, bandwidth = nothing, points = nothing, lower = nothing, upper = nothing, at = nothing,
    skip = nothing, skip_fraction = nothing, thin = nothing, chains = nothing, parameters = nothing, options...,
)::MCDiag.Table
    return MCDiag.run(
        draws, "density";
        smoothing, bandwidth, points, lower, upper, at, skip, skip_fraction, thin, chains, parameters, options...,
    )
end

@public chain_divergence

"""
    MCDiag.chain_divergence(draws; method, scope, cutoff, smoothing, transform, simulations, seed, options...) ->
        Table

How far apart the densities of every two chains are, and which chains go together. Dixit & Roy (2017), Tool 1, as
given by Roy (2020), section 2.7.

With p and q the kernel estimates of two chains, as in `density`: `kl` is (KL(p|q) + KL(q|p))/2, `hellinger` is
sqrt(1 - integral of sqrt(pq)), at most 1, and `l1` is the integral of |p - q|, at most 2 and twice the total
variation. Marginal distances are found by quadrature, in O(n log n). A joint one in d parameters has the bandwidth
s (4/((d + 2)n))^(1/(d + 4)) on each axis, a pilot estimate from at most 4096 evenly spaced draws, and is a mean
over points simulated from both estimates. If a chain has a draw more than 6s from its median, `auto` first replaces
that parameter by the normal scores of all chains pooled, which changes no true distance and makes heavy tails
harmless. If a chain repeats one value in more than 5% of its draws, all chains take s from the pooled draws. Chains
that are linked by distances within the cut-off form a cluster. Parameters that are linearly dependent, or as many
as the draws, have no joint density: the joint distance is then flagged singular, and a note names those to leave
out.

Tool 1 is `largest_distance` for `kl`. The chains agree if it is within the cut-off; if not, the clusters show which
went where. Unlike R-hat it sees differences in shape, and `joint` sees differences in dependence. The default
cut-offs are the distances between two normals 0.35 standard deviations apart.

Needs 2 chains of 4 draws. A row per parameter and pair of chains, or pair of chains if joint.

# Keywords
- `method`: Which distance. (one of kl, hellinger, l1; default: kl)
- `scope`: Each parameter by itself, or all `parameters` at once. (one of marginal, joint; default: marginal)
- `cutoff`: The largest distance at which two chains agree. (a number above 0; default: 0.06 for kl, 0.12 for
  hellinger, 0.28 for l1)
- `smoothing`: Whether kernels widen where the draws are sparse, or all have one bandwidth. (one of adaptive, fixed;
  default: adaptive)
- `transform`: When to replace draws by their normal scores. (one of auto, none, normal\\_scores; default: auto)
- `simulations`: For `joint`: the points to draw from each chain's estimate. (a whole number from 1; default: 1000)
- `seed`: The seed of the random numbers. (a whole number from 0; default: 1)
- `skip`, `skip_fraction`, `thin`, `chains`, `parameters`, `names`, `progress`: See [`run`](@ref).

# Columns
- `parameter`: The parameter; NaN for a joint distance.
- `chain`: One chain of the pair.
- `other_chain`: The other.
- `distance`: The distance between them.
- `agree`: Whether it is within the cut-off.
- `cluster`: The cluster of `chain`. Clusters are in the order of their first chains.
- `other_cluster`: The cluster of `other_chain`.
- `clusters`: How many clusters there are.
- `largest_distance`: The largest distance of any pair.
- `ranked`: Whether normal scores were used; if joint, for any parameter.
- `draws`: The draws per chain that were used.
- `flags`: Why a result is NaN or needs care; 0 when clean.

# When it misleads
Chains that are all stuck in the same mode agree. The cut-off is no test: it needs a large effective sample. One in
twenty pairs of converged normal chains has a `kl` above about 0.023 with 500 independent draws, 0.007 with 2000,
0.05 with 2000 of autocorrelation 0.9, and 0.06 with 500 in two dimensions. Beyond a few parameters the joint
distance is large for any chains. Adaptive kernels thicken the tails, which takes 8% off the `kl` between normals
whose sds differ by a quarter. Between chains that hardly overlap, `kl` rests on the tails of the kernels and says
only that they are far apart: for normals 10 standard deviations apart it is 50, but about 12 by `adaptive` and 400
by `fixed` smoothing of 2000 draws. On normal scores such chains touch, so `hellinger` and `l1` stay short of their
limits. With `transform` = `none`, one outlier can make `kl` as large as you like. With any transform, so can a rare
value of a few-valued parameter that one chain has drawn and another has not: use `hellinger` or `l1` for rare
indicators and counts.
"""
function chain_divergence(
    draws;
    method = nothing, scope = nothing, cutoff = nothing, smoothing = nothing, transform = nothing,
    simulations = nothing, seed = nothing, skip = nothing, skip_fraction = nothing, thin = nothing,
    chains = nothing, parameters = nothing, options...,
)::MCDiag.Table
    return MCDiag.run(
        draws, "chain_divergence";
        method, scope, cutoff, smoothing, transform, simulations, seed, skip, skip_fraction, thin, chains,
        parameters, options...,
    )
end
