//! The catalog entry `normality_control`.

use crate::catalog::prelude::*;
use crate::diagnostics::normality::normality_control::{
    Design, MIN_DRAWS, Status, is_region_too_small, normality_control,
};
use crate::draws::Parameter;
use crate::error::excerpt;
use crate::numeric::shapiro_wilk::MIN_SIZE;
use crate::options::normality::{self, CellOptions, ScheduleOptions};
use crate::outcome::{NoValue, Outcome};

pub const ENTRY: Entry = Entry {
    name: "normality_control",
    title: "When the time that parallel chains spend in each state or cell becomes normal.",
    source: "Chauveau & Diebolt (1998), sections 3 and 4",
    definition: "At each check, a cell whose share of the draws so far is below `threshold` is discarded for good, \
        and one whose counts in the m chains (3 to 5,000) pass the Shapiro-Wilk test is accepted for good. Equal \
        counts do not pass. T_M is the first check that leaves no cell pending and some accepted; T_S the first at \
        which all cells not discarded pass at once. If T_M is not reached, the rows are flagged not found. The cells \
        are `states`, or equal parts of `region`. Given neither, they are the values that the draws take if those \
        are no more than `cells`, and else equal parts of the range that holds the central 99.5% of the draws. \
        Masses, variances and p-values use all draws. The limiting variance is that of `finite_chain` for the \
        sequence of cells, with one more state for the outside; it is 0 for a cell with no returns. A flag and a \
        note say if the region holds under 99% of the draws, or the controlled cells under 95%. Groups of chains \
        that keep to separate cells throughout their second halves are flagged not mixing.",
    reading: "Run about 50 independent chains from starts spread over the region, for at least T_M draws each, or \
        T_S to be careful. Both masses should be near 1, and `variance` near `limiting_variance`. The masses and \
        their intervals are then a histogram that can be trusted. A late cell shows where the sampler is slow.",
    misleads: "With few chains it passes almost anything, and frequent checks let a cell pass by luck. T_M varies \
        severalfold from run to run. A mode that no chain finds is not seen. Cells of a continuous chain are no \
        Markov chain, so their limiting variance is approximate, and usually too small.",
    differences: "The paper leaves open how the threshold rises from 0: here it is 0 until m n `threshold` reaches 5. \
        The limiting variance uses the stationary law of the estimated transitions rather than the frequencies, \
        which are biased by the starts.",
    row_per: "parameter and cell",
    input: Input::DRAWS,
    drops_warmup: false,
    min_chains: MIN_SIZE,
    min_draws: MIN_DRAWS,
    plot: Some(Plot::new(
        "Normality control",
        "The Shapiro-Wilk statistic of each cell, and its variance after n steps beside the limiting one.",
        plots::normality::by_cell,
    )),
    follow: Follow::panels(plots::normality::over_time),
    workloads: &[Workload::new(RANKS).at(Size::MANY_CHAINS)],
    r_example: r#"
        control <- mcd_normality_control(mcd_example_draws(500, 50), parameters = "mu", cells = 6)
        control[c("cell", "mass", "accepted_at", "t_m", "t_s")]
        plot(control)
    "#,
    body: &Typed::<Options, Row>::new(run),
};

options! {
    struct Options {
        cells: CellOptions,
        alpha: f64 = super::ALPHA,
        confidence: f64 = super::CONFIDENCE,
        schedule: ScheduleOptions,
    }
}

row! {
    struct Row with [Column::PARAMETER, Column::DRAWS] {
        /// The cell, or the state's place among the states.
        cell: Index,
        /// Where the cell starts, or the state.
        cell_lower: f64,
        /// Where it ends, or the state. Only the last cell includes its end.
        cell_upper: f64,
        /// Its share of the draws.
        mass: f64,
        /// The lower end of Student's interval for the mass, from the m chains; at least 0.
        lower: f64,
        /// The upper end; at most 1.
        upper: f64,
        /// Whether the cell was kept rather than discarded.
        controlled: Option<bool>,
        /// The draws per chain when it first passed; NaN if it has not.
        accepted_at: Count,
        /// Whether it is the worst of the cells that hold back T_M or, after that, T_S.
        blocking: Option<bool>,
        /// The Shapiro-Wilk statistic of its counts; NaN if they are equal.
        w: f64,
        /// Its p-value.
        p_value: f64,
        /// The variance after n steps: the sum of (count - mean count)^2 over n m.
        variance: f64,
        /// The limit of that variance, from the transitions between cells.
        limiting_variance: f64,
        /// Whether the parameter reached T_M, and is not flagged as not mixing.
        normal: Option<bool>,
        /// The parameter's T_M, in draws per chain; NaN if not reached.
        t_m: Count,
        /// Its T_S; NaN if not reached.
        t_s: Count,
        /// P(A): the share of the draws in any cell.
        region_mass: f64,
        /// P(A_C): the share in controlled cells.
        controlled_mass: f64,
        flags: Flags,
    }
}

