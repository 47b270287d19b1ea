//! What can be wrong with a parameter, and why one may not be judged at all.

use crate::draws::Loaded;

/// Chains are given by their position in the window.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Fault {
    TooShort,
    NotFinite,
    /// It was required to move, and did not.
    Unmoved,
    Stuck {
        chain: usize,
    },
    Copies {
        chains: [usize; 2],
    },
    /// The first draws differ from the later ones, in all chains or in this one.
    Start {
        chain: Option<usize>,
    },
    /// The half chains disagree. If they are `apart`, each has settled on its own answer.
    Rhat {
        only_in_spread: bool,
        apart: bool,
        chain: Option<usize>,
    },
    /// One chain among so many that R-hat hardly shows it.
    Stray {
        chain: usize,
    },
    /// A slow component makes the Monte Carlo error of the mean this many times as large as it seems.
    Slow {
        factor: f64,
    },
    BulkEss,
    TailEss,
}

impl Fault {
    pub fn name(self) -> &'static str {
        match self {
            Self::TooShort => "length",
            Self::NotFinite => "finite",
            Self::Unmoved => "must_move",
            Self::Stuck { .. } => "stuck",
            Self::Copies { .. } => "copies",
            Self::Start { .. } => "start",
            Self::Rhat { .. } => "rhat",
            Self::Stray { .. } => "stray",
            Self::Slow { .. } => "slow",
            Self::BulkEss => "ess_bulk",
            Self::TailEss => "ess_tail",
        }
    }

    /// Whether more draws of the same kind would leave it as it is.
    pub fn is_lasting(self) -> bool {
        matches!(
            self,
            Self::NotFinite | Self::Stuck { .. } | Self::Copies { .. } | Self::Rhat { apart: true, .. }
        )
    }

    /// The one chain that is to blame.
    pub fn chain(self) -> Option<usize> {
        match self {
            Self::Stuck { chain } | Self::Stray { chain } | Self::Copies { chains: [_, chain] } => {
                Some(chain)
            }
            Self::Start { chain } | Self::Rhat { chain, .. } => chain,
            _ => None,
        }
    }
}

/// Why a parameter says nothing about the sampler.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Idle {
    Constant,
    /// It is constant but for rounding, as the sum of a simplex is.
    Rounding,
    /// It is NaN in every draw, as an element that the model does not define is.
    Undefined,
}

impl Idle {
    /// None for fewer than two draws, which show nothing either way.
    pub fn of(loaded: &Loaded<'_>) -> Option<Self> {
        let parameter = loaded.summarized();
        match parameter.extremes() {
            _ if parameter.shape().draws < 2 => None,
            None => loaded.is_all_nan().then_some(Self::Undefined),
            Some(extremes) if !extremes.varies() => Some(Self::Constant),
            Some(extremes) => extremes.differ_by_rounding().then_some(Self::Rounding),
        }
    }
}
