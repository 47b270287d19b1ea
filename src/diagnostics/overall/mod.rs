//! The judge of a run, which `assess` and the stopping rules share.

pub mod advice;
pub mod assess;
pub mod chance;
mod copies;
pub mod disagreement;
pub mod fault;
pub mod run;
pub mod sampler;
pub mod slow;
pub mod verdict;
