//! The normality control of Chauveau & Diebolt (1998): the statistic, and both variances.

use crate::error::Result;
use crate::report::curves::Curves;
use crate::report::panel::{BLACK, PALETTE, Panel, Pen, Scale, range_of};
use crate::report::part::Part;

const POINTS: usize = 300;
const STATISTIC: &str = "Shapiro-Wilk W";

pub fn by_cell(part: Part<'_>) -> Result<Vec<Panel>> {
    let [lower, upper, w, accepted_at, controlled, variance, limit] = part.columns([
        "cell_lower",
        "cell_upper",
        "w",
        "accepted_at",
        "controlled",
        "variance",
        "limiting_variance",
    ])?;
    let x = |row: usize| lower[row].midpoint(upper[row]);
    let part = Part { rows: &part.rows_by(x)?, ..part };
    let are_states = part.rows.iter().all(|&row| lower[row] == upper[row]);
    let are_whole = are_states && part.rows.iter().all(|&row| lower[row].fract() == 0.0);
    let panel = |y_title| {
        let scale = if are_whole { Scale::Whole } else { Scale::Numbers };
        Panel::new(if are_states { "state" } else { "middle of the cell" }, scale, y_title)
    };

    let mut statistic = panel(STATISTIC);
    part.note_gaps(&mut statistic, |row| w[row]);
    let status = |row: usize| if controlled[row] == 0.0 { 2 } else { usize::from(accepted_at[row].is_nan()) };
    let kinds = [("accepted", PALETTE[0]), ("pending", PALETTE[1]), ("discarded", BLACK)];
    for (kind, (label, ink)) in kinds.into_iter().enumerate() {
        let rows = part.rows_where(|row| status(row) == kind)?;
        statistic
            .marks
            .push(Curves { pen: Pen::Dots, ..Curves::single(&x, &|row| w[row]) }.path(&rows, POINTS, ink));
        statistic.key(label, Pen::Dots, ink);
    }
    statistic.level(1.0, "ideally 1");
    if let Some(t_m) = part.table.column("t_m").filter(|_| statistic.ranges().is_some()) {
        statistic.note(match part.first(t_m) {
            time if time.is_nan() => "Not every controlled cell has passed.".into(),
            time => format!("Every controlled cell had passed by draw {time}."),
        });
    }

    let mut variances = panel("variance");
    for (label, cells, ink) in [("after n steps", variance, PALETTE[0]), ("limiting", limit, PALETTE[1])] {
        part.note_gaps(&mut variances, |row| cells[row]);
        variances.marks.push(Curves::single(&x, &|row| cells[row]).path(part.rows, POINTS, ink));
        variances.key(label, Pen::Line, ink);
    }
    variances.y_range = range_of(part.rows.iter().flat_map(|&row| [variance[row], limit[row], 0.0]));
    Ok(vec![statistic, variances])
}

pub fn over_time(part: Part<'_>) -> Result<Vec<Panel>> {
    let [draws, w, variance, limit] = part.columns(["draws", "w", "variance", "limiting_variance"])?;
    let x = |row: usize| draws[row];
    let mut statistic = Panel::new("draws", Scale::Whole, STATISTIC);
    Curves { keys: &["cell"], ..Curves::single(&x, &|row| w[row]) }.draw(part, &mut statistic)?;
    statistic.level(1.0, "ideally 1");

    let mut variances = Panel::new("draws", Scale::Whole, "variance");
    for curve in
        (Curves { keys: &["cell"], ..Curves::single(&x, &|row| variance[row]) }).draw(part, &mut variances)?
    {
        let mark =
            Curves { pen: Pen::Dashes, ..Curves::single(&x, &|row| limit[row]) }.beside(&curve, curve.ink);
        variances.marks.push(mark);
    }
    variances.key("after n steps", Pen::Line, BLACK);
    variances.key("limiting", Pen::Dashes, BLACK);
    Ok(vec![statistic, variances])
}
