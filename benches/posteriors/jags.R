# JAGS as a hurried user runs it: every draw is kept from the first, so its samplers never adapt and are Markov chains
# throughout. A definition gives `model`, `data`, the nodes to `monitor`, and `start`, from a chain's number to its
# initial values.

function(posterior, n_chains, ...) {
  compile <- function() {
    seeded <- function(chain) {
      c(posterior$start(chain), .RNG.name = "base::Mersenne-Twister", .RNG.seed = sample.int(.Machine$integer.max, 1))
    }
    code <- textConnection(posterior$model)
    on.exit(close(code))
    rjags::jags.model(code, posterior$data, lapply(seq_len(n_chains), seeded), n_chains, n.adapt = 0, quiet = TRUE)
  }
  draw <- function(model, draws) {
    rjags::adapt(model, 0, end.adaptation = TRUE)
    lapply(rjags::coda.samples(model, posterior$monitor, draws, progress.bar = "none"), as.matrix)
  }
  long_run <- function(draws) {
    model <- compile()
    update(model, posterior$draws, progress.bar = "none")
    draw(model, draws)
  }
  list(name = "JAGS", run = function(draws) draw(compile(), draws), long_run = long_run)
}
