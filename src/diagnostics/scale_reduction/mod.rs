//! Potential scale reduction: the family of Gelman and Rubin.
