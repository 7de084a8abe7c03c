//! Whether a driver has options. One without them contains no code for them.

use super::options::Options;
use crate::controller::{Mode, NoOverrides, OptionOverrides, Overrides};
use crate::panels::Panel;
use crate::sealed::Sealed;

/// The default options, as a type. They are constants, so they cost no flash or RAM.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Defaults;

/// The type of a driver's options: [`Defaults`] or [`Options`].
pub trait Settings<P: Panel>: Sealed {
    #[doc(hidden)]
    type Overrides: Overrides<P::Chip>
    where
        Self: Sized;

    /// Whether standby or memory can ever be on.
    #[doc(hidden)]
    fn may_keep_ram() -> bool
    where
        Self: Sized;

    #[doc(hidden)]
    fn get(&self) -> Options<P>;

    #[doc(hidden)]
    fn overrides(&self, mode: &'static Mode<P::Chip>) -> Self::Overrides
    where
        Self: Sized;

    /// Leaves the mode's commands as the profile has them, whatever the options are.
    #[doc(hidden)]
    fn without_changes(mode: &'static Mode<P::Chip>) -> Self::Overrides
    where
        Self: Sized;
}

impl Sealed for Defaults {}
impl<P: Panel> Settings<P> for Defaults {
    type Overrides = NoOverrides;

    fn may_keep_ram() -> bool {
        false
    }

    fn get(&self) -> Options<P> {
        Options::new()
    }

    fn overrides(&self, _: &'static Mode<P::Chip>) -> NoOverrides {
        NoOverrides
    }

    fn without_changes(_: &'static Mode<P::Chip>) -> NoOverrides {
        NoOverrides
    }
}

impl<P: Panel> Sealed for Options<P> {}
impl<P: Panel> Settings<P> for Options<P> {
    type Overrides = OptionOverrides<P::Chip>;

    fn may_keep_ram() -> bool {
        true
    }

    fn get(&self) -> Self {
        *self
    }

    fn overrides(&self, mode: &'static Mode<P::Chip>) -> Self::Overrides {
        self.overrides_for(mode)
    }

    fn without_changes(mode: &'static Mode<P::Chip>) -> Self::Overrides {
        Options::<P>::new().overrides(mode)
    }
}
