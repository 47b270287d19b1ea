//! Any diagnostic against the length of the run.

use super::normality;
use crate::error::{Error, Result, unknown};
use crate::report::curves::{Curves, MAX_POINTS, Value};
use crate::report::panel::{PALETTE, Panel, Pen, Scale};
use crate::report::part::Part;
use crate::report::text;
use crate::runtime::memory;
use crate::table::Kind;

/// How many windows are shown of a diagnostic that is a plot in itself.
const WINDOWS: usize = 4;

/// The column to follow where it is not the first of numbers, and the value that it should be near.
const HEADLINES: &[(&str, &str, Option<f64>)] = &[
    ("assess", "rhat", Some(1.0)),
    ("rhat", "rhat", Some(1.0)),
    ("nested_rhat", "rhat", Some(1.0)),
    ("stable_rhat", "rhat", Some(1.0)),
    ("interval_psrf", "psrf", Some(1.0)),
    ("moment_psrf", "psrf", Some(1.0)),
    ("multivariate_psrf", "mpsrf", Some(1.0)),
    ("asymptotic_variance", "mean", None),
    ("score", "mean", Some(0.0)),
    ("geweke", "z", Some(0.0)),
    ("quantiles", "value", None),
    ("heidelberger_welch", "p_value", None),
    ("raftery_lewis", "total", None),
    ("finite_chain", "probability", None),
    ("coupling", "distance", None),
    ("garren_smith", "lambda2", None),
    ("chain_divergence", "distance", None),
    ("regeneration", "variance", None),
];

pub fn panels(part: Part<'_>) -> Result<Vec<Panel>> {
    let (followed, [draws]) = (part.table.followed().unwrap_or_default(), part.columns(["draws"])?);
    let part = Part { rows: &part.rows_by(|row| draws[row])?, ..part };
    if let Some(column) = part.column {
        return Ok(vec![follow(part, checked(part, column)?, None)?]);
    }
    if let Some(&(_, column, level)) = HEADLINES.iter().find(|(name, ..)| *name == followed) {
        return Ok(vec![follow(part, column, level)?]);
    }
    match (followed, part.followed_plot) {
        ("gelman_rubin", _) => scale_reduction(part),
        ("score_joint", _) => together(part, "X²", &["statistic", "cutoff"]),
        ("path_distance", _) => {
            ["mean_d1", "mean_d2"].into_iter().map(|column| follow(part, column, None)).collect()
        }
        ("hdi", _) => together(part, "value", &["lower", "upper"]),
        ("normality_control", _) => normality::over_time(part),
        _ if part.rows.is_empty() => Ok(vec![Panel::default()]),
        (_, Some(plot)) => at_windows(part, plot.panels),
        (_, None) => {
            let first_of = |kind| measures(part).find(|name| part.table.kind(name) == Some(kind));
            Ok(vec![follow(part, first_of(Kind::Number).or(measures(part).next()).unwrap_or("draws"), None)?])
        }
    }
}

fn measures<'a>(part: Part<'a>) -> impl Iterator<Item = &'a str> {
    let is_measure =
        move |name: &&str| matches!(part.table.kind(name), Some(Kind::Number | Kind::Count | Kind::Boolean));
    part.table.column_names().skip(1).filter(is_measure)
}

fn checked<'a>(part: Part<'a>, column: &'a str) -> Result<&'a str> {
    let valid: Vec<&str> = measures(part).collect();
    if !valid.contains(&column) {
        return Err(Error::InvalidOption(format!(
            "option `column`: {}",
            unknown("column", column, valid.into_iter())
        )));
    }
    Ok(column)
}

/// The columns that tell apart the rows of one parameter and window.
fn keys<'a>(part: Part<'a>) -> Vec<&'a str> {
    let followed = part.table.followed().unwrap_or_default();
    let is_key = |name: &&str| match part.table.kind(name) {
        Some(Kind::Index) => !matches!(*name, "cluster" | "other_cluster" | "batch"),
        Some(Kind::Parameter) => *name != "parameter",
        _ => matches!(*name, "lag" | "atom" | "state") || (followed, *name) == ("quantiles", "probability"),
    };
    part.table.column_names().filter(is_key).collect()
}

/// The ends of the interval that the table has for a column, if any.
fn interval<'a>(part: Part<'a>, column: &str) -> Option<Box<dyn Fn(usize) -> [f64; 2] + 'a>> {
    let cells = |name: &str| part.table.column(name);
    let own = cells(&format!("{column}_lower")).zip(cells(&format!("{column}_upper")));
    let is_estimate = matches!(
        (column, part.table.followed()),
        ("mean" | "quadratic", _) | ("log_ratio", Some("path_log_ratio"))
    );
    if let Some((lower, upper)) = own.or(cells("lower").zip(cells("upper")).filter(|_| is_estimate)) {
        return Some(Box::new(move |row| [lower[row], upper[row]]));
    }
    let (mean, half_width) = cells(column).zip(cells("half_width")).filter(|_| is_estimate)?;
    Some(Box::new(move |row| [mean[row] - half_width[row], mean[row] + half_width[row]]))
}

