//! The options that every diagnostic on draws takes.

use super::{Argument, Bounds, Numbers, ParameterList, Spec, options};
use crate::draws::{DrawsSoFar, Selection, Window};
use crate::error::{Error, Result, unknown};
use crate::labels::{Labels, Names};
use crate::runtime::memory;

options! {
    pub struct WindowOptions {
        /// Leading draws to drop from each chain. Unless this or `skip_fraction` is set, a stopping rule finds the
        /// warm-up itself, and most diagnostics drop the warm-up that a stopped run has on record.
        skip: usize = Spec::count(0).or(0),
        /// The leading share of the draws to drop, rounded down. With `skip` too, the one that drops more applies.
        skip_fraction: f64 = Spec::number(Bounds::BELOW_ONE).or(0.0),
        /// Keep one draw in this many, starting with the first that is not skipped.
        thin: usize = Spec::count(1).or(1),
        /// The chains to use, in this order.
        chains: Option<Numbers> = Spec::indices().automatic("all"),
        /// The parameters to use, in this order. The name `theta` also stands for every `theta[...]`.
        parameters: Option<ParameterList> = Spec::parameters().automatic("all"),
    }
}

impl WindowOptions {
    pub fn select(&self, so_far: &DrawsSoFar) -> Result<Selection> {
        let chains = match self.chains.as_deref() {
            Some(indices) => positions(self.chains.name, indices, so_far.n_chains(), "chains")?,
            None => memory::collect(0..so_far.n_chains())?,
        };
        let parameters = match self.parameters.among(so_far.names())? {
            Some(parameters) => parameters,
            None => memory::collect(0..so_far.names().len())?,
        };
        if so_far.bounded().is_some() && *self.thin > 1 {
            return Err(Error::Unsupported(
                "option `thin` needs the draws, which a bounded handle does not keep; leave it out, or append fewer draws".into(),
            ));
        }
        Ok(Selection {
            skip: *self.skip,
            skips_warmup: false,
            skip_fraction: *self.skip_fraction,
            thin: *self.thin,
            chains,
            parameters,
        })
    }

    /// Whether the caller said where the draws start.
    pub fn has_skip(&self) -> bool {
        self.skip.is_set || self.skip_fraction.is_set
    }

    /// As [`Self::select`], but without the warm-up that the handle has on record, unless the caller said where to start.
    pub fn select_kept(&self, so_far: &DrawsSoFar) -> Result<Selection> {
        let selection = self.select(so_far)?;
        if self.has_skip() || so_far.warmup() == 0 {
            return Ok(selection);
        }
        Ok(Selection { skip: so_far.warmup(), skips_warmup: true, ..selection })
    }

    /// The parameters of a window that a verdict takes in.
    pub fn judged(&self, window: Window<'_>) -> Result<Vec<usize>> {
        let all = window.parameters().iter().copied();
        memory::collect(all.filter(|&parameter| self.is_judged(window.so_far(), parameter)))
    }

    /// A verdict leaves out a sampler's columns, unless `parameters` lists them.
    pub fn is_judged(&self, so_far: &DrawsSoFar, parameter: usize) -> bool {
        self.parameters.is_set || !so_far.names().is_of_sampler(parameter)
    }
}

impl Argument<Option<ParameterList>> {
    /// The parameters that the option lists, if it is set.
    pub fn among(&self, names: &Names) -> Result<Option<Vec<usize>>> {
        let option = self.name;
        let list = match &**self {
            None => return Ok(None),
            Some(ParameterList::Indices(indices)) => {
                return positions(option, indices, names.len(), "parameters").map(Some);
            }
            Some(ParameterList::Names(list)) => list,
        };
        let labels = names.labels()?;
        let found = by_name(list, labels)?.map_err(|name| {
            Error::InvalidOption(format!("option `{option}`: {}", unknown("parameter", name, labels.iter())))
        })?;
        distinct(option, found).map(Some)
    }
}

fn positions(option: &str, indices: &[f64], count: usize, things: &str) -> Result<Vec<usize>> {
    if let Some(index) = indices.iter().find(|&&index| index >= count as f64) {
        return Err(Error::InvalidOption(format!(
            "option `{option}` holds the 0-based index {index}, but there are only {count} {things}"
        )));
    }
    distinct(option, memory::collect(indices.iter().map(|&index| index as usize))?)
}

fn distinct(option: &str, indices: Vec<usize>) -> Result<Vec<usize>> {
    let mut sorted = memory::collect(indices.iter().copied())?;
    sorted.sort_unstable();
    match sorted.windows(2).find(|pair| pair[0] == pair[1]) {
        Some(pair) => {
            Err(Error::InvalidOption(format!("option `{option}` lists the 0-based index {} twice", pair[0])))
        }
        None => Ok(indices),
    }
}

/// The parameters with each listed name, or else the first name that none has.
fn by_name<'a>(list: &'a str, labels: &Labels) -> Result<Result<Vec<usize>, &'a str>> {
    let is_one_name = labels.iter().any(|name| name == list);
    let listed = if is_one_name { vec![list] } else { memory::collect(split_list(list))? };
    let mut wanted = memory::collect(listed.iter().copied().zip(0..))?;
    wanted.sort_unstable();

    let mut found = memory::filled(Vec::new(), listed.len())?;
    for (parameter, name) in labels.iter().enumerate() {
        for key in [Some(name), name.split_once('[').map(|(array, _)| array)].into_iter().flatten() {
            let first = wanted.partition_point(|&(other, _)| other < key);
            for &(_, place) in wanted[first..].iter().take_while(|&&(other, _)| other == key) {
                memory::push::<usize>(&mut found[place], parameter)?;
            }
        }
    }
    Ok(match found.iter().position(Vec::is_empty) {
        Some(place) => Err(listed[place]),
        None => Ok(memory::collect(found.into_iter().flatten())?),
    })
}

/// Cuts at the commas outside brackets, so that `y[2,1]` stays whole.
pub fn split_list(list: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0usize;
    let is_separator = move |character| {
        match character {
            '[' | '(' => depth += 1,
            ']' | ')' => depth = depth.saturating_sub(1),
            _ => {}
        }
        character == ',' && depth == 0
    };
    list.split(is_separator).map(str::trim)
}
