//! The tables of a waveform.

use gooddisplay_epd::controller::Level::{Ground, High, Low, Red};
use gooddisplay_epd::controller::{Group, Lut};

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
