//! Register reads: what to turn on first, which command to send, and how to decode the reply.

use super::chip::Chip;
use super::command::{Busy, Command, Op, Target};

/// The longest reply in bytes, which is that of the OTP checksums.
pub(crate) const LONGEST_READING: usize = 13;

/// A register read on the chip `C` that returns a `T`. Pass it to the driver's `read`.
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
/// The link must be made `readable`. Otherwise the call does not compile:
///
/// ```compile_fail,E0277
/// # use embedded_hal::{delay::DelayNs, digital::{InputPin, OutputPin}, spi::SpiDevice};
/// # use gooddisplay_epd::{Epd, Error, controller::uc8175, link::FourWire, panels::Gdew0102i4f};
/// # fn f<S: SpiDevice>(spi: S, dc: impl OutputPin, busy: impl InputPin, reset: impl OutputPin, delay: impl DelayNs) -> Result<(), Error<S::Error>> {
/// let mut epd = Epd::new(Gdew0102i4f, FourWire::new(spi, dc), busy, reset, delay);
/// let celsius = epd.read(uc8175::temperature(0))?.celsius();
/// # Ok(()) }
/// ```
#[doc(alias = "read_register")]
#[derive(Clone, Copy, Debug)]
#[must_use = "a reading does nothing until you pass it to `read`"]
pub struct Reading<'a, C, T> {
    pub(crate) request: ReadRequest<'a, C>,
    pub(crate) length: usize,
    pub(crate) decode: fn(&[u8; LONGEST_READING]) -> T,
}

/// A read of one of the chip's memories, from its first byte. Pass it to the driver's `read_into`.
#[derive(Clone, Copy, Debug)]
#[must_use = "a dump does nothing until you pass it to `read_into`"]
pub struct Dump<'a, C> {
    pub(crate) request: ReadRequest<'a, C>,
    pub(crate) capacity: u32,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct ReadRequest<'a, C> {
    /// The user's own commands, from `after`.
    pub commands: &'a [Command<'a, C>],
    pub steps: [Option<Op<'static>>; 4],
    /// Sent after the reply, to turn off whatever `steps` turned on.
    pub undo: &'static [Op<'static>],
    pub query: Op<'static>,
    pub starts_with_dummy: bool,
    pub needs_external_sensor: bool,
}

impl<C: Chip> ReadRequest<'_, C> {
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

    /// Appends a command to `steps`, which are sent before the query.
    pub(super) const fn with_step(mut self, command: Command<'static, C>) -> Self {
        let mut index = 0;
        while index + 1 < self.steps.len() && self.steps[index].is_some() {
            index += 1;
        }
        self.steps[index] = Some(command.op);
        self
    }

    /// Waits for BUSY between the opcode and the reply, because the chip measures in that time.
    pub(super) const fn with_busy_wait(self) -> Self {
        Self { query: self.query.busy(Busy::Briefly), ..self }
    }
}

impl<'a, C: Chip> ReadRequest<'a, C> {
    pub(super) const fn decoded_by<T>(
        self,
        length: usize,
        decode: fn(&[u8; LONGEST_READING]) -> T,
    ) -> Reading<'a, C, T> {
        Reading { request: self, length, decode }
    }

    pub(super) const fn into_dump(self, capacity: u32, starts_with_dummy: bool) -> Dump<'a, C> {
        Dump { request: Self { starts_with_dummy, ..self }, capacity }
    }
}

impl<'a, C: Chip, T> Reading<'a, C, T> {
    /// Sends these commands before the read, with no reset or sleep in between. They are treated as
    /// in the driver's `send`.
    pub const fn after(mut self, commands: &'a [Command<'a, C>]) -> Self {
        self.request.commands = commands;
        self
    }
}

impl<'a, C: Chip> Dump<'a, C> {
    /// Sends these commands before the read, with no reset or sleep in between. They are treated as
    /// in the driver's `send`.
    pub const fn after(mut self, commands: &'a [Command<'a, C>]) -> Self {
        self.request.commands = commands;
        self
    }
}

/// Which temperature sensor a chip uses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Sensor {
    /// The sensor inside the chip.
    #[default]
    Internal,
    /// An LM75 sensor on the TSCL and TSDA pins.
    External,
}

/// A measured temperature.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Temperature {
    /// In 256ths of a degree. Every supported chip sends whole degrees first, and then the
    /// fraction.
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
