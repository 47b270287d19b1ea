//! The catalog entry `path_log_ratio`.

use super::source::{SourceOptions, write_each};
use crate::catalog::prelude::*;
use crate::diagnostics::score::path_log_ratio::{LogRatio, MIN_DRAWS, log_ratio};
use crate::numeric::special::normal_quantile;
use crate::options::both_ends;

pub const ENTRY: Entry = Entry {
    name: "path_log_ratio",
    title: "The log of a ratio of normalising constants, by path sampling.",
    source: "Fan, Brooks & Gelman (2006), section 3",
    definition: "One parameter, t, is the position along a path of unnormalised densities q(y, t) with integrals \
        c(t); name it in `parameters`. Its score, found as in `score`, is the derivative of log q with respect to t: \
        on the geometric path from q0 to q1 that is log q1 - log q0. `log_ratio` estimates log c(`path_upper`) - log \
        c(`path_lower`). It is the integral, by the trapezoidal rule, of the mean score at each value of t in all \
        chains together, held constant beyond the draws. So t may be fixed in each chain, move along a ladder, or be \
        drawn from any law, as long as y is drawn given t. `mcse` is by Geyer's initial sequence on the weighted \
        scores, less lines fitted to runs of neighbouring t. `integration_error` is a third of the change from \
        dropping every other value of t; with two values it is the most that a monotone score allows. A result that \
        overflows is flagged not_found.",
    reading: "From a prior at t = 0 to prior times likelihood at t = 1, it is the log marginal likelihood. If \
        `integration_error` exceeds `mcse`, add values of t where the score changes fastest. For any other parameter \
        it is the log ratio of the marginal density at the two ends.",
    misleads: "The interval allows only for Monte Carlo error, and assumes that the draws at each t have converged. \
        Neither error sees a sharp change of the score between two values of t, which is common next to a vague \
        prior, or beyond the draws when `coverage` is below 1. A prior on t that is part of the log density is part \
        of c(t). The support of y must not depend on t.",
    differences: "The paper also averages the score over the density of t, which must then be known.",
    row_per: "parameter",
    input: Input::DRAWS,
    drops_warmup: true,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    plot: None,
    follow: Follow::USUAL.interval_of("log_ratio"),
    workloads: &[Workload::new(RANKS).model(Callbacks::Gradient)],
    r_example: r"
        # From exp(-y^2 / 2) at t = 0 to exp(-4 y^2 / 2) at t = 1, the constant halves.
        t <- runif(4000)
        y <- rnorm(4000, sd = 1 / sqrt(1 + 3 * t))
        mcd_path_log_ratio(t, score = -3 * y^2 / 2, path_lower = 0, path_upper = 1)
        log(1 / 2)
    ",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        source: SourceOptions,
        /// Where the path starts. Needs `path_upper`.
        path_lower: Option<f64> = Spec::number(Bounds::ANY).automatic("the smallest draw"),
        /// Where it ends. Needs `path_lower`.
        path_upper: Option<f64> = Spec::number(Bounds::ANY).automatic("the largest draw"),
        /// The level of the interval.
        confidence: f64 = Spec::CONFIDENCE,
    }
}

row! {
    struct Row with [Column::PARAMETER, Column::DRAWS] {
        /// The log of the constant at the end over that at the start.
        log_ratio: f64,
        /// Its standard error.
        mcse: f64,
        /// The lower end of its interval.
        lower: f64,
        /// The upper end.
        upper: f64,
        /// The estimated error of the trapezoidal rule.
        integration_error: f64,
        /// Where the path starts.
        path_lower: f64,
        /// Where it ends.
        path_upper: f64,
        /// The share of the path that lies within the range of the draws.
        coverage: f64,
        /// How many distinct values the parameter has.
        points: Count,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (source, ends, frame) = (
        options.source.get(call)?,
        both_ends(&options.path_lower, &options.path_upper)?.map(<[f64; 2]>::from),
        call.window().common(),
    );
    let (scores, progress) = source.scores(call, frame, call.progress)?;
    let results = scores.map(MIN_DRAWS, progress, |parameter| log_ratio(parameter, ends))?;
    let critical = -normal_quantile((1.0 - *options.confidence) / 2.0);
    let mut rows = call.rows()?;
    write_each(call, frame, &mut rows, &results, |ratio, rows| {
        let LogRatio { value, standard_error, integration_error, ends: [start, end], coverage, points } =
            *ratio;
        let [lower, upper] = [-critical, critical].map(|errors| value + errors * standard_error);
        // A chain that keeps one position is a rung of a ladder, so it is not flagged.
        Ok(rows.push(Row {
            log_ratio: value,
            mcse: standard_error,
            lower,
            upper,
            integration_error,
            path_lower: start,
            path_upper: end,
            coverage,
            points: points.into(),
            flags: Flags::empty(),
        })?)
    })?;
    call.common_table(rows)?.with_notes(&scores.note)
}
