//! Converts a PNG, JPEG or BMP into a packed frame for `include_bytes!`, and previews it through the
//! driver and the simulator.
//!
//! `cargo run --release --features sim --example convert -- PANEL IMAGE OUT.bin PREVIEW.png [OPTIONS]`

mod picture;
#[cfg(test)]
mod tests;

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use gooddisplay_epd::link::{FourWire, Link};
use gooddisplay_epd::panels::{Gdeh042z96, Gdem1085t51, Gdem1085z51, Gdew026z39, Gdew0102i4f};
use gooddisplay_epd::sim::{Fault, Interface, Model, Simulator};
use gooddisplay_epd::{Epd, Frame, Panel};
use image::ImageFormat;
use picture::Style;

const USAGE: &str = "usage: convert PANEL IMAGE OUT.bin PREVIEW.png [OPTIONS]
  PANEL is gdem1085z51, gdem1085t51, gdew026z39, gdew0102i4f or gdeh042z96";

struct Request {
    panel: String,
    image: PathBuf,
    packed: PathBuf,
    preview: PathBuf,
    style: Style,
}

fn main() -> ExitCode {
    if std::env::args_os().any(|argument| argument == "--help" || argument == "-h") {
        println!("{USAGE}\n{}", Style::USAGE);
        return ExitCode::SUCCESS;
    }
    run(std::env::args_os().skip(1))
        .inspect_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn run(arguments: impl Iterator<Item = OsString>) -> Result<(), String> {
    let with_usage = |error: String| format!("{error}\n{USAGE}\n{}", Style::USAGE);
    let request = parse(arguments).map_err(with_usage)?;
    let unknown = || with_usage(format!("unknown panel `{}`", request.panel));
    let sim =
        Simulator::new(Model::named(&request.panel).ok_or_else(unknown)?, Interface::FourWire);
    let (single, dual) =
        (FourWire::new(sim.spi(), sim.dc()), FourWire::dual(sim.spi(), sim.spi2(), sim.dc()));
    match request.panel.to_uppercase().as_str() {
        Gdem1085z51::NAME => convert(Gdem1085z51, dual, &sim, &request),
        Gdem1085t51::NAME => convert(Gdem1085t51, dual, &sim, &request),
        Gdew026z39::NAME => convert(Gdew026z39, single, &sim, &request),
        Gdew0102i4f::NAME => convert(Gdew0102i4f, single, &sim, &request),
        Gdeh042z96::NAME => convert(Gdeh042z96, single, &sim, &request),
        _ => Err(unknown()),
    }
}

fn parse(mut arguments: impl Iterator<Item = OsString>) -> Result<Request, String> {
    let (mut style, mut places) = (Style::default(), Vec::new());
    while let Some(argument) = arguments.next() {
        match argument.to_str() {
            Some(flag) if flag.starts_with("--") => match flag.split_once('=') {
                Some((flag, value)) => style.set(flag, value)?,
                None => style.set(flag, &arguments.next().unwrap_or_default().to_string_lossy())?,
            },
            _ => places.push(PathBuf::from(argument)),
        }
    }
    let [panel, image, packed, preview] =
        <[PathBuf; 4]>::try_from(places).map_err(|_| "expected a panel and three files")?;
    let [a, b, c] = [&image, &packed, &preview].map(|path| resolved(path));
    if a == b || a == c || b == c {
        return Err(
            "the image, the packed frame and the preview must be three different files".into()
        );
    }
    // A shell's `*.jpg` must not turn two photos into outputs.
    if ImageFormat::from_path(&packed).is_ok()
        || ImageFormat::from_path(&preview).ok() != Some(ImageFormat::Png)
    {
        return Err("name the packed frame like OUT.bin, and the preview like PREVIEW.png".into());
    }
    Ok(Request { panel: panel.to_string_lossy().into(), image, packed, preview, style })
}

/// The same for any two names of one file, whether or not it exists yet.
fn resolved(path: &Path) -> PathBuf {
    let in_folder = || {
        Some(std::path::absolute(path).ok()?.parent()?.canonicalize().ok()?.join(path.file_name()?))
    };
    path.canonicalize().ok().or_else(in_folder).unwrap_or_else(|| path.into())
}

fn convert<P: Panel>(
    panel: P,
    link: impl Link<Controllers = P::Controllers, Error = Fault>,
    sim: &Simulator,
    request: &Request,
) -> Result<(), String> {
    let drawn = picture::load::<P>(&request.image, request.style)?;
    let packed = drawn.as_bytes();

    // The preview goes the way that firmware's picture will.
    let frame = Frame::<P>::from_bytes(packed).map_err(|error| error.to_string())?;
    Epd::new(panel, link, sim.busy(), sim.reset(), sim.delay())
        .show(&frame)
        .map_err(|error| error.to_string())?;
    let preview =
        sim.glass().upright(request.style.rotation).to_png().map_err(|error| error.to_string())?;

    write_both([(&request.packed, packed), (&request.preview, &preview)])?;
    println!(
        "{}: {} bytes for {}; preview in {}",
        request.packed.display(),
        packed.len(),
        P::NAME,
        request.preview.display()
    );
    Ok(())
}

/// Writes drafts beside the files, and renames them only when both are whole.
fn write_both(files: [(&Path, &[u8]); 2]) -> Result<(), String> {
    let draft = |path: &Path| {
        let mut name = resolved(path).into_os_string();
        name.push(format!(".{}.part", std::process::id()));
        PathBuf::from(name)
    };
    let each = |action: &dyn Fn(&Path, &[u8]) -> std::io::Result<()>| {
        files.iter().try_for_each(|(path, bytes)| {
            action(path, bytes).map_err(|error| format!("cannot write {}: {error}", path.display()))
        })
    };
    let outcome = each(&|path, bytes| match fs::metadata(path) {
        Ok(existing) if !existing.is_file() => Err(std::io::Error::other("it is not a plain file")),
        _ => fs::write(draft(path), bytes),
    })
    .and_then(|()| each(&|path, _| fs::rename(draft(path), resolved(path))));
    if outcome.is_err() {
        files.iter().for_each(|(path, _)| _ = fs::remove_file(draft(path)));
    }
    outcome
}
