//! Draws, and running a diagnostic on them.

use std::marker::PhantomData;

use super::*;
use crate::support::Chains;

pub struct Draws<'a>(pub(super) *mut mcd_draws, pub(super) PhantomData<&'a [f64]>);

// SAFETY: the ABI lets threads share draws.
unsafe impl Sync for Draws<'_> {}

impl<'a> Draws<'a> {
    pub fn new(chains: usize, parameters: usize) -> Self {
        // SAFETY: see the module.
        Self(create(|out| unsafe { mcd_draws_new(chains, parameters, out) }).unwrap(), PhantomData)
    }

    pub fn bounded(chains: usize, parameters: usize, options: &str) -> Result<Self, Failure> {
        // SAFETY: see the module.
        let draws = create(|out| unsafe {
            mcd_draws_new_bounded(chains, parameters, Options::parse(options).0, out)
        });
        draws.map(|draws| Self(draws, PhantomData))
    }

    pub fn merge(parts: &[&Draws<'_>]) -> Result<Self, Failure> {
        let parts: Vec<*const mcd_draws> = parts.iter().map(|part| part.0.cast_const()).collect();
        // SAFETY: see the module.
        create(|out| unsafe { mcd_draws_merge(parts.as_ptr(), parts.len(), out) })
            .map(|draws| Self(draws, PhantomData))
    }

    pub fn condense(&self, options: &str) -> Result<Draws<'static>, Failure> {
        // SAFETY: see the module.
        create(|out| unsafe { mcd_draws_condense(self.0, Options::parse(options).0, out) })
            .map(|draws| Draws(draws, PhantomData))
    }

    pub fn len(&self, chain: usize) -> usize {
        let mut len = 0;
        // SAFETY: see the module.
        check(unsafe { mcd_draws_n_draws(self.0, chain, &raw mut len) }).unwrap();
        len
    }

    pub fn warmup(&self) -> usize {
        // SAFETY: see the module.
        unsafe { mcd_draws_warmup(self.0) }
    }

    pub fn set_warmup(&self, n_draws: usize) -> Result<(), Failure> {
        // SAFETY: see the module.
        check(unsafe { mcd_draws_set_warmup(self.0, n_draws) })
    }

    pub fn of(parameters: &[Chains]) -> Self {
        Self::new(parameters[0].len(), parameters.len()).with(parameters)
    }

    /// Appends the draws of several parameters one at a time.
    pub fn with(self, parameters: &[Chains]) -> Self {
        for (chain, first) in parameters[0].iter().enumerate() {
            for draw in 0..first.len() {
                let row: Vec<f64> = parameters.iter().map(|chains| chains[chain][draw]).collect();
                self.append(chain, &row).unwrap();
            }
        }
        self
    }

    pub fn one(chains: &Chains) -> Self {
        Self::of(std::slice::from_ref(chains))
    }

    /// `shape` and `strides` are by draw, chain and parameter, from `values[first]`.
    pub fn view(values: &'a [f64], first: usize, shape: [usize; 3], strides: [isize; 3]) -> Self {
        assert_within(values, first, &shape, &strides);
        let ([n, m, p], [by_draw, by_chain, by_parameter]) = (shape, strides);
        let first = values.as_ptr().wrapping_add(first);
        // SAFETY: the array was checked, and outlives the handle.
        let view =
            create(|out| unsafe { mcd_draws_view(first, n, m, p, by_draw, by_chain, by_parameter, out) });
        Self(view.unwrap(), PhantomData)
    }

    pub fn append(&self, chain: usize, values: &[f64]) -> Result<(), Failure> {
        // SAFETY: see the module.
        check(unsafe { mcd_draws_append(self.0, chain, values.as_ptr(), values.len()) })
    }

    pub fn append_block(
        &self,
        chain: usize,
        values: &[f64],
        first: usize,
        draws: usize,
        strides: [isize; 2],
    ) -> Result<(), Failure> {
        // SAFETY: see the module.
        assert_within(values, first, &[draws, unsafe { mcd_draws_n_params(self.0) }], &strides);
        let first = values.as_ptr().wrapping_add(first);
        // SAFETY: the array was checked.
        check(unsafe { mcd_draws_append_block(self.0, chain, first, draws, strides[0], strides[1]) })
    }

    pub fn named(self, names: &[&str]) -> Self {
        let names: Vec<CString> = names.iter().map(|name| c(name)).collect();
        let pointers: Vec<*const c_char> = names.iter().map(|name| name.as_ptr()).collect();
        // SAFETY: see the module.
        check(unsafe { mcd_draws_set_names(self.0, pointers.as_ptr(), pointers.len()) }).unwrap();
        self
    }

    /// `options` is `name=value;...`, with lists separated by spaces.
    pub fn try_run(&self, diagnostic: &str, options: &str) -> Result<Table, Failure> {
        run(self.0, diagnostic, options)
    }

    #[track_caller]
    pub fn run(&self, diagnostic: &str, options: &str) -> Table {
        self.try_run(diagnostic, options).unwrap()
    }

    #[track_caller]
    pub fn fail(&self, diagnostic: &str, options: &str) -> Failure {
        self.try_run(diagnostic, options).unwrap_err()
    }
}

impl std::fmt::Display for Draws<'_> {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(out, "@{}", self.0.expose_provenance())
    }
}

impl Drop for Draws<'_> {
    fn drop(&mut self) {
        // SAFETY: see the module.
        unsafe { mcd_draws_free(self.0) }
    }
}

fn assert_within(values: &[f64], first: usize, shape: &[usize], strides: &[isize]) {
    let reaches = shape.iter().zip(strides).map(|(&len, &stride)| (len as isize - 1) * stride);
    let (low, high) = reaches.fold((first as isize, first as isize), |(low, high), reach| {
        (low + reach.min(0), high + reach.max(0))
    });
    assert!(shape.contains(&0) || (low >= 0 && high < values.len() as isize));
}

pub fn run_without_draws(diagnostic: &str, options: &str) -> Result<Table, Failure> {
    run(null(), diagnostic, options)
}

fn run(draws: *const mcd_draws, diagnostic: &str, options: &str) -> Result<Table, Failure> {
    // SAFETY: see the module.
    create(|out| unsafe { mcd_run(draws, c(diagnostic).as_ptr(), Options::parse(options).0, out) }).map(Table)
}
