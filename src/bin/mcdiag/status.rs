//! How the command ends.

use mcdiag::Error;

/// The exit statuses, which scripts rely on.
#[derive(Clone, Copy)]
pub enum Status {
    Passed = 0,
    NotReady = 1,
    Usage = 2,
    Input = 3,
    Failed = 4,
}

/// Each status in words, for `--help` and the manual page.
pub const MEANINGS: [(Status, &str); 5] = [
    (Status::Passed, "The verdict finds no trouble; with --until, the rules hold; with --run, it ran"),
    (
        Status::NotReady,
        "The verdict is against the draws, also in --run assess; with --until, a rule does not hold",
    ),
    (Status::Usage, "A flag, name or option is wrong"),
    (Status::Input, "A file cannot be read, or is refused"),
    (
        Status::Failed,
        "Another failure, as when the draws do not suit the diagnostic or the output cannot be written",
    ),
];

/// What ends the command early.
pub struct Failure {
    pub status: Status,
    pub message: String,
}

pub type Result<T> = std::result::Result<T, Failure>;

impl Failure {
    pub fn usage(message: impl Into<String>) -> Self {
        Self { status: Status::Usage, message: message.into() }
    }

    pub fn unwritten(what: impl std::fmt::Display, cause: &std::io::Error) -> Self {
        Self { status: Status::Failed, message: format!("could not write {what}: {cause}") }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let status = match error {
            Error::InvalidArgument(_) | Error::UnknownName(_) | Error::InvalidOption(_) => Status::Usage,
            Error::Io(_) | Error::InvalidFile(_) | Error::NewerVersion(_) => Status::Input,
            _ => Status::Failed,
        };
        Self { status, message: error.to_string() }
    }
}
