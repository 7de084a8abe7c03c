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
    let (code, complaints) = run(&arguments);
    complaints.iter().for_each(|complaint| eprintln!("{complaint}"));
    ExitCode::from(code)
}

/// The exit code, and what to say about it.
fn run(arguments: &[PathBuf]) -> (u8, Vec<String>) {
    let [trace, png] = arguments else { return (2, vec!["usage: replay IN.trace OUT.png".into()]) };
    match replay(trace, png) {
        Ok(violations) => (
            u8::from(!violations.is_empty()),
            violations.iter().map(Violation::to_string).collect(),
        ),
        Err(message) => (2, vec![message]),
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
        "{}: refreshes {}, bytes {}, time {:.1} s, broken rules {}, waveforms {:?}",
        png.display(),
        counts.refreshes,
        counts.bytes,
        counts.time.as_secs_f64(),
        violations.len(),
        sim.waveforms()
    );
    Ok(violations)
}

#[test]
fn exit_codes_and_the_picture() {
    let trace = std::env::temp_dir().join(format!("replay-{}.trace", std::process::id()));
    let png = trace.with_extension("png");
    let play = |text: &str| {
        fs::write(&trace, format!("panel gdew0102i4f\n{text}")).unwrap();
        let (code, complaints) = run(&[trace.clone(), png.clone()]);
        (code, complaints.concat(), fs::remove_file(&png).is_ok())
    };
    assert_eq!(play("command cs1 07 a5"), (0, String::new(), true));
    assert!(matches!(play("command cs1 12"), (1, words, true) if words.contains("without power")));
    assert!(matches!(play("wait\ncommand cs1 1"), (2, words, false) if words.contains("line 3")));
    assert_eq!(run(&[trace.clone(), trace.clone()]).0, 2);
    fs::remove_file(&trace).unwrap();
}
