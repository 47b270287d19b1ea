//! The catalog entry `autocorrelation`.

use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::correlation::autocorrelation::{MIN_DRAWS, autocorrelation, last_lag};
use crate::error::Result;
use crate::flags::Flags;
use crate::options::{Accepts, Fallback, Setting};
use crate::runtime::memory;
use crate::table::{Column, Table};

pub const ENTRY: Entry = Entry {
    name: "autocorrelation",
    title: "The correlation of each chain with its own past.",
    source: "Roy (2020), section 2.8",
    definition: "At lag k, the sum of (x_t - mean)(x_(t+k) - mean) over the sum of (x_t - mean)^2, with the chain's \
        own mean. Lags count the draws that are kept after `thin`.",
    reading: "The sooner it falls to 0, the better the chain mixes. A run should be many times longer than the lag at \
        which it does. For n independent draws it stays within about 2/sqrt(n) of 0.",
    misleads: "A chain that is stuck in one mode can look independent. The estimate is biased towards 0, and noisy, \
        at lags that are not small beside the length of the chain.",
    differences: "It is R's `acf` of one series, and does not overflow or underflow for draws of extreme scale.",
    row_per: "chain, parameter and lag",
    input: Input::Draws,
    drops_warmup: true,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    options: &[Setting::new(
        "max_lag",
        Accepts::Count(0),
        Fallback::Automatic("10 log10(n), rounded down"),
        "The last lag. A chain of n draws has none beyond n - 1.",
    )],
    columns: &[
        Column::CHAIN,
        Column::PARAMETER,
        Column::count("lag", "The lag, from 0."),
        Column::number("autocorrelation", "The autocorrelation."),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let (max_lag, window) = (call.arguments.optional_count("max_lag"), call.window());
    let lags =
        window.each_chain().map(|chain| last_lag(chain.len(), max_lag) + 1).fold(0, usize::saturating_add);
    call.require_room(memory::product(lags, window.parameters().len()))?;
    call.per_chain(|chain, rows| {
        for (lag, value) in autocorrelation(chain, max_lag)?.into_iter().enumerate() {
            rows.push(&[lag as f64, value], Flags::empty())?;
        }
        Ok(())
    })
}
