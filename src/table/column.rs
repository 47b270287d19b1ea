//! What a column is called and what it holds.

use std::ffi::CStr;

use super::Content;

/// Tells a binding how to present a column.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Number,
    /// A whole number.
    Count,
    /// 1 or 0.
    Boolean,
    /// A 0-based position.
    Index,
    /// The index of a parameter, which also has a name.
    Parameter,
    Flags,
    Text,
}

impl Kind {
    pub fn name(self) -> &'static CStr {
        match self {
            Self::Number => c"number",
            Self::Count => c"count",
            Self::Boolean => c"boolean",
            Self::Index => c"index",
            Self::Parameter => c"parameter",
            Self::Flags => c"flags",
            Self::Text => c"text",
        }
    }
}

/// Where [`super::Rows`] gets a column's cells.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Origin {
    Given,
    Chain,
    Parameter,
    Draws,
}

#[derive(Debug, Clone, Copy)]
pub struct Column {
    pub name: &'static str,
    pub kind: Kind,
    pub about: &'static str,
    /// Whether a caller must allow for NaN in it.
    pub may_be_missing: bool,
    /// Whether a caller's rows may have any number here, whatever the kind.
    pub(super) takes_any_number: bool,
    pub(super) origin: Origin,
}

impl Column {
    pub const CHAIN: Self = Self::of_subject(Origin::Chain, Kind::Index, "chain", "The chain.");
    pub const PARAMETER: Self =
        Self::of_subject(Origin::Parameter, Kind::Parameter, "parameter", "The parameter.");
    pub const DRAWS: Self =
        Self::of_subject(Origin::Draws, Kind::Count, "draws", "The draws per chain that were used.");

    const fn of_subject(origin: Origin, kind: Kind, name: &'static str, about: &'static str) -> Self {
        Self { name, kind, about, may_be_missing: false, takes_any_number: false, origin }
    }

    /// For a table whose rows may be about no one parameter.
    pub const fn optional_parameter(about: &'static str) -> Self {
        Self { about, may_be_missing: true, ..Self::PARAMETER }
    }

    /// This column and then `others`, of which one with the same name is `renamed`.
    pub fn before(self, renamed: &'static str, others: impl IntoIterator<Item = Self>) -> Vec<Self> {
        let rename =
            |other: Self| if other.name == self.name { Self { name: renamed, ..other } } else { other };
        [self].into_iter().chain(others.into_iter().map(rename)).collect()
    }

    /// The column of a field of a row.
    pub const fn holding<T: Content>(name: &'static str, about: &'static str) -> Self {
        let about = if about.is_empty() { T::ABOUT } else { about.trim_ascii_start() };
        Self {
            name,
            kind: T::KIND,
            about,
            may_be_missing: T::MAY_BE_MISSING,
            takes_any_number: false,
            origin: Origin::Given,
        }
    }
}
