//! The plot of a table: its options, and which rows are drawn.

use super::figure::Figure;
use super::panel::Panel;
use super::plots::Plotted;
use super::text;
use crate::error::{Error, Result, excerpt};
use crate::options::{Bounds, Options, ParameterList, Spec, Text, options};
use crate::runtime::memory;
use crate::runtime::progress::{Progress, Tracker, WorkCounter};
use crate::table::{Kind, Table};

const MAX_NOTES: usize = 4;

/// How many parameters are drawn.
pub const PARAMETER_COUNTS: Bounds = Bounds {
    holds: |count| count.fract() == 0.0 && (1.0..=100.0).contains(&count),
    words: "that is whole, from 1 to 100",
};

const WIDTHS: Bounds = Bounds { holds: |width| (300.0..=4000.0).contains(&width), words: "from 300 to 4000" };

options! {
    pub struct PlotOptions {
        /// The parameters to draw, in this order. Indices are those of the draws, as in the table's `parameter`.
        parameters: Option<ParameterList> = Spec::parameters().automatic("those of the table"),
        /// The most parameters to draw.
        max_parameters: usize = Spec::whole(PARAMETER_COUNTS).or(12),
        /// The width in pixels. It decides how many panels stand side by side, and so the height.
        width: f64 = Spec::number(WIDTHS).or(720.0),
        /// For a table from `trajectory`: the column to draw.
        column: Option<Text> = Spec::text().automatic("the diagnostic's main result"),
    }
}

impl Plotted<'_> {
    #[cfg(feature = "report")]
    pub fn svg(self, options: &Options) -> Result<String> {
        let chosen: PlotOptions = options.read_as("plot")?;
        self.render(options, &chosen, |figure, progress| figure.svg(chosen.width.round(), progress))
    }

    pub fn describe(self, options: &Options) -> Result<Table> {
        let chosen: PlotOptions = options.read_as("figure")?;
        chosen.width.only_if(false, "to SVG")?;
        self.render(options, &chosen, |figure, progress| figure.describe(self.table, progress))
    }

    /// Makes the figure, for `write` to give it a form.
    fn render<T>(
        self,
        options: &Options,
        chosen: &PlotOptions,
        write: impl FnOnce(&Figure, Progress<'_>) -> Result<T>,
    ) -> Result<T> {
        let Self { table, plot, .. } = self;
        chosen.column.only_if(table.followed().is_some(), "to a table from `trajectory`")?;
        let tracker = Tracker::new(options.progress());
        tracker.whole().check()?;
        let (mut groups, total) = rows_by_parameter(table, chosen)?;
        let shown = groups.len();
        if plot.joins_parameters {
            groups = vec![memory::collect(groups.into_iter().flatten())?];
        }

        let heading = match table.followed() {
            Some(followed) => format!("{} of {followed}", plot.heading),
            None => plot.heading.into(),
        };
        let description = format!("{heading}. {}", plot.shows);
        let mut figure = Figure { heading, description, ..Figure::default() };
        let progress = tracker.whole().part(groups.len() + 1);
        for rows in &groups {
            let panels = self.panels(rows, chosen.column.as_deref(), &[])?;
            let name = rows.first().and_then(|&row| table.text("parameter", row)).map(text::name);
            if plot.joins_parameters {
                figure.panels.extend(panels);
            } else {
                figure.group = panels.len();
                let cells = table.column("parameter").filter(|_| name.is_some());
                let parameter = cells.map(|cells| cells[rows[0]] as usize);
                let named = |panel| Panel { parameter, ..titled(panel, name.as_deref()) };
                figure.panels.extend(panels.into_iter().map(named));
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
        figure.notes.extend(table.notes().take(MAX_NOTES).map(text::note));
        if let more @ 1.. = table.notes().count().saturating_sub(MAX_NOTES) {
            figure.notes.push(format!("The table has {}.", text::counted(more, "more note")));
        }
        let written = write(&figure, progress)?;
        tracker.finish()?;
        Ok(written)
    }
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
fn rows_by_parameter(table: &Table, options: &PlotOptions) -> Result<(Vec<Vec<usize>>, usize)> {
    let column = table.column("parameter").filter(|_| table.kind("parameter") == Some(Kind::Parameter));
    let column = column.filter(|cells| cells.iter().any(|cell| !cell.is_nan()));
    let (Some(column), Some(names)) = (column, table.names()) else {
        options.parameters.only_if(false, "to a table with a row for each parameter")?;
        return Ok((vec![memory::collect(0..table.rows())?], 1));
    };
    let slot = |cell: f64| if cell.is_nan() { names.len() } else { cell as usize };
    let (mut is_present, mut wanted) = (memory::filled(false, names.len() + 1)?, Vec::new());
    let mut work_counter = WorkCounter::default();
    for parameter in column.iter().map(|&cell| slot(cell)) {
        work_counter.advance(1)?;
        if !std::mem::replace(&mut is_present[parameter], true) {
            memory::push(&mut wanted, parameter)?;
        }
    }
    if let Some(listed) = options.parameters.among(names)? {
        if let Some(&absent) = listed.iter().find(|&&parameter| !is_present[parameter]) {
            let name = excerpt(names.labels()?.get(absent).unwrap_or_default());
            return Err(Error::InvalidOption(format!(
                "option `parameters`: the table has no rows about `{name}`"
            )));
        }
        wanted = listed;
    }
    let shown = &wanted[..wanted.len().min(*options.max_parameters)];
    let (mut group_of, mut groups) = (memory::filled(None, names.len() + 1)?, vec![Vec::new(); shown.len()]);
    shown.iter().enumerate().for_each(|(group, &parameter)| group_of[parameter] = Some(group));
    for (row, &cell) in column.iter().enumerate() {
        work_counter.advance(1)?;
        if let Some(group) = group_of[slot(cell)] {
            memory::push(&mut groups[group], row)?;
        }
    }
    Ok((groups, wanted.len()))
}
