//! One opcode with its parameters.

use core::marker::PhantomData;

use crate::error::Refusal;

/// A command for the chip `C`, made by a function of that chip's module.
///
/// A value out of range makes a command that is refused: by the compiler in a
/// [`Sequence`](crate::panels::Sequence), by the driver before any traffic elsewhere.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use = "a command does nothing until a driver sends it"]
pub struct Command<'a, C> {
    pub(crate) op: Op<'a>,
    chip: PhantomData<C>,
}

pub(crate) type Commands<C> = &'static [Command<'static, C>];

/// Which controller a command or a packet is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Target {
    /// Every controller that the panel has.
    All,
    /// The one on CS#.
    Master,
    /// The one on CSB2.
    Slave,
}

impl<'a, C> Command<'a, C> {
    /// Makes the driver wait for BUSY after a raw command, for as long as a refresh may take. Named
    /// commands know whether to.
    pub const fn then_wait(self) -> Self {
        if matches!(self.op.busy, Busy::No) { self.busy(Busy::Long) } else { self }
    }

    /// The opcode.
    #[must_use]
    pub const fn opcode(&self) -> u8 {
        self.op.opcode
    }

    /// The bytes that follow the opcode.
    #[must_use]
    pub const fn parameters(&self) -> &[u8] {
        self.op.parameters()
    }

    /// Why a driver would refuse this command, if it would.
    pub const fn check(&self) -> Result<(), Refusal> {
        self.op.check()
    }

    pub(crate) const fn from_op(op: Op<'a>) -> Self {
        Self { op, chip: PhantomData }
    }

    pub(super) const fn new(opcode: u8, fields: &[u32]) -> Self {
        Self::from_op(Op::new(opcode, fields))
    }

    pub(super) const fn carrying(opcode: u8, bytes: &'a [u8]) -> Self {
        Self::carrying_inverted(opcode, bytes, 0)
    }

    /// Each of `bytes` is XORed with `inversion` on its way out.
    pub(crate) const fn carrying_inverted(opcode: u8, bytes: &'a [u8], inversion: u8) -> Self {
        let parameters = Parameters::Borrowed { bytes, inversion };
        Self::from_op(Op { parameters, ..Op::new(opcode, &[]) })
    }

    /// Marks the command as out of range, unless `fits`.
    pub(super) const fn in_range_if(mut self, fits: bool) -> Self {
        if !fits {
            self.op.flaw = Flaw::OutOfRange;
        }
        self
    }

    pub(super) const fn busy(self, busy: Busy) -> Self {
        Self::from_op(self.op.busy(busy))
    }

    pub(crate) const fn to(self, to: Target) -> Self {
        Self::from_op(self.op.to(to))
    }
}

/// A command without its chip, as it goes on the wire.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Op<'a> {
    pub opcode: u8,
    pub to: Target,
    pub busy: Busy,
    pub(super) flaw: Flaw,
    parameters: Parameters<'a>,
}

/// For how long a command makes the chip busy.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Busy {
    No,
    Briefly,
    Long,
    /// Long, and BUSY may assert as late as it does for a refresh. It need not assert at all.
    MayRefresh,
    /// Long, and it is a failure if BUSY never asserts.
    Refreshing,
    /// The same, but the driver waits only for BUSY to assert.
    Starting,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) enum Flaw {
    None,
    OutOfRange,
    Otp,
}

/// The longest run of computed bytes is a window's.
const MOST_FIELDS: usize = 9;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
enum Parameters<'a> {
    Computed(u8, [u8; MOST_FIELDS]),
    Borrowed { bytes: &'a [u8], inversion: u8 },
}

impl Op<'_> {
    pub const fn new(opcode: u8, fields: &[u32]) -> Self {
        let (mut bytes, mut count, mut flaw) = ([0; MOST_FIELDS], 0, Flaw::None);
        while count < fields.len() && count < MOST_FIELDS {
            if fields[count] > 0xff {
                flaw = Flaw::OutOfRange;
            }
            bytes[count] = fields[count] as u8;
            count += 1;
        }
        let parameters = Parameters::Computed(count as u8, bytes);
        Self { opcode, to: Target::All, busy: Busy::No, flaw, parameters }
    }

    pub const fn to(self, to: Target) -> Self {
        Self { to, ..self }
    }

    pub const fn busy(self, busy: Busy) -> Self {
        Self { busy, ..self }
    }

    pub const fn parameters(&self) -> &[u8] {
        match &self.parameters {
            Parameters::Computed(count, bytes) => match bytes.split_at_checked(*count as usize) {
                Some((used, _)) => used,
                None => bytes,
            },
            Parameters::Borrowed { bytes, .. } => bytes,
        }
    }

    /// What to XOR the parameters with. It is zero for all but pixels.
    pub const fn inversion(&self) -> u8 {
        match self.parameters {
            Parameters::Computed(..) => 0,
            Parameters::Borrowed { inversion, .. } => inversion,
        }
    }

    /// Zero where there is none.
    pub const fn first_parameter(&self) -> u8 {
        if let [first, ..] = self.parameters() { *first } else { 0 }
    }

    /// The same command with another first parameter. For short commands only.
    pub fn with_first_parameter(&self, value: u8) -> Self {
        let mut bytes = [value; MOST_FIELDS];
        for (byte, old) in bytes.iter_mut().zip(self.parameters()).skip(1) {
            *byte = *old;
        }
        let count = self.parameters().len().min(MOST_FIELDS) as u8;
        Self { parameters: Parameters::Computed(count, bytes), ..*self }
    }

    pub const fn check(&self) -> Result<(), Refusal> {
        match self.flaw {
            Flaw::None => Ok(()),
            Flaw::OutOfRange => Err(Refusal::OutOfRange { opcode: self.opcode }),
            Flaw::Otp => Err(Refusal::OtpNotAcknowledged { opcode: self.opcode }),
        }
    }
}
