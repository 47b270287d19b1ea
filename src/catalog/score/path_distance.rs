//! The catalog entry `path_distance`.

use super::source::{SourceOptions, write_each};
use crate::catalog::prelude::*;
use crate::diagnostics::score::path_density::MIN_DRAWS;
use crate::diagnostics::score::path_distance::{distances, mean_and_band};
use crate::numeric::pairs::{pair_count, pairs};
use crate::numeric::special::t_critical;
use crate::runtime::memory;

pub const ENTRY: Entry = Entry {
    name: "path_distance",
    title: "How far apart the score-based densities of every two chains are.",
    source: "Fan, Brooks & Gelman (2006), section 5",
    definition: "With p and q the `exponential` estimates of `path_density` for two chains, `d1` is the integral of \
        |p - q|, at most 2, and `d2` that of (p - q)^2, in the units of a density. Both integrals are exact. Each \
        has its mean over the pairs of chains, and the sum of those means over the parameters that have one. Bands \
        are t intervals from the jackknife over chains, and NaN with only two. A parameter is undefined if a chain \
        never moves, and flagged not_found if an estimate overflows.",
    reading: "Follow `mean_d1` or `total_d1` with `trajectory`: they should fall towards 0. They are sensitive to \
        chains that reach different distances into the tails, and `d1` is 2 for chains that do not overlap. Sums of \
        `d2` depend on the units of the parameters.",
    misleads: "With one parameter, or independent ones, every estimate has the shape of the target, so the distances \
        reflect only the extremes of the chains: one with twice the variance of another is almost at distance 0. \
        `chain_divergence` sees that. Chains that are all stuck in the same mode agree. The distances of converged \
        chains are positive, and grow with the dependence between parameters, so there is no general cut-off and the \
        band is no test.",
    differences: "The paper's formula for D1 is only a lower bound, since it does not cut an interval where the \
        densities cross. Its D2, and this one, is the square of the L2 distance.",
    row_per: "parameter and pair of chains",
    input: Input::DRAWS,
    drops_warmup: true,
    min_chains: 2,
    min_draws: MIN_DRAWS,
    plot: Some(Plot::new(
        "Path-sampling distances",
        "The distances D1 and D2 from each chain to the others, with their mean and its band.",
        plots::score::distances,
    )),
    follow: Follow::panels(plots::over_time::mean_distances),
    workloads: &[Workload::new(CHAIN_PAIRS).model(Callbacks::Gradient)],
    r_example: r#"
        x <- mcd_example_draws(200)
        plot(mcd_path_distance(x, score = -x, parameters = "mu"))
    "#,
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        source: SourceOptions,
        /// The level of the bands.
        confidence: f64 = Spec::CONFIDENCE,
    }
}

row! {
    struct Row with [Column::PARAMETER, Column::DRAWS] {
        /// One chain of the pair.
        chain: Index,
        /// The other.
        other_chain: Index,
        /// The L1 distance between them.
        d1: f64,
        /// The squared L2 distance.
        d2: f64,
        /// The mean of `d1` over the pairs.
        mean_d1: f64,
        /// The lower end of its band.
        mean_d1_lower: f64,
        /// The upper end.
        mean_d1_upper: f64,
        /// The mean of `d2` over the pairs.
        mean_d2: f64,
        /// The lower end of its band.
        mean_d2_lower: f64,
        /// The upper end.
        mean_d2_upper: f64,
        /// The sum of `mean_d1` over the parameters.
        total_d1: f64,
        /// The lower end of its band.
        total_d1_lower: f64,
        /// The upper end.
        total_d1_upper: f64,
        /// The sum of `mean_d2` over the parameters.
        total_d2: f64,
        /// The lower end of its band.
        total_d2_lower: f64,
        /// The upper end.
        total_d2_upper: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (source, frame, chains) = (options.source.get(call)?, call.window().common(), call.window().chains());
    let count = pair_count(chains.len());
    call.require_room(memory::product(count, call.window().parameters().len()))?;
    let (scores, progress) = source.scores(call, frame, call.progress)?;
    let results = scores.map(MIN_DRAWS, progress, distances)?;

    let critical = t_critical(1.0 - *options.confidence, (chains.len() - 1) as f64);
    let summarize = |[first, second]: &[Vec<f64>; 2], parameters: usize| -> Result<[[f64; 3]; 2]> {
        let first = mean_and_band(first, chains.len(), critical, 2.0 * parameters as f64)?;
        Ok([first, mean_and_band(second, chains.len(), critical, f64::INFINITY)?])
    };
    let mut sums = [memory::zeroed::<f64>(count)?, memory::zeroed(count)?];
    for distances in results.iter().flatten() {
        for (sum, distance) in sums.iter_mut().flatten().zip(distances.iter().flatten()) {
            *sum = (*sum + distance).min(f64::MAX);
        }
    }
    let defined = results.iter().flatten().count();
    let [[total_d1, total_d1_lower, total_d1_upper], [total_d2, total_d2_lower, total_d2_upper]] =
        summarize(&sums, defined)?;

    let mut rows = call.rows()?;
    write_each(call, frame, &mut rows, &results, |distances, rows| {
        let [[mean_d1, mean_d1_lower, mean_d1_upper], [mean_d2, mean_d2_lower, mean_d2_upper]] =
            summarize(distances, 1)?;
        for (pair, (i, j)) in pairs(chains.len()).enumerate() {
            rows.push(Row {
                chain: chains[i].into(),
                other_chain: chains[j].into(),
                d1: distances[0][pair],
                d2: distances[1][pair],
                mean_d1,
                mean_d1_lower,
                mean_d1_upper,
                mean_d2,
                mean_d2_lower,
                mean_d2_upper,
                total_d1,
                total_d1_lower,
                total_d1_upper,
                total_d2,
                total_d2_lower,
                total_d2_upper,
                flags: Flags::empty(),
            })?;
        }
        Ok(())
    })?;
    let mut table = call.common_table(rows)?.with_notes(&scores.note)?;
    if (1..results.len()).contains(&defined) {
        table.add_note(&format!(
            "The totals are over the {defined} of {} parameters that have distances.",
            results.len()
        ))?;
    }
    Ok(table)
}
