//! The catalog entry `missing_mass`.

use super::{EffortOptions, LEAST_INSIDE, ROUGH, RegionOptions, Request};
use crate::catalog::prelude::*;
use crate::diagnostics::target::missing_mass::{MIN_DRAWS, missing_mass};
use crate::diagnostics::target::space::Space;
use crate::draws::Points;
use crate::numeric::cubature::MAX_DIMENSION;
use crate::outcome::Outcome;

pub const ENTRY: Entry = Entry {
    name: "missing_mass",
    title: "The share of the target that the draws have not reached.",
    source: "Dixit & Roy (2017), Tool 2, as given by Roy (2020), section 2.7",
    definition: "1 - c/c*, where c* is the integral of the unnormalised target f over a box, and c is the integral \
        that the draws in the box imply: log c is the mean of log f plus the entropy of the draws. So it is 1 - \
        exp(-KL) of the draws from the target. The chains are pooled and thinned until no more than 3% of the draws, \
        beyond chance, are repeats or have their predecessor among their 5 nearest neighbours; repeats are then \
        dropped. log c is digamma(n) - digamma(5) plus the mean log mass of f in the ball that reaches each draw's \
        fifth neighbour. Distances are Mahalanobis, and each mass is from 2d + 1 points in d parameters. c* is by \
        adaptive cubature of degree 7, which starts from a grid, from the draws and from a search for peaks. More than \
        5 parameters are refused. The row is flagged not_found if c* is 0 or may be off by 5%, or if thinning to 100 \
        draws is not enough; mass_left_out if over 5% of the draws are outside the box; and singular if the \
        parameters are linearly dependent.",
    reading: "It is near 0, on either side, when the draws follow the target, and 5/6 when they are in one of six \
        equal modes. That is the fault that R-hat and every other comparison of chains misses when all chains share \
        it. Modes in the wrong proportions, or a wrong shape, also count as missing mass. Set `lower` and `upper` to \
        enclose every place where a mode could be.",
    misleads: "A mode outside the box is not seen, nor by `integration_error`; neither is a spike much narrower than \
        the grid that stands on the slope of another mode. A missing share below `cutoff` passes, however much it \
        matters to a mean. When modes are far apart beside their width, or the target is a thin curved ridge, it takes \
        many draws for the balls to fit inside: until then the estimate is biased, and flagged not_found. The parameters \
        must be continuous, and the log density must be that of these very parameters, with any Jacobian.",
    differences: "Dixit and Roy take the entropy from a kernel estimate, which blurs narrow modes, and report the \
        absolute value. Roy has 0.88 for the six-mode example, where the truth is 0.83.",
    row_per: "run",
    input: Input::DRAWS,
    drops_warmup: true,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    plot: None,
    follow: Follow::USUAL,
    workloads: &[Workload::new([SORT, NONE, SORT]).at(Size::PLANE).model(Callbacks::TargetAlone)],
    r_example: r"
        # The target has two equal modes, and every chain is in one of them.
        target <- function(x) log(dnorm(x, -5) + dnorm(x, 5))
        x <- array(rnorm(2000, 5), c(500, 4, 1))
        mcd_rhat(x)
        mcd_missing_mass(x, target, lower = -12, upper = 12)
    ",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        region: RegionOptions,
        /// The largest missing share that always passes.
        cutoff: f64 = Spec::fraction(0.05),
        /// About the most draws to keep of all chains together. Each costs 2d + 1 calls of the log density.
        sample_size: usize = Spec::count(100).or(5000),
        effort: EffortOptions,
        seed: u64 = Spec::SEED,
    }
}

row! {
    struct Row with [Column::DRAWS] {
        /// 1 - c/c*.
        missing_mass: f64,
        /// Its standard error, roughly.
        mcse: f64,
        /// Whether it is within `cutoff`, or within two standard errors of 0.
        passed: Option<bool>,
        /// log c.
        log_reached: f64,
        /// log c*.
        log_integral: f64,
        /// The estimated relative error of c*, which is usually too large.
        integration_error: f64,
        /// The points at which the cubature read the log density.
        evaluations: Count,
        /// The share of the draws in the box.
        region_mass: f64,
        /// The draws that were kept.
        sample_size: Count,
        /// One draw in this many was kept.
        thinning: Count,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (request, frame) =
        (Request::new(call, &options.region, &options.effort, MAX_DIMENSION)?, call.window().common());
    let points = call.load_points(request.model, frame)?;
    let (mut rows, mut space, mut notes) = (call.rows()?, None, Vec::new());
    rows.about(Subject::run(frame.len()), |rows| {
        points.require_finite(MIN_DRAWS)?;
        let space = space.insert(Space::new(request.model, [&points].into_iter(), request.corners)?);
        write(call, options, &request, &points, space, rows, &mut notes)
    })?;
    let mut table = call.common_table(rows)?.with_notes(notes)?;
    space.iter().try_for_each(|space| request.add_notes(space, &mut table))?;
    Ok(table)
}

fn write(
    call: &Call<'_>,
    options: &Options,
    request: &Request<'_>,
    points: &Points,
    space: &Space<'_>,
    rows: &mut Rows,
    notes: &mut Vec<&str>,
) -> Outcome<()> {
    let sampling = (*options.sample_size, *options.seed);
    let found = missing_mass(points, space, sampling, request.effort, call.progress)?;
    let error = (found.integral.log_error - found.integral.log_value).exp();
    let inside = space.share_inside(points);
    let remarks = [
        (error > ROUGH, "The integral of the target is rough. Raise `evaluations`, or narrow the region."),
        (
            !found.is_independent,
            "The draws are too dependent for any thinning, which overstates the missing mass.",
        ),
        (
            !found.is_resolved,
            "The target varies sharply between neighbouring draws, which biases the missing mass.",
        ),
    ];
    notes.extend(remarks.iter().filter(|(applies, _)| *applies).map(|(_, note)| note));
    let passes = found.missing <= options.cutoff.max(2.0 * found.standard_error);
    let flags = Flags::NOT_FOUND.when(error > ROUGH || !found.is_independent || !found.is_resolved)
        | Flags::MASS_LEFT_OUT.when(inside < LEAST_INSIDE)
        | points.stillness();
    Ok(rows.push(Row {
        missing_mass: found.missing,
        mcse: found.standard_error,
        // Balls that overreach their modes hide missing mass.
        passed: Some(passes).filter(|_| !passes || found.is_resolved),
        log_reached: found.log_reached,
        log_integral: found.integral.log_value,
        integration_error: error,
        evaluations: found.integral.evaluations.into(),
        region_mass: inside,
        sample_size: found.size.into(),
        thinning: found.step.into(),
        flags,
    })?)
}
