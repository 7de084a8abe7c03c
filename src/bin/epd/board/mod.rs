//! Real hardware: the wiring flags, and Linux's SPI and GPIO devices.

#[cfg(target_os = "linux")]
mod devices;
#[cfg(target_os = "linux")]
mod gpio;
#[cfg_attr(not(target_os = "linux"), expect(dead_code, reason = "only Linux opens the devices"))]
pub mod wiring;

#[cfg(target_os = "linux")]
pub use devices::open;
pub use wiring::{Args, Wiring};

#[cfg(not(target_os = "linux"))]
pub fn open(_: &Wiring) -> crate::error::Result<Box<dyn crate::wires::Port>> {
    Err(crate::error::Error::new(
        "a real panel needs Linux's SPI and GPIO devices",
        "Run this on the Raspberry Pi, or give --sim glass.png in place of the wiring.",
    ))
}
