//! The command line and the standard streams. Unlike `println!`, nothing here panics.

use std::ffi::OsString;
use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

use clap::Parser;

use crate::error::{self, Error, Result};

/// Parses the command line and calls `run`. A mistake in the command line exits with `usage_code`.
pub fn main<Args: Parser>(usage_code: u8, run: impl FnOnce(Args) -> Result<()>) -> ExitCode {
    run_line(std::env::args_os().collect(), usage_code, run)
}

/// As [`main`], for a command line that starts with the program's name.
pub fn run_line<Args: Parser>(
    line: Vec<OsString>,
    usage_code: u8,
    run: impl FnOnce(Args) -> Result<()>,
) -> ExitCode {
    let matches = Args::command().args_override_self(true).try_get_matches_from(line);
    match matches.and_then(|matches| Args::from_arg_matches(&matches)) {
        Ok(args) => error::exit(run(args)),
        Err(mistake) if mistake.use_stderr() => {
            warn(mistake.to_string().trim_end());
            ExitCode::from(usage_code)
        }
        Err(help) => error::exit(say(help.to_string().trim_end())),
    }
}

/// Prints a line on standard output.
pub fn say(line: impl Display) -> Result<()> {
    let mut output = io::stdout().lock();
    output.write_all(format!("{line}\n").as_bytes()).and_then(|()| output.flush()).map_err(
        |error| {
            Error::new(
                format!("cannot write to standard output: {error}"),
                "Check the file or the pipe that it is redirected to.",
            )
        },
    )
}

/// Prints a line on standard error, if that can be written.
pub fn warn(line: impl Display) {
    _ = writeln!(io::stderr(), "{line}");
}
