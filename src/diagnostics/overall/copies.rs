//! Chains that share their random numbers. They agree whatever the target, and count each draw several times.
//!
//! From one start they are equal. From different starts they often draw together without ever being equal, so the test
//! is whether two chains rise and fall together.

use crate::error::Result;
use crate::numeric::chains::Chains;
use crate::runtime::memory;

/// The most steps of a chain that are looked at.
const STEPS: usize = 256;

/// Of more chains than this, each is compared only with its neighbour by its last draws.
const ALL_PAIRS: usize = 16;

/// The fewest turns that two equal chains must make, lest they be equal by never moving.
const MIN_TURNS: u32 = 8;

/// Chains that are not equal must make this many turns each, and rise or fall together in this share of their steps.
/// For independent chains that is over seven standard errors from a half.
const MIN_TURNS_ALIKE: u32 = 48;
const ALIKE: f64 = 0.9;

/// The positions of two chains that are copies of each other.
pub fn find(chains: Chains<'_>) -> Result<Option<[usize; 2]>> {
    // An even stride keeps antithetic chains from seeming to move together.
    let stride = chains.len().div_ceil(STEPS).next_multiple_of(2);
    let points = |chain: usize| chains.chain(chain).iter().rev().step_by(stride);
    let paths = memory::collect((0..chains.count()).map(|chain| Path::of(points(chain).copied())))?;
    let are_copies = |&[a, b]: &[usize; 2]| {
        let turns = paths[a].turns.min(paths[b].turns);
        (turns >= MIN_TURNS && points(a).eq(points(b)))
            || (turns >= MIN_TURNS_ALIKE && paths[a].is_like(&paths[b]))
    };
    let mut order = memory::collect(0..chains.count())?;
    if order.len() <= ALL_PAIRS {
        return Ok(order.iter().flat_map(|&b| (0..b).map(move |a| [a, b])).find(are_copies));
    }
    // Weights that differ keep few-valued chains from tying.
    let key = |chain: usize| points(chain).zip(1..=32).map(|(x, k)| x / f64::from(k + 32)).sum::<f64>();
    let keys = memory::collect((0..chains.count()).map(key))?;
    order.sort_unstable_by(|&a, &b| keys[a].total_cmp(&keys[b]).then(a.cmp(&b)));
    Ok(order.windows(2).map(|pair| [pair[0].min(pair[1]), pair[0].max(pair[1])]).find(are_copies))
}

/// At which steps a chain rises and falls, as bits.
#[derive(Default)]
struct Path {
    rises: [u64; STEPS / 64],
    falls: [u64; STEPS / 64],
    turns: u32,
}

impl Path {
    fn of(points: impl Iterator<Item = f64> + Clone) -> Self {
        let (mut path, mut direction) = (Self::default(), 0);
        for (step, (from, to)) in points.clone().zip(points.skip(1)).enumerate() {
            path.rises[step / 64] |= u64::from(to > from) << (step % 64);
            path.falls[step / 64] |= u64::from(to < from) << (step % 64);
            let now = i32::from(to > from) - i32::from(to < from);
            path.turns += u32::from(now * direction < 0);
            direction = if now == 0 { direction } else { now };
        }
        path
    }

    /// Of the steps at which either moves.
    fn is_like(&self, other: &Self) -> bool {
        let (mut together, mut moving) = (0, 0);
        for word in 0..STEPS / 64 {
            let [up, down, other_up, other_down] =
                [self.rises, self.falls, other.rises, other.falls].map(|bits| bits[word]);
            together += (up & other_up | down & other_down).count_ones();
            moving += (up | down | other_up | other_down).count_ones();
        }
        f64::from(together) >= ALIKE * f64::from(moving)
    }
}
