//! Describes a panel to simulate: its controller, size, inks and waveforms.

use core::time::Duration;

/// The controller chip of a [`Model`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Chip {
    /// The JD79686, used in the 10.85" panels.
    Jd79686,
    /// The UC8151, used in GDEW026Z39.
    Uc8151,
    /// The UC8175, used in GDEW0102I4F.
    Uc8175,
    /// The SSD1619A, used in GDEH042Z96.
    Ssd1619a,
    /// The SSD1680, used in GDEY029T94.
    Ssd1680,
    /// The SSD1681, used in GDEY0154D67.
    Ssd1681,
    /// The SSD1683, used in GDEY042T81.
    Ssd1683,
    /// The SSD1677, used in GDEQ0426T82.
    Ssd1677,
    /// The UC8179, used in GDEY075T7.
    Uc8179,
    /// The UC8253, used in GDEQ031T10.
    Uc8253,
    /// The UC8176, used in GDEW042T2.
    Uc8176,
    /// The chips of the black, white, red and yellow panels, such as GDEM075F52. A model with this
    /// chip always has all four inks.
    Jd7966x,
    /// The chips of the six-colour E Ink Spectra 6 panels, such as GDEP073E01. A model with this
    /// chip always has all six inks.
    Spectra6,
}

/// The kind of waveform that a refresh used.
///
/// All but `Custom` are stored in the panel's one-time programmable memory (OTP).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WaveformKind {
    /// The normal waveform for the current temperature. It drives every pixel.
    Full,
    /// A shorter waveform that also drives every pixel.
    Quick,
    /// The waveform for a fast, or partial, refresh. It drives only the pixels that differ between
    /// the old and the new picture in controller RAM.
    Fast,
    /// The waveform for four shades of grey.
    Grey,
    /// Look-up tables (LUTs) that the host sent, whatever kind of refresh they produce.
    Custom,
}

/// The SPI mode that the board selects with the panel's BS1 pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Interface {
    /// 4-wire SPI: 8-bit words, and a D/C# wire that tells data from commands.
    FourWire,
    /// 3-wire SPI: 9-bit words, whose first bit tells data from commands.
    ThreeWire,
}

/// A panel to simulate. Use one of the constants, or describe your own panel with [`Model::new`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Model {
    pub(super) name: &'static str,
    pub(super) chip: Chip,
    pub(super) width: u16,
    pub(super) height: u16,
    /// A number of rows, other than the height, that the chip may also be told to scan.
    pub(super) gates: u16,
    pub(super) has_red: bool,
    pub(super) controllers: usize,
    /// How many source outputs come before the first column of pixels, divided by 8.
    pub(super) unwired_columns: usize,
    pub(super) reversed_gates: bool,
    pub(super) inverted_grey: bool,
    /// Whether the OTP of an SSD16xx chip has a waveform for display mode 2.
    pub(super) has_fast_waveform: bool,
    /// Whether a refresh needs command 06h to be sent again after the power-on.
    pub(super) needs_booster_after_power_on: bool,
    waveforms: &'static [(u8, WaveformKind)],
    full_time: Duration,
    fast_time: Duration,
    extra_commands: &'static [(u8, usize)],
}

impl Model {
    /// Describes a panel with one controller.
    ///
    /// The panel is black and white, unless `chip` is a four-colour or six-colour chip. `name` is
    /// written into traces, and must be a single word.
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

    /// Adds red ink.
    pub const fn with_red(self) -> Self {
        Self { has_red: true, ..self }
    }

    /// Gives the panel two controllers, one for its left half and one for its right half.
    pub const fn with_two_controllers(self) -> Self {
        Self { controllers: 2, ..self }
    }

    /// Allows extra commands, such as undocumented ones from the vendor's init sequence. Each entry
    /// is an opcode and its number of data bytes.
    ///
    /// If the panel is wired to match a start position other than zero, list the command that sets
    /// the start position here. The simulator then does not shift the picture.
    pub const fn with_commands(self, opcodes_and_lengths: &'static [(u8, usize)]) -> Self {
        Self { extra_commands: opcodes_and_lengths, ..self }
    }

    /// Lists the waveforms in the panel's OTP, each with the forced temperature that selects it.
    ///
    /// The fast waveform of an SSD16xx chip needs no entry, because display mode 2 selects it.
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

    /// Connects the first column of pixels to this source output of an SSD16xx chip. The bytes
    /// before it in each row of RAM are then not visible. On the SSD1680, the command 21h 00h 80h
    /// moves the first byte of RAM to source 8.
    ///
    /// # Panics
    ///
    /// Panics if `source` is not a multiple of 8, or if the chip is not an SSD16xx. For a
    /// UC81xx-style chip, list the start position command in [`with_commands`](Self::with_commands)
    /// instead.
    pub const fn with_first_source(self, source: u16) -> Self {
        use Chip::{Ssd1619a, Ssd1677, Ssd1680, Ssd1681, Ssd1683};

        assert!(source % 8 == 0, "the first source must be a multiple of 8");
        assert!(
            matches!(self.chip, Ssd1619a | Ssd1677 | Ssd1680 | Ssd1681 | Ssd1683),
            "`with_first_source` needs a model with an SSD16xx chip"
        );
        Self { unwired_columns: source as usize / 8, ..self }
    }

    /// Shows the first row of RAM at the bottom of the panel.
    pub const fn with_reversed_gates(self) -> Self {
        Self { reversed_gates: true, ..self }
    }

    /// Makes the grey waveform expect both planes inverted, as on GDEY042T81.
    ///
    /// Without this, white has its bit set in neither plane, light grey in the first plane, dark
    /// grey in the second, and black in both.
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

    /// The OTP waveform that a forced temperature selects. A panel with red ink never has a fast or
    /// a grey waveform.
    pub(super) fn waveform_at(&self, temperature: u8) -> Option<WaveformKind> {
        let &(_, waveform) = self.waveforms.iter().find(|(forced, _)| *forced == temperature)?;
        let needs_mono = matches!(waveform, WaveformKind::Fast | WaveformKind::Grey);
        (!(needs_mono && self.has_red)).then_some(waveform)
    }

    /// How long a refresh with an OTP waveform takes. No time is documented for grey, so it gets
    /// the time of a full refresh.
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

    /// The number of 8-pixel groups in one controller's part of a row.
    pub(super) const fn columns(&self) -> usize {
        (self.width as usize).div_ceil(8 * self.controllers)
    }

    /// The number of bytes in a row of one controller's RAM, up to the right edge of the panel.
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
