# The examples in the README and the manual. Each page is one session.

import Random

examples(page) = [found[1] for found in eachmatch(r"^```julia\n(.*?)^```$"ms, read(joinpath(ROOT, page), String))]

function run_page(page)
    session = Module()
    Random.seed!(1)
    mktempdir() do folder
        cd(() -> foreach(example -> include_string(session, example, page), examples(page)), folder)
    end
    return session
end

@testset "README" begin
    @test count(==('\n'), only(examples("README.md"))) == 9
    session = run_page("README.md")
    @test session.result.verdict == MCDiag.TARGETS_MET
    found = MCDiag.summary(session.result.draws)
    @test all(abs.(found.sd .- 1) .< 4 .* found.mcse_sd)
end

@testset "manual" begin
    session = run_page("docs/hosts/julia.md")
    @test session.result.verdict == MCDiag.TARGETS_MET
    # The sampler's target is the standard normal.
    found = MCDiag.summary(session.result.draws)
    @test MCDiag.n_warmup(session.result.draws) > 0
    @test all(abs.(found.mean) .< 4 .* found.mcse_mean)
    @test all(abs.(found.sd .- 1) .< 4 .* found.mcse_sd)
    @test MCDiag.check!(session.monitor, session.draws) == MCDiag.TARGETS_MET
end
