use crate::controller::ssd1619a::{
    BorderWaveform, EntryMode, ac_vcom, analogue_block, border, column_range, digital_block,
    driver_output, dummy_line_period, entry_mode, gate_line_width, row_range, soft_reset,
    soft_start, temperature_sensor,
};
use crate::controller::{Sensor, Ssd1619a};
use crate::panels::{FrameBytes, OneController, Panel, Sequence};
use crate::{Limits, TriColor};

/// 4.2", 400x300, black, white and red.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gdeh042z96;

impl Panel for Gdeh042z96 {
    type Chip = Ssd1619a;
    type Color = TriColor;
    type Controllers = OneController;
    type Storage = FrameBytes<50, 300, 2>;

    const NAME: &'static str = "GDEH042Z96";
    const WIDTH: u16 = 400;
    const HEIGHT: u16 = 300;
    const LIMITS: Limits = Limits { shortest_interval_s: 150, ..Limits::CAUTIOUS };

    const FULL: Sequence<Ssd1619a> = Sequence::new(&[
        soft_reset(),
        analogue_block(),
        digital_block(),
        ac_vcom(),
        // This command and the two line timings follow the datasheet, which is newer than the
        // vendor's code.
        soft_start([0x8e, 0x8c, 0x85, 0x3f]),
        driver_output(300, 0),
        dummy_line_period(0x2c),
        gate_line_width(0x0a),
        // Rows count up here. The vendor's code counts them down, and stores its bitmaps bottom row
        // first.
        entry_mode(EntryMode::ROWS),
        column_range(0, 49),
        row_range(0, 299),
        border(BorderWaveform::Lut1),
        temperature_sensor(Sensor::Internal),
    ]);
}
