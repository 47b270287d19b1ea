//! MCMC convergence diagnostics with a C ABI.
//!
//! The C interface is `include/mcdiag.h`. Rust callers have the same model in safe types:
//!
//! ```
//! let draws = mcdiag::Draws::new(2, 1)?;
//! for value in [1.0, 2.0, 3.0, 4.0] {
//!     draws.append(0, &[value])?;
//!     draws.append(1, &[value + 1.0])?;
//! }
//! let mut options = mcdiag::Options::new();
//! options.set_text("method", "unsplit")?;
//! let table = mcdiag::run(Some(&draws), "rhat", &options)?;
//! assert!((table.column("rhat").unwrap()[0] - 1.024695).abs() < 1e-6);
//! # Ok::<(), mcdiag::Error>(())
//! ```

// A module imports only from those listed after it.
#[allow(unsafe_code)]
#[doc(hidden)]
pub mod ffi;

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

pub use catalog::{report, run};
pub use draws::Draws;
pub use error::{Error, Result};
pub use flags::Flags;
pub use model::{Model, Reply};
pub use monitor::{Monitor, Verdict};
pub use options::Options;
pub use runtime::pool::{set_threads, threads};
pub use table::{Format, Table};
