"A sampler of 4 chains and 2 parameters that replays the same independent draws, however they are asked for."
function replay(x = normal(20_000, 4, 2))
    used = Ref(0)
    return n -> x[(used[] += n) - n + 1:used[], :, :]
end

@testset "a rule stops a run where theory says" begin
    # The half-width is 1.96/sqrt(4n), so it reaches 0.02 near n = 2401. The estimate of the variance from b batches
    # is off by about sqrt(2/b), a few percent here, and the schedule overshoots by up to 10%.
    step, draws = replay(), MCDiag.Draws(4, 2)
    monitor = MCDiag.Monitor(:fixed_width => (epsilon = 0.02, parameters = 2); max_draws = 20_000)
    while MCDiag.check!(monitor, draws) == MCDiag.CONTINUE
        append!(draws, step(1))
    end
    @test MCDiag.check!(monitor, draws) == MCDiag.TARGETS_MET
    @test 0.85 < MCDiag.n_draws(draws) / 2401 < 1.3
    found = only(MCDiag.status(monitor))
    @test (found.rule, found.met, found.parameter, found.name) == ("fixed_width", true, 2, "p2")
    @test found.next_check === missing
    @test startswith(repr(monitor), "MCDiag.Monitor(fixed_width): Stop: every rule holds")

    result = MCDiag.run_until(replay(), :fixed_width => (epsilon = 0.02, parameters = 2); progress = false)
    @test result.verdict == MCDiag.TARGETS_MET
    @test same(MCDiag.summary(result.draws), MCDiag.summary(draws))
    @test same(result.status, MCDiag.status(monitor))

    MCDiag.add_rule!(monitor, "fixed_width"; epsilon = 1e-6)
    @test MCDiag.check!(monitor, draws) == MCDiag.CONTINUE
end

@testset "budgets" begin
    apart, asked = replay(normal(500, 4, 2) .+ (1:4)'), Int[]
    result = @test_logs (:warn, r"`max_draws` is spent at 333") MCDiag.run_until(
        n -> apart(push!(asked, n)[end]); max_draws = 333, max_step = 20, names = [:a, :b], progress = false)
    @test result.verdict == MCDiag.BUDGET_SPENT
    @test (size(result.draws), names(result.draws), maximum(asked)) == ((333, 4, 2), ["a", "b"], 20)
    @test MCDiag.check!(MCDiag.Monitor(max_draws = 50), normal(50, 4) .+ (1:4)') == MCDiag.BUDGET_SPENT
end

@testset "a run that fails keeps its draws, and can go on" begin
    step, draws, monitor = replay(), MCDiag.Draws(4, 2; bounded = true), MCDiag.Monitor(min_draws = 500)
    failing(n) = MCDiag.n_draws(draws) < 200 ? step(n) : throw(InterruptException())
    @test_throws InterruptException MCDiag.run_until(failing, monitor; draws, max_step = 100, progress = false)
    @test MCDiag.n_draws(draws) == 200
    seen = []
    result = MCDiag.run_until(step, monitor; draws, progress = status -> push!(seen, status))
    @test result.draws === draws && result.verdict == MCDiag.TARGETS_MET
    @test same(seen[end], result.status)
end

@testset "the progress line" begin
    text = mktemp() do path, io
        redirect_stderr(() -> MCDiag.run_until(replay(), :rhat_ess => (min_ess = 300,); progress = true), io)
        read(seekstart(io), String)
    end
    @test occursin(r"\r100 draws per chain; \w+ of p\d is [\d.]+, target [\d.]+; about \d\d?0* more ", text)
    @test occursin(r"\rStop: every rule holds at \d+ draws per chain\. *\n$", text)
end

@testset "misuse" begin
    @test refuses(() -> MCDiag.Monitor(:relative_sdd), :unknown_name, "did you mean `relative_sd`?")
    @test refuses(() -> MCDiag.Monitor(:fixed_width), :invalid_option, "`epsilon`")
    @test refuses(() -> MCDiag.Monitor(max_drws = 5), :invalid_option, "did you mean `max_draws`?")
    @test occursin("comma", caught(() -> MCDiag.Monitor(:fixed_width => 0.02)).msg)
    @test caught(() -> MCDiag.run_until(n -> zeros(0, 4, 2); progress = false)).msg == "`step` returned no draws"
    @test_throws DimensionMismatch MCDiag.run_until(n -> zeros(n, 4, min(n, 2)); progress = false)
end

@testset "an evaluation does not wait for the schedule" begin
    monitor, x = MCDiag.Monitor(check_every = 5000), normal(1000, 4, 2)
    @test MCDiag.check!(monitor, x[1:10, :, :]) == MCDiag.check!(monitor, x) == MCDiag.CONTINUE
    @test MCDiag.evaluate!(monitor, x) == MCDiag.TARGETS_MET
end
