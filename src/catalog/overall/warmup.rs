//! The catalog entry `warmup`.

use crate::catalog::prelude::*;
use crate::diagnostics::warmup::{self, Warmup, transient};

pub const ENTRY: Entry = Entry {
    name: "warmup",
    title: "How many leading draws to drop: one cut for all chains and parameters.",
    source: "Our own, from the tests of Geweke (1992) and the tail estimate of Hill (1975)",
    definition: "Each chain is cut into at most 128 cells. A parameter has a transient if the normal scores of the \
        cells' means, or of their spreads, differ between the first 1, 2, 4, ... cells and the second half, in all chains \
        together or in one alone. It also has one if a chain starts farther out than a power law through the later draws \
        explains, and so raises the variance by 2% or more. The transient ends at the first cell from which these tests \
        pass, plus a quarter. What is left after the latest such end is searched again. If the cut would pass half \
        the run, the trend goes on to its end, or the chains move like a random walk, none is found. Draws that are not finite count as warm-up only where \
        a chain starts with them. Sampler columns are left out unless `parameters` lists them. If one of them shows that the \
        sampler adapted its step size, the search starts where that ended, however late. The cost is linear in the draws.",
    reading: "Give `skip` to the other diagnostics. A monitor does this itself. If it is NaN and flagged as not found, \
        the chains are still drifting and must run longer.",
    misleads: "A cut of 0 does not show that the chains agree: chains that sit in different modes have no transient, and \
        chains that barely move show none. The cut is no finer than a cell.",
    differences: "Methods that maximise the ESS of what is left, such as Chodera's and MSER, judge one series at a time \
        and cut many stationary ones.",
    row_per: "parameter",
    input: Input::Moments,
    drops_warmup: false,
    min_chains: 1,
    min_draws: transient::MIN_DRAWS,
    plot: None,
    follow: Follow::column("own_skip").not_by(&["odd_chain"]),
    workloads: &[Workload::new(SUMS)],
    r_example: r"
        x <- array(rnorm(4000) + 10 * exp(-(1:1000) / 30), c(1000, 4, 1))
        found <- mcd_warmup(x)
        mcd_summary(x, skip = found$skip[1])
    ",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// The chance that a stationary run is cut.
        alpha: f64 = Spec::fraction(warmup::DEFAULT_ALPHA),
    }
}

row! {
    struct Row with [Column::PARAMETER, Column::DRAWS] {
        /// The draws to drop from the start of each chain, the same in each row.
        skip: Count,
        /// Those that this parameter alone calls for. NaN if it is still drifting, or is not judged.
        own_skip: Count,
        /// The chain that has this parameter's transient, if only one has.
        odd_chain: Index,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (window, frame) = (call.window(), call.window().common());
    let judged = call.window_options().judged(window)?;
    let found = warmup::find_after_adaptation(window, &judged, *options.alpha, call.progress)?;
    let is_short = found
        .findings
        .iter()
        .any(|finding| finding.transient.is_err_and(|flags| flags.contains(Flags::TOO_SHORT)));
    let skip = found.skip.filter(|_| !is_short);

    let (mut rows, mut findings) = (call.rows()?, judged.iter().zip(&found.findings).peekable());
    for &parameter in window.parameters() {
        let finding = findings.next_if(|(judged, _)| **judged == parameter).map(|(_, finding)| finding);
        let (own, chain, flags) = match finding.map(|finding| (finding.transient, finding.caveats)) {
            Some((Ok(Some(transient)), caveats)) => (transient.end, transient.chain, caveats),
            Some((Ok(None), caveats)) => (Some(0), None, caveats),
            Some((Err(flags), _)) => (None, None, flags),
            None => (None, None, Flags::empty()),
        };
        let row = Row {
            skip: skip.into(),
            own_skip: own.map(|draws| found.first + draws * frame.step()).into(),
            odd_chain: chain.map(|position| window.chains()[position]).into(),
            flags: flags | Flags::NOT_FOUND.when(found.skip.is_none()),
        };
        rows.about(Subject::parameter(parameter, frame.len()), |rows| Ok(rows.push(row)?))?;
    }
    let mut table = call.common_table(rows)?;
    table.add_first_note(&if is_short {
        "There are too few draws to tell.".into()
    } else {
        words(&found, call)?
    })?;
    Ok(table)
}

fn words(found: &Warmup, call: &Call<'_>) -> Result<String> {
    let slowest = call.window().so_far().names().few(found.slowest.as_slice())?;
    Ok(match (found.skip, found.slowest) {
        (_, None) => "No warm-up shows in these draws.".into(),
        (Some(skip), _) => {
            format!("The first {skip} draws of each chain are warm-up. The last to settle is {slowest}.")
        }
        (None, _) => format!(
            "The end of the warm-up was not found: {slowest} is still drifting at half the run's length."
        ),
    })
}
