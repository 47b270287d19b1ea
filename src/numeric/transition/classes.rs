//! Which states lead to which.

use crate::error::Result;
use crate::flags::Flags;
use crate::numeric::matrix::{Matrix, column};
use crate::outcome::{Outcome, require};
use crate::runtime::memory;

/// The states of the one class that the chain cannot leave, in ascending order.
///
/// A state that was seen only at the end of a chain has no transitions, and so says nothing about where it leads.
/// It is left out, and so in turn is any state that leads only to such states.
pub fn closed_class(weights: &Matrix) -> Outcome<Vec<usize>> {
    let states = 0..weights.ncols();
    let is_dead_end = dead_ends(weights)?;
    let leads = |from: usize, to: usize| weights[(to, from)] > 0.0;

    // The last state that is needed to reach all others backwards cannot lead out of its own class.
    let (mut seen, mut root) = (memory::collect(is_dead_end.iter().copied())?, None);
    for state in states.clone() {
        if !seen[state] {
            spread(state, &mut seen, |to, from| leads(from, to))?;
            root = Some(state);
        }
    }
    let root = root.ok_or(Flags::NOT_FOUND)?;

    seen.copy_from_slice(&is_dead_end);
    spread(root, &mut seen, |to, from| leads(from, to))?;
    require(seen.iter().all(|&leads_to_root| leads_to_root), Flags::NOT_MIXING)?;

    seen.copy_from_slice(&is_dead_end);
    spread(root, &mut seen, leads)?;
    Ok(memory::collect(states.filter(|&state| seen[state] && !is_dead_end[state]))?)
}

fn dead_ends(weights: &Matrix) -> Result<Vec<bool>> {
    let states = 0..weights.ncols();
    let count_exits = |state: usize| column(weights, state).iter().filter(|&&weight| weight > 0.0).count();
    let mut exits = memory::collect(states.clone().map(count_exits))?;
    let mut pending = memory::collect(states.clone().filter(|&state| exits[state] == 0))?;
    while let Some(end) = pending.pop() {
        for state in states.clone().filter(|&state| weights[(end, state)] > 0.0) {
            exits[state] -= 1;
            if exits[state] == 0 {
                memory::push(&mut pending, state)?;
            }
        }
    }
    memory::collect(exits.iter().map(|&count| count == 0))
}

/// Marks all that can be reached from `start` through states not yet marked.
fn spread(start: usize, seen: &mut [bool], is_linked: impl Fn(usize, usize) -> bool) -> Result<()> {
    let mut pending = vec![start];
    seen[start] = true;
    while let Some(state) = pending.pop() {
        for (next, seen) in seen.iter_mut().enumerate() {
            if !*seen && is_linked(state, next) {
                *seen = true;
                memory::push(&mut pending, next)?;
            }
        }
    }
    Ok(())
}
