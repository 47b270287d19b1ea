//! The times that a table has rows for.

use crate::catalog::call::Call;
use crate::diagnostics::kernel::fault::{self, Checked, Fault};
use crate::error::Result;
use crate::flags::Flags;
use crate::options::{Bounds, Numbers, Spec, options};
use crate::runtime::progress::Progress;
use crate::runtime::{memory, parallel};

const FEWEST: usize = 10;
const MOST: usize = 100;
/// The callbacks that the default times may take in all, unless they are the fewest.
const BUDGET: usize = 1_000_000;

const TIMES: Bounds = Bounds { holds: |x| x >= 1.0 && x.fract() == 0.0, words: "that is whole and from 1" };

options! {
    pub struct TimeOptions {
        /// The times to report. One that the chains do not reach is flagged too short.
        times: Option<Numbers> = Spec::numbers(TIMES).automatic("those of `spacing`"),
        /// Without `times`: report every multiple of this, and the last time.
        spacing: Option<usize> = Spec::count(1)
            .automatic("for up to 100 times; fewer, down to 10, where they would take a million callbacks"),
    }
}

pub const HISTORY: Spec<Option<usize>> = Spec::count(1)
    .automatic("500/m, but at most t/2, rounded up")
    .about("How many recent draws of each chain estimate the law at time t. It is cut to t.");

pub struct Times {
    list: Vec<usize>,
    last: usize,
}

impl Times {
    /// The chains reach the time `last`, and a time takes about `cost` callbacks and `rows` rows.
    pub fn new(
        call: &Call<'_>,
        options: &TimeOptions,
        last: usize,
        cost: usize,
        rows: usize,
    ) -> Result<Self> {
        options.spacing.only_if(!options.times.is_set, "without `times`")?;
        let list = match options.times.as_deref() {
            Some(times) => memory::collect(times.iter().map(|&time| time as usize))?,
            None => {
                let usual = last.div_ceil((BUDGET / cost.max(1)).clamp(FEWEST, MOST)).max(1);
                let spacing = options.spacing.unwrap_or(usual);
                memory::collect(parallel::ranges(last, spacing).map(|range| range.end))?
            }
        };
        call.require_room(memory::product(list.len(), rows))?;
        Ok(Self { list, last })
    }

    /// Each time with its statistic.
    pub fn each<T: Send, F: Fn(usize) -> Checked<T> + Sync>(
        &self,
        progress: Progress<'_>,
        statistic: F,
    ) -> Result<impl Iterator<Item = (usize, Checked<T>)>> {
        let progress = progress.part(self.list.len());
        let results = fault::each(self.list.iter(), |&time| {
            if time > self.last {
                let note = "The chains end before one of the `times`.";
                return Err(Fault::Undefined(Flags::TOO_SHORT, note.into()));
            }
            let result = statistic(time)?;
            progress.complete()?;
            Ok(result)
        })?;
        Ok(self.list.iter().copied().zip(results))
    }
}
