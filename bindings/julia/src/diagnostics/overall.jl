# Written from the catalog by `make generate`. Do not edit.

@public assess

"""
    MCDiag.assess(draws; max_rhat, min_ess, alpha, must_move, max_depth, options...) -> Table

Whether the draws can be used and, if not, what to do. Start here. Brooks & Gelman (1998), section 5; Vehtari,
Gelman, Simpson, Carpenter & Bürkner (2021).

`ess_bulk` and `ess_tail` fail below `min_ess` per chain. `rhat` fails above `max_rhat`, unless both ESS suffice and
an F test puts the difference between the half chains down to chance. `start` fails if `warmup` finds a transient.
`stray` fails if one of many chains is off by 0.3 sd and more than chance. `stuck` fails if a chain never moves,
unless the others mostly share its value. `copies` fails if two chains rise and fall together, as they do with one
seed. `slow` fails if the variance of batch means grows again after it has levelled off, does so for the ranks too,
and exceeds what the MCSE assumes. The tests share `alpha` among all parameters. Too few draws fail as `length`, and
a draw that is not finite as `finite`. Tails that `pareto` finds too heavy are named and flagged, and do not fail. A
parameter is not judged if it is constant, constant but for rounding, or NaN in every draw; nor are a sampler's own
columns, unless `parameters` lists them. From those, any divergence or an E-BFMI below 0.2 fails the run. An E-BFMI
below 0.3 is named, and so are depth hits in 1% of the draws.

`run_passed` is the verdict on the whole run, and the table's first note puts it in words. For a parameter that
fails, follow `advice`.

Needs 1 chain of 12 draws. A row per parameter.

# Keywords
- `max_rhat`: The limit on R-hat. (a number above 1; default: 1.01)
- `min_ess`: The least effective sample size per chain. (a number above 0; default: 100)
- `alpha`: The chance that the tests fail any parameter of a healthy run. (a number above 0 and below 1; default:
  0.001)
- `must_move`: Parameters that fail until they have moved, such as an indicator that seldom flips. Others that never
  move are named, and not judged. (indices or names; default: none)
- `max_depth`: The sampler's limit on the tree depth. (a whole number from 1; default: that of the Stan file which
  the chain was read from, or else 10)
- `skip`, `skip_fraction`, `thin`, `chains`, `parameters`, `names`, `progress`: See [`run`](@ref).

# Columns
- `parameter`: The parameter.
- `passed`: The verdict on the parameter. NaN if it is not judged.
- `rhat`: Rank-normalised split R-hat.
- `ess_bulk`: The bulk effective sample size.
- `ess_tail`: The tail effective sample size.
- `draws_needed`: Further draws per chain that should mend what failed. NaN if more would not help.
- `run_passed`: The verdict on the whole run, the same in each row: some parameter passed, none failed, and the
  sampler is sound.
- `draws`: The draws per chain that were used.
- `flags`: Why a result is NaN or needs care; 0 when clean.
- `failed`: The checks that failed, between `|`.
- `advice`: What is wrong, and what to do.
- `odd_chain`: The chain that is to blame, if only one is.

# When it misleads
Passing is not proof: chains that all miss a mode, or a sampler with the wrong target, pass. Start several chains
far apart. `draws_needed` is rough; it aims at 1.5 times the length that should just pass.
"""
function assess(
    draws;
    max_rhat = nothing, min_ess = nothing, alpha = nothing, must_move = nothing, max_depth = nothing,
    skip = nothing, skip_fraction = nothing, thin = nothing, chains = nothing, parameters = nothing, options...,
)::MCDiag.Table
    return MCDiag.run(
        draws, "assess";
        max_rhat, min_ess, alpha, must_move, max_depth, skip, skip_fraction, thin, chains, parameters, options...,
    )
end

@public warmup

