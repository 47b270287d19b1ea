//! Monitors.

use super::*;

pub struct Monitor(pub(super) *mut mcd_monitor);

// SAFETY: the ABI lets threads share a monitor.
unsafe impl Sync for Monitor {}

impl Monitor {
    pub fn try_new(options: &str) -> Result<Self, Failure> {
        // SAFETY: see the module.
        create(|out| unsafe { mcd_monitor_new(Options::parse(options).0, out) }).map(Self)
    }

    #[track_caller]
    pub fn new(options: &str, rules: &[(&str, &str)]) -> Self {
        let monitor = Self::try_new(options).unwrap();
        rules.iter().for_each(|(rule, options)| monitor.add(rule, options).unwrap());
        monitor
    }

    pub fn add(&self, rule: &str, options: &str) -> Result<(), Failure> {
        // SAFETY: see the module.
        check(unsafe { mcd_monitor_add_rule(self.0, c(rule).as_ptr(), Options::parse(options).0) })
    }

    pub fn try_check(&self, draws: &Draws<'_>) -> Result<i32, Failure> {
        let mut verdict = -1;
        // SAFETY: see the module.
        check(unsafe { mcd_monitor_check(self.0, draws.0, &raw mut verdict) }).map(|()| verdict)
    }

    #[track_caller]
    pub fn check(&self, draws: &Draws<'_>) -> i32 {
        self.try_check(draws).unwrap()
    }

    pub fn evaluate(&self, draws: &Draws<'_>) -> i32 {
        let mut verdict = -1;
        // SAFETY: see the module.
        check(unsafe { mcd_monitor_evaluate(self.0, draws.0, &raw mut verdict) }).unwrap();
        verdict
    }

    pub fn kept_draws(&self, draws: &Draws<'_>) -> Draws<'static> {
        // SAFETY: see the module.
        let kept = create(|out| unsafe { mcd_monitor_kept_draws(self.0, draws.0, out) });
        Draws(kept.unwrap(), std::marker::PhantomData)
    }

    pub fn status(&self) -> Table {
        // SAFETY: see the module.
        Table(create(|out| unsafe { mcd_monitor_status(self.0, out) }).unwrap())
    }
}

impl Drop for Monitor {
    fn drop(&mut self) {
        // SAFETY: see the module.
        unsafe { mcd_monitor_free(self.0) }
    }
}
