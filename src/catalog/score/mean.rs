//! The catalog entry `score`.

use super::TestOptions;
use super::source::{SourceOptions, write_each};
use crate::catalog::prelude::*;
use crate::diagnostics::score::mean::{Band, shift};

pub const ENTRY: Entry = Entry {
    name: "score",
    title: "Whether the gradient of the log density averages to 0, as it does under the target.",
    source: "Fan, Brooks & Gelman (2006), section 2",
    definition: "The score of a parameter is the derivative of the log density with respect to it. Its means in the \
        J chains, or in their J batches, are compared with 0 by Student's t with J - 1 degrees of freedom. If those \
        means are all equal the row is flagged constant_transform, and if they are all 0 there is no test. Scores \
        come from the option `score`, else from the model's gradient, else from central differences of its log \
        density, at two calls per parameter and draw. The step is 2^-17 of the interquartile range, and shrinks \
        where the density bends sharply. The difference is one-sided where a step would leave the range of the \
        draws, or meet a log density that is not finite. A draw that repeats the one before costs no call.",
    reading: "The band should cover 0. If it does not, the chains agree on something other than the target: the \
        sampler is biased, or has not arrived, or the model is not the one that was sampled. R-hat sees none of this \
        when the chains share the fault. Among many parameters a share `alpha` fail by chance; `score_joint` tests \
        them all at once.",
    misleads: "A fault that is symmetric passes: draws with twice the variance do, and so do chains that all sit in \
        one of several modes. Chains that disagree widen the band and pass too, so check R-hat first. With 4 chains \
        the test needs a shift of about 4 standard errors; `batches` lowers that towards 3. The mean is 0 only if the \
        density vanishes at every boundary: the score of an exponential is always -1, so transform bounded \
        parameters, and include the Jacobian. Discrete parameters have no score.",
    differences: "The paper's band of 2 standard errors covers 86% of the time with 4 chains; this one uses the t \
        quantile. The paper drops the first half of each chain, which is `skip_fraction` = 0.5.",
    row_per: "parameter",
    input: Input::DRAWS,
    drops_warmup: true,
    min_chains: 1,
    min_draws: 1,
    plot: Some(
        Plot::new(
            "Score bands",
            "The mean score of each parameter with its band, in standard errors.",
            plots::score::bands,
        )
        .joining_parameters(),
    ),
    follow: Follow::column("mean").near(0.0).labelled("mean score").interval_of("mean"),
    workloads: &[
        Workload::new(SUMS).model(Callbacks::Gradient),
        Workload::new([LINEAR, SQUARE, LINEAR]).with("differences").model(Callbacks::TargetAlone),
    ],
    r_example: r#"
        x <- mcd_example_draws() # every variable is standard normal
        x[, , "mu"] <- x[, , "mu"] + 0.3 # all chains are wrong alike, which R-hat cannot see
        bands <- mcd_score(x, model = list(gradient = function(x) -x))
        bands
        plot(bands)
        plot(mcd_trajectory(x, "score", score = -x, parameters = c("mu", "tau")))
    "#,
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        source: SourceOptions,
        test: TestOptions,
    }
}

row! {
    struct Row with [Column::PARAMETER, Column::DRAWS] {
        /// The mean score.
        mean: f64,
        /// Its standard error.
        mcse: f64,
        /// The lower end of its band.
        lower: f64,
        /// The upper end.
        upper: f64,
        /// t, the mean over its standard error.
        statistic: f64,
        /// J - 1.
        degrees_of_freedom: f64,
        /// Two-sided.
        p_value: f64,
        /// Whether the band covers 0.
        passed: Option<bool>,
        /// Minus the mean score over the sd of the scores. For independent normal parameters, how many standard
        /// deviations the draws are too high.
        shift: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (source, batches, frame) =
        (options.source.get(call)?, options.test.batches(call)?, call.window().common());
    let (scores, progress) = source.scores(call, frame, call.progress)?;
    let results = scores.map(batches.per_chain, progress, |parameter| {
        Ok((batches.test(&batches.means(parameter)?, 0.0), shift(parameter)?, parameter.caveats))
    })?;
    let mut rows = call.rows()?;
    write_each(call, frame, &mut rows, &results, |(band, shift, caveats), rows| {
        let Band { mean, standard_error, lower, upper, t, p_value, flags } = *band;
        Ok(rows.push(Row {
            mean,
            mcse: standard_error,
            lower,
            upper,
            statistic: t,
            degrees_of_freedom: batches.freedom(),
            p_value,
            passed: options.test.passes(p_value),
            shift: *shift,
            flags: flags | *caveats,
        })?)
    })?;
    call.common_table(rows)?.with_notes(&scores.note)
}
