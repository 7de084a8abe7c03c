//! The built-in models, one for each panel that the crate supports.

mod jd7966x;
mod spectra6;
mod ssd16xx;
mod uc81xx;

use super::model::{Model, WaveformKind};

const QUICK_5A: &[(u8, WaveformKind)] = &[(0x5a, WaveformKind::Quick)];

impl Model {
    /// Finds a built-in model by name, such as a panel's [`NAME`](crate::Panel::NAME). Letter case
    /// is ignored.
    #[must_use]
    pub fn named(name: &str) -> Option<Self> {
        Self::built_in().find(|model| model.name.eq_ignore_ascii_case(name))
    }

    pub(super) fn built_in() -> impl Iterator<Item = Self> {
        [uc81xx::MODELS, ssd16xx::MODELS, jd7966x::MODELS, spectra6::MODELS]
            .into_iter()
            .flatten()
            .copied()
    }
}
