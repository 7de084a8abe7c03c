//! Reading the picture back before it is shown.

use gooddisplay_epd::controller::Checkable;
use gooddisplay_epd::panels::{Gdeh042z96, Gdew0102i4f};
use gooddisplay_epd::{Bands, Cause, Options, Panel, Stage};

use crate::support::*;

#[test]
fn a_flipped_bit_is_caught_before_the_refresh() {
    fn test<P: Panel<Chip: Checkable>>(panel: P, wiring: Wiring, words: usize) {
        let (sim, mut epd) =
            rig_with(panel, wiring, Options::new().with_longest_transaction(words));
        let (picture, plane) = (noise::<P>(1), u64::from(P::WIDTH) * u64::from(P::HEIGHT) / 8);
        for byte in [0, plane - 1, plane, 2 * plane - 1] {
            sim.adjust(|conditions| conditions.flip_pixel_byte = Some(byte));
            let error = go!(epd.show_checked(&picture)).unwrap_err();
            assert_eq!((error.stage, error.cause), (Stage::Verifying, Cause::Mismatch));
            assert_shows(&sim, &white::<P>());
        }
        for level in [false, true] {
            sim.adjust(|conditions| conditions.sda_stuck = Some(level));
            assert_eq!(go!(epd.show_checked(&picture)).unwrap_err().cause, Cause::NoAnswer);
        }
        sim.adjust(|conditions| conditions.sda_stuck = None);
        go!(epd.show_checked(Bands::new(&mut [0; 2000], copy_of(&picture)))).unwrap();
        assert_shows(&sim, &picture);
    }
    test(Gdew0102i4f, Wiring::Four, 224);
    test(Gdew0102i4f, Wiring::Four, 1);
    test(Gdeh042z96, Wiring::Four, 224);
    test(Gdeh042z96, Wiring::Three, 224);
    test(Gdeh042z96, Wiring::Three, 5);
    test(Gdeh042z96, Wiring::Nine, 224);
}

#[test]
fn updates_can_be_checked() {
    let (sim, mut epd) = rig(Gdew0102i4f);
    let (a, b, area) = (noise::<Gdew0102i4f>(1), noise(2), rect(3, 4, 30, 20));
    go!(epd.update_checked(&white(), &a)).unwrap();
    sim.adjust(|conditions| conditions.flip_pixel_byte = Some(7));
    assert_eq!(go!(epd.update_area_checked(&a, &b, area)).unwrap_err().cause, Cause::Mismatch);
    assert_shows(&sim, &a);
    go!(epd.update_area_checked(&a, &b, area)).unwrap();
    assert_glass(&sim, &merged(&a, &b, area));
}
