//! Tables as pictures.
//!
//! A plot turns one parameter's rows into panels, whose size is bounded whatever the table holds. A figure is the
//! panels of several. `describe` gives it out as a table, `svg` draws it, and `page` puts many on an HTML page.

mod curves;
mod describe;
mod figure;
#[cfg(feature = "report")]
mod page;
mod panel;
mod part;
mod plot;
pub(crate) mod plots;
mod strips;
#[cfg(feature = "report")]
mod svg;
mod text;

#[cfg(feature = "report")]
pub(crate) use page::{Exhibit, Page, Run};
pub(crate) use plot::{PARAMETER_COUNTS, PlotOptions};
