//! Test pictures, and functions that decode their pixels according to the documented format.

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use gooddisplay_epd::panels::GreyRefresh;
use gooddisplay_epd::{Frame, Grey, Ink, Mono, Panel, Rotation, Shade, SixColor};

pub const ROTATIONS: [Rotation; 4] =
    [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];

pub type Picture<P> = Frame<P, Vec<u8>>;

/// A seeded generator of pseudo-random numbers.
pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, limit: u32) -> u32 {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as u32 % limit
    }
}

pub fn rect(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

fn plane_bytes<P: Panel>() -> usize {
    usize::from(P::WIDTH).div_ceil(8) * usize::from(P::HEIGHT)
}

pub fn white<P: Panel>() -> Picture<P> {
    Frame::from_buffer(vec![0; plane_bytes::<P>() * P::Color::PLANES]).unwrap()
}

/// A picture of random pixels, in which any shift, mirroring or swap of colours is visible.
pub fn noise<P: Panel>(seed: u64) -> Picture<P> {
    let mut random = Random(seed);
    let mut bytes: Vec<u8> = (0..plane_bytes::<P>()).map(|_| random.below(256) as u8).collect();
    if P::Color::PLANES >= 2 {
        let taken = |first: u8| if P::Color::HAS_RED && !P::Color::HAS_YELLOW { first } else { 0 };
        bytes.extend(bytes.clone().iter().map(|&first| random.below(256) as u8 & !taken(first)));
    }
    if P::Color::PLANES == 3 {
        let second = bytes[plane_bytes::<P>()..].to_vec();
        bytes.extend(second.iter().map(|&second| random.below(256) as u8 & !second));
    }
    for row in bytes.chunks_mut(usize::from(P::WIDTH).div_ceil(8)) {
        *row.last_mut().unwrap() &= 0xff << (P::WIDTH.wrapping_neg() % 8);
    }
    Frame::from_buffer(bytes).unwrap()
}

/// Gives each pixel the colour at the index of its bits: 4 for the first plane, 2 for the second and
/// 1 for the third. A plane that the picture lacks counts as zeros.
fn decode<P: Panel, C: Copy>(frame: &Frame<P, impl AsRef<[u8]>>, colors: [C; 8]) -> Vec<C> {
    let (bytes, width) = (frame.as_bytes(), usize::from(P::WIDTH));
    let mut pixels = Vec::with_capacity(width * usize::from(P::HEIGHT));
    for index in 0..plane_bytes::<P>() {
        let byte = |plane| bytes.get(plane * plane_bytes::<P>() + index).copied().unwrap_or(0);
        let (first, second, third) = (byte(0), byte(1), byte(2));
        let may_share = P::Color::HAS_YELLOW || !P::Color::HAS_RED;
        assert!(may_share || first & second == 0, "a pixel is both black and red");
        let left = 8 * (index % width.div_ceil(8));
        for x in 0..(width - left).min(8) {
            let bit = |byte: u8| usize::from(byte >> (7 - x) & 1);
            pixels.push(colors[4 * bit(first) + 2 * bit(second) + bit(third)]);
        }
    }
    pixels
}

/// Decodes a picture that is not grey.
pub fn pixels<P: Panel>(frame: &Frame<P, impl AsRef<[u8]>>) -> Vec<SixColor> {
    use SixColor::*;
    decode(frame, [White, Green, Red, Red, Black, Blue, Yellow, Yellow])
}

/// Decodes a grey picture.
pub fn shades<P: Panel<Color = Shade>>(frame: &Frame<P, impl AsRef<[u8]>>) -> Vec<Shade> {
    use Shade::*;
    decode(frame, [White, White, Light, Light, Dark, Dark, Black, Black])
}

pub fn hex(text: &str) -> Vec<u8> {
    let digits: Vec<u8> = text.bytes().filter(u8::is_ascii_hexdigit).collect();
    digits
        .chunks(2)
        .map(|pair| u8::from_str_radix(std::str::from_utf8(pair).unwrap(), 16).unwrap())
        .collect()
}

/// A picture in which every pixel is a random shade.
pub fn grey_noise<P: GreyRefresh>(seed: u64) -> Picture<Grey<P>> {
    let mut random = Random(seed);
    let bytes = (0..2 * plane_bytes::<P>()).map(|_| random.below(256) as u8).collect();
    Frame::from_buffer(bytes).unwrap()
}

/// Returns a copy in which black and white are swapped within `area`, one pixel at a time.
pub fn inverted<P: Panel<Color = Mono>>(picture: &Picture<P>, area: Rectangle) -> Picture<P> {
    let mut next = picture.clone();
    let flip = |point| {
        Some(Pixel(
            point,
            if picture.pixel(point)? == Mono::White { Mono::Black } else { Mono::White },
        ))
    };
    let Ok(()) = next.draw_iter(area.points().filter_map(flip));
    next
}
