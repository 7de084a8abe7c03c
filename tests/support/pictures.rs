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

/// Each pixel's bits in the three planes. A plane that the picture lacks gives `false`.
fn plane_bits<P: Panel>(frame: &Frame<P, impl AsRef<[u8]>>) -> impl Iterator<Item = [bool; 3]> {
    let (bytes, width) = (frame.as_bytes(), usize::from(P::WIDTH));
    let mut bits = Vec::with_capacity(width * usize::from(P::HEIGHT));
    for index in 0..plane_bytes::<P>() {
        let byte = |plane| bytes.get(plane * plane_bytes::<P>() + index).copied().unwrap_or(0);
        let (first, second, third) = (byte(0), byte(1), byte(2));
        let left = 8 * (index % width.div_ceil(8));
        for x in 0..(width - left).min(8) {
            let mask = 0x80 >> x;
            bits.push([first & mask != 0, second & mask != 0, third & mask != 0]);
        }
    }
    bits.into_iter()
}

/// Decodes a picture that is not grey.
pub fn pixels<P: Panel>(frame: &Frame<P, impl AsRef<[u8]>>) -> Vec<SixColor> {
    let color = |bits: [bool; 3]| match bits {
        [false, false, false] => SixColor::White,
        [true, false, false] => SixColor::Black,
        [false, false, true] => SixColor::Green,
        [true, false, true] => SixColor::Blue,
        [false, true, _] => SixColor::Red,
        [true, true, _] if P::Color::HAS_YELLOW => SixColor::Yellow,
        [true, true, _] => panic!("a pixel is both black and red"),
    };
    plane_bits(frame).map(color).collect()
}

/// Decodes a grey picture.
pub fn shades<P: Panel<Color = Shade>>(frame: &Frame<P, impl AsRef<[u8]>>) -> Vec<Shade> {
    let shade = |bits: [bool; 3]| match bits {
        [false, false, _] => Shade::White,
        [false, true, _] => Shade::Light,
        [true, false, _] => Shade::Dark,
        [true, true, _] => Shade::Black,
    };
    plane_bits(frame).map(shade).collect()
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
