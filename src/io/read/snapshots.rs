//! Snapshots among the files to read.

use super::input::Input;
use super::{Request, inapplicable};
use crate::draws::{Draws, Storage, difference, stored};
use crate::error::{Error, Result};
use crate::io::snapshot::MAGIC;
use crate::runtime::memory;
use crate::runtime::progress::Progress;

/// The rest of the signature is left for the loader to check.
pub fn is_snapshot(input: Input<'_>) -> Result<bool> {
    Ok(input.start()?.starts_with(&MAGIC[..4]))
}

/// The chains of all, in order.
pub fn read(inputs: &[Input<'_>], request: &Request<'_>, progress: Progress<'_>) -> Result<Draws> {
    request.forbid_csv_options(inputs[0], "a snapshot")?;
    if request.encoding.is_some() {
        return Err(inapplicable("encoding", "text", inputs[0], "a snapshot"));
    }
    let mut parts: Vec<Draws> = memory::with_capacity(inputs.len())?;
    for &input in inputs {
        let whole = match input {
            Input::Path(path) => Draws::load(path),
            Input::Bytes(_, bytes) => Draws::from_bytes(bytes),
        };
        let part = select(whole?, request)?;
        if let Some(first) = parts.first()
            && let Some(difference) = difference(&first.so_far()?, &part.so_far()?)?
        {
            return Err(input.invalid(format_args!("{} and this snapshot differ in {difference}", inputs[0])));
        }
        parts.push(part);
        progress.part(inputs.len()).complete()?;
    }
    Draws::merge(&memory::collect(&parts)?)
}

fn select(draws: Draws, request: &Request<'_>) -> Result<Draws> {
    let so_far = draws.so_far()?;
    let kept = request.keep(so_far.names())?;
    let Some(positions) = kept.positions else { return Ok(draws) };
    if draws.is_bounded() {
        return Err(Error::Unsupported(
            "option `parameters` cannot take a bounded snapshot apart; read all of it, and give the option to the diagnostic".into(),
        ));
    }
    let chains = (0..so_far.n_chains()).map(|chain| {
        stored::Chain::from_columns(so_far.n_draws(chain), positions.len(), |parameter, column| {
            so_far.copy_column(chain, positions[parameter], 0, 1, column);
            Ok(())
        })
    });
    Ok(Draws::assemble(Storage::stored(chains)?, kept.names).with_warmup(so_far.warmup()))
}
