//! Plays a wire trace into the simulator and writes the glass as a PNG.
//!
//! `cargo run --features sim --example replay -- IN.trace OUT.png`
//!
//! Exits 0, or 1 if rules were broken, or 2 if the trace is malformed or a file cannot be used.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use gooddisplay_epd::sim::{Trace, Violation};

fn main() -> ExitCode {
    let arguments: Vec<PathBuf> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    let outcome = match arguments.as_slice() {
        [trace, png] => replay(trace, png),
        _ => Err("usage: replay IN.trace OUT.png".into()),
    };
    match outcome {
        Ok(violations) if violations.is_empty() => ExitCode::SUCCESS,
        Ok(violations) => {
            violations.iter().for_each(|violation| eprintln!("{violation}"));
            ExitCode::from(1)
        }
        Err(message) => {
            eprintln!("{message}");
            ExitCode::from(2)
        }
    }
}

fn replay(trace: &Path, png: &Path) -> Result<Vec<Violation>, String> {
    let bytes =
        fs::read(trace).map_err(|error| format!("cannot read {}: {error}", trace.display()))?;
    if fs::canonicalize(png)
        .is_ok_and(|png| fs::canonicalize(trace).is_ok_and(|trace| trace == png))
    {
        return Err(format!("{} would overwrite the trace", png.display()));
    }
    let sim = Trace::from_bytes(&bytes)
        .and_then(|trace| trace.replay())
        .map_err(|error| format!("{}: {error}", trace.display()))?;
    sim.glass()
        .save_png(png)
        .map_err(|error| format!("cannot write {}: {error}", png.display()))?;

    let (counts, violations) = (sim.counts(), sim.violations());
    println!(
        "{}: refreshes {}, bytes {}, time {:.1} s, broken rules {}",
        png.display(),
        counts.refreshes,
        counts.bytes,
        counts.time.as_secs_f64(),
        violations.len()
    );
    Ok(violations)
}
