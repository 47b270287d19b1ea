//! Any diagnostic against the length of the run.

use super::follow::Shows;
use super::{Follow, Panels};
use crate::error::{Error, Result, unknown};
use crate::report::curves::Curves;
use crate::report::panel::{Panel, Scale};
use crate::report::part::Part;
use crate::report::text;
use crate::runtime::memory;
use crate::table::Kind;

/// How many windows are shown of a diagnostic that is a plot in itself.
const WINDOWS: usize = 4;

pub fn panels(part: Part<'_>) -> Result<Vec<Panel>> {
    let (how, [draws]) = (part.follow, part.columns(["draws"])?);
    let part = Part { rows: &part.rows_by(|row| draws[row])?, ..part };
    let column = match (part.column, how.shows, part.followed_plot) {
        (Some(column), ..) => checked(part, column)?,
        (_, Shows::Column(column), _) => column,
        (_, Shows::Panels(panels), _) => return panels(part),
        _ if part.rows.is_empty() => return Ok(vec![Panel::default()]),
        (_, Shows::Usual, Some(plot)) => return at_windows(part, plot.panels),
        (_, Shows::Usual, None) => {
            let number = measures(part).find(|name| part.table.kind(name) == Some(Kind::Number));
            number.or(measures(part).next()).unwrap_or("draws")
        }
    };
    let is_main = matches!(how.shows, Shows::Column(main) if main == column);
    let Follow { label, level, .. } = if is_main { *how } else { Follow::USUAL };
    Ok(vec![follow(part, column, label.unwrap_or(&text::name(column)), level)?])
}

fn measures<'a>(part: Part<'a>) -> impl Iterator<Item = &'a str> {
    let is_measure =
        move |name: &&str| matches!(part.table.kind(name), Some(Kind::Number | Kind::Count | Kind::Boolean));
    part.table.column_names().filter(|&name| name != "draws").filter(is_measure)
}

fn checked<'a>(part: Part<'a>, column: &'a str) -> Result<&'a str> {
    if matches!(part.table.kind(column), None | Some(Kind::Parameter | Kind::Flags | Kind::Text)) {
        let valid = memory::collect(measures(part))?;
        return Err(Error::InvalidOption(format!(
            "option `column`: {}",
            unknown("column", column, valid.into_iter())
        )));
    }
    Ok(column)
}

/// The columns that tell apart the rows of one parameter and window.
fn keys<'a>(part: Part<'a>) -> Vec<&'a str> {
    let is_key = |name: &&str| match part.table.kind(name) {
        Some(Kind::Index) => !part.follow.not_keys.contains(name),
        Some(Kind::Parameter) => *name != "parameter",
        _ => part.follow.key == Some(name),
    };
    part.table.column_names().filter(is_key).collect()
}

/// The ends of the interval that the table has for a column, if any.
fn interval<'a>(part: Part<'a>, column: &str) -> Option<Box<dyn Fn(usize) -> [f64; 2] + 'a>> {
    let cells = |name: &str| part.table.column(name);
    let own = cells(&format!("{column}_lower")).zip(cells(&format!("{column}_upper")));
    let is_estimate = part.follow.estimate == Some(column);
    if let Some((lower, upper)) = own.or(cells("lower").zip(cells("upper")).filter(|_| is_estimate)) {
        return Some(Box::new(move |row| [lower[row], upper[row]]));
    }
    let (mean, half_width) = cells(column).zip(cells("half_width")).filter(|_| is_estimate)?;
    Some(Box::new(move |row| [mean[row] - half_width[row], mean[row] + half_width[row]]))
}

/// One column, with its interval if it has one. The rows are in the order of their windows.
pub(super) fn follow(part: Part<'_>, column: &str, y_title: &str, level: Option<f64>) -> Result<Panel> {
    let ([draws, values], mut keys) = (part.columns(["draws", column])?, keys(part));
    let is_repeated = |a: usize, b: usize| values[a].to_bits() == values[b].to_bits();
    // A result for the whole window, such as a mean over pairs of chains, is one curve.
    let mut neighbours = part.rows.windows(2).filter(|pair| draws[pair[0]] == draws[pair[1]]).peekable();
    if neighbours.peek().is_some() && neighbours.all(|pair| is_repeated(pair[0], pair[1])) {
        keys.clear();
    }
    let mut panel = Panel::new("draws", Scale::Whole, y_title);
    let key_columns: Vec<&[f64]> =
        keys.iter().filter_map(|key| part.table.column(key)).chain([draws]).collect();
    let is_same = |&a: &usize, &b: &usize| key_columns.iter().all(|key| key[a].to_bits() == key[b].to_bits());
    let (times, mut rows) = (part.follow.time.and_then(|name| part.table.column(name)), Vec::new());
    let time = |row: usize| times.map_or(f64::NAN, |times| times[row]);
    for window in part.rows.chunk_by(|&a, &b| draws[a] == draws[b]) {
        let last = window.iter().map(|&row| time(row)).fold(f64::NAN, f64::max);
        let latest =
            memory::collect(window.iter().copied().filter(|&row| last.is_nan() || time(row) == last))?;
        latest.chunk_by(is_same).try_for_each(|same| memory::push(&mut rows, same[same.len() - 1]))?;
        if latest.len() < window.len() {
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

/// A diagnostic's own plot, at evenly spaced windows that end with the last.
fn at_windows(part: Part<'_>, draw: Panels) -> Result<Vec<Panel>> {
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
