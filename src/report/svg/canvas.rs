//! Text and legends on a drawing area of plotters.

use plotters::coord::Shift;
use plotters::element::DashedPathElement;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use crate::error::{Error, Result};
use crate::report::panel::{Ink, Key, Pen};
use crate::report::text;

pub type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;

/// Plotters rounds to whole units, which would make curves ragged if they were pixels.
pub const UNITS_PER_PIXEL: f64 = 4.0;

/// The size of all text but titles, in pixels, as every length here is.
pub const FONT: f64 = 12.0;
pub const LINE: f64 = 16.0;

pub const TEXT: Ink = Ink(0x22, 0x22, 0x22);
pub const MUTED: Ink = Ink(0x55, 0x55, 0x55);

const SAMPLE: f64 = 14.0;

pub fn units(pixels: f64) -> i32 {
    (pixels * UNITS_PER_PIXEL).round() as i32
}

/// Drawing into a string cannot fail, but by a fault here.
pub fn fault(error: impl std::fmt::Display) -> Error {
    Error::Internal(format!("drawing a plot: {error}"))
}

pub fn rgb(Ink(red, green, blue): Ink) -> RGBColor {
    RGBColor(red, green, blue)
}

pub fn font(size: f64, ink: Ink) -> TextStyle<'static> {
    // Plotters divides a size by this to get the one in the SVG.
    const LINE_HEIGHT: f64 = 1.24;
    ("sans-serif", size * UNITS_PER_PIXEL * LINE_HEIGHT).into_font().color(&rgb(ink))
}

pub fn style(pen: Pen, ink: Ink) -> ShapeStyle {
    let ink = rgb(ink);
    match pen {
        Pen::Line => ink.stroke_width(units(1.5) as u32),
        Pen::Hairline => ink.mix(0.75).stroke_width(units(0.75) as u32),
        Pen::Dashes => ink.stroke_width(units(1.0) as u32),
        Pen::Band => ink.mix(0.2).filled(),
        Pen::Dots | Pen::Tile => ink.filled(),
    }
}

pub fn dashes<Point: Clone>(
    points: Vec<Point>,
    ink: Ink,
) -> DashedPathElement<std::vec::IntoIter<Point>, i32> {
    DashedPathElement::new(points, units(5.0), units(4.0), style(Pen::Dashes, ink))
}

/// Writes a line that starts at `x` and has its middle at `y`.
pub fn write(area: &Area<'_>, text: &str, style: &TextStyle<'_>, x: f64, y: f64) -> Result<()> {
    area.draw_text(text, &style.pos(Pos::new(HPos::Left, VPos::Center)), (units(x), units(y))).map_err(fault)
}

/// Writes a bold line of `size` that fits in `width`.
pub fn write_title(area: &Area<'_>, title: &str, size: f64, width: f64, y: f64) -> Result<()> {
    const BOLD_WIDTH: f64 = 1.18;
    if title.is_empty() {
        return Ok(());
    }
    let mut style = font(size, TEXT);
    style.font = style.font.style(FontStyle::Bold);
    write(area, &text::fitted(title, width / size / BOLD_WIDTH), &style, 0.0, y)
}

pub fn note_lines(notes: &[String], width: f64) -> Vec<String> {
    notes.iter().flat_map(|note| text::wrapped(note, width / FONT)).collect()
}

pub fn write_notes(area: &Area<'_>, lines: &[String], top: f64) -> Result<()> {
    let mut lines = lines.iter().enumerate();
    lines.try_for_each(|(row, line)| {
        write(area, line, &font(FONT, MUTED), 0.0, top + (row as f64 + 0.5) * LINE)
    })
}

/// Keys that flow into as many lines as they need.
pub struct Legend {
    /// Each with its x and its line.
    keys: Vec<(Key, f64, f64)>,
}

impl Legend {
    pub fn new(keys: &[Key], width: f64) -> Self {
        let (mut x, mut line) = (0.0, 0.0);
        let place = |key: &Key| {
            let label = text::fitted(&key.label, (width - SAMPLE - 4.0) / FONT);
            let length = text::width(&label) * FONT + key.sample.map_or(0.0, |_| SAMPLE + 4.0);
            if x > 0.0 && x + length > width {
                (x, line) = (0.0, line + 1.0);
            }
            let start = x;
            x += length + 9.0;
            (Key { label, sample: key.sample }, start, line)
        };
        Self { keys: keys.iter().map(place).collect() }
    }

    pub fn height(&self) -> f64 {
        self.keys.last().map_or(0.0, |(.., line)| (line + 1.0) * LINE)
    }

    pub fn draw(&self, area: &Area<'_>, top: f64) -> Result<()> {
        for (key, x, line) in &self.keys {
            let y = top + (line + 0.5) * LINE;
            let at = |right: f64, down: f64| (units(x + right), units(y + down));
            let ends = vec![at(0.0, 0.0), at(SAMPLE, 0.0)];
            match key.sample {
                None => Ok(()),
                Some((Pen::Line | Pen::Hairline, ink)) => {
                    area.draw(&PathElement::new(ends, rgb(ink).stroke_width(units(3.0) as u32)))
                }
                Some((Pen::Dashes, ink)) => area.draw(&dashes(ends, ink)),
                Some((Pen::Dots, ink)) => {
                    area.draw(&Circle::new(at(SAMPLE / 2.0, 0.0), units(3.0), rgb(ink).filled()))
                }
                Some((pen, ink)) => {
                    area.draw(&Rectangle::new([at(0.0, -5.0), at(SAMPLE, 5.0)], style(pen, ink)))
                }
            }
            .map_err(fault)?;
            write(area, &key.label, &font(FONT, TEXT), x + key.sample.map_or(0.0, |_| SAMPLE + 4.0), y)?;
        }
        Ok(())
    }
}
