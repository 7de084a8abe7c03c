//! The panels with an SSD16xx chip.

use super::QUICK_5A;
use crate::sim::model::WaveformKind::{self, Grey, Quick};
use crate::sim::model::{Chip, Model};

const QUICK_64_AND_GREY: &[(u8, WaveformKind)] = &[(0x64, Quick), (0x5a, Grey)];

pub(super) const MODELS: &[Model] = &[
    Model::GDEH042Z96,
    Model::GDEM0397T81P,
    Model::GDEQ0426T82,
    Model::GDEM133T91,
    Model::GDEY0213B74,
    Model::DEPG0213BN,
    Model::GDEY0266T90,
    Model::GDEY027T91,
    Model::GDEY029T94,
    Model::GDEM029T94,
    Model::GDEY0213Z98,
    Model::GDEY0266Z90,
    Model::GDEY029Z95,
    Model::GDEY0154D67,
    Model::GDEM0154Z90,
    Model::GDEY042T81,
    Model::GDEY042Z98,
];

impl Model {
    /// 4.2", black, white and red.
    pub const GDEH042Z96: Self =
        Self::new("gdeh042z96", Chip::Ssd1619a, 400, 300).with_red().with_full_refresh_ms(15_000);
    /// 3.97", black and white.
    pub const GDEM0397T81P: Self = Self::new("gdem0397t81p", Chip::Ssd1677, 800, 480)
        .with_waveforms(&[(0x6a, Quick), (0x5a, Grey)])
        .with_fast_refresh_ms(400)
        .with_reversed_gates();
    /// 4.26", black and white.
    pub const GDEQ0426T82: Self = Self::new("gdeq0426t82", Chip::Ssd1677, 800, 480)
        .with_waveforms(QUICK_5A)
        .with_fast_refresh_ms(600)
        .with_reversed_gates();
    /// 13.3", black and white.
    pub const GDEM133T91: Self = Self::new("gdem133t91", Chip::Ssd1677, 960, 680)
        .with_full_refresh_ms(4_500)
        .with_fast_refresh_ms(600);
    /// 2.13", black and white.
    pub const GDEY0213B74: Self = Self::new("gdey0213b74", Chip::Ssd1680, 122, 250)
        .with_waveforms(QUICK_64_AND_GREY)
        .with_fast_refresh_ms(500);
    /// 2.13", black and white.
    pub const DEPG0213BN: Self = Self::new("depg0213bn", Chip::Ssd1680, 122, 250)
        .with_first_source(8)
        .with_gates(296)
        .without_fast_waveform()
        .with_full_refresh_ms(4_100);
    /// 2.66", black and white.
    pub const GDEY0266T90: Self = Self::new("gdey0266t90", Chip::Ssd1680, 152, 296)
        .with_waveforms(QUICK_64_AND_GREY)
        .with_fast_refresh_ms(500);
    /// 2.7", black and white.
    pub const GDEY027T91: Self = Self::new("gdey027t91", Chip::Ssd1680, 176, 264)
        .with_waveforms(QUICK_64_AND_GREY)
        .with_fast_refresh_ms(500);
    /// 2.9", black and white.
    pub const GDEY029T94: Self = Self::new("gdey029t94", Chip::Ssd1680, 128, 296)
        .with_waveforms(QUICK_64_AND_GREY)
        .with_fast_refresh_ms(400);
    /// 2.9", black and white.
    pub const GDEM029T94: Self = Self::new("gdem029t94", Chip::Ssd1680, 128, 296)
        .with_first_source(8)
        .without_fast_waveform()
        .with_full_refresh_ms(4_100);
    /// 2.13", black, white and red.
    pub const GDEY0213Z98: Self = Self::new("gdey0213z98", Chip::Ssd1680, 122, 250)
        .with_red()
        .with_waveforms(QUICK_5A)
        .with_full_refresh_ms(15_000);
    /// 2.66", black, white and red.
    pub const GDEY0266Z90: Self = Self::new("gdey0266z90", Chip::Ssd1680, 152, 296)
        .with_red()
        .with_waveforms(QUICK_5A)
        .with_full_refresh_ms(18_000);
    /// 2.9", black, white and red.
    pub const GDEY029Z95: Self = Self::new("gdey029z95", Chip::Ssd1680, 128, 296)
        .with_red()
        .with_waveforms(QUICK_5A)
        .with_full_refresh_ms(27_000);
    /// 1.54", black and white.
    pub const GDEY0154D67: Self = Self::new("gdey0154d67", Chip::Ssd1681, 200, 200)
        .with_waveforms(QUICK_64_AND_GREY)
        .with_fast_refresh_ms(500);
    /// 1.54", black, white and red.
    pub const GDEM0154Z90: Self =
        Self::new("gdem0154z90", Chip::Ssd1681, 200, 200).with_red().with_full_refresh_ms(14_000);
    /// 4.2", black and white.
    pub const GDEY042T81: Self = Self::new("gdey042t81", Chip::Ssd1683, 400, 300)
        .with_waveforms(&[(0x6e, Quick), (0x5a, Grey)])
        .with_fast_refresh_ms(400)
        .with_inverted_grey();
    /// 4.2", black, white and red.
    pub const GDEY042Z98: Self = Self::new("gdey042z98", Chip::Ssd1683, 400, 300)
        .with_red()
        .with_waveforms(QUICK_5A)
        .with_full_refresh_ms(25_000);
}
