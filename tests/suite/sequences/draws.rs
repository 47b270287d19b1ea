//! Calls that make, grow and copy draws.

use super::dice::{HUGE, STRETCH};
use super::options::unlisted;
use super::*;

const BOUNDED: &[(&str, &str)] =
    &[("max_batches", "count"), ("cross_products", "boolean"), ("max_draws", "count")];

const NAMES: &[&str] = &["energy__", "divergent__", "treedepth__", "y[1]", "y[2]"];

impl Dice {
    /// Draws, chains and parameters, which together fit a stretch of values.
    fn shape(&mut self) -> [usize; 3] {
        [
            self.pick(&[0, 1, 2, 3, 4, 7, 20, 61, 61, 130, 130, 200]),
            self.pick(&[1, 2, 4, 4, 5]),
            self.pick(&[1, 2, 2, 3, 4]),
        ]
    }

    /// The start and the strides of an array within some values. Axes that would not fit have the stride 0.
    fn array<const N: usize>(&mut self, lens: [usize; N]) -> (*const f64, [isize; N]) {
        let (mut first, mut size, mut strides, turn) = (0, 1, [0; N], self.below(N));
        for axis in (0..N).map(|axis| (axis + turn) % N) {
            if lens[axis] <= 1 {
                strides[axis] = self.size(1).cast_signed();
            } else if lens[axis] <= STRETCH / size && !self.one_in(20) {
                let is_reversed = self.one_in(4);
                strides[axis] = if is_reversed { -size.cast_signed() } else { size.cast_signed() };
                first += if is_reversed { size * (lens[axis] - 1) } else { 0 };
                size *= lens[axis];
            }
        }
        let values = self.values();
        (self.or_null(values[first..].as_ptr()), strides)
    }
}

impl Session {
    pub fn new_stored(&mut self) {
        let [n, m, p] = self.dice.shape().map(|len| self.dice.size(len));
        // SAFETY: see the module.
        let made = self.make(format_args!("draws_new({m}, {p})"), |out| unsafe { mcd_draws_new(m, p, out) });
        self.fill(made, n);
    }

    pub fn new_bounded(&mut self) {
        let [n, m, p] = self.dice.shape().map(|len| self.dice.size(len));
        let made = self.with_options(&unlisted(&BOUNDED[..2]), null(), |session, options| {
            // SAFETY: see the module.
            session.make(format_args!("draws_new_bounded({m}, {p}, {options:?})"), |out| unsafe {
                mcd_draws_new_bounded(m, p, options.get(), out)
            })
        });
        self.fill(made, n);
    }

    fn fill(&mut self, made: Result<*mut mcd_draws, Failure>, n_draws: usize) {
        let Ok(draws) = made else { return };
        self.draws.keep(made);
        // SAFETY: see the module.
        for chain in 0..unsafe { mcd_draws_n_chains(draws) } {
            let more = if self.dice.one_in(8) { self.dice.below(9) } else { 0 };
            self.append_to(draws, chain, n_draws.saturating_add(more));
        }
    }

    pub fn new_view(&mut self) {
        let [n, m, p] = self.dice.shape().map(|len| self.dice.size(len));
        let (values, strides @ [by_draw, by_chain, by_param]) = self.dice.array([n, m, p]);
        let place = values.addr().wrapping_sub(dice::VALUES.as_ptr().addr()) / size_of::<f64>();
        // SAFETY: see the module. The values are static.
        let made = self
            .make(format_args!("draws_view(at {place}, {n}, {m}, {p}, {strides:?})"), |out| unsafe {
                mcd_draws_view(values, n, m, p, by_draw, by_chain, by_param, out)
            });
        self.draws.keep(made);
        if self.dice.one_in(3) {
            self.name();
        }
    }

    /// A handle, one of its chains as a rule, and its number of parameters.
    fn chain(&mut self) -> (*mut mcd_draws, usize, usize) {
        let draws = self.draws.pick(&mut self.dice);
        // SAFETY: see the module.
        unsafe { (draws, self.dice.index(mcd_draws_n_chains(draws)), mcd_draws_n_params(draws)) }
    }

    pub fn append(&mut self) {
        let (draws, chain, p) = self.chain();
        let (p, values) = (self.dice.size(p), self.dice.values());
        let values = if p <= STRETCH { self.dice.or_null(values.as_ptr()) } else { null_mut() };
        // SAFETY: see the module.
        _ = self.call(format_args!("append({chain}, {p})"), || unsafe {
            mcd_draws_append(draws, chain, values, p)
        });
    }