fn run(call: &Call<'_>, options: &Options) -> Result<Table> {
    let draws = call.window().common().len();
    let mut table =
        normality::with_design(&options.cells, &options.schedule, *options.alpha, draws, |design| {
            let critical = super::critical_value_of(call, *options.confidence)?;
            call.per_parameter(|parameter, rows| write(parameter, design, critical, rows))
        })?;
    if let Some(note) = note_on_mass(&table) {
        table.add_note(&note)?;
    }
    super::note_few_chains(call, &mut table)?;
    Ok(table)
}

fn write(parameter: &Parameter<'_>, design: &Design<'_>, critical: f64, rows: &mut Rows) -> Outcome<()> {
    let control = normality_control(parameter, design)?;
    let (limits, flags) = match control.limiting_variances(parameter.progress()) {
        Err(NoValue::Undefined(flags)) => (Vec::new(), control.flags | flags),
        limits => (limits?, control.flags),
    };
    for (index, cell) in control.cells.iter().enumerate() {
        let ([w, p_value], half_width) = (super::test_cells(&cell.sums), critical * cell.sums.standard_error);
        let is_flat = cell.sums.normality.is_none() && cell.status == Status::Pending;
        rows.push(Row {
            cell: index.into(),
            cell_lower: cell.lower,
            cell_upper: cell.upper,
            mass: cell.sums.mean,
            lower: (cell.sums.mean - half_width).max(0.0),
            upper: (cell.sums.mean + half_width).min(1.0),
            controlled: Some(cell.status != Status::Discarded),
            accepted_at: if let Status::Accepted(time) = cell.status { Some(time) } else { None }.into(),
            blocking: Some(control.blocking == Some(index)),
            w,
            p_value,
            variance: cell.sums.variance,
            limiting_variance: limits.get(index).copied().unwrap_or(f64::NAN),
            normal: Some(control.t_m.is_some() && !flags.contains(Flags::NOT_MIXING)),
            t_m: control.t_m.into(),
            t_s: control.t_s.into(),
            region_mass: control.region_mass,
            controlled_mass: control.controlled_mass,
            flags: flags | Flags::CONSTANT_TRANSFORM.when(is_flat),
        })?;
    }
    Ok(())
}

/// Describes the parameter that has the most mass left out, and counts the others.
fn note_on_mass(table: &Table) -> Option<String> {
    let (cells, flags) = (table.column("cell")?, table.column("flags")?);
    let (region, controlled) = (table.column("region_mass")?, table.column("controlled_mass")?);
    let flagged = (0..table.rows())
        .filter(|&row| cells[row] == 0.0 && flags[row] as u32 & Flags::MASS_LEFT_OUT.bits() != 0);
    let worst = flagged.clone().min_by(|&a, &b| controlled[a].total_cmp(&controlled[b]))?;
    let remedy = if is_region_too_small(region[worst]) {
        "Widen `region`, list more `states`, or give neither."
    } else {
        "Lower `threshold`, use fewer `cells`, or `skip` the draws before the chains spread out."
    };
    let others = match flagged.count() {
        1 => String::new(),
        count => format!(" In all, {count} parameters have mass left out."),
    };
    Some(format!(
        "Mass is left out for `{}`: the region holds {:.1}% of its draws, and the controlled cells {:.1}%. {remedy}{others}",
        excerpt(table.text("parameter", worst)?),
        100.0 * region[worst],
        100.0 * controlled[worst]
    ))
}
