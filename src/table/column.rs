//! What a column is called and what it holds.

use std::ffi::CStr;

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
    pub(super) origin: Origin,
}

impl Column {
    pub const CHAIN: Self = Self { origin: Origin::Chain, ..Self::new(Kind::Index, "chain", "The chain.") };
    pub const PARAMETER: Self =
        Self { origin: Origin::Parameter, ..Self::new(Kind::Parameter, "parameter", "The parameter.") };
    pub const DRAWS: Self =
        Self { origin: Origin::Draws, ..Self::count("draws", "The draws per chain that were used.") };
    pub const FLAGS: Self =
        Self::new(Kind::Flags, "flags", "Why a result is NaN or needs care; 0 when clean.");

    pub const fn new(kind: Kind, name: &'static str, about: &'static str) -> Self {
        Self { name, kind, about, origin: Origin::Given }
    }

    pub const fn number(name: &'static str, about: &'static str) -> Self {
        Self::new(Kind::Number, name, about)
    }

    pub const fn count(name: &'static str, about: &'static str) -> Self {
        Self::new(Kind::Count, name, about)
    }

    pub const fn boolean(name: &'static str, about: &'static str) -> Self {
        Self::new(Kind::Boolean, name, about)
    }

    pub const fn text(name: &'static str, about: &'static str) -> Self {
        Self::new(Kind::Text, name, about)
    }
}
