//! The panels with a UC81xx-style chip.

use super::QUICK_5A;
use crate::sim::model::WaveformKind::{Fast, Grey, Quick};
use crate::sim::model::{Chip, Model};

pub(super) const MODELS: &[Model] = &[
    Model::GDEM1085T51,
    Model::GDEM1085Z51,
    Model::GDEW029T5D,
    Model::GDEW0213Z19,
    Model::GDEW026Z39,
    Model::GDEH029Z13,
    Model::GDEW0102I4F,
    Model::GDEW0102T4,
    Model::GDEW042T2,
    Model::GDEW042Z15,
    Model::GDEY0583T81,
    Model::GDEY075T7,
    Model::GDEW075T7,
    Model::GDEY075Z08,
    Model::GDEQ031T10,
    Model::GDEY037T03,
];

impl Model {
    /// 10.85", black and white.
    pub const GDEM1085T51: Self = Self::new("gdem1085t51", Chip::Jd79686, 1360, 480)
        .with_two_controllers()
        .with_full_refresh_ms(4_000);
    /// 10.85", black, white and red.
    pub const GDEM1085Z51: Self = Self::new("gdem1085z51", Chip::Jd79686, 1360, 480)
        .with_red()
        .with_two_controllers()
        .with_full_refresh_ms(20_000);
    /// 2.9", black and white.
    pub const GDEW029T5D: Self =
        Self::new("gdew029t5d", Chip::Uc8151, 128, 296).with_full_refresh_ms(3_500);
    /// 2.13", black, white and red.
    pub const GDEW0213Z19: Self =
        Self::new("gdew0213z19", Chip::Uc8151, 104, 212).with_red().with_full_refresh_ms(17_000);
    /// 2.6", black, white and red.
    pub const GDEW026Z39: Self =
        Self::new("gdew026z39", Chip::Uc8151, 152, 296).with_red().with_full_refresh_ms(12_000);
    /// 2.9", black, white and red.
    pub const GDEH029Z13: Self =
        Self::new("gdeh029z13", Chip::Uc8151, 128, 296).with_red().with_full_refresh_ms(18_000);
    /// 1.02", black and white.
    pub const GDEW0102I4F: Self =
        Self::new("gdew0102i4f", Chip::Uc8175, 80, 128).with_full_refresh_ms(4_800);
    /// 1.02", black and white.
    pub const GDEW0102T4: Self =
        Self::new("gdew0102t4", Chip::Uc8175, 80, 128).with_full_refresh_ms(3_600);
    /// 4.2", black and white.
    pub const GDEW042T2: Self = Self::new("gdew042t2", Chip::Uc8176, 400, 300);
    /// 4.2", black, white and red.
    pub const GDEW042Z15: Self =
        Self::new("gdew042z15", Chip::Uc8176, 400, 300).with_red().with_full_refresh_ms(16_000);
    /// 5.83", black and white.
    pub const GDEY0583T81: Self = Self::new("gdey0583t81", Chip::Uc8179, 648, 480)
        .with_waveforms(&[(0x5a, Quick), (0x6e, Fast), (0x5f, Grey)])
        .with_fast_refresh_ms(500);
    /// 7.5", black and white.
    pub const GDEY075T7: Self = Self::new("gdey075t7", Chip::Uc8179, 800, 480)
        .with_waveforms(&[(0x5a, Quick), (0x6e, Fast), (0x5f, Grey)])
        .with_fast_refresh_ms(450);
    /// 7.5", black and white.
    pub const GDEW075T7: Self =
        Self::new("gdew075t7", Chip::Uc8179, 800, 480).with_full_refresh_ms(4_200);
    /// 7.5", black, white and red.
    pub const GDEY075Z08: Self = Self::new("gdey075z08", Chip::Uc8179, 800, 480)
        .with_red()
        .with_waveforms(QUICK_5A)
        .with_full_refresh_ms(27_000);
    /// 3.1", black and white.
    pub const GDEQ031T10: Self = Self::new("gdeq031t10", Chip::Uc8253, 240, 320)
        .with_waveforms(&[(0x5a, Quick), (0x79, Fast)])
        .with_fast_refresh_ms(700);
    /// 3.7", black and white.
    pub const GDEY037T03: Self = Self::new("gdey037t03", Chip::Uc8253, 240, 416)
        .with_waveforms(&[(0x6e, Fast)])
        .with_fast_refresh_ms(350);
}
