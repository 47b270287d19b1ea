# Handles that hold draws.

@public Draws n_draws n_chains n_params is_bounded set_names! n_warmup set_warmup!

"""
    MCDiag.Draws(n_chains, n_params; names, bounded = false, max_batches, cross_products)
    MCDiag.Draws(n_chains, names; ...)
    MCDiag.Draws(x; ...)

Chains that grow by `push!` and `append!`, and that every diagnostic takes in place of an array. They start empty, or as
a copy of `x`: an array of draws × chains × parameters, or a named tuple or dictionary of arrays. Chains may differ in
length, and threads may append while others run diagnostics.

With `bounded = true` they keep the moments of at most `max_batches` (2048) batches in place of the draws, so memory
does not grow with the run. The multivariate statistics then need `cross_products = true`, and a diagnostic that needs
the draws themselves names an alternative.

They have `size`, `names`, `Array`, `merge`, `copy`, [`save`](@ref) and `serialize`. The garbage collector frees them,
but does not know how large they are: `finalize(draws)` frees them at once, and must not run while they are in use.

```julia
draws = MCDiag.Draws(4, [:mu, :tau])
push!(draws, [0.3, 1.2]; chain = 1)
append!(draws, randn(1000, 4, 2))
MCDiag.summary(draws)
```
"""
mutable struct Draws <: Handle
    pointer::Ptr{Cvoid}
    "What a view reads. A view never outlives the call that it is made for, since an array can be resized."
    viewed::Union{Nothing,Strided{3}}
    "Held while names or notes are read or replaced, which frees the old ones."
    texts_lock::ReentrantLock

    Draws(pointer::Ptr{Cvoid}, viewed::Union{Nothing,Strided{3}} = nothing) = new(pointer, viewed, ReentrantLock())
end

release(draws::Draws) = @library mcd_draws_free(draws::Ptr{Cvoid})::Cvoid

const Names = Union{AbstractVector,Tuple}
const Variables = Union{NamedTuple,AbstractDict}

"The draws that `call` writes to its argument."
new_draws(call::Function)::Draws = owned(Draws(created(call)))

function Draws(
    n_chains::Integer, n_params::Integer;
    names::Union{Nothing,Names} = nothing, bounded::Bool = false, max_batches = nothing, cross_products = nothing,
)
    chains, params = nonnegative("n_chains", n_chains), nonnegative("n_params", n_params)
    draws = if bounded
        with_options(keywords((; max_batches, cross_products))) do options
            new_draws(out -> @checked mcd_draws_new_bounded(
                chains::Csize_t, params::Csize_t, options::Ptr{Cvoid}, out::Out))
        end
    elseif max_batches === nothing && cross_products === nothing
        new_draws(out -> @checked mcd_draws_new(chains::Csize_t, params::Csize_t, out::Out))
    else
        throw(ArgumentError("`max_batches` and `cross_products` apply only with `bounded = true`"))
    end
    return set_names!(draws, names)
end

Draws(n_chains::Integer, names::Names; options...) = Draws(n_chains, length(names); names, options...)

function Draws(x::Union{AbstractArray,Variables}; names::Union{Nothing,Names} = nothing, options...)
    values, names = named_cube(x, names)
    return append_cube!(Draws(values.size[2], values.size[3]; names, options...), values)
end

named_cube(x::AbstractArray, names::Union{Nothing,Names}) = (cube(x), names)

function named_cube(x::Variables, names::Union{Nothing,Names})
    names === nothing || throw(ArgumentError("`names` is for arrays: these draws have names already"))
    values, names = stacked(x)
    return (cube(values), names)
end

function named_cube(x::Any, ::Any)
    throw(ArgumentError("draws must be an array of draws × chains × parameters, a named tuple or dictionary of " *
                        "arrays, or an MCDiag.Draws, but are a $(typeof(x))"))
end

"Call `use` with `x` as a handle, which for an array is a view."
function with_draws(use::Function, x::Any, names::Union{Nothing,Names} = nothing)
    if x isa Draws
        names === nothing || throw(ArgumentError("`names` is for arrays: name a handle with `MCDiag.set_names!`"))
        return use(x)
    end
    values, names = named_cube(x, names)
    return freeing(draws -> use(set_names!(draws, names)), view_of(values))
end

function view_of(x::Strided{3})::Draws
    pointer = created() do out
        @checked mcd_draws_view(
            x.pointer::Ptr{Float64}, x.size[1]::Csize_t, x.size[2]::Csize_t, x.size[3]::Csize_t,
            x.strides[1]::Cptrdiff_t, x.strides[2]::Cptrdiff_t, x.strides[3]::Cptrdiff_t, out::Out)
    end
    return Draws(pointer, x)
