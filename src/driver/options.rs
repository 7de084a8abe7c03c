//! The driver's options, for boards and applications that need something other than the defaults.

use core::marker::PhantomData;

use super::modes::{self, FamilyOf, FastMode};
use super::plan::RamUse;
use crate::controller::{
    BorderInk, Borders, Chip, Family, Kind, Mode, NO_BUSY_COMMAND_MS, Op, OptionOverrides,
    TakesTemperature, Waveform, with_margin,
};
use crate::error::Refusal;
use crate::graphics::{Ink, TriColor};
use crate::link::{Controllers, Packet, Target};
use crate::panels::{FastUpdate, GreyRefresh, Panel, QuickRefresh};

/// Options for [`Epd::with_options`](crate::Epd::with_options). The driver applies them again after
/// every sleep.
///
/// If an option is invalid, the next call returns an error before it touches the panel.
///
/// ```
/// use gooddisplay_epd::{Mono, Options, panels::Gdem1085t51};
///
/// const OPTIONS: Options<Gdem1085t51> = Options::new().with_standby(true).with_longest_transaction(64);
/// let options = OPTIONS.with_border(Mono::Black);
/// ```
#[doc(alias("Config", "Builder"))]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Options<P: Panel> {
    pub(super) reset_ms: [u16; 3],
    pub(super) refresh_limit_ms: u32,
    pub(super) command_limit_ms: u32,
    /// The waits after a command, a full refresh and a fast refresh, in that order.
    no_busy_waits_ms: Option<[u32; 3]>,
    longest_transaction: usize,
    select_gap: bool,
    pub(super) standby: bool,
    /// Set if the memory option is on. The chip then keeps pictures in the polarity of this mode.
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
    /// Returns the default options.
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

    /// Sets the timing of the reset pulse: how long RES# is high before it, low during it, and high
    /// after it.
    ///
    /// The default is 10, 2 and 10 ms. The four-colour and six-colour panels wait 50 ms after the
    /// pulse. On many Waveshare boards, a longer pulse cuts the panel's supply.
    pub const fn with_reset_ms(self, before: u16, low: u16, after: u16) -> Self {
        Self { reset_ms: [before, low, after], ..self }
    }

    /// Sets the timeout of a refresh. The default is 60 s, or 120 s on the six-colour panels.
    #[doc(alias("timeout", "busy_timeout"))]
    pub const fn with_refresh_limit_ms(self, milliseconds: u32) -> Self {
        Self { refresh_limit_ms: milliseconds, ..self }
    }

    /// Sets the timeout of a reset, a power-on and every other command. The default is 5 s.
    #[doc(alias = "timeout")]
    pub const fn with_command_limit_ms(self, milliseconds: u32) -> Self {
        Self { command_limit_ms: milliseconds, ..self }
    }

    /// Sets how long a driver with [`NoBusy`](crate::NoBusy) waits after a command, a full refresh
    /// and a fast refresh. Quick and grey refreshes use the `full` time. A refresh that takes
    /// longer than its wait is cut short.
    ///
    /// By default the driver waits 500 ms after a command. After a refresh it waits for the panel's
    /// worst case, or for the length of a custom waveform if that is longer.
    pub const fn with_no_busy_waits_ms(self, command: u32, full: u32, fast: u32) -> Self {
        Self { no_busy_waits_ms: Some([command, full, fast]), ..self }
    }

    /// Limits the size of one SPI transaction to this many words, which must be at least 1.
    ///
    /// The default is [`Packet::MAX_WORDS`], and a larger value has no effect. A word is a byte on
    /// 4-wire SPI, and nine bits on 3-wire SPI. A 3-wire read always takes at least two words.
    #[doc(alias("chunk_size", "max_transfer_size"))]
    pub const fn with_longest_transaction(self, words: usize) -> Self {
        Self { longest_transaction: words, ..self }
    }

    /// Sets whether the driver waits 500 ns after each transaction on the 10.85" panels, whose chip
    /// select must stay high for that long. It is on by default.
    ///
    /// Turn it off if your delay rounds 500 ns up to a whole scheduler tick, and your SPI driver
    /// already takes 500 ns between transactions.
    pub const fn with_select_gap(self, select_gap: bool) -> Self {
        Self { select_gap, ..self }
    }

    /// Ends each refresh in standby instead of deep sleep. The high voltage is off, and the
    /// controller keeps its RAM.
    ///
    /// Updates then send only the part of the picture that changed, except on GDEW029T5D and the
    /// 1.02" panels. By the datasheets, standby draws about 40 µA and deep sleep about 2 µA. This
    /// option needs a BUSY pin.
    pub const fn with_standby(self, standby: bool) -> Self {
        Self { standby, ..self }
    }

    /// Keeps the displayed picture in controller RAM, so that a fast (partial) refresh needs no
    /// copy of the old picture. Pass [`Shown`](crate::Shown) as the old picture, or use
    /// `update_pages`.
    ///
    /// The SSD1680, SSD1681 and SSD1683 keep their RAM in deep sleep. On the other chips, or on a
    /// board with a power pin, each refresh ends in [standby](Self::with_standby) instead. In that
    /// case this option needs a BUSY pin.
    pub const fn with_memory(self, memory: bool) -> Self
    where
        P: FastUpdate,
    {
        Self { memory: if memory { Some(FastMode(modes::fast::<P>)) } else { None }, ..self }
    }

    /// Sets the colour of the border around the pixels. The default is the panel's own setting.
    /// Grey refreshes ignore this option, and so do fast refreshes on the SSD16xx-style chips.
    ///
    /// The four-colour panels accept only white, and the six-colour panels only white or black. Any
    /// other colour is refused there.
    pub const fn with_border(self, color: P::Color) -> Self {
        Self { border: Some(color), ..self }
    }

    /// Supplies the temperature that selects the waveform of a full refresh, in place of the chip's
    /// sensor. Quick, fast and grey refreshes do not use it.
    ///
    /// If it is outside the panel's operating range, every kind of refresh is refused.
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

    /// Sets a custom waveform (LUTs) for full refreshes. It replaces the one in the OTP or in the
    /// panel's profile.
    ///
    /// Build it with the `waveform` function of the chip's module in
    /// [`controller`](crate::controller). The UC8253 and the four-colour and six-colour chips have
    /// no such function, so they cannot take a custom waveform.
    #[doc(alias("LUT", "set_lut"))]
    pub const fn with_waveform(self, waveform: &'static Waveform<P::Chip>) -> Self {
        Self { waveform: Some(waveform), ..self }
    }

    /// Sets a custom waveform for quick refreshes. See [`with_waveform`](Self::with_waveform).
    pub const fn with_quick_waveform(self, waveform: &'static Waveform<P::Chip>) -> Self
    where
        P: QuickRefresh,
    {
        Self { quick_waveform: Some(waveform), ..self }
    }

    /// Sets a custom waveform for fast (partial) refreshes. See
    /// [`with_waveform`](Self::with_waveform).
    #[doc(alias = "partial_lut")]
    pub const fn with_fast_waveform(self, waveform: &'static Waveform<P::Chip>) -> Self
    where
        P: FastUpdate,
    {
        Self { fast_waveform: Some(waveform), ..self }
    }

    /// Sets a custom waveform for grey refreshes. See [`with_waveform`](Self::with_waveform).
    /// `docs/reference/waveforms.md` says which LUT drives each shade on each panel.
    #[doc(alias = "with_gray_waveform")]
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

    /// Whether the chip's standby state is still usable after a change from the options `old`. It
    /// is, unless the change affects the registers of a fast refresh. The temperature does not
    /// affect them.
    pub(super) fn continues_standby_of(&self, old: &Self) -> bool {
        self.ram_use() == RamUse::Standby
            && old.ram_use() == RamUse::Standby
            && self.border == old.border
            && self.fast_waveform == old.fast_waveform
    }

    /// How these options change the commands of a mode.
    pub(super) fn overrides_for(&self, mode: &'static Mode<P::Chip>) -> OptionOverrides<P::Chip> {
        let known = if mode.kind == Kind::Full { P::FULL.table_registers } else { &[] };
        OptionOverrides::new(mode, self.border(), self.celsius, self.waveform(mode.kind), known)
            .with_memory_for(self.memory.map(|FastMode(fast)| fast()))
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

    /// How long to wait after a command on a board with no BUSY pin.
    pub(super) fn no_busy_command_ms(&self) -> u32 {
        self.no_busy_waits_ms.map_or(NO_BUSY_COMMAND_MS, |[command, ..]| command)
    }

    /// How long to wait for a refresh on a board with no BUSY pin.
    pub(super) fn no_busy_refresh_ms(&self, mode: &Mode<P::Chip>) -> u32 {
        match self.no_busy_waits_ms {
            Some([_, _, fast]) if mode.kind == Kind::Fast => fast,
            Some([_, full, _]) => full,
            None => self.waveform(mode.kind).map_or(mode.worst_case_ms, |waveform| {
                let nominal = FamilyOf::<P>::waveform_ms(waveform, mode);
                with_margin(nominal, self.no_busy_command_ms()).max(mode.worst_case_ms)
            }),
        }
    }

    /// The most data words in one transaction. It is never zero, even if the option is, because a
    /// running refresh is finished without checking the options.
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

    /// It is always inlined. Otherwise a driver without options would copy the defaults to its
    /// stack just to check them.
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
