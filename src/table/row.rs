//! Declaring the row of a table as a struct, from which both its columns and its cells come.

use super::field::Cell;
use super::{Column, Kind, Rows};
use crate::error::Result;
use crate::flags::Flags;

/// Declares the row of a table.
///
/// Each field is a column, whose kind follows from its type and whose description is its doc comment. The columns after
/// `with` are filled from the [`super::Subject`] of the rows. `Row::UNDEFINED` has no values, for `..Row::UNDEFINED`.
macro_rules! row {
    (
        $(#[$attribute:meta])*
        $visibility:vis struct $name:ident $(with [$($subject:expr),*])? {
            $($(#[doc = $about:literal])* $field:ident: $type:ty,)*
        }
    ) => {
        $(#[$attribute])*
        $visibility struct $name {
            $($visibility $field: $type,)*
        }

        impl $crate::table::TableRow for $name {
            const UNDEFINED: Self = Self { $($field: $crate::table::Content::MISSING,)* };
            const SUBJECT: &[$crate::table::Column] = &[$($($subject),*)?];
            const OWN: &[$crate::table::Column] =
                &[$($crate::table::Column::holding::<$type>(stringify!($field), concat!($($about),*))),*];

            fn push_to(&self, rows: &mut $crate::table::Rows) -> $crate::error::Result<()> {
                rows.push_cells(&[$($crate::table::Content::cell(&self.$field)),*])
            }
        }
    };
}
pub(crate) use row;

/// A struct that [`row!`] declares.
pub trait TableRow: Sized {
    const UNDEFINED: Self;
    const SUBJECT: &[Column];
    const OWN: &[Column];

    fn push_to(&self, rows: &mut Rows) -> Result<()>;

    /// The chain and the parameter come first, and the number of draws just before the flags.
    fn columns() -> Vec<Column> {
        arrange(Self::SUBJECT, Self::OWN)
    }
}

fn arrange(subject: &[Column], own: &[Column]) -> Vec<Column> {
    let (draws, keys): (Vec<Column>, _) = subject.iter().partition(|column| column.kind == Kind::Count);
    let (values, rest) = own.split_at(own.iter().take_while(|column| column.kind != Kind::Flags).count());
    [&keys, values, &draws, rest].concat()
}

/// What a field of a row may hold.
pub trait Content {
    const KIND: Kind;
    const MISSING: Self;
    /// Whether a caller must allow for a missing value.
    const MAY_BE_MISSING: bool = true;
    /// For a field without a description.
    const ABOUT: &str = "";

    fn cell(&self) -> Cell<'_>;
}

impl Content for f64 {
    const KIND: Kind = Kind::Number;
    const MISSING: Self = Self::NAN;

    fn cell(&self) -> Cell<'_> {
        Cell::Number(*self)
    }
}

/// A verdict that every row has.
impl Content for bool {
    const KIND: Kind = Kind::Boolean;
    const MISSING: Self = false;
    const MAY_BE_MISSING: bool = false;

    fn cell(&self) -> Cell<'_> {
        Cell::Number(f64::from(*self))
    }
}

impl Content for Option<bool> {
    const KIND: Kind = Kind::Boolean;
    const MISSING: Self = None;

    fn cell(&self) -> Cell<'_> {
        Cell::Number(self.map_or(f64::NAN, f64::from))
    }
}

impl Content for Flags {
    const KIND: Kind = Kind::Flags;
    const MISSING: Self = Self::empty();
    const MAY_BE_MISSING: bool = false;
    const ABOUT: &str = "Why a result is NaN or needs care; 0 when clean.";

    fn cell(&self) -> Cell<'_> {
        Cell::Number(f64::from(self.bits()))
    }
}

impl Content for String {
    const KIND: Kind = Kind::Text;
    const MISSING: Self = Self::new();
    const MAY_BE_MISSING: bool = false;

    fn cell(&self) -> Cell<'_> {
        Cell::Text(self)
    }
}

/// Whole numbers of three kinds, made by `into` from a `usize` or an `Option` of one. They are kept as doubles, since a
/// count may be infinite.
macro_rules! whole_numbers {
    ($($name:ident is $kind:ident),*) => {$(
        #[derive(Clone, Copy)]
        pub struct $name(pub f64);

        impl Content for $name {
            const KIND: Kind = Kind::$kind;
            const MISSING: Self = Self(f64::NAN);

            fn cell(&self) -> Cell<'_> {
                Cell::Number(self.0)
            }
        }

        impl From<usize> for $name {
            fn from(number: usize) -> Self {
                Self(number as f64)
            }
        }

        impl From<Option<usize>> for $name {
            fn from(number: Option<usize>) -> Self {
                number.map_or(Self::MISSING, Self::from)
            }
        }
    )*};
}

whole_numbers!(Count is Count, Index is Index, ParameterIndex is Parameter);
