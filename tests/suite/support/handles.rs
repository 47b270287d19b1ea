//! Owned handles. Each passes the ABI only pointers that it got from the ABI and has not freed.

use std::ffi::{CStr, CString, c_char};
use std::marker::PhantomData;
use std::ops::Index;
use std::ptr::{null, null_mut};

use mcdiag::ffi::*;

use super::Chains;

#[derive(Debug, PartialEq)]
pub struct Failure {
    pub code: i32,
    pub message: String,
}

impl Failure {
    #[track_caller]
    pub fn assert(&self, code: i32, words: &[&str]) {
        assert!(self.code == code && words.iter().all(|word| self.message.contains(word)), "{self:?}");
    }
}

fn c(text: &str) -> CString {
    CString::new(text).unwrap()
}

/// `pointer` is null or a string of the library's.
unsafe fn string(pointer: *const c_char) -> Option<String> {
    // SAFETY: as the caller vouches.
    (!pointer.is_null()).then(|| unsafe { CStr::from_ptr(pointer) }.to_str().unwrap().to_owned())
}

fn check(error: *mut mcd_error) -> Result<(), Failure> {
    // SAFETY: a fresh error or null, freed once.
    unsafe {
        let failure =
            Failure { code: mcd_error_code(error), message: string(mcd_error_message(error)).unwrap() };
        mcd_error_free(error);
        if error.is_null() { Ok(()) } else { Err(failure) }
    }
}

fn create<T>(call: impl FnOnce(*mut *mut T) -> *mut mcd_error) -> Result<*mut T, Failure> {
    let mut out = null_mut();
    check(call(&raw mut out)).inspect_err(|_| assert!(out.is_null())).map(|()| out)
}

pub fn set_threads(count: usize) {
    check(mcd_set_threads(count)).unwrap();
}

pub struct Draws<'a>(*mut mcd_draws, PhantomData<&'a [f64]>);

// SAFETY: the ABI lets threads share draws.
unsafe impl Sync for Draws<'_> {}

impl<'a> Draws<'a> {
    pub fn new(chains: usize, parameters: usize) -> Self {
        // SAFETY: see the module.
        Self(create(|out| unsafe { mcd_draws_new(chains, parameters, out) }).unwrap(), PhantomData)
    }

    /// Appends the draws of several parameters one at a time.
    pub fn of(parameters: &[Chains]) -> Self {
        let draws = Self::new(parameters[0].len(), parameters.len());
        for (chain, first) in parameters[0].iter().enumerate() {
            for draw in 0..first.len() {
                let row: Vec<f64> = parameters.iter().map(|chains| chains[chain][draw]).collect();
                draws.append(chain, &row).unwrap();
            }
        }
        draws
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
    unsafe {
        let handle = create(|out| mcd_options_new(out))?;
        for (name, value) in options.split(';').filter_map(|option| option.split_once('=')) {
            check(match value.split_whitespace().map(str::parse).collect::<Result<Vec<f64>, _>>() {
                Ok(numbers) => {
                    mcd_options_set_numbers(handle, c(name).as_ptr(), numbers.as_ptr(), numbers.len())
                }
                Err(_) => mcd_options_set_text(handle, c(name).as_ptr(), c(value).as_ptr()),
            })?;
        }
        let table = create(|out| mcd_run(draws, c(diagnostic).as_ptr(), handle, out));
        mcd_options_free(handle);
        table.map(Table)
    }
}

pub struct Table(*mut mcd_table);

impl Table {
    pub fn of_diagnostics() -> Self {
        // SAFETY: see the module.
        Self(create(|out| unsafe { mcd_catalog_diagnostics(out) }).unwrap())
    }

    pub fn rows(&self) -> usize {
        // SAFETY: see the module.
        unsafe { mcd_table_rows(self.0) }
    }

    pub fn columns(&self) -> Vec<String> {
        // SAFETY: see the module.
        (0..).map_while(|index| unsafe { string(mcd_table_column_name(self.0, index)) }).collect()
    }

    pub fn kind(&self, column: &str) -> String {
        // SAFETY: see the module.
        unsafe { string(mcd_table_column_kind(self.0, c(column).as_ptr())) }.unwrap()
    }

    pub fn text(&self, column: &str, row: usize) -> String {
        // SAFETY: see the module.
        unsafe { string(mcd_table_text(self.0, c(column).as_ptr(), row)) }.unwrap()
    }

    pub fn notes(&self) -> String {
        // SAFETY: see the module.
        (0..)
            .map_while(|index| unsafe { string(mcd_table_note(self.0, index)) })
            .collect::<Vec<_>>()
            .join("\n")
    }

    pub fn format(&self, format: &str) -> String {
        let mut out = null();
        // SAFETY: see the module.
        unsafe {
            check(mcd_table_format(self.0, c(format).as_ptr(), &raw mut out)).unwrap();
            string(out).unwrap()
        }
    }

    /// The cell of a table with one row.
    #[track_caller]
    pub fn value(&self, column: &str) -> f64 {
        assert_eq!(self.rows(), 1);
        self[column][0]
    }

    pub fn flags(&self, row: usize) -> u32 {
        self["flags"][row] as u32
    }

    /// The rows that have these values in these columns.
    pub fn rows_where(&self, keys: &[(&str, f64)]) -> Vec<usize> {
        let keys: Vec<(&[f64], f64)> = keys.iter().map(|&(column, value)| (&self[column], value)).collect();
        (0..self.rows()).filter(|&row| keys.iter().all(|(cells, value)| cells[row] == *value)).collect()
    }
}

impl Index<&str> for Table {
    type Output = [f64];

    #[track_caller]
    fn index(&self, column: &str) -> &[f64] {
        // SAFETY: see the module.
        let cells = unsafe { mcd_table_column(self.0, c(column).as_ptr()) };
        assert!(!cells.is_null(), "no column `{column}` among {:?}", self.columns());
        // SAFETY: a column has a cell per row, and lives as long as the table.
        unsafe { std::slice::from_raw_parts(cells, self.rows()) }
    }
}

/// Tables are equal if they are to the last digit.
impl PartialEq for Table {
    fn eq(&self, other: &Self) -> bool {
        self.format("csv") == other.format("csv")
    }
}

impl std::fmt::Debug for Table {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.format("text").lines().take(24).try_for_each(|line| write!(formatter, "\n{line}"))
    }
}

impl Drop for Table {
    fn drop(&mut self) {
        // SAFETY: see the module.
        unsafe { mcd_table_free(self.0) }
    }
}
