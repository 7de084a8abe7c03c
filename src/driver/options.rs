//! What a board or an application may want otherwise.

use core::marker::PhantomData;

use super::modes::{self, FamilyOf, FastMode};
use super::plan::RamUse;
use crate::controller::{
    BLIND_COMMAND_MS, BorderInk, Borders, Chip, Family, Kind, Mode, Op, TakesTemperature, Tuner,
    Tuning, Untuned, Waveform, with_margin,
};
use crate::error::Refusal;
use crate::graphics::{Ink, TriColor};
use crate::link::{Controllers, Packet, Target};
use crate::panels::{FastUpdate, GreyRefresh, Panel, QuickRefresh};
use crate::sealed::Sealed;

/// Options for [`Epd::with_options`](crate::Epd::with_options). They hold through every sleep.
///
/// A value that cannot be used is refused by the next call, before it touches the panel.
///
/// ```
/// use gooddisplay_epd::{Mono, Options, panels::Gdem1085t51};
///
/// const OPTIONS: Options<Gdem1085t51> = Options::new().with_standby(true).with_longest_transaction(64);
/// let options = OPTIONS.with_border(Mono::Black);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Options<P: Panel> {
    pub(super) reset_ms: [u16; 3],
    pub(super) refresh_limit_ms: u32,
    pub(super) command_limit_ms: u32,
    /// After a command, a full refresh and a fast one.
    no_busy_waits_ms: Option<[u32; 3]>,
    longest_transaction: usize,
    select_gap: bool,
    pub(super) standby: bool,
    /// Memory keeps pictures in the polarity of this mode.
    memory: Option<FastMode<P::Chip>>,
    border: Option<P::Color>,
    celsius: Option<i8>,
    waveform: Option<&'static Waveform<P::Chip>>,
    quick_waveform: Option<&'static Waveform<P::Chip>>,
    fast_waveform: Option<&'static Waveform<P::Chip>>,
    grey_waveform: Option<&'static Waveform<P::Chip>>,
    panel: PhantomData<P>,
}

impl<P: Panel> Options<P> {
    /// The defaults.
    pub const fn new() -> Self {
        Self {
            reset_ms: [10, 2, FamilyOf::<P>::SETTLE_MS],
            refresh_limit_ms: P::Chip::SPEC.refresh_limit_ms,
            command_limit_ms: 5_000,
            no_busy_waits_ms: None,
            longest_transaction: Packet::MAX_WORDS,
            select_gap: true,
            standby: false,
            memory: None,
            border: None,
            celsius: None,
            waveform: None,
            quick_waveform: None,
            fast_waveform: None,
            grey_waveform: None,
            panel: PhantomData,
        }
    }

    /// How long RES# is high, low and high again. The default is 10, 2 and 10 ms, or 50 at the end on the
    /// four-colour panels. On many Waveshare boards a longer pulse cuts the supply.
    pub const fn with_reset_ms(self, before: u16, low: u16, after: u16) -> Self {
        Self { reset_ms: [before, low, after], ..self }
    }

    /// How long a refresh may take. The default is 60 s, or 120 s on the six-colour panels.
    pub const fn with_refresh_limit_ms(self, milliseconds: u32) -> Self {
        Self { refresh_limit_ms: milliseconds, ..self }
    }

    /// How long a reset, power-on or any other command may keep the chip busy. The default is 5 s.
    pub const fn with_command_limit_ms(self, milliseconds: u32) -> Self {
        Self { command_limit_ms: milliseconds, ..self }
    }

    /// With [`NoBusy`](crate::NoBusy), how long to wait after a command, a full refresh and a fast one.
    /// The defaults are 500 ms and the panel's worst cases, or a custom waveform's length if that is
    /// more. Quick and grey refreshes count as full. A refresh that takes longer is cut short.
    pub const fn with_no_busy_waits_ms(self, command: u32, full: u32, fast: u32) -> Self {
        Self { no_busy_waits_ms: Some([command, full, fast]), ..self }
    }

    /// The most words under one chip select, from 1 up. The default, and the most that is ever sent,
    /// is [`Packet::MAX_WORDS`]. A 3-wire word takes nine bits, and a 3-wire read at least two words.
    pub const fn with_longest_transaction(self, words: usize) -> Self {
        Self { longest_transaction: words, ..self }
    }

    /// Whether the driver delays for 500 ns after each transaction on the 10.85" panels, whose chip
    /// select must stay high for that long. It does by default.
    ///
    /// Turn it off if your delay would round each one up to a scheduler's tick, and your SPI driver
    /// takes that long between transactions anyway.
    pub const fn with_select_gap(self, select_gap: bool) -> Self {
        Self { select_gap, ..self }
    }

    /// Ends each refresh in standby, not deep sleep: the high voltage is off, and RAM is kept.
    ///
    /// The datasheets give about 40 µA in place of 2. Updates then send only what changed, on all
    /// but GDEW029T5D and the 1.02" panels. It needs a BUSY wire.
    pub const fn with_standby(self, standby: bool) -> Self {
        Self { standby, ..self }
    }

