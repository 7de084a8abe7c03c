//! Compares the built-in LUTs with the bytes that GxEPD2 and Waveshare send.

use gooddisplay_epd::panels::*;
use gooddisplay_epd::sim::Simulator;

use crate::support::*;

fn full<P: Panel>(panel: P) -> Simulator {
    let (sim, mut epd) = plain_rig(panel);
    epd.show(&noise::<P>(1)).unwrap();
    sim
}

fn quick<P: QuickRefresh>(panel: P) -> Simulator {
    let (sim, mut epd) = plain_rig(panel);
    epd.show_quick(&noise::<P>(1)).unwrap();
    sim
}

fn fast<P: FastUpdate>(panel: P) -> Simulator {
    let (sim, mut epd) = plain_rig(panel);
    epd.update(&white(), &noise(1)).unwrap();
    sim
}

fn grey<P: GreyRefresh>(panel: P) -> Simulator {
    let (sim, mut epd) = plain_rig(panel);
    epd.show_grey(&grey_noise::<P>(1)).unwrap();
    sim
}

/// Asserts that exactly these LUTs were sent. Each starts with its opcode, and `ab*3` repeats a
/// byte three times.
#[track_caller]
fn assert_sends(sim: Simulator, tables: &[&str]) {
    let bytes = |word: &str| {
        let (byte, times) = word.split_once('*').unwrap_or((word, "1"));
        hex(byte).repeat(times.parse().unwrap())
    };
    let expected: Vec<Vec<u8>> =
        tables.iter().map(|table| table.split(' ').flat_map(bytes).collect()).collect();
    let [mut sent, _] = traffic(&sim);
    sent.retain(|command| (40..200).contains(&command.len()));
    assert_eq!(sent, expected);
}

#[test]
fn on_the_ssd1680() {
    assert_sends(
        quick(Gdem029t94),
        &["32 90 00*11 60 00*11 90 00*11 60 00*23 19 19 00*82 24 42 22 22 23 32 00*3"],
    );
    assert_sends(
        fast(Gdem029t94),
        &["32 00 40 00*10 80 80 00*10 40 40 00*11 80 00*22 0a 00*5 02 01 00*6 01 00*69 \
             22*6 00*3"],
    );
    assert_sends(
        grey(Gdem029t94),
        &["32 00 60 00*10 20 60 10 00*9 28 60 14 00*9 2a 60 15 00*10 90 00*11 02 00 05 14 \
             00 00 1e 1e 00*4 01 00 02 00 05 14 00*65 24 22*3 23 32 00*3"],
    );
    assert_sends(
        fast(Depg0213bn),
        &["32 00 40 00*10 80 80 00*10 40 40 00*11 80 00*22 0a 00*5 02 01 00*6 01 00*69 \
             22*6 00*3"],
    );
}

#[test]
fn on_the_ssd1677() {
    assert_sends(
        grey(Gdeq0426t82),
        &["32 80 48 4a 22 00*6 0a 48 68 00*7 88 48 60 00*7 a8 48 45 00*17 07 1e 1c 02 00 \
             05 01 05 01 02 08 01 01 04 04 00 02 00 02 01 00*29 01 22*5"],
    );
}

#[test]
fn on_the_uc8151() {
    assert_sends(
        fast(Gdew029t5d),
        &[
            "20 00 20 01 00 00 01 00*38",
            "21 00 20 01 00 00 01 00*36",
            "22 80 20 01 00 00 01 00*36",
            "23 40 20 01 00 00 01 00*36",
            "24 00 20 01 00 00 01 00*36",
        ],
    );
}

#[test]
fn on_the_uc8176() {
    assert_sends(
        full(Gdew042t2),
        &[
            "20 00 08 00*3 02 60 28 28 00 00 01 00 14 00*3 01 00 12 12 00 00 01 00*20",
            "21 40 08 00*3 02 90 28 28 00 00 01 40 14 00*3 01 a0 12 12 00 00 01 00*18",
            "22 40 08 00*3 02 90 28 28 00 00 01 40 14 00*3 01 a0 12 12 00 00 01 00*18",
            "23 80 08 00*3 02 90 28 28 00 00 01 80 14 00*3 01 50 12 12 00 00 01 00*18",
            "24 80 08 00*3 02 90 28 28 00 00 01 80 14 00*3 01 50 12 12 00 00 01 00*18",
        ],
    );
    assert_sends(
        fast(Gdew042t2),
        &[
            "20 00 19 01 04 19 01 00 01 00*3 01 00*32",
            "21 18 19 01 04 19 01 00 01 00*3 01 00*30",
            "22 5a 19 01 04 19 01 00 01 00*3 01 00*30",
            "23 a5 19 01 04 19 01 00 01 00*3 01 00*30",
            "24 24 19 01 04 19 01 00 01 00*3 01 00*30",
        ],
    );
    assert_sends(
        grey(Gdew042t2),
        &[
            "20 00 0a 00*3 01 60 14 14 00 00 01 00 14 00*3 01 00 13 0a 01 00 01 00*18",
            "21 40 0a 00*3 01 90 14 14 00 00 01 10 14 0a 00 00 01 a0 13 01 00 00 01 00*18",
            "22 40 0a 00*3 01 90 14 14 00 00 01 00 14 0a 00 00 01 99 0c 01 03 04 01 00*18",
            "23 40 0a 00*3 01 90 14 14 00 00 01 00 14 0a 00 00 01 99 0b 04 04 01 01 00*18",
            "24 80 0a 00*3 01 90 14 14 00 00 01 20 14 0a 00 00 01 50 13 01 00 00 01 00*18",
            "25 40 0a 00*3 01 90 14 14 00 00 01 10 14 0a 00 00 01 a0 13 01 00 00 01 00*18",
        ],
    );
}

#[test]
fn on_the_uc8179() {
    assert_sends(
        fast(Gdew075t7),
        &[
            "20 00 1e 05 1e 05 01 00*36",
            "21 00 1e 05 1e 05 01 00*36",
            "22 5a 1e 05 1e 05 01 00*36",
            "23 84 1e 05 1e 05 01 00*36",
            "24 00 1e 05 1e 05 01 00*36",
            "25 00 1e 05 1e 05 01 00*36",
        ],
    );
}
