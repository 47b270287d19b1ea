# Driving a sampler until a monitor says to stop.

@public run_until

"""
    MCDiag.run_until(step, rules...; draws, names, max_step = 1000, progress, options...) -> (; draws, verdict, status)
    MCDiag.run_until(step, monitor; draws, names, max_step = 1000, progress)

Run a sampler until its [`Monitor`](@ref) says to stop. `step(n)` advances every chain by `n` draws and returns them, as
an array of draws × chains × parameters or a named tuple of arrays. `rules` and `options` are those of `Monitor`, but
`max_draws` is 100,000 unless you set it.

The result has the [`Draws`](@ref), the [`Verdict`](@ref) and the last [`status`](@ref). A warning says if the run ended
without meeting its targets. Let `step` return the warm-up too: the rules find where it ends, and the draws have it
[on record](@ref n_warmup), so that their summary, verdict and report leave it out. `status.run_passed` says whether
[`assess`](@ref) passes the kept draws, and `Array(result.draws; keep_warmup = false)` gives them.

# Keywords
- `draws`: The handle to append to, which may be bounded or hold an earlier part of the run. It keeps what was sampled
  if `step` throws or you press Ctrl-C. By default it is new, and `step(1)` gives its shape.
- `names`: The names of the parameters of a new handle.
- `max_step`: The most draws to ask for at once. `max_seconds` is looked at only between steps.
- `progress`: `true` to keep a line on `stderr` that says what the run is waiting for, or a function that gets the
  status after each step. By default the line is shown if `stderr` is a terminal.

```julia
result = MCDiag.run_until(:relative_sd => (epsilon = 0.05,); max_seconds = 60) do n
    randn(n, 4, 2)
end
result.verdict == MCDiag.TARGETS_MET && MCDiag.summary(result.draws)
```
"""
function run_until(
    step::Any, monitor::Monitor;
    draws::Union{Nothing,Draws} = nothing, names::Union{Nothing,Names} = nothing, max_step::Integer = 1000,
    progress = stderr isa Base.TTY,
)::NamedTuple
    max_step >= 1 || throw(ArgumentError("`max_step` must be at least 1, but is $max_step"))
    if draws === nothing
        draws = Draws(step(1); names)
    elseif names !== nothing
        throw(ArgumentError("`names` is for a new handle: name `draws` with `MCDiag.set_names!`"))
    end
    verdict = try
        drive!(draws, step, monitor, Int(max_step), progress)
    finally
        progress === true && println(stderr)
    end
    found = status(monitor)
    verdict == TARGETS_MET || @warn notes(found)[1]
    return (; draws, verdict, status = found)
end

function run_until(
    step::Any, rules::Rule...;
    draws = nothing, names = nothing, max_step = 1000, progress = stderr isa Base.TTY, max_draws = 100_000, options...,
)::NamedTuple
    return run_until(step, Monitor(rules...; max_draws, options...); draws, names, max_step, progress)
end

function drive!(draws::Draws, @nospecialize(step), monitor::Monitor, max_step::Int, @nospecialize(progress))::Verdict
    while true
        verdict, found = check!(monitor, draws), status(monitor)
        progress isa Bool ? progress && show_progress(draws, found, verdict) : progress(found)
        verdict == CONTINUE || return verdict
        before = n_draws(draws)
        append!(draws, step(Int(clamp(found.next_check[1] - before, 1, max_step))))
        n_draws(draws) > before || throw(ArgumentError("`step` returned no draws"))
    end
end

function show_progress(draws::Draws, status::Table, verdict::Verdict)::Nothing
    text = verdict == CONTINUE ? "$(n_draws(draws)) draws per chain" * waiting_for(status) : notes(status)[1]
    # A line that wraps could not be overwritten.
    room = displaysize(stderr)[2] - 1
    print(stderr, '\r', rpad(verdict == CONTINUE ? first(printable(text), room) : printable(text), room))
    return nothing
end

function waiting_for(status::Table)::String
    row = findfirst(!, coalesce.(status.met, false))
    (row === nothing || isempty(status.criterion[row])) && return ""
    isnan(status.value[row]) && return "; waiting for $(status.rule[row]) ($(status.criterion[row]))"
    needed = coalesce(status.draws_needed[row], NaN)
    forecast = isfinite(needed) ? @sprintf("; about %.0f more", round(needed; sigdigits = 2)) : ""
    subject = isempty(status.name[row]) ? "" : " of $(status.name[row])"
    gauge = "$(cell(status.value[row])), target $(cell(status.threshold[row]))"
    return "; $(status.criterion[row])$subject is $gauge$forecast"
end
