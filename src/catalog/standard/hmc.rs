//! The catalog entry `hmc`.

use crate::catalog::prelude::*;
use crate::diagnostics::standard::hmc::{self, DepthColumn};
use crate::error::unknown;
use crate::labels::Role;
use crate::options::shared::MAX_DEPTH;
use crate::outcome::Estimate;
use crate::outcome::Outcome;

pub const ENTRY: Entry = Entry {
    name: "hmc",
    title: "Checks on Hamiltonian Monte Carlo, from the sampler's own columns.",
    source: "Betancourt (2016)",
    definition: "E-BFMI is the sum of squared changes in energy over the sum of its squared deviations from its mean. \
        A divergence is a draw whose mark is not 0, and a depth hit one whose tree depth is at least `max_depth`. Marks \
        that are NaN are flagged, and the others counted. In place of Stan's default columns it takes those of PyMC, \
        nutpie, NumPyro, BlackJAX and Turing; where they mark the depth hits themselves, those count. A default column \
        that is absent gives a flagged NaN; it is an error if all three are, or one that you named.",
    reading: "Any divergence means that the sampler may be biased: shorten the step or reparameterise. E-BFMI below \
        0.3 means that it explores the tails slowly. Depth hits cost time, not validity.",
    misleads: "Warm-up draws diverge as a matter of course, so skip them. No divergence does not prove that no \
        region was missed.",
    differences: "",
    row_per: "chain",
    input: Input::DRAWS,
    drops_warmup: true,
    min_chains: 1,
    min_draws: hmc::MIN_DRAWS,
    plot: None,
    follow: Follow::USUAL,
    workloads: &[Workload::new([LINEAR, NONE, LINEAR]).with("energy=p0")],
    r_example: r"
        x <- data.frame(
          chain = rep(1:2, each = 500), energy__ = rchisq(1000, 10), divergent__ = rbinom(1000, 1, 0.01), treedepth__ = 3
        )
        mcd_hmc(x)
    ",
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// The name of the column of energies.
        energy: Text = Spec::text().or("energy__"),
        /// The name of the column that marks divergences.
        divergent: Text = Spec::text().or("divergent__"),
        /// The name of the column of tree depths.
        depth: Text = Spec::text().or("treedepth__"),
        max_depth: Option<usize> = MAX_DEPTH,
    }
}

row! {
    struct Row with [Column::CHAIN, Column::DRAWS] {
        /// The energy Bayesian fraction of missing information.
        ebfmi: f64,
        /// The draws that diverged.
        divergences: Count,
        /// The draws that reached the limit on the tree depth.
        depth_hits: Count,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (energy, divergent) =
        (column(call, &options.energy, Role::Energy)?, column(call, &options.divergent, Role::Divergent)?);
    let named =
        column(call, &options.depth, Role::Depth)?.map(|column| DepthColumn { column, role: Role::Depth });
    let is_stated = options.depth.is_set || options.max_depth.is_set;
    let depth = named.filter(|_| is_stated).or_else(|| DepthColumn::among(|role| of_role(call, role)));
    if energy.or(divergent).is_none() && depth.is_none() {
        return Err(Error::UnsuitableDraws(
            "hmc needs a parameter named `energy__`, `divergent__` or `treedepth__`, or those of another sampler; name \
             the parameters, or set the options `energy`, `divergent` and `depth`"
                .into(),
        ));
    }
    let (mut rows, progress) = (call.rows()?, call.progress.part(call.window().chains().len()));
    for frame in call.window().each_chain() {
        let stated = frame.so_far().depth_limit(frame.chains()[0]);
        let max_depth = options.max_depth.or(stated).unwrap_or(hmc::USUAL_MAX_DEPTH);
        let load =
            |column: Option<usize>| Outcome::Ok(frame.load(column.ok_or(Flags::MISSING_COLUMN)?, progress)?);
        rows.about(Subject::chain(frame.chains()[0], frame.len()), |rows| {
            let mut flags = Flags::empty();
            let ebfmi = Estimate::cell(load(energy).and_then(|energy| hmc::ebfmi(&energy)), &mut flags)?;
            let divergences =
                Estimate::cell(load(divergent).and_then(|marks| hmc::divergences(&marks)), &mut flags)?;
            let hits = depth
                .ok_or(Flags::MISSING_COLUMN.into())
                .and_then(|depth| depth.hits(&load(Some(depth.column))?, max_depth));
            let depth_hits = Count(Estimate::cell(hits, &mut flags)?);
            Ok(rows.push(Row { ebfmi, divergences: Count(divergences), depth_hits, flags })?)
        })?;
        progress.complete()?;
    }
    call.table(rows)
}

fn of_role(call: &Call<'_>, role: Role) -> Option<usize> {
    call.window()
        .so_far()
        .names()
        .sampler_column(role)
        .filter(|column| call.window().parameters().contains(column))
}

/// The selected parameter that an option names, or by default the one that has this role, if any.
fn column(call: &Call<'_>, option: &Argument<Text>, role: Role) -> Result<Option<usize>> {
    if !option.is_set {
        return Ok(of_role(call, role));
    }
    let (wanted, labels): (&str, _) = (option, call.window().so_far().names().labels()?);
    let parameters = call.window().parameters().iter().copied();
    let found = parameters.clone().find(|&parameter| labels.get(parameter) == Some(wanted));
    found.map(Some).ok_or_else(|| {
        let names = parameters.filter_map(|parameter| labels.get(parameter));
        Error::InvalidOption(format!("option `{}`: {}", option.name, unknown("parameter", wanted, names)))
    })
}
