//! The catalog entry `density`.

use crate::catalog::call::Call;
use crate::catalog::entry::{Entry, Input};
use crate::diagnostics::density::curve::{MIN_DRAWS, Points, curve};
use crate::error::Result;
use crate::flags::Flags;
use crate::options::{Accepts, Arguments, Bounds, Fallback, Setting};
use crate::runtime::memory;
use crate::table::{Column, Kind, Table};

const ACROSS: Fallback = Fallback::Automatic("from each chain's draws");

pub const POINTS: Setting =
    Setting::new("points", Accepts::Count(2), Fallback::Numbers(&[512.0]), "How many points.");
pub const LOWER: Setting = Setting::new(
    "lower",
    Accepts::Number(Bounds::ANY),
    ACROSS,
    "The first of evenly spaced points. Needs `upper`.",
);
pub const UPPER: Setting =
    Setting::new("upper", Accepts::Number(Bounds::ANY), ACROSS, "The last of them. Needs `lower`.");
pub const AT: Setting = Setting::new(
    "at",
    Accepts::Numbers(Bounds::ANY),
    ACROSS,
    "The points themselves, in place of `points`, `lower` and `upper`.",
);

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
    input: Input::Draws,
    drops_warmup: true,
    min_chains: 1,
    min_draws: MIN_DRAWS,
    options: &[
        super::SMOOTHING,
        Setting::new(
            "bandwidth",
            Accepts::Number(Bounds::POSITIVE),
            Fallback::Automatic("the normal reference rule"),
            "h, in the units of the draws.",
        ),
        POINTS,
        LOWER,
        UPPER,
        AT,
    ],
    columns: &[
        Column::CHAIN,
        Column::PARAMETER,
        Column::new(Kind::Index, "point", "Which point."),
        Column::number("value", "The value of the parameter there."),
        Column::number("density", "The estimated density."),
        Column::number("bandwidth", "h, before any widening."),
        Column::DRAWS,
        Column::FLAGS,
    ],
    run,
};

fn run(call: &Call<'_>) -> Result<Table> {
    let (points, window) = (points(call.arguments)?, call.window());
    call.require_room(memory::product(
        points.count(),
        memory::product(window.chains().len(), window.parameters().len()),
    ))?;
    let (smoothing, bandwidth) =
        (call.arguments.choice("smoothing"), call.arguments.optional_number("bandwidth"));
    call.per_chain(|chain, rows| {
        let curve = curve(chain, points, smoothing, bandwidth)?;
        for (point, (&value, &density)) in curve.points.iter().zip(&curve.densities).enumerate() {
            rows.push(&[point as f64, value, density, curve.bandwidth], Flags::empty())?;
        }
        Ok(())
    })
}

pub fn points<'a>(arguments: &Arguments<'a>) -> Result<Points<'a>> {
    for option in ["points", "lower", "upper"] {
        arguments.forbid_unless(!arguments.has("at"), option, "without `at`")?;
    }
    let ends = arguments.both_ends("lower", "upper")?;
    Ok(arguments
        .optional_numbers("at")
        .map_or(Points::Spread { count: arguments.count("points"), ends }, Points::Given))
}
