//! Panels that can show four shades of grey.

use core::convert::Infallible;
use core::marker::PhantomData;

use super::panel::Panel;
use crate::controller::sequence::Sequence;
use crate::graphics::{Mono, Shade, Storage};
use crate::panels::limits::Limits;

/// A black and white panel that also has a waveform for four shades of grey. It can use
/// `show_grey`.
#[doc(alias("GrayRefresh", "grayscale", "greyscale"))]
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot show shades of grey",
    label = "this panel has no grey waveform",
    note = "on any panel, you can draw greys as dot patterns with `Dither` or `Photo`, and then call `show`"
)]
pub trait GreyRefresh: Panel<Color = Mono> {
    /// The commands of a refresh in four shades.
    const GREY: Sequence<Self::Chip>;
    /// Whether the grey waveform treats set bits as white. In a frame, set bits are ink.
    const GREY_IS_INVERTED: bool = false;
    /// Whether the grey waveform expects the two planes in the opposite order. Set this if light
    /// grey and dark grey come out swapped.
    const GREY_IS_SWAPPED: bool = false;
}

/// The panel `P` in four shades of grey. It is the panel type of the pictures that `show_grey`
/// takes.
///
/// Use it in place of the panel in a picture's type: `Frame<Grey<P>>`, `Bands<Grey<P>, _>` or
/// `Source<Grey<P>>`. The colour type is then [`Shade`], and a frame takes twice as many bytes as a
/// black and white one.
///
/// `Grey` is only a type, and has no values. Create the driver for `P` itself. That driver shows
/// both grey pictures and black and white ones.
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
/// Using it with a panel that has no grey waveform is a compile error:
///
/// ```compile_fail,E0277
/// # use gooddisplay_epd::{Frame, Grey, panels::Gdew0102i4f};
/// fn draw(photo: &mut Frame<Grey<Gdew0102i4f>>) {}
/// ```
#[doc(alias("Gray", "4gray"))]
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
