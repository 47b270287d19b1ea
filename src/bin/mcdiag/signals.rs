//! Ctrl-C and closed pipes.

use std::io;
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::Duration;

use signal_hook::consts::SIGINT;
use signal_hook::low_level::emulate_default_handler;

/// While it lives, Ctrl-C is noted in place of ending the process. A process can make only one.
pub struct Interrupts {
    noted: Receiver<()>,
    /// Keeps the channel open where no handler was set.
    _sender: Sender<()>,
    has_come: bool,
}

impl Interrupts {
    pub fn catch() -> Self {
        let (sender, noted) = mpsc::channel();
        let note = sender.clone();
        // This fails if the signal is ignored, as in a script's background job, and then it should stay ignored.
        let _ = ctrlc::try_set_handler(move || {
            if note.send(()).is_err() {
                let _ = emulate_default_handler(SIGINT);
            }
        });
        Self { noted, _sender: sender, has_come: false }
    }

    /// Sleeps, but wakes at Ctrl-C. Gives false without sleeping if Ctrl-C came earlier.
    pub fn sleep(&mut self, time: Duration) -> bool {
        if self.has_come || self.noted.try_recv().is_ok() {
            return false;
        }
        self.has_come = self.noted.recv_timeout(time).is_ok();
        true
    }
}

/// Ends the process by SIGPIPE if nobody reads its output, as other filters do. Rust ignores that signal.
pub fn end_if_pipe_closed(error: &io::Error) {
    if error.kind() == io::ErrorKind::BrokenPipe {
        #[cfg(unix)]
        let _ = emulate_default_handler(signal_hook::consts::SIGPIPE);
    }
}
