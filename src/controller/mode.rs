//! One kind of refresh on one panel, worked out at compile time.

use super::command::{Busy, Command, Commands, Target};
use super::field::low;
use super::no_busy::{BLIND_COMMAND_MS, with_margin};
use super::sequence::Sequence;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Full,
    Quick,
    Fast,
    /// `inverted` if the module's waveform takes set bits as white, and `swapped` if it takes the
    /// planes the other way round.
    Grey {
        inverted: bool,
        swapped: bool,
    },
}

/// What a panel's profile says about one kind of refresh.
#[derive(Debug)]
pub struct Description<C: 'static> {
    pub kind: Kind,
    pub sequence: Sequence<C>,
    pub has_red: bool,
    /// How many inks the panel has, white included. Shades of grey do not count.
    pub inks: usize,
    pub has_slave: bool,
    pub height: u16,
    pub worst_case_ms: u32,
}

/// Carries a description in a type, since that is how a trait's method can take a constant.
pub trait Described<C: 'static> {
    const DESCRIPTION: Description<C>;
}

/// What a plane of RAM is to hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    /// No ink.
    Blank,
    /// The picture on the glass.
    Old,
    /// The first plane of the picture to be shown.
    New,
    /// Its second plane: red, or the other bit of a shade.
    NewSecond,
}

/// One of a chip's two planes of RAM, and what goes into it.
#[derive(Clone, Copy, Debug)]
pub struct PlaneWrite {
    /// The command that writes the plane.
    pub opcode: u8,
    pub content: Content,
    /// What to XOR a packed frame's bytes with.
    pub inversion: u8,
}

/// A part of one controller's RAM, whole bytes wide. All four ends are included.
#[derive(Clone, Copy, Debug)]
pub struct Window {
    pub left: u16,
    pub right: u16,
    pub first_row: u16,
    pub last_row: u16,
}

impl Window {
    /// Left, right, first row and last row, each as two register fields with the high byte first.
    pub(super) const fn ends(self) -> [[u32; 2]; 4] {
        const fn bytes(value: u16) -> [u32; 2] {
            [value as u32 >> 8, low(value)]
        }
        [bytes(self.left), bytes(self.right), bytes(self.first_row), bytes(self.last_row)]
    }
}

/// All that the driver needs for one kind of refresh. It sends the fields in this order.
#[derive(Debug)]
pub struct Mode<C: 'static> {
    pub set_up: Commands<C>,
    pub prepare: Commands<C>,
    /// A chip with one plane takes only the first.
    pub planes: [PlaneWrite; 2],
    /// The sequence's `refresh`, with the last command apart, so that it can be polled.
    pub before_start: Commands<C>,
    pub start: Command<'static, C>,
    pub power_off: Commands<C>,

    pub kind: Kind,
    pub worst_case_ms: u32,
    pub has_red: bool,
    pub has_slave: bool,
    /// The pixel of a row of RAM that is at the left edge of the glass.
    pub left: u16,
    /// The row of RAM that is at the top of the glass.
    pub top: u16,
    /// The rows of RAM count down from there.
    pub rows_are_reversed: bool,
}

impl<C> Mode<C> {
    /// `usual` is the family's `prepare`, `refresh` and `power_off`. The family then sets the planes.
    pub(super) const fn new(description: &Description<C>, usual: [Commands<C>; 3]) -> Self {
        let Description { kind, ref sequence, has_red, has_slave, .. } = *description;
        let [before_start @ .., start] = or(sequence.refresh, usual[1]) else {
            panic!("`refresh` has no command")
        };
        let mode = Self {
            set_up: sequence.set_up,
            prepare: or(sequence.prepare, usual[0]),
            planes: plane_writes([0; 2], [Content::Blank; 2], [false; 2]),
            // An empty part of `refresh` would keep all of it in flash.
            before_start: if before_start.is_empty() { &[] } else { before_start },
            start: Command::from_op(start.op.busy(Busy::Starting)),
            power_off: or(sequence.power_off, usual[2]),
            kind,
            worst_case_ms: description.worst_case_ms,
            has_red,
            has_slave,
            left: 0,
            top: 0,
            rows_are_reversed: false,
        };
        assert_sendable(mode.set_up, has_slave);
        assert_sendable(mode.prepare, has_slave);
        assert_sendable(or(sequence.refresh, usual[1]), has_slave);
        assert_sendable(mode.power_off, has_slave);
        mode
    }

