//! Options within a snapshot: numbers and text by name, so that a new option needs no new format.

use std::io;

use super::{Options, Value};
use crate::error::Result;
use crate::io::snapshot::{Decoder, Encoder, corrupt};

/// Far more than any rule takes. It keeps a false count from costing quadratic time.
const MAX_OPTIONS: usize = 256;

impl Options {
    pub(crate) fn encode(&self, out: &mut Encoder<'_>) -> io::Result<()> {
        out.count(self.values.len())?;
        for (name, value) in &self.values {
            out.text(name)?;
            out.count(usize::from(matches!(value, Value::Text(_))))?;
            match value {
                Value::Numbers(numbers) => out.count(numbers.len()).and_then(|()| out.numbers(numbers)),
                Value::Text(text) => out.text(text),
                Value::Draws(_) | Value::Model(_) => {
                    Err(io::Error::other("only numbers and text can be saved"))
                }
            }?;
        }
        Ok(())
    }

    pub(crate) fn decode(input: &mut Decoder<'_>) -> Result<Self> {
        let (mut options, count) = (Self::new(), input.count()?);
        if count > MAX_OPTIONS {
            return Err(corrupt("it has too many options"));
        }
        for _ in 0..count {
            let name = input.text()?;
            let value = match input.boolean()? {
                true => Value::text(input.text()?),
                false => Value::numbers(input.count().and_then(|count| input.numbers(count))?),
            };
            options.set(&name, value)?;
        }
        Ok(options)
    }
}
