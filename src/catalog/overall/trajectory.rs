//! The catalog entry `trajectory`.

use crate::catalog::find;
use crate::catalog::prelude::*;
use crate::runtime::parallel;

const DEFAULT_DIAGNOSTIC: &str = "gelman_rubin";
const DEFAULT_WINDOWS: usize = 20;

/// What the inner diagnostic's column `draws` is called.
const INNER_DRAWS: &str = "window_draws";

#[derive(Clone, Copy, PartialEq, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "snake_case")]
enum Part {
    SecondHalf,
    All,
}

pub const ENTRY: Entry = Entry {
    name: "trajectory",
    title: "Any other diagnostic, as it would have read while the run grew.",
    source: "Brooks & Gelman (1998), section 2",
    definition: "Runs `diagnostic` on windows of the chains' common part that end at `step`, 2 `step` and so on, and \
        at the last draw. It also takes that diagnostic's options. The result has the columns of that diagnostic \
        after `draws`, with its own `draws` renamed `window_draws`, and the notes of the last window.",
    reading: "With the defaults, plot `psrf`, and the square roots of `pooled_variance` and `within_variance`, \
        against `draws`. The run has settled when the first stays near 1 and the other two level off together.",
    misleads: "The windows overlap, so the curves are smoother than the evidence. A test that is repeated on many \
        windows will pass, or fail, on some by chance.",
    differences: "",
    row_per: "window and row of the inner diagnostic",
    input: Input::Moments,
    drops_warmup: false,
    min_chains: 1,
    min_draws: 1,
    plot: Some(Plot::new(
        "Trajectory",
        "The diagnostic against the number of draws: for `gelman_rubin`, the PSRF and the roots of V and W; \
            for `score`, its band.",
        plots::trajectory::panels,
    )),
    follow: Follow::USUAL,
    workloads: &[Workload::new(SUMS)],
    r_example: r#"
        x <- mcd_example_draws()
        history <- mcd_trajectory(x, parameters = "tau")
        plot(history)
        mcd_trajectory(x, "ess", method = "tail", step = 250, parameters = "tau")
    "#,
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// The diagnostic to follow.
        diagnostic: Text = Spec::text().or(DEFAULT_DIAGNOSTIC),
        /// The draws between the ends of windows.
        step: Option<usize> = Spec::count(1).automatic("n/20, rounded up"),
        /// Which of the draws up to its end a window holds.
        window: Part = Spec::choice(),
    }
}

row! {
    /// The columns of the inner diagnostic follow.
    struct Row {
        /// The draws per chain up to the end of the window.
        draws: Count,
    }
}

/// The entry that the option `diagnostic` names.
pub fn inner(name: Option<&str>) -> Result<&'static Entry> {
    match find(name.unwrap_or(DEFAULT_DIAGNOSTIC)) {
        Ok(entry) if entry.name != ENTRY.name => Ok(entry),
        Ok(_) => Err(Error::InvalidOption(
            "option `diagnostic` must name a diagnostic other than `trajectory`".into(),
        )),
        Err(error) => Err(Error::InvalidOption(format!("option `diagnostic`: {error}"))),
    }
}

/// The columns of a trajectory of `inner`.
pub fn columns(inner: &Entry) -> Vec<Column> {
    Row::OWN[0].before(INNER_DRAWS, inner.body.columns())
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (entry, len) = (inner(Some(&options.diagnostic))?, call.window().common().len());
    let step = options.step.unwrap_or(len.div_ceil(DEFAULT_WINDOWS).max(1));
    let part = *options.window;
    // Chains without draws still have one window, whose rows say so.
    let ends = parallel::ranges(len.max(1), step).map(|range| range.end.min(len));
    let progress = call.progress.part(ends.len());

    let (mut rows, mut last) = (None, None);
    for end in ends {
        let window = call.window().narrowed(if part == Part::All { 0 } else { end / 2 }..end);
        let table = Call { entry, window: Some(window), progress, ..*call }.run()?;
        let rows = match &mut rows {
            Some(rows) => rows,
            none => none.insert(Rows::keyed(Row::OWN[0], INNER_DRAWS, &table)?),
        };
        rows.append_keyed(end as f64, &table)?;
        last = Some(table);
        progress.check()?;
    }
    let table = call.common_table(rows.map_or_else(|| call.rows(), Ok)?)?;
    Ok(table.with_notes(last.iter().flat_map(Table::notes))?.following(entry.name))
}
