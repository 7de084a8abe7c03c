//! `Care`, and the datasheets' limits that it is based on.

use gooddisplay_epd::panels::Gdey042t81;
use gooddisplay_epd::panels::{Gdeh042z96, Gdem1085t51, Gdem1085z51, Gdew026z39, Gdew0102i4f};
use gooddisplay_epd::{Care, Panel};

#[test]
fn each_panel_has_its_datasheets_limits() {
    let limits = [
        Gdem1085z51::LIMITS,
        Gdem1085t51::LIMITS,
        Gdew026z39::LIMITS,
        Gdew0102i4f::LIMITS,
        Gdeh042z96::LIMITS,
    ];
    assert_eq!(limits.map(|limits| limits.fast_refreshes), [0, 5, 0, 5, 0]);
    assert_eq!(limits.map(|limits| limits.shortest_interval_s), [150, 150, 180, 180, 150]);
    assert_eq!(limits.map(|limits| limits.longest_unrefreshed_s), [86_400; 5]);
    assert_eq!(
        limits.map(|limits| (limits.min_celsius, limits.max_celsius)),
        [(0, 40), (0, 50), (0, 40), (0, 50), (0, 40)]
    );
}

#[test]
fn a_full_refresh_is_due_after_five_fast_ones_or_a_day() {
    let (mut care, start) = (Care::<Gdew0102i4f>::new(), u32::MAX - 100);
    assert_eq!((care.full_refresh_due(start), care.rest_left_s(start)), (true, 0));
    care.record_full(start);
    assert_eq!(
        [86_399, 86_400, u32::MAX].map(|later| care.full_refresh_due(start.wrapping_add(later))),
        [false, true, true]
    );
    assert_eq!([0, 179, 180].map(|later| care.rest_left_s(start.wrapping_add(later))), [180, 1, 0]);
    for count in 1..300 {
        care.record_fast(count);
        assert_eq!(care.full_refresh_due(count), count >= 5);
    }
    care.record_full(300);
    assert!(!care.full_refresh_due(300));

    let mut slow = Care::<Gdew026z39>::new();
    slow.record_full(0);
    assert!(!slow.full_refresh_due(1));
}

/// These bytes are the format as first released. Users have stored them, so it must never change.
#[test]
fn care_is_kept_across_sleep_and_damage_makes_a_refresh_due() {
    let mut care = Care::<Gdem1085t51>::new();
    care.record_full(0x0102);
    care.record_fast(0x0203);
    let saved = [1, 3, 1, 2, 1, 0, 0, 3, 2, 0, 0, 243];
    assert_eq!((care.to_bytes(), Care::from_bytes(saved)), (saved, care));
    let flipped = (0..96).map(|bit| {
        std::array::from_fn(|index| saved[index] ^ u8::from(index == bit / 8) << (bit % 8))
    });
    for damaged in flipped.chain([[0; 12], [0xff; 12]]) {
        assert!(Care::<Gdem1085t51>::from_bytes(damaged).full_refresh_due(0x0300));
    }
}

#[test]
fn after_grey_a_full_refresh_is_due_even_across_sleep() {
    let mut care = Care::<Gdey042t81>::new();
    care.record_full(0x0102);
    care.record_grey(0x0203);
    // The second byte records that no full refresh is known. Every version of the crate reads that
    // as a full refresh being due.
    let saved = [1, 2, 0, 0, 0, 0, 0, 3, 2, 0, 0, 248];
    assert_eq!(care.to_bytes(), saved);

    let mut care = Care::<Gdey042t81>::from_bytes(saved);
    assert_eq!((care.full_refresh_due(0x0204), care.rest_left_s(0x0204)), (true, 179));
    care.record_fast(0x0300);
    assert!(care.full_refresh_due(0x0300));
    care.record_full(0x0400);
    assert!(!care.full_refresh_due(0x0400));
}

#[test]
fn the_number_of_fast_refreshes_can_be_set_and_is_not_stored() {
    for allowed in [0, 1, 9, 255] {
        let mut care = Care::<Gdey042t81>::new().with_fast_refreshes(allowed);
        care.record_full(0);
        for done in 0..300 {
            assert_eq!(care.full_refresh_due(0), done >= u32::from(allowed));
            assert_eq!(
                Care::<Gdey042t81>::from_bytes(care.to_bytes()).full_refresh_due(0),
                done >= 5
            );
            care = Care::from_bytes(care.to_bytes()).with_fast_refreshes(allowed);
            care.record_fast(0);
        }
    }
}