    /// Keeps the glass's picture in the chip, so that an update needs no old picture: give
    /// [`Shown`](crate::Shown) in its place, or use `update_pages`.
    ///
    /// The SSD1680, SSD1681 and SSD1683 keep it in deep sleep. On the other chips, or with a power pin,
    /// each refresh ends in [standby](Self::with_standby), which needs a BUSY wire.
    pub const fn with_memory(self, memory: bool) -> Self
    where
        P: FastUpdate,
    {
        Self { memory: if memory { Some(FastMode(modes::fast::<P>)) } else { None }, ..self }
    }

    /// The colour of the border around the pixels. The default is the panel's own setting, which
    /// grey refreshes and the SSD16xx-style chips' fast ones always keep.
    ///
    /// No source shows a four-colour panel with any border but white, so there every other is refused.
    pub const fn with_border(self, color: P::Color) -> Self {
        Self { border: Some(color), ..self }
    }

    /// The temperature by which a full refresh picks its waveform, in place of the chip's sensor.
    /// Quick, fast and grey refreshes do not heed it.
    ///
    /// Outside the panel's operating range, every refresh is refused.
    ///
    /// ```compile_fail,E0277
    /// // The UC8151 takes none.
    /// gooddisplay_epd::Options::<gooddisplay_epd::panels::Gdew026z39>::new().with_temperature(20);
    /// ```
    pub const fn with_temperature(self, celsius: i8) -> Self
    where
        P::Chip: TakesTemperature,
    {
        Self { celsius: Some(celsius), ..self }
    }

    /// A waveform of your own for full refreshes, in place of the OTP's or the profile's tables.
    ///
    /// Make it with the `waveform` function of the chip's module in [`controller`](crate::controller).
    /// The UC8253 and the four-colour chips have none, and so take no waveform.
    pub const fn with_waveform(self, waveform: &'static Waveform<P::Chip>) -> Self {
        Self { waveform: Some(waveform), ..self }
    }

