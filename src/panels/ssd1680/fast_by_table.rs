//! The commands that GDEM029T94 and DEPG0213BN share. The values are from GxEPD2.

use crate::controller::Level::{Ground, High, Low};
use crate::controller::ssd16xx::{
    Stages, Table, TableGroup, activate, driver_output, stages, table,
};
use crate::controller::{Command, Ssd1680};
use crate::panels::Sequence;
use crate::panels::ssd16xx::{full, narrow_set_up};
use crate::panels::worst_case::with_margin;

/// LUT1 drives black to white, and LUT2 drives white to black. An unchanged pixel gets one frame
/// towards its own colour.
const FAST: Table<153> = Table::new([
    TableGroup::new([([Ground, Low, High, Ground], 10)], 3),
    TableGroup::new([([High, Low, High, Low], 1)], 1),
    TableGroup::new([([Ground; 4], 1)], 1),
]);

/// Both panels are set to all 296 gate lines, regardless of how many rows they have.
pub(super) const fn set_up(width: u16, height: u16) -> [Command<'static, Ssd1680>; 8] {
    let [reset, _gates, entry, columns, rows, border, sources, sensor] =
        narrow_set_up(width, height);
    [reset, driver_output(296, 0), entry, border, sources, sensor, columns, rows]
}

pub(super) const fn full_from_otp(
    set_up: &'static [Command<'static, Ssd1680>],
) -> Sequence<Ssd1680> {
    full(set_up).with_worst_case_ms(with_margin(4100))
}

/// The LUT comes with no voltages, so the waveform in the OTP is loaded first to set them.
pub(super) const fn fast(full: Sequence<Ssd1680>) -> Sequence<Ssd1680> {
    full.with_prepare(const { &[stages(Stages::MEASURE_AND_LOAD), activate(), table(&FAST)] })
        .with_refresh(const { &[stages(Stages::REFRESH.union(Stages::MODE_2)), activate()] })
        .with_worst_case_ms(with_margin(750))
}
