//! The options that every diagnostic on draws takes.

use super::{Accepts, Arguments, Bounds, Fallback, Setting};
use crate::draws::{Prefix, Selection, Window};
use crate::error::{Error, Result, unknown};
use crate::labels::{Labels, Names};
use crate::runtime::memory;

pub const SETTINGS: &[Setting] = &[
    Setting::new(
        "skip",
        Accepts::Count(0),
        Fallback::Numbers(&[0.0]),
        "Leading draws to drop from each chain. Unless this or `skip_fraction` is set, a stopping rule finds the warm-up \
         itself, and most diagnostics drop the warm-up that a stopped run has on record.",
    ),
    Setting::new(
        "skip_fraction",
        Accepts::Number(Bounds::BELOW_ONE),
        Fallback::Numbers(&[0.0]),
        "The leading share of the draws to drop, rounded down. With `skip` too, the one that drops more applies.",
    ),
    Setting::new(
        "thin",
        Accepts::Count(1),
        Fallback::Numbers(&[1.0]),
        "Keep one draw in this many, starting with the first that is not skipped.",
    ),
    Setting::new("chains", Accepts::Indices, Fallback::Automatic("all"), "The chains to use, in this order."),
    Setting::new(
        "parameters",
        Accepts::Parameters,
        Fallback::Automatic("all"),
        "The parameters to use, in this order. The name `theta` also stands for every `theta[...]`.",
    ),
];

pub fn select(arguments: &Arguments<'_>, prefix: &Prefix) -> Result<Selection> {
    let chains = match arguments.optional_numbers("chains") {
        Some(indices) => positions("chains", indices, prefix.n_chains(), "chains")?,
        None => memory::collect(0..prefix.n_chains())?,
    };
    let parameters = match parameters(arguments, "parameters", prefix.names())? {
        Some(parameters) => parameters,
        None => memory::collect(0..prefix.names().len())?,
    };
    if prefix.bounded().is_some() && arguments.count("thin") > 1 {
        return Err(Error::Unsupported(
            "option `thin` needs the draws, which a bounded handle does not keep; leave it out, or append fewer draws".into(),
        ));
    }
    Ok(Selection {
        skip: arguments.count("skip"),
        skips_warmup: false,
        skip_fraction: arguments.number("skip_fraction"),
        thin: arguments.count("thin"),
        chains,
        parameters,
    })
}

/// Whether the caller said where the draws start.
pub fn has_skip(arguments: &Arguments<'_>) -> bool {
    arguments.has("skip") || arguments.has("skip_fraction")
}

/// As [`select`], but without the warm-up that the handle has on record, unless the caller said where to start.
pub fn select_kept(arguments: &Arguments<'_>, prefix: &Prefix) -> Result<Selection> {
    let selection = select(arguments, prefix)?;
    if has_skip(arguments) || prefix.warmup() == 0 {
        return Ok(selection);
    }
    Ok(Selection { skip: prefix.warmup(), skips_warmup: true, ..selection })
}

/// The parameters of a window that a verdict takes in.
pub fn judged(arguments: &Arguments<'_>, window: Window<'_>) -> Result<Vec<usize>> {
    let all = window.parameters().iter().copied();
    memory::collect(all.filter(|&parameter| is_judged(arguments, window.prefix(), parameter)))
}

/// A verdict leaves out a sampler's columns, unless `parameters` lists them.
pub fn is_judged(arguments: &Arguments<'_>, prefix: &Prefix, parameter: usize) -> bool {
    arguments.has("parameters") || !prefix.names().is_of_sampler(parameter)
}

/// The parameters that an option of the kind [`Accepts::Parameters`] lists, if it is set.
pub fn parameters(arguments: &Arguments<'_>, option: &str, names: &Names) -> Result<Option<Vec<usize>>> {
    if let Some(indices) = arguments.optional_numbers(option) {
        return positions(option, indices, names.len(), "parameters").map(Some);
    }
    let Some(list) = arguments.optional_text(option) else { return Ok(None) };
    let labels = names.labels()?;
    let found = by_name(list, labels)?.map_err(|name| {
        Error::InvalidOption(format!("option `{option}`: {}", unknown("parameter", name, labels.iter())))
    })?;
    distinct(option, found).map(Some)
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
