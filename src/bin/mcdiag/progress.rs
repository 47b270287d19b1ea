//! The progress bar.

use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use mcdiag::Options;

/// Work that ends sooner shows no bar.
const DELAY: Duration = Duration::from_millis(500);

const STEPS: u64 = 1000;

/// One bar on standard error, which serves each call of the library in turn.
pub struct Progress(Option<ProgressBar>);

impl Progress {
    pub fn new(is_wanted: bool) -> Self {
        Self(is_wanted.then(|| {
            let style = ProgressStyle::with_template("{msg} [{wide_bar}] {percent:>3}% {elapsed:>3}");
            let style = style.expect("the template is valid").progress_chars("=> ");
            ProgressBar::with_draw_target(Some(STEPS), ProgressDrawTarget::hidden()).with_style(style)
        }))
    }

    /// Makes the calls that take these options move the bar. They must be made within [`Self::during`].
    pub fn watch(&self, mut options: Options) -> Options {
        let Some(bar) = self.0.clone() else { return options };
        options.set_progress(move |fraction| {
            if bar.is_hidden() && bar.elapsed() >= DELAY {
                bar.set_draw_target(ProgressDrawTarget::stderr());
            }
            bar.set_position((fraction * STEPS as f64) as u64);
            true
        });
        options
    }

    /// Does the work under this label, and then erases the bar.
    pub fn during<T>(&self, label: &str, work: impl FnOnce() -> T) -> T {
        let Some(bar) = &self.0 else { return work() };
        bar.reset();
        bar.set_message(label.to_owned());
        let outcome = work();
        bar.finish_and_clear();
        bar.set_draw_target(ProgressDrawTarget::hidden());
        outcome
    }
}
