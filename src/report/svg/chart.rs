//! Drawing a panel's axes and marks with plotters.

use std::ops::Range;

use plotters::coord::ranged1d::{DefaultFormatting, KeyPointHint};
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::axis::Axis;
use super::canvas::{self, Area, FONT, LINE, MUTED, TEXT, fault, font, rgb, style, units};
use crate::error::Result;
use crate::numeric::moments::Extremes;
use crate::report::panel::{self, Mark, Panel, Pen, Scale};
use crate::report::text;

const GRID: RGBColor = RGBColor(0xE8, 0xE8, 0xE8);
const TICK: f64 = 3.0;
const BELOW: f64 = 37.0;

/// A path with more gaps than this is drawn across them, since each piece costs an element.
const MAX_GAPS: usize = 32;

type Point = (f64, f64);
type Plane<'a> = DrawingArea<SVGBackend<'a>, Cartesian2d<Axis, Axis>>;

/// Plotters sees only positions from 0 to 1. Its own search for ticks does not end on a very narrow range.
impl Ranged for Axis {
    type FormatOption = DefaultFormatting;
    type ValueType = f64;

    fn map(&self, position: &f64, (start, end): (i32, i32)) -> i32 {
        start + (position * f64::from(end - start)).round() as i32
    }

    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        let ticks = self.ticks.iter().map(|(position, _)| *position);
        ticks.filter(|_| !hint.weight().allow_light_points()).collect()
    }

    fn range(&self) -> Range<f64> {
        0.0..1.0
    }
}

fn axis(scale: &Scale, range: Extremes, room: impl Fn(&str) -> f64) -> Axis {
    match scale {
        Scale::Slots(labels) => Axis::of_slots(labels, room),
        scale => Axis::new(range, matches!(scale, Scale::Whole), room),
    }
}

fn label_at(axis: &Axis, position: f64) -> String {
    axis.ticks.iter().find(|tick| tick.0 == position).map(|tick| tick.1.clone()).unwrap_or_default()
}

/// The height that suits a panel of this width, and gives each of its slots a line.
pub fn height(panel: &Panel, width: f64) -> f64 {
    match &panel.y_scale {
        Scale::Slots(labels) => (labels.len() as f64 * LINE + BELOW + 25.0).max(210.0),
        _ => (0.55 * width).clamp(210.0, 320.0).round(),
    }
}

/// Draws the panel, but for its title, legend and notes, in an area of this size.
pub fn draw(area: &Area<'_>, panel: &Panel, width: f64, height: f64) -> Result<()> {
    let Some((x_range, y_range)) = panel.ranges() else {
        let frame = [(0, units(6.0)), (units(width), units(height - 6.0))];
        area.draw(&Rectangle::new(frame, GRID.mix(0.4).filled())).map_err(fault)?;
        let style = font(FONT, MUTED).pos(Pos::new(HPos::Center, VPos::Center));
        return area
            .draw_text("Nothing to draw", &style, (units(width / 2.0), units(height / 2.0)))
            .map_err(fault);
    };
    let are_slots = |scale: &Scale| matches!(scale, Scale::Slots(_));
    let y = axis(
        &panel.y_scale,
        y_range,
        |_| if are_slots(&panel.y_scale) { LINE } else { 24.0 } / (height - BELOW - 24.0),
    );
    let widest = |axis: &Axis| axis.ticks.iter().map(|tick| text::width(&tick.1) * FONT).fold(0.0, f64::max);
    let above = if y.conversion().is_empty() { 8.0 } else { 8.0 + LINE };
    let (left, right) = (LINE + 2.0 * TICK + 4.0 + widest(&y).max(22.0), 10.0);
    let inner = width - left - right;
    let gap = if are_slots(&panel.x_scale) { 4.0 } else { 14.0 };
    let mut x = axis(&panel.x_scale, x_range, |label| (text::width(label) * FONT + gap) / inner);
    let right = x.ticks.last().map_or(right, |(position, label)| {
        right.max(text::width(label) * FONT / 2.0 - (1.0 - position) * inner + 1.0)
    });
    x.ticks.retain(|(position, label)| text::width(label) * FONT / 2.0 <= left + position * inner);

    let mut chart = ChartBuilder::on(area)
        .margin_top(units(above))
        .margin_right(units(right))
        .x_label_area_size(units(BELOW))
        .y_label_area_size(units(left))
        .build_cartesian_2d(x.clone(), y.clone())
        .map_err(fault)?;
    let x_title = match x.conversion() {
        conversion if conversion.is_empty() => panel.x_title.clone(),
        conversion => format!("{} ({conversion})", panel.x_title),
    };
    chart
        .configure_mesh()
        .bold_line_style(GRID.stroke_width(units(1.0) as u32))
        .axis_style(rgb(MUTED).stroke_width(units(1.0) as u32))
        .set_all_tick_mark_size(units(TICK))
        .label_style(font(FONT, MUTED))
        .axis_desc_style(font(FONT, TEXT))
        .x_label_formatter(&|&position| label_at(&x, position))
        .y_label_formatter(&|&position| label_at(&y, position))
        .x_desc(text::fitted(&x_title, (inner + 2.0 * right) / FONT))
        .y_desc(text::fitted(&panel.y_title, (height - BELOW) / FONT))
        .draw()
        .map_err(fault)?;
    if !y.conversion().is_empty() {
        canvas::write(area, &y.conversion(), &font(FONT, MUTED), LINE + 4.0, LINE / 2.0)?;
    }
    panel.marks_from_below().try_for_each(|mark| draw_mark(chart.plotting_area(), mark, &x, &y, inner))
}

