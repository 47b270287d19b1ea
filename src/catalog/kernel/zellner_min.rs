//! The catalog entry `zellner_min`.

use super::annotated::AnnotatedRows;
use super::iterations;
use super::sampler::{self, BLOCKS, KernelSource};
use super::times::{HISTORY, TimeOptions, Times};
use crate::catalog::prelude::*;
use crate::diagnostics::kernel::history::History;
use crate::diagnostics::kernel::zellner_min::{Criteria, MIN_DRAWS, TwoBlocks, usual_point};
use crate::model::quote;
use crate::runtime::memory::product;

pub const ENTRY: Entry = Entry {
    name: "zellner_min",
    title: "Whether the marginals of two blocks, as the chains have them, give the same joint density.",
    source: "Zellner & Min (1995), as given by Brooks & Roberts (1998), section 3.1",
    definition: concat!(
        iterations!(),
        " The `point` is split into two blocks, x1 and x2. The marginal density q(x1) is estimated by the mean of \
        the conditional p(x1|x2) over the x2 of the last `history` draws up to t of every chain, and q(x2) likewise. \
        Both A = q(x1) p(x2|x1) and B = q(x2) p(x1|x2) then estimate the joint density. `difference` is A - B and \
        `ratio` is B/A. The standard error of the log ratio is from the jackknife over N units, which are the \
        chains, or up to 10 batches of a single chain. Their quotient is Student's statistic, with N - 1 degrees of \
        freedom, for the hypothesis that A and B have the same mean. Its posterior odds start from even prior odds, \
        with a standard Cauchy prior for the mean of a unit over its standard deviation."
    ),
    reading: "At convergence `difference` settles about 0, `ratio` about 1, and `agree` holds at all but a share \
        `alpha` of the times. Odds below 1/10 are strong evidence against convergence. Few chains cannot give strong \
        evidence for it: the odds are at most 3.0 with 4 chains, and 28 with 500. Try several points.",
    misleads: "It sees only the marginals of the blocks, and only at one point, where wrong ones can agree by \
        chance. `difference` is small at any point that the chains are far from. Chains that are all stuck in one \
        mode agree, as do any chains if the blocks are independent. The slower the sampler, the closer A is to B \
        before convergence. Chains that are wrong in opposite directions only widen the standard error. The test \
        rejects too often at a point in the tails, with many parameters, and for a single chain whose batches are \
        shorter than its autocorrelation time.",
    differences: "Brooks and Roberts give no prior for the odds, and state the hypothesis for the difference. It is \
        tested here by the log ratio, which is the same near convergence and keeps its power far from it.",
    row_per: "time",
    input: Input::DRAWS,
    drops_warmup: false,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    plot: Some(Plot::new(
        "Ratio criterion",
        "The log ratio over time, with two standard errors.",
        plots::kernel::zellner_min,
    )),
    follow: Follow::USUAL.at_last("time"),
    workloads: &[Workload::new(SUMS)
        .at(Size::PLANE)
        .model(Callbacks::TwoBlocks)
        .setup(|options, size| options.set_numbers("blocks", &listed(size.parameters, |k| (k % 2) as f64)))],
    r_example: r"
        # A Gibbs sampler for two standard normals with the correlation 0.8.
        scan <- function(x, iteration) {
          x[1] <- rnorm(1, 0.8 * x[2], 0.6)
          x[2] <- rnorm(1, 0.8 * x[1], 0.6)
          x
        }
        chains <- lapply(1:5, function(chain) do.call(rbind, Reduce(scan, 1:100, c(4, 4), accumulate = TRUE)))
        conditional <- function(x, block) dnorm(x[block], 0.8 * x[-block], 0.6, log = TRUE)
        plot(mcd_zellner_min(chains, list(conditional_density = conditional), point = c(0.5, 0), spacing = 5))
    ",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// It needs `conditional_density`.
        model: Arc<Model> = Spec::model(),
        /// Which of the two blocks each of the model's parameters is in.
        blocks: Option<Numbers> = BLOCKS,
        /// Where the densities are compared. A note quotes the default.
        point: Option<Numbers> = Spec::numbers(Bounds::ANY)
            .automatic("the recent draw whose first parameter is at the upper quartile"),
        times: TimeOptions,
        history: Option<usize> = HISTORY,
        /// The level of the test.
        alpha: f64 = Spec::fraction(0.05),
    }
}

row! {
    struct Row with [Column::DRAWS] {
        /// The iterations since the start.
        time: Count,
        /// A - B.
        difference: f64,
        /// B/A.
        ratio: f64,
        /// Its log.
        log_ratio: f64,
        /// The standard error of that.
        log_ratio_se: f64,
        /// The two-sided p-value of the hypothesis that A and B agree.
        p_value: f64,
        /// The posterior odds in its favour.
        odds: f64,
        /// Whether the p-value is at least `alpha`.
        agree: Option<bool>,
        /// The draws of each chain that the estimates are made of.
        history: Count,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let source = KernelSource::new(call, &options.model, &options.blocks);
    let (model, blocks) = (source.model, source.two_blocks(ENTRY.name)?);
    let (given, points) =
        (sampler::point(&options.point, model)?, call.load_points(model, call.window().common())?);
    let (history, last) = (History(*options.history), points.len().saturating_sub(1));
    let history = |time| history.up_to(time, points.n_chains());
    let times =
        Times::new(call, &options.times, last, product(2 * points.n_chains(), history(last).len()), 1)?;
    let alpha = *options.alpha;
    AnnotatedRows::table(call, &points, None, |rows| {
        let point = given.map_or_else(|| usual_point(&points), Ok)?;
        if given.is_none() {
            rows.note(format!("The densities are compared at the draw {}.", quote(point)));
        }
        let halves = match rows.take(TwoBlocks::new(model, &blocks, point))? {
            Ok(halves) => halves,
            Err(flags) => return rows.push(flags, |flags| Row { flags, ..Row::UNDEFINED }),
        };
        let at = |time| Ok((halves.criteria(&points, history(time))?, history(time).len()));
        for (time, found) in times.each(call.progress, at)? {
            let row = match rows.take(found)? {
                Ok((criteria, history)) => row_of(criteria, history, alpha),
                Err(flags) => Row { flags, ..Row::UNDEFINED },
            };
            rows.push(row.flags, |flags| Row { time: time.into(), flags, ..row })?;
        }
        Ok(())
    })
}

/// All but its time.
fn row_of(criteria: Criteria, history: usize, alpha: f64) -> Row {
    let Criteria { difference, log_ratio, log_ratio_se, .. } = criteria;
    let evidence = criteria.evidence();
    let [p_value, odds] = evidence.unwrap_or([f64::NAN; 2]);
    Row {
        difference,
        ratio: log_ratio.exp(),
        log_ratio,
        log_ratio_se,
        p_value,
        odds,
        agree: evidence.map(|_| p_value >= alpha),
        history: history.into(),
        flags: Flags::TOO_SHORT.when(evidence.is_none()),
        ..Row::UNDEFINED
    }
}
