//! A full screen for the 10.85" panel: 8 tiles, each with a box, text, a dial, a trend and bars.

use core::convert::Infallible;

use embedded_graphics::mono_font::MonoTextStyle;
use embedded_graphics::mono_font::ascii::FONT_10X20;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, Line, PrimitiveStyle, Rectangle};
use embedded_graphics::text::{Baseline, Text};
use gooddisplay_epd::TriColor::{self, Black, Red};
use gooddisplay_epd::{Band, panels::Gdem1085z51};

const TILE: Size = Size::new(324, 224);
const NAMES: [&str; 8] =
    ["Kitchen", "Hall", "Office", "Garage", "Attic", "Cellar", "Garden", "Porch"];

/// A way to draw the dashboard's items on a target.
pub trait Painter {
    /// Whether anything in `area` needs drawing.
    fn wants(&self, area: &Rectangle) -> bool;
    fn paint(
        &mut self,
        item: &(impl Drawable<Color = TriColor> + Dimensions),
    ) -> Result<(), Infallible>;
}

/// Skips the items that lie outside the band, as the manual advises.
impl Painter for Band<'_, Gdem1085z51> {
    fn wants(&self, area: &Rectangle) -> bool {
        self.overlaps(area)
    }

    fn paint(
        &mut self,
        item: &(impl Drawable<Color = TriColor> + Dimensions),
    ) -> Result<(), Infallible> {
        self.draw(item)
    }
}

/// Draws every item on any target.
pub struct Everything<'a, D>(pub &'a mut D);

impl<D: DrawTarget<Color = TriColor, Error = Infallible>> Painter for Everything<'_, D> {
    fn wants(&self, _: &Rectangle) -> bool {
        true
    }

    #[inline(never)]
    fn paint(
        &mut self,
        item: &(impl Drawable<Color = TriColor> + Dimensions),
    ) -> Result<(), Infallible> {
        item.draw(self.0).map(drop)
    }
}

pub fn draw(painter: &mut impl Painter) -> Result<(), Infallible> {
    for (name, number) in NAMES.iter().zip(0..) {
        let tile = Rectangle::new(Point::new(8 + 340 * (number % 4), 8 + 240 * (number / 4)), TILE);
        // Half of the box's stroke lies outside it.
        if painter.wants(&tile.offset(1)) {
            draw_tile(painter, tile, name, number)?;
        }
    }
    Ok(())
}

fn draw_tile(
    painter: &mut impl Painter,
    tile: Rectangle,
    name: &str,
    seed: i32,
) -> Result<(), Infallible> {
    let at = |x: i32, y: i32| tile.top_left + Point::new(x, y);
    let text = |words, y, ink| {
        Text::with_baseline(words, at(12, y), MonoTextStyle::new(&FONT_10X20, ink), Baseline::Top)
    };

    painter.paint(&tile.into_styled(PrimitiveStyle::with_stroke(Black, 2)))?;
    painter.paint(&text(name, 10, Red))?;
    painter.paint(&text("21.5 C   48 %", 40, Black))?;
    painter.paint(&text("1013 hPa rising", 66, Black))?;
    painter.paint(&Circle::new(at(220, 12), 88).into_styled(PrimitiveStyle::with_fill(Red)))?;
    for step in 0..12 {
        let level = |step: i32| 8 + (step * 17 + seed * 11) % 44;
        let (x, height) = (12 + 25 * step, level(step));
        let bar = Rectangle::new(at(x, 212 - height), Size::new(18, height as u32));
        painter.paint(&bar.into_styled(PrimitiveStyle::with_fill(Black)))?;
        let trend = Line::new(at(x, 100 + height), at(x + 25, 100 + level(step + 1)));
        painter.paint(&trend.into_styled(PrimitiveStyle::with_stroke(Red, 1)))?;
    }
    Ok(())
}
