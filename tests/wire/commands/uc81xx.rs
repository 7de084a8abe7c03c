//! The UC81xx-style chips.

use gooddisplay_epd::controller::{
    Boost, Border, Chip, Command, Lut, PanelSetting, Polarity, Sensor, Supplies, VcomMeasurement,
    jd79686, uc8151, uc8175, uc8179, uc8253,
};

use super::{FOR_GOOD, assert_bytes, assert_bytes_and_waits, assert_refused};

const WHITE_IS_1: Polarity = Polarity::ONE_IS_WHITE;
const WHITE_IS_0: Polarity = Polarity::empty();
const TABLE: Lut = Lut::from_bytes([0xab; 42]);

#[test]
fn the_jd79686() {
    use jd79686::*;
    let (white, none) = (Polarity::ONE_IS_WHITE, Polarity::empty());
    assert_bytes(&[
        (panel_setting(PanelSetting::SIZE_1 | PanelSetting::NORMAL, 0x4d), "00 8f 4d"),
        (power_setting(Supplies::INTERNAL, 20_000, 15_000, -14_200, 3900), "01 03 00 3f 3b 0f"),
        (
            power_setting(Supplies::VCOM_FROM_GATE, 13_000, 14_000, -2400, 11_000),
            "01 00 0f 3a 00 56",
        ),
        (power_off(), "02"),
        (power_off_sequence(40, 10, 20), "03 36"),
        (power_on(), "04"),
        (power_on_measure(), "05"),
        (
            booster([Boost::new(40, 8, 1), Boost::new(10, 3, 8), Boost::new(10, 1, 2)], [1, 2, 3]),
            "06 f8 17 01 01 02 03",
        ),
        (deep_sleep(), "07 a5"),
        (first_plane(&[1]), "10 01"),
        (refresh(), "12"),
        (second_plane(&[2]), "13 02"),
        (partial_first_plane(&[1]), "14 01"),
        (partial_second_plane(&[2]), "15 02"),
        (partial_refresh(&[3]), "16 03"),
        (vcom_table(&Lut::from_bytes([0xab; 60])), "20 ab*60"),
        (white_to_white_table(&TABLE), "21 ab*42"),
        (black_to_white_table(&TABLE), "22 ab*42"),
        (white_to_black_table(&TABLE), "23 ab*42"),
        (black_to_black_table(&TABLE), "24 ab*42"),
        (table_options(0x3ff, 0x101), "25 03 ff 01 01"),
        (table_groups(10, 8), "26 0d"),
        (frame_rate(100), "30 3a"),
        (frame_rate(4), "30 0f"),
        (temperature_sensor(Sensor::External, -8), "41 88"),
        (write_sensor(5, Some(3), &[0x12, 0x34]), "42 eb 12 34"),
        (red_data_setting(Border::Floating, white, 10), "50 d7"),
        (red_data_setting(Border::Red, none, 17), "50 40"),
        (red_data_setting(Border::Black, none, 2), "50 cf"),
        (mono_data_setting(Border::Black, white, 10), "50 57"),
        (mono_data_setting(Border::White, none, 10), "50 47"),
        (non_overlap(2, 15), "60 2f"),
        (resolution(800, 600), "61 03 20 02 58"),
        (start_position(264, 257), "62 01 08 01 01"),
        (start_position_with_scan(264, 257, true), "62 01 08 11 01"),
        (measure_vcom(5, VcomMeasurement::empty()), "80 10"),
        (measure_vcom(10, VcomMeasurement::all()), "80 3f"),
        (vcom(-3000), "82 3a"),
        (partial_window(248, 255, 16, 2), "90 00 f8 01 07 00 ff 01 00 01"),
        (partial_in(), "91"),
        (partial_out(), "92"),
        (otp_program_mode(FOR_GOOD), "a0 a5"),
        (program_otp(FOR_GOOD), "a1"),
        (cascade(true, true), "e0 03"),
        (force_temperature(-25), "e5 e7"),
        (low_supply_code(3), "e6 03"),
        (power_saving(15, 1), "e8 f1"),
        (auto_sequence(), "e9 a5"),
        (program_backup_1(FOR_GOOD), "eb"),
        (program_backup_2(FOR_GOOD), "ed"),
        (program_checksums(FOR_GOOD), "ef"),
        (remap_tables(None, None), "f0 1f 1f"),
        (remap_tables(Some(0), Some(9)), "f0 0a 01"),
        (otp_banks(FOR_GOOD, 0, 1), "f1 02"),
        (calculate_checksums(), "f3"),
    ]);
    assert_refused(&[
        power_setting(Supplies::INTERNAL, 21_000, 15_000, -15_000, 3000),
        power_setting(Supplies::INTERNAL, 20_000, 15_200, -15_000, 3000),
        power_setting(Supplies::INTERNAL, 20_000, 15_000, 15_000, 3000),
        power_setting(Supplies::INTERNAL, 20_000, 5000, -15_000, 5000),
        power_off_sequence(5, 5, 15),
        booster([Boost::new(10, 9, 1); 3], [0; 3]),
        booster([Boost::new(20, 1, 1); 3], [0; 3]),
        table_options(0x400, 0),
        table_groups(6, 7),
        frame_rate(60),
        temperature_sensor(Sensor::Internal, -9),
        write_sensor(8, None, &[]),
        write_sensor(0, None, &[1]),
        write_sensor(0, Some(0), &[1, 2, 3]),
        mono_data_setting(Border::Red, white, 10),
        mono_data_setting(Border::Vcom, white, 10),
        red_data_setting(Border::White, white, 18),
        non_overlap(16, 0),
        resolution(681, 480),
        resolution(680, 601),
        start_position(4, 0),
        measure_vcom(4, VcomMeasurement::START),
        vcom(-50),
        vcom(i16::MIN),
        partial_window(0, 0, 0, 1),
        partial_window(0xfff8, 0, 16, 1),
        low_supply_code(4),
        remap_tables(Some(9), None),
        otp_banks(FOR_GOOD, 2, 0),
    ]);
}

