//! `--state`: which refresh each run chooses, and the file's bytes.

use std::fs;
use std::time::SystemTime;

use gooddisplay_epd::sim::WaveformKind::{self, Fast, Full, Grey, Quick};
use image::{Rgb, RgbImage};

use crate::support::{Folder, stripes};

const SHOW: &str =
    "show --panel gdey0154d67 --sim glass.png --pure --trace run.trace --state state";
const SIDE: u32 = 200;
const DAY_S: u32 = 24 * 60 * 60;
const NO_REFRESH: [WaveformKind; 0] = [];

/// It has `1.png` and `2.png`, and `dot.png`, which is white but for its first pixel.
fn folder() -> Folder {
    let folder = Folder::new();
    let mut dot = RgbImage::from_pixel(SIDE, SIDE, Rgb([255; 3]));
    dot.put_pixel(0, 0, Rgb([0; 3]));
    for (name, image) in
        [("1", stripes(SIDE, SIDE, 1)), ("2", stripes(SIDE, SIDE, 2)), ("dot", dot)]
    {
        image.save(folder.path(&format!("{name}.png"))).unwrap();
    }
    folder
}

/// Shows the image that `words` start with, checks the result, and returns the refreshes that it took.
#[track_caller]
fn show(folder: &Folder, words: &str) -> Vec<WaveformKind> {
    for output in ["glass.png", "run.trace"] {
        _ = fs::remove_file(folder.path(output));
    }
    folder.epd(&format!("{SHOW} {words}")).assert_silent();
    assert!(folder.png("glass.png") == folder.png(words.split(' ').next().unwrap()));
    folder.replay("run.trace").waveforms()
}

fn now_s() -> u32 {
    SystemTime::UNIX_EPOCH.elapsed().unwrap().as_secs() as u32
}

fn with_hash(mut bytes: Vec<u8>) -> Vec<u8> {
    let mut hash: u32 = 2_166_136_261;
    for &byte in &bytes {
        hash = (hash ^ u32::from(byte)).wrapping_mul(16_777_619);
    }
    bytes.extend(hash.to_le_bytes());
    bytes
}

/// Version 1 of the file, for `dot.png` after a full refresh. Users have such files: never change this.
fn version_1(flags: u8, refreshed_s: u32) -> Vec<u8> {
    let mut care =
        [&[1, 3, 0][..], &refreshed_s.to_le_bytes(), &refreshed_s.to_le_bytes()].concat();
    care.push(care.iter().fold(0, |rest: u8, &byte| rest.wrapping_sub(byte)));
    let start = [0x89, b'E', b'P', b'D', b'S', b'T', b'A', b'T', 1, flags];
    with_hash([&start[..], &care, b"\x0bGDEY0154D67", &[0x80], &[0; 4_999]].concat())
}

#[test]
fn it_writes_version_1() {
    // This is the published FNV-1a hash of "foobar".
    assert_eq!(with_hash(b"foobar".into())[6..], 0xbf9c_f968_u32.to_le_bytes());
    let (folder, start_s) = (folder(), now_s());
    show(&folder, "dot.png");
    let written = folder.read("state");
    assert!((start_s..=now_s()).any(|time| written == version_1(4, time)));
    show(&folder, "dot.png --grey");
    assert_eq!(folder.read("state")[9], 4 | 2);
}

#[test]
fn it_reads_version_1_and_leaves_it_alone_while_the_picture_is_unchanged() {
    let (folder, stored) = (folder(), version_1(0, now_s() - 60));
    folder.write("state", &stored);
    assert_eq!(show(&folder, "dot.png"), NO_REFRESH);
    assert_eq!(folder.read("run.trace"), b"panel gdey0154d67\n");
    assert!(folder.read("state") == stored);
    assert_eq!(show(&folder, "1.png"), [Fast]);
}

#[test]
fn a_full_refresh_follows_five_fast_ones() {
    let folder = folder();
    let refreshes: Vec<WaveformKind> =
        (0..8).flat_map(|run| show(&folder, &format!("{}.png", 1 + run % 2))).collect();
    assert_eq!(refreshes, [Full, Fast, Fast, Fast, Fast, Fast, Full, Fast]);
}

