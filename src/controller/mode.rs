//! A `Mode`: everything that the driver sends for one kind of refresh on one panel. It is computed
//! at compile time.

use super::command::{Busy, Command, Commands, Target};
use super::field::low;
use super::no_busy::{NO_BUSY_COMMAND_MS, with_margin};
use super::sequence::Sequence;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Full,
    Quick,
    Fast,
    /// `inverted` means that the panel's waveform treats set bits as white. `swapped` means that it
    /// expects the two planes in the opposite order.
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

/// Wraps a `Description` in a type, because a trait's method can take a constant only through a
/// type.
pub trait Described<C: 'static> {
    const DESCRIPTION: Description<C>;
}

/// What to write to one plane of controller RAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    /// No ink: an all-white picture.
    Blank,
    /// The picture that the panel shows now.
    Old,
    /// The first plane of the picture to be shown.
    New,
    /// The second plane of the picture to be shown: red, or the other bit of a shade of grey.
    NewSecond,
}

/// One of the chip's two RAM planes, and what to write to it.
#[derive(Clone, Copy, Debug)]
pub struct PlaneWrite {
    /// The command that writes the plane.
    pub opcode: u8,
    pub content: Content,
    /// The byte to XOR a frame's bytes with, to get the chip's polarity.
    pub inversion: u8,
}

/// A rectangle in one controller's RAM, a whole number of bytes wide. All four edges are inclusive.
#[derive(Clone, Copy, Debug)]
pub struct Window {
    pub left: u16,
    pub right: u16,
    pub first_row: u16,
    pub last_row: u16,
}

impl Window {
    /// The left edge, right edge, first row and last row. Each is two register fields, high byte
    /// first.
    pub(super) const fn ends(self) -> [[u32; 2]; 4] {
        const fn bytes(value: u16) -> [u32; 2] {
            [value as u32 >> 8, low(value)]
        }
        [bytes(self.left), bytes(self.right), bytes(self.first_row), bytes(self.last_row)]
    }
}

/// Everything that the driver needs for one kind of refresh. The commands are sent in the order of
/// these fields.
#[derive(Debug)]
pub struct Mode<C: 'static> {
    pub set_up: Commands<C>,
    pub prepare: Commands<C>,
    /// A chip with a single plane uses only the first entry.
    pub planes: [PlaneWrite; 2],
    /// The sequence's `refresh` without its last command. That command is `start`, which is kept
    /// separate so that a polled refresh can return once it has begun.
    pub before_start: Commands<C>,
    pub start: Command<'static, C>,
    pub power_off: Commands<C>,

    pub kind: Kind,
    pub worst_case_ms: u32,
    pub has_red: bool,
    pub has_slave: bool,
    /// The RAM column at the panel's left edge, in pixels.
    pub left: u16,
    /// The RAM row at the panel's top edge.
    pub top: u16,
    /// Whether the RAM rows count down from `top`.
    pub rows_are_reversed: bool,
}

impl<C> Mode<C> {
    /// `usual` holds the family's default `prepare`, `refresh` and `power_off`. The family fills in
    /// `planes` afterwards.
    pub(super) const fn new(description: &Description<C>, usual: [Commands<C>; 3]) -> Self {
        let Description { kind, ref sequence, has_red, has_slave, .. } = *description;
        let [before_start @ .., start] = or(sequence.refresh, usual[1]) else {
            panic!("`with_refresh` needs at least one command")
        };
        let mode = Self {
            set_up: sequence.set_up,
            prepare: or(sequence.prepare, usual[0]),
            planes: plane_writes([0; 2], [Content::Blank; 2], [false; 2]),
            // An empty slice into `refresh` would keep that whole array in flash.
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

    /// Checks the sequence of a family that has the opcodes `on` and `off` for the high voltage.
    pub(super) const fn assert_switches_power(&self, on: u8, off: u8) {
        assert!(
            last_value(self.set_up, on).is_none(),
            "`power_on` belongs in `prepare`, not in `set_up`"
        );
        assert!(
            last_value(self.power_off, off).is_some() && last_value(self.power_off, on).is_none(),
            "`power_off` must turn the high voltage off"
        );
    }

    /// Raises `worst_case_ms` if necessary, to cover one of the panel's LUTs that runs for
    /// `table_ms`.
    pub(super) const fn allow_for_table(&mut self, table_ms: u32) {
        let needed_ms = with_margin(table_ms, NO_BUSY_COMMAND_MS);
        if table_ms > 0 && needed_ms > self.worst_case_ms {
            self.worst_case_ms = needed_ms;
        }
    }

    /// The first byte of a register when the refresh starts, or `None` if no command writes it.
    pub(super) const fn register(&self, opcode: u8) -> Option<u8> {
        match last_value(self.before_start, opcode) {
            None => first_byte(self.register_for_planes(opcode)),
            found => found,
        }
    }

    /// The bytes of a register while the planes are written, or `None` if no command writes it.
    pub(super) const fn register_for_planes(&self, opcode: u8) -> Option<&'static [u8]> {
        match last_parameters(self.prepare, opcode) {
            None => last_parameters(self.set_up, opcode),
            found => found,
        }
    }

    /// The RAM row that holds row `y` of the panel.
    pub const fn row(&self, y: u16) -> u16 {
        if self.rows_are_reversed { self.top - y } else { self.top + y }
    }

    /// The byte that the new picture's first plane is XORed with.
    pub(super) fn inversion(&self) -> u8 {
        let [first, second] = self.planes;
        if first.content == Content::New { first.inversion } else { second.inversion }
    }
}

/// What each of the chip's two planes holds in a grey refresh.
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
pub(super) const fn last_value<C>(commands: &[Command<'_, C>], opcode: u8) -> Option<u8> {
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

/// The first of the parameters. A command that has none counts as zero.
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
        assert!(
            op.check().is_ok(),
            "a command in the sequence has a value out of range, or programs the OTP without an acknowledgement"
        );
        assert!(
            has_slave || !matches!(op.to, Target::Slave),
            "a command is for the second controller, but this panel has only one"
        );
        commands = rest;
    }
}