#[test]
fn the_uc8151() {
    use uc8151::*;
    assert_bytes(&[
        (panel_setting(PanelSetting::NORMAL, None), "00 0f"),
        (power_setting(Supplies::INTERNAL, 16_000, 10_000, -10_000, 3000), "01 03 00 26 26 03"),
        (power_setting(Supplies::all(), 13_000, 11_000, -2400, 11_000), "01 03 07 2b 00 2b"),
        (power_off_sequence(4), "03 30"),
        (booster([Boost::new(10, 3, 8); 3]), "06 17 17 17"),
        (vcom_table(&Lut::from_bytes([0xab; 44])), "20 ab*44"),
        (white_to_white_table(&TABLE), "21 ab*42"),
        (black_to_white_table(&TABLE), "22 ab*42"),
        (white_to_black_table(&TABLE), "23 ab*42"),
        (black_to_black_table(&TABLE), "24 ab*42"),
        (frame_rate(50), "30 3c"),
        (temperature_sensor(Sensor::Internal, 7), "41 07"),
        (write_sensor(0, Some(1), &[]), "42 41 00 00"),
        (red_data_setting(Border::Floating, Polarity::ONE_IS_WHITE, 10), "50 d7"),
        (mono_data_setting(Border::White, Polarity::ONE_IS_WHITE, 10), "50 97"),
        (non_overlap(12, 64), "60 2f"),
        (resolution(160, 296), "61 a0 01 28"),
        (partial_window(0, 0, 160, 296, true), "90 00 9f 00 00 01 27 01"),
        (otp_program_mode(FOR_GOOD), "a0 a5"),
        (power_saving(1, 2), "e3 12"),
    ]);
    assert_refused(&[
        power_setting(Supplies::INTERNAL, 17_000, 10_000, -10_000, 3000),
        power_setting(Supplies::INTERNAL, 16_000, 11_200, -10_000, 3000),
        power_off_sequence(0),
        non_overlap(13, 12),
        resolution(168, 296),
        resolution(152, 297),
        partial_window(0, 0, 8, 2, false),
        partial_window(0, 295, 16, 2, false),
    ]);
}

