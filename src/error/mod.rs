//! The errors that the driver returns. `messages.rs` has their text.

mod messages;

use core::convert::Infallible;

use crate::graphics::WrongLength;

/// A failed call: what the driver was doing, and what went wrong.
///
/// `B` is the SPI bus's error type. `S` is the error type of the picture's
/// [`Source`](crate::Source), and `O` is that of the old picture's source. Frames and bands cannot
/// fail, so with them the type is just `Error<B>`.
///
/// After [`Cause::Refused`] the panel has not been touched. After any other cause the driver has
/// reset the panel, which turns the high voltage off, and has sent it to deep sleep if the bus
/// works. You need not do anything before the next call.
///
/// There are two exceptions. After an error from [`Refresh::poll`](crate::Refresh::poll), you must
/// still call `finish`. A board without RES# has the limits that [`NoReset`](crate::NoReset)
/// describes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Error<B, S = Infallible, O = Infallible> {
    /// What the driver was doing.
    pub stage: Stage,
    /// What went wrong.
    pub cause: Cause<B, S, O>,
}

/// What the driver was doing when a call failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Stage {
    /// Checking the arguments and options.
    Checking,
    /// Resetting the panel.
    Resetting,
    /// Writing the registers and turning the high voltage on.
    SettingUp,
    /// Sending the picture. The panel still shows the old one.
    Sending,
    /// Reading the picture or its CRC back. The panel still shows the old picture.
    Verifying,
    /// Refreshing. The panel may show anything.
    Refreshing,
    /// Going to sleep or standby. If the call had a picture, the panel shows it.
    PoweringDown,
    /// Sending the caller's own commands.
    Commanding,
    /// Reading a register.
    Reading,
}

/// What went wrong. The parameters are those of [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Cause<B, S = Infallible, O = Infallible> {
    /// An argument or option is wrong.
    Refused(Refusal),
    /// The bus failed, with its own error.
    Bus(B),
    /// A pin could not be set or read.
    Pin(Pin),
    /// The picture's source failed.
    Source(S),
    /// The old picture's source failed.
    OldSource(O),
    /// BUSY was still asserted when the timeout ran out.
    Timeout,
    /// BUSY did not assert after the refresh command, so no refresh happened. An async task also
    /// gets this error if it is stalled for the whole of a fast refresh, although the panel then
    /// shows the picture.
    NeverBusy,
    /// There is no refresh to finish, because the call was dropped before its refresh began.
    /// `next_page` also returns this after an error or a dropped future.
    Abandoned,
    /// SDA read all zeros or all ones where the chip would not send that.
    NoAnswer,
    /// The chip could not reach the external temperature sensor.
    NoSensor,
    /// The chip's RAM differs from the picture that was sent.
    Mismatch,
    /// BUSY kept changing until the timeout, so the wire is loose or picks up noise.
    UnsteadyBusy,
}

/// One of the panel's pins, other than the SPI clock and data.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Pin {
    /// BUSY.
    Busy,
    /// RES#.
    Reset,
    /// D/C#.
    DataCommand,
    /// CS# or CSB2.
    ChipSelect,
    /// The board's power enable.
    Power,
}

/// Why a call was refused before it touched the panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Refusal {
    /// The scratch buffer is too small for [`Bands`](crate::Bands), or for pages in this rotation.
    ScratchTooSmall {
        /// The smallest size that works, in bytes.
        needed: u16,
    },
    /// The supplied temperature is outside the panel's operating range.
    Temperature,
    /// The longest transaction, the reset pulse or a time limit is set to zero.
    ZeroOption,
    /// A command was given a value that its register cannot hold.
    OutOfRange {
        /// The command.
        opcode: u8,
    },
    /// A raw command would program the OTP, and that was not acknowledged.
    OtpNotAcknowledged {
        /// The command.
        opcode: u8,
    },
    /// A command or reading is for the slave, and the panel has one controller.
    NoSlave,
    /// The waveform has LUTs of more than seven groups, which only a panel with red can run.
    WaveformNeedsRed,
    /// The buffer is empty, or longer than the memory to be read.
    BufferLength,
    /// The board has no BUSY wire, and the options need standby. Without BUSY, each refresh must
    /// end in a reset. `with_memory` needs standby too on the chips that lose their RAM in deep
    /// sleep.
    StandbyNeedsBusy,
    /// A [`WrongLength`] that `?` turned into an [`Error`].
    WrongLength,
    /// The SSD1683's LUT is of the wrong kind. A three-colour LUT was given for a fast or grey
    /// refresh, or a black and white LUT was given to a panel with red.
    WaveformColorMode,
    /// A command would start deep sleep, and the board has no RES# wire to wake the chip again.
    SleepNeedsReset,
    /// The board has no RES# wire, and this chip has no known soft reset.
    NoSoftReset,
    /// [`Shown`](crate::Shown) or `update_pages` was used without
    /// [`Options::with_memory`](crate::Options::with_memory).
    NeedsMemory,
    /// [`Shown`](crate::Shown) was given as anything but the old picture of `update` or `update_area`.
    MisplacedShown,
    /// The chip is not known to show a border of that colour.
    BorderColor,
    /// A [`ShortBuffer`](crate::ShortBuffer) that `?` turned into an [`Error`].
    ShortBuffer,
}

impl<B> Error<B> {
    /// Converts the error to a type that also has source errors. Use it in a function that shows
    /// both frames and a [`Source`](crate::Source) that can fail.
    #[must_use]
    pub fn widen<S, O>(self) -> Error<B, S, O> {
        let cause = match self.cause {
            Cause::Refused(refusal) => Cause::Refused(refusal),
            Cause::Bus(error) => Cause::Bus(error),
            Cause::Pin(pin) => Cause::Pin(pin),
            Cause::Timeout => Cause::Timeout,
            Cause::NeverBusy => Cause::NeverBusy,
            Cause::Abandoned => Cause::Abandoned,
            Cause::NoAnswer => Cause::NoAnswer,
            Cause::NoSensor => Cause::NoSensor,
            Cause::Mismatch => Cause::Mismatch,
            Cause::UnsteadyBusy => Cause::UnsteadyBusy,
        };
        Error { stage: self.stage, cause }
    }
}

/// This lets `?` work on drawing, which cannot fail.
impl<B, S, O> From<Infallible> for Error<B, S, O> {
    fn from(never: Infallible) -> Self {
        match never {}
    }
}

impl<B, S, O> From<WrongLength> for Error<B, S, O> {
    fn from(_: WrongLength) -> Self {
        Refusal::WrongLength.into()
    }
}

impl<B, S, O> From<Refusal> for Error<B, S, O> {
    fn from(refusal: Refusal) -> Self {
        Self { stage: Stage::Checking, cause: Cause::Refused(refusal) }
    }
}
