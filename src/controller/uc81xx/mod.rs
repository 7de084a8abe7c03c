//! What the three UC81xx-style chips share. Each chip's module exports its part.

mod bits;
pub(super) mod commands;
pub(super) mod readings;

pub(super) use bits::border_code;
pub use bits::{Boost, Border, PanelSetting, Polarity, Sensor, Status, Supplies, VcomMeasurement};
