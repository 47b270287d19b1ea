//! Options drawn from the catalog's listings, and mended after a refusal so that calls get past their checks.

use std::ffi::c_void;
use std::fmt::Debug;

use super::dice::Text;
use super::*;

/// For the options of the kind "text" or "parameters".
const WORDS: &[&str] =
    &["p0", "p1,p0", "energy__", "divergent__", "y", "mean,sd", "rhat", "psrf", "ess", "utf-16", "shift_jis"];

const ATTEMPTS: usize = 16;

#[derive(Clone)]
pub struct Setting {
    name: String,
    kind: String,
    valid: String,
    is_required: bool,
}

pub fn listed(listing: mcdiag::Result<mcdiag::Table>) -> Vec<Setting> {
    let listing = listing.unwrap();
    let setting = |row| {
        let [name, kind, valid] =
            ["name", "kind", "valid"].map(|column| listing.text(column, row).unwrap().into());
        Setting { name, kind, valid, is_required: listing.column("required").unwrap()[row] == 1.0 }
    };
    (0..listing.rows()).map(setting).collect()
}

/// Those of a trajectory that follows this diagnostic.
pub fn following(diagnostic: &str) -> impl Iterator<Item = Setting> {
    listed(catalog::options("trajectory")).into_iter().map(move |setting| match setting.name.as_str() {
        "diagnostic" => {
            Setting { kind: "choice".into(), valid: diagnostic.into(), is_required: true, ..setting }
        }
        _ => setting,
    })
}

/// For the calls that have no listing: names and kinds.
pub fn unlisted(settings: &[(&str, &str)]) -> Vec<Setting> {
    let setting = |&(name, kind): &(&str, &str)| Setting {
        name: name.into(),
        kind: kind.into(),
        valid: String::new(),
        is_required: false,
    };
    settings.iter().map(setting).collect()
}

#[derive(Debug)]
enum Value {
    Numbers(Vec<f64>),
    Text(Text),
    Draws,
    Model,
}

pub struct Options {
    handle: Owned<mcd_options>,
    values: Vec<(String, Value)>,
}

thread_local! {
    /// Of progress, in the call that is running.
    pub static REPORTS: Cell<usize> = const { Cell::new(0) };
}

/// Cancels at the first report between the start and the end, which only long work has; or at the end, if `user` is set.
extern "C" fn impatient(user: *mut c_void, fraction: f64) -> i32 {
    let is_first = REPORTS.replace(REPORTS.get() + 1) == 0;
    i32::from(!is_first && (fraction < 1.0 || !user.is_null()))
}

impl Options {
    fn new(cancels: bool) -> Self {
        let user = std::ptr::without_provenance_mut(cancels.into());
        let mut handle = Owned(null_mut(), mcd_options_free);
        // SAFETY: see the module.
        unsafe {
            check(mcd_options_new(&raw mut handle.0)).unwrap();
            check(mcd_options_set_progress(handle.0, Some(impatient), user)).unwrap();
        }
        Self { handle, values: Vec::new() }
    }

    pub fn get(&self) -> *const mcd_options {
        self.handle.0
    }

    fn unset(&mut self, name: &str) {
        self.values.retain(|(known, _)| known != name);
        // SAFETY: see the module.
        check(unsafe { mcd_options_unset(self.handle.0, c(name).as_ptr()) }).unwrap();
    }
}

impl Debug for Options {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.debug_map().entries(self.values.iter().map(|(name, value)| (name, value))).finish()
    }
}

impl Session {
    /// Calls with the required options and a few others. After a refusal, an option that it names is drawn again or
    /// left out. `draws` has the shape that lists should suit.
    pub fn with_options<T>(
        &mut self,
        settings: &[Setting],
        draws: *const mcd_draws,
        mut call: impl FnMut(&mut Self, &Options) -> Result<T, Failure>,
    ) -> Result<T, Failure> {
        let mut options = Options::new(self.dice.one_in(12));
        for setting in settings {
            if setting.is_required || self.dice.below(settings.len() + 2) < 3 {
                self.draw(&mut options, setting, draws);
            }
        }
        for _ in 1..ATTEMPTS {
            let failure = match call(self, &options) {
                Err(failure) => failure,
                done => return done,
            };
            let is_named = |setting: &&Setting| failure.message.contains(&format!("`{}`", setting.name));
            let named: Vec<&Setting> = settings.iter().filter(is_named).collect();
            if named.is_empty() {
                return Err(failure);
            }
            let setting = self.dice.pick(&named);
            let was_set = options.values.iter().any(|(name, _)| *name == setting.name);
            options.unset(&setting.name);
            if setting.is_required || !was_set || self.dice.one_in(2) {
                self.draw(&mut options, setting, draws);
            }
        }
        call(self, &options)
    }

    fn draw(&mut self, options: &mut Options, setting: &Setting, draws: *const mcd_draws) {
        let value = self.value(setting, draws);
        if self.give(options.handle.0, &Text(Some(c(&setting.name))), &value, draws).is_ok() {
            options.values.push((setting.name.clone(), value));
        }
    }

