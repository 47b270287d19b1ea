//! Calls on monitors.

use super::options::{listed, unlisted};
use super::*;

const PLAN: &[(&str, &str)] = &[
    ("min_draws", "count"),
    ("max_draws", "count"),
    ("max_seconds", "number"),
    ("check_growth", "number"),
    ("check_every", "count"),
];

/// All that can be seen of a live monitor, but for its clock.
pub fn describe(monitor: *const mcd_monitor) -> String {
    let (mut status, mut n_draws, mut seconds) = (Owned(null_mut(), mcd_table_free), 0, 0.0);
    // SAFETY: see the module.
    unsafe {
        check(mcd_monitor_status(monitor, &raw mut status.0)).unwrap();
        check(mcd_monitor_next_check(monitor, &raw mut n_draws, &raw mut seconds)).unwrap();
        let reason = string(mcd_table_note(status.0, 0)).unwrap();
        format!("{} {n_draws} {reason} {:?}", mcd_monitor_verdict(monitor), results::csv(status.0))
    }
}

impl Session {
    pub fn new_monitor(&mut self) {
        let made = self.with_options(&unlisted(PLAN), null(), |session, options| {
            // SAFETY: see the module.
            session.make(format_args!("monitor_new({options:?})"), |out| unsafe {
                mcd_monitor_new(options.get(), out)
            })
        });
        self.monitors.keep(made);
    }

    pub fn add_rule(&mut self) {
        let rule = self.dice.pick(&texts(&catalog::rules().unwrap(), "name"));
        self.add(&rule);
    }

    /// Whether the rule was added.
    pub fn add(&mut self, rule: &str) -> bool {
        let (monitor, draws) = (self.monitors.pick(&mut self.dice), self.draws.pick(&mut self.dice));
        let name = self.dice.text(rule);
        let add = |session: &mut Self, options: &Options| {
            // SAFETY: see the module.
            session.call(format_args!("add_rule({name:?}, {options:?})"), || unsafe {
                mcd_monitor_add_rule(monitor, name.get(), options.get())
            })
        };
        self.with_options(&listed(catalog::rule_options(rule)), draws, add).is_ok()
    }

    pub fn check(&mut self) {
        let (monitor, draws) = (self.monitors.pick(&mut self.dice), self.draws.pick(&mut self.dice));
        let length = self.dice.one_in(2).then(|| {
            let huge = self.dice.pick(dice::HUGE);
            self.dice.pick(&[0, 150, 5000, huge])
        });
        let is_forced = length.is_none() && self.dice.one_in(3);
        // SAFETY: see the module.
        unsafe {
            let verdict = self.get(format_args!("check({length:?}, {is_forced})"), -1, |out| match length {
                Some(n_draws) => mcd_monitor_check_condensed(monitor, draws, n_draws, out),
                None if is_forced => mcd_monitor_evaluate(monitor, draws, out),
                None => mcd_monitor_check(monitor, draws, out),
            });
            verdict.iter().for_each(|&verdict| assert_eq!(verdict, mcd_monitor_verdict(monitor)));
            let mut n_draws = 7;
            let next = self.get(format_args!("next_check"), -1.0, |seconds| {
                mcd_monitor_next_check(monitor, &raw mut n_draws, seconds)
            });
            assert!(next.is_ok() || n_draws == 7);
            let status = self.make(format_args!("status"), |out| mcd_monitor_status(monitor, out));
            self.tables.keep(status);
        }
    }
}
