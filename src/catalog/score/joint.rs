//! The catalog entry `score_joint`.

use super::source::{Source, Target};
use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::score::joint::{self, JointTest, Rotations};
use crate::diagnostics::score::mean::{Band, Batches};
use crate::diagnostics::score::quadratic::{Curvature, Information};
use crate::diagnostics::score::scores::Scores;
use crate::draws::Points;
use crate::error::{Error, Result};
use crate::flags::Flags;
use crate::model::Callback;
use crate::numeric::cholesky::Cholesky;
use crate::numeric::matrix;
use crate::options::{Accepts, Bounds, Fallback, Setting, symmetric};
use crate::outcome::{NoValue, Outcome, require};
use crate::runtime::memory;
use crate::runtime::progress::Progress;
use crate::table::{Column, Subject, Table};

pub const ENTRY: Entry = Entry {
    name: "score_joint",
    title: "Whether the scores of all parameters have the mean, and the spread, that the target gives them.",
    source: "Fan, Brooks & Gelman (2006), section 2",
    definition: "`statistic` is X^2, the sum over the K parameters of the squared t of `score`. Its p-value is from \
        random rotations of the J chain or batch means, which is exact for normal means however the scores are \
        correlated, and also if K exceeds J. `quadratic` is the mean of U' I^-1 U, where U is the vector of scores \
        and I the information: the option `information`, or else the mean negative Hessian at evenly spaced draws. \
        Under the target its mean is K, which is tested by Student's t on the J means. The band allows for the error \
        of an estimated I. With neither the option nor a Hessian, `quadratic` and the columns after it are NaN; they \
        are flagged not_found if it overflows.",
    reading: "`passed` fails if the draws are off centre in any direction, and `score` then shows in which. \
        `quadratic_passed` fails if they are too spread out, with `quadratic` above K, or too narrow: for a normal \
        target, draws with twice the variance give 2K.",
    misleads: "Chains that are all in one of several modes pass both tests, unless `information` is that of the \
        whole target, and often even then. X^2 misses a wrong spread. With few chains it is heavy-tailed, so one \
        faulty parameter among many is hard to see: raise `batches`. The density must vanish at every boundary, and \
        for `quadratic` so must its derivative. Never estimate `information` by the mean of UU' over the same draws, \
        which makes `quadratic` K whatever they are.",
    differences: "The paper refers X^2 to a chi-square with 2K degrees of freedom, which raises 12% to 18% false \
        alarms at the 5% level with 4 chains and 2 to 5 parameters. It does not say how to find I.",
    row_per: "run",
    input: Input::Draws,
    drops_warmup: true,
    min_chains: 1,
    min_draws: 1,
    options: &[
        super::SCORE,
        Setting::optional_model(
            "A model. Without `score`, it needs the callback `gradient` or `log_density`. Without `information`, its \
             `hessian` is used if it has one.",
        ),
        Setting::new(
            "information",
            Accepts::Numbers(Bounds::ANY),
            Fallback::Automatic("from the Hessian"),
            "The K x K covariance matrix of the scores under the target, row by row. For a normal target it is the \
             precision matrix.",
        ),
        Setting::new(
            "hessians",
            Accepts::Count(0),
            Fallback::Numbers(&[250.0]),
            "At about how many draws of each chain the Hessian is read. 0 leaves it unused.",
        ),
        super::BATCHES,
        super::ALPHA,
        Setting::new(
            "simulations",
            Accepts::Count(1),
            Fallback::Numbers(&[9999.0]),
            "How many rotations. The p-value is at least 1 over one more than this.",
        ),
        Setting::SEED,
    ],
    columns: &[
        Column::count("dimension", "K, the number of parameters."),
        Column::number("statistic", "X^2."),
        Column::number("cutoff", "The largest X^2 that would pass."),
        Column::number("p_value", "That of X^2."),
        Column::boolean("passed", "Whether it is above `alpha`."),
        Column::number("quadratic", "The mean of U' I^-1 U."),
        Column::number("lower", "The lower end of its band."),
        Column::number("upper", "The upper end."),
        Column::number("quadratic_p_value", "Two-sided, against K."),
        Column::boolean("quadratic_passed", "Whether the band covers K."),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

/// Where I comes from.
enum Metric<'a> {
    Known(Information),
    Hessian(Target<'a>),
}

fn run(call: &Call<'_>) -> Result<Table> {
    let (source, batches, frame) = (Source::new(call)?, super::batches(call)?, call.window().common());
    let metric = metric(call)?;
    let (scores, progress) = source.scores(call, frame, call.progress)?;
    let progress = progress.part(2 + usize::from(metric.is_some()));
    let results = scores
        .map(batches.per_chain, progress, |parameter| Ok((batches.means(parameter)?, parameter.caveats)))?;
    let mut notes = memory::collect(scores.note.clone())?;
    if notes.is_empty() {
        note_unusable(call, &results, &mut notes)?;
    }

    let mut rows = call.rows()?;
    rows.about(Subject { draws: frame.len(), ..Subject::default() }, |rows| {
        let faults: Flags = results.iter().filter_map(|result| result.as_ref().err().copied()).collect();
        require(faults.is_empty(), faults)?;
        let means = memory::collect(results.iter().flatten().map(|(means, _)| means.as_slice()))?;
        let arguments = call.arguments;
        let rotations = Rotations { count: arguments.count("simulations"), seed: arguments.seed() };
        let JointTest { statistic, cutoff, p_value, mut flags } =
            joint::test(&means, batches, arguments.number("alpha"), rotations, progress)?;
        flags |= results.iter().flatten().map(|&(_, caveats)| caveats).collect();

        let mut cells = vec![means.len() as f64, statistic, cutoff, p_value, super::passed(p_value, call)];
        match metric.map(|metric| quadratic(call, metric, &scores, batches, &mut notes, progress)) {
            Some(Ok(band)) => {
                cells.extend([
                    band.mean,
                    band.lower,
                    band.upper,
                    band.p_value,
                    super::passed(band.p_value, call),
                ]);
                flags |= band.flags;
            }
            Some(Err(NoValue::Undefined(reason))) => flags |= reason,
            Some(Err(failure)) => return Err(failure),
            None => {}
        }
        Ok(rows.push(&cells, flags)?)
    })?;
    let mut table = call.common_table(rows)?;
    notes.iter().try_for_each(|note| table.add_note(note))?;
    Ok(table)
}

fn metric<'a>(call: &Call<'a>) -> Result<Option<Metric<'a>>> {
    let given = call.arguments.optional_numbers("information");
    let model = call.optional_model().filter(|model| model.has(Callback::Hessian) && given.is_none());
    call.arguments.forbid_unless(
        model.is_some(),
        "hessians",
        "with a model's Hessian, and no `information`",
    )?;
    match (given, model.filter(|_| call.arguments.count("hessians") > 0)) {
        (Some(_), _) => Ok(Some(Metric::Known(Information::known(factor(call)?)))),
        (None, Some(model)) => {
            matrix::probe(model.n_params(), 4)?;
            Ok(Some(Metric::Hessian(Target::new(call, model)?)))
        }
        (None, None) => Ok(None),
    }
}

