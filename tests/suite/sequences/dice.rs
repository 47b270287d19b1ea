//! Random choices, and the odd values to choose from.

use std::sync::LazyLock;

use super::*;
use crate::support::Random;

/// Beyond any address space, so that memory for them is refused on every machine.
pub const HUGE: &[usize] =
    &[1 << 48, 1 << 53, (1 << 60) - 1, 1 << 61, isize::MAX as usize, 1 << 63, usize::MAX - 1, usize::MAX];

const ODD: &[f64] = &[
    0.0,
    -0.0,
    -1.0,
    1.0,
    f64::NAN,
    f64::INFINITY,
    f64::NEG_INFINITY,
    f64::MAX,
    f64::MIN,
    5e-324,
    f64::MIN_POSITIVE,
    1e-200,
    1e-17,
    1.0 - f64::EPSILON / 2.0,
    1.0 + f64::EPSILON,
    (1u64 << 48) as f64,
    (1u64 << 53) as f64,
    1e18,
    -1e18,
    u64::MAX as f64,
    1e200,
];

const ODD_TEXTS: &[&[u8]] =
    &[b"", b" ", b",", b"p0,,p0", b"y[", b"\xff\xfe", b"caf\xc3", b"\xe2\x80\xa8<&\"\n\x01", &[b'x'; 5000]];

/// The values of one kind of draws in [`VALUES`].
pub const STRETCH: usize = 1 << 12;

/// Normal draws, then states, and then every awkward kind.
pub static VALUES: LazyLock<Vec<f64>> = LazyLock::new(|| {
    let kinds: [fn(f64, usize) -> f64; 10] = [
        |x, _| x,
        |x, _| x.round().clamp(-1.0, 1.0) + 1.0,
        |_, _| 3.0,
        |x, _| x * 5e307,
        |x, _| x * 1e-323,
        |x, _| 1.0 + x * f64::EPSILON,
        |x, _| (x * 150.0).exp(),
        |_, index| index as f64,
        |x, index| if index % 37 == 0 { ODD[index % ODD.len()] } else { x },
        |x, _| if x > 2.0 { f64::MAX } else { x.min(-1.5) },
    ];
    let normal = Random::new(1).ar1(1, STRETCH, 0.3).concat();
    kinds.iter().flat_map(|kind| normal.iter().zip(0..).map(|(&x, index)| kind(x, index))).collect()
});

pub struct Dice(Random);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(Random::new(seed))
    }

    pub fn below(&mut self, count: usize) -> usize {
        (self.0.uniform() * count as f64) as usize
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())].clone()
    }

    /// Mostly `usual`.
    pub fn size(&mut self, usual: usize) -> usize {
        match self.below(24) {
            0 => self.pick(HUGE),
            1 => self.below(8),
            _ => usual,
        }
    }

    /// Mostly below `count`.
    pub fn index(&mut self, count: usize) -> usize {
        let usual = self.below(count);
        self.size(usual)
    }

    pub fn odd_number(&mut self) -> f64 {
        self.pick(ODD)
    }

    /// Mostly `usual`.
    pub fn text(&mut self, usual: &str) -> Text {
        match self.below(40) {
            0 => Text(None),
            1 => self.odd_text(),
            _ => Text(Some(c(usual))),
        }
    }

    pub fn odd_text(&mut self) -> Text {
        Text(Some(CString::new(self.pick(ODD_TEXTS)).unwrap()))
    }

    /// Mostly `pointer`.
    pub fn or_null<T>(&mut self, pointer: *const T) -> *mut T {
        if self.one_in(40) { null_mut() } else { pointer.cast_mut() }
    }

    /// A stretch of [`VALUES`], mostly of the first two kinds.
    pub fn values(&mut self) -> &'static [f64] {
        let kinds = self.pick(&[1, 2, VALUES.len() / STRETCH]);
        &VALUES[self.below(kinds) * STRETCH..][..STRETCH]
    }
}

/// A string or a null pointer.
#[derive(Clone)]
pub struct Text(pub Option<CString>);

impl Text {
    pub fn get(&self) -> *const c_char {
        self.0.as_deref().map_or(null(), CStr::as_ptr)
    }
}

impl std::fmt::Debug for Text {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(out, "{:.60}", self.0.as_ref().map_or("NULL".into(), |text| format!("{text:?}")))
    }
}
