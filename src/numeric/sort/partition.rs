//! Sorting long inputs: deal the values into buckets of about equal size, then sort each in cache. Both steps
//! spread over the threads.

use super::key::Key;
use super::sort_run;
use crate::error::Result;
use crate::numeric::moments::Extremes;
use crate::numeric::simd::{SharedIndices, SharedValues};
use crate::runtime::memory;
use crate::runtime::parallel::{self, GRAIN};

const CELL_BITS: u32 = 13;
const CELLS: usize = 1 << CELL_BITS;

/// Writing to more places at once than this overwhelms the cache.
const MAX_BUCKETS: usize = 256;
const MIN_BUCKET_LEN: usize = 4096;
const MAX_PIECES: usize = 64;
const PREFETCH_DISTANCE: usize = 12;

pub fn sort(
    input: &[f64],
    bounds: Extremes,
    values: &mut [f64],
    origins: &mut [u32],
    keys_left: u32,
) -> Result<()> {
    let key = Key::fit(input, bounds, CELL_BITS);
    let piece_len = input.len().div_ceil(MAX_PIECES).max(2 * GRAIN);
    let counts = parallel::map(input.chunks(piece_len), |piece| {
        let mut counts = memory::zeroed::<u32>(CELLS)?;
        for_each_cell(key, piece, |_, cell| counts[cell] += 1);
        Ok(counts)
    })?;
    let Buckets { of_cell, mut places, lens } = Buckets::plan(&counts, input.len())?;

    let (shared_values, shared_origins) = (SharedValues::new(values), SharedIndices::new(origins));
    parallel::for_each(input.chunks(piece_len).zip(&mut places).enumerate(), |(number, (piece, places))| {
        let (values, origins, first) = (shared_values, shared_origins, number * piece_len);
        for_each_cell(key, piece, |index, cell| {
            let place = &mut places[usize::from(of_cell[cell])];
            values.set(*place as usize, piece[index]);
            origins.set(*place as usize, (first + index) as u32);
            // There are more streams than the processor follows by itself.
            values.prefetch(*place as usize + PREFETCH_DISTANCE);
            origins.prefetch(*place as usize + PREFETCH_DISTANCE);
            *place += 1;
        });
        Ok(())
    })?;

    let (mut values, mut origins) = (values, origins);
    let buckets = lens.iter().map(|&len| (values.split_off_mut(..len), origins.split_off_mut(..len)));
    parallel::for_each(buckets, |(values, origins)| {
        sort_run(values.unwrap_or_default(), origins.unwrap_or_default(), keys_left)
    })
}

#[inline(always)]
fn for_each_cell(key: Key, values: &[f64], mut visit: impl FnMut(usize, usize)) {
    const KEYS_PER_BATCH: usize = 1024;
    let mut keys = [0; KEYS_PER_BATCH];
    for (number, batch) in values.chunks(KEYS_PER_BATCH).enumerate() {
        key.write(batch, &mut keys);
        for (index, &cell) in keys[..batch.len()].iter().enumerate() {
            visit(number * KEYS_PER_BATCH + index, cell as usize % CELLS);
        }
    }
}

/// Runs of neighbouring cells.
struct Buckets {
    of_cell: [u8; CELLS],
    /// For each piece of the input, where its share of each bucket starts.
    places: Vec<[u32; MAX_BUCKETS]>,
    lens: [usize; MAX_BUCKETS],
}

impl Buckets {
    fn plan(counts: &[Vec<u32>], total: usize) -> Result<Self> {
        let target = total.div_ceil(MAX_BUCKETS).max(MIN_BUCKET_LEN);
        let mut totals = memory::zeroed::<u32>(CELLS)?;
        for piece in counts {
            totals.iter_mut().zip(piece).for_each(|(total, count)| *total += count);
        }
        // A cell goes by its midpoint, so one that is crowded with ties gets a bucket to itself.
        let mut before = 0;
        let of_cell = std::array::from_fn(|cell| {
            let count = totals[cell] as usize;
            before += count;
            ((before - count.div_ceil(2)) / target).min(MAX_BUCKETS - 1) as u8
        });
        let mut places = parallel::map(counts.iter(), |piece| {
            let mut shares = [0; MAX_BUCKETS];
            piece.iter().zip(&of_cell).for_each(|(count, &bucket)| shares[usize::from(bucket)] += count);
            Ok(shares)
        })?;
        let mut next = 0;
        let lens = std::array::from_fn(|bucket| {
            let start = next;
            for piece in &mut places {
                next += std::mem::replace(&mut piece[bucket], next);
            }
            (next - start) as usize
        });
        Ok(Self { of_cell, places, lens })
    }
}
