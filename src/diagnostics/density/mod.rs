//! Density estimates, and distances between chains.
