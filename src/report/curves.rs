//! A curve for each chain, or each value of other key columns, however many they are and however long.

use std::cmp::Ordering;

use super::panel::{GREY, Ink, Key, Mark, PALETTE, Panel, Pen};
use super::part::Part;
use super::strips::Strips;
use super::text;
use crate::diagnostics::standard::trace::kept;
use crate::error::Result;
use crate::numeric::quantile::edge;
use crate::runtime::memory;
use crate::runtime::progress;
use crate::table::{Kind, rounded};

/// The most points in one curve, and in all curves of a panel.
pub const MAX_POINTS: usize = 600;
const MAX_PANEL_POINTS: usize = 3000;

/// The most points along a band or a row of dots.
pub const MAX_BAND_POINTS: usize = 120;

/// How many curves keep a colour when there are too few colours for all.
const FEATURED: usize = 4;

pub type Value<'a> = &'a dyn Fn(usize) -> f64;

#[derive(Clone, Copy)]
pub struct Curves<'a> {
    /// The columns that tell curves apart.
    pub keys: &'a [&'a str],
    pub x: Value<'a>,
    pub y: Value<'a>,
    pub pen: Pen,
    /// If not 0, each value is a step of this width around its x.
    pub step: f64,
}

/// A curve that has a colour, with its rows in the order of x.
pub struct Curve {
    pub rows: Vec<usize>,
    pub ink: Ink,
    pub is_thinned: bool,
}

impl<'a> Curves<'a> {
    pub fn by_chain(x: Value<'a>, y: Value<'a>) -> Self {
        Self { keys: &["chain"], x, y, pen: Pen::Line, step: 0.0 }
    }

    pub fn single(x: Value<'a>, y: Value<'a>) -> Self {
        Self { keys: &[], ..Self::by_chain(x, y) }
    }

    /// Adds the curves, their legend, and notes on what is left out.
    pub fn draw(self, part: Part<'_>, panel: &mut Panel) -> Result<Vec<Curve>> {
        let keys: Vec<&[f64]> = self.keys.iter().filter_map(|key| part.table.column(key)).collect();
        let by_key = |a: usize, b: usize| {
            keys.iter().fold(Ordering::Equal, |order, key| order.then_with(|| key[a].total_cmp(&key[b])))
        };
        part.note_gaps(panel, self.y);
        // A row that stands for all curves, to say why there are none, has no key.
        let mut rows =
            part.rows_where(|row| (self.y)(row).is_finite() || keys.iter().all(|key| !key[row].is_nan()))?;
        progress::check()?;
        rows.sort_unstable_by(|&a, &b| {
            by_key(a, b).then_with(|| (self.x)(a).total_cmp(&(self.x)(b))).then(a.cmp(&b))
        });
        progress::check()?;
        let all = memory::collect(rows.chunk_by(|&a, &b| by_key(a, b).is_eq()))?;
        let chosen = match all.len() <= PALETTE.len() {
            true => (0..all.len()).collect(),
            false => self.feature(part, &all)?,
        };

        let noun = self.keys.join(", ").replace('_', " ");
        let labels: Vec<String> = chosen.iter().map(|&curve| self.label(part, all[curve][0])).collect();
        if labels.iter().any(|label| !label.is_empty()) {
            panel.keys.push(Key { label: noun, sample: None });
        }
        let (points, mut curves) = (MAX_POINTS.min(MAX_PANEL_POINTS / chosen.len().max(1)), Vec::new());
        let mut flat = Vec::new();
        for ((&curve, label), ink) in chosen.iter().zip(labels).zip(PALETTE) {
            progress::check()?;
            // A chain that never moves would be lost under the hairlines of those that do.
            let is_flat = all[curve].iter().all(|&row| (self.y)(row) == (self.y)(all[curve][0]));
            match is_flat && self.pen == Pen::Hairline {
                true => flat.push(Self { pen: Pen::Line, ..self }.path(all[curve], points, ink)),
                false => panel.marks.push(self.path(all[curve], points, ink)),
            }
            if !label.is_empty() {
                panel.key(&label, self.pen, ink);
            }
            let rows = memory::collect(all[curve].iter().copied())?;
            curves.push(Curve { is_thinned: rows.len() > points, rows, ink });
        }
        panel.marks.append(&mut flat);
        if chosen.len() < all.len() {
            let others =
                all.iter().enumerate().filter(|(curve, _)| !chosen.contains(curve)).map(|(_, rows)| *rows);
            panel.marks.push(Mark::Band(Strips::new(self, others).outline(self.step), GREY));
            panel.key(
                &format!("range of the other {}", text::grouped(all.len() - chosen.len())),
                Pen::Band,
                GREY,
            );
            if self.keys == ["chain"] {
                panel.featured = chosen.iter().map(|&curve| keys[0][all[curve][0]]).collect();
            }
        }
        Ok(curves)
    }

