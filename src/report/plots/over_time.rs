//! The trajectories of results that take more than one column.

use super::trajectory::follow;
use crate::error::Result;
use crate::report::curves::{Value, several};
use crate::report::panel::{Panel, Scale};
use crate::report::part::Part;

fn together(part: Part<'_>, y_title: &str, curves: &[(&str, Value<'_>)]) -> Result<Panel> {
    let [draws] = part.columns(["draws"])?;
    Ok(several(part, Panel::new("draws", Scale::Whole, y_title), draws, curves))
}

/// Brooks & Gelman (1998), section 2.
pub fn scale_reduction(part: Part<'_>) -> Result<Vec<Panel>> {
    let [psrf, upper, pooled, within] =
        part.columns(["psrf", "upper", "pooled_variance", "within_variance"])?;
    let mut factor =
        together(part, "scale reduction", &[("PSRF", &|row| psrf[row]), ("upper limit", &|row| upper[row])])?;
    factor.level(1.0, "ideally 1");
    // The draws vary, so V is 0 only where it has underflowed.
    let is_lost = |row: usize| pooled[row] == 0.0 || pooled[row].is_infinite();
    let root = |cells: &[f64], row: usize| if is_lost(row) { f64::NAN } else { cells[row].sqrt() };
    let curves: [(&str, Value<'_>); 2] =
        [("√V, pooled", &|row| root(pooled, row)), ("√W, within chains", &|row| root(within, row))];
    let mut spread = together(part, "standard deviation", &curves)?;
    if part.rows.iter().any(|&row| is_lost(row)) {
        spread.notes = vec!["Variances beyond the range of a double are left out.".into()];
    }
    Ok(vec![factor, spread])
}

pub fn interval_ends(part: Part<'_>) -> Result<Vec<Panel>> {
    let [lower, upper] = part.columns(["lower", "upper"])?;
    Ok(vec![together(part, "value", &[("lower", &|row| lower[row]), ("upper", &|row| upper[row])])?])
}

/// The statistic with its cutoff, and the quadratic form if there is one.
pub fn joint_score(part: Part<'_>) -> Result<Vec<Panel>> {
    let [statistic, cutoff, quadratic] = part.columns(["statistic", "cutoff", "quadratic"])?;
    let mut panels =
        vec![together(part, "X²", &[("statistic", &|row| statistic[row]), ("cutoff", &|row| cutoff[row])])?];
    if part.first(quadratic).is_finite() {
        let dimension = part.table.column("dimension").map(|cells| part.first(cells));
        panels.push(follow(part, "quadratic", "quadratic form", dimension)?);
    }
    Ok(panels)
}

pub fn mean_distances(part: Part<'_>) -> Result<Vec<Panel>> {
    ["mean_d1", "mean_d2"].into_iter().map(|column| follow(part, column, column, Some(0.0))).collect()
}
