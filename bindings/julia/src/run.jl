# Running a diagnostic. The function of each, in `diagnostics/`, comes here.

@public run

"""
    MCDiag.run(draws, diagnostic; names, progress, options...) -> Table

Run a diagnostic by name: `MCDiag.run(x, :rhat; method = :split)` is `MCDiag.rhat(x; method = :split)`. For one that
needs no draws, pass `nothing`. What follows holds for the function of every diagnostic.

# Draws
- An array of draws × chains × parameters. A matrix is draws × chains of one parameter, and a vector one chain. A
  strided array of `Float64`, such as a `view` or a `PermutedDimsArray`, is read where it is. Others are converted,
  `missing` to NaN.
- A named tuple or dictionary of such arrays: `(mu = x, theta = y)` has the parameters `mu`, `theta[1]` and so on.
- A [`Draws`](@ref).

# Keywords
- `names`: The names of an array's parameters, in place of "p1", "p2" and so on.
- `skip`: Leading draws to drop from each chain. Unless this or `skip_fraction` is set, most diagnostics drop the
  [warm-up on record](@ref n_warmup).
- `skip_fraction`: The leading share of the draws to drop. With `skip` too, the one that drops more applies.
- `thin`: Keep one draw in this many.
- `chains`: The indices of the chains to use.
- `parameters`: The indices or names of the parameters to use. The name `theta` also stands for every `theta[...]`.
- `progress`: A function that is told the share of the work that is done, from 0 to 1. It can cancel the call by
  throwing.

A matrix or a vector of points serves where rows are asked for. Indices count from 1, a symbol serves as a string, and
`nothing` leaves an option at its default. An option that is unknown or out of range throws an [`Error`](@ref). Ctrl-C
cancels a call.
"""
function run(draws::Any, diagnostic::Name; names::Union{Nothing,Names} = nothing, progress = nothing, options...)::Table
    return diagnose(draws, String(diagnostic), keywords(options), names, progress)
end

function diagnose(
    @nospecialize(x), diagnostic::String, given::Keywords, @nospecialize(names), @nospecialize(progress),
)::Table
    x === nothing || return with_draws(draws -> diagnose_handle(draws, diagnostic, given, progress), x, names)
    names === nothing || throw(ArgumentError("`names` applies only to an array of draws"))
    table = diagnose_handle(nothing, diagnostic, given, progress)
    # With no draws to carry ours, the parameters have the library's default names.
    if hasproperty(table, :parameter)
        table.name .= labels(row -> count_from_one(table.name[row]), Float64.(coalesce.(table.parameter, NaN)))
    end
    return table
end

function diagnose_handle(
    draws::Union{Nothing,Draws}, diagnostic::String, given::Keywords, @nospecialize(progress),
)::Table
    handle = cancellable(given, isempty(given) ? Table[] : listings(diagnostic, given), progress, draws) do options
        pointer = created() do out
            @checked mcd_run(something(draws, C_NULL)::Ptr{Cvoid}, diagnostic::Cstring, options::Ptr{Cvoid}, out::Out)
        end
        owned(TableHandle(pointer))
    end
    return read_table(handle)
end

"`trajectory` also takes the options of the diagnostic that it follows."
function listings(diagnostic::String, given::Keywords)::Vector{Table}
    own = listed_options(diagnostic)
    place = findfirst(==("diagnostic"), own.name)
    inner = place === nothing ? nothing : get(given, "diagnostic", own.default[place])
    return inner isa Name ? Table[listed_options(String(inner)), own] : Table[own]
end
