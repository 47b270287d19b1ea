test_that("the terminal's tables are the library's diagnostics of its trace", {
  elements <- list(
    mu = "mu", grid = sprintf("grid[%d,%d]", 1:2, rep(1:3, each = 2)), gappy = sprintf("gappy[%d]", 1:3),
    "theta[2:3]" = c("theta[2]", "theta[3]")
  )
  for (case in list(c(chains = 3, thin = 2), c(chains = 1, thin = 1))) {
    requests <- unlist(lapply(names(elements), monitors, c("trace", types), case[["thin"]]))
    run <- run_terminal(case[["chains"]], c(requests, "update 4500", "coda *, stem(out_)"))
    traces <- rjags::jags.samples(new_model(case[["chains"]]), names(elements), 4500, case[["thin"]])
    written <- coda::read.coda(file.path(run$folder, "out_chain1.txt"), file.path(run$folder, "out_index.txt"),
                               quiet = TRUE)
    expect_printed(c(written[, "mu"]), traces$mu[1, , 1])

    expected <- unlist(lapply(names(elements), function(node) {
      lapply(unname(expected_of(traces[[node]])), function(values) {
        rows <- if (colnames(values)[1] %in% c("verdict", "warmup")) node else elements[[node]]
        setNames(c(values), sprintf("%s(%s)", rep(colnames(values), each = length(rows)), rows))
      })
    }))
    # It leaves missing values out.
    expected <- expected[!is.na(expected)]
    printed <- read_values(run, "out_")
    expect_identical(names(printed), names(expected))
    expect_printed(printed, unname(expected))
  }
})

test_that("before any iteration the values are missing, and the run goes on", {
  run <- run_terminal(2, c(monitors("mu", types), "coda *, stem(before_)", "update 50", "coda *, stem(after_)"))
  expect_identical(read_values(run, "before_"), c("verdict(mu)" = 0, "warmup(mu)" = 0))
  expect_length(read_values(run, "after_"), 21)
})

test_that("monitors can be cleared, and the module unloaded and loaded again", {
  run <- run_terminal(2, c(
    monitors("mu", types[3:4]), "update 20", "monitor clear mu, type(mcdiag_rhat)", "unload mcdiag", "update 20",
    "load mcdiag", monitors("mu", types[5]), "update 20", "coda *, stem(out_)"
  ))
  expect_identical(names(read_values(run, "out_")), c("ess(mu)", "mcse(mu)"))
})

test_that("a monitor that runs out of memory says so, and the model lives on", {
  model <- "model { mu ~ dnorm(0, 1)\n wide <- rep(mu, 20000) }"
  script <- c(
    "load mcdiag", "model in wide.bug", "compile", "initialize", monitors("wide", "mcdiag_summary"),
    monitors("mu", "mcdiag_ess"), "update 2000", "coda *, stem(out_)", "exit"
  )
  run <- run_in_folder(
    "ulimit -v 300000 && OPENBLAS_NUM_THREADS=1 jags script", list(wide.bug = model, script = script)
  )
  expect_match(run$output, "The mcdiag_summary monitor of wide gives missing values: out of memory")
  expect_identical(names(read_values(run, "out_")), "ess(mu)")
})

test_that("the module keeps the library's symbols to itself", {
  symbols <- system2("nm", c("--dynamic", shQuote(file.path(modules, "mcdiag.so"))), stdout = TRUE)
  expect_true(any(grepl("jags", symbols)))
  expect_false(any(grepl("mcd_|mcdiag|rust", symbols)))
})
