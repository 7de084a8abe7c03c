//! The readings in `uc8151` also work on the other chips of its family.

use gooddisplay_epd::controller::uc8151;
use gooddisplay_epd::panels::{Gdey037t03, Gdey075t7};

use crate::support::*;

#[test]
fn the_shared_readings_follow_each_chips_datasheet() {
    macro_rules! check {
        ($panel:ident, $vcom_mv:literal) => {
            let (sim, mut epd) = plain_rig($panel);
            sim.adjust(|conditions| {
                (conditions.vcom_mv, conditions.otp) = ($vcom_mv, vec![0xa5, 1, 2, 3])
            });
            let mut otp = [0; 3];
            epd.read_into(uc8151::otp(), &mut otp).unwrap();
            let vcom_mv = epd.read(uc8151::measured_vcom(3)).unwrap();
            assert_eq!((otp, vcom_mv, sim.violations()), ([0xa5, 1, 2], $vcom_mv, vec![]));
        };
    }
    check!(Gdey075t7, -4050);
    check!(Gdey037t03, -8700);
}
