//! A table about whole points, with the flags and notes that its draws and its model earn.

use crate::catalog::call::Call;
use crate::diagnostics::kernel::fault::{Checked, Fault};
use crate::draws::Points;
use crate::error::Result;
use crate::flags::Flags;
use crate::table::{Rows, Subject, Table, TableRow};

pub struct AnnotatedRows<'a> {
    rows: &'a mut Rows,
    /// They go on every row.
    caveats: Flags,
    /// The faults that have a note.
    noted: Flags,
    notes: &'a mut Vec<String>,
}

impl AnnotatedRows<'_> {
    /// Lets `write` add rows if the draws are finite and have a time after the start. Else adds one flagged row.
    pub fn table(
        call: &Call<'_>,
        points: &Points,
        note: Option<String>,
        write: impl FnOnce(&mut AnnotatedRows<'_>) -> Result<()>,
    ) -> Result<Table> {
        let (mut rows, mut notes) = (call.rows()?, Vec::from_iter(note));
        let thin = *call.window_options().thin;
        notes.extend((thin > 1).then(|| format!("Times count the draws that `thin` keeps, one in {thin}.")));
        rows.about(Subject::run(points.len()), |rows| {
            points.require_finite(2)?;
            Ok(write(&mut AnnotatedRows {
                rows,
                caveats: points.stillness(),
                noted: Flags::empty(),
                notes: &mut notes,
            })?)
        })?;
        call.common_table(rows)?.with_notes(notes)
    }

    pub fn note(&mut self, note: String) {
        self.notes.push(note);
    }

    /// The value, or else the flags of its fault. The first fault of each kind becomes a note.
    pub fn take<T>(&mut self, checked: Checked<T>) -> Result<Result<T, Flags>> {
        match checked {
            Ok(value) => Ok(Ok(value)),
            Err(Fault::Failed(error)) => Err(error),
            Err(Fault::Undefined(flags, note)) => {
                if !self.noted.contains(flags) {
                    self.noted |= flags;
                    self.note(note);
                }
                Ok(Err(flags))
            }
        }
    }

    /// Adds the row that `make` gives for these flags and the caveats.
    pub fn push<R: TableRow>(&mut self, flags: Flags, make: impl FnOnce(Flags) -> R) -> Result<()> {
        self.rows.push(make(self.caveats | flags))
    }
}

/// The flags of a value that is missing, and else none.
pub fn faults<T>(taken: &Result<T, Flags>) -> Flags {
    taken.as_ref().err().copied().unwrap_or_default()
}
