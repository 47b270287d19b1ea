//! The catalog entry `score_joint`.

use super::TestOptions;
use super::source::{SCORE, Source, Target};
use crate::catalog::prelude::*;
use crate::diagnostics::score::joint::{self, JointTest, Rotations};
use crate::diagnostics::score::mean::{Band, Batches};
use crate::diagnostics::score::quadratic::{Curvature, Information};
use crate::diagnostics::score::scores::Scores;
use crate::draws::Draws;
use crate::draws::Points;
use crate::model::Callback;
use crate::numeric::cholesky::Cholesky;
use crate::numeric::matrix;
use crate::options::symmetric;
use crate::outcome::unless_failed;
use crate::outcome::{Outcome, require};
use crate::runtime::memory;
use crate::runtime::progress::Progress;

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
    input: Input::DRAWS,
    drops_warmup: true,
    min_chains: 1,
    min_draws: 1,
    plot: None,
    follow: Follow::panels(plots::over_time::joint_score).interval_of("quadratic"),
    workloads: &[
        Workload::new([LINEAR, SQUARE, SQUARE]).model(Callbacks::Gradient),
        Workload::new([LINEAR, CUBE, SQUARE]).with("hessian").model(Callbacks::Hessian),
    ],
    r_example: r"
        x <- 1.3 * mcd_example_draws() # too wide for a standard normal target
        mcd_score_joint(x, score = -x, information = diag(4))
    ",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        score: Option<Draws> = SCORE,
        /// A model. Without `score`, it needs the callback `gradient` or `log_density`. Without `information`, its
        /// `hessian` is used if it has one.
        model: Option<Arc<Model>> = Spec::model().automatic("none"),
        /// The K x K covariance matrix of the scores under the target, row by row. For a normal target it is the
        /// precision matrix.
        information: Option<Numbers> = Spec::numbers(Bounds::ANY).automatic("from the Hessian"),
        /// At about how many draws of each chain the Hessian is read. 0 leaves it unused.
        hessians: usize = Spec::count(0).or(250),
        test: TestOptions,
        /// How many rotations. The p-value is at least 1 over one more than this.
        simulations: usize = Spec::count(1).or(9999),
        seed: u64 = Spec::SEED,
    }
}

row! {
    struct Row with [Column::DRAWS] {
        /// K, the number of parameters.
        dimension: Count,
        /// X^2.
        statistic: f64,
        /// The largest X^2 that would pass.
        cutoff: f64,
        /// That of X^2.
        p_value: f64,
        /// Whether it is above `alpha`.
        passed: Option<bool>,
        /// The mean of U' I^-1 U.
        quadratic: f64,
        /// The lower end of its band.
        lower: f64,
        /// The upper end.
        upper: f64,
        /// Two-sided, against K.
        quadratic_p_value: f64,
        /// Whether the band covers K.
        quadratic_passed: Option<bool>,
        flags: Flags,
    }
}

/// Where I comes from.
enum Metric<'a> {
    Known(Information),
    /// From about this many draws of each chain.
    Hessian(Target<'a>, usize),
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let source = Source::new(call, options.score.as_ref(), options.model.as_deref())?;
    let (batches, frame) = (options.test.batches(call)?, call.window().common());
    let metric = metric(call, options)?;
    let (scores, progress) = source.scores(call, frame, call.progress)?;
    let progress = progress.part(2 + usize::from(metric.is_some()));
    let results = scores
        .map(batches.per_chain, progress, |parameter| Ok((batches.means(parameter)?, parameter.caveats)))?;
    let mut notes = memory::collect(scores.note.clone())?;
    if notes.is_empty() {
        note_unusable(call, &results, &mut notes)?;
    }

    let mut rows = call.rows()?;
    rows.about(Subject::run(frame.len()), |rows| {
        let faults: Flags = results.iter().filter_map(|result| result.as_ref().err().copied()).collect();
        require(faults.is_empty(), faults)?;
        let means = memory::collect(results.iter().flatten().map(|(means, _)| means.as_slice()))?;
        let rotations = Rotations { count: *options.simulations, seed: *options.seed };
        let JointTest { statistic, cutoff, p_value, mut flags } =
            joint::test(&means, batches, *options.test.alpha, rotations, progress)?;
        flags |= results.iter().flatten().map(|&(_, caveats)| caveats).collect();

        let row = Row {
            dimension: means.len().into(),
            statistic,
            cutoff,
            p_value,
            passed: options.test.passes(p_value),
            flags,
            ..Row::UNDEFINED
        };
        let band = metric
            .map(|metric| unless_failed(quadratic(call, metric, &scores, batches, &mut notes, progress)));
        Ok(rows.push(match band.transpose()? {
            Some(Ok(band)) => Row {
                quadratic: band.mean,
                lower: band.lower,
                upper: band.upper,
                quadratic_p_value: band.p_value,
                quadratic_passed: options.test.passes(band.p_value),
                flags: flags | band.flags,
                ..row
            },
            Some(Err(reason)) => Row { flags: flags | reason, ..row },
            None => row,
        })?)
    })?;
    call.common_table(rows)?.with_notes(notes)
}

fn metric<'a>(call: &Call<'a>, options: &'a Options) -> Result<Option<Metric<'a>>> {
    let (given, model) =
        (options.information.as_deref(), options.model.as_deref().map(|model| call.evaluator(model)));
    let model = model.filter(|model| model.has(Callback::Hessian) && given.is_none());
    options.hessians.only_if(model.is_some(), "with a model's Hessian, and no `information`")?;
    match (given, model.filter(|_| *options.hessians > 0)) {
        (Some(values), _) => {
            Ok(Some(Metric::Known(Information::known(factor(call, options.information.name, values)?))))
        }
        (None, Some(model)) => {
            matrix::probe(model.n_params(), 4)?;
            Ok(Some(Metric::Hessian(Target::new(call, model)?, *options.hessians)))
        }
        (None, None) => Ok(None),
    }
}

fn factor(call: &Call<'_>, option: &str, values: &[f64]) -> Result<Cholesky> {
    let information = symmetric::of(option, values, call.window().parameters().len())?;
    let factor = Cholesky::new(&information, call.progress)?;
    if let Some(&position) = factor.dependent().first() {
        let name = call.window().so_far().names().list([call.window().parameters()[position]])?;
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
        Metric::Hessian(Target { model, coordinates, places }, per_chain) => {
            let points = Points::load(call.window().common(), &coordinates)?;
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
        let names = call.window().so_far().names().list(unusable)?;
        let problem = "Some parameters are constant, or have draws or scores that are not finite.";
        memory::push(
            notes,
            memory::concat(&[problem, " Use the option `parameters` to leave out ", &names, "."])?,
        )?;
    }
    Ok(())
}