/// One column, with its interval if it has one.
fn follow(part: Part<'_>, column: &str, level: Option<f64>) -> Result<Panel> {
    let ([draws, values], mut keys) = (part.columns(["draws", column])?, keys(part));
    let is_repeated = |a: usize, b: usize| values[a].to_bits() == values[b].to_bits();
    // A result for the whole window, such as a mean over pairs of chains, is one curve.
    let mut neighbours = part.rows.windows(2).filter(|pair| draws[pair[0]] == draws[pair[1]]).peekable();
    if neighbours.peek().is_some() && neighbours.all(|pair| is_repeated(pair[0], pair[1])) {
        keys.clear();
    }
    let is_score = (column, part.table.followed()) == ("mean", Some("score"));
    let mut panel = Panel::new("draws", Scale::Whole, if is_score { "mean score" } else { column });
    let key_columns: Vec<&[f64]> =
        keys.iter().filter_map(|key| part.table.column(key)).chain([draws]).collect();
    let is_same = |&a: &usize, &b: &usize| key_columns.iter().all(|key| key[a].to_bits() == key[b].to_bits());
    // Where rows are about times within a window, the last time stands for it.
    let times = part.table.column("time").filter(|_| part.table.followed() != Some("coupling"));
    let (time, mut rows) = (|row: usize| times.map(|times| times[row].to_bits()), Vec::new());
    for window in part.rows.chunk_by(|&a, &b| draws[a] == draws[b]) {
        let last = time(window[window.len() - 1]);
        let ends = window.chunk_by(is_same).map(|same| same[same.len() - 1]);
        ends.filter(|&row| time(row) == last).try_for_each(|row| memory::push(&mut rows, row))?;
        if time(window[0]) != last {
            panel.note("The last time of each window is shown.");
        }
    }
    let x = |row: usize| draws[row];
    let curves = Curves { keys: &keys, ..Curves::single(&x, &|row| values[row]) }
        .draw(Part { rows: &rows, ..part }, &mut panel)?;
    if let Some(ends) = interval(part, column) {
        panel
            .marks
            .extend(curves.iter().map(|curve| curve.band(&x, &|row| ends(row)[0], &|row| ends(row)[1])));
        panel.note("Shaded: confidence intervals.");
    }
    if let Some(level) = level {
        panel.level(level, &format!("ideally {level}"));
    }
    Ok(panel)
}

/// Curves that share an axis, each with its label.
fn several(part: Part<'_>, y_title: &str, curves: &[(&str, Value<'_>)]) -> Result<Panel> {
    let [draws] = part.columns(["draws"])?;
    let mut panel = Panel::new("draws", Scale::Whole, y_title);
    for (&(label, y), ink) in curves.iter().zip(PALETTE) {
        part.note_gaps(&mut panel, y);
        panel.marks.push(Curves::single(&|row| draws[row], y).path(part.rows, MAX_POINTS, ink));
        panel.key(label, Pen::Line, ink);
    }
    Ok(panel)
}

fn together(part: Part<'_>, y_title: &str, names: &[&str; 2]) -> Result<Vec<Panel>> {
    let [first, second] = part.columns(*names)?;
    Ok(vec![several(part, y_title, &[(names[0], &|row| first[row]), (names[1], &|row| second[row])])?])
}

/// Brooks & Gelman (1998), section 2.
fn scale_reduction(part: Part<'_>) -> Result<Vec<Panel>> {
    let [psrf, upper, pooled, within] =
        part.columns(["psrf", "upper", "pooled_variance", "within_variance"])?;
    let mut factor =
        several(part, "scale reduction", &[("PSRF", &|row| psrf[row]), ("upper limit", &|row| upper[row])])?;
    factor.level(1.0, "ideally 1");
    // The draws vary, so V is 0 only where it has underflowed.
    let is_lost = |row: usize| pooled[row] == 0.0 || pooled[row].is_infinite();
    let root = |cells: &[f64], row: usize| if is_lost(row) { f64::NAN } else { cells[row].sqrt() };
    let curves: [(&str, Value<'_>); 2] =
        [("√V, pooled", &|row| root(pooled, row)), ("√W, within chains", &|row| root(within, row))];
    let mut spread = several(part, "standard deviation", &curves)?;
    if part.rows.iter().any(|&row| is_lost(row)) {
        spread.notes = vec!["Variances beyond the range of a double are left out.".into()];
    }
    Ok(vec![factor, spread])
}

/// A diagnostic's own plot, at evenly spaced windows that end with the last.
fn at_windows(part: Part<'_>, draw: fn(Part<'_>) -> Result<Vec<Panel>>) -> Result<Vec<Panel>> {
    let [draws] = part.columns(["draws"])?;
    let windows = memory::collect(part.rows.chunk_by(|&a, &b| draws[a] == draws[b]))?;
    let (count, mut panels) = (windows.len().min(WINDOWS), Vec::new());
    for rows in (1..=count).map(|shown| windows[shown * windows.len() / count - 1]) {
        for mut panel in draw(Part { rows, is_window: true, ..part })? {
            panel.title = format!("at {}", text::counted(draws[rows[0]] as usize, "draw"));
            panels.push(panel);
        }
    }
    if let Some(last) = panels.last_mut().filter(|_| count < windows.len()) {
        last.note(format!("{count} of {} windows are shown.", text::grouped(windows.len())));
    }
    Ok(panels)
}
