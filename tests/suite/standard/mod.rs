mod ess;
mod hdi;
mod hmc;
mod mcse;
mod nested_rhat;
mod rhat;
mod summary;
