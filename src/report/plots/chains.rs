//! The plots that have a curve for each chain.

use crate::error::Result;
use crate::report::curves::Curves;
use crate::report::panel::{BLACK, GREY, Mark, Panel, Pen, Scale, range_of};
use crate::report::part::Part;

const THINNED: &str = "Thinned for display, keeping the extremes.";

pub fn trace(part: Part<'_>) -> Result<Vec<Panel>> {
    let [draw, value] = part.columns(["draw", "value"])?;
    let chain = part.table.column("chain");
    let mut panel = Panel::new("draw", Scale::Whole, "value");
    let curves = Curves { pen: Pen::Hairline, ..Curves::by_chain(&|row| draw[row] + 1.0, &|row| value[row]) }
        .draw(part, &mut panel)?;
    let gaps = part.rows.iter().filter(|&&row| !value[row].is_finite() && draw[row].is_finite());
    if let Some(&row) = gaps.min_by(|&&a, &&b| draw[a].total_cmp(&draw[b])) {
        let of_chain = chain.map(|chain| format!(" of chain {}", chain[row] + 1.0)).unwrap_or_default();
        let draw = draw[row] + 1.0;
        panel.notes =
            vec![format!("Values that are not finite are left out. The first is draw {draw}{of_chain}.")];
    }
    let skips_draws = |rows: &[usize]| rows.windows(2).any(|pair| draw[pair[1]] > draw[pair[0]] + 1.0);
    if curves.iter().any(|curve| curve.is_thinned || skips_draws(&curve.rows)) {
        panel.note(THINNED);
    }
    Ok(vec![panel])
}

pub fn rank_histogram(part: Part<'_>) -> Result<Vec<Panel>> {
    let [lower, upper, count, expected] = part.columns(["bin_lower", "bin_upper", "count", "expected"])?;
    let mut panel = Panel::new("rank among all draws (%)", Scale::Numbers, "draws in the bin");
    let step = 100.0 * (part.first(upper) - part.first(lower));
    Curves { step, ..Curves::by_chain(&|row| 50.0 * (lower[row] + upper[row]), &|row| count[row]) }
        .draw(part, &mut panel)?;
    panel.level(part.first(expected), "expected");
    // From 0, and no tighter than this, so that noise looks small.
    panel.y_range =
        range_of(part.rows.iter().map(|&row| count[row]).chain([0.0, 1.5 * part.first(expected)]));
    Ok(vec![panel])
}

pub fn autocorrelation(part: Part<'_>) -> Result<Vec<Panel>> {
    let [lag, value, draws] = part.columns(["lag", "autocorrelation", "draws"])?;
    let mut panel = Panel::new("lag", Scale::Whole, "autocorrelation");
    Curves::by_chain(&|row| lag[row], &|row| value[row]).draw(part, &mut panel)?;
    let known = || part.rows.iter().filter(|&&row| value[row].is_finite());
    if let Some((lags, lengths)) =
        range_of(known().map(|&row| lag[row])).zip(range_of(known().map(|&row| draws[row])))
    {
        let noise = (2.0 / lengths.min.sqrt()).min(1.0);
        for limit in [-noise, noise] {
            panel.marks.push(Mark::Path(vec![(lags.min, limit), (lags.max, limit)], Pen::Dashes, BLACK));
        }
        panel.key("±2/√n", Pen::Dashes, BLACK);
    }
    Ok(vec![panel])
}

pub fn running_mean(part: Part<'_>) -> Result<Vec<Panel>> {
    /// The means of fewer than this share of the draws swing so far that they would flatten the rest.
    const EARLY: f64 = 0.05;
    let [draws, mean, lower, upper] = part.columns(["draws", "mean", "lower", "upper"])?;
    let mut panel = Panel::new("draws", Scale::Whole, "mean so far");
    for curve in Curves::by_chain(&|row| draws[row], &|row| mean[row]).draw(part, &mut panel)? {
        panel.marks.push(curve.band(&|row| draws[row], &|row| lower[row], &|row| upper[row]));
    }
    let known = || part.rows.iter().copied().filter(|&row| mean[row].is_finite());
    let start = range_of(known().map(|row| draws[row])).map_or(0.0, |lengths| EARLY * lengths.max);
    let late = range_of(
        known().filter(|&row| draws[row] >= start).flat_map(|row| [mean[row], lower[row], upper[row]]),
    );
    panel.y_range = late.filter(|range| range.varies());
    if panel.y_range.is_some_and(|range| known().any(|row| !(range.min..=range.max).contains(&mean[row]))) {
        panel.note("Early means run off the scale.");
    }
    if part.first(lower).is_finite() {
        panel.note("Shaded: confidence intervals.");
    }
    Ok(vec![panel])
}

pub fn density(part: Part<'_>) -> Result<Vec<Panel>> {
    let [value, density] = part.columns(["value", "density"])?;
    let mut panel = Panel::new("value", Scale::Numbers, "density");
    Curves::by_chain(&|row| value[row], &|row| density[row]).draw(part, &mut panel)?;
    panel.y_range = range_of(part.rows.iter().map(|&row| density[row]).chain([0.0]));
    Ok(vec![panel])
}

pub fn cusum(part: Part<'_>) -> Result<Vec<Panel>> {
    let [draw, path, benchmark] = part.columns(["draw", "path", "benchmark"])?;
    let (mut panel, x) =
        (Panel::new("draw", Scale::Whole, "sum of deviations"), |row: usize| draw[row] + 1.0);
    for curve in Curves::by_chain(&x, &|row| path[row]).draw(part, &mut panel)? {
        let mark =
            Curves { pen: Pen::Hairline, ..Curves::single(&x, &|row| benchmark[row]) }.beside(&curve, BLACK);
        panel.marks.push(mark);
        if curve.is_thinned {
            panel.note(THINNED);
        }
    }
    panel.key("independent draws", Pen::Hairline, BLACK);
    Ok(vec![panel])
}

pub fn regeneration(part: Part<'_>) -> Result<Vec<Panel>> {
    let [x, y] = part.columns(["srq_x", "srq_y"])?;
    let mut panel = Panel::new("share of the tours", Scale::Numbers, "share of the time");
    let curves =
        Curves { keys: &["atom"], ..Curves::single(&|row| x[row], &|row| y[row]) }.draw(part, &mut panel)?;
    if part.first(y).is_finite() {
        panel.marks.push(Mark::Path(vec![(0.0, 0.0), (1.0, 1.0)], Pen::Dashes, GREY));
        panel.key("equal tours", Pen::Dashes, GREY);
        if curves.iter().all(|curve| curve.rows.len() == 1) {
            panel.note("One point each. Run regeneration with `points` for the whole curve.");
        }
    }
    Ok(vec![panel])
}
