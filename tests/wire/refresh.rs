//! Every byte, pin level and delay of a refresh, against embedded-hal-mock.
//!
//! The commands are literals from the vendor's sample programs, changed only as `docs/reference/chips.md` says.

use gooddisplay_epd::link::{FourWire, NineBit, ThreeWire};
use gooddisplay_epd::panels::{Gdeh042z96, Gdem1085t51, Gdem1085z51, Gdew026z39, Gdew0102i4f};
use gooddisplay_epd::{Epd, Frame, Panel};

use crate::bench::{Bench, Event};
use crate::vendor;

#[derive(Clone, Copy, PartialEq)]
enum Form {
    Four,
    Three,
    Nine,
    ThreeOnBus,
}

/// A simple reference for 3-wire packing: each word is the D/C# bit and then the byte, built bit by
/// bit.
fn packed(is_data: bool, bytes: &[u8]) -> Vec<u16> {
    let mut bits: String =
        bytes.iter().map(|byte| format!("{}{byte:08b}", u8::from(is_data))).collect();
    bits += &"0".repeat(bits.len().next_multiple_of(8) - bits.len());
    (0..bits.len())
        .step_by(8)
        .map(|at| u16::from_str_radix(&bits[at..at + 8], 2).unwrap())
        .collect()
}

fn expected<P: Panel>(script: &str, form: Form, planes: &[Vec<u8>]) -> Vec<Event> {
    use Event::*;
    const MS: u32 = 1_000_000;
    let (dual, idle, mut planes) = (P::WIDTH == 1360, P::NAME != "GDEH042Z96", planes.iter());
    let mut events = vec![
        Set("reset", true),
        Sleep(10 * MS),
        Set("reset", false),
        Sleep(2 * MS),
        Set("reset", true),
        Sleep(10 * MS),
        Sleep(MS),
        Read(idle),
    ];
    if form == Form::ThreeOnBus {
        events.extend([Set("cs1", true), Set("cs2", true)]);
    }
    let mut previous = Vec::new();
    for step in vendor::steps(script) {
        let Some(mut command) = step.bytes.clone() else {
            // Two reads find BUSY asserted. Then two reads find it idle, or 25 reads after a
            // refresh.
            let refreshes = matches!(previous[..], [.., 0x12] if P::NAME != "GDEH042Z96")
                || previous.ends_with(&[0x22, 0xc7, 0x20]);
            let looks = [vec![!idle; 2], vec![idle; if refreshes { 25 } else { 2 }]].concat();
            events.extend(looks.into_iter().flat_map(|level| [Sleep(MS), Read(level)]));
            continue;
        };
        previous.extend(&command);
        if step.takes_plane {
            command.extend(planes.next().unwrap());
        }
        let selects = ["cs1", "cs2"]
            .into_iter()
            .filter(|&select| step.reaches(select) && (dual || select == "cs1"));
        for (is_data, bytes) in [(false, &command[..1])]
            .into_iter()
            .chain(command[1..].chunks(224).map(|chunk| (true, chunk)))
        {
            let flagged = |flag: u16| {
                bytes.iter().map(|&byte| flag << 8 | u16::from(byte)).collect::<Vec<_>>()
            };
            match form {
                Form::Four => events.extend(
                    [Set("dc", is_data)]
                        .into_iter()
                        .chain(selects.clone().map(|to| Write(to, flagged(0)))),
                ),
                Form::Nine => {
                    events.extend(selects.clone().map(|to| Write(to, flagged(is_data.into()))))
                }
                Form::Three => {
                    events.extend(selects.clone().map(|to| Write(to, packed(is_data, bytes))))
                }
                Form::ThreeOnBus => {
                    events.extend(selects.clone().map(|select| Set(select, false)));
                    events.extend([Write("bus", packed(is_data, bytes)), Write("bus", vec![])]);
                    events.extend(selects.clone().map(|select| Set(select, true)));
                }
            }
            events.extend(dual.then_some(Sleep(500)));
        }
    }
    events
}

