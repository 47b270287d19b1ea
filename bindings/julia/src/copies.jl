# New arrays and handles from the draws of a handle.

@public condense

"""
    Array(draws::MCDiag.Draws; chain, keep_warmup = true)

A copy of the draws, as draws × chains × parameters. The chains must be equally long. With `chain`, that one alone, as
draws × parameters. `keep_warmup = false` leaves out the [warm-up on record](@ref n_warmup), as [`summary`](@ref) does.
A bounded handle has no draws to copy.
"""
function Base.Array(draws::Draws; chain::Union{Nothing,Integer} = nothing, keep_warmup::Bool = true)
    chains = chain === nothing ? (1:n_chains(draws)) : (chain:chain)
    shortest, longest = extrema([n_draws(draws, chain) for chain in chains])
    if shortest < longest
        throw(DimensionMismatch("the chains have $shortest to $longest draws, so copy each by `Array(draws; chain)`"))
    end
    skip = keep_warmup ? 0 : min(n_warmup(draws), shortest)
    # For a bounded handle, the library's refusal must come before the attempt to make room.
    count = is_bounded(draws) ? 0 : shortest - skip
    x = Array{Float64}(undef, count, length(chains), n_params(draws))
    GC.@preserve x for (place, chain) in enumerate(chains)
        first = pointer(x) + (place - 1) * count * sizeof(Float64)
        @checked mcd_draws_copy(
            draws::Ptr{Cvoid}, (chain - 1)::Csize_t, skip::Csize_t, count::Csize_t, first::Ptr{Float64},
            1::Cptrdiff_t, stride(x, 3)::Cptrdiff_t)
    end
    return chain === nothing ? x : dropdims(x; dims = 2)
end

"""
    MCDiag.condense(draws; names, max_batches, cross_products, max_draws) -> Draws

Bounded [`Draws`](@ref) from draws of any kind: a summary to send or keep, whose size does not grow with the run.
`max_draws` uses only so many leading draws of each chain. From draws that are bounded already, the smaller
`max_batches` applies; if that makes the batches larger, fewer than 32 draws at the end of a chain may be lost.
"""
function condense(
    x::Any; names::Union{Nothing,Names} = nothing, max_batches = nothing, cross_products = nothing, max_draws = nothing,
)::Draws
    return with_draws(x, names) do draws
        cancellable(keywords((; max_batches, cross_products, max_draws)), Table[], nothing) do options
            new_draws(out -> @checked mcd_draws_condense(draws::Ptr{Cvoid}, options::Ptr{Cvoid}, out::Out))
        end
    end
end

"""
    merge(draws::MCDiag.Draws, others::MCDiag.Draws...) -> MCDiag.Draws

New draws with the chains of all of these, in order. They must have the same names, and all be bounded alike or none.
Later appends to either side do not reach the other.
"""
function Base.merge(draws::Draws, others::Draws...)::Draws
    parts = Draws[draws, others...]
    pointers = Ptr{Cvoid}[Base.unsafe_convert(Ptr{Cvoid}, part) for part in parts]
    return GC.@preserve parts new_draws() do out
        @checked mcd_draws_merge(pointers::Ptr{Ptr{Cvoid}}, length(pointers)::Csize_t, out::Out)
    end
end

Base.copy(draws::Draws) = merge(draws)
