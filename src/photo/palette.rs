//! How a panel's inks look, and how far they spread.

use core::marker::PhantomData;

use super::hues::Hues;
use super::srgb::{Light, ONE};
use crate::graphics::{Ink, Shade, SixColor};

const MOST_INKS: usize = SixColor::INK_COUNT;
/// The length of a table that has an entry for every value of three plane bits. An index modulo this
/// length needs no bounds check.
pub const INK_SLOTS: usize = 8;

/// How the inks of the colour type `C` look on a panel, and how far they spread.
///
/// Real inks are much darker and duller than a screen's colours. [`Photo`](crate::Photo) uses a
/// palette to choose the dots that come closest to a picture.
///
/// The [default](Self::DEFAULT) is a model. If you have measured your own panel, give its colours in
/// sRGB:
///
/// ```
/// use gooddisplay_epd::{Palette, Photo, TriColor};
///
/// const MINE: Palette<TriColor> =
///     Palette::new([[176, 178, 172], [30, 30, 36], [140, 28, 24]]).with_spread_percent(30);
///
/// let mut errors = [0; Photo::<TriColor>::buffer_len(400)];
/// let photo = Photo::new(&mut errors).with_palette(MINE);
/// assert_eq!(MINE.look(TriColor::Red), [140, 28, 24]);
/// ```
///
/// The eye adapts to the panel's white, so only the colours relative to its white and black matter.
/// Measure all of them in the same light.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Palette<C> {
    /// Each ink's colour in sRGB. Here and below, an ink's index is its plane bits.
    looks: [[u8; 3]; MOST_INKS],
    spread_percent: u8,
    luminances: [i32; INK_SLOTS],
    /// The share of a pixel that a darker ink takes from a lighter one along one edge.
    pub(super) edge_share: i32,
    pub(super) hues: Hues,
    color: PhantomData<C>,
}

// The default colours are converted from L*a*b* under D65.

/// White, black and red are from GDEH042Z96's datasheet, with the b* of the six-colour red. Yellow is
/// from OpenDisplay's photograph of a 3.97" panel.
const UP_TO_FOUR_INKS: [[u8; 3]; MOST_INKS] =
    [[158, 158, 158], [34, 34, 34], [126, 31, 22], [158, 114, 0], [0; 3], [0; 3]];
/// The same white and black, with two greys at even steps of L*, as the datasheets specify them.
const SHADES: [[u8; 3]; MOST_INKS] = [[158; 3], [71; 3], [113; 3], [34; 3], [0; 3], [0; 3]];
/// From GDEP133C02's datasheet.
const SIX_INKS: [[u8; 3]; MOST_INKS] =
    [[154, 164, 162], [33, 29, 47], [123, 25, 19], [161, 153, 3], [52, 91, 58], [24, 82, 139]];

const DEFAULT_SPREAD_PERCENT: u8 = 50;
/// The share of a pixel that one edge moves at a spread of 100%. On the one panel that was measured,
/// a pixel lost 20, 27, 33 or 51% of its area to one, two, three or four darker neighbours.
const FULL_EDGE_SHARE: i32 = ONE * 14 / 100;

impl<C: Ink> Palette<C> {
    /// A model of the inks, from datasheets and from owners' photographs. We have not measured it on
    /// a panel. Its spread is 50%.
    pub const DEFAULT: Self = {
        let looks = match (C::HAS_SHADES, C::HAS_GREEN_AND_BLUE) {
            (true, _) => SHADES,
            (_, true) => SIX_INKS,
            _ => UP_TO_FOUR_INKS,
        };
        Self::from_looks(&looks, DEFAULT_SPREAD_PERCENT)
    };

    /// A palette from each ink's colour in sRGB, with a spread of 50%.
    ///
    /// The inks are in the order of the colour type's variants. That is white, black, red, yellow,
    /// green and blue, as far as the panel has them. For [`Shade`] it is white, light, dark and black.
    ///
    /// The wrong number of inks is an error at compile time:
    ///
    /// ```compile_fail,E0080
    /// use gooddisplay_epd::{Palette, TriColor};
    ///
    /// let no_red = Palette::<TriColor>::new([[176, 178, 172], [30, 30, 36]]);
    /// ```
    #[must_use]
    pub const fn new<const N: usize>(inks: [[u8; 3]; N]) -> Self {
        const { assert!(N == C::INK_COUNT, "a palette needs exactly one colour for each ink") };
        let mut looks = [[0; 3]; MOST_INKS];
        let mut ink = 0;
        while ink < N {
            looks[ink] = inks[ink];
            ink += 1;
        }
        if C::HAS_SHADES {
            // Dark comes before light in the order of the plane bits.
            (looks[1], looks[2]) = (looks[2], looks[1]);
        }
        Self::from_looks(&looks, DEFAULT_SPREAD_PERCENT)
    }

    /// Replaces one ink's colour, in sRGB.
    #[must_use]
    pub fn with_look(mut self, ink: C, look: [u8; 3]) -> Self {
        if let Some(old) = self.looks.get_mut(C::plane_bits(ink) as usize) {
            *old = look;
        }
        Self::from_looks(&self.looks, self.spread_percent)
    }

    /// Sets how far a dark dot spreads into the lighter pixels beside it. This is also called dot gain.
    ///
    /// 0 is no spread, and 100 is what an owner measured on one six-colour panel. Raise the value if
    /// photos come out too dark, and lower it if they come out too pale.
    #[doc(alias = "dot gain")]
    #[must_use]
    pub const fn with_spread_percent(mut self, percent: u8) -> Self {
        self.spread_percent = percent;
        self.edge_share = FULL_EDGE_SHARE * percent as i32 / 100;
        self
    }

    /// An ink's colour in sRGB.
    #[must_use]
    pub fn look(&self, ink: C) -> [u8; 3] {
        self.looks.get(C::plane_bits(ink) as usize).copied().unwrap_or_default()
    }

    /// The value of [`with_spread_percent`](Self::with_spread_percent).
    #[must_use]
    pub const fn spread_percent(&self) -> u8 {
        self.spread_percent
    }

    /// The luminance of the ink with these plane bits, from 0 for black to `ONE` for white.
    #[inline(always)]
    pub(super) fn luminance(&self, ink: usize) -> i32 {
        self.luminances[ink % INK_SLOTS]
    }

    const fn from_looks(given: &[[u8; 3]; MOST_INKS], spread_percent: u8) -> Self {
        let black = if C::HAS_SHADES { Shade::Black as usize } else { SixColor::Black as usize };
        let (black, white) = (given[black], given[SixColor::White as usize]);
        let mut looks = [[0; 3]; MOST_INKS];
        let mut lights = [Light { red: 0, green: 0, blue: 0 }; MOST_INKS];
        let mut luminances = [0; INK_SLOTS];
        let mut ink = 0;
        while ink < C::INK_COUNT {
            looks[ink] = given[ink];
            lights[ink] = Light::of_ink(given[ink], black, white);
            luminances[ink] = lights[ink].luminance();
            ink += 1;
        }
        let hues = if C::HAS_RED { Hues::new(lights.split_at(C::INK_COUNT).0) } else { Hues::NONE };
        Self { looks, spread_percent: 0, luminances, edge_share: 0, hues, color: PhantomData }
            .with_spread_percent(spread_percent)
    }
}

impl<C: Ink> Default for Palette<C> {
    fn default() -> Self {
        Self::DEFAULT
    }
}
