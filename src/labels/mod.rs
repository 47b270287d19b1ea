//! Lists of short texts that C can read, and the names of parameters.

mod sampler;

use std::ffi::CStr;
use std::sync::OnceLock;

pub use sampler::Role;

use crate::error::{Error, Result, excerpt};
use crate::runtime::memory;
use sampler::SamplerColumns;

/// NUL-terminated texts in one allocation, since there may be a million.
#[derive(Debug, Default)]
pub struct Labels {
    text: String,
    ends: Vec<usize>,
}

impl Labels {
    pub fn collect<T: AsRef<str>>(texts: impl IntoIterator<Item = T>) -> Result<Self> {
        let mut labels = Self::default();
        texts.into_iter().try_for_each(|text| labels.push(text.as_ref()))?;
        Ok(labels)
    }

    pub fn push(&mut self, text: &str) -> Result<()> {
        if text.contains('\0') {
            return Err(Error::InvalidArgument(format!(
                "a name cannot hold a NUL, but {:?} does",
                excerpt(text)
            )));
        }
        memory::push_str(&mut self.text, text)?;
        memory::push_str(&mut self.text, "\0")?;
        memory::push(&mut self.ends, self.text.len())
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    fn with_nul(&self, index: usize) -> Option<&str> {
        let end = *self.ends.get(index)?;
        Some(&self.text[index.checked_sub(1).map_or(0, |before| self.ends[before])..end])
    }

    pub fn get(&self, index: usize) -> Option<&str> {
        self.with_nul(index)?.strip_suffix('\0')
    }

    pub fn get_c(&self, index: usize) -> Option<&CStr> {
        CStr::from_bytes_with_nul(self.with_nul(index)?.as_bytes()).ok()
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> + Clone {
        (0..self.len()).filter_map(|index| self.get(index))
    }
}

/// The value in `cell`, built on first use. Threads that race both build it, and neither waits for the other.
pub fn shared_once<T>(cell: &OnceLock<T>, build: impl FnOnce() -> Result<T>) -> Result<&T> {
    match cell.get() {
        Some(value) => Ok(value),
        None => memory::headroom().and_then(|()| build()).map(|value| cell.get_or_init(|| value)),
    }
}

/// The names of a handle's parameters. The defaults, `p0`, `p1` and so on, are spelt out only when asked for.
#[derive(Debug)]
pub struct Names {
    count: usize,
    are_given: bool,
    labels: OnceLock<Labels>,
    sampler: SamplerColumns,
}

impl Names {
    pub fn numbered(count: usize) -> Self {
        Self { count, are_given: false, labels: OnceLock::new(), sampler: SamplerColumns::default() }
    }

    pub fn given(labels: Labels) -> Self {
        Self {
            count: labels.len(),
            are_given: true,
            sampler: SamplerColumns::among(&labels),
            labels: labels.into(),
        }
    }

    pub fn len(&self) -> usize {
        self.count
    }

    /// None if they are the defaults.
    pub fn given_labels(&self) -> Option<&Labels> {
        self.labels.get().filter(|_| self.are_given)
    }

    /// Whether a column describes the sampler, as Stan's `stepsize__` does, and so must not decide a verdict. The
    /// log density `lp__` is a function of the parameters, and counts as one.
    pub fn is_of_sampler(&self, parameter: usize) -> bool {
        self.given_labels()
            .and_then(|labels| labels.get(parameter))
            .is_some_and(|name| self.sampler.contains(parameter, name))
    }

    /// The sampler's column that has this role, if there is one.
    pub fn sampler_column(&self, role: Role) -> Option<usize> {
        self.sampler.with_role(role)
    }

    /// The names of these parameters, for a note.
    pub fn list(&self, parameters: impl IntoIterator<Item = usize>) -> Result<String> {
        let (labels, mut list) = (self.labels()?, String::new());
        for parameter in parameters {
            for text in
                [if list.is_empty() { "`" } else { ", `" }, labels.get(parameter).unwrap_or_default(), "`"]
            {
                memory::push_str(&mut list, text)?;
            }
        }
        Ok(list)
    }

    /// The names of the first few of these parameters, and how many more there are, for a sentence.
    pub fn few(&self, parameters: &[usize]) -> Result<String> {
        const MOST: usize = 5;
        let labels = self.labels()?;
        let name = |&parameter: &usize| format!("`{}`", excerpt(labels.get(parameter).unwrap_or_default()));
        let list = parameters.iter().take(MOST).map(name).collect::<Vec<_>>().join(", ");
        Ok(match parameters.len().saturating_sub(MOST) {
            0 => list,
            more => format!("{list} and {more} more"),
        })
    }

    pub fn labels(&self) -> Result<&Labels> {
        shared_once(&self.labels, || {
            memory::probe(memory::product(self.count, 2 * size_of::<usize>()))?;
            Labels::collect((0..self.count).map(|index| format!("p{index}")))
        })
    }
}
