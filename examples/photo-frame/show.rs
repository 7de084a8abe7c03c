//! The firmware's part of the photo frame. It needs neither `std` nor a framebuffer.

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_hal::delay::DelayNs;
use gooddisplay_epd::link::{Link, OneController};
use gooddisplay_epd::panels::Gdep073e01;
use gooddisplay_epd::{BusyLine, Epd, Error, Page, Panel, Photo, ResetLine, Rotation, SixColor};

pub const WIDTH: usize = Gdep073e01::WIDTH as usize;
pub type Row = [Rgb888; WIDTH];

/// Shows a picture that arrives from top to bottom. `receive` fills in the row with the given number.
///
/// If `receive` fails, the panel keeps its old picture. Either way it ends in deep sleep.
pub fn show<L: Link<Controllers = OneController>, E: From<Error<L::Error>>>(
    epd: &mut Epd<Gdep073e01, L, impl BusyLine, impl ResetLine, impl DelayNs>,
    receive: impl FnMut(i32, &mut Row) -> Result<(), E>,
) -> Result<(), E> {
    // Leaving the page loop early keeps the controller in standby. If `sleep` fails too, the first
    // error is the more useful one to report.
    draw(epd, receive).inspect_err(|_| _ = epd.sleep())
}

fn draw<L: Link<Controllers = OneController>, E: From<Error<L::Error>>>(
    epd: &mut Epd<Gdep073e01, L, impl BusyLine, impl ResetLine, impl DelayNs>,
    mut receive: impl FnMut(i32, &mut Row) -> Result<(), E>,
) -> Result<(), E> {
    let mut row = [Rgb888::BLACK; WIDTH];
    let mut errors = [0; Photo::<SixColor>::buffer_len(WIDTH)];
    let mut scratch = [0; Page::<Gdep073e01>::min_scratch(Rotation::Deg0)];

    // One `Photo` serves all pages, since it carries the errors from each page into the next.
    let mut photo = Photo::new(&mut errors);
    let mut pages = epd.show_pages(&mut scratch, Rotation::Deg0);
    while let Some(page) = pages.next_page()? {
        for y in page.area().rows() {
            receive(y, &mut row)?;
            photo.draw_row(page, Point::new(0, y), &row).map_err(Error::from)?;
        }
    }
    Ok(())
}
