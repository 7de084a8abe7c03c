//! What is behind the connector.

use core::time::Duration;

/// The controller that a [`Model`] has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Chip {
    /// As in the 10.85" panels.
    Jd79686,
    /// As in GDEW026Z39.
    Uc8151,
    /// As in GDEW0102I4F.
    Uc8175,
    /// As in GDEH042Z96.
    Ssd1619a,
    /// As in GDEY029T94.
    Ssd1680,
    /// As in GDEY0154D67.
    Ssd1681,
    /// As in GDEY042T81.
    Ssd1683,
    /// As in GDEQ0426T82.
    Ssd1677,
    /// As in GDEY075T7.
    Uc8179,
    /// As in GDEQ031T10.
    Uc8253,
    /// As in GDEW042T2.
    Uc8176,
    /// As in GDEM075F52: the chips for black, white, red and yellow. Its model has all four inks.
    Jd7966x,
    /// The chips of the six-colour E Ink Spectra 6 panels, such as GDEP073E01. A model with this
    /// chip always has all six inks.
    Spectra6,
}

/// The waveform that a refresh used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WaveformKind {
    /// The module's own for its temperature, which drives every pixel.
    Full,
    /// A shorter one of the module's, which also drives every pixel.
    Quick,
    /// The module's own that drives only the pixels whose planes differ.
    Fast,
    /// The module's own for four shades.
    Grey,
    /// Tables that the host sent, whichever kind of refresh they make.
    Custom,
}

/// How the board straps BS1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Interface {
    /// 8-bit words and a D/C# wire.
    FourWire,
    /// 9-bit words.
    ThreeWire,
}

/// A panel to simulate: one of the constants, or your own from [`Model::new`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Model {
    pub(super) name: &'static str,
    pub(super) chip: Chip,
    pub(super) width: u16,
    pub(super) height: u16,
    /// The rows that its chip may be told to scan, beside its height.
    pub(super) gates: u16,
    pub(super) has_red: bool,
    pub(super) controllers: usize,
    /// The sources before the glass, in eights.
    pub(super) unwired_columns: usize,
    pub(super) reversed_gates: bool,
    pub(super) inverted_grey: bool,
    /// Whether an SSD chip's OTP has a waveform for display mode 2.
    pub(super) has_fast_waveform: bool,
    /// Whether a refresh needs command 06h to be sent again after the power-on.
    pub(super) needs_booster_after_power_on: bool,
    waveforms: &'static [(u8, WaveformKind)],
    full_time: Duration,
    fast_time: Duration,
    extra_commands: &'static [(u8, usize)],
}

impl Model {
    /// A panel with one controller, in black and white unless its chip is for four inks. `name` is one
    /// word, and goes into traces.
    pub const fn new(name: &'static str, chip: Chip, width: u16, height: u16) -> Self {
        Self {
            name,
            chip,
            width,
            height,
            gates: height,
            has_red: matches!(chip, Chip::Jd7966x | Chip::Spectra6),
            controllers: 1,
            unwired_columns: 0,
            reversed_gates: false,
            inverted_grey: false,
            has_fast_waveform: true,
            needs_booster_after_power_on: false,
            waveforms: match chip {
                Chip::Jd79686 => &[(0x64, WaveformKind::Fast)],
                _ => &[],
            },
            full_time: Duration::from_secs(match chip {
                Chip::Jd7966x => 26,
                Chip::Spectra6 => 19,
                _ => 4,
            }),
            fast_time: Duration::from_millis(400),
            extra_commands: &[],
        }
    }

    /// With red ink as well.
    pub const fn with_red(self) -> Self {
        Self { has_red: true, ..self }
    }

    /// With a controller for each half.
    pub const fn with_two_controllers(self) -> Self {
        Self { controllers: 2, ..self }
    }

    /// Also allows these opcodes, each with this many bytes: registers that only its vendor knows.
    /// List the start position here if the glass is wired to match it.
    pub const fn with_commands(self, opcodes_and_lengths: &'static [(u8, usize)]) -> Self {
        Self { extra_commands: opcodes_and_lengths, ..self }
    }

    /// With the waveforms that these forced temperatures select in the module's OTP. An SSD chip's
    /// fast waveform needs no entry, since display mode 2 selects it.
    ///
    /// ```
    /// use gooddisplay_epd::sim::{Chip, Model, WaveformKind};
    ///
    /// const SIGN: Model = Model::new("sign", Chip::Ssd1677, 960, 640)
    ///     .with_waveforms(&[(0x6a, WaveformKind::Quick), (0x5a, WaveformKind::Grey)])
    ///     .with_reversed_gates();
    /// ```
    pub const fn with_waveforms(self, by_temperature: &'static [(u8, WaveformKind)]) -> Self {
        Self { waveforms: by_temperature, ..self }
    }

