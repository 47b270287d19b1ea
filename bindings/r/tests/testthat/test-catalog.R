diagnostics <- mcd_catalog_diagnostics()

test_that("every diagnostic has a function with exactly its options", {
  for (row in seq_len(nrow(diagnostics))) {
    name <- diagnostics$name[row]
    arguments <- names(formals(getExportedValue("mcdiag", paste0("mcd_", name))))
    expected <- c(if (diagnostics$min_chains[row] > 0) "x", mcd_catalog_options(name)$name, "...")
    expect_identical(sort(arguments), sort(expected), label = name)
  }
})

test_that("every kind of option and column is one that the package converts", {
  kinds <- function(listing) unique(unlist(lapply(diagnostics$name, function(name) listing(name)$kind)))
  options <- c("number", "numbers", "count", "boolean", "choice", "text", "indices", "parameters", "draws", "model")
  expect_identical(setdiff(kinds(mcd_catalog_options), options), character())
  columns <- c("number", "count", "boolean", "index", "parameter", "flags", "text")
  expect_identical(setdiff(kinds(mcd_catalog_columns), columns), character())
})

test_that("every diagnostic has a help page with an example that calls it and runs", {
  pages <- tools::Rd_db("mcdiag")
  pdf(NULL)
  on.exit(dev.off())
  for (name in paste0("mcd_", diagnostics$name)) {
    script <- tempfile()
    tools::Rd2ex(pages[[paste0(name, ".Rd")]], script)
    code <- if (file.exists(script)) parse(script)
    expect_true(name %in% all.names(code), label = paste("an example of", name, "in its entry"))
    set.seed(1)
    expect_silent(capture.output(source(exprs = code, local = new.env(), print.eval = TRUE)))
  }
})

test_that("the rules and flags are listed", {
  expect_true(all(c("rhat_ess", "fixed_width") %in% mcd_catalog_rules()$name))
  expect_identical(subset(mcd_catalog_rule_options("fixed_width"), required)$name, "epsilon")
  expect_identical(subset(mcd_catalog_flags(), name == "constant")$value, 2)
  expect_false(any(grepl("0-based", mcd_catalog_options("rhat")$valid)))
})

test_that("no export masks anything, and the versions agree", {
  expect_true(all(startsWith(getNamespaceExports("mcdiag"), "mcd_")))
  expect_identical(mcd_version(), format(packageVersion("mcdiag")))
  expect_true(mcd_simd() %in% c("avx512", "avx2", "sse4.2", "portable"))
})
