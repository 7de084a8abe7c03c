//! Every named command against bytes from its datasheet, and values just outside each range.

use gooddisplay_epd::Refusal;
use gooddisplay_epd::controller::Level::{Ground, High, Low, Red};
use gooddisplay_epd::controller::{
    Boost, Border, Chip, Command, Group, Lut, OtpAcknowledgement, PanelSetting, Polarity, Sensor,
    Supplies, VcomMeasurement, jd79686, ssd1619a, uc8151, uc8175,
};

const FOR_GOOD: OtpAcknowledgement =
    OtpAcknowledgement::i_accept_that_this_is_permanent_and_can_ruin_the_panel();
const TABLE: Lut = Lut::from_bytes([0xab; 42]);

/// `ab*3` repeats a byte.
#[track_caller]
fn assert_bytes<C: Chip>(cases: &[(Command<'_, C>, &str)]) {
    for (command, expected) in cases {
        let expected = expected.split(' ').flat_map(|word| {
            let (byte, times) = word.split_once('*').unwrap_or((word, "1"));
            vec![u8::from_str_radix(byte, 16).unwrap(); times.parse().unwrap()]
        });
        assert_eq!(
            [&[command.opcode()], command.parameters()].concat(),
            expected.collect::<Vec<_>>()
        );
        assert_eq!(command.check(), Ok(()));
    }
}

#[track_caller]
fn assert_refused<C: Chip>(commands: &[Command<'_, C>]) {
    for (index, command) in commands.iter().enumerate() {
        assert_eq!(
            command.check(),
            Err(Refusal::OutOfRange { opcode: command.opcode() }),
            "case {index}"
        );
    }
}

#[test]
fn the_large_panels() {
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
fn the_2_6_inch_panel() {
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
fn the_1_02_inch_panel() {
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
fn the_4_2_inch_panel() {
    use ssd1619a::*;
    assert_bytes(&[
        (driver_output(300, 0), "01 2b 01 00"),
        (gate_voltage(0x15), "03 15"),
        (source_voltages(0x41, 0xa8, 0x32), "04 41 a8 32"),
        (soft_start([0x8e, 0x8c, 0x85, 0x3f]), "0c 8e 8c 85 3f"),
        (deep_sleep(1), "10 01"),
        (deep_sleep(2), "10 03"),
        (entry_mode(EntryMode::X_UP | EntryMode::Y_FIRST), "11 05"),
        (soft_reset(), "12"),
        (detect_high_voltage(), "14"),
        (detect_supply(2200), "15 03"),
        (detect_supply(2600), "15 07"),
        (temperature_sensor(Sensor::External), "18 48"),
        (force_temperature(-25), "1a e7 00"),
        (activate(), "20"),
        (ram_options(RamOption::Inverse, RamOption::Zero), "21 48"),
        (stages(Stages::REFRESH | Stages::MODE_2), "22 cf"),
        (stages(Stages::MEASURE_AND_LOAD - Stages::LOAD_TEMPERATURE), "22 91"),
        (black_plane(&[1]), "24 01"),
        (red_plane(&[2]), "26 02"),
        (ac_vcom(), "2b 04 63"),
        (vcom(-200), "2c 08"),
        (vcom(-1300), "2c 34"),
        (vcom(-1900), "2c 4b"),
        (vcom(-3000), "2c 78"),
        (table(&[0xab; 70]), "32 ab*70"),
        (program_user_id(FOR_GOOD), "36"),
        (write_user_id(&[0xab; 10]), "38 ab*10"),
        (otp_program_mode(FOR_GOOD), "39 03"),
        (dummy_line_period(0x2c), "3a 2c"),
        (gate_line_width(0x0a), "3b 0a"),
        (border(BorderWaveform::Vsl), "3c 60"),
        (border(BorderWaveform::Floating), "3c c0"),
        (ram_to_read(true), "41 01"),
        (column_range(0, 49), "44 00 31"),
        (row_range(299, 0), "45 2b 01 00 00"),
        (column_counter(49), "4e 31"),
        (row_counter(299), "4f 2b 01"),
        (analogue_block(), "74 54"),
        (digital_block(), "7e 3b"),
    ]);
    assert_refused(&[
        driver_output(0, 0),
        driver_output(301, 0),
        gate_voltage(0x20),
        deep_sleep(0),
        detect_supply(2100),
        vcom(-100),
        vcom(-250),
        dummy_line_period(0x80),
        gate_line_width(0x10),
        column_range(0, 50),
        row_range(300, 0),
        column_counter(50),
        row_counter(300),
    ]);
}

#[test]
fn tables_are_built_from_phases_and_report_their_time_and_balance() {
    const TABLE: Lut<44> = Lut::new([
        Group::new([(High, 10), (Low, 4), (Red, 5), (Ground, 1)], 3),
        Group::new([(Low, 9)], 0),
    ]);
    assert_eq!(
        TABLE.as_bytes()[..13],
        [0b0110_1100, 10, 4, 5, 1, 3, 0b1000_0000, 9, 0, 0, 0, 0, 0]
    );
    assert_eq!(
        (TABLE.frames(), TABLE.duration_ms(50), TABLE.duration_ms(0)),
        (60, Some(1200), None)
    );
    let balance = TABLE.balance();
    assert_eq!((balance.high, balance.low, balance.red, balance.net()), (30, 12, 15, 18));
    assert_eq!(balance.millivolt_frames(10_000, -10_000, 3000), 225_000);
}

/// The UC8151d and UC8175c datasheets end a table at a group with no repeats or no frames.
#[test]
fn a_table_ends_at_its_first_empty_group() {
    for empty in [Group::new([], 0), Group::new([(Low, 9)], 0), Group::new([(Low, 0)], 3)] {
        let table: Lut = Lut::new([Group::new([(High, 50)], 1), empty, Group::new([(Low, 50)], 1)]);
        assert_eq!((table.frames(), table.balance().net()), (50, 50));
        assert_eq!(table.duration_ms(50), Some(1000));
    }
    let late_phase: Lut = Lut::new([Group::new([(High, 0), (Low, 0), (Low, 0), (Low, 2)], 1); 7]);
    assert_eq!(late_phase.frames(), 14);
}

/// The JD79653A is busy after 42h, and the UC8175 after a soft reset.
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
fn the_docs_have_a_row_for_each_row_of_each_datasheet() {
    let tables = [
        (
            "jd79686",
            "00 01 02 03 04 05 06 07 10 11 12 13 14 15 16 20 21 22 23 24 25 26 30 40 41 42 43 50 51 60 61 62 70 71 80 81 82 A0 A1 A2 E5 E6 E7 E8 E9 EB EC ED EE EF F0 F1 F2 F3",
        ),
        (
            "uc8151",
            "00 01 02 03 04 05 06 07 10 11 12 13 20 21 22 23 24 30 40 41 42 43 50 51 60 61 70 71 80 81 82 90 91 92 A0 A1 A2 E3",
        ),
        (
            "uc8175",
            "00 01 02 03 04 05 06 07 10 11 12 13 17 23 24 2A 30 40 41 44 50 51 60 61 65 70 71 72 80 81 82 90 91 92 A0 A1 A2 E0 E3 E4 E5",
        ),
        (
            "ssd1619a",
            "01 03 04 0C 10 11 12 14 15 18 1A 1B 20 21 22 24 26 27 2B 2C 2D 2E 2F 32 36 38 39 3A 3B 3C 41 44 45 4E 4F 74 7E",
        ),
    ];
    for (chip, opcodes) in tables {
        let section = include_str!("../docs/commands.md")
            .split("\n## ")
            .find(|section| section.starts_with(&format!("`{chip}`")))
            .unwrap();
        assert_eq!(
            opcodes.split(' ').find(|opcode| !section.contains(&format!("\n| {opcode}h |"))),
            None,
            "{chip}"
        );
    }
}
