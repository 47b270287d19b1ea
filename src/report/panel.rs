//! What a pair of axes shows, in the units of the data. Its size does not grow with theirs.

use crate::numeric::moments::Extremes;

/// Red, green and blue.
#[derive(Clone, Copy, PartialEq)]
pub struct Ink(pub u8, pub u8, pub u8);

/// More than any panel takes, as marks or as text. Neither is allocated fallibly.
pub const MAX_PANEL_BYTES: usize = 1 << 20;

/// Six of Okabe and Ito's colours and two of Paul Tol's. They stay apart with each kind of colour blindness.
pub const PALETTE: [Ink; 8] = [
    Ink(0x00, 0x72, 0xB2),
    Ink(0xE6, 0x9F, 0x00),
    Ink(0x00, 0x9E, 0x73),
    Ink(0x88, 0x22, 0x55),
    Ink(0x56, 0xB4, 0xE9),
    Ink(0xD5, 0x5E, 0x00),
    Ink(0x33, 0x22, 0x88),
    Ink(0xCC, 0x79, 0xA7),
];
pub const BLACK: Ink = Ink(0x1A, 0x1A, 0x1A);
pub const GREY: Ink = Ink(0x77, 0x77, 0x77);

/// Its name is the `style` in the description of a figure.
#[derive(Clone, Copy, PartialEq, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub enum Pen {
    Line,
    /// For paths so jagged that they would hide each other.
    Hairline,
    Dashes,
    Dots,
    Band,
    Tile,
}

pub enum Mark {
    /// In any pen that draws along points. One that is not finite leaves a gap.
    Path(Vec<(f64, f64)>, Pen, Ink),
    /// At each x, the lower and the upper edge.
    Band(Vec<[f64; 3]>, Ink),
    /// A line across the panel at this y.
    Level(f64),
    /// Opposite corners.
    Tile([(f64, f64); 2], Ink),
    /// Shown only if it fits a slot of the x axis.
    Label((f64, f64), String, Ink),
}

/// An item of a legend. Without a pen it heads those after it.
#[derive(Clone, PartialEq)]
pub struct Key {
    pub label: String,
    pub sample: Option<(Pen, Ink)>,
}

#[derive(Clone, Default)]
pub enum Scale {
    #[default]
    Numbers,
    Whole,
    /// The labels of slots at 0, 1, 2 and so on.
    Slots(Vec<String>),
}

#[derive(Default)]
pub struct Panel {
    /// The parameter that it is about, if there is one.
    pub parameter: Option<usize>,
    pub title: String,
    pub x_title: String,
    pub y_title: String,
    pub x_scale: Scale,
    pub y_scale: Scale,
    /// In place of the range of the marks, which are then cut off at it.
    pub y_range: Option<Extremes>,
    pub marks: Vec<Mark>,
    pub keys: Vec<Key>,
    pub notes: Vec<String>,
    /// The chains that have a colour of their own, if not all do.
    pub featured: Vec<f64>,
}

/// The range of those that are finite, if any is.
pub fn range_of(values: impl IntoIterator<Item = f64>) -> Option<Extremes> {
    let each = values.into_iter().filter(|value| value.is_finite());
    each.map(|value| Extremes { min: value, max: value }).reduce(Extremes::union)
}

impl Panel {
    pub fn new(x_title: &str, x_scale: Scale, y_title: &str) -> Self {
        Self { x_title: x_title.into(), x_scale, y_title: y_title.into(), ..Self::default() }
    }

    pub fn key(&mut self, label: &str, pen: Pen, ink: Ink) {
        self.keys.push(Key { label: label.into(), sample: Some((pen, ink)) });
    }

    pub fn note(&mut self, note: impl Into<String>) {
        let note = note.into();
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    /// A dashed line at a value that the data should be near.
    pub fn level(&mut self, y: f64, label: &str) {
        self.marks.push(Mark::Level(y));
        self.key(label, Pen::Dashes, BLACK);
    }

    /// In the order of drawing. Bands lie under everything else.
    pub fn marks_from_below(&self) -> impl Iterator<Item = &Mark> {
        let is_band = |mark: &&Mark| matches!(mark, Mark::Band(..));
        self.marks.iter().filter(is_band).chain(self.marks.iter().filter(move |mark| !is_band(mark)))
    }

    /// The ranges of x and y. None if there is nothing to draw.
    pub fn ranges(&self) -> Option<(Extremes, Extremes)> {
        let points = self.marks.iter().flat_map(|mark| {
            let (path, band): (&[_], &[_]) = match mark {
                Mark::Path(path, ..) => (path, &[]),
                Mark::Tile(corners, _) => (corners, &[]),
                Mark::Band(band, _) => (&[], band),
                Mark::Level(_) | Mark::Label(..) => (&[], &[]),
            };
            path.iter().copied().chain(band.iter().flat_map(|&[x, low, high]| [(x, low), (x, high)]))
        });
        let points = points.filter(|(x, y)| x.is_finite() && y.is_finite());
        let levels =
            self.marks.iter().filter_map(|mark| if let Mark::Level(y) = mark { Some(*y) } else { None });
        let y_range = self.y_range.or_else(|| range_of(points.clone().map(|point| point.1).chain(levels)));
        range_of(points.map(|point| point.0)).zip(y_range)
    }
}
