//! The named commands of the SSD1680, SSD1681, SSD1683, SSD1677, UC8179 and UC8253 against bytes
//! from their datasheets, and values just outside each range.

use gooddisplay_epd::Refusal;
use gooddisplay_epd::controller::{
    Boost, Border, Chip, Command, PanelSetting, Polarity, Sensor, Ssd16xx, Ssd1619a, Ssd1677,
    Ssd1680, Ssd1681, Ssd1683, Uc8179, Uc8253, ssd16xx, uc8151, uc8179, uc8253,
};
use gooddisplay_epd::link::FourWire;
use gooddisplay_epd::panels::{Gdey037t03, Gdey075t7};
use gooddisplay_epd::sim::{Interface, Model, Simulator};
use gooddisplay_epd::{Epd, Panel};

use crate::support::hex;

const WHITE_IS_1: Polarity = Polarity::ONE_IS_WHITE;
const WHITE_IS_0: Polarity = Polarity::empty();

#[track_caller]
fn assert_bytes<C: Chip>(cases: &[(Command<'_, C>, &str)]) {
    for (command, expected) in cases {
        assert_eq!([&[command.opcode()], command.parameters()].concat(), hex(expected));
        assert_eq!(command.check(), Ok(()), "{expected}");
        // Of these commands, the datasheets give BUSY to just those without parameters.
        let waits = command.then_wait() == *command;
        assert_eq!(waits, command.parameters().is_empty(), "{expected}");
    }
}

#[track_caller]
fn assert_refused<C: Chip>(commands: &[Command<'_, C>]) {
    for (index, command) in commands.iter().enumerate() {
        let refusal = Refusal::OutOfRange { opcode: command.opcode() };
        assert_eq!(command.check(), Err(refusal), "case {index}");
    }
}

#[test]
fn what_the_ssd_chips_share() {
    fn shared<C: Ssd16xx>() {
        use ssd16xx::*;
        assert_bytes::<C>(&[
            (entry_mode(EntryMode::ROWS), "11 03"),
            (entry_mode(EntryMode::X_UP | EntryMode::Y_FIRST), "11 05"),
            (soft_reset(), "12"),
            (temperature_sensor(Sensor::Internal), "18 80"),
            (temperature_sensor(Sensor::External), "18 48"),
            (force_temperature(-25), "1a e7 00"),
            (force_whole_degrees(127), "1a 7f"),
            (activate(), "20"),
            (stages(Stages::MEASURE_AND_LOAD | Stages::MODE_2), "22 b9"),
            (stages(Stages::REFRESH), "22 c7"),
            (border(BorderWaveform::Lut2, false), "3c 02"),
            (border(BorderWaveform::Vsl, false), "3c 60"),
            (border(BorderWaveform::Vcom, false), "3c 80"),
            (border(BorderWaveform::Floating, false), "3c c0"),
        ]);
        assert_refused::<C>(&[entry_mode(EntryMode::from_bits_retain(8)), driver_output(0, 0)]);
    }
    shared::<Ssd1680>();
    shared::<Ssd1681>();
    shared::<Ssd1683>();
    shared::<Ssd1677>();
}

#[test]
fn the_ssd1680() {
    use ssd16xx::{RamOption::*, *};
    assert_bytes::<Ssd1680>(&[
        (driver_output(296, 0), "01 27 01 00"),
        (driver_output(16, 7), "01 0f 00 07"),
        (ram_options(Inverse, Zero, true), "21 48 80"),
        (border(BorderWaveform::Lut1, true), "3c 05"),
        (pixel_range(0, 175), "44 00 15"),
        (pixel_range(15, 121), "44 01 0f"),
        (row_range(295, 0), "45 27 01 00 00"),
    ]);
    assert_refused::<Ssd1680>(&[
        driver_output(297, 0),
        driver_output(15, 0),
        driver_output(296, 8),
        pixel_range(0, 176),
        pixel_range(176, 0),
        row_range(0, 296),
        row_range(296, 0),
    ]);
}

#[test]
fn the_ssd1681() {
    use ssd16xx::{RamOption::*, *};
    assert_bytes::<Ssd1681>(&[
        (driver_output(200, 1), "01 c7 00 01"),
        (ram_options(Zero, Inverse, false), "21 84"),
        (border(BorderWaveform::Lut1, true), "3c 05"),
        (pixel_range(0, 199), "44 00 18"),
        (row_range(0, 199), "45 00 00 c7 00"),
    ]);
    assert_refused::<Ssd1681>(&[
        driver_output(201, 0),
        ram_options(Normal, Normal, true),
        pixel_range(0, 200),
        row_range(0, 200),
    ]);
}

#[test]
fn the_ssd1683() {
    use ssd16xx::{RamOption::*, *};
    assert_bytes::<Ssd1683>(&[
        (driver_output(300, 1), "01 2b 01 01"),
        (ram_options(Normal, Zero, false), "21 40 00"),
        (pixel_range(0, 399), "44 00 31"),
        (row_range(0, 299), "45 00 00 2b 01"),
    ]);
    assert_refused::<Ssd1683>(&[
        driver_output(301, 0),
        driver_output(15, 0),
        ram_options(Normal, Normal, true),
        pixel_range(0, 400),
        row_range(0, 300),
    ]);
}

#[test]
fn the_ssd1677() {
    use ssd16xx::{RamOption::*, *};
    assert_bytes::<Ssd1677>(&[
        (driver_output(680, 0), "01 a7 02 00"),
        (driver_output(300, 6), "01 2b 01 06"),
        (soft_start([0xae, 0xc7, 0xc3, 0xc0, 0x40]), "0c ae c7 c3 c0 40"),
        (pixel_range(264, 959), "44 08 01 bf 03"),
        (row_range(679, 0), "45 a7 02 00 00"),
    ]);
    assert_refused::<Ssd1677>(&[
        driver_output(681, 0),
        driver_output(299, 0),
        driver_output(680, 1),
        ram_options(Normal, Normal, true),
        border(BorderWaveform::Lut1, true),
        pixel_range(0, 960),
        row_range(0, 680),
    ]);
}

#[test]
fn the_ssd1619a_gets_none_of_the_later_chips_bits() {
    use ssd16xx::{RamOption::*, *};
    assert_bytes::<Ssd1619a>(&[(ram_options(Inverse, Zero, false), "21 48")]);
    assert_refused::<Ssd1619a>(&[
        ram_options(Normal, Normal, true),
        border(BorderWaveform::Lut1, true),
    ]);
}

#[test]
fn the_uc8179() {
    use uc8179::*;
    let (usual, slow) = (Boost::new(10, 3, 8), Boost::new(40, 8, 1));
    assert_bytes(&[
        (panel_setting(PanelSetting::NORMAL | PanelSetting::TABLES_FROM_REGISTERS), "00 2f"),
        (power_setting(20_000, 14_000, -15_000, Some(3000)), "01 07 07 3a 3f 03"),
        (power_setting(12_000, 2400, -2600, None), "01 07 03 00 01"),
        (power_setting(17_000, 2400, -2400, None), "01 07 04 00 00"),
        (power_off(), "02"),
        (power_on(), "04"),
        (booster([slow, usual, Boost::new(10, 6, 1), usual]), "06 f8 17 28 17"),
        (refresh(), "12"),
        (single_spi(), "15 00"),
        (red_data_setting(Border::Black, WHITE_IS_1, 10), "50 01 07"),
        (red_data_setting(Border::Red, WHITE_IS_1 | Polarity::ZERO_IS_RED, 17), "50 23 00"),
        (red_data_setting(Border::Red, WHITE_IS_0, 2), "50 10 0f"),
        (red_data_setting(Border::White, WHITE_IS_0, 10), "50 20 07"),
        (mono_data_setting(Border::Black, WHITE_IS_1, true, 10), "50 19 07"),
        (mono_data_setting(Border::Black, WHITE_IS_0, false, 10), "50 20 07"),
        (mono_data_setting(Border::Floating, WHITE_IS_1, false, 10), "50 81 07"),
        (non_overlap(4, 64), "60 0f"),
        (resolution(800, 600), "61 03 20 02 58"),
        (uc8151::vcom(-100), "82 00"),
        (uc8151::vcom(-4050), "82 4f"),
        (cascade(true, false), "e0 01"),
        (cascade(false, true), "e0 02"),
        (power_saving(15, 1), "e3 f1"),
        (force_temperature(-25), "e5 e7"),
    ]);
    assert_refused(&[
        panel_setting(PanelSetting::NORMAL | PanelSetting::SIZE_0),
        panel_setting(PanelSetting::NORMAL | PanelSetting::SIZE_1),
        power_setting(13_000, 15_000, -15_000, None),
        power_setting(20_000, 15_200, -15_000, None),
        power_setting(20_000, 15_000, 15_000, None),
        power_setting(20_000, 15_000, -15_000, Some(2200)),
        booster([usual, usual, slow, usual]),
        booster([usual, usual, usual, slow]),
        red_data_setting(Border::Vcom, WHITE_IS_1, 10),
        red_data_setting(Border::White, WHITE_IS_1, 18),
        mono_data_setting(Border::Red, WHITE_IS_1, false, 10),
        mono_data_setting(Border::Vcom, WHITE_IS_1, false, 10),
        mono_data_setting(Border::White, WHITE_IS_1, false, 1),
        non_overlap(68, 4),
        resolution(808, 600),
        resolution(796, 600),
        resolution(800, 601),
        resolution(800, 0),
        uc8151::vcom(-4100),
        power_saving(0, 16),
    ]);
}

#[test]
fn the_uc8253() {
    use uc8253::*;
    let largest = PanelSetting::NORMAL | PanelSetting::SIZE_1 | PanelSetting::SIZE_0;
    assert_bytes(&[
        (panel_setting(largest, None), "00 cf"),
        (panel_setting(PanelSetting::NORMAL, Some(0x8d)), "00 0f 8d"),
        (power_off(), "02"),
        (power_on(), "04"),
        (refresh(), "12"),
        (mono_data_setting(Border::Floating, WHITE_IS_1, 10), "50 d7"),
        (mono_data_setting(Border::Black, WHITE_IS_1, 17), "50 50"),
        (mono_data_setting(Border::White, WHITE_IS_0, 2), "50 4f"),
        (uc8151::vcom(-400), "82 03"),
        (uc8151::vcom(-12_700), "82 7e"),
        (cascade(true, false), "e0 01"),
        (cascade(false, true), "e0 02"),
        (force_temperature(-25), "e5 e7"),
    ]);
    assert_refused(&[
        mono_data_setting(Border::Red, WHITE_IS_1, 10),
        mono_data_setting(Border::Vcom, WHITE_IS_1, 10),
        mono_data_setting(Border::Floating, WHITE_IS_1, 18),
        uc8151::vcom(-150),
        uc8151::vcom(-12_800),
    ]);
}

#[test]
fn raw_refuses_just_the_opcodes_that_program_the_otp() {
    fn refused<C: Chip>() -> Vec<u8> {
        (0..=0xff).filter(|&opcode| Command::<C>::raw(opcode, &[]).check().is_err()).collect()
    }
    for opcodes in [refused::<Ssd1680>(), refused::<Ssd1681>(), refused::<Ssd1677>()] {
        assert_eq!(opcodes, hex("08 2a 30 36 39"));
    }
    assert_eq!(refused::<Ssd1683>(), hex("08 16 17 2a 30 36 39"));
    assert_eq!([refused::<Uc8179>(), refused::<Uc8253>()], [hex("a0 a1"), hex("a0 a1")]);
}

/// The readings that the older chips' modules share take any chip of the family.
#[test]
fn the_shared_readings_follow_each_chips_datasheet() {
    macro_rules! check {
        ($panel:ident, $vcom_mv:literal) => {
            let sim = Simulator::new(Model::named($panel::NAME).unwrap(), Interface::FourWire);
            sim.adjust(|world| (world.vcom_mv, world.otp) = ($vcom_mv, vec![0xa5, 1, 2, 3]));
            let link = FourWire::new(sim.spi(), sim.dc()).readable();
            let mut epd = Epd::new($panel, link, sim.busy(), sim.reset(), sim.delay());
            let mut otp = [0; 3];
            epd.read_into(uc8151::otp(), &mut otp).unwrap();
            let vcom_mv = epd.read(uc8151::measured_vcom(3)).unwrap();
            assert_eq!((otp, vcom_mv, sim.violations()), ([0xa5, 1, 2], $vcom_mv, vec![]));
        };
    }
    check!(Gdey075t7, -4050);
    check!(Gdey037t03, -8700);
}
