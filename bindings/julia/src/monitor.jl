# Deciding when a run may stop.

@public Monitor add_rule! check! evaluate! status kept_draws Verdict CONTINUE TARGETS_MET BUDGET_SPENT HOPELESS

@enum Verdict::Int32 CONTINUE = 0 TARGETS_MET = 1 BUDGET_SPENT = 2 HOPELESS = 3

"""
    MCDiag.Verdict

What [`check!`](@ref) tells a sampler: [`CONTINUE`](@ref), [`TARGETS_MET`](@ref), [`BUDGET_SPENT`](@ref) or, only with
`stop_if_hopeless`, [`HOPELESS`](@ref).
"""
Verdict

"A verdict: go on sampling."
CONTINUE

"A verdict: stop, since every rule holds."
TARGETS_MET

"A verdict: stop, since the draws or the time are used up. The targets are not met."
BUDGET_SPENT

"A verdict, only with `stop_if_hopeless`: stop, since more draws will not help. The targets are not met."
HOPELESS

const Rule = Union{Name,Pair{<:Name}}

"""
    MCDiag.Monitor(rules...; min_draws, max_draws, max_seconds, check_growth, check_every, stop_if_hopeless)

Stopping rules for one run, which must all hold at once. [`check!`](@ref) asks it whether to go on. Threads may share
it.

A rule is a name from [`catalog_rules`](@ref), or a pair of a name and its [options](@ref catalog_rule_options). With
none, `:rhat_ess` applies: R-hat is below 1.01, and bulk and tail ESS reach 100 per chain.

A rule finds the warm-up itself, unless it is given `skip` or `skip_fraction`. A stop puts the cut on record in the
[`Draws`](@ref), so that [`summary`](@ref) and its like leave it out: see [`n_warmup`](@ref).

# Keywords
Draws are counted per chain, by the shortest, with any warm-up that was appended.
- `max_draws`, `max_seconds`: Budgets, which stop the run whatever the rules say. Set one, since chains that never mix
  never meet a target. The clock starts now.
- `min_draws`: The targets are not met before this many. (default: 100)
- `check_growth`: The factor by which the run grows between evaluations of the rules. (default: 1.1)
- `check_every`: In place of that, a fixed number of draws between them.
- `stop_if_hopeless`: `true` to stop with [`HOPELESS`](@ref) once chains are copies, stuck or apart, a draw is not
  finite, or the sampler goes on diverging.

```julia
monitor = MCDiag.Monitor(:rhat_ess, :relative_sd => (epsilon = 0.02,); max_draws = 100_000)
```
"""
mutable struct Monitor <: Handle
    pointer::Ptr{Cvoid}

    Monitor(pointer::Ptr{Cvoid}) = owned(new(pointer))
end

release(monitor::Monitor) = @library mcd_monitor_free(monitor::Ptr{Cvoid})::Cvoid

function Monitor(
    rules::Rule...;
    min_draws = nothing, max_draws = nothing, max_seconds = nothing, check_growth = nothing, check_every = nothing,
    stop_if_hopeless = nothing, options...,
)
    given = keywords((; min_draws, max_draws, max_seconds, check_growth, check_every, stop_if_hopeless, options...))
    monitor = with_options(given) do options
        set_progress!(options, nothing)
        Monitor(created(out -> @checked mcd_monitor_new(options::Ptr{Cvoid}, out::Out)))
    end
    for rule in rules
        rule isa Pair ? add_rule!(monitor, first(rule); rule_options(rule)...) : add_rule!(monitor, rule)
    end
    return monitor
end

function rule_options((name, options)::Pair)
    options isa Variables && return pairs(options)
    throw(ArgumentError("the options of `$name` must be a named tuple, such as `(epsilon = 0.02,)` with its comma"))
end