    /// A curve through these rows, thinned so that it keeps its extremes.
    pub fn path(self, rows: &[usize], points: usize, ink: Ink) -> Mark {
        let points =
            if matches!(self.pen, Pen::Dots | Pen::Dashes) { points.min(MAX_BAND_POINTS) } else { points };
        let offsets = if self.step > 0.0 { &[-0.5, 0.5][..] } else { &[0.0] };
        let kept =
            kept(rows.len(), points / offsets.len(), |place| (self.y)(rows[place])).map(|place| rows[place]);
        let corners =
            |row| offsets.iter().map(move |offset| ((self.x)(row) + offset * self.step, (self.y)(row)));
        Mark::Path(kept.flat_map(corners).collect(), self.pen, ink)
    }

    /// A further curve through the rows of one that is drawn.
    pub fn beside(self, curve: &Curve, ink: Ink) -> Mark {
        self.path(&curve.rows, MAX_POINTS / 2, ink)
    }

    fn label(self, part: Part<'_>, row: usize) -> String {
        let label = |key: &&str| {
            let value = part.table.column(key).map(|cells| cells[row]).filter(|value| !value.is_nan())?;
            Some(match part.table.kind(key)? {
                Kind::Parameter => {
                    text::isolated(&text::fitted(&text::name(part.table.text(key, row)?), 10.0))
                }
                Kind::Index if value < 1e9 => (value + 1.0).to_string(),
                _ => Some(value.to_string())
                    .filter(|exact| exact.len() <= 8)
                    .unwrap_or_else(|| rounded(value))
                    .replace('-', "−"),
            })
        };
        self.keys.iter().filter_map(label).collect::<Vec<_>>().join(", ")
    }

    /// The curves that the caller asks for, or else those that lie furthest from the mean of all.
    fn feature(self, part: Part<'_>, all: &[&[usize]]) -> Result<Vec<usize>> {
        if let Some(chains) =
            part.table.column("chain").filter(|_| self.keys == ["chain"] && !part.featured.is_empty())
        {
            return Ok((0..all.len())
                .filter(|&curve| part.featured.contains(&chains[all[curve][0]]))
                .collect());
        }
        let strips = Strips::new(self, all.iter().copied());
        let distance = |rows: &[usize]| {
            let gaps = rows.iter().filter_map(|&row| strips.distance((self.x)(row), (self.y)(row)));
            gaps.map(|gap| gap / rows.len() as f64).sum::<f64>()
        };
        let mut distances = memory::collect(all.iter().map(|rows| distance(rows)).zip(0..))?;
        distances.sort_unstable_by(|a: &(f64, usize), b| b.0.total_cmp(&a.0).then(a.1.cmp(&b.1)));
        let mut chosen: Vec<usize> = distances.iter().take(FEATURED).map(|&(_, curve)| curve).collect();
        chosen.sort_unstable();
        Ok(chosen)
    }
}

/// Adds curves that share the axes of a panel, each with its label. The rows are in the order of `x`.
pub fn several(part: Part<'_>, mut panel: Panel, x: &[f64], curves: &[(&str, Value<'_>)]) -> Panel {
    for (&(label, y), ink) in curves.iter().zip(PALETTE) {
        part.note_gaps(&mut panel, y);
        panel.marks.push(Curves::single(&|row| x[row], y).path(part.rows, MAX_POINTS, ink));
        panel.key(label, Pen::Line, ink);
    }
    panel
}

impl Curve {
    /// The band between two edges along this curve, at evenly spaced rows.
    pub fn band(&self, x: Value<'_>, lower: Value<'_>, upper: Value<'_>) -> Mark {
        let (len, count) = (self.rows.len(), self.rows.len().min(MAX_BAND_POINTS));
        let rows = (0..count).map(|point| self.rows[edge(point, len - 1, (count - 1).max(1))]);
        Mark::Band(rows.map(|row| [x(row), lower(row), upper(row)]).collect(), self.ink)
    }
}