end

"""
    MCDiag.set_names!(draws, names) -> draws

Name the parameters, with strings or symbols. `nothing` gives the defaults: "p1", "p2" and so on. `names(draws)` reads
them.
"""
function set_names!(draws::Draws, names::Names)::Draws
    if length(names) != n_params(draws)
        throw(DimensionMismatch("there are $(n_params(draws)) parameters, but $(length(names)) names"))
    end
    strings = String[string(name) for name in names]
    lock(draws.texts_lock) do
        @checked mcd_draws_set_names(draws::Ptr{Cvoid}, strings::Ptr{Cstring}, length(strings)::Csize_t)
    end
    return draws
end

# The library's own defaults count from 0.
set_names!(draws::Draws, ::Nothing)::Draws = set_names!(draws, String["p$index" for index in 1:n_params(draws)])

function Base.names(draws::Draws)::Vector{String}
    return lock(draws.texts_lock) do
        GC.@preserve draws texts(index -> @library mcd_draws_name(draws::Ptr{Cvoid}, index::Csize_t)::Cstring)
    end
end

"""
    MCDiag.n_chains(draws) -> Int

The number of chains of a [`Draws`](@ref).
"""
n_chains(draws::Draws)::Int = @library mcd_draws_n_chains(draws::Ptr{Cvoid})::Csize_t

"""
    MCDiag.n_params(draws) -> Int

The number of parameters of a [`Draws`](@ref).
"""
n_params(draws::Draws)::Int = @library mcd_draws_n_params(draws::Ptr{Cvoid})::Csize_t

"""
    MCDiag.n_draws(draws[, chain]) -> Int

The number of draws in one chain of a [`Draws`](@ref), or in the shortest.
"""
function n_draws(draws::Draws, chain::Integer)::Int
    count = Ref{Csize_t}(0)
    @checked mcd_draws_n_draws(draws::Ptr{Cvoid}, chain_offset(draws, chain)::Csize_t, count::Ptr{Csize_t})
    return count[]
end

n_draws(draws::Draws)::Int = minimum(chain -> n_draws(draws, chain), 1:n_chains(draws))

"""
    MCDiag.is_bounded(draws) -> Bool

Whether a [`Draws`](@ref) keeps the moments of batches in place of the draws.
"""
is_bounded(draws::Draws)::Bool = (@library mcd_draws_is_bounded(draws::Ptr{Cvoid})::Int32) != 0

"""
    MCDiag.n_warmup(draws) -> Int

The leading draws of each chain that a [`Draws`](@ref) has on record as warm-up. A [`Monitor`](@ref) records them when
it stops a run. No draw is removed, but diagnostics that estimate or judge leave those out and say so in a note, unless
they are given `skip` or `skip_fraction`. Those that are about the start of a run, such as [`trace`](@ref), keep them.
`Array(draws; keep_warmup = false)` gives the others. Copies, merges and snapshots carry the record.
"""
n_warmup(draws::Draws)::Int = @library mcd_draws_warmup(draws::Ptr{Cvoid})::Csize_t

"""
    MCDiag.set_warmup!(draws, count) -> draws

Put the first `count` draws of each chain [on record as warm-up](@ref n_warmup). 0 clears the record.
"""
function set_warmup!(draws::Draws, count::Integer)::Draws
    @checked mcd_draws_set_warmup(draws::Ptr{Cvoid}, nonnegative("count", count)::Csize_t)
    return draws
end

Base.size(draws::Draws) = (n_draws(draws), n_chains(draws), n_params(draws))
Base.size(draws::Draws, dimension::Integer) = size(draws)[dimension]
Base.broadcastable(draws::Draws) = Ref(draws)

function chain_offset(draws::Draws, chain::Integer)::Int
    1 <= chain <= n_chains(draws) || throw(ArgumentError("`chain` must be from 1 to $(n_chains(draws)), but is $chain"))
    return chain - 1
end

function Base.show(io::IO, draws::Draws)
    is_freed(draws) && return print(io, "MCDiag.Draws(finalized)")
    shortest, longest = extrema([n_draws(draws, chain) for chain in 1:n_chains(draws)])
    counted(count::Int, noun::String) = "$count $noun" * (count == 1 ? "" : "s")
    print(io, "MCDiag.Draws(", shortest < longest ? "$shortest to " : "", counted(longest, "draw"), " × ")
    print(io, counted(n_chains(draws), "chain"), " × ", counted(n_params(draws), "parameter"))
    is_bounded(draws) && print(io, ", bounded")
    n_warmup(draws) > 0 && print(io, "; the warm-up is the first ", n_warmup(draws))
    print(io, ")")
end
