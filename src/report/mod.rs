//! Tables as pictures: an SVG plot of one, and an HTML page of several.
//!
//! A plot turns one parameter's rows into panels, whose size is bounded whatever the table holds. A figure lays
//! panels out, and plotters draws them.

mod axis;
mod canvas;
mod chart;
mod curves;
mod figure;
mod grid;
mod page;
mod panel;
mod part;
mod plot;
pub(crate) mod plots;
mod strips;
mod text;

pub(crate) use page::{Exhibit, Page, Run};
pub(crate) use plot::{PARAMETER_COUNTS, PlotOptions};
