//! The catalog entry `trajectory`.

use strum::VariantNames;

use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::catalog::find;
use crate::error::{Error, Result};
use crate::options::{Accepts, Fallback, Setting};
use crate::runtime::parallel;
use crate::table::{Column, Rows, Table};

const DEFAULT_DIAGNOSTIC: &str = "gelman_rubin";
const DEFAULT_WINDOWS: usize = 20;
const END: Column = Column::count("draws", "The draws per chain up to the end of the window.");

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
    options: &[
        Setting::new(
            "diagnostic",
            Accepts::Text,
            Fallback::Text(DEFAULT_DIAGNOSTIC),
            "The diagnostic to follow.",
        ),
        Setting::new(
            "step",
            Accepts::Count(1),
            Fallback::Automatic("n/20, rounded up"),
            "The draws between the ends of windows.",
        ),
        Setting::choice("window", Part::VARIANTS, "Which of the draws up to its end a window holds."),
    ],
    columns: &[END],
    run,
};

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

fn run(call: &Call<'_>) -> Result<Table> {
    let (entry, len) = (inner(call.arguments.optional_text("diagnostic"))?, call.window().common().len());
    let step = call.arguments.optional_count("step").unwrap_or(len.div_ceil(DEFAULT_WINDOWS).max(1));
    let part: Part = call.arguments.choice("window");
    // Chains without draws still have one window, whose rows say so.
    let ends = parallel::ranges(len.max(1), step).map(|range| range.end.min(len));
    let progress = call.progress.part(ends.len());

    let (mut rows, mut last) = (None, None);
    for end in ends {
        let window = call.window().narrowed(if part == Part::All { 0 } else { end / 2 }..end);
        let table = Call { entry, window: Some(window), progress, ..*call }.run()?;
        let rows = match &mut rows {
            Some(rows) => rows,
            none => none.insert(Rows::keyed(END, "window_draws", &table)?),
        };
        rows.append_keyed(end as f64, &table)?;
        last = Some(table);
        progress.check()?;
    }
    let mut table = call.common_table(rows.map_or_else(|| call.rows(), Ok)?)?;
    last.iter().flat_map(Table::notes).try_for_each(|note| table.add_note(note))?;
    Ok(table.following(entry.name))
}
