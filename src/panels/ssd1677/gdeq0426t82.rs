use super::shared::SET_UP;
use crate::controller::Level::{Ground, High, Low};
use crate::controller::Ssd1677;
use crate::controller::ssd16xx::{Table, TableGroup, gate_voltage, source_voltages, table, vcom};
use crate::panels::ssd16xx::{fast, forced, load_for, mono_full};
use crate::panels::{
    FastUpdate, FrameBytes, GreyRefresh, OneController, Panel, QuickRefresh, Sequence,
};
use crate::{Limits, Mono};

/// 4.26", 800x480, black and white, with quick, fast and grey refreshes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdeq0426t82;

impl Panel for Gdeq0426t82 {
    type Chip = Ssd1677;
    type Color = Mono;
    type Controllers = OneController;
    type Storage = FrameBytes<100, 480, 1>;

    const NAME: &'static str = "GDEQ0426T82";
    const WIDTH: u16 = 800;
    const HEIGHT: u16 = 480;
    const LIMITS: Limits = Limits::CAUTIOUS_FAST;
    const FULL: Sequence<Ssd1677> = mono_full(SET_UP);
}

impl QuickRefresh for Gdeq0426t82 {
    const QUICK: Sequence<Ssd1677> = forced(Self::FULL, &load_for(90));
}

impl FastUpdate for Gdeq0426t82 {
    const UPDATE: Sequence<Ssd1677> = fast(SET_UP);
}

/// The LUT and the voltages are from Waveshare's driver for its 4.26" module.
impl GreyRefresh for Gdeq0426t82 {
    const GREY: Sequence<Ssd1677> = forced(
        Self::FULL,
        &[table(&GREY), gate_voltage(20_000), source_voltages(15_000, 5000, -15_000), vcom(-1200)],
    );
}

/// LUT0 to LUT3 drive to white, light grey, dark grey and black.
const GREY: Table<105> = Table::new([
    TableGroup::new(
        [
            ([Low, Ground, Low, Low], 7),
            ([Ground, Ground, Ground, Low], 30),
            ([Ground, Low, Low, Low], 28),
            ([Ground, Low, Ground, Ground], 2),
        ],
        1,
    ),
    TableGroup::new([([High; 4], 5), ([Ground; 4], 1), ([Low; 4], 5), ([Ground; 4], 1)], 3),
    TableGroup::new(
        [
            ([High; 4], 8),
            ([Ground, Low, Low, Ground], 1),
            ([Low, Low, Ground, High], 1),
            ([Low, Ground, Ground, High], 4),
        ],
        5,
    ),
    TableGroup::new(
        [
            ([Ground; 4], 0),
            ([Low, Ground, Ground, Ground], 2),
            ([Ground; 4], 0),
            ([Low, Ground, Ground, Ground], 2),
        ],
        2,
    ),
    UNUSED,
    UNUSED,
    UNUSED,
    UNUSED,
    UNUSED,
    // This group has no frames, but Waveshare's table gives it a repeat count.
    TableGroup::new([], 2),
]);
const UNUSED: TableGroup = TableGroup::new([], 1);
