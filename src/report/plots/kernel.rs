//! The plots of the diagnostics that use the sampler's kernel, against the iterations since the start.

use crate::error::Result;
use crate::report::curves::{Curves, MAX_BAND_POINTS, MAX_POINTS, several};
use crate::report::panel::{PALETTE, Panel, Pen, Scale, range_of};
use crate::report::part::Part;

const TIME: &str = "iterations";

/// A row for each time, in order, for columns that are the same for every chain.
fn each_time(part: Part<'_>, time: &[f64]) -> Result<Vec<usize>> {
    let mut rows = part.rows_by(|row| time[row])?;
    rows.dedup_by_key(|row| time[*row].to_bits());
    Ok(rows)
}

pub fn ritter_tanner(part: Part<'_>) -> Result<Vec<Panel>> {
    let [time, weight, sd] = part.columns(["time", "log_weight", "sd_log_weight"])?;
    let x = |row: usize| time[row];
    let mut weights = Panel::new(TIME, Scale::Whole, "log weight");
    Curves { pen: Pen::Dots, ..Curves::by_chain(&x, &|row| weight[row]) }.draw(part, &mut weights)?;
    let mut spread = Panel::new(TIME, Scale::Whole, "sd of the log weights");
    Curves::single(&x, &|row| sd[row]).draw(Part { rows: &each_time(part, time)?, ..part }, &mut spread)?;
    spread.level(0.0, "ideally 0");
    Ok(vec![weights, spread])
}

pub fn zellner_min(part: Part<'_>) -> Result<Vec<Panel>> {
    let [time, ratio, error] = part.columns(["time", "log_ratio", "log_ratio_se"])?;
    let (mut panel, x) = (Panel::new(TIME, Scale::Whole, "log ratio"), |row: usize| time[row]);
    for curve in Curves::single(&x, &|row| ratio[row]).draw(part, &mut panel)? {
        let band = curve.band(&x, &|row| ratio[row] - 2.0 * error[row], &|row| ratio[row] + 2.0 * error[row]);
        panel.marks.push(band);
        panel.key("2 standard errors", Pen::Band, curve.ink);
    }
    panel.level(0.0, "ideally 0");
    Ok(vec![panel])
}

pub fn liu_liu_rubin(part: Part<'_>) -> Result<Vec<Panel>> {
    let [time, log_of_mean, mean_of_logs] = part.columns(["time", "log_control", "mean_log_control"])?;
    let mut panel = several(
        Part { rows: &each_time(part, time)?, ..part },
        Panel::new(TIME, Scale::Whole, "log control variable"),
        time,
        &[("log of the mean", &|row| log_of_mean[row]), ("mean of the logs", &|row| mean_of_logs[row])],
    );
    // The mean of the logs levels off lower.
    panel.level(0.0, "limit of the first");
    Ok(vec![panel])
}

pub fn roberts(part: Part<'_>) -> Result<Vec<Panel>> {
    let [time] = part.columns(["time"])?;
    let part = Part { rows: &each_time(part, time)?, ..part };
    let panel = |(y_title, names): (&str, [&str; 2])| {
        let [dependence, interaction] = part.columns(names)?;
        Ok(several(
            part,
            Panel::new("t", Scale::Whole, y_title),
            time,
            &[("dependence", &|row| dependence[row]), ("interaction", &|row| interaction[row])],
        ))
    };
    let forms = [
        ("log of the mean", ["log_dependence", "log_interaction"]),
        ("mean of the logs", ["mean_log_dependence", "mean_log_interaction"]),
    ];
    forms.into_iter().map(panel).collect()
}

pub fn total_variation(part: Part<'_>) -> Result<Vec<Panel>> {
    let [time, distance, mean] = part.columns(["time", "distance", "mean_distance"])?;
    let (mut panel, x) = (Panel::new(TIME, Scale::Whole, "total variation distance"), |row: usize| time[row]);
    part.note_gaps(&mut panel, |row| distance[row]);
    let y = |row: usize| distance[row];
    let pairs = Curves { pen: Pen::Dots, ..Curves::single(&x, &y) };
    panel.marks.push(pairs.path(&part.rows_by(x)?, MAX_BAND_POINTS, PALETTE[0]));
    panel.key("pair of chains", Pen::Dots, PALETTE[0]);
    panel.marks.push(Curves::single(&x, &|row| mean[row]).path(
        &each_time(part, time)?,
        MAX_POINTS,
        PALETTE[1],
    ));
    panel.key("mean", Pen::Line, PALETTE[1]);
    if part.rows.len() > MAX_BAND_POINTS {
        panel.note("Of the pairs, the extremes are shown.");
    }
    panel.y_range = range_of([0.0, 1.0]);
    Ok(vec![panel])
}
