//! The catalog entry `score`.

use super::source::{Source, write_each};
use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::score::mean::{Band, shift};
use crate::error::Result;
use crate::table::{Column, Table};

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
    input: Input::Draws,
    drops_warmup: true,
    min_chains: 1,
    min_draws: 1,
    options: &[super::SCORE, super::MODEL, super::BATCHES, super::ALPHA],
    columns: &[
        Column::PARAMETER,
        Column::number("mean", "The mean score."),
        Column::number("mcse", "Its standard error."),
        Column::number("lower", "The lower end of its band."),
        Column::number("upper", "The upper end."),
        Column::number("statistic", "t, the mean over its standard error."),
        Column::number("degrees_of_freedom", "J - 1."),
        Column::number("p_value", "Two-sided."),
        Column::boolean("passed", "Whether the band covers 0."),
        Column::number(
            "shift",
            "Minus the mean score over the sd of the scores. For independent normal parameters, how many standard \
             deviations the draws are too high.",
        ),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let (source, batches, frame) = (Source::new(call)?, super::batches(call)?, call.window().common());
    let (scores, progress) = source.scores(call, frame, call.progress)?;
    let results = scores.map(batches.per_chain, progress, |parameter| {
        Ok((batches.test(&batches.means(parameter)?, 0.0), shift(parameter)?, parameter.caveats))
    })?;
    let mut rows = call.rows()?;
    write_each(call, frame, &mut rows, &results, |(band, shift, caveats), rows| {
        let Band { mean, standard_error, lower, upper, t, p_value, flags } = *band;
        let passed = super::passed(p_value, call);
        let cells = [mean, standard_error, lower, upper, t, batches.freedom(), p_value, passed, *shift];
        Ok(rows.push(&cells, flags | *caveats)?)
    })?;
    let mut table = call.common_table(rows)?;
    scores.note.iter().try_for_each(|note| table.add_note(note))?;
    Ok(table)
}
