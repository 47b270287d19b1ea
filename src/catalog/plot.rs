//! The plot that a table's entry gives it.

use super::{entries, find};
use crate::error::{Error, Result};
use crate::options::Options;
use crate::report::plots::{Follow, Plotted};
use crate::table::Table;

impl Table {
    /// The plot of this result, as an SVG document. [`crate::catalog::plot_options`] lists the options.
    ///
    /// ```
    /// let draws = mcdiag::Draws::new(1, 1)?;
    /// (0..100).try_for_each(|draw| draws.append(0, &[f64::from(draw).sin()]))?;
    /// let options = mcdiag::Options::new();
    /// let svg = mcdiag::run(Some(&draws), "trace", &options)?.plot(&options)?;
    /// assert!(svg.starts_with("<svg"));
    /// # Ok::<(), mcdiag::Error>(())
    /// ```
    pub fn plot(&self, options: &Options) -> Result<String> {
        plotted(self)?.svg(options)
    }
}

pub fn plotted(table: &Table) -> Result<Plotted<'_>> {
    let Some(plot) = table.diagnostic().and_then(|name| find(name).ok()?.plot.as_ref()) else {
        let names: Vec<&str> =
            entries().filter(|entry| entry.plot.is_some()).map(|entry| entry.name).collect();
        return Err(Error::Unsupported(format!(
            "{} has no plot; these have: {}",
            table.diagnostic().unwrap_or("a table that is not the result of a diagnostic"),
            names.join(", ")
        )));
    };
    let followed = table.followed().map(find).transpose()?;
    let follow = followed.map_or(&Follow::USUAL, |entry| &entry.follow);
    Ok(Plotted { table, plot, follow, followed_plot: followed.and_then(|entry| entry.plot.as_ref()) })
}
