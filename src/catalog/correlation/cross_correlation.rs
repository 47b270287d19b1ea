//! The catalog entry `cross_correlation`.

use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::correlation::cross_correlation::{CrossCorrelation, MIN_DRAWS};
use crate::diagnostics::deviations::Center;
use crate::error::Result;
use crate::options::{Accepts, Fallback, Setting};
use crate::runtime::memory;
use crate::table::{Column, Kind, Subject, Table};
use strum::VariantNames;

pub const ENTRY: Entry = Entry {
    name: "cross_correlation",
    title: "The correlation between every two parameters, at the same draw or some draws apart.",
    source: "Roy (2020), section 2.8",
    definition: "With x the deviations of `parameter` from its mean and y those of `other_parameter`: the sum of \
        x_(t+lag) y_t within all chains, over sqrt(sum of x^2 times sum of y^2). Every ordered pair has a row, so p \
        parameters give a p by p matrix, row by row; the swapped pair has the negative lag. If that table cannot fit \
        in memory the call fails before any work: choose fewer `parameters`.",
    reading: "Values near 1 or -1 slow a sampler that updates one parameter at a time. Update those parameters \
        together, or reparameterise.",
    misleads: "It sees only linear dependence, not a funnel or a curved ridge. Chains in different places make the \
        pooled correlation large even if none of them shows it; compare `center` = `chain`.",
    differences: "At lag 0 it is coda's `crosscorr`. For one chain it is R's `ccf` of x and y.",
    row_per: "ordered pair of parameters",
    input: Input::CrossProducts,
    drops_warmup: true,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    options: &[
        Setting::new(
            "lag",
            Accepts::Count(0),
            Fallback::Numbers(&[0.0]),
            "By how many draws `parameter` is later than `other_parameter`. Chains must be longer than this.",
        ),
        Setting::choice(
            "center",
            Center::VARIANTS,
            "Whether the mean is that of all draws or of each chain.",
        ),
    ],
    columns: &[
        Column::PARAMETER,
        Column::new(Kind::Parameter, "other_parameter", "The parameter that is taken `lag` draws earlier."),
        Column::number("correlation", "The correlation."),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let (parameters, draws) = (call.window().parameters(), call.window().common().len());
    call.require_room(memory::product(parameters.len(), parameters.len()))?;
    let (lag, center) = (call.arguments.count("lag"), call.arguments.choice("center"));
    if lag > 0 {
        call.require_draws("cross_correlation at a lag", "`lag` = 0")?;
    }
    let joint = call.load_joint(center, MIN_DRAWS.max(lag + 1), 2)?;
    let correlations = CrossCorrelation::new(&joint, lag)?;
    let mut rows = call.rows()?;
    for (i, &parameter) in parameters.iter().enumerate() {
        rows.about(Subject { parameter, draws, ..Subject::default() }, |rows| {
            for (j, &other) in parameters.iter().enumerate() {
                let correlation = correlations.get(i, j);
                rows.push(&[other as f64, correlation.value], correlation.flags)?;
            }
            Ok(())
        })?;
    }
    call.common_table(rows)
}
