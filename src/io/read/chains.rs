//! The chains of one CSV file, told apart by the labels in a column.

use std::collections::HashMap;

use super::MAX_CHAINS;
use super::decimal::parse_either;
use super::input::quote;
use crate::draws::{Builder, Draws, stored};
use crate::error::{Error, Result};
use crate::runtime::memory;

/// Numbers sort before texts, and `1.0` is `1`.
#[derive(PartialEq, Eq, Hash)]
enum Label {
    Number(u64),
    Text(Vec<u8>),
}

pub struct Chain {
    pub builder: Builder,
    /// Of its last row, in the column that counts iterations.
    pub last_count: f64,
    /// Its label, or NaN if that is text.
    number: f64,
}

pub struct Chains {
    n_params: usize,
    /// In the order in which they appear.
    chains: Vec<Chain>,
    places: HashMap<Label, usize>,
    /// Their order in the handle, once that is made.
    order: Option<Vec<usize>>,
}

impl Chains {
    /// Without labels there is one chain.
    pub fn new(n_params: usize, has_labels: bool) -> Result<Self> {
        let mut chains = Self { n_params, chains: Vec::new(), places: HashMap::new(), order: None };
        if !has_labels {
            chains.add(f64::NAN)?;
        }
        Ok(chains)
    }

    pub fn len(&self) -> usize {
        self.chains.len()
    }

    fn add(&mut self, number: f64) -> Result<()> {
        let chain = Chain { builder: Builder::new(self.n_params), last_count: f64::NEG_INFINITY, number };
        memory::push(&mut self.chains, chain)
    }

    /// The chain with this label, which is added if it is new. `invalid` makes the error for a bad one.
    pub fn find(&mut self, text: Option<&[u8]>, invalid: impl Fn(String) -> Error) -> Result<&mut Chain> {
        let Some(text) = text else { return Ok(&mut self.chains[0]) };
        let (number, label) = match parse_either(text) {
            Some((number, _)) if number.fract() == 0.0 => {
                (number + 0.0, Label::Number((number + 0.0).to_bits()))
            }
            None if !text.is_empty() => (f64::NAN, Label::Text(memory::collect(text.iter().copied())?)),
            _ => {
                return Err(invalid(format!(
                    "a chain's label is a whole number or a name, but this is {}",
                    quote(text)
                )));
            }
        };
        let place = match self.places.get(&label) {
            Some(&place) => place,
            None if self.order.is_some() => {
                return Err(invalid(format!(
                    "the chain {} is new; read the file again to have it",
                    quote(text)
                )));
            }
            None if self.len() == MAX_CHAINS => {
                return Err(invalid(format!("there are more chains than the limit of {MAX_CHAINS}")));
            }
            None => {
                memory::allocate::<(Label, usize), _>(2 * self.len(), || self.places.try_reserve(1).ok())?;
                self.add(number)?;
                self.places.insert(label, self.len() - 1);
                self.len() - 1
            }
        };
        Ok(&mut self.chains[place])
    }

    pub fn clear(&mut self) {
        self.chains.iter_mut().for_each(|chain| chain.builder.clear());
    }

    pub fn shrink(&mut self) -> Result<()> {
        self.chains.iter_mut().try_for_each(|chain| chain.builder.shrink())
    }

    /// Adds the chains to `out`: in the order of their labels if those are numbers, and else as they appear.
    pub fn hand_over(&mut self, out: &mut Vec<stored::Chain>) -> Result<()> {
        let mut order = memory::collect(0..self.len())?;
        order.sort_unstable_by(|&a, &b| {
            self.chains[a].number.total_cmp(&self.chains[b].number).then(a.cmp(&b))
        });
        order.iter().try_for_each(|&place| memory::push(out, self.chains[place].builder.take()?))?;
        self.order = Some(order);
        Ok(())
    }

    /// Appends the draws that came since, to the chains of the handle from `first` on.
    pub fn append_to(&mut self, draws: &Draws, first: usize) -> Result<()> {
        let mut order = self.order.iter().flatten().zip(first..);
        order.try_for_each(|(&place, chain)| self.chains[place].builder.append_to(draws, chain))
    }
}