#[test]
fn the_uc8175() {
    use uc8175::*;
    assert_bytes(&[
        (panel_setting(PanelSetting::NORMAL), "00 0f"),
        (power_setting(Supplies::INTERNAL, 11_000, 10_000, -11_000), "01 03 05 26 2b"),
        (power_off_sequence(2), "03 10"),
        (charge_pump(20, 2, 4), "06 06"),
        (auto_sequence(false), "17 a5"),
        (auto_sequence(true), "17 a7"),
        (white_table(&TABLE), "23 ab*42"),
        (black_table(&TABLE), "24 ab*42"),
        (table_options(true, 3, 8000, 13_200), "2a 83 11"),
        (frame_rate_millihertz(2500), "30 00"),
        (frame_rate_millihertz(100_000), "30 27"),
        (temperature_offset(-1), "41 0f"),
        (data_setting(Border::Vcom, Polarity::ONE_IS_WHITE, 5), "50 d2"),
        (data_setting(Border::Floating, Polarity::ONE_IS_WHITE, 7), "50 10"),
        (data_setting(Border::Floating, Polarity::empty(), 3), "50 c4"),
        (non_overlap(12, 12), "60 22"),
        (resolution(64, 128), "61 40 80"),
        (start_position(8, 16), "65 08 10"),
        (partial_window(64, 158, 16, 2, false), "90 40 4f 9e 9f 00"),
        (otp_program_mode(FOR_GOOD), "a0"),
        (cascade(false, true), "e0 02"),
        (power_saving(3, 3), "e3 33"),
        (low_supply_threshold(2200), "e4 00"),
        (force_temperature(25), "e5 19"),
    ]);
    assert_refused(&[
        power_setting(Supplies::all(), 16_000, 10_000, -10_000),
        power_setting(Supplies::INTERNAL, 10_000, 10_000, -10_000),
        charge_pump(20, 5, 1),
        table_options(false, 0x80, 4800, 10_000),
        frame_rate_millihertz(0),
        frame_rate_millihertz(u32::MAX),
        data_setting(Border::Red, Polarity::ONE_IS_WHITE, 5),
        data_setting(Border::White, Polarity::ONE_IS_WHITE, 8),
        resolution(88, 128),
        low_supply_threshold(2600),
    ]);
}

#[test]
fn the_uc8179() {
    use uc8179::*;
    let (usual, slow) = (Boost::new(10, 3, 8), Boost::new(40, 8, 1));
    assert_bytes_and_waits(&[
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
    assert_bytes_and_waits(&[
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

/// The JD79653A asserts BUSY after 42h, and the UC8175 does after a soft reset.
#[test]
fn commands_that_make_the_chip_busy_wait_for_it() {
    fn waits<C: Chip>(command: Command<'_, C>) -> bool {
        command.then_wait() == command
    }
    assert!(waits(jd79686::write_sensor(0, Some(1), &[2])));
    assert!(waits(uc8151::write_sensor(0, Some(1), &[2])));
    assert!(waits(uc8175::panel_setting(PanelSetting::NORMAL - PanelSetting::NO_RESET)));
    assert!(!waits(uc8175::panel_setting(PanelSetting::NORMAL)));
}

#[test]
fn the_uc8176() {
    use gooddisplay_epd::controller::uc8176::*;
    assert_bytes(&[
        (panel_setting(PanelSetting::all()), "00 ff"),
        (power_setting(Supplies::INTERNAL, 13_000, 2400, -11_000, Some(3000)), "01 03 03 00 2b 03"),
        (power_setting(Supplies::INTERNAL, 16_000, 10_000, -10_000, None), "01 03 00 26 26"),
        (frame_rate(200), "30 39"),
        (mono_data_setting(Border::Floating, Polarity::ONE_IS_WHITE, 10), "50 d7"),
        (red_data_setting(Border::Red, Polarity::ONE_IS_WHITE, 2), "50 9f"),
        (resolution(400, 300), "61 01 90 01 2c"),
        (vcom(-3000), "82 3a"),
    ]);
    assert_refused(&[
        power_setting(Supplies::INTERNAL, 16_000, 11_200, -10_000, None),
        mono_data_setting(Border::OwnTable, Polarity::ONE_IS_WHITE, 10),
        resolution(408, 300),
        resolution(400, 301),
        vcom(-3050),
    ]);
}

#[test]
fn the_registers_of_a_uc8179s_waveform() {
    use gooddisplay_epd::controller::uc8179::*;
    assert_bytes(&[
        (frame_rate(5), "30 00"),
        (frame_rate(50), "30 06"),
        (frame_rate(200), "30 0f"),
        (mono_data_setting(Border::OwnTable, Polarity::ONE_IS_WHITE, false, 10), "50 31 07"),
        (red_data_setting(Border::OwnTable, Polarity::empty(), 10), "50 00 07"),
    ]);
    assert_refused(&[frame_rate(120)]);
}
