example_draws <- function(...) {
  set.seed(1)
  mcdiag::mcd_example_draws(...)
}

# Runs R code in a new session, and gives its output.
in_new_session <- function(code) {
  script <- tempfile()
  on.exit(unlink(script))
  writeLines(c(deparse(call(".libPaths", .libPaths())), deparse(code)), script)
  system2(file.path(R.home("bin"), "Rscript"), shQuote(script), stdout = TRUE, stderr = TRUE, env = "R_TESTS=")
}

# Gives a signal time to arrive. Under valgrind, one that arrives inside Sys.sleep can crash R.
await_interrupt <- function() {
  end <- Sys.time() + 5
  while (Sys.time() < end) next
}
