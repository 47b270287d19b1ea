//! The catalog entry `cross_correlation`.

use crate::catalog::prelude::*;
use crate::diagnostics::correlation::cross_correlation::{CrossCorrelation, MIN_DRAWS};
use crate::diagnostics::deviations::Center;
use crate::runtime::memory;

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
    plot: None,
    follow: Follow::USUAL,
    workloads: &[Workload::new(PRODUCTS)],
    r_example: r#"mcd_cross_correlation(mcd_example_draws(), parameters = c("mu", "tau"), lag = 1)"#,
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// By how many draws `parameter` is later than `other_parameter`. Chains must be longer than this.
        lag: usize = Spec::count(0).or(0),
        /// Whether the mean is that of all draws or of each chain.
        center: Center = Spec::choice(),
    }
}

row! {
    struct Row with [Column::PARAMETER, Column::DRAWS] {
        /// The parameter that is taken `lag` draws earlier.
        other_parameter: ParameterIndex,
        /// The correlation.
        correlation: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (parameters, draws) = (call.window().parameters(), call.window().common().len());
    call.require_room(memory::product(parameters.len(), parameters.len()))?;
    let (lag, center) = (*options.lag, *options.center);
    if lag > 0 {
        call.require_draws("cross_correlation at a lag", "`lag` = 0")?;
    }
    let joint = call.load_joint(center, MIN_DRAWS.max(lag + 1), 2)?;
    let correlations = CrossCorrelation::new(&joint, lag)?;
    let mut rows = call.rows()?;
    for (i, &parameter) in parameters.iter().enumerate() {
        rows.about(Subject::parameter(parameter, draws), |rows| {
            for (j, &other) in parameters.iter().enumerate() {
                let correlation = correlations.get(i, j);
                rows.push(Row {
                    other_parameter: other.into(),
                    correlation: correlation.value,
                    flags: correlation.flags,
                })?;
            }
            Ok(())
        })?;
    }
    call.common_table(rows)
}
