# The BUGS example "rats" from dispersed starts, with its monitors set before the first iteration.
rats <- source("../../../benches/posteriors/jags/rats.R", local = TRUE)$value
set.seed(1)
starts <- lapply(1:4, function(chain) c(rats$start(chain), .RNG.name = "base::Mersenne-Twister", .RNG.seed = chain))
watched <- c("alpha0", "beta.c", "sigma")

# From a million draws after a burn-in, whose own error is negligible here.
truth <- rbind(alpha0 = c(mean = 106.566, sd = 3.630), beta.c = c(6.1857, 0.10835), sigma = c(6.0905, 0.4642))

# Four standard errors at the ESS of 400 that the verdict ensures. The draws' own MCSE would grow with a transient.
expect_truth <- function(node, mean, sd) {
  testthat::expect_lt(abs(mean - truth[node, "mean"]) / truth[node, "sd"], 4 / sqrt(400), label = node)
  testthat::expect_lt(abs(sd / truth[node, "sd"] - 1), 4 / sqrt(2 * 400), label = node)
}

# Gives a function that reads the monitors of a type.
run_rats <- function() {
  model <- rjags::jags.model(textConnection(rats$model), rats$data, starts, n.chains = 4, n.adapt = 0, quiet = TRUE)
  read <- function(type) .Call("get_monitored_values", model$ptr(), type, PACKAGE = "rjags")
  for (type in c("trace", paste0("mcdiag_", c("summary", "bounded_summary", "verdict", "warmup")))) {
    for (node in watched) .Call("set_monitors", model$ptr(), node, list(NULL), list(NULL), 1L, type, PACKAGE = "rjags")
  }
  repeat {
    update(model, max(100, model$iter() %/% 10))
    stopifnot(model$iter() < 1e5)
    if (all(unlist(read("mcdiag_verdict")) == 1)) break
  }
  read
}

test_that("rjags stops with the posterior, though the trace is far from it", {
  read <- run_rats()
  for (node in watched) {
    for (type in c("mcdiag_summary", "mcdiag_bounded_summary")) {
      expect_truth(node, read(type)[[node]][1], read(type)[[node]][2])
    }
  }
  trace <- read("trace")$sigma
  expect_gt(sd(trace), 1.5 * truth["sigma", "sd"])
  expect_equal(read("mcdiag_summary")$sigma[1], mean(trace[1, -seq_len(read("mcdiag_warmup")$sigma), ]))
})

as_dump <- function(values) {
  sprintf('"%s" <- %s', names(values), vapply(values, function(value) {
    text <- paste(deparse(c(value), width.cutoff = 500, control = NULL), collapse = "")
    if (is.matrix(value)) sprintf("structure(%s, .Dim = c(%s))", text, toString(dim(value))) else text
  }, ""))
}

files <- c(setNames(lapply(starts, as_dump), paste0("init", 1:4)), list(
  rats.bug = rats$model, rats.R = as_dump(rats$data),
  setup.cmd = c(
    "load mcdiag", "model in rats.bug", "data in rats.R", "compile, nchains(4)",
    sprintf("parameters in init%d, chain(%d)", 1:4, 1:4), "initialize",
    monitors(watched, "mcdiag_verdict"), monitors(watched, "mcdiag_summary")
  )
))

test_that("so does the terminal's script, which says once what it left out", {
  driver <- shQuote(normalizePath("../../../examples/jags/until-converged"))
  run <- run_in_folder(paste(driver, "setup.cmd 100000"), files)
  values <- read_values(run, "CODA")
  for (node in watched) expect_truth(node, values[[sprintf("mean(%s)", node)]], values[[sprintf("sd(%s)", node)]])
  expect_match(run$output, paste0("warm-up of sigma: ", values[["warmup(sigma)"]], "\n.*Converged after"))
  expect_false(grepl("monitor of", run$output))
})

test_that("a monitor that leaves draws out says so, and does not repeat itself", {
  files$setup.cmd <- c(files$setup.cmd, "update 500", "coda *", "coda *", "exit")
  lines <- strsplit(run_in_folder("jags setup.cmd", files)$output, "\n")[[1]]
  expect_length(grep("mcdiag_summary monitor of sigma leaves out the first [1-9][0-9]* of 500 draws", lines), 1)
})
