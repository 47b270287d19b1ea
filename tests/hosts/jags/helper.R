modules <- Sys.getenv("JAGS_LIBS")
rjags::load.module("mcdiag", modules, quiet = TRUE)
reference <- dyn.load(file.path(modules, "reference.so"))$reference

summary_columns <- c(
  "mean", "sd", "median", "mad", "q5", "q95", "mcse_mean", "mcse_sd", "ess_bulk", "ess_tail", "rhat"
)
types <- paste0("mcdiag_", c("summary", "bounded_summary", "rhat", "ess", "mcse", "verdict", "warmup"))

new_model <- function(n_chains) {
  data <- new.env()
  source("data.R", local = data)
  inits <- lapply(seq_len(n_chains), function(chain) list(.RNG.name = "base::Mersenne-Twister", .RNG.seed = chain))
  rjags::jags.model("model.bug", as.list(data), inits, n.chains = n_chains, n.adapt = 0, quiet = TRUE)
}

# What each type of monitor should hold, by the library on the trace. Each is a matrix with a row per element.
expected_of <- function(trace) {
  lengths <- tail(dim(trace), 2)
  trace <- array(trace, c(length(trace) / prod(lengths), lengths))
  run <- function(column, diagnostic, is_bounded = TRUE, option = c("", ""), skip = warmup) {
    result <- .C(reference, trace, dim(trace), is_bounded, diagnostic, option, column, as.integer(skip),
                 out = double(nrow(trace)), code = 0L, NAOK = TRUE)
    stopifnot(result$code == 0)
    replace(result$out, is.na(result$out), NA)
  }
  warmup <- run("", "warmup", skip = 0)[1]
  bounded <- cbind(
    mean = run("mean", "summary", option = c("columns", "mean")),
    sd = run("sd", "summary", option = c("columns", "sd")),
    mcse = run("mcse", "asymptotic_variance"),
    ess = run("ess", "asymptotic_variance"),
    rhat_split = run("rhat", "rhat", option = c("method", "split"))
  )
  list(
    mcdiag_summary = do.call(cbind, Map(run, summary_columns, "summary", FALSE)),
    mcdiag_bounded_summary = bounded,
    mcdiag_rhat = bounded[, "rhat_split", drop = FALSE],
    mcdiag_ess = bounded[, "ess", drop = FALSE],
    mcdiag_mcse = bounded[, "mcse", drop = FALSE],
    mcdiag_verdict = cbind(verdict = run("", "verdict")[1]),
    mcdiag_warmup = cbind(warmup = warmup)
  )
}

nodes <- c("mu", "theta", "grid", "pair", "gappy", "coin", "fixed", "theta[2]", "grid[2,2:3]", "gappy[2:3]")

sample_all <- function(n_chains, n_iterations, thin = 1, monitored = nodes) {
  all_types <- rep(c("trace", types), each = length(monitored))
  rjags::jags.samples(new_model(n_chains), rep(monitored, length(types) + 1), n_iterations, thin, all_types)
}

expect_agreement <- function(samples) {
  for (node in names(samples$trace)) {
    expected <- expected_of(samples$trace[[node]])
    for (type in types) {
      testthat::expect_identical(c(samples[[type]][[node]]), c(expected[[type]]), label = paste(type, "of", node))
    }
  }
}

# Runs a shell command in a new folder that has the model and `files`, and gives that folder and the output.
run_in_folder <- function(command, files = list()) {
  folder <- tempfile()
  dir.create(folder)
  file.copy(c("model.bug", "data.R"), folder)
  for (name in names(files)) writeLines(files[[name]], file.path(folder, name))
  line <- paste("cd", shQuote(folder), "&&", command, "2>&1")
  output <- system(paste("sh -c", shQuote(line)), intern = TRUE, timeout = 300)
  testthat::expect_null(attr(output, "status"))
  list(folder = folder, output = paste(output, collapse = "\n"))
}

# A table that the terminal's `coda` wrote, as a named vector.
read_values <- function(run, stem) {
  table <- read.table(file.path(run$folder, paste0(stem, "table0.txt")), colClasses = c("character", "numeric"))
  setNames(table[[2]], table[[1]])
}

# With the seeds of `new_model`, so that rjags can give the same run with every digit.
run_terminal <- function(n_chains, commands) {
  chains <- seq_len(n_chains)
  inits <- sprintf('".RNG.name" <- "base::Mersenne-Twister"\n".RNG.seed" <- %d', chains)
  names(inits) <- paste0("init", chains)
  script <- c(
    "load mcdiag", "model in model.bug", "data in data.R", sprintf("compile, nchains(%d)", n_chains),
    sprintf("parameters in init%d, chain(%d)", chains, chains), "initialize", commands, "exit"
  )
  run_in_folder("jags script", c(as.list(inits), list(script = script)))
}

monitors <- function(node, of_types, thin = 1) sprintf("monitor %s, thin(%d) type(%s)", node, thin, of_types)

# The terminal writes six digits.
expect_printed <- function(printed, exact) {
  testthat::expect_length(printed, length(exact))
  testthat::expect_true(all(abs(printed - exact) <= 5e-6 * abs(exact)))
}
