//! The command's one error type: what went wrong, and what to try next.

use std::fmt;
use std::io::Write;
use std::process::ExitCode;

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    what: String,
    advice: String,
    code: u8,
}

impl Error {
    /// `what` is a clause with no full stop, and `advice` is one or more sentences.
    pub fn new(what: impl Into<String>, advice: impl Into<String>) -> Self {
        Self { what: what.into(), advice: advice.into(), code: 1 }
    }

    /// Sets the exit code, which is 1 otherwise.
    pub fn with_code(self, code: u8) -> Self {
        Self { code, ..self }
    }

    /// Puts what was being done in front, as in "cannot use photo.jpg: it is empty".
    pub fn context(self, doing: impl fmt::Display) -> Self {
        Self { what: format!("{doing}: {}", self.what), ..self }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}\n{}", self.what, self.advice)
    }
}

impl std::error::Error for Error {}

/// Prints the error, if there is one, and returns the exit code.
pub fn exit(outcome: Result<()>) -> ExitCode {
    let Err(error) = outcome else { return ExitCode::SUCCESS };
    // If standard error cannot be written either, the exit code must do.
    _ = writeln!(std::io::stderr(), "error: {error}");
    ExitCode::from(error.code)
}
