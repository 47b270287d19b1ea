//! How an entry of the catalog is exercised, by the benchmarks and by the tests of cancellation.

use crate::error::Result;
use crate::options::Options;

/// Of the draws. An entry without draws has no chains, and counts its simulations or rows as draws.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Size {
    pub draws: usize,
    pub parameters: usize,
    pub chains: usize,
}

impl Size {
    pub const USUAL: Self = Self::new(1000, 10, 4);
    pub const MANY_CHAINS: Self = Self::new(1000, 10, 50);
    pub const PLANE: Self = Self::new(1000, 2, 4);
    pub const SHORT: Self = Self::new(20, 1000, 4);

    pub const fn new(draws: usize, parameters: usize, chains: usize) -> Self {
        Self { draws, parameters, chains }
    }

    /// A label for each chain, which groups them in pairs.
    pub fn chain_pairs(self) -> Vec<f64> {
        listed(self.chains, |chain| (chain / 2) as f64)
    }
}

/// The powers of the draws, the parameters and the chains with which the work may grow.
pub type Growth = [f64; 3];

/// For a size that does not apply.
pub const NONE: f64 = 0.0;
pub const LINEAR: f64 = 1.0;
/// n log n.
pub const SORT: f64 = 1.1;
pub const SQUARE: f64 = 2.0;
pub const CUBE: f64 = 3.0;

pub const SUMS: Growth = [LINEAR, LINEAR, LINEAR];
pub const RANKS: Growth = [SORT, LINEAR, SORT];
pub const EACH_CHAIN: Growth = [SORT, LINEAR, LINEAR];
pub const PRODUCTS: Growth = [SORT, SQUARE, LINEAR];
pub const MATRICES: Growth = [SORT, CUBE, LINEAR];
pub const CHAIN_PAIRS: Growth = [SORT, LINEAR, SQUARE];
pub const WIDTH: Growth = [NONE, LINEAR, NONE];

/// The draws are an autoregression with a standard normal target.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Series {
    Mixing,
    Sticky,
    /// Rounded to whole numbers.
    Discrete,
}

/// What the model has besides the log density of that target.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Callbacks {
    TargetAlone,
    Gradient,
    Hessian,
    Transition,
    Proposal,
    /// Conditional densities, of the even and the odd parameters.
    TwoBlocks,
    /// Conditional densities, of each parameter.
    Gibbs,
    /// The update of independent walks on 0 to 4.
    Walks,
}

#[derive(Clone, Copy)]
pub struct Workload {
    /// What sets it apart from the entry's other workloads. A word of the form `option=value` also sets that option.
    pub words: &'static str,
    pub growth: Growth,
    pub size: Size,
    pub series: Series,
    pub callbacks: Option<Callbacks>,
    setup: fn(&mut Options, Size) -> Result<()>,
}

impl Workload {
    pub const fn new(growth: Growth) -> Self {
        Self {
            words: "",
            growth,
            size: Size::USUAL,
            series: Series::Mixing,
            callbacks: None,
            setup: |_, _| Ok(()),
        }
    }

    pub const fn with(self, words: &'static str) -> Self {
        Self { words, ..self }
    }

    pub const fn at(self, size: Size) -> Self {
        Self { size, ..self }
    }

    pub const fn on(self, series: Series) -> Self {
        Self { series, ..self }
    }

    pub const fn model(self, callbacks: Callbacks) -> Self {
        Self { callbacks: Some(callbacks), ..self }
    }

    /// For options that depend on the size.
    pub const fn setup(self, setup: fn(&mut Options, Size) -> Result<()>) -> Self {
        Self { setup, ..self }
    }

    /// All but the model.
    pub fn options(&self, size: Size) -> Result<Options> {
        let mut options = Options::new();
        for (name, value) in self.words.split(' ').filter_map(|word| word.split_once('=')) {
            match value.parse() {
                Ok(number) => options.set_number(name, number),
                Err(_) => options.set_text(name, value),
            }?;
        }
        (self.setup)(&mut options, size).map(|()| options)
    }
}

pub fn listed(count: usize, item: impl Fn(usize) -> f64) -> Vec<f64> {
    (0..count).map(item).collect()
}
