//! The catalog entry `density`.

use crate::catalog::prelude::*;
use crate::diagnostics::density::curve::{MIN_DRAWS, Points, curve};
use crate::numeric::density::Smoothing;
use crate::options::both_ends;
use crate::runtime::memory;

pub const ENTRY: Entry = Entry {
    name: "density",
    title: "A kernel density estimate of each chain.",
    source: "Silverman (1986), sections 3.4 and 5.3; Roy (2020), section 2.7",
    definition: "The mean of normal densities centred on the draws. With `fixed` smoothing their standard deviation \
        is the bandwidth h = s (4/(3n))^(1/5), where s is the smaller of the sd and IQR/1.349; if the quartiles are \
        equal, the octiles stand in, and so on. With `adaptive` it is h (f/g)^(-1/2), where f is the fixed estimate \
        at the draw and g the geometric mean of those. Draws within h/16 share one kernel with their mean and \
        variance, which moves the estimate by less than 0.1% of its peak. By default the points run from 3h below \
        the draws to 3h above, but leave out draws that are further beyond the 1% or 99% quantile than half the \
        distance between the two. They are evenly spaced, unless that would put them more than h apart, as with \
        heavy tails: then half of them are quantiles of the draws.",
    reading: "Plot the chains of a parameter together: their curves should coincide. `chain_divergence` puts a \
        number on that.",
    misleads: "The bandwidth is that for independent draws from one mode: it blurs close modes, and leaves bumps in \
        a chain that mixes slowly. Mass spills over the edge of a bounded parameter.",
    differences: "R's `density` has a fixed bandwidth with the factor 0.9 where this has 1.06, and bins the draws \
        on a grid, which one outlier makes coarse.",
    row_per: "chain, parameter and point",
    input: Input::Draws { instead: "summary with `columns` = mean,sd" },
    drops_warmup: true,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    plot: Some(Plot::new("Density", "The density of each chain.", plots::chains::density)),
    follow: Follow::USUAL,
    workloads: &[Workload::new(EACH_CHAIN), Workload::new(EACH_CHAIN).with("smoothing=fixed")],
    r_example: r#"
        curves <- mcd_density(mcd_example_draws(), parameters = "mu")
        plot(curves)
    "#,
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        smoothing: Smoothing = super::SMOOTHING,
        /// h, in the units of the draws.
        bandwidth: Option<f64> = Spec::number(Bounds::POSITIVE).automatic("the normal reference rule"),
        points: PointOptions,
    }
}

row! {
    struct Row with [Column::CHAIN, Column::PARAMETER, Column::DRAWS] {
        /// Which point.
        point: Index,
        /// The value of the parameter there.
        value: f64,
        /// The estimated density.
        density: f64,
        /// h, before any widening.
        bandwidth: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let (points, window) = (options.points.get()?, call.window());
    call.require_room(memory::product(
        points.count(),
        memory::product(window.chains().len(), window.parameters().len()),
    ))?;
    let (smoothing, bandwidth) = (*options.smoothing, *options.bandwidth);
    call.per_chain(|chain, rows| {
        let curve = curve(chain, points, smoothing, bandwidth)?;
        for (point, (&value, &density)) in curve.points.iter().zip(&curve.densities).enumerate() {
            rows.push(Row {
                point: point.into(),
                value,
                density,
                bandwidth: curve.bandwidth,
                flags: Flags::empty(),
            })?;
        }
        Ok(())
    })
}

const ACROSS: &str = "from each chain's draws";

options! {
    pub struct PointOptions {
        /// How many points.
        points: usize = Spec::count(2).or(512),
        /// The first of evenly spaced points. Needs `upper`.
        lower: Option<f64> = Spec::number(Bounds::ANY).automatic(ACROSS),
        /// The last of them. Needs `lower`.
        upper: Option<f64> = Spec::number(Bounds::ANY).automatic(ACROSS),
        /// The points themselves, in place of `points`, `lower` and `upper`.
        at: Option<Numbers> = Spec::numbers(Bounds::ANY).automatic(ACROSS),
    }
}

impl PointOptions {
    pub fn get(&self) -> Result<Points<'_>> {
        let (is_spread, when) = (!self.at.is_set, "without `at`");
        self.points.only_if(is_spread, when)?;
        self.lower.only_if(is_spread, when)?;
        self.upper.only_if(is_spread, when)?;
        let ends = both_ends(&self.lower, &self.upper)?;
        Ok(self.at.as_deref().map_or(Points::Spread { count: *self.points, ends }, Points::Given))
    }
}
