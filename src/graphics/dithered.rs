//! A frame that accepts grey or RGB colours and dithers them.

use core::convert::Infallible;
use core::fmt;
use core::marker::PhantomData;

use embedded_graphics_core::pixelcolor::{PixelColor, Rgb888};
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Size};
use embedded_graphics_core::primitives::Rectangle;

use super::dither::Dither;
use super::frame::Frame;
use crate::panels::Panel;

/// A [`Frame`] that accepts the colour type `C`, and dithers it as [`Dither`] does.
///
/// Unlike `Dither`, it owns the frame. Use it with libraries that need a `'static` draw target in
/// their own colour type, such as `mousefood` for Ratatui. Create one with
/// [`Frame::into_dithered`].
#[derive(Clone)]
pub struct DitheredFrame<P: Panel, C, S = <P as Panel>::Storage> {
    frame: Frame<P, S>,
    color: PhantomData<C>,
}

impl<P: Panel, S> Frame<P, S> {
    /// Converts the frame to a draw target for the colour type `C`. The picture and the rotation
    /// are kept.
    ///
    /// ```
    /// use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
    /// use gooddisplay_epd::{Frame, TriColor, panels::Gdew026z39};
    ///
    /// let mut screen = Frame::<Gdew026z39>::new().into_dithered::<Rgb888>();
    /// let Ok(()) = screen.clear(Rgb888::RED);
    /// assert_eq!(screen.frame().pixel(Point::zero()), Some(TriColor::Red));
    /// // Then `epd.show(screen.frame())`.
    /// ```
    #[must_use]
    pub const fn into_dithered<C: PixelColor + Into<Rgb888>>(self) -> DitheredFrame<P, C, S> {
        DitheredFrame { frame: self, color: PhantomData }
    }
}

impl<P: Panel, C, S> DitheredFrame<P, C, S> {
    /// Borrows the frame, so that you can pass it to the driver.
    #[must_use]
    pub const fn frame(&self) -> &Frame<P, S> {
        &self.frame
    }

    /// Borrows the frame mutably, so that you can rotate it or draw in the panel's own colours.
    #[must_use]
    pub const fn frame_mut(&mut self) -> &mut Frame<P, S> {
        &mut self.frame
    }

    /// Returns the frame.
    #[must_use]
    pub fn into_frame(self) -> Frame<P, S> {
        self.frame
    }
}

impl<P: Panel, C, S> OriginDimensions for DitheredFrame<P, C, S> {
    fn size(&self) -> Size {
        self.frame.size()
    }
}

impl<P: Panel, C: PixelColor + Into<Rgb888>, S: AsRef<[u8]> + AsMut<[u8]>> DrawTarget
    for DitheredFrame<P, C, S>
{
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        Dither::new(&mut self.frame).draw_iter(pixels)
    }

    fn fill_contiguous<I: IntoIterator<Item = C>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        Dither::new(&mut self.frame).fill_contiguous(area, colors)
    }

    fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), Infallible> {
        Dither::new(&mut self.frame).fill_solid(area, color)
    }
}

impl<P: Panel, C, S> fmt::Debug for DitheredFrame<P, C, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("DitheredFrame").field(&self.frame).finish()
    }
}
