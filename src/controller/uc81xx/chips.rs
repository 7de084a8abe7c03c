//! Each UC81xx-style chip, as data.

use super::family::Uc81xxFamily;
use super::spec::{DataSetting, FrameRates, Registers, Uc81xx, VcomScale, WindowFormat};
use crate::controller::chip::{Chip, ChipSpec, TakesTemperature, Windows};
use crate::sealed::Sealed;

const ONE_BYTE_50H: DataSetting =
    DataSetting { after_reset: &[0xd7], border_bit: 6, polarity_bit: 4, float_mask: 0 };
const SIX_BIT_VCOM: VcomScale = VcomScale { step_mv: -50, lowest_mv: -3000, mask: 0x3f };

/// The controller of the 10.85" panels. Their datasheets do not name the chip, so this name is
/// inferred.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Jd79686 {}

impl Sealed for Jd79686 {}
impl TakesTemperature for Jd79686 {}
impl Chip for Jd79686 {
    type Family = Uc81xxFamily;
    const SPEC: ChipSpec = ChipSpec {
        select_gap_ns: 500,
        ..ChipSpec::new((800, 600), &[0xa0, 0xa1, 0xeb, 0xed, 0xef, 0xf1])
    };
}
impl Uc81xx for Jd79686 {
    const REGISTERS: Registers = Registers {
        soft_reset: [&[0x9e], &[0x9f]],
        data_setting: ONE_BYTE_50H,
        refresh_opcodes: &[0x11, 0x12, 0x16, 0xe9],
        frame_rates: FrameRates::Ratio,
        window: WindowFormat::Wide,
        measuring_power: 0x05,
        vcom: SIX_BIT_VCOM,
        otp_bytes: 0x1000,
        otp_has_dummy: true,
    };
}

/// The controller of GDEW0213Z19, GDEW029T5D, GDEH029Z13 and, by inference, GDEW026Z39.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Uc8151 {}

impl Sealed for Uc8151 {}
impl Chip for Uc8151 {
    type Family = Uc81xxFamily;
    const SPEC: ChipSpec =
        ChipSpec { windows: Windows::LimitRefresh, ..ChipSpec::new((160, 296), &[0xa0, 0xa1]) };
}
impl Uc81xx for Uc8151 {
    const REGISTERS: Registers = Registers {
        soft_reset: [&[0x0e], &[0x0f]],
        data_setting: ONE_BYTE_50H,
        refresh_opcodes: &[0x11, 0x12, 0x17],
        frame_rates: FrameRates::Ratio,
        window: WindowFormat::Tall,
        measuring_power: 0x04,
        vcom: SIX_BIT_VCOM,
        otp_bytes: 0x1000,
        otp_has_dummy: true,
    };
}

/// The controller of the 1.02" panels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Uc8175 {}

impl Sealed for Uc8175 {}
impl TakesTemperature for Uc8175 {}
impl Chip for Uc8175 {
    type Family = Uc81xxFamily;
    const SPEC: ChipSpec = ChipSpec {
        has_red: false,
        windows: Windows::LimitRefresh,
        ..ChipSpec::new((80, 160), &[0xa0, 0xa1])
    };
}
impl Uc81xx for Uc8175 {
    const REGISTERS: Registers = Registers {
        soft_reset: [&[0x5e], &[0x5f]],
        data_setting: DataSetting { after_reset: &[0xd2], ..ONE_BYTE_50H },
        refresh_opcodes: &[0x11, 0x12, 0x17],
        frame_rates: FrameRates::Linear,
        window: WindowFormat::Short,
        measuring_power: 0x04,
        vcom: SIX_BIT_VCOM,
        otp_bytes: 0x800,
        otp_has_dummy: true,
    };
}

/// The controller of GDEW042T2 and GDEW042Z15.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Uc8176 {}

impl Sealed for Uc8176 {}
impl TakesTemperature for Uc8176 {}
impl Chip for Uc8176 {
    type Family = Uc81xxFamily;
    const SPEC: ChipSpec = ChipSpec::new((400, 300), &[0xa0, 0xa1]);
}
impl Uc81xx for Uc8176 {
    const REGISTERS: Registers = Registers {
        refresh_opcodes: &[0x11, 0x12],
        window: WindowFormat::Wide,
        ..Uc8151::REGISTERS
    };
}

/// The controller of GDEY0583T81, GDEW075T7, GDEY075T7 and GDEY075Z08.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Uc8179 {}

impl Sealed for Uc8179 {}
impl TakesTemperature for Uc8179 {}
impl Chip for Uc8179 {
    type Family = Uc81xxFamily;
    const SPEC: ChipSpec = ChipSpec::new((800, 600), &[0xa0, 0xa1]);
}
impl Uc81xx for Uc8179 {
    const REGISTERS: Registers = Registers {
        soft_reset: [&[0x1e], &[0x1f]],
        data_setting: DataSetting {
            after_reset: &[0x31, 0x07],
            border_bit: 4,
            polarity_bit: 0,
            float_mask: 0x80,
        },
        refresh_opcodes: &[0x11, 0x12, 0x17],
        frame_rates: FrameRates::Listed,
        window: WindowFormat::Wide,
        measuring_power: 0x04,
        vcom: VcomScale { step_mv: -50, lowest_mv: -4050, mask: 0x7f },
        otp_bytes: 0x1800,
        otp_has_dummy: false,
    };
}

/// The controller of GDEQ031T10 and GDEY037T03.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Uc8253 {}

impl Sealed for Uc8253 {}
impl TakesTemperature for Uc8253 {}
impl Chip for Uc8253 {
    type Family = Uc81xxFamily;
    const SPEC: ChipSpec =
        ChipSpec { swaps_planes: true, ..ChipSpec::new((240, 480), &[0xa0, 0xa1]) };
}
impl Uc81xx for Uc8253 {
    const REGISTERS: Registers = Registers {
        soft_reset: [&[0x1e, 0x0d], &[0x1f, 0x0d]],
        data_setting: ONE_BYTE_50H,
        refresh_opcodes: &[0x11, 0x12, 0x17],
        frame_rates: FrameRates::Ratio,
        window: WindowFormat::Tall,
        measuring_power: 0x04,
        vcom: VcomScale { step_mv: -100, lowest_mv: -12_700, mask: 0x7f },
        otp_bytes: 0x2000,
        otp_has_dummy: true,
    };
}
