//! Panels in a grid, with their titles, legends and notes, as one SVG.

mod axis;
mod canvas;
mod chart;

pub use axis::magnitude;
use plotters::prelude::*;

use self::canvas::{Area, LINE, Legend, UNITS_PER_PIXEL, fault, units};
use super::figure::Figure;
use super::panel::{MAX_PANEL_BYTES, Panel};
use crate::error::Result;
use crate::runtime::memory;
use crate::runtime::progress::Progress;

const MARGIN: f64 = 6.0;
const GAP: f64 = 16.0;
const TITLE: f64 = 20.0;

/// Panels stand side by side only if each can be this wide.
const MIN_PANEL: f64 = 320.0;

/// A panel with the text around it laid out.
struct Framed<'a> {
    panel: &'a Panel,
    legend: Legend,
    notes: Vec<String>,
}

impl Figure {
    pub fn svg(&self, width: f64, progress: Progress<'_>) -> Result<String> {
        memory::probe(memory::product(self.panels.len() + 1, MAX_PANEL_BYTES))?;
        let inner = width - 2.0 * MARGIN;
        let mut columns = (((inner + GAP) / (MIN_PANEL + GAP)) as usize).min(self.panels.len()).max(1);
        if columns > self.group {
            columns -= columns % self.group.max(1);
        }
        let cell = (inner + GAP) / columns as f64 - GAP;
        let chart_height = self.panels.iter().map(|panel| chart::height(panel, cell)).fold(0.0, f64::max);

        let drawn = || self.panels.iter().filter(|panel| panel.ranges().is_some());
        let keys = drawn().next().map_or(&[][..], |panel| &panel.keys);
        let is_shared = self.panels.len() > 1 && drawn().all(|panel| panel.keys == keys);
        let legend = Legend::new(if is_shared { keys } else { &[] }, inner);
        let frame = |panel| Framed::new(panel, is_shared, cell);
        let framed: Vec<Framed<'_>> = self.panels.iter().map(frame).collect();
        let title = if self.panels.iter().all(|panel| panel.title.is_empty()) { 0.0 } else { TITLE };
        let above = |row: &[Framed<'_>]| title + row.iter().map(|it| it.legend.height()).fold(0.0, f64::max);
        let height_of = |row: &[Framed<'_>]| {
            let notes = row.iter().map(|it| it.notes.len()).max().unwrap_or(0);
            above(row) + chart_height + notes as f64 * LINE + 10.0
        };
        let heading = if self.heading.is_empty() { 0.0 } else { 26.0 };
        let head = heading + if legend.height() > 0.0 { legend.height() + 6.0 } else { 0.0 };
        let notes = canvas::note_lines(&self.notes, inner);
        let body: f64 = framed.chunks(columns).map(height_of).sum();
        let height = head + body + notes.len() as f64 * LINE + 2.0 * MARGIN;

        let mut drawing = String::new();
        {
            let size = (units(width) as u32, units(height) as u32);
            let root = SVGBackend::with_string(&mut drawing, size).into_drawing_area();
            root.fill(&WHITE).map_err(fault)?;
            let page = part(&root, (MARGIN, MARGIN), (inner, height - 2.0 * MARGIN));
            if heading > 0.0 {
                canvas::write_title(&page, &self.heading, 15.0, inner, 11.0)?;
            }
            legend.draw(&page, heading)?;
            let mut top = head;
            for row in framed.chunks(columns) {
                for (column, it) in row.iter().enumerate() {
                    progress.check()?;
                    let area = part(&page, (column as f64 * (cell + GAP), top), (cell, height_of(row)));
                    canvas::write_title(&area, &it.panel.title, 13.0, cell, TITLE / 2.0)?;
                    it.legend.draw(&area, title)?;
                    chart::draw(
                        &part(&area, (0.0, above(row)), (cell, chart_height)),
                        it.panel,
                        cell,
                        chart_height,
                    )?;
                    canvas::write_notes(&area, &it.notes, above(row) + chart_height + 6.0)?;
                }
                top += height_of(row);
            }
            canvas::write_notes(&page, &notes, top)?;
            root.present().map_err(fault)?;
        }
        let (description, [across, down]) =
            (escaped(&self.description), [width, height].map(|length| length * UNITS_PER_PIXEL));
        let start = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {across} {down}\" role=\"img\" stroke-linejoin=\"round\">\n<title>{description}</title>\n"
        );
        memory::concat(&[&start, &drawing, "</svg>\n"])
    }
}

impl<'a> Framed<'a> {
    fn new(panel: &'a Panel, shares_legend: bool, width: f64) -> Self {
        let keys = if shares_legend || panel.ranges().is_none() { &[][..] } else { &panel.keys };
        Self { panel, legend: Legend::new(keys, width), notes: canvas::note_lines(&panel.notes, width) }
    }
}

fn part<'a>(area: &Area<'a>, (left, top): (f64, f64), (width, height): (f64, f64)) -> Area<'a> {
    area.clone().shrink((units(left), units(top)), (units(width), units(height)))
}

/// Text that is [`super::text::visible`], as the content of an element or attribute.
fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