macro_rules! check {
    ($panel:ident, $script:expr, $planes:expr, |$epd:ident| $call:expr, $($form:ident: |$b:ident| $link:expr),*) => {$({
        let $b = Bench::new(expected::<$panel>($script, Form::$form, &$planes));
        let mut $epd = Epd::new($panel, $link, $b.pin("busy"), $b.pin("reset"), $b.delay());
        $call.unwrap();
        $b.done();
    })*};
    (one $panel:ident, $script:expr, $planes:expr, |$epd:ident| $call:expr) => {
        check!($panel, $script, $planes, |$epd| $call,
            Four: |b| FourWire::new(b.spi::<u8>("cs1"), b.pin("dc")),
            Three: |b| ThreeWire::new(b.spi::<u8>("cs1")),
            Nine: |b| NineBit::new(b.spi::<u16>("cs1")))
    };
    (two $panel:ident, $script:expr, $planes:expr, |$epd:ident| $call:expr) => {
        check!($panel, $script, $planes, |$epd| $call,
            Four: |b| FourWire::dual(b.spi::<u8>("cs1"), b.spi::<u8>("cs2"), b.pin("dc")),
            Three: |b| ThreeWire::dual(b.spi::<u8>("cs1"), b.spi::<u8>("cs2")),
            ThreeOnBus: |b| ThreeWire::dual_bus(b.spi::<u8>("bus"), b.pin("cs1"), b.pin("cs2")))
    };
}

/// A black plane and a red plane in which no pixel is set in both.
fn inks<P: Panel>() -> [Vec<u8>; 2] {
    let pattern =
        (0..u32::from(P::WIDTH) / 8 * u32::from(P::HEIGHT)).map(|index| (index % 251) as u8);
    [pattern.clone().map(|byte| byte & 0xd3).collect(), pattern.map(|byte| byte & 0x2c).collect()]
}

fn frame<P: Panel>(planes: &[&[u8]]) -> Frame<P, Vec<u8>> {
    Frame::from_buffer(planes.concat()).unwrap()
}

fn not(plane: &[u8]) -> Vec<u8> {
    plane.iter().map(|byte| !byte).collect()
}

fn halves(planes: [Vec<u8>; 2]) -> Vec<Vec<u8>> {
    let half = |plane: &Vec<u8>, start: usize| {
        plane.chunks(170).flat_map(|row| row[start..start + 85].to_vec()).collect()
    };
    [0, 85]
        .into_iter()
        .flat_map(|start| planes.iter().map(move |plane| half(plane, start)))
        .collect()
}

#[test]
fn gdem1085z51() {
    let [black, red] = inks::<Gdem1085z51>();
    check!(two Gdem1085z51, vendor::GDEM1085Z51, halves([not(&black), not(&red)]), |epd| epd.show(&frame(&[&black, &red])));
}

#[test]
fn gdem1085t51() {
    let [old, new] = inks::<Gdem1085t51>();
    check!(two Gdem1085t51, vendor::GDEM1085T51, halves([vec![0xff; 81_600], not(&new)]), |epd| epd.show(&frame(&[&new])));
    check!(two Gdem1085t51, vendor::GDEM1085T51_FAST, halves([not(&old), not(&new)]), |epd| epd.update(&frame(&[&old]), &frame(&[&new])));
}

#[test]
fn gdew026z39() {
    let [black, red] = inks::<Gdew026z39>();
    check!(one Gdew026z39, vendor::GDEW026Z39, [not(&black), not(&red)], |epd| epd.show(&frame(&[&black, &red])));
}

#[test]
fn gdew0102i4f() {
    let [old, new] = inks::<Gdew0102i4f>();
    check!(one Gdew0102i4f, vendor::GDEW0102I4F, [vec![0xff; 1280], not(&new)], |epd| epd.show(&frame(&[&new])));
    check!(one Gdew0102i4f, vendor::GDEW0102I4F_FAST, [not(&old), not(&new)], |epd| epd.update(&frame(&[&old]), &frame(&[&new])));
}

#[test]
fn gdeh042z96() {
    let [black, red] = inks::<Gdeh042z96>();
    check!(one Gdeh042z96, vendor::GDEH042Z96, [not(&black), red.clone()], |epd| epd.show(&frame(&[&black, &red])));
}
