//! The catalog as tables, from which bindings and documents are made.

use super::{FAMILIES, find};
use crate::error::Result;
use crate::flags::MEANINGS;
use crate::monitor::plan::MonitorOptions;
use crate::monitor::rules;
use crate::monitor::status::StatusRow;
use crate::options::bounded::{BoundedOptions, CondenseOptions};
use crate::options::window::WindowOptions;
use crate::options::{Accepts, Declared, Fallback, Setting};
use crate::report::PlotOptions;
use crate::table::{Column, Count, Rows, Table, TableRow, row};
use crate::workload::Workload;

/// A row per diagnostic: `name`, `family`, `description`, `needs_draws`, `min_chains`, `min_draws`, `row_per`,
/// `source`, `definition`, `reading`, `misleads`, `differences`, `bounded`, `plot` and `drops_warmup`.
pub fn diagnostics() -> Result<Table> {
    row! {
        struct Row {
            name: String,
            family: String,
            description: String,
            needs_draws: bool,
            min_chains: Count,
            min_draws: Count,
            row_per: String,
            source: String,
            definition: String,
            reading: String,
            misleads: String,
            differences: String,
            bounded: String,
            plot: String,
            drops_warmup: bool,
        }
    }
    let entries =
        FAMILIES.iter().flat_map(|&(family, entries)| entries.iter().map(move |entry| (family, entry)));
    Rows::table_of(entries.map(|(family, entry)| Row {
        name: entry.name.into(),
        family: family.into(),
        description: entry.title.into(),
        needs_draws: entry.requires_handle(),
        min_chains: entry.min_chains.into(),
        min_draws: entry.min_draws.into(),
        row_per: entry.row_per.into(),
        source: entry.source.into(),
        definition: entry.definition.into(),
        reading: entry.reading.into(),
        misleads: entry.misleads.into(),
        differences: entry.differences.into(),
        bounded: entry.needs().on_bounded().into(),
        plot: entry.plot.as_ref().map_or("", |plot| plot.shows).into(),
        drops_warmup: entry.drops_warmup,
    }))
}

/// A row per option of a diagnostic: `name`, `kind`, `required`, `window`, `automatic`, `default`, `choices`,
/// `valid` and `description`.
pub fn options(diagnostic: &str) -> Result<Table> {
    list_settings(find(diagnostic)?.settings())
}

/// A row per stopping rule: `name`, `description`, `min_chains`, `source`, `definition` and `bounded`.
pub fn rules() -> Result<Table> {
    row! {
        struct Row {
            name: String,
            description: String,
            min_chains: Count,
            source: String,
            definition: String,
            bounded: String,
        }
    }
    Rows::table_of(rules::RULES.iter().map(|rule| Row {
        name: rule.name.into(),
        description: rule.title.into(),
        min_chains: rule.min_chains.into(),
        source: rule.source.into(),
        definition: rule.definition.into(),
        bounded: rule.needs.on_bounded().into(),
    }))
}

/// As [`options`], for a stopping rule.
pub fn rule_options(rule: &str) -> Result<Table> {
    list_settings(rules::find(rule)?.settings())
}

/// As [`options`], for [`crate::Draws::read`].
#[cfg(feature = "read")]
pub fn read_options() -> Result<Table> {
    list_settings(crate::options::read::ReadOptions::settings())
}

/// As [`options`], for [`crate::Monitor::new`].
pub fn monitor_options() -> Result<Table> {
    list_settings(MonitorOptions::settings())
}

/// As [`options`], for [`crate::Draws::new_bounded`].
pub fn bounded_options() -> Result<Table> {
    list_settings(BoundedOptions::settings())
}

/// As [`options`], for [`crate::Draws::condense`].
pub fn condense_options() -> Result<Table> {
    list_settings(CondenseOptions::settings())
}

/// As [`options`], for the plot of a table.
pub fn plot_options() -> Result<Table> {
    list_settings(PlotOptions::settings())
}

pub(super) fn list_settings(settings: Vec<Setting>) -> Result<Table> {
    row! {
        struct Row {
            name: String,
            kind: String,
            required: bool,
            window: bool,
            automatic: bool,
            default: String,
            choices: String,
            valid: String,
            description: String,
        }
    }
    let window = WindowOptions::settings();
    Rows::table_of(settings.iter().map(|setting| Row {
        name: setting.name.into(),
        kind: setting.kind().into(),
        required: matches!(setting.fallback, Fallback::Required),
        window: window.iter().any(|window| window.name == setting.name),
        automatic: matches!(setting.fallback, Fallback::Automatic(_)),
        default: setting.default_text(),
        choices: if let Accepts::Choice(choices) = setting.accepts {
            choices.join("|")
        } else {
            String::new()
        },
        valid: setting.valid(),
        description: setting.about.into(),
    }))
}

/// A row per column of a diagnostic's result: `name`, `kind`, `description` and `may_be_missing`.
pub fn columns(diagnostic: &str) -> Result<Table> {
    list_columns(find(diagnostic)?.body.columns())
}

/// As [`columns`], for [`crate::Monitor::status`].
pub fn status_columns() -> Result<Table> {
    list_columns(StatusRow::columns())
}

fn list_columns(columns: Vec<Column>) -> Result<Table> {
    row! {
        struct Row {
            name: String,
            kind: String,
            description: String,
            may_be_missing: bool,
        }
    }
    Rows::table_of(columns.iter().map(|column| Row {
        name: column.name.into(),
        kind: column.kind.name().to_string_lossy().into(),
        description: column.about.into(),
        may_be_missing: column.may_be_missing,
    }))
}

/// A row per bit of the `flags` column: `name`, `value` and `description`.
pub fn flags() -> Result<Table> {
    row! {
        struct Row {
            name: String,
            value: Count,
            description: String,
        }
    }
    Rows::table_of(MEANINGS.iter().map(|&(flag, meaning)| Row {
        name: flag.words(),
        value: Count(flag.bits().into()),
        description: meaning.into(),
    }))
}

/// For the project's own tools, and not promised.
pub fn r_example(diagnostic: &str) -> Result<&'static str> {
    Ok(find(diagnostic)?.r_example)
}

/// For the project's own tools, and not promised.
pub fn workloads(diagnostic: &str) -> Result<&'static [Workload]> {
    Ok(find(diagnostic)?.workloads)
}

/// For the project's own tools, and not promised.
pub fn rule_workloads(rule: &str) -> Result<&'static [Workload]> {
    Ok(rules::find(rule)?.workloads)
}
