//! The panels that the simulator knows by name.

use super::model::WaveformKind::{self, Fast, Grey, Quick};
use super::model::{Chip, Model};

const QUICK_5A: &[(u8, WaveformKind)] = &[(0x5a, Quick)];
const QUICK_64_AND_GREY: &[(u8, WaveformKind)] = &[(0x64, Quick), (0x5a, Grey)];

impl Model {
    /// 10.85", black, white and red.
    pub const GDEM1085Z51: Self = Self::new("gdem1085z51", Chip::Jd79686, 1360, 480)
        .with_red()
        .with_two_controllers()
        .taking_ms(20_000);
    /// 10.85", black and white.
    pub const GDEM1085T51: Self =
        Self::new("gdem1085t51", Chip::Jd79686, 1360, 480).with_two_controllers().taking_ms(4_000);
    /// 2.6", black, white and red.
    pub const GDEW026Z39: Self =
        Self::new("gdew026z39", Chip::Uc8151, 152, 296).with_red().taking_ms(12_000);
    /// 1.02", black and white.
    pub const GDEW0102I4F: Self = Self::new("gdew0102i4f", Chip::Uc8175, 80, 128).taking_ms(4_800);
    /// 4.2", black, white and red.
    pub const GDEH042Z96: Self =
        Self::new("gdeh042z96", Chip::Ssd1619a, 400, 300).with_red().taking_ms(15_000);
    /// 1.54", black and white.
    pub const GDEY0154D67: Self = Self::new("gdey0154d67", Chip::Ssd1681, 200, 200)
        .with_waveforms(QUICK_64_AND_GREY)
        .fast_in_ms(500);
    /// 2.13", black and white.
    pub const GDEY0213B74: Self = Self::new("gdey0213b74", Chip::Ssd1680, 122, 250)
        .with_waveforms(QUICK_64_AND_GREY)
        .fast_in_ms(500);
    /// 2.66", black and white.
    pub const GDEY0266T90: Self = Self::new("gdey0266t90", Chip::Ssd1680, 152, 296)
        .with_waveforms(QUICK_64_AND_GREY)
        .fast_in_ms(500);
    /// 2.7", black and white.
    pub const GDEY027T91: Self = Self::new("gdey027t91", Chip::Ssd1680, 176, 264)
        .with_waveforms(QUICK_64_AND_GREY)
        .fast_in_ms(500);
    /// 2.9", black and white.
    pub const GDEY029T94: Self = Self::new("gdey029t94", Chip::Ssd1680, 128, 296)
        .with_waveforms(QUICK_64_AND_GREY)
        .fast_in_ms(400);
    /// 4.2", black and white.
    pub const GDEY042T81: Self = Self::new("gdey042t81", Chip::Ssd1683, 400, 300)
        .with_waveforms(&[(0x6e, Quick), (0x5a, Grey)])
        .fast_in_ms(400)
        .with_inverted_grey();
    /// 3.97", black and white.
    pub const GDEM0397T81P: Self = Self::new("gdem0397t81p", Chip::Ssd1677, 800, 480)
        .with_waveforms(&[(0x6a, Quick), (0x5a, Grey)])
        .fast_in_ms(400)
        .with_reversed_gates();
    /// 4.26", black and white.
    pub const GDEQ0426T82: Self = Self::new("gdeq0426t82", Chip::Ssd1677, 800, 480)
        .with_waveforms(QUICK_5A)
        .fast_in_ms(600)
        .with_reversed_gates();
    /// 1.02", black and white.
    pub const GDEW0102T4: Self = Self::new("gdew0102t4", Chip::Uc8175, 80, 128).taking_ms(3_600);
    /// 3.1", black and white.
    pub const GDEQ031T10: Self = Self::new("gdeq031t10", Chip::Uc8253, 240, 320)
        .with_waveforms(&[(0x5a, Quick), (0x79, Fast)])
        .fast_in_ms(700);
    /// 3.7", black and white.
    pub const GDEY037T03: Self = Self::new("gdey037t03", Chip::Uc8253, 240, 416)
        .with_waveforms(&[(0x6e, Fast)])
        .fast_in_ms(350);
    /// 7.5", black and white.
    pub const GDEY075T7: Self = Self::new("gdey075t7", Chip::Uc8179, 800, 480)
        .with_waveforms(&[(0x5a, Quick), (0x6e, Fast), (0x5f, Grey)])
        .fast_in_ms(450);
    /// 1.54", black, white and red.
    pub const GDEM0154Z90: Self =
        Self::new("gdem0154z90", Chip::Ssd1681, 200, 200).with_red().taking_ms(14_000);
    /// 2.13", black, white and red.
    pub const GDEY0213Z98: Self = Self::new("gdey0213z98", Chip::Ssd1680, 122, 250)
        .with_red()
        .with_waveforms(QUICK_5A)
        .taking_ms(15_000);
    /// 2.66", black, white and red.
    pub const GDEY0266Z90: Self = Self::new("gdey0266z90", Chip::Ssd1680, 152, 296)
        .with_red()
        .with_waveforms(QUICK_5A)
        .taking_ms(18_000);
    /// 2.9", black, white and red.
    pub const GDEY029Z95: Self = Self::new("gdey029z95", Chip::Ssd1680, 128, 296)
        .with_red()
        .with_waveforms(QUICK_5A)
        .taking_ms(27_000);
    /// 4.2", black, white and red.
    pub const GDEY042Z98: Self = Self::new("gdey042z98", Chip::Ssd1683, 400, 300)
        .with_red()
        .with_waveforms(QUICK_5A)
        .taking_ms(25_000);
    /// 7.5", black, white and red.
    pub const GDEY075Z08: Self = Self::new("gdey075z08", Chip::Uc8179, 800, 480)
        .with_red()
        .with_waveforms(QUICK_5A)
        .taking_ms(27_000);

    pub(super) const BUILT_IN: &[Self] = &[
        Self::GDEM1085Z51,
        Self::GDEM1085T51,
        Self::GDEW026Z39,
        Self::GDEW0102I4F,
        Self::GDEH042Z96,
        Self::GDEY0154D67,
        Self::GDEY0213B74,
        Self::GDEY0266T90,
        Self::GDEY027T91,
        Self::GDEY029T94,
        Self::GDEY042T81,
        Self::GDEM0397T81P,
        Self::GDEQ0426T82,
        Self::GDEW0102T4,
        Self::GDEQ031T10,
        Self::GDEY037T03,
        Self::GDEY075T7,
        Self::GDEM0154Z90,
        Self::GDEY0213Z98,
        Self::GDEY0266Z90,
        Self::GDEY029Z95,
        Self::GDEY042Z98,
        Self::GDEY075Z08,
    ];

    /// The built-in model of this name, in any case, such as a panel's [`NAME`](crate::Panel::NAME).
    #[must_use]
    pub fn named(name: &str) -> Option<Self> {
        Self::BUILT_IN.iter().copied().find(|model| model.name.eq_ignore_ascii_case(name))
    }
}
