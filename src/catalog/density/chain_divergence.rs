//! The catalog entry `chain_divergence`.

use crate::catalog::prelude::*;
use crate::diagnostics::density::clusters::clusters;
use crate::diagnostics::density::divergence::{self, Distance, Simulation};
use crate::diagnostics::density::margin::{MIN_DRAWS, Margin, Transform};
use crate::diagnostics::deviations::Center;
use crate::diagnostics::joint::Joint;
use crate::diagnostics::precision::asymptotic_covariance::sample_factor;
use crate::numeric::density::Smoothing;
use crate::numeric::matrix;
use crate::numeric::pairs::{pair_count, pairs};
use crate::outcome::{require, unless_failed};
use crate::runtime::memory;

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
    input: Input::Draws { instead: "gelman_rubin" },
    drops_warmup: true,
    min_chains: 2,
    min_draws: MIN_DRAWS,
    plot: Some(Plot::new(
        "Clusters of chains",
        "A tile for every two chains, in the order of their clusters, coloured by whether they agree.",
        plots::clusters::tiles,
    )),
    follow: Follow::column("distance").not_by(&["cluster", "other_cluster"]),
    workloads: &[
        Workload::new(CHAIN_PAIRS),
        Workload::new(CHAIN_PAIRS).with("method=l1"),
        Workload::new(CHAIN_PAIRS).with("scope=joint").at(Size::PLANE),
    ],
    r_example: r#"
        x <- mcd_example_draws()
        x[, 3:4, "mu"] <- x[, 3:4, "mu"] + 2 # two chains in another mode
        distances <- mcd_chain_divergence(x, parameters = "mu")
        distances
        plot(distances)
    "#,
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        /// Which distance.
        method: Distance = Spec::choice(),
        /// Each parameter by itself, or all `parameters` at once.
        scope: Scope = Spec::choice(),
        /// The largest distance at which two chains agree.
        cutoff: Option<f64> = Spec::number(Bounds::POSITIVE).automatic("0.06 for kl, 0.12 for hellinger, 0.28 for l1"),
        smoothing: Smoothing = super::SMOOTHING,
        /// When to replace draws by their normal scores.
        transform: Transform = Spec::choice(),
        /// For `joint`: the points to draw from each chain's estimate.
        simulations: usize = Spec::count(1).or(1000),
        seed: u64 = Spec::SEED,
    }
}

row! {
    struct Row with [Column::optional_parameter("The parameter; NaN for a joint distance."), Column::DRAWS] {
        /// One chain of the pair.
        chain: Index,
        /// The other.
        other_chain: Index,
        /// The distance between them.
        distance: f64,
        /// Whether it is within the cut-off.
        agree: Option<bool>,
        /// The cluster of `chain`. Clusters are in the order of their first chains.
        cluster: Index,
        /// The cluster of `other_chain`.
        other_cluster: Index,
        /// How many clusters there are.
        clusters: Count,
        /// The largest distance of any pair.
        largest_distance: f64,
        /// Whether normal scores were used; if joint, for any parameter.
        ranked: Option<bool>,
        flags: Flags,
    }
}

struct Comparison<'a> {
    call: &'a Call<'a>,
    distance: Distance,
    smoothing: Smoothing,
    transform: Transform,
    cutoff: f64,
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (is_joint, window) = (*options.scope == Scope::Joint, call.window());
    options.simulations.only_if(is_joint, "when `scope` is `joint`")?;
    options.seed.only_if(is_joint, "when `scope` is `joint`")?;
    let pairs = pair_count(window.chains().len());
    call.require_room(memory::product(pairs, if is_joint { 1 } else { window.parameters().len() }))?;

    let distance = *options.method;
    let comparison = Comparison {
        call,
        distance,
        smoothing: *options.smoothing,
        transform: *options.transform,
        cutoff: options.cutoff.unwrap_or(distance.usual_cutoff()),
    };
    if is_joint {
        comparison.joint(Simulation { count: *options.simulations, seed: *options.seed })
    } else {
        comparison.marginal()
    }
}

impl Comparison<'_> {
    fn marginal(&self) -> Result<Table> {
        self.call.per_loaded(|loaded, rows| {
            let parameter = loaded.draws()?;
            let margin = Margin::new(parameter, self.transform)?;
            let distances =
                divergence::marginal(&margin, self.distance, self.smoothing, parameter.progress())?;
            Ok(self.write(rows, &distances, &[margin], Flags::empty())?)
        })
    }

    fn joint(&self, simulation: Simulation) -> Result<Table> {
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
        rows.about(Subject::run(window.common().len()), |rows| {
            require(faults.is_empty(), faults | dependence)?;
            let distances =
                divergence::joint(&margins, self.distance, self.smoothing, simulation, call.progress)?;
            Ok(self.write(rows, &distances, &margins, dependence)?)
        })?;
        call.common_table(rows)?.with_notes(notes)
    }

    /// A row for each pair.
    fn write(&self, rows: &mut Rows, distances: &[f64], margins: &[Margin], flags: Flags) -> Result<()> {
        let chains = self.call.window().chains();
        let pairs = || pairs(chains.len()).zip(distances.iter().copied());
        let links = pairs().filter(|&(_, distance)| distance <= self.cutoff).map(|(pair, _)| pair);
        let clusters = clusters(chains.len(), links)?;
        let count = clusters.iter().max().map_or(0, |last| last + 1);
        let largest = distances.iter().copied().fold(0.0, f64::max);
        let ranked = margins.iter().any(|margin| margin.ranked);
        let caveats = margins.iter().map(|margin| margin.caveats).chain([flags]).collect();
        pairs().try_for_each(|((i, j), distance)| {
            rows.push(Row {
                chain: chains[i].into(),
                other_chain: chains[j].into(),
                distance,
                agree: Some(distance <= self.cutoff),
                cluster: clusters[i].into(),
                other_cluster: clusters[j].into(),
                clusters: count.into(),
                largest_distance: largest,
                ranked: Some(ranked),
                flags: caveats,
            })
        })
    }
}

/// Singular if the parameters have no joint density. Notes those to leave out.
fn dependence(joint: &mut Joint<'_>) -> Result<Flags> {
    Ok(Flags::SINGULAR.when(!joint.usable()?.is_empty() && !sample_factor(joint)?.is_positive_definite()))
}
