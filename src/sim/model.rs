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
    pub(super) has_red: bool,
    pub(super) controllers: usize,
    pub(super) refresh_time: Duration,
    pub(super) extra_commands: &'static [(u8, usize)],
}

impl Model {
    /// 10.85", black, white and red.
    pub const GDEM1085Z51: Self = Self::new("gdem1085z51", Chip::Jd79686, 1360, 480)
        .with_red()
        .with_two_controllers()
        .taking_ms(20_000);
    /// 10.85", black and white.
    pub const GDEM1085T51: Self =
        Self::new("gdem1085t51", Chip::Jd79686, 1360, 480).with_two_controllers().taking_ms(4_000);
    /// 2.6", black, white and red.
    pub const GDEW026Z39: Self =
        Self::new("gdew026z39", Chip::Uc8151, 152, 296).with_red().taking_ms(12_000);
    /// 1.02", black and white.
    pub const GDEW0102I4F: Self = Self::new("gdew0102i4f", Chip::Uc8175, 80, 128).taking_ms(4_800);
    /// 4.2", black, white and red.
    pub const GDEH042Z96: Self =
        Self::new("gdeh042z96", Chip::Ssd1619a, 400, 300).with_red().taking_ms(15_000);

    pub(super) const BUILT_IN: [Self; 5] = [
        Self::GDEM1085Z51,
        Self::GDEM1085T51,
        Self::GDEW026Z39,
        Self::GDEW0102I4F,
        Self::GDEH042Z96,
    ];

    /// A black and white panel with one controller. `name` is one word, and goes into traces.
    pub const fn new(name: &'static str, chip: Chip, width: u16, height: u16) -> Self {
        let refresh_time = Duration::from_secs(4);
        Self {
            name,
            chip,
            width,
            height,
            has_red: false,
            controllers: 1,
            refresh_time,
            extra_commands: &[],
        }
    }

    /// The built-in model of this name, in any case, such as a panel's [`NAME`](crate::Panel::NAME).
    #[must_use]
    pub fn named(name: &str) -> Option<Self> {
        Self::BUILT_IN.into_iter().find(|model| model.name.eq_ignore_ascii_case(name))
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
    pub const fn with_commands(self, opcodes_and_lengths: &'static [(u8, usize)]) -> Self {
        Self { extra_commands: opcodes_and_lengths, ..self }
    }

    const fn taking_ms(self, milliseconds: u64) -> Self {
        Self { refresh_time: Duration::from_millis(milliseconds), ..self }
    }

    /// Bytes in a row of one controller.
    pub(super) const fn columns(&self) -> usize {
        (self.width as usize).div_ceil(8 * self.controllers)
    }

    pub(super) const fn rows(&self) -> usize {
        self.height as usize
    }
}
