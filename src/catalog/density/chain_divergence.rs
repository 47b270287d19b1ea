//! The catalog entry `chain_divergence`.

use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::density::clusters::clusters;
use crate::diagnostics::density::divergence::{self, Distance, Simulation};
use crate::diagnostics::density::margin::{MIN_DRAWS, Margin, Transform};
use crate::diagnostics::deviations::Center;
use crate::diagnostics::joint::Joint;
use crate::diagnostics::precision::asymptotic_covariance::sample_factor;
use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::density::Smoothing;
use crate::numeric::matrix;
use crate::numeric::pairs::{pair_count, pairs};
use crate::options::{Accepts, Bounds, Fallback, Setting};
use crate::outcome::{require, unless_failed};
use crate::runtime::memory;
use crate::table::{Column, Kind, Rows, Subject, Table};
use strum::VariantNames;

#[derive(Clone, Copy, PartialEq, Eq, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "snake_case")]
enum Scope {
    Marginal,
    Joint,
}

pub const ENTRY: Entry = Entry {
    name: "chain_divergence",
    title: "How far apart the densities of every two chains are, and which chains go together.",
    source: "Dixit & Roy (2017), Tool 1, as given by Roy (2020), section 2.7",
    definition: "With p and q the kernel estimates of two chains, as in `density`: `kl` is (KL(p|q) + KL(q|p))/2, \
        `hellinger` is sqrt(1 - integral of sqrt(pq)), at most 1, and `l1` is the integral of |p - q|, at most 2 and \
        twice the total variation. Marginal distances are found by quadrature, in O(n log n). A joint one in d \
        parameters has the bandwidth s (4/((d + 2)n))^(1/(d + 4)) on each axis, a pilot estimate from at most 4096 \
        evenly spaced draws, and is a mean over points simulated from both estimates. If a chain has a draw more \
        than 6s from its median, `auto` first replaces that parameter by the normal scores of all chains pooled, \
        which changes no true distance and makes heavy tails harmless. If a chain repeats one value in more than 5% \
        of its draws, all chains take s from the pooled draws. Chains that are linked by distances within the \
        cut-off form a cluster. Parameters that are linearly dependent, or as many as the draws, have no joint \
        density: the joint distance is then flagged singular, and a note names those to leave out.",
    reading: "Tool 1 is `largest_distance` for `kl`. The chains agree if it is within the cut-off; if not, the clusters show \
        which went where. Unlike R-hat it sees differences in shape, and `joint` sees differences in dependence. The \
        default cut-offs are the distances between two normals 0.35 standard deviations apart.",
    misleads: "Chains that are all stuck in the same mode agree. The cut-off is no test: it needs a large effective \
        sample. One in twenty pairs of converged normal chains has a `kl` above about 0.023 with 500 independent \
        draws, 0.007 with 2000, 0.05 with 2000 of autocorrelation 0.9, and 0.06 with 500 in two dimensions. Beyond a \
        few parameters the joint distance is large for any chains. Adaptive kernels thicken the tails, which takes \
        8% off the `kl` between normals whose sds differ by a quarter. Between chains that hardly overlap, `kl` \
        rests on the tails of the kernels and says only that they are far apart: for normals 10 standard deviations \
        apart it is 50, but about 12 by `adaptive` and 400 by `fixed` smoothing of 2000 draws. On normal scores such \
        chains touch, so `hellinger` and `l1` stay short of their limits. With `transform` = `none`, one outlier can \
        make `kl` as large as you like. With any transform, so can a rare value of a few-valued parameter that one \
        chain has drawn and another has not: use `hellinger` or `l1` for rare indicators and counts.",
    differences: "Dixit and Roy do not transform the draws (`transform` = `none`), and simulate marginal distances \
        too. Roy's cut-off of 0.06 is for two parameters jointly; for ten marginals he uses 0.01, which suits only \
        thousands of effective draws per chain. Roy gives no bandwidths, and his 104.89 for the six-mode example is \
        about 20 here.",
    row_per: "parameter and pair of chains, or pair of chains if joint",
    input: Input::Draws,
    drops_warmup: true,
    min_chains: 2,
    min_draws: MIN_DRAWS,
    options: &[
        Setting::choice("method", Distance::VARIANTS, "Which distance."),
        Setting::choice("scope", Scope::VARIANTS, "Each parameter by itself, or all `parameters` at once."),
        Setting::new(
            "cutoff",
            Accepts::Number(Bounds::POSITIVE),
            Fallback::Automatic("0.06 for kl, 0.12 for hellinger, 0.28 for l1"),
            "The largest distance at which two chains agree.",
        ),
        super::SMOOTHING,
        Setting::choice("transform", Transform::VARIANTS, "When to replace draws by their normal scores."),
        Setting::new(
            "simulations",
            Accepts::Count(1),
            Fallback::Numbers(&[1000.0]),
            "For `joint`: the points to draw from each chain's estimate.",
        ),
        Setting::SEED,
    ],
    columns: &[
        Column::new(Kind::Parameter, "parameter", "The parameter; NaN for a joint distance."),
        Column::new(Kind::Index, "chain", "One chain of the pair."),
        Column::new(Kind::Index, "other_chain", "The other."),
        Column::number("distance", "The distance between them."),
        Column::boolean("agree", "Whether it is within the cut-off."),
        Column::new(
            Kind::Index,
            "cluster",
            "The cluster of `chain`. Clusters are in the order of their first chains.",
        ),
        Column::new(Kind::Index, "other_cluster", "The cluster of `other_chain`."),
        Column::count("clusters", "How many clusters there are."),
        Column::number("largest_distance", "The largest distance of any pair."),
        Column::boolean("ranked", "Whether normal scores were used; if joint, for any parameter."),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

struct Comparison<'a> {
    call: &'a Call<'a>,
    distance: Distance,
    smoothing: Smoothing,
    transform: Transform,
    cutoff: f64,
}

fn run(call: &Call<'_>) -> Result<Table> {
    let (arguments, window) = (call.arguments, call.window());
    let is_joint = arguments.choice::<Scope>("scope") == Scope::Joint;
    for option in ["simulations", "seed"] {
        arguments.forbid_unless(is_joint, option, "when `scope` is `joint`")?;
    }
    let pairs = pair_count(window.chains().len());
    call.require_room(memory::product(pairs, if is_joint { 1 } else { window.parameters().len() }))?;

    let distance: Distance = arguments.choice("method");
    let comparison = Comparison {
        call,
        distance,
        smoothing: arguments.choice("smoothing"),
        transform: arguments.choice("transform"),
        cutoff: arguments.optional_number("cutoff").unwrap_or(distance.usual_cutoff()),
    };
    if is_joint { comparison.joint() } else { comparison.marginal() }
}

impl Comparison<'_> {
    fn marginal(&self) -> Result<Table> {
        let mut columns = ENTRY.columns.to_vec();
        columns[0] = Column::PARAMETER;
        self.call.per_loaded(&columns, |loaded, rows| {
            let parameter = loaded.draws()?;
            let margin = Margin::new(parameter, self.transform)?;
            let distances =
                divergence::marginal(&margin, self.distance, self.smoothing, parameter.progress())?;
            Ok(self.write(rows, &[], &distances, &[margin], Flags::empty())?)
        })
    }

    fn joint(&self) -> Result<Table> {
        let (call, window) = (self.call, self.call.window());
        matrix::probe(window.parameters().len(), 2)?;
        let (mut joint, outcomes) = Joint::load_with(
            window.common(),
            window.parameters(),
            Center::Pooled,
            MIN_DRAWS,
            call.progress.uncounted(),
            |loaded| unless_failed(Margin::new(loaded.draws()?, self.transform)),
        )?;
        let dependence = dependence(&mut joint)?;
        let notes = std::mem::take(&mut joint.notes);
        drop(joint);
        let faults: Flags = outcomes.iter().filter_map(|outcome| outcome.as_ref().err().copied()).collect();
        let margins = memory::collect(outcomes.into_iter().flatten())?;
        let mut rows = call.rows()?;
        rows.about(Subject { draws: window.common().len(), ..Subject::default() }, |rows| {
            require(faults.is_empty(), faults | dependence)?;
            let simulation =
                Simulation { count: call.arguments.count("simulations"), seed: call.arguments.seed() };
            let distances =
                divergence::joint(&margins, self.distance, self.smoothing, simulation, call.progress)?;
            Ok(self.write(rows, &[f64::NAN], &distances, &margins, dependence)?)
        })?;
        let mut table = call.common_table(rows)?;
        notes.iter().try_for_each(|note| table.add_note(note))?;
        Ok(table)
    }

    /// A row for each pair, starting with the cells `lead`.
    fn write(
        &self,
        rows: &mut Rows,
        lead: &[f64],
        distances: &[f64],
        margins: &[Margin],
        flags: Flags,
    ) -> Result<()> {
        let chains = self.call.window().chains();
        let pairs = || pairs(chains.len()).zip(distances.iter().copied());
        let links = pairs().filter(|&(_, distance)| distance <= self.cutoff).map(|(pair, _)| pair);
        let clusters = clusters(chains.len(), links)?;
        let count = clusters.iter().max().map_or(0, |last| last + 1);
        let largest = distances.iter().copied().fold(0.0, f64::max);
        let ranked = margins.iter().any(|margin| margin.ranked);
        let caveats = margins.iter().map(|margin| margin.caveats).chain([flags]).collect();
        pairs().try_for_each(|((i, j), distance)| {
            let cells = [
                chains[i] as f64,
                chains[j] as f64,
                distance,
                f64::from(distance <= self.cutoff),
                clusters[i] as f64,
                clusters[j] as f64,
                count as f64,
                largest,
                f64::from(ranked),
            ];
            rows.push(&[lead, &cells].concat(), caveats)
        })
    }
}

/// Singular if the parameters have no joint density. Notes those to leave out.
fn dependence(joint: &mut Joint<'_>) -> Result<Flags> {
    Ok(Flags::SINGULAR.when(!joint.usable()?.is_empty() && !sample_factor(joint)?.is_positive_definite()))
}
