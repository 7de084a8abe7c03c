//! `epd replay`: plays a recorded trace into the simulator, and writes what the panel would show.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use gooddisplay_epd::Shade;
use gooddisplay_epd::sim::{Glass, Simulator, Trace, TraceError, Violation};

use crate::catalogue::{self, Entry, Inks};
use crate::console;
use crate::error::{Error, Result};
use crate::files::{self, Kind};
use crate::picture::Look;

/// The exit code when the trace or a file cannot be used. Broken rules exit with 1.
pub const UNUSABLE_CODE: u8 = 2;
/// This is hundreds of refreshes of the largest panel.
const MOST_TRACE_BYTES: u64 = 512 << 20;

const EXAMPLES: &str = "\
The exit code is 1 if the trace breaks a rule of the datasheet, and 2 if a file cannot be used.

Examples:
  epd show --panel gdey042t81 --sim first.png --trace run.trace
  epd replay run.trace glass.png";

/// Play a recorded trace into the simulator, and write what the panel would show
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// A trace, as `--trace` and the simulator write it
    trace: PathBuf,
    /// Where to write a picture of the simulated panel
    #[arg(value_name = "OUT.png")]
    png: PathBuf,
    /// Write the picture in pure colours, not as the panel would look
    #[arg(long)]
    pub pure: bool,
    /// Your panel's measured colours, one ink on each line, such as `red #7E1F16`
    #[arg(long, value_name = "FILE")]
    inks: Option<PathBuf>,
}

pub fn run(args: &Args) -> Result<()> {
    let violations = replay(args).map_err(|error| error.with_code(UNUSABLE_CODE))?;
    if violations.is_empty() {
        return Ok(());
    }
    violations.iter().for_each(console::warn);
    Err(Error::new(
        format!("{} breaks the rules above", args.trace.display()),
        "Compare those commands with the datasheet. The picture was still written.",
    ))
}

fn replay(args: &Args) -> Result<Vec<Violation>> {
    files::check_distinct(&[&args.trace, &args.png])?;
    files::check_output(&args.png, Kind::Png)?;
    let (panel, simulator) = play(&args.trace)
        .map_err(|error| error.context(format!("cannot use {}", args.trace.display())))?;
    let (glass, waveforms) = (simulator.glass(), simulator.waveforms());
    let inks = if has_greys(&glass) { Inks::Shade } else { panel.inks };
    files::write(&args.png, &Look::new(inks, args.inks.as_deref())?.png(&glass, args.pure)?)?;

    let (counts, violations) = (simulator.counts(), simulator.violations());
    console::say(format!(
        "{}: refreshes {}, bytes {}, time {:.1} s, broken rules {}, waveforms {waveforms:?}",
        args.png.display(),
        counts.refreshes,
        counts.bytes,
        counts.time.as_secs_f64(),
        violations.len(),
    ))?;
    Ok(violations)
}

/// Returns the trace's panel, and the simulator after the trace.
fn play(path: &Path) -> Result<(&'static Entry, Simulator)> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(MOST_TRACE_BYTES + 1).read_to_end(&mut bytes))
        .map_err(|error| Error::new(error.to_string(), "Check the file's name and folder."))?;
    if bytes.len() as u64 > MOST_TRACE_BYTES {
        let what = format!("it is too large: the limit is {} MiB", MOST_TRACE_BYTES >> 20);
        return Err(Error::new(what, "Record fewer refreshes."));
    }
    let malformed = |error: TraceError| {
        Error::new(error.to_string(), "Correct it. docs/reference/testing.md has the format.")
    };
    let trace = Trace::from_bytes(&bytes).map_err(malformed)?;
    let simulator = trace.replay().map_err(malformed)?;
    // A trace's text starts with `panel` and the name.
    let text = trace.to_string();
    Ok((catalogue::find(text.split_whitespace().nth(1).unwrap_or_default())?, simulator))
}

fn has_greys(glass: &Glass) -> bool {
    let mut pixels = (0..glass.height()).flat_map(|y| (0..glass.width()).map(move |x| (x, y)));
    pixels.any(|(x, y)| matches!(glass.shade(x, y), Some(Shade::Light | Shade::Dark)))
}
