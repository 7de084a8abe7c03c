//! The six-colour panels.

use crate::sim::model::{Chip, Model};

pub(super) const MODELS: &[Model] = &[Model::GDEP040E01, Model::GDEP073E01];

impl Model {
    /// 4", six colours.
    pub const GDEP040E01: Self =
        Self::new("gdep040e01", Chip::Spectra6, 400, 600).with_booster_after_power_on();
    /// 7.3", six colours.
    pub const GDEP073E01: Self =
        Self::new("gdep073e01", Chip::Spectra6, 800, 480).with_full_refresh_ms(12_500);
}
