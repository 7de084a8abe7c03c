//! Every panel in every mode, once. The long sweeps are in `suite/`, for each kind of chip.

mod commands;
mod options;
#[macro_use]
#[path = "../../examples/shared/panels.rs"]
mod panels;
mod manual;
mod recordings;
mod rig;
#[path = "../support/mod.rs"]
mod support;
mod table;

use embedded_graphics::prelude::*;
use gooddisplay_epd::panels::*;
use gooddisplay_epd::sim::{Power, WaveformKind};
use gooddisplay_epd::{Grey, Mono};
use rig::*;
use support::*;

fn full<P: Wired>(panel: P) {
    let ((sim, mut epd), picture) = (rig(panel), noise::<P>(1));
    epd.show(&picture).unwrap();
    assert_shows(&sim, &picture);
    assert_eq!((sim.waveforms(), sim.power()[0]), (vec![WaveformKind::Full], Power::DeepSleep));
}

fn quick<P: Wired + QuickRefresh>(panel: P) {
    let (sim, mut epd) = rig(panel);
    for picture in [noise::<P>(1), noise::<P>(2)] {
        epd.show_quick(&picture).unwrap();
        assert_shows(&sim, &picture);
    }
    assert_eq!((sim.waveforms(), sim.power()[0]), (vec![WaveformKind::Quick; 2], Power::DeepSleep));
}

fn fast<P: Wired + FastUpdate>(panel: P) {
    let ((sim, mut epd), [a, b, c]) = (rig(panel), [1, 2, 3].map(noise::<P>));
    epd.show(&a).unwrap();
    sim.clear_history();
    // Each on a new driver, after a sleep.
    driver(panel, &sim).update(&a, &b).unwrap();
    assert_shows(&sim, &b);
    let area = rect(i32::from(P::WIDTH) - 45, 7, 60, 33);
    driver(panel, &sim).update_area(&b, &c, area).unwrap();
    assert_glass(&sim, &merged(&b, &c, area));

    // Only what differs between the two pictures is driven.
    let (glass, mut dot) = (sim.glass(), white::<P>());
    let Ok(()) = Pixel(Point::new(3, 4), Mono::Black).draw(&mut dot);
    epd.update(&white(), &dot).unwrap();
    let mut expected = glass.pixels().to_vec();
    expected[4 * usize::from(P::WIDTH) + 3] = Mono::Black.into();
    assert_glass(&sim, &expected);

    let by_tables = P::WIDTH == 80;
    let waveform = if by_tables { WaveformKind::Custom } else { WaveformKind::Fast };
    assert_eq!((sim.waveforms(), sim.violations()), (vec![waveform; 3], vec![]));
    assert_eq!((P::LIMITS.fast_refreshes, sim.power()[0]), (5, Power::DeepSleep));
}

fn grey<P: Wired + GreyRefresh + FastUpdate>(panel: P) {
    let ((sim, mut epd), picture) = (rig(panel), grey_noise::<P>(1));
    epd.show_grey(&picture).unwrap();
    assert_shows_grey::<P>(&sim, &picture);

    // Even equal frames make a full refresh now, since the glass shows neither.
    epd.update(&white(), &white()).unwrap();
    assert_shows(&sim, &white::<P>());
    epd.update(&white(), &noise(2)).unwrap();
    assert_eq!(sim.waveforms(), [WaveformKind::Grey, WaveformKind::Full, WaveformKind::Fast]);
    assert_eq!(gooddisplay_epd::Frame::<Grey<P>>::BYTES, 2 * gooddisplay_epd::Frame::<P>::BYTES);
}

#[test]
fn every_panel_shows_its_picture_in_each_of_its_modes() {
    macro_rules! each {
        ($panel:ident, $controllers:ident, [$($mode:ident),*]) => {
            full($panel);
            $($mode($panel);)*
        };
    }
    for_each_panel!(each);
}

#[test]
fn code_that_asks_for_fast_refresh_still_gets_a_uc81xx_chip() {
    fn power_on<P: FastRefresh>(_: P) -> u8 {
        gooddisplay_epd::controller::uc8151::power_on::<P::Chip>().opcode()
    }
    assert_eq!([power_on(Gdem1085t51), power_on(Gdey075t7), power_on(Gdey037t03)], [0x04; 3]);
}
