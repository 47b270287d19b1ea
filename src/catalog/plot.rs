//! The plot that a table's entry gives it.

use super::overall::trajectory;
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
    #[cfg(feature = "report")]
    pub fn plot(&self, options: &Options) -> Result<String> {
        plotted(self)?.svg(options)
    }

    /// The plot of this result as data, to draw with other graphics: a row for each point or text, with the columns
    /// `panel`, `parameter`, `element`, `kind`, `style`, `x`, `y`, `y_upper`, `text`, `colour` and `palette`. The header
    /// defines them, at `mcd_table_figure`. It takes the [options of a plot](crate::catalog::plot_options), except `width`.
    ///
    /// ```
    /// let draws = mcdiag::Draws::new(1, 1)?;
    /// (0..100).try_for_each(|draw| draws.append(0, &[f64::from(draw).sin()]))?;
    /// let options = mcdiag::Options::new();
    /// let figure = mcdiag::run(Some(&draws), "trace", &options)?.figure(&options)?;
    /// assert_eq!((0..figure.rows()).filter(|&row| figure.text("kind", row) == Some("path")).count(), 100);
    /// # Ok::<(), mcdiag::Error>(())
    /// ```
    pub fn figure(&self, options: &Options) -> Result<Self> {
        plotted(self)?.describe(options)
    }

    /// A table with no rows that stands for a result of `diagnostic`. Give it rows with [`Table::with_rows`], to plot a
    /// result that was kept in another form.
    ///
    /// `followed` is the option `diagnostic` of a trajectory. The `columns` are any of the result's, in any order; one of
    /// another name holds numbers. Cells that hold parameters are indices into `names`.
    pub fn new(diagnostic: &str, followed: Option<&str>, columns: &[&str], names: &[&str]) -> Result<Self> {
        let entry = find(diagnostic)?;
        let table = if entry.name == trajectory::ENTRY.name {
            let inner = followed
                .map_or_else(|| trajectory::inner(None), |name| trajectory::inner(Some(find(name)?.name)))?;
            Self::empty(&trajectory::columns(inner), columns, names)?.following(inner.name)
        } else if followed.is_some() {
            return Err(Error::InvalidArgument("`followed` applies only to `trajectory`".into()));
        } else {
            Self::empty(&entry.body.columns(), columns, names)?
        };
        Ok(table.of_diagnostic(entry.name))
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