    /// For a family that turns the high voltage `on` and `off` by commands of their own.
    pub(super) const fn assert_switches_power(&self, on: u8, off: u8) {
        assert!(
            last(self.set_up, on).is_none(),
            "`power_on` belongs in `prepare`, not in `set_up`"
        );
        assert!(
            last(self.power_off, off).is_some() && last(self.power_off, on).is_none(),
            "`power_off` must turn the high voltage off"
        );
    }

    /// Lengthens the worst case, if a table of the panel's that runs for `table_ms` needs that.
    pub(super) const fn allow_for_table(&mut self, table_ms: u32) {
        let needed_ms = with_margin(table_ms, BLIND_COMMAND_MS);
        if table_ms > 0 && needed_ms > self.worst_case_ms {
            self.worst_case_ms = needed_ms;
        }
    }

    /// A register's first byte when the refresh starts, if a command writes it.
    pub(super) const fn register(&self, opcode: u8) -> Option<u8> {
        match last(self.before_start, opcode) {
            None => first_byte(self.register_for_planes(opcode)),
            found => found,
        }
    }

    /// A register's bytes while the planes are written, if a command writes it.
    pub(super) const fn register_for_planes(&self, opcode: u8) -> Option<&'static [u8]> {
        match last_parameters(self.prepare, opcode) {
            None => last_parameters(self.set_up, opcode),
            found => found,
        }
    }

    /// The row of RAM for a row of the glass.
    pub const fn row(&self, y: u16) -> u16 {
        if self.rows_are_reversed { self.top - y } else { self.top + y }
    }

    /// What the first plane of the new picture is XORed with.
    pub(super) fn inversion(&self) -> u8 {
        let [first, second] = self.planes;
        if first.content == Content::New { first.inversion } else { second.inversion }
    }
}

/// The two bits of a shade, in the order of the chip's planes.
pub(super) const fn shade_bits(swapped: bool) -> [Content; 2] {
    if swapped { [Content::New, Content::NewSecond] } else { [Content::NewSecond, Content::New] }
}

pub(super) const fn plane_writes(
    opcodes: [u8; 2],
    contents: [Content; 2],
    inverted: [bool; 2],
) -> [PlaneWrite; 2] {
    [
        PlaneWrite {
            opcode: opcodes[0],
            content: contents[0],
            inversion: inverted[0] as u8 * 0xff,
        },
        PlaneWrite {
            opcode: opcodes[1],
            content: contents[1],
            inversion: inverted[1] as u8 * 0xff,
        },
    ]
}

/// The first parameter of the last command with this opcode.
pub(super) const fn last<C>(commands: &[Command<'_, C>], opcode: u8) -> Option<u8> {
    first_byte(last_parameters(commands, opcode))
}

/// The parameters of the last command with this opcode.
pub(super) const fn last_parameters<'a, C>(
    mut commands: &'a [Command<'_, C>],
    opcode: u8,
) -> Option<&'a [u8]> {
    while let [rest @ .., command] = commands {
        if command.op.opcode == opcode {
            return Some(command.op.parameters());
        }
        commands = rest;
    }
    None
}

/// Zero for a command that has no parameters.
const fn first_byte(parameters: Option<&[u8]>) -> Option<u8> {
    match parameters {
        Some([first, ..]) => Some(*first),
        Some([]) => Some(0),
        None => None,
    }
}

const fn or<C>(own: Option<Commands<C>>, usual: Commands<C>) -> Commands<C> {
    match own {
        Some(own) => own,
        None => usual,
    }
}

const fn assert_sendable<C>(mut commands: Commands<C>, has_slave: bool) {
    while let [Command { op, .. }, rest @ ..] = commands {
        assert!(op.check().is_ok(), "a command has a value out of range, or programs the OTP");
        assert!(has_slave || !matches!(op.to, Target::Slave), "this panel has no slave");
        commands = rest;
    }
}
