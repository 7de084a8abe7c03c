//! Photos, by error diffusion towards the colours that a panel really shows.
//!
//! A pixel passes through these files in order:
//!
//! 1. `srgb` turns its sRGB numbers into amounts of light.
//! 2. `greys` (for black and white, and shades) or `colors` chooses its ink. `colors` first splits
//!    the colour into `shares` of the inks, with the help of `hues`.
//! 3. `diffusion` passes the error of that choice on to the pixels that follow.
//!
//! `palette` describes the inks, and the numbers that the second step needs are derived from it.

mod colors;
mod diffusion;
mod greys;
mod hues;
mod palette;
mod shares;
mod short_buffer;
mod srgb;
mod surroundings;

use core::convert::Infallible;

use embedded_graphics_core::pixelcolor::Rgb888;
use embedded_graphics_core::prelude::{DrawTarget, Point, Size};
use embedded_graphics_core::primitives::Rectangle;

pub use self::palette::Palette;
pub use self::short_buffer::ShortBuffer;
use crate::graphics::Ink;

/// Draws a photo row by row, by error diffusion towards the colours that the panel really shows.
///
/// `C` is the panel's colour type. `Photo` allocates nothing and uses only integers. It keeps one row
/// of errors in a buffer of yours.
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
/// use gooddisplay_epd::{Frame, Photo, TriColor, panels::Gdeh042z96};
///
/// let mut frame = Frame::<Gdeh042z96>::new();
/// let mut errors = [0; Photo::<TriColor>::buffer_len(400)];
/// let mut photo = Photo::new(&mut errors);
/// for y in 0..256 {
///     let row = [Rgb888::new(220, y as u8, y as u8); 400];
///     photo.draw_row(&mut frame, Point::new(0, y), &row)?;
/// }
/// # Ok::<(), gooddisplay_epd::ShortBuffer>(())
/// ```
///
/// White, black, colours that are nearly white or black, and the strong colours of logos come out
/// solid. Greys get no coloured dots.
///
/// # Frames and pages, but not bands
///
/// A pixel's ink depends on the rows before it, so give each row once, in order, and make a new
/// `Photo` for each picture.
///
/// - On a [`Frame`](crate::Frame), the rows may run from the top or from the bottom.
/// - On [`Pages`](crate::Pages), use one `Photo` for all pages, and give it the rows of each page's
///   [`area`](crate::Band::area). The result is the same as on a frame. The second pass of
///   [`update_pages`](crate::Epd::update_pages) needs a new `Photo`.
/// - [`Bands`](crate::Bands) draw the same rows several times, so use [`Dither`](crate::Dither) there.
#[doc(alias("dithering", "error diffusion", "Floyd-Steinberg"))]
#[derive(Debug)]
pub struct Photo<'a, C> {
    errors: &'a mut [i16],
    palette: Palette<C>,
    /// The number of rows drawn so far. It wraps.
    row_number: u16,
}

impl<'a, C: Ink> Photo<'a, C> {
    /// The length of the buffer that rows of `width` pixels need.
    ///
    /// A pixel takes 2 entries in black and white or four shades, and otherwise one for each ink.
    #[must_use]
    pub const fn buffer_len(width: usize) -> usize {
        width.saturating_mul(diffusion::column_len::<C>())
    }

    /// Starts a picture, with the [default palette](Palette::DEFAULT).
    ///
    /// `errors` needs [`buffer_len`](Self::buffer_len) entries. Their values do not matter.
    #[must_use]
    pub fn new(errors: &'a mut [i16]) -> Self {
        errors.fill(0);
        Self { errors, palette: Palette::DEFAULT, row_number: 0 }
    }

    /// Uses your own description of the panel's inks.
    #[must_use]
    pub fn with_palette(self, palette: Palette<C>) -> Self {
        Self { palette, ..self }
    }

    /// Draws the picture's next row, with its left end at `start`.
    ///
    /// Pixels outside the target are clipped. They still need their place in the buffer.
    ///
    /// # Errors
    ///
    /// Returns [`ShortBuffer`] if the buffer is too short for this row. Nothing has changed then.
    pub fn draw_row<T, P>(
        &mut self,
        target: &mut T,
        start: Point,
        row: &[P],
    ) -> Result<(), ShortBuffer>
    where
        T: DrawTarget<Color = C, Error = Infallible>,
        P: Copy + Into<Rgb888>,
    {
        let (needed, found) = (Self::buffer_len(row.len()), self.errors.len());
        let columns = self.errors.get_mut(..needed).ok_or(ShortBuffer { needed, found })?;
        diffusion::choose_inks(&self.palette, columns, row, self.row_number);
        self.row_number = self.row_number.wrapping_add(1);

        let size = Size::new(row.len().try_into().unwrap_or(u32::MAX), 1);
        let Ok(()) = target.fill_contiguous(&Rectangle::new(start, size), diffusion::inks(columns));
        Ok(())
    }
}
