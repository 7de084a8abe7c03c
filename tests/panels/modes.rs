//! Every refresh in the list of panels shows the right picture.

use embedded_graphics::prelude::*;
use gooddisplay_epd::panels::*;
use gooddisplay_epd::sim::{AfterRefresh, Power};
use gooddisplay_epd::{Grey, Mono, Options, Rotation, SixColor};

use crate::support::*;

fn full<P: Panel>(panel: P) {
    let ((sim, mut epd), picture) = (plain_rig(panel), noise::<P>(1));
    epd.show(&picture).unwrap();
    assert_shows(&sim, &picture);
    assert_eq!(
        (sim.waveforms(), sim.power()[0]),
        (vec![waveform_of(P::NAME, "full")], Power::DeepSleep)
    );

    // The manual promises that these sizes are enough.
    let mut scratch = vec![0; if P::NAME == Gdep040e01::NAME { 3600 } else { 3000 }];
    let picture = noise::<P>(2).with_rotation(Rotation::Deg90);
    draw_pages!(sim, epd.show_pages(&mut scratch, Rotation::Deg90), &picture).unwrap();
    assert_shows(&sim, &picture);
}

fn quick<P: QuickRefresh>(panel: P) {
    let (sim, mut epd) = plain_rig(panel);
    for picture in [noise::<P>(1), noise::<P>(2)] {
        epd.show_quick(&picture).unwrap();
        assert_shows(&sim, &picture);
    }
    assert_eq!(
        (sim.waveforms(), sim.power()[0]),
        (vec![waveform_of(P::NAME, "quick"); 2], Power::DeepSleep)
    );
}

fn fast<P: FastUpdate>(panel: P) {
    let ((sim, mut epd), [a, b, c]) = (plain_rig(panel), [1, 2, 3].map(noise::<P>));
    epd.show(&a).unwrap();
    sim.clear_history();
    // Each update uses a new driver, as it would after the microcontroller has slept.
    plain_driver(panel, &sim).update(&a, &b).unwrap();
    assert_shows(&sim, &b);
    let area = rect(i32::from(P::WIDTH) - 45, 7, 60, 33);
    plain_driver(panel, &sim).update_area(&b, &c, area).unwrap();
    assert_glass(&sim, &merged(&b, &c, area));

    // Only the pixels that differ between the two pictures are driven.
    let (mut expected, mut dot) = (inks_on(&sim), white::<P>());
    let Ok(()) = Pixel(Point::new(3, 4), Mono::Black).draw(&mut dot);
    epd.update(&white(), &dot).unwrap();
    expected[4 * usize::from(P::WIDTH) + 3] = SixColor::Black;
    assert_glass(&sim, &expected);

    let waveform = waveform_of(P::NAME, "fast");
    assert_eq!((sim.waveforms(), sim.violations()), (vec![waveform; 3], vec![]));
    assert_eq!((P::LIMITS.fast_refreshes, sim.power()[0]), (5, Power::DeepSleep));
    from_memory(panel);
}

fn from_memory<P: FastUpdate>(panel: P) {
    let (sim, mut epd) = rig_with(panel, Wiring::Four, Options::new().with_memory(true));
    sim.adjust(|conditions| conditions.after_refresh = AfterRefresh::Swap);
    let mut scratch = [0; 3000];
    for picture in [1, 2, 3].map(|seed| noise::<P>(seed).with_rotation(Rotation::Deg270)) {
        draw_pages!(sim, epd.update_pages(&mut scratch, Rotation::Deg270), &picture).unwrap();
        assert_shows(&sim, &picture);
    }
    assert_eq!(sim.waveforms(), ["full", "fast", "fast"].map(|mode| waveform_of(P::NAME, mode)));
}

fn grey<P: GreyRefresh + FastUpdate>(panel: P) {
    let ((sim, mut epd), picture) = (plain_rig(panel), grey_noise::<P>(1));
    epd.show_grey(&picture).unwrap();
    assert_shows_grey::<P>(&sim, &picture);

    // After grey, even two equal frames cause a full refresh, because the panel shows neither.
    epd.update(&white(), &white()).unwrap();
    assert_shows(&sim, &white::<P>());
    epd.update(&white(), &noise(2)).unwrap();
    assert_eq!(sim.waveforms(), ["grey", "full", "fast"].map(|mode| waveform_of(P::NAME, mode)));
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
