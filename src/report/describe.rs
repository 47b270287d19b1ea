//! A figure as a tidy table, for a host to draw with its own graphics. `docs/plots.md` defines the table.

use super::figure::Figure;
use super::panel::{BLACK, Ink, Mark, PALETTE, Panel, Pen, Scale};
use crate::error::Result;
use crate::numeric::moments::Extremes;
use crate::runtime::progress::Progress;
use crate::table::{Index, ParameterIndex, Rows, Table, TableRow, row};

row! {
    struct Row {
        panel: Index,
        parameter: ParameterIndex,
        element: Index,
        kind: String,
        style: String,
        x: f64,
        y: f64,
        y_upper: f64,
        text: String,
        colour: String,
        palette: Index,
    }
}

/// `x`, `y` and `y_upper`.
type Point = [f64; 3];

const NONE: f64 = f64::NAN;

/// What the rows of an element have in common.
#[derive(Clone, Copy, Default)]
struct Element<'a> {
    kind: &'a str,
    style: &'a str,
    text: &'a str,
    ink: Option<Ink>,
}

impl<'a> Element<'a> {
    fn words(kind: &'a str, text: &'a str) -> Self {
        Self { kind, text, ..Self::default() }
    }

    fn drawn(kind: &'a str, pen: Pen, ink: Ink) -> Self {
        Self { kind, style: pen.into(), text: "", ink: Some(ink) }
    }
}

struct Writer {
    rows: Rows,
    panel: Option<usize>,
    parameter: Option<usize>,
    elements: usize,
}

impl Figure {
    /// `source` is the table that was plotted, which has the names of the parameters.
    pub fn describe(&self, source: &Table, progress: Progress<'_>) -> Result<Table> {
        let mut out = Writer { rows: Rows::new(&Row::columns())?, panel: None, parameter: None, elements: 0 };
        out.words("heading", &self.heading)?;
        out.words("description", &self.description)?;
        self.notes.iter().try_for_each(|note| out.words("note", note))?;
        for (index, panel) in self.panels.iter().enumerate() {
            progress.check()?;
            (out.panel, out.parameter) = (Some(index), panel.parameter);
            out.panel(panel)?;
        }
        out.rows.into_table(source.shared_names())
    }
}

impl Writer {
    fn add(&mut self, element: Element<'_>, points: impl IntoIterator<Item = Point>) -> Result<()> {
        let Element { kind, style, text, ink } = element;
        let colour = ink.map(|Ink(red, green, blue)| format!("#{red:02X}{green:02X}{blue:02X}"));
        let mut points = points.into_iter().peekable();
        let next = self.elements + usize::from(points.peek().is_some());
        for [x, y, y_upper] in points {
            self.rows.push(Row {
                panel: self.panel.into(),
                parameter: self.parameter.into(),
                element: self.elements.into(),
                kind: kind.into(),
                style: style.into(),
                x,
                y,
                y_upper,
                text: text.into(),
                colour: colour.clone().unwrap_or_default(),
                palette: PALETTE.iter().position(|&known| Some(known) == ink).into(),
            })?;
        }
        self.elements = next;
        Ok(())
    }

    fn words(&mut self, kind: &str, text: &str) -> Result<()> {
        self.add(Element::words(kind, text), [[NONE; 3]])
    }

    fn panel(&mut self, panel: &Panel) -> Result<()> {
        self.words("title", &panel.title)?;
        panel.notes.iter().try_for_each(|note| self.words("note", note))?;
        let Some((x, y)) = panel.ranges() else { return Ok(()) };
        self.axis(["x_axis", "x_tick"], &panel.x_title, &panel.x_scale, x, |x| [x, NONE, NONE])?;
        self.axis(["y_axis", "y_tick"], &panel.y_title, &panel.y_scale, y, |y| [NONE, y, NONE])?;
        for key in &panel.keys {
            let sample = key.sample.map(|(pen, ink)| Element::drawn("key", pen, ink)).unwrap_or_default();
            self.add(Element { kind: "key", text: &key.label, ..sample }, [[NONE; 3]])?;
        }
        panel.marks_from_below().try_for_each(|mark| self.mark(mark))
    }

    fn axis(
        &mut self,
        [kind, tick]: [&str; 2],
        title: &str,
        scale: &Scale,
        Extremes { min, max }: Extremes,
        at: fn(f64) -> Point,
    ) -> Result<()> {
        let (style, ends, labels) = match scale {
            Scale::Numbers => ("numbers", [min, max], &[][..]),
            Scale::Whole => ("whole", [min, max], &[][..]),
            Scale::Slots(labels) => ("slots", [-0.5, labels.len() as f64 - 0.5], &labels[..]),
        };
        self.add(Element { style, ..Element::words(kind, title) }, ends.map(at))?;
        let mut slots = labels.iter().enumerate();
        slots.try_for_each(|(slot, label)| self.add(Element::words(tick, label), [at(slot as f64)]))
    }

    fn mark(&mut self, mark: &Mark) -> Result<()> {
        let at = |&(x, y): &(f64, f64)| if x.is_finite() && y.is_finite() { [x, y, NONE] } else { [NONE; 3] };
        match mark {
            Mark::Path(points, pen, ink) => {
                self.add(Element::drawn("path", *pen, *ink), points.iter().map(at))
            }
            Mark::Band(band, ink) => {
                let known = band.iter().copied().filter(|edges| edges.iter().all(|edge| edge.is_finite()));
                self.add(Element::drawn("band", Pen::Band, *ink), known)
            }
            Mark::Level(y) => self
                .add(Element::drawn("level", Pen::Dashes, BLACK), y.is_finite().then_some([NONE, *y, NONE])),
            Mark::Tile(corners, ink) => {
                self.add(Element::drawn("tile", Pen::Tile, *ink), corners.iter().map(at))
            }
            Mark::Label(point, text, ink) => {
                self.add(Element { ink: Some(*ink), ..Element::words("label", text) }, [at(point)])
            }
        }
    }
}
