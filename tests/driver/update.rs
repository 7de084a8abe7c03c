//! Fast updates, and refreshes of an area.

use embedded_graphics::prelude::*;
use gooddisplay_epd::panels::{FastRefresh, Gdem1085t51, Gdew026z39, Gdew0102i4f};
use gooddisplay_epd::sim::{Power, Simulator};
use gooddisplay_epd::{Bands, Cause, Options, Panel};

use crate::support::*;

/// A panel that shows `old` and sleeps, and a new driver.
fn showing<P: Panel>(panel: P, wiring: Wiring, old: &Picture<P>) -> (Simulator, Driver<P>) {
    let (sim, mut epd) = rig_with(panel, wiring, Options::new());
    go!(epd.show(old)).unwrap();
    sim.clear_history();
    let epd = driver(panel, &sim, wiring, Options::new());
    (sim, epd)
}

#[test]
fn an_update_is_exact_on_a_new_driver_from_frames_bands_and_sources() {
    fn test<P: FastRefresh>(panel: P) {
        let [a, b, c, d] = [1, 2, 3, 4].map(noise::<P>);
        for &wiring in wirings::<P>() {
            let (sim, mut epd) = showing(panel, wiring, &a);
            go!(epd.update(&a, &b)).unwrap();
            assert_shows(&sim, &b);
            assert!(sim.counts().time.as_millis() < 900);
            go!(epd.update(
                Bands::new(&mut [0; 85], copy_of(&b)),
                Stored(c.as_bytes().into(), usize::MAX)
            ))
            .unwrap();
            assert_shows(&sim, &c);
            go!(epd.update(
                Stored(c.as_bytes().into(), usize::MAX),
                Bands::new(&mut [0; 999], copy_of(&d))
            ))
            .unwrap();
            assert_shows(&sim, &d);
            assert_power(&sim, Power::DeepSleep);

            assert_eq!(
                go!(epd.update(Stored(vec![], 0), &a)).unwrap_err().cause,
                Cause::OldSource("card removed")
            );
            assert_glass(&sim, &pixels(&d));
        }
    }
    test(Gdem1085t51);
    test(Gdew0102i4f);
}

#[test]
fn an_update_drives_only_what_differs() {
    fn test<P: FastRefresh>(panel: P) {
        let (glass, mut new) = (noise::<P>(1), white::<P>());
        let Ok(()) = new.fill_solid(&rect(5, 6, 20, 9), gooddisplay_epd::Mono::Black);
        let (sim, mut epd) = showing(panel, Wiring::Four, &glass);
        go!(epd.update(&white(), &new)).unwrap();
        assert_glass(&sim, &merged(&glass, &new, rect(5, 6, 20, 9)));
    }
    test(Gdem1085t51);
    test(Gdew0102i4f);
}

#[test]
fn with_no_difference_nothing_is_sent() {
    fn test<P: FastRefresh>(panel: P) {
        let (sim, mut epd) = rig(panel);
        let (old, mut new) = (white::<P>(), white::<P>());
        go!(epd.update(&old, &new)).unwrap();
        let Ok(()) = new.draw_iter(
            [(8, 9), (11, 9)].map(|point| Pixel(point.into(), gooddisplay_epd::Mono::Black)),
        );
        for area in [
            rect(9, 0, 2, 50),
            rect(8, 9, 0, 0),
            rect(i32::MAX, i32::MAX, u32::MAX, 9),
            rect(i32::MIN, 0, 9, 9),
        ] {
            go!(epd.update_area(&old, &new, area)).unwrap();
        }
        go!(go!(epd.start_update(&old, &old)).unwrap().finish()).unwrap();
        assert_eq!(sim.counts().operations, 0);
    }
    test(Gdem1085t51);
    test(Gdew0102i4f);
}

/// Every alignment, single pixels in the corners, and areas that stick out.
fn areas(size: Size) -> Vec<embedded_graphics::primitives::Rectangle> {
    let (right, bottom) = (size.width as i32 - 1, size.height as i32 - 1);
    let aligned =
        (0..8).flat_map(|x| [1, 8, 21].map(|width| rect(16 + x, 3 + x, width, 1 + x as u32)));
    let edges =
        [rect(0, 0, 1, 1), rect(right, 0, 1, 1), rect(0, bottom, 1, 1), rect(right, bottom, 1, 1)];
    aligned
        .chain(edges)
        .chain([rect(-5, -5, 20, 500), rect(right - 3, bottom - 50, 40, 70)])
        .collect()
}

#[test]
fn pixels_outside_an_updated_area_keep_their_look() {
    fn test<P: FastRefresh>(panel: P, step: usize) {
        let old = noise::<P>(1);
        let mut new = gooddisplay_epd::Frame::<P>::from_buffer(
            old.as_bytes().iter().map(|byte| !byte).collect::<Vec<_>>(),
        )
        .unwrap();
        for rotation in ROTATIONS {
            new.set_rotation(rotation);
            for area in areas(new.size()).into_iter().step_by(step) {
                let (sim, mut epd) = showing(panel, Wiring::Four, &old);
                go!(epd.update_area(&old, &new, area)).unwrap();
                assert_eq!(sim.violations(), [], "{area:?}");
                assert_glass(&sim, &merged(&old, &new, area));
            }
        }
    }
    test(Gdem1085t51, 5);
    test(Gdew0102i4f, 1);
}

#[test]
fn pixels_outside_a_slowly_refreshed_area_keep_their_look() {
    let (old, mut new) = (noise::<Gdew026z39>(1), noise::<Gdew026z39>(2));
    for rotation in ROTATIONS {
        new.set_rotation(rotation);
        for area in areas(new.size()) {
            let (sim, mut epd) = showing(Gdew026z39, Wiring::Three, &old);
            go!(epd.show_area(Bands::new(&mut [0; 19], copy_of(&old)), &new, area)).unwrap();
            assert_eq!(sim.violations(), [], "{area:?}");
            assert_glass(&sim, &merged(&old, &new, area));
        }
    }
}

#[test]
fn the_small_panels_use_their_windows() {
    let (sim, mut epd) = rig(Gdew0102i4f);
    go!(epd.update_area(
        &white(),
        Bands::new(&mut [0; 10], |band| band.clear(gooddisplay_epd::Mono::Black)),
        rect(19, 100, 3, 1)
    ))
    .unwrap();
    let tail = "04, 91, 90 10 1f 64 65 00, 10 ff ff ff ff, 13 e3 ff ff ff, 12, 50 f7, 02, 07 a5";
    assert!(outline(&sim).ends_with(tail), "{}", outline(&sim));

    let (sim, mut epd) = rig(Gdew026z39);
    go!(epd.show_area(&white(), &white(), rect(151, 255, 1, 2))).unwrap();
    assert!(
        outline(&sim)
            .contains("50 77, 91, 90 88 97 00 ff 01 00 00, 10 ff ff ff ff, 13 ff ff ff ff, 12"),
        "{}",
        outline(&sim)
    );
}

#[test]
fn any_failed_operation_of_an_update_is_made_good_by_the_next() {
    let (old, new, area) = (noise::<Gdew0102i4f>(1), noise(2), rect(9, 9, 30, 30));
    let fresh = || showing(Gdew0102i4f, Wiring::Three, &old);
    sweep(fresh, |epd| go!(epd.update(&old, &new)), &pixels(&new));
    sweep(fresh, |epd| go!(epd.update_area(&old, &new, area)), &merged(&old, &new, area));
}
