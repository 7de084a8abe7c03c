//! Pictures, and simple references to judge them by.
#![allow(dead_code, reason = "each test program uses a part")]

use std::convert::Infallible;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use gooddisplay_epd::panels::GreyRefresh;
use gooddisplay_epd::sim::Simulator;
use gooddisplay_epd::{Frame, Grey, Ink, Panel, Rotation, Shade, TriColor};

pub const ROTATIONS: [Rotation; 4] =
    [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];

pub type Picture<P> = Frame<P, Vec<u8>>;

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

/// Every pixel is random, so any shift, mirror or swap shows.
pub fn noise<P: Panel>(seed: u64) -> Picture<P> {
    let mut random = Random(seed);
    let mut bytes: Vec<u8> = (0..plane_bytes::<P>()).map(|_| random.below(256) as u8).collect();
    if P::Color::PLANES == 2 {
        let taken = |first: u8| if P::Color::HAS_RED { first } else { 0 };
        bytes.extend(bytes.clone().iter().map(|&first| random.below(256) as u8 & !taken(first)));
    }
    for row in bytes.chunks_mut(usize::from(P::WIDTH).div_ceil(8)) {
        *row.last_mut().unwrap() &= 0xff << (P::WIDTH.wrapping_neg() % 8);
    }
    Frame::from_buffer(bytes).unwrap()
}

/// Each pixel's bits in the two planes, by the documented format.
fn plane_bits<P: Panel>(frame: &Frame<P, impl AsRef<[u8]>>) -> impl Iterator<Item = (bool, bool)> {
    let (bytes, width) = (frame.as_bytes(), usize::from(P::WIDTH));
    let is_set =
        |index: usize, x: usize| bytes.get(index).is_some_and(|byte| byte & 0x80 >> (x % 8) != 0);
    (0..usize::from(P::HEIGHT))
        .flat_map(move |y| (0..width).map(move |x| (y * width.div_ceil(8) + x / 8, x)))
        .map(move |(index, x)| (is_set(index, x), is_set(plane_bytes::<P>() + index, x)))
}

/// Decodes a picture that is not grey.
pub fn pixels<P: Panel>(frame: &Frame<P, impl AsRef<[u8]>>) -> Vec<TriColor> {
    let color = |bits| match bits {
        (false, false) => TriColor::White,
        (true, false) => TriColor::Black,
        (false, true) => TriColor::Red,
        (true, true) => panic!("both inks on one pixel"),
    };
    plane_bits(frame).map(color).collect()
}

/// Decodes a grey picture.
pub fn shades<P: Panel<Color = Shade>>(frame: &Frame<P, impl AsRef<[u8]>>) -> Vec<Shade> {
    let shade = |bits| match bits {
        (false, false) => Shade::White,
        (false, true) => Shade::Light,
        (true, false) => Shade::Dark,
        (true, true) => Shade::Black,
    };
    plane_bits(frame).map(shade).collect()
}

/// A target that stores one pixel at a time, and has no fast path.
pub struct Reference<P> {
    pub pixels: Vec<TriColor>,
    pub rotation: Rotation,
    panel: std::marker::PhantomData<P>,
}

impl<P: Panel> Reference<P> {
    pub fn of(frame: &Picture<P>) -> Self {
        Self { pixels: pixels(frame), rotation: frame.rotation(), panel: std::marker::PhantomData }
    }

    pub fn index(&self, x: i64, y: i64) -> Option<usize> {
        let (width, height) = (i64::from(P::WIDTH), i64::from(P::HEIGHT));
        let (x, y) = match self.rotation {
            Rotation::Deg0 => (x, y),
            Rotation::Deg90 => (width - 1 - y, x),
            Rotation::Deg180 => (width - 1 - x, height - 1 - y),
            Rotation::Deg270 => (y, height - 1 - x),
        };
        ((0..width).contains(&x) && (0..height).contains(&y)).then_some((y * width + x) as usize)
    }
}

impl<P: Panel> OriginDimensions for Reference<P> {
    fn size(&self) -> Size {
        let size = Size::new(P::WIDTH.into(), P::HEIGHT.into());
        if matches!(self.rotation, Rotation::Deg0 | Rotation::Deg180) {
            size
        } else {
            Size::new(size.height, size.width)
        }
    }
}

