//! The catalog entry `pareto`.

use crate::catalog::prelude::*;
use crate::diagnostics::standard::ess;
use crate::diagnostics::standard::pareto::{self, Tail};

pub const ENTRY: Entry = Entry {
    name: "pareto",
    title: "Whether the tails are light enough for a mean and a standard deviation.",
    source: "Vehtari, Simpson, Gelman, Yao & Gabry (2024); Zhang & Stephens (2009)",
    definition: "A generalised Pareto distribution is fitted to the M outermost of all S draws, where M is \
        3 sqrt(S/r) for an `efficiency` r, or S/5 if Sr is at most 225. `khat` is its shape, drawn towards 0.5 as if by \
        ten more draws. Of both tails the larger counts. A tail whose inner quarter is tied cannot be fitted, and is \
        left out with a flag.",
    reading: "Moments exist below the order 1/k. Above 0.5 there is no variance, so the standard deviation and the MCSE \
        of the mean cannot be trusted; above `threshold`, or above 0.7, nor can the mean. Quantiles stay valid. `assess` \
        says the same in words.",
    misleads: "The error of `khat` is about (1 + k)/sqrt(Mr), so among many parameters some are high by chance. Warm-up \
        draws, or a chain that lies apart, look like a heavy tail.",
    differences: "It equals posterior's `pareto_khat`. ArviZ takes r as 1 unless told otherwise.",
    row_per: "parameter",
    input: Input::DRAWS,
    drops_warmup: true,
    min_chains: 1,
    min_draws: ess::MIN_DRAWS,
    plot: None,
    follow: Follow::USUAL,
    workloads: &[Workload::new(RANKS)],
    r_example: "mcd_pareto(rcauchy(4000))",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// Which tail to fit.
        tail: Tail = Spec::choice(),
        /// The effective draws per draw, which set the length of the tail.
        efficiency: Option<f64> = Spec::number(Bounds::POSITIVE).automatic("the tail ESS over S"),
    }
}

row! {
    struct Row with [Column::PARAMETER, Column::DRAWS] {
        /// The shape of the tail.
        khat: f64,
        /// The largest `khat` at which these draws give a reliable mean: 1 - 1/log10(S).
        threshold: f64,
        /// The draws that a reliable mean needs: 10^(1/(1 - k)), and infinite from k = 1.
        min_sample_size: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    call.per_parameter(|parameter, rows| {
        let khat = pareto::khat(parameter, *options.tail, *options.efficiency)?;
        Ok(rows.push(Row {
            khat: khat.value,
            threshold: pareto::threshold(parameter.chains().pooled().len()),
            min_sample_size: pareto::min_draws(khat.value),
            flags: khat.flags,
        })?)
    })
}