    /// A waveform of your own for quick refreshes, made as for [`with_waveform`](Self::with_waveform).
    pub const fn with_quick_waveform(self, waveform: &'static Waveform<P::Chip>) -> Self
    where
        P: QuickRefresh,
    {
        Self { quick_waveform: Some(waveform), ..self }
    }

    /// A waveform of your own for fast refreshes, made as for [`with_waveform`](Self::with_waveform).
    pub const fn with_fast_waveform(self, waveform: &'static Waveform<P::Chip>) -> Self
    where
        P: FastUpdate,
    {
        Self { fast_waveform: Some(waveform), ..self }
    }

    /// A waveform of your own for grey refreshes, made as for [`with_waveform`](Self::with_waveform).
    /// `docs/reference/waveforms.md` says which of its tables each shade follows on each panel.
    pub const fn with_grey_waveform(self, waveform: &'static Waveform<P::Chip>) -> Self
    where
        P: GreyRefresh,
    {
        Self { grey_waveform: Some(waveform), ..self }
    }

    pub(super) fn waveform(&self, kind: Kind) -> Option<&'static Waveform<P::Chip>> {
        match kind {
            Kind::Full => self.waveform,
            Kind::Quick => self.quick_waveform,
            Kind::Fast => self.fast_waveform,
            Kind::Grey { .. } => self.grey_waveform,
        }
    }

    pub(super) fn has_memory(&self) -> bool {
        self.memory.is_some()
    }

    pub(super) fn ram_use(&self) -> RamUse {
        match (self.has_memory(), self.standby) {
            (true, _) => RamUse::Memory,
            (false, true) => RamUse::Standby,
            (false, false) => RamUse::Nothing,
        }
    }

    /// Standby goes on unless the registers of fast mode have to change. The temperature is not one.
    pub(super) fn continues_standby_of(&self, old: &Self) -> bool {
        self.ram_use() == RamUse::Standby
            && old.ram_use() == RamUse::Standby
            && self.border == old.border
            && self.fast_waveform == old.fast_waveform
    }

    fn border(&self) -> Option<BorderInk> {
        self.border.map(|color| match color.into() {
            TriColor::White => BorderInk::White,
            TriColor::Black => BorderInk::Black,
            TriColor::Red => BorderInk::Red,
        })
    }

    pub(super) fn select_gap_ns(&self) -> u32 {
        if self.select_gap { P::Chip::SPEC.select_gap_ns } else { 0 }
    }

    /// Without BUSY, how long a command may take.
    pub(super) fn blind_command_ms(&self) -> u32 {
        self.no_busy_waits_ms.map_or(BLIND_COMMAND_MS, |[command, ..]| command)
    }

    /// Without BUSY, how long a refresh may take.
    pub(super) fn blind_refresh_ms(&self, mode: &Mode<P::Chip>) -> u32 {
        match self.no_busy_waits_ms {
            Some([_, _, fast]) if mode.kind == Kind::Fast => fast,
            Some([_, full, _]) => full,
            None => self.waveform(mode.kind).map_or(mode.worst_case_ms, |waveform| {
                let nominal = FamilyOf::<P>::waveform_ms(waveform, mode);
                with_margin(nominal, self.blind_command_ms()).max(mode.worst_case_ms)
            }),
        }
    }

    /// The data words for one transaction. Never zero: a running refresh is finished unchecked.
    pub(super) fn words(&self, after_opcode: bool) -> usize {
        self.longest_transaction.min(Packet::MAX_WORDS).saturating_sub(after_opcode.into()).max(1)
    }

    pub(super) fn check(&self) -> Result<(), Refusal> {
        let zero = self.longest_transaction == 0
            || self.reset_ms[1] == 0
            || self.refresh_limit_ms == 0
            || self.command_limit_ms == 0
            || self.no_busy_waits_ms.is_some_and(|waits| waits.contains(&0));
        if zero { Err(Refusal::ZeroOption) } else { Ok(()) }
    }

    /// In line, or a driver without options would put the defaults on its stack to check them.
    #[inline(always)]
    pub(super) fn check_for_refresh(&self, wired: bool) -> Result<(), Refusal> {
        if self.standby && !wired {
            return Err(Refusal::StandbyNeedsBusy);
        }
        if self.border.is_some_and(|color| !has_border::<P>(color)) {
            return Err(Refusal::BorderColor);
        }
        if matches!(self.celsius, Some(celsius) if !P::LIMITS.allows_celsius(celsius)) {
            return Err(Refusal::Temperature);
        }
        self.check_waveform(Kind::Full)?;
        self.check_waveform(Kind::Quick)?;
        self.check_waveform(Kind::Fast)?;
        self.check_waveform(Kind::Grey { inverted: false, swapped: false })
    }

    #[inline(always)]
    fn check_waveform(&self, kind: Kind) -> Result<(), Refusal> {
        self.waveform(kind).map_or(Ok(()), |waveform| check_waveform::<P>(waveform, kind))
    }
}

fn has_border<P: Panel>(color: P::Color) -> bool {
    match P::Chip::SPEC.borders {
        Borders::White => color == P::Color::WHITE,
        Borders::WhiteOrBlack => color == P::Color::WHITE || color == P::Color::BLACK,
        Borders::AnyInk => true,
    }
}

fn check_waveform<P: Panel>(waveform: &Waveform<P::Chip>, kind: Kind) -> Result<(), Refusal> {
    waveform.check_for(kind, P::Color::HAS_RED)?;
    waveform.commands().try_for_each(|command| check_op::<P>(&command.op))
}

pub(super) fn check_op<P: Panel>(op: &Op<'_>) -> Result<(), Refusal> {
    if op.to == Target::Slave && P::Controllers::COUNT == 1 {
        return Err(Refusal::NoSlave);
    }
    op.check()
}

impl<P: Panel> Default for Options<P> {
    fn default() -> Self {
        Self::new()
    }
}

/// The options of a driver that was given none. They are constants, so they cost no flash or RAM.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Defaults;

/// [`Defaults`] or [`Options`].
pub trait Settings<P: Panel>: Sealed {
    #[doc(hidden)]
    type Tuner: Tuner<P::Chip>
    where
        Self: Sized;

    /// Whether standby or memory can ever be on.
    #[doc(hidden)]
    fn may_keep_ram() -> bool
    where
        Self: Sized;

    #[doc(hidden)]
    fn get(&self) -> Options<P>;

    #[doc(hidden)]
    fn tuner(&self, mode: &'static Mode<P::Chip>) -> Self::Tuner
    where
        Self: Sized;

    /// Leaves the mode's commands as the profile has them, whatever the options are.
    #[doc(hidden)]
    fn without_changes(mode: &'static Mode<P::Chip>) -> Self::Tuner
    where
        Self: Sized;
}

impl Sealed for Defaults {}
impl<P: Panel> Settings<P> for Defaults {
    type Tuner = Untuned;

    fn may_keep_ram() -> bool {
        false
    }

    fn get(&self) -> Options<P> {
        Options::new()
    }

    fn tuner(&self, _: &'static Mode<P::Chip>) -> Untuned {
        Untuned
    }

    fn without_changes(_: &'static Mode<P::Chip>) -> Untuned {
        Untuned
    }
}

impl<P: Panel> Sealed for Options<P> {}
impl<P: Panel> Settings<P> for Options<P> {
    type Tuner = Tuning<P::Chip>;

    fn may_keep_ram() -> bool {
        true
    }

    fn get(&self) -> Self {
        *self
    }

    fn tuner(&self, mode: &'static Mode<P::Chip>) -> Self::Tuner {
        let known = if mode.kind == Kind::Full { P::FULL.table_registers } else { &[] };
        Tuning::new(mode, self.border(), self.celsius, self.waveform(mode.kind), known)
            .remembering_for(self.memory.map(|FastMode(fast)| fast()))
    }

    fn without_changes(mode: &'static Mode<P::Chip>) -> Self::Tuner {
        Options::<P>::new().tuner(mode)
    }
}
