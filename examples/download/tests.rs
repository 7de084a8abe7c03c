use std::iter::repeat;

use gooddisplay_epd::sim::Power;
use gooddisplay_epd::{Mono, TriColor};
use image::{DynamicImage, GrayImage, Luma, Rgba, RgbaImage};

use super::*;

/// A test picture that looks different when it is mirrored, rotated or shifted.
fn is_black(x: u32, y: u32) -> bool {
    (x * x + 3 * y + x * y / 7) % 11 < 4
}

/// Packs the picture at `bits` bits per pixel, with each row padded to a multiple of `padding` bytes.
fn rows(
    (width, height): (u32, u32),
    bits: u32,
    [white, black]: [u32; 2],
    padding: usize,
) -> Vec<Vec<u8>> {
    let row = |y| {
        let mut bytes = vec![0; ((width * bits).div_ceil(8) as usize).next_multiple_of(padding)];
        for x in 0..width {
            let (value, at) = (if is_black(x, y) { black } else { white }, (x * bits / 8) as usize);
            match bits {
                16 => bytes[at..at + 2].copy_from_slice(&value.to_le_bytes()[..2]),
                _ => bytes[at] |= (value << (8 - bits - x * bits % 8)) as u8,
            }
        }
        bytes
    };
    (0..height).map(row).collect()
}

fn raw_pbm(header: &str, size: (u32, u32)) -> Vec<u8> {
    [header.as_bytes(), &rows(size, 1, [0, 1], 1).concat()].concat()
}

fn plain_pbm() -> Vec<u8> {
    let lines = rows((400, 300), 8, [b'0'.into(), b'1'.into()], 1).join(&b"\r\n"[..]);
    [&b"P1\n# plain\n400 300\n"[..], &lines].concat()
}

/// Builds a BMP with a gap before its pixels. Up to 8 bits, its palette is white, black and red.
fn bmp(width: u32, height: i32, bits: u32) -> Vec<u8> {
    let values = if bits == 16 { [0x7fff, 0] } else { [0, 1] };
    let mut rows = rows((width, height.unsigned_abs()), bits, values, 4);
    if height > 0 {
        rows.reverse();
    }
    let colors = if bits == 1 { 0 } else { 3 };
    let words = [0, 0, 70, 40, width, height as u32, 1 | bits << 16, 0, 0, 0, 0, colors, 0];
    let words = words.into_iter().chain([0xff_ffff, 0, 0xff_0000, 0]).flat_map(u32::to_le_bytes);
    b"BM".iter().copied().chain(words).chain(rows.concat()).collect()
}

fn encoded(picture: impl Into<DynamicImage>) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    picture.into().write_to(&mut file, ImageFormat::Bmp).unwrap();
    file.into_inner()
}

fn grey(width: u32, height: u32) -> DynamicImage {
    GrayImage::from_fn(width, height, |x, y| Luma([if is_black(x, y) { 0 } else { 255 }])).into()
}

fn patched(mut file: Vec<u8>, at: usize, bytes: &[u8]) -> Vec<u8> {
    file[at..at + bytes.len()].copy_from_slice(bytes);
    file
}

fn assert_shown(name: &str, file: &[u8], sizes: impl Iterator<Item = usize>) {
    let (sim, mut epd) = board();
    let rotation =
        block_on(show(&mut epd, Server { file, sizes, delay: sim.delay() })).expect(name);
    let glass = sim.glass().upright(rotation);
    for (x, y) in (0..glass.height()).flat_map(|y| (0..glass.width()).map(move |x| (x, y))) {
        assert_eq!(glass.pixel(x, y) == Some(TriColor::Black), is_black(x, y), "{name}: {x}, {y}");
    }
    assert_eq!((sim.power(), sim.violations()), (vec![Power::DeepSleep], vec![]), "{name}");
}

