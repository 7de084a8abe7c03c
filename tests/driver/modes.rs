//! Quick, fast and grey refreshes on each kind of chip that has them, with the options.

use embedded_graphics::prelude::*;
use gooddisplay_epd::panels::{
    FastUpdate, Gdem0397t81p, Gdey037t03, Gdey042t81, Gdey075t7, Gdey0213b74, GreyRefresh,
    QuickRefresh,
};
use gooddisplay_epd::sim::{AfterRefresh, WaveformKind};
use gooddisplay_epd::{Bands, Bitmap, Frame, Grey, Mono, NoBusy, Options, Panel, Row, Source};

use crate::Epd;
use crate::support::*;

#[test]
fn standby_stays_exact_and_small_among_full_and_quick_refreshes() {
    fn test<P: FastUpdate>(
        panel: P,
        steps: u32,
        quick: fn(&mut Driver<P>, &Picture<P>),
        is_ssd: bool,
    ) {
        for after_refresh in HABITS {
            let (sim, mut epd) = rig_with(panel, Wiring::Three, Options::new().with_standby(true));
            sim.adjust(|conditions| conditions.after_refresh = after_refresh);
            let (mut random, mut picture) = (Random(after_refresh as u64), noise::<P>(1));
            go!(epd.show(&picture)).unwrap();
            let (mut was_fast, mut was_polled) = (false, false);
            for _ in 0..steps {
                picture.set_rotation(ROTATIONS[random.below(4) as usize]);
                let Size { width, height } = picture.size();
                let area =
                    rect(random.below(width) as i32 - 9, random.below(height) as i32 - 9, 64, 32);
                let (next, way) = (inverted(&picture, area), random.below(12));
                sim.clear_history();
                match way {
                    0 => go!(epd.show(&next)).unwrap(),
                    1 => quick(&mut epd, &next),
                    2 | 3 => go!(go!(epd.start_update(&picture, &next)).unwrap().finish()).unwrap(),
                    4 | 5 => {
                        go!(epd.update_area(&picture, &inverted(&picture, area.offset(9)), area))
                            .unwrap()
                    }
                    _ => go!(epd.update(&picture, &next)).unwrap(),
                }
                assert_shows(&sim, &next);
                // On an SSD16xx chip an update can reuse the controller RAM even after a full
                // refresh.
                if way > 1 && (was_fast || is_ssd) {
                    assert_eq!(sim.waveforms(), [WaveformKind::Fast]);
                    // A polled update defers half of its bytes to the next call.
                    let limit = if was_polled { 3072 } else { 2048 };
                    assert!(sim.counts().bytes < limit, "{:?}", sim.counts());
                }
                (picture, was_fast, was_polled) = (next, way > 1, matches!(way, 2 | 3));
            }
        }
    }
    test(Gdey0213b74, 120, |epd, next| go!(epd.show_quick(next)).unwrap(), true);
    test(Gdem0397t81p, 20, |epd, next| go!(epd.show_quick(next)).unwrap(), true);
    test(Gdey075t7, 20, |epd, next| go!(epd.show_quick(next)).unwrap(), false);
    test(Gdey037t03, 40, |epd, next| go!(epd.show(next)).unwrap(), false);
}

#[test]
fn a_64x32_change_from_standby_takes_under_2_kib_at_every_x() {
    let (sim, mut epd) = rig_with(Gdey042t81, Wiring::Three, Options::new().with_standby(true));
    sim.adjust(|conditions| conditions.after_refresh = AfterRefresh::Swap);
    let mut picture = noise(1);
    go!(epd.show(&picture)).unwrap();
    for x in (0..8).chain([192, 193, 250, 256, 336]) {
        let next = inverted(&picture, rect(x, x % 269, 64, 32));
        sim.clear_history();
        go!(epd.update(&picture, &next)).unwrap();
        assert!(sim.counts().bytes < 2048, "{x}: {:?}", sim.counts());
        assert_shows(&sim, &next);
        picture = next;
    }
}

#[test]
fn a_window_on_reversed_gates_is_flipped() {
    let (sim, mut epd) = rig_with(Gdem0397t81p, Wiring::Four, Options::new().with_standby(true));
    go!(epd.show(&white())).unwrap();
    go!(epd.update(&white(), &inverted(&white(), rect(260, 10, 8, 3)))).unwrap();
    // Pixels 256 to 271, and rows 469 down to 467.
    assert!(
        outline(&sim)
            .contains("44 00 01 0f 01, 45 d5 01 d3 01, 4e 00 01, 4f d5 01, 24 f0 0f f0 0f f0 0f")
    );
}

#[test]
fn each_ssd16xx_chip_gets_the_deep_sleep_of_its_datasheet() {
    fn test<P: Panel>(panel: P, command: &str) {
        let (sim, mut epd) = rig(panel);
        go!(epd.show(&white())).unwrap();
        go!(epd.sleep()).unwrap();
        go!(epd.show(Stored(vec![], 0))).unwrap_err();
        assert_eq!(outline(&sim).split(", ").filter(|sent| *sent == command).count(), 3);
    }
    test(Gdem0397t81p, "10 03");
    test(Gdey0213b74, "10 01");
}

#[test]
fn any_failed_operation_of_an_ssd_update_in_standby_is_recovered_from() {
    let picture = noise(1);
    let next = inverted(&picture, rect(110, 9, 20, 3));
    let fresh = || {
        let (sim, mut epd) = rig_with(Gdey0213b74, Wiring::Four, Options::new().with_standby(true));
        sim.adjust(|conditions| conditions.after_refresh = AfterRefresh::Swap);
        go!(epd.show(&picture)).unwrap();
        (sim, epd)
    };
    sweep(fresh, |epd| go!(epd.update(&picture, &next)), &pixels(&next));
}

