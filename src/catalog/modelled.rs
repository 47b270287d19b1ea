//! What a diagnostic that takes a model asks of its call.

use super::call::Call;
use crate::draws::{Frame, Points};
use crate::error::{Error, Result};
use crate::model::{Evaluator, Model};
use crate::runtime::memory;

impl<'a> Call<'a> {
    pub fn evaluator(&self, model: &'a Model) -> Evaluator<'a> {
        Evaluator::new(model, self.entry.name, self.progress)
    }

    /// The parameters of the handle that make up a point of the model: all of them if they are as many as its
    /// coordinates, and else those that the option `parameters` lists.
    pub fn coordinates(&self, model: Evaluator<'_>) -> Result<Vec<usize>> {
        let (wanted, held, listed) =
            (model.n_params(), self.window().so_far().names().len(), self.window().parameters());
        if wanted == held {
            if listed.len() == held && !listed.is_sorted() {
                return Err(Error::InvalidOption(
                    "option `parameters` lists every parameter in another order, which may or may not be the model's; \
                     leave it out, and have the model take them in the order of the draws"
                        .into(),
                ));
            }
            return memory::collect(0..held);
        }
        if wanted != listed.len() {
            return Err(Error::UnsuitableDraws(format!(
                "the model has {wanted} parameters, but the draws have {held}, of which {} are selected; list the \
                 model's parameters, in its order, in the option `parameters`",
                listed.len()
            )));
        }
        memory::collect(listed.iter().copied())
    }

    /// The draws of `frame` as points of the model, for a method that treats a point as a whole.
    pub fn load_points(&self, model: Evaluator<'_>, frame: Frame<'_>) -> Result<Points> {
        let coordinates = self.coordinates(model)?;
        if self.window().parameters().len() != coordinates.len() {
            return Err(Error::InvalidOption(format!(
                "{} treats the model's {} parameters together, so the option `parameters` cannot leave any out",
                self.entry.name,
                coordinates.len()
            )));
        }
        Points::load(frame, &coordinates)
    }
}
