//! The `Panel` trait, and the traits for fast, quick and area refreshes.

use crate::controller::sequence::Sequence;
use crate::controller::{Chip, Uc81xx, Uc8151};
use crate::graphics::{Ink, Mono, Storage};
use crate::link::Controllers;
use crate::panels::limits::Limits;

/// A model of e-paper display, described by constants: its controller, size, colours and init
/// sequence.
///
/// Implement it to support your own panel. `docs/reference/own-panel.md` has examples. Inconsistent
/// values are a compile error. Any item that a later version adds will have a default.
#[doc(alias("Display", "Model"))]
pub trait Panel: Copy + 'static {
    /// The controller chip, which determines the available commands.
    type Chip: Chip;
    /// The colour type: [`Mono`] or [`TriColor`](crate::TriColor) on most chips,
    /// [`QuadColor`](crate::QuadColor) on a four-colour chip, and [`SixColor`](crate::SixColor) on
    /// a six-colour chip.
    type Color: Ink;
    /// [`OneController`](crate::panels::OneController), or
    /// [`TwoControllers`](crate::panels::TwoControllers) if one chip drives the left half and
    /// another the right half.
    type Controllers: Controllers;
    /// The array behind a frame: [`FrameBytes`](crate::panels::FrameBytes) with this panel's size.
    type Storage: Storage;

    /// The model number, such as `"GDEY0213B74"`.
    const NAME: &'static str;
    /// The width in pixels, as the controller's RAM is laid out, before any rotation.
    const WIDTH: u16;
    /// The height in pixels, as the controller's RAM is laid out, before any rotation.
    const HEIGHT: u16;
    /// The commands of a full refresh.
    const FULL: Sequence<Self::Chip>;
    /// The manufacturer's advice on refresh intervals and temperature.
    const LIMITS: Limits = Limits::CAUTIOUS;
}

/// A panel with a fast, or partial, refresh, which drives only the pixels that change. It can use
/// `update`.
///
/// On any other panel, `update` does not compile:
///
/// ```compile_fail,E0277
/// # use embedded_hal::{delay::DelayNs, digital::{InputPin, OutputPin}, spi::SpiDevice};
/// # use gooddisplay_epd::{Epd, Frame, link::ThreeWire, panels::Gdeh042z96};
/// # fn f(spi: impl SpiDevice, busy: impl InputPin, reset: impl OutputPin, delay: impl DelayNs) {
/// let mut epd = Epd::new(Gdeh042z96, ThreeWire::new(spi), busy, reset, delay);
/// epd.update(&Frame::<Gdeh042z96>::new(), &Frame::<Gdeh042z96>::new());
/// # }
/// ```
#[doc(alias("partial refresh", "PartialRefresh", "partial update"))]
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no fast (partial) refresh",
    note = "use `show` instead: only black and white panels can `update`"
)]
pub trait FastUpdate: Panel<Color = Mono> {
    /// The commands of a fast refresh.
    const UPDATE: Sequence<Self::Chip>;
}

/// A [`FastUpdate`] panel on a UC81xx-style chip. Implementing this trait also implements
/// `FastUpdate`. In generic code, use `FastUpdate` as the bound, because it covers every chip.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a UC81xx-style panel with a fast refresh",
    note = "`FastUpdate` is the bound for every panel that can `update`"
)]
pub trait FastRefresh: Panel<Color = Mono, Chip: Uc81xx> {
    /// The commands of a fast refresh.
    const FAST: Sequence<Self::Chip>;
}

#[diagnostic::do_not_recommend]
impl<P: FastRefresh> FastUpdate for P {
    const UPDATE: Sequence<P::Chip> = P::FAST;
}

/// A panel with a quick refresh, which drives every pixel with a shorter waveform than a full
/// refresh. It can use `show_quick`.
///
/// ```compile_fail,E0277
/// # use embedded_hal::{delay::DelayNs, digital::{InputPin, OutputPin}, spi::SpiDevice};
/// # use gooddisplay_epd::{Epd, TestCard, link::ThreeWire, panels::Gdey037t03};
/// # fn f(spi: impl SpiDevice, busy: impl InputPin, reset: impl OutputPin, delay: impl DelayNs) {
/// // This one has none.
/// Epd::new(Gdey037t03, ThreeWire::new(spi), busy, reset, delay).show_quick(TestCard::new());
/// # }
/// ```
#[doc(alias = "fast full refresh")]
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no quick refresh",
    note = "use `show`, which every panel has"
)]
pub trait QuickRefresh: Panel {
    /// The commands of a quick refresh.
    const QUICK: Sequence<Self::Chip>;
}

/// A panel that can run a full refresh on one area only. It can use `show_area`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot run a full refresh on an area",
    note = "only `Gdew026z39` has `show_area`; on a panel with a fast refresh, use `update_area`"
)]
pub trait AreaRefresh: Panel<Chip = Uc8151> {}
