//! Updates without a reset between them, on the panels whose fast refresh has its own commands.

use gooddisplay_epd::Options;
use gooddisplay_epd::panels::*;
use gooddisplay_epd::sim::Power;

use crate::support::*;

/// `keeps_ram` says that the chip keeps the picture between updates, so that only the change has to
/// be sent.
fn stays_exact<P: FastUpdate>(panel: P, keeps_ram: bool) {
    for after_refresh in HABITS {
        let (sim, mut epd) = rig_with(panel, Wiring::Four, Options::new().with_standby(true));
        sim.adjust(|conditions| conditions.after_refresh = after_refresh);
        let mut picture = noise::<P>(1);
        epd.show(&picture).unwrap();
        let (right, bottom) = (i32::from(P::WIDTH), i32::from(P::HEIGHT));
        let corners = [(3, 0), (right - 21, bottom - 9), (57, 130), (50, 125)];
        for (count, (x, y)) in corners.into_iter().enumerate() {
            let area = rect(x, y, 21, 9);
            let next = inverted(&picture, area);
            sim.clear_history();
            if count % 2 == 0 {
                epd.update(&picture, &next).unwrap();
            } else {
                epd.update_area(&picture, &inverted(&picture, area.offset(9)), area).unwrap();
            }
            assert_shows(&sim, &next);
            assert_power(&sim, Power::Standby);
            assert!(sim.counts().bytes < 1024 || !keeps_ram || count == 0, "{:?}", sim.counts());
            picture = next;
        }
    }
}

#[test]
fn small_changes_stay_exact_whatever_the_chip_does_with_its_planes() {
    stays_exact(Gdem029t94, true);
    stays_exact(Depg0213bn, true);
    stays_exact(Gdem133t91, true);
    stays_exact(Gdew042t2, true);
    stays_exact(Gdew075t7, true);
    stays_exact(Gdey0583t81, true);
    stays_exact(Gdew029t5d, false);
}

/// The window limits the refresh. Its last byte stops the chip from scanning rows whose RAM was not
/// written.
#[test]
fn an_area_on_the_uc8151_sends_only_its_window() {
    let ((sim, mut epd), picture) = (plain_rig(Gdew029t5d), noise::<Gdew029t5d>(1));
    epd.show(&picture).unwrap();
    sim.clear_history();
    let (area, other) = (rect(19, 250, 14, 10), inverted(&picture, rect(0, 0, 128, 296)));
    epd.update_area(&picture, &other, area).unwrap();
    assert_shows(&sim, &inverted(&picture, area));
    assert!(outline(&sim).contains("91, 90 10 27 00 fa 01 03 00, 10.., 13.., 12"));
    assert_eq!(sim.counts().pixel_bytes, 2 * 3 * 10);
}
