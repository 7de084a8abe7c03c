//! Readings and memory dumps, on each link that can read.

use gooddisplay_epd::controller::{
    Dump, Reading, Sensor, Status, jd79686, ssd1619a, uc8151, uc8175,
};
use gooddisplay_epd::panels::{Gdeh042z96, Gdem1085t51, Gdem1085z51, Gdew026z39, Gdew0102i4f};
use gooddisplay_epd::sim::{Conditions, Power};
use gooddisplay_epd::{Cause, Options, Panel, Refusal};

use crate::support::*;

/// Takes the reading over each link that can read. Asserts that the results agree and that the
/// panel ends in deep sleep.
fn read<P: Panel, T: PartialEq + std::fmt::Debug + Copy>(
    panel: P,
    adjust: impl Fn(&mut Conditions),
    reading: Reading<'_, P::Chip, T>,
) -> T {
    let others: &[Wiring] = match P::WIDTH {
        1360 => &[Wiring::FourOnBus],
        _ => &[Wiring::Three, Wiring::Nine],
    };
    let links =
        [Wiring::Four].iter().chain(others).flat_map(|&wiring| [(wiring, 224), (wiring, 1)]);
    let values = links.map(|(wiring, words)| {
        let (sim, mut epd) =
            rig_with(panel, wiring, Options::new().with_longest_transaction(words));
        sim.adjust(&adjust);
        let value = go!(epd.read(reading)).unwrap();
        assert_eq!(sim.violations(), []);
        assert_power(&sim, Power::DeepSleep);
        value
    });
    values
        .reduce(|a, b| if a == b { a } else { panic!("{a:?} on one link, {b:?} on another") })
        .unwrap()
}

#[test]
fn temperatures() {
    // 0 and -1 are all zeros and all ones on the wire.
    for celsius in [-25, -1, 0, 49] {
        let adjust =
            |conditions: &mut Conditions| conditions.millicelsius = 1000 * i32::from(celsius);
        assert_eq!(read(Gdem1085z51, adjust, jd79686::temperature(0)).celsius(), celsius);
        assert_eq!(read(Gdew026z39, adjust, uc8151::temperature(-8)).celsius(), celsius - 8);
        assert_eq!(read(Gdew0102i4f, adjust, uc8175::temperature(7)).celsius(), celsius + 7);
        assert_eq!(
            read(Gdeh042z96, adjust, ssd1619a::temperature(Sensor::Internal)).celsius(),
            celsius
        );
    }
    let slave = |conditions: &mut Conditions| conditions.slave_millicelsius = Some(31_000);
    assert_eq!(read(Gdem1085t51, slave, jd79686::temperature(0)).celsius(), 23);
    assert_eq!(read(Gdem1085t51, slave, jd79686::temperature(0).of_slave()).celsius(), 31);
}

#[test]
fn the_external_sensor() {
    let adjust = |conditions: &mut Conditions| conditions.external_millicelsius = Some(-10_125);
    assert_eq!(read(Gdem1085t51, adjust, jd79686::external_temperature()).millicelsius(), -10_125);
    assert_eq!(read(Gdew026z39, adjust, uc8151::external_temperature()).celsius(), -11);
    assert_eq!(
        read(
            Gdew026z39,
            adjust,
            uc8151::sensor_register().after(&[uc8151::write_sensor(0, Some(0), &[])])
        ),
        0xf5e0
    );
    assert_eq!(
        read(Gdeh042z96, adjust, ssd1619a::temperature(Sensor::External)).millicelsius(),
        -10_125
    );

    let (sim, mut epd) = rig(Gdem1085t51);
    sim.adjust(adjust);
    go!(epd.read(jd79686::external_temperature())).unwrap();
    assert!(outline(&sim).ends_with("71, 05, 41 80, 40, 71, 02, 07 a5"), "{}", outline(&sim));
    let commands = [jd79686::power_on_measure(), jd79686::write_sensor(0, Some(0), &[])];
    assert_eq!(read(Gdem1085t51, adjust, jd79686::sensor_register().after(&commands)), 0xf5e0);
    // The driver powers the chip on first, so the user's commands do not have to.
    assert_eq!(read(Gdem1085t51, adjust, jd79686::sensor_register().after(&commands[1..])), 0xf5e0);

    let (sim, mut epd) = rig(Gdew026z39);
    assert_eq!(go!(epd.read(uc8151::external_temperature())).unwrap_err().cause, Cause::NoSensor);
    assert_safe(&sim);
}

