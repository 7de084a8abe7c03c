//! One opcode with its parameters.

use core::marker::PhantomData;

use crate::error::Refusal;

/// A command for the chip `C`: an opcode and its data bytes. The functions in that chip's module
/// build them.
///
/// If an argument is out of range, the function still returns a command, but that command is
/// refused. In a [`Sequence`](crate::panels::Sequence) it is a compile error. Anywhere else, the
/// driver returns an error before it sends anything.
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
    /// The master, whose chip select is CS#.
    Master,
    /// The slave, whose chip select is CSB2.
    Slave,
}

impl<'a, C> Command<'a, C> {
    /// Makes the driver wait for BUSY after this raw command, with the timeout of a refresh. Named
    /// commands do not need this, because they already wait where the chip requires it.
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

    /// Returns the reason why a driver would refuse this command, or `Ok` if it is valid.
    pub const fn check(&self) -> Result<(), Refusal> {
        self.op.check()
    }

    pub(crate) const fn from_op(op: Op<'a>) -> Self {
        Self { op, chip: PhantomData }
    }

    pub(super) const fn new(opcode: u8, fields: &[u32]) -> Self {
        Self::from_op(Op::new(opcode, fields))
    }

    pub(super) const fn with_bytes(opcode: u8, bytes: &'a [u8]) -> Self {
        Self::with_inverted_bytes(opcode, bytes, 0)
    }

    /// A command whose `bytes` are each XORed with `inversion` as they are sent.
    pub(crate) const fn with_inverted_bytes(opcode: u8, bytes: &'a [u8], inversion: u8) -> Self {
        let parameters = Parameters::Borrowed { bytes, inversion };
        Self::from_op(Op { parameters, ..Op::new(opcode, &[]) })
    }

    /// Marks the command as out of range if `fits` is false.
    pub(super) const fn in_range_if(mut self, fits: bool) -> Self {
        if !fits {
            self.op.problem = Problem::OutOfRange;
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

/// A command without the chip's type, as it is sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Op<'a> {
    pub opcode: u8,
    pub to: Target,
    pub busy: Busy,
    pub(super) problem: Problem,
    parameters: Parameters<'a>,
}

/// How long a command keeps the chip busy, which decides how the driver waits after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Busy {
    No,
    /// Up to the timeout of a command.
    Briefly,
    /// Up to the timeout of a refresh.
    Long,
    /// As `Long`, but BUSY may assert as late as it can for a refresh. It need not assert at all.
    MayRefresh,
    /// A refresh. It is an error if BUSY never asserts.
    Refreshing,
    /// A refresh, but the driver waits only until BUSY asserts.
    Starting,
}

/// Why a command must be refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) enum Problem {
    None,
    OutOfRange,
    Otp,
}

/// The most bytes that a command can compute. The longest such command sets a window.
const MOST_FIELDS: usize = 9;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
enum Parameters<'a> {
    Computed(u8, [u8; MOST_FIELDS]),
    Borrowed { bytes: &'a [u8], inversion: u8 },
}

impl Op<'_> {
    pub const fn new(opcode: u8, fields: &[u32]) -> Self {
        let (mut bytes, mut count, mut problem) = ([0; MOST_FIELDS], 0, Problem::None);
        while count < fields.len() && count < MOST_FIELDS {
            if fields[count] > 0xff {
                problem = Problem::OutOfRange;
            }
            bytes[count] = fields[count] as u8;
            count += 1;
        }
        let parameters = Parameters::Computed(count as u8, bytes);
        Self { opcode, to: Target::All, busy: Busy::No, problem, parameters }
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

    /// The byte to XOR the parameters with. It is non-zero only for pixel data.
    pub const fn inversion(&self) -> u8 {
        match self.parameters {
            Parameters::Computed(..) => 0,
            Parameters::Borrowed { inversion, .. } => inversion,
        }
    }

    /// The first parameter, or zero if there is none.
    pub const fn first_parameter(&self) -> u8 {
        if let [first, ..] = self.parameters() { *first } else { 0 }
    }

    /// The same command with a different first parameter. It keeps at most `MOST_FIELDS`
    /// parameters.
    pub fn with_first_parameter(&self, value: u8) -> Self {
        let mut bytes = [value; MOST_FIELDS];
        for (byte, old) in bytes.iter_mut().zip(self.parameters()).skip(1) {
            *byte = *old;
        }
        let count = self.parameters().len().min(MOST_FIELDS) as u8;
        Self { parameters: Parameters::Computed(count, bytes), ..*self }
    }

    pub const fn check(&self) -> Result<(), Refusal> {
        match self.problem {
            Problem::None => Ok(()),
            Problem::OutOfRange => Err(Refusal::OutOfRange { opcode: self.opcode }),
            Problem::Otp => Err(Refusal::OtpNotAcknowledged { opcode: self.opcode }),
        }
    }
}
