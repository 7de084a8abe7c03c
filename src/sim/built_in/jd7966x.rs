//! The panels with four inks.

use super::QUICK_5A;
use crate::sim::model::WaveformKind::Quick;
use crate::sim::model::{Chip, Model};

pub(super) const MODELS: &[Model] = &[
    Model::GDEM0154F51H,
    Model::GDEY0213F51,
    Model::GDEY0266F51H,
    Model::GDEY029F51H,
    Model::GDEM042F52,
    Model::GDEM075F52,
];

impl Model {
    /// 1.54", black, white, red and yellow.
    pub const GDEM0154F51H: Self =
        Self::new("gdem0154f51h", Chip::Jd7966x, 200, 200).with_waveforms(&[(0x5d, Quick)]);
    /// 2.13", black, white, red and yellow.
    pub const GDEY0213F51: Self = Self::new("gdey0213f51", Chip::Jd7966x, 122, 250);
    /// 2.66", black, white, red and yellow.
    pub const GDEY0266F51H: Self = Self::new("gdey0266f51h", Chip::Jd7966x, 184, 360);
    /// 2.9", black, white, red and yellow.
    pub const GDEY029F51H: Self = Self::new("gdey029f51h", Chip::Jd7966x, 168, 384);
    /// 4.2", black, white, red and yellow.
    pub const GDEM042F52: Self =
        Self::new("gdem042f52", Chip::Jd7966x, 400, 300).with_waveforms(QUICK_5A);
    /// 7.5", black, white, red and yellow.
    pub const GDEM075F52: Self =
        Self::new("gdem075f52", Chip::Jd7966x, 800, 480).with_waveforms(QUICK_5A);
}