    pub fn append_block(&mut self) {
        let ((draws, chain, _), [n, ..]) = (self.chain(), self.dice.shape());
        let n = self.dice.size(n);
        self.append_to(draws, chain, n);
    }

    fn append_to(&mut self, draws: *mut mcd_draws, chain: usize, n: usize) {
        // SAFETY: see the module.
        let (p, is_bounded) = unsafe { (mcd_draws_n_params(draws), mcd_draws_is_bounded(draws) == 1) };
        // A bounded handle has room for any length that is possible, and an append cannot be cancelled.
        let n = if is_bounded && n >= HUGE[0] { n.max(1 << 61) } else { n };
        let (values, strides) = self.dice.array([n, p]);
        let place = values.addr().wrapping_sub(dice::VALUES.as_ptr().addr()) / size_of::<f64>();
        let before = self.len(draws, chain);
        // SAFETY: see the module.
        let outcome = self
            .call(format_args!("append_block({chain}, at {place}, {n}, {strides:?})"), || unsafe {
                mcd_draws_append_block(draws, chain, values, n, strides[0], strides[1])
            });
        assert_eq!(self.len(draws, chain), before.map(|len| len + outcome.map_or(0, |()| n)));
    }

    fn len(&self, draws: *const mcd_draws, chain: usize) -> Option<usize> {
        let mut len = 0;
        // SAFETY: see the module.
        check(unsafe { mcd_draws_n_draws(draws, chain, &raw mut len) }).ok().map(|()| len)
    }

    pub fn name(&mut self) {
        let (draws, _, p) = self.chain();
        let (count, index) = (self.dice.size(p), self.dice.index(p));
        let names: Vec<_> = NAMES.iter().map(|name| self.dice.text(name)).collect();
        let pointers: Vec<_> = names.iter().map(dice::Text::get).collect();
        let first = if count <= names.len() { self.dice.or_null(pointers.as_ptr()) } else { null_mut() };
        // SAFETY: see the module.
        unsafe {
            let outcome = self.call(format_args!("set_names({names:?}, {count})"), || {
                mcd_draws_set_names(draws, first, count)
            });
            let name = string(mcd_draws_name(draws, index));
            assert!(outcome.is_err() || name == pointers[..p].get(index).and_then(|&name| string(name)));
        }
    }

    pub fn merge(&mut self) {
        let (parts, count) =
            ([(); 3].map(|()| self.draws.pick(&mut self.dice).cast_const()), self.dice.index(3));
        let first = if count <= parts.len() { self.dice.or_null(parts.as_ptr()) } else { null_mut() };
        // SAFETY: see the module.
        let made =
            self.make(format_args!("merge({count})"), |out| unsafe { mcd_draws_merge(first, count, out) });
        self.draws.keep(made);
    }

    pub fn condense(&mut self) {
        let draws = self.draws.pick(&mut self.dice);
        let made = self.with_options(&unlisted(BOUNDED), draws, |session, options| {
            // SAFETY: see the module.
            session.make(format_args!("condense({options:?})"), |out| unsafe {
                mcd_draws_condense(draws, options.get(), out)
            })
        });
        self.draws.keep(made);
    }

    pub fn copy(&mut self) {
        const UNSET: f64 = -12345.0;
        let (draws, chain, p) = self.chain();
        let (len, parameter, is_whole) =
            (self.len(draws, chain).unwrap_or(0), self.dice.index(p), self.dice.one_in(2));
        let [first, n] = [(); 2].map(|()| self.dice.index(len / 2 + 1));
        let (width, mut values) = (if is_whole { p } else { 1 }, vec![UNSET; STRETCH]);
        let fits = n.saturating_mul(width) <= STRETCH && !self.dice.one_in(40);
        let out = if fits { values.as_mut_ptr() } else { null_mut() };
        let [by_draw, by_param] = self.dice.pick(&[[width, 1], [1, n], [0, 1]]).map(usize::cast_signed);
        let what =
            format_args!("copy({chain}, {parameter}, {first}, {n}, {is_whole}, {by_draw}, {by_param})");
        // SAFETY: see the module.
        let outcome = self.call(what, || unsafe {
            match is_whole {
                true => mcd_draws_copy(draws, chain, first, n, out, by_draw, by_param),
                false => mcd_draws_copy_parameter(draws, chain, parameter, first, n, out),
            }
        });
        let written = outcome.map_or(0, |()| n * width);
        assert!(values.iter().enumerate().all(|(index, &value)| (value != UNSET) == (index < written)));
    }
}
