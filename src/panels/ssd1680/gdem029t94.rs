use super::fast_by_table::{fast, full_from_otp, set_up};
use crate::controller::Level::{Ground, High, Low};
use crate::controller::ssd16xx::{
    Table, TableGroup, end_option, gate_voltage, source_voltages, table, vcom,
};
use crate::controller::{Command, Ssd1680};
use crate::panels::ssd16xx::{forced, grey_border};
use crate::panels::{
    FastUpdate, FrameBytes, GreyRefresh, OneController, Panel, QuickRefresh, Sequence,
};
use crate::{Limits, Mono};

/// 2.9", 128x296, black and white, with quick, fast and grey refreshes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdem029t94;

impl Panel for Gdem029t94 {
    type Chip = Ssd1680;
    type Color = Mono;
    type Controllers = OneController;
    type Storage = FrameBytes<16, 296, 1>;

    const NAME: &'static str = "GDEM029T94";
    const WIDTH: u16 = 128;
    const HEIGHT: u16 = 296;
    const LIMITS: Limits = Limits::CAUTIOUS_FAST;
    const FULL: Sequence<Ssd1680> = full_from_otp(&set_up(128, 296));
}

impl QuickRefresh for Gdem029t94 {
    const QUICK: Sequence<Ssd1680> =
        forced(Self::FULL, &[table(&QUICK), end_option(true), GATES, SOURCES, vcom(-1400)]);
}

impl FastUpdate for Gdem029t94 {
    const UPDATE: Sequence<Ssd1680> = fast(Self::FULL);
}

impl GreyRefresh for Gdem029t94 {
    const GREY: Sequence<Ssd1680> = forced(
        Self::FULL,
        &[grey_border(), table(&GREY), end_option(true), GATES, SOURCES, vcom(-1000)],
    );
}

// The values below are from Waveshare's driver for its 2.9" V2 module.

const GATES: Command<'static, Ssd1680> = gate_voltage(20_000);
const SOURCES: Command<'static, Ssd1680> = source_voltages(15_000, 5600, -15_000);

/// LUT0 and LUT2 drive to black, and the other two to white. Each pixel goes to the opposite colour
/// first.
const QUICK: Table<153> =
    Table::new([TableGroup::new([([Low, High, Low, High], 25), ([High, Low, High, Low], 25)], 1)])
        .with_frame_rates([2, 4, 4, 2, 2, 2, 2, 2, 2, 3, 3, 2]);

/// LUT0 to LUT3 drive to white, light grey, dark grey and black. The first group balances the last
/// one, and the second group leaves every pixel white.
const GREY: Table<153> = Table::new([
    TableGroup::new(
        [
            ([Ground; 4], 0),
            ([Ground, Low, Low, Low], 2),
            ([Ground, Ground, Low, Low], 5),
            ([Ground, Ground, Ground, Low], 20),
        ],
        1,
    ),
    TableGroup::new([([High; 4], 30), ([Low; 4], 30)], 2).with_vcom([Low, High]),
    TableGroup::new(
        [
            ([Ground; 4], 0),
            ([Ground, High, High, High], 2),
            ([Ground, Ground, High, High], 5),
            ([Ground, Ground, Ground, High], 20),
        ],
        1,
    ),
])
.with_frame_rates([2, 4, 2, 2, 2, 2, 2, 2, 2, 3, 3, 2]);
