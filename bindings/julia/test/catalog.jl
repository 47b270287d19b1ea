docstring(name) = join(join(doc.text) for doc in values(Docs.meta(MCDiag)[Docs.Binding(MCDiag, name)].docs))

@testset "$name has its function, with every option" for name in MCDiag.catalog_diagnostics().name
    diagnostic = getfield(MCDiag, Symbol(name))
    @test parentmodule(diagnostic) === MCDiag
    # A helper of the same name would share the function.
    @test all(method -> basename(dirname(String(method.file))) == "diagnostics", methods(diagnostic))
    options = MCDiag.catalog_options(name).name
    declared = maximum(method -> Base.kwarg_decl(method), collect(methods(diagnostic)))
    @test String.(declared[1:end-1]) == options
    # `run` keeps these for itself.
    @test isempty(options ∩ ["names", "progress"])
    text = docstring(Symbol(name))
    @test all(word -> occursin("`$word`", text), [options; MCDiag.catalog_columns(name).name])
end

@testset "every kind of option and column is one that the package knows" begin
    diagnostics = MCDiag.catalog_diagnostics().name
    @test reduce(∪, MCDiag.catalog_options(name).kind for name in diagnostics) ⊆
        ["number", "numbers", "count", "boolean", "choice", "text", "indices", "parameters", "draws", "model"]
    @test reduce(∪, MCDiag.catalog_columns(name).kind for name in diagnostics) ⊆
        ["number", "count", "boolean", "index", "parameter", "flags", "text"]
end

@testset "the functions that are written by hand have every option too" begin
    declared(f) = String.(reduce(∪, Base.kwarg_decl(method) for method in methods(f)))
    @test MCDiag.catalog_read_options().name ⊆ declared(MCDiag.read_draws)
    @test MCDiag.catalog_plot_options().name ⊆ declared(MCDiag.plot)
    @test MCDiag.catalog_report_options().name ⊆ declared(MCDiag.report) ∪ declared(MCDiag.assess)
end

@testset "listings" begin
    @test "relative_sd" in MCDiag.catalog_rules().name
    @test "epsilon" in MCDiag.catalog_rule_options(:fixed_width).name
    flags = MCDiag.catalog_flags()
    @test flags.value[flags.name .== "constant"] == [2]
    options = MCDiag.catalog_options(:rhat)
    @test options.valid[options.name .== "chains"] == ["a list of 1-based indices"]
    @test refuses(() -> MCDiag.catalog_options(:rhatt), :unknown_name, "did you mean `rhat`?")
end

@testset "no name is taken from Base or from the user" begin
    @test MCDiag.summary !== Base.summary && MCDiag.run !== Base.run
    @test !any(name -> name !== :MCDiag && Base.isexported(MCDiag, name), names(MCDiag; all = true))
    @test isempty(detect_ambiguities(MCDiag))
end

@testset "the library" begin
    @test MCDiag.version() >= MCDiag.PACKAGE_VERSION
    @test isfile(MCDiag.library_path())
    @test MCDiag.simd() in ["avx512", "avx2", "sse4.2", "portable"]
end
