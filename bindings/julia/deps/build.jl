# Builds the library with cargo, unless MCDIAG_LIBRARY names one or a recent enough one is installed.
# MCDIAG_FROM_SOURCE=1 builds it all the same.

import Libdl
import Pkg

include("../src/locate.jl")
include("sources.jl")

const PACKAGE = dirname(@__DIR__)

function cargo()::String
    # Not the path that `which` gives, which may be that of rustup with the link resolved.
    Sys.which("cargo") === nothing || return "cargo"
    # Where rustup puts it. Editors and notebooks often start Julia without that folder on the PATH.
    home = get(ENV, "CARGO_HOME", joinpath(homedir(), ".cargo"))
    found = joinpath(home, "bin", Sys.iswindows() ? "cargo.exe" : "cargo")
    isfile(found) && return found
    error("MCDiag needs Rust's `cargo` to build its library. Install Rust and run `Pkg.build(\"MCDiag\")`, or set " *
          "the environment variable MCDIAG_LIBRARY to the path of $CARGO_NAME.")
end

function build(cargo::String, crate::String)::Nothing
    target = joinpath(crate, get(ENV, "CARGO_TARGET_DIR", "target"))
    features = `--no-default-features --features read,report`
    run(Cmd(`$cargo build --lib --release --locked $features --target-dir $target`; dir = crate))
    mkpath(dirname(built_library(PACKAGE)))
    # This removes the old file first, so a session that has it open goes on.
    cp(joinpath(target, "release", CARGO_NAME), built_library(PACKAGE); force = true)
    library = open_library(built_library(PACKAGE))
    library isa String && error(library)
    return nothing
end

function is_needed()::Bool
    (get(ENV, "MCDIAG_FROM_SOURCE", "") == "1" || isfile(built_library(PACKAGE))) && return true
    return chosen_library() === nothing && first_library(installed_libraries()) === nothing
end

if !is_needed()
    println("MCDiag will use the library that is there already.")
elseif is_crate(dirname(dirname(PACKAGE)))
    build(cargo(), dirname(dirname(PACKAGE)))
else
    program, package = cargo(), only(info for info in values(Pkg.dependencies()) if info.name == "MCDiag")
    mktempdir() do crate
        commit = export_crate(crate, package.tree_hash, package.git_revision)
        println("Building the library from commit $commit.")
        build(program, crate)
    end
end
