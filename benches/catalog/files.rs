//! Temporary files of draws, for the readers.

use std::io::{BufWriter, Write};

use mcdiag::workload::{Series, Size};
use tempfile::{NamedTempFile, TempPath};

use crate::Result;
use crate::series::{simulate, values};

/// The files last as long as their paths.
pub type Writer = fn(Size) -> Result<Vec<TempPath>>;

fn file(write: impl FnOnce(&mut dyn Write) -> std::io::Result<()>) -> Result<TempPath> {
    let mut out = BufWriter::new(NamedTempFile::with_prefix("mcdiag-")?);
    write(&mut out)?;
    Ok(out.into_inner()?.into_temp_path())
}

fn chains(size: Size) -> impl Iterator<Item = &'static [f64]> {
    values(Series::Mixing, size).chunks(size.draws * size.parameters)
}

pub fn csv(size: Size) -> Result<Vec<TempPath>> {
    let end = |cell: usize| if (cell + 1).is_multiple_of(size.parameters) { '\n' } else { ',' };
    let of_chain = |chain: &[f64]| {
        file(|out| {
            (0..size.parameters).try_for_each(|cell| write!(out, "x{cell}{}", end(cell)))?;
            chain
                .iter()
                .enumerate()
                .try_for_each(|(cell, &value)| write!(out, "{}{}", value as f32, end(cell)))
        })
    };
    chains(size).map(of_chain).collect()
}

pub fn coda(size: Size) -> Result<Vec<TempPath>> {
    let n = size.draws;
    let index = file(|out| {
        (0..size.parameters).try_for_each(|k| writeln!(out, "x{k} {} {}", k * n + 1, (k + 1) * n))
    });
    let of_chain = |chain: &[f64]| {
        file(|out| {
            chain
                .iter()
                .enumerate()
                .try_for_each(|(line, &value)| writeln!(out, "{} {}", line % n + 1, value as f32))
        })
    };
    [index].into_iter().chain(chains(size).map(of_chain)).collect()
}

pub fn snapshot(size: Size) -> Result<Vec<TempPath>> {
    let path = file(|_| Ok(()))?;
    simulate(Series::Mixing, size)?.save(&path)?;
    Ok(vec![path])
}