impl<P: Panel> DrawTarget for Reference<P> {
    type Color = P::Color;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<P::Color>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            if let Some(index) = self.index(point.x.into(), point.y.into()) {
                self.pixels[index] = color.into();
            }
        }
        Ok(())
    }
}

/// `new` inside the area, which is in its rotation, and `old` elsewhere.
pub fn merged<P: Panel>(old: &Picture<P>, new: &Picture<P>, area: Rectangle) -> Vec<TriColor> {
    let (mut result, new) = (pixels(old), Reference::of(new));
    for index in area.points().filter_map(|point| new.index(point.x.into(), point.y.into())) {
        result[index] = new.pixels[index];
    }
    result
}

#[track_caller]
pub fn assert_glass(sim: &Simulator, expected: &[TriColor]) {
    let glass = sim.glass();
    let wrong = glass.pixels().iter().zip(expected).position(|(a, b)| a != b);
    assert_eq!(glass.pixels().len(), expected.len());
    assert_eq!(
        wrong.map(|index| (index as u32 % glass.width(), index as u32 / glass.width())),
        None,
        "{sim:?}"
    );
}

/// The right picture, and no rule broken.
#[track_caller]
pub fn assert_shows<P: Panel>(sim: &Simulator, frame: &Frame<P, impl AsRef<[u8]>>) {
    assert_eq!(sim.violations(), []);
    assert_glass(sim, &pixels(frame));
}

pub fn hex(text: &str) -> Vec<u8> {
    let digits: Vec<u8> = text.bytes().filter(u8::is_ascii_hexdigit).collect();
    digits
        .chunks(2)
        .map(|pair| u8::from_str_radix(std::str::from_utf8(pair).unwrap(), 16).unwrap())
        .collect()
}

/// Each command that reached `cs1` or `cs2`, with all its data.
pub fn commands_in(trace: &str, select: &str) -> Vec<Vec<u8>> {
    let mut commands: Vec<Vec<u8>> = Vec::new();
    for line in trace.lines() {
        match line.splitn(3, ' ').collect::<Vec<_>>()[..] {
            ["command", to, bytes] if to == select || to == "both" => commands.push(hex(bytes)),
            ["data", to, bytes] if to == select || to == "both" => {
                commands.last_mut().unwrap().extend(hex(bytes))
            }
            _ => {}
        }
    }
    commands
}

/// The master's commands, and the slave's.
pub fn traffic(sim: &Simulator) -> [Vec<Vec<u8>>; 2] {
    let trace = sim.trace().to_string();
    ["cs1", "cs2"].map(|select| commands_in(&trace, select))
}

/// The master's commands as text, a long one as its opcode and `..`.
pub fn outline(sim: &Simulator) -> String {
    let text = |command: &Vec<u8>| match command.len() {
        ..=10 => command.iter().map(|byte| format!("{byte:02x}")).collect::<Vec<_>>().join(" "),
        _ => format!("{:02x}..", command[0]),
    };
    commands_in(&sim.trace().to_string(), "cs1").iter().map(text).collect::<Vec<_>>().join(", ")
}

/// Every pixel is a random shade.
pub fn grey_noise<P: GreyRefresh>(seed: u64) -> Picture<Grey<P>> {
    let mut random = Random(seed);
    let bytes = (0..2 * plane_bytes::<P>()).map(|_| random.below(256) as u8).collect();
    Frame::from_buffer(bytes).unwrap()
}

/// The right shades, decoded by the documented format, and no rule broken.
#[track_caller]
pub fn assert_shows_grey<P: GreyRefresh>(sim: &Simulator, frame: &Picture<Grey<P>>) {
    assert_eq!(sim.violations(), []);
    let (glass, (first, second)) = (sim.glass(), frame.as_bytes().split_at(plane_bytes::<P>()));
    for (x, y) in (0..glass.height()).flat_map(|y| (0..glass.width()).map(move |x| (x, y))) {
        let index = (y * glass.width().div_ceil(8) + x / 8) as usize;
        let shade = match [first, second].map(|plane| plane[index] & 0x80 >> (x % 8) != 0) {
            [false, false] => Shade::White,
            [false, true] => Shade::Light,
            [true, false] => Shade::Dark,
            [true, true] => Shade::Black,
        };
        assert_eq!(glass.shade(x, y), Some(shade), "({x}, {y}) of {sim:?}");
    }
}
