//! The text of each error. A message names the likely cause, and what to try.

use core::fmt::{self, Debug, Display, Formatter};

use super::{Cause, Error, Pin, Refusal, Stage};

impl<B: Debug, S: Debug, O: Debug> Display for Error<B, S, O> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "while {}: {}", self.stage, self.cause)
    }
}

impl<B: Debug, S: Debug, O: Debug> core::error::Error for Error<B, S, O> {}

impl Display for Stage {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Checking => "checking the arguments",
            Self::Resetting => "resetting the panel",
            Self::SettingUp => "setting the panel up",
            Self::Sending => "sending the picture",
            Self::Verifying => "verifying the picture",
            Self::Refreshing => "refreshing",
            Self::PoweringDown => "powering down",
            Self::Commanding => "sending commands",
            Self::Reading => "reading from the panel",
        })
    }
}

impl<B: Debug, S: Debug, O: Debug> Display for Cause<B, S, O> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Refused(refusal) => return Display::fmt(refusal, f),
            Self::Bus(error) => return write!(f, "the SPI bus failed: {error:?}"),
            Self::Pin(pin) => return write!(f, "the {pin} pin failed: check how it is configured"),
            Self::Source(error) => return write!(f, "the picture's source failed: {error:?}"),
            Self::OldSource(error) => {
                return write!(f, "the old picture's source failed: {error:?}");
            }
            Self::Timeout => {
                "timed out with BUSY still asserted: check the ribbon cable, the supply and any \
                 power pin, the BUSY and RES# wires, and that this is the right panel type. If a \
                 custom waveform needs more time, raise `Options::with_refresh_limit_ms`"
            }
            Self::NeverBusy => {
                "BUSY never asserted, so the panel did not refresh: check the SPI wires, chip \
                 select, the BUSY and RES# wires, and that the BS1 pin is set for the kind of SPI \
                 that you use (3-wire or 4-wire)"
            }
            Self::UnsteadyBusy => {
                "BUSY kept changing and never settled: check that the BUSY wire is connected, short \
                 and away from noise"
            }
            Self::Abandoned => {
                "a dropped future or an earlier error interrupted this refresh: show the picture again"
            }
            Self::NoAnswer => {
                "the chip did not answer on SDA: check that SDA is wired for reading, and try a \
                 slower SPI clock"
            }
            Self::NoSensor => "the external temperature sensor did not answer: check TSCL and TSDA",
            Self::Mismatch => {
                "the picture was corrupted on its way to the panel: lower the SPI clock or shorten \
                 the wires"
            }
        })
    }
}

impl Display for Pin {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Busy => "BUSY",
            Self::Reset => "RES#",
            Self::DataCommand => "D/C#",
            Self::ChipSelect => "chip select",
            Self::Power => "power",
        })
    }
}

impl Display for Refusal {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::ScratchTooSmall { needed } => {
                return write!(f, "the scratch buffer is too small: it needs {needed} bytes or more");
            }
            Self::OutOfRange { opcode } => {
                return write!(
                    f,
                    "a value for command {opcode:02X}h is out of range, or is not one of the steps \
                     that its register can hold"
                );
            }
            Self::OtpNotAcknowledged { opcode } => {
                return write!(
                    f,
                    "command {opcode:02X}h programs this chip's one-time memory (OTP), which cannot \
                     be undone: if you mean to do that, use `Command::acknowledged`"
                );
            }
            Self::Temperature => "the temperature is outside the panel's operating range",
            Self::ZeroOption => {
                "the longest transaction, the reset pulse and the timeouts cannot be zero"
            }
            Self::StandbyNeedsBusy => {
                "`with_standby` needs a BUSY wire, and so does `with_memory` with a power pin or on \
                 a chip that loses its RAM in deep sleep"
            }
            Self::WrongLength => "a packed picture has the wrong length: is it for another panel?",
            Self::SleepNeedsReset => {
                "this command starts deep sleep, and the board has no RES# wire to wake the chip"
            }
            Self::NoSoftReset => "this chip has no known soft reset, so it needs a RES# pin",
            Self::NeedsMemory => "`Shown` and `update_pages` need `Options::with_memory(true)`",
            Self::MisplacedShown => {
                "`Shown` can only be the old picture of `update` or `update_area`: their `start_` \
                 and checked forms need the real old picture"
            }
            Self::ShortBuffer => {
                "a photo's buffer is too short for its row: size it with `Photo::buffer_len`"
            }
            Self::BorderColor => {
                "this chip is not known to show a border of that colour: four-colour panels take \
                 white, and six-colour panels take white or black"
            }
            Self::NoSlave => "this panel has no second controller",
            Self::WaveformNeedsRed => "only a panel with red can run LUTs of more than seven groups",
            Self::WaveformColorMode => {
                "this LUT is of the wrong kind: fast and grey refreshes need a black and white LUT, \
                 and a panel with red needs a three-colour LUT"
            }
            Self::BufferLength => "the buffer is empty, or longer than the memory to be read",
        })
    }
}

impl core::error::Error for Refusal {}
