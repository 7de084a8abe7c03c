//! The commands and register reads of each controller chip, as values. Nothing here does I/O.
//!
//! You do not need this module to show pictures. Use it to describe your own
//! [`Panel`](crate::Panel), to build a custom [`Waveform`] (a set of LUTs), or with the driver's
//! `send` and `read`.
//!
//! | Chip | Panels | Commands |
//! |---|---|---|
//! | [`Jd79686`] | GDEM1085Z51, GDEM1085T51 | [`jd79686`] |
//! | [`Jd7966x`] | The four-colour panels | [`jd7966x`] |
//! | [`Spectra6`] | The six-colour panels | [`spectra6`] |
//! | [`Uc8151`] | GDEW0213Z19, GDEW026Z39, GDEW029T5D, GDEH029Z13 | [`uc8151`] |
//! | [`Uc8175`] | GDEW0102I4F, GDEW0102T4 | [`uc8175`] |
//! | [`Uc8176`] | GDEW042T2, GDEW042Z15 | [`uc8176`] |
//! | [`Uc8179`] | GDEY0583T81, GDEW075T7, GDEY075T7, GDEY075Z08 | [`uc8179`] |
//! | [`Uc8253`] | The 3.1" and 3.7" panels | [`uc8253`] |
//! | [`Ssd1619a`] | GDEH042Z96 | [`ssd1619a`] |
//! | [`Ssd1680`], [`Ssd1681`], [`Ssd1683`], [`Ssd1677`] | The others | [`ssd16xx`], and [`ssd1683`] for that chip's waveform table |
//!
//! The chips differ in their opcodes and data lengths, so each command has its chip in its type. A
//! command for the wrong chip does not compile:
//!
//! ```compile_fail,E0308
//! use gooddisplay_epd::controller::{Command, Uc8151, uc8175};
//!
//! let command: Command<Uc8151> = uc8175::resolution(80, 128);
//! ```

mod chip;
pub(crate) mod command;
mod family;
mod field;
pub mod jd7966x;
mod mode;
mod no_busy;
mod overrides;
mod raw;
mod reading;
pub(crate) mod sequence;
pub mod spectra6;
pub mod ssd16xx;
mod uc81xx;
mod waveform;

pub(crate) use chip::{Borders, USUAL_BUSY_START_MS, Windows};
pub use chip::{Checkable, Chip, TakesTemperature};
pub use command::Command;
pub(crate) use command::{Busy, Op};
pub(crate) use family::{BorderInk, Family, Pack, TransferCheck};
pub use jd7966x::chips::{Jd7966x, Spectra6};
pub(crate) use mode::{Content, Described, Description, Kind, Mode, PlaneWrite, Window};
pub(crate) use no_busy::{NO_BUSY_COMMAND_MS, with_margin};
pub(crate) use overrides::{NoOverrides, OptionOverrides, Overrides};
pub use raw::OtpAcknowledgement;
pub use reading::{Dump, Reading, Sensor, Temperature};
pub(crate) use reading::{LONGEST_READING, ReadRequest};
pub use ssd16xx::chips::{Ssd1619a, Ssd1677, Ssd1680, Ssd1681, Ssd1683};
pub use ssd16xx::spec::Ssd16xx;
#[doc(inline)]
pub use ssd16xx::{ssd1619a, ssd1683};
pub use uc81xx::bits::{Boost, Border, PanelSetting, Polarity, Status, Supplies, VcomMeasurement};
pub use uc81xx::chips::{Jd79686, Uc8151, Uc8175, Uc8176, Uc8179, Uc8253};
pub use uc81xx::lut::{Balance, Group, Level, Lut};
pub use uc81xx::spec::Uc81xx;
pub use uc81xx::{jd79686, uc8151, uc8175, uc8176, uc8179, uc8253};
pub use waveform::Waveform;
