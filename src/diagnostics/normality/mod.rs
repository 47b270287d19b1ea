//! Control of the central limit theorem across parallel chains (Chauveau & Diebolt 1998).

pub mod chain_normality;
pub mod normality_control;
mod occupation;
pub mod partition;