/// Returns the error message, after checking that the panel is unchanged and asleep.
fn refusal(file: &[u8], sizes: impl Iterator<Item = usize>) -> String {
    let (sim, mut epd) = board();
    block_on(epd.clear(Mono::Black)).unwrap();
    let error = block_on(show(&mut epd, Server { file, sizes, delay: sim.delay() })).unwrap_err();
    assert!(sim.glass().pixels().iter().all(|&ink| ink == TriColor::Black), "{error}");
    assert_eq!((sim.power(), sim.violations()), (vec![Power::DeepSleep], vec![]), "{error}");
    error.to_string()
}

#[test]
fn every_kind_of_file_is_shown_upright() {
    let clear =
        RgbaImage::from_fn(400, 300, |x, y| Rgba([0, 0, 0, 255 * u8::from(is_black(x, y))]));
    for (name, file) in [
        ("1 bit", bmp(400, 300, 1)),
        ("1 bit, from the top", bmp(400, -300, 1)),
        ("1 bit, portrait", bmp(300, 400, 1)),
        ("4 bits, portrait, from the top", bmp(300, -400, 4)),
        ("16 bits", bmp(400, 300, 16)),
        ("8 bits", encoded(grey(400, 300))),
        ("24 bits", encoded(grey(300, 400).to_rgb8())),
        ("32 bits, black on nothing", encoded(clear)),
        ("raw", raw_pbm("P4\n400 300\n", (400, 300))),
        ("raw, portrait", raw_pbm("P4 # 1 2\n\t300#\n 0400# last\n", (300, 400))),
        ("raw, from Windows", raw_pbm("P4\r\n400 300\r\n", (400, 300))),
        ("plain", plain_pbm()),
    ] {
        assert_shown(name, &file, (1..300).cycle());
    }
}

#[test]
fn chunks_can_have_any_size() {
    for size in [1, 2, 51, 52, 53, usize::MAX] {
        assert_shown("BMP", &bmp(400, 300, 1), repeat(size));
        assert_shown("PBM", &raw_pbm("P4\n400 300\n", (400, 300)), repeat(size));
    }
}

#[test]
fn a_download_that_breaks_off_leaves_the_glass_as_it_was() {
    for file in [bmp(400, 300, 4), raw_pbm("P4\n400 300\n", (400, 300))] {
        for length in [0, 1, 7, 30, 100, file.len() / 2, file.len() - 1] {
            assert_eq!(
                refusal(&file[..length], repeat(100)),
                format!("the file ends after {length} bytes, before its picture does")
            );
            assert_eq!(
                refusal(&file, std::iter::repeat_n(1, length)),
                format!("the download broke off after {length} bytes: connection reset")
            );
        }
    }
}

#[test]
fn a_bad_file_is_refused_with_its_reason() {
    let good = || bmp(400, 300, 8);
    for (file, reason) in [
        (b"<html>Not found</html>".to_vec(), "does not begin as a BMP or a PBM does"),
        (bmp(400, 301, 1), "is 400x301, and must be 400x300 or 300x400"),
        (patched(good(), 22, &i32::MIN.to_le_bytes()), "is 400x2147483648"),
        (patched(good(), 10, &[60]), "begin inside its header"),
        (patched(good(), 14, &[12]), "OS/2"),
        (patched(good(), 28, &[7]), "that many bits"),
        (patched(good(), 30, &[1]), "is compressed"),
        (patched(bmp(400, 300, 16), 30, &[3]), "mask for a colour is empty"),
        (patched(good(), good().len() - 1, &[3]), "not in its palette"),
        (b"P4 0 0 ".to_vec(), "is 0x0"),
        (b"P4 -400 300 ".to_vec(), "not a number"),
        (b"P4 4294967696 300 ".to_vec(), "not a number that fits"),
        (patched(plain_pbm(), plain_pbm().len() - 1, b"2"), "not 0 or 1"),
    ] {
        let message = refusal(&file, repeat(100));
        assert!(message.contains(reason), "{message}");
    }
}
