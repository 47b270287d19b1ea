//! MCMC convergence diagnostics with a C ABI.
//!
//! A sampler appends its draws to [`Draws`], and asks a [`Monitor`] when to stop. Each diagnostic is a function, such as
//! [`summary()`] or [`assess()`], with its options and its row in a module of the same name.
//!
//! ```
//! use mcdiag::{Draws, Monitor, MonitorOptions, Verdict, summary};
//! use rand::{RngExt, SeedableRng};
//!
//! // Metropolis on a standard normal, badly started.
//! let (mut states, mut random) = ([50.0, -50.0, 40.0, 60.0], rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(1));
//! let draws = Draws::new(states.len(), 1)?;
//! let monitor = Monitor::new(&MonitorOptions::new().max_draws(100_000))?;
//! while monitor.check(&draws)? == Verdict::Continue {
//!     for (chain, x) in states.iter_mut().enumerate() {
//!         let y: f64 = *x + random.random_range(-4.0..4.0);
//!         if random.random::<f64>() < ((*x * *x - y * y) / 2.0).exp() {
//!             *x = y;
//!         }
//!         draws.append(chain, &[*x])?;
//!     }
//! }
//! assert!(monitor.run_passed()?);
//! let rows = summary(&draws, &summary::Options::new())?;
//! assert!(rows[0].rhat < 1.01 && (rows[0].sd - 1.0).abs() < 0.2);
//! # Ok::<(), mcdiag::Error>(())
//! ```
//!
//! [`run`] and [`Options`] do the same by name, for a program that chooses at run time. The C interface is
//! `include/mcdiag.h`.
//!
//! # Features
//!
//! | Feature | Default | Gives |
//! |---|---|---|
//! | `read` | yes | the readers of Stan CSV, plain CSV and CODA |
//! | `report` | yes | SVG plots and the HTML report; [`Table::figure`] does not need it |
//! | `command` | yes | the `mcdiag` command |
//! | `ndarray` | no | a [`DrawsView`] of an `ndarray` array |

// Some of the core is there for the readers and the plots alone.
#![cfg_attr(not(all(feature = "read", feature = "report")), allow(dead_code, unused_imports))]

// A module imports only from those listed after it.
#[allow(unsafe_code)]
#[doc(hidden)]
pub mod ffi;

mod typed;

pub mod catalog;

mod monitor;

mod report;

#[doc(hidden)]
#[allow(missing_docs)]
pub mod workload;

mod options;

mod diagnostics;

mod io;

mod draws;

mod model;

mod numeric;

mod table;

mod labels;

mod runtime;

mod outcome;

mod error;
mod flags;

#[cfg(feature = "report")]
pub use catalog::report;
pub use catalog::run;
pub use draws::Draws;
pub use error::{Error, Result};
pub use flags::Flags;
pub use model::{Model, Reply};
pub use monitor::{Monitor, Verdict};
pub use options::Options;
pub use runtime::pool::{set_threads, threads};
pub use table::{Format, Table};
pub use typed::generated::*;
pub use typed::{DrawsView, Parameters, Results, Rule};
