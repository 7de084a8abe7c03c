//! Full refreshes, from every kind of picture.

use std::convert::Infallible;
use std::time::Duration;

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_10X20};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, Line, PrimitiveStyle};
use embedded_graphics::text::Text;
use gooddisplay_epd::panels::{Gdeh042z96, Gdem1085z51, Gdew0102i4f};
use gooddisplay_epd::sim::{Power, Trace, WaveformKind};
use gooddisplay_epd::{
    Band, Bands, Cause, Frame, Ink, Options, Panel, Refusal, Stage, TestCard, TriColor,
};

use crate::support::*;

/// Draws an asymmetric picture that has every ink, with black, white and the accent drawn over each
/// other.
fn card<D: DrawTarget<Color: Ink, Error = Infallible>>(target: &mut D) -> Result<(), Infallible> {
    let inks = [D::Color::BLACK, D::Color::ACCENT, D::Color::WHITE];
    for (place, ink) in (0..).zip(inks) {
        target.fill_solid(&rect(3 + 13 * place, 1, 13, 50), ink)?;
    }
    for (place, ink) in (0..).zip(inks) {
        target.fill_solid(&rect(0, 5 + 15 * place, 47, 7), ink)?;
    }
    for (place, ink) in (0..).zip(D::Color::all_inks()) {
        target.fill_solid(&rect(1 + 7 * place, 53, 7, 5), ink)?;
    }
    let corner = target.bounding_box().bottom_right().unwrap();
    Line::new(Point::new(9, 0), corner)
        .into_styled(PrimitiveStyle::with_stroke(inks[0], 1))
        .draw(target)?;
    Circle::with_center(corner / 2, 41)
        .into_styled(PrimitiveStyle::with_fill(inks[1]))
        .draw(target)?;
    let mut style = MonoTextStyle::new(&FONT_10X20, inks[2]);
    style.background_color = Some(inks[0]);
    Text::new("Fig", corner - Point::new(26, 2), style).draw(target).map(drop)
}

#[test]
fn every_link_and_rotation_shows_the_card_from_a_frame_and_from_bands() {
    fn test<P: Panel>(panel: P) {
        for (&wiring, rotation) in
            wirings::<P>().iter().flat_map(|wiring| ROTATIONS.map(|turn| (wiring, turn)))
        {
            let mut frame = white::<P>();
            frame.set_rotation(rotation);
            let mut expected = Reference::of(&frame);
            let (Ok(()), Ok(())) = (card(&mut frame), card(&mut expected));

            let (sim, mut epd) = rig_with(panel, wiring, Options::new());
            go!(epd.show(&frame)).unwrap();
            assert_glass(&sim, &expected.pixels);
            go!(epd.clear(P::Color::BLACK)).unwrap();
            go!(epd.show(Bands::new(&mut [0; 1020], |band| card(band)).with_rotation(rotation)))
                .unwrap();
            assert_glass(&sim, &expected.pixels);
            assert_eq!(sim.violations(), []);
            assert_power(&sim, Power::DeepSleep);
        }
    }
    each_chip!(test);
}

#[test]
fn a_full_refresh_wastes_few_bytes_transactions_and_milliseconds() {
    fn test<P: Panel>(panel: P) {
        let bits_per_pixel = if P::Color::HAS_GREEN_AND_BLUE { 4 } else { 2 };
        let planes = bits_per_pixel * u64::from(P::WIDTH.div_ceil(8)) * u64::from(P::HEIGHT);
        // The colour chips get 50 ms after a reset. A six-colour chip's power-on and power-off also
        // last long enough to be polled only every 10 ms.
        let most_idle_ms = match P::Color::INK_COUNT {
            6 => 120,
            4 => 100,
            _ => 60,
        };
        // A panel whose LUTs come from the host gets five of them.
        let sends_luts = waveform_of(P::NAME, "full") == WaveformKind::Custom;
        let tables = if sends_luts { 44 + 4 * 42 } else { 0 };
        for scratch in [None, Some(85), Some(255), Some(1020), Some(1024), Some(4000)] {
            for (wiring, bits) in [(Wiring::Four, 8), (Wiring::Three, 9)] {
                let (sim, mut epd) = rig_with(panel, wiring, Options::new());
                match scratch {
                    None => go!(epd.show(&noise::<P>(1))).unwrap(),
                    Some(size) => {
                        let mut scratch = vec![0; Band::<P>::MIN_SCRATCH.max(size)];
                        go!(epd.show(Bands::new(&mut scratch, |_| Ok(())))).unwrap()
                    }
                }
                let counts = sim.counts();
                assert_eq!(counts.pixel_bytes, planes);
                assert!(counts.bytes <= planes * bits / 8 + tables + 200, "{counts:?}");
                assert!(planes / counts.pixel_transactions >= 200, "{scratch:?} {counts:?}");
                assert!(
                    counts.longest_transaction <= 252
                        && counts.idle_wait <= Duration::from_millis(most_idle_ms),
                    "{counts:?}"
                );
            }
        }
    }
    each_chip!(test);
}

#[test]
fn clear_needs_no_frame() {
    fn test<P: Panel>(panel: P) {
        let (sim, mut epd) = rig(panel);
        for ink in [P::Color::BLACK, P::Color::ACCENT, P::Color::WHITE] {
            go!(epd.clear(ink)).unwrap();
            assert!(inks_on(&sim).iter().all(|&pixel| pixel == Ink::to_six(ink)));
        }
        assert_eq!(sim.violations(), []);
    }
    each_chip!(test);
}

