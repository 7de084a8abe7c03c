//! Panels that can show four shades of grey.

use core::convert::Infallible;
use core::marker::PhantomData;

use super::panel::Panel;
use crate::controller::sequence::Sequence;
use crate::graphics::{Mono, Shade, Storage};
use crate::panels::limits::Limits;

/// A black and white panel with a waveform for four shades of grey.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot show shades of grey",
    label = "this panel has no grey waveform",
    note = "`Dither` draws greys as patterns of ink on any panel; `show` the result"
)]
pub trait GreyRefresh: Panel<Color = Mono> {
    /// The commands of a refresh in four shades.
    const GREY: Sequence<Self::Chip>;
    /// Whether the grey waveform takes set bits as white, where a packed frame has them
    /// as ink.
    const GREY_IS_INVERTED: bool = false;
    /// Whether the waveform takes the two planes the other way round, so that light and dark would
    /// come out swapped without this.
    const GREY_IS_SWAPPED: bool = false;
}

/// The panel `P` in four shades, for the pictures that `show_grey` takes.
///
/// It stands wherever a panel does in a picture's type: `Frame<Grey<P>>`, `Bands<Grey<P>, _>` and
/// `Source<Grey<P>>`. Their colour is [`Shade`], and a frame takes twice the bytes of a black and
/// white one.
///
/// It is only a type, and has no values. Make the driver for `P` itself, which then shows both grey
/// pictures and black and white ones.
///
/// ```
/// use embedded_graphics::prelude::*;
/// use gooddisplay_epd::{Frame, Grey, Shade, panels::Gdey042t81};
///
/// let mut photo = Frame::<Grey<Gdey042t81>>::new();
/// let Ok(()) = photo.clear(Shade::Light);
/// assert_eq!(photo.as_bytes().len(), 30_000);
/// ```
///
/// A panel without a grey waveform is a compile error:
///
/// ```compile_fail,E0277
/// # use gooddisplay_epd::{Frame, Grey, panels::Gdew0102i4f};
/// fn draw(photo: &mut Frame<Grey<Gdew0102i4f>>) {}
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Grey<P> {
    never: Infallible,
    panel: PhantomData<P>,
}

impl<P: GreyRefresh> Panel for Grey<P> {
    type Chip = P::Chip;
    type Color = Shade;
    type Controllers = P::Controllers;
    type Storage = <P::Storage as Storage>::TwoPlanes;

    const NAME: &'static str = P::NAME;
    const WIDTH: u16 = P::WIDTH;
    const HEIGHT: u16 = P::HEIGHT;
    const FULL: Sequence<P::Chip> = P::GREY;
    const LIMITS: Limits = P::LIMITS;
}
