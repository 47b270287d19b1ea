//! The plot of a table: its options, and which rows are drawn.

use super::figure::Figure;
use super::panel::Panel;
use super::part::Part;
use super::plots::{self, PLOTS, Plot};
use super::text;
use crate::error::{Error, Result, excerpt};
use crate::options::{Accepts, Arguments, Bounds, Fallback, Options, Setting, window};
use crate::runtime::memory;
use crate::runtime::progress::{Pace, Tracker};
use crate::table::Table;

const MAX_NOTES: usize = 4;

/// How many parameters are drawn.
pub const COUNT: Accepts = Accepts::Number(Bounds {
    holds: |count| count.fract() == 0.0 && (1.0..=100.0).contains(&count),
    words: "that is whole, from 1 to 100",
});

pub const SETTINGS: &[Setting] = &[
    Setting::new(
        "parameters",
        Accepts::Parameters,
        Fallback::Automatic("those of the table"),
        "The parameters to draw, in this order. Indices are those of the draws, as in the table's `parameter`.",
    ),
    Setting::new("max_parameters", COUNT, Fallback::Numbers(&[12.0]), "The most parameters to draw."),
    Setting::new(
        "width",
        Accepts::Number(Bounds {
            holds: |width| (300.0..=4000.0).contains(&width),
            words: "from 300 to 4000",
        }),
        Fallback::Numbers(&[720.0]),
        "The width in pixels. It decides how many panels stand side by side, and so the height.",
    ),
    Setting::new(
        "column",
        Accepts::Text,
        Fallback::Automatic("the diagnostic's main result"),
        "For a table from `trajectory`: the column to draw.",
    ),
];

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
        let plot = plot_of(self)?;
        let arguments = Arguments::check(options, SETTINGS.iter().collect(), "plot")?;
        arguments.forbid_unless(self.followed().is_some(), "column", "to a table from `trajectory`")?;
        let tracker = Tracker::new(options.progress());
        tracker.whole().check()?;
        let (mut groups, total) = rows_by_parameter(self, &arguments)?;
        let shown = groups.len();
        if plot.joins_parameters() {
            groups = vec![memory::collect(groups.into_iter().flatten())?];
        }

        let heading = match self.followed() {
            Some(followed) => format!("{} of {followed}", plot.heading),
            None => plot.heading.into(),
        };
        let description = format!("{heading}. {}", plot.shows);
        let mut figure = Figure { heading, description, ..Figure::default() };
        let progress = tracker.whole().part(groups.len() + 1);
        for rows in &groups {
            let panels =
                plot.draw(Part { column: arguments.optional_text("column"), ..Part::new(self, rows) })?;
            let name = rows.first().and_then(|&row| self.text("parameter", row)).map(text::name);
            if plot.joins_parameters() {
                figure.panels.extend(panels);
            } else {
                figure.group = panels.len();
                figure.panels.extend(panels.into_iter().map(|panel| titled(panel, name.as_deref())));
            }
            progress.complete()?;
        }
        figure.share_notes();
        if shown < total {
            figure.notes.push(format!(
                "Only {shown} of {} shown. The options `parameters` and `max_parameters` choose others.",
                text::counted(total, "parameter")
            ));
        }
        figure.notes.extend(self.notes().take(MAX_NOTES).map(text::note));
        if let more @ 1.. = self.notes().count().saturating_sub(MAX_NOTES) {
            figure.notes.push(format!("The table has {}.", text::counted(more, "more note")));
        }
        let svg = figure.svg(arguments.number("width").round(), progress)?;
        tracker.finish()?;
        Ok(svg)
    }
}

pub fn plot_of(table: &Table) -> Result<&'static Plot> {
    table.diagnostic().and_then(plots::find).ok_or_else(|| {
        let names: Vec<&str> = PLOTS.iter().map(|plot| plot.diagnostic).collect();
        Error::Unsupported(format!(
            "{} has no plot; these have: {}",
            table.diagnostic().unwrap_or("a table that is not the result of a diagnostic"),
            names.join(", ")
        ))
    })
}

/// Puts the name of the parameter before the title that the plot gave, if any.
fn titled(mut panel: Panel, name: Option<&str>) -> Panel {
    panel.title = match name {
        Some(name) if panel.title.is_empty() => name.into(),
        Some(name) => format!("{} {}", text::isolated(&text::fitted(name, 8.0)), panel.title),
        None => format!("All parameters {}", panel.title).trim_end().into(),
    };
    panel
}

/// The rows of each parameter that is drawn, and how many were asked for. Rows about no one parameter go together.
fn rows_by_parameter(table: &Table, arguments: &Arguments<'_>) -> Result<(Vec<Vec<usize>>, usize)> {
    let column = table.column("parameter").filter(|cells| cells.iter().any(|cell| !cell.is_nan()));
    let (Some(column), Some(names)) = (column, table.names()) else {
        arguments.forbid_unless(false, "parameters", "to a table with a row for each parameter")?;
        return Ok((vec![memory::collect(0..table.rows())?], 1));
    };
    let slot = |cell: f64| if cell.is_nan() { names.len() } else { cell as usize };
    let (mut is_present, mut wanted) = (memory::filled(false, names.len() + 1)?, Vec::new());
    let mut pace = Pace::default();
    for parameter in column.iter().map(|&cell| slot(cell)) {
        pace.advance(1)?;
        if !std::mem::replace(&mut is_present[parameter], true) {
            memory::push(&mut wanted, parameter)?;
        }
    }
    if let Some(listed) = window::parameters(arguments, "parameters", names)? {
        if let Some(&absent) = listed.iter().find(|&&parameter| !is_present[parameter]) {
            let name = excerpt(names.labels()?.get(absent).unwrap_or_default());
            return Err(Error::InvalidOption(format!(
                "option `parameters`: the table has no rows about `{name}`"
            )));
        }
        wanted = listed;
    }
    let shown = &wanted[..wanted.len().min(arguments.count("max_parameters"))];
    let (mut group_of, mut groups) = (memory::filled(None, names.len() + 1)?, vec![Vec::new(); shown.len()]);
    shown.iter().enumerate().for_each(|(group, &parameter)| group_of[parameter] = Some(group));
    for (row, &cell) in column.iter().enumerate() {
        pace.advance(1)?;
        if let Some(group) = group_of[slot(cell)] {
            memory::push(&mut groups[group], row)?;
        }
    }
    Ok((groups, wanted.len()))
}