#[test]
fn the_seam_lies_between_679_and_680() {
    let (sim, mut epd) = rig(Gdem1085z51);
    let mut frame = white::<Gdem1085z51>();
    let Ok(()) = frame.fill_solid(&rect(679, 0, 2, 1), TriColor::Black);
    go!(epd.show(&frame)).unwrap();
    let plane = |select| {
        commands_in(&sim.trace().to_string(), select)
            .into_iter()
            .find(|command| command[0] == 0x10)
            .unwrap()
    };
    assert_eq!(plane("cs1")[1..87], [&[0xff; 84][..], &[0xfe, 0xff]].concat());
    assert_eq!(plane("cs2")[1..3], [0x7f, 0xff]);
}

#[test]
fn one_row_of_scratch_is_enough_and_less_is_refused() {
    fn test<P: Panel>(panel: P) {
        let (sim, mut epd) = rig(panel);
        let row = if P::WIDTH == 1360 { 85 } else { P::WIDTH.div_ceil(8) };
        let row = if P::Color::HAS_YELLOW { P::Color::PLANES as u16 * row } else { row };
        assert_eq!(Band::<P>::MIN_SCRATCH, usize::from(row));
        for short in [0, row - 1] {
            let error = go!(epd.show(Bands::new(&mut vec![0; short.into()], |band| card(band))))
                .unwrap_err();
            assert_eq!(error.cause, Cause::Refused(Refusal::ScratchTooSmall { needed: row }));
            assert_eq!(sim.counts().operations, 0);
        }
        let mut expected = Reference::of(&white::<P>());
        let Ok(()) = card(&mut expected);
        go!(epd.show(Bands::new(&mut vec![0xaa; row.into()], |band| card(band)))).unwrap();
        assert_glass(&sim, &expected.pixels);
    }
    each_chip!(test);
}

#[test]
fn bands_say_what_they_draw_and_can_be_shown_twice() {
    let (sim, mut epd) = rig(Gdew0102i4f);
    let mut areas = Vec::new();
    let mut scratch = [0; 1000];
    let scene = |band: &mut Band<'_, _>| {
        assert!(
            band.overlaps(&band.area())
                && !band.overlaps(&band.area().translate(Point::new(100, 0)))
        );
        areas.push(band.area());
        Ok(())
    };
    go!(epd.show(Bands::new(&mut scratch, scene).with_rotation(ROTATIONS[1]))).unwrap();
    assert_eq!(areas, [rect(0, 0, 100, 80), rect(100, 0, 28, 80)]);

    let (mut scratch, mut inks) = ([0; 1280], [TriColor::White, TriColor::Black].into_iter());
    let mut bands = Bands::new(&mut scratch, |band: &mut Band<'_, Gdew0102i4f>| {
        band.clear(inks.next().unwrap().into())
    });
    go!(epd.update(&noise(1), &mut bands)).unwrap();
    go!(epd.update(&white(), &mut bands)).unwrap();
    assert_eq!(sim.glass().pixel(5, 5), Some(TriColor::Black));
}

#[test]
fn a_users_source_is_shown_and_its_failure_refreshes_nothing() {
    fn test<P: Panel>(panel: P) {
        let ((sim, mut epd), picture) = (rig(panel), noise::<P>(2));
        let error = go!(epd.show(Stored(picture.as_bytes().into(), 100))).unwrap_err();
        assert_eq!(
            (error.stage, error.cause, sim.counts().refreshes),
            (Stage::Sending, Cause::Source("card removed"), 0)
        );
        assert_power(&sim, Power::DeepSleep);
        go!(epd.show(Stored(picture.as_bytes().into(), usize::MAX))).unwrap();
        assert_shows(&sim, &picture);
        let other = noise::<P>(3);
        go!(epd.show(&Frame::<P>::from_bytes(other.as_bytes()).unwrap())).unwrap();
        assert_shows(&sim, &other);
    }
    each_chip!(test);
}

#[test]
fn the_test_card_is_upright_at_every_rotation() {
    for rotation in ROTATIONS {
        let (sim, mut epd) = rig(Gdeh042z96);
        go!(epd.show(TestCard::new().with_rotation(rotation))).unwrap();
        let glass = sim.glass().upright(rotation);
        let glyph = |x: u32, y: u32| -> String {
            let cell = |index: u32| {
                glass.pixel(x + 18 * (index % 3) + 9, y + 18 * (index / 3) + 9).unwrap()
            };
            (0..15).map(|index| ['.', '#', 'r'][cell(index) as usize]).collect()
        };
        let (right, bottom) = (glass.width() - 72, glass.height() - 108);
        assert_eq!(glyph(18, 18), ["###", "#..", "##.", "#..", "#.."].concat());
        assert_eq!(glyph(right - 72, 18), ["##.", "#.#", "##.", "#.#", "##."].concat());
        assert_eq!(glyph(right, 18), ["rr.", "r.r", "rr.", "r.r", "r.r"].concat());
        assert_eq!(glyph(18, bottom), [".#.", "##.", ".#.", ".#.", "###"].concat());
        assert_eq!(glyph(right, bottom), ["###", "..#", "###", "#..", "###"].concat());
    }
}

#[test]
fn a_recorded_trace_reads_back_and_replays() {
    fn test<P: Panel>(panel: P) {
        for &wiring in wirings::<P>() {
            let ((sim, mut epd), picture) =
                (rig_with(panel, wiring, Options::new()), noise::<P>(4));
            go!(epd.show(&picture)).unwrap();
            let trace: Trace = sim.trace().to_string().parse().unwrap();
            assert!(trace == sim.trace());
            assert_shows(&trace.replay().unwrap(), &picture);
        }
    }
    each_chip!(test);
}
