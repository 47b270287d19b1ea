# Streaming handles.

mcd_draws_new <- function(n_chains, n_params = length(names), names = NULL) {
  new_draws(n_chains, n_params, names, NULL)
}

mcd_draws_new_bounded <- function(n_chains, n_params = length(names), names = NULL, max_batches = NULL,
                                  cross_products = NULL) {
  bounds <- local_options(list(max_batches = max_batches, cross_products = cross_products))
  new_draws(n_chains, n_params, names, bounds)
}

new_draws <- function(n_chains, n_params, names, bounds) {
  draws <- .Call(C_draws_new, check_count(n_chains, "n_chains"), check_count(n_params, "n_params"), bounds)
  mcd_draws_set_names(draws, if (is.null(names)) default_names(n_params) else names)
  draws
}

check_draws <- function(draws) check_handle(draws, "mcd_draws", "draws")

mcd_draws_append <- function(draws, values, chain = NULL) {
  n_chains <- mcd_draws_n_chains(draws)
  n_params <- mcd_draws_n_params(draws)
  if (inherits(values, "mcd_draws")) raise("invalid_argument", "`values` cannot be a handle; see as.array()")
  is_one_draw <- n_params > 1 && is.atomic(values) && length(dim(values)) < 2 && !is.null(values)
  blocks <- if (is_one_draw) list(block(values, c(1, 1, length(values)), names(values))) else as_blocks(values)

  own <- list(n_params = n_params)
  for (block in blocks) {
    if (!is.null(block$names) && is.null(own$names)) own$names <- given_names(draws)
    check_same_variables(block, own, "`values`", "the handle")
  }
  chains <- target_chains(chain, n_chains, count_chains(blocks))
  append_blocks(draws, blocks, chains)
  invisible(draws)
}

# NULL if the handle has the default names.
given_names <- function(draws) {
  names <- .Call(C_draws_names, draws)
  if (names[1] != "p1" || !identical(names, default_names(length(names)))) names
}

target_chains <- function(chain, n_chains, n_given) {
  if (is.null(chain)) {
    if (n_given != n_chains) {
      raise(
        "invalid_argument", "`values` has ", counted(n_given, "chain"), ", but the handle has ", n_chains,
        "; say which with `chain`"
      )
    }
    return(seq_len(n_chains))
  }
  if (!are_whole(chain, 1, n_chains)) {
    raise("invalid_argument", "`chain` must be from 1 to ", n_chains, ", but is ", describe(chain))
  }
  if (length(chain) != n_given) {
    raise("invalid_argument", "`values` has ", counted(n_given, "chain"), ", but `chain` lists ", length(chain))
  }
  chain
}

mcd_draws_merge <- function(...) {
  if (...length() == 0) raise("invalid_argument", "there are no draws to merge")
  .Call(C_draws_merge, lapply(list(...), local_draws, environment()))
}

mcd_draws_condense <- function(x, max_batches = NULL, cross_products = NULL, max_draws = NULL) {
  bounds <- local_options(list(max_batches = max_batches, cross_products = cross_products, max_draws = max_draws))
  .Call(C_draws_condense, local_draws(x), bounds)
}

mcd_draws_set_names <- function(draws, names) {
  n_params <- mcd_draws_n_params(draws)
  if (!is.character(names) || anyNA(names) || length(names) != n_params) {
    raise("invalid_argument", "`names` must be ", counted(n_params, "string"), ", but is ", describe(names))
  }
  .Call(C_draws_set_names, draws, names)
  invisible(draws)
}

mcd_draws_names <- function(draws) .Call(C_draws_names, check_draws(draws))

mcd_draws_n_chains <- function(draws) length(mcd_draws_n_draws(draws))

mcd_draws_n_params <- function(draws) .Call(C_draws_n_params, check_draws(draws))

mcd_draws_n_draws <- function(draws) .Call(C_draws_lengths, check_draws(draws))

mcd_draws_is_bounded <- function(draws) .Call(C_draws_is_bounded, check_draws(draws))

mcd_draws_warmup <- function(draws) .Call(C_draws_warmup, check_draws(draws))

mcd_draws_set_warmup <- function(draws, n_draws) {
  .Call(C_draws_set_warmup, check_draws(draws), check_count(n_draws, "n_draws", least = 0))
  invisible(draws)
}

print.mcd_draws <- function(x, ...) {
  lengths <- mcd_draws_n_draws(x)
  names <- mcd_draws_names(x)
  cat(
    "<mcd_draws> ", counted(length(lengths), "chain"), " of ",
    if (min(lengths) < max(lengths)) paste(in_full(min(lengths)), "to "),
    counted(max(lengths), "draw"), if (mcd_draws_is_bounded(x)) ", in bounded memory",
    if (mcd_draws_warmup(x) > 0) paste0("; the warm-up is the first ", in_full(mcd_draws_warmup(x))), "\n",
    counted(length(names), "variable"), ": ", toString(encodeString(utils::head(names, 30)), width = 60), "\n",
    sep = ""
  )
  print_notes(mcd_draws_notes(x))
  invisible(x)
}
