# The target is the standard normal, whose score is -x.
x = normal(200, 4, 2)
log_density(x) = -sum(abs2, x) / 2
log_normal(value, mean, variance) = -((value - mean)^2 / variance + log(2pi * variance)) / 2

@testset "scores from an array, a handle, a gradient or the density" begin
    expected = MCDiag.score(x; score = -x)
    @test expected.mean ≈ -MCDiag.summary(x).mean
    @test same(MCDiag.score(x; score = MCDiag.Draws(-x)), expected)
    @test same(MCDiag.score(MCDiag.Draws(x); score = big.(-x), progress = collect_and_scribble), expected)
    @test same(MCDiag.score(x; model = MCDiag.Model(gradient = x -> -x)), expected)
    @test same(MCDiag.score(x; model = (gradient = x -> (x .*= -1; Tuple(x)),)), expected)
    # Central differences are exact for a quadratic, but for rounding; the extremes of each chain get one-sided ones.
    @test MCDiag.score(x; model = log_density).mean ≈ expected.mean atol = 1e-6
    followed(; options...) = MCDiag.trajectory(x; diagnostic = :score, step = 200, window = :all, options...)
    @test followed(score = -x).mean == followed(model = (gradient = -,)).mean == expected.mean
end

@testset "a model of some of the parameters" begin
    padded = cat(x[:, :, 2], ones(200, 4), x[:, :, 1]; dims = 3)
    model = MCDiag.Model(2; gradient = x -> [-x[1], -2x[2]])
    @test MCDiag.score(padded; model, parameters = [3, 1]).mean ≈ -[1, 2] .* MCDiag.summary(x).mean
    @test repr(model) == "MCDiag.Model(2; gradient)"
end

