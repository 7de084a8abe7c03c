//! Slint's line renderer on a simulated GDEY042T81, with no framebuffer.

use std::error::Error;
use std::ops::Range;
use std::rc::Rc;

use embedded_graphics_core::pixelcolor::Rgb888;
use embedded_graphics_core::prelude::{DrawTarget, Point, Size};
use embedded_graphics_core::primitives::Rectangle;
use gooddisplay_epd::link::FourWire;
use gooddisplay_epd::panels::Gdey042t81;
use gooddisplay_epd::sim::{Interface, Model, Simulator};
use gooddisplay_epd::{Dither, Epd, Panel, Rotation};
use slint::platform::software_renderer::{
    LineBufferProvider, MinimalSoftwareWindow, RepaintBufferType,
};
use slint::platform::{Platform, WindowAdapter};
use slint::{PhysicalSize, PlatformError, Rgb8Pixel};

slint::slint! {
    export component Battery inherits Window {
        in property <float> charge;
        background: white;

        Rectangle { x: 40px; y: 70px; width: 300px; height: 160px; border-radius: 24px; border-width: 8px; border-color: black; }
        Rectangle { x: 340px; y: 120px; width: 20px; height: 60px; background: black; }
        Rectangle { x: 60px; y: 90px; width: 260px; height: 120px; background: #c0c0c0; }
        Rectangle { x: 60px; y: 90px; width: 260px * charge; height: 120px; background: black; }
    }
}

const WIDTH: u16 = Gdey042t81::WIDTH;
const HEIGHT: u16 = Gdey042t81::HEIGHT;

/// Calls `F` with the position and the pixels of each line that Slint renders.
struct EachLine<F>(F);

impl<F: FnMut(Rectangle, &[Rgb8Pixel])> LineBufferProvider for EachLine<F> {
    type TargetPixel = Rgb8Pixel;

    fn process_line(&mut self, y: usize, xs: Range<usize>, render: impl FnOnce(&mut [Rgb8Pixel])) {
        let corner = Point::new(xs.start as i32, y as i32);
        let pixels = &mut [Rgb8Pixel::default(); WIDTH as usize][xs];
        render(pixels);
        (self.0)(Rectangle::new(corner, Size::new(pixels.len() as u32, 1)), pixels);
    }
}

struct Board(Rc<MinimalSoftwareWindow>);

impl Platform for Board {
    fn create_window_adapter(&self) -> Result<Rc<dyn WindowAdapter>, PlatformError> {
        Ok(self.0.clone())
    }

    fn duration_since_start(&self) -> std::time::Duration {
        // Nothing here is animated.
        std::time::Duration::ZERO
    }
}

/// Shows the battery once for each charge.
fn show(charges: &[f32]) -> Result<Simulator, Box<dyn Error>> {
    let sim = Simulator::new(Model::GDEY042T81, Interface::FourWire);
    let link = FourWire::new(sim.spi(), sim.dc());
    let mut epd = Epd::new(Gdey042t81, link, sim.busy(), sim.reset(), sim.delay());

    // Pages start white, so Slint has to render all of the window every time.
    let window = MinimalSoftwareWindow::new(RepaintBufferType::NewBuffer);
    window.set_size(PhysicalSize::new(WIDTH.into(), HEIGHT.into()));
    slint::platform::set_platform(Box::new(Board(window.clone())))
        .map_err(|error| error.to_string())?;
    let battery = Battery::new().map_err(|error| error.to_string())?;

    let mut scratch = [0; 1000];
    for &charge in charges {
        battery.set_charge(charge);

        let mut pages = epd.show_pages(&mut scratch, Rotation::Deg0);
        let mut outcome = Ok(());
        let was_drawn = window.draw_if_needed(|renderer| {
            renderer.render_by_line(EachLine(|line: Rectangle, pixels: &[Rgb8Pixel]| {
                while outcome.is_ok() && !pages.page().is_some_and(|page| page.overlaps(&line)) {
                    outcome = pages.next_page().map(drop);
                }
                if let Some(page) = pages.page() {
                    let colors = pixels.iter().map(|pixel| Rgb888::new(pixel.r, pixel.g, pixel.b));
                    let Ok(()) = Dither::new(page).fill_contiguous(&line, colors);
                }
            }));
        });
        outcome?;
        // This sends the last page, and refreshes.
        while was_drawn && pages.next_page()?.is_some() {}
    }
    Ok(sim)
}

fn main() -> Result<(), Box<dyn Error>> {
    show(&[0.7])?.glass().save_png("slint.png")?;
    println!("Saved slint.png");
    Ok(())
}

#[cfg(test)]
mod tests {
    use gooddisplay_epd::TriColor::Black;
    use gooddisplay_epd::sim::Power;

    use super::show;

    #[test]
    fn the_glass_shows_all_of_the_last_screen() {
        let sim = show(&[0.9, 0.5, 0.5]).unwrap();
        assert_eq!(sim.violations(), []);
        assert_eq!(sim.power(), [Power::DeepSleep]);
        assert_eq!(sim.waveforms().len(), 2, "a screen that has not changed is not shown again");

        let glass = sim.glass();
        let black_in = |left: u32, top: u32| {
            (0..64).filter(|n| glass.pixel(left + n % 8, top + n / 8) == Some(Black)).count()
        };
        // The bar ends at x = 190, its grey remainder is a quarter black, and the terminal is intact.
        assert_eq!([60, 182, 190, 312].map(|x| black_in(x, 202)), [64, 64, 16, 16]);
        assert_eq!([112, 120, 172, 180].map(|y| black_in(350, y)), [0, 64, 64, 0]);
    }
}
