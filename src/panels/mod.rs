//! The five panels, and the traits for describing another.

mod gdeh042z96;
mod gdem1085;
mod gdem1085t51;
mod gdem1085z51;
mod gdew0102i4f;
mod gdew026z39;
mod grey;

pub use crate::controller::sequence::Sequence;
pub use gdeh042z96::Gdeh042z96;
pub use gdem1085t51::Gdem1085t51;
pub use gdem1085z51::Gdem1085z51;
pub use gdew026z39::Gdew026z39;
pub use gdew0102i4f::Gdew0102i4f;
pub use grey::{Grey, GreyRefresh};

use crate::Limits;
use crate::controller::{Chip, Uc81xx, Uc8151};
pub use crate::graphics::{FrameBytes, Storage};
use crate::graphics::{Ink, Mono};
pub use crate::link::{Controllers, OneController, TwoControllers};

/// A panel model, as constant data.
///
/// Implement it for a panel of your own; `docs/own-panel.md` has an example for each family. Values
/// that disagree are a compile error. Items added later will have defaults.
pub trait Panel: Copy + 'static {
    /// The controller chip, which decides the commands.
    type Chip: Chip;
    /// [`Mono`] or [`TriColor`](crate::TriColor).
    type Color: Ink;
    /// [`OneController`], or [`TwoControllers`] that drive the left and the right half.
    type Controllers: Controllers;
    /// [`FrameBytes`] of this panel's size.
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
    note = "use `show`; only Gdem1085t51 and Gdew0102i4f can `update`"
)]
pub trait FastRefresh: Panel<Color = Mono, Chip: Uc81xx> {
    /// The commands of a fast refresh.
    const FAST: Sequence<Self::Chip>;
}

/// A panel that can run its full waveform on an area alone.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot run a full refresh on an area",
    note = "only Gdew026z39 can; panels with a fast refresh have `update_area`"
)]
pub trait AreaRefresh: Panel<Chip = Uc8151> {}
