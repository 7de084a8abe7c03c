//! Questions for a chip: what to turn on, what to ask, and what the answer means.

use super::chip::Chip;
use super::command::{Busy, Command, Op, Target};

/// The OTP checksums.
pub(crate) const LONGEST_READING: usize = 13;

/// Something that the chip `C` can tell, as a `T`. The driver's `read` takes it.
///
/// ```
/// # use embedded_hal::{delay::DelayNs, digital::{InputPin, OutputPin}, spi::SpiDevice};
/// # use gooddisplay_epd::{Epd, Error, controller::uc8175, link::FourWire, panels::Gdew0102i4f};
/// # fn f<S: SpiDevice>(spi: S, dc: impl OutputPin, busy: impl InputPin, reset: impl OutputPin, delay: impl DelayNs) -> Result<(), Error<S::Error>> {
/// let mut epd = Epd::new(Gdew0102i4f, FourWire::new(spi, dc).readable(), busy, reset, delay);
/// let celsius = epd.read(uc8175::temperature(0))?.celsius();
/// # Ok(()) }
/// ```
///
/// Without `readable` it does not compile:
///
/// ```compile_fail,E0277
/// # use embedded_hal::{delay::DelayNs, digital::{InputPin, OutputPin}, spi::SpiDevice};
/// # use gooddisplay_epd::{Epd, Error, controller::uc8175, link::FourWire, panels::Gdew0102i4f};
/// # fn f<S: SpiDevice>(spi: S, dc: impl OutputPin, busy: impl InputPin, reset: impl OutputPin, delay: impl DelayNs) -> Result<(), Error<S::Error>> {
/// let mut epd = Epd::new(Gdew0102i4f, FourWire::new(spi, dc), busy, reset, delay);
/// let celsius = epd.read(uc8175::temperature(0))?.celsius();
/// # Ok(()) }
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use = "a reading does nothing until a driver reads it"]
pub struct Reading<'a, C, T> {
    pub(crate) inquiry: Inquiry<'a, C>,
    pub(crate) length: usize,
    pub(crate) decode: fn(&[u8; LONGEST_READING]) -> T,
}

/// A memory of the chip `C`, read from its start. The driver's `read_into` takes it.
#[derive(Clone, Copy, Debug)]
#[must_use = "a dump does nothing until a driver reads it"]
pub struct Dump<'a, C> {
    pub(crate) inquiry: Inquiry<'a, C>,
    pub(crate) capacity: u32,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Inquiry<'a, C> {
    /// The user's, sent first.
    pub commands: &'a [Command<'a, C>],
    pub steps: [Option<Op<'static>>; 4],
    /// Sent once the answer is in, to undo what `steps` turned on.
    pub undo: &'static [Op<'static>],
    pub query: Op<'static>,
    pub starts_with_dummy: bool,
    pub needs_external_sensor: bool,
}

impl<C: Chip> Inquiry<'_, C> {
    pub(super) const fn new(opcode: u8) -> Self {
        Self {
            commands: &[],
            steps: [None; 4],
            undo: &[],
            query: Op::new(opcode, &[]).to(Target::Master),
            starts_with_dummy: false,
            needs_external_sensor: false,
        }
    }

    /// Adds a command to those that go before the query.
    pub(super) const fn first(mut self, command: Command<'static, C>) -> Self {
        let mut index = 0;
        while index + 1 < self.steps.len() && self.steps[index].is_some() {
            index += 1;
        }
        self.steps[index] = Some(command.op);
        self
    }

    /// The chip measures between the opcode and its answer.
    pub(super) const fn slow(self) -> Self {
        Self { query: self.query.busy(Busy::Briefly), ..self }
    }
}

impl<'a, C: Chip> Inquiry<'a, C> {
    pub(super) const fn gives<T>(
        self,
        length: usize,
        decode: fn(&[u8; LONGEST_READING]) -> T,
    ) -> Reading<'a, C, T> {
        Reading { inquiry: self, length, decode }
    }

    pub(super) const fn dumps(self, capacity: u32, starts_with_dummy: bool) -> Dump<'a, C> {
        Dump { inquiry: Self { starts_with_dummy, ..self }, capacity }
    }
}

impl<'a, C: Chip, T> Reading<'a, C, T> {
    /// Sends these commands first, in the same wake, as the driver's `send` would.
    pub const fn after(mut self, commands: &'a [Command<'a, C>]) -> Self {
        self.inquiry.commands = commands;
        self
    }
}

impl<'a, C: Chip> Dump<'a, C> {
    /// Sends these commands first, in the same wake, as the driver's `send` would.
    pub const fn after(mut self, commands: &'a [Command<'a, C>]) -> Self {
        self.inquiry.commands = commands;
        self
    }
}

/// Which temperature sensor a chip uses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Sensor {
    /// The one in the chip.
    #[default]
    Internal,
    /// An LM75 on TSCL and TSDA.
    External,
}

/// A measured temperature.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Temperature {
    /// In 256ths of a degree, as every chip here aligns it.
    raw: i16,
}

impl Temperature {
    pub(super) const fn from_bytes(degrees: u8, fraction: u8) -> Self {
        Self { raw: i16::from_be_bytes([degrees, fraction]) }
    }

    /// Whole degrees, rounded down.
    #[must_use]
    pub const fn celsius(self) -> i8 {
        (self.raw >> 8) as i8
    }

    /// Thousandths of a degree, rounded down.
    #[must_use]
    pub const fn millicelsius(self) -> i32 {
        (self.raw as i32 * 1000) >> 8
    }
}