fn factor(call: &Call<'_>) -> Result<Cholesky> {
    let information = symmetric::of(call.arguments, "information", call.window().parameters().len())?;
    let factor = Cholesky::new(&information, call.progress)?;
    if let Some(&position) = factor.dependent().first() {
        let name = call.window().prefix().names().list([call.window().parameters()[position]])?;
        return Err(Error::InvalidOption(format!(
            "option `information` must be positive definite, but stops being so at {name}"
        )));
    }
    Ok(factor)
}

fn quadratic(
    call: &Call<'_>,
    metric: Metric<'_>,
    scores: &Scores<'_>,
    batches: Batches,
    notes: &mut Vec<String>,
    progress: Progress<'_>,
) -> Outcome<Band> {
    let (information, progress) = match metric {
        Metric::Known(information) => (information, progress),
        Metric::Hessian(Target { model, coordinates, places }) => {
            let points = Points::load(call.window().common(), &coordinates)?;
            let per_chain = call.arguments.count("hessians");
            let curvature = Curvature { model, points: &points, places: &places, per_chain };
            (Information::estimate(&curvature, batches, notes, progress.part(2))?, progress.part(2))
        }
    };
    scores.with_vectors(|vectors| information.test(vectors, batches, progress))
}

fn note_unusable<T>(call: &Call<'_>, results: &[Result<T, Flags>], notes: &mut Vec<String>) -> Result<()> {
    let is_unusable =
        |result: &Result<T, Flags>| matches!(result, Err(flags) if !flags.contains(Flags::TOO_SHORT));
    if results.iter().any(is_unusable) {
        let parameters = call.window().parameters().iter().zip(results);
        let unusable = parameters.filter(|(_, result)| is_unusable(result)).map(|(&parameter, _)| parameter);
        let names = call.window().prefix().names().list(unusable)?;
        let problem = "Some parameters are constant, or have draws or scores that are not finite.";
        memory::push(
            notes,
            memory::concat(&[problem, " Use the option `parameters` to leave out ", &names, "."])?,
        )?;
    }
    Ok(())
}
