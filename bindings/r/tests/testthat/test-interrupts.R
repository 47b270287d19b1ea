# The routine is called directly, with the signal already pending, so that it is the library's callback that notices.
interrupt_routine <- function(...) {
  call <- as.call(list(.Call, ...))
  has_returned <- FALSE
  caught <- tryCatch(
    {
      tools::pskill(Sys.getpid(), tools::SIGINT)
      eval(call)
      has_returned <- TRUE
      Sys.sleep(1)
    },
    interrupt = identity
  )
  inherits(caught, "interrupt") && !has_returned
}

test_that("an interrupt cancels a diagnostic or a check, and leaves the handles usable", {
  x <- example_draws(5000)
  draws <- mcd_draws_merge(x)
  expect_true(interrupt_routine(mcdiag:::C_run, draws, "summary", .Call(mcdiag:::C_options_new)))
  expect_identical(mcd_summary(draws), mcd_summary(x))

  monitor <- mcd_monitor_new()
  expect_true(interrupt_routine(mcdiag:::C_monitor_check, monitor, draws, FALSE))
  expect_identical(mcd_table_notes(mcd_monitor_status(monitor)), "Nothing has been checked yet.")
  expect_identical(mcd_monitor_check(monitor, draws), "targets_met")
})

test_that("a signal from outside ends a call that would take hours, on one thread or two", {
  x <- example_draws(2e5)
  before <- mcd_threads()
  on.exit(mcd_set_threads(before))
  for (threads in 1:2) {
    mcd_set_threads(threads)
    caught <- tryCatch(
      {
        system(sprintf("(sleep 0.5; kill -INT %d) &", Sys.getpid()))
        mcd_trajectory(x, "summary", step = 1)
      },
      interrupt = identity
    )
    expect_s3_class(caught, "interrupt")
  }
})

test_that("an interrupt ends a run, with the draws so far in the caller's handle", {
  draws <- mcd_draws_new(2, 1)
  step <- function(n) {
    if (mcd_draws_n_draws(draws)[1] > 0) {
      tools::pskill(Sys.getpid(), tools::SIGINT)
      await_interrupt()
    }
    list(rnorm(n), rnorm(n, 10))
  }
  expect_s3_class(tryCatch(mcd_run_until(step, draws = draws), interrupt = identity), "interrupt")
  expect_identical(mcd_draws_n_draws(draws), c(100, 100))
})
