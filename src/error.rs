//! Misuse and failure. Awkward data is not an error: see [`crate::outcome`].

/// Why a call failed. A failed call changes nothing.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A required pointer was null. Holds the argument's name.
    #[error("`{0}` must not be NULL")]
    NullPointer(String),
    /// An argument was out of range or of the wrong length.
    #[error("{0}")]
    InvalidArgument(String),
    /// No diagnostic, rule or format has this name.
    #[error("{0}")]
    UnknownName(String),
    /// An option was unknown, missing, of the wrong type or out of range.
    #[error("{0}")]
    InvalidOption(String),
    /// The draws lack what the diagnostic needs, such as a second chain.
    #[error("{0}")]
    UnsuitableDraws(String),
    /// This kind of handle cannot do what was asked.
    #[error("{0}")]
    Unsupported(String),
    /// An allocation was refused.
    #[error("out of memory: could not reserve {bytes} bytes")]
    #[non_exhaustive]
    OutOfMemory {
        /// The size of the refused allocation.
        bytes: usize,
    },
    /// The progress callback asked to stop.
    #[error("cancelled by the progress callback")]
    Cancelled,
    /// A file could not be read or written.
    #[error("{0}")]
    Io(String),
    /// A file or buffer is truncated, corrupt, or of another kind.
    #[error("{0}")]
    InvalidFile(String),
    /// A snapshot was written in a format that is newer than this library.
    #[error("{0}")]
    NewerVersion(String),
    /// A callback of the model failed, or gave a value that it must not.
    #[error("{0}")]
    Callback(String),
    /// A fault in this library.
    #[error(
        "internal error in mcdiag {version}: {0}. Please report it, with this message, in the issue tracker of the \
         repository that you got mcdiag from",
        version = env!("CARGO_PKG_VERSION")
    )]
    Internal(String),
}

/// The result of a call that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// The start of a caller's text, short enough to quote in a message.
pub(crate) fn excerpt(text: &str) -> String {
    const LIMIT: usize = 80;
    match text.char_indices().nth(LIMIT) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text.to_owned(),
    }
}

/// Says that `given` is no valid `what`, names the nearest valid one, and lists them if they are few.
pub(crate) fn unknown<'a>(what: &str, given: &str, valid: impl Iterator<Item = &'a str> + Clone) -> String {
    const MOST_LISTED: usize = 20;
    let given = excerpt(given);
    let lowercase = given.to_lowercase();
    let distance = |name: &&str| {
        let name = excerpt(name).to_lowercase();
        (!name.starts_with(&lowercase), strsim::osa_distance(&lowercase, &name))
    };
    let mut message = format!("unknown {what} `{given}`");
    if let Some(nearest) = valid.clone().min_by_key(distance) {
        message += &format!("; did you mean `{}`?", excerpt(nearest));
    }
    let listed: Vec<String> = valid.take(MOST_LISTED + 1).map(excerpt).collect();
    if (2..=MOST_LISTED).contains(&listed.len()) {
        message += &format!(" Valid: {}", listed.join(", "));
    }
    message
}
