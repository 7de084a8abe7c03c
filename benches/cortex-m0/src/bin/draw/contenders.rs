//! Each driver's 400x300 frame behind one trait.

use core::convert::Infallible;
use core::hint::black_box;

use embedded_graphics::pixelcolor::{BinaryColor, Gray2};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use epd_waveshare::{color as waveshare, graphics as waveshare_graphics};
use epdsi::graphics::buffer as epdsi_buffer;
use gooddisplay_epd::controller::Ssd1619a;
use gooddisplay_epd::panels::{FrameBytes, Gdeh042z96, OneController, Sequence};
use gooddisplay_epd::{Bitmap, Frame, Ink, Mono, Panel, Rotation, TriColor};
use weact_studio_epd as weact;

use crate::pictures::{ICON_SIDE, PICTURE_SIDE, Pictures, draw_image};

pub const PLANE: usize = 400 / 8 * 300;

pub trait Contender: DrawTarget<Error = Infallible> + Sized {
    const WHITE: Self::Color;
    const BLACK: Self::Color;
    /// Red, or black on a black and white frame.
    const ACCENT: Self::Color;

    fn turn(&mut self, quarters: usize);
    /// To white, by the quickest way that the driver offers.
    fn wipe(&mut self);
    /// Eight pixels' black and red bits, where 1 is ink.
    fn inks(&self, index: usize) -> (u8, u8);

    /// Draws the packed picture. `palette` is white, black and the accent.
    fn picture(&mut self, pictures: &Pictures, at: Point, palette: [Self::Color; 4]) {
        if Self::ACCENT == Self::BLACK {
            draw_image(self, &pictures.two_colour_image(), at, |bit| palette[bit as usize]);
        } else {
            let ink = |pair: Gray2| palette[usize::from(pair.luma()) % 4];
            draw_image(self, &pictures.three_colour_image(), at, ink);
        }
    }

    /// Draws the icon on white. `inks` is white and the icon's colour.
    fn icon(&mut self, pictures: &Pictures, at: Point, inks: [Self::Color; 2]) {
        draw_image(self, &pictures.icon_image(), at, |bit| inks[bit as usize]);
    }

    fn fingerprint(&self) -> u32 {
        (0..PLANE).fold(0, |hash: u32, index| {
            let (black, red) = self.inks(index);
            (hash ^ u32::from(black & !red) ^ u32::from(red) << 8)
                .wrapping_mul(0x0100_0193)
                .rotate_left(5)
        })
    }
}

/// The 4.2" panel's size without red, so that black and white frames can be compared too.
#[derive(Clone, Copy)]
pub struct Mono400x300;

impl Panel for Mono400x300 {
    type Chip = Ssd1619a;
    type Color = Mono;
    type Controllers = OneController;
    type Storage = FrameBytes<50, 300, 1>;

    const NAME: &'static str = "mono";
    const WIDTH: u16 = 400;
    const HEIGHT: u16 = 300;
    const FULL: Sequence<Ssd1619a> = Gdeh042z96::FULL;
}

impl<P: Panel> Contender for Frame<P> {
    const WHITE: P::Color = P::Color::WHITE;
    const BLACK: P::Color = P::Color::BLACK;
    const ACCENT: P::Color = P::Color::ACCENT;

    fn turn(&mut self, quarters: usize) {
        use Rotation::*;
        self.set_rotation([Deg0, Deg90, Deg180, Deg270][quarters]);
    }

    fn wipe(&mut self) {
        let Ok(()) = self.clear(black_box(P::Color::WHITE));
    }

    fn inks(&self, index: usize) -> (u8, u8) {
        (self.as_bytes()[index], self.as_bytes().get(PLANE + index).copied().unwrap_or(0))
    }

    fn picture(&mut self, pictures: &Pictures, at: Point, _: [P::Color; 4]) {
        let bitmap = Bitmap::new(pictures.planes(P::Color::PLANES), PICTURE_SIDE, PICTURE_SIDE);
        self.blit(&black_box(bitmap.unwrap()), at);
    }

    fn icon(&mut self, pictures: &Pictures, at: Point, [_, ink]: [P::Color; 2]) {
        self.stamp(&black_box(Bitmap::new(&pictures.icon, ICON_SIDE, ICON_SIDE).unwrap()), at, ink);
    }
}