    fn value(&mut self, setting: &Setting, draws: *const mcd_draws) -> Value {
        // SAFETY: see the module.
        let [m, p] = unsafe { [mcd_draws_n_chains(draws), mcd_draws_n_params(draws)] }.map(|n| n.clamp(1, 8));
        let dice = &mut self.dice;
        let wrong = ["numbers", "text", "draws"];
        let kind = if dice.one_in(20) { dice.pick(&wrong) } else { &setting.kind };
        let len = dice.pick(&[0, 1, 1, 2, 2, m, m, p, p, 2 * p, p * p, 4]);
        let mut numbers: Vec<f64> = match kind {
            "draws" => return Value::Draws,
            "model" => return Value::Model,
            "choice" => {
                let choices: Vec<&str> = setting.valid.trim_start_matches("one of ").split(", ").collect();
                let choice = dice.pick(&choices);
                return Value::Text(dice.text(choice));
            }
            "text" if dice.one_in(4) => return Value::Text(dice.odd_text()),
            "text" | "parameters" if kind == "text" || dice.one_in(3) => {
                let word = dice.pick(WORDS);
                return Value::Text(dice.text(word));
            }
            "boolean" => vec![dice.pick(&[0.0, 1.0])],
            "count" => {
                vec![dice.pick(&[0, 1, 2, 3, 4, 5, 7, 16, 32, 34, 60, 100, 400, 3000, 1u64 << 48, 1 << 53])
                    as f64]
            }
            "number" => vec![dice.pick(&[0.001, 0.1, 0.3, 0.5, 0.9, 0.999, 1.5, 3.0, 50.0, 1000.0])],
            _ => {
                let shapes: [fn(usize, usize) -> f64; 6] = [
                    |index, _| index as f64,
                    |index, _| (index / 2) as f64,
                    |index, len| (len - 1 - index) as f64,
                    |index, _| (3 * index + 1) as f64,
                    |_, len| 1.0 / len.isqrt() as f64,
                    |index, len| if index % (len.isqrt() + 1) == 0 { 1.0 } else { 0.0 },
                ];
                let shape = dice.pick(&shapes);
                (0..len).map(|index| shape(index, len)).collect()
            }
        };
        while !numbers.is_empty() && dice.one_in(if kind.starts_with("number") { 2 } else { 6 }) {
            let index = dice.below(numbers.len());
            numbers[index] = dice.odd_number();
        }
        Value::Numbers(numbers)
    }

    fn give(
        &mut self,
        options: *mut mcd_options,
        name: &Text,
        value: &Value,
        draws: *const mcd_draws,
    ) -> Result<(), Failure> {
        // SAFETY: see the module.
        let error = unsafe {
            match value {
                Value::Numbers(values) if values.len() == 1 => {
                    mcd_options_set_number(options, name.get(), values[0])
                }
                Value::Numbers(values) => {
                    let first = self.dice.or_null(values.as_ptr());
                    let count = if first.is_null() { self.dice.pick(dice::HUGE) } else { values.len() };
                    mcd_options_set_numbers(options, name.get(), first, count)
                }
                Value::Text(text) => mcd_options_set_text(options, name.get(), text.get()),
                Value::Draws => mcd_options_set_draws(options, name.get(), self.draws.pick(&mut self.dice)),
                Value::Model => {
                    mcd_options_set_model(options, self.model(mcd_draws_n_params(draws).max(1)).0)
                }
            }
        };
        check(error).inspect_err(|failure| assert_ne!(failure.code, MCD_ERROR_INTERNAL, "{failure:?}"))
    }

    /// Options cannot be read back, so a failed setter is judged by what a diagnostic makes of them.
    pub fn set_options(&mut self) {
        let (mut options, settings) = (Options::new(false), listed(catalog::options("quantiles")));
        let mut view = Owned(null_mut(), mcd_draws_free);
        // SAFETY: see the module.
        check(unsafe { mcd_draws_view(dice::VALUES.as_ptr(), 9, 2, 2, 1, 9, 18, &raw mut view.0) }).unwrap();
        let effect = |options: *const mcd_options| {
            let (mut copy, mut table) =
                (Owned(null_mut(), mcd_options_free), Owned(null_mut(), mcd_table_free));
            // SAFETY: see the module.
            unsafe {
                check(mcd_options_copy(options, &raw mut copy.0)).unwrap();
                check(mcd_options_set_progress(copy.0, None, null_mut())).unwrap();
                check(mcd_quantiles(view.0, copy.0, &raw mut table.0)).map(|()| results::csv(table.0))
            }
        };
        let setting = self.dice.pick(&settings);
        self.draw(&mut options, &setting, view.0);
        let (before, value) = (effect(options.get()), self.value(&setting, view.0));
        let (handle, name, value) = match self.dice.below(4) {
            0 => (null_mut(), self.dice.text(&setting.name), value),
            1 => (options.handle.0, self.dice.odd_text(), value),
            _ => (options.handle.0, self.dice.text(&setting.name), Value::Text(self.dice.odd_text())),
        };
        if self.give(handle, &name, &value, view.0).is_err() {
            assert_eq!(effect(options.get()), before, "{name:?} = {value:?} after {options:?}");
        }
    }
}
