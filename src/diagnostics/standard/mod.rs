//! Today's standard summary, after Vehtari, Gelman, Simpson, Carpenter & Bürkner (2021).

pub mod ess;
pub mod hdi;
pub mod hmc;
pub mod mcse;
pub mod nested_rhat;
pub mod pareto;
pub mod rank_histogram;
pub mod rhat;
pub mod summary;
pub mod trace;