pub type WaveshareRed =
    waveshare_graphics::Display<400, 300, false, { 2 * PLANE }, waveshare::TriColor>;
pub type WaveshareMono = waveshare_graphics::Display<400, 300, false, PLANE, waveshare::Color>;
pub type WeactRed = weact::graphics::Display<400, 300, { 2 * PLANE }, weact::TriColor>;
pub type WeactMono = weact::graphics::Display<400, 300, PLANE, weact::Color>;

/// In every peer's first plane 1 is white, and in its second 1 is red.
macro_rules! peer {
    ($Type:ty, $Rotation:ty, $white:expr, $black:expr, $accent:expr, |$frame:ident| $wipe:expr, $first:expr, $second:expr) => {
        impl Contender for $Type {
            const WHITE: Self::Color = $white;
            const BLACK: Self::Color = $black;
            const ACCENT: Self::Color = $accent;

            fn turn(&mut self, quarters: usize) {
                type R = $Rotation;
                self.set_rotation([R::Rotate0, R::Rotate90, R::Rotate180, R::Rotate270][quarters]);
            }

            fn wipe(&mut self) {
                let $frame = self;
                _ = $wipe;
            }

            fn inks(&self, index: usize) -> (u8, u8) {
                let $frame = self;
                let second: &[u8] = $second;
                (!$first[index], second.get(index).copied().unwrap_or(0))
            }
        }
    };
}

peer! {
    WaveshareRed, waveshare_graphics::DisplayRotation,
    waveshare::TriColor::White, waveshare::TriColor::Black, waveshare::TriColor::Chromatic,
    |frame| frame.clear(black_box(Self::WHITE)), frame.bw_buffer(), frame.chromatic_buffer()
}
peer! {
    WaveshareMono, waveshare_graphics::DisplayRotation,
    waveshare::Color::White, waveshare::Color::Black, waveshare::Color::Black,
    |frame| frame.clear(black_box(Self::WHITE)), frame.buffer(), &[]
}
peer! {
    WeactRed, weact::graphics::DisplayRotation,
    weact::TriColor::White, weact::TriColor::Black, weact::TriColor::Red,
    |frame| frame.clear(black_box(Self::WHITE)), frame.bw_buffer(), frame.red_buffer()
}
peer! {
    WeactMono, weact::graphics::DisplayRotation,
    weact::Color::White, weact::Color::Black, weact::Color::Black,
    |frame| frame.clear(black_box(Self::WHITE)), frame.buffer(), &[]
}
peer! {
    epdsi_buffer::PageBufferPair<'_>, epdsi_buffer::DisplayRotation,
    epdsi_buffer::TriColor::White, epdsi_buffer::TriColor::Black, epdsi_buffer::TriColor::Accent,
    |frame| frame.clear(), frame.bw().as_slice(), frame.accent().as_slice()
}
peer! {
    epdsi_buffer::PageBuffer<'_>, epdsi_buffer::DisplayRotation,
    BinaryColor::Off, BinaryColor::On, BinaryColor::On,
    |frame| frame.clear_byte(black_box(0xff)), frame.as_slice(), &[]
}

/// Takes every pixel and stores none: what embedded-graphics itself costs.
pub struct Nothing;

impl OriginDimensions for Nothing {
    fn size(&self) -> Size {
        Size::new(400, 400)
    }
}

impl DrawTarget for Nothing {
    type Color = TriColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<TriColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            black_box(point.x ^ point.y ^ color as i32);
        }
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = TriColor>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        for color in colors.into_iter().take((area.size.width * area.size.height) as usize) {
            black_box(color);
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: TriColor) -> Result<(), Infallible> {
        black_box((area, color));
        Ok(())
    }
}

impl Contender for Nothing {
    const WHITE: TriColor = TriColor::White;
    const BLACK: TriColor = TriColor::Black;
    const ACCENT: TriColor = TriColor::Red;

    fn turn(&mut self, _: usize) {}

    fn wipe(&mut self) {}

    fn inks(&self, _: usize) -> (u8, u8) {
        (0, 0)
    }
}
