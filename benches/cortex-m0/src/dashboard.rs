//! A full screen for the 10.85" panel: 8 tiles, each with a box, text, a dial, a trend and bars.

use embedded_graphics::mono_font::MonoTextStyle;
use embedded_graphics::mono_font::ascii::FONT_10X20;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, Line, PrimitiveStyle, Rectangle};
use embedded_graphics::text::{Baseline, Text};
use gooddisplay_epd::TriColor::{self, Black, Red};

const TILE: Size = Size::new(324, 224);
const NAMES: [&str; 8] =
    ["Kitchen", "Hall", "Office", "Garage", "Attic", "Cellar", "Garden", "Porch"];

/// `wanted` says whether any of an area is being drawn.
pub fn draw<D: DrawTarget<Color = TriColor>>(
    target: &mut D,
    wanted: impl Fn(&D, &Rectangle) -> bool,
) -> Result<(), D::Error> {
    for (name, number) in NAMES.iter().zip(0..) {
        let tile = Rectangle::new(Point::new(8 + 340 * (number % 4), 8 + 240 * (number / 4)), TILE);
        // Half of the box's stroke lies outside it.
        if wanted(target, &tile.offset(1)) {
            draw_tile(target, &wanted, tile, name, number)?;
        }
    }
    Ok(())
}

fn draw_tile<D: DrawTarget<Color = TriColor>>(
    target: &mut D,
    wanted: &impl Fn(&D, &Rectangle) -> bool,
    tile: Rectangle,
    name: &str,
    seed: i32,
) -> Result<(), D::Error> {
    let at = |x: i32, y: i32| tile.top_left + Point::new(x, y);
    let text = |words, y, ink| {
        Text::with_baseline(words, at(12, y), MonoTextStyle::new(&FONT_10X20, ink), Baseline::Top)
    };

    item(target, wanted, &tile.into_styled(PrimitiveStyle::with_stroke(Black, 2)))?;
    item(target, wanted, &text(name, 10, Red))?;
    item(target, wanted, &text("21.5 C   48 %", 40, Black))?;
    item(target, wanted, &text("1013 hPa rising", 66, Black))?;
    item(
        target,
        wanted,
        &Circle::new(at(220, 12), 88).into_styled(PrimitiveStyle::with_fill(Red)),
    )?;
    for step in 0..12 {
        let level = |step: i32| 8 + (step * 17 + seed * 11) % 44;
        let (x, height) = (12 + 25 * step, level(step));
        let bar = Rectangle::new(at(x, 212 - height), Size::new(18, height as u32));
        item(target, wanted, &bar.into_styled(PrimitiveStyle::with_fill(Black)))?;
        let trend = Line::new(at(x, 100 + height), at(x + 25, 100 + level(step + 1)));
        item(target, wanted, &trend.into_styled(PrimitiveStyle::with_stroke(Red, 1)))?;
    }
    Ok(())
}

/// Out of line, as a firmware short of stack would have it: the shapes' iterators are large.
#[inline(never)]
fn item<D: DrawTarget>(
    target: &mut D,
    wanted: &impl Fn(&D, &Rectangle) -> bool,
    item: &(impl Drawable<Color = D::Color> + Dimensions),
) -> Result<(), D::Error> {
    if wanted(target, &item.bounding_box()) {
        item.draw(target)?;
    }
    Ok(())
}
