//! Splitting a colour into shares of the inks.
//!
//! The coloured inks on either side of its hue make up its chroma. White then makes up its luminance,
//! and black takes the rest.

use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};

use super::dot::MOST_INKS;
use super::srgb::{FRACTION_BITS, Light, ONE, clamp, times};
use crate::graphics::{Ink, SixColor, StrongColor};

const WHITE: usize = SixColor::White as usize;
const BLACK: usize = SixColor::Black as usize;
/// The coloured inks follow white and black, in the order of their hues.
const FIRST_COLORED: usize = SixColor::Red as usize;

/// The part of a pixel that each ink should cover. They add up to [`ONE`].
pub type Shares = [i32; MOST_INKS];

/// A colour without its luminance: CIELAB's a* and b*, made linear around grey.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Chroma {
    a: i32,
    b: i32,
}

impl Chroma {
    const NONE: Self = Self { a: 0, b: 0 };

    const fn of(Light { red, green, blue }: Light) -> Self {
        Self {
            a: (111 * red - 170 * green + 59 * blue) >> 8,
            b: (39 * red + 121 * green - 160 * blue) >> 8,
        }
    }

    /// Positive if `other` is less than half a turn further round the hue circle.
    const fn cross(self, other: Self) -> i32 {
        self.a * other.b - self.b * other.a
    }

    /// The chroma 60 degrees further round (`direction` is 1) or back (-1).
    const fn turned(self, direction: i32) -> Self {
        let (cos, sin) = (ONE / 2, direction * ONE * 866 / 1000);
        Self {
            a: times(cos, self.a) - times(sin, self.b),
            b: times(sin, self.a) + times(cos, self.b),
        }
    }

    /// The vector whose `cross` with a colour is this ink's share, when it is mixed with `partner`.
    /// That solves two equations in two unknowns by Cramer's rule.
    const fn solver(self, partner: Self) -> Self {
        const LIMIT: i32 = 32 * ONE;
        let determinant = partner.cross(self) >> FRACTION_BITS;
        match (
            (partner.a * ONE).checked_div(determinant),
            (partner.b * ONE).checked_div(determinant),
        ) {
            (Some(a), Some(b)) => Self { a: clamp(a, -LIMIT, LIMIT), b: clamp(b, -LIMIT, LIMIT) },
            _ => Self::NONE,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct ColoredInk {
    chroma: Chroma,
    luminance: i32,
    /// The solvers for hues that lie towards the next ink, and towards the previous one.
    with_next: Chroma,
    with_previous: Chroma,
}

impl ColoredInk {
    const fn new(light: Light, previous: Light, next: Light) -> Self {
        let (chroma, previous, next) = (Chroma::of(light), Chroma::of(previous), Chroma::of(next));
        // Two inks that are half a turn or more apart cannot mix the hues between them. The ink's
        // share then fades out over 60 degrees, as if a partner were there.
        let next = if chroma.cross(next) > 0 { next } else { chroma.turned(1) };
        let previous = if previous.cross(chroma) > 0 { previous } else { chroma.turned(-1) };
        Self {
            chroma,
            luminance: clamp(light.luminance(), 0, ONE),
            with_next: chroma.solver(next),
            with_previous: chroma.solver(previous),
        }
    }

    /// How much of this ink the chroma needs. It may be more than a whole pixel.
    fn share(&self, wanted: Chroma) -> i32 {
        let solver =
            if self.chroma.cross(wanted) >= 0 { self.with_next } else { self.with_previous };
        clamp(solver.cross(wanted) >> FRACTION_BITS, 0, 8 * ONE)
    }
}

/// What a palette's coloured inks contribute to a colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mixer {
    inks: [ColoredInk; MOST_INKS - FIRST_COLORED],
}

impl Mixer {
    pub const fn new<C: Ink>(lights: &[Light; MOST_INKS]) -> Self {
        let none = Chroma::NONE;
        let unused =
            ColoredInk { chroma: none, luminance: 0, with_next: none, with_previous: none };
        let mut inks = [unused; MOST_INKS - FIRST_COLORED];
        let mut ink = FIRST_COLORED;
        while C::HAS_RED && ink < C::INK_COUNT {
            let previous = if ink == FIRST_COLORED { C::INK_COUNT - 1 } else { ink - 1 };
            let next = if ink == C::INK_COUNT - 1 { FIRST_COLORED } else { ink + 1 };
            inks[ink - FIRST_COLORED] =
                ColoredInk::new(lights[ink], lights[previous], lights[next]);
            ink += 1;
        }
        Self { inks }
    }

    #[inline(always)]
    pub fn shares<C: Ink>(&self, color: Rgb888) -> Shares {
        let light = Light::of_pixel(color);
        let (luminance, chroma) = (light.luminance(), Chroma::of(light));
        let mut shares = [0; MOST_INKS];
        let (mut area, mut glow) = (0, 0);
        for (share, ink) in shares[FIRST_COLORED..C::INK_COUNT].iter_mut().zip(&self.inks) {
            *share = ink.share(chroma);
            area += *share;
            glow += times(*share, ink.luminance);
        }

        let scale = times(fit(luminance, area, glow), colorfulness(color));
        let mut rest = ONE;
        for share in &mut shares[FIRST_COLORED..C::INK_COUNT] {
            *share = times(*share, scale);
            rest -= *share;
        }
        shares[WHITE] = clamp(luminance - times(glow, scale), 0, rest);
        shares[BLACK] = rest - shares[WHITE];
        favor_strong_color::<C>(color, &mut shares);
        shares
    }
}

/// Near a strong colour, the other inks give way to its own. They do so gradually, so that a gradient
/// gets no edge.
#[inline(always)]
fn favor_strong_color<C: Ink>(color: Rgb888, shares: &mut Shares) {
    let StrongColor { ink, distance } = StrongColor::nearest::<C>(color);
    if distance < StrongColor::FAR {
        let kept = i32::from(distance) * (ONE / i32::from(StrongColor::FAR));
        let mut rest = ONE;
        for share in &mut shares[..C::INK_COUNT] {
            *share = times(*share, kept);
            rest -= *share;
        }
        shares[ink as usize] += rest;
    }
}

/// The factor by which the coloured inks' shares must shrink, since the panel cannot show every colour.
///
/// The shares cover `area`, and give `glow` of the `luminance`. A colour that is too vivid keeps its
/// hue, and gives up mostly chroma and some lightness.
fn fit(luminance: i32, area: i32, glow: i32) -> i32 {
    let exact = ratio(luminance, glow).min(ratio(ONE - luminance, area - glow));
    let scale = exact + times(ONE - exact, ONE * 3 / 10);
    if times(area, scale) < ONE { scale } else { ratio(ONE, area) }
}

/// `part / whole`, but no more than [`ONE`].
fn ratio(part: i32, whole: i32) -> i32 {
    if part >= whole {
        ONE
    } else {
        (part as u32 * ONE as u32).checked_div(whole as u32).unwrap_or(0) as i32
    }
}

/// Zero for a grey with a slight tint, such as JPEG noise or a grey in RGB565, which coloured specks
/// would spoil. It rises to [`ONE`] for any real colour.
fn colorfulness(color: Rgb888) -> i32 {
    let (r, g, b) = (color.r(), color.g(), color.b());
    let range = i32::from(r.max(g).max(b) - r.min(g).min(b));
    clamp((range - 6) * (ONE / 8), 0, ONE)
}
