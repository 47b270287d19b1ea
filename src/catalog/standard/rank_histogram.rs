//! The catalog entry `rank_histogram`.

use crate::catalog::prelude::*;
use crate::diagnostics::standard::rank_histogram::{MIN_DRAWS, rank_histogram};
use crate::draws::Summarized;
use crate::runtime::memory;

pub const ENTRY: Entry = Entry {
    name: "rank_histogram",
    title: "Where the draws of each chain rank among those of all chains.",
    source: super::VEHTARI,
    definition: "The S pooled draws are sorted, and the one of rank r covers the interval from (r - 1)/S to r/S. Tied \
        draws each cover all of their intervals evenly. `count` is how much of a chain's draws falls in each of \
        `bins` equal parts of the whole, so it need not be a whole number.",
    reading: "Every chain should be flat at `expected`. One that slopes has another location, and one that is high or \
        low at both ends another spread. Unlike a trace, it gets clearer as the chains grow.",
    misleads: "It ignores the order of the draws, so a drift that all chains share does not show. Autocorrelation \
        makes the counts vary more than those of independent draws would.",
    differences: "Ties are spread over their ranks rather than put at their mean rank, so that the histograms of a \
        healthy discrete parameter are flat too.",
    row_per: "parameter, chain and bin",
    input: Input::DRAWS,
    drops_warmup: true,
    min_chains: 2,
    min_draws: MIN_DRAWS,
    plot: Some(Plot::new(
        "Rank histogram",
        "The histogram of each chain's ranks, with the level of chains that agree.",
        plots::chains::rank_histogram,
    )),
    follow: Follow::USUAL,
    workloads: &[Workload::new(RANKS)],
    r_example: r#"
        x <- mcd_example_draws()
        x[, 1, "mu"] <- x[, 1, "mu"] * 2 # one chain is too wide
        plot(mcd_rank_histogram(x, parameters = c("mu", "tau")))
    "#,
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// How many bins.
        bins: usize = Spec::count(2).or(20),
    }
}

row! {
    struct Row with [Column::PARAMETER, Column::DRAWS] {
        /// The chain.
        chain: Index,
        /// The bin, from the lowest ranks.
        bin: Index,
        /// Where it starts, as a share of the ranks.
        bin_lower: f64,
        /// Where it ends.
        bin_upper: f64,
        /// The chain's draws in it.
        count: f64,
        /// Their mean over the chains: n/`bins`.
        expected: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (bins, window) = (*options.bins, call.window());
    // One parameter's worth: those that are constant take a single row.
    call.require_room(memory::product(bins, window.chains().len()))?;
    call.per_parameter(|parameter, rows| {
        let flags = parameter.require_varying(MIN_DRAWS)?;
        let (counts, share) = (rank_histogram(parameter, bins)?, |part: usize| part as f64 / bins as f64);
        let expected = share(parameter.chains().len());
        for (&chain, counts) in window.chains().iter().zip(counts.chunks(bins)) {
            for (bin, &count) in counts.iter().enumerate() {
                rows.push(Row {
                    chain: chain.into(),
                    bin: bin.into(),
                    bin_lower: share(bin),
                    bin_upper: share(bin + 1),
                    count,
                    expected,
                    flags,
                })?;
            }
        }
        Ok(())
    })
}
