//! What a LUT from the host does to the simulated ink, which takes ten frames to go from white to
//! black.

use gooddisplay_epd::Shade::{self, Black, Dark, Light, White};
use gooddisplay_epd::sim::WaveformKind::Custom;

use crate::script::*;

/// A LUT with one group. Each of its four phases is a level code and a number of frames.
type Table = [(u8, u8); 4];

const NOTHING: Table = [(0, 0); 4];

fn darken(frames: u8) -> Table {
    [(1, frames), (0, 0), (0, 0), (0, 0)]
}

fn lighten(frames: u8) -> Table {
    [(2, frames), (0, 0), (0, 0), (0, 0)]
}

/// Drives any pixel to white, and then this many frames towards black.
fn to(place: u8) -> Table {
    [(2, 10), (1, place), (0, 0), (0, 0)]
}

fn hex(bytes: impl IntoIterator<Item = u8>) -> String {
    bytes.into_iter().map(|byte| format!("{byte:02x} ")).collect()
}

fn levels(table: Table) -> u8 {
    table.iter().fold(0, |byte, (level, _)| byte << 2 | level)
}

fn group_of_six(table: Table) -> String {
    format!("{:02x} {}01 00*36", levels(table), hex(table.map(|(_, frames)| frames)))
}

fn group_of_seven(table: Table) -> String {
    format!("01 {}01 01 00*35", hex(table.map(|(level, frames)| level << 6 | frames)))
}

/// Builds a waveform in a layout where all LUTs share their timings, by giving each LUT its own
/// group.
fn shared_times(tables: [Table; 4], groups: usize, length: usize) -> String {
    let mut bytes = vec![0; 5 * groups];
    for (index, table) in tables.into_iter().enumerate() {
        bytes[index * groups + index] = levels(table);
        let [a, b, c, d] = table.map(|(_, frames)| frames);
        bytes.extend(if groups == 12 { vec![a, b, 0, c, d, 0, 0] } else { vec![a, b, c, d, 0] });
    }
    bytes.resize(length, 0);
    hex(bytes)
}

/// A script for a refresh in which pixel n of each byte is driven by LUT n % 4.
fn refresh(panel: &str, tables: [Table; 4]) -> String {
    let uc = |bytes: usize, setting: &str, group: fn(Table) -> String| {
        let [ww, bw, wb, bb] = tables.map(group);
        let vcom = if panel == "gdew029t5d" { "00*44" } else { "00*42" };
        let tables = format!("20 {vcom}, 21 {ww}, 22 {bw}, 23 {wb}, 24 {bb}");
        let planes = format!("10 aa*{bytes}, 13 cc*{bytes}");
        format!("reset 0, reset 1, wait, 00 {setting}, {tables}, {planes}, 04, wait, {SHOW}")
    };
    let ssd = |bytes: usize, table: String| {
        format!("24 55*{bytes}, 26 33*{bytes}, 32 {table}, 22 cf, 20, wait")
    };
    match panel {
        "gdew029t5d" => uc(4736, "bf", group_of_six),
        "gdew042t2" => uc(15_000, "3f", group_of_six),
        "gdey0583t81" => uc(38_880, "3f", group_of_six),
        "gdeq031t10" => uc(9600, "3f", group_of_seven),
        "gdey0213b74" => ssd(4000, shared_times(tables, 12, 153)),
        "gdey0154d67" => ssd(5000, shared_times(tables, 12, 153)),
        "gdeq0426t82" => ssd(48_000, shared_times(tables, 10, 105)),
        "gdey042t81" => {
            let [bb, wb, bw, ww] = tables.map(group_of_seven);
            ssd(15_000, format!("00*42 {ww} {bw} {wb} {bb} 00*14 02 00 00"))
        }
        _ => unreachable!(),
    }
}

/// The first four pixels after these refreshes, starting from a white panel.
fn shades(panel: &str, refreshes: &[[Table; 4]]) -> [Shade; 4] {
    let script: Vec<String> = refreshes.iter().map(|&tables| refresh(panel, tables)).collect();
    let sim = play(panel, &script.join(", "));
    assert_eq!(sim.violations(), [], "{panel}");
    assert_eq!(sim.waveforms(), vec![Custom; refreshes.len()]);
    let glass = sim.glass();
    [0, 1, 2, 3].map(|x| glass.shade(x, 0).unwrap())
}

#[test]
fn four_luts_that_end_at_four_positions_give_the_shades_in_order() {
    for panel in [
        "gdew029t5d",
        "gdew042t2",
        "gdey0583t81",
        "gdeq031t10",
        "gdey0213b74",
        "gdey0154d67",
        "gdeq0426t82",
        "gdey042t81",
    ] {
        assert_eq!(shades(panel, &[[3, 0, 9, 1].map(to)]), [Dark, White, Black, Light], "{panel}");
    }
}

#[test]
fn other_luts_round_to_black_or_white() {
    let black = [darken(10); 4];
    for panel in ["gdew029t5d", "gdey0213b74"] {
        let shades = |refreshes: &[[Table; 4]]| shades(panel, refreshes);
        assert_eq!(shades(&[[0, 4, 6, 6].map(to)]), [White, White, Black, Black]);
        // These end at four different positions, but the positions depend on the starting shade.
        assert_eq!(shades(&[[1, 4, 6, 9].map(darken)]), [White, White, Black, Black]);
        assert_eq!(shades(&[black, [1, 5, 6, 9].map(lighten)]), [Black, Black, White, White]);
        assert_eq!(shades(&[[darken(5); 4], [darken(5); 4]]), [White; 4]);
    }
}

#[test]
fn ink_stops_at_the_ends_and_the_last_phase_does_not_decide() {
    let tables = [
        [(1, 60), (2, 6), (0, 0), (0, 0)],
        [(2, 60), (1, 6), (0, 0), (0, 0)],
        [(1, 20), (2, 4), (0, 0), (0, 0)],
        [(2, 20), (0, 30), (1, 2), (0, 0)],
    ];
    assert_eq!(shades("gdey0213b74", &[tables]), [White, Black, Black, White]);
}

#[test]
fn a_grey_pixel_starts_from_its_shade() {
    let grey = [0, 1, 2, 3].map(to);
    assert_eq!(shades("gdey0213b74", &[grey, [darken(3); 4]]), [White, Black, Black, Black]);
    let spared = [darken(1), NOTHING, NOTHING, NOTHING];
    assert_eq!(shades("gdey0213b74", &[grey, spared]), [White, Light, Dark, Black]);
}

#[test]
fn repeats_run_in_their_order() {
    // Two frames towards black and one towards white move a pixel one step in each repeat. It can
    // get no closer than one step short of black.
    for (times, shade) in [
        ("02 01 00 00 00 00 03", White),
        ("02 01 00 00 00 00 05", Black),
        ("02 01 02 00 00 00 01", Black),
        ("14 06 ff 00 00 00 ff", White),
    ] {
        let script = format!("24 00*4000, 26 00*4000, 32 60 00*59 {times} 00*86, 22 c7, 20");
        assert_eq!(play("gdey0213b74", &script).glass().shade(0, 0), Some(shade), "{times}");
    }
}