fn draw_mark(plane: &Plane<'_>, mark: &Mark, x: &Axis, y: &Axis, width: f64) -> Result<()> {
    let place = |&(a, b): &Point| (x.position(a), y.position(b));
    match mark {
        Mark::Path(points, pen, ink) => pieces(points, place).into_iter().try_for_each(|piece| match pen {
            _ if *pen == Pen::Dots || piece.len() == 1 => piece
                .iter()
                .try_for_each(|&point| plane.draw(&Circle::new(point, units(2.5), rgb(*ink).filled()))),
            Pen::Dashes => plane.draw(&canvas::dashes(piece, *ink)),
            _ => plane.draw(&PathElement::new(piece, style(*pen, *ink))),
        }),
        Mark::Band(band, ink) => {
            let known = || band.iter().filter(|edges| edges.iter().all(|value| value.is_finite()));
            let outline = known()
                .map(|edges| (edges[0], edges[1]))
                .chain(known().rev().map(|edges| (edges[0], edges[2])));
            let outline: Vec<Point> =
                outline.map(|point| place(&point)).map(|(a, b)| (a, b.clamp(0.0, 1.0))).collect();
            match outline[..] {
                [] => Ok(()),
                [_, _] => {
                    plane.draw(&PathElement::new(outline, rgb(*ink).mix(0.3).stroke_width(units(6.0) as u32)))
                }
                _ => plane.draw(&Polygon::new(outline, style(Pen::Band, *ink))),
            }
        }
        Mark::Level(level) if level.is_finite() && (0.0..=1.0).contains(&y.position(*level)) => {
            let ends = [0.0, 1.0].map(|end| (end, y.position(*level)));
            plane.draw(&canvas::dashes(ends.into(), panel::BLACK))
        }
        Mark::Tile(corners, ink) => {
            plane.draw(&Rectangle::new(corners.map(|at| place(&at)), style(Pen::Tile, *ink)))
        }
        Mark::Label(point, label, ink)
            if text::width(label) * FONT + 4.0 < (x.position(1.0) - x.position(0.0)) * width =>
        {
            let style = font(FONT, *ink).pos(Pos::new(HPos::Center, VPos::Center));
            plane.draw(&Text::new(label.as_str(), place(point), style))
        }
        Mark::Level(_) | Mark::Label(..) => Ok(()),
    }
    .map_err(fault)
}

/// The parts of a path that are finite and within the panel, as positions.
fn pieces(points: &[Point], place: impl Fn(&Point) -> Point) -> Vec<Vec<Point>> {
    let is_gap = |point: &Point| !(point.0.is_finite() && point.1.is_finite());
    let mut runs: Vec<Vec<Point>> = points
        .split(is_gap)
        .filter(|run| !run.is_empty())
        .map(|run| run.iter().map(&place).collect())
        .collect();
    if runs.len() > MAX_GAPS + 1 {
        runs = vec![runs.concat()];
    }
    let is_inside = |point: Point| (0.0..=1.0).contains(&point.1);
    let mut pieces = Vec::new();
    for run in runs {
        let mut piece: Vec<Point> =
            run.first().copied().filter(|&first| is_inside(first)).into_iter().collect();
        for pair in run.windows(2) {
            let (from, to) = (pair[0], pair[1]);
            let at_edge = |outside: Point| {
                let edge = outside.1.clamp(0.0, 1.0);
                (from.0 + (to.0 - from.0) * (edge - from.1) / (to.1 - from.1), edge)
            };
            if from.1.max(to.1) < 0.0 || from.1.min(to.1) > 1.0 {
                continue;
            }
            if !is_inside(from) {
                piece.push(at_edge(from));
            }
            piece.push(if is_inside(to) { to } else { at_edge(to) });
            if !is_inside(to) {
                pieces.push(std::mem::take(&mut piece));
            }
        }
        pieces.extend((!piece.is_empty()).then_some(piece));
    }
    pieces
}