#[test]
fn a_full_refresh_is_due_after_a_day_and_after_the_clock_has_jumped() {
    let (folder, now_s) = (folder(), now_s());
    for (refreshed_s, expected) in [
        (now_s - DAY_S + 600, &NO_REFRESH[..]),
        (now_s - DAY_S, &[Full]),
        (now_s + 600, &[Full]),
        (0, &[Full]),
    ] {
        folder.write("state", version_1(0, refreshed_s));
        assert_eq!(show(&folder, "dot.png"), expected, "{refreshed_s}");
        assert_eq!(show(&folder, "dot.png"), NO_REFRESH);
    }
}

#[test]
fn a_file_that_is_in_doubt_or_damaged_causes_a_full_refresh() {
    let (folder, good) = (folder(), version_1(0, now_s()));
    let content = &good[..good.len() - 4];
    let changed = |place: usize| {
        let mut bytes = content.to_vec();
        bytes[place] ^= 2;
        bytes
    };
    let mut files = vec![version_1(1, now_s())];
    files.extend([0, 3, 8, 20, 30, good.len() - 1].map(|length| good[..length].to_vec()));
    files
        .extend([9, 13, 22, 2_000].map(|place| [&changed(place), &good[content.len()..]].concat()));
    // The hash is right, but the version, the grey flag, the care, the name or the length is not.
    files.extend([8, 9, 13, 25].map(|place| with_hash(changed(place))));
    files.push(with_hash(content[..1_000].to_vec()));
    for (number, file) in files.into_iter().enumerate() {
        folder.write("state", file);
        assert_eq!(show(&folder, "dot.png"), [Full], "file {number}");
    }
}

#[test]
fn a_panel_without_a_fast_refresh_still_skips_an_unchanged_picture() {
    let folder = folder();
    let red = |image: &str| show(&folder, &format!("{image} --panel gdem0154z90"));
    show(&folder, "1.png");
    assert_eq!([red("1.png"), red("1.png"), red("2.png")], [vec![Full], vec![], vec![Full]]);
}

#[test]
fn quick_stands_in_for_the_full_refresh_only() {
    let folder = folder();
    assert_eq!([show(&folder, "1.png --quick"), show(&folder, "2.png --quick")], [[Quick], [Fast]]);
}

#[test]
fn no_fast_refresh_goes_to_grey_or_starts_from_it() {
    let folder = folder();
    show(&folder, "1.png");
    assert_eq!(show(&folder, "1.png --grey"), [Grey]);
    assert_eq!(show(&folder, "1.png --grey"), NO_REFRESH);
    assert_eq!(show(&folder, "2.png --grey"), [Grey]);
    assert_eq!(show(&folder, "2.png"), [Full]);
}

#[test]
fn clear_and_check_leave_the_state_white() {
    for subcommand in ["clear", "check"] {
        let folder = folder();
        show(&folder, "1.png");
        folder.epd(&SHOW.replace("show", subcommand)).assert_ok();
        assert_eq!(show(&folder, "1.png"), [Fast]);
    }
}

#[test]
fn any_other_file_is_refused_and_left_as_it_is() {
    let folder = folder();
    for foreign in [folder.read("2.png"), b"E".into(), vec![0; 5_038]] {
        folder.write("state", &foreign);
        for subcommand in ["show", "clear", "check"] {
            folder.epd(&SHOW.replace("show", subcommand)).assert_fails(1, &["not a state file"]);
            assert!(folder.read("state") == foreign);
        }
    }
    folder.epd(&format!("{SHOW} --state .")).assert_fails(1, &["not a regular file"]);
}

#[test]
fn a_state_that_cannot_be_marked_in_doubt_stops_the_refresh() {
    let folder = folder();
    folder.epd(&format!("{SHOW} --state missing/state")).assert_fails(1, &["missing/state"]);
    assert_eq!(folder.replay("run.trace").counts().bytes, 0);
}
