# The draws of a handle, as R's own objects.

# The `n_draws` draws after `skip` of some chains, as an iterations x chains x variables array.
copy_chains <- function(draws, chains, skip, n_draws) {
  names <- mcd_draws_names(draws)
  values <- .Call(C_draws_copy, draws, chains - 1, skip, n_draws)
  dim(values) <- c(n_draws, length(chains), length(names))
  dimnames(values) <- list(iteration = NULL, chain = NULL, variable = names)
  values
}

draws_to_skip <- function(draws, keep_warmup) if (check_flag(keep_warmup, "keep_warmup")) 0 else mcd_draws_warmup(draws)

as.array.mcd_draws <- function(x, ..., keep_warmup = TRUE) {
  skip <- draws_to_skip(x, keep_warmup)
  lengths <- pmax(mcd_draws_n_draws(x) - skip, 0)
  if (min(lengths) < max(lengths)) {
    raise("unsuitable_draws", "chains that differ in length make no array; as.data.frame() keeps them whole")
  }
  copy_chains(x, seq_along(lengths), skip, lengths[1])
}

as.data.frame.mcd_draws <- function(x, ..., keep_warmup = TRUE) {
  skip <- draws_to_skip(x, keep_warmup)
  lengths <- pmax(mcd_draws_n_draws(x) - skip, 0)
  names <- mcd_draws_names(x)
  chains <- lapply(seq_along(lengths), function(chain) {
    matrix(copy_chains(x, chain, skip, lengths[chain]), lengths[chain], length(names), dimnames = list(NULL, names))
  })
  data.frame(
    .chain = rep(seq_along(lengths), lengths), .iteration = sequence(lengths), do.call(rbind, chains),
    check.names = FALSE
  )
}

as.array.mcd_stopped_run <- function(x, ...) as.array(x$draws, ...)

as.data.frame.mcd_stopped_run <- function(x, ...) as.data.frame(x$draws, ...)
