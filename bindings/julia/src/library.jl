# Calling the library, and its settings for the whole process.

@public library_path version set_threads threads simd

const LIBRARY = Ref(C_NULL)

# A library that was opened during precompilation would come back as null.
function __init__()::Nothing
    LIBRARY[] = find_library(dirname(@__DIR__))
    return nothing
end

@noinline function lookup(name::Symbol)::Ptr{Cvoid}
    found = Libdl.dlsym(LIBRARY[], name; throw_error = false)
    found === nothing && error("$(library_path()) lacks `$name`, so it is older than MCDiag: build or install it again")
    return found
end

@inline function address(cache::Base.RefValue{Ptr{Cvoid}}, name::Symbol)::Ptr{Cvoid}
    cache[] == C_NULL && (cache[] = lookup(name))
    return cache[]
end

"As `@ccall`, for a function of the library: `@library mcd_threads()::Csize_t`."
macro library(expression::Expr)
    call, result = expression.args
    name, arguments = call.args[1], call.args[2:end]
    types = Expr(:tuple, (argument.args[2] for argument in arguments)...)
    values = (argument.args[1] for argument in arguments)
    return esc(:(ccall(address($(Ref(C_NULL)), $(QuoteNode(name))), $result, $types, $(values...))))
end

"As `@library`, for a function that returns an error, which is thrown."
macro checked(call::Expr)
    return esc(:(check(@library $call::Ptr{Cvoid})))
end

function copied(values::Ptr{Float64}, count::Integer)::Vector{Float64}
    return Float64[unsafe_load(values, index) for index in 1:Int(count)]
end

"The texts that `text_at` gives for 0, 1 and so on, up to the first NULL."
function texts(text_at::Function)::Vector{String}
    found = String[]
    while (text = text_at(length(found))) != C_NULL
        push!(found, unsafe_string(text))
    end
    return found
end

"""
    MCDiag.library_path() -> String

The file of the library in use. It is the one that the environment variable `MCDIAG_LIBRARY` names, else the one that
`Pkg.build("MCDiag")` made, else one that `make install` installed.
"""
library_path()::String = Libdl.dlpath(LIBRARY[])

"""
    MCDiag.version() -> VersionNumber

The version of the library in use, which is that of the package or later.
"""
version()::VersionNumber = VersionNumber(unsafe_string(@library mcd_version()::Cstring))

"""
    MCDiag.set_threads(count)

Set how many threads later calls may use: 1 starts none, and 0 (the default) means one per core. They are the library's
own, so `JULIA_NUM_THREADS` does not limit them. Results are the same for any count.
"""
set_threads(count::Integer)::Nothing = @checked mcd_set_threads(nonnegative("count", count)::Csize_t)

"""
    MCDiag.threads() -> Int

How many threads a call may use.
"""
threads()::Int = @library mcd_threads()::Csize_t

"""
    MCDiag.simd() -> String

The vector instructions that the library uses: "avx512", "avx2", "sse4.2" or "portable".
"""
simd()::String = unsafe_string(@library mcd_simd()::Cstring)
