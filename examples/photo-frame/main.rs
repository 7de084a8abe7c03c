//! A photo frame. It receives a picture row by row, and shows it on GDEP073E01 with no framebuffer.
//!
//! `cargo run --release --features sim --example photo-frame [-- DIR [PICTURE]]`
//!
//! PICTURE holds 800x480 pixels as bare red, green and blue bytes. Without it, a sunset is computed.
//! The PNG shows the inks as they would look.

mod show;
mod sunset;
#[cfg(test)]
mod tests;

use std::error::Error;
use std::fs::{self, File};
use std::io::{ErrorKind, Read};
use std::path::PathBuf;
use std::process::ExitCode;

use embedded_graphics::pixelcolor::Rgb888;
use gooddisplay_epd::link::FourWire;
use gooddisplay_epd::panels::Gdep073e01;
use gooddisplay_epd::sim::{Interface, Model, Simulator};
use gooddisplay_epd::{Epd, Palette, Panel, SixColor};
use show::{Row, WIDTH, show};

const USAGE: &str = "usage: photo-frame [DIR [PICTURE]]";
const WRONG_SIZE: &str = "the picture must be 800x480 pixels of three bytes each, with no header";
const LAST_ROW: i32 = Gdep073e01::HEIGHT as i32 - 1;

type Outcome = Result<(), Box<dyn Error>>;

fn compute_row(y: i32, row: &mut Row) -> Outcome {
    for (x, pixel) in (0..).zip(row) {
        *pixel = sunset::color_at(x, y);
    }
    Ok(())
}

/// A file stands in for a serial port or a network connection.
fn read_row(file: &mut impl Read, y: i32, row: &mut Row) -> Outcome {
    let mut bytes = [0; 3 * WIDTH];
    file.read_exact(&mut bytes).map_err(|error| match error.kind() {
        ErrorKind::UnexpectedEof => WRONG_SIZE.to_owned(),
        _ => format!("cannot read the picture: {error}"),
    })?;
    if y == LAST_ROW && file.read(&mut [0])? > 0 {
        return Err(WRONG_SIZE.into());
    }
    for (pixel, rgb) in row.iter_mut().zip(bytes.chunks_exact(3)) {
        *pixel = Rgb888::new(rgb[0], rgb[1], rgb[2]);
    }
    Ok(())
}

fn show_on(sim: &Simulator, receive: impl FnMut(i32, &mut Row) -> Outcome) -> Outcome {
    let link = FourWire::new(sim.spi(), sim.dc());
    show(&mut Epd::new(Gdep073e01, link, sim.busy(), sim.reset(), sim.delay()), receive)
}

fn run(arguments: &[PathBuf]) -> Outcome {
    if arguments.len() > 2 || arguments.iter().any(|path| path.to_string_lossy().starts_with('-')) {
        return Err(USAGE.into());
    }
    let sim = Simulator::new(Model::GDEP073E01, Interface::FourWire);
    match arguments.get(1) {
        Some(path) => {
            let mut file = File::open(path)
                .map_err(|error| format!("cannot read {}: {error}", path.display()))?;
            show_on(&sim, |y, row| read_row(&mut file, y, row))?;
        }
        None => show_on(&sim, compute_row)?,
    }

    let folder = arguments.first().cloned().unwrap_or("preview".into());
    let path = folder.join("photo-frame.png");
    let png = sim.glass().to_png_with(&Palette::<SixColor>::DEFAULT)?;
    fs::create_dir_all(&folder)
        .and_then(|()| fs::write(&path, png))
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
