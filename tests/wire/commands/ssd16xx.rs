//! The SSD16xx-style chips.

use gooddisplay_epd::controller::{
    Sensor, Ssd16xx, Ssd1619a, Ssd1677, Ssd1680, Ssd1681, Ssd1683, ssd16xx, ssd1619a,
};

use super::{FOR_GOOD, assert_bytes, assert_bytes_and_waits, assert_refused};

#[test]
fn the_ssd1619a() {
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
fn what_the_ssd_chips_share() {
    fn shared<C: Ssd16xx>() {
        use ssd16xx::*;
        assert_bytes_and_waits::<C>(&[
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
    assert_bytes_and_waits::<Ssd1680>(&[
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
    assert_bytes_and_waits::<Ssd1681>(&[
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
    assert_bytes_and_waits::<Ssd1683>(&[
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
    assert_bytes_and_waits::<Ssd1677>(&[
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
fn the_ssd1619a_gets_none_of_its_siblings_bits() {
    use ssd16xx::{RamOption::*, *};
    assert_bytes_and_waits::<Ssd1619a>(&[(ram_options(Inverse, Zero, false), "21 48")]);
    assert_refused::<Ssd1619a>(&[
        ram_options(Normal, Normal, true),
        border(BorderWaveform::Lut1, true),
    ]);
}

#[test]
fn the_voltages_of_a_waveform() {
    use ssd16xx::*;
    assert_bytes::<Ssd1680>(&[
        (gate_voltage(12_000), "03 07"),
        (gate_voltage(20_000), "03 17"),
        (source_voltages(15_000, 5000, -15_000), "04 41 a8 32"),
        (source_voltages(9000, 2400, -9000), "04 23 8e 1a"),
        (source_voltages(17_000, 16_800, -17_000), "04 4b 4a 3a"),
        (vcom(-200), "2c 08"),
        (vcom(-3000), "2c 78"),
        (end_option(true), "3f 22"),
        (end_option(false), "3f 07"),
    ]);
    assert_refused::<Ssd1680>(&[
        gate_voltage(11_500),
        gate_voltage(20_500),
        source_voltages(17_000, 17_000, -15_000),
        source_voltages(17_200, 5000, -15_000),
        source_voltages(15_000, 8700, -15_000),
        source_voltages(15_000, 15_200, -15_000),
        source_voltages(15_000, 5000, 15_000),
        vcom(-100),
        vcom(-3100),
    ]);
}
