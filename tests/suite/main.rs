//! Tests of the library through its C ABI. Simulations are seeded.

#![allow(clippy::print_stderr)]

mod awkward;
mod bounds;
mod c_programs;
mod correlation;
mod density;
mod files;
mod interface;
mod kernel;
mod layers;
mod markov;
mod normality;
mod overall;
mod precision;
mod reference;
mod report;
mod samplers;
mod scale_reduction;
mod score;
mod sequences;
mod single_chain;
mod standard;
mod stopping;
mod support;
mod target;