@testset "a Hessian" begin
    information = [2 0.5; 0.5 1]
    expected = sum(point -> point' * (information \ point), eachrow(reshape(x, :, 2))) / 800
    @test MCDiag.score_joint(x; score = -x, information).quadratic ≈ [expected]
    @test MCDiag.score_joint(x; model = (gradient = -, hessian = _ -> -information)).quadratic ≈ [expected]
end

@testset "kernels" begin
    # A Gibbs sampler of two normals with correlation 0.6, whose first block is the second parameter.
    given(other, value) = log_normal(value, 0.6other, 0.64)
    target(x) = log_normal(x[1], 0, 1) + given(x[1], x[2])
    transition_density(from, to) = given(from[1], to[2]) + given(to[2], to[1])
    conditional_density(x, block) = block == 1 ? given(x[1], x[2]) : given(x[2], x[1])
    function transition_draw(rng, from)
        second = 0.6from[1] + 0.8randn(rng)
        return [0.6second + 0.8randn(rng), second]
    end

    # Roberts's statistic at time 1 is the mean of K(start, next)/target(next).
    expected = sum(chain -> exp(transition_density(x[1, chain, :], x[2, chain, :]) - target(x[2, chain, :])), 1:4) / 4
    @test MCDiag.roberts(x; model = (; log_density = target, transition_density), times = 1).dependence[1] ≈ expected
    model = (; log_density = target, conditional_density)
    @test MCDiag.roberts(x; model, times = 1, blocks = [2, 1]).dependence[1] ≈ expected

    distances(seed, draw) = MCDiag.total_variation(
        x[1:21, 1:2, :]; model = (; transition_density, transition_draw = draw), batch_size = 20, seed).distance
    @test distances(1, transition_draw) == distances(1, transition_draw) != distances(2, transition_draw)
    rng = MersenneTwister(1)
    own_generator(from, unused = nothing) = transition_draw(rng, from::Vector)
    @test all(distance -> 0 < distance < 1, distances(1, own_generator))
end

@testset "a Metropolis-Hastings proposal, and a density of minus infinity" begin
    # The target is half of the proposal. So half of the moves go to the same law, and the others stay apart.
    model = MCDiag.Model(
        log_density = x -> x[1] < 0 ? -Inf : log_density(x),
        proposal_density = (_, to) -> log_normal(to[1], 0, 1),
        proposal_draw = (rng, _) -> randn(rng),
    )
    found = only(MCDiag.total_variation(abs.(x[1:21, 1:2, 1]); model, batch_size = 20, simulations = 400))
    @test abs(found.distance - 0.5) < 4 * sqrt(0.25 / 800)
end

@testset "a drift function, without draws" begin
    # With V = x^2, this sampler has E V(next) = V/4 + 1. It is not random, so the limits are the means.
    model = MCDiag.Model(1; drift = x -> x[1]^2, transition_draw = x -> sqrt(x[1]^2 / 4 + 1))
    found = only(MCDiag.drift_constants(; model, starts = [[0], [1], [4]], simulations = 2))
    @test found.lambda ≈ 0.25 && found.b ≈ 1
    @test occursin("n_params", caught(() -> MCDiag.drift_constants(model = (drift = sum,), starts = 0:1)).msg)
end

@testset "an update from uniforms" begin
    # The first coordinate leaves 0 with probability 0.1 and 1 with 0.3, so it is 1 a quarter of the time.
    update(x, uniforms) = (only(uniforms) < (x[1] == 0 ? 0.1 : 0.7), 5)
    table = MCDiag.perfect_sample(model = MCDiag.Model(2; update), states = [0 5; 1 5], uniforms = 1, draws = 2000)
    @test (table.draw[1:3], table.parameter[1:3], table.name[1:3]) == ([1, 1, 2], [1, 2, 1], ["p1", "p2", "p1"])
    @test abs(sum(table.value[1:2:end]) / 2000 - 0.25) < 4 * sqrt(0.25 * 0.75 / 2000)
    @test all(==(5), table.value[2:2:end])
end

@testset "an exception comes back as itself" begin
    thrown, calls = DomainError(-1, "mine"), Ref(0)
    @test caught(() -> MCDiag.score(x; model = x -> (calls[] += 1) < 30 ? log_density(x) : throw(thrown))) === thrown
    @test calls[] == 30
    @test_throws BoundsError MCDiag.score(x; model = x -> x[3])
    @test_throws MethodError MCDiag.score(x; model = (x, y) -> 0.0)
    @test refuses(() -> MCDiag.score(x; model = x -> MCDiag.rhat(x; thin = 0)), :invalid_option, "`thin`")
end

@testset "a callback may collect garbage, yield and call the library" begin
    calls = Ref(0)
    function gradient(x)
        (calls[] += 1) % 400 == 1 && (collect_and_scribble(); yield())
        return -MCDiag.summary(reshape(x, 1, 1, :); columns = :mean).mean
    end
    @test MCDiag.score(normal(200, 4, 2); model = (; gradient)).mean == MCDiag.score(x; score = -x).mean
end

@testset "callbacks stay on the calling task, however large the draws" begin
    tasks = Set{Task}()
    MCDiag.score(normal(2000, 4, 5); model = (gradient = x -> (push!(tasks, current_task()); -x),))
    @test tasks == Set([current_task()])
end

@testset "misuse" begin
    @test caught(() -> MCDiag.score(x; model = (gradient = x -> [1.0],))).msg |>
        startswith("the model's `gradient` must return 2 real numbers, but returned a 1-element")
    @test occursin("a real number, but returned a Nothing", caught(() -> MCDiag.score(x; model = _ -> nothing)).msg)
    @test refuses(() -> MCDiag.roberts(x; model = log_density), :invalid_option, "transition_density")
    @test refuses(() -> MCDiag.rhat(x; model = log_density), :invalid_option, "unknown option `model`")
    @test_throws MCDiag.Error MCDiag.score(x; score = x[:, :, 1])
    @test_throws ArgumentError MCDiag.Model(log_density = 1.0)
    @test_throws ArgumentError MCDiag.score(x; model = "normal")
end
