//! Draws the picture. It depends on only two numbers, so the next wake can redraw it as the old picture.

use core::convert::Infallible;
use core::fmt::{self, Write};

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{PrimitiveStyle, Rectangle};
use embedded_graphics::text::{Alignment, Text};
use gooddisplay_epd::{Frame, Mono, panels::Gdey042t81};

/// The voltages at which the bar is empty and full, for one lithium cell.
const EMPTY_MV: u16 = 3300;
const FULL_MV: u16 = 4200;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Screen {
    /// Minutes since the battery was put in.
    pub minutes: u32,
    pub millivolts: u16,
}

impl Screen {
    /// A frame takes 15,000 bytes, so the ESP32-C3's stack has room for two.
    pub fn draw(self) -> Frame<Gdey042t81> {
        let mut frame = Frame::new();
        let Ok(()) = self.draw_on(&mut frame);
        frame
    }

    fn draw_on(self, frame: &mut Frame<Gdey042t81>) -> Result<(), Infallible> {
        let area = |x: i32, y: i32, width: u32, height: u32| {
            Rectangle::new(Point::new(x, y), Size::new(width, height))
        };
        let charge = u32::from(self.millivolts.clamp(EMPTY_MV, FULL_MV) - EMPTY_MV);
        let bar = 240 * charge / u32::from(FULL_MV - EMPTY_MV);
        let outline = PrimitiveStyle::with_stroke(Mono::Black, 6);
        area(62, 58, 264, 114).into_styled(outline).draw(frame)?;
        frame.fill_solid(&area(328, 95, 14, 40), Mono::Black)?;
        frame.fill_solid(&area(74, 70, bar, 90), Mono::Black)?;

        let (volts, hundredths) = (self.millivolts / 1000, self.millivolts % 1000 / 10);
        line(frame, 215, format_args!("{volts}.{hundredths:02} V"))?;
        let (hours, minutes) = (self.minutes / 60, self.minutes % 60);
        line(
            frame,
            250,
            format_args!("Running for {} d {} h {minutes} min", hours / 24, hours % 24),
        )
    }
}

fn line(frame: &mut Frame<Gdey042t81>, y: i32, words: fmt::Arguments) -> Result<(), Infallible> {
    // The panel is 40 characters wide, and no line is longer.
    let mut text = heapless::String::<40>::new();
    let _ = text.write_fmt(words);
    let style = MonoTextStyle::new(&FONT_10X20, Mono::Black);
    Text::with_alignment(&text, Point::new(200, y), style, Alignment::Center).draw(frame)?;
    Ok(())
}
