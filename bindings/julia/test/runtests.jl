using Random: MersenneTwister
using Serialization: deserialize, serialize
using Test
import MCDiag

const TOPICS = [
    "catalog", "arrays", "options", "tables", "draws", "monitors", "warmup", "snapshots", "progress", "collection",
    "models", "files", "plots",
]

"The exception that `action` throws."
function caught(action)
    try
        action()
    catch thrown
        return thrown
    end
    error("nothing was thrown")
end

"Whether `action` throws an `MCDiag.Error` with this code, and these words in its message."
function refuses(action, code, words)
    thrown = caught(action)
    return thrown isa MCDiag.Error && thrown.code == code && occursin(words, thrown.message) || throw(thrown)
end

same(a::MCDiag.Table, b::MCDiag.Table) = propertynames(a) == propertynames(b) &&
    all(name -> isequal(getproperty(a, name), getproperty(b, name)), propertynames(a))

normal(size...; seed = 1) = randn(MersenneTwister(seed), size...)

function round_trip(object)
    buffer = IOBuffer()
    serialize(buffer, object)
    return deserialize(seekstart(buffer))
end

"Whatever was freed too soon is then overwritten."
function collect_and_scribble(_ = nothing)
    GC.gc()
    foreach(length -> fill(NaN, length), [8, 800, 2400, 2400])
    foreach(_ -> finalize(MCDiag.Draws(fill(NaN, 200, 4, 3))), 1:2)
end

@testset "MCDiag" begin
    @testset "$topic" for topic in (isempty(ARGS) ? TOPICS : ARGS)
        include("$topic.jl")
    end
end