#[test]
fn supply_glass_and_high_voltage() {
    for bad in [false, true] {
        let adjust = |conditions: &mut Conditions| {
            conditions.supply_mv = if bad { 2350 } else { 2550 };
            (conditions.glass_broken, conditions.high_voltage_fails) = (bad, bad);
        };
        assert_eq!(read(Gdem1085z51, adjust, jd79686::supply_is_low()), bad);
        assert_eq!(read(Gdew026z39, adjust, uc8151::supply_is_low()), bad);
        assert_eq!(read(Gdew0102i4f, adjust, uc8175::supply_is_below(2400)), bad);
        assert_eq!(read(Gdeh042z96, adjust, ssd1619a::supply_is_below(2400)), bad);
        assert!(
            !read(Gdew0102i4f, adjust, uc8175::supply_is_below(2300))
                && !read(Gdeh042z96, adjust, ssd1619a::supply_is_below(2300))
        );
        assert_eq!(read(Gdem1085z51, adjust, jd79686::glass_is_intact().of_slave()), !bad);
        assert_eq!(read(Gdew0102i4f, adjust, uc8175::glass_is_intact()), !bad);
        assert_eq!(read(Gdem1085z51, adjust, jd79686::high_voltage_ready()), !bad);
        assert_eq!(read(Gdew0102i4f, adjust, uc8175::high_voltage_ready()), !bad);
        assert_eq!(read(Gdeh042z96, adjust, ssd1619a::high_voltage_ready()), !bad);
    }
}

#[test]
fn status_identity_vcom_and_checksums() {
    let adjust = |conditions: &mut Conditions| {
        (conditions.revision, conditions.user_id, conditions.vcom_mv) =
            ([0x12, 0x34], *b"shelf-0042", -2050);
        conditions.checksums = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 0x81, 0xfc];
        conditions.otp = (1..=8).collect();
    };
    assert_eq!(read(Gdew026z39, adjust, uc8151::status()), Status::from_bits_retain(0x13));
    assert_eq!(read(Gdeh042z96, adjust, ssd1619a::status()).bits(), 0x01);
    assert_eq!(read(Gdem1085t51, adjust, jd79686::revision()), 0x3412);
    assert_eq!(read(Gdew026z39, adjust, uc8151::revision()), 0x12);
    assert_eq!(read(Gdew0102i4f, adjust, uc8175::revision()), [0x12, 0x34]);
    assert_eq!(read(Gdeh042z96, adjust, ssd1619a::user_id()), *b"shelf-0042");
    assert_eq!(read(Gdeh042z96, adjust, ssd1619a::otp_options()), [1, 2, 3, 4, 5, 6, 7, 8]);
    assert_eq!(read(Gdew0102i4f, adjust, uc8175::measured_vcom(10)), -2050);
    assert!(!read(Gdew0102i4f, adjust, uc8175::data_stop()));
    let checksums = read(Gdem1085z51, adjust, jd79686::checksums());
    assert_eq!((checksums.sums, checksums.faults), ([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11], 0x481));
}

#[test]
fn what_a_reading_sends() {
    fn sent<P: Panel, T>(panel: P, reading: Reading<'_, P::Chip, T>, expected: &str) {
        let (sim, mut epd) = rig(panel);
        assert!(go!(epd.read(reading)).is_ok());
        assert!(outline(&sim).ends_with(expected), "{}", outline(&sim));
    }
    sent(Gdem1085z51, jd79686::temperature(-1), "e8 01, 71, 05, 41 0f, 40, 02, 07 a5");
    sent(Gdew026z39, uc8151::temperature(1), "71, 04, 41 01, 40, 02, 07 a5");
    sent(Gdew0102i4f, uc8175::temperature(1), "71, 04, 41 01, 40, 02, 07 a5");
    sent(Gdem1085z51, jd79686::glass_is_intact(), "71, 04, e7, 02, 07 a5");
    sent(Gdem1085z51, jd79686::checksums(), "71, f3, f2, 07 a5");
    sent(
        Gdew026z39,
        uc8151::measured_vcom(5),
        "06 17 17 17, 00 0f 0d, 61 98 01 28, 50 77, 71, 04, 80 11, 81, 02, 07 a5",
    );
    sent(Gdew0102i4f, uc8175::supply_is_below(2500), "71, e4 03, 04, 51, 02, 07 a5");
    sent(Gdew0102i4f, uc8175::glass_is_intact(), "71, 04, 44, 02, 07 a5");
    sent(Gdeh042z96, ssd1619a::temperature(Sensor::Internal), "1b, 18 80, 22 b1, 20, 1b, 10 01");
    sent(Gdeh042z96, ssd1619a::supply_is_below(2300), "1b, 22 c0, 20, 15 04, 2f, 22 03, 20, 10 01");
}

