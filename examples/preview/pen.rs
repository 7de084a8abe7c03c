//! Short names for the embedded-graphics calls that the screens make.

use std::convert::Infallible;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{
    Circle, Line, PrimitiveStyle, Rectangle, RoundedRectangle, Triangle,
};
use gooddisplay_epd::Ink;
use u8g2_fonts::types::{FontColor, HorizontalAlignment, VerticalPosition};
use u8g2_fonts::{FontRenderer, fonts};

pub const TINY: FontRenderer = FontRenderer::new::<fonts::u8g2_font_helvR08_tf>();
pub const SMALL: FontRenderer = FontRenderer::new::<fonts::u8g2_font_helvB10_tf>();
pub const MEDIUM: FontRenderer = FontRenderer::new::<fonts::u8g2_font_helvB14_tf>();
pub const PLAIN: FontRenderer = FontRenderer::new::<fonts::u8g2_font_helvR24_tf>();
pub const LARGE: FontRenderer = FontRenderer::new::<fonts::u8g2_font_helvB24_tf>();
pub const HUGE: FontRenderer = FontRenderer::new::<fonts::u8g2_font_logisoso50_tf>();
pub const GIANT: FontRenderer = FontRenderer::new::<fonts::u8g2_font_logisoso92_tn>();

pub type Drawn = Result<(), Infallible>;

pub trait Pen: DrawTarget<Color: Ink, Error = Infallible> + Sized {
    fn text(
        &mut self,
        font: &FontRenderer,
        words: &str,
        at: (i32, i32),
        align: HorizontalAlignment,
        ink: Self::Color,
    ) {
        font.render_aligned(
            words,
            at.into(),
            VerticalPosition::Baseline,
            align,
            FontColor::Transparent(ink),
            self,
        )
        .expect("the font has every glyph");
    }

    fn block(&mut self, at: (i32, i32), size: (u32, u32), ink: Self::Color) -> Drawn {
        self.fill_solid(&Rectangle::new(at.into(), size.into()), ink)
    }

    fn badge(&mut self, at: (i32, i32), size: (u32, u32), radius: u32, ink: Self::Color) -> Drawn {
        RoundedRectangle::with_equal_corners(
            Rectangle::new(at.into(), size.into()),
            Size::new_equal(radius),
        )
        .into_styled(PrimitiveStyle::with_fill(ink))
        .draw(self)
    }

    fn disc(&mut self, centre: (i32, i32), diameter: u32, ink: Self::Color) -> Drawn {
        Circle::with_center(centre.into(), diameter)
            .into_styled(PrimitiveStyle::with_fill(ink))
            .draw(self)
    }

    fn line(&mut self, from: (i32, i32), to: (i32, i32), width: u32, ink: Self::Color) -> Drawn {
        Line::new(from.into(), to.into())
            .into_styled(PrimitiveStyle::with_stroke(ink, width))
            .draw(self)
    }

    fn triangle(&mut self, [a, b, c]: [(i32, i32); 3], ink: Self::Color) -> Drawn {
        Triangle::new(a.into(), b.into(), c.into())
            .into_styled(PrimitiveStyle::with_fill(ink))
            .draw(self)
    }

    fn sun(&mut self, (x, y): (i32, i32), radius: i32, ink: Self::Color) -> Drawn {
        for ray in 0..8 {
            let (sin, cos) = (ray as f32 * std::f32::consts::FRAC_PI_4).sin_cos();
            let at = |reach: f32| {
                (x + (cos * reach * radius as f32) as i32, y + (sin * reach * radius as f32) as i32)
            };
            self.line(at(1.3), at(1.75), radius as u32 / 6, ink)?;
        }
        self.disc((x, y), 2 * radius as u32, ink)
    }

    fn cloud(&mut self, (x, y): (i32, i32), unit: i32) -> Drawn {
        for (inset, ink) in [(0, Self::Color::BLACK), (2 + unit / 4, Self::Color::WHITE)] {
            let size = |units: i32| (units * unit - 2 * inset) as u32;
            self.disc((x - unit, y - unit), size(6), ink)?;
            self.disc((x + 2 * unit, y), size(4), ink)?;
            self.badge(
                (x - 6 * unit + inset, y - unit + inset),
                (size(12), size(4)),
                size(4) / 2,
                ink,
            )?;
        }
        Ok(())
    }
}

impl<D: DrawTarget<Color: Ink, Error = Infallible>> Pen for D {}

/// A jagged line between `-most` and `most`, with a corner every `step` pixels. It uses only
/// integers, so that every machine draws the same picture.
pub fn wobble(along: i32, step: i32, most: i32) -> i32 {
    let corner = |index: i32| {
        let mixed = (index as u32).wrapping_mul(0x9e37_79b9);
        let mixed = (mixed ^ mixed >> 15).wrapping_mul(0x85eb_ca6b) >> 16;
        mixed as i32 % (2 * most + 1) - most
    };
    let (index, part) = (along.div_euclid(step), along.rem_euclid(step));
    (corner(index) * (step - part) + corner(index + 1) * part) / step
}
