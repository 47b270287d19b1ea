//! The catalog as tables, from which bindings and documents are made.

use super::{FAMILIES, find};
use crate::error::Result;
use crate::flags::{Flags, MEANINGS};
use crate::monitor::{plan, rules};
use crate::options::{Accepts, Fallback, Setting, bounded, read, window};
use crate::report::plot_description;
use crate::table::{Column, Rows, Table};

const NAME: Column = Column::text("name", "");
const KIND: Column = Column::text("kind", "");
const DESCRIPTION: Column = Column::text("description", "");

/// A row per diagnostic: `name`, `family`, `description`, `needs_draws`, `min_chains`, `min_draws`, `row_per`,
/// `source`, `definition`, `reading`, `misleads`, `differences`, `bounded`, `plot` and `drops_warmup`.
pub fn diagnostics() -> Result<Table> {
    let mut columns = vec![NAME, Column::text("family", ""), DESCRIPTION, Column::boolean("needs_draws", "")];
    columns.extend(["min_chains", "min_draws"].map(|name| Column::count(name, "")));
    columns.extend(
        ["row_per", "source", "definition", "reading", "misleads", "differences", "bounded", "plot"]
            .map(|name| Column::text(name, "")),
    );
    columns.push(Column::boolean("drops_warmup", ""));
    let mut rows = Rows::new(&columns)?;
    for (family, entries) in FAMILIES {
        for entry in *entries {
            let numbers = [
                f64::from(entry.requires_handle()),
                entry.min_chains as f64,
                entry.min_draws as f64,
                f64::from(entry.drops_warmup),
            ];
            let texts = [
                entry.name,
                family,
                entry.title,
                entry.row_per,
                entry.source,
                entry.definition,
                entry.reading,
                entry.misleads,
                entry.differences,
                entry.needs().on_bounded(),
                plot_description(entry.name),
            ];
            rows.push_with_texts(&numbers, &texts, Flags::empty())?;
        }
    }
    rows.into_table(None)
}

/// A row per option of a diagnostic: `name`, `kind`, `required`, `window`, `automatic`, `default`, `choices`,
/// `valid` and `description`.
pub fn options(diagnostic: &str) -> Result<Table> {
    list_settings(find(diagnostic)?.settings())
}

/// A row per stopping rule: `name`, `description`, `min_chains`, `source`, `definition` and `bounded`.
pub fn rules() -> Result<Table> {
    let [source, definition, bounded] =
        ["source", "definition", "bounded"].map(|name| Column::text(name, ""));
    let mut rows =
        Rows::new(&[NAME, DESCRIPTION, Column::count("min_chains", ""), source, definition, bounded])?;
    for rule in rules::RULES {
        let texts = [rule.name, rule.title, rule.source, rule.definition, rule.needs.on_bounded()];
        rows.push_with_texts(&[rule.min_chains as f64], &texts, Flags::empty())?;
    }
    rows.into_table(None)
}

/// As [`options`], for a stopping rule.
pub fn rule_options(rule: &str) -> Result<Table> {
    list_settings(rules::find(rule)?.settings())
}

/// As [`options`], for [`crate::Draws::read`].
pub fn read_options() -> Result<Table> {
    list_settings(read::SETTINGS.iter())
}

/// As [`options`], for [`crate::Monitor::new`].
pub fn monitor_options() -> Result<Table> {
    list_settings(plan::SETTINGS.iter())
}

/// As [`options`], for [`crate::Draws::new_bounded`].
pub fn bounded_options() -> Result<Table> {
    list_settings(bounded::SETTINGS.iter())
}

/// As [`options`], for [`crate::Draws::condense`].
pub fn condense_options() -> Result<Table> {
    list_settings(bounded::CONDENSE_SETTINGS.iter())
}

pub(super) fn list_settings(settings: impl Iterator<Item = &'static Setting>) -> Result<Table> {
    let [required, is_window, automatic] =
        ["required", "window", "automatic"].map(|name| Column::boolean(name, ""));
    let [default, choices, valid] = ["default", "choices", "valid"].map(|name| Column::text(name, ""));
    let mut rows =
        Rows::new(&[NAME, KIND, required, is_window, automatic, default, choices, valid, DESCRIPTION])?;
    for setting in settings {
        let is_window = window::SETTINGS.iter().any(|window| window.name == setting.name);
        let is_automatic = matches!(setting.fallback, Fallback::Automatic(_));
        let numbers =
            [matches!(setting.fallback, Fallback::Required), is_window, is_automatic].map(f64::from);
        let choices =
            if let Accepts::Choice(choices) = setting.accepts { choices.join("|") } else { String::new() };
        let texts = [
            setting.name,
            setting.kind(),
            &setting.default_text(),
            &choices,
            &setting.valid(),
            setting.about,
        ];
        rows.push_with_texts(&numbers, &texts, Flags::empty())?;
    }
    rows.into_table(None)
}

/// A row per column of a diagnostic's result: `name`, `kind` and `description`.
pub fn columns(diagnostic: &str) -> Result<Table> {
    let mut rows = Rows::new(&[NAME, KIND, DESCRIPTION])?;
    for column in find(diagnostic)?.columns {
        rows.push_with_texts(
            &[],
            &[column.name, &column.kind.name().to_string_lossy(), column.about],
            Flags::empty(),
        )?;
    }
    rows.into_table(None)
}

/// A row per bit of the `flags` column: `name`, `value` and `description`.
pub fn flags() -> Result<Table> {
    let mut rows = Rows::new(&[NAME, Column::count("value", ""), DESCRIPTION])?;
    for (flag, meaning) in MEANINGS {
        rows.push_with_texts(&[f64::from(flag.bits())], &[&flag.words(), meaning], Flags::empty())?;
    }
    rows.into_table(None)
}