#[test]
fn memories() {
    let otp: Vec<u8> = (0..4096_u32).map(|address| (address % 251) as u8).collect();
    for words in [1, 224] {
        let (sim, mut epd) =
            rig_with(Gdem1085t51, Wiring::Four, Options::new().with_longest_transaction(words));
        sim.adjust(|conditions| conditions.otp = otp.clone());
        let mut buffer = vec![0; 4097];
        for bad in [0, 4097] {
            assert_eq!(
                go!(epd.read_into(jd79686::otp(), &mut buffer[..bad])).unwrap_err().cause,
                Cause::Refused(Refusal::BufferLength)
            );
        }
        assert_eq!(sim.counts().operations, 0);
        go!(epd.read_into(jd79686::otp().of_slave(), &mut buffer[..4096])).unwrap();
        assert!(buffer[..4096] == otp && sim.counts().longest_transaction == words as u64);
        go!(epd.read_into(jd79686::backup_2(), &mut buffer[..256])).unwrap();
        assert_eq!(buffer[..256], otp[0xb00..0xc00]);
    }
    for wiring in [Wiring::Four, Wiring::Three, Wiring::Nine] {
        let ((sim, mut epd), mut buffer) = (rig_with(Gdeh042z96, wiring, Options::new()), [0; 500]);
        let commands = [
            ssd1619a::red_plane(&otp[..500]),
            ssd1619a::ram_to_read(true),
            ssd1619a::row_counter(0),
        ];
        go!(epd.read_into(ssd1619a::ram().after(&commands), &mut buffer)).unwrap();
        assert_eq!(buffer, otp[..500]);
        assert!(sim.counts().longest_transaction <= 252);
    }
}

/// The OTP ends at FFFh on the UC8151d, and at 7FFh on the UC8175c.
#[test]
fn the_small_chips_give_their_whole_otp_and_no_more() {
    fn test<P: Panel>(panel: P, dump: Dump<'_, P::Chip>, size: usize) {
        let otp: Vec<u8> = (0..size).map(|address| (address % 251) as u8).collect();
        for wiring in [Wiring::Four, Wiring::Three, Wiring::Nine] {
            // With three words in each transaction, there is padding in the middle of the reply.
            let (sim, mut epd) =
                rig_with(panel, wiring, Options::new().with_longest_transaction(3));
            sim.adjust(|conditions| conditions.otp = otp.clone());
            let mut buffer = vec![0; size + 1];
            let too_long = go!(epd.read_into(dump, &mut buffer)).unwrap_err();
            assert_eq!(too_long.cause, Cause::Refused(Refusal::BufferLength));
            go!(epd.read_into(dump, &mut buffer[..size])).unwrap();
            assert!(buffer[..size] == otp, "{wiring:?}");
            assert_eq!(sim.violations(), []);
        }
    }
    test(Gdew026z39, uc8151::otp(), 0x1000);
    test(Gdew0102i4f, uc8175::otp(), 0x800);
}

#[test]
fn the_crc_is_the_published_check_value() {
    let (_, mut epd) = rig(Gdew0102i4f);
    assert_eq!(
        go!(epd.read(
            uc8175::crc().after(&[uc8175::first_plane(b"1234"), uc8175::second_plane(b"56789")])
        )),
        Ok(0x29b1)
    );
}

#[test]
fn a_stuck_sda_gives_the_no_answer_error() {
    fn test<P: Panel, T: Copy>(panel: P, reading: Reading<'_, P::Chip, T>) {
        for level in [false, true] {
            let (sim, mut epd) = rig(panel);
            sim.adjust(|conditions| conditions.sda_stuck = Some(level));
            assert_eq!(
                go!(epd.read(reading)).err().map(|error| error.cause),
                Some(Cause::NoAnswer)
            );
            assert_safe(&sim);
        }
    }
    test(Gdem1085z51, jd79686::temperature(0).of_slave());
    test(Gdew026z39, uc8151::supply_is_low());
    test(Gdew0102i4f, uc8175::glass_is_intact());
    test(Gdeh042z96, ssd1619a::user_id());
}

#[test]
fn any_failed_operation_of_a_reading_leaves_the_power_off() {
    let untouched = pixels(&white::<Gdeh042z96>());
    sweep(
        || rig(Gdeh042z96),
        |epd| go!(epd.read(ssd1619a::high_voltage_ready())).map(drop),
        &untouched,
    );
    let untouched = pixels(&white::<Gdew0102i4f>());
    sweep(
        || rig(Gdew0102i4f),
        |epd| go!(epd.read(uc8175::glass_is_intact())).map(drop),
        &untouched,
    );
}
