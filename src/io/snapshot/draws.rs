//! Snapshots of draws, stored or bounded.

use std::io;
use std::path::Path;
use std::sync::Arc;

use super::{Decoder, Encoder, Kind, Payload, corrupt};
use crate::draws::bounded::{self, Batch, Capacity};
use crate::draws::{Draws, DrawsSoFar, Storage, check_length, check_shape, stored};
use crate::error::Result;
use crate::runtime::memory;

impl Draws {
    /// A snapshot of the draws so far.
    pub fn to_bytes(&self) -> Result<Vec<u8>> {
        super::to_bytes(&self.so_far()?)
    }

    /// The draws of a snapshot. Those of a view come back as stored draws.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        super::from_bytes(bytes, Kind::Draws, decode)
    }

    /// Writes a snapshot to a file. If that fails, a file that was there stays whole.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        super::save(&self.so_far()?, path.as_ref())
    }

    /// Reads a snapshot from a file.
    pub fn load(path: impl AsRef<Path>) -> Result<Self> {
        super::load(path.as_ref(), Kind::Draws, decode)
    }
}

impl Payload for DrawsSoFar {
    const KIND: Kind = Kind::Draws;

    fn encode(&self, out: &mut Encoder<'_>) -> io::Result<()> {
        out.names(self.names())?;
        out.count(usize::from(self.bounded().is_some()))?;
        if let Some(capacity) = self.capacity() {
            out.count(capacity.max_batches)?;
            out.count(usize::from(capacity.cross_products))?;
        }
        out.count(self.n_chains())?;
        for chain in 0..self.n_chains() {
            out.count(self.n_draws(chain))?;
            match self.bounded() {
                Some(chains) => encode_bounded(&chains[chain].chain, out),
                None => out.columns(self.names().len(), self.n_draws(chain), |parameter, start, piece| {
                    self.copy_column(chain, parameter, start, 1, piece);
                }),
            }?;
        }
        out.count(self.warmup())
    }
}

fn encode_bounded(chain: &bounded::Chain, out: &mut Encoder<'_>) -> io::Result<()> {
    chain.batches.iter().chain(&chain.open).try_for_each(|batch| out.numbers(batch.values()))?;
    out.numbers(&chain.pending)
}

fn decode(input: &mut Decoder<'_>) -> Result<Draws> {
    let names = input.names()?;
    let capacity = match input.boolean()? {
        true => Some(Capacity { max_batches: input.count()?, cross_products: input.boolean()? }),
        false => None,
    };
    let (n_chains, n_params) = (input.list_len()?, names.len());
    if check_shape(n_chains, n_params).is_err() || capacity.is_some_and(|capacity| !capacity.is_valid()) {
        return Err(corrupt("its shape is impossible"));
    }
    let storage = match capacity {
        Some(capacity) => Storage::bounded((0..n_chains).map(|_| decode_bounded(input, capacity, n_params))),
        None => Storage::stored((0..n_chains).map(|_| {
            let len = input.count()?;
            input.expect(memory::product(len, n_params), size_of::<f64>())?;
            stored::Chain::from_columns(len, n_params, |_, column| input.fill_numbers(column))
        })),
    }?;
    let warmup = if input.version() > 1 { input.count()? } else { 0 };
    check_length(0, warmup).map_err(|_| corrupt("its warm-up is impossibly long"))?;
    Ok(Draws::assemble(storage, Arc::new(names)).with_warmup(warmup))
}

fn decode_bounded(input: &mut Decoder<'_>, capacity: Capacity, n_params: usize) -> Result<bounded::Chain> {
    let len = input.count()?;
    check_length(0, len).map_err(|_| corrupt("a chain is impossibly long"))?;
    let (layout, width) = (capacity.layout(len), capacity.batch_width(n_params));
    input.expect(memory::product(layout.batches, width), size_of::<f64>())?;
    let mut batch = |count| {
        input.numbers(width).and_then(|values| memory::shared(Batch::from_values(count, n_params, values)))
    };
    let batches = memory::try_collect((0..layout.batches).map(|_| batch(layout.batch_size)))?;
    let open = (layout.open > 0).then(|| batch(layout.open)).transpose()?;
    Ok(bounded::Chain {
        capacity,
        len,
        batches,
        open,
        pending: input.numbers(memory::product(layout.pending, n_params))?,
    })
}
