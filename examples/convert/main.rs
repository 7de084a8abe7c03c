//! Converts a PNG, JPEG or BMP into a packed frame for `include_bytes!`, and previews it through the
//! driver and the simulator.
//!
//! `cargo run --release --features sim --example convert -- PANEL IMAGE OUT.bin PREVIEW.png [OPTIONS]`

#[macro_use]
#[path = "../../src/bin/epd/catalogue/table.rs"]
mod panels;

mod choice;
mod diffusion;
mod job;
mod picture;
#[cfg(test)]
mod tests;

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use gooddisplay_epd::sim::{Interface, Model, Simulator};
use image::ImageFormat;
use job::Tap;
use picture::Style;

const USAGE: &str = "usage: convert PANEL IMAGE OUT.bin PREVIEW.png [OPTIONS]";
const ORDER_USAGE: &str =
    "  --order frame|wire             (default frame; wire is for a `Source` that cannot seek)";

/// The order of the bytes in the file.
#[derive(Clone, Copy)]
enum Order {
    /// A packed frame.
    Frame,
    /// As `show`, `show_quick` or `show_grey` asks a `Source` for them. A plane that is asked for
    /// twice is in the file twice.
    Wire,
}

struct Request {
    panel: String,
    image: PathBuf,
    packed: PathBuf,
    preview: PathBuf,
    style: Style,
    order: Order,
}

fn main() -> ExitCode {
    if std::env::args_os().any(|argument| argument == "--help" || argument == "-h") {
        println!("{}", usage());
        return ExitCode::SUCCESS;
    }
    run(std::env::args_os().skip(1))
        .inspect_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn usage() -> String {
    format!("{USAGE}\n{}\n{ORDER_USAGE}\n{}", Style::USAGE, choice::usage(&job::choices()))
}

fn run(arguments: impl Iterator<Item = OsString>) -> Result<(), String> {
    let request = parse(arguments).map_err(|error| format!("{error}\n{}", usage()))?;
    let job = choice::choose(&job::choices(), &request.panel, request.style.grey)?;
    let name = request.panel.to_uppercase();
    let model = Model::named(&name).ok_or(format!("the simulator has no {name}"))?;
    let packed = (job.pack)(&request.image, request.style)?;

    // The preview goes the way that firmware's picture will.
    let sim = Simulator::new(model, Interface::FourWire);
    let mut tap = Tap { packed: &packed, asked_for: Vec::new() };
    (job.show)(&sim, &mut tap)?;
    let preview =
        sim.glass().upright(request.style.rotation).to_png().map_err(|error| error.to_string())?;

    let (bytes, order) = match request.order {
        Order::Frame => (&packed, ""),
        Order::Wire => (&tap.asked_for, ", in wire order"),
    };
    write_both([(&request.packed, bytes), (&request.preview, &preview)])?;
    println!(
        "{}: {} bytes for {name}{}{order}; preview in {}",
        request.packed.display(),
        bytes.len(),
        if request.style.grey { " in grey" } else { "" },
        request.preview.display()
    );
    Ok(())
}

fn parse(mut arguments: impl Iterator<Item = OsString>) -> Result<Request, String> {
    let (mut style, mut order, mut places) = (Style::default(), Order::Frame, Vec::new());
    while let Some(argument) = arguments.next() {
        let Some(flag) = argument.to_str().filter(|word| word.starts_with("--")) else {
            places.push(PathBuf::from(argument));
            continue;
        };
        if flag == "--grey" {
            style.grey = true;
            continue;
        }
        let (flag, value): (&str, String) = match flag.split_once('=') {
            Some((flag, value)) => (flag, value.into()),
            None => (flag, arguments.next().unwrap_or_default().to_string_lossy().into()),
        };
        match (flag, value.as_str()) {
            ("--order", "frame") => order = Order::Frame,
            ("--order", "wire") => order = Order::Wire,
            ("--order", _) => return Err(format!("--order cannot be `{value}`")),
            _ => style.set(flag, &value)?,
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
    Ok(Request { panel: panel.to_string_lossy().into(), image, packed, preview, style, order })
}

/// The same for any two names of one file, whether or not it exists yet.
fn resolved(path: &Path) -> PathBuf {
    let in_folder = || {
        Some(std::path::absolute(path).ok()?.parent()?.canonicalize().ok()?.join(path.file_name()?))
    };
    path.canonicalize().ok().or_else(in_folder).unwrap_or_else(|| path.into())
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
