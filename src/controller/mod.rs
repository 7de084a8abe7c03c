//! The controller chips' commands and readings, as values. Nothing here does I/O.
//!
//! Showing pictures needs none of this. It is for a [`Panel`](crate::Panel) of your own, a custom
//! [`Waveform`], and the driver's `send` and `read`.
//!
//! | Chip | Panels | Commands |
//! |---|---|---|
//! | [`Jd79686`] | GDEM1085Z51, GDEM1085T51 | [`jd79686`] |
//! | [`Uc8151`] | GDEW026Z39 | [`uc8151`] |
//! | [`Uc8175`] | GDEW0102I4F | [`uc8175`] |
//! | [`Ssd1619a`] | GDEH042Z96 | [`ssd1619a`] |
//!
//! Opcodes and lengths differ among them, so a command carries its chip in its type:
//!
//! ```compile_fail,E0308
//! use gooddisplay_epd::controller::{Command, Uc8151, uc8175};
//!
//! let command: Command<Uc8151> = uc8175::resolution(80, 128);
//! ```

mod chip;
pub(crate) mod command;
mod field;
pub mod jd79686;
mod lut;
mod reading;
pub mod ssd1619a;
pub(crate) mod tuning;
pub mod uc8151;
pub mod uc8175;
mod uc81xx;
mod waveform;
pub(crate) mod window;

pub use chip::{Checkable, Chip, Jd79686, Ssd1619a, TakesTemperature, Uc81xx, Uc8151, Uc8175};
pub(crate) use chip::{Family, Windows};
pub(crate) use command::{Busy, Op};
pub use command::{Command, OtpAcknowledgement};
pub use lut::{Balance, Group, Level, Lut};
pub use reading::{Dump, Reading, Temperature};
pub(crate) use reading::{Inquiry, LONGEST_READING};
pub use uc81xx::{
    Boost, Border, PanelSetting, Polarity, Sensor, Status, Supplies, VcomMeasurement,
};
pub use waveform::Waveform;
