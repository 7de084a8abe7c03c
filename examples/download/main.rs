//! Shows a BMP or a PBM on GDEY042T81 as it arrives, with the async driver and no framebuffer.
//! A file stands in for the server. The picture must be 400x300 or 300x400.
//!
//! `cargo run --release --features sim,async --example download [-- DIR [PICTURE]]`

mod bmp;
mod pbm;
mod show;
mod stream;
#[cfg(test)]
mod tests;

use std::error::Error;
use std::fs;
use std::io::{Cursor, ErrorKind, Read};
use std::path::PathBuf;
use std::process::ExitCode;

use embedded_hal_async::delay::DelayNs;
use gooddisplay_epd::link::FourWire;
use gooddisplay_epd::panels::Gdey042t81;
use gooddisplay_epd::sim::{self, Interface, Model, Simulator, block_on};
use image::ImageFormat;
use show::{Epd, show};
use stream::Connection;

const USAGE: &str = "usage: download [DIR [PICTURE]]";
const SAMPLE: &[u8] = include_bytes!("../../docs/images/gdey042t81-grey.png");

/// Delivers a file in chunks of the given sizes, with a delay before each chunk.
struct Server<R, S> {
    file: R,
    sizes: S,
    delay: sim::Delay,
}

impl<R: Read, S: Iterator<Item = usize>> Connection for Server<R, S> {
    async fn read(&mut self, into: &mut [u8]) -> Result<usize, ErrorKind> {
        self.delay.delay_ms(1).await;
        let size = self.sizes.next().ok_or(ErrorKind::ConnectionReset)?.min(into.len());
        self.file.read(&mut into[..size]).map_err(|error| error.kind())
    }
}

fn board() -> (Simulator, Epd) {
    let sim = Simulator::new(Model::GDEY042T81, Interface::FourWire);
    let link = FourWire::new(sim.spi(), sim.dc());
    let epd = Epd::new(Gdey042t81, link, sim.busy(), sim.reset(), sim.delay());
    (sim, epd)
}

fn sample() -> Result<Vec<u8>, image::ImageError> {
    let mut file = Cursor::new(Vec::new());
    image::load_from_memory(SAMPLE)?.write_to(&mut file, ImageFormat::Bmp)?;
    Ok(file.into_inner())
}

fn run(arguments: &[PathBuf]) -> Result<(), Box<dyn Error>> {
    let is_option = |argument: &PathBuf| argument.to_string_lossy().starts_with('-');
    if arguments.len() > 2 || arguments.iter().any(is_option) {
        return Err(USAGE.into());
    }
    let folder = arguments.first().cloned().unwrap_or("preview".into());
    let file: Box<dyn Read> = match arguments.get(1) {
        Some(path) => Box::new(
            fs::File::open(path)
                .map_err(|error| format!("cannot read {}: {error}", path.display()))?,
        ),
        None => Box::new(Cursor::new(sample()?)),
    };

    let (sim, mut epd) = board();
    let server = Server { file, sizes: (1..=256).cycle(), delay: sim.delay() };
    let rotation = block_on(show(&mut epd, server))?;

    let path = folder.join("download.png");
    fs::create_dir_all(&folder)
        .and_then(|()| sim.glass().upright(rotation).save_png(&path))
        .map_err(|error| format!("cannot write {}: {error}", path.display()))?;
    println!("{}", path.display());
    sim.violations().first().map_or(Ok(()), |violation| Err(violation.to_string().into()))
}

fn main() -> ExitCode {
    let arguments: Vec<PathBuf> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    run(&arguments)
        .inspect_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
