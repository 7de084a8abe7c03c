//! The builders of waveform look-up tables (LUTs).

use gooddisplay_epd::controller::Level::{Ground, High, Low, Red};
use gooddisplay_epd::controller::ssd16xx::{self, Table, TableGroup};
use gooddisplay_epd::controller::ssd1683::{self, ColorMode};
use gooddisplay_epd::controller::{Group, Lut, Ssd1619a, Ssd1677, Ssd1680, Ssd1681};

use super::{assert_bytes, assert_refused, hex};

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

const FIRST: TableGroup = TableGroup::new(
    [([Ground, High, Low, Red], 1), ([High; 4], 2), ([Low; 4], 3), ([Ground; 4], 4)],
    256,
)
.with_vcom([Low, High]);
const SECOND: TableGroup = TableGroup::new([([High, Low, Ground, Ground], 9)], 2);

/// The bytes are from each datasheet's figure of the waveform setting.
#[test]
fn a_shared_timing_has_each_chips_layout() {
    let large: Table<153> = Table::new([FIRST.with_pair_times(2, 3), SECOND])
        .with_frame_rates([1, 7, 0, 0, 0, 0, 0, 0, 0, 0, 0, 5]);
    assert_bytes::<Ssd1681>(&[(
        ssd16xx::table(&large),
        "32 18 40 00*10 58 80 00*10 98 00*11 d8 00*11 90 00*11 \
         01 02 01 03 04 02 ff 09 00*5 01 00*70 17 00*4 05 00*3",
    )]);
    let medium: Table<105> = Table::new([FIRST, SECOND]);
    assert_bytes::<Ssd1677>(&[(
        ssd16xx::table(&medium),
        "32 18 40 00*8 58 80 00*8 98 00*9 d8 00*9 90 00*9 01 02 03 04 ff 09 00*3 01 00*40 22*5",
    )]);
    let small: Table<70> = Table::new([FIRST, SECOND]);
    assert_bytes::<Ssd1619a>(&[(
        ssd16xx::table(&small),
        "32 18 40 00*5 58 80 00*5 98 00*6 d8 00*6 90 00*6 01 02 03 04 ff 09 00*3 01 00*25",
    )]);

    let frames = 256 * (2 * (1 + 2) + 3 * (3 + 4)) + 2 * 9;
    let copy = Table::from_bytes(*large.as_bytes());
    assert_eq!(copy.duration_ms(), frames * 40);
    assert_eq!((medium.duration_ms(), small.duration_ms()), (2578 * 40, 2578 * 67));
    assert_eq!(medium.balance().map(|lut| lut.net()), [-256 + 18, -18, -512, -256, 256]);
    assert_eq!(medium.balance().map(|lut| lut.red), [0, 0, 0, 256, 0]);
}

#[test]
fn a_table_with_a_value_out_of_range_is_refused() {
    let groups = [
        TableGroup::new([], 0),
        TableGroup::new([], 257),
        SECOND.with_pair_times(0, 1),
        SECOND.with_pair_times(1, 257),
        SECOND.with_vcom([Ground, Red]),
    ];
    for group in groups {
        assert_refused::<Ssd1680>(&[ssd16xx::table(&Table::new([FIRST, group]))]);
    }
    assert_refused::<Ssd1680>(&[ssd16xx::table(&Table::new([]).with_frame_rates([8; 12]))]);
    assert_refused::<Ssd1677>(&[ssd16xx::table(&Table::new([]).with_frame_rates([16; 10]))]);
    assert_refused::<Ssd1677>(&[ssd16xx::table(&Table::new([SECOND.with_pair_times(2, 1)]))]);

    let (none, long) = (Lut::new([]), Lut::new([Group::new([(Low, 64)], 1)]));
    assert_refused(&[
        ssd1683::table(&ssd1683::Table::three_color(&none, &none, &long, &none, 50_000)),
        ssd1683::table(&ssd1683::Table::three_color(&none, &none, &none, &none, 60_000)),
    ]);
}

/// The bytes are from the datasheet's Table 6-5, and its Figures 6-6 and 6-7.
#[test]
fn the_ssd1683_has_a_layout_for_each_color_mode() {
    fn lut<const BYTES: usize>(times: u8) -> Lut<BYTES> {
        Lut::new([Group::new([(High, 63), (Low, 2), (Red, 3), (Ground, 4)], times)])
    }
    let mono = ssd1683::Table::black_and_white(&lut(1), &lut(2), &lut(3), &lut(4), &lut(5), 37_500);
    let run = |times: u8, rest: usize| format!("{times:02x} 7f 82 c3 04 01 01 00*{rest}");
    let runs = [1, 2, 4, 3, 5].map(|times| run(times, 35)).join(" ");
    assert_eq!(mono.as_bytes()[..], hex(&format!("{runs} 00*14 09 00 00")));
    // 360 frames at 37.5 Hz.
    assert_eq!(mono.duration_ms(), 9600);
    assert_eq!(mono.balance().map(|lut| lut.red), [15, 9, 12, 6, 3]);

    let red = ssd1683::Table::three_color(&lut(1), &lut(2), &lut(3), &lut(4), 125_000);
    let runs = [1, 2, 3, 4].map(|times| run(times, 49)).join(" ");
    assert_eq!(red.as_bytes()[..], hex(&format!("{runs} 05 00 00")));
    assert_eq!(red.balance().map(|lut| lut.red), [12, 9, 6, 6, 3]);

    // Phases A and B are skipped, phases C and D run three times, and the frame rate code is
    // undefined.
    let mut bytes = [0; 227];
    bytes[217..224].copy_from_slice(&[2, 0x41, 0x41, 0x45, 0x85, 0, 3]);
    assert_eq!(ssd1683::Table::from_bytes(bytes, ColorMode::ThreeColor).duration_ms(), 60 * 40);
    assert_eq!(ssd1683::Table::from_bytes(bytes, ColorMode::BlackAndWhite).duration_ms(), 0);
}

#[test]
fn the_ssd1677_takes_frame_rate_codes_up_to_15() {
    let table = Table::new([]).with_frame_rates([8, 15, 15, 0, 0, 0, 0, 0, 0, 9]);
    assert_bytes::<Ssd1677>(&[(ssd16xx::table(&table), "32 00*100 8f f0 00 00 09")]);
}
