//! What a profile says about its panel.

use crate::controller::sequence::Sequence;
use crate::controller::{Chip, Uc81xx, Uc8151};
use crate::graphics::{Ink, Mono, Storage};
use crate::link::Controllers;
use crate::panels::limits::Limits;

/// A panel model, as constant data.
///
/// Implement it for a panel of your own; `docs/reference/own-panel.md` has examples. Values that
/// disagree are a compile error. Items added later will have defaults.
pub trait Panel: Copy + 'static {
    /// The controller chip, which decides the commands.
    type Chip: Chip;
    /// [`Mono`] or [`TriColor`](crate::TriColor), or [`QuadColor`](crate::QuadColor) on a four-colour chip.
    type Color: Ink;
    /// [`OneController`](crate::panels::OneController), or [`TwoControllers`](crate::panels::TwoControllers) that
    /// drive the left and the right half.
    type Controllers: Controllers;
    /// [`FrameBytes`](crate::panels::FrameBytes) of this panel's size.
    type Storage: Storage;

    /// The model's name.
    const NAME: &'static str;
    /// Pixels across, in the RAM's layout.
    const WIDTH: u16;
    /// Pixels down, in the RAM's layout.
    const HEIGHT: u16;
    /// The commands of a full refresh.
    const FULL: Sequence<Self::Chip>;
    /// The maker's advice on care.
    const LIMITS: Limits = Limits::CAUTIOUS;
}

/// A panel with a waveform that drives only the pixels that change.
///
/// On a panel without one, `update` does not compile:
///
/// ```compile_fail,E0277
/// # use embedded_hal::{delay::DelayNs, digital::{InputPin, OutputPin}, spi::SpiDevice};
/// # use gooddisplay_epd::{Epd, Frame, link::ThreeWire, panels::Gdeh042z96};
/// # fn f(spi: impl SpiDevice, busy: impl InputPin, reset: impl OutputPin, delay: impl DelayNs) {
/// let mut epd = Epd::new(Gdeh042z96, ThreeWire::new(spi), busy, reset, delay);
/// epd.update(&Frame::<Gdeh042z96>::new(), &Frame::<Gdeh042z96>::new());
/// # }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no fast refresh",
    note = "use `show`; the black and white panels can `update`, and those in colour cannot"
)]
pub trait FastUpdate: Panel<Color = Mono> {
    /// The commands of a fast refresh.
    const UPDATE: Sequence<Self::Chip>;
}

/// A [`FastUpdate`] panel on a UC81xx-style chip. Generic code that serves any chip asks for
/// `FastUpdate`, which this implies.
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

/// A panel with a shorter waveform that drives every pixel, for `show_quick`.
///
/// ```compile_fail,E0277
/// # use embedded_hal::{delay::DelayNs, digital::{InputPin, OutputPin}, spi::SpiDevice};
/// # use gooddisplay_epd::{Epd, TestCard, link::ThreeWire, panels::Gdey037t03};
/// # fn f(spi: impl SpiDevice, busy: impl InputPin, reset: impl OutputPin, delay: impl DelayNs) {
/// // This one has none.
/// Epd::new(Gdey037t03, ThreeWire::new(spi), busy, reset, delay).show_quick(TestCard::new());
/// # }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no quick refresh",
    note = "use `show`, which every panel has"
)]
pub trait QuickRefresh: Panel {
    /// The commands of a quick refresh.
    const QUICK: Sequence<Self::Chip>;
}

/// A panel that can run its full waveform on an area alone.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot run a full refresh on an area",
    note = "only Gdew026z39 can; panels with a fast refresh have `update_area`"
)]
pub trait AreaRefresh: Panel<Chip = Uc8151> {}
