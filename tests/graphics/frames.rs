//! The packed format, colours, and pictures from other crates.

use embedded_graphics::image::{Image, ImageRaw};
use embedded_graphics::pixelcolor::{BinaryColor, Gray8, Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use gooddisplay_epd::panels::{Gdem1085z51, Gdew026z39, Gdew0102i4f};
use gooddisplay_epd::{Bitmap, Dither, Frame, Mono, Panel, Rotation, TriColor};
use tinybmp::Bmp;

use crate::{InGrey, Plain, WithRed, WithSix, WithYellow, rgb};

type Medium = Frame<Gdew026z39>;

/// The top left corner of the frame as text, in which `#` is black and `r` is red.
fn corner(frame: &Medium, width: i32, height: i32) -> Vec<String> {
    (0..height)
        .map(|y| {
            (0..width)
                .map(|x| ['.', '#', 'r'][frame.pixel(Point::new(x, y)).unwrap() as usize])
                .collect()
        })
        .collect()
}

/// Users store pictures in this format, so it can never change.
#[test]
fn the_packed_format() {
    let mut frame = Medium::new();
    assert_eq!(frame.as_bytes(), [0; 11_248]);
    let dots = [
        (0, 0, TriColor::Black),
        (9, 1, TriColor::Red),
        (9, 1, TriColor::Black),
        (151, 295, TriColor::Black),
        (151, 295, TriColor::Red),
    ];
    let Ok(()) = frame.draw_iter(dots.map(|(x, y, ink)| Pixel(Point::new(x, y), ink)));
    let set: Vec<_> =
        frame.as_bytes().iter().copied().enumerate().filter(|(_, byte)| *byte != 0).collect();
    assert_eq!(set, [(0, 0x80), (20, 0x40), (11_247, 0x01)]);
    assert_eq!((Frame::<Gdem1085z51>::BYTES, Frame::<Gdew0102i4f>::BYTES), (163_200, 1280));
}

#[test]
fn each_rotation_puts_the_origin_in_its_corner() {
    for (rotation, size, index, bits) in [
        (Rotation::Deg0, (80, 128), 0, 0x80),
        (Rotation::Deg90, (128, 80), 9, 0x01),
        (Rotation::Deg180, (80, 128), 1279, 0x01),
        (Rotation::Deg270, (128, 80), 1270, 0x80),
    ] {
        let mut frame = Frame::<Gdew0102i4f>::new();
        frame.set_rotation(rotation);
        let Ok(()) = Pixel(Point::zero(), Mono::Black).draw(&mut frame);
        assert_eq!((frame.size(), frame.as_bytes()[index]), (size.into(), bits));
    }
}

#[test]
fn buffers_of_the_wrong_length_are_refused() {
    type Small = Frame<Gdew0102i4f>;
    for length in [0, 1279, 1281] {
        let error = Small::from_bytes(&vec![0; length]).unwrap_err();
        assert_eq!((error.expected, error.found), (1280, length));
        assert_eq!(Small::from_buffer(vec![0; length]).is_ok(), length > 1280);
    }
    assert!(
        Bitmap::<TriColor>::new(&[0; 4], 9, 2).is_err()
            && Bitmap::<TriColor>::new(&[0; 8], 9, 2).is_ok()
    );

    let mut memory = [0x55; 1300];
    let Ok(()) = Small::from_buffer(&mut memory[..]).unwrap().clear(Mono::Black);
    assert_eq!(memory[1279..1281], [0xff, 0x55]);
}

#[test]
fn colours_convert_by_appearance() {
    use TriColor::{Black, Red, White};
    let colors = [
        Rgb888::WHITE,
        Rgb888::BLACK,
        Rgb888::RED,
        Rgb888::CSS_CRIMSON,
        Rgb888::YELLOW,
        Rgb888::BLUE,
        Rgb888::CSS_PINK,
    ];
    assert_eq!(colors.map(TriColor::from), [White, Black, Red, Red, White, Black, White]);
    assert_eq!([Rgb565::WHITE, Rgb565::RED].map(Mono::from), [Mono::White, Mono::Black]);
    assert_eq!([127, 128].map(|luma| TriColor::from(Gray8::new(luma))), [Black, White]);
    assert_eq!([BinaryColor::On, BinaryColor::Off].map(TriColor::from), [Black, White]);
}

/// A 3x2 BMP file. Its top row is black, white and red, and its bottom row is white, white and
/// black.
fn bmp() -> Vec<u8> {
    let samples = vec![0, 0, 0, 255, 255, 255, 255, 0, 0, 255, 255, 255, 255, 255, 255, 0, 0, 0];
    let mut file = std::io::Cursor::new(Vec::new());
    image::RgbImage::from_raw(3, 2, samples)
        .unwrap()
        .write_to(&mut file, image::ImageFormat::Bmp)
        .unwrap();
    file.into_inner()
}

#[test]
fn a_bmp_is_not_inverted() {
    let (file, mut direct, mut dithered) = (bmp(), Medium::new(), Medium::new());
    let Ok(()) =
        Image::new(&Bmp::<TriColor>::from_slice(&file).unwrap(), Point::zero()).draw(&mut direct);
    let Ok(()) = Image::new(&Bmp::<Rgb888>::from_slice(&file).unwrap(), Point::zero())
        .draw(&mut Dither::new(&mut dithered));
    assert_eq!(corner(&direct, 3, 2), ["#.r", "..#"]);
    assert_eq!(dithered, direct);
}

#[test]
fn a_one_bit_bmp_follows_its_palette() {
    for (palette, bits) in [([0x00, 0xff], 0x40), ([0xff, 0x00], 0xbf)] {
        let header =
            [62 + 4, 0, 62, 40, 2, 1, 0x1_0001, 0, 4, 0, 0, 2, 0].map(u32::to_le_bytes).concat();
        let file = [
            b"BM",
            &header[..],
            &palette.map(|grey| [grey, grey, grey, 0]).concat(),
            &[bits, 0, 0, 0],
        ]
        .concat();
        let mut frame = Frame::<Gdew0102i4f>::new();
        let Ok(()) =
            Image::new(&Bmp::<Mono>::from_slice(&file).unwrap(), Point::zero()).draw(&mut frame);
        assert_eq!(frame.as_bytes()[0], 0x80);
    }
}

#[test]
fn binary_colour_drawables_draw_on_as_black() {
    let mut frame = Medium::new();
    let icon = ImageRaw::<BinaryColor>::new(&[0b1100_0000, 0b0110_0000], 3);
    let Ok(()) = Image::new(&icon, Point::zero()).draw(&mut frame.color_converted());
    assert_eq!(corner(&frame, 3, 2), ["##.", ".##"]);
}

#[test]
fn dithering_keeps_shares_and_greys_never_turn_red() {
    let cell = Rectangle::new(Point::zero(), Size::new(8, 8));
    let shares = |color: Rgb888| {
        let mut frame = Medium::new();
        let Ok(()) = Dither::new(&mut frame).fill_solid(&cell, color);
        ['.', '#', 'r'].map(|ink| corner(&frame, 8, 8).concat().matches(ink).count())
    };
    for grey in 0..=255_u8 {
        let [white, _, red] = shares(Rgb888::new(grey, grey, grey));
        assert!(red == 0 && white.abs_diff(usize::from(grey) * 64 / 255) <= 1, "{grey}");
        assert_eq!(shares(Rgb888::new(grey.saturating_add(9), grey, grey))[2], 0);
    }
    assert_eq!(
        [Rgb888::WHITE, Rgb888::BLACK, Rgb888::RED].map(shares),
        [[64, 0, 0], [0, 64, 0], [0, 0, 64]]
    );
    assert_eq!(
        [Rgb888::new(255, 128, 128), Rgb888::new(128, 0, 0)].map(shares),
        [[32, 0, 32], [0, 32, 32]]
    );
    // These reds are common in paint programs and logos.
    for [r, g, b] in [[0xed, 0x1c, 0x24], [0xc0, 0x00, 0x00], [0xf4, 0x43, 0x36]] {
        assert_eq!(shares(Rgb888::new(r, g, b)), [0, 0, 64]);
    }
}

/// A white background often comes out of a JPEG as 253 or 254.
#[test]
fn near_white_dithers_to_solid_white_in_every_colour_type() {
    fn is_solid<P: Panel>(code: u32) -> bool {
        let mut frame = Frame::<P>::new();
        let Ok(()) = Dither::new(&mut frame).clear(rgb(code));
        frame == Frame::<P>::new()
    }
    let tests: [fn(u32) -> bool; 5] = [
        is_solid::<Plain>,
        is_solid::<WithRed>,
        is_solid::<WithYellow>,
        is_solid::<WithSix>,
        is_solid::<InGrey>,
    ];
    for code in [0xfefefe, 0xfdfdfd, 0xfffefb, 0xfcfeff] {
        assert_eq!(tests.map(|is_solid| is_solid(code)), [true; 5], "#{code:06x}");
    }
    assert_eq!(tests.map(|is_solid| is_solid(0xfcfcfc)), [false; 5]);
}

#[test]
fn a_row_is_a_position_in_the_packed_frame() {
    use gooddisplay_epd::{Plane, Row};
    assert_eq!(
        Row::new::<Gdem1085z51>(Plane::Red, 680, 2).map(|row| row.offset()),
        Some(81_600 + 2 * 170 + 85)
    );
    for (plane, x, y) in
        [(Plane::Red, 0, 0), (Plane::Black, 4, 0), (Plane::Black, 80, 0), (Plane::Black, 0, 128)]
    {
        assert_eq!(Row::new::<Gdew0102i4f>(plane, x, y), None);
    }
}