    /// With glass that starts at this source of an SSD16xx chip, so that the bytes before it in each
    /// row of RAM do not show. On the SSD1680, 21h 00h 80h moves the first byte to source 8.
    ///
    /// # Panics
    ///
    /// If `source` is not a multiple of 8, or the chip is of another family. For a UC81xx-style
    /// chip, list the start position in [`with_commands`](Self::with_commands).
    pub const fn with_first_source(self, source: u16) -> Self {
        use Chip::{Ssd1619a, Ssd1677, Ssd1680, Ssd1681, Ssd1683};

        assert!(source % 8 == 0, "the first source must be a multiple of 8");
        assert!(
            matches!(self.chip, Ssd1619a | Ssd1677 | Ssd1680 | Ssd1681 | Ssd1683),
            "only a model with an SSD16xx chip has a first source"
        );
        Self { unwired_columns: source as usize / 8, ..self }
    }

    /// With the first row of RAM at the bottom of the glass.
    pub const fn with_reversed_gates(self) -> Self {
        Self { reversed_gates: true, ..self }
    }

    /// With a grey waveform that takes both planes inverted, as GDEY042T81's does. Otherwise white has
    /// neither plane's bit set, light has the first's, dark the second's, and black both.
    pub const fn with_inverted_grey(self) -> Self {
        Self { inverted_grey: true, ..self }
    }

    pub(super) const fn with_gates(self, gates: u16) -> Self {
        Self { gates, ..self }
    }

    pub(super) const fn without_fast_waveform(self) -> Self {
        Self { has_fast_waveform: false, ..self }
    }

    pub(super) const fn with_booster_after_power_on(self) -> Self {
        Self { needs_booster_after_power_on: true, ..self }
    }

    pub(super) const fn with_full_refresh_ms(self, milliseconds: u64) -> Self {
        Self { full_time: Duration::from_millis(milliseconds), ..self }
    }

    pub(super) const fn with_fast_refresh_ms(self, milliseconds: u64) -> Self {
        Self { fast_time: Duration::from_millis(milliseconds), ..self }
    }

    /// Red ink has no fast waveform and no grey one.
    pub(super) fn waveform_at(&self, temperature: u8) -> Option<WaveformKind> {
        let &(_, waveform) = self.waveforms.iter().find(|(forced, _)| *forced == temperature)?;
        let needs_mono = matches!(waveform, WaveformKind::Fast | WaveformKind::Grey);
        (!(needs_mono && self.has_red)).then_some(waveform)
    }

    /// Of a waveform in the OTP. No source gives grey's.
    pub(super) fn time_of(&self, waveform: WaveformKind) -> Duration {
        match waveform {
            WaveformKind::Fast => self.fast_time,
            WaveformKind::Quick if self.chip == Chip::Jd7966x => Duration::from_secs(12),
            WaveformKind::Quick if self.has_red => self.full_time * 4 / 5,
            WaveformKind::Quick => Duration::from_millis(1500),
            _ => self.full_time,
        }
    }

    pub(super) fn declared_length(&self, opcode: u8) -> Option<usize> {
        self.extra_commands.iter().find(|(extra, _)| *extra == opcode).map(|&(_, length)| length)
    }

    pub(super) fn declares(&self, opcode: u8) -> bool {
        self.declared_length(opcode).is_some()
    }

    /// Bytes in a row of one controller.
    pub(super) const fn columns(&self) -> usize {
        (self.width as usize).div_ceil(8 * self.controllers)
    }

    /// Bytes in a row of its RAM, up to the far edge of the glass.
    pub(super) const fn ram_columns(&self) -> usize {
        (self.unwired_columns + self.columns()) * (8 / self.pixels_per_byte())
    }

    /// How many pixels one byte of RAM describes.
    pub(super) const fn pixels_per_byte(&self) -> usize {
        match self.chip {
            Chip::Spectra6 => 2,
            Chip::Jd7966x => 4,
            _ => 8,
        }
    }

    /// A colour chip keeps all the bits of a pixel together. The others have two 1-bit planes.
    pub(super) const fn ram_planes(&self) -> usize {
        if self.pixels_per_byte() == 8 { 2 } else { 1 }
    }

    pub(super) const fn rows(&self) -> usize {
        self.height as usize
    }
}
