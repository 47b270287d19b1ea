//! Standard output and standard error.

use std::cell::OnceCell;
use std::io::{self, BufWriter, IsTerminal, Write};

use crate::progress::Progress;
use crate::signals;
use crate::status::{Failure, Result};

/// What a pipe takes on Linux without being read.
const PIPE_BYTES: usize = 1 << 16;

pub struct Console {
    pub progress: Progress,
    is_quiet: bool,
    /// The first failure to print. It waits for the end, so that a report or plot is still written.
    failure: OnceCell<io::Error>,
}

impl Console {
    pub fn new(is_quiet: bool) -> Self {
        let progress = Progress::new(!is_quiet && io::stderr().is_terminal());
        Self { progress, is_quiet, failure: OnceCell::new() }
    }

    /// Writes to standard output: as it is to a file or pipe, and to a terminal with control characters spelt out.
    /// Short output goes in one write, so that `| head` cannot close the pipe between its parts.
    pub fn print(&self, parts: &[&str]) {
        let is_terminal = io::stdout().is_terminal();
        let mut out = BufWriter::with_capacity(PIPE_BYTES, io::stdout().lock());
        let written = parts.iter().try_for_each(|part| match is_terminal {
            true => part.split_inclusive('\n').try_for_each(|line| match line.strip_suffix('\n') {
                Some(line) => writeln!(out, "{}", escaped(line)),
                None => write!(out, "{}", escaped(line)),
            }),
            false => out.write_all(part.as_bytes()),
        });
        if let Err(error) = written.and_then(|()| out.flush()) {
            self.failure.get_or_init(|| error);
        }
    }

    /// Writes a line to standard error, unless `--quiet` is given.
    pub fn remark(&self, text: &str) {
        if !self.is_quiet {
            tell(text);
        }
    }

    /// Fails unless all that was printed has been written.
    pub fn finish(self) -> Result<()> {
        let Some(error) = self.failure.get() else { return Ok(()) };
        signals::end_if_pipe_closed(error);
        Err(Failure::unwritten("the output", error))
    }
}

/// Writes a line to standard error.
pub fn tell(text: &str) {
    if let Err(error) = io::stderr().write_all(format!("mcdiag: {}\n", escaped(text)).as_bytes()) {
        signals::end_if_pipe_closed(&error);
    }
}

/// Text from a file or a user with its control characters spelt out, so that it cannot steer a terminal.
pub fn escaped(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for character in text.chars() {
        match character.is_control() {
            true => out.extend(character.escape_unicode()),
            false => out.push(character),
        }
    }
    out
}
