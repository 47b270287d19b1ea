//! How a diagnostic is drawn against the length of the run. Its entry in the catalog says so with a [`Follow`].

use super::Panels;

#[derive(Clone, Copy)]
pub struct Follow {
    pub(super) shows: Shows,
    pub(super) level: Option<f64>,
    pub(super) label: Option<&'static str>,
    pub(super) estimate: Option<&'static str>,
    pub(super) key: Option<&'static str>,
    pub(super) not_keys: &'static [&'static str],
    pub(super) time: Option<&'static str>,
}

#[derive(Clone, Copy)]
pub(super) enum Shows {
    Usual,
    Column(&'static str),
    Panels(Panels),
}

impl Follow {
    /// The diagnostic's own plot at a few windows or, if it has none, its first column of numbers. A column has a curve
    /// for each value of the table's indices, and is shaded from `<column>_lower` to `<column>_upper` if those exist.
    pub const USUAL: Self = Self {
        shows: Shows::Usual,
        level: None,
        label: None,
        estimate: None,
        key: None,
        not_keys: &[],
        time: None,
    };

    /// This column is the main result.
    pub const fn column(name: &'static str) -> Self {
        Self { shows: Shows::Column(name), ..Self::USUAL }
    }

    /// For a result that takes more than one column.
    pub const fn panels(panels: Panels) -> Self {
        Self { shows: Shows::Panels(panels), ..Self::USUAL }
    }

    /// The value that the main result should be near.
    pub const fn near(self, level: f64) -> Self {
        Self { level: Some(level), ..self }
    }

    /// What the axis calls the main result, in place of its column's name.
    pub const fn labelled(self, label: &'static str) -> Self {
        Self { label: Some(label), ..self }
    }

    /// The column whose interval is given by `lower` and `upper`, or else by `half_width`.
    pub const fn interval_of(self, column: &'static str) -> Self {
        Self { estimate: Some(column), ..self }
    }

    /// A column that tells curves apart, though it is no index.
    pub const fn by(self, column: &'static str) -> Self {
        Self { key: Some(column), ..self }
    }

    /// Indices that do not tell curves apart.
    pub const fn not_by(self, columns: &'static [&'static str]) -> Self {
        Self { not_keys: columns, ..self }
    }

    /// The rows are about the times in this column, of which the last stands for its window.
    pub const fn at_last(self, column: &'static str) -> Self {
        Self { time: Some(column), ..self }
    }
}
