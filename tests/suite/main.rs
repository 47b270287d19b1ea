//! Tests of the library through its C ABI. Simulations are seeded.

mod awkward;
mod c_programs;
mod interface;
mod reference;
mod standard;
mod support;
