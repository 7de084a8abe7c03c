//! Applies the user's options to a panel's commands.

use core::borrow::Borrow;

use super::chip::Chip;
use super::command::{Command, Commands, Op};
use super::family::{BorderInk, Family};
use super::mode::{Content, Kind, Mode, PlaneWrite};
use super::waveform::Waveform;

/// Returns the commands to send for a mode. It is a trait so that a driver without options, which
/// uses [`NoOverrides`], links none of this code.
pub trait Overrides<C: 'static>: Copy + Send + Sync {
    type Command: Borrow<Command<'static, C>> + Send + Sync;

    fn planes(&self, mode: &'static Mode<C>) -> &[PlaneWrite; 2];
    /// Applies the options to the bits of `commands`. It adds no commands.
    fn adjust(self, commands: Commands<C>) -> impl Iterator<Item = Self::Command> + Send;
    /// The mode's `prepare`, with the commands that the options add before and after it.
    fn prepare(self, mode: &'static Mode<C>) -> impl Iterator<Item = Self::Command> + Send;
    /// The part of `prepare` that must be sent again even when standby has kept the registers.
    fn prepare_again(self, mode: &'static Mode<C>) -> impl Iterator<Item = Self::Command> + Send;
    fn before_start(self, mode: &'static Mode<C>) -> impl Iterator<Item = Self::Command> + Send;
}

#[derive(Clone, Copy, Debug)]
pub struct NoOverrides;

impl<C: Chip> Overrides<C> for NoOverrides {
    type Command = &'static Command<'static, C>;

    fn planes(&self, mode: &'static Mode<C>) -> &[PlaneWrite; 2] {
        &mode.planes
    }

    fn adjust(self, commands: Commands<C>) -> impl Iterator<Item = Self::Command> + Send {
        commands.iter()
    }

    fn prepare(self, mode: &'static Mode<C>) -> impl Iterator<Item = Self::Command> + Send {
        mode.prepare.iter()
    }

    fn prepare_again(self, mode: &'static Mode<C>) -> impl Iterator<Item = Self::Command> + Send {
        mode.prepare.iter()
    }

    fn before_start(self, mode: &'static Mode<C>) -> impl Iterator<Item = Self::Command> + Send {
        mode.before_start.iter()
    }
}

/// The options that apply to one mode.
#[derive(Clone, Copy, Debug)]
pub struct OptionOverrides<C: 'static> {
    mode: &'static Mode<C>,
    border: Option<BorderInk>,
    celsius: Option<i8>,
    waveform: Option<&'static Waveform<C>>,
    /// The panel's values for the registers that the custom waveform does not set.
    table_registers: Commands<C>,
    /// With the memory option, both planes get the new picture, in the fast mode's polarity.
    planes: [PlaneWrite; 2],
    changes_polarity: bool,
}

impl<C: Chip> OptionOverrides<C> {
    /// Drops the options that do not apply to `mode`. The temperature applies to a full refresh
    /// only, because the other kinds select their waveform by forcing a temperature.
    pub(crate) fn new(
        mode: &'static Mode<C>,
        border: Option<BorderInk>,
        celsius: Option<i8>,
        waveform: Option<&'static Waveform<C>>,
        table_registers: Commands<C>,
    ) -> Self {
        let has_border = match mode.kind {
            Kind::Full | Kind::Quick => true,
            Kind::Fast => C::Family::FAST_HAS_BORDER,
            Kind::Grey { .. } => false,
        };
        let celsius = celsius.filter(|_| mode.kind == Kind::Full);
        Self {
            mode,
            border: border.filter(|_| has_border),
            celsius,
            waveform,
            table_registers,
            planes: mode.planes,
            changes_polarity: false,
        }
    }

    /// Makes a full or quick refresh leave both planes as a later refresh in the mode `fast` needs
    /// them.
    pub(crate) fn with_memory_for(self, fast: Option<&'static Mode<C>>) -> Self {
        match (fast, self.mode.kind) {
            (Some(fast), Kind::Full | Kind::Quick) => Self {
                planes: fast.planes.map(|plane| PlaneWrite { content: Content::New, ..plane }),
                changes_polarity: fast.inversion() != self.mode.inversion(),
                ..self
            },
            _ => self,
        }
    }

    fn adjusted(self, mut op: Op<'static>) -> Op<'static> {
        if self.changes_polarity {
            op = C::Family::with_other_polarity(op);
        }
        if let Some(ink) = self.border {
            op = C::Family::with_border(op, ink, self.mode);
        }
        if self.celsius.is_some() {
            op = C::Family::without_measuring(op);
        }
        if self.waveform.is_some() {
            op = C::Family::with_tables(op);
        }
        op
    }

    /// The command that sets the border and the polarity, if the options need it and the panel's
    /// own commands lack it.
    fn missing_border(self) -> Option<Op<'static>> {
        let register = C::Family::UNSET_BORDER.op;
        let is_missing = (self.border.is_some() || self.changes_polarity)
            && self.mode.register(register.opcode).is_none();
        is_missing.then(|| self.adjusted(register))
    }

    /// The panel's `commands`, without the LUTs and registers that the custom waveform replaces.
    fn without_replaced(
        self,
        commands: Commands<C>,
    ) -> impl Iterator<Item = Command<'static, C>> + Send {
        self.adjust(commands).filter(move |command| {
            let opcode = command.opcode();
            !self.waveform.is_some_and(|waveform| {
                C::Family::WAVEFORM_OPCODES.contains(&opcode) && waveform.has_command(opcode)
            })
        })
    }

    fn tables(self, wanted: bool) -> impl Iterator<Item = Command<'static, C>> + Send {
        self.waveform.filter(|_| wanted).into_iter().flat_map(move |waveform| {
            let is_missing =
                move |known: &&Command<'static, C>| !waveform.has_command(known.opcode());
            self.table_registers.iter().filter(is_missing).chain(waveform.commands()).copied()
        })
    }
}

impl<C: Chip> Overrides<C> for OptionOverrides<C> {
    type Command = Command<'static, C>;

    fn planes(&self, _: &'static Mode<C>) -> &[PlaneWrite; 2] {
        &self.planes
    }

    fn adjust(self, commands: Commands<C>) -> impl Iterator<Item = Self::Command> + Send {
        commands.iter().map(move |command| Command::from_op(self.adjusted(command.op)))
    }

    fn prepare(self, mode: &'static Mode<C>) -> impl Iterator<Item = Self::Command> + Send {
        let temperature = self.celsius.map(|celsius| C::Family::force_temperature(celsius, mode));
        let registers = self.missing_border().into_iter().chain(temperature.into_iter().flatten());
        registers
            .map(Command::from_op)
            .chain(self.tables(!C::Family::TABLES_GO_LAST))
            .chain(self.prepare_again(mode))
    }

    fn prepare_again(self, mode: &'static Mode<C>) -> impl Iterator<Item = Self::Command> + Send {
        let load = if self.waveform.is_some() { C::Family::preload_voltages(mode) } else { &[] };
        self.without_replaced(mode.prepare)
            .chain(self.adjust(load))
            .chain(self.tables(C::Family::TABLES_GO_LAST))
    }

    fn before_start(self, mode: &'static Mode<C>) -> impl Iterator<Item = Self::Command> + Send {
        self.without_replaced(mode.before_start).map(move |command| match self.waveform {
            Some(waveform) => {
                Command::from_op(C::Family::with_custom_waveform(command.op, waveform))
            }
            None => command,
        })
    }
}
