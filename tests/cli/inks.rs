//! How the inks look in a PNG, and the `--inks` file.

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use gooddisplay_epd::panels::Gdem0154z90;
use gooddisplay_epd::{Frame, Palette, Photo, TriColor};

use crate::images::*;
use crate::support::Folder;

const INKS: &str = "white #B0B2AC\nblack #1E1E24\nred #A05018\nspread 30\n";
const BROWN: [u8; 3] = [160, 110, 100];

#[test]
fn a_png_shows_the_inks_as_they_look_unless_it_is_pure() {
    let (folder, file) = (Folder::new(), png(card(200, 200)));
    assert_eq!(quarters(&folder.convert(&file, "gdem0154z90")), CARD);
    folder.try_convert(&file, "gdem0154z90").assert_ok();
    let [black, red, ..] = quarters(&folder.png("out.png"));
    assert!(black[0] > 20 && red[0] < 230 && red[0] > 3 * red[1], "{black:?} {red:?}");

    // Where white is pure, the other inks need no adapting to it.
    folder.write("inks", "white #FFFFFF\nblack #202020\nred #A05018");
    folder.try_convert(&file, "gdem0154z90 --inks inks").assert_ok();
    assert_eq!(quarters(&folder.png("out.png")), [[0x20; 3], [0xa0, 0x50, 0x18], WHITE, WHITE]);
}

#[test]
fn a_file_gives_the_same_palette_however_it_was_saved() {
    let palette =
        Palette::new([[176, 178, 172], [30, 30, 36], [160, 80, 24]]).with_spread_percent(30);
    let mut errors = [0; Photo::<TriColor>::buffer_len(200)];
    let (mut photo, mut frame) =
        (Photo::new(&mut errors).with_palette(palette), Frame::<Gdem0154z90>::new());
    for y in 0..200 {
        let row = [Rgb888::new(BROWN[0], BROWN[1], BROWN[2]); 200];
        photo.draw_row(&mut frame, Point::new(0, y), &row).unwrap();
    }

    let folder = Folder::new();
    let utf16: Vec<u8> =
        format!("\u{feff}{INKS}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for file in [
        INKS.as_bytes(),
        &utf16,
        format!("\u{feff}{}", INKS.replace('\n', "\r\n")).as_bytes(),
        b"# Caf\xe9 light\n\n  Red = 0xa05018 # Dull.\nWHITE: b0b2ac\nblack\trgb(30, 30, 36)\nspread 30%",
        b"Ink;R;G;B\rwhite;176.0;178;172\rblack;30;30;36\rred;160;80;24\r;;;\rspread;30;;",
        br##"{"white": [176, 178, 172], "black": "#1e1e24", "red": "#a05018", "spread": 30}"##,
        format!("{INKS}light grey #707070\nblue #18528B").as_bytes(),
    ] {
        folder.write("inks", file);
        folder.convert(&png(flat(BROWN)), "gdem0154z90 --fit stretch --inks inks");
        assert!(folder.read("out.bin") == frame.as_bytes(), "{}", String::from_utf8_lossy(file));
    }
}

#[cfg(unix)]
#[test]
fn the_file_is_read_once_so_it_can_be_a_pipe() {
    let folder = Folder::new();
    folder.write("inks", INKS);
    folder.write("image", png(flat(BROWN)));
    for line in
        ["convert gdem0154z90 image out.bin out.png", "show --panel gdem0154z90 --sim out.png"]
    {
        folder.epd(&format!("{line} --inks inks")).assert_ok();
        let from_file = folder.read("out.png");
        folder.shell(&format!("rm out.png; cat inks | $EPD {line} --inks /dev/stdin")).assert_ok();
        assert!(folder.read("out.png") == from_file);
    }
}

#[test]
fn a_mistake_in_the_file_is_named() {
    let (folder, image) = (Folder::new(), png(flat(BROWN)));
    let convert = || folder.try_convert(&image, "gdem0154z90 --inks inks");
    convert().assert_fails(1, &["cannot use inks", "--inks"]);
    for (file, words) in [
        ("# Nothing.".into(), "no inks"),
        ("ink,b,g,r\nwhite,172,178,176".into(), "line 1: `b`"),
        (INKS.replace("red", "pink"), "line 3: `pink`"),
        (INKS.replace("#1E1E24", "#1E1E2"), "line 2: black needs"),
        (INKS.replace("#1E1E24", "30 30 256"), "line 2: black needs"),
        (INKS.replace("#1E1E24", "30 30 36 255"), "line 2: `255`"),
        (INKS.replace("30", "0.3"), "line 4: spread needs"),
        (INKS.replace("red", "# red"), "no colour for red"),
        (INKS.replace("red", "black"), "line 3: black is given twice"),
        (INKS.replace("#B0B2AC", "#101010"), "not lighter"),
    ] {
        folder.write("inks", file);
        convert().assert_fails(1, &["cannot use inks", words]);
    }
}
