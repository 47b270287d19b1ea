//! The catalog entry `zellner_min`.

use super::iterations;
use super::sampler::{self, BLOCKS};
use super::sheet::{Sheet, cells};
use super::times::{self, HISTORY, SPACING, TIME, TIMES, Times};
use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::kernel::zellner_min::{Criteria, MIN_DRAWS, TwoBlocks, usual_point};
use crate::error::Result;
use crate::flags::Flags;
use crate::model::quote;
use crate::options::{Accepts, Bounds, Fallback, Setting};
use crate::runtime::memory::product;
use crate::table::{Column, Table};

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
    input: Input::Draws,
    drops_warmup: false,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    options: &[
        Setting::model("It needs `conditional_density`."),
        Setting { about: "Which of the two blocks each of the model's parameters is in.", ..BLOCKS },
        Setting::new(
            "point",
            Accepts::Numbers(Bounds::ANY),
            Fallback::Automatic("the recent draw whose first parameter is at the upper quartile"),
            "Where the densities are compared. A note quotes the default.",
        ),
        TIMES,
        SPACING,
        HISTORY,
        Setting::fraction("alpha", &[0.05], "The level of the test."),
    ],
    columns: &[
        TIME,
        Column::number("difference", "A - B."),
        Column::number("ratio", "B/A."),
        Column::number("log_ratio", "Its log."),
        Column::number("log_ratio_se", "The standard error of that."),
        Column::number("p_value", "The two-sided p-value of the hypothesis that A and B agree."),
        Column::number("odds", "The posterior odds in its favour."),
        Column::boolean("agree", "Whether the p-value is at least `alpha`."),
        Column::count("history", "The draws of each chain that the estimates are made of."),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let (model, blocks) = (call.model(), sampler::two_blocks(call, ENTRY.name)?);
    let (given, points) = (sampler::point(call)?, call.load_points(model, call.window().common())?);
    let (history, last) = (times::history(call), points.len().saturating_sub(1));
    let history = |time| history.up_to(time, points.n_chains());
    let times = Times::new(call, last, product(2 * points.n_chains(), history(last).len()), 1)?;
    let alpha = call.arguments.number("alpha");
    Sheet::table(call, &points, None, |sheet| {
        let point = given.map_or_else(|| usual_point(&points), Ok)?;
        if given.is_none() {
            sheet.note(format!("The densities are compared at the draw {}.", quote(point)));
        }
        let halves = match sheet.take(TwoBlocks::new(model, &blocks, point))? {
            Ok(halves) => halves,
            Err(flags) => return sheet.push(&[], flags),
        };
        let at = |time| Ok((halves.criteria(&points, history(time))?, history(time).len()));
        for (time, found) in times.each(call.progress, at)? {
            let (cells, flags) =
                cells(&sheet.take(found)?, |&(criteria, history)| row(criteria, history, alpha));
            sheet.push(&[&[time], &cells], flags)?;
        }
        Ok(())
    })
}

fn row(criteria: Criteria, history: usize, alpha: f64) -> ([f64; 8], Flags) {
    let Criteria { difference, log_ratio, log_ratio_se, .. } = criteria;
    let evidence = criteria.evidence();
    let [p_value, odds, agree] = evidence.map_or([f64::NAN; 3], |[p, odds]| [p, odds, f64::from(p >= alpha)]);
    (
        [difference, log_ratio.exp(), log_ratio, log_ratio_se, p_value, odds, agree, history as f64],
        Flags::TOO_SHORT.when(evidence.is_none()),
    )
}
