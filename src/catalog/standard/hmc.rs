//! The catalog entry `hmc`.

use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::standard::hmc::{self, DepthColumn};
use crate::error::{Error, Result, unknown};
use crate::flags::Flags;
use crate::labels::Role;
use crate::options::shared::MAX_DEPTH;
use crate::options::{Accepts, Fallback, Setting};
use crate::outcome::Outcome;
use crate::table::Subject;
use crate::table::{Column, Table};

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
    input: Input::Draws,
    drops_warmup: true,
    min_chains: 1,
    min_draws: hmc::MIN_DRAWS,
    options: &[
        Setting::new(
            "energy",
            Accepts::Text,
            Fallback::Text("energy__"),
            "The name of the column of energies.",
        ),
        Setting::new(
            "divergent",
            Accepts::Text,
            Fallback::Text("divergent__"),
            "The name of the column that marks divergences.",
        ),
        Setting::new(
            "depth",
            Accepts::Text,
            Fallback::Text("treedepth__"),
            "The name of the column of tree depths.",
        ),
        MAX_DEPTH,
    ],
    columns: &[
        Column::CHAIN,
        Column::number("ebfmi", "The energy Bayesian fraction of missing information."),
        Column::count("divergences", "The draws that diverged."),
        Column::count("depth_hits", "The draws that reached the limit on the tree depth."),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let (energy, divergent) =
        (column(call, "energy", Role::Energy)?, column(call, "divergent", Role::Divergent)?);
    let named = column(call, "depth", Role::Depth)?.map(|column| DepthColumn { column, role: Role::Depth });
    let is_stated = call.arguments.has("depth") || call.arguments.has("max_depth");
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
        let stated = frame.prefix().depth_limit(frame.chains()[0]);
        let max_depth = call.arguments.optional_count("max_depth").or(stated).unwrap_or(hmc::USUAL_MAX_DEPTH);
        let load =
            |column: Option<usize>| Outcome::Ok(frame.load(column.ok_or(Flags::MISSING_COLUMN)?, progress)?);
        rows.about(Subject { chain: frame.chains()[0], draws: frame.len(), ..Subject::default() }, |rows| {
            rows.push_each([
                load(energy).and_then(|energy| hmc::ebfmi(&energy)),
                load(divergent).and_then(|divergent| hmc::divergences(&divergent)),
                depth
                    .ok_or(Flags::MISSING_COLUMN.into())
                    .and_then(|depth| depth.hits(&load(Some(depth.column))?, max_depth)),
            ])
        })?;
        progress.complete()?;
    }
    call.table(rows)
}

fn of_role(call: &Call<'_>, role: Role) -> Option<usize> {
    call.window()
        .prefix()
        .names()
        .sampler_column(role)
        .filter(|column| call.window().parameters().contains(column))
}

/// The selected parameter that an option names, or by default the one that has this role, if any.
fn column(call: &Call<'_>, option: &str, role: Role) -> Result<Option<usize>> {
    if !call.arguments.has(option) {
        return Ok(of_role(call, role));
    }
    let (wanted, labels) = (call.arguments.text(option), call.window().prefix().names().labels()?);
    let parameters = call.window().parameters().iter().copied();
    let found = parameters.clone().find(|&parameter| labels.get(parameter) == Some(wanted));
    found.map(Some).ok_or_else(|| {
        let names = parameters.filter_map(|parameter| labels.get(parameter));
        Error::InvalidOption(format!("option `{option}`: {}", unknown("parameter", wanted, names)))
    })
}