"""
    MCDiag.add_rule!(monitor, rule; options...) -> monitor

Add a rule to a [`Monitor`](@ref), and withdraw any verdict. [`catalog_rule_options`](@ref) lists its options, which
include `skip`, `chains` and `parameters`.
"""
function add_rule!(monitor::Monitor, rule::Name; options...)::Monitor
    with_options(keywords(options), Table[catalog_rule_options(rule)]) do options
        @checked mcd_monitor_add_rule(monitor::Ptr{Cvoid}, String(rule)::Cstring, options::Ptr{Cvoid})
    end
    return monitor
end

"""
    MCDiag.check!(monitor, draws) -> Verdict

Whether to go on. Call it after every iteration: with a [`Draws`](@ref) it costs next to nothing, except when the
schedule has the rules evaluated. A verdict to stop stands from then on. `draws` may also be an array of the draws so
far, which cannot have the warm-up on record: use [`kept_draws`](@ref) then.
"""
function check!(monitor::Monitor, draws::Draws)::Verdict
    return disable_sigint() do
        verdict = Ref{Int32}(0)
        @checked mcd_monitor_check(monitor::Ptr{Cvoid}, draws::Ptr{Cvoid}, verdict::Ptr{Int32})
        Verdict(verdict[])
    end
end

function check!(monitor::Monitor, x::Any; names::Union{Nothing,Names} = nothing)::Verdict
    return with_draws(draws -> check!(monitor, draws), x, names)
end

"""
    MCDiag.evaluate!(monitor, draws) -> Verdict

As [`check!`](@ref), whatever the schedule says. It brings [`status`](@ref) up to date when a run ends between checks,
and puts the warm-up on record whatever the verdict.
"""
function evaluate!(monitor::Monitor, draws::Draws)::Verdict
    return disable_sigint() do
        verdict = Ref{Int32}(0)
        @checked mcd_monitor_evaluate(monitor::Ptr{Cvoid}, draws::Ptr{Cvoid}, verdict::Ptr{Int32})
        Verdict(verdict[])
    end
end

function evaluate!(monitor::Monitor, x::Any; names::Union{Nothing,Names} = nothing)::Verdict
    return with_draws(draws -> evaluate!(monitor, draws), x, names)
end

"""
    MCDiag.status(monitor) -> Table

What the last evaluation found, a row per rule. The first of its [`notes`](@ref) says why the run stops or goes on.

# Columns
- `rule`, `met`: Its name, and whether it holds.
- `criterion`, `value`, `threshold`: The quantity or guard that holds the rule up for longest, or is nearest to doing
  so.
- `parameter`: The parameter that has that value; `missing` if it belongs to them all.
- `draws_needed`: An estimate of the further draws per chain.
- `draws`: The draws per chain that the rule used.
- `next_check`: The chain length at which the next evaluation is due; `missing` once stopped.
- `flags`: Why the value is NaN or needs care.
- `skip`: The leading draws of each chain that the rule left out.
- `run_passed`: Whether [`assess`](@ref) passes the kept draws. Divergences fail it even where the targets are met. It is
  found at a stop, at the first check and by [`evaluate!`](@ref); otherwise it is `false`.
"""
status(monitor::Monitor)::Table = new_table(out -> @checked mcd_monitor_status(monitor::Ptr{Cvoid}, out::Out))

"""
    MCDiag.kept_draws(monitor, draws; names) -> Draws

New [`Draws`](@ref) with those that the last evaluation kept: the draws after the greatest `skip` of the
[`status`](@ref). Bounded draws still have all their batches, with the warm-up on record.
"""
function kept_draws(monitor::Monitor, x::Any; names::Union{Nothing,Names} = nothing)::Draws
    return with_draws(x, names) do draws
        new_draws(out -> @checked mcd_monitor_kept_draws(monitor::Ptr{Cvoid}, draws::Ptr{Cvoid}, out::Out))
    end
end

Base.broadcastable(monitor::Monitor) = Ref(monitor)

function Base.show(io::IO, monitor::Monitor)
    is_freed(monitor) && return print(io, "MCDiag.Monitor(finalized)")
    table = status(monitor)
    print(io, "MCDiag.Monitor(", join(table.rule, ", "), "): ", printable(notes(table)[1]))
end