#[test]
fn the_columns_beyond_122_are_sent_white() {
    let (sim, mut epd) = rig(Gdey0213b74);
    go!(epd.clear(Mono::Black)).unwrap();
    go!(epd.show(&Frame::from_buffer(vec![0xff; 4000]).unwrap())).unwrap();
    let planes: Vec<_> =
        traffic(&sim)[0].iter().filter(|command| command.len() > 4000).cloned().collect();
    assert_eq!(planes.len(), 4);
    assert!(planes.iter().all(|plane| plane[1..].chunks(16).all(|row| row[14..] == [0x00, 0x3f])));
}

#[test]
fn grey_and_quick_work_from_bands_by_polling_and_in_standby() {
    fn test<P: GreyRefresh + QuickRefresh + FastUpdate>(panel: P, wiring: Wiring) {
        let (sim, mut epd) = rig_with(panel, wiring, Options::new().with_standby(true));
        let (grey, mut scratch) = (grey_noise::<P>(1), [0; 700]);
        let bands = Bands::<Grey<P>, _>::new(&mut scratch, |band| {
            band.blit(&Bitmap::new(grey.as_bytes(), P::WIDTH, P::HEIGHT).unwrap(), Point::zero());
            Ok(())
        });
        go!(go!(epd.start_show_quick(&noise(1))).unwrap().finish()).unwrap();
        assert_shows(&sim, &noise::<P>(1));
        go!(go!(epd.start_show_grey(bands)).unwrap().finish()).unwrap();
        assert_shows_grey::<P>(&sim, &grey);
        go!(epd.sleep()).unwrap();
        go!(epd.update(&noise(1), &noise(2))).unwrap();
        assert_shows(&sim, &noise::<P>(2));
        assert_eq!(sim.waveforms(), [WaveformKind::Quick, WaveformKind::Grey, WaveformKind::Full]);
    }
    test(Gdey0213b74, Wiring::Three);
    test(Gdey075t7, Wiring::Nine);
}

#[test]
fn options_change_only_what_they_should_in_each_mode() {
    fn outlines<P: GreyRefresh + QuickRefresh + FastUpdate>(
        panel: P,
        options: Options<P>,
    ) -> [String; 4] {
        let (sim, mut epd) = rig_with(panel, Wiring::Four, options);
        let outline_of = |outcome: Result<(), _>| {
            outcome.unwrap();
            assert_eq!(sim.violations(), []);
            let outline = outline(&sim);
            sim.clear_history();
            outline
        };
        [
            outline_of(go!(epd.show(&white()))),
            outline_of(go!(epd.show_quick(&white()))),
            outline_of(go!(epd.update(&white(), &noise(1)))),
            outline_of(go!(epd.show_grey(&grey_noise::<P>(1)))),
        ]
    }
    let [full, quick, fast, grey] = outlines(Gdey0213b74, Options::new());
    let black = |outline: String| outline.replace("3c 05", "3c 04");
    let cold = black(full).replace("18 80", "18 80, 1a 05 00").replace("22 f7", "22 d7");
    assert_eq!(
        outlines(Gdey0213b74, Options::new().with_border(Mono::Black).with_temperature(5)),
        [cold, black(quick), fast, grey]
    );

    let [full, quick, fast, grey] = outlines(Gdey075t7, Options::new());
    let black = |outline: String| outline.replace("50 10 07", "50 20 07");
    let cold = black(full).replace("28 17, 04", "28 17, e0 02, e5 05, 04");
    assert_eq!(
        outlines(Gdey075t7, Options::new().with_border(Mono::Black).with_temperature(5)),
        [cold, black(quick), fast.replace("50 29 07", "50 19 07"), grey]
    );
}

#[test]
fn without_busy_every_mode_is_waited_out() {
    let sim = simulator::<Gdey0213b74>(Wiring::Four);
    let mut epd =
        Epd::new(Gdey0213b74, any_link(&sim, Wiring::Four), NoBusy, sim.reset(), sim.delay());
    go!(epd.show_quick(&noise(1))).unwrap();
    go!(epd.update(&noise(1), &noise(2))).unwrap();
    assert_shows(&sim, &noise::<Gdey0213b74>(2));
    go!(epd.show_grey(&grey_noise::<Gdey0213b74>(1))).unwrap();
    assert_shows_grey::<Gdey0213b74>(&sim, &grey_noise::<Gdey0213b74>(1));
}

#[test]
fn an_update_of_122_pixels_reads_each_source_once_and_in_order() {
    /// A source that must be read in order. Any other read fails, with the offset that was
    /// expected.
    struct Download<'a>(&'a [u8], u32);
    impl Source<Gdey0213b74> for Download<'_> {
        type Error = u32;
        fn read(&mut self, row: Row, bytes: &mut [u8]) -> Result<(), u32> {
            if row.offset() != self.1 {
                return Err(self.1);
            }
            bytes.copy_from_slice(&self.0[self.1 as usize..][..bytes.len()]);
            self.1 += bytes.len() as u32;
            Ok(())
        }
    }
    let ((sim, mut epd), old, new) = (rig(Gdey0213b74), noise(1), noise::<Gdey0213b74>(2));
    go!(epd.show(&old)).unwrap();
    go!(epd.update(Download(old.as_bytes(), 0), Download(new.as_bytes(), 0))).unwrap();
    assert_shows(&sim, &new);
}
