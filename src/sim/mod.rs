//! A simulated panel, for testing firmware on a PC.
//!
//! A [`Simulator`] provides an SPI device, pins and a delay that implement the embedded-hal traits.
//! Give them to a driver, and then check the picture with [`Simulator::glass`] and the traffic with
//! [`Simulator::violations`]. The clock is virtual, so a 20 s refresh takes no real time.
//!
//! The simulator sees only what arrives on its wires, and shares no tables with the driver, so it
//! can catch the driver's mistakes. It follows the datasheets and the vendor's sample programs. It
//! has not been compared with a real panel.
//!
//! It records all traffic in memory. In a long run, call [`Simulator::clear_history`] from time to
//! time.
//!
//! ```
//! use gooddisplay_epd::sim::{Interface, Model, Simulator};
//! use gooddisplay_epd::{Epd, TriColor, link::FourWire, panels::Gdew026z39};
//!
//! let sim = Simulator::new(Model::GDEW026Z39, Interface::FourWire);
//! let link = FourWire::new(sim.spi(), sim.dc());
//! let mut epd = Epd::new(Gdew026z39, link, sim.busy(), sim.reset(), sim.delay());
//!
//! epd.clear(TriColor::Red)?;
//!
//! assert_eq!(sim.glass().pixel(10, 10), Some(TriColor::Red));
//! assert_eq!(sim.violations(), []);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#[cfg(feature = "async")]
mod asynch;
mod board;
mod built_in;
mod chip;
mod conditions;
mod glass;
mod model;
mod pins;
mod pixels;
mod render;
mod replay;
mod report;
mod simulator;
mod trace;
mod wires;

#[cfg(feature = "async")]
pub use asynch::block_on;
pub use conditions::{AfterRefresh, BusyWire, Conditions};
pub use glass::Glass;
pub use model::{Chip, Interface, Model, WaveformKind};
pub use pins::{Fault, Levels};
pub use report::{Counts, Power, Rule, Violation};
pub use simulator::Simulator;
pub use trace::{Trace, TraceError};
pub use wires::{Bus, Busy, Delay, Output, Spi};