"""
    MCDiag.warmup(draws; alpha, options...) -> Table

How many leading draws to drop: one cut for all chains and parameters. Our own, from the tests of Geweke (1992) and
the tail estimate of Hill (1975).

Each chain is cut into at most 128 cells. A parameter has a transient if the normal scores of the cells' means, or
of their spreads, differ between the first 1, 2, 4, ... cells and the second half, in all chains together or in one
alone. It also has one if a chain starts farther out than a power law through the later draws explains, and so
raises the variance by 2% or more. The transient ends at the first cell from which these tests pass, plus a quarter.
What is left after the latest such end is searched again. If the cut would pass half the run, the trend goes on to
its end, or the chains move like a random walk, none is found. Draws that are not finite count as warm-up only where
a chain starts with them. Sampler columns are left out unless `parameters` lists them. If one of them shows that the
sampler adapted its step size, the search starts where that ended, however late. The cost is linear in the draws.

Give `skip` to the other diagnostics. A monitor does this itself. If it is NaN and flagged as not found, the chains
are still drifting and must run longer.

Needs 1 chain of 12 draws. A row per parameter.

# Keywords
- `alpha`: The chance that a stationary run is cut. (a number above 0 and below 1; default: 0.01)
- `skip`, `skip_fraction`, `thin`, `chains`, `parameters`, `names`, `progress`: See [`run`](@ref).

# Columns
- `parameter`: The parameter.
- `skip`: The draws to drop from the start of each chain, the same in each row.
- `own_skip`: Those that this parameter alone calls for. NaN if it is still drifting, or is not judged.
- `odd_chain`: The chain that has this parameter's transient, if only one has.
- `draws`: The draws per chain that were used.
- `flags`: Why a result is NaN or needs care; 0 when clean.

# When it misleads
A cut of 0 does not show that the chains agree: chains that sit in different modes have no transient, and chains
that barely move show none. The cut is no finer than a cell.
"""
function warmup(
    draws;
    alpha = nothing, skip = nothing, skip_fraction = nothing, thin = nothing, chains = nothing,
    parameters = nothing, options...,
)::MCDiag.Table
    return MCDiag.run(
        draws, "warmup";
        alpha, skip, skip_fraction, thin, chains, parameters, options...,
    )
end

@public trajectory

"""
    MCDiag.trajectory(draws; diagnostic, step, window, options...) -> Table

Any other diagnostic, as it would have read while the run grew. Brooks & Gelman (1998), section 2.

Runs `diagnostic` on windows of the chains' common part that end at `step`, 2 `step` and so on, and at the last
draw. It also takes that diagnostic's options. The result has the columns of that diagnostic after `draws`, with its
own `draws` renamed `window_draws`, and the notes of the last window.

With the defaults, plot `psrf`, and the square roots of `pooled_variance` and `within_variance`, against `draws`.
The run has settled when the first stays near 1 and the other two level off together.

Needs 1 chain of 1 draw. A row per window and row of the inner diagnostic.

# Keywords
- `diagnostic`: The diagnostic to follow. (text; default: gelman\\_rubin)
- `step`: The draws between the ends of windows. (a whole number from 1; default: n/20, rounded up)
- `window`: Which of the draws up to its end a window holds. (one of second\\_half, all; default: second\\_half)
- `skip`, `skip_fraction`, `thin`, `chains`, `parameters`, `names`, `progress`: See [`run`](@ref).

# Columns
- `draws`: The draws per chain up to the end of the window.

# When it misleads
The windows overlap, so the curves are smoother than the evidence. A test that is repeated on many windows will
pass, or fail, on some by chance.
"""
function trajectory(
    draws;
    diagnostic = nothing, step = nothing, window = nothing, skip = nothing, skip_fraction = nothing, thin = nothing,
    chains = nothing, parameters = nothing, options...,
)::MCDiag.Table
    return MCDiag.run(
        draws, "trajectory";
        diagnostic, step, window, skip, skip_fraction, thin, chains, parameters, options...,
    )
end
