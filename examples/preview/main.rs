//! Draws screens for several panels, sends them through the driver into the simulator, and writes PNGs.
//!
//! `cargo run --release --features sim --example preview [-- DIR]`

mod comparison;
mod harbour;
mod landscape;
mod lighthouse;
mod pen;
mod screens;
mod solar;

use std::convert::Infallible;
use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use gooddisplay_epd::link::{FourWire, Link, ThreeWire};
use gooddisplay_epd::panels::{
    Gdeh042z96, Gdem042f52, Gdem1085t51, Gdem1085z51, Gdep073e01, Gdew026z39, Gdew0102i4f,
    Gdey042t81,
};
use gooddisplay_epd::sim::{Fault, Interface, Model, Simulator};
use gooddisplay_epd::{Epd, Frame, Grey, Ink, Palette, Panel, Rotation, Shade, SixColor};

fn main() -> ExitCode {
    let arguments: Vec<PathBuf> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    let outcome = match arguments.as_slice() {
        [] => preview_all(Path::new("preview")),
        [folder] if !folder.to_string_lossy().starts_with('-') => preview_all(folder),
        _ => Err("usage: preview [DIR]".into()),
    };
    outcome
        .inspect_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn preview_all(folder: &Path) -> Result<(), Box<dyn Error>> {
    std::fs::create_dir_all(folder)
        .map_err(|error| format!("cannot create {}: {error}", folder.display()))?;

    let sim = Simulator::new(Model::GDEP073E01, Interface::FourWire);
    let link = FourWire::new(sim.spi(), sim.dc());
    preview(Gdep073e01, link, &sim, Rotation::Deg0, harbour::sailing_forecast, folder)?;

    let sim = Simulator::new(Model::GDEM1085Z51, Interface::ThreeWire);
    let link = ThreeWire::dual_bus(sim.bus(), sim.cs(), sim.cs2());
    preview(Gdem1085z51, link, &sim, Rotation::Deg0, screens::weather, folder)?;

    let sim = Simulator::new(Model::GDEM1085T51, Interface::FourWire);
    let link = FourWire::dual(sim.spi(), sim.spi2(), sim.dc());
    preview(Gdem1085t51, link, &sim, Rotation::Deg0, screens::departures, folder)?;

    let sim = Simulator::new(Model::GDEH042Z96, Interface::FourWire);
    preview(
        Gdeh042z96,
        FourWire::new(sim.spi(), sim.dc()),
        &sim,
        Rotation::Deg0,
        screens::air_quality,
        folder,
    )?;

    let sim = Simulator::new(Model::GDEM042F52, Interface::FourWire);
    let link = FourWire::new(sim.spi(), sim.dc());
    preview(Gdem042f52, link, &sim, Rotation::Deg0, solar::solar_day, folder)?;

    let sim = Simulator::new(Model::GDEW026Z39, Interface::FourWire);
    preview(
        Gdew026z39,
        FourWire::new(sim.spi(), sim.dc()),
        &sim,
        Rotation::Deg90,
        screens::shelf_label,
        folder,
    )?;

    let sim = Simulator::new(Model::GDEW0102I4F, Interface::ThreeWire);
    preview(
        Gdew0102i4f,
        ThreeWire::new(sim.spi()),
        &sim,
        Rotation::Deg90,
        screens::plant_tag,
        folder,
    )?;

    preview_grey(folder)?;
    preview_comparison(folder)
}

fn preview_comparison(folder: &Path) -> Result<(), Box<dyn Error>> {
    let mut frame = Frame::<Gdep073e01>::new();
    comparison::dither_and_photo(&mut frame)?;

    let sim = Simulator::new(Model::GDEP073E01, Interface::FourWire);
    let link = FourWire::new(sim.spi(), sim.dc());
    Epd::new(Gdep073e01, link, sim.busy(), sim.reset(), sim.delay()).show(&frame)?;

    report::<SixColor>(Gdep073e01::NAME, &sim, Rotation::Deg0, &folder.join("dither-and-photo.png"))
}

fn preview_grey(folder: &Path) -> Result<(), Box<dyn Error>> {
    let mut frame = Frame::<Grey<Gdey042t81>>::new();
    landscape::mountain_forecast(&mut frame)?;

    let sim = Simulator::new(Model::GDEY042T81, Interface::FourWire);
    let link = FourWire::new(sim.spi(), sim.dc());
    Epd::new(Gdey042t81, link, sim.busy(), sim.reset(), sim.delay()).show_grey(&frame)?;

    report::<Shade>(Gdey042t81::NAME, &sim, Rotation::Deg0, &folder.join("gdey042t81-grey.png"))
}

fn preview<P: Panel>(
    panel: P,
    link: impl Link<Controllers = P::Controllers, Error = Fault>,
    sim: &Simulator,
    rotation: Rotation,
    screen: fn(&mut Frame<P>) -> Result<(), Infallible>,
    folder: &Path,
) -> Result<(), Box<dyn Error>> {
    let mut frame = Frame::<P>::new();
    frame.set_rotation(rotation);
    screen(&mut frame)?;

    Epd::new(panel, link, sim.busy(), sim.reset(), sim.delay()).show(&frame)?;

    report::<P::Color>(
        P::NAME,
        sim,
        rotation,
        &folder.join(P::NAME.to_lowercase()).with_extension("png"),
    )
}

/// Saves the panel's picture as a PNG in the inks' real look, and prints the traffic and the
/// simulated time.
fn report<C: Ink>(
    panel: &str,
    sim: &Simulator,
    rotation: Rotation,
    path: &Path,
) -> Result<(), Box<dyn Error>> {
    let png = sim.glass().upright(rotation).to_png_with(&Palette::<C>::DEFAULT)?;
    std::fs::write(path, png)
        .map_err(|error| format!("cannot write {}: {error}", path.display()))?;
    let counts = sim.counts();
    println!(
        "{:<11}  {:>6} bytes in {:>3} transactions, {:>4.1} s simulated  {}",
        panel,
        counts.bytes,
        counts.transactions,
        counts.time.as_secs_f64(),
        path.display()
    );
    sim.violations().first().map_or(Ok(()), |violation| Err(violation.to_string().into()))
}
