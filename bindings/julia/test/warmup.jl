"Random-walk Metropolis, a chain for each start. The default target is the standard normal."
function random_walk(state = [50.0, -50, 40, 60], log_density = x -> -x^2 / 2)
    rng = MersenneTwister(1)
    return function (n)
        block = zeros(n, length(state))
        for draw in 1:n, chain in eachindex(state)
            proposal = state[chain] + 2.4 * randn(rng)
            log(rand(rng)) < log_density(proposal) - log_density(state[chain]) && (state[chain] = proposal)
            block[draw, chain] = state[chain]
        end
        return block
    end
end

"Four standard errors at the ESS of 400 that the default rule ensures. The draws' own MCSE would grow with a transient."
function is_standard_normal(draws; options...)
    found = only(MCDiag.summary(draws; columns = "mean,sd", options...))
    return abs(found.mean) < 4 / sqrt(400) && abs(found.sd - 1) < 4 / sqrt(2 * 400)
end

@testset "a badly started run gives the right answers, and says what it left out" begin
    draws, verdict, status = MCDiag.run_until(random_walk(); progress = false)
    warmup = MCDiag.n_warmup(draws)
    @test (verdict, only(status.skip), only(status.run_passed)) == (MCDiag.TARGETS_MET, warmup, true)
    @test is_standard_normal(draws) && !is_standard_normal(draws; skip = 0)
    @test only(MCDiag.assess(draws).run_passed) && !only(MCDiag.assess(draws; skip = 0).run_passed)
    @test any(occursin.("first $warmup draws", MCDiag.notes(MCDiag.summary(draws))))
    @test occursin("first $warmup draws", repr("text/html", MCDiag.report(draws)))
    @test endswith(repr(draws), "; the warm-up is the first $warmup)")
    @test MCDiag.n_warmup(round_trip(draws)) == MCDiag.n_warmup(copy(draws)) == warmup

    kept = Array(draws; keep_warmup = false)
    @test kept == Array(draws)[warmup+1:end, :, :]
    @test same(MCDiag.summary(kept), MCDiag.summary(draws))

    bounded = MCDiag.run_until(random_walk(); draws = MCDiag.Draws(4, 1; bounded = true), progress = false)
    @test is_standard_normal(bounded.draws)
end

@testset "a run remembers the `skip` of its rule" begin
    draws = MCDiag.run_until(random_walk(), :rhat_ess => (skip = 300,); progress = false).draws
    @test MCDiag.n_warmup(draws) == 300 && is_standard_normal(draws)
end

@testset "a monitor gives the kept draws of an array" begin
    monitor, x = MCDiag.Monitor(), random_walk()(3000)
    MCDiag.evaluate!(monitor, x)
    kept = MCDiag.kept_draws(monitor, x; names = [:mu])
    @test Array(kept)[:, :, 1] == x[only(MCDiag.status(monitor).skip)+1:end, :]
    @test names(kept) == ["mu"] && is_standard_normal(kept)
end

@testset "the warm-up on record can be set and cleared" begin
    draws = MCDiag.Draws(collect(1.0:10))
    @test MCDiag.n_warmup(draws) == 0
    @test vec(Array(MCDiag.set_warmup!(draws, 8); chain = 1, keep_warmup = false)) == [9, 10]
    @test size(Array(MCDiag.set_warmup!(draws, 20); keep_warmup = false)) == (0, 1, 1)
    @test size(Array(MCDiag.set_warmup!(draws, 0); keep_warmup = false)) == (10, 1, 1)
    @test_throws ArgumentError MCDiag.set_warmup!(draws, -1)
end

@testset "chains in separate modes end a run only if asked to" begin
    two_modes() = random_walk([-30.0, -30, 30, 30], x -> -(abs(x) - 20)^2 / 2)
    result = @test_logs (:warn, r"hopeless") MCDiag.run_until(two_modes(); stop_if_hopeless = true, progress = false)
    @test result.verdict == MCDiag.HOPELESS && !only(result.status.run_passed)
    max_draws = 2 * MCDiag.n_draws(result.draws)
    @test_logs (:warn, r"`max_draws` is spent") MCDiag.run_until(two_modes(); max_draws, progress = false)
end
